/* The problems of a rendering's buffer, found when typing pauses and only while a view is in sight.
 * Between an edit and the next check the problems stay, and their ranges move with the text.
 *
 * It is a GListModel of blank items (surd-blank-items.h), whose rows read their problems again
 * after "checked". "current-changed" is emitted when the selection comes to another problem. */

#pragma once

#include "app/model/surd-rendering.h"
#include "check/surd-checker.h"

#define SURD_TYPE_DIAGNOSIS (surd_diagnosis_get_type ())
G_DECLARE_FINAL_TYPE (SurdDiagnosis, surd_diagnosis, SURD, DIAGNOSIS, GObject)

SurdDiagnosis *surd_diagnosis_new (SurdRendering *rendering, GtkWidget *view);

SurdRendering *surd_diagnosis_get_rendering (SurdDiagnosis *self);
SurdBuffer *surd_diagnosis_get_buffer (SurdDiagnosis *self);

/* Whether the problems are those of the text as it is. Catching up checks at once if they are not.
 */
gboolean surd_diagnosis_is_fresh (SurdDiagnosis *self);
void surd_diagnosis_catch_up (SurdDiagnosis *self);

/* While it waits, a pause in typing brings no check. */
void surd_diagnosis_set_waiting (SurdDiagnosis *self, gboolean is_waiting);

/* In the order of the text; NULL beyond the last. Its owner is NULL once there has been an edit. */
const SurdProblem *surd_diagnosis_get (SurdDiagnosis *self, guint index);

guint surd_diagnosis_count (SurdDiagnosis *self, SurdSeverity severity);
guint surd_diagnosis_count_code (SurdDiagnosis *self, SurdCode code);

/* How many problems start before @byte. */
guint surd_diagnosis_count_before (SurdDiagnosis *self, gsize byte);

/* The index of the problem at the cursor, or GTK_INVALID_LIST_POSITION. */
guint surd_diagnosis_get_current (SurdDiagnosis *self);

/* Selects a problem's text. */
void surd_diagnosis_go_to (SurdDiagnosis *self, guint index);

/* Goes to the next or previous problem, round the ends. Returns FALSE if there is none. */
gboolean surd_diagnosis_step (SurdDiagnosis *self, gboolean forwards);

/* The same, forwards, for the problems of one severity. */
void surd_diagnosis_go_to_next_of (SurdDiagnosis *self, SurdSeverity severity);

/* The problem at the cursor, else the first on its line, else NULL. */
const SurdProblem *surd_diagnosis_find_problem (SurdDiagnosis *self);

/* That problem, and its SurdFix. */
const SurdProblem *surd_diagnosis_find_fixes (SurdDiagnosis *self, GPtrArray **fixes);

static inline SurdSeverity
surd_problem_get_severity (const SurdProblem *problem)
{
  return surd_code_get_info (problem->code)->severity;
}
