/* The templates of structures. */

#include "check/surd-checker.h"
#include "vocabulary/surd-structures.h"

static SurdDocument *
parse (const char *markup)
{
  g_autofree char *text =
      g_strdup_printf ("<math xmlns='" SURD_MATHML_NAMESPACE "'>%s</math>", markup);

  return surd_document_new (text, strlen (text));
}

static void
assert_no_problem (const SurdStructure *structure, const char *markup)
{
  g_autoptr (SurdDocument) document = parse (markup);
  g_autoptr (GArray) problems = surd_check (document, &(SurdCheckOptions){ SURD_ALL_CODES });

  for (guint i = 0; i < problems->len; i++)
    g_test_fail_printf ("%s: %s", structure->name,
                        g_array_index (problems, SurdProblem, i).message);
}

static void
test_no_problems (gconstpointer data)
{
  const SurdStructure *structure = data;
  g_autofree char *empty = surd_structure_dup_markup (structure, 2, 3);
  g_autofree char *template = surd_structure_dup_template (structure, 2, 3);
  g_autoptr (GRegex) in_token = g_regex_new ("\\$[0-9]+(?=</mi>|</mtext>)", 0, 0, NULL);
  g_autoptr (GRegex) in_row = g_regex_new ("\\$[0-9]+", 0, 0, NULL);
  g_autofree char *named = g_regex_replace_literal (in_token, template, -1, 0, "f", 0, NULL);
  g_autofree char *filled = g_regex_replace_literal (in_row, named, -1, 0, "<mn>1</mn>", 0, NULL);

  assert_no_problem (structure, empty);
  assert_no_problem (structure, filled);
  g_assert_true (surd_structure_from_tex (structure->tex) == structure);
}

static void
test_matrix_size (void)
{
  g_autofree char *markup = surd_structure_dup_markup (surd_structure_from_tex ("array"), 3, 4);
  g_autoptr (SurdDocument) document = parse (markup);
  const SurdNode *table = surd_document_get_formula (document, 0)->children[0];

  g_assert_cmpuint (table->n_children, ==, 3);
  for (guint i = 0; i < table->n_children; i++)
    g_assert_cmpuint (table->children[i]->n_children, ==, 4);
}

int
main (int argc, char **argv)
{
  guint n_structures;
  const SurdStructure *structures = surd_structures_get_all (&n_structures);

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < n_structures; i++)
    {
      g_autofree char *path =
          g_strconcat ("/vocabulary/structures/has-no-problem/", structures[i].tex, NULL);

      g_test_add_data_func (path, &structures[i], test_no_problems);
    }
  g_test_add_func ("/vocabulary/structures/matrix-has-the-chosen-size", test_matrix_size);

  return g_test_run ();
}
