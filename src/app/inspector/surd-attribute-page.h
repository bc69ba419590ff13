/* Edits the attributes of the selected element. It follows the selection only while it is in sight,
 * and keeps its rows for as long as the same element is selected. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-buffer.h"

#define SURD_TYPE_ATTRIBUTE_PAGE (surd_attribute_page_get_type ())
G_DECLARE_FINAL_TYPE (SurdAttributePage, surd_attribute_page, SURD, ATTRIBUTE_PAGE, AdwBin)

/* To be called once. */
void surd_attribute_page_set_buffer (SurdAttributePage *self, SurdBuffer *buffer);
