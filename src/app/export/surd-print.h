/* A document's formulas on paper. */

#pragma once

#include "app/model/surd-model.h"

/* Prints the document as it is now, whatever becomes of it. What the print dialog calls the
 * selection is the current formula. NULL if there is no formula. */
GtkPrintOperation *surd_print_operation_new (SurdModel *model);
