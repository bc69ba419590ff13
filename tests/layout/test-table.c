/* MathML Core, "Tabular Math", with the table model of CSS and HTML. */

#include "support/reference.h"
#include "support/rule.h"

#define TABLE(rows) "<mtable id='t'>" rows "</mtable>"
#define ROW(cells) "<mtr>" cells "</mtr>"
#define CELL_WITH(attributes, style, content)                                                      \
  "<mtd " attributes " style='padding: 0; " style "'>" content "</mtd>"
#define CELL(content) CELL_WITH ("", "", content)
#define A SPACE (a, 10, 20, 5)
#define B SPACE (b, 30, 8, 15)
#define C SPACE (c, 50, 10, 5)
#define D SPACE (d, 6, 10, 5)

static const Rule rules[] = {
  { "columns-centre-their-cells",
    TABLE (ROW (CELL (A) CELL (B)) ROW (CELL (C) CELL (D))),
    { { "t", WIDTH, 50 + 30 },
      { "t", INTRINSIC_WIDTH, 50 + 30 },
      { "a", X, 20 },
      { "b", X, 50 },
      { "c", X, 0 },
      { "d", X, 50 + 12 } } },
  { "is-centred-on-the-axis",
    TABLE (ROW (CELL (A)) ROW (CELL (C))),
    { { "t", ASCENT, 20 + 7 }, { "t", DESCENT, 20 - 7 }, { "a", Y, -27 + 20 }, { "c", Y, 13 - 5 } },
    { SET (AXIS_HEIGHT, 7) } },
  { "cells-share-a-baseline",
    TABLE (ROW (CELL (A) CELL (B))),
    { { "t", ASCENT, 35 / 2.0 }, { "a", Y, 20 - 35 / 2.0 }, { "b", Y, 20 - 35 / 2.0 } } },
  { "text-align-moves-a-cell",
    TABLE (ROW (CELL_WITH ("", "text-align: left", A)) ROW (CELL_WITH ("", "text-align: right", B))
               ROW (CELL (C))),
    { { "a", X, 0 }, { "b", X, 20 } } },
  { "text-align-start-follows-direction",
    "<math dir='rtl'>" TABLE (ROW (CELL_WITH ("", "text-align: start", A)) ROW (
        CELL_WITH ("", "text-align: left", B)) ROW (CELL (C))) "</math>",
    { { "a", X, 40 }, { "b", X, 0 } } },
  { "right-to-left-reverses-columns",
    "<math dir='rtl'>" TABLE (ROW (CELL (A) CELL (B))) "</math>",
    { { "a", X, 30 }, { "b", X, 0 } } },
  { "cell-is-a-row", TABLE (ROW (CELL (A B))), { { "b", X, 10 }, { "t", WIDTH, 40 } } },
  { "bare-content-gets-a-row-and-a-cell",
    TABLE (C ROW (CELL (A))),
    { { "t", WIDTH, 50 }, { "a", X, 20 }, { "t", ASCENT, 20 } } },
  { "span/covers-columns",
    TABLE (ROW (CELL_WITH ("id='s' columnspan='2'", "", D)) ROW (CELL (A) CELL (B))),
    { { "s", WIDTH, 40 }, { "d", X, 17 }, { "b", X, 10 } } },
  { "span/widens-columns-in-proportion",
    TABLE (ROW (CELL_WITH ("columnspan='2'", "", SPACE (w, 80, 0, 0))) ROW (CELL (A) CELL (B))),
    { { "t", WIDTH, 80 }, { "a", X, 5 }, { "b", X, 20 + 15 } } },
  { "span/pushes-later-rows-aside",
    TABLE (ROW (CELL_WITH ("rowspan='2'", "", A) CELL (B)) ROW (CELL (D))),
    { { "d", X, 10 + 12 }, { "t", WIDTH, 40 } } },
  { "span/heightens-rows",
    TABLE (ROW (CELL_WITH ("rowspan='2'", "", SPACE (h, 1, 8, 192)) CELL (B)) ROW (CELL (D))),
    { { "t", ASCENT, 100 }, { "t", DESCENT, 100 } } },
  { "span/of-zero-rows-runs-to-the-end",
    TABLE (ROW (CELL_WITH ("rowspan='0'", "", A)) ROW (CELL (B)) ROW (CELL (D))),
    { { "b", X, 10 }, { "d", X, 10 + 12 } } },
  { "span/invalid-is-one",
    TABLE (ROW (CELL_WITH ("columnspan='0' rowspan='-2'", "", A) CELL (B)) ROW (CELL (C) CELL (D))),
    { { "b", X, 50 }, { "c", X, 0 } } },
  { "span/is-read-as-in-html",
    TABLE (ROW (CELL_WITH ("id='s' columnspan=' +2nd'", "", D)) ROW (CELL (A) CELL (B))),
    { { "s", WIDTH, 40 } } },
};

static void
test_cells_have_default_padding (void)
{
  g_autoptr (Formula) formula = formula_new (TABLE (ROW ("<mtd>" A "</mtd>")));
  double ex = reference_metric (MATH_FONT, HB_OT_METRICS_TAG_X_HEIGHT);

  assert_measure (formula, "a", X, 0.4 * EM);
  assert_measure (formula, "t", WIDTH, 10 + 0.8 * EM);
  assert_measure (formula, "t", ASCENT, (25 + ex) / 2 + CONSTANT (AXIS_HEIGHT));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/table", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/table/cells-have-default-padding", test_cells_have_default_padding);

  return g_test_run ();
}
