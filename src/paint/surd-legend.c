#include "paint/surd-legend.h"

#include <math.h>

#define SWATCH_GAP 5
#define ENTRY_GAP 14
#define LINE_GAP 3

static const SurdTint text_tint = { 0x3d3846, 0xdeddda };

/* Paints too, unless @top_left is NULL. */
static SurdPoint
flow (const SurdCanvas *canvas, SurdOverlaySet overlays, double width, const SurdPoint *top_left)
{
  SurdPoint size = { 0, 0 };
  SurdPoint at = { 0, 0 };

  for (SurdOverlay overlay = 0; overlay < SURD_N_OVERLAYS; overlay++)
    {
      g_autoptr (PangoLayout) title = NULL;
      int title_width;
      int height;

      if (!(overlays & SURD_OVERLAY_BIT (overlay)))
        continue;

      title = surd_canvas_lay_out_text (canvas, surd_overlay_get_title (overlay));
      pango_layout_get_pixel_size (title, &title_width, &height);
      if (at.x > 0 && at.x + SURD_SWATCH_WIDTH + SWATCH_GAP + title_width > width)
        at = (SurdPoint){ 0, size.y + LINE_GAP };

      if (top_left != NULL)
        {
          SurdPoint corner = { top_left->x + at.x, top_left->y + at.y };

          surd_paint_swatch (
              canvas, overlay,
              (SurdPoint){ corner.x, corner.y + ceil ((height - SURD_SWATCH_HEIGHT) / 2.0) });
          surd_canvas_set_tint (canvas, text_tint, 1);
          surd_canvas_show_text (
              canvas, title, (SurdPoint){ corner.x + SURD_SWATCH_WIDTH + SWATCH_GAP, corner.y });
        }

      at.x += SURD_SWATCH_WIDTH + SWATCH_GAP + title_width;
      size =
          (SurdPoint){ MAX (size.x, at.x), MAX (size.y, at.y + MAX (height, SURD_SWATCH_HEIGHT)) };
      at.x += ENTRY_GAP;
    }

  return size;
}

SurdPoint
surd_measure_legend (const SurdCanvas *canvas, SurdOverlaySet overlays, double width)
{
  return flow (canvas, overlays, width, NULL);
}

void
surd_paint_legend (const SurdCanvas *canvas,
                   SurdOverlaySet overlays,
                   double width,
                   SurdPoint top_left)
{
  flow (canvas, overlays, width, &top_left);
}
