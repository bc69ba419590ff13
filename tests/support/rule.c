#include "support/rule.h"

static void
test_rule (gconstpointer data)
{
  const Rule *rule = data;
  SurdConstants constants = { .values = {
                                  [SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN)] = 1,
                                  [SURD_CONSTANT (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN)] = 1,
                              } };

  /* EM is 100, so this serves for lengths and percentages alike. */
  for (gsize i = 0; i < G_N_ELEMENTS (rule->constants) && rule->constants[i].is_set; i++)
    constants.values[rule->constants[i].constant] = rule->constants[i].value / EM;

  g_autoptr (Formula) formula = formula_new_with (
      rule->markup, (FormulaOptions){ .profile = rule->profile, .constants = &constants });

  g_assert_nonnull (rule->expected[0].id);
  for (gsize i = 0; i < G_N_ELEMENTS (rule->expected) && rule->expected[i].id != NULL; i++)
    {
      const RuleExpectation *expected = &rule->expected[i];
      double actual = formula_measure (formula, expected->id, expected->measure);

      if (!G_APPROX_VALUE (actual, expected->value, 1e-3))
        {
          g_test_message ("Expectation %zu, on “%s”: %g should be %g", i, expected->id, actual,
                          expected->value);
          g_test_fail ();
        }
    }
}

void
rules_add (const char *path, const Rule *rules, gsize n_rules)
{
  for (gsize i = 0; i < n_rules; i++)
    {
      g_autofree char *name = g_strconcat (path, "/", rules[i].name, NULL);

      g_test_add_data_func (name, &rules[i], test_rule);
    }
}
