/* Decodes and reads any bytes, then mends, lays out, paints and explains them in every profile. */

#include <math.h>

#include "check/surd-mending.h"
#include "document/surd-encoding.h"
#include "fuzz/fuzz.h"
#include "layout/surd-layout.h"
#include "paint/surd-dimension-line.h"
#include "paint/surd-overlay.h"
#include "paint/surd-paint.h"

#define VIEW_SIDE 96

static void
collect_boxes (const SurdBox *box, GPtrArray *boxes)
{
  const SurdMetrics *m = &box->metrics;
  SurdBounds bounds = surd_box_get_bounds (box);

  /* A sum is finite only if its terms are. */
  g_assert_true (isfinite (m->width + m->intrinsic_width + m->ascent + m->descent + m->ink_ascent +
                           m->ink_descent + m->italic_correction + m->top_accent_attachment));
  g_assert_true (isfinite (box->offset.x + box->offset.y + box->styled->style.font_size));
  g_assert_true (isfinite (bounds.left + bounds.top + bounds.right + bounds.bottom));

  g_ptr_array_add (boxes, (gpointer) box);
  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    collect_boxes (surd_box_get_child (box, i), boxes);
}

static void
paint (const SurdBox *formula, const SurdBox *selected, const SurdStep *step)
{
  static PangoContext *text;
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, VIEW_SIDE, VIEW_SIDE);
  SurdPoint position = surd_box_get_position (selected);
  SurdCanvas canvas = {
    .cr = cairo_create (surface),
    .view = { 0, 0, VIEW_SIDE, VIEW_SIDE },
    .origin = { VIEW_SIDE / 4.0 - position.x, VIEW_SIDE / 2.0 - position.y },
    .zoom = 1,
    .pixel_scale = 1,
  };

  if (text == NULL)
    text = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  canvas.text = text;

  surd_paint (canvas.cr, formula, canvas.origin,
              &(SurdPaintOptions){ { 0, 0, 0, 1 }, SURD_PAINT_SNAP });
  surd_paint_overlays (&canvas, selected, SURD_ALL_OVERLAYS, FALSE);
  if (step != NULL && step->dimension.box != NULL)
    surd_paint_dimension_line (&canvas, &step->dimension, step->name, canvas.view);

  g_assert_cmpstr (cairo_status_to_string (cairo_status (canvas.cr)), ==,
                   cairo_status_to_string (CAIRO_STATUS_SUCCESS));
  cairo_destroy (canvas.cr);
  cairo_surface_destroy (surface);
}

/* Selects the box that @choice picks, as a user of the inspector would. */
static void
inspect (SurdLayout *layout, const SurdBox *formula, const GPtrArray *boxes, guint choice)
{
  const SurdBox *box = boxes->pdata[choice % boxes->len];
  g_autoptr (SurdExplanation) explanation = surd_layout_explain (layout, box);
  GPtrArray *steps = explanation->steps;

  for (guint i = 0; i < steps->len; i++)
    g_assert_true (isfinite (((SurdStep *) steps->pdata[i])->value));

  surd_box_pick (formula, surd_box_get_position (box), 2);
  paint (formula, box, steps->len > 0 ? steps->pdata[choice / boxes->len % steps->len] : NULL);
}

static void
lay_out (SurdDocument *document, guint profile, guint choice)
{
  SurdLayoutOptions options = { surd_profile_get (profile), surd_font_get_default (NULL), 20,
                                .width = choice % 2 == 0 ? 0 : choice % 300 };
  g_autoptr (SurdLayout) layout = surd_layout_new (document, &options);
  guint n_formulas = surd_document_get_n_formulas (document);

  for (guint i = 0; i < n_formulas; i++)
    {
      g_autoptr (GPtrArray) boxes = g_ptr_array_new ();
      const SurdBox *formula = surd_layout_get_formula (layout, i);

      collect_boxes (formula, boxes);
      if (i == (choice >> 2) % n_formulas)
        inspect (layout, formula, boxes, choice >> 4);
    }
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (SurdDocument) document = NULL;
  g_autoptr (SurdMending) mending = NULL;
  SurdEncoding encoding;
  g_autofree char *text = surd_decode (bytes, &encoding, &error);

  g_assert_true ((text == NULL) == (error != NULL));
  if (text == NULL)
    return 0;

  g_assert_true (g_utf8_validate (text, -1, NULL));
  document = surd_document_new (text, strlen (text));
  for (guint i = 0; i < surd_document_get_n_faults (document); i++)
    {
      const SurdFault *fault = surd_document_get_fault (document, i);

      g_assert_true (fault->range.start <= fault->range.end && fault->range.end <= strlen (text));
      g_assert_true (g_utf8_validate (fault->message, -1, NULL));
    }

  mending =
      surd_mend (text, &(SurdMendingOptions){ { SURD_ALL_CODES, surd_font_get_default (NULL) },
                                              .scope = SURD_WHOLE_TEXT });
  g_assert_true (g_utf8_validate (mending->text, -1, NULL));

  for (guint profile = 0; profile < SURD_N_PROFILES; profile++)
    lay_out (document, profile, g_bytes_hash (bytes));

  return 0;
}
