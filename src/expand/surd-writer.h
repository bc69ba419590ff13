/* What the notations of content markup are written with. Each function adds to the end of the
 * generated node @to. Private to src/expand. */

#pragma once

#include "expand/surd-expansion.h"
#include "expand/surd-shape.h"

#define SURD_MINUS "−"
#define SURD_INVISIBLE_TIMES "\u2062"
#define SURD_FUNCTION_APPLICATION "\u2061"
#define SURD_THIN_SPACE "0.1667em"

typedef struct
{
  SurdExpansion *expansion;
  SurdShares *shares;
} SurdWriter;

SurdNode *surd_write_element (SurdWriter *writer, SurdNode *to, SurdElement element);
SurdNode *
surd_write_token (SurdWriter *writer, SurdNode *to, SurdElement element, const char *text);
SurdNode *surd_write_operator (SurdWriter *writer, SurdNode *to, const char *text);
SurdNode *surd_write_spaced (SurdWriter *writer,
                             SurdNode *to,
                             const char *text,
                             const char *before,
                             const char *after);

/* The term's sign, as a token that stands for its operator element. */
SurdNode *surd_write_sign (SurdWriter *writer,
                           SurdNode *to,
                           SurdElement element,
                           const SurdContentTerm *term);

/* Writes the two characters of @fences, and returns the row between them. */
SurdNode *surd_write_fences (SurdWriter *writer, SurdNode *to, const char *fences);

/* @node in parentheses, with @reason for the inspector; or bare if that is NULL. */
void
surd_write_enclosed (SurdWriter *writer, SurdNode *to, const SurdNode *node, const char *reason);

/* @node, in parentheses if it binds less tightly than @least. */
void
surd_write_operand (SurdWriter *writer, SurdNode *to, const SurdNode *node, SurdPrecedence least);

/* With commas between them. */
void
surd_write_arguments (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term, guint first);
void surd_write_variables (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);

/* A copy of @node, whose boxes stand for what @to does. */
void surd_write_copy (SurdWriter *writer, SurdNode *to, const SurdNode *node);

/* The same for a variable or degree that is drawn twice. A large one becomes an ellipsis, or
 * nesting would double the work at each level. */
void surd_write_again (SurdWriter *writer, SurdNode *to, const SurdNode *node);

/* surd-notation-tokens.c. The magnitude is a number without its leading minus sign. */
void surd_write_number (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_magnitude (SurdWriter *writer, SurdNode *to, const SurdNode *cn);
void surd_write_identifier (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_string (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_symbol (SurdWriter *writer, SurdNode *to, const SurdContent *content);
void surd_write_strict_number (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);

/* surd-notation-operators.c */
void surd_write_infix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_sum (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_difference (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_product (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_prefix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_postfix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_function (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_call (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_fenced (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_superscript (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_overbar (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_fraction (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_power (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_exponential (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_root (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_selector (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_moment (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);

/* @node as what is approached, with the term's direction as a superscript. */
void surd_write_approached (SurdWriter *writer,
                            SurdNode *to,
                            const SurdContentTerm *term,
                            const SurdNode *node);

/* surd-notation-binders.c */
void surd_write_derivative (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_partial (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_integral (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_large (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_limit (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_quantifier (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_lambda (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);

/* What the variables range over, as in "i = 1" or "x ∈ D, x > 0". With @has_upper_script the upper
 * limit is left to the caller. With @again, the variables have been written already. */
void surd_write_range (SurdWriter *writer,
                       SurdNode *to,
                       const SurdContentTerm *term,
                       gboolean has_upper_script,
                       gboolean again);

/* Writes the range as scripts, and returns the row for their base. */
SurdNode *surd_write_range_scripts (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);

/* surd-notation-containers.c */
SurdNode *surd_write_left_cell (SurdWriter *writer, SurdNode *row);
void surd_write_collection (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_interval (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_vector (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_matrix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
void surd_write_piecewise (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);

/* The arguments, and after a bar their range if they have one. */
void surd_write_members (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
