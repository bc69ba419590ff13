#include "config.h"

#include "layout/surd-table-format.h"

#include <string.h>

#include "layout/surd-steps.h"
#include "vocabulary/surd-unicode.h"

/* In bytes. A row's list is read again for each of its cells. */
#define MAX_ROW_LIST_SIZE 2000

/* The defaults, in ems and exes. */
#define COLUMN_SPACING 0.8
#define ROW_SPACING 1.0
#define FRAME_SPACING_ACROSS 0.4
#define FRAME_SPACING_DOWN 0.5
#define LABEL_SPACING 0.8

/* Each is in the order of its enumeration. */
static const char *const row_aligns[] = { "baseline", "axis", "top", "center", "bottom", NULL };
static const char *const column_aligns[] = { "center", "left", "right", NULL };
static const char *const line_styles[] = { "none", "solid", "dashed", NULL };
static const char *const column_kinds[] = { "auto", "fit", NULL };
static const char *const scopes[] = { "true", "false", NULL };
static const char *const sides[] = { "right", "left", "rightoverlap", "leftoverlap", NULL };
static const char *const no_keywords[] = { NULL };

GArray *
surd_list_parse (const char *text, const char *const *keywords, const SurdStyle *style)
{
  g_autoptr (GArray) list = NULL;
  g_auto (GStrv) words = text != NULL ? g_strsplit_set (text, SURD_WHITE_SPACE, -1) : NULL;

  for (char **word = words; word != NULL && *word != NULL; word++)
    {
      SurdListItem item = { surd_parse_keyword (*word, keywords) };

      if (**word == '\0')
        continue;
      if (item.keyword < 0)
        {
          if (style == NULL || !surd_parse_attribute_length (*word, style, &item.length))
            return NULL;
          item.keyword = (int) g_strv_length ((char **) keywords);
        }

      if (list == NULL)
        list = g_array_new (FALSE, FALSE, sizeof item);
      g_array_append_val (list, item);
    }

  return g_steal_pointer (&list);
}

static GArray *
read_keywords (const SurdStyled *styled, SurdAttribute attribute, const char *const *keywords)
{
  return surd_list_parse (surd_styled_get_full_attribute (styled, attribute), keywords, NULL);
}

static GArray *
read_lengths (const SurdStyled *styled, SurdAttribute attribute, const char *const *keywords)
{
  return surd_list_parse (surd_styled_get_attribute (styled, attribute), keywords, &styled->style);
}

/* Value @index of the attribute, or @otherwise. */
static int
read_keyword (const SurdStyled *styled,
              SurdAttribute attribute,
              const char *const *keywords,
              guint index,
              int otherwise)
{
  g_autoptr (GArray) list = NULL;
  const char *text;

  if (styled->node->n_attributes == 0 && styled->style.defaults == NULL)
    return otherwise;

  text = surd_styled_get_full_attribute (styled, attribute);
  if (text != NULL && strnlen (text, MAX_ROW_LIST_SIZE + 1) <= MAX_ROW_LIST_SIZE)
    list = surd_list_parse (text, keywords, NULL);

  return list != NULL ? surd_list_get (list, index).keyword : otherwise;
}

static double
resolve (SurdLength length, double whole)
{
  return CLAMP (surd_length_resolve (length, whole), 0, SURD_MAX_LENGTH);
}

static double
read_length (const SurdStyled *table, SurdAttribute attribute, SurdLength length, double whole)
{
  surd_styled_get_length (table, attribute, &length);

  return resolve (length, whole);
}

static void
read_frame_spacing (SurdTableFormat *format, const SurdStyled *table, double em, double ex)
{
  g_autoptr (GArray) list = read_lengths (table, SURD_ATTRIBUTE_FRAMESPACING, no_keywords);
  SurdLength whole = { 1, TRUE };

  format->columns.margin =
      format->line_thickness +
      resolve (list != NULL ? surd_list_get (list, 0).length : whole, FRAME_SPACING_ACROSS * em);
  format->rows.margin =
      format->line_thickness +
      resolve (list != NULL ? surd_list_get (list, 1).length : whole, FRAME_SPACING_DOWN * ex);
}

/* A table that does not ask for it is not laid out again when the window is resized. */
static gboolean
needs_available_width (const SurdTableFormat *format, const SurdStyled *table)
{
  SurdLength width = { 0 };

  for (guint i = 0; format->column_widths != NULL && i < format->column_widths->len; i++)
    if (surd_list_get (format->column_widths, i).keyword == SURD_COLUMN_FIT)
      return TRUE;

  for (guint i = 0; i < table->n_children; i++)
    if (table->children[i]->element == SURD_ELEMENT_MLABELEDTR &&
        table->children[i]->n_children > 0)
      return TRUE;

  return surd_styled_get_length (table, SURD_ATTRIBUTE_WIDTH, &width) && width.is_relative;
}

void
surd_table_format_init (SurdTableFormat *format, SurdDraft *draft)
{
  const SurdStyled *table = draft->styled;
  double em = draft->style->font_size;
  double ex = surd_style_get_x_height (draft->style);
  int side = read_keyword (table, SURD_ATTRIBUTE_SIDE, sides, 0, 0);

  /* A table that is written for Core says so, and is spaced by the padding of its cells. */
  gboolean is_spaced = table->decoration == NULL || !table->decoration->has_no_border_spacing;

  *format = (SurdTableFormat){ 0 };
  if (!draft->style->reads_all_attributes)
    return;

  format->rows = (SurdTrackFormat){
    .align = read_keywords (table, SURD_ATTRIBUTE_ROWALIGN, row_aligns),
    .spacing = read_lengths (table, SURD_ATTRIBUTE_ROWSPACING, no_keywords),
    .lines = read_keywords (table, SURD_ATTRIBUTE_ROWLINES, line_styles),
    .default_spacing = is_spaced ? ROW_SPACING * ex : 0,
    .are_equal = surd_styled_get_boolean (table, SURD_ATTRIBUTE_EQUALROWS),
  };
  format->columns = (SurdTrackFormat){
    .align = read_keywords (table, SURD_ATTRIBUTE_COLUMNALIGN, column_aligns),
    .spacing = read_lengths (table, SURD_ATTRIBUTE_COLUMNSPACING, no_keywords),
    .lines = read_keywords (table, SURD_ATTRIBUTE_COLUMNLINES, line_styles),
    .default_spacing = is_spaced ? COLUMN_SPACING * em : 0,
    .are_equal = surd_styled_get_boolean (table, SURD_ATTRIBUTE_EQUALCOLUMNS),
  };
  format->column_widths = read_lengths (table, SURD_ATTRIBUTE_COLUMNWIDTH, column_kinds);
  format->scopes = read_keywords (table, SURD_ATTRIBUTE_ALIGNMENTSCOPE, scopes);
  if (needs_available_width (format, table))
    format->available_width = surd_draft_get_available_width (draft);
  format->width =
      read_length (table, SURD_ATTRIBUTE_WIDTH, (SurdLength){ 0 }, format->available_width);
  format->line_thickness = MAX (surd_constant (draft, FRACTION_RULE_THICKNESS).value, 0);
  format->label_spacing = read_length (table, SURD_ATTRIBUTE_MINLABELSPACING,
                                       (SurdLength){ 1, TRUE }, LABEL_SPACING * em);
  format->has_labels_on_left = side % 2 == 1;
  format->labels_may_overlap = side >= 2;

  format->frame = read_keyword (table, SURD_ATTRIBUTE_FRAME, line_styles, 0, SURD_LINE_NONE);
  if (format->frame != SURD_LINE_NONE)
    read_frame_spacing (format, table, em, ex);
}

static void
clear_tracks (SurdTrackFormat *tracks)
{
  g_clear_pointer (&tracks->align, g_array_unref);
  g_clear_pointer (&tracks->spacing, g_array_unref);
  g_clear_pointer (&tracks->lines, g_array_unref);
}

void
surd_table_format_clear (SurdTableFormat *format)
{
  clear_tracks (&format->rows);
  clear_tracks (&format->columns);
  g_clear_pointer (&format->column_widths, g_array_unref);
  g_clear_pointer (&format->scopes, g_array_unref);
}

double
surd_table_format_get_fixed_width (const SurdTableFormat *format, guint column)
{
  SurdListItem width = surd_list_get (format->column_widths, column);

  if (width.keyword != SURD_COLUMN_LENGTH || format->columns.are_equal ||
      (width.length.is_relative && format->width == 0))
    return -1;

  return resolve (width.length, format->width);
}

SurdRowAlign
surd_table_format_get_row_align (const SurdTableFormat *format, const SurdStyled *cell, guint row)
{
  int align = surd_list_get (format->rows.align, row).keyword;

  align = read_keyword (cell->parent, SURD_ATTRIBUTE_ROWALIGN, row_aligns, 0, align);

  return read_keyword (cell, SURD_ATTRIBUTE_ROWALIGN, row_aligns, 0, align);
}

SurdAlign
surd_table_format_get_column_align (const SurdTableFormat *format,
                                    const SurdStyled *cell,
                                    guint column)
{
  int align = surd_list_get (format->columns.align, column).keyword;

  if (cell->decoration != NULL && cell->decoration->has_text_align)
    return cell->decoration->text_align;

  /* The cells that CSS makes up are not centred. */
  if (!cell->style.reads_all_attributes && cell->decoration == NULL)
    return cell->style.rtl ? SURD_ALIGN_RIGHT : SURD_ALIGN_LEFT;

  align = read_keyword (cell->parent, SURD_ATTRIBUTE_COLUMNALIGN, column_aligns, column, align);

  return read_keyword (cell, SURD_ATTRIBUTE_COLUMNALIGN, column_aligns, 0, align);
}

SurdRowAlign
surd_table_get_align (const SurdStyled *table, int *row)
{
  const char *text = surd_styled_get_full_attribute (table, SURD_ATTRIBUTE_ALIGN);
  int align;

  *row = 0;
  align = surd_parse_row_alignment (text, row_aligns, row);

  return align >= 0 ? (SurdRowAlign) align : SURD_ROW_ALIGN_AXIS;
}
