/* Shorthand, read as markup. */

#include <string.h>

#include "check/surd-checker.h"
#include "check/surd-shorthand.h"
#include "vocabulary/surd-structures.h"

#define I(text) "<mi>" text "</mi>"
#define N(text) "<mn>" text "</mn>"
#define O(text) "<mo>" text "</mo>"
#define E(name, content) "<" name ">" content "</" name ">"
#define ROW(content) E ("mrow", content)
#define FENCED(open, content, close) ROW (O (open) content O (close))
#define MINUS "<mo form=\"prefix\">−</mo>"

static const struct
{
  const char *name;
  const char *typed;
  const char *expected;
} cases[] = {
  { "names-stand-anywhere", "e^(i\\pi)+1",
    E ("msup", I ("e") ROW (I ("i") I ("π"))) O ("+") N ("1") },
  { "braces-group-a-script", "x^{n+1}", E ("msup", I ("x") ROW (I ("n") O ("+") N ("1"))) },
  { "other-braces-are-drawn", "{a}", FENCED ("{", I ("a"), "}") },
  { "structure-takes-arguments", "\\frac{a}{2b}", E ("mfrac", I ("a") ROW (N ("2") I ("b"))) },
  { "missing-argument-is-a-slot", "\\frac{a}", E ("mfrac", I ("a") ROW ("$1")) },
  { "open-argument-goes-on", "\\frac{a", E ("mfrac", ROW (I ("a") "$1") ROW ("$2")) },
  { "index-comes-first", "\\sqrt[3]{x}", E ("mroot", I ("x") N ("3")) },
  { "text-stays-text", "\\text{if $x<1}", E ("mtext", "if $$x&lt;1") },
  { "sum-has-limits", "\\sum_i^n", E ("munderover", O ("∑") I ("i") I ("n")) },
  { "integral-has-scripts", "\\int_0^1", E ("msubsup", O ("∫") N ("0") N ("1")) },
  { "primes-are-raised", "f''", E ("msup", I ("f") O ("″")) },
  { "prime-joins-a-superscript", "y_1'^2", E ("msubsup", I ("y") N ("1") ROW (O ("′") N ("2"))) },
  { "bars-get-a-row", "|x|=|a-|b||",
    FENCED ("|", I ("x"), "|") O ("=")
        FENCED ("|", I ("a") O ("−") FENCED ("|", I ("b"), "|"), "|") },
  { "lone-bar-pairs-with-none-outside", "(a|b)(c|d)",
    FENCED ("(", I ("a") O ("|") I ("b"), ")") FENCED ("(", I ("c") O ("|") I ("d"), ")") },
  { "interval-gets-a-row", "[0,1)", FENCED ("[", N ("0") O (",") N ("1"), ")") },
  { "named-brackets-pair", "\\left\\langle v\\right\\rangle", FENCED ("⟨", I ("v"), "⟩") },
  { "sign-is-a-prefix", "y=-(-x)-1",
    I ("y") O ("=") MINUS FENCED ("(", MINUS I ("x"), ")") O ("−") N ("1") },
  { "unknown-name-is-refused", "a+\\nosuchname", NULL },
  { "lone-backslash-is-refused", "a\\", NULL },
};

static void
test_case (gconstpointer index)
{
  g_autofree char *template = surd_shorthand_read (cases[GPOINTER_TO_UINT (index)].typed, 0);

  g_assert_cmpstr (template, ==, cases[GPOINTER_TO_UINT (index)].expected);
}

static void
test_open_brackets_are_known (void)
{
  g_assert_true (surd_shorthand_is_open ("(a)+[b"));
  g_assert_true (surd_shorthand_is_open ("\\|v"));
  g_assert_false (surd_shorthand_is_open ("|a|+(b|c))"));
}

static void
test_deep_nesting_is_refused (void)
{
  static const char *const pieces[] = { "x^(", "\\sqrt", "\\frac{" };

  for (gsize i = 0; i < G_N_ELEMENTS (pieces); i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);

      while (text->len < 1000)
        g_string_append (text, pieces[i]);
      g_assert_null (surd_shorthand_read (text->str, 0));
    }
}

static void
test_any_reading_is_sound (void)
{
  static const char *const keys[] = {
    "(",   ")",      "[",      "]",      "{",      "}",     "|",   "^",   "_",
    "-",   " ",      "x",      "1",      "'",      "<",     "&",   "$",   "é",
    "sin", "\\frac", "\\sqrt", "\\text", "\\sum ", "\\pi ", "\\{", "\\|", "\\operatorname",
    "\\,"
  };
  const SurdCheckOptions options = { SURD_CODES (SURD_CODE_NOT_WELL_FORMED) |
                                     SURD_CODES (SURD_CODE_CHILD_COUNT) |
                                     SURD_CODES (SURD_CODE_BARE_TEXT) };
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint i = 0; i < 3000; i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (SurdDocument) document = NULL;
      g_autoptr (SurdChecker) checker = NULL;
      g_autoptr (GArray) problems = NULL;
      g_autofree char *template = NULL;
      g_autofree char *markup = NULL;

      for (int n = g_rand_int_range (random, 1, 12); n > 0; n--)
        g_string_append (text, keys[g_rand_int_range (random, 0, G_N_ELEMENTS (keys))]);
      template = surd_shorthand_read (text->str, SURD_SHORTHAND_AS_ONE);
      if (template == NULL)
        continue;

      markup = surd_template_empty_slots (template);
      g_string_printf (text, "<math><msup>%s<mn>2</mn></msup></math>", markup);
      document = surd_document_new (text->str, text->len);
      checker = surd_checker_new (document, &options);
      problems = surd_checker_run (checker);
      if (problems->len > 0)
        g_test_fail_printf ("%s: %s", text->str, g_array_index (problems, SurdProblem, 0).message);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/check/shorthand/", cases[i].name, NULL);

      g_test_add_data_func (path, GUINT_TO_POINTER (i), test_case);
    }
  g_test_add_func ("/check/shorthand/open-brackets-are-known", test_open_brackets_are_known);
  g_test_add_func ("/check/shorthand/deep-nesting-is-refused", test_deep_nesting_is_refused);
  g_test_add_func ("/check/shorthand/any-reading-is-sound", test_any_reading_is_sound);

  return g_test_run ();
}
