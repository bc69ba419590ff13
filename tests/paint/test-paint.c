/* What boxes look like on a screen. */

#include "picture.h"

static const char *const fonts[] = { MATH_FONT, "TeX Gyre Pagella Math", "TeX Gyre Termes Math" };
static const double sizes[] = { 13, 16, 23.5, 37, 64 };

static void
check_in_all_fonts (const char *markup, void (*check) (Picture *picture))
{
  for (gsize f = 0; f < G_N_ELEMENTS (fonts); f++)
    for (gsize s = 0; s < G_N_ELEMENTS (sizes); s++)
      {
        g_autoptr (Formula) formula =
            formula_new_with (markup, (FormulaOptions){ .font = fonts[f], .size = sizes[s] });
        g_autoptr (Picture) picture = picture_paint (formula);

        g_test_message ("%s at %g px", fonts[f], sizes[s]);
        check (picture);
      }
}

/* A seam would make a row of an upright stroke lighter or darker than the others. */
static void
check_stroke_is_even (Picture *picture)
{
  g_assert_cmpuint (picture_count_pieces (picture, 32), ==, 1);
  for (int y = ORIGIN_Y - 200; y < ORIGIN_Y + 200; y++)
    for (int x = ORIGIN_X; x < ORIGIN_X + 60; x++)
      g_assert_cmpfloat_with_epsilon ((double) (picture_get_pixel (picture, x, y) >> 24),
                                      (double) (picture_get_pixel (picture, x, ORIGIN_Y) >> 24),
                                      12);
}

static void
test_assembly_has_no_seam (void)
{
  check_in_all_fonts ("<mo>[</mo>" SPACE (a, 0, 400, 350) "<mn/>", check_stroke_is_even);
}

static void
check_is_one_piece (Picture *picture)
{
  g_assert_cmpuint (picture_count_pieces (picture, 32), ==, 1);
}

static void
test_overbar_meets_its_surd (void)
{
  check_in_all_fonts ("<msqrt><mspace width='2em' height='0.7em'/></msqrt>", check_is_one_piece);
  check_in_all_fonts ("<msqrt><mspace width='2em' height='5.3em'/></msqrt>", check_is_one_piece);
  check_in_all_fonts ("<msqrt dir='rtl'><mspace width='2em' height='2em'/></msqrt>",
                      check_is_one_piece);
}

static void
check_is_solid (Picture *picture)
{
  guint n_rows = 0;

  for (int y = 0; y < cairo_image_surface_get_height (picture); y++)
    if (picture_get_pixel (picture, ORIGIN_X + 20, y) != 0)
      {
        g_assert_cmphex (picture_get_pixel (picture, ORIGIN_X + 20, y), ==, 0xff000000);
        n_rows++;
      }
  g_assert_cmpuint (n_rows, >, 0);
}

static void
test_fraction_bar_is_crisp (void)
{
  check_in_all_fonts ("<mfrac><mspace width='40px'/><mn/></mfrac>", check_is_solid);
}

/* @x and @y are from the formula's origin. */
static guint32
color_at (const char *markup, int x, int y)
{
  g_autoptr (Formula) formula = formula_new (markup);
  g_autoptr (Picture) picture = picture_paint (formula);

  return picture_get_pixel (picture, ORIGIN_X + x, ORIGIN_Y + y);
}

/* Both have ink 30 px along the axis. */
#define MINUS "<mn>−</mn>"
#define BAR "<mfrac><mspace width='60px'/><mn/></mfrac>"

static void
test_color_is_inherited_by_text_and_bars (void)
{
  g_assert_cmphex (color_at (MINUS, 30, -25), ==, 0xff000000);
  g_assert_cmphex (color_at ("<mrow mathcolor='red'>" MINUS "</mrow>", 30, -25), ==, 0xffff0000);
  g_assert_cmphex (color_at ("<mrow mathcolor='red' style='color: #00f'>" BAR "</mrow>", 30, -25),
                   ==, 0xff0000ff);
}

static void
test_background_fills_the_border_box (void)
{
  const char *markup =
      "<mspace width='9px' mathbackground='lime' style='padding: 5px; margin: 4px'/>";

  g_assert_cmphex (color_at (markup, 4, -5), ==, 0xff00ff00);
  g_assert_cmphex (color_at (markup, 3, -5), ==, 0);
  g_assert_cmphex (color_at (markup, 4, -6), ==, 0);
  g_assert_cmphex (color_at ("<mrow style='background: lime'>" BAR "</mrow>", 30, -25), ==,
                   0xff000000);
}

static void
test_error_is_red_round_light_yellow (void)
{
  g_assert_cmphex (color_at ("<merror>" SPACE (a, 20, 20, 0) "</merror>", 0, -10), ==, 0xffff0000);
  g_assert_cmphex (color_at ("<merror>" SPACE (a, 20, 20, 0) "</merror>", 1, -10), ==, 0xffffffe0);
}

static void
test_phantom_draws_nothing (void)
{
  g_autoptr (Formula) formula = formula_new (
      "<mphantom mathbackground='red'><msqrt><merror>" MINUS BAR "</merror></msqrt></mphantom>");
  g_autoptr (Picture) picture = picture_paint (formula);

  assert_near (picture_sum_ink (picture), 0);
}

static void
test_visible_child_shows_in_a_hidden_parent (void)
{
  g_assert_cmphex (color_at ("<mrow style='visibility: hidden'>" MINUS "</mrow>", 30, -25), ==, 0);
  g_assert_cmphex (
      color_at ("<mphantom><mrow style='visibility: visible'>" MINUS "</mrow></mphantom>", 30, -25),
      ==, 0xff000000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paint/assembly-has-no-seam", test_assembly_has_no_seam);
  g_test_add_func ("/paint/overbar-meets-its-surd", test_overbar_meets_its_surd);
  g_test_add_func ("/paint/fraction-bar-is-crisp", test_fraction_bar_is_crisp);
  g_test_add_func ("/paint/color-is-inherited-by-text-and-bars",
                   test_color_is_inherited_by_text_and_bars);
  g_test_add_func ("/paint/background-fills-the-border-box", test_background_fills_the_border_box);
  g_test_add_func ("/paint/error-is-red-round-light-yellow", test_error_is_red_round_light_yellow);
  g_test_add_func ("/paint/phantom-draws-nothing", test_phantom_draws_nothing);
  g_test_add_func ("/paint/visible-child-shows-in-a-hidden-parent",
                   test_visible_child_shows_in_a_hidden_parent);

  return g_test_run ();
}
