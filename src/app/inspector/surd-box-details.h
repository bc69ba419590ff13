/* The metrics of the selected box, and its properties as an embellished operator. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_BOX_DETAILS (surd_box_details_get_type ())
G_DECLARE_FINAL_TYPE (SurdBoxDetails, surd_box_details, SURD, BOX_DETAILS, AdwBin)

/* To be called once. */
void surd_box_details_set_rendering (SurdBoxDetails *self, SurdRendering *rendering);
