/* Marks each line on which a problem starts with the icon of the gravest. */

#pragma once

#include "app/model/surd-diagnosis.h"

#define SURD_TYPE_PROBLEM_GUTTER (surd_problem_gutter_get_type ())
G_DECLARE_FINAL_TYPE (SurdProblemGutter,
                      surd_problem_gutter,
                      SURD,
                      PROBLEM_GUTTER,
                      GtkSourceGutterRenderer)

GtkSourceGutterRenderer *surd_problem_gutter_new (SurdDiagnosis *diagnosis);
