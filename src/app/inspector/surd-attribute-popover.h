/* A searchable list of the attributes that an element may have and lacks, with Core's first.
 * "chosen" is emitted with the name of one. */

#pragma once

#include <gtk/gtk.h>

#include "document/surd-node.h"

#define SURD_TYPE_ATTRIBUTE_POPOVER (surd_attribute_popover_get_type ())

G_DECLARE_FINAL_TYPE (SurdAttributePopover,
                      surd_attribute_popover,
                      SURD,
                      ATTRIBUTE_POPOVER,
                      GtkPopover)

/* Begins a new search. @node is not kept, and may be NULL. */
void surd_attribute_popover_list_for (SurdAttributePopover *self, const SurdNode *node);
