/* Puts formulas that come from elsewhere into a view of a SurdBuffer. */

#pragma once

#include "app/model/surd-buffer.h"

/* Whether a `math` cannot stand at the selection, for there is one round it. */
gboolean surd_selection_is_in_formula (SurdBuffer *buffer);

/* @formulas are as surd-standalone.h writes them. They replace the selection as one undoable edit:
 * whole outside a formula, and only their content inside one. */
void surd_place_formulas (GtkTextView *view, const char *const *formulas);
