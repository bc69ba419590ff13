/* What the attributes of a table ask for: MathML 3, 3.5.1.2. In a profile that does not read them,
 * all is zero. Private to src/layout. */

#pragma once

#include "layout/surd-draft.h"

#define SURD_TABLE_RULE SURD_MATHML3 ("3.5.1", "Table or Matrix <mtable>")

typedef enum
{
  SURD_ROW_ALIGN_BASELINE,
  SURD_ROW_ALIGN_AXIS,
  SURD_ROW_ALIGN_TOP,
  SURD_ROW_ALIGN_CENTER,
  SURD_ROW_ALIGN_BOTTOM,
} SurdRowAlign;

typedef enum
{
  SURD_COLUMN_AUTO,
  SURD_COLUMN_FIT,
  SURD_COLUMN_LENGTH,
} SurdColumnKind;

/* One value of a list. A list is a GArray of these, or NULL where it is absent or invalid. */
typedef struct
{
  int keyword; /* for a length, the number of keywords that the attribute has */
  SurdLength length;
} SurdListItem;

/* Of the rows, or of the columns. */
typedef struct
{
  GArray *align;
  GArray *spacing;
  GArray *lines;
  double default_spacing;
  double margin; /* the frame and its spacing, at each end */
  gboolean are_equal;
} SurdTrackFormat;

typedef struct
{
  SurdTrackFormat rows;
  SurdTrackFormat columns;
  GArray *column_widths;
  GArray *scopes;
  double available_width; /* these two are 0 where there is none */
  double width;
  double line_thickness;
  double label_spacing;
  SurdLineStyle frame;
  gboolean has_labels_on_left;
  gboolean labels_may_overlap;
} SurdTableFormat;

void surd_table_format_init (SurdTableFormat *format, SurdDraft *draft);
void surd_table_format_clear (SurdTableFormat *format);

/* Splits @text at white space. Lengths are valid only if there is a @style to read them in. */
GArray *surd_list_parse (const char *text, const char *const *keywords, const SurdStyle *style);

/* The last value repeats, and a list that is absent has the first keyword throughout. */
static inline SurdListItem
surd_list_get (const GArray *list, guint index)
{
  return list != NULL ? g_array_index (list, SurdListItem, MIN (index, list->len - 1))
                      : (SurdListItem){ 0 };
}

/* The space between track @index and the next, which holds any line between them. */
static inline double
surd_table_format_get_gap (const SurdTableFormat *format,
                           const SurdTrackFormat *tracks,
                           guint index)
{
  double gap = tracks->spacing == NULL
                   ? tracks->default_spacing
                   : surd_length_resolve (surd_list_get (tracks->spacing, index).length,
                                          tracks->default_spacing);
  double least =
      surd_list_get (tracks->lines, index).keyword != SURD_LINE_NONE ? format->line_thickness : 0;

  return MAX (gap, least);
}

/* The width that a column has whatever is in it, or a negative number. */
double surd_table_format_get_fixed_width (const SurdTableFormat *format, guint column);

/* These are the cell's own, else its row's, else the table's. */
SurdRowAlign
surd_table_format_get_row_align (const SurdTableFormat *format, const SurdStyled *cell, guint row);
SurdAlign surd_table_format_get_column_align (const SurdTableFormat *format,
                                              const SurdStyled *cell,
                                              guint column);

/* Reads the table's `align`. @row counts from 1, or from -1 at the bottom, and is 0 if absent. */
SurdRowAlign surd_table_get_align (const SurdStyled *table, int *row);
