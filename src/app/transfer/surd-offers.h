/* An excerpt in the forms that the clipboard or a drop offers to other programs. */

#pragma once

#include "app/model/surd-rendering.h"
#include "app/transfer/surd-excerpt.h"

/* The markup as its author wrote it, which only Surd asks for. */
#define SURD_MEDIA_TYPE_SOURCE "application/x-surd-source"

/* The flavors of MathML, and text. There is no picture, which word processors would prefer. */
GdkContentProvider *surd_excerpt_offer_markup (const SurdExcerpt *excerpt);

/* PNG and SVG, as they would be exported from @rendering, but that the PNG has a background. */
GdkContentProvider *
surd_excerpt_offer_images (const SurdExcerpt *excerpt, SurdRendering *rendering, GError **error);

/* For a drag: all of the above, and the PNG as a file. What cannot be made is left out. */
GdkContentProvider *surd_excerpt_offer_all (const SurdExcerpt *excerpt, SurdRendering *rendering);
