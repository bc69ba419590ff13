#include "font/surd-run.h"

SurdRun *
surd_run_new (const SurdGlyph *glyphs, guint n_glyphs, double advance)
{
  SurdRun *run = g_rc_box_alloc0 (sizeof (SurdRun) + n_glyphs * sizeof (SurdGlyph));
  SurdGlyphMetrics *all = &run->metrics;
  gboolean inked = FALSE;

  run->x_scale = run->y_scale = 1;
  run->n_glyphs = run->n_listed = n_glyphs;
  all->advance = advance;
  all->top_accent_attachment = advance / 2;

  for (guint i = 0; i < n_glyphs; i++)
    {
      const SurdGlyph *glyph = &glyphs[i];
      const SurdGlyphMetrics *one = surd_face_get_glyph_metrics (glyph->face, glyph->index);

      run->glyphs[i] = *glyph;
      run->n_glyphs += glyph->n_between;
      if (n_glyphs == 1)
        {
          all->italic_correction = one->italic_correction;
          all->top_accent_attachment = glyph->x + one->top_accent_attachment;
        }
      if (one->left == one->right)
        continue;

      all->ascent = MAX (inked ? all->ascent : -G_MAXDOUBLE, one->ascent + glyph->y);
      all->descent = MAX (inked ? all->descent : -G_MAXDOUBLE, one->descent - glyph->y);
      all->left = MIN (inked ? all->left : G_MAXDOUBLE, one->left + glyph->x);
      all->right = MAX (inked ? all->right : -G_MAXDOUBLE, one->right + glyph->x);
      inked = TRUE;
    }

  return run;
}

SurdRun *
surd_run_new_scaled (const SurdRun *run, double x_scale, double y_scale)
{
  SurdRun *scaled = surd_run_new (run->glyphs, 1, 0);
  const SurdGlyphMetrics *m = &run->metrics;

  scaled->x_scale = x_scale;
  scaled->y_scale = y_scale;
  scaled->metrics = (SurdGlyphMetrics){ m->advance * x_scale,
                                        m->ascent * y_scale,
                                        m->descent * y_scale,
                                        m->left * x_scale,
                                        m->right * x_scale,
                                        m->italic_correction * x_scale,
                                        m->top_accent_attachment * x_scale };

  return scaled;
}

SurdGlyph
surd_run_get_glyph (const SurdRun *run, guint index)
{
  const SurdGlyph *listed = run->glyphs;
  double along;

  if (run->n_listed == run->n_glyphs)
    return listed[index];

  for (; index > listed->n_between; listed++)
    index -= listed->n_between + 1;
  if (index == 0)
    return *listed;

  along = index / (listed->n_between + 1.0);

  return (SurdGlyph){ listed->face, listed->index,
                      .x = listed->x + along * (listed[1].x - listed->x),
                      .y = listed->y + along * (listed[1].y - listed->y) };
}

SurdRun *
surd_run_ref (SurdRun *run)
{
  return g_rc_box_acquire (run);
}

void
surd_run_unref (SurdRun *run)
{
  g_rc_box_release (run);
}
