/* A long row is set in spans of a fixed number of children, which it keeps from one layout to the
 * next. A keystroke sets its own span again, and only moves those that follow. Private to
 * src/layout. */

#pragma once

#include "layout/surd-draft.h"

typedef struct _SurdSpans SurdSpans;

/* Places the children of the draft's row, with its operators spaced. Returns FALSE, and places
 * none, unless the row is long and its children are left to it alone. */
gboolean surd_spans_arrange (SurdDraft *draft);

/* For whoever moves the children of a row after that. */
void surd_spans_forget (SurdBox *box);
