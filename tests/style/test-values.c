/* Lengths and colours, as CSS Values and CSS Color define them. */

#include "style/surd-values.h"
#include "support/reference.h"

static gboolean
parse_length (const char *text, SurdLength *length)
{
  g_autoptr (Formula) formula = formula_new ("");

  return surd_parse_length (text, &formula->root->styled->style, length);
}

static void
test_lengths_take_css_units (void)
{
  const struct
  {
    const char *text;
    double pixels;
  } cases[] = {
    { "0", 0 },
    { " 3PX ", 3 },
    { "-.5em", -EM / 2 },
    { "+1e1px", 10 },
    { "1in", 96 },
    { "2.54cm", 96 },
    { "25.4mm", 96 },
    { "72pt", 96 },
    { "6pc", 96 },
    { "101.6Q", 96 },
    { "1ex", reference_metric (MATH_FONT, HB_OT_METRICS_TAG_X_HEIGHT) },
    { "1ch", reference_glyph (MATH_FONT, '0').advance },
    { "1e30px", SURD_MAX_LENGTH },
    { "50%", 200 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      SurdLength length = { 0 };

      g_test_message ("%s", cases[i].text);
      g_assert_true (parse_length (cases[i].text, &length));
      assert_near (surd_length_resolve (length, 400), cases[i].pixels);
    }
}

static void
test_invalid_lengths_are_refused (void)
{
  static const char *const cases[] = { "",     "3",      "px",    "1 px",  "1.px",  "1,5px",
                                       "1pxx", "0x10px", "nanpx", "infpx", "--1px", "1px 2px" };
  SurdLength length;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    if (parse_length (cases[i], &length))
      g_test_fail_printf ("“%s” was taken for a length", cases[i]);
}

static void
test_colors_take_css_forms (void)
{
  static const struct
  {
    const char *text;
    guint32 rgba;
  } cases[] = {
    { "red", 0xff0000ff },
    { " LightYellow ", 0xffffe0ff },
    { "green", 0x008000ff },
    { "gray", 0x808080ff },
    { "maroon", 0x800000ff },
    { "purple", 0x800080ff },
    { "rebeccapurple", 0x663399ff },
    { "transparent", 0 },
    { "#1aF", 0x11aaffff },
    { "#1af8", 0x11aaff88 },
    { "#123456", 0x123456ff },
    { "#12345678", 0x12345678 },
    { "rgb(1, 2, 3)", 0x010203ff },
    { "rgba(300, -2, 3, 0.2)", 0xff000333 },
    { "RGB(100% 0% 20% / 40%)", 0xff003366 },
    { "hsl(120, 100%, 50%)", 0x00ff00ff },
    { "hsl(-120deg 100% 20%)", 0x000066ff },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      SurdColor color = { 0 };

      g_test_message ("%s", cases[i].text);
      g_assert_true (surd_color_parse (cases[i].text, &color));
      g_assert_cmphex (lroundf (color.red * 255) << 24 | lroundf (color.green * 255) << 16 |
                           lroundf (color.blue * 255) << 8 | lroundf (color.alpha * 255),
                       ==, cases[i].rgba);
    }
}

static void
test_invalid_colors_are_refused (void)
{
  static const char *const cases[] = { "",       "#",          "#12",
                                       "#12345", "#123456789", "#ggg",
                                       "ff0000", "reddish",    "light yellow",
                                       "red1",   "rgb(1, 2)",  "rgb(1, 2, 3) x" };
  SurdColor color;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    if (surd_color_parse (cases[i], &color))
      g_test_fail_printf ("“%s” was taken for a colour", cases[i]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/style/values/lengths-take-css-units", test_lengths_take_css_units);
  g_test_add_func ("/style/values/invalid-lengths-are-refused", test_invalid_lengths_are_refused);
  g_test_add_func ("/style/values/colors-take-css-forms", test_colors_take_css_forms);
  g_test_add_func ("/style/values/invalid-colors-are-refused", test_invalid_colors_are_refused);

  return g_test_run ();
}
