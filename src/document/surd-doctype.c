#include "document/surd-doctype.h"

#include <libxml/parser.h>
#include <string.h>

#include "document/surd-section.h"
#include "document/surd-tag.h"

/* In bytes. libxml2 takes longer over each declaration than over the last. */
#define MAX_SIZE (1024 * 1024)

static gboolean
starts_with_any_case (const char *text, SurdRange range, const char *prefix)
{
  gsize length = strlen (prefix);

  return range.start + length <= range.end &&
         g_ascii_strncasecmp (text + range.start, prefix, length) == 0;
}

/* Returns whether there is an XML declaration. */
static gboolean
skip_to_doctype (const char *text, SurdRange *rest)
{
  gboolean says_xml = FALSE;
  SurdSection section;

  while (rest->start < rest->end)
    {
      says_xml |= starts_with_any_case (text, *rest, "<?xml");
      if (g_ascii_isspace (text[rest->start]))
        rest->start++;
      else if (surd_section_read (text, *rest, &section) && section.kind != SURD_SECTION_CDATA)
        rest->start = section.range.end;
      else
        break;
    }

  return says_xml;
}

/* The DOCTYPE of HTML 5 or of an earlier HTML, but not that of XHTML. */
static gboolean
is_html_doctype (const char *start, const char *end)
{
  g_autofree char *doctype = g_ascii_strdown (start, end - start);
  const char *name = g_strchug (doctype + strlen (SURD_DOCTYPE_OPENER));

  return g_str_has_prefix (name, "html") && strstr (name, "xhtml") == NULL &&
         strchr (name, '[') == NULL;
}

/* A page, or a part of one, that has no DOCTYPE. Passes over its first tag. */
static gboolean
begins_as_html (const char *text, SurdRange *rest)
{
  static const char *const names[] = {
    "b",  "blockquote", "body",   "br",   "center", "dd",    "div",   "dl", "em",    "h1",   "h2",
    "h3", "h4",         "h5",     "h6",   "head",   "html",  "i",     "li", "link",  "main", "meta",
    "ol", "p",          "script", "span", "strong", "style", "table", "td", "title", "tr",   "ul",
  };
  gboolean is_html;
  SurdTagAttribute attribute;
  SurdTag tag;

  if (!surd_tag_begin (&tag, text + rest->start, rest->end - rest->start))
    return FALSE;

  is_html = surd_tag_is_among (&tag, names, G_N_ELEMENTS (names)) ||
            (surd_tag_is (&tag, "math") && g_ascii_isupper (tag.bytes[tag.name.start]));
  while (surd_tag_next (&tag, &attribute))
    if (starts_with_any_case (tag.bytes, attribute.name, "xmlns"))
      is_html = is_html && surd_tag_is (&tag, "math");
  rest->start += tag.length;

  return is_html;
}

typedef struct
{
  SurdDoctype *doctype;
  const char *unread;
  gboolean failed;
} Reader;

static void
on_internal_subset (void *data,
                    const xmlChar *name,
                    const xmlChar *public_id,
                    const xmlChar *system_id)
{
  Reader *reader = data;

  reader->doctype->has_external_part |= public_id != NULL || system_id != NULL;
}

static void
on_entity_declaration (void *data,
                       const xmlChar *name,
                       int type,
                       const xmlChar *public_id,
                       const xmlChar *system_id,
                       xmlChar *content)
{
  SurdDoctype *doctype = ((Reader *) data)->doctype;

  if (type != XML_INTERNAL_GENERAL_ENTITY)
    doctype->has_external_part = TRUE;
  else if (!g_hash_table_contains (doctype->entities, name))
    g_hash_table_insert (doctype->entities, g_strdup ((const char *) name),
                         g_strdup ((const char *) content));
}

static void
on_error (void *data, const xmlError *error)
{
  Reader *reader = data;

  /* Parameter entities are not looked up, so libxml2 takes each for undeclared. */
  reader->failed |= error->level == XML_ERR_FATAL && error->code != XML_ERR_UNDECLARED_ENTITY;
}

static int
on_read (void *data, char *buffer, int size)
{
  Reader *reader = data;
  gsize length = strnlen (reader->unread, size);

  memcpy (buffer, reader->unread, length);
  reader->unread += length;

  return (int) length;
}

static gboolean
read_declarations (SurdDoctype *doctype, const char *start, const char *end)
{
  g_autoptr (GString) document = g_string_new (SURD_DOCTYPE_OPENER);
  xmlSAXHandler handler = {
    .internalSubset = on_internal_subset,
    .entityDecl = on_entity_declaration,
    .serror = (xmlStructuredErrorFunc) on_error,
    .initialized = XML_SAX2_MAGIC,
  };
  Reader reader = { doctype };
  xmlParserCtxt *context;

  /* HTML allows the keyword in any case, and libxml2 does not. */
  g_string_append_len (document, start + document->len, end - start - (gssize) document->len);
  reader.unread = g_string_append (document, "<_/>")->str;

  context =
      xmlCreateIOParserCtxt (&handler, &reader, on_read, NULL, &reader, XML_CHAR_ENCODING_NONE);
  xmlCtxtUseOptions (context, XML_PARSE_NONET | XML_PARSE_RECOVER);
  xmlParseDocument (context);
  xmlFreeDoc (context->myDoc);
  xmlFreeParserCtxt (context);

  return !reader.failed;
}

static gboolean
same_entities (const SurdDoctype *a, const SurdDoctype *b)
{
  GHashTableIter iter;
  gpointer name;
  gpointer text;

  if (a->entities == NULL || a->has_external_part != b->has_external_part ||
      g_hash_table_size (a->entities) != g_hash_table_size (b->entities))
    return FALSE;

  g_hash_table_iter_init (&iter, a->entities);
  while (g_hash_table_iter_next (&iter, &name, &text))
    if (g_strcmp0 (text, g_hash_table_lookup (b->entities, name)) != 0)
      return FALSE;

  return TRUE;
}

gboolean
surd_doctype_update (SurdDoctype *doctype, SurdText *text)
{
  const char *bytes = surd_text_peek_all (text);
  SurdRange rest = { 0, surd_text_get_length (text) };
  SurdDoctype found = { .entities =
                            g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
  gboolean readable = TRUE;
  gboolean says_xml;
  gboolean changed;

  says_xml = skip_to_doctype (bytes, &rest);
  if (surd_is_doctype (bytes, rest))
    {
      gsize start = rest.start;

      readable = surd_skip_doctype (bytes, &rest) && rest.start - start <= MAX_SIZE;
      found.is_html = readable && !says_xml && is_html_doctype (bytes + start, bytes + rest.start);
      readable = readable &&
                 (found.is_html || read_declarations (&found, bytes + start, bytes + rest.start));
      if (readable)
        found.range = (SurdRange){ start, rest.start };
    }
  else
    found.is_html = !says_xml && begins_as_html (bytes, &rest);

  doctype->range = found.range;
  doctype->scanned = rest.start + strlen (SURD_DOCTYPE_OPENER);

  changed = (readable || doctype->entities == NULL) && !same_entities (doctype, &found);
  if (changed)
    {
      surd_doctype_clear (doctype);
      doctype->entities = g_steal_pointer (&found.entities);
      doctype->has_external_part = found.has_external_part;
    }
  surd_doctype_clear (&found);

  changed |= doctype->is_html != found.is_html;
  doctype->is_html = found.is_html;

  return changed;
}

void
surd_doctype_clear (SurdDoctype *doctype)
{
  g_clear_pointer (&doctype->entities, g_hash_table_unref);
}
