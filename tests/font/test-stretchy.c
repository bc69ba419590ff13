/* MathML Core, "Size variants for operators". */

#include "font/surd-stretchy.h"
#include "support/reference.h"

#define MAX_PARTS 8

static const SurdConstruction *
construction_of (gunichar character, SurdAxis axis)
{
  SurdFace *face = surd_font_get_face (surd_font_open (MATH_FONT, NULL));

  return surd_construction_get (face, reference_glyph (MATH_FONT, character).index, axis);
}

static void
assert_takes_variant (gunichar character, double target)
{
  g_autoptr (SurdRun) run =
      surd_construction_stretch (construction_of (character, SURD_AXIS_BLOCK), target / EM).run;

  g_assert_cmpuint (run->n_glyphs, ==, 1);
  g_assert_cmpuint (run->glyphs[0].index, ==,
                    reference_variant (MATH_FONT, character, HB_DIRECTION_BTT, target).index);
}

static void
test_takes_the_first_variant_that_covers (void)
{
  for (int target = 0; target < 290; target += 7)
    assert_takes_variant ('(', target + 0.05);
}

static void
test_takes_the_last_variant_without_an_assembly (void)
{
  assert_takes_variant (U'⟨', 50 * EM);
}

static void
test_fails_without_a_construction (void)
{
  g_assert_null (construction_of ('x', SURD_AXIS_BLOCK));
  g_assert_null (construction_of ('(', SURD_AXIS_INLINE));
}

static void
assert_assembles (gunichar character, SurdAxis axis, double target)
{
  hb_font_t *font = reference_font (MATH_FONT);
  hb_direction_t direction = axis == SURD_AXIS_BLOCK ? HB_DIRECTION_BTT : HB_DIRECTION_LTR;
  double unit = reference_unit (MATH_FONT);
  double min_overlap = hb_ot_math_get_min_connector_overlap (font, direction) * unit;
  SurdStretched stretched =
      surd_construction_stretch (construction_of (character, axis), target / EM);
  g_autoptr (SurdRun) run = stretched.run;
  hb_ot_math_glyph_part_t parts[MAX_PARTS];
  guint n_parts = MAX_PARTS;
  guint n_glyphs = 0;
  double size = 0;
  double one_repeat = 0;

  hb_ot_math_get_glyph_assembly (font, reference_glyph (MATH_FONT, character).index, direction, 0,
                                 &n_parts, parts, NULL);
  for (guint i = 0; i < n_parts; i++)
    {
      gboolean is_extender = parts[i].flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER;

      if (is_extender)
        one_repeat += parts[i].full_advance * unit - min_overlap;
      for (guint r = 0; r < (is_extender ? stretched.n_repeats : 1); r++, n_glyphs++)
        {
          SurdGlyph glyph = surd_run_get_glyph (run, n_glyphs);
          double bottom = glyph.y * EM - reference_glyph_by_index (MATH_FONT, glyph.index).descent;

          g_assert_cmpuint (glyph.index, ==, parts[i].glyph);
          assert_near (axis == SURD_AXIS_BLOCK ? bottom : glyph.x * EM,
                       size - n_glyphs * stretched.overlap * EM);
          size += parts[i].full_advance * unit;
        }
    }

  g_assert_cmpuint (run->n_glyphs, ==, n_glyphs);
  g_assert_cmpfloat (stretched.overlap * EM, >=, min_overlap - 1e-6);
  assert_near (size - (n_glyphs - 1) * stretched.overlap * EM, target);

  /* One repeat fewer would fall short. */
  g_assert_cmpfloat (size - (n_glyphs - 1) * min_overlap - one_repeat, <, target);
}

static void
test_assembly_just_covers_with_the_fewest_parts (void)
{
  for (int target = 700; target < 2000; target += 93)
    {
      assert_assembles ('(', SURD_AXIS_BLOCK, target);
      assert_assembles ('{', SURD_AXIS_BLOCK, target);
      assert_assembles (U'⏞', SURD_AXIS_INLINE, target);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/font/stretchy/takes-the-first-variant-that-covers",
                   test_takes_the_first_variant_that_covers);
  g_test_add_func ("/font/stretchy/takes-the-last-variant-without-an-assembly",
                   test_takes_the_last_variant_without_an_assembly);
  g_test_add_func ("/font/stretchy/fails-without-a-construction",
                   test_fails_without_a_construction);
  g_test_add_func ("/font/stretchy/assembly-just-covers-with-the-fewest-parts",
                   test_assembly_just_covers_with_the_fewest_parts);

  return g_test_run ();
}
