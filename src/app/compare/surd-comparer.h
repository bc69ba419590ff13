/* The differences between two renderings of one buffer. A formula is compared only after it has
 * been asked about and typing has paused; "compared" is then emitted. */

#pragma once

#include "app/model/surd-rendering.h"
#include "check/surd-differences.h"

#define SURD_TYPE_COMPARER (surd_comparer_get_type ())
G_DECLARE_FINAL_TYPE (SurdComparer, surd_comparer, SURD, COMPARER, GObject)

SurdComparer *surd_comparer_new (SurdRendering *one, SurdRendering *other);

SurdBuffer *surd_comparer_get_buffer (SurdComparer *self);
gboolean surd_comparer_has_one_profile (SurdComparer *self);

/* The index of the buffer's current formula, or -1 if none is drawn. */
int surd_comparer_get_current_formula (SurdComparer *self);

/* The SurdDifferences of the formula at @index, or NULL if they are yet to come. They are valid
 * until either rendering changes. */
GArray *surd_comparer_ask (SurdComparer *self, guint index);
