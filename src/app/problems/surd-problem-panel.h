/* The Problems list, under a bar with the counts and the commands. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-diagnosis.h"

#define SURD_TYPE_PROBLEM_PANEL (surd_problem_panel_get_type ())
G_DECLARE_FINAL_TYPE (SurdProblemPanel, surd_problem_panel, SURD, PROBLEM_PANEL, AdwBin)

/* To be called once. */
void surd_problem_panel_set_diagnosis (SurdProblemPanel *self, SurdDiagnosis *diagnosis);
