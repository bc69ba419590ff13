/* Wherever the selection is, a structural command is refused or leaves the text well-formed, and
 * a valid structure valid. */

#include <string.h>

#include "check/surd-checker.h"
#include "convert/surd-restructure.h"
#include "generator.h"

#define N_COMMANDS (SURD_TABLE_DELETE_COLUMN + 3)
#define N_TRIES 24

/* Elsewhere than in a plain table, a wrapper may bring a stray element to the checker's notice. */
static guint
count_problems (SurdDocument *document, gboolean is_table)
{
  SurdCheckOptions options = { SURD_CODES (SURD_CODE_CHILD_COUNT) |
                               (is_table ? SURD_CODES (SURD_CODE_MISPLACED_ELEMENT) : 0) };
  g_autoptr (GArray) problems = surd_check (document, &options);

  return problems->len;
}

static gsize
pick_place (GRand *random, const char *text, gsize from, gsize most)
{
  gsize place = from + g_rand_int_range (random, 0, (int) MIN (most, strlen (text + from)) + 1);

  while ((text[place] & 0xC0) == 0x80)
    place++;

  return place;
}

static gboolean
try_command (GRand *random,
             const char *text,
             SurdDocument *document,
             gboolean is_table,
             int command)
{
  gsize start = pick_place (random, text, 0, G_MAXSIZE);
  SurdRange selection = { start,
                          pick_place (random, text, start, g_rand_boolean (random) ? 0 : 40) };
  g_auto (SurdOutcome) outcome =
      command == N_COMMANDS - 1   ? surd_wrap (document, selection, "mrow", "")
      : command == N_COMMANDS - 2 ? surd_unwrap_selection (document, selection)
                                  : surd_edit_table (document, selection, command);
  g_autoptr (SurdDocument) changed = NULL;
  g_autofree char *result = NULL;

  if (outcome.refusal != NULL)
    return FALSE;

  result = surd_patch_apply (outcome.patch, text, (SurdRange){ 0, strlen (text) });
  changed = surd_document_new (result, strlen (result));
  if (surd_document_get_n_faults (changed) > 0 ||
      (count_problems (document, is_table) == 0 && count_problems (changed, is_table) > 0) ||
      !surd_text_is_boundary (surd_document_get_text (changed), outcome.selection.start) ||
      !surd_text_is_boundary (surd_document_get_text (changed), outcome.selection.end))
    g_error ("Command %d at %zu to %zu of\n%s\ngives\n%s", command, selection.start, selection.end,
             text, result);

  return TRUE;
}

static void
test_keeps_structure (void)
{
  guint n_applied[N_COMMANDS] = { 0 };

  for (guint seed = 0; seed < count_seeds (400); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      gboolean is_table = seed % 2 == 1;
      g_autofree char *text = generate (random, is_table ? "grid" : "document", 8);
      g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));

      for (int i = 0; i < N_TRIES && surd_document_get_n_faults (document) == 0; i++)
        n_applied[i % N_COMMANDS] += try_command (random, text, document, is_table, i % N_COMMANDS);
    }

  for (guint i = 0; i < N_COMMANDS; i++)
    g_assert_cmpuint (n_applied[i], >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/properties/restructure/keeps-the-structure-valid", test_keeps_structure);

  return g_test_run ();
}
