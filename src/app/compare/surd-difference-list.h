/* Lists the differences of the current formula. Activating a row selects its element. */

#pragma once

#include <adwaita.h>

#include "app/compare/surd-comparer.h"

#define SURD_TYPE_DIFFERENCE_LIST (surd_difference_list_get_type ())
G_DECLARE_FINAL_TYPE (SurdDifferenceList, surd_difference_list, SURD, DIFFERENCE_LIST, AdwBin)

/* NULL empties the list. */
void surd_difference_list_set_comparer (SurdDifferenceList *self, SurdComparer *comparer);
