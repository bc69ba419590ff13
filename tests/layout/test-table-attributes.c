/* MathML 3, 3.5, "Tabular Math". */

#include "support/rule.h"

#define CELL(attributes, content) "<mtd " attributes ">" content "</mtd>"
#define ROW(cells) "<mtr>" cells "</mtr>"
#define TABLE(attributes, rows) "<mtable id='t' " attributes ">" rows "</mtable>"
#define TIGHT "rowspacing='0' columnspacing='0' align='top' "
#define GROUP "<maligngroup/>"

#define A SPACE (a, 40, 10, 10)
#define B SPACE (b, 20, 30, 20)
#define C SPACE (c, 100, 10, 0)
#define D SPACE (d, 60, 10, 0)
#define SQUARE ROW (CELL ("", A) CELL ("", B)) ROW (CELL ("", C) CELL ("", D))
#define PAGE(table) "<math maxwidth='300px'>" table "</math>"
#define LABELED(label, cells) "<mlabeledtr>" label cells "</mlabeledtr>"
#define FULL .profile = "full"

static const Rule rules[] = {
  { "spaces-columns-and-pads-no-cell",
    TABLE ("", SQUARE),
    { { "t", WIDTH, 100 + 0.8 * EM + 60 }, { "a", X, 30 }, { "c", X, 0 } },
    FULL },
  { "repeats-the-last-spacing",
    TABLE ("align='top' rowspacing='5px 7px'", ROW (A) ROW (B) ROW (C) ROW (D)),
    { { "b", Y, 20 + 5 + 30 }, { "t", DESCENT, 90 + 5 + 7 + 7 } },
    FULL },
  { "leaves-spacing-to-css-where-asked",
    TABLE ("style='border-spacing: 0'", SQUARE),
    { { "t", WIDTH, 160 } },
    FULL },
  { "ignores-an-invalid-list",
    TABLE ("columnspacing='1px wide' columnalign='left up'", SQUARE),
    { { "t", WIDTH, 160 + 0.8 * EM }, { "a", X, 30 } },
    FULL },
  { "takes-the-innermost-columnalign",
    TABLE (TIGHT "columnalign='right'",
           "<mtr columnalign='left'>" CELL ("", A)
               CELL ("columnalign='center'", B) "</mtr>" ROW (C D)),
    { { "a", X, 0 }, { "b", X, 100 + 20 } },
    FULL },
  { "lets-css-pad-and-align-a-cell",
    TABLE (TIGHT "columnalign='left'",
           ROW (CELL ("style='text-align: right; padding: 5px'", A)) ROW (C)),
    { { "a", X, 100 - 5 - 40 }, { "a", Y, 5 + 10 } },
    FULL },
  { "aligns-cells-in-their-row",
    TABLE (TIGHT "rowalign='bottom'",
           ROW (CELL ("rowalign='center'", A) B CELL ("rowalign='top'", C) D)),
    { { "a", Y, 25 }, { "b", Y, 30 }, { "c", Y, 10 }, { "d", Y, 50 } },
    FULL },
  { "aligns-by-a-row-from-the-bottom",
    TABLE ("rowspacing='0' align='baseline -1'", SQUARE),
    { { "c", Y, 0 }, { "t", ASCENT, 60 } },
    FULL },
  { "ignores-a-row-out-of-range",
    TABLE ("rowspacing='0' align='bottom 9'", SQUARE),
    { { "t", DESCENT, 0 } },
    FULL },
  { "equalizes-rows-and-columns",
    TABLE (TIGHT "equalrows='true' equalcolumns='true'", SQUARE),
    { { "t", WIDTH, 200 }, { "t", DESCENT, 100 } },
    FULL },
  { "shares-a-width-among-columns",
    TABLE (TIGHT "width='1000px' columnwidth='150px 25% fit' columnalign='left'", ROW (A B C D)),
    { { "b", X, 150 }, { "c", X, 400 }, { "d", X, 700 }, { "t", WIDTH, 1000 } },
    FULL },
  { "grows-to-meet-a-percentage",
    TABLE (TIGHT "columnwidth='25% auto'", SQUARE),
    { { "t", WIDTH, 400 } },
    FULL },
  { "counts-gaps-within-a-span",
    TABLE ("columnspacing='10px'", ROW (A B) ROW (CELL ("columnspan='2'", C))),
    { { "t", WIDTH, 100 } },
    FULL },
  { "keeps-its-frame-away",
    TABLE (TIGHT "frame='solid' framespacing='7px 3px'", ROW (A)),
    { { "a", X, 2 + 7 }, { "a", Y, 2 + 3 + 10 }, { "t", WIDTH, 40 + 18 } },
    { SET (FRACTION_RULE_THICKNESS, 2) },
    FULL },
  { "keeps-a-label-out-of-the-columns",
    TABLE (TIGHT "side='left' minlabelspacing='9px'", LABELED (B, A) ROW (C)),
    { { "b", X, 0 }, { "c", X, 29 }, { "a", X, 29 + 30 } },
    FULL },
  { "starts-on-the-right-in-right-to-left",
    TABLE (TIGHT "dir='rtl' columnalign='left'", SQUARE),
    { { "a", X, 60 }, { "b", X, 0 } },
    FULL },
  { "spaces-the-baselines-of-text-evenly",
    TABLE (TIGHT, ROW ("<mi id='a'>a</mi>") ROW ("<mi id='b'>f</mi>") ROW ("<mi id='c'>x</mi>")),
    { { "a", Y, 0.75 * EM }, { "b", Y, 1.75 * EM }, { "c", Y, 2.75 * EM } },
    FULL },
  { "takes-a-percentage-of-the-page",
    PAGE (TABLE ("width='50%'", ROW (A))),
    { { "t", WIDTH, 150 } },
    FULL },
  { "puts-a-label-at-the-margin",
    PAGE (TABLE (TIGHT, LABELED (B, C))),
    { { "c", X, 100 }, { "b", X, 280 } },
    FULL },
  { "moves-an-overlapping-label-down",
    PAGE (TABLE (TIGHT "side='rightoverlap'", LABELED (C, SPACE (a, 250, 10, 5)))),
    { { "c", X, 200 }, { "c", Y, 15 + 10 }, { "t", WIDTH, 300 } },
    FULL },
  { "breaks-lines-in-a-fixed-column",
    TABLE (TIGHT "columnwidth='300px' columnalign='left'",
           ROW (CELL ("",
                      "<mn>1234</mn><mo linebreakstyle='after' indentalign='left'>+</mo><mn "
                      "id='b'>5678</mn>"))),
    { { "b", X, 0 }, { "t", WIDTH, 300 } },
    FULL },
  { "infers-a-row-for-each-child", TABLE (TIGHT, A C), { { "a", X, 30 }, { "c", Y, 30 } }, FULL },
  { "aligns-groups-across-nested-rows",
    TABLE (TIGHT "groupalign='{right left}'",
           ROW (CELL ("", "<mrow>" GROUP A GROUP "</mrow>" B)) ROW (CELL ("", GROUP C GROUP D))),
    { { "a", X, 60 }, { "b", X, 100 }, { "d", X, 100 }, { "t", WIDTH, 160 } },
    FULL },
  { "aligns-marks",
    TABLE (TIGHT,
           ROW (CELL ("", GROUP A "<malignmark/>" B))
               ROW (CELL ("", GROUP C "<malignmark edge='right'/>" D))),
    { { "b", X, 100 }, { "d", X, 100 } },
    FULL },
  /* The font's digits are half an em wide. */
  { "aligns-decimal-points-and-marks-in-tokens",
    TABLE (TIGHT "groupalign='{decimalpoint}'",
           ROW (CELL ("", GROUP "<mn>123.4</mn>")) ROW (CELL ("", GROUP "<mn id='n'>5.67</mn>"))
               ROW (CELL ("", GROUP "<mn id='m'>12<malignmark/>3</mn>"))),
    { { "n", X, EM }, { "m", X, EM / 2 } },
    FULL },
  { "leaves-groups-outside-a-scope",
    TABLE (TIGHT "alignmentscope='false'", ROW (CELL ("", GROUP A)) ROW (CELL ("", GROUP C))),
    { { "a", X, 30 } },
    FULL },
  { "stretches-an-arrow-to-its-column",
    TABLE (TIGHT, ROW ("<mo id='o'>→</mo>") ROW (SPACE (a, 500, 1, 1))),
    { { "o", WIDTH, 500 } },
    FULL },
  { "stretches-an-arrow-to-its-row",
    TABLE (TIGHT, ROW ("<mo id='o'>↓</mo>" SPACE (a, 1, 300, 200))),
    { { "o", ASCENT, 300 }, { "o", DESCENT, 200 } },
    FULL },
};

static double
length_of_lines (const char *markup, SurdLineStyle style)
{
  g_autoptr (Formula) formula = formula_new_with (markup, (FormulaOptions){ "full" });
  double length = 0;

  for (const SurdMark *mark = formula_find (formula, "t")->marks; mark != NULL; mark = mark->next)
    if (mark->line_style == style)
      length += MAX (mark->width, mark->height);

  return length;
}

static void
test_spanning_cells_interrupt_lines (void)
{
  const char *across =
      TABLE ("rowspacing='10px' columnlines='dashed'", ROW (CELL ("columnspan='2'", A)) ROW (B D));
  const char *down =
      TABLE ("columnspacing='10px' rowlines='solid'", ROW (CELL ("rowspan='2'", A) C) ROW (D));
  double half_line = 0.02 * EM; /* of the font's FractionRuleThickness */

  assert_near (length_of_lines (across, SURD_LINE_DASHED), half_line + 5 + 50);
  assert_near (length_of_lines (down, SURD_LINE_SOLID), half_line + 5 + 100);
}

static void
test_frame_has_four_sides (void)
{
  const char *markup = TABLE ("frame='dashed' framespacing='0 0'", ROW (A));

  assert_near (length_of_lines (markup, SURD_LINE_DASHED), 2 * (40 + 20) + 8 * 0.04 * EM);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/table-attributes", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/table-attributes/spanning-cells-interrupt-lines",
                   test_spanning_cells_interrupt_lines);
  g_test_add_func ("/layout/table-attributes/frame-has-four-sides", test_frame_has_four_sides);

  return g_test_run ();
}
