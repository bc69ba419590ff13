/* The child that `semantics` and `maction` draw. */

#include "support/rule.h"

#define A SPACE (a, 10, 1, 1)
#define B SPACE (b, 20, 1, 1)
#define ACTION(attributes) "<maction id='m' " attributes ">" A B "</maction>"
#define SEMANTICS(first)                                                                           \
  "<semantics id='m'>" first                                                                       \
  "<annotation>t</annotation><annotation-xml><ci>x</ci></annotation-xml><annotation-xml>" B        \
  "</annotation-xml></semantics>"

static const Rule rules[] = {
  { "selected-child",
    ACTION ("actiontype='toggle' selection='2'"),
    { { "m", WIDTH, 20 } },
    .profile = "full" },
  { "core-ignores-selection", ACTION ("selection='2'"), { { "m", WIDTH, 10 } } },
  { "selection-out-of-range", ACTION ("selection='3'"), { { "m", WIDTH, 10 } }, .profile = "full" },
  { "message-is-never-drawn",
    ACTION ("actiontype='tooltip' selection='2'"),
    { { "m", WIDTH, 10 } },
    .profile = "full" },
  { "selected-child-embellishes",
    "<maction id='m' selection='2'><mi>x</mi><mo>+</mo></maction>",
    { { "m", EMBELLISHED, 1 } },
    .profile = "full" },
  { "presentation-comes-first", SEMANTICS (A), { { "m", WIDTH, 10 } }, .profile = "full" },
  { "presentation-annotation", SEMANTICS ("<apply/>"), { { "m", WIDTH, 20 } }, .profile = "full" },
  { "core-draws-the-first", SEMANTICS ("<apply/>"), { { "m", WIDTH, 0 } } },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/choice", rules, G_N_ELEMENTS (rules));

  return g_test_run ();
}
