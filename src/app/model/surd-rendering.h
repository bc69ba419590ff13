/* A buffer laid out in one profile and font, which its properties "profile", "font-family" and
 * "font-size" choose. A buffer may have several renderings.
 *
 * "changed" is emitted when the boxes have changed, and says whether an edit was the cause. Boxes
 * must not be kept beyond it. */

#pragma once

#include "app/model/surd-buffer.h"
#include "layout/surd-layout.h"

#define SURD_TYPE_RENDERING (surd_rendering_get_type ())
G_DECLARE_FINAL_TYPE (SurdRendering, surd_rendering, SURD, RENDERING, GObject)

SurdRendering *surd_rendering_new (SurdBuffer *buffer);

/* One that keeps to @leader's buffer, font, size, constants and folder, in a profile of its own. */
SurdRendering *surd_rendering_new_following (SurdRendering *leader);

/* Valid until "changed". There must be a font. */
SurdLayout *surd_rendering_get_layout (SurdRendering *self);

SurdBuffer *surd_rendering_get_buffer (SurdRendering *self);

/* Where the document's images are read from; NULL for nowhere. */
void surd_rendering_set_folder (SurdRendering *self, const char *folder);

/* The width that lines are broken to, in CSS pixels, or 0 for none. */
void surd_rendering_set_width (SurdRendering *self, double width);

/* While they are allowed, empty slots take room in the formula that is being written: the one last
 * edited, or entered by such a slot. So its boxes are not fit for export; the options are. */
void surd_rendering_allow_placeholders (SurdRendering *self, gboolean allow);
gboolean surd_rendering_has_placeholders (SurdRendering *self);

/* A family that is not installed gives way to the default. NULL on a system with no fonts. */
SurdFont *surd_rendering_open_font (const char *family);

const SurdLayoutOptions *surd_rendering_get_options (SurdRendering *self);

/* The font in use. NULL on a system with no fonts, where there are no formulas either. */
SurdFont *surd_rendering_get_font (SurdRendering *self);

/* What if: constants to try in place of the font's, until they are reset or the font changes. Only
 * counting and resetting are possible without a font. */
const SurdConstants *surd_rendering_get_font_constants (SurdRendering *self);
const SurdConstants *surd_rendering_get_constants (SurdRendering *self);
guint surd_rendering_count_changed_constants (SurdRendering *self);
void surd_rendering_set_constant (SurdRendering *self, SurdConstant constant, double value);
void surd_rendering_reset_constants (SurdRendering *self);

SurdExplanation *surd_rendering_explain (SurdRendering *self, const SurdBox *box);

guint surd_rendering_get_n_formulas (SurdRendering *self);
const SurdBox *surd_rendering_get_formula (SurdRendering *self, guint index);

/* The box of the buffer's current formula, or NULL. */
const SurdBox *surd_rendering_get_current_formula (SurdRendering *self);

/* The box of @node or of its nearest ancestor that is drawn; NULL outside formulas. */
const SurdBox *surd_rendering_find_drawn_box (SurdRendering *self, const SurdNode *node);

/* The box of the selected element or of its nearest ancestor that is drawn; NULL outside formulas.
 */
const SurdBox *surd_rendering_get_selected_box (SurdRendering *self);

/* How many boxes the last change laid out, and how many the formula that it was in has. */
void surd_rendering_get_work (SurdRendering *self, guint *n_laid_out, guint *n_boxes);

/* Has the preview draw @step's distance, if it has one, with @label in plain text, until the boxes
 * or the selection change. Neither is kept. NULL draws none. Emits "step-shown". */
void surd_rendering_show_step (SurdRendering *self, const SurdStep *step, const char *label);

/* The distance to draw, in the current formula, or NULL. */
const SurdDimension *surd_rendering_get_shown_step (SurdRendering *self, const char **label);
