/* Lengths that MathML 3 has and CSS has not: named, without a unit, negative or relative. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-core.h"

static const char *const units[] = { "%",  "em", "ex", "px",  "pt", "pc", "in",
                                     "cm", "mm", "ch", "rem", "q",  NULL };

gboolean
surd_core_parse_length (const char *text, SurdWrittenLength *length)
{
  double number;
  const char *rest = text != NULL ? surd_scan_number (text, &number) : NULL;
  int unit;

  if (rest == NULL)
    {
      if (!surd_parse_named_space (text, &number))
        return FALSE;
      *length = (SurdWrittenLength){ number, "em" };
      return TRUE;
    }

  unit = surd_parse_keyword (rest + (*rest == '.'), units);
  if (unit >= 0)
    *length = (SurdWrittenLength){ number, units[unit], *rest == '%' || g_ascii_isalpha (*rest) };
  else if (surd_value_is (rest + (*rest == '.'), ""))
    *length = (SurdWrittenLength){ number * 100, number == 0 ? "em" : "%", number == 0 };
  else
    return FALSE;

  return TRUE;
}

char *
surd_core_format_length (SurdWrittenLength length)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  char *end;

  g_ascii_formatd (digits, sizeof digits, "%.4f",
                   CLAMP (length.number, -SURD_MAX_LENGTH, SURD_MAX_LENGTH));
  for (end = digits + strlen (digits); end[-1] == '0';)
    end--;
  end[end[-1] == '.' ? -1 : 0] = '\0';

  return length.number == 0 ? g_strdup ("0") : g_strconcat (digits, length.unit, NULL);
}

/* @names are three keywords, of which the second is the default and the others are @step from it.
 */
static gboolean
parse_scale (const char *value, const char *const *names, double step, SurdWrittenLength *length)
{
  int keyword = surd_parse_keyword (value, names);

  if (keyword < 0)
    return surd_core_parse_length (value, length);

  *length = (SurdWrittenLength){ keyword == 0 ? 100 / step : keyword == 1 ? 100 : 100 * step, "%" };

  return TRUE;
}

static gboolean
parse_value (SurdAttribute attribute, const char *value, SurdWrittenLength *length)
{
  if (attribute == SURD_ATTRIBUTE_MATHSIZE)
    return parse_scale (value, SURD_WORDS ("small", "normal", "big"), SURD_NAMED_SIZE_STEP, length);
  if (attribute == SURD_ATTRIBUTE_LINETHICKNESS)
    return parse_scale (value, SURD_WORDS ("thin", "medium", "thick"), 2, length);

  return surd_core_parse_length (value, length);
}

char *
surd_core_translate_size (const char *value)
{
  SurdWrittenLength length;

  if (!parse_value (SURD_ATTRIBUTE_MATHSIZE, value, &length))
    return NULL;

  return length.is_css ? g_strdup (value) : surd_core_format_length (length);
}

static void
add_length (GString *css, const char *property, SurdWrittenLength length)
{
  g_autofree char *value = surd_core_format_length (length);

  surd_css_add (css, "%s: %s", property, value);
}

static void
check_negative (SurdCheck *check,
                const SurdNode *node,
                const SurdNodeAttribute *attribute,
                SurdWrittenLength length)
{
  g_autoptr (GString) css = g_string_new (NULL);
  SurdProblem *problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("Browsers take a negative %s for zero, so the neighbours are not drawn closer together."),
      attribute->name);
  SurdPatch *patch = surd_core_offer (check, problem, node, _ ("Use a negative margin"));

  if (patch == NULL)
    return;

  surd_patch_set_attribute (patch, check->text, node, attribute->name, "0");
  add_length (css,
              attribute->attribute == SURD_ATTRIBUTE_RSPACE ? "margin-inline-end"
                                                            : "margin-inline-start",
              length);
  surd_core_add_css (check, patch, node, css->str);
}

static gboolean
may_shrink (const SurdNode *node)
{
  SurdElement parent = node->parent->element;

  return parent == SURD_ELEMENT_MFRAC ||
         ((parent == SURD_ELEMENT_MROOT || surd_element_is (parent, SURD_ELEMENT_IS_SCRIPTED)) &&
          node != node->parent->children[0] && node->element != SURD_ELEMENT_MPRESCRIPTS);
}

void
surd_core_check_length (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  SurdAttribute kind = attribute->attribute;
  g_autofree char *value = NULL;
  g_autofree char *title = NULL;
  SurdWrittenLength length;
  SurdProblem *problem;
  SurdPatch *patch;

  /* A space has no size for a relative length to be of, and 100% is what a browser falls back to.
   */
  if (!parse_value (kind, attribute->value, &length) ||
      (surd_core_is_relative (length) &&
       ((node->element == SURD_ELEMENT_MSPACE && kind != SURD_ATTRIBUTE_MATHSIZE) ||
        (length.number == 100 && kind != SURD_ATTRIBUTE_MAXSIZE))))
    return;

  if (length.number < 0 && !surd_core_is_relative (length) &&
      (kind == SURD_ATTRIBUTE_WIDTH || kind == SURD_ATTRIBUTE_LSPACE ||
       kind == SURD_ATTRIBUTE_RSPACE))
    {
      check_negative (check, node, attribute, length);
      return;
    }
  if (length.is_css)
    return;

  value = surd_core_format_length (length);
  title = g_strdup_printf (_ ("Write “%s”"), value);
  problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("“%1$s” is not a length in CSS, so browsers draw this as if it had no %2$s."),
      attribute->value, attribute->name);
  if ((patch = surd_core_offer (check, problem, node, title)) == NULL)
    return;

  surd_patch_set_attribute (patch, check->text, node, attribute->name, value);

  /* In Core a size takes the place of a script's shrinking, so a row has to do that first. */
  if (kind == SURD_ATTRIBUTE_MATHSIZE && may_shrink (node))
    surd_patch_wrap (patch, node, surd_node_get_range (node), "mrow");
}

/* A value of an `mpadded`: MathML 3, 3.3.6.2. */
typedef struct
{
  int sign; /* 0 where there is none */
  SurdWrittenLength size;
  SurdAttribute whole; /* the dimension of the content that a relative size is of */
} Padding;

static gboolean
parse_padding (const SurdNodeAttribute *attribute, Padding *padding)
{
  static const SurdAttribute dimensions[] = { SURD_ATTRIBUTE_WIDTH, SURD_ATTRIBUTE_HEIGHT,
                                              SURD_ATTRIBUTE_DEPTH };
  const char *text = attribute->value + strspn (attribute->value, SURD_WHITE_SPACE);
  double number = 1;
  const char *unit;
  int dimension;

  *padding = (Padding){ (*text == '+') - (*text == '-'), .whole = attribute->attribute };
  text += padding->sign != 0;
  unit = surd_scan_number (text, &number);
  unit = unit != NULL ? unit + strspn (unit, " ") : text;
  dimension = surd_parse_keyword (unit + (*unit == '%'), SURD_WORDS ("width", "height", "depth"));

  if (dimension >= 0)
    {
      padding->size = (SurdWrittenLength){ *unit == '%' ? number : number * 100, "%" };
      padding->whole = dimensions[dimension];
    }
  else if (surd_parse_named_space (unit, &padding->size.number))
    padding->size = (SurdWrittenLength){ number * padding->size.number, "em" };
  else
    return surd_core_parse_length (text, &padding->size);

  return TRUE;
}

static gboolean
is_offset (SurdAttribute attribute)
{
  return attribute == SURD_ATTRIBUTE_LSPACE || attribute == SURD_ATTRIBUTE_VOFFSET;
}

static SurdWrittenLength
get_signed (const Padding *padding)
{
  return (SurdWrittenLength){ padding->size.number * (padding->sign < 0 ? -1 : 1),
                              padding->size.unit };
}

/* How to say the same in Core. */
typedef struct
{
  char *value; /* NULL to remove the attribute */
  GString *css;
  GString *content_attributes;
} Rewrite;

/* CSS can move a box by a part of its own width, but cannot size one by its content. */
static gboolean
rewrite_relative (const SurdNode *node,
                  SurdAttribute kind,
                  const Padding *padding,
                  Rewrite *rewrite)
{
  SurdWrittenLength size = get_signed (padding);
  double total = size.number + (padding->sign != 0 ? 100 : 0);

  if (kind == SURD_ATTRIBUTE_LSPACE && padding->whole == SURD_ATTRIBUTE_WIDTH)
    {
      g_autofree char *shift = NULL;

      size.number *= surd_core_is_rtl (node) ? -1 : 1;
      shift = surd_core_format_length (size);
      g_string_printf (rewrite->content_attributes, " style=\"transform: translateX(%s)\"", shift);
      return TRUE;
    }
  if (padding->whole != kind)
    return FALSE;
  if (total <= 0 && !is_offset (kind))
    rewrite->value = g_strdup ("0");

  return is_offset (kind) || total <= 0 || total == 100;
}

static gboolean
rewrite_padding (const SurdNode *node, SurdAttribute kind, const Padding *padding, Rewrite *rewrite)
{
  SurdWrittenLength size = get_signed (padding);
  gboolean grows = size.number > 0;

  if (size.number == 0)
    rewrite->value = padding->sign == 0 ? g_strdup ("0") : NULL;
  else if (surd_core_is_relative (size))
    return rewrite_relative (node, kind, padding, rewrite);
  else if (kind == SURD_ATTRIBUTE_LSPACE && !grows)
    {
      /* The two cancel in the width, and leave the margins of the element itself free. */
      g_autofree char *before = surd_core_format_length (size);
      g_autofree char *after = surd_core_format_length (padding->size);

      g_string_printf (rewrite->content_attributes, " style=\"margin-inline: %s %s\"", before,
                       after);
    }
  else if (padding->sign == 0 || is_offset (kind))
    rewrite->value = surd_core_format_length (size);
  else if (kind == SURD_ATTRIBUTE_WIDTH)
    add_length (rewrite->css, grows ? "padding-inline-end" : "margin-inline-end", size);
  else if (kind == SURD_ATTRIBUTE_HEIGHT)
    add_length (rewrite->css, grows ? "padding-top" : "margin-top", size);
  else
    add_length (rewrite->css, grows ? "padding-bottom" : "margin-bottom", size);

  return TRUE;
}

static gboolean
is_as_in_core (SurdAttribute kind, const Padding *padding)
{
  if (!padding->size.is_css || surd_core_is_relative (padding->size))
    return FALSE;

  return padding->sign == 0 || kind == SURD_ATTRIBUTE_VOFFSET ||
         (kind == SURD_ATTRIBUTE_LSPACE && padding->sign > 0);
}

void
surd_core_check_padding (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  g_autoptr (GString) css = g_string_new (NULL);
  g_autoptr (GString) content_attributes = g_string_new (NULL);
  Rewrite rewrite = { NULL, css, content_attributes };
  SurdProblem *problem;
  SurdPatch *patch;
  Padding padding;

  if (!parse_padding (attribute, &padding) || is_as_in_core (attribute->attribute, &padding))
    return;

  problem = surd_core_flag_attribute (
      check, node, attribute,
      padding.sign != 0 && !is_offset (attribute->attribute)
          ? _ ("Browsers do not take %1$s=\"%2$s\" as a change to the size of the content, so the "
               "box has the wrong size and may overlap its neighbours.")
          : _ ("MathML Core has no such value as %1$s=\"%2$s\", so browsers leave the content as "
               "it is."),
      attribute->name, attribute->value);
  if (problem != NULL && rewrite_padding (node, attribute->attribute, &padding, &rewrite) &&
      (patch = surd_core_offer (check, problem, node, _ ("Say it in CSS lengths"))) != NULL)
    {
      if (rewrite.value != NULL)
        surd_patch_set_attribute (patch, check->text, node, attribute->name, rewrite.value);
      else
        surd_patch_remove_attribute (patch, check->text, node, attribute);
      surd_core_add_css (check, patch, node, css->str);
      if (content_attributes->len > 0 && node->n_children > 0)
        surd_patch_wrap_with (patch, node, surd_markup_get_run (node, 0, node->n_children), "mrow",
                              content_attributes->str);
    }

  g_free (rewrite.value);
}
