/* The markup as text, with its problems underlined and marked in the gutter. */

#pragma once

#include <adwaita.h>

#include "app/editor/surd-find-bar.h"
#include "app/model/surd-diagnosis.h"

#define SURD_TYPE_SOURCE_PANE (surd_source_pane_get_type ())
G_DECLARE_FINAL_TYPE (SurdSourcePane, surd_source_pane, SURD, SOURCE_PANE, AdwBin)

/* To be called once. */
void surd_source_pane_set_buffer (SurdSourcePane *self, SurdBuffer *buffer);
GtkTextView *surd_source_pane_get_view (SurdSourcePane *self);
SurdFindBar *surd_source_pane_get_find_bar (SurdSourcePane *self);

/* To be called once, after the buffer is set. */
void surd_source_pane_show_problems (SurdSourcePane *self, SurdDiagnosis *diagnosis);
