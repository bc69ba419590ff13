/* Walks two box trees together, and compares what each element draws and how it is styled. */

#include "config.h"

#include "check/surd-comparison.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define FONT_SIZE_THRESHOLD 0.12 /* in ems */
#define FONT_SIZE_RATIO 1.15
#define THICKNESS_RATIO 1.6

/* What follows from display style. */
#define DISPLAY_KINDS                                                                              \
  (1U << SURD_DIFFERENCE_FONT_SIZE | 1U << SURD_DIFFERENCE_LIMITS | 1U << SURD_DIFFERENCE_STRETCH)

guint
surd_comparison_get_kinds (const SurdComparison *comparison, const SurdNode *element)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (comparison->kinds, element));
}

const char *
surd_comparison_get_title (const SurdComparison *comparison, guint side)
{
  return _ (comparison->profile[side]->title);
}

/* Returns whether that is news. */
static gboolean
note_kind (SurdComparison *comparison, const SurdNode *element, SurdDifferenceKind kind)
{
  guint kinds = surd_comparison_get_kinds (comparison, element);

  g_hash_table_insert (comparison->kinds, (gpointer) element,
                       GUINT_TO_POINTER (kinds | 1U << kind));
  return (kinds & 1U << kind) == 0;
}

void
surd_blame (SurdComparison *comparison,
            const SurdNode *element,
            SurdDifferenceKind kind,
            const char *format,
            ...)
{
  SurdDifference difference = { element, kind };
  va_list arguments;

  if (!note_kind (comparison, element, kind))
    return;

  if (comparison->restyled != NULL && (DISPLAY_KINDS & 1U << kind))
    {
      surd_blame (
          comparison, comparison->restyled, SURD_DIFFERENCE_DISPLAY_STYLE,
          /* Translators: here and below, “it” is an element, and “in %s” names a profile. */
          _ ("It is in display style in %1$s, and compact in %2$s."),
          SURD_TITLES (comparison, comparison->display_side));
      return;
    }

  va_start (arguments, format);
  difference.effect = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (comparison->differences, difference);
}

static const SurdDecoration *
get_decoration (const SurdBox *box)
{
  static const SurdDecoration none;

  return box->styled->decoration != NULL ? box->styled->decoration : &none;
}

static gboolean
is_hidden (const SurdBox *box)
{
  return box->is_elided || get_decoration (box)->visibility == SURD_VISIBILITY_HIDDEN;
}

SurdBounds
surd_get_own_ink (const SurdBox *box)
{
  SurdBounds ink = SURD_NO_BOUNDS;

  for (const SurdMark *mark = box->marks; mark != NULL; mark = mark->next)
    {
      SurdBounds bounds = surd_mark_get_bounds (mark);

      if (bounds.right > bounds.left && bounds.bottom > bounds.top)
        surd_bounds_include (&ink, bounds, box->content);
    }
  return ink;
}

static gboolean
draws (const SurdBox *box)
{
  SurdBounds ink = surd_get_own_ink (box);

  for (guint side = 0; side < SURD_N_SIDES; side++)
    if (get_decoration (box)->border[side].width > 0)
      return TRUE;
  return ink.right > ink.left;
}

gboolean
surd_has_ink (const SurdBox *box)
{
  if (is_hidden (box))
    return FALSE;

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    if (surd_has_ink (surd_box_get_child (box, i)))
      return TRUE;
  return draws (box);
}

/* Adds the boxes of the document's elements that are next below @box, through generated ones.
 * Returns whether @box or one of the generated boxes draws. */
static gboolean
gather (const SurdBox *box, GPtrArray *children)
{
  gboolean has_drawing = draws (box);

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      if (child->styled->node->generated)
        has_drawing |= gather (child, children);
      else
        g_ptr_array_add (children, (gpointer) child);
    }
  return has_drawing;
}

static void
blame_drawing (SurdComparison *comparison, const SurdNode *node, SurdElement as, guint side)
{
  const SurdDifferenceKind kind = SURD_DIFFERENCE_DRAWN;

  if (as == SURD_ELEMENT_MFENCED)
    surd_blame (comparison, node, kind,
                _ ("Its fences and separators are drawn in %1$s, and lost in %2$s."),
                SURD_TITLES (comparison, side));
  else if (as == SURD_ELEMENT_MENCLOSE)
    surd_blame (comparison, node, kind, _ ("Its enclosure is drawn in %1$s, and lost in %2$s."),
                SURD_TITLES (comparison, side));
  else if (as == SURD_ELEMENT_MTABLE)
    surd_blame (comparison, node, kind, _ ("Its lines are drawn in %1$s, and lost in %2$s."),
                SURD_TITLES (comparison, side));
  else if (as == SURD_ELEMENT_MFRAC)
    surd_blame (comparison, node, kind, _ ("Its bar is drawn in %1$s, and not in %2$s."),
                SURD_TITLES (comparison, side));
  else
    surd_blame (comparison, node, kind, _ ("It is drawn in %1$s, and not in %2$s."),
                SURD_TITLES (comparison, side));
}

static int
compare_offsets (gconstpointer a, gconstpointer b)
{
  guint32 first = surd_node_get_offset ((*(const SurdBox *const *) a)->styled->node);
  guint32 second = surd_node_get_offset ((*(const SurdBox *const *) b)->styled->node);

  return (first > second) - (first < second);
}

/* Returns the children that both sides have, and blames those that only one shows. */
static GArray *
pair_children (SurdComparison *comparison, GPtrArray *const children[2])
{
  GArray *pairs = g_array_new (FALSE, FALSE, sizeof (SurdPair));
  guint next[2] = { 0, 0 };

  while (next[0] < children[0]->len || next[1] < children[1]->len)
    {
      int order = next[0] == children[0]->len   ? 1
                  : next[1] == children[1]->len ? -1
                                                : compare_offsets (&children[0]->pdata[next[0]],
                                                                   &children[1]->pdata[next[1]]);
      guint side = order > 0;
      const SurdBox *box = children[side]->pdata[next[side]++];

      if (order == 0)
        {
          SurdPair pair = { { box, children[1]->pdata[next[1]++] } };

          g_array_append_val (pairs, pair);
        }
      else if (surd_has_ink (box))
        blame_drawing (comparison, box->styled->node, SURD_ELEMENT_UNKNOWN, side);
    }
  return pairs;
}

static gboolean
colors_differ (SurdColor a, SurdColor b)
{
  return fabsf (a.red - b.red) + fabsf (a.green - b.green) + fabsf (a.blue - b.blue) +
             fabsf (a.alpha - b.alpha) >
         0.1F;
}

static SurdColor
find_color (const SurdBox *box)
{
  for (; box != NULL; box = surd_box_get_parent (box))
    if (get_decoration (box)->has_color)
      return get_decoration (box)->color;
  return (SurdColor){ 0, 0, 0, 1 };
}

static void
compare_colors (SurdComparison *comparison, SurdPair pair)
{
  const SurdDecoration *one = get_decoration (pair.box[0]);
  const SurdDecoration *other = get_decoration (pair.box[1]);
  const SurdNode *node = pair.box[0]->styled->node;

  if ((one->has_color || other->has_color) &&
      colors_differ (find_color (pair.box[0]), find_color (pair.box[1])) &&
      surd_has_ink (pair.box[0]))
    surd_blame (comparison, node, SURD_DIFFERENCE_COLOR, "%s", _ ("It has another colour."));
  else if (colors_differ (one->background, other->background))
    surd_blame (comparison, node, SURD_DIFFERENCE_COLOR, "%s", _ ("It has another background."));
}

static gboolean
ratio_exceeds (double a, double b, double ratio)
{
  return a > b * ratio || b > a * ratio;
}

/* Returns the ratio of font sizes that is accounted for, given that for the parent. */
static double
compare_font_sizes (SurdComparison *comparison, SurdPair pair, double known_ratio)
{
  double one = pair.box[0]->styled->style.font_size;
  double other = pair.box[1]->styled->style.font_size;
  guint larger = other > one;

  /* An operator that stretches is judged by its ink, whatever its font. */
  if (fabs (one - other) < FONT_SIZE_THRESHOLD * comparison->em || MIN (one, other) <= 0 ||
      !ratio_exceeds (one, other, FONT_SIZE_RATIO) || known_ratio != 1 ||
      (pair.box[0]->styled->op != NULL && pair.box[0]->styled->op->role != 0) ||
      !surd_has_ink (pair.box[0]))
    return one == other ? 1 : known_ratio;

  surd_blame (comparison, pair.box[0]->styled->node, SURD_DIFFERENCE_FONT_SIZE,
              _ ("It is %1$.0f%% larger in %2$s than in %3$s."),
              100 * (MAX (one, other) / MIN (one, other) - 1), SURD_TITLES (comparison, larger));
  return one / other;
}

/* Returns whether the two are so unlike that their children's places are not worth comparing. */
static gboolean
compare_fractions (SurdComparison *comparison, SurdPair pair)
{
  const SurdMark *bars[2] = { pair.box[0]->marks, pair.box[1]->marks };
  const SurdNode *node = pair.box[0]->styled->node;
  guint side;

  if (bars[0] == NULL || bars[1] == NULL)
    return FALSE;

  if (bars[0]->kind != bars[1]->kind)
    {
      side = bars[0]->kind == SURD_MARK_RULE;
      surd_blame (comparison, node, SURD_DIFFERENCE_SCHEMA,
                  _ ("It is bevelled in %1$s, and stacked in %2$s."),
                  SURD_TITLES (comparison, side));
      return TRUE;
    }

  side = bars[1]->height > bars[0]->height;
  if (ratio_exceeds (bars[0]->height / pair.box[0]->styled->style.font_size,
                     bars[1]->height / pair.box[1]->styled->style.font_size, THICKNESS_RATIO))
    surd_blame (comparison, node, SURD_DIFFERENCE_DRAWN,
                _ ("Its bar is thicker in %1$s than in %2$s."), SURD_TITLES (comparison, side));
  return FALSE;
}

/* Returns whether one side lacks a schema that rearranges all that is within the element. */
static gboolean
compare_schemas (SurdComparison *comparison, SurdPair pair)
{
  const SurdNode *node = pair.box[0]->styled->node;
  guint side = pair.box[0]->styled->element == SURD_ELEMENT_UNKNOWN;

  if (pair.box[0]->styled->element == pair.box[1]->styled->element)
    return FALSE;

  if (node->element == SURD_ELEMENT_MLABELEDTR)
    surd_blame (comparison, node, SURD_DIFFERENCE_SCHEMA,
                _ ("It is a row with a label in %1$s, and is run together in one cell in %2$s."),
                SURD_TITLES (comparison, side));
  else if (node->element == SURD_ELEMENT_MSTACK || node->element == SURD_ELEMENT_MLONGDIV)
    surd_blame (comparison, node, SURD_DIFFERENCE_SCHEMA,
                _ ("It is set in columns of digits in %1$s, and on one line in %2$s."),
                SURD_TITLES (comparison, side));
  else
    return FALSE;
  return TRUE;
}

static void compare (SurdComparison *comparison, SurdPair pair, double size_ratio);

static void
compare_contents (SurdComparison *comparison, SurdPair pair, double size_ratio)
{
  const SurdStyled *one = pair.box[0]->styled;
  const SurdStyled *other = pair.box[1]->styled;
  g_autoptr (GPtrArray) ones = g_ptr_array_new ();
  g_autoptr (GPtrArray) others = g_ptr_array_new ();
  g_autoptr (GArray) children = NULL;
  gboolean drawn[2] = { gather (pair.box[0], ones), gather (pair.box[1], others) };
  gboolean is_unlike = ones->len != others->len;

  g_ptr_array_sort (ones, compare_offsets);
  g_ptr_array_sort (others, compare_offsets);
  children = pair_children (comparison, (GPtrArray *const[]){ ones, others });

  if (drawn[0] != drawn[1])
    {
      blame_drawing (comparison, one->node, one->node->element, drawn[1]);
      is_unlike |= one->element != SURD_ELEMENT_MTABLE;
    }
  else if (one->text != NULL && other->text != NULL && drawn[0])
    surd_compare_tokens (comparison, pair);
  else if (one->element == SURD_ELEMENT_MFRAC)
    is_unlike |= compare_fractions (comparison, pair);

  for (guint i = 0; i < children->len; i++)
    compare (comparison, g_array_index (children, SurdPair, i), size_ratio);

  /* At another font size, every length differs. */
  if (!is_unlike && size_ratio == 1)
    surd_compare_placing (comparison, pair, children);
}

static void
compare (SurdComparison *comparison, SurdPair pair, double size_ratio)
{
  const SurdNode *restyled = comparison->restyled;
  const guint display_side = comparison->display_side;
  const SurdStyled *one = pair.box[0]->styled;
  const SurdStyled *other = pair.box[1]->styled;

  if (is_hidden (pair.box[0]) || is_hidden (pair.box[1]))
    {
      if (surd_has_ink (pair.box[0]) || surd_has_ink (pair.box[1]))
        blame_drawing (comparison, one->node, SURD_ELEMENT_UNKNOWN, is_hidden (pair.box[0]));
      return;
    }
  if (compare_schemas (comparison, pair))
    return;

  if (restyled == NULL && one->style.displaystyle != other->style.displaystyle)
    {
      comparison->restyled = one->node;
      comparison->display_side = other->style.displaystyle;
    }

  compare_colors (comparison, pair);
  compare_contents (comparison, pair, compare_font_sizes (comparison, pair, size_ratio));

  comparison->restyled = restyled;
  comparison->display_side = display_side;
}

static void
clear_difference (gpointer data)
{
  SurdDifference *difference = data;

  g_free (difference->effect);
  g_free (difference->cause);
}

void
surd_comparison_init (SurdComparison *comparison,
                      guint index,
                      SurdLayout *one,
                      SurdLayout *other,
                      double tolerance)
{
  SurdPair formula = { { surd_layout_get_formula (one, index),
                         surd_layout_get_formula (other, index) } };

  *comparison = (SurdComparison){
    .profile = { surd_layout_get_options (one)->profile, surd_layout_get_options (other)->profile },
    .em = tolerance *
          MAX (formula.box[0]->styled->style.font_size, formula.box[1]->styled->style.font_size),
    .differences = g_array_new (FALSE, FALSE, sizeof (SurdDifference)),
    .kinds = g_hash_table_new (NULL, NULL),
  };
  g_array_set_clear_func (comparison->differences, clear_difference);
  if (comparison->em > 0)
    compare (comparison, formula, 1);
}

void
surd_comparison_clear (SurdComparison *comparison)
{
  g_clear_pointer (&comparison->differences, g_array_unref);
  g_clear_pointer (&comparison->kinds, g_hash_table_unref);
}
