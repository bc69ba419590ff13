#include "config.h"

#include "document/surd-parser.h"

#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <string.h>

#include "document/surd-recovery.h"

/* The strings that SAX2 gives for each attribute. */
typedef struct
{
  const char *local_name;
  const char *prefix;
  const char *namespace_uri;
  const char *value;
  const char *value_end;
} SaxAttribute;

typedef struct
{
  SurdFeed *feed;
  SurdBuilder builder;
  guint levels_above; /* the elements round all that is parsed */
  guint n_elements;
  gsize end;
  gboolean over_limit;

  /* One run of libxml2, which reads the first tag and then the feed from its start. */
  xmlParserCtxt *context;
  GString *first_tag;
  gsize start;
  gsize n_given;
  guint n_open;
  gboolean failed;
  SurdXmlError error;
  const xmlChar *last_uri;
  const char *last_uri_interned;
} Parser;

static gboolean
is_declared_within (const SurdNode *node, const SurdNode *ancestor, const char *name)
{
  for (; node != ancestor; node = node->parent)
    for (guint i = 0; i < node->n_attributes; i++)
      if (node->attributes[i].name == name)
        return TRUE;

  return FALSE;
}

void
surd_append_namespaces (GString *tag, const SurdNode *node)
{
  for (const SurdNode *ancestor = node; ancestor != NULL; ancestor = ancestor->parent)
    for (guint i = 0; i < ancestor->n_attributes; i++)
      {
        const SurdNodeAttribute *attribute = &ancestor->attributes[i];

        if (!surd_node_attribute_is_xmlns (attribute) ||
            is_declared_within (node, ancestor, attribute->name))
          continue;

        g_string_append (g_string_append (g_string_append_c (tag, ' '), attribute->name), "=\"");
        for (const char *p = attribute->value; *p != '\0'; p++)
          {
            if (strchr ("<&\"\t\r\n", *p) != NULL)
              g_string_append_printf (tag, "&#%d;", *p);
            else
              g_string_append_c (tag, *p);
          }
        g_string_append_c (tag, '"');
      }
}

guint
surd_count_levels (const SurdNode *node)
{
  guint levels = 0;

  for (; node != NULL; node = node->parent)
    levels += node->name[0] != '\0';

  return levels;
}

/* How far libxml2 has read, as a place in the feed. */
static gsize
position (const Parser *parser)
{
  gsize consumed = MAX (xmlByteConsumed (parser->context), (long) parser->first_tag->len);

  return MIN (parser->start + consumed - parser->first_tag->len, parser->feed->bytes->len);
}

/* The tag that ends at @end. No "<" can stand within one. */
static SurdRange
tag_ending_at (const Parser *parser, gsize end)
{
  const char *bytes = parser->feed->bytes->str;
  gsize start = end - 1;

  while (bytes[start] != '<')
    start--;

  return (SurdRange){ start, end };
}

static void
fail (Parser *parser, int code)
{
  parser->failed = TRUE;
  parser->error.code = code;
  parser->error.stop = position (parser);
}

static gboolean
check_limits (Parser *parser, SurdRange tag)
{
  const char *message;

  if (parser->levels_above + surd_builder_get_depth (&parser->builder) >= SURD_MAX_DEPTH)
    message = _ ("Elements are nested more than 250 deep here, which is the limit.");
  else if (parser->n_elements++ >= SURD_MAX_ELEMENTS)
    message = _ ("The document has more than 2 million elements, which is the limit.");
  else
    return TRUE;

  surd_damages_add (parser->feed->damages, (SurdRange){ tag.start, parser->end },
                    SURD_FAULT_OVER_LIMIT, tag, "%s", message);
  parser->failed = parser->over_limit = TRUE;

  return FALSE;
}

static const char *
intern_namespace (Parser *parser, const xmlChar *uri)
{
  if (uri != parser->last_uri)
    parser->last_uri_interned =
        uri != NULL ? surd_tree_intern (parser->builder.tree, (const char *) uri) : NULL;
  parser->last_uri = uri;

  return parser->last_uri_interned;
}

/* Some producers give attributes their element's prefix, and links are often XLink's. */
static SurdAttribute
identify_attribute (const SaxAttribute *attribute, const char *element_prefix)
{
  SurdAttribute known = surd_attribute_from_name (attribute->local_name);

  if (attribute->prefix == NULL || known == SURD_ATTRIBUTE_HREF ||
      g_strcmp0 (attribute->prefix, element_prefix) == 0)
    return known;

  return SURD_ATTRIBUTE_UNKNOWN;
}

static void
on_start_element (void *data,
                  const xmlChar *local_name,
                  const xmlChar *prefix,
                  const xmlChar *uri,
                  int n_namespaces,
                  const xmlChar **namespaces,
                  int n_attributes,
                  int n_defaulted,
                  const xmlChar **attributes)
{
  Parser *parser = data;
  SurdBuilder *builder = &parser->builder;
  gsize here = position (parser);
  const char *closer = parser->feed->bytes->str + here;
  const SurdSegment *segment;
  SurdOpenElement *open;
  SurdNodeAttribute *attribute;
  SurdRange fed;
  SurdRange tag;

  /* libxml2 tells of a tag before it has made sure of the tag's end. */
  if (parser->failed || parser->n_open++ == 0 || (*closer != '>' && *closer != '/'))
    return;

  fed = tag_ending_at (parser, here + (*closer == '/' ? 2 : 1));
  tag = surd_feed_map (parser->feed, fed);
  segment = surd_feed_find_segment (parser->feed, fed.start);
  if (!check_limits (parser, tag))
    return;

  parser->error.read = fed.end;
  open = surd_builder_open (builder, (const char *) prefix, (const char *) local_name, tag);
  open->entity = segment->verbatim ? NULL : segment;
  open->node->namespace_uri = intern_namespace (parser, uri);
  if (segment->hole != NULL)
    segment->hole->stand_in = open->node;

  open->node->n_attributes = n_namespaces + n_attributes;
  attribute = open->node->attributes = g_new (SurdNodeAttribute, open->node->n_attributes);

  for (const char **pair = (const char **) namespaces; n_namespaces-- > 0; pair += 2)
    *attribute++ = (SurdNodeAttribute){
      .name = surd_builder_intern_name (builder, pair[0] != NULL ? "xmlns" : NULL,
                                        pair[0] != NULL ? pair[0] : "xmlns"),
      .value = g_strdup (pair[1] != NULL ? pair[1] : ""),
    };

  for (const SaxAttribute *given = (const SaxAttribute *) attributes; n_attributes-- > 0; given++)
    *attribute++ = (SurdNodeAttribute){
      .attribute = identify_attribute (given, (const char *) prefix),
      .name = surd_builder_intern_name (builder, given->prefix, given->local_name),
      .value = g_strndup (given->value, given->value_end - given->value),
    };
}

static void
on_end_element (void *data, const xmlChar *local_name, const xmlChar *prefix, const xmlChar *uri)
{
  Parser *parser = data;
  SurdOpenElement *open = surd_builder_get_open (&parser->builder, 0);
  const SurdSegment *segment;
  SurdRange fed;
  SurdRange tag;

  if (parser->failed)
    return;

  fed = tag_ending_at (parser, position (parser));
  segment = surd_feed_find_segment (parser->feed, fed.start);

  /* The last tag closes the first and no other; and only if all that is in the text is closed. */
  if (--parser->n_open == 0 || fed.end == parser->feed->bytes->len)
    {
      fail (parser, XML_ERR_TAG_NAME_MISMATCH);
      return;
    }

  tag = surd_feed_map (parser->feed, fed);
  if (open->entity != (segment->verbatim ? NULL : segment))
    {
      surd_damages_add (parser->feed->damages, (SurdRange){ open->start, tag.end },
                        SURD_FAULT_OTHER, tag,
                        _ ("<%s> must begin and end within the same entity."), open->node->name);
      open->in_doubt = TRUE;
    }

  if (fed.end == parser->error.read) /* <empty/> */
    tag.start = tag.end;

  parser->error.read = fed.end;
  surd_builder_close (&parser->builder, tag);
}

static void
on_characters (void *data, const xmlChar *characters, int length)
{
  Parser *parser = data;

  if (!parser->failed)
    g_string_append_len (parser->builder.characters, (const char *) characters, length);
}

static void
on_comment (void *data, const xmlChar *text)
{
  Parser *parser = data;

  if (!parser->failed)
    parser->error.read = position (parser);
}

static void
on_instruction (void *data, const xmlChar *target, const xmlChar *text)
{
  on_comment (data, text);
}

static void
on_cdata (void *data, const xmlChar *characters, int length)
{
  on_characters (data, characters, length);
  on_comment (data, characters);
}

/* Lesser errors are those of namespaces, such as a prefix that is not declared, which do no harm.
 */
static void
on_error (void *data, const xmlError *error)
{
  Parser *parser = data;

  if (!parser->failed && error->level == XML_ERR_FATAL)
    fail (parser, error->code);
}

/* Ending the input is the safe way to stop libxml2 from within its callbacks. */
static int
on_read (void *data, char *buffer, int size)
{
  Parser *parser = data;
  gsize n_copied = 0;

  while (!parser->failed && n_copied < (gsize) size)
    {
      gboolean in_first_tag = parser->n_given < parser->first_tag->len;
      const GString *from = in_first_tag ? parser->first_tag : parser->feed->bytes;
      gsize offset =
          in_first_tag ? parser->n_given : parser->start + parser->n_given - parser->first_tag->len;
      gsize length = MIN (from->len - offset, size - n_copied);

      if (length == 0)
        break;
      memcpy (buffer + n_copied, from->str + offset, length);
      parser->n_given += length;
      n_copied += length;
    }

  return (int) n_copied;
}

/* Runs libxml2 from @start until it fails, as it does at the last tag if not before. */
static void
run (Parser *parser, gsize start)
{
  xmlSAXHandler handler = {
    .startElementNs = on_start_element,
    .endElementNs = on_end_element,
    .characters = on_characters,
    .ignorableWhitespace = on_characters,
    .cdataBlock = on_cdata,
    .comment = on_comment,
    .processingInstruction = on_instruction,
    .serror = (xmlStructuredErrorFunc) on_error,
    .initialized = XML_SAX2_MAGIC,
  };

  g_string_assign (parser->first_tag, "<_");
  surd_append_namespaces (parser->first_tag, surd_builder_get_open (&parser->builder, 0)->node);
  g_string_append_c (parser->first_tag, '>');

  parser->start = start;
  parser->error = (SurdXmlError){ start, start };
  parser->n_given = parser->n_open = 0;
  parser->failed = FALSE;
  intern_namespace (parser, NULL);

  parser->context =
      xmlCreateIOParserCtxt (&handler, parser, on_read, NULL, parser, XML_CHAR_ENCODING_NONE);
  xmlCtxtUseOptions (parser->context, XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE);
  xmlParseDocument (parser->context);
  g_clear_pointer (&parser->context, xmlFreeParserCtxt);
}

SurdNode *
surd_parse (SurdFeed *feed, SurdTree *tree, SurdNode *parent, gsize end, gboolean recover)
{
  g_autoptr (GString) first_tag = g_string_sized_new (128);
  Parser parser = {
    .feed = feed, .levels_above = surd_count_levels (parent), .end = end, .first_tag = first_tag
  };
  gsize place = 0;

  surd_builder_init (&parser.builder, tree, parent);
  surd_feed_add_markup (feed, SURD_LAST_TAG, end);

  while (place < feed->bytes->len && (recover || feed->damages->len == 0))
    {
      run (&parser, place);
      if (parser.over_limit)
        break;
      place = surd_recover (feed, &parser.builder, &parser.error);
    }

  return surd_builder_finish (&parser.builder, end);
}
