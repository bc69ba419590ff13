/* One MATH constant, with a slider and an entry that change it in a rendering. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_CONSTANT_ROW (surd_constant_row_get_type ())
G_DECLARE_FINAL_TYPE (SurdConstantRow, surd_constant_row, SURD, CONSTANT_ROW, GtkListBoxRow)

SurdConstantRow *surd_constant_row_new (SurdRendering *rendering, SurdConstant constant);

SurdConstant surd_constant_row_get_constant (SurdConstantRow *self);

/* Shows the value in force: in pixels at @font_size, or in ems if that is 0. */
void surd_constant_row_update (SurdConstantRow *self, double font_size);
