/* Says, while it is so, that the inspector's figures are those of a formula with placeholders. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_PLACEHOLDER_NOTE (surd_placeholder_note_get_type ())
G_DECLARE_FINAL_TYPE (SurdPlaceholderNote, surd_placeholder_note, SURD, PLACEHOLDER_NOTE, AdwBin)

/* To be called once. */
void surd_placeholder_note_set_rendering (SurdPlaceholderNote *self, SurdRendering *rendering);
