/* MathML 3, section 3.6, "Elementary Math". */

#include "config.h"

#include "layout/surd-stack.h"
#include "support/rule.h"

#define FULL .profile = "full"
#define DIGIT(id) SPACE (id, 40, 100, 0)
#define STACK(attributes, rows) "<mstack id='s' charspacing='10px' " attributes ">" rows "</mstack>"
#define THREE "<msrow id='r'>" DIGIT (a) DIGIT (b) DIGIT (c) "</msrow>"
#define CARRY(location)                                                                            \
  STACK ("align='baseline 2'",                                                                     \
         "<mscarries location='" location "'>" SPACE (k, 8, 20, 0) "</mscarries>" THREE)
#define DIVISION(style)                                                                            \
  "<mlongdiv align='baseline -1' longdivstyle='" style "'>" DIGIT (v) DIGIT (q)                    \
      DIGIT (d) "</mlongdiv>"

static const Rule rules[] = {
  { "rows-end-at-the-implied-point",
    STACK ("", THREE DIGIT (d)),
    { { "s", WIDTH, 3 * 40 + 2 * 10 }, { "r", WIDTH, 140 }, { "b", X, 50 }, { "d", X, 100 } },
    FULL },
  { "columns-ignore-direction",
    STACK ("dir='rtl'", THREE DIGIT (d)),
    { { "a", X, 0 }, { "d", X, 100 } },
    FULL },
  { "stackalign/left", STACK ("stackalign='left'", THREE DIGIT (d)), { { "d", X, 0 } }, FULL },
  { "stackalign/center", STACK ("stackalign='center'", THREE DIGIT (d)), { { "d", X, 50 } }, FULL },
  { "charalign/is-right", STACK ("", THREE SPACE (d, 10, 1, 0)), { { "d", X, 130 } }, FULL },
  { "wide-sign-overflows-to-the-left",
    STACK ("", THREE SPACE (d, 90, 1, 0)),
    { { "s", WIDTH, 140 }, { "d", X, 50 } },
    FULL },
  { "carry/is-smaller",
    "<mstack><mscarries><mspace id='k' width='1em'/></mscarries><mscarries "
    "scriptsizemultiplier='0.8'><mspace id='m' width='1em'/></mscarries></mstack>",
    { { "k", WIDTH, 0.6 * EM }, { "m", WIDTH, 0.8 * EM } },
    FULL },
  { "charalign/center",
    STACK ("charalign='center'", THREE SPACE (d, 10, 1, 0)),
    { { "d", X, 115 } },
    FULL },
  { "number-splits-at-its-decimalpoint",
    "<mstyle decimalpoint=','>" STACK ("", THREE "<mn mathsize='0' id='n'>12,</mn>") "</mstyle>",
    { { "n", X, 50 + 40 }, { "n", WIDTH, 50 + 10 } },
    FULL },
  { "group-shifts-each-row-through-mstyle",
    STACK ("",
           THREE "<msgroup position='1' shift='1'><mstyle><msrow>" DIGIT (d) "</msrow>" DIGIT (
               e) "</mstyle></msgroup>"),
    { { "d", X, 50 }, { "e", X, 0 } },
    FULL },
  { "line/spans-all-columns",
    STACK ("", THREE "<msline id='l' position='1' mslinethickness='thick'/>"),
    { { "l", X, 0 }, { "l", WIDTH, 140 }, { "l", ASCENT, 0 }, { "l", DESCENT, 8 } },
    { SET (FRACTION_RULE_THICKNESS, 4) },
    FULL },
  { "line/has-length-position-and-overhangs",
    STACK ("",
           THREE "<msline id='l' length='1' position='1' leftoverhang='3px' rightoverhang='4px'/>"),
    { { "l", X, 50 - 3 }, { "l", WIDTH, 3 + 40 + 4 } },
    FULL },
  { "line/absurd-length-is-clamped",
    STACK ("mathsize='0'", "<msline length='1000000000'/>"),
    { { "s", WIDTH, 999 * 10 } },
    FULL },
  { "carry/north",
    CARRY ("n"),
    { { "k", X, 100 + 16 }, { "k", Y, -(100 + 7) } },
    { SET (OVERBAR_VERTICAL_GAP, 7) },
    FULL },
  { "carry/north-west", CARRY ("nw"), { { "k", X, 100 - 8 }, { "k", Y, -100 + 10 } }, FULL },
  { "carry/east-adds-no-width",
    CARRY ("e"),
    { { "k", X, 140 }, { "k", Y, -50 + 10 }, { "s", WIDTH, 140 } },
    FULL },
  { "align/top", STACK ("align='top'", THREE DIGIT (d)), { { "s", ASCENT, 0 } }, FULL },
  { "align/row-from-the-bottom",
    STACK ("align='baseline -1'", THREE DIGIT (d)),
    { { "d", Y, 0 } },
    FULL },
  { "lone-number-keeps-the-baseline", STACK ("", "<msline/>" THREE), { { "a", Y, 0 } }, FULL },
  { "division/lefttop",
    DIVISION ("lefttop"),
    { { "v", X, 0 }, { "v", Y, 0 }, { "d", Y, 0 } },
    FULL },
  { "division/german",
    DIVISION (":right=right"),
    { { "d", X, 0 }, { "v", Y, 0 }, { "q", Y, 0 } },
    FULL },
  { "division/french",
    DIVISION ("stackedrightright"),
    { { "d", X, 0 }, { "v", X, 40 + EM / 2.0 }, { "q", X, 40 + EM / 2.0 } },
    FULL },
  { "division/with-only-a-divisor",
    "<mlongdiv>" DIGIT (v) "</mlongdiv><mlongdiv/>",
    { { "v", X, 0 } },
    FULL },
  { "misplaced-row-is-a-row", THREE, { { "c", X, 80 } }, FULL },
};

static void
test_crossouts (void)
{
  SurdBounds digit = { 0, -70, 50, 0 };
  SurdPath *all = surd_crossouts_draw (0xF, digit, 4);
  SurdPath *up = surd_crossouts_draw (0x1, digit, 4);
  SurdPoint start = g_array_index (up->steps, SurdPathStep, 0).points[0];

  g_assert_cmpuint (all->steps->len, ==, 8);
  g_assert_cmpuint (up->steps->len, ==, 2);
  g_assert_cmpfloat (start.x, <, digit.left);
  g_assert_cmpfloat (start.y, >, digit.bottom);
  surd_path_free (all);
  surd_path_free (up);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/stack", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/stack/crossouts-pass-through-the-digit", test_crossouts);

  return g_test_run ();
}
