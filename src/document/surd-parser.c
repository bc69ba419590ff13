#include "config.h"

#include "document/surd-parser.h"

#include <glib/gi18n-lib.h>
#include <libxml/parser.h>
#include <string.h>

#include "document/surd-lookahead.h"
#include "document/surd-recovery.h"

/* libxml2 is started afresh after each fault, which takes far longer than reading a tag. */
#define MAX_RESTARTS 10000

/* libxml2's table of names stops growing, and then each new name takes longer than the last. */
#define MAX_NAMES 100000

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
  guint n_attributes;
  gboolean recovers;
  GHashTable *unclosed_formulas; /* found when first needed */

  /* One run of libxml2, which reads the first tag and then the feed from its start. */
  xmlParserCtxt *context;
  GString *first_tag;
  gsize start;
  gsize n_given;
  guint n_open;
  gboolean failed;
  gboolean interrupted; /* by us, who have dealt with the cause */
  gsize resume;         /* where to go on from, if so */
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

static void
interrupt (Parser *parser, gsize resume)
{
  parser->failed = parser->interrupted = TRUE;
  parser->resume = resume;
}

/* Leaves out the feed from the start of @tag to @end. */
static void
refuse (Parser *parser, SurdRange tag, gsize end, const char *message)
{
  SurdRange underlined = surd_feed_map (parser->feed, tag);
  SurdRange after = surd_feed_map (parser->feed, (SurdRange){ end, end });

  surd_damages_add (parser->feed->damages, surd_range_union (underlined, after),
                    SURD_FAULT_OVER_LIMIT, underlined, "%s", message);
  interrupt (parser, end);
}

/* How many elements are open, out to a `math` that is never closed; or 0 if there is none. */
static guint
count_unclosed (Parser *parser)
{
  for (guint count = surd_builder_get_depth (&parser->builder); count > 0; count--)
    {
      const SurdOpenElement *open = surd_builder_get_open (&parser->builder, count - 1);

      if (open->node->element != SURD_ELEMENT_MATH)
        continue;
      if (parser->unclosed_formulas == NULL)
        parser->unclosed_formulas = surd_find_unclosed_formulas (parser->feed);
      if (g_hash_table_contains (parser->unclosed_formulas, GSIZE_TO_POINTER (open->fed)))
        return count;
    }

  return 0;
}

static gboolean
has_formula (SurdNode *const *nodes, guint n_nodes)
{
  for (guint i = 0; i < n_nodes; i++)
    if (nodes[i]->element == SURD_ELEMENT_MATH ||
        has_formula (nodes[i]->children, nodes[i]->n_children))
      return TRUE;

  return FALSE;
}

/* A formula that is never closed ends where the next one begins. */
static void
end_unclosed_formula (Parser *parser, SurdRange tag, const char *local_name, const SurdHole *hole)
{
  guint count = hole != NULL || g_str_equal (local_name, "math") ? count_unclosed (parser) : 0;

  if (count == 0 ||
      (hole != NULL && !has_formula (hole->parent->children + hole->first, hole->n_nodes)))
    return;

  surd_close_unclosed (parser->feed, &parser->builder, count,
                       surd_feed_map (parser->feed, tag).start);
  interrupt (parser, tag.start);
}

static void
refuse_element (Parser *parser, SurdRange tag, const char *message)
{
  refuse (parser, tag, surd_find_element_end (parser->feed, tag.start, count_unclosed (parser) > 0),
          message);
}

static void
check_limits (Parser *parser, SurdRange tag, guint n_namespaces, guint n_attributes)
{
  SurdBuilder *builder = &parser->builder;
  gsize end = parser->feed->bytes->len;

  parser->n_attributes += n_namespaces + n_attributes;

  if (parser->levels_above + surd_builder_get_depth (builder) >= SURD_MAX_DEPTH)
    refuse_element (parser, tag,
                    _ ("Elements are nested more than 250 deep here, which is the limit."));
  else if (surd_builder_get_open (builder, 0)->n_namespaces + n_namespaces > SURD_MAX_NAMESPACES)
    refuse_element (parser, tag,
                    _ ("More than 500 namespaces are declared here, which is the limit."));
  else if (parser->n_attributes > SURD_MAX_ATTRIBUTES)
    refuse (parser, tag, end,
            _ ("The document has more than 4 million attributes, which is the limit."));
  else if (xmlDictSize (parser->context->dict) > MAX_NAMES)
    refuse (parser, tag, end,
            _ ("The document has more than 100,000 different names, which is the limit."));
  else if (builder->formula_text_size > SURD_MAX_FORMULA_TEXT)
    refuse (parser, tag, end,
            _ ("The document’s formulas have more than 16 MB of text, which is the limit."));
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
  if (parser->recovers)
    end_unclosed_formula (parser, fed, (const char *) local_name, segment->hole);
  if (!parser->failed)
    check_limits (parser, fed, n_namespaces, n_attributes);
  if (parser->failed)
    return;

  parser->error.read = fed.end;
  open = surd_builder_open (builder, (const char *) prefix, (const char *) local_name, tag);
  open->fed = fed.start;
  open->n_namespaces += n_namespaces;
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
  parser->failed = parser->interrupted = FALSE;
  intern_namespace (parser, NULL);

  parser->context =
      xmlCreateIOParserCtxt (&handler, parser, on_read, NULL, parser, XML_CHAR_ENCODING_NONE);
  xmlCtxtUseOptions (parser->context, XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE);
  xmlParseDocument (parser->context);
  g_clear_pointer (&parser->context, xmlFreeParserCtxt);
}

static void
read_feed (Parser *parser)
{
  SurdFeed *feed = parser->feed;
  gsize place = 0;

  for (guint n_runs = 0; place < feed->bytes->len && (parser->recovers || feed->damages->len == 0);
       n_runs++)
    {
      if (n_runs > MAX_RESTARTS)
        {
          surd_damages_give_up (
              feed->damages, surd_feed_map (feed, (SurdRange){ place, feed->bytes->len }),
              _ ("There are too many errors before this place, so the rest is not read."));
          return;
        }

      run (parser, place);
      place = parser->interrupted ? parser->resume
                                  : surd_recover (feed, &parser->builder, &parser->error);
    }
}

SurdNode *
surd_parse (SurdFeed *feed, SurdTree *tree, SurdNode *parent, gsize end, gboolean recover)
{
  g_autoptr (GString) first_tag = g_string_sized_new (128);
  Parser parser = {
    .feed = feed,
    .levels_above = surd_count_levels (parent),
    .recovers = recover,
    .first_tag = first_tag,
  };
  SurdRange tag;

  surd_builder_init (&parser.builder, tree, parent);
  surd_feed_add_markup (feed, SURD_LAST_TAG, end);

  if (surd_has_too_many_elements (feed, &tag))
    surd_damages_add (feed->damages, surd_feed_map (feed, (SurdRange){ 0, feed->bytes->len }),
                      SURD_FAULT_OVER_LIMIT, surd_feed_map (feed, tag), "%s",
                      _ ("The document has more than 2 million elements, which is the limit."));
  else
    {
      surd_trim_crowded_tags (feed);
      read_feed (&parser);
    }
  g_clear_pointer (&parser.unclosed_formulas, g_hash_table_unref);

  return surd_builder_finish (&parser.builder, end);
}
