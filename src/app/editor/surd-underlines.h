/* Underlines the problems that are in a view's sight, and gives their messages on hover. */

#pragma once

#include "app/model/surd-diagnosis.h"

#define SURD_TYPE_UNDERLINES (surd_underlines_get_type ())
G_DECLARE_FINAL_TYPE (SurdUnderlines, surd_underlines, SURD, UNDERLINES, GObject)

/* @view is in a scrolled window, and shows the buffer of @diagnosis. */
SurdUnderlines *surd_underlines_new (GtkTextView *view, SurdDiagnosis *diagnosis);

/* Fills @tooltip with the problems underlined within @range. Returns whether there are any. */
gboolean surd_underlines_describe (SurdDiagnosis *diagnosis, SurdRange range, GtkTooltip *tooltip);
