/* One row of the Problems list. It shows whichever problem is at its item's position. */

#pragma once

#include "app/model/surd-diagnosis.h"

#define SURD_TYPE_PROBLEM_ROW (surd_problem_row_get_type ())
G_DECLARE_FINAL_TYPE (SurdProblemRow, surd_problem_row, SURD, PROBLEM_ROW, GtkWidget)

GtkWidget *surd_problem_row_new (SurdDiagnosis *diagnosis, GtkListItem *item);
