/* MathML Core's user agent stylesheet, its global attributes, and "CSS Extensions for Math Layout".
 */

#include "support/rule.h"

#define A "<mn id='a'/>"
#define B "<mn id='b'/>"
#define C "<mn id='c'/>"
#define BLOCK(content) "<math display='BLOCK'>" content "</math>"
#define IS(id, depth, displaystyle, cramped)                                                       \
  { id, MATH_DEPTH, depth }, { id, DISPLAYSTYLE, displaystyle }, { id, CRAMPED, cramped }
#define SCALES                                                                                     \
  {                                                                                                \
    SET (SCRIPT_PERCENT_SCALE_DOWN, 80), SET (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN, 60)                \
  }
#define FROM_TO(from, to)                                                                          \
  "<mrow scriptlevel='" #from "' mathsize='100px'><mn id='a' scriptlevel='" #to "'/></mrow>"

static const Rule rules[] = {
  { "inline-is-compact", A, { IS ("a", 0, FALSE, FALSE) } },
  { "block-is-normal", BLOCK (A), { IS ("a", 0, TRUE, FALSE) } },
  { "display-fraction-keeps-its-depth",
    BLOCK ("<mfrac>" A B "</mfrac>"),
    { IS ("a", 0, FALSE, FALSE), IS ("b", 0, FALSE, TRUE) } },
  { "inline-fraction-goes-deeper",
    "<mfrac>" A B "</mfrac>",
    { IS ("a", 1, FALSE, FALSE), IS ("b", 1, FALSE, TRUE) } },
  { "square-root-is-cramped", BLOCK ("<msqrt>" A "</msqrt>"), { IS ("a", 0, TRUE, TRUE) } },
  { "root-index-is-two-deeper",
    BLOCK ("<mroot>" A B "</mroot>"),
    { IS ("a", 0, TRUE, TRUE), IS ("b", 2, FALSE, TRUE) } },
  { "subscript-is-cramped",
    BLOCK ("<msubsup>" A B C "</msubsup>"),
    { IS ("a", 0, TRUE, FALSE), IS ("b", 1, FALSE, TRUE), IS ("c", 1, FALSE, FALSE) } },
  { "limits-are-not-cramped",
    BLOCK ("<munderover>" A B C "</munderover>"),
    { IS ("a", 0, TRUE, FALSE), IS ("b", 1, FALSE, FALSE), IS ("c", 1, FALSE, FALSE) } },
  { "accent-keeps-its-size-and-cramps-its-base",
    "<munderover accent='true'>" A B C "</munderover>",
    { { "a", CRAMPED, TRUE },
      { "b", FONT_SIZE, 80 },
      { "c", FONT_SIZE, 100 },
      { "c", MATH_DEPTH, 1 } },
    SCALES },
  { "accent-under-keeps-its-size",
    "<munder accentunder='true'>" A B "</munder>",
    { { "a", CRAMPED, FALSE }, { "b", FONT_SIZE, 100 } },
    SCALES },
  { "multiscripts-cramp-subscripts",
    "<mmultiscripts><mn/>" A B "<mprescripts/>" C "<mn id='d'/></mmultiscripts>",
    { IS ("a", 1, FALSE, TRUE), IS ("b", 1, FALSE, FALSE), IS ("c", 1, FALSE, TRUE),
      IS ("d", 1, FALSE, FALSE) } },
  { "table-is-compact",
    BLOCK ("<mtable><mtr><mtd>" A "</mtd></mtr></mtable>"),
    { IS ("a", 0, FALSE, FALSE) } },
  { "attributes-beat-the-stylesheet",
    "<msub><mn/><mn id='a' scriptlevel='+3' displaystyle='true'/></msub>",
    { IS ("a", 3, TRUE, TRUE) } },
  { "css-beats-attributes",
    "<mn id='a' scriptlevel='1' displaystyle='false' style='math-depth: add(-2); math-style: "
    "normal; math-shift: compact'/>",
    { IS ("a", -2, TRUE, TRUE) } },
  { "scriptlevel-is-relative-with-a-sign",
    "<mrow scriptlevel='4'><mn id='a' scriptlevel='-1'/><mn id='b' scriptlevel='1'/><mn id='c' "
    "scriptlevel='1.5'/></mrow>",
    { { "a", MATH_DEPTH, 3 }, { "b", MATH_DEPTH, 1 }, { "c", MATH_DEPTH, 4 } } },
  { "auto-add-needs-a-compact-parent",
    BLOCK ("<mn id='a' style='math-depth: auto-add'/><mrow displaystyle='false'><mn id='b' "
           "style='math-depth: auto-add'/></mrow>"),
    { { "a", MATH_DEPTH, 0 }, { "b", MATH_DEPTH, 1 } } },

  { "scale/0-to-1", FROM_TO (0, 1), { { "a", FONT_SIZE, 80 } }, SCALES },
  { "scale/0-to-2", FROM_TO (0, 2), { { "a", FONT_SIZE, 60 } }, SCALES },
  { "scale/0-to-4", FROM_TO (0, 4), { { "a", FONT_SIZE, 60 * 0.71 * 0.71 } }, SCALES },
  { "scale/1-to-3", FROM_TO (1, 3), { { "a", FONT_SIZE, 100 * 60 / 80.0 * 0.71 } }, SCALES },
  { "scale/2-to-3", FROM_TO (2, 3), { { "a", FONT_SIZE, 71 } }, SCALES },
  { "scale/2-to-0", FROM_TO (2, 0), { { "a", FONT_SIZE, 100 / 0.6 } }, SCALES },
  { "scale/below-0", FROM_TO (0, -1), { { "a", FONT_SIZE, 100 / 0.71 } }, SCALES },
  { "size/is-relative-to-the-parent",
    "<mn id='a' mathsize='150%'/><mn id='b' style='font-size: 2em'/><mn id='c' mathsize='big'/>",
    { { "a", FONT_SIZE, 150 }, { "b", FONT_SIZE, 200 }, { "c", FONT_SIZE, 100 } } },
  { "size/replaces-the-script-scale",
    "<msubsup><mn/><mn id='a' mathsize='1em'/><mn id='b' mathsize='1em' style='font-size: "
    "math'/></msubsup>",
    { { "a", FONT_SIZE, 100 }, { "b", FONT_SIZE, 80 } },
    SCALES },
  { "size/gives-the-em-of-lengths",
    "<mspace id='a' mathsize='10px' width='2em'/>",
    { { "a", WIDTH, 20 } } },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/style/cascade", rules, G_N_ELEMENTS (rules));

  return g_test_run ();
}
