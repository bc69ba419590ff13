/* Formulas as one HTML file in MathML Core, which needs nothing beside it and runs nothing. */

#pragma once

#include "layout/surd-layout.h"
#include "paint/surd-export.h"

#define SURD_ALL_FORMULAS (-1)

typedef struct
{
  const char *title;             /* plain text */
  int formula;                   /* the index of one, or SURD_ALL_FORMULAS */
  const SurdLayoutOptions *text; /* for its font, font size and folder */
  const SurdExportOptions *look; /* for its colours and margin */
} SurdWebPageOptions;

/* Adds to @remarks, once each, translated sentences on what the page lacks. They are plain text,
 * which may quote the document, and are to be freed with g_free(). */
GBytes *
surd_make_web_page (SurdDocument *document, const SurdWebPageOptions *options, GPtrArray *remarks);
