#include "picture.h"

Picture *
picture_paint (const Formula *formula)
{
  Picture *picture = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 900, 900);
  cairo_t *cr = cairo_create (picture);

  surd_paint (cr, formula->root, (SurdPoint){ ORIGIN_X, ORIGIN_Y },
              &(SurdPaintOptions){ .color = { 0, 0, 0, 1 }, .flags = SURD_PAINT_SNAP });
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_flush (picture);

  return picture;
}

guint32
picture_get_pixel (Picture *picture, int x, int y)
{
  const guint32 *pixels = (const guint32 *) cairo_image_surface_get_data (picture);

  return pixels[y * cairo_image_surface_get_stride (picture) / 4 + x];
}

double
picture_sum_ink (Picture *picture)
{
  double sum = 0;

  for (int y = 0; y < cairo_image_surface_get_height (picture); y++)
    for (int x = 0; x < cairo_image_surface_get_width (picture); x++)
      sum += (picture_get_pixel (picture, x, y) >> 24) / 255.0;

  return sum;
}

/* Clears the piece that holds @start. No piece touches an edge of the picture. */
static void
clear_piece (guint8 *inked, int width, int start)
{
  GQueue queue = G_QUEUE_INIT;

  g_queue_push_tail (&queue, &inked[start]);
  for (guint8 *pixel; (pixel = g_queue_pop_head (&queue)) != NULL;)
    for (int dy = -1; dy <= 1; dy++)
      for (int dx = -1; dx <= 1; dx++)
        if (pixel[dy * width + dx])
          {
            pixel[dy * width + dx] = FALSE;
            g_queue_push_tail (&queue, &pixel[dy * width + dx]);
          }
}

guint
picture_count_pieces (Picture *picture, guint opacity)
{
  int width = cairo_image_surface_get_width (picture);
  int height = cairo_image_surface_get_height (picture);
  g_autofree guint8 *inked = g_malloc0_n (width, height);
  guint n_pieces = 0;

  for (int y = 1; y < height - 1; y++)
    for (int x = 1; x < width - 1; x++)
      inked[y * width + x] = picture_get_pixel (picture, x, y) >> 24 >= opacity;

  for (int i = 0; i < width * height; i++)
    if (inked[i])
      {
        clear_piece (inked, width, i);
        n_pieces++;
      }

  return n_pieces;
}
