/* The inspector's words for elements, operators and values. They are plain text. */

#pragma once

#include "layout/surd-explanation.h"
#include "style/surd-styled.h"

const char *surd_wording_for_name (const SurdNode *element);

/* The name, then the start of a token's text with its invisible characters spelled out. */
char *surd_wording_for_element (const SurdNode *element);

/* The text of a core operator, with its code point if it is one character. */
char *surd_wording_for_core (const SurdNode *core);

char *surd_wording_for_properties (SurdOperatorFlags flags);

/* A short name, such as mfrac or mo “(”. */
char *surd_wording_for_link (const SurdNode *element);

/* Whether the user wants lengths in ems rather than pixels. */
gboolean surd_wording_is_in_ems (void);

/* In the user's unit: as a bare number, and with the unit's name. */
char *surd_wording_for_bare_length (double pixels, double font_size);
char *surd_wording_for_length (double pixels, double font_size);

char *surd_wording_for_percentage (double fraction);

/* NULL for a statement. */
char *surd_wording_for_value (double value, SurdUnit unit, double font_size);
char *surd_wording_for_step (const SurdStep *step, double font_size);

/* Pango markup for @text, in which the long names of constants can break between their words. */
char *surd_wording_to_markup (const char *text);
