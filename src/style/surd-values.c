#include "style/surd-values.h"

#include <math.h>
#include <string.h>

#include "vocabulary/surd-unicode.h"

#define MAX_INTEGER 1000000

static const struct
{
  const char *name;
  double pixels;
} absolute_units[] = {
  { "px", 1 },         { "pt", 96 / 72.0 }, { "pc", 16 },  { "in", 96 }, { "cm", 96 / 2.54 },
  { "mm", 96 / 25.4 }, { "q", 96 / 101.6 }, { "rem", 16 }, /* a browser's default */
};

static const char *
skip_space (const char *text)
{
  while (g_ascii_isspace (*text))
    text++;

  return text;
}

static const char *
skip_digits (const char *text)
{
  while (g_ascii_isdigit (*text))
    text++;

  return text;
}

static const char *
skip_sign (const char *text)
{
  return text + (*text == '+' || *text == '-');
}

gboolean
surd_value_is (const char *text, const char *keyword)
{
  gsize length = strlen (keyword);

  if (text == NULL)
    return FALSE;

  text = skip_space (text);

  return g_ascii_strncasecmp (text, keyword, length) == 0 && *skip_space (text + length) == '\0';
}

int
surd_parse_keyword (const char *text, const char *const *keywords)
{
  for (int i = 0; text != NULL && keywords[i] != NULL; i++)
    if (surd_value_is (text, keywords[i]))
      return i;

  return -1;
}

gboolean
surd_parse_boolean (const char *text, gboolean *value)
{
  int index = surd_parse_keyword (text, (const char *const[]){ "false", "true", NULL });

  if (index >= 0)
    *value = index;

  return index >= 0;
}

gboolean
surd_parse_integer (const char *text, int *value)
{
  const char *digits = text != NULL ? skip_sign (skip_space (text)) : "";
  gint64 number;

  if (!g_ascii_isdigit (*digits) || *skip_space (skip_digits (digits)) != '\0')
    return FALSE;

  number = g_ascii_strtoll (text, NULL, 10);
  *value = (int) CLAMP (number, -MAX_INTEGER, MAX_INTEGER);

  return TRUE;
}

int
surd_parse_row_alignment (const char *text, const char *const *keywords, int *row)
{
  g_autofree char *word = NULL;
  int keyword;

  if (text == NULL)
    return -1;

  text = skip_space (text);
  word = g_strndup (text, strcspn (text, SURD_WHITE_SPACE "-0123456789"));
  keyword = surd_parse_keyword (word, keywords);
  if (keyword >= 0)
    surd_parse_integer (text + strlen (word), row);

  return keyword;
}

const char *
surd_scan_number (const char *text, double *value)
{
  const char *start = skip_space (text);
  const char *digits = skip_sign (start);
  const char *end = skip_digits (digits);
  char number[G_ASCII_DTOSTR_BUF_SIZE * 8];

  if (end[0] == '.' && g_ascii_isdigit (end[1]))
    end = skip_digits (end + 1);
  if (end == digits)
    return NULL;
  if (g_ascii_tolower (*end) == 'e' && g_ascii_isdigit (*skip_sign (end + 1)))
    end = skip_digits (skip_sign (end + 1));

  /* A copy, because strtod() would read on into "0x1". */
  g_strlcpy (number, start, MIN ((gsize) (end - start) + 1, sizeof number));
  *value = g_ascii_strtod (number, NULL);
  *value = CLAMP (*value, -(double) G_MAXFLOAT, (double) G_MAXFLOAT);

  return end;
}

/* NAN if there is no such unit. */
static double
pixels_in_unit (const char *unit, const SurdStyle *style)
{
  if (surd_value_is (unit, "em"))
    return style->font_size;
  if (surd_value_is (unit, "ex"))
    return surd_style_get_x_height (style);
  if (surd_value_is (unit, "ch"))
    return style->font_size * surd_face_get_zero_width (surd_font_get_face (style->font));

  for (guint i = 0; i < G_N_ELEMENTS (absolute_units); i++)
    if (surd_value_is (unit, absolute_units[i].name))
      return absolute_units[i].pixels;

  return (double) NAN;
}

static double
clamp_length (double pixels)
{
  return CLAMP (pixels, -SURD_MAX_LENGTH, SURD_MAX_LENGTH);
}

gboolean
surd_parse_length (const char *text, const SurdStyle *style, SurdLength *length)
{
  double number;
  const char *unit = text != NULL ? surd_scan_number (text, &number) : NULL;
  double pixels;

  if (unit == NULL)
    return FALSE;

  if (*skip_space (unit) == '\0' && number == 0)
    *length = (SurdLength){ 0 };
  else if (*unit == '%' && surd_value_is (unit, "%"))
    *length = (SurdLength){ number / 100, TRUE };
  else if (g_ascii_isalpha (*unit) && !isnan (pixels = pixels_in_unit (unit, style)))
    *length = (SurdLength){ clamp_length (number * pixels) };
  else
    return FALSE;

  return TRUE;
}

gboolean
surd_parse_pixels (const char *text, const SurdStyle *style, double *pixels)
{
  SurdLength length;

  if (!surd_parse_length (text, style, &length) || length.is_relative)
    return FALSE;

  *pixels = length.value;

  return TRUE;
}

gboolean
surd_parse_named_space (const char *text, double *ems)
{
  static const char *const spaces[] = { "veryverythinmathspace",  "verythinmathspace",
                                        "thinmathspace",          "mediummathspace",
                                        "thickmathspace",         "verythickmathspace",
                                        "veryverythickmathspace", NULL };
  const char *name = text != NULL ? skip_space (text) : "";
  gboolean is_negative = g_str_has_prefix (name, "negative");
  int space = surd_parse_keyword (is_negative ? name + strlen ("negative") : name, spaces);

  if (space >= 0)
    *ems = (is_negative ? -1 : 1) * (space + 1) / 18.0;

  return space >= 0;
}

gboolean
surd_parse_attribute_length (const char *text, const SurdStyle *style, SurdLength *length)
{
  g_autofree char *mended = NULL;
  const char *unit;
  double number;

  if (surd_parse_length (text, style, length))
    return TRUE;
  if (text == NULL || !style->reads_all_attributes)
    return FALSE;

  text = skip_space (text);
  if (surd_parse_named_space (text, &number))
    {
      *length = (SurdLength){ number * style->font_size };
      return TRUE;
    }

  /* MathML also allows "1.em", and its second edition "1 em". */
  unit = surd_scan_number (text, &number);
  if (unit == NULL)
    return FALSE;
  mended =
      g_strdup_printf ("%.*s%s", (int) (unit - text), text, skip_space (unit + (*unit == '.')));
  if (mended[unit - text] != '\0')
    return surd_parse_length (mended, style, length);

  *length = (SurdLength){ number, TRUE };

  return TRUE;
}

double
surd_length_resolve (SurdLength length, double whole)
{
  return length.is_relative ? clamp_length (length.value * whole) : length.value;
}
