/* Keeps an explanation of the selected box for a view, at no cost to typing: it works only while
 * the view is mapped, and waits for a pause in the edits. "explained" is emitted when it has caught
 * up with the boxes, the selection and the unit of lengths, and "outdated" before it drops an
 * explanation. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_EXPLAINER (surd_explainer_get_type ())
G_DECLARE_FINAL_TYPE (SurdExplainer, surd_explainer, SURD, EXPLAINER, GObject)

SurdExplainer *surd_explainer_new (SurdRendering *rendering, GtkWidget *view);

/* NULL while it is catching up, and when no box is selected. */
const SurdExplanation *surd_explainer_get_explanation (SurdExplainer *self);
