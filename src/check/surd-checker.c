#include "check/surd-checker.h"

#include "check/surd-rules.h"

/* What was found in one element. It holds while the element, its text and its context do. */
typedef struct
{
  guint32 revision;
  guint32 context;
  GArray *own; /* SurdProblem, placed from the element's start; or NULL */
  guint is_set : 1;
  guint any_within : 1; /* it or a descendant has a problem */
} Finding;

struct _SurdChecker
{
  SurdDocument *document;
  SurdCheckOptions options;
  GArray *findings; /* by node id */
  guint32 revision; /* the document's, at the last run that passed over no stale element */
  SurdRange edited; /* since then */
  guint n_examined;
};

static void
clear_finding (gpointer finding)
{
  g_clear_pointer (&((Finding *) finding)->own, g_array_unref);
}

SurdChecker *
surd_checker_new (SurdDocument *document, const SurdCheckOptions *options)
{
  SurdChecker *checker = g_new0 (SurdChecker, 1);

  checker->document = document;
  checker->options = *options;
  checker->findings = g_array_new (FALSE, TRUE, sizeof (Finding));
  g_array_set_clear_func (checker->findings, clear_finding);

  return checker;
}

void
surd_checker_free (SurdChecker *checker)
{
  g_array_unref (checker->findings);
  g_free (checker);
}

static SurdCheck
begin_check (SurdDocument *document, const SurdCheckOptions *options, gboolean wants_fixes)
{

  return (SurdCheck){
    .document = document,
    .text = surd_text_peek_all (surd_document_get_text (document)),
    .options = *options,
    .wants_fixes = wants_fixes,
    .problems = surd_problems_new (),
  };
}

static int
compare_problems (gconstpointer a, gconstpointer b)
{
  const SurdProblem *x = a;
  const SurdProblem *y = b;

  if (x->range.start != y->range.start)
    return x->range.start < y->range.start ? -1 : 1;

  return (int) x->code - (int) y->code;
}

/* An element from an entity has no text of its own to point at, and a stale one is not what its
 * text says. */
static gboolean
can_be_checked (const SurdNode *node)
{
  gboolean is_html_in_token = node->element == SURD_ELEMENT_UNKNOWN && node->parent != NULL &&
                              surd_element_is (node->parent->element, SURD_ELEMENT_IS_TOKEN);

  return node->start_tag_length > 0 && !node->stale && !surd_node_is_foreign (node) &&
         !is_html_in_token;
}

/* Calls @visit for each formula, or for each element of a fragment. Returns whether it has left out
 * any that is stale. */
static gboolean
visit_formulas (SurdDocument *document, void (*visit) (gpointer, const SurdNode *), gpointer data)
{
  gboolean any_is_stale = FALSE;

  for (guint i = 0; i < surd_document_get_n_formulas (document); i++)
    {
      const SurdNode *formula = surd_document_get_formula (document, i);
      gboolean is_stale = formula->stale;

      for (const SurdNode *node = formula->parent; node != NULL; node = node->parent)
        is_stale |= node->stale;

      if (formula->parent != NULL && !is_stale)
        visit (data, formula);
      for (guint j = 0; formula->parent == NULL && j < formula->n_children; j++)
        visit (data, formula->children[j]);
      any_is_stale |= is_stale;
    }

  return any_is_stale;
}

static void
check_afresh (gpointer check, const SurdNode *node)
{
  if (!can_be_checked (node))
    return;

  surd_apply_rules (check, node);
  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    check_afresh (check, node->children[i]);
}

GArray *
surd_check (SurdDocument *document, const SurdCheckOptions *options)
{
  SurdCheck check = begin_check (document, options, TRUE);

  surd_apply_rules (&check, surd_document_get_root (document));
  visit_formulas (document, check_afresh, &check);
  g_array_sort (check.problems, compare_problems);

  return check.problems;
}

/* Stands for the names and attributes of @node and its ancestors, given that for the ancestors. */
static guint32
extend_context (guint32 context, const SurdNode *node)
{
  const guint32 prime = 16777619;

  context = (context ^ g_direct_hash (node->name)) * prime;
  for (guint i = 0; i < node->n_attributes; i++)
    {
      context = (context ^ g_direct_hash (node->attributes[i].name)) * prime;
      context = (context ^ g_str_hash (node->attributes[i].value)) * prime;
    }

  return context;
}

static Finding *
get_finding (SurdChecker *checker, const SurdNode *node)
{
  if (node->id >= checker->findings->len)
    g_array_set_size (checker->findings, node->id + 1);

  return &g_array_index (checker->findings, Finding, node->id);
}

static void
copy_problems (GArray *to, const GArray *from, guint first, gsize old_origin, gsize new_origin)
{
  for (guint i = first; i < from->len; i++)
    {
      SurdProblem problem = g_array_index (from, SurdProblem, i);

      problem.range.start += new_origin - old_origin;
      problem.range.end += new_origin - old_origin;
      g_ref_string_acquire ((char *) problem.message);
      g_array_append_val (to, problem);
    }
}

typedef struct
{
  SurdChecker *checker;
  SurdCheck check;
  guint n_stale; /* elements that have been passed over for that */
} Run;

/* Adds the problems in @node, which starts at @start. */
static void
collect (Run *run, const SurdNode *node, gsize start, guint32 context)
{
  SurdChecker *checker = run->checker;
  GArray *problems = run->check.problems;
  guint first = problems->len;
  guint n_stale = run->n_stale;
  Finding *finding = get_finding (checker, node);
  gboolean is_edited =
      start <= checker->edited.end && checker->edited.start <= start + node->length;

  if (!can_be_checked (node))
    {
      run->n_stale += node->stale;
      return;
    }

  if (!finding->is_set || is_edited || finding->revision != node->revision ||
      finding->context != context)
    {
      clear_finding (finding);
      *finding = (Finding){ node->revision, context };
      surd_apply_rules (&run->check, node);
      checker->n_examined++;
      if (problems->len > first)
        copy_problems (finding->own = surd_problems_new (), problems, first, start, 0);
    }
  else if (!finding->any_within)
    return;
  else if (finding->own != NULL)
    copy_problems (problems, finding->own, 0, 0, start);

  context = extend_context (context, node);
  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    collect (run, node->children[i], start + surd_node_get_offset (node->children[i]), context);

  finding = get_finding (checker, node);
  finding->any_within = problems->len > first;
  finding->is_set = run->n_stale == n_stale;
}

static void
collect_formula (gpointer data, const SurdNode *node)
{
  Run *run = data;
  guint32 context = surd_document_is_html (run->check.document);

  for (const SurdNode *host = node->parent; host != NULL; host = host->parent)
    context = extend_context (context, host);

  collect (run, node, surd_node_get_range (node).start, context);
}

GArray *
surd_checker_run (SurdChecker *checker)
{
  Run run = { checker, begin_check (checker->document, &checker->options, FALSE) };

  checker->edited = surd_document_get_changes_since (checker->document, checker->revision);
  checker->n_examined = 0;

  surd_apply_rules (&run.check, surd_document_get_root (checker->document));
  if (!visit_formulas (checker->document, collect_formula, &run) && run.n_stale == 0)
    checker->revision = surd_document_get_revision (checker->document);
  g_array_sort (run.check.problems, compare_problems);

  return run.check.problems;
}

GPtrArray *
surd_checker_find_fixes (SurdChecker *checker, const SurdProblem *problem)
{
  SurdCheckOptions options = { SURD_CODES (problem->code), checker->options.font };
  SurdCheck check = begin_check (checker->document, &options, TRUE);
  g_autoptr (GArray) problems = check.problems;

  surd_apply_rules (&check, problem->owner);
  for (guint i = 0; i < problems->len; i++)
    {
      SurdProblem *again = &g_array_index (problems, SurdProblem, i);

      /* Messages are interned. */
      if (compare_problems (again, problem) == 0 && again->message == problem->message)
        return g_steal_pointer (&again->fixes);
    }

  return surd_fixes_new ();
}

guint
surd_checker_get_n_examined (const SurdChecker *checker)
{
  return checker->n_examined;
}
