/* What a rewrite would do: the formula and the changed markup, before and after, side by side. */

#pragma once

#include "app/model/surd-rendering.h"
#include "app/model/surd-rewrite.h"

/* The formula is that at @place, in the profile and font of @rendering. Nothing is kept. */
GtkWidget *
surd_rewrite_view_new (const SurdRewrite *rewrite, SurdRendering *rendering, gsize place);
