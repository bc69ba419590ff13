#include "config.h"

#include "layout/surd-layout.h"

#include "layout/surd-describe.h"
#include "style/surd-cascade.h"

struct _SurdLayout
{
  SurdDocument *document;
  SurdLayoutOptions options;
  SurdConstants constants;
  SurdCascade *cascade;
  SurdPass pass;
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
  g_free (layout);
}

const SurdLayoutOptions *
surd_layout_get_options (const SurdLayout *layout)
{
  return &layout->options;
}

static const SurdBox *
lay_out_formula (SurdLayout *layout, const SurdNode *formula)
{
  layout->pass.n_laid_out = surd_layout_get_n_laid_out (layout);
  layout->pass.revision = surd_document_get_revision (layout->document);

  return surd_lay_out (&layout->pass, surd_cascade_update (layout->cascade, formula),
                       SURD_UNCONSTRAINED);
}

const SurdBox *
surd_layout_get_formula (SurdLayout *layout, guint index)
{
  return lay_out_formula (layout, surd_document_get_formula (layout->document, index));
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

static void
record_from (SurdLayout *layout,
             SurdRecorder *recorder,
             const SurdBox *box,
             const SurdBox *outermost)
{
  if (box != outermost && outermost != NULL)
    record_from (layout, recorder, surd_box_get_parent (box), outermost);

  *recorder = (SurdRecorder){ recorder->explanation, recorder->focus, box };
  surd_lay_out_recording (&layout->pass, box, recorder);
}

SurdExplanation *
surd_layout_explain (SurdLayout *layout, const SurdBox *box)
{
  SurdExplanation *explanation = surd_explanation_new ();
  SurdRecorder recorder = { explanation, box, box };
  SurdDraft draft = { &layout->pass, layout->pass.profile, box->styled, &box->styled->style,
                      .recorder = &recorder };

  explanation->uses_fallbacks =
      !surd_face_has_math_table (surd_font_get_face (box->styled->style.font));

  record_from (layout, &recorder, box, find_last_decider (box));
  recorder.subject = NULL;
  surd_describe_operator (&draft);
  surd_describe_style (&draft);

  return explanation;
}
