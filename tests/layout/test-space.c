/* MathML Core, "Space <mspace>" and "Adjust Space Around Content <mpadded>". */

#include "support/rule.h"

#define PADDED(attributes) "<mpadded id='p' " attributes ">" SPACE (a, 10, 20, 30) "</mpadded>"

static const Rule rules[] = {
  { "takes-its-attributes",
    SPACE (a, 10, 20, 30),
    { { "a", WIDTH, 10 },
      { "a", INTRINSIC_WIDTH, 10 },
      { "a", ASCENT, 20 },
      { "a", DESCENT, 30 },
      { "a", INK_ASCENT, 20 },
      { "a", INK_DESCENT, 30 } } },
  { "ignores-percentages-and-invalid-lengths",
    "<mspace id='a' width='50%' height='tall' depth='3'/>",
    { { "a", WIDTH, 0 }, { "a", ASCENT, 0 }, { "a", DESCENT, 0 } } },
  { "negative-width-is-none", SPACE (a, -10, 0, 0), { { "a", WIDTH, 0 } } },
  { "negative-height-comes-off-the-depth",
    SPACE (a, 0, -10, 30),
    { { "a", ASCENT, 0 }, { "a", DESCENT, 30 - 10 } } },
  { "css-overrides-attributes",
    "<mspace id='a' width='1px' height='20px' style='width: 7px; height: 50px'/>",
    { { "a", WIDTH, 7 }, { "a", ASCENT, 20 }, { "a", DESCENT, 50 - 20 } } },
  { "padded/defaults-to-its-content",
    PADDED (""),
    { { "p", WIDTH, 10 }, { "p", ASCENT, 20 }, { "p", DESCENT, 30 } } },
  { "padded/takes-its-attributes",
    PADDED ("width='1em' height='5px' depth='6px' lspace='7px' voffset='8px'"),
    { { "p", WIDTH, EM },
      { "p", INTRINSIC_WIDTH, EM },
      { "p", ASCENT, 5 },
      { "p", DESCENT, 6 },
      { "a", X, 7 },
      { "a", Y, -8 } } },
  { "padded/clamps-all-but-voffset",
    PADDED ("height='-5px' depth='-6px' lspace='-7px' voffset='-8px'"),
    { { "p", ASCENT, 0 }, { "p", DESCENT, 0 }, { "a", X, 0 }, { "a", Y, 8 } } },
  { "padded/ignores-percentages",
    PADDED ("width='50%' height='50%' depth='50%' lspace='50%' voffset='50%'"),
    { { "p", WIDTH, 10 },
      { "p", ASCENT, 20 },
      { "p", DESCENT, 30 },
      { "a", X, 0 },
      { "a", Y, 0 } } },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/space", rules, G_N_ELEMENTS (rules));

  return g_test_run ();
}
