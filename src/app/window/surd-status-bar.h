/* The count of problems, the selection's path and place, and the cost of the last edit. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-diagnosis.h"

#define SURD_TYPE_STATUS_BAR (surd_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (SurdStatusBar, surd_status_bar, SURD, STATUS_BAR, AdwBin)

/* To be called once. */
void surd_status_bar_set_rendering (SurdStatusBar *self, SurdRendering *rendering);
void surd_status_bar_show_problems (SurdStatusBar *self, SurdDiagnosis *diagnosis);

void surd_status_bar_ask_for_line (SurdStatusBar *self);

/* Shows the link or status line of @box, or of the selected box if that is NULL. */
void surd_status_bar_show_message (SurdStatusBar *self, const SurdBox *box);
