/* MathML Core, "Embellished operators", "Dictionary-based attributes" and "Definition of space-like
 * elements". */

#include "support/rule.h"

#define MINUS "<mo id='o'>-</mo>"
#define INFIX(attributes, text) "<mn/><mo id='o' " attributes ">" text "</mo><mn/>"
#define HAS_FORM(form)                                                                             \
  {                                                                                                \
    {                                                                                              \
      "o", FORM, SURD_FORM_##form                                                                  \
    }                                                                                              \
  }
#define HAS(lspace, rspace, flags)                                                                 \
  {                                                                                                \
    { "o", LSPACE, (lspace) *EM / 18 }, { "o", RSPACE, (rspace) *EM / 18 },                        \
    {                                                                                              \
      "o", OPERATOR_FLAGS, flags                                                                   \
    }                                                                                              \
  }
#define FENCE (SURD_OPERATOR_STRETCHY | SURD_OPERATOR_SYMMETRIC)
#define LARGE (SURD_OPERATOR_SYMMETRIC | SURD_OPERATOR_LARGEOP)

static const Rule rules[] = {
  { "form/first-is-prefix", MINUS "<mn/>", HAS_FORM (PREFIX) },
  { "form/last-is-postfix", "<mn/>" MINUS, HAS_FORM (POSTFIX) },
  { "form/middle-is-infix", "<mn/>" MINUS "<mn/>", HAS_FORM (INFIX) },
  { "form/alone-is-infix", MINUS "<mtext>a</mtext>", HAS_FORM (INFIX) },
  { "form/space-like-siblings-do-not-count", "<mn/>" MINUS "<mspace/>", HAS_FORM (POSTFIX) },
  { "form/attribute-wins", "<mo id='o' form='PostFix'>-</mo><mn/>", HAS_FORM (POSTFIX) },
  { "form/invalid-attribute-is-ignored", "<mo id='o' form='after'>-</mo><mn/>", HAS_FORM (PREFIX) },
  { "form/script-is-postfix", "<mover><mn/>" MINUS "</mover>", HAS_FORM (POSTFIX) },
  { "form/denominator-is-infix", "<mfrac><mn/>" MINUS "</mfrac>", HAS_FORM (INFIX) },
  { "form/square-root-is-a-row", "<msqrt>" MINUS "<mn/></msqrt>", HAS_FORM (PREFIX) },
  { "form/mpadded-is-a-row", "<mpadded><mn/>" MINUS "</mpadded>", HAS_FORM (POSTFIX) },
  { "form/cell-is-a-row", "<mtable><mtr><mtd>" MINUS "<mn/></mtd></mtr></mtable>",
    HAS_FORM (PREFIX) },
  { "form/is-that-of-the-outermost-embellishment", "<mn/><mrow><msub>" MINUS "<mn/></msub></mrow>",
    HAS_FORM (POSTFIX) },

  { "dictionary/unknown-is-thick", INFIX ("", "mod"), HAS (5, 5, 0) },
  { "dictionary/arrow", INFIX ("", "→"), HAS (5, 5, SURD_OPERATOR_STRETCHY) },
  { "dictionary/plus", INFIX ("", "+"), HAS (4, 4, 0) },
  { "dictionary/times", INFIX ("", "×"), HAS (3, 3, 0) },
  { "dictionary/prefix-minus", MINUS "<mn/>", HAS (0, 0, 0) },
  { "dictionary/comma", INFIX ("", ","), HAS (0, 3, 0) },
  { "dictionary/two-characters", INFIX ("", "&amp;&amp;"), HAS (4, 4, 0) },
  { "dictionary/overlay-is-ignored", INFIX ("", "+&#x338;"), HAS (4, 4, 0) },
  { "dictionary/infix-bar-does-not-stretch", INFIX ("", "|"), HAS (5, 5, 0) },
  { "dictionary/falls-back-to-postfix", INFIX ("", ")"), HAS (0, 0, FENCE) },
  { "dictionary/falls-back-to-prefix", INFIX ("", "∑"),
    HAS (3, 3, LARGE | SURD_OPERATOR_MOVABLELIMITS) },
  { "dictionary/falls-back-to-infix", "<mn/><mo id='o'>+</mo>", HAS (4, 4, 0) },
  { "dictionary/explicit-form-has-no-fallback", INFIX ("form='infix'", "("), HAS (5, 5, 0) },
  { "dictionary/white-space-defeats-it", INFIX ("", " + "), HAS (5, 5, 0) },
  { "dictionary/trimming-restores-it", INFIX ("", " + "), HAS (4, 4, 0), .profile = "full" },

  { "attributes/override-the-dictionary",
    INFIX ("lspace='1em' rspace='0' largeop='FALSE' stretchy='true'", "∫"), HAS (18, 0, FENCE) },
  { "attributes/invalid-are-ignored", INFIX ("lspace='thinmathspace' rspace='2' largeop='no'", "∫"),
    HAS (3, 3, LARGE) },
  { "attributes/percentage-is-of-the-dictionary", INFIX ("lspace='200%' rspace='50%'", "+"),
    HAS (8, 2, 0) },
  { "attributes/ems-are-the-core-operators",
    "<mrow id='o'><mo mathsize='200%' lspace='1em'>+</mo></mrow>", HAS (36, 8, 0) },

  { "embellished/by-a-first-child",
    "<mfrac id='a'><mmultiscripts id='b'>" MINUS "</mmultiscripts><mn/></mfrac>",
    { { "a", EMBELLISHED, TRUE }, { "b", EMBELLISHED, TRUE } } },
  { "embellished/among-space-like-siblings",
    "<mpadded id='a'><mtext/><unknown>" MINUS "</unknown><mspace/></mpadded>",
    { { "a", EMBELLISHED, TRUE } } },
  { "embellished/through-semantics",
    "<semantics id='a'>" MINUS "<mn/></semantics>",
    { { "a", EMBELLISHED, TRUE } } },
  { "embellished/not-otherwise",
    "<msqrt id='a'><mo/></msqrt><msub id='b'><mn/><mo/></msub><mrow id='c'><mo/><mo/></mrow><mrow "
    "id='d'><mo/><mn/></mrow>",
    { { "a", EMBELLISHED, FALSE },
      { "b", EMBELLISHED, FALSE },
      { "c", EMBELLISHED, FALSE },
      { "d", EMBELLISHED, FALSE } } },
  { "space-like/text-space-and-their-groups",
    "<mpadded id='a'><mtext>x</mtext><mstyle><mspace/></mstyle></mpadded><mrow id='b'/>",
    { { "a", SPACE_LIKE, TRUE }, { "b", SPACE_LIKE, TRUE } } },
  { "space-like/nothing-else",
    "<mphantom id='a'><mn/></mphantom><msqrt id='b'><mspace/></msqrt><ms id='c'/>",
    { { "a", SPACE_LIKE, FALSE }, { "b", SPACE_LIKE, FALSE }, { "c", SPACE_LIKE, FALSE } } },
};

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/style/operator", rules, G_N_ELEMENTS (rules));

  return g_test_run ();
}
