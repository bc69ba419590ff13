/* The full profile's tokens, lengths, defaults, scripts, accents and use of the MATH table. */

#include "support/reference.h"
#include "support/rule.h"

#define FULL "full"
#define KERNED_FONT "Asana Math"

#define PADDED(attributes) "<mpadded id='p' " attributes ">" SPACE (c, 40, 20, 10) "</mpadded>"

static const Rule rules[] = {
  { "named-space",
    "<mspace id='s' width='thickmathspace'/>",
    { { "s", WIDTH, 5 * EM / 18 } },
    .profile = FULL },
  { "negative-space-pulls-back",
    SPACE (a, 50, 1, 0) "<mstyle><mspace width='negativethinmathspace'/></mstyle>" SPACE (b,
                                                                                          9,
                                                                                          1,
                                                                                          0),
    { { "b", X, 50 - 3 * EM / 18 } },
    .profile = FULL },
  { "unitless-multiple",
    "<mi>a</mi><mo id='o' lspace='2'>+</mo><mi>b</mi>",
    { { "o", LSPACE, 8 * EM / 18 } },
    .profile = FULL },
  { "invalid-length-is-ignored",
    "<mi>a</mi><mo id='o' lspace='wide'>+</mo><mi>b</mi>",
    { { "o", LSPACE, 4 * EM / 18 } },
    .profile = FULL },
  { "mode-display",
    "<math id='math' mode='display'/>",
    { { "math", DISPLAYSTYLE, 1 } },
    .profile = FULL },
  { "fontsize-gives-way-to-mathsize",
    "<mi id='a' fontsize='2'>a</mi><mi id='b' fontsize='2' mathsize='50%'>b</mi>",
    { { "a", FONT_SIZE, 200 }, { "b", FONT_SIZE, 50 } },
    .profile = FULL },
  { "scriptsizemultiplier",
    "<mstyle scriptsizemultiplier='0.5'><msup><mi>x</mi><mi id='s' "
    "mathsize='120%'>n</mi></msup></mstyle>",
    { { "s", FONT_SIZE, 60 } },
    .profile = FULL },
  { "scriptminsize-and-back",
    "<mstyle scriptsizemultiplier='0.5' scriptminsize='40px' scriptlevel='3'><mi id='a'>a</mi><mi "
    "id='b' scriptlevel='0'>b</mi></mstyle>",
    { { "a", FONT_SIZE, 40 }, { "b", FONT_SIZE, 100 } },
    .profile = FULL },
  { "default-width-is-for-mspace-alone",
    "<mstyle width='7px'><mspace id='s'/>" PADDED ("") "</mstyle>",
    { { "s", WIDTH, 7 }, { "p", WIDTH, 40 } },
    .profile = FULL },
  { "padded-increments",
    PADDED ("width='+10px' height='-5px' depth='+100%'"),
    { { "p", WIDTH, 50 }, { "p", ASCENT, 15 }, { "p", DESCENT, 20 } },
    .profile = FULL },
  { "padded-pseudo-units",
    PADDED ("width='2height' depth='50% width' lspace='-1depth' voffset='height'"),
    { { "p", WIDTH, 40 }, { "p", DESCENT, 20 }, { "c", X, -10 }, { "c", Y, -20 } },
    .profile = FULL },
  { "padded-never-negative", PADDED ("width='-9em'"), { { "p", WIDTH, 0 } }, .profile = FULL },
  { "numalign",
    "<mfrac numalign='left' denomalign='right'>" SPACE (n, 10, 1, 0) SPACE (d, 50, 1, 0) "</mfrac>",
    { { "n", X, 12 }, { "d", X, 12 } },
    .profile = FULL },
  { "thick-line",
    "<mfrac id='f' linethickness='thick'>" SPACE (n, 9, 0, 0) SPACE (d, 9, 0, 0) "</mfrac>",
    { { "n", Y, -6 } },
    { SET (FRACTION_RULE_THICKNESS, 6) },
    FULL },
  { "bevelled",
    "<mfrac bevelled='true'>" SPACE (n, 90, 40, 5) SPACE (d, 90, 30, 0) "</mfrac>",
    { { "n", Y, -(25 + 4 + 5) }, { "d", Y, 30 - 25 + 4 }, { "d", X, 12 + 90 + 35 } },
    { SET (AXIS_HEIGHT, 25), SET (SKEWED_FRACTION_VERTICAL_GAP, 8),
      SET (SKEWED_FRACTION_HORIZONTAL_GAP, 35) },
    FULL },
  { "script-shifts-are-least-shifts",
    "<msubsup subscriptshift='70px' superscriptshift='5px'>" SPACE (b, 9, 1, 0) SPACE (d, 9, 1, 0)
        SPACE (u, 9, 1, 0) "</msubsup>",
    { { "d", Y, 70 }, { "u", Y, -30 } },
    { SET (SUPERSCRIPT_SHIFT_UP, 30) },
    FULL },
  { "script-on-a-letter-ignores-its-height",
    "<msup><mrow><mi>H</mi></mrow>" SPACE (a, 9, 1, 0) "</msup><msup>" SPACE (box, 9, 68, 0)
        SPACE (b, 9, 1, 0) "</msup>",
    { { "a", Y, -30 }, { "b", Y, -68 } },
    { SET (SUPERSCRIPT_SHIFT_UP, 30) },
    FULL },
  { "align-right",
    "<munder align='right'>" SPACE (b, 90, 1, 0) SPACE (u, 20, 1, 0) "</munder>",
    { { "u", X, 70 } },
    .profile = FULL },
  { "accent-from-the-operator",
    "<mover><mi>x</mi><mo id='hat'>^</mo></mover><mover><mi>x</mi><mo id='no' "
    "accent='false'>^</mo></mover>",
    { { "hat", MATH_DEPTH, 0 }, { "no", MATH_DEPTH, 1 } },
    .profile = FULL },
  { "bar-is-a-rule",
    "<mover>" SPACE (b, 333, 60, 0) "<mo id='bar'>¯</mo></mover>",
    { { "bar", WIDTH, 333 }, { "bar", ASCENT, 5 }, { "bar", Y, -72 } },
    { SET (OVERBAR_RULE_THICKNESS, 5), SET (OVERBAR_VERTICAL_GAP, 12) },
    FULL },
  { "no-spacing-in-scripts",
    "<msub><mi>x</mi><mrow><mi>i</mi><mo id='o'>+</mo><mn>1</mn></mrow></msub>",
    { { "o", LSPACE, 0 } },
    .profile = FULL },
  { "lim-has-movable-limits",
    "<mo id='o'>lim</mo><mi>a</mi>",
    { { "o", OPERATOR_FLAGS, SURD_OPERATOR_MOVABLELIMITS }, { "o", RSPACE, 3 * EM / 18 } },
    .profile = FULL },
};

/* Two ways of writing a formula that give the same boxes. */
static const char *const equivalents[][3] = {
  { "trimming", "<mi>\n x </mi><mo> ( </mo>", "<mi>x</mi><mo>(</mo>" },
  { "bold", "<mi mathvariant='bold'>vΓ</mi><mn mathvariant='bold'>2</mn>",
    "<mi>𝐯𝚪</mi><mn>𝟐</mn>" },
  { "holes",
    "<mi mathvariant='double-struck'>R</mi><mi mathvariant='script'>H</mi><mi "
    "mathvariant='fraktur'>Z</mi>",
    "<mi>ℝ</mi><mi>ℋ</mi><mi>ℨ</mi>" },
  { "arabic", "<mi mathvariant='looped'>ب</mi>", "<mi>\U0001EE81</mi>" },
  { "styled-character-is-left-alone", "<mi mathvariant='bold'>𝔸</mi>", "<mi>𝔸</mi>" },
  { "fontweight", "<mi fontweight='bold'>x</mi><mi fontweight='bold' fontstyle='normal'>x</mi>",
    "<mi>𝒙</mi><mi>𝐱</mi>" },
  { "inherited-variant",
    "<mstyle mathvariant='fraktur'><mi>g</mi><mi mathvariant='bold'>g</mi></mstyle>",
    "<mstyle><mi>𝔤</mi><mi>𝐠</mi></mstyle>" },
  { "inherited-attributes",
    "<math linethickness='9px' lspace='1em'><mfrac><mi>a</mi><mi>b</mi></mfrac><mo>+</mo></math>",
    "<mfrac linethickness='9px'><mi>a</mi><mi>b</mi></mfrac><mo lspace='1em'>+</mo>" },
  { "quotes", "<ms>a</ms><ms lquote='«' rquote='»'>a</ms>",
    "<mtext>\"a\"</mtext><mtext>«a»</mtext>" },
  { "hyphen-is-minus", "<mi>a</mi><mo>-</mo><mn>-1</mn>", "<mi>a</mi><mo>−</mo><mn>−1</mn>" },
  { "spacing-hat-stretches", "<mover><mi>abc</mi><mo>^</mo></mover>",
    "<mover><mi>abc</mi><mo>&#x302;</mo></mover>" },
  { "none-is-empty", "<mmultiscripts><mi>R</mi><none/><mi>j</mi></mmultiscripts>",
    "<mmultiscripts><mi>R</mi><mrow/><mi>j</mi></mmultiscripts>" },
};

static Formula *
full_formula (const char *markup, const char *font)
{
  return formula_new_with (markup, (FormulaOptions){ FULL, font });
}

static void
assert_same_boxes (const SurdBox *a, const SurdBox *b)
{
  assert_near (surd_box_get_position (a).x, surd_box_get_position (b).x);
  assert_near (surd_box_get_position (a).y, surd_box_get_position (b).y);
  assert_near (a->metrics.width, b->metrics.width);
  assert_near (a->metrics.ascent, b->metrics.ascent);
  assert_near (a->metrics.descent, b->metrics.descent);
  g_assert_cmpuint (surd_box_get_n_children (a), ==, surd_box_get_n_children (b));
  for (guint i = 0; i < surd_box_get_n_children (a); i++)
    assert_same_boxes (surd_box_get_child (a, i), surd_box_get_child (b, i));
}

static void
test_equivalent (gconstpointer data)
{
  const char *const *row = data;
  g_autoptr (Formula) a = full_formula (row[1], NULL);
  g_autoptr (Formula) b = full_formula (row[2], NULL);

  assert_same_boxes (a->root, b->root);
}

static const SurdGlyph *
glyph_of (const Formula *formula, const char *id)
{
  return formula_find_mark (formula, id, SURD_MARK_TEXT)->run->glyphs;
}

static void
test_real_bold (void)
{
  g_autoptr (Formula) formula = full_formula ("<mi id='e' mathvariant='bold'>é</mi>", NULL);

  g_assert_cmpstr (surd_face_get_family (glyph_of (formula, "e")->face), ==, "Latin Modern Roman");
  g_assert_cmpint (surd_face_get_synthesis (glyph_of (formula, "e")->face), ==,
                   SURD_SYNTHESIS_NONE);
}

static void
test_primes_sit_right (void)
{
  g_autoptr (Formula) formula =
      full_formula ("<msup id='s'><mi>x</mi><mo id='p'>′</mo></msup>", NULL);
  ReferenceGlyph raised = reference_glyph (MATH_FONT, U'′');

  /* The script form is drawn on the baseline, so as a superscript it ends up about where the plain
   * one, which is drawn raised, would be in a row. */
  g_assert_cmpuint (glyph_of (formula, "p")->index, !=, raised.index);
  g_assert_cmpfloat_with_epsilon (formula_measure (formula, "s", INK_ASCENT), raised.ascent,
                                  EM / 20);
}

static void
test_dotless_under_accent (void)
{
  g_autoptr (Formula) formula = full_formula ("<mover><mi id='i'>i</mi><mo>^</mo></mover>", NULL);

  assert_measure (formula, "i", INK_ASCENT, reference_glyph (MATH_FONT, U'𝚤').ascent);
}

static void
test_accent_attachment (void)
{
  g_autoptr (Formula) formula =
      full_formula ("<mover id='m'><mi>f</mi><mo id='dot'>˙</mo></mover>", NULL);
  ReferenceGlyph f = reference_glyph (MATH_FONT, U'𝑓');

  assert_near (formula_measure (formula, "dot", X) +
                   formula_measure (formula, "dot", TOP_ACCENT_ATTACHMENT),
               f.top_accent_attachment);
  assert_measure (formula, "m", WIDTH, f.advance);
  assert_measure (formula, "m", ITALIC_CORRECTION, f.italic_correction);
}

static double
reference_kern (const Formula *formula, const char *id, hb_ot_math_kern_t corner, double height)
{
  double unit = reference_unit (KERNED_FONT) * formula_measure (formula, id, FONT_SIZE) / EM;

  return hb_ot_math_get_glyph_kerning (reference_font (KERNED_FONT), glyph_of (formula, id)->index,
                                       corner, (hb_position_t) (height / unit)) *
         unit;
}

static void
test_cut_in_kerns (void)
{
  guint n_kerned = 0;

  for (int letter = 'A'; letter <= 'Z'; letter++)
    {
      g_autofree char *markup =
          g_strdup_printf ("<msub><mn id='b'>%c</mn><mn id='s'>A</mn></msub>", letter);
      g_autoptr (Formula) formula = full_formula (markup, KERNED_FONT);
      double shift = formula_measure (formula, "s", Y);
      const double heights[] = { formula_measure (formula, "s", INK_ASCENT) - shift,
                                 -formula_measure (formula, "b", INK_DESCENT) };
      double kern = G_MAXDOUBLE;

      for (guint i = 0; i < G_N_ELEMENTS (heights); i++)
        kern = fmin (
            kern, reference_kern (formula, "b", HB_OT_MATH_KERN_BOTTOM_RIGHT, heights[i]) +
                      reference_kern (formula, "s", HB_OT_MATH_KERN_TOP_LEFT, heights[i] + shift));

      assert_measure (formula, "s", X, formula_measure (formula, "b", WIDTH) + kern);
      n_kerned += kern != 0;
    }

  g_assert_cmpuint (n_kerned, >, 0);
}

static void
test_short_brackets_stay (void)
{
  g_autoptr (Formula) formula =
      full_formula ("<mrow><mo id='a'>(</mo><msup><mi>x</mi><mn>2</mn></msup></mrow><mrow><mo "
                    "id='b'>(</mo><mfrac><mn>1</mn><mi>y</mi></mfrac></mrow>",
                    NULL);
  ReferenceGlyph plain = reference_glyph (MATH_FONT, '(');

  assert_measure (formula, "a", ASCENT, plain.ascent);
  g_assert_cmpfloat (formula_measure (formula, "b", ASCENT), >, plain.ascent);
}

static void
test_function_names (void)
{
  g_autoptr (Formula) formula = full_formula (
      "<mn id='two'>2</mn><mi id='sin'>sin</mi><mo>&#x2061;</mo><mn id='one'>1</mn>", NULL);
  double name =
      formula_measure (formula, "sin", WIDTH) + formula_measure (formula, "sin", ITALIC_CORRECTION);

  assert_measure (formula, "sin", X, formula_measure (formula, "two", WIDTH) + 3 * EM / 18);
  assert_measure (formula, "one", X, formula_measure (formula, "sin", X) + name + 3 * EM / 18);
}

static void
test_everything_grows (void)
{
  static const char *const fonts[] = { PLAIN_FONT, MATH_FONT };

  for (guint i = 0; i < G_N_ELEMENTS (fonts); i++)
    {
      g_autoptr (Formula) formula = full_formula (
          "<mo id='a'>(</mo><mo id='b'>⟨</mo><msqrt id='r'>" SPACE (s, 9, 400, 350) "</msqrt>",
          fonts[i]);
      SurdBounds surd = surd_mark_get_bounds (formula_find (formula, "r")->marks->next);

      g_assert_cmpfloat (formula_measure (formula, "a", ASCENT), >=, 400);
      g_assert_cmpfloat (formula_measure (formula, "b", DESCENT), >=, 350);
      g_assert_cmpfloat (surd.bottom - surd.top, >=, 750);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/full", rules, G_N_ELEMENTS (rules));

  for (guint i = 0; i < G_N_ELEMENTS (equivalents); i++)
    {
      g_autofree char *path = g_strconcat ("/layout/full/equivalent/", equivalents[i][0], NULL);

      g_test_add_data_func (path, equivalents[i], test_equivalent);
    }
  g_test_add_func ("/layout/full/real-bold-where-unicode-has-none", test_real_bold);
  g_test_add_func ("/layout/full/primes-sit-right", test_primes_sit_right);
  g_test_add_func ("/layout/full/dotless-under-an-accent", test_dotless_under_accent);
  g_test_add_func ("/layout/full/accent-goes-at-the-attachment", test_accent_attachment);
  g_test_add_func ("/layout/full/cut-in-kerns", test_cut_in_kerns);
  g_test_add_func ("/layout/full/short-brackets-stay", test_short_brackets_stay);
  g_test_add_func ("/layout/full/function-names-are-spaced", test_function_names);
  g_test_add_func ("/layout/full/brackets-and-radicals-grow-in-any-font", test_everything_grows);

  return g_test_run ();
}
