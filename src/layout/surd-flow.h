/* Breaking a row into lines: MathML 3, section 3.1.7. Private to src/layout.
 *
 * A row is first set on one line. Its *flow* is its children and those of the rows nested in it, in
 * order. Breaks are chosen in the flow as a whole, and the boxes are then moved, not laid out. A
 * nested row that a break falls in is reshaped to span its lines and marked as broken, so that it
 * is set on one line again when it is next asked for. */

#pragma once

#include "layout/surd-steps.h"

/* In pixels. A width that is passed as a float may come out a little short. */
#define SURD_WIDTH_TOLERANCE 0.01

typedef struct
{
  SurdBox *box;
  double x;    /* of its inline start, on the one line until it is placed */
  guint end;   /* the index of the first item that is not within it */
  guint depth; /* how many rows of several children it is nested in */
} SurdFlowItem;

/* Where a line stands in the width. */
typedef struct
{
  double share; /* of the spare width that goes before the line */
  double shift;
  const SurdFlowItem *target; /* what the shift is from, or NULL */
  const char *reason;         /* an untranslated sentence */
} SurdIndent;

/* A place where a line may start. */
typedef struct
{
  const SurdBox *at; /* the operator, space or operand; NULL for the flow's start and end */
  guint item;        /* the first of the new line */
  guint depth;
  double end;         /* of the line before, and */
  double start;       /* of the new line, as places on the one line */
  const char *before; /* text to draw at the end of the line before, or NULL */
  const char *after;  /* and at the start of the new line */
  double penalty;
  guint n_fences; /* that are open here */
  gboolean is_forced;
  const char *reason;   /* an untranslated sentence */
  SurdIndent indent[2]; /* for a line that is not the last, and for the last */
} SurdBreak;

typedef struct
{
  const SurdBreak *from;
  const SurdBreak *to;
  SurdIndent indent;
  double x; /* of its start and baseline, from the flow's origin */
  double y;
  gboolean is_elided;
} SurdLine;

typedef struct
{
  SurdDraft *draft;
  double width;   /* on one line */
  double limit;   /* infinite if there is none */
  gboolean wraps; /* else only forced breaks are taken */
  GArray *items;  /* each row is followed by what is in it */
  GArray *breaks; /* in order, from the flow's start to its end */
  GArray *lines;
  GHashTable *targets; /* made when an indenttarget is first looked for */
} SurdFlow;

#define surd_flow_item(flow, index) (&g_array_index ((flow)->items, SurdFlowItem, index))
#define surd_flow_break(flow, index) (&g_array_index ((flow)->breaks, SurdBreak, index))
#define surd_flow_line(flow, index) (&g_array_index ((flow)->lines, SurdLine, index))

/* Breaks the row that @draft has just set on one line, if its constraint or its markup asks.
 * Returns FALSE if it leaves the children as they are. */
gboolean surd_break_row (SurdDraft *draft);

/* Whether an `mo` or `mspace` has linebreak="newline". */
gboolean surd_forces_break (const SurdStyled *styled);

/* The stages, in order. */
void surd_flow_find_breaks (SurdFlow *flow);
void surd_flow_choose_lines (SurdFlow *flow);

/* The `mo` of an embellished operator, or else the element itself. */
const SurdStyled *surd_break_get_element (const SurdBreak *place);

typedef enum
{
  SURD_LINE_FIRST,
  SURD_LINE_MIDDLE,
  SURD_LINE_LAST,
} SurdLinePlace;

/* What the attributes in force at @styled make of @automatic, for a line that starts at @item. */
SurdIndent surd_flow_read_indent (SurdFlow *flow,
                                  const SurdStyled *styled,
                                  guint item,
                                  SurdLinePlace place,
                                  SurdIndent automatic);

/* From the inline start of @child's parent, once that is laid out. */
double surd_box_get_inline_offset (const SurdBox *child, gboolean rtl);

/* The values of `overflow`. */
typedef enum
{
  SURD_OVERFLOW_LINEBREAK,
  SURD_OVERFLOW_SCROLL,
  SURD_OVERFLOW_ELIDE,
  SURD_OVERFLOW_TRUNCATE,
  SURD_OVERFLOW_SCALE,
} SurdOverflow;

SurdOverflow surd_get_overflow (const SurdStyled *styled);

/* Puts an ellipsis in place of the middle of a flow of one line. Returns FALSE, and changes
 * nothing, if its ends would not fit even so. */
gboolean surd_flow_elide (SurdFlow *flow);

/* Cuts the draft's content off at @limit, with an ellipsis. */
void surd_draft_truncate (SurdDraft *draft, double limit);

/* Text in the font of @styled. Adding it puts its inline start at @x. */
double surd_measure_sign (const SurdStyled *styled, const char *text);
void surd_draft_add_sign (SurdDraft *draft,
                          const SurdStyled *styled,
                          const char *text,
                          double x,
                          double y);
