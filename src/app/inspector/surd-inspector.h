/* The side pane: the box tree, and below it the Box, Why, Font and Attributes pages. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_INSPECTOR (surd_inspector_get_type ())
G_DECLARE_FINAL_TYPE (SurdInspector, surd_inspector, SURD, INSPECTOR, AdwBin)

/* To be called once. */
void surd_inspector_set_rendering (SurdInspector *self, SurdRendering *rendering);
