/* A formula, or a part of one, taken out of a buffer for other programs. */

#pragma once

#include "app/model/surd-rendering.h"

/* The markup as its author wrote it, which only Surd asks for. */
#define SURD_MEDIA_TYPE_SOURCE "application/x-surd-source"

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

/* The flavors of MathML, and text. There is no picture, which word processors would prefer. */
GdkContentProvider *surd_excerpt_offer_markup (const SurdExcerpt *excerpt);

/* PNG and SVG, as they would be exported from @rendering, but that the PNG has a background. */
GdkContentProvider *
surd_excerpt_offer_images (const SurdExcerpt *excerpt, SurdRendering *rendering, GError **error);

/* For a drag: all of the above, and the PNG as a file. What cannot be made is left out. */
GdkContentProvider *surd_excerpt_offer_all (const SurdExcerpt *excerpt, SurdRendering *rendering);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdExcerpt, surd_excerpt_free)
