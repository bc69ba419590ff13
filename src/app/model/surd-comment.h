/* Prose as an XML comment, for the words of the examples, which are translated. */

#pragma once

#include <glib.h>

/* It ends in a line break, and keeps those in @prose. @breaks_lines adds more, for a narrow source
 * pane that does not wrap. */
char *surd_comment_from_prose (const char *prose, gboolean breaks_lines);
