#include "config.h"

#include "layout/surd-pass.h"

#include "layout/surd-flow.h"
#include "layout/surd-grid.h"
#include "layout/surd-spans.h"

static void
free_marks (SurdPass *pass, SurdMark *mark)
{
  while (mark != NULL)
    {
      SurdMark *next = mark->next;

      g_clear_pointer (&mark->run, surd_run_unref);
      g_clear_pointer (&mark->path, surd_path_free);
      surd_pool_give_back (&pass->marks, mark);
      mark = next;
    }
}

void
surd_box_clear_marks (SurdBox *box, SurdPass *pass)
{
  free_marks (pass, g_steal_pointer (&box->marks));
}

static inline void
forget_parts (SurdBox *box)
{
  if (box->has_spans)
    surd_spans_forget (box);
  else
    g_clear_pointer (&box->grid, surd_grid_free);
}

void
surd_box_free (SurdBox *box, SurdPass *pass)
{
  forget_parts (box);
  free_marks (pass, box->marks);
  surd_pool_give_back (&pass->boxes, box);
}

void
surd_box_set_reach (SurdBox *box, SurdBounds reach)
{
  for (const SurdMark *mark = box->marks; mark != NULL; mark = mark->next)
    surd_bounds_include (&reach, surd_mark_get_bounds (mark), (SurdPoint){ 0, 0 });

  box->reach[SURD_LEFT] = (float) reach.left;
  box->reach[SURD_TOP] = (float) reach.top;
  box->reach[SURD_RIGHT] = (float) reach.right;
  box->reach[SURD_BOTTOM] = (float) reach.bottom;
}

static void
lay_out_anew (SurdPass *pass, SurdStyled *styled, SurdConstraint constraint)
{
  SurdBox *box = styled->box;
  SurdDraft draft;

  if (box == NULL)
    {
      box = styled->box = surd_pool_take (&pass->boxes);
      *box = (SurdBox){ .styled = styled };
    }

  if (!styled->box_is_valid && styled->changed_child == SURD_ANY_CHILD)
    forget_parts (box);
  surd_draft_make (&draft, pass, styled, constraint, NULL);

  free_marks (pass, box->marks);
  box->marks = draft.marks;
  box->spaces_operators = draft.spaces_operators;
  box->metrics = draft.metrics;
  box->content = (SurdPoint){ surd_styled_get_inset (styled, SURD_LEFT), draft.shift };
  box->constraint = constraint;
  box->flows = draft.flows;
  box->holds_newline =
      draft.holds_newline || (pass->profile->breaks_lines &&
                              (styled->op != NULL || styled->element == SURD_ELEMENT_MSPACE) &&
                              surd_forces_break (styled));
  box->is_truncated = draft.is_truncated;
  box->is_broken = FALSE;
  surd_box_set_reach (box, draft.reach);

  if (!styled->box_is_valid)
    {
      box->natural = (SurdSize){ box->metrics.width, box->metrics.ascent, box->metrics.descent };
      box->knows_natural = FALSE;
    }
  styled->box_is_valid = TRUE;
  if (!pass->is_explaining)
    {
      box->revision = pass->revision;
      pass->n_laid_out++;
    }
}

static inline gboolean
constraints_equal (const SurdConstraint *a, const SurdConstraint *b)
{
  return a->stretch == b->stretch && a->line_width == b->line_width && a->ascent == b->ascent &&
         a->descent == b->descent && a->aligns_groups == b->aligns_groups &&
         a->is_over_tall_base == b->is_over_tall_base;
}

SurdBox *
surd_lay_out (SurdPass *pass, SurdStyled *styled, SurdConstraint constraint)
{
  const SurdBox *box = styled->box;

  if (box != NULL && box->width_read != 0 && box->width_read != pass->available_width)
    {
      styled->box->width_read = 0;
      surd_styled_invalidate (styled, SURD_ANY_CHILD);
    }

  if (box == NULL || !styled->box_is_valid || box->is_broken ||
      !constraints_equal (&box->constraint, &constraint))
    lay_out_anew (pass, styled, constraint);

  styled->box->is_elided = FALSE;
  if (styled->box->width_read != 0 && styled->parent != NULL)
    styled->parent->box->width_read = styled->box->width_read;

  return styled->box;
}

void
surd_lay_out_recording (SurdPass *pass, const SurdBox *box, SurdRecorder *recorder)
{
  guint n_children = box->styled->n_children;
  g_autofree SurdPoint *offsets = g_new (SurdPoint, n_children);
  SurdDraft draft;

  /* A table moves the cells of its rows after the rows are laid out. */
  for (guint i = 0; i < n_children; i++)
    offsets[i] = box->styled->children[i]->box->offset;

  surd_draft_make (&draft, pass, box->styled, box->constraint, recorder);
  free_marks (pass, draft.marks);

  for (guint i = 0; i < n_children; i++)
    box->styled->children[i]->box->offset = offsets[i];
}
