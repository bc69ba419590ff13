/* A formula as HTML that runs nothing and fetches nothing. Private to src/convert. */

#pragma once

#include "document/surd-node.h"
#include "layout/surd-images.h"

/* What may be left out on the way. */
typedef enum
{
  SURD_OMITTED_ACTIVE = 1 << 0,  /* scripts and event attributes */
  SURD_OMITTED_OUTSIDE = 1 << 1, /* links and other references to what is outside the page */
  SURD_OMITTED_FOREIGN = 1 << 2, /* elements of other languages */
  SURD_OMITTED_IMAGE = 1 << 3,
} SurdOmissions;

/* Only what is known to be inert is written, and the pictures in @images are embedded. */
SurdOmissions surd_write_html (GString *html, const SurdNode *math, SurdImages *images);
