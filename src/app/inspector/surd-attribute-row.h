/* One attribute of an element, with the control that fits its values.
 *
 * "edited" is emitted with the value that the user has chosen, or with NULL to unset it. The row
 * itself changes no text. */

#pragma once

#include <gtk/gtk.h>

#include "document/surd-node.h"

#define SURD_TYPE_ATTRIBUTE_ROW (surd_attribute_row_get_type ())
G_DECLARE_FINAL_TYPE (SurdAttributeRow, surd_attribute_row, SURD, ATTRIBUTE_ROW, GtkListBoxRow)

/* @name is as written, with any prefix. The row does not keep @node. */
SurdAttributeRow *surd_attribute_row_new (const SurdNode *node, const char *name);

const char *surd_attribute_row_get_name (SurdAttributeRow *self);

/* NULL where it is not set. What is being typed stays unless the value has changed. */
void surd_attribute_row_set_value (SurdAttributeRow *self, const char *value);

/* Emits "edited" for what has been typed and not yet entered, if it is valid. */
void surd_attribute_row_commit (SurdAttributeRow *self);
