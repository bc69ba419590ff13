/* Whether MathML is recognized and read at all: escaped-markup, missing-namespace, prefixed and
 * named-entity. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "check/surd-words.h"
#include "vocabulary/surd-entities.h"
#include "vocabulary/surd-schema.h"
#include "document/surd-section.h"

/* A way of hiding markup from an HTML editor: pairs of what is written and what it stands for. The
 * first two are for "<" and ">", and the last is for "&". */
#define N_ESCAPES 5
typedef const char *const Escapes[N_ESCAPES][2];

static Escapes wiris_escapes = { { "«", "<" },
                                 { "»", ">" },
                                 { "¨", "\"" },
                                 { "`", "'" },
                                 { "§", "&" } };
static Escapes xml_escapes = { { "&lt;", "<" },
                               { "&gt;", ">" },
                               { "&quot;", "\"" },
                               { "&apos;", "'" },
                               { "&amp;", "&" } };

/* Whether @place is in a tag, a comment, or an element that quotes markup on purpose. */
static gboolean
is_quoted (const char *text, gsize place)
{
  static const char *const quoting[] = { "annotation", "code",   "pre",      "programlisting",
                                         "samp",       "script", "textarea", "tt" };
  const char *opener = memrchr (text, '<', place);
  SurdTag tag;

  if (opener == NULL)
    return FALSE;
  if (!surd_tag_begin (&tag, opener, text + place - opener))
    return memchr (opener, '>', text + place - opener) == NULL;

  return !surd_tag_finish (&tag) ||
         (!tag.is_end && surd_tag_is_among (&tag, quoting, G_N_ELEMENTS (quoting)));
}

static void
flag_escaped (SurdCheck *check, SurdRange range, Escapes escapes)
{
  g_autoptr (GString) markup =
      g_string_new_len (check->text + range.start, (gssize) (range.end - range.start));
  g_autoptr (SurdDocument) result = NULL;
  SurdProblem *problem = surd_flag (
      check, SURD_CODE_ESCAPED_MARKUP, range,
      _ ("This formula has “%s” where its tags need “<”, so a reader sees the markup and "
         "no formula."),
      escapes[0][0]);

  if (problem == NULL)
    return;

  for (guint i = 0; i < N_ESCAPES; i++)
    g_string_replace (markup, escapes[i][0], escapes[i][1], 0);

  result = surd_document_new (markup->str, markup->len);
  if (surd_document_get_n_faults (result) == 0)
    surd_patch_replace (surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Restore the markup")),
                        range, markup->str);
}

static void
find_escaped (SurdCheck *check, gsize length, Escapes escapes)
{
  const char *opener = escapes[0][0];
  const char *end = check->text + length;

  for (const char *p = check->text; (p = memmem (p, end - p, opener, strlen (opener))) != NULL;)
    {
      const char *start = p;
      const char *name = p += strlen (opener);
      g_autofree char *closer = NULL;
      const char *next_tag;
      const char *found;

      while (p < end && (g_ascii_isalnum (*p) || *p == ':'))
        p++;
      if (p - name < 4 || memcmp (p - 4, "math", 4) != 0 || (p - name > 4 && p[-5] != ':'))
        continue;

      closer = g_strdup_printf ("%s/%.*s", opener, (int) (p - name), name);
      next_tag = memchr (p, '<', end - p);
      next_tag = next_tag != NULL ? next_tag : end;
      found = memmem (p, next_tag - p, closer, strlen (closer));
      p = found != NULL ? found + strlen (closer) : next_tag;
      if (found == NULL || is_quoted (check->text, start - check->text))
        continue;

      /* Many escapers leave ">" as it is. */
      p += MIN ((gsize) (end - p), p < end && *p == '>' ? 1 : strlen (escapes[1][0]));
      while (p < end && (*p & 0xC0) == 0x80)
        p++;
      flag_escaped (check, (SurdRange){ start - check->text, p - check->text }, escapes);
    }
}

void
surd_check_escapes (SurdCheck *check, const SurdNode *root)
{
  find_escaped (check, root->length, wiris_escapes);
  find_escaped (check, root->length, xml_escapes);
}

static char *
name_declaration (const SurdNode *node)
{
  int n = surd_markup_get_prefix_length (node);

  return n > 0 ? g_strdup_printf ("xmlns:%.*s", n - 1, node->name) : g_strdup ("xmlns");
}

static void
check_namespace (SurdCheck *check, const SurdNode *math)
{
  g_autofree char *declaration = name_declaration (math);
  gboolean dtd_may_declare =
      surd_markup_get_prefix_length (math) > 0 && surd_document_may_declare (check->document, "");
  SurdProblem *problem;

  if (surd_document_is_html (check->document) ||
      g_strcmp0 (math->namespace_uri, SURD_MATHML_NAMESPACE) == 0 ||
      (math->namespace_uri == NULL && dtd_may_declare))
    return;

  problem =
      surd_flag (check, SURD_CODE_MISSING_NAMESPACE, surd_markup_get_name (math),
                 _ ("This formula is not in MathML’s namespace. In XML, such as an EPUB book, "
                    "a reader sees its characters in a plain line."));
  if (problem != NULL)
    surd_patch_set_attribute (
        surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Declare the namespace")), check->text,
        math, declaration, SURD_MATHML_NAMESPACE);
}

/* Returns FALSE if an element relies on the default namespace that is to be replaced. */
static gboolean
drop_prefix (SurdPatch *patch, const char *text, const SurdNode *node, const SurdNode *math)
{
  g_autofree char *declaration = name_declaration (math);
  gsize n = surd_markup_get_prefix_length (math);
  SurdRange prefix = { surd_markup_get_name (node).start, surd_markup_get_name (node).start + n };
  gboolean has_prefix = strncmp (node->name, math->name, n) == 0;
  gboolean declares_default = FALSE;

  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      gsize start = surd_markup_locate (text, node, attribute).name.start;
      gboolean is_default = g_str_equal (attribute->name, "xmlns");

      declares_default |= is_default;
      if (g_str_equal (attribute->name, declaration) || (is_default && has_prefix && node != math))
        surd_patch_remove_attribute (patch, text, node, attribute);
      else if (strncmp (attribute->name, math->name, n) == 0)
        surd_patch_replace (patch, (SurdRange){ start, start + n }, "");
    }

  if (!surd_markup_is_complete (text, node))
    return FALSE;
  if (!has_prefix && surd_markup_get_prefix_length (node) == 0)
    return declares_default || g_strcmp0 (node->namespace_uri, SURD_MATHML_NAMESPACE) == 0;

  if (has_prefix)
    surd_patch_replace (patch, prefix, "");
  for (guint i = 0; i < node->n_children; i++)
    if (!drop_prefix (patch, text, node->children[i], math))
      return FALSE;
  if (has_prefix && node->end_tag_length > 0)
    surd_patch_replace (patch, surd_range_shift (prefix, node->length - node->end_tag_length + 1),
                        "");

  return TRUE;
}

static void
check_prefix (SurdCheck *check, const SurdNode *math)
{
  g_autoptr (SurdPatch) patch = NULL;
  const SurdNode *outermost = surd_node_get_outermost (math);
  SurdProblem *problem;

  /* The DTDs of JATS, DAISY and their kind require a prefix, and no browser is given such a file.
   */
  if (surd_markup_get_prefix_length (math) == 0 ||
      (outermost != math &&
       !surd_words_contain ("html body div p span", surd_node_get_local_name (outermost))))
    return;

  problem = surd_flag (check, SURD_CODE_PREFIXED, surd_markup_get_name (math),
                       _ ("HTML knows no prefixes. In a web page <%s> is an unknown element, and a "
                          "reader sees its characters in a plain line."),
                       math->name);
  if (problem == NULL)
    return;

  patch = surd_patch_new ();
  if (!drop_prefix (patch, check->text, math, math))
    return;
  surd_patch_set_attribute (patch, check->text, math, "xmlns", SURD_MATHML_NAMESPACE);
  surd_patch_merge (surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Remove the prefixes")),
                    patch);
}

void
surd_check_formula (SurdCheck *check, const SurdNode *node)
{
  if (node->element != SURD_ELEMENT_MATH || surd_node_find_math (node) != node ||
      !surd_markup_is_complete (check->text, node))
    return;

  check_namespace (check, node);
  check_prefix (check, node);
}

static void
check_reference (SurdCheck *check, SurdRange range)
{
  g_autofree char *name = g_strndup (check->text + range.start + 1, range.end - range.start - 2);
  const SurdEntity *entity = surd_entity_lookup (name);
  g_autofree char *characters = NULL;
  SurdProblem *problem;

  if (entity == NULL || surd_words_contain ("lt gt amp quot apos", name) ||
      surd_document_may_declare (check->document, name))
    return;

  problem = surd_flag (check, SURD_CODE_NAMED_ENTITY, range,
                       _ ("XML knows “&%s;” only from a DTD, and this document has none that "
                          "declares it. A reader gets an error in place of the whole page."),
                       name);
  if (problem == NULL)
    return;

  characters =
      g_str_equal (entity->text, "'") ? g_strdup ("&apos;") : surd_markup_escape (entity->text);
  surd_patch_replace (
      surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Write “%s”"), characters), range,
      characters);
}

static void
check_references (SurdCheck *check, SurdRange range)
{
  const char *text = check->text;
  SurdSection section;

  while (range.start < range.end)
    {
      gsize start = range.start++;

      if (text[start] == '<' && surd_section_read (text, (SurdRange){ start, range.end }, &section))
        range.start = section.range.end;
      if (text[start] != '&')
        continue;

      while (range.start < range.end &&
             (g_ascii_isalnum (text[range.start]) || text[range.start] == '.'))
        range.start++;
      if (range.start < range.end && text[range.start] == ';')
        check_reference (check, (SurdRange){ start, range.start + 1 });
    }
}

void
surd_check_entities (SurdCheck *check, const SurdNode *node)
{
  if (surd_document_is_html (check->document))
    return;

  check_references (check, surd_markup_get_start_tag (node));
  if (!surd_holds_mathml (node))
    check_references (check, surd_node_get_content_range (node));
  for (guint i = 0; surd_holds_mathml (node) && i <= node->n_children; i++)
    check_references (check, surd_markup_get_gap (node, i));
}
