/* Rows of digits in columns: MathML 3, section 3.6. Private to src/layout.
 *
 * What a stack is made of is laid out knowing nothing of the columns. The stack then moves the
 * digits and fits the boxes of the rows, groups and numbers round them, so a change to one number
 * lays out no other. Lengths run from the left in either direction of writing. */

#pragma once

#include "layout/surd-steps.h"

#define SURD_STACK_RULE SURD_MATHML3 ("3.6.1", "Stacks of Characters <mstack>")

/* Positions and lengths are clamped to this many columns. */
#define SURD_STACK_MAX_COLUMNS 1000

/* What a row has in one column: a digit of an `mn`, or any other element. */
typedef struct
{
  SurdBox *box;
  SurdMark *digit; /* NULL unless it is one of a number's */
  SurdSize size;
  SurdPoint at;        /* its left end, and its baseline below that of the row */
  SurdPoint direction; /* of a carry from what it annotates: each is -1, 0 or 1 */
  guint crossouts;     /* of a carry: a bit for each */
  gboolean is_blank;
} SurdStackCell;

typedef enum
{
  SURD_STACK_DIGITS,
  SURD_STACK_DOTS, /* that mark the repeating digits of the next row */
  SURD_STACK_CARRIES,
  SURD_STACK_LINE,
} SurdStackRowKind;

typedef struct
{
  SurdStackRowKind kind;
  SurdBox *box; /* NULL for the bar of a long division */
  guint first_cell;
  int position;
  int column; /* its first. Column 0 is that of the decimal point, or whatever stackalign names */
  int length; /* in columns; 0 for a line across them all */
  double ascent; /* these two allow for its carries */
  double descent;
  double y; /* of its baseline, or a line's top */
} SurdStackRow;

typedef struct
{
  double left;
  double width;
  const SurdBox *widest; /* NULL if it is empty */
} SurdStackColumn;

typedef struct
{
  SurdDraft *draft;
  guint first_child; /* the draft's children that it holds */
  guint end_child;
  GArray *rows;
  GArray *cells;
  SurdStackColumn *columns;
  int first_column;
  int n_columns;
  SurdSize zero; /* of that digit */
  double width;
  double height;
} SurdStack;

void surd_stack_init (SurdStack *stack, SurdDraft *draft, guint first_child);
void surd_stack_clear (SurdStack *stack);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdStack, surd_stack_clear)

/* Lays out the draft's next children, up to @end_child if it has so many, and adds their rows. */
void surd_stack_read (SurdStack *stack, guint end_child);

/* Finds where the columns, rows and cells go, from the stack's top left corner. */
void surd_stack_arrange (SurdStack *stack);

/* Moves and fits all the boxes, with that corner at @origin in the draft. */
void surd_stack_place (const SurdStack *stack, SurdPoint origin);

/* Gives the finished draft the baseline that `align` asks for. The rows are those of @stack. */
void surd_stack_align (const SurdStack *stack);

/* Round a row and its carries; without a line's overhangs. */
SurdBounds surd_stack_get_row_bounds (const SurdStack *stack, const SurdStackRow *row);

static inline SurdStackRow *
surd_stack_get_row (const SurdStack *stack, guint index)
{
  return &g_array_index (stack->rows, SurdStackRow, index);
}

/* @index is from the row's first cell. */
static inline SurdStackCell *
surd_stack_get_cell (const SurdStack *stack, const SurdStackRow *row, int index)
{
  return &g_array_index (stack->cells, SurdStackCell, row->first_cell + index);
}

static inline int
surd_stack_row_get_n_cells (const SurdStackRow *row)
{
  return row->kind == SURD_STACK_LINE ? 0 : row->length;
}

static inline SurdStackColumn *
surd_stack_get_column (const SurdStack *stack, int column)
{
  return &stack->columns[column - stack->first_column];
}

static inline SurdBounds
surd_stack_cell_get_bounds (const SurdStackCell *cell)
{
  return (SurdBounds){ cell->at.x, cell->at.y - cell->size.ascent, cell->at.x + cell->size.width,
                       cell->at.y + cell->size.descent };
}

/* surd-stack-parts.c */

/* Whether it only holds rows, digits or carries of a stack, which gives it its size. */
gboolean surd_is_stack_container (const SurdStyled *styled);

/* Whether it is an `mn` that is split into digits. One that holds an `mglyph` stays whole. */
gboolean surd_is_stack_number (const SurdStyled *styled);

/* The end of the digit that starts at @text, with its combining marks. */
const char *surd_skip_digit (const char *text);

SurdSize surd_measure_zero (const SurdStyle *style);
int surd_stack_get_integer (const SurdStyled *styled, SurdAttribute attribute);
double surd_stack_line_get_overhang (const SurdStyled *line, SurdAttribute attribute);

/* surd-carries.c */

/* Reads the location and crossouts of a carry that is in @carries. */
void surd_carry_read (SurdStackCell *cell, const SurdStyled *carries);

/* The space between columns that keeps the carries clear of their neighbours. */
double surd_carries_get_spacing (const SurdStack *stack);

/* Places the carries of the rows from @first up to @end round row @end, and makes that row taller.
 * Where no digits follow them, the last row of carries holds the room instead. */
void surd_carries_arrange (SurdStack *stack, guint first, guint end);

/* Round what the carry at @index of row @row_index annotates, from that row's baseline. */
SurdBounds surd_carry_get_target (const SurdStack *stack, guint row_index, int index);

SurdPath *surd_crossouts_draw (guint crossouts, SurdBounds target, double thickness);
