/* Compares where an element puts its children. Only gaps and alignments are measured, never
 * positions, so a child that changes its size does not implicate its parent or its siblings. */

#include "config.h"

#include "check/surd-comparison.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In ems. */
#define GAP_THRESHOLD 0.5     /* on an operator's two sides together, or between cells */
#define LENGTH_THRESHOLD 0.25 /* of a space that the author asked for */
#define SHIFT_THRESHOLD 0.4
#define WORD_SPACE_THRESHOLD 0.12
#define LINE_THRESHOLD 0.6

typedef enum
{
  ACROSS,
  DOWN
} Axis;

/* An extent along one axis. */
typedef struct
{
  double start;
  double end;
} Span;

#define NO_SPAN ((Span){ INFINITY, -INFINITY })

static const SurdNode *
get_node (SurdPair pair)
{
  return pair.box[0]->styled->node;
}

static gboolean
is_blamed (const SurdComparison *comparison, SurdPair pair)
{
  return surd_comparison_get_kinds (comparison, get_node (pair)) != 0;
}

static Span
project (const SurdBox *box, SurdBounds bounds, Axis axis)
{
  SurdPoint at = surd_box_get_position (box);

  return axis == ACROSS ? (Span){ at.x + bounds.left, at.x + bounds.right }
                        : (Span){ at.y + bounds.top, at.y + bounds.bottom };
}

static Span
get_span (const SurdBox *box, Axis axis)
{
  return project (
      box, (SurdBounds){ 0, -box->metrics.ascent, box->metrics.width, box->metrics.descent }, axis);
}

/* The box of a combining accent says nothing of where its ink is. */
static Span
get_visible_span (const SurdBox *box, Axis axis)
{
  SurdBounds ink = surd_get_own_ink (box);

  return box->styled->text != NULL && ink.right > ink.left ? project (box, ink, axis)
                                                           : get_span (box, axis);
}

static Span
join (Span a, Span b)
{
  return (Span){ MIN (a.start, b.start), MAX (a.end, b.end) };
}

static Span
get_content_span (const SurdBox *box, Axis axis)
{
  Span span = NO_SPAN;

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    span = join (span, get_span (surd_box_get_child (box, i), axis));
  return span;
}

/* How far @span has moved against @frame, by whichever of their starts, middles and ends has moved
 * least. If it @may_abut the frame, the gap between them counts too. */
static double
measure_shift (const Span span[2], const Span frame[2], gboolean may_abut)
{
  Span moved = { span[1].start - span[0].start, span[1].end - span[0].end };
  double start = moved.start - (frame[1].start - frame[0].start);
  double end = moved.end - (frame[1].end - frame[0].end);
  double least = fmin (fmin (fabs (start), fabs (end)), fabs (start + end) / 2);

  if (may_abut)
    least = fmin (least, fmin (fabs (moved.start - (frame[1].end - frame[0].end)),
                               fabs (moved.end - (frame[1].start - frame[0].start))));
  return least;
}

static double
get_drop (SurdPair child, SurdPair from)
{
  return (surd_box_get_position (child.box[1]).y - surd_box_get_position (from.box[1]).y) -
         (surd_box_get_position (child.box[0]).y - surd_box_get_position (from.box[0]).y);
}

/* Arguments for a sentence on a @change, which is how much more room the second side has. */
#define AMOUNT(comparison, change)                                                                 \
  fabs (change) / (comparison)->em, SURD_TITLES (comparison, (change) > 0)

static double
get_gap (const SurdBox *before, const SurdBox *after)
{
  Span first = get_span (before, ACROSS);
  Span second = get_span (after, ACROSS);

  return surd_box_get_parent (after)->styled->style.rtl ? first.start - second.end
                                                        : second.start - first.end;
}

static gboolean
is_broken (SurdPair pair)
{
  return pair.box[0]->is_broken || pair.box[1]->is_broken;
}

/* The change in the gap before the child at @index, which is 0 at the ends of lines. */
static double
get_gap_change (const SurdComparison *comparison, const GArray *children, guint index)
{
  const SurdPair *pairs = (const SurdPair *) (gconstpointer) children->data;

  if (index == 0 || index == children->len || is_broken (pairs[index - 1]) ||
      is_broken (pairs[index]) ||
      fabs (get_drop (pairs[index], pairs[index - 1])) > LINE_THRESHOLD * comparison->em)
    return 0;
  return get_gap (pairs[index - 1].box[1], pairs[index].box[1]) -
         get_gap (pairs[index - 1].box[0], pairs[index].box[0]);
}

static gboolean
asks_for_break (SurdPair pair)
{
  return surd_node_get_attribute (get_node (pair), SURD_ATTRIBUTE_LINEBREAK) != NULL;
}

/* In pixels: how much an operator's own spacing has changed. */
static double
get_spacing_change (SurdPair pair)
{
  const SurdOperator *one = surd_styled_get_operator (pair.box[0]->styled);
  const SurdOperator *other = surd_styled_get_operator (pair.box[1]->styled);

  return (other != NULL ? other->lspace + other->rspace : 0) -
         (one != NULL ? one->lspace + one->rspace : 0);
}

/* Even a thin space matters where words run together without it. */
static void
compare_word_space (SurdComparison *comparison, SurdPair space, SurdPair neighbor)
{
  double one = space.box[0]->metrics.width;
  double other = space.box[1]->metrics.width;

  if (get_node (space)->element == SURD_ELEMENT_MSPACE &&
      get_node (neighbor)->element == SURD_ELEMENT_MTEXT && MIN (one, other) == 0 &&
      MAX (one, other) >= WORD_SPACE_THRESHOLD * comparison->em)
    surd_blame (comparison, get_node (space), SURD_DIFFERENCE_SPACING,
                /* Translators: here and below, “it” is an element, and “in %s” names a profile. */
                _ ("It sets the text apart in %1$s, and has no width in %2$s."),
                SURD_TITLES (comparison, other > one));
}

static void
compare_row (SurdComparison *comparison, const GArray *children)
{
  for (guint i = 0; i < children->len; i++)
    {
      SurdPair child = g_array_index (children, SurdPair, i);
      SurdPair before = g_array_index (children, SurdPair, i > 0 ? i - 1 : 0);
      double drop = is_broken (before) ? 0 : get_drop (child, before);
      double room =
          get_gap_change (comparison, children, i) + get_gap_change (comparison, children, i + 1);
      double own = get_spacing_change (child);

      compare_word_space (comparison, child, before);
      compare_word_space (comparison, before, child);
      if (fabs (drop) > LINE_THRESHOLD * comparison->em)
        surd_blame (comparison, get_node (asks_for_break (before) ? before : child),
                    SURD_DIFFERENCE_LINE_BREAK,
                    _ ("The line breaks here in %1$s, and not in %2$s."),
                    SURD_TITLES (comparison, drop > 0));
      else if (fabs (own) >= GAP_THRESHOLD * comparison->em &&
               fabs (room) >= GAP_THRESHOLD / 2 * comparison->em && !is_blamed (comparison, child))
        surd_blame (comparison, get_node (child), SURD_DIFFERENCE_SPACING,
                    _ ("It has %1$.2f em more space round it in %2$s than in %3$s."),
                    AMOUNT (comparison, own));
    }
}

/* Of `mspace`, `mpadded` and the like, whose size is set outright or from their content's. */
static void
compare_room (SurdComparison *comparison, SurdPair pair, Axis axis)
{
  double size[2];
  double slack[2];
  double change;

  for (guint side = 0; side < 2; side++)
    {
      Span span = get_span (pair.box[side], axis);
      Span content = get_content_span (pair.box[side], axis);

      size[side] = span.end - span.start;
      slack[side] = size[side] - MAX (content.end - content.start, 0);
    }

  change = slack[1] - slack[0];
  if (fmin (fabs (change), fabs (size[1] - size[0])) >=
      (axis == ACROSS ? LENGTH_THRESHOLD : GAP_THRESHOLD) * comparison->em)
    surd_blame (comparison, get_node (pair), SURD_DIFFERENCE_SPACING,
                axis == ACROSS ? _ ("It is %1$.2f em wider in %2$s than in %3$s.")
                               : _ ("It is %1$.2f em taller in %2$s than in %3$s."),
                AMOUNT (comparison, change));
}

static void
blame_position (SurdComparison *comparison, SurdPair pair, Axis axis, double shift)
{
  if (shift >= SHIFT_THRESHOLD * comparison->em)
    surd_blame (comparison, get_node (pair), SURD_DIFFERENCE_POSITION,
                axis == ACROSS ? _ ("A part of it is moved sideways by %.1f em.")
                               : _ ("A part of it is moved up or down by %.1f em."),
                shift / comparison->em);
}

static void
compare_padded (SurdComparison *comparison, SurdPair padded, const GArray *children)
{
  compare_room (comparison, padded, ACROSS);
  compare_room (comparison, padded, DOWN);
  if (children->len > 0 && !is_blamed (comparison, padded))
    {
      SurdPair first = g_array_index (children, SurdPair, 0);

      blame_position (comparison, padded, DOWN, fabs (get_drop (first, padded)));
      if (!padded.box[0]->styled->style.rtl)
        blame_position (comparison, padded, ACROSS,
                        fabs (first.box[1]->offset.x - first.box[0]->offset.x));
    }
}

static gboolean
moves_limits (const SurdBox *box)
{
  const SurdStyled *styled = box->styled;

  return (styled->element == SURD_ELEMENT_MUNDER || styled->element == SURD_ELEMENT_MOVER ||
          styled->element == SURD_ELEMENT_MUNDEROVER) &&
         !styled->style.displaystyle &&
         surd_styled_has_property (styled->children[0], SURD_OPERATOR_MOVABLELIMITS);
}

/* Scripts, limits, denominators and indices, each against the first child. */
static void
compare_attachments (SurdComparison *comparison, SurdPair parent, const GArray *children)
{
  SurdPair base = g_array_index (children, SurdPair, 0);
  guint side = moves_limits (parent.box[1]);

  if (moves_limits (parent.box[0]) != moves_limits (parent.box[1]))
    {
      surd_blame (comparison, get_node (parent), SURD_DIFFERENCE_LIMITS,
                  _ ("Its limits are beside the operator in %1$s, and under or over it in %2$s."),
                  SURD_TITLES (comparison, side));
      return;
    }

  if (comparison->restyled != NULL || is_blamed (comparison, base))
    return;

  /* Further pairs of scripts move with those before them. */
  for (guint i = 1; i < MIN (children->len, 3); i++)
    {
      SurdPair child = g_array_index (children, SurdPair, i);

      if (is_blamed (comparison, child) || !surd_has_ink (child.box[0]))
        continue;

      for (Axis axis = ACROSS; axis <= DOWN; axis++)
        {
          const Span spans[] = { get_visible_span (child.box[0], axis),
                                 get_visible_span (child.box[1], axis) };
          const Span bases[] = { get_span (base.box[0], axis), get_span (base.box[1], axis) };
          double shift = measure_shift (spans, bases, TRUE);

          /* How far a script is tucked under a slanted base is a matter of kerning. */
          if (axis == DOWN)
            shift = fmin (shift, fabs (get_drop (child, base)));
          else
            shift -= fmax (base.box[0]->metrics.italic_correction,
                           base.box[1]->metrics.italic_correction);
          blame_position (comparison, parent, axis, shift);
        }
    }
}

static void
compare_cell (SurdComparison *comparison, SurdPair cell, SurdPair first_child)
{
  for (Axis axis = ACROSS; axis <= DOWN; axis++)
    {
      const Span contents[] = { get_content_span (cell.box[0], axis),
                                get_content_span (cell.box[1], axis) };
      const Span cells[] = { get_span (cell.box[0], axis), get_span (cell.box[1], axis) };
      double shift = measure_shift (contents, cells, FALSE);

      if (axis == DOWN)
        shift = fmin (shift, fabs (get_drop (first_child, (SurdPair){ {
                                                              surd_box_get_parent (cell.box[0]),
                                                              surd_box_get_parent (cell.box[1]),
                                                          } })));
      if (shift >= GAP_THRESHOLD * comparison->em && surd_has_ink (cell.box[0]))
        surd_blame (comparison, get_node (cell), SURD_DIFFERENCE_ALIGNMENT, "%s",
                    axis == ACROSS ? _ ("Content is aligned differently within its column.")
                                   : _ ("Content is aligned differently within its row."));
    }
}

/* A row counts as no lower than a line of text, since short letters leave gaps that no one sees. */
static Span
get_cell_span (const SurdBox *cell, Axis axis)
{
  double em = cell->styled->style.font_size;
  Span span = get_content_span (cell, axis);

  if (axis == ACROSS || surd_box_get_n_children (cell) == 0)
    return span;
  return join (span, project (surd_box_get_child (cell, 0),
                              (SurdBounds){ .top = -0.75 * em, .bottom = 0.25 * em }, DOWN));
}

/* The Spans of what is in each column or row. There are none where a cell spans several. */
static GArray *
find_tracks (const SurdBox *table, Axis axis)
{
  SurdAttribute spanning = axis == ACROSS ? SURD_ATTRIBUTE_COLUMNSPAN : SURD_ATTRIBUTE_ROWSPAN;
  GArray *tracks = g_array_new (FALSE, FALSE, sizeof (Span));

  for (guint i = 0; i < surd_box_get_n_children (table); i++)
    {
      const SurdBox *row = surd_box_get_child (table, i);

      for (guint j = 0; j < surd_box_get_n_children (row); j++)
        {
          const SurdBox *cell = surd_box_get_child (row, j);
          const char *count = surd_styled_get_own_attribute (cell->styled, spanning);
          guint track = axis == ACROSS ? j : i;

          if (row->styled->element != SURD_ELEMENT_MTR || row->styled->node->generated ||
              (count != NULL && !g_str_equal (count, "1")))
            return g_array_set_size (tracks, 0);

          while (tracks->len <= track)
            g_array_append_vals (tracks, &NO_SPAN, 1);
          g_array_index (tracks, Span, track) =
              join (g_array_index (tracks, Span, track), get_cell_span (cell, axis));
        }
    }
  return tracks;
}

static double
get_track_gap (const GArray *tracks, guint index)
{
  Span first = g_array_index (tracks, Span, index - 1);
  Span second = g_array_index (tracks, Span, index);

  return fmax (second.start - first.end, first.start - second.end);
}

static void
compare_table (SurdComparison *comparison, SurdPair table)
{
  const SurdMetrics *one = &table.box[0]->metrics;
  const SurdMetrics *other = &table.box[1]->metrics;

  for (Axis axis = ACROSS; axis <= DOWN; axis++)
    {
      g_autoptr (GArray) ones = find_tracks (table.box[0], axis);
      g_autoptr (GArray) others = find_tracks (table.box[1], axis);

      for (guint i = 1; i < MIN (ones->len, others->len); i++)
        {
          double change = get_track_gap (others, i) - get_track_gap (ones, i);

          if (isfinite (change) && fabs (change) >= GAP_THRESHOLD * comparison->em)
            surd_blame (comparison, get_node (table), SURD_DIFFERENCE_SPACING,
                        axis == ACROSS
                            ? _ ("Its columns are %1$.2f em further apart in %2$s than in %3$s.")
                            : _ ("Its rows are %1$.2f em further apart in %2$s than in %3$s."),
                        AMOUNT (comparison, change));
        }
    }

  if (surd_box_get_parent (table.box[0]) == NULL ||
      fabs ((one->ascent - one->descent) - (other->ascent - other->descent)) / 2 <
          GAP_THRESHOLD * comparison->em)
    return;
  surd_blame (comparison, get_node (table), SURD_DIFFERENCE_ALIGNMENT, "%s",
              _ ("It stands at another height against the baseline."));
}

void
surd_compare_placing (SurdComparison *comparison, SurdPair parent, const GArray *children)
{
  SurdElement element = get_node (parent)->element;

  if (element == SURD_ELEMENT_MTABLE)
    compare_table (comparison, parent);
  else if (element == SURD_ELEMENT_MSPACE || element == SURD_ELEMENT_MALIGNGROUP)
    {
      compare_room (comparison, parent, ACROSS);
      compare_room (comparison, parent, DOWN);
    }
  else if (children->len == 0 && element != SURD_ELEMENT_MPADDED)
    return;
  else if (surd_element_is (element, SURD_ELEMENT_IS_SCRIPTED) || element == SURD_ELEMENT_MFRAC ||
           element == SURD_ELEMENT_MROOT)
    compare_attachments (comparison, parent, children);
  else if (!surd_element_is_table_row (element))
    {
      compare_row (comparison, children);
      if (element == SURD_ELEMENT_MPADDED)
        compare_padded (comparison, parent, children);
      else if (element == SURD_ELEMENT_MTD && surd_box_get_parent (parent.box[0]) != NULL &&
               surd_box_get_parent (parent.box[1]) != NULL)
        compare_cell (comparison, parent, g_array_index (children, SurdPair, 0));
    }
}
