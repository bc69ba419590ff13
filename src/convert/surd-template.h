/* Writes out a template (surd-structures.h) in the manner of the text that it is to stand in, and
 * makes one of a formula. Private to src/convert.
 *
 * For the sake of those, "$n" is a line break within text, and "$-" before a name keeps the prefix
 * off it. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *prefix; /* "" or such as "mml:" */
  const char *line_end;
  const char *indent;   /* of the line that it starts on */
  const char *unit;     /* one level of indentation */
  gboolean takes_lines; /* else only text has line breaks */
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

/* Adds @formula, which is as surd-standalone.h writes it: all of it, or the content of its `math`.
 */
void surd_template_add_formula (GString *template, const char *formula, gboolean is_whole);

/* Adds "$0", unless it has one. */
void surd_template_mark_end (GString *template);

/* How many outermost elements it has. */
guint surd_template_count_elements (const char *template);

/* Whether the slot is for the characters of a token. */
gboolean surd_template_slot_is_text (const char *template, guint slot);
