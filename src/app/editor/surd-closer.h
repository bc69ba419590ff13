/* Closes the tags and quotes that are typed in a view, and lets the user type over what it has
 * closed. It follows the preference "close-tags", and leaves alone all that is not a typed key. */

#pragma once

#include "app/model/surd-buffer.h"

#define SURD_TYPE_CLOSER (surd_closer_get_type ())
G_DECLARE_FINAL_TYPE (SurdCloser, surd_closer, SURD, CLOSER, GObject)

/* Call this before @view is given @buffer. The closer holds keys back from all who connect to the
 * buffer later, and a view that has seen an insertion begin must also see it end. */
SurdCloser *surd_closer_new (GtkSourceView *view, SurdBuffer *buffer);
