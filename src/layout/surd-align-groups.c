#include "config.h"

#include "layout/surd-align-groups.h"

#include <string.h>

#include "layout/surd-schemas.h"

typedef enum
{
  GROUP_LEFT,
  GROUP_CENTER,
  GROUP_RIGHT,
  GROUP_DECIMAL_POINT,
} GroupAlign;

static const char *const group_aligns[] = { "left", "center", "right", "decimalpoint", NULL };

/* The widths on either side of an alignment point, in the direction of writing. */
typedef struct
{
  double before;
  double after;
} Reach;

typedef struct
{
  SurdBox *box; /* NULL for what comes before the first `maligngroup` */
  double edge;  /* these three are from the left of the cell's content, if they were found */
  double mark;
  double point;
  gboolean has_mark;
  gboolean has_point;
  Reach reach;
  double space;
} Group;

typedef struct
{
  GArray *groups;
  double own_width;    /* of the cell's content, as it is laid out now */
  double column_width; /* of all the groups of its column */
} CellGroups;

static void
cell_groups_free (gpointer data)
{
  g_array_unref (((CellGroups *) data)->groups);
  g_free (data);
}

void
surd_lay_out_align_group (SurdDraft *draft)
{
  if (draft->styled->n_children > 0)
    {
      surd_lay_out_row (draft);
      return;
    }

  surd_follow (draft, SURD_MATHML3 ("3.5.5", "Alignment Markers"));
  if (!draft->constraint.aligns_groups)
    {
      surd_note (draft, N_ ("No alignment"), "%s",
                 _ ("This is not in a column that aligns its groups, so it takes no space."));
      return;
    }

  draft->metrics.width = surd_sum (draft, N_ ("Alignment space"),
                                   surd_term (N_ ("what lines the group up with the others"),
                                              draft->styled->box->natural.width));
  surd_show_width (draft, NULL, 0, draft->metrics.width);
}

/* From the left of a token's content to the start of the character at @index. */
static double
find_character (const SurdBox *token, gsize index)
{
  const SurdMark *mark = token->marks;
  gsize length = g_utf8_strlen (token->styled->text, -1);
  gsize n_quotes = token->styled->element == SURD_ELEMENT_MS;
  gsize glyph;

  if (mark == NULL || mark->run == NULL || length == 0)
    return 0;

  /* Runs do not map glyphs to characters, so a ligature makes this an estimate. */
  glyph = (MIN (index, length) + n_quotes) * mark->run->n_glyphs / (length + 2 * n_quotes);

  return mark->at.x + (glyph < mark->run->n_glyphs
                           ? surd_run_get_glyph (mark->run, glyph).x * mark->height
                           : mark->width);
}

static gboolean
is_right_edge (const char *edge)
{
  return surd_value_is (edge, "right");
}

/* Counts characters as they are drawn: a run of white space is one, or none at the start. */
static void
count_characters (const char *text, gsize *count, gboolean *after_space)
{
  for (const char *p = text; p != NULL && *p != '\0'; p = g_utf8_next_char (p))
    {
      gboolean is_space = g_ascii_isspace (*p);

      *count += !is_space || !*after_space;
      *after_space = is_space;
    }
}

static void
set_mark (Group *group, double x)
{
  if (!group->has_mark)
    group->mark = x;
  group->has_mark = TRUE;
}

static void
scan_token (Group *group, const SurdBox *token, double x, gboolean on_baseline)
{
  const SurdStyled *styled = token->styled;
  const SurdNode *node = styled->node;
  gboolean after_space = TRUE;
  gsize count = 0;

  for (guint i = 0; i < node->n_children; i++)
    {
      count_characters (i == 0 ? node->text : node->children[i - 1]->tail, &count, &after_space);
      if (node->children[i]->element == SURD_ELEMENT_MALIGNMARK)
        {
          gboolean skips_space =
              count > 0 && after_space &&
              is_right_edge (surd_node_get_attribute (node->children[i], SURD_ATTRIBUTE_EDGE));

          set_mark (group, x + find_character (token, count - skips_space));
        }
    }

  if (styled->element == SURD_ELEMENT_MN && on_baseline && !group->has_point)
    {
      const char *point = surd_styled_get_attribute (styled, SURD_ATTRIBUTE_DECIMALPOINT);
      const char *found = strstr (styled->text, point != NULL && *point != '\0' ? point : ".");

      group->has_point = TRUE;
      group->point =
          x + find_character (
                  token, g_utf8_strlen (styled->text, found != NULL ? found - styled->text : -1));
    }
}

/* The edge that the `malignmark` at @index points to, from the left of its parent's content. */
static double
find_marked_edge (const SurdStyled *parent, guint index)
{
  const SurdStyled *mark = parent->children[index];
  gboolean right = is_right_edge (surd_styled_get_attribute (mark, SURD_ATTRIBUTE_EDGE));
  guint neighbour = right != parent->style.rtl ? index - 1 : index + 1;
  const SurdBox *box = mark->box;

  if (neighbour < parent->n_children &&
      surd_element_is (parent->element, SURD_ELEMENT_IS_GROUPING | SURD_ELEMENT_INFERS_ROW))
    box = parent->children[neighbour]->box;

  return box->offset.x + (right ? box->metrics.width : 0);
}

/* 3.5.5.6: where the number with the decimal point is looked for. */
static gboolean
keeps_baseline (const SurdStyled *parent, guint index)
{
  if (surd_element_is (parent->element, SURD_ELEMENT_IS_SCRIPTED) ||
      parent->element == SURD_ELEMENT_MROOT)
    return index == 0;

  return surd_is_grouping (parent->element) ||
         surd_element_is (parent->element, SURD_ELEMENT_INFERS_ROW);
}

static gboolean
is_scope (const SurdGrid *grid, const SurdCell *cell)
{
  return surd_list_get (grid->format.scopes, cell->column).keyword == 0;
}

/* @x is the left of the content of @styled. */
static void
scan (GArray *groups, const SurdStyled *styled, double x, gboolean may_group, gboolean on_baseline)
{
  const SurdGrid *inner = styled->element == SURD_ELEMENT_MTABLE ? styled->box->grid : NULL;

  for (guint i = 0; inner != NULL && inner->format.scopes != NULL && i < inner->n_cells; i++)
    {
      const SurdBox *cell = inner->cells[i].box;

      if (!is_scope (inner, &inner->cells[i]))
        scan (groups, cell->styled,
              x + surd_box_get_parent (cell)->offset.x + cell->offset.x + cell->content.x, FALSE,
              FALSE);
    }

  for (guint i = 0; inner == NULL && i < styled->n_children; i++)
    {
      const SurdStyled *child = styled->children[i];
      Group *group = &g_array_index (groups, Group, groups->len - 1);
      double left = x + child->box->offset.x + child->box->content.x;
      gboolean is_level = on_baseline && keeps_baseline (styled, i);

      if (child->element == SURD_ELEMENT_MALIGNGROUP && child->n_children == 0 && may_group)
        g_array_append_vals (groups, &(Group){ child->box, left }, 1);
      else if (child->element == SURD_ELEMENT_MALIGNMARK)
        set_mark (group, x + find_marked_edge (styled, i));
      else if (child->text != NULL)
        scan_token (group, child->box, left, is_level);
      else
        scan (groups, child, left, may_group && surd_passes_on_alignment (child), is_level);
    }
}

/* One of the lists in braces, of which the last repeats. A list without braces is taken too. */
static GArray *
read_aligns (const SurdStyled *styled, guint column)
{
  const char *text = surd_styled_get_attribute (styled, SURD_ATTRIBUTE_GROUPALIGN);
  g_autofree char *list = NULL;

  if (text == NULL)
    return NULL;

  for (guint i = 0; i <= column && strchr (text, '{') != NULL; i++)
    text = strchr (text, '{') + 1;
  list = g_strndup (text, strcspn (text, "}"));

  return surd_list_parse (list, group_aligns, NULL);
}

/* From the left of the cell's content, for a group that runs from its edge to @end. */
static double
find_point (const Group *group, double end, GroupAlign inherited)
{
  int own = surd_parse_keyword (
      surd_styled_get_attribute (group->box->styled, SURD_ATTRIBUTE_GROUPALIGN), group_aligns);
  GroupAlign align = own >= 0 ? (GroupAlign) own : inherited;

  if (group->has_mark)
    return group->mark;
  if (align == GROUP_DECIMAL_POINT && group->has_point)
    return group->point;
  if (align == GROUP_CENTER)
    return (group->edge + end) / 2;

  return align == GROUP_LEFT ? MIN (group->edge, end) : MAX (group->edge, end);
}

gboolean
surd_align_groups_measure (SurdGrid *grid, const SurdCell *cell, SurdPass *pass)
{
  const SurdStyled *styled = cell->box->styled;
  g_autoptr (GArray) groups = NULL;
  g_autoptr (GArray) aligns = NULL;
  double sign = styled->style.rtl ? -1 : 1;
  double width;

  if (grid->groups != NULL)
    g_hash_table_remove (grid->groups, cell);
  if (!styled->may_hold_groups || cell->n_columns != 1 || cell->stretch != SURD_STRETCH_NONE ||
      !is_scope (grid, cell))
    return FALSE;

  surd_cell_lay_out (cell->box->styled, pass, SURD_UNCONSTRAINED);
  width = cell->box->natural.width - surd_cell_get_insets (cell->box, SURD_LEFT);
  groups = g_array_new (FALSE, FALSE, sizeof (Group));
  g_array_append_vals (groups, &(Group){ .edge = styled->style.rtl ? width : 0 }, 1);
  scan (groups, styled, 0, TRUE, TRUE);
  if (groups->len == 1)
    return FALSE;

  aligns = read_aligns (styled, 0);
  if (aligns == NULL)
    aligns = read_aligns (styled->parent, cell->column);
  if (aligns == NULL)
    aligns = read_aligns (styled->parent->parent, cell->column);

  for (guint i = 0; i < groups->len; i++)
    {
      Group *group = &g_array_index (groups, Group, i);
      double end = i + 1 < groups->len ? group[1].edge : styled->style.rtl ? 0 : width;
      double point =
          i > 0 ? find_point (group, end, surd_list_get (aligns, i - 1).keyword) : group->edge;

      group->reach = (Reach){ sign * (point - group->edge), sign * (end - point) };
    }

  if (grid->groups == NULL)
    grid->groups = g_hash_table_new_full (NULL, NULL, NULL, cell_groups_free);
  g_hash_table_insert (grid->groups, (gpointer) cell,
                       g_memdup2 (&(CellGroups){ g_steal_pointer (&groups) }, sizeof (CellGroups)));

  return TRUE;
}

/* Makes each of @column reach as far as the cell's group does. */
static void
widen (GArray *column, const GArray *groups)
{
  if (column->len < groups->len)
    g_array_set_size (column, groups->len);

  for (guint i = 0; i < groups->len; i++)
    {
      Reach *widest = &g_array_index (column, Reach, i);
      Reach own = g_array_index (groups, Group, i).reach;

      *widest = (Reach){ MAX (widest->before, own.before), MAX (widest->after, own.after) };
    }
}

/* Returns whether any space is other than it was. */
static gboolean
share_space (const GArray *column, CellGroups *own)
{
  const Reach *widest = (const Reach *) column->data;
  Group *groups = (Group *) own->groups->data;
  gboolean changed = FALSE;

  for (guint i = 1; i < own->groups->len; i++)
    {
      double space = (widest[i - 1].after - groups[i - 1].reach.after) +
                     (widest[i].before - groups[i].reach.before);

      changed |= space != groups[i].space;
      groups[i].space = space;
    }

  own->column_width = 0;
  for (guint i = 0; i < column->len; i++)
    own->column_width += widest[i].before + widest[i].after;

  return changed;
}

static void
align_cell (SurdGrid *grid, SurdCell *cell, CellGroups *own, const GArray *column, SurdPass *pass)
{
  double insets = surd_cell_get_insets (cell->box, SURD_LEFT);
  double width_before = own->column_width;

  if (share_space (column, own) || !cell->box->constraint.aligns_groups)
    {
      /* Without this, the boxes would be taken as up to date. */
      surd_lay_out (pass, cell->box->styled, SURD_UNCONSTRAINED);

      for (guint i = 1; i < own->groups->len; i++)
        g_array_index (own->groups, Group, i).box->natural.width =
            g_array_index (own->groups, Group, i).space;
      surd_lay_out (pass, cell->box->styled, (SurdConstraint){ .aligns_groups = TRUE });
      own->own_width = cell->box->metrics.width - insets;
      grid->contents[cell->row].needs_fitting = TRUE;
    }

  grid->contents[cell->row].needs_fitting |= own->column_width != width_before;
  cell->width = cell->intrinsic_width = own->column_width + insets;
}

void
surd_align_groups_apply (SurdGrid *grid, SurdPass *pass)
{
  g_autoptr (GHashTable) columns = NULL;
  GHashTableIter iter;
  SurdCell *cell;
  CellGroups *own;

  if (grid->groups == NULL)
    return;

  columns = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);
  g_hash_table_iter_init (&iter, grid->groups);
  while (g_hash_table_iter_next (&iter, (gpointer *) &cell, (gpointer *) &own))
    {
      GArray *column = g_hash_table_lookup (columns, GUINT_TO_POINTER (cell->column));

      if (column == NULL)
        g_hash_table_insert (columns, GUINT_TO_POINTER (cell->column),
                             column = g_array_new (FALSE, TRUE, sizeof (Reach)));
      widen (column, own->groups);
    }

  g_hash_table_iter_init (&iter, grid->groups);
  while (g_hash_table_iter_next (&iter, (gpointer *) &cell, (gpointer *) &own))
    align_cell (grid, cell, own, g_hash_table_lookup (columns, GUINT_TO_POINTER (cell->column)),
                pass);
}

gboolean
surd_align_groups_get_extent (const SurdGrid *grid, const SurdCell *cell, SurdExtent *extent)
{
  const CellGroups *own = grid->groups != NULL ? g_hash_table_lookup (grid->groups, cell) : NULL;

  if (own != NULL)
    *extent = (SurdExtent){ cell->box->styled->style.rtl ? own->own_width - own->column_width : 0,
                            own->column_width };

  return own != NULL;
}
