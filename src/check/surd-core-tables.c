/* The attributes of tables as CSS on their cells, and labels as a column. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-cells.h"
#include "check/surd-core.h"

#define LINE_WIDTH "0.06em"

/* The values of an attribute for each row or column, of which the last is repeated. */
typedef struct
{
  GStrv words;
  guint length;
} List;

static void
clear_list (List *list)
{
  g_strfreev (list->words);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (List, clear_list)

static List
read_list (const char *value)
{
  GStrv words = surd_core_split (value);

  return (List){ words, g_strv_length (words) };
}

static const char *
get_item (const List *list, guint index)
{
  return list->length > 0 ? list->words[MIN (index, list->length - 1)] : NULL;
}

/* Whether @value is a valid list of @keywords with one that is not among the first @n_usual. */
static gboolean
asks_for_more (const char *value, const char *const *keywords, int n_usual)
{
  g_auto (GStrv) words = surd_core_split (value);
  gboolean asks = FALSE;

  for (char **word = words; *word != NULL; word++)
    {
      int keyword = surd_parse_keyword (*word, keywords);

      if (keyword < 0)
        return FALSE;
      asks |= keyword >= n_usual;
    }

  return asks;
}

/* Alignment. */

static const char *const column_aligns[] = { "center", "left", "right", NULL };
static const char *const row_aligns[] = { "baseline", "axis", "top", "center", "bottom", NULL };
static const char *const vertical_aligns[] = { "baseline", "baseline", "top", "middle", "bottom" };

static void
align_cell (SurdCheck *check,
            SurdPatch *patch,
            const SurdNode *cell,
            SurdAttribute attribute,
            const char *value,
            gboolean overrides)
{
  gboolean is_across = attribute == SURD_ATTRIBUTE_COLUMNALIGN;
  const char *own_css = surd_node_get_attribute (cell, SURD_ATTRIBUTE_STYLE);
  int keyword = surd_parse_keyword (value, is_across ? column_aligns : row_aligns);
  g_autoptr (GString) css = g_string_new (NULL);

  if ((keyword == 0 && !overrides) ||
      (own_css != NULL && strstr (own_css, is_across ? "text-align" : "vertical-align") != NULL))
    return;

  if (is_across)
    surd_css_add_text_align (css, column_aligns[keyword]);
  else
    surd_css_add (css, "vertical-align: %s", vertical_aligns[keyword]);
  surd_core_add_css (check, patch, cell, css->str);
}

static void
align_cells (SurdCheck *check,
             SurdPatch *patch,
             const SurdNode *node,
             const SurdNodeAttribute *attribute)
{
  SurdAttribute kind = attribute->attribute;
  const SurdNode *table = node->element == SURD_ELEMENT_MTABLE ? node : node->parent;
  g_auto (List) list = read_list (attribute->value);
  gboolean overrides = surd_core_get_value (table, kind) != NULL;

  /* Where the columns do not matter, a row need not pay for the whole grid. */
  SurdNode alone = { .children = (SurdNode **) &node, .n_children = 1 };
  g_auto (SurdCells) grid = surd_cells_read (table != node && list.length == 1 ? &alone : table);

  if (table == node)
    overrides = surd_defaults_lookup (surd_core_get_defaults (node), node->element, kind) != NULL;

  for (guint i = 0; i < grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&grid, i);
      const SurdNode *row = cell->node->parent;

      if (cell->node->element == SURD_ELEMENT_MTD &&
          surd_node_get_attribute (cell->node, kind) == NULL &&
          (table == node ? surd_node_get_attribute (row, kind) == NULL : row == node))
        align_cell (check, patch, cell->node, kind,
                    get_item (&list, kind == SURD_ATTRIBUTE_ROWALIGN ? cell->row : cell->column),
                    overrides);
    }
}

/* A fix for a table that is not all rows and cells would lose what it says of the others. */
static SurdPatch *
offer_fix (SurdCheck *check, SurdProblem *problem, const SurdNode *node, const char *title)
{
  if (problem != NULL && node->element == SURD_ELEMENT_MTABLE)
    {
      g_auto (SurdCells) grid = surd_cells_read (node);

      if (!grid.is_regular)
        return NULL;
    }

  return surd_core_offer (check, problem, node, title);
}

static SurdPatch *
offer_css (SurdCheck *check, SurdProblem *problem, const SurdNode *node)
{
  return offer_fix (check, problem, node, _ ("Say it in CSS"));
}

void
surd_core_check_cell_alignment (SurdCheck *check,
                                const SurdNode *node,
                                const SurdNodeAttribute *attribute)
{
  gboolean is_across = attribute->attribute == SURD_ATTRIBUTE_COLUMNALIGN;
  SurdPatch *patch;

  if (!asks_for_more (attribute->value, is_across ? column_aligns : row_aligns, is_across ? 1 : 2))
    return;

  patch = offer_css (
      check,
      surd_core_flag_attribute (
          check, node, attribute,
          is_across ? _ ("MathML Core has no columnalign, so a browser centres every cell.")
                    : _ ("MathML Core has no rowalign, so a browser sets every cell on the "
                         "baseline of its row.")),
      node);
  if (patch == NULL)
    return;

  surd_patch_remove_attribute (patch, check->text, node, attribute);
  if (node->element == SURD_ELEMENT_MTD)
    {
      g_auto (List) list = read_list (attribute->value);

      align_cell (check, patch, node, attribute->attribute, get_item (&list, 0), TRUE);
    }
  else
    align_cells (check, patch, node, attribute);
}

/* Spacing, lines and the frame, which are converted together since they share the cells' edges. */

static const char *const line_styles[] = { "none", "solid", "dashed", NULL };

static const SurdWrittenLength usual_column_spacing = { 0.8, "em" };
static const SurdWrittenLength usual_row_spacing = { 1, "ex" };

static SurdWrittenLength
resolve (const char *value, SurdWrittenLength usual)
{
  SurdWrittenLength length = usual;

  if (surd_core_parse_length (value, &length) && surd_core_is_relative (length))
    length = (SurdWrittenLength){ usual.number * length.number / 100, usual.unit };
  length.number = MAX (length.number, 0);

  return length;
}

static gboolean
asks_for_spacing (const char *value, SurdWrittenLength usual)
{
  g_auto (GStrv) words = surd_core_split (value);

  for (char **word = words; *word != NULL; word++)
    {
      SurdWrittenLength length = resolve (*word, usual);

      if (length.number != usual.number || !g_str_equal (length.unit, usual.unit))
        return TRUE;
    }

  return FALSE;
}

/* The gaps between the rows, or between the columns. */
typedef struct
{
  const char *axis; /* as CSS names it */
  SurdWrittenLength usual;
  guint n_tracks;
  List spacing;
  List lines;
  SurdWrittenLength edge; /* within the frame */
} Gaps;

static char *
format_half_gap (const Gaps *gaps, guint before)
{
  SurdWrittenLength gap = gaps->edge;

  if (before > 0 && before < gaps->n_tracks)
    {
      gap = resolve (get_item (&gaps->spacing, before - 1), gaps->usual);
      gap.number /= 2;
    }

  return surd_core_format_length (gap);
}

static void
add_gaps (GString *css, const Gaps *gaps, guint start, guint end)
{
  g_autofree char *before = format_half_gap (gaps, start);
  g_autofree char *after = format_half_gap (gaps, end);
  int line = surd_parse_keyword (get_item (&gaps->lines, end - 1), line_styles);

  if (g_str_equal (before, after))
    surd_css_add (css, "padding-%s: %s", gaps->axis, before);
  else
    surd_css_add (css, "padding-%s: %s %s", gaps->axis, before, after);
  if (line > 0 && end < gaps->n_tracks)
    surd_css_add (css, "border-%s-end: " LINE_WIDTH " %s", gaps->axis, line_styles[line]);
}

static void
convert_gaps (SurdCheck *check, SurdPatch *patch, const SurdNode *table)
{
  static const SurdAttribute attributes[] = {
    SURD_ATTRIBUTE_COLUMNSPACING, SURD_ATTRIBUTE_COLUMNLINES, SURD_ATTRIBUTE_ROWSPACING,
    SURD_ATTRIBUTE_ROWLINES,      SURD_ATTRIBUTE_FRAME,       SURD_ATTRIBUTE_FRAMESPACING,
  };
  int frame = surd_parse_keyword (surd_core_get_value (table, SURD_ATTRIBUTE_FRAME), line_styles);
  g_auto (List) edges = read_list (surd_core_get_value (table, SURD_ATTRIBUTE_FRAMESPACING));
  g_autoptr (GString) css = g_string_new (NULL);
  g_auto (SurdCells) grid = surd_cells_read (table);
  Gaps gaps[] = { { "inline", usual_column_spacing, grid.n_columns },
                  { "block", usual_row_spacing, grid.n_rows } };

  for (gsize i = 0; i < G_N_ELEMENTS (gaps); i++)
    {
      SurdWrittenLength half = { gaps[i].usual.number / 2, gaps[i].usual.unit };

      gaps[i].spacing = read_list (surd_core_get_value (table, attributes[2 * i]));
      gaps[i].lines = read_list (surd_core_get_value (table, attributes[2 * i + 1]));
      gaps[i].edge = resolve (frame > 0 ? get_item (&edges, i) : "0", half);
    }

  for (guint i = 0; i < G_N_ELEMENTS (attributes); i++)
    surd_core_remove (check, patch, table, attributes[i]);

  /* It is inherited, so a table of HTML round the formula would put gaps in the lines. */
  surd_css_add (css, "border-spacing: 0");
  if (frame > 0)
    surd_css_add (css, "border: " LINE_WIDTH " %s", line_styles[frame]);
  surd_core_add_css (check, patch, table, css->str);

  for (guint i = 0; i < grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&grid, i);

      g_string_truncate (css, 0);
      add_gaps (css, &gaps[0], cell->column, cell->end_column);
      add_gaps (css, &gaps[1], cell->row, cell->end_row);
      surd_core_add_css (check, patch, cell->node, css->str);
    }

  for (guint i = 0; i < G_N_ELEMENTS (gaps); i++)
    {
      clear_list (&gaps[i].spacing);
      clear_list (&gaps[i].lines);
    }
}

void
surd_core_check_table_gaps (SurdCheck *check,
                            const SurdNode *node,
                            const SurdNodeAttribute *attribute)
{
  gboolean is_down = attribute->attribute == SURD_ATTRIBUTE_ROWSPACING;
  gboolean is_spacing = is_down || attribute->attribute == SURD_ATTRIBUTE_COLUMNSPACING;
  SurdProblem *problem;
  SurdPatch *patch;

  if (is_spacing
          ? !asks_for_spacing (attribute->value, is_down ? usual_row_spacing : usual_column_spacing)
          : !asks_for_more (attribute->value, line_styles, 1))
    return;

  problem = surd_core_flag_attribute (
      check, node, attribute,
      is_spacing ? _ ("MathML Core has no %s, so a browser gives the cells its usual spacing.")
                 : _ ("MathML Core has no %s, so a browser draws the table without these lines."),
      attribute->name);
  if ((patch = offer_css (check, problem, node)) != NULL)
    convert_gaps (check, patch, node);
}

/* Size and place. */

static void
size_columns (SurdCheck *check, SurdPatch *patch, const SurdNode *table, const char *widths)
{
  g_auto (SurdCells) grid = surd_cells_read (table);
  g_auto (List) list = read_list (widths);

  for (guint i = 0; i < grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&grid, i);
      SurdWrittenLength width = { 100.0 / grid.n_columns, "%" };
      g_autofree char *value = NULL;
      g_autofree char *css = NULL;

      if (cell->end_column > cell->column + 1 ||
          (widths != NULL && !surd_core_parse_length (get_item (&list, cell->column), &width)))
        continue;

      value = surd_core_format_length (width);
      css = g_strconcat ("width: ", value, NULL);
      surd_core_add_css (check, patch, cell->node, css);
    }
}

static gboolean
has_length (const char *value)
{
  g_auto (GStrv) words = surd_core_split (value);
  SurdWrittenLength length;

  for (char **word = words; *word != NULL; word++)
    if (surd_core_parse_length (*word, &length))
      return TRUE;

  return FALSE;
}

static void
check_table_place (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  g_auto (List) list = read_list (attribute->value);

  if (node->n_children > 1 &&
      (list.length > 1 ||
       surd_parse_keyword (get_item (&list, 0), SURD_WORDS ("top", "bottom")) >= 0))
    surd_core_flag_attribute (
        check, node, attribute,
        /* Translators: “align” is the name of an attribute. */
        _ ("MathML Core has no align, so a browser centres the table on the line beside it."));
}

void
surd_core_check_table_size (SurdCheck *check,
                            const SurdNode *node,
                            const SurdNodeAttribute *attribute)
{
  SurdAttribute kind = attribute->attribute;
  gboolean is_length = kind == SURD_ATTRIBUTE_WIDTH || kind == SURD_ATTRIBUTE_COLUMNWIDTH;
  SurdWrittenLength width;
  SurdProblem *problem;
  SurdPatch *patch;

  if (kind == SURD_ATTRIBUTE_ALIGN)
    {
      check_table_place (check, node, attribute);
      return;
    }
  if (is_length ? !has_length (attribute->value) : !surd_value_is (attribute->value, "true"))
    return;

  problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("MathML Core has no %s, so a browser makes each row and column just fit its content."),
      attribute->name);
  if (kind == SURD_ATTRIBUTE_EQUALROWS || (patch = offer_css (check, problem, node)) == NULL)
    return;

  surd_patch_remove_attribute (patch, check->text, node, attribute);
  if (kind != SURD_ATTRIBUTE_WIDTH)
    size_columns (check, patch, node, is_length ? attribute->value : NULL);
  else if (surd_core_parse_length (attribute->value, &width))
    {
      g_autofree char *value = surd_core_format_length (width);
      g_autofree char *css = g_strconcat ("width: ", value, NULL);

      surd_core_add_css (check, patch, node, css);
    }
}

/* Labels. */

static gboolean
has_column_list (const SurdNode *node, SurdAttribute attribute)
{
  g_auto (List) list = read_list (surd_core_get_value (node, attribute));

  for (guint i = 1; i < list.length; i++)
    if (!g_str_equal (list.words[i], list.words[0]))
      return TRUE;

  return FALSE;
}

/* A new column would take on lines that are not yet CSS, or shift the lists for the others. */
static gboolean
can_take_column (const SurdNode *table, gboolean is_first)
{
  for (guint i = 0; i < table->n_children; i++)
    if ((is_first && has_column_list (table->children[i], SURD_ATTRIBUTE_COLUMNALIGN)) ||
        (surd_row_count_labels (table->children[i]) > 0 &&
         table->children[i]->children[0]->element != SURD_ELEMENT_MTD))
      return FALSE;

  return !asks_for_more (surd_core_get_value (table, SURD_ATTRIBUTE_COLUMNLINES), line_styles, 1) &&
         !asks_for_more (surd_core_get_value (table, SURD_ATTRIBUTE_ROWLINES), line_styles, 1) &&
         !(is_first && (has_column_list (table, SURD_ATTRIBUTE_COLUMNALIGN) ||
                        has_column_list (table, SURD_ATTRIBUTE_COLUMNSPACING) ||
                        has_column_list (table, SURD_ATTRIBUTE_COLUMNWIDTH)));
}

static void
insert_empty_cell (SurdPatch *patch, gsize place, const SurdNode *row, const char *indent)
{
  g_autofree char *cell = surd_markup_make_token (row, "mtd", "", "");

  surd_patch_insert (patch, place, "%s%s", indent, cell);
}

static void
move_label_last (SurdCheck *check,
                 SurdPatch *patch,
                 const SurdNode *row,
                 guint n_missing,
                 const char *css)
{
  const SurdNode *label = row->children[0];
  g_autofree char *indent = surd_markup_dup_margin (check->text, label);
  g_autoptr (SurdPatch) styling = surd_patch_new ();
  SurdRange range = surd_node_get_range (label);
  gsize end = surd_markup_get_run (row, 0, row->n_children).end;
  g_autofree char *markup = NULL;

  surd_core_add_css (check, styling, label, css);
  markup = surd_patch_apply (styling, check->text, range);
  surd_patch_replace (patch, (SurdRange){ range.start - strlen (indent), range.end }, "");
  for (guint i = 0; i < n_missing; i++)
    insert_empty_cell (patch, end, row, indent);
  surd_patch_insert (patch, end, "%s%s", indent, markup);
}

static void
convert_labels (SurdCheck *check, SurdPatch *patch, const SurdNode *table, gboolean is_first)
{
  static const SurdWrittenLength usual_gap = { 2, "em" };
  g_autofree char *gap = surd_core_format_length (
      resolve (surd_core_get_value (table, SURD_ATTRIBUTE_MINLABELSPACING), usual_gap));
  g_autoptr (GString) css = g_string_new (NULL);
  g_auto (SurdCells) grid = surd_cells_read (table);
  g_autofree guint *filled = g_new0 (guint, grid.n_rows); /* columns, by row */

  for (guint i = 0; i < grid.cells->len; i++)
    for (guint r = surd_cells_get (&grid, i)->row; r < surd_cells_get (&grid, i)->end_row; r++)
      filled[r] += surd_cells_get (&grid, i)->end_column - surd_cells_get (&grid, i)->column;

  surd_css_add (css, "padding-inline-%s: %s", is_first ? "end" : "start", gap);
  surd_css_add_text_align (css, is_first != surd_core_is_rtl (table) ? "left" : "right");

  for (guint r = 0; r < grid.n_rows; r++)
    {
      const SurdNode *row = table->children[r];

      if (row->element == SURD_ELEMENT_MLABELEDTR)
        surd_core_recast (check, patch, row, "mtr", (SurdAttribute[]){ 0 }, "");

      if (surd_row_count_labels (row) > 0 && is_first)
        surd_core_add_css (check, patch, row->children[0], css->str);
      else if (surd_row_count_labels (row) > 0)
        move_label_last (check, patch, row, grid.n_columns - MIN (filled[r], grid.n_columns),
                         css->str);
      else if (is_first && row->n_children > 0)
        {
          g_autofree char *indent = surd_markup_dup_margin (check->text, row->children[0]);

          insert_empty_cell (patch, surd_node_get_content_range (row).start, row, indent);
        }
    }
}

/* The labels make one column, so they are one problem. */
void
surd_core_check_labels (SurdCheck *check, const SurdNode *node)
{
  guint first = 0;
  SurdProblem *problem;
  SurdPatch *patch;
  gboolean is_first;

  while (first < node->n_children && node->children[first]->element != SURD_ELEMENT_MLABELEDTR)
    first++;
  if (first == node->n_children || node->children[first]->start_tag_length == 0)
    return;

  problem = surd_core_flag_element (
      check, node->children[first],
      _ ("MathML Core has no mlabeledtr, so a browser does not set this table’s labelled rows in "
         "its columns, nor their labels at the side."));
  is_first =
      (surd_parse_keyword (surd_core_get_value (node, SURD_ATTRIBUTE_SIDE),
                           SURD_WORDS ("left", "leftoverlap")) >= 0) != surd_core_is_rtl (node);
  if (problem == NULL || !can_take_column (node, is_first))
    return;

  patch = offer_fix (check, problem, node, _ ("Put the labels in a column"));
  if (patch != NULL)
    convert_labels (check, patch, node, is_first);
}
