/* Gives the formulas in a passage of HTML to the feed, as XML. Private to src/document.
 *
 * The page round them is passed over, so nothing that HTML allows there is a fault. Within a
 * formula names may be in any case, values need no quotes, and a "<" or "&" may stand for itself;
 * but tags must balance, as HTML too requires of MathML.
 *
 * An HTML library would build the whole page for each keystroke, and could not resume at a hole. */

#pragma once

#include "document/surd-passage.h"

/* How many elements of each kind are open. */
typedef struct
{
  guint n_formulas;
  guint n_islands; /* the parts of a formula that can hold HTML */
} SurdHtmlState;

SurdHtmlState surd_html_state_within (const SurdNode *node);

/* Returns as surd_feed_xml() does. */
gsize surd_feed_html (SurdPassage *passage, SurdHtmlState *state);

/* Whether the text of @hole, which follows @passage, would read as it did. */
gboolean surd_html_enter_hole (SurdPassage *passage, SurdHtmlState *state, const SurdHole *hole);
