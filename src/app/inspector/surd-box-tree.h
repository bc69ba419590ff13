/* The box tree of the current formula. It shows the selection and can change it. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_BOX_TREE (surd_box_tree_get_type ())
G_DECLARE_FINAL_TYPE (SurdBoxTree, surd_box_tree, SURD, BOX_TREE, AdwBin)

/* To be called once. */
void surd_box_tree_set_rendering (SurdBoxTree *self, SurdRendering *rendering);
