#include "document/surd-doctype.h"

#include <libxml/parser.h>
#include <string.h>

#include "document/surd-tag.h"

#define OPENER "<!DOCTYPE"

/* In bytes. libxml2 takes longer over each declaration than over the last. */
#define MAX_SIZE (1024 * 1024)

typedef struct
{
  const char *at;
  const char *end;
} Scanner;

static gboolean
looking_at (const Scanner *scanner, const char *prefix)
{
  gsize length = strlen (prefix);

  return (gsize) (scanner->end - scanner->at) >= length &&
         g_ascii_strncasecmp (scanner->at, prefix, length) == 0;
}

/* Passes over text from @opener to @closer, if it starts here. */
static gboolean
skip (Scanner *scanner, const char *opener, const char *closer)
{
  const char *found;

  if (!looking_at (scanner, opener))
    return FALSE;

  scanner->at += strlen (opener);
  found = memmem (scanner->at, scanner->end - scanner->at, closer, strlen (closer));
  scanner->at = found != NULL ? found + strlen (closer) : scanner->end;

  return TRUE;
}

static gboolean
skip_comment_or_instruction (Scanner *scanner)
{
  return skip (scanner, "<!--", "-->") || skip (scanner, "<?", "?>");
}

/* Returns whether there is an XML declaration. */
static gboolean
skip_to_doctype (Scanner *scanner)
{
  gboolean says_xml = FALSE;

  while (scanner->at < scanner->end)
    {
      says_xml |= looking_at (scanner, "<?xml");
      if (g_ascii_isspace (*scanner->at))
        scanner->at++;
      else if (!skip_comment_or_instruction (scanner))
        break;
    }

  return says_xml;
}

/* Gives up at the first element, so that a half-typed DOCTYPE does not cost a scan of the text. */
static gboolean
skip_doctype (Scanner *scanner)
{
  gboolean in_subset = FALSE;

  scanner->at += strlen (OPENER);
  while (scanner->at < scanner->end)
    {
      char c = *scanner->at;

      if (skip_comment_or_instruction (scanner) || skip (scanner, "\"", "\"") ||
          skip (scanner, "'", "'"))
        continue;
      if (c == '<' && !looking_at (scanner, "<!"))
        break;

      scanner->at++;
      if (c == '[' || c == ']')
        in_subset = c == '[';
      else if (c == '>' && !in_subset)
        return TRUE;
    }

  return FALSE;
}

/* The DOCTYPE of HTML 5 or of an earlier HTML, but not that of XHTML. */
static gboolean
is_html_doctype (const char *start, const char *end)
{
  g_autofree char *doctype = g_ascii_strdown (start, end - start);
  const char *name = g_strchug (doctype + strlen (OPENER));

  return g_str_has_prefix (name, "html") && strstr (name, "xhtml") == NULL &&
         strchr (name, '[') == NULL;
}

/* A page, or a part of one, that has no DOCTYPE. Passes over its first tag. */
static gboolean
begins_as_html (Scanner *scanner)
{
  static const char *const names[] = {
    "b",  "blockquote", "body",   "br",   "center", "dd",    "div",   "dl", "em",    "h1",   "h2",
    "h3", "h4",         "h5",     "h6",   "head",   "html",  "i",     "li", "link",  "main", "meta",
    "ol", "p",          "script", "span", "strong", "style", "table", "td", "title", "tr",   "ul",
  };
  gboolean is_html;
  SurdTagAttribute attribute;
  SurdTag tag;

  if (!surd_tag_begin (&tag, scanner->at, scanner->end - scanner->at))
    return FALSE;

  is_html = surd_tag_is_among (&tag, names, G_N_ELEMENTS (names)) ||
            (surd_tag_is (&tag, "math") && g_ascii_isupper (tag.bytes[tag.name.start]));
  while (surd_tag_next (&tag, &attribute))
    if (looking_at (&(Scanner){ tag.bytes + attribute.name.start, scanner->end }, "xmlns"))
      is_html = is_html && surd_tag_is (&tag, "math");
  scanner->at += tag.length;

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
  g_autoptr (GString) document = g_string_new (OPENER);
  xmlSAXHandler handler = {
    .internalSubset = on_internal_subset,
    .entityDecl = on_entity_declaration,
    .serror = (xmlStructuredErrorFunc) on_error,
    .initialized = XML_SAX2_MAGIC,
  };
  Reader reader = { doctype };
  xmlParserCtxt *context;

  g_string_append_len (document, start + strlen (OPENER), end - start - (gssize) strlen (OPENER));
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
  gsize length = surd_text_get_length (text);
  const char *bytes = surd_text_peek (text, (SurdRange){ 0, length });
  Scanner scanner = { bytes, bytes + length };
  SurdDoctype found = { .entities =
                            g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
  gboolean readable = TRUE;
  gboolean says_xml;
  gboolean changed;

  says_xml = skip_to_doctype (&scanner);
  if (looking_at (&scanner, OPENER))
    {
      const char *start = scanner.at;

      readable = skip_doctype (&scanner) && scanner.at - start <= MAX_SIZE;
      found.is_html = readable && !says_xml && is_html_doctype (start, scanner.at);
      readable = readable && (found.is_html || read_declarations (&found, start, scanner.at));
      if (readable)
        found.range = (SurdRange){ start - bytes, scanner.at - bytes };
    }
  else
    found.is_html = !says_xml && begins_as_html (&scanner);

  doctype->range = found.range;
  doctype->scanned = scanner.at - bytes + strlen (OPENER);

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
