/* Puts into words what the style and font layers decided, from the reasons that they keep with
 * their results. Called only while recording. Private to src/layout. */

#pragma once

#include "layout/surd-spelling.h"
#include "layout/surd-stretch.h"

/* What set the font size, math-depth, displaystyle and cramping. */
void surd_describe_style (SurdDraft *draft);

/* Adds to the last step what turned display style on or off. */
void surd_describe_displaystyle (SurdDraft *draft);

/* Whether and why it is an embellished operator, its form and its properties. */
void surd_describe_operator (SurdDraft *draft);

/* Why an `mo` is drawn as plain text. */
void surd_describe_unstretched (SurdDraft *draft, const SurdStretchable *stretchable);

/* A token's characters, what they became, and the faces of @run. */
void surd_describe_text (SurdDraft *draft, const SurdSpelling *spelling, const SurdRun *run);
void surd_describe_character (SurdDraft *draft, gunichar written, gunichar drawn);

/* Why an `mi` is or is not in automatic italics. */
void surd_describe_italics (SurdDraft *draft);
