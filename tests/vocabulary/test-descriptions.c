/* The lines on elements and attributes, and what MathML Core's text lists for each element. */

#include "vocabulary/surd-content.h"
#include "vocabulary/surd-descriptions.h"
#include "vocabulary/surd-elements.h"
#include "vocabulary/surd-schema.h"

static void
assert_described (const char *element)
{
  g_autofree char *line = surd_describe_element (element);
  guint n_rules;
  const SurdAttributeRule *rules = surd_attribute_rules_get (&n_rules);

  g_assert_nonnull (line);
  g_assert_true (g_str_has_suffix (line, "."));
  g_assert_null (g_strrstr (line, "(null)"));
  for (guint i = 0; i < n_rules; i++)
    g_assert_cmpint (surd_describe_attribute (element, rules[i].name) != NULL, ==,
                     surd_attribute_rule_find (element, rules[i].name) != NULL);
}

static void
test_everything_has_a_line (void)
{
  guint n_content;
  const SurdContent *content = surd_content_get_all (&n_content);

  for (SurdElement element = SURD_ELEMENT_UNKNOWN + 1; element < SURD_N_ELEMENTS; element++)
    assert_described (surd_element_get_info (element)->name);
  for (guint i = 0; i < n_content; i++)
    assert_described (content[i].name);

  g_assert_null (surd_describe_element ("div"));
  g_assert_null (surd_describe_element (""));
}

static void
test_core_has_attributes_by_element (void)
{
  g_assert_true (surd_core_has_attribute ("mover", "accent"));
  g_assert_false (surd_core_has_attribute ("mo", "accent"));
  g_assert_true (surd_core_has_attribute ("mi", "mathvariant"));
  g_assert_false (surd_core_has_attribute ("mn", "mathvariant"));
  g_assert_true (surd_core_has_attribute ("mtable", "mathcolor"));
  g_assert_false (surd_core_has_attribute ("mtable", "width"));
  g_assert_false (surd_core_has_attribute ("menclose", "mathcolor"));
}

static void
test_characters_are_named (void)
{
  g_autofree char *line = surd_describe_characters ("\u2242\u0338");

  g_assert_cmpstr (line, ==, "U+2242 MINUS TILDE, U+0338 COMBINING LONG SOLIDUS OVERLAY");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/vocabulary/descriptions/everything-has-a-line", test_everything_has_a_line);
  g_test_add_func ("/vocabulary/descriptions/core-has-attributes-by-element",
                   test_core_has_attributes_by_element);
  g_test_add_func ("/vocabulary/descriptions/characters-are-named", test_characters_are_named);

  return g_test_run ();
}
