/* The attributes of MathML 1 and 2 that MathML 3 deprecates. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-core.h"

static SurdProblem *
flag (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *old, const char *successor)
{
  return surd_flag (check, SURD_CODE_DEPRECATED,
                    surd_markup_get_attribute_range (check->text, node, old),
                    _ ("%1$s is deprecated, and browsers draw the formula as if it were not there. "
                       "Use %2$s."),
                    old->name, successor);
}

/* The successor outranks it, so where both stand it is only removed. */
static void
replace (SurdCheck *check,
         const SurdNode *node,
         const SurdNodeAttribute *old,
         SurdAttribute successor,
         const char *value)
{
  const char *name = surd_attribute_get_name (successor);
  gboolean is_outranked = surd_node_get_attribute (node, successor) != NULL;
  g_autofree char *title = is_outranked ? g_strdup (_ ("Remove it"))
                                        : g_strdup_printf (_ ("Write %1$s=\"%2$s\""), name, value);
  SurdPatch *patch = surd_core_offer (check, flag (check, node, old, name), node, title);

  if (patch == NULL)
    return;

  if (is_outranked)
    {
      surd_patch_remove_attribute (patch, check->text, node, old);
      return;
    }

  surd_patch_replace (patch, surd_markup_locate (check->text, node, old).name, name);
  if (!g_str_equal (value, old->value))
    surd_patch_set_attribute (patch, check->text, node, old->name, value);
}

/* A name may begin with a digit or hold a semicolon, so all but the plainest are quoted. */
static void
append_family (GString *css, const char *name)
{
  gboolean is_plain = g_ascii_isalpha (*name);

  for (const char *p = name; *p != '\0'; p++)
    is_plain &= g_ascii_isalpha (*p) || *p == ' ' || *p == '-';

  g_string_append (css, is_plain ? "" : "'");
  for (const char *p = name; *p != '\0'; p++)
    if (strchr ("'\"\\\n", *p) == NULL)
      g_string_append_c (css, *p);
  g_string_append (css, is_plain ? "" : "'");
}

static void
check_family (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *old)
{
  g_auto (GStrv) names = g_strsplit (old->value, ",", -1);
  g_autoptr (GString) css = g_string_new (NULL);
  SurdPatch *patch =
      surd_core_offer (check, flag (check, node, old, "font-family"), node, _ ("Say it in CSS"));

  if (patch == NULL)
    return;

  for (char **name = names; *name != NULL; name++)
    {
      g_string_append (css, name == names ? "font-family: " : ", ");
      append_family (css, g_strstrip (*name));
    }

  surd_patch_remove_attribute (patch, check->text, node, old);
  if (surd_node_get_attribute (node, SURD_ATTRIBUTE_MATHVARIANT) == NULL)
    surd_core_add_css (check, patch, node, css->str);
}

/* These draw nothing, but other programs may read them. */
static void
check_unused (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *old)
{
  SurdProblem *problem = surd_flag (
      check, SURD_CODE_DEPRECATED, surd_markup_get_attribute_range (check->text, node, old),
      _ ("%s is deprecated, and has no effect on what the reader sees."), old->name);

  if (problem != NULL && surd_markup_is_complete (check->text, node))
    surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, old);
}

static void
check_font_attribute (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *old)
{
  g_autofree char *size = NULL;

  switch (old->attribute)
    {
    case SURD_ATTRIBUTE_COLOR:
      replace (check, node, old, SURD_ATTRIBUTE_MATHCOLOR, old->value);
      break;

    case SURD_ATTRIBUTE_BACKGROUND:
      replace (check, node, old, SURD_ATTRIBUTE_MATHBACKGROUND, old->value);
      break;

    case SURD_ATTRIBUTE_FONTSIZE:
      size = surd_core_translate_size (old->value);
      replace (check, node, old, SURD_ATTRIBUTE_MATHSIZE, size != NULL ? size : old->value);
      break;

    case SURD_ATTRIBUTE_FONTFAMILY:
      check_family (check, node, old);
      break;

    case SURD_ATTRIBUTE_FONTWEIGHT:
    case SURD_ATTRIBUTE_FONTSTYLE:
      surd_core_offer_variant (
          check,
          flag (check, node, old,
                old->attribute == SURD_ATTRIBUTE_FONTWEIGHT ? "font-weight" : "font-style"),
          node);
      break;

    default:
      break;
    }
}

void
surd_check_deprecated (SurdCheck *check, const SurdNode *node)
{
  gboolean is_math = node->element == SURD_ELEMENT_MATH;
  gboolean is_style = is_math || node->element == SURD_ELEMENT_MSTYLE;
  gboolean has_font =
      is_style || node->element == SURD_ELEMENT_MSPACE ||
      (surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN) && surd_holds_mathml (node));
  double ems;

  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *old = &node->attributes[i];

      if (is_math && old->attribute == SURD_ATTRIBUTE_MODE)
        replace (check, node, old, SURD_ATTRIBUTE_DISPLAY,
                 surd_value_is (old->value, "display") ? "block" : "inline");
      else if (g_str_equal (old->name, "other") || (is_math && g_str_equal (old->name, "macros")) ||
               (is_style && surd_parse_named_space (old->name, &ems)))
        check_unused (check, node, old);
      else if (has_font)
        check_font_attribute (check, node, old);
    }
}
