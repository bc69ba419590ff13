#include "convert/surd-tex-tidy.h"

#include <string.h>

#include "check/surd-words.h"
#include "convert/surd-format.h"
#include "convert/surd-rewriting.h"
#include "convert/surd-standalone.h"
#include "convert/surd-to-core.h"
#include "vocabulary/surd-alphabets.h"
#include "vocabulary/surd-operators.h"

static gboolean
has_value (const SurdNode *node, SurdAttribute attribute, const char *value)
{
  return g_strcmp0 (surd_node_get_attribute (node, attribute), value) == 0;
}

static void
remove_if_equal (SurdPatch *patch,
                 const char *text,
                 const SurdNode *node,
                 SurdAttribute attribute,
                 const char *value)
{
  if (has_value (node, attribute, value))
    surd_patch_remove_attribute (patch, text, node, surd_markup_find_attribute (node, attribute));
}

/* Pandoc writes TeX's spaces round "mod", to which the operator would add its own. */
static gboolean
is_spaced_twice (const SurdNode *node)
{
  const SurdNode *row = node->parent;
  guint next = surd_node_get_index (node) + 1;

  return g_str_equal (node->text, "mod") && node->n_attributes == 0 && next < row->n_children &&
         row->children[next]->element == SURD_ELEMENT_MSPACE;
}

/* Pandoc spells out what the dictionary says of a fence. It also forbids \big( to stretch. */
static void
tidy_operator (SurdPatch *patch, const char *text, const SurdNode *node)
{
  const SurdNode *row = node->parent;
  SurdForm form = node == row->children[0]                     ? SURD_FORM_PREFIX
                  : node == row->children[row->n_children - 1] ? SURD_FORM_POSTFIX
                                                               : SURD_FORM_INFIX;
  const char *size = surd_node_get_attribute (node, SURD_ATTRIBUTE_MINSIZE);
  const SurdOperatorEntry *entry = surd_operator_lookup (node->text, form);

  /* It writes \| as the relation "parallel to", which has no form but the infix. */
  if (g_str_equal (node->text, "∥") && surd_node_get_attribute (node, SURD_ATTRIBUTE_FORM) != NULL)
    surd_patch_set_characters (patch, node, "‖");
  else if (is_spaced_twice (node))
    {
      surd_patch_set_attribute (patch, text, node, "lspace", "0em");
      surd_patch_set_attribute (patch, text, node, "rspace", "0em");
    }
  else if (size != NULL && size[strspn (size, "0123456789.")] == '\0')
    {
      g_autofree char *length = g_strconcat (size, "em", NULL);

      surd_patch_set_attribute (patch, text, node, "minsize", length);
      surd_patch_set_attribute (patch, text, node, "maxsize", length);
      surd_patch_set_attribute (patch, text, node, "stretchy", "true");
    }
  else if (entry != NULL && surd_is_row (row) && row->n_children > 1 &&
           has_value (node, SURD_ATTRIBUTE_FORM, surd_form_get_name (form)))
    {
      remove_if_equal (patch, text, node, SURD_ATTRIBUTE_FORM, surd_form_get_name (form));
      remove_if_equal (patch, text, node, SURD_ATTRIBUTE_STRETCHY,
                       entry->flags & SURD_OPERATOR_STRETCHY ? "true" : "false");
    }
}

/* A table whose columns go right, left is one of aligned equations. TeX sets those in display
 * style, and with no gap inside a pair of columns. */
static void
tidy_table (SurdPatch *patch, const char *text, const SurdNode *table)
{
  const SurdNode *row = table->n_children > 0 ? table->children[0] : NULL;
  g_autoptr (GString) spacing = g_string_new ("0em");

  if (row == NULL || row->n_children < 2 || table->n_attributes > 0)
    return;

  for (guint i = 0; i < row->n_children; i++)
    if (!has_value (row->children[i], SURD_ATTRIBUTE_COLUMNALIGN, i % 2 == 0 ? "right" : "left"))
      return;

  for (guint i = 2; i < row->n_children; i += 2)
    g_string_append (spacing, " 2em 0em");
  surd_patch_set_attribute (patch, text, table, "displaystyle", "true");
  surd_patch_set_attribute (patch, text, table, "columnspacing", spacing->str);
}

static gboolean
is_prime (const SurdNode *node)
{
  return node->element == SURD_ELEMENT_MI && node->text != NULL &&
         g_strv_contains ((const char *const[]){ "′", "″", "‴", "⁗", NULL }, node->text);
}

/* Pandoc puts a prime beside its base, where math fonts draw it large and low. */
static gboolean
raise_primes (SurdPatch *patch, const SurdNode *row)
{
  guint n_edits = patch->len;

  for (guint i = 1; i < row->n_children; i++)
    if (is_prime (row->children[i]) && !is_prime (row->children[i - 1]))
      surd_patch_wrap (patch, row, surd_markup_get_run (row, i - 1, i + 1), "msup");

  return patch->len > n_edits;
}

/* TeX sets Greek capitals and the nabla upright. */
static void
tidy_identifier (SurdPatch *patch, const char *text, const SurdNode *node)
{
  gunichar letter = g_utf8_strlen (node->text, -1) == 1 ? g_utf8_get_char (node->text) : 0;

  if (is_prime (node))
    surd_patch_rename (patch, node, "mo");
  else if (((letter >= U'Α' && letter <= U'Ω') || letter == U'∇') && node->n_attributes == 0)
    surd_patch_set_attribute (patch, text, node, "mathvariant", "normal");
}

/* Pandoc gives both a variant and, as far as Unicode has them, that variant's characters. */
static gboolean
is_variant_redundant (const SurdNode *node, const char *name)
{
  g_autoptr (GString) characters = g_string_new (NULL);
  SurdVariant variant = SURD_VARIANT_NORMAL;

  while (surd_variant_names[variant] != NULL && !g_str_equal (surd_variant_names[variant], name))
    variant++;
  if (variant == SURD_VARIANT_NORMAL || surd_variant_names[variant] == NULL)
    return node->element == SURD_ELEMENT_MTEXT;

  surd_node_append_text (node, characters);
  for (const char *p = characters->str; *p != '\0'; p = g_utf8_next_char (p))
    if (surd_variant_apply (variant, g_utf8_get_char (p)) != g_utf8_get_char (p))
      return FALSE;

  return TRUE;
}

/* \mathrm{abc} is one name. */
static gboolean
join_letters (SurdPatch *patch, const SurdNode *style)
{
  g_autoptr (GString) name = g_string_new (NULL);
  g_autofree char *token = NULL;

  if (style->n_children < 2 || !has_value (style, SURD_ATTRIBUTE_MATHVARIANT, "normal"))
    return FALSE;

  for (guint i = 0; i < style->n_children; i++)
    if (style->children[i]->element != SURD_ELEMENT_MI || is_prime (style->children[i]))
      return FALSE;

  surd_node_append_text (style, name);
  token = surd_markup_make_token (style, "mi", "", name->str);
  surd_patch_replace (patch, surd_node_get_range (style), token);

  return TRUE;
}

static void
tidy_group (SurdPatch *patch, const SurdNode *node)
{
  gboolean is_alone = surd_is_row (node->parent) && node->parent->n_children == 1;

  if (join_letters (patch, node) || node->n_attributes > 0)
    return;

  if (is_alone || node->n_children == 1)
    surd_patch_keep_only (patch, node, surd_node_get_content_range (node));
  else if (node->element == SURD_ELEMENT_MSTYLE)
    surd_patch_rename (patch, node, "mrow");
}

/* The TeX annotation goes, since the first edit would make it false. */
static void
tidy_element (SurdPatch *patch, const char *text, const SurdNode *node)
{
  const char *variant = surd_node_get_attribute (node, SURD_ATTRIBUTE_MATHVARIANT);

  if (surd_is_row (node) && raise_primes (patch, node))
    return;

  if (variant != NULL && is_variant_redundant (node, variant))
    remove_if_equal (patch, text, node, SURD_ATTRIBUTE_MATHVARIANT, variant);
  else if (node->element == SURD_ELEMENT_SEMANTICS && node->n_children > 0)
    surd_patch_keep_only (patch, node, surd_node_get_range (node->children[0]));
  else if (node->element == SURD_ELEMENT_MROW || node->element == SURD_ELEMENT_MSTYLE)
    tidy_group (patch, node);
  else if (node->element == SURD_ELEMENT_MATH)
    remove_if_equal (patch, text, node, SURD_ATTRIBUTE_DISPLAY, "inline");
  else if (node->element == SURD_ELEMENT_MTD)
    remove_if_equal (patch, text, node, SURD_ATTRIBUTE_COLUMNALIGN, "center");
  else if (node->element == SURD_ELEMENT_MI && node->text != NULL)
    tidy_identifier (patch, text, node);
  else if (node->element == SURD_ELEMENT_MO && node->text != NULL)
    tidy_operator (patch, text, node);
  else if (node->element == SURD_ELEMENT_MTABLE)
    tidy_table (patch, text, node);
}

char *
surd_tidy_pandoc_markup (const char *math)
{
  const SurdMendingOptions safe_fixes = { { SURD_ALL_CODES }, TRUE, SURD_WHOLE_TEXT };
  g_autofree char *plain = surd_rewrite_elements (math, tidy_element);
  g_autoptr (SurdMending) core = NULL;
  g_autoptr (SurdMending) mended = NULL;
  g_autoptr (SurdDocument) document = NULL;
  g_autofree char *tidy = NULL;
  g_autofree char *standalone = NULL;

  if (plain == NULL)
    return NULL;

  core = surd_convert_to_core (plain, SURD_WHOLE_TEXT);
  mended = surd_mend (core->text, &safe_fixes);
  tidy = surd_rewrite_elements (mended->text, tidy_element);
  if (tidy == NULL)
    return NULL;

  document = surd_document_new (tidy, strlen (tidy));
  standalone = surd_standalone_from_node (document, surd_document_get_formula (document, 0));

  return surd_format_text (standalone);
}
