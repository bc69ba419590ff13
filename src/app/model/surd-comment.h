/* Prose as an XML comment, for the words of the examples, which are translated. */

#pragma once

#include <glib.h>

/* Wrapped to fit a narrow source pane, and ended by a line break. Those in @prose are kept. */
char *surd_comment_from_prose (const char *prose);
