/* The markup as text, with its faults underlined and the first of them spelled out below. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-buffer.h"

#define SURD_TYPE_SOURCE_PANE (surd_source_pane_get_type ())
G_DECLARE_FINAL_TYPE (SurdSourcePane, surd_source_pane, SURD, SOURCE_PANE, AdwBin)

/* To be called once. */
void surd_source_pane_set_buffer (SurdSourcePane *self, SurdBuffer *buffer);
GtkTextView *surd_source_pane_get_view (SurdSourcePane *self);

/* Puts the cursor at the first fault, if there is one. */
void surd_source_pane_go_to_fault (SurdSourcePane *self);
