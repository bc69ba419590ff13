/* The decisions that gave the selected box its size and place, with the weightiest first. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_WHY_PAGE (surd_why_page_get_type ())
G_DECLARE_FINAL_TYPE (SurdWhyPage, surd_why_page, SURD, WHY_PAGE, AdwBin)

/* To be called once. */
void surd_why_page_set_rendering (SurdWhyPage *self, SurdRendering *rendering);
