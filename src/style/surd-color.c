#include "style/surd-color.h"

#include <math.h>
#include <pango/pango.h>
#include <string.h>

#include "style/surd-values.h"

static float
unit_interval (double value)
{
  return (float) CLAMP (value, 0, 1);
}

/* CSS Color 4, "Converting HSL colors to sRGB". */
static float
hsl_channel (double hue, double saturation, double lightness, int offset)
{
  double k = fmod (offset + fmod (fmod (hue, 360) + 360, 360) / 30, 12);
  double chroma = saturation * fmin (lightness, 1 - lightness);

  return unit_interval (lightness - chroma * fmax (-1, fmin (fmin (k - 3, 9 - k), 1)));
}

/* rgb(), rgba(), hsl() and hsla(), with or without commas. */
static gboolean
parse_function (const char *text, SurdColor *color)
{
  gboolean is_hsl = g_str_has_prefix (text, "hsl");
  const char *p = text + strlen ("rgb");
  double values[4] = { 0, 0, 0, 1 };
  guint n = 0;

  p += *p == 'a';
  if (*p++ != '(')
    return FALSE;

  for (; n < G_N_ELEMENTS (values) && *p != ')'; n++)
    {
      p = surd_scan_number (p, &values[n]);
      if (p == NULL)
        return FALSE;

      if (*p == '%' || (is_hsl && (n == 1 || n == 2)))
        values[n] /= 100;
      else if (!is_hsl && n < 3)
        values[n] /= 255;
      p += g_str_has_prefix (p, "deg") ? strlen ("deg") : *p == '%';
      p += strspn (p, " \t\n,/");
    }
  if (n < 3 || !g_str_equal (p, ")"))
    return FALSE;

  *color = (SurdColor){ unit_interval (values[0]), unit_interval (values[1]),
                        unit_interval (values[2]), unit_interval (values[3]) };
  if (is_hsl)
    {
      double saturation = CLAMP (values[1], 0, 1);
      double lightness = CLAMP (values[2], 0, 1);

      color->red = hsl_channel (values[0], saturation, lightness, 0);
      color->green = hsl_channel (values[0], saturation, lightness, 8);
      color->blue = hsl_channel (values[0], saturation, lightness, 4);
    }

  return TRUE;
}

gboolean
surd_color_parse (const char *text, SurdColor *color)
{
  g_autofree char *value = g_strstrip (g_ascii_strdown (text != NULL ? text : "", -1));
  PangoColor parsed;
  guint16 alpha;

  if (g_str_has_prefix (value, "rgb") || g_str_has_prefix (value, "hsl"))
    return parse_function (value, color);

  if (g_str_equal (value, "transparent"))
    {
      *color = (SurdColor){ 0 };
      return TRUE;
    }

  /* Pango knows CSS's names, but also X11's numbered and spaced ones and its longer hex forms. */
  if (value[0] == '#' ? strlen (value) > strlen ("#rrggbbaa")
                      : strpbrk (value, " 0123456789") != NULL)
    return FALSE;
  if (!pango_color_parse_with_alpha (&parsed, &alpha, value))
    return FALSE;

  *color = (SurdColor){ (float) parsed.red / G_MAXUINT16, (float) parsed.green / G_MAXUINT16,
                        (float) parsed.blue / G_MAXUINT16, (float) alpha / G_MAXUINT16 };

  return TRUE;
}

gboolean
surd_color_is_light (SurdColor color)
{
  return 0.299F * color.red + 0.587F * color.green + 0.114F * color.blue > 0.5F;
}
