#include "config.h"

#include "layout/surd-stretch.h"

#include "font/surd-shaper.h"
#include "layout/surd-spelling.h"

static SurdStretchable
find_in_font (const SurdDraft *draft, SurdFont *font, gunichar character, SurdAxis axis)
{
  SurdStretchable stretchable = { .face = surd_font_get_face (font), .axis = axis };

  if (draft->styled->text != NULL && surd_token_is_bold (draft->styled))
    stretchable.face = surd_face_with_synthesis (stretchable.face, SURD_SYNTHESIS_BOLD);

  stretchable.glyph =
      surd_shape_character (stretchable.face, character, draft->style->rtl, &stretchable.flipped);
  if (stretchable.glyph != 0)
    stretchable.construction = surd_construction_get (stretchable.face, stretchable.glyph, axis);

  return stretchable;
}

SurdStretchable
surd_draft_find_stretchable (const SurdDraft *draft, gunichar character, SurdAxis axis)
{
  SurdStretchable own = find_in_font (draft, draft->style->font, character, axis);
  SurdStretchable borrowed;

  if (own.construction != NULL || !draft->profile->always_stretches ||
      (own.glyph != 0 && surd_face_has_math_table (own.face)) ||
      surd_font_get_default (NULL) == NULL)
    return own;

  borrowed = find_in_font (draft, surd_font_get_default (NULL), character, axis);

  return borrowed.construction != NULL || own.glyph == 0 ? borrowed : own;
}

double
surd_draft_get_widest (const SurdDraft *draft, const SurdStretchable *stretchable)
{
  if (stretchable->construction == NULL)
    return surd_face_get_glyph_metrics (stretchable->face, stretchable->glyph)->advance *
           draft->style->font_size;

  return surd_construction_get_widest (stretchable->construction) * draft->style->font_size;
}

static void
describe (SurdDraft *draft,
          const SurdStretchable *stretchable,
          const SurdStretched *stretched,
          double target)
{
  double size = draft->style->font_size;

  surd_follow (draft, SURD_CORE ("Algorithms for glyph stretching"));
  surd_record (draft, N_ ("Size of the glyph"), SURD_UNIT_PIXELS, stretched->size * size);

  if (stretched->as == SURD_STRETCHED_AS_ASSEMBLY)
    {
      surd_say (draft,
                g_dngettext (GETTEXT_PACKAGE,
                             "No size variant is large enough, so it is assembled from %u part.",
                             "No size variant is large enough, so it is assembled from %u parts.",
                             stretched->run->n_glyphs),
                stretched->run->n_glyphs);
      surd_say (draft,
                g_dngettext (GETTEXT_PACKAGE, "Each extender is used %u time.",
                             "Each extender is used %u times.", stretched->n_repeats),
                stretched->n_repeats);
    }
  else if (stretched->as == SURD_STRETCHED_BY_SCALING)
    surd_say (
        draft, "%s",
        _ ("The font has nothing large enough, so its largest form is drawn out to the size."));
  else if (stretchable->stays_within && target > 0)
    surd_say (draft, "%s",
              _ ("This is the largest form in the font that does not exceed what it covers."));
  else if (stretched->size * size < target - 1e-6)
    surd_say (draft, "%s",
              _ ("The font has no larger form of it and no parts to assemble one from, so it falls "
                 "short."));
  else if (stretched->as == SURD_STRETCHED_AS_VARIANT)
    surd_say (draft, _ ("The font’s size variant %1$u of %2$u is the first that is large enough."),
              stretched->variant, stretched->n_variants);
  else
    surd_say (draft, "%s", _ ("The ordinary glyph is large enough."));

  if (!g_str_equal (surd_face_get_family (stretchable->face),
                    surd_face_get_family (surd_font_get_face (draft->style->font))))
    surd_say (draft, _ ("It is borrowed from %s, since the formula’s font cannot stretch it."),
              surd_face_get_family (stretchable->face));
}

static void
scale (SurdStretched *stretched, SurdAxis axis, double target)
{
  g_autoptr (SurdRun) largest = stretched->run;
  double factor = target / stretched->size;

  stretched->run = surd_run_new_scaled (largest, axis == SURD_AXIS_INLINE ? factor : 1,
                                        axis == SURD_AXIS_BLOCK ? factor : 1);
  stretched->as = SURD_STRETCHED_BY_SCALING;
  stretched->size = target;
}

SurdStretchedGlyph
surd_draft_stretch (SurdDraft *draft, const SurdStretchable *stretchable, double target)
{
  double size = draft->style->font_size;
  SurdStretched stretched = { 0 };
  const SurdGlyphMetrics *metrics;

  if (stretchable->construction != NULL)
    stretched = (stretchable->stays_within ? surd_construction_fit : surd_construction_stretch) (
        stretchable->construction, size > 0 ? target / size : 0);
  else
    {
      metrics = surd_face_get_glyph_metrics (stretchable->face, stretchable->glyph);
      stretched.run =
          surd_run_new (&(SurdGlyph){ stretchable->face, stretchable->glyph }, 1, metrics->advance);
      stretched.size = stretchable->axis == SURD_AXIS_BLOCK ? metrics->ascent + metrics->descent
                                                            : metrics->right - metrics->left;
    }

  if (stretchable->may_scale && draft->profile->always_stretches &&
      stretched.as != SURD_STRETCHED_AS_ASSEMBLY && stretched.variant == stretched.n_variants &&
      stretched.size > 0 && size > 0 &&
      stretched.size * size * (stretchable->stays_within ? SURD_FIT_TOLERANCE : 1) < target)
    scale (&stretched, stretchable->axis, target / size);

  metrics = &stretched.run->metrics;
  if (surd_is_recording (draft))
    {
      const SurdMark *drawn = draft->recorder->box->marks;

      describe (draft, stretchable, &stretched, target);
      while (drawn != NULL && drawn->run == NULL)
        drawn = drawn->next;
      if (drawn != NULL && stretchable->axis == SURD_AXIS_BLOCK)
        surd_show_height (draft, NULL, surd_mark_get_bounds (drawn).top,
                          surd_mark_get_bounds (drawn).bottom);
      else
        surd_show_width (draft, NULL, 0, metrics->advance * size);

      if (stretched.as == SURD_STRETCHED_AS_ASSEMBLY)
        {
          surd_follow (draft, SURD_CORE ("The GlyphAssembly table"));
          surd_record (draft, N_ ("Overlap of the parts"), SURD_UNIT_PIXELS,
                       stretched.overlap * size);
          surd_say (draft, "%s",
                    _ ("The parts overlap evenly: by no more than their connectors allow, and by "
                       "no less than minConnectorOverlap."));
        }
    }

  return (SurdStretchedGlyph){
    .run = stretched.run,
    .is_assembly = stretched.as == SURD_STRETCHED_AS_ASSEMBLY,
    .flipped = stretchable->flipped,
    .width = metrics->advance * size,
    .ascent = metrics->ascent * size,
    .descent = metrics->descent * size,
    .italic_correction = metrics->italic_correction * size,
  };
}

SurdMark *
surd_draft_add_stretched (SurdDraft *draft, SurdStretchedGlyph *glyph, double x, double y)
{
  SurdMark *mark = surd_draft_add_run (draft, glyph->run, x, y);

  mark->kind = glyph->is_assembly ? SURD_MARK_ASSEMBLY : SURD_MARK_TEXT;
  mark->flipped = glyph->flipped;
  g_clear_pointer (&glyph->run, surd_run_unref);

  return mark;
}
