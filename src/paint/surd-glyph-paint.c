#include "paint/surd-glyph-paint.h"

/* Outlines are taken at this size, where Cairo's fixed-point coordinates are fine enough. */
#define OUTLINE_SIZE 2048.0

static void
select_face (cairo_t *cr, SurdFace *face, double size)
{
  cairo_font_options_t *options = cairo_font_options_create ();
  double slant = surd_face_get_synthesis (face) & SURD_SYNTHESIS_ITALIC ? SURD_SYNTHETIC_SLANT : 0;

  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_set_font_options (cr, options);
  cairo_font_options_destroy (options);

  cairo_set_font_face (cr, surd_face_get_cairo_face (face));
  cairo_set_font_matrix (cr, &(cairo_matrix_t){ .xx = size, .xy = -slant * size, .yy = size });
}

static guint
hash_glyph (gconstpointer data)
{
  const SurdGlyph *glyph = data;

  return g_direct_hash (glyph->face) ^ glyph->index;
}

static gboolean
equal_glyphs (gconstpointer a, gconstpointer b)
{
  const SurdGlyph *x = a;
  const SurdGlyph *y = b;

  return x->face == y->face && x->index == y->index;
}

static void
add_hollow_box (cairo_t *cr, const SurdGlyphMetrics *metrics)
{
  double width = metrics->advance * OUTLINE_SIZE;
  double height = metrics->ascent * OUTLINE_SIZE;
  double line = width / 10;

  /* The inner rectangle runs the other way round. */
  cairo_rectangle (cr, line, -height, width - 2 * line, height);
  cairo_rectangle (cr, width - 2 * line, line - height, 4 * line - width, height - 2 * line);
}

/* At OUTLINE_SIZE, so one outline serves every size and zoom. */
static const cairo_path_t *
get_outline (const SurdGlyph *glyph)
{
  static GHashTable *outlines;
  cairo_path_t *outline;

  if (outlines == NULL)
    outlines = g_hash_table_new (hash_glyph, equal_glyphs);

  outline = g_hash_table_lookup (outlines, glyph);
  if (outline == NULL)
    {
      cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
      cairo_t *cr = cairo_create (surface);

      select_face (cr, glyph->face, OUTLINE_SIZE);
      if (surd_glyph_is_blank_notdef (glyph->face, glyph->index))
        add_hollow_box (cr, surd_face_get_glyph_metrics (glyph->face, glyph->index));
      else
        cairo_glyph_path (cr, &(cairo_glyph_t){ glyph->index }, 1);
      outline = cairo_copy_path (cr);
      g_hash_table_insert (outlines, g_memdup2 (glyph, sizeof *glyph), outline);
      cairo_destroy (cr);
      cairo_surface_destroy (surface);
    }

  return outline;
}

static gboolean
is_visible (const SurdGlyph *glyph, SurdPoint origin, double size, SurdBounds clip)
{
  const SurdGlyphMetrics *ink = surd_face_get_glyph_metrics (glyph->face, glyph->index);
  double reach = MAX (ABS (ink->left), ABS (ink->right)) * size;

  return origin.x + reach >= clip.left && origin.x - reach <= clip.right &&
         origin.y + ink->descent * size >= clip.top && origin.y - ink->ascent * size <= clip.bottom;
}

/* Fills the outlines gathered so far. One fill leaves no seam between an assembly's parts. */
static void
flush (cairo_t *cr, SurdFace *face, double size)
{
  if (face != NULL && (surd_face_get_synthesis (face) & SURD_SYNTHESIS_BOLD))
    {
      cairo_set_line_width (cr, SURD_SYNTHETIC_STROKE * size);
      cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
      cairo_stroke_preserve (cr);
    }
  cairo_fill (cr);
}

void
surd_paint_glyphs (cairo_t *cr,
                   const SurdMark *mark,
                   SurdPoint at,
                   SurdBounds clip,
                   gboolean as_text)
{
  double size = mark->height;
  double direction = mark->flipped ? -1 : 1;
  SurdFace *gathering = NULL;
  cairo_matrix_t matrix;

  /* Cairo refuses a matrix that it cannot invert. */
  if (size < 1e-3)
    return;

  cairo_get_matrix (cr, &matrix);
  for (guint i = 0; i < mark->run->n_glyphs; i++)
    {
      SurdGlyph glyph = surd_run_get_glyph (mark->run, i);
      SurdPoint origin = { at.x + (mark->flipped ? mark->width : 0) + direction * glyph.x * size,
                           at.y - glyph.y * size };
      gboolean is_plain = mark->kind == SURD_MARK_TEXT && glyph.index != 0 &&
                          !(surd_face_get_synthesis (glyph.face) & SURD_SYNTHESIS_BOLD);

      if (mark->run->n_glyphs > 1 && !is_visible (&glyph, origin, size, clip))
        continue;
      if (gathering != NULL && gathering != glyph.face)
        flush (cr, g_steal_pointer (&gathering), size);

      cairo_translate (cr, origin.x, origin.y);
      if ((as_text && is_plain) || surd_face_has_color (glyph.face))
        {
          cairo_scale (cr, direction * mark->run->x_scale, mark->run->y_scale);
          select_face (cr, glyph.face, size);
          cairo_show_glyphs (cr, &(cairo_glyph_t){ glyph.index }, 1);
        }
      else if (get_outline (&glyph)->status == CAIRO_STATUS_SUCCESS)
        {
          cairo_scale (cr, direction * mark->run->x_scale * size / OUTLINE_SIZE,
                       mark->run->y_scale * size / OUTLINE_SIZE);
          cairo_append_path (cr, get_outline (&glyph));
          gathering = glyph.face;
        }
      cairo_set_matrix (cr, &matrix);
    }

  if (gathering != NULL)
    flush (cr, gathering, size);
}
