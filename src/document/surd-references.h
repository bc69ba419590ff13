/* Expands entities on their way into the feed. Private to src/document. */

#pragma once

#include "document/surd-passage.h"

/* Takes what starts with the "&" at @place, and returns where to go on from. */
gsize surd_take_reference (SurdPassage *passage, gsize place);
