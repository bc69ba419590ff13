/* A line of plain text of limited length, whose pieces are spaced, bracketed and shrunk after they
 * are written. Private to src/paint. */

#pragma once

#include <glib.h>

/* How well a piece of text holds together, from best to worst. */
typedef enum
{
  SURD_GRIP_EMPTY,
  SURD_GRIP_ATOM,     /* x, 12, (a + b) */
  SURD_GRIP_WORD,     /* sin, which must not touch other letters */
  SURD_GRIP_SCRIPTED, /* x², which needs parentheses only to take another script */
  SURD_GRIP_OPEN,     /* x^y and √x, which would swallow a letter that followed */
  SURD_GRIP_FRACTION, /* a/b, which needs them beside a factor */
  SURD_GRIP_LOOSE,    /* a + b, 2a */
} SurdGrip;

typedef struct
{
  GString *string;
  gsize room; /* in bytes; whatever lies beyond it will be cut off */
  guint64 visits_left;
  gboolean is_cut;
} SurdLinearText;

typedef enum
{
  SURD_LEVEL_BELOW,
  SURD_LEVEL_ABOVE,
} SurdScriptLevel;

/* Lengths here are in characters, and all other places in bytes. Finishing frees @line, and ends a
 * text that is cut short in an ellipsis. */
SurdLinearText surd_linear_text_begin (guint max_length);
char *surd_linear_text_finish (SurdLinearText *line, guint max_length);

/* Counts one more element. Returns FALSE if the text is cut off before it. */
gboolean surd_linear_text_visit (SurdLinearText *line);

gunichar surd_linear_text_get_character_before (const SurdLinearText *line, gsize place);
void surd_linear_text_add_space (SurdLinearText *line);

/* White space of any kind becomes a space, and what XML cannot hold is dropped. @variant is as from
 * surd_find_variant(). */
void surd_linear_text_add (SurdLinearText *line, const char *characters, int variant);

void surd_linear_text_trim_from (SurdLinearText *line, gsize start);
void surd_linear_text_parenthesize_from (SurdLinearText *line, gsize start);

/* Puts what begins at @start in parentheses if it holds together worse than @loosest. */
SurdGrip
surd_linear_text_tighten (SurdLinearText *line, gsize start, SurdGrip grip, SurdGrip loosest);

/* Whether the pieces on either side of @seam would be misread with nothing between them. */
gboolean
surd_linear_text_would_fuse (const SurdLinearText *line, gsize seam, SurdGrip left, SurdGrip right);

/* Whether the bracket at @start is closed by the last character. */
gboolean surd_linear_text_is_bracketed_from (const SurdLinearText *line, gsize start);

/* Puts the text from @start on in small characters, if Unicode has them all. */
gboolean surd_linear_text_shrink_from (SurdLinearText *line, gsize start, SurdScriptLevel level);
