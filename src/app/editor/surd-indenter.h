/* Indents a new line by its place among the tags, in the unit that the text near it uses. */

#pragma once

#include "app/model/surd-buffer.h"

#define SURD_TYPE_INDENTER (surd_indenter_get_type ())
G_DECLARE_FINAL_TYPE (SurdIndenter, surd_indenter, SURD, INDENTER, GObject)

/* For one view, whose buffer is a SurdBuffer. */
GtkSourceIndenter *surd_indenter_new (void);

/* To be called before a key that is not white space. If the user has typed a whole indentation
 * after the one that a new line was given, that one goes. */
void surd_indenter_yield (SurdIndenter *self, SurdBuffer *buffer);

/* Whether only spaces and tabs are before @iter on its line. */
gboolean surd_is_in_indentation (const GtkTextIter *iter);

/* If the text at @byte begins its line, indents it as the line that @model is on. */
void surd_indent_like (SurdBuffer *buffer, gsize byte, gsize model);
