#include "convert/surd-tex-dialect.h"

#include <string.h>

#include "check/surd-words.h"
#include "convert/surd-from-content.h"
#include "convert/surd-rewriting.h"
#include "style/surd-choice.h"
#include "vocabulary/surd-accents.h"

#define BEGIN "surdbegin" /* and then a command's name and a 0 */
#define END "surdend0"
#define LETTERS_AND_DIGITS G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS

/* Those that LaTeX has a command for, which pandoc knows. */
#define FUNCTIONS                                                                                  \
  " arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf " \
  "limsup ln log max min Pr sec sin sinh sup tan tanh "

/* Over one letter. Over more, pandoc finds the command if it is given @wide. */
static const struct
{
  gunichar mark;
  const char *command;
  const char *wide;
} accents[] = {
  { 0x0300, "grave", "\u0300" }, { 0x0301, "acute", "\u0301" }, { 0x0302, "hat", "\u0302" },
  { 0x0303, "tilde", "\u0303" }, { 0x0304, "bar", "¯" },        { 0x0306, "breve", "\u0306" },
  { 0x0307, "dot", "\u0307" },   { 0x0308, "ddot", "\u0308" },  { 0x030C, "check", "\u030C" },
  { 0x20D7, "vec", "\u20D7" },
};

static const struct
{
  const char *notation;
  const char *command;
} enclosures[] = {
  { "box", "boxed" },
  { "roundedbox", "boxed" },
  { "circle", "boxed" },
  { "radical", "sqrt" },
  { "top", "overline" },
  { "bottom", "underline" },
  { "updiagonalstrike", "cancel" },
  { "downdiagonalstrike", "bcancel" },
  { "horizontalstrike", "cancel" },
};

static void
append_node (GString *markup, const char *text, const SurdNode *node)
{
  SurdRange range = surd_node_get_range (node);

  g_string_append_len (markup, text + range.start, range.end - range.start);
}

static void
replace_node (SurdPatch *patch, const SurdNode *node, const char *markup)
{
  surd_patch_replace (patch, surd_node_get_range (node), markup);
}

/* Replaces @node with a command whose argument is the markup in @argument. */
static void
make_command (SurdPatch *patch, const SurdNode *node, const char *command, SurdRange argument)
{
  SurdRange range = surd_node_get_range (node);
  gboolean needs_row = !surd_is_row (node->parent);
  g_autofree char *begin =
      g_strdup_printf ("%s<mn>" BEGIN "%s0</mn><mrow>", needs_row ? "<mrow>" : "", command);

  surd_patch_replace (patch, (SurdRange){ range.start, argument.start }, begin);
  surd_patch_replace (patch, (SurdRange){ argument.end, range.end },
                      needs_row ? "</mrow><mn>" END "</mn></mrow>" : "</mrow><mn>" END "</mn>");
}

static char *
dup_token_text (const SurdNode *node)
{
  return g_strstrip (g_strdup (node->text != NULL && node->n_children == 0 ? node->text : ""));
}

/* Pandoc sets every identifier in italics. */
static void
rewrite_identifier (SurdPatch *patch, const SurdNode *node)
{
  const char *variant = surd_node_get_attribute (node, SURD_ATTRIBUTE_MATHVARIANT);
  g_autofree char *name = dup_token_text (node);
  g_autofree char *word = g_strdup_printf (" %s ", name);
  g_autofree char *markup = NULL;

  if (!g_ascii_isalpha (*name) || name[strspn (name, LETTERS_AND_DIGITS)] != '\0' ||
      strstr (FUNCTIONS, word) != NULL ||
      (variant != NULL ? !g_str_equal (variant, "normal") : strlen (name) == 1))
    return;

  markup = g_strdup_printf ("<mn>" BEGIN "mathrm0%s" END "</mn>", name);
  replace_node (patch, node, markup);
}

/* In TeX an apostrophe is a superscript already. Pandoc does not know MathML 2's braces. */
static void
rewrite_operator (SurdPatch *patch, const SurdNode *node)
{
  g_autofree char *sign = dup_token_text (node);
  g_autoptr (GString) primes = g_string_new (sign);

  if (g_str_equal (sign, "︷") || g_str_equal (sign, "︸"))
    replace_node (patch, node, g_str_equal (sign, "︷") ? "<mo>⏞</mo>" : "<mo>⏟</mo>");
  else if (*sign != '\0' && sign[strspn (sign, "'")] == '\0' && !surd_is_row (node->parent))
    {
      g_string_replace (primes, "'", "<mo>′</mo>", 0);
      g_string_append (g_string_prepend (primes, "<mrow>"), "</mrow>");
      replace_node (patch, node, primes->str);
    }
}

static void
rewrite_accent (SurdPatch *patch, const SurdNode *node)
{
  const SurdNode *base = node->children[0];
  const SurdNode *script = node->children[1];
  g_autofree char *letters = dup_token_text (base);
  g_autofree char *sign = dup_token_text (script);
  gunichar mark = g_utf8_strlen (sign, -1) == 1 ? g_utf8_get_char (sign) : 0;
  const SurdAccent *accent = surd_accent_lookup (mark);

  if (accent != NULL && accent->over != 0)
    mark = accent->over;

  for (guint i = 0; i < G_N_ELEMENTS (accents); i++)
    if (accents[i].mark == mark && g_utf8_strlen (letters, -1) == 1)
      make_command (patch, node, accents[i].command, surd_node_get_range (base));
    else if (accents[i].mark == mark &&
             (script->n_attributes > 0 || !g_str_equal (sign, accents[i].wide)))
      {
        g_autofree char *markup = g_strdup_printf ("<mo>%s</mo>", accents[i].wide);

        replace_node (patch, script, markup);
      }
}

/* Of several notations, the first that TeX has is taken. */
static void
rewrite_enclosure (SurdPatch *patch, const SurdNode *node)
{
  const char *value = surd_node_get_attribute (node, SURD_ATTRIBUTE_NOTATION);
  g_auto (GStrv) notations = g_strsplit (value != NULL ? value : "", " ", -1);

  for (guint i = 0; i < G_N_ELEMENTS (enclosures) && node->n_children > 0; i++)
    if (g_strv_contains ((const char *const *) notations, enclosures[i].notation))
      {
        make_command (patch, node, enclosures[i].command, surd_node_get_content_range (node));
        return;
      }
}

static gboolean
is_absent (const SurdNode *script)
{
  return script == NULL || script->element == SURD_ELEMENT_NONE ||
         (script->element == SURD_ELEMENT_MROW && script->n_children == 0);
}

/* The pairs of scripts in [first, end), of which the first is on @base and the others on nothing.
 */
static void
append_scripts (GString *markup,
                const char *text,
                const SurdNode *base,
                SurdNode **first,
                SurdNode **end)
{
  for (SurdNode **pair = first; pair < end || base != NULL; pair += 2, base = NULL)
    {
      const SurdNode *sub = pair < end && !is_absent (pair[0]) ? pair[0] : NULL;
      const SurdNode *sup = pair + 1 < end && !is_absent (pair[1]) ? pair[1] : NULL;
      const char *name =
          sub != NULL ? (sup != NULL ? "msubsup" : "msub") : (sup != NULL ? "msup" : "mrow");

      g_string_append_printf (markup, "<%s>", name);
      if (base != NULL)
        append_node (markup, text, base);
      else
        g_string_append (markup, "<mrow/>");
      if (sub != NULL)
        append_node (markup, text, sub);
      if (sup != NULL)
        append_node (markup, text, sup);
      g_string_append_printf (markup, "</%s>", name);
    }
}

/* Pandoc loses the base of an `mmultiscripts`, and often its scripts. */
static void
rewrite_multiscripts (SurdPatch *patch, const char *text, const SurdNode *node)
{
  g_autoptr (GString) markup = g_string_new ("<mrow>");
  SurdNode **end = node->children + node->n_children;
  SurdNode **divide = node->children + 1;

  while (divide < end && (*divide)->element != SURD_ELEMENT_MPRESCRIPTS)
    divide++;

  if (divide < end)
    append_scripts (markup, text, NULL, divide + 1, end);
  append_scripts (markup, text, node->children[0], node->children + 1, divide);
  replace_node (patch, node, g_string_append (markup, "</mrow>")->str);
}

static gboolean
is_in_parentheses (const SurdNode *node)
{
  const SurdNode *row = node->parent;
  const char *open = surd_node_get_attribute (row, SURD_ATTRIBUTE_OPEN);

  if (row->element == SURD_ELEMENT_MFENCED)
    return row->n_children == 1 && (open == NULL || g_str_equal (open, "("));

  return row->n_children == 3 && g_strcmp0 (row->children[0]->text, "(") == 0 &&
         g_strcmp0 (row->children[2]->text, ")") == 0;
}

/* Pandoc knows a fraction with no bar only by a thickness that has a unit, and then takes it for a
 * binomial coefficient. Any other becomes a table. */
static void
rewrite_fraction (SurdPatch *patch, const char *text, const SurdNode *node)
{
  const char *thickness = surd_node_get_attribute (node, SURD_ATTRIBUTE_LINETHICKNESS);
  char *unit;

  if (thickness == NULL || g_ascii_strtod (thickness, &unit) != 0 || unit == thickness)
    return;

  if (!is_in_parentheses (node))
    surd_patch_rename (patch, node, "mtable");
  else if (!g_str_equal (thickness, "0pt"))
    surd_patch_set_attribute (patch, text, node, "linethickness", "0pt");
}

/* Pandoc drops a label, so it becomes a last cell. */
static void
rewrite_labeled_row (SurdPatch *patch, const char *text, const SurdNode *row)
{
  g_autoptr (GString) markup = g_string_new ("<mtr>");

  for (guint i = 1; i <= row->n_children; i++)
    append_node (markup, text, row->children[i % row->n_children]);
  replace_node (patch, row, g_string_append (markup, "</mtr>")->str);
}

/* Pandoc looks for an alignment on the cell alone, and not in CSS. */
static void
rewrite_cell (SurdPatch *patch, const char *text, const SurdNode *cell)
{
  const char *style = surd_node_get_attribute (cell, SURD_ATTRIBUTE_STYLE);
  const char *list = surd_node_get_attribute (cell->parent, SURD_ATTRIBUTE_COLUMNALIGN);
  g_auto (GStrv) alignments = NULL;

  if (surd_node_get_attribute (cell, SURD_ATTRIBUTE_COLUMNALIGN) != NULL)
    return;

  if (list == NULL && cell->parent->parent != NULL)
    list = surd_node_get_attribute (cell->parent->parent, SURD_ATTRIBUTE_COLUMNALIGN);
  if (style != NULL && strstr (style, "text-align: left") != NULL)
    list = "left";
  if (style != NULL && strstr (style, "text-align: right") != NULL)
    list = "right";
  if (list == NULL || *list == '\0')
    return;

  alignments = g_regex_split_simple ("\\s+", list + strspn (list, " "), 0, 0);
  if (alignments[0] != NULL)
    surd_patch_set_attribute (
        patch, text, cell, "columnalign",
        alignments[MIN (surd_node_get_index (cell), g_strv_length (alignments) - 1)]);
}

/* MathML 1 let rows and cells be inferred. */
static gboolean
complete_table (SurdPatch *patch, const SurdNode *node)
{
  if (node->parent->element == SURD_ELEMENT_MTABLE && !surd_element_is_table_row (node->element))
    surd_patch_wrap (patch, node, surd_node_get_range (node), "mtr");
  else if (node->parent->element == SURD_ELEMENT_MTR && node->element != SURD_ELEMENT_MTD)
    surd_patch_wrap (patch, node, surd_node_get_range (node), "mtd");
  else
    return FALSE;

  return TRUE;
}

static void
rewrite_element (SurdPatch *patch, const char *text, const SurdNode *node)
{
  const char *style = surd_node_get_attribute (node, SURD_ATTRIBUTE_STYLE);

  if (complete_table (patch, node))
    return;

  switch (node->element)
    {
    case SURD_ELEMENT_MACTION:
    case SURD_ELEMENT_SEMANTICS:
      if (node->n_children > 0)
        surd_patch_keep_only (patch, node,
                              surd_node_get_range (node->children[surd_choose_child (node, NULL)]));
      break;
    case SURD_ELEMENT_MATH:
      if (node->parent->parent != NULL)
        surd_patch_rename (patch, node, "mrow");
      break;
    case SURD_ELEMENT_A:
    case SURD_ELEMENT_ANNOTATION_XML:
    case SURD_ELEMENT_MALIGNGROUP:
    case SURD_ELEMENT_MALIGNMARK:
    case SURD_ELEMENT_MERROR:
    case SURD_ELEMENT_NONE:
      surd_patch_rename (patch, node, "mrow");
      break;
    case SURD_ELEMENT_MENCLOSE:
      rewrite_enclosure (patch, node);
      break;
    case SURD_ELEMENT_MFRAC:
      rewrite_fraction (patch, text, node);
      break;
    case SURD_ELEMENT_MI:
      rewrite_identifier (patch, node);
      break;
    case SURD_ELEMENT_MLABELEDTR:
      rewrite_labeled_row (patch, text, node);
      break;
    case SURD_ELEMENT_MMULTISCRIPTS:
      if (node->n_children > 0)
        rewrite_multiscripts (patch, text, node);
      break;
    case SURD_ELEMENT_MO:
      rewrite_operator (patch, node);
      break;
    case SURD_ELEMENT_MOVER:
      if (node->n_children == 2)
        rewrite_accent (patch, node);
      break;
    case SURD_ELEMENT_MROW:
      if (style != NULL && strstr (style, "border:") != NULL && node->n_children > 0)
        make_command (patch, node, "boxed", surd_node_get_content_range (node));
      break;
    case SURD_ELEMENT_MTD:
      rewrite_cell (patch, text, node);
      break;
    default:
      break;
    }
}

char *
surd_tex_dialect_write (const char *formula)
{
  g_autoptr (SurdMending) presented = surd_convert_text_to_presentation (formula, SURD_WHOLE_TEXT);

  return surd_rewrite_elements (presented->text, rewrite_element);
}

char *
surd_tex_dialect_finish (const char *tex)
{
  GString *finished = g_string_new (NULL);

  for (const char *begin; (begin = strstr (tex, BEGIN)) != NULL;)
    {
      const char *name = begin + strlen (BEGIN);
      int length = (int) strspn (name, G_CSET_a_2_z);

      g_string_append_printf (finished, "%.*s\\%.*s{", (int) (begin - tex), tex, length, name);
      tex = name + length + (name[length] == '0');
    }
  g_string_append (finished, tex);
  g_string_replace (finished, END, "}", 0);

  return g_string_free (finished, FALSE);
}
