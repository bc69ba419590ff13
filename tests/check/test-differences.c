/* Which element is blamed for what between two profiles, and for which cause. */

#include <string.h>

#include "check/surd-differences.h"
#include "support/formula.h"

#define FRACTION "<mfrac><mi>a</mi><mi>b</mi></mfrac>"
#define SUM "<munder><mo>∑</mo><mi>i</mi></munder>"
#define ROWS(attributes)                                                                           \
  "<mtable id='it' " attributes "><mtr><mtd><mn>1</mn></mtd><mtd><mi>a</mi></mtd></mtr>"           \
  "<mtr><mtd><mn>1000000</mn></mtd><mtd><mi>c</mi></mtd></mtr></mtable>"

/* The element with the id "it" alone is to be blamed. With no cause, nothing is. */
typedef struct
{
  const char *name;
  const char *markup;
  SurdDifferenceKind kind;
  const char *cause; /* a part of it */
} Case;

static const Case cases[] = {
  { "quadratic-formula-is-alike",
    "<mi>x</mi><mo>=</mo><mfrac><mrow><mo>−</mo><mi>b</mi><mo>±</mo><msqrt><msup><mi>b</mi>"
    "<mn>2</mn></msup><mo>−</mo><mn>4</mn><mi>a</mi><mi>c</mi></msqrt></mrow><mn>2</mn></mfrac>" },
  { "integral-is-alike",
    "<math display='block'><msubsup><mo>∫</mo><mn>0</mn><mi>∞</mi></msubsup><mi>f</mi>"
    "<mrow><mo>(</mo>" FRACTION "<mo>)</mo></mrow>" SUM "<mi>a</mi><mo>/</mo><mi>b</mi></math>" },
  { "matrix-is-alike", "<mrow><mo>[</mo>" ROWS ("") "<mo>]</mo></mrow>" },
  { "needless-attribute-is-alike", "<mi mathvariant='italic'>x</mi><mn> 2 </mn>" },
  { "phantom-is-alike", "<mphantom><mi mathvariant='bold'>x</mi></mphantom>" },
  { "fences-are-lost",
    "<msup><mrow><mfenced id='it'><mi>x</mi><mi>y</mi></mfenced><mo>+</mo><mn>1</mn></mrow>"
    "<mn>2</mn></msup><mo>=</mo><mn>0</mn>",
    SURD_DIFFERENCE_DRAWN, "mfenced is not in MathML Core" },
  { "enclosure-is-lost", "<menclose id='it' notation='box'><mi>x</mi></menclose>",
    SURD_DIFFERENCE_DRAWN, "menclose" },
  { "quotes-are-lost", "<ms id='it' lquote='«'>a</ms>", SURD_DIFFERENCE_DRAWN, "lquote" },
  { "table-lines-are-lost", ROWS ("rowlines='solid'"), SURD_DIFFERENCE_DRAWN, "rowlines" },
  { "alphabet", "<mi id='it' mathvariant='double-struck'>R</mi>", SURD_DIFFERENCE_CHARACTER,
    "mathvariant=\"double-struck\"" },
  { "inherited-alphabet-is-blamed-once",
    "<mstyle id='it' mathvariant='bold'><mi>x</mi><mi>y</mi></mstyle>", SURD_DIFFERENCE_CHARACTER,
    "passes mathvariant" },
  { "white-space", "<mi id='it'> x </mi>", SURD_DIFFERENCE_SLANT, "white space" },
  { "color-is-blamed-once", "<mstyle id='it' color='red'>" FRACTION "</mstyle>",
    SURD_DIFFERENCE_COLOR, "color" },
  { "size-is-blamed-once",
    "<mrow><mo>(</mo><mstyle id='it' fontsize='300%'>" FRACTION "</mstyle><mo>)</mo></mrow>",
    SURD_DIFFERENCE_FONT_SIZE, "fontsize" },
  { "display-style", "<math id='it' mode='display'>" SUM FRACTION "</math>",
    SURD_DIFFERENCE_DISPLAY_STYLE, "mode" },
  { "limits", "<munder id='it'><mo> ∑ </mo><mi>i</mi></munder>", SURD_DIFFERENCE_LIMITS,
    "white space" },
  { "stretching", "<mo id='it' lspace='0' rspace='0'> ( </mo>" SPACE (tall, 10, 200, 200),
    SURD_DIFFERENCE_STRETCH, "white space" },
  { "named-space", "<mi>a</mi><mspace id='it' width='veryverythickmathspace'/><mi>b</mi>",
    SURD_DIFFERENCE_SPACING, "width" },
  { "word-space", "<mtext>if</mtext><mspace id='it' width='thinmathspace'/><mi>b</mi>",
    SURD_DIFFERENCE_SPACING, "width" },
  { "column-spacing", ROWS ("columnspacing='3em'"), SURD_DIFFERENCE_SPACING, "columnspacing" },
  { "row-spacing", ROWS ("rowspacing='2em'"), SURD_DIFFERENCE_SPACING, "rowspacing" },
  { "alignment", ROWS ("columnalign='left'"), SURD_DIFFERENCE_ALIGNMENT, "columnalign" },
  { "position", "<msup id='it' superscriptshift='2em'><mi>x</mi><mn>2</mn></msup>",
    SURD_DIFFERENCE_POSITION, "superscriptshift" },
  { "line-break", "<mi>a</mi><mspace id='it' linebreak='newline'/><mi>b</mi><mi>c</mi>",
    SURD_DIFFERENCE_LINE_BREAK, "breaks lines" },
  { "bevelled", "<mfrac id='it' bevelled='true'><mi>a</mi><mi>b</mi></mfrac>",
    SURD_DIFFERENCE_SCHEMA, "bevelled" },
  { "stack", "<mstack id='it'><mn>12</mn><mn>3</mn><msline/></mstack>", SURD_DIFFERENCE_SCHEMA,
    "mstack" },
};

static GArray *
compare (const Formula *formula, const char *one, const char *other)
{
  SurdLayoutOptions options = *surd_layout_get_options (formula->layout);
  g_autoptr (SurdLayout) first = NULL;
  g_autoptr (SurdLayout) second = NULL;

  options.profile = surd_profile_find (one);
  first = surd_layout_new (formula->document, &options);
  options.profile = surd_profile_find (other);
  second = surd_layout_new (formula->document, &options);
  return surd_find_differences (formula->document, 0, first, second);
}

static void
assert_finds (const Case *expected, const char *one, const char *other)
{
  g_autoptr (Formula) formula = formula_new (expected->markup);
  g_autoptr (GArray) found = compare (formula, one, other);
  const SurdDifference *difference;

  for (guint i = 0; i < found->len; i++)
    g_test_message ("%s", g_array_index (found, SurdDifference, i).effect);
  g_assert_cmpuint (found->len, ==, expected->cause != NULL);
  if (expected->cause == NULL)
    return;

  difference = &g_array_index (found, SurdDifference, 0);
  g_assert_cmpstr (surd_node_get_attribute (difference->element, SURD_ATTRIBUTE_ID), ==, "it");
  g_assert_cmpint (difference->kind, ==, expected->kind);
  g_test_message ("%s", difference->cause);
  g_assert_nonnull (strstr (difference->cause, expected->cause));
}

static void
test_case (gconstpointer data)
{
  const Case *expected = data;

  assert_finds (expected, "full", "chromium");
  assert_finds (expected, "chromium", "full");
  assert_finds (&(Case){ .markup = expected->markup }, "full", "full");
}

static void
test_departure_is_named (void)
{
  assert_finds (&(Case){ .markup = "<mrow id='it'><mo>|</mo></mrow><mi>x</mi>",
                         .kind = SURD_DIFFERENCE_SPACING,
                         .cause = "Chromium takes an operator’s form" },
                "chromium", "core");
}

static void
test_effect_names_the_side (void)
{
  g_autoptr (Formula) formula = formula_new ("<mi> x </mi>");
  g_autoptr (GArray) found = compare (formula, "chromium", "full");

  g_assert_cmpuint (found->len, ==, 1);
  g_assert_cmpstr (g_array_index (found, SurdDifference, 0).effect, ==,
                   "It is italic in Full, and upright in Chromium.");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/check/differences/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/check/differences/departure-is-named", test_departure_is_named);
  g_test_add_func ("/check/differences/effect-names-the-side", test_effect_names_the_side);

  return g_test_run ();
}
