/* Rewrites formulas in MathML Core and CSS, so that a browser draws what the full profile does. */

#pragma once

#include "check/surd-mending.h"

/* Converts what lies within @scope, which may be SURD_WHOLE_TEXT, and leaves all other bytes alone.
 * What Core has no way to say stays as it is, and is listed in the result's `left`. */
SurdMending *surd_convert_to_core (const char *text, SurdRange scope);
