/* Which one of their children `semantics` and `maction` draw: MathML 3, 5.1 and 3.7.1. */

#pragma once

#include "style/surd-defaults.h"

typedef enum
{
  SURD_ACTION_NONE,
  SURD_ACTION_TOGGLE,
  SURD_ACTION_STATUSLINE,
  SURD_ACTION_TOOLTIP,
} SurdAction;

/* None for any other element than `maction`, and for a type that is not known. */
SurdAction surd_node_get_action (const SurdNode *node);

/* The index of the child that is drawn, which is 0 for any other element. */
guint surd_choose_child (const SurdNode *node, const SurdDefaults *defaults);
