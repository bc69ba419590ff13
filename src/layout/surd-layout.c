#include "config.h"

#include "layout/surd-layout.h"

#include <math.h>

#include "expand/surd-links.h"
#include "layout/surd-describe.h"
#include "layout/surd-flow.h"
#include "layout/surd-placeholder.h"
#include "style/surd-cascade.h"

struct _SurdLayout
{
  SurdDocument *document;
  SurdLayoutOptions options;
  SurdConstants constants;
  SurdCascade *cascade;
  SurdPass pass;
  guint32 updated_revision; /* the document's, when all formulas were last laid out; or 0 */

  int placeholder_formula; /* an index, or -1 */

  /* For each formula, whether its boxes are known to agree with that. NULL until it is set. */
  GByteArray *settled;
};

const SurdConstants *
surd_layout_options_get_own_constants (const SurdLayoutOptions *options)
{
  const SurdFace *face = surd_font_get_face (options->font);

  return options->profile->always_stretches ? surd_face_get_filled_constants (face)
                                            : surd_face_get_constants (face);
}

SurdLayout *
surd_layout_new (SurdDocument *document, const SurdLayoutOptions *options)
{
  SurdLayout *layout = g_new0 (SurdLayout, 1);
  SurdStyle initial = {
    .font = options->font,
    .constants = surd_layout_options_get_own_constants (options),
    .font_size = options->font_size,
    .unlimited_size = options->font_size,
    .reads_all_attributes = options->profile->reads_all_attributes,
  };

  layout->document = document;
  layout->options = *options;
  layout->placeholder_formula = -1;
  if (options->constants != NULL)
    {
      layout->constants = *options->constants;
      layout->options.constants = initial.constants = &layout->constants;
    }

  layout->cascade =
      surd_cascade_new (options->profile, &initial, (GFunc) surd_box_free, &layout->pass);
  layout->pass = (SurdPass){ options->profile, .boxes = SURD_POOL_INIT (SurdBox),
                             .marks = SURD_POOL_INIT (SurdMark) };
  layout->pass.images = surd_images_new (options->folder);

  return layout;
}

void
surd_layout_free (SurdLayout *layout)
{
  surd_cascade_free (layout->cascade);
  surd_pool_clear (&layout->pass.boxes);
  surd_pool_clear (&layout->pass.marks);
  surd_images_free (layout->pass.images);
  g_clear_pointer (&layout->settled, g_byte_array_unref);
  g_free (layout);
}

const SurdLayoutOptions *
surd_layout_get_options (const SurdLayout *layout)
{
  return &layout->options;
}

void
surd_layout_set_width (SurdLayout *layout, double width)
{
  layout->options.width = width;
  layout->updated_revision = 0;
}

static void
unsettle_placeholders (SurdLayout *layout)
{
  guint n_formulas = surd_document_get_n_formulas (layout->document);

  g_clear_pointer (&layout->settled, g_byte_array_unref);
  layout->settled = g_byte_array_new_take (g_malloc0 (n_formulas), n_formulas);
}

void
surd_layout_show_placeholders (SurdLayout *layout, int index)
{
  if (index == layout->placeholder_formula)
    return;

  layout->placeholder_formula = index;
  layout->updated_revision = 0;
  unsettle_placeholders (layout);
}

static gboolean
holds_placeholder (const SurdBox *box)
{
  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    if (holds_placeholder (surd_box_get_child (box, i)))
      return TRUE;

  return surd_box_get_placeholder (box) != NULL;
}

gboolean
surd_layout_has_placeholders (SurdLayout *layout)
{
  return (guint) layout->placeholder_formula < surd_document_get_n_formulas (layout->document) &&
         holds_placeholder (surd_layout_get_formula (layout, layout->placeholder_formula));
}

/* Where formulas have come or gone, boxes may have moved from one index to another. */
static void
settle_placeholders (SurdLayout *layout, SurdStyled *root, guint index)
{
  layout->pass.shows_placeholders = (int) index == layout->placeholder_formula;
  if (layout->settled == NULL)
    return;

  if (layout->settled->len != surd_document_get_n_formulas (layout->document))
    unsettle_placeholders (layout);
  if (!layout->settled->data[index] || root->box == NULL)
    surd_invalidate_placeholders (root, layout->pass.shows_placeholders);
  layout->settled->data[index] = TRUE;
}

/* MathML 3, section 2.2.1. Infinite where nothing limits it. */
static float
find_available_width (const SurdLayout *layout, const SurdStyled *formula)
{
  double width = layout->options.width > 0 ? layout->options.width : HUGE_VAL;
  SurdStyled unscaled = *formula;
  SurdLength most;

  if (!layout->options.profile->breaks_lines)
    return INFINITY;

  if (surd_get_overflow (formula) == SURD_OVERFLOW_SCALE)
    unscaled.style.font_size = layout->options.font_size;

  if (surd_styled_get_length (&unscaled, SURD_ATTRIBUTE_MAXWIDTH, &most) && most.value > 0 &&
      (!most.is_relative || isfinite (width)))
    width = MIN (width, surd_length_resolve (most, width));

  return (float) MAX (width, 1);
}

/* For overflow="scale". Lengths in pixels and scriptminsize do not shrink with the font, so the
 * size is found in a few tries. */
static void
scale_to_fit (SurdLayout *layout, const SurdNode *formula, SurdConstraint constraint)
{
  const double least_scale = 0.05;
  const guint n_tries = 8;
  double scale = 1;

  for (guint i = 0; i < n_tries; i++)
    {
      SurdStyled *root = surd_cascade_update_scaled (layout->cascade, formula, scale);
      double width = surd_lay_out (&layout->pass, root, constraint)->metrics.width;

      if (width <= (double) constraint.line_width + SURD_WIDTH_TOLERANCE ||
          constraint.line_width == 0 || scale == least_scale)
        break;
      scale = MAX (scale * pow ((double) constraint.line_width / width, i + 1), least_scale);
    }
}

const SurdBox *
surd_layout_get_formula (SurdLayout *layout, guint index)
{
  const SurdNode *formula = surd_document_get_formula (layout->document, index);
  SurdStyled *root = surd_cascade_update (layout->cascade, formula);
  float width = find_available_width (layout, root);
  SurdConstraint constraint = { .line_width = isfinite (width) ? width : 0 };

  settle_placeholders (layout, root, index);
  layout->pass.available_width = width;
  layout->pass.n_laid_out = surd_layout_get_n_laid_out (layout);
  layout->pass.revision = surd_document_get_revision (layout->document);

  if (surd_get_overflow (root) == SURD_OVERFLOW_SCALE &&
      (!root->box_is_valid || root->box->constraint.line_width != constraint.line_width))
    scale_to_fit (layout, formula, constraint);

  return surd_lay_out (&layout->pass, root, constraint);
}

void
surd_layout_update (SurdLayout *layout)
{
  SurdDocument *document = layout->document;
  const SurdNode *node = surd_document_get_root (document);
  guint32 since = surd_cascade_follows_shares (layout->cascade) ? 0 : layout->updated_revision;
  int changed;

  layout->updated_revision = surd_document_get_revision (document);
  if (node->revision <= since)
    return;

  while (node->element != SURD_ELEMENT_MATH && node->settled_revision <= since && !node->is_spliced)
    node = node->children[node->changed_child];

  changed = node->element == SURD_ELEMENT_MATH ? surd_document_find_formula (document, node) : -1;
  if (changed >= 0 && since > 0)
    surd_layout_get_formula (layout, changed);
  else
    for (guint i = 0; i < surd_document_get_n_formulas (document); i++)
      surd_layout_get_formula (layout, i);
}

const SurdBox *
surd_layout_find_box (SurdLayout *layout, const SurdNode *node)
{
  int index = surd_document_find_formula (layout->document, node);
  const SurdStyled *styled;

  if (index < 0)
    return NULL;

  styled =
      surd_cascade_find (layout->cascade, surd_layout_get_formula (layout, index)->styled, node);

  return styled != NULL ? styled->box : NULL;
}

static const SurdBox *
find_generated (const SurdBox *box, const SurdNode *node)
{
  const SurdBox *found = NULL;

  for (guint i = 0; i < surd_box_get_n_children (box) && found == NULL; i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      if (child->styled->generated)
        found = surd_box_get_element (child) == node ? child : find_generated (child, node);
    }

  return found;
}

/* The box of @node or its nearest drawn ancestor; or within that, one generated for either. */
static const SurdBox *
find_enclosing_box (SurdLayout *layout, const SurdNode *node)
{
  const SurdNode *drawn = node;
  const SurdBox *box = NULL;

  while (drawn != NULL && (box = surd_layout_find_box (layout, drawn)) == NULL)
    drawn = drawn->parent;

  for (; box != NULL && node != NULL && node != drawn; node = node->parent)
    {
      const SurdBox *generated = find_generated (box, node);

      if (generated != NULL)
        return generated;
    }

  return box;
}

const SurdBox *
surd_layout_find_nearest_box (SurdLayout *layout, const SurdNode *node)
{
  const SurdBox *box = find_enclosing_box (layout, node);

  for (; box != NULL && node != NULL && node != surd_box_get_element (box); node = node->parent)
    {
      const SurdNode *partner = surd_find_xref_partner (node);

      if (partner != NULL)
        return find_enclosing_box (layout, partner);
    }

  return box;
}

guint
surd_layout_get_n_laid_out (const SurdLayout *layout)
{
  return layout->pass.revision == surd_document_get_revision (layout->document)
             ? layout->pass.n_laid_out
             : 0;
}

/* The outermost box whose layout bears on @box: its parent; the row that holds the embellished
 * operator that it is part of; or the table of a cell. */
static const SurdBox *
find_last_decider (const SurdBox *box)
{
  const SurdBox *decider = surd_box_get_parent (box);

  while (decider != NULL && surd_box_get_parent (decider) != NULL &&
         (box->styled->core != NULL ? decider->styled->core == box->styled->core
                                    : surd_element_is_table_row (decider->styled->element)))
    decider = surd_box_get_parent (decider);

  while (decider != NULL && (decider->styled->place & SURD_PLACE_STACKED))
    decider = surd_box_get_parent (decider);

  return decider;
}

/* The row that has broken @box into lines; or else @box. */
static const SurdBox *
find_line_owner (const SurdBox *box)
{
  while (box != NULL && box->is_broken)
    box = surd_box_get_parent (box);

  return box;
}

static void
record_from (SurdLayout *layout,
             SurdRecorder *recorder,
             const SurdBox *box,
             const SurdBox *outermost)
{
  if (box != outermost && outermost != NULL)
    record_from (layout, recorder, surd_box_get_parent (box), outermost);

  *recorder =
      (SurdRecorder){ recorder->explanation, recorder->focus, box, .topic = SURD_TOPIC_LAYOUT };
  surd_lay_out_recording (&layout->pass, box, recorder);
}

SurdExplanation *
surd_layout_explain (SurdLayout *layout, const SurdBox *box)
{
  SurdExplanation *explanation = surd_explanation_new ();
  SurdRecorder recorder = { explanation, box, box };
  SurdDraft draft = { &layout->pass, layout->pass.profile, box->styled, &box->styled->style,
                      .recorder = &recorder };
  const SurdBox *decider = find_last_decider (box);
  const SurdBox *outermost = find_line_owner (decider);
  gboolean was_broken = box->is_broken || outermost != decider;
  const SurdStyled *root = box->styled;

  while (root->parent != NULL)
    root = root->parent;
  layout->pass.available_width = find_available_width (layout, root);
  layout->pass.shows_placeholders =
      layout->placeholder_formula >= 0 &&
      surd_document_find_formula (layout->document, surd_node_get_source (root->node)) ==
          layout->placeholder_formula;

  explanation->uses_fallbacks =
      !surd_face_has_math_table (surd_font_get_face (box->styled->style.font));

  layout->pass.is_explaining = TRUE;
  record_from (layout, &recorder, box, outermost);

  /* Laying a row out sets the broken rows in it on one line, so their owners break them again. */
  for (const SurdBox *row = box; row != NULL;
       row = row != outermost ? surd_box_get_parent (row) : NULL)
    if (was_broken && !row->flows)
      surd_lay_out_recording (&layout->pass, row, NULL);
  layout->pass.is_explaining = FALSE;

  recorder.subject = NULL;
  recorder.topic = SURD_TOPIC_OPERATOR;
  surd_describe_operator (&draft);
  recorder.topic = SURD_TOPIC_STYLE;
  surd_describe_style (&draft);

  return explanation;
}
