/* Writes out a template (surd-structures.h) in the manner of the text that it is to stand in. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *prefix;   /* "" or such as "mml:" */
  const char *line_end; /* NULL to write it all on one line */
  const char *indent;   /* of the line that it starts on */
  const char *unit;     /* one level of indentation */
} SurdManner;

/* Markup that fills a slot. */
typedef struct
{
  guint slot;
  const char *markup; /* NULL for none */
  gboolean is_one_element;
} SurdOperand;

/* Appends to @text, and adds the offset in @text of each empty slot, and of "$0", to @stops. */
void surd_template_write (const char *template,
                          const SurdManner *manner,
                          const SurdOperand *operand,
                          GString *text,
                          GArray *stops);

/* How many outermost elements it has. */
guint surd_template_count_elements (const char *template);

/* Whether the slot is for the characters of a token. */
gboolean surd_template_slot_is_text (const char *template, guint slot);
