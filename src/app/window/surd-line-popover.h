/* Asks for "line" or "line:column", and takes the cursor there. */

#pragma once

#include "app/model/surd-buffer.h"

#define SURD_TYPE_LINE_POPOVER (surd_line_popover_get_type ())
G_DECLARE_FINAL_TYPE (SurdLinePopover, surd_line_popover, SURD, LINE_POPOVER, GtkPopover)

/* To be called once. The popover is within a SurdPage, whose source takes the focus after it. */
void surd_line_popover_set_buffer (SurdLinePopover *self, SurdBuffer *buffer);
