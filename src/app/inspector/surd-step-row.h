/* One step of an explanation. "box-chosen" is emitted with the box of a link that is followed. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_STEP_ROW (surd_step_row_get_type ())
G_DECLARE_FINAL_TYPE (SurdStepRow, surd_step_row, SURD, STEP_ROW, GtkListBoxRow)

/* @step is one of those of @explanation, which is of @box. */
void surd_step_row_show (SurdStepRow *self,
                         const SurdExplanation *explanation,
                         const SurdStep *step,
                         const SurdBox *box);

/* To be called before the step or its boxes die. The row goes on showing its text. */
void surd_step_row_forget (SurdStepRow *self);

/* NULL once it is forgotten. */
const SurdStep *surd_step_row_get_step (SurdStepRow *self);

/* The step's name and value. It must not have been forgotten. */
char *surd_step_row_dup_summary (SurdStepRow *self);
