/* The font's MATH constants, each of which can be tried at another value. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_FONT_PAGE (surd_font_page_get_type ())
G_DECLARE_FINAL_TYPE (SurdFontPage, surd_font_page, SURD, FONT_PAGE, AdwBin)

/* To be called once. */
void surd_font_page_set_rendering (SurdFontPage *self, SurdRendering *rendering);
