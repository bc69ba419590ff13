/* What a formula's own markup offers its reader: links, and `maction`'s toggles and messages. Each
 * function takes the innermost element that offers it, from @box outwards. @box may be NULL. */

#pragma once

#include "app/model/surd-buffer.h"
#include "layout/surd-box.h"
#include "style/surd-choice.h"

/* The value of `href`, or NULL. */
const char *surd_interaction_find_link (const SurdBox *box);

/* Whether it is a web or mail address. A document may not start any other program. */
gboolean surd_interaction_may_open (const char *link);

/* The message of a tooltip or status line, or else the link's target, as one short line of plain
 * text. NULL if there is neither. */
char *surd_interaction_dup_message (const SurdBox *box, SurdAction action);

/* Makes a toggle show its next child, by one undoable edit of its `selection`, and selects it.
 * Returns FALSE, with the boxes still alive, if there is no toggle that can be edited. */
gboolean surd_interaction_step_toggle (SurdBuffer *buffer, const SurdBox *box);
