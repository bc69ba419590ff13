/* MathML Core, "Layout Algorithms": the content, padding, border and margin boxes. */

#include "support/reference.h"
#include "support/rule.h"

#define STYLED(style) "<mrow id='r' style='" style "'>" SPACE (a, 10, 20, 30) "</mrow>"
#define INSETS(top, right, bottom, left)                                                           \
  {                                                                                                \
    { "a", X, left }, { "math", WIDTH, (left) + 10 + (right) }, { "math", ASCENT, 20 + (top) },    \
    {                                                                                              \
      "math", DESCENT, 30 + (bottom)                                                               \
    }                                                                                              \
  }

static const Rule rules[] = {
  { "padding/one-value", STYLED ("padding: 1px"), INSETS (1, 1, 1, 1) },
  { "padding/two-values", STYLED ("padding: 1px 2px"), INSETS (1, 2, 1, 2) },
  { "padding/three-values", STYLED ("padding: 1px 2px 3px"), INSETS (1, 2, 3, 2) },
  { "padding/four-values", STYLED ("padding: 1px 2px 3px 4px"), INSETS (1, 2, 3, 4) },
  { "padding/later-side-wins", STYLED ("padding: 1px; padding-left: 0.5em"), INSETS (1, 1, 1, 50) },
  { "padding/logical-sides", STYLED ("padding-inline: 4px 2px; padding-block-end: 3px"),
    INSETS (0, 2, 3, 4) },
  { "padding/logical-sides-follow-direction", STYLED ("padding-inline-start: 4px; direction: rtl"),
    INSETS (0, 4, 0, 0) },
  { "padding/negative-is-invalid", STYLED ("padding: 1px; padding: 2px -2px"),
    INSETS (1, 1, 1, 1) },
  { "padding/is-not-ink",
    STYLED ("padding: 5px"),
    { { "r", INK_ASCENT, 20 }, { "r", INK_DESCENT, 30 }, { "r", INTRINSIC_WIDTH, 20 } } },
  { "border/shorthand", STYLED ("border: solid 2px rgb(0, 0, 255)"), INSETS (2, 2, 2, 2) },
  { "border/longhands", STYLED ("border-style: solid; border-width: 1px 2px 3px 4px"),
    INSETS (1, 2, 3, 4) },
  { "border/keywords",
    STYLED ("border-top: thin solid; border-left: dotted; border-right: thick double"),
    INSETS (1, 5, 0, 3) },
  { "border/needs-a-style", STYLED ("border: 2px red"), INSETS (0, 0, 0, 0) },
  { "border/is-ink",
    STYLED ("padding: 5px; border-top: 2px solid"),
    { { "r", INK_ASCENT, 27 }, { "r", INK_DESCENT, 30 } } },
  { "margin/takes-room", STYLED ("margin: 1px 2px 3px 4px"), INSETS (1, 2, 3, 4) },
  { "margin/can-be-negative", STYLED ("margin: -1px -2px"), INSETS (-1, -2, -1, -2) },
  { "margin/is-outside-the-box",
    STYLED ("margin: 5px"),
    { { "r", WIDTH, 10 }, { "r", ASCENT, 20 }, { "math", INK_ASCENT, 20 } } },
  { "size/keeps-content-at-the-start", STYLED ("width: 70px; height: 90px; padding: 1px"),
    INSETS (1, 60 + 1, 40 + 1, 1) },
  { "size/start-is-the-right-in-rtl", STYLED ("width: 70px; direction: rtl"),
    INSETS (0, 0, 0, 60) },
  { "hidden-keeps-its-room", STYLED ("visibility: hidden"), INSETS (0, 0, 0, 0) },
  { "other-css-is-ignored",
    STYLED ("float: left; ;; nonsense; transform: scale(2); PADDING : 1px /* ; */"),
    INSETS (1, 1, 1, 1) },
  { "display-none-has-no-box",
    STYLED ("display: none"),
    { { "r", SHOWN, FALSE }, { "a", SHOWN, FALSE }, { "math", WIDTH, 0 } } },
  { "display-none-is-not-counted",
    "<msub><mn style='display: none'/>" SPACE (a, 10, 0, 0) SPACE (b, 10, 0, 0) "</msub>",
    { { "b", Y, 9 } },
    { SET (SUBSCRIPT_SHIFT_DOWN, 9) } },
};

static void
test_insets_add_to_correction_and_attachment (void)
{
  g_autoptr (Formula) formula =
      formula_new ("<mi id='t' style='padding: 0 2px 0 4px; border: 1px solid'>f</mi>");
  ReferenceGlyph f = reference_glyph (MATH_FONT, U'𝑓');

  assert_measure (formula, "t", ITALIC_CORRECTION, f.italic_correction + 2 + 1);
  assert_measure (formula, "t", TOP_ACCENT_ATTACHMENT, f.top_accent_attachment + 4 + 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/box-model", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/box-model/insets-add-to-correction-and-attachment",
                   test_insets_add_to_correction_and_attachment);

  return g_test_run ();
}
