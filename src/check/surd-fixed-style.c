/* fixed-style: colours, sizes and fonts that keep a formula from following its page. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "check/surd-words.h"
#include "document/surd-markup.h"
#include "style/surd-color.h"
#include "style/surd-declarations.h"
#include "style/surd-values.h"
#include "vocabulary/surd-schema.h"

static gboolean
is_shade (const char *text, float shade)
{
  SurdColor color;

  return surd_color_parse (text, &color) && color.alpha == 1 && color.red == shade &&
         color.green == shade && color.blue == shade;
}

static gboolean
is_absolute_size (const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_ascii_strdown (text, -1));
  double number;
  const char *unit = surd_scan_number (trimmed, &number);

  return unit != NULL && surd_words_contain ("pt px pc in cm mm", unit);
}

/* Why the attribute or CSS property keeps a formula from following its page, or NULL. */
static const char *
find_objection (const char *name, const char *value, gboolean is_on_whole)
{
  if (surd_words_contain ("mathcolor color", name) && is_shade (value, 0))
    return _ ("This fixes the colour as black, which cannot be seen on a dark page.");
  if (!is_on_whole)
    return NULL;

  if (surd_words_contain ("mathbackground background background-color", name) &&
      is_shade (value, 1))
    return _ ("This fixes the background as white, which makes a patch on a dark page.");
  if (surd_words_contain ("mathsize fontsize font-size", name) && is_absolute_size (value))
    return _ (
        "This fixes the formula’s size, so it does not follow the size of the text round it.");
  if (surd_words_contain ("fontfamily font-family", name) && strcasestr (value, "math") == NULL)
    return _ ("This replaces the math font, and without one brackets and radicals do not stretch.");

  return NULL;
}

static void
check_declarations (SurdCheck *check,
                    const SurdNode *node,
                    const SurdNodeAttribute *style,
                    gboolean is_on_whole)
{
  g_auto (SurdDeclarations) declarations = { NULL };
  g_autoptr (SurdPatch) removals = surd_patch_new ();
  g_autofree char *kept = NULL;
  const char *message = NULL;
  SurdProblem *problem;

  surd_declarations_init (&declarations, style->value);
  for (guint i = 0; i < declarations.list->len; i++)
    {
      const SurdDeclaration *declaration = &g_array_index (declarations.list, SurdDeclaration, i);
      const char *objection =
          find_objection (declaration->property, declaration->value, is_on_whole);

      if (objection == NULL)
        continue;
      message = objection;
      surd_patch_replace (removals, declaration->range, "");
    }
  if (message == NULL)
    return;

  problem = surd_flag (check, SURD_CODE_FIXED_STYLE,
                       surd_markup_get_attribute_range (check->text, node, style), "%s", message);
  if (problem == NULL)
    return;

  /* What is left ends in a semicolon only if the whole did. */
  kept = surd_patch_apply (removals, style->value, (SurdRange){ 0, strlen (style->value) });
  if (g_str_has_suffix (kept, ";") && !g_str_has_suffix (style->value, ";"))
    kept[strlen (kept) - 1] = '\0';

  if (*g_strstrip (kept) == '\0')
    surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, style);
  else
    surd_patch_set_attribute (
        surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Remove it from the style")),
        check->text, node, style->name, kept);
}

/* Within another colour, or on a background of its own, black is a choice. */
static gboolean
is_in_color (const SurdNode *node)
{
  for (const SurdNode *round = node; round != NULL; round = round->parent)
    for (guint i = 0; i < round->n_attributes; i++)
      {
        const SurdNodeAttribute *attribute = &round->attributes[i];

        if (surd_words_contain ("mathcolor color mathbackground background", attribute->name) &&
            !is_shade (attribute->value, 0) && !is_shade (attribute->value, 1))
          return TRUE;
      }

  return FALSE;
}

static void
check_style_of (SurdCheck *check, const SurdNode *node, gboolean is_on_whole)
{
  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      const char *objection = find_objection (attribute->name, attribute->value, is_on_whole);
      SurdProblem *problem = NULL;

      if (attribute->attribute == SURD_ATTRIBUTE_STYLE && !is_in_color (node))
        check_declarations (check, node, attribute, is_on_whole);
      else if (objection != NULL && (is_on_whole || !is_in_color (node)))
        problem = surd_flag (check, SURD_CODE_FIXED_STYLE,
                             surd_markup_get_attribute_range (check->text, node, attribute), "%s",
                             objection);

      if (problem != NULL)
        surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, attribute);
    }
}

void
surd_check_fixed_style (SurdCheck *check, const SurdNode *node)
{
  if (node->element == SURD_ELEMENT_MATH)
    check_style_of (check, node, TRUE);
  else if (node->parent->element != SURD_ELEMENT_MATH)
    check_style_of (check, node, FALSE);

  /* Whether a child is all of the formula depends on its siblings. */
  for (guint i = 0; node->element == SURD_ELEMENT_MATH && i < node->n_children; i++)
    check_style_of (check, node->children[i],
                    node->n_children == 1 && surd_is_row (node->children[i]));
}
