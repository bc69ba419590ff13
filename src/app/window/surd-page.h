/* All the views of one document: source, problems, preview, inspector and status bar. */

#pragma once

#include "app/editor/surd-source-pane.h"
#include "app/model/surd-model.h"
#include "app/preview/surd-preview.h"

#define SURD_TYPE_PAGE (surd_page_get_type ())
G_DECLARE_FINAL_TYPE (SurdPage, surd_page, SURD, PAGE, AdwBin)

SurdPage *surd_page_new (SurdModel *model);

SurdModel *surd_page_get_model (SurdPage *self);
SurdDiagnosis *surd_page_get_diagnosis (SurdPage *self);
SurdSourcePane *surd_page_get_source_pane (SurdPage *self);
SurdPreview *surd_page_get_preview (SurdPage *self);

void surd_page_open_palette (SurdPage *self);

/* Asks where the cursor is to go. */
void surd_page_ask_for_line (SurdPage *self);

/* Source, preview, inspector, problems, and round again. Hidden panes are passed over. */
void surd_page_cycle_panes (SurdPage *self, gboolean forwards);

/* The arrow keys then move it; Enter keeps its place, and Escape puts it back. */
void surd_page_focus_next_divider (SurdPage *self);
