#include "style/surd-decoration.h"

#include <math.h>
#include <string.h>

#include "style/surd-values.h"

#define MEDIUM_BORDER 3

/* Sets one side from one value. Returns whether the value is valid. */
typedef gboolean (*SideSetter) (SurdDecoration *decoration,
                                SurdSide side,
                                const char *value,
                                const SurdStyle *style);

SurdDecoration *
surd_decoration_new (void)
{
  SurdDecoration *decoration = g_rc_box_new (SurdDecoration);

  *decoration = (SurdDecoration){ .width = (double) NAN, .height = (double) NAN };

  return decoration;
}

static gboolean
parse_size (const char *value, const SurdStyle *style, double *size)
{
  double pixels;

  if (!surd_parse_pixels (value, style, &pixels) || pixels < 0)
    return FALSE;

  *size = pixels;

  return TRUE;
}

static gboolean
parse_text_color (const char *value, SurdColor *color, gboolean *has_color)
{
  if (surd_value_is (value, "currentcolor") || surd_value_is (value, "inherit"))
    *has_color = FALSE;
  else if (surd_color_parse (value, color))
    *has_color = TRUE;
  else
    return FALSE;

  return TRUE;
}

static gboolean
set_margin (SurdDecoration *decoration, SurdSide side, const char *value, const SurdStyle *style)
{
  return surd_parse_pixels (surd_value_is (value, "auto") ? "0" : value, style,
                            &decoration->margin[side]);
}

static gboolean
set_padding (SurdDecoration *decoration, SurdSide side, const char *value, const SurdStyle *style)
{
  return parse_size (value, style, &decoration->padding[side]);
}

static gboolean
set_border_width (SurdDecoration *decoration,
                  SurdSide side,
                  const char *value,
                  const SurdStyle *style)
{
  int keyword =
      surd_parse_keyword (value, (const char *const[]){ "thin", "medium", "thick", NULL });

  if (keyword >= 0)
    decoration->border[side].width = MEDIUM_BORDER + 2 * (keyword - 1);

  return keyword >= 0 || parse_size (value, style, &decoration->border[side].width);
}

static gboolean
set_border_style (SurdDecoration *decoration,
                  SurdSide side,
                  const char *value,
                  const SurdStyle *style)
{
  static const char *const keywords[] = { "none",   "solid", "dashed", "dotted", "double",
                                          "groove", "ridge", "inset",  "outset", NULL };
  int keyword =
      surd_value_is (value, "hidden") ? SURD_LINE_NONE : surd_parse_keyword (value, keywords);

  if (keyword >= 0)
    decoration->border[side].style = keyword > SURD_LINE_DOUBLE ? SURD_LINE_SOLID : keyword;

  return keyword >= 0;
}

static gboolean
set_border_color (SurdDecoration *decoration,
                  SurdSide side,
                  const char *value,
                  const SurdStyle *style)
{
  return parse_text_color (value, &decoration->border[side].color,
                           &decoration->border[side].has_color);
}

/* A width, a style and a colour in any order. */
static gboolean
set_border (SurdDecoration *decoration, SurdSide side, const char *value, const SurdStyle *style)
{
  g_auto (GStrv) parts = surd_split_value (value);

  decoration->border[side] = (SurdBorder){ .width = MEDIUM_BORDER };
  for (guint i = 0; parts[i] != NULL; i++)
    if (!set_border_width (decoration, side, parts[i], style) &&
        !set_border_style (decoration, side, parts[i], style) &&
        !set_border_color (decoration, side, parts[i], style))
      return FALSE;

  return parts[0] != NULL;
}

/* A property's name is a prefix, a name for some sides, and a suffix. */
static const struct
{
  const char *prefix;
  const char *suffix;
  SideSetter set;
} sided_properties[] = {
  { "margin", "", set_margin },
  { "padding", "", set_padding },
  { "border", "-width", set_border_width },
  { "border", "-style", set_border_style },
  { "border", "-color", set_border_color },
  { "border", "", set_border },
};

static const struct
{
  const char *name;
  guint n_sides;
  SurdSide sides[SURD_N_SIDES];
  gboolean follows_direction;
} side_names[] = {
  { "", 4, { SURD_TOP, SURD_RIGHT, SURD_BOTTOM, SURD_LEFT } },
  { "-top", 1, { SURD_TOP } },
  { "-right", 1, { SURD_RIGHT } },
  { "-bottom", 1, { SURD_BOTTOM } },
  { "-left", 1, { SURD_LEFT } },
  { "-block", 2, { SURD_TOP, SURD_BOTTOM } },
  { "-block-start", 1, { SURD_TOP } },
  { "-block-end", 1, { SURD_BOTTOM } },
  { "-inline", 2, { SURD_LEFT, SURD_RIGHT }, TRUE },
  { "-inline-start", 1, { SURD_LEFT }, TRUE },
  { "-inline-end", 1, { SURD_RIGHT }, TRUE },
};

static void
set_sides (SurdDecoration *decoration,
           guint name,
           SideSetter set,
           const char *value,
           const SurdStyle *style)
{
  g_auto (GStrv) parts =
      set == set_border ? g_strdupv ((char *[]){ (char *) value, NULL }) : surd_split_value (value);
  guint n_parts = g_strv_length (parts);
  SurdDecoration changed = *decoration;

  if (n_parts == 0 || n_parts > side_names[name].n_sides)
    return;

  for (guint i = 0; i < side_names[name].n_sides; i++)
    {
      SurdSide side = side_names[name].sides[i];
      guint part = i < n_parts ? i : i % 2 % n_parts; /* a side left out is as the opposite one */

      if (side_names[name].follows_direction && style->rtl)
        side = side == SURD_LEFT ? SURD_RIGHT : SURD_LEFT;
      if (!set (&changed, side, parts[part], style))
        return;
    }

  *decoration = changed;
}

static void
apply_sided (SurdDecoration *decoration, const SurdDeclaration *declaration, const SurdStyle *style)
{
  for (guint i = 0; i < G_N_ELEMENTS (sided_properties); i++)
    {
      const char *rest;

      if (!g_str_has_prefix (declaration->property, sided_properties[i].prefix))
        continue;

      rest = declaration->property + strlen (sided_properties[i].prefix);
      for (guint name = 0; name < G_N_ELEMENTS (side_names); name++)
        if (g_str_has_prefix (rest, side_names[name].name) &&
            g_str_equal (rest + strlen (side_names[name].name), sided_properties[i].suffix))
          set_sides (decoration, name, sided_properties[i].set, declaration->value, style);
    }
}

static void
set_color (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  parse_text_color (value, &decoration->color, &decoration->has_color);
}

/* Of all that the shorthand can hold, the colour alone is drawn. */
static void
set_background (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  g_auto (GStrv) parts = surd_split_value (value);

  for (guint i = 0; parts[i] != NULL; i++)
    surd_color_parse (surd_value_is (parts[i], "none") ? "transparent" : parts[i],
                      &decoration->background);
}

static void
set_dimension (double *dimension, const char *value, const SurdStyle *style)
{
  if (surd_value_is (value, "auto"))
    *dimension = (double) NAN;
  else
    parse_size (value, style, dimension);
}

static void
set_width (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  set_dimension (&decoration->width, value, style);
}

static void
set_height (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  set_dimension (&decoration->height, value, style);
}

static void
set_border_spacing (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  double spacing;

  decoration->has_no_border_spacing = parse_size (value, style, &spacing) && spacing == 0;
}

static void
set_display (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  decoration->display_none = surd_value_is (value, "none");
}

static void
set_visibility (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  int keyword = surd_parse_keyword (
      value, (const char *const[]){ "inherit", "visible", "hidden", "collapse", NULL });

  if (keyword >= 0)
    decoration->visibility = MIN (keyword, SURD_VISIBILITY_HIDDEN);
}

static void
set_text_align (SurdDecoration *decoration, const char *value, const SurdStyle *style)
{
  const char *const keywords[] = { "center",
                                   "left",
                                   "right",
                                   "-webkit-center",
                                   "-webkit-left",
                                   "-webkit-right",
                                   "-moz-center",
                                   "-moz-left",
                                   "-moz-right",
                                   "center",
                                   style->rtl ? "end" : "start",
                                   style->rtl ? "start" : "end",
                                   NULL };
  int keyword = surd_parse_keyword (value, keywords);

  if (keyword >= 0)
    {
      decoration->text_align = keyword % (SURD_ALIGN_RIGHT + 1);
      decoration->has_text_align = TRUE;
    }
}

static const struct
{
  const char *name;
  void (*set) (SurdDecoration *decoration, const char *value, const SurdStyle *style);
} plain_properties[] = {
  { "background", set_background },
  { "background-color", set_background },
  { "border-spacing", set_border_spacing },
  { "color", set_color },
  { "display", set_display },
  { "height", set_height },
  { "text-align", set_text_align },
  { "visibility", set_visibility },
  { "width", set_width },
};

void
surd_decoration_apply (SurdDecoration *decoration,
                       const SurdDeclarations *declarations,
                       const SurdStyle *style)
{
  for (SurdSide side = 0; side < SURD_N_SIDES; side++)
    if (decoration->border[side].style == SURD_LINE_NONE)
      decoration->border[side].width = MEDIUM_BORDER;

  for (guint i = 0; i < declarations->list->len; i++)
    {
      const SurdDeclaration *declaration = &g_array_index (declarations->list, SurdDeclaration, i);

      apply_sided (decoration, declaration, style);
      for (guint p = 0; p < G_N_ELEMENTS (plain_properties); p++)
        if (g_str_equal (declaration->property, plain_properties[p].name))
          plain_properties[p].set (decoration, declaration->value, style);
    }

  for (SurdSide side = 0; side < SURD_N_SIDES; side++)
    if (decoration->border[side].style == SURD_LINE_NONE)
      decoration->border[side].width = 0;
}
