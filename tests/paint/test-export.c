/* Image files. SVG and PDF are read back by librsvg and Poppler. */

#include <gio/gio.h>

#include "picture.h"

#define SAMPLE                                                                                     \
  "<math "                                                                                         \
  "display='block'><mo>∑</mo><mrow><mo>(</mo><msqrt><mfrac><mi>f</mi><mn>2</mn></mfrac></"       \
  "msqrt><mo>)</mo></mrow></math>"

static GBytes *
export_as (const Formula *formula, SurdImageFormat format)
{
  g_autoptr (GError) error = NULL;
  GBytes *file = surd_export (
      formula->root, &(SurdExportOptions){ .format = format, .color = { 0, 0, 0, 1 } }, &error);

  g_assert_no_error (error);

  return file;
}

static GBytes *
filter (GBytes *input, const char *command)
{
  g_auto (GStrv) argv = g_strsplit (command, " ", -1);
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process =
      g_subprocess_newv ((const char *const *) argv,
                         G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error);
  GBytes *output = NULL;

  g_assert_no_error (error);
  g_assert_true (g_subprocess_communicate (process, input, NULL, &output, NULL, NULL));
  g_assert_true (g_subprocess_get_successful (process));

  return output;
}

static cairo_status_t
read_stream (void *stream, unsigned char *data, unsigned int length)
{
  return g_input_stream_read (stream, data, length, NULL, NULL) == length ? CAIRO_STATUS_SUCCESS
                                                                          : CAIRO_STATUS_READ_ERROR;
}

static Picture *
export_and_read (const Formula *formula, SurdImageFormat format)
{
  static const char *const readers[] = {
    [SURD_IMAGE_SVG] = "rsvg-convert",
    [SURD_IMAGE_PDF] = "pdftocairo -png -transp -singlefile -r 96 - -",
    [SURD_IMAGE_PNG] = "cat",
  };
  g_autoptr (GBytes) file = export_as (formula, format);
  g_autoptr (GBytes) png = filter (file, readers[format]);
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (png);
  Picture *picture = cairo_image_surface_create_from_png_stream (read_stream, stream);

  g_assert_cmpint (cairo_surface_status (picture), ==, CAIRO_STATUS_SUCCESS);

  return picture;
}

static void
test_no_ink_is_cut (void)
{
  static const char *const overflowing[] = {
    "<mn style='font-style: italic; font-weight: bold'>f</mn>",
    "<mpadded width='0' height='0' depth='0' voffset='-2em'><mi>M</mi></mpadded>",
    "<mi style='margin: -0.5em'>j</mi>",
    "<mo lspace='0' rspace='0'>&#x302;</mo>",
    "<math dir='rtl' display='block'><msqrt><mo>∫</mo></msqrt></math>",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (overflowing); i++)
    {
      g_autoptr (Formula) formula = formula_new (overflowing[i]);
      g_autoptr (Picture) cropped = export_and_read (formula, SURD_IMAGE_PNG);
      g_autoptr (Picture) whole = picture_paint (formula);

      g_test_message ("%s", overflowing[i]);
      g_assert_cmpfloat (picture_sum_ink (whole), >, 50);
      g_assert_cmpfloat_with_epsilon (picture_sum_ink (cropped), picture_sum_ink (whole), 0.5);
    }
}

static void
test_svg_has_outlines_and_no_text (void)
{
  g_autoptr (Formula) formula = formula_new (SAMPLE);
  g_autoptr (GBytes) file = export_as (formula, SURD_IMAGE_SVG);
  g_autofree char *svg = g_strndup (g_bytes_get_data (file, NULL), g_bytes_get_size (file));

  g_assert_nonnull (strstr (svg, "<path"));
  g_assert_null (strstr (svg, "<text"));
  g_assert_null (strstr (svg, "<image"));
}

static void
assert_agrees_with_png (SurdImageFormat format)
{
  g_autoptr (Formula) formula = formula_new_with (SAMPLE, (FormulaOptions){ .size = 300 });
  g_autoptr (Picture) png = export_and_read (formula, SURD_IMAGE_PNG);
  g_autoptr (Picture) other = export_and_read (formula, format);
  int width = cairo_image_surface_get_width (png);
  int height = cairo_image_surface_get_height (png);
  double difference = 0;

  g_assert_cmpint (cairo_image_surface_get_width (other), ==, width);
  g_assert_cmpint (cairo_image_surface_get_height (other), ==, height);
  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x++)
      difference += abs ((int) (picture_get_pixel (png, x, y) >> 24) -
                         (int) (picture_get_pixel (other, x, y) >> 24)) /
                    255.0;

  /* Only the PNG is fitted to the grid, which moves edges by up to half a pixel. */
  g_assert_cmpfloat (difference, <, 0.08 * picture_sum_ink (png));
}

static void
test_svg_agrees_with_png (void)
{
  assert_agrees_with_png (SURD_IMAGE_SVG);
}

static void
test_pdf_agrees_with_png (void)
{
  assert_agrees_with_png (SURD_IMAGE_PDF);
}

static void
test_huge_png_is_refused (void)
{
  g_autoptr (Formula) formula = formula_new (SPACE (a, 90000, 1, 0));
  g_autoptr (GError) error = NULL;

  g_assert_null (
      surd_export (formula->root, &(SurdExportOptions){ .format = SURD_IMAGE_PNG }, &error));
  g_assert_error (error, SURD_EXPORT_ERROR, SURD_EXPORT_ERROR_TOO_LARGE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paint/export/no-ink-is-cut", test_no_ink_is_cut);
  g_test_add_func ("/paint/export/svg-has-outlines-and-no-text", test_svg_has_outlines_and_no_text);
  g_test_add_func ("/paint/export/svg-agrees-with-png", test_svg_agrees_with_png);
  g_test_add_func ("/paint/export/pdf-agrees-with-png", test_pdf_agrees_with_png);
  g_test_add_func ("/paint/export/huge-png-is-refused", test_huge_png_is_refused);

  return g_test_run ();
}
