/* The alphabet that attributes choose for a token: MathML 3, 3.2.2. */

#pragma once

#include "style/surd-defaults.h"
#include "vocabulary/surd-alphabets.h"

#define SURD_NO_VARIANT (-1)

/* A SurdVariant, or SURD_NO_VARIANT. @is_lone_letter says that it is an `mi` of one character. */
int
surd_find_variant (const SurdNode *token, const SurdDefaults *defaults, gboolean is_lone_letter);
