#include "config.h"

#include "layout/surd-placeholder.h"

#include "layout/surd-steps.h"

/* In ems: about the size of a capital letter, with side bearings. */
#define WIDTH 0.55
#define HEIGHT 0.68
#define BEARING 0.06

static gboolean
is_slot (const SurdStyled *styled)
{
  if (styled->n_children > 0 || styled->generated || styled->node->n_children > 0 ||
      styled->node->element != styled->element || (styled->place & SURD_PLACE_STACKED))
    return FALSE;

  switch (styled->element)
    {
    case SURD_ELEMENT_MI:
    case SURD_ELEMENT_MN:
    case SURD_ELEMENT_MO:
    case SURD_ELEMENT_MTEXT:
      return styled->node->text == NULL;
    case SURD_ELEMENT_MATH:
    case SURD_ELEMENT_MROW:
    case SURD_ELEMENT_MSQRT:
    case SURD_ELEMENT_MSTYLE:
    case SURD_ELEMENT_MTD:
      return TRUE;
    default:
      return FALSE;
    }
}

gboolean
surd_draft_is_slot (const SurdDraft *draft)
{
  return draft->pass->shows_placeholders && is_slot (draft->styled);
}

SurdPiece
surd_draft_add_placeholder (SurdDraft *draft)
{
  double em = draft->style->font_size;
  double width = (WIDTH + 2 * BEARING) * em;
  SurdMark *mark = surd_draft_add_rule (draft, BEARING * em, -HEIGHT * em, WIDTH * em, HEIGHT * em);

  mark->kind = SURD_MARK_PLACEHOLDER;
  surd_note (draft, N_ ("Placeholder"), "%s",
             _ ("This element is empty. The editor gives it the room of a letter while the formula "
                "is being written. Browsers and exports give it none."));

  return (SurdPiece){ .width = width,
                      .intrinsic_width = width,
                      .ascent = mark->height,
                      .ink_ascent = mark->height,
                      .marks = mark };
}

void
surd_lay_out_placeholder (SurdDraft *draft)
{
  draft->metrics.width = surd_draft_add_placeholder (draft).width;
}

gboolean
surd_invalidate_placeholders (SurdStyled *styled, gboolean are_shown)
{
  gboolean is_outdated = FALSE;

  if (styled->n_children == 0 && styled->box != NULL)
    is_outdated =
        (surd_box_get_placeholder (styled->box) != NULL) != (are_shown && is_slot (styled));
  for (guint i = 0; i < styled->n_children; i++)
    is_outdated |= surd_invalidate_placeholders (styled->children[i], are_shown);

  if (is_outdated)
    surd_styled_invalidate (styled, SURD_ANY_CHILD);
  return is_outdated;
}
