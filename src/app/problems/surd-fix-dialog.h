/* Offers the fixes of one problem, and to fix all of its kind, and shows what each would do. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-diagnosis.h"

#define SURD_TYPE_FIX_DIALOG (surd_fix_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SurdFixDialog, surd_fix_dialog, SURD, FIX_DIALOG, AdwWindow)

/* @fixes is not empty. The dialog closes if the text changes under it. */
void surd_fix_dialog_show (GtkWindow *parent,
                           SurdDiagnosis *diagnosis,
                           const SurdProblem *problem,
                           GPtrArray *fixes);
