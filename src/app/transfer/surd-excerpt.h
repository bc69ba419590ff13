/* A formula, or a part of one, taken out of a buffer for other programs. */

#pragma once

#include "app/model/surd-buffer.h"

typedef struct
{
  char *markup; /* as surd-standalone.h writes it */
  char *source; /* the selected text if that is just the formula, or else the markup */
  gboolean is_whole;
} SurdExcerpt;

/* These fail where there is no formula, or it is ill-formed. The first takes the selection if that
 * is whole elements of one formula, and else the current formula. */
SurdExcerpt *surd_excerpt_new_for_selection (SurdBuffer *buffer, GError **error);
SurdExcerpt *surd_excerpt_new_for_formula (SurdBuffer *buffer, int index, GError **error);
void surd_excerpt_free (SurdExcerpt *excerpt);

/* Whether the selection, but for white space, is one well-formed `math`. */
gboolean surd_selection_is_formula (SurdBuffer *buffer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdExcerpt, surd_excerpt_free)
