#include "check/surd-mending.h"

#include <string.h>

/* Nested fixes may need a turn for each level. */
#define MAX_TURNS (SURD_MAX_DEPTH + 16)

static const SurdFix *
choose_fix (const SurdProblem *problem, gboolean only_safe)
{
  for (guint i = 0; i < problem->fixes->len; i++)
    {
      const SurdFix *fix = problem->fixes->pdata[i];

      if (!only_safe || fix->certainty == SURD_FIX_IS_SAFE)
        return fix;
    }

  return NULL;
}

static GArray *
check_within (SurdDocument *document, const SurdCheckOptions *options, SurdRange scope)
{
  g_autoptr (GArray) all = surd_check (document, options);
  GArray *within = surd_problems_new ();

  for (guint i = 0; i < all->len; i++)
    {
      SurdProblem *problem = &g_array_index (all, SurdProblem, i);

      if (problem->range.start < scope.start || problem->range.end > scope.end)
        continue;
      g_array_append_val (within, *problem);
      g_ref_string_acquire ((char *) problem->message);
      problem->fixes = NULL;
    }

  return within;
}

/* A fix may change what is right for the children of its element, so theirs wait for the next turn.
 * So do the later faults in a formula, which are often echoes of the first.
 */
static SurdPatch *
gather_fixes (SurdMending *mending, gboolean only_safe)
{
  g_autoptr (GHashTable) busy = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) repaired = g_hash_table_new (NULL, NULL);
  SurdPatch *patch = surd_patch_new ();

  for (guint i = 0; i < mending->left->len; i++)
    {
      const SurdProblem *problem = &g_array_index (mending->left, SurdProblem, i);
      const SurdFix *fix = choose_fix (problem, only_safe);
      gboolean is_fault = problem->code == SURD_CODE_NOT_WELL_FORMED;
      const SurdNode *formula = is_fault ? surd_node_find_math (surd_document_find_node (
                                               mending->document, problem->range.start))
                                         : NULL;

      if (fix == NULL || g_hash_table_contains (busy, problem->owner->parent))
        continue;
      if (is_fault && fix->certainty == SURD_FIX_IS_GUESS &&
          !g_hash_table_add (repaired, (gpointer) formula))
        continue;
      if (!surd_patch_merge (patch, fix->patch))
        continue;

      mending->n_fixes++;
      if (problem->owner->parent != NULL)
        g_hash_table_add (busy, (gpointer) problem->owner);
    }

  return patch;
}

SurdMending *
surd_mend (const char *text, const SurdMendingOptions *options)
{
  SurdMending *mending = g_new0 (SurdMending, 1);
  SurdRange scope = options->scope;

  mending->patches = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  mending->text = g_strdup (text);

  for (;;)
    {
      g_autoptr (SurdPatch) patch = NULL;
      g_autofree char *before = NULL;
      gsize length = strlen (mending->text);

      mending->document = surd_document_new (mending->text, length);
      mending->left = check_within (mending->document, &options->check, scope);
      if (mending->patches->len == MAX_TURNS)
        return mending;

      patch = gather_fixes (mending, options->only_safe);
      if (patch->len == 0)
        return mending;

      before = mending->text;
      mending->text = surd_patch_apply (patch, before, (SurdRange){ 0, length });
      scope = surd_patch_follow (patch, scope);
      g_ptr_array_add (mending->patches, g_steal_pointer (&patch));
      g_array_unref (mending->left);
      surd_document_free (mending->document);
    }
}

SurdMending *
surd_mending_new_for_patch (const char *text, SurdPatch *patch)
{
  SurdMending *mending = g_new0 (SurdMending, 1);

  mending->patches = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  if (patch->len > 0)
    g_ptr_array_add (mending->patches, g_array_ref (patch));
  mending->n_fixes = patch->len;
  mending->text = surd_patch_apply (patch, text, (SurdRange){ 0, strlen (text) });
  mending->document = surd_document_new (mending->text, strlen (mending->text));
  mending->left = surd_problems_new ();

  return mending;
}

void
surd_mending_free (SurdMending *mending)
{
  g_ptr_array_unref (mending->patches);
  g_array_unref (mending->left);
  surd_document_free (mending->document);
  g_free (mending->text);
  g_free (mending);
}
