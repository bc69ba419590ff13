/* mathvariant, fontweight and fontstyle, as the characters of Unicode's alphabets or else as CSS.
 */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-core.h"
#include "document/surd-section.h"
#include "style/surd-variant.h"
#include "vocabulary/surd-operators.h"

#define BOLD "font-weight: bold"
#define ITALIC "font-style: italic"
#define SANS_SERIF "font-family: sans-serif"

/* Of the variants that a text face can stand in for. */
static const char *const faces[SURD_VARIANT_STRETCHED + 1] = {
  [SURD_VARIANT_BOLD] = BOLD,
  [SURD_VARIANT_ITALIC] = ITALIC,
  [SURD_VARIANT_BOLD_ITALIC] = BOLD "; " ITALIC,
  [SURD_VARIANT_SANS_SERIF] = SANS_SERIF,
  [SURD_VARIANT_BOLD_SANS_SERIF] = SANS_SERIF "; " BOLD,
  [SURD_VARIANT_SANS_SERIF_ITALIC] = SANS_SERIF "; " ITALIC,
  [SURD_VARIANT_SANS_SERIF_BOLD_ITALIC] = SANS_SERIF "; " BOLD "; " ITALIC,
  [SURD_VARIANT_MONOSPACE] = "font-family: monospace",
};

static const SurdAttribute variant_attributes[] = { SURD_ATTRIBUTE_MATHVARIANT,
                                                    SURD_ATTRIBUTE_FONTWEIGHT,
                                                    SURD_ATTRIBUTE_FONTSTYLE };

/* What a token needs so that a browser draws it in its variant. */
typedef struct
{
  int variant;
  guint n_respelled;      /* characters */
  const char *css;        /* or NULL */
  gboolean needs_upright; /* a browser would make it italic */
  gboolean is_plain;      /* some of it would still take an inherited variant */
} Plan;

static gboolean
is_token (const SurdNode *node)
{
  return surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN) && surd_holds_mathml (node);
}

static gboolean
is_operator (const SurdNode *token, const char *text)
{
  for (SurdForm form = SURD_FORM_INFIX; form <= SURD_FORM_POSTFIX; form++)
    if (token->element == SURD_ELEMENT_MO && surd_operator_lookup (text, form) != NULL)
      return TRUE;

  return FALSE;
}

static Plan
make_plan (const SurdNode *token)
{
  g_autofree char *text = surd_node_dup_trimmed_text (token);
  gboolean lacks_letters = FALSE;
  gboolean has_letters = FALSE;
  gboolean is_lone_letter;
  gboolean would_slant;
  Plan plan = { 0 };

  is_lone_letter = token->element == SURD_ELEMENT_MI && g_utf8_strlen (text, -1) == 1;
  would_slant =
      is_lone_letter &&
      surd_variant_apply (SURD_VARIANT_ITALIC, g_utf8_get_char (text)) != g_utf8_get_char (text);
  plan.variant = surd_find_variant (token, surd_core_get_defaults (token), is_lone_letter);
  if (plan.variant == SURD_NO_VARIANT || (plan.variant == SURD_VARIANT_ITALIC && would_slant))
    return (Plan){ plan.variant, .is_plain = plan.variant != SURD_NO_VARIANT };

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);
      gunichar styled = surd_variant_apply (plan.variant, character);

      plan.n_respelled += styled != character;
      if (surd_character_is_styled (styled))
        has_letters = TRUE;
      else if (g_unichar_isgraph (character) && !g_unichar_isspace (character))
        {
          plan.is_plain = TRUE;
          lacks_letters |= g_unichar_isalnum (character);
        }
    }

  /* A token is set one way throughout, or CSS would embolden the bold letters again. An operator
   * keeps its character, by which the dictionary knows it. Symbols have no italic. */
  if (faces[plan.variant] != NULL &&
      (lacks_letters || (plan.n_respelled > 0 && is_operator (token, text)) ||
       (plan.is_plain && !has_letters && plan.variant != SURD_VARIANT_ITALIC)))
    plan = (Plan){ plan.variant, .css = faces[plan.variant], .is_plain = TRUE };
  plan.needs_upright = would_slant && plan.n_respelled == 0;

  return plan;
}

static gboolean
changes_look (const SurdNode *token, const Plan *plan)
{
  gboolean is_upright =
      surd_value_is (surd_node_get_attribute (token, SURD_ATTRIBUTE_MATHVARIANT), "normal");

  return plan->n_respelled > 0 || plan->css != NULL || (plan->needs_upright && !is_upright);
}

/* Changes each character where it stands, so that comments, tags and white space stay, and a
 * reference stays a reference. Returns how many it changed. */
static guint
respell (SurdCheck *check, SurdPatch *patch, const SurdNode *token, SurdVariant variant)
{
  SurdRange range = surd_node_get_content_range (token);
  gsize length = range.end - range.start;
  g_autofree char *content = g_strndup (check->text + range.start, length);
  g_autoptr (GString) result = g_string_new (NULL);
  const char *literal_end = content;
  guint n = 0;

  for (const char *p = content, *next; *p != '\0'; p = next)
    {
      gboolean is_markup = p >= literal_end && (*p == '<' || *p == '&');
      gunichar character = is_markup ? 0 : g_utf8_get_char (p);
      SurdSection section;
      gunichar styled;

      if (!is_markup)
        next = g_utf8_next_char (p);
      else if (surd_section_read (content, (SurdRange){ p - content, length }, &section))
        {
          literal_end = content + section.range.end;
          next = section.kind == SURD_SECTION_CDATA
                     ? p + strlen (surd_section_delimiters[section.kind].opener)
                     : literal_end;
        }
      else if (*p == '<')
        next = strchrnul (p, '>');
      else
        {
          g_autofree char *name = g_strndup (p + 1, strcspn (p + 1, ";&<" SURD_WHITE_SPACE));
          gboolean is_closed = p[1 + strlen (name)] == ';';

          next = is_closed ? p + strlen (name) + strlen ("&;") : p + 1;
          character = is_closed ? surd_markup_read_reference (name) : 0;
        }

      styled = surd_variant_apply (variant, character);
      n += styled != character;
      if (styled == character)
        g_string_append_len (result, p, next - p);
      else if (is_markup)
        g_string_append_printf (result, "&#x%X;", styled);
      else
        g_string_append_unichar (result, styled);
    }

  surd_patch_replace (patch, range, result->str);

  return n;
}

static gboolean
has_variant_attribute (const SurdNode *node)
{
  for (guint i = 0; i < G_N_ELEMENTS (variant_attributes); i++)
    if (surd_node_get_attribute (node, variant_attributes[i]) != NULL)
      return TRUE;

  return FALSE;
}

static gboolean
inherits_variant (const SurdNode *node)
{
  return surd_find_variant (&(SurdNode){ .element = SURD_ELEMENT_MI },
                            surd_core_get_defaults (node), FALSE) != SURD_NO_VARIANT;
}

/* Rewrites the tokens in @node and takes the attributes from it and all within it. @is_inherited
 * says that a variant from further out stays in force. */
static gboolean
convert (SurdCheck *check, SurdPatch *patch, const SurdNode *node, gboolean is_inherited)
{
  const SurdNodeAttribute *own = surd_markup_find_attribute (node, SURD_ATTRIBUTE_MATHVARIANT);
  Plan plan = is_token (node) ? make_plan (node) : (Plan){ SURD_NO_VARIANT };
  gboolean stays_italic = plan.variant == SURD_VARIANT_ITALIC && !changes_look (node, &plan);
  const char *kept = NULL;

  if (plan.needs_upright || (plan.is_plain && is_inherited))
    kept = stays_italic ? "italic" : "normal";

  if (is_token (node) || node->element == SURD_ELEMENT_MSPACE ||
      node->element == SURD_ELEMENT_MSTYLE || node->element == SURD_ELEMENT_MATH)
    {
      surd_core_remove (check, patch, node, SURD_ATTRIBUTE_FONTWEIGHT);
      surd_core_remove (check, patch, node, SURD_ATTRIBUTE_FONTSTYLE);

      /* mathvariant outranked it. */
      if (own != NULL)
        surd_core_remove (check, patch, node, SURD_ATTRIBUTE_FONTFAMILY);
      if (kept == NULL)
        surd_core_remove (check, patch, node, SURD_ATTRIBUTE_MATHVARIANT);
      else if (own == NULL || !surd_value_is (own->value, kept))
        surd_patch_set_attribute (patch, check->text, node, own != NULL ? own->name : "mathvariant",
                                  kept);
    }

  if (plan.css != NULL)
    surd_core_add_css (check, patch, node, plan.css);
  if (is_token (node))
    return plan.n_respelled == 0 || respell (check, patch, node, plan.variant) == plan.n_respelled;

  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    if (!surd_node_is_foreign (node->children[i]) &&
        !convert (check, patch, node->children[i], is_inherited))
      return FALSE;

  return TRUE;
}

void
surd_core_offer_variant (SurdCheck *check, SurdProblem *problem, const SurdNode *node)
{
  SurdPatch *patch = surd_core_offer (check, problem, node, _ ("Put the style into the text"));

  /* Letters that come from an entity of the document's own are out of reach. */
  if (patch != NULL && !convert (check, patch, node, inherits_variant (node)))
    g_ptr_array_remove_index (problem->fixes, problem->fixes->len - 1);
}

/* Whether a browser draws a token in @node otherwise than the variant of @node asks. */
static gboolean
is_lost (const SurdNode *node)
{
  if (is_token (node))
    {
      Plan plan = make_plan (node);

      return changes_look (node, &plan);
    }

  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    if (!has_variant_attribute (node->children[i]) && is_lost (node->children[i]))
      return TRUE;

  return FALSE;
}

void
surd_core_check_variant (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  int variant = surd_parse_keyword (attribute->value, surd_variant_names);

  if (variant < 0 || (variant == SURD_VARIANT_NORMAL && is_token (node)) || !is_lost (node))
    return;

  surd_core_offer_variant (
      check,
      surd_core_flag_attribute (
          check, node, attribute,
          is_token (node)
              ? _ ("MathML Core has no mathvariant but “normal”, so in a browser this loses the "
                   "variant “%s”.")
              : _ ("Browsers do not pass mathvariant down, so the tokens within lose the variant "
                   "“%s”."),
          surd_variant_names[variant]),
      node);
}
