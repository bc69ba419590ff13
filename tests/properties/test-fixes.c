/* The laws of the checker and its fixes, over generated documents. */

#include <locale.h>
#include <string.h>

#include "check/surd-mending.h"
#include "generator.h"

#define N_SEEDS 60
#define DEPTH 7
#define N_EDITS 20

static const SurdCheckOptions all = { SURD_ALL_CODES };

/* A document with mistakes at some of the places between two elements. */
static char *
generate_faulty (GRand *random)
{
  g_autofree char *sound = generate (random, "document", DEPTH);
  GString *text = g_string_new (sound);
  g_autoptr (SurdDocument) document = surd_document_new (text->str, text->len);

  for (gsize place = text->len; place-- > 0;)
    {
      const SurdNode *node = surd_document_find_node (document, place);
      g_autofree char *mistake = NULL;

      if (node->parent == NULL || node->length == 0 || surd_node_get_range (node).start != place ||
          surd_node_find_math (node->parent) == NULL || g_rand_int_range (random, 0, 6) > 0)
        continue;
      mistake = generate (random, "mistake", 3);
      g_string_insert (text, (gssize) place, mistake);
    }

  return g_string_free (text, FALSE);
}

static guint
count_alike (const GArray *problems, const SurdProblem *problem)
{
  guint count = 0;

  for (guint i = 0; i < problems->len; i++)
    count += g_array_index (problems, SurdProblem, i).message == problem->message;

  return count;
}

static void
assert_fix_works (const char *text,
                  const GArray *problems,
                  const SurdProblem *problem,
                  const SurdFix *fix)
{
  g_autofree char *fixed = surd_patch_apply (fix->patch, text, (SurdRange){ 0, strlen (text) });
  g_autoptr (SurdDocument) document = surd_document_new (fixed, strlen (fixed));
  g_autoptr (GArray) left =
      surd_check (document, &(SurdCheckOptions){ SURD_CODES (problem->code) });
  SurdRange place = surd_patch_follow (fix->patch, problem->range);
  gboolean is_still_there = FALSE;

  /* Mending one may bring others of its kind to light. */
  for (guint i = 0; i < left->len; i++)
    {
      const SurdProblem *other = &g_array_index (left, SurdProblem, i);

      is_still_there |= other->message == problem->message && other->range.start == place.start;
    }

  if (surd_document_get_n_faults (document) > 0 ||
      (is_still_there && count_alike (left, problem) >= count_alike (problems, problem)))
    g_error ("“%s” does not mend “%s” at %zu of\n%s\nbut gives\n%s", fix->title, problem->message,
             problem->range.start, text, fixed);
}

static void
test_each_fix (void)
{
  SurdCodes seen = 0;

  for (guint seed = 0; seed < count_seeds (N_SEEDS); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = generate_faulty (random);
      g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
      g_autoptr (GArray) problems = surd_check (document, &all);

      g_assert_cmpuint (surd_document_get_n_faults (document), ==, 0);
      for (guint i = 0; i < problems->len; i++)
        {
          const SurdProblem *problem = &g_array_index (problems, SurdProblem, i);

          seen |= SURD_CODES (problem->code);
          for (guint j = 0; j < problem->fixes->len; j++)
            assert_fix_works (text, problems, problem, problem->fixes->pdata[j]);
        }
    }

  g_assert_cmpint (__builtin_popcountll (seen), >=, 20);
}

static void
test_mending_twice (void)
{
  for (guint seed = 0; seed < count_seeds (N_SEEDS); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = generate_faulty (random);
      SurdMendingOptions options = { all, seed % 2 == 0, SURD_WHOLE_TEXT };
      g_autoptr (SurdMending) once = surd_mend (text, &options);
      g_autoptr (SurdMending) twice = surd_mend (once->text, &options);

      if (surd_document_get_n_faults (once->document) > 0 || twice->n_fixes > 0)
        g_error ("Mending\n%s\ngives\n%s", text, once->text);
    }
}

static void
assert_same_as_fresh (SurdChecker *checker, SurdDocument *document)
{
  g_autoptr (GArray) kept = surd_checker_run (checker);
  g_autoptr (GArray) fresh = surd_check (document, &all);

  g_assert_cmpuint (kept->len, ==, fresh->len);
  for (guint i = 0; i < kept->len; i++)
    {
      const SurdProblem *a = &g_array_index (kept, SurdProblem, i);
      const SurdProblem *b = &g_array_index (fresh, SurdProblem, i);
      g_autoptr (GPtrArray) fixes = surd_checker_find_fixes (checker, a);

      g_assert_cmpstr (a->message, ==, b->message);
      g_assert_cmpmem (&a->range, sizeof a->range, &b->range, sizeof b->range);
      g_assert_cmpuint (fixes->len, ==, b->fixes->len);
    }
}

/* Types anywhere, through ill-formed states, and mostly takes it back. */
static void
test_incremental (void)
{
  for (guint seed = 0; seed < count_seeds (N_SEEDS) / 2; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = generate_faulty (random);
      g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
      g_autoptr (SurdChecker) checker = surd_checker_new (document, &all);
      SurdText *current = surd_document_get_text (document);

      for (guint i = 0; i < N_EDITS; i++)
        {
          g_autofree char *typed = generate (random,
                                             i % 3 == 0   ? "junk"
                                             : i % 3 == 1 ? "global"
                                                          : "mistake",
                                             2);
          gsize place = g_rand_int_range (random, 0, (int) surd_text_get_length (current));
          const SurdNode *node = surd_document_find_node (document, place);

          if (i % 3 > 0 || !surd_text_is_boundary (current, place))
            place =
                surd_node_get_range (node).start +
                (i % 3 == 1 && node->length > 0 && node->parent != NULL ? 1 + strlen (node->name)
                                                                        : 0);

          surd_document_edit (document, (SurdRange){ place, place }, typed, strlen (typed));
          assert_same_as_fresh (checker, document);
          if (surd_document_get_n_faults (document) > 0)
            surd_document_edit (document, (SurdRange){ place, place + strlen (typed) }, "", 0);
        }
    }
}

int
main (int argc, char **argv)
{
  setlocale (LC_CTYPE, "");
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/properties/fixes/each-removes-its-problem-and-keeps-the-text-well-formed",
                   test_each_fix);
  g_test_add_func ("/properties/fixes/mending-twice-is-mending-once", test_mending_twice);
  g_test_add_func ("/properties/fixes/checking-edits-equals-a-fresh-check", test_incremental);

  return g_test_run ();
}
