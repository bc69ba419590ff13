/* MathML Core, "Layout of operators" and the two algorithms for stretching them. */

#include "support/reference.h"
#include "support/rule.h"

/* So tall that the operator is an assembly, which comes out at just the size that is asked for. */
#define TALL SPACE (tall, 0, 700, 300)
#define WIDE SPACE (wide, 900, 0, 0)
#define ARROW(attributes) "<mo id='o' " attributes ">↑</mo>"
#define COVERS(ascent, descent)                                                                    \
  {                                                                                                \
    { "o", ASCENT, ascent }, { "o", DESCENT, descent }                                             \
  }

static const Rule rules[] = {
  { "block/covers-its-siblings",
    ARROW ("") TALL "<mn/>",
    COVERS (700, 300),
    { SET (AXIS_HEIGHT, 25) } },
  { "block/symmetric-about-the-axis",
    "<mo id='o'>(</mo>" TALL "<mn/>",
    COVERS (700, 700 - 2 * 25),
    { SET (AXIS_HEIGHT, 25) } },
  { "block/minsize-scales-about-the-axis",
    ARROW ("minsize='2000px'") TALL,
    COVERS (2 * 675 + 25, 2 * 325 - 25),
    { SET (AXIS_HEIGHT, 25) } },
  { "block/maxsize-scales-about-the-axis",
    ARROW ("maxsize='8em'") TALL,
    COVERS (0.8 * 675 + 25, 0.8 * 325 - 25),
    { SET (AXIS_HEIGHT, 25) } },
  { "block/minsize-beats-maxsize", ARROW ("minsize='800px' maxsize='10px'") TALL,
    COVERS (0.8 * 700, 0.8 * 300) },
  { "block/empty-target-centres-on-the-axis",
    ARROW ("minsize='800px'") "<mspace/>",
    COVERS (400 + 25, 400 - 25),
    { SET (AXIS_HEIGHT, 25) } },
  { "block/operators-alone-match-each-other", ARROW ("") "<mo minsize='800px'>↓</mo>",
    COVERS (400, 400) },
  { "block/covers-ink-and-not-margins",
    ARROW ("") "<mspace height='700px' depth='300px' style='margin-top: 50px; border-bottom: 9px "
               "solid'/>",
    COVERS (700, 309) },
  { "block/reaches-through-embellishments",
    "<msub><mfrac><mpadded><mstyle>" ARROW ("") "</mstyle></mpadded><mn/></mfrac><mn/></msub>" TALL,
    COVERS (700, 300) },
  { "block/works-in-a-square-root", "<msqrt>" ARROW ("") TALL "</msqrt>", COVERS (700, 300) },
  { "block/works-in-a-cell", "<mtable><mtr><mtd>" ARROW ("") TALL "</mtd></mtr></mtable>",
    COVERS (700, 300) },
  { "inline/covers-its-base", "<mover>" WIDE "<mo id='o'>→</mo></mover>", { { "o", WIDTH, 900 } } },
  { "inline/covers-its-scripts",
    "<munderover><mo id='o'>→</mo><mn/>" WIDE "</munderover>",
    { { "o", WIDTH, 900 } } },
  { "inline/reaches-through-embellishments",
    "<munder>" WIDE "<munder><mo id='o'>⏟</mo><mn/></munder></munder>",
    { { "o", WIDTH, 900 } } },
};

static void
assert_is_glyph (const char *markup, ReferenceGlyph glyph)
{
  g_autoptr (Formula) formula = formula_new (markup);

  g_test_message ("%s", markup);
  g_assert_cmpuint (formula_find_mark (formula, "o", SURD_MARK_TEXT)->run->glyphs[0].index, ==,
                    glyph.index);
  assert_measure (formula, "o", WIDTH, glyph.advance);
  assert_measure (formula, "o", ASCENT, glyph.ascent);
  assert_measure (formula, "o", DESCENT, glyph.descent);
  assert_measure (formula, "o", ITALIC_CORRECTION, glyph.italic_correction);
}

static ReferenceGlyph
centred_at (ReferenceGlyph glyph, double height)
{
  double shift = (glyph.ascent - glyph.descent) / 2 - height;

  glyph.ascent -= shift;
  glyph.descent += shift;

  return glyph;
}

static void
test_variant_is_centred_on_its_target (void)
{
  assert_is_glyph ("<mo id='o' symmetric='false'>(</mo>" SPACE (a, 0, 150, 10),
                   centred_at (reference_variant (MATH_FONT, '(', HB_DIRECTION_BTT, 160), 70));
}

static void
test_percentage_sizes_are_of_the_glyph (void)
{
  ReferenceGlyph base = reference_glyph (MATH_FONT, '(');
  ReferenceGlyph twice = centred_at (
      reference_variant (MATH_FONT, '(', HB_DIRECTION_BTT, 2 * (base.ascent + base.descent)),
      CONSTANT (AXIS_HEIGHT));

  assert_is_glyph ("<mo id='o' minsize='200%'>(</mo><mn/>", twice);
  assert_is_glyph ("<mo id='o' maxsize='200%'>(</mo>" TALL, twice);
}

static void
test_stays_as_text_unless_it_can_stretch (void)
{
  assert_is_glyph ("<mo id='o' stretchy='false'>(</mo>" TALL, reference_glyph (MATH_FONT, '('));
  assert_is_glyph ("<mo id='o' stretchy='true'>+</mo>" TALL, reference_glyph (MATH_FONT, '+'));
  assert_is_glyph ("<mo id='o'>→</mo>" TALL WIDE, reference_glyph (MATH_FONT, U'→'));
  assert_is_glyph ("<mover>" WIDE ARROW ("scriptlevel='0'") "</mover><mn/>",
                   reference_glyph (MATH_FONT, U'↑'));
}

static void
test_large_only_in_display_style (void)
{
  ReferenceGlyph large =
      reference_variant (MATH_FONT, U'∫', HB_DIRECTION_BTT, CONSTANT (DISPLAY_OPERATOR_MIN_HEIGHT));
  ReferenceGlyph small = reference_glyph (MATH_FONT, U'∫');

  g_assert_cmpuint (large.index, !=, small.index);
  assert_is_glyph ("<mo id='o' displaystyle='true'>∫</mo>",
                   centred_at (large, CONSTANT (AXIS_HEIGHT)));
  assert_is_glyph ("<mo id='o' displaystyle='true' symmetric='false'>∫</mo>", large);
  assert_is_glyph ("<mo id='o' displaystyle='true' largeop='false'>∫</mo>", small);
  assert_is_glyph ("<mo id='o'>∫</mo>", small);
}

static void
test_intrinsic_widths_ignore_the_target (void)
{
  g_autoptr (Formula) formula = formula_new ("<mo id='block'>(</mo><mover>" WIDE
                                             "<mo id='inline' scriptlevel='0'>→</mo></mover>");

  assert_measure (formula, "block", INTRINSIC_WIDTH, reference_widest (MATH_FONT, '('));
  assert_measure (formula, "inline", INTRINSIC_WIDTH, reference_glyph (MATH_FONT, U'→').advance);
}

static void
test_right_to_left_fence_is_its_mirror (void)
{
  assert_is_glyph (
      "<math dir='rtl'><mo id='o' symmetric='false'>(</mo>" SPACE (a, 0, 150, 10) "</math>",
      centred_at (reference_variant (MATH_FONT, ')', HB_DIRECTION_BTT, 160), 70));
}

static void
test_right_to_left_sum_is_flipped (void)
{
  g_autoptr (Formula) formula = formula_new (
      "<math dir='rtl' display='block'><mo id='sum'>∑</mo><mo id='plus'>+</mo></math>");

  g_assert_true (formula_find_mark (formula, "sum", SURD_MARK_TEXT)->flipped);
  g_assert_false (formula_find_mark (formula, "plus", SURD_MARK_TEXT)->flipped);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/operator", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/operator/variant-is-centred-on-its-target",
                   test_variant_is_centred_on_its_target);
  g_test_add_func ("/layout/operator/percentage-sizes-are-of-the-glyph",
                   test_percentage_sizes_are_of_the_glyph);
  g_test_add_func ("/layout/operator/stays-as-text-unless-it-can-stretch",
                   test_stays_as_text_unless_it_can_stretch);
  g_test_add_func ("/layout/operator/large-only-in-display-style",
                   test_large_only_in_display_style);
  g_test_add_func ("/layout/operator/intrinsic-widths-ignore-the-target",
                   test_intrinsic_widths_ignore_the_target);
  g_test_add_func ("/layout/operator/right-to-left-fence-is-its-mirror",
                   test_right_to_left_fence_is_its_mirror);
  g_test_add_func ("/layout/operator/right-to-left-sum-is-flipped",
                   test_right_to_left_sum_is_flipped);

  return g_test_run ();
}
