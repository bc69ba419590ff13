/* Image files. SVG and PDF are read back by librsvg and Poppler. */

#include <gio/gio.h>

#include "picture.h"

#define SAMPLE                                                                                     \
  "<math "                                                                                         \
  "display='block'><mo>∑</mo><mrow><mo>(</mo><msqrt><mfrac><mi>f</mi><mn>2</mn></mfrac></"       \
  "msqrt><mo>)</mo></mrow></math>"

#define BLACK                                                                                      \
  {                                                                                                \
    0, 0, 0, 1                                                                                     \
  }

static GBytes *
export_with (const Formula *formula, SurdExportOptions options, SurdImageFormat format)
{
  g_autoptr (GError) error = NULL;
  GBytes *file;

  options.format = format;
  file = surd_export (formula->root, &options, &error);
  g_assert_no_error (error);

  return file;
}

static GBytes *
export_as (const Formula *formula, SurdImageFormat format)
{
  return export_with (formula, (SurdExportOptions){ .color = BLACK }, format);
}

static char *
take_text (GBytes *file)
{
  g_autoptr (GBytes) taken = file;

  return g_strndup (g_bytes_get_data (taken, NULL), g_bytes_get_size (taken));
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

static char *
make_reader (SurdImageFormat format, int resolution)
{
  char zoom[G_ASCII_DTOSTR_BUF_SIZE];

  if (format == SURD_IMAGE_PDF)
    return g_strdup_printf ("pdftocairo -png -transp -singlefile -r %d - -", resolution);
  if (format == SURD_IMAGE_SVG)
    return g_strconcat ("rsvg-convert -z ", g_ascii_dtostr (zoom, sizeof zoom, resolution / 96.0),
                        NULL);

  return g_strdup ("cat");
}

static Picture *
export_and_read (const Formula *formula, SurdExportOptions options, SurdImageFormat format)
{
  g_autofree char *reader = make_reader (format, options.resolution > 0 ? options.resolution : 96);
  g_autoptr (GBytes) file = export_with (formula, options, format);
  g_autoptr (GBytes) png = filter (file, reader);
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
      g_autoptr (Picture) cropped =
          export_and_read (formula, (SurdExportOptions){ .color = BLACK }, SURD_IMAGE_PNG);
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
  g_autofree char *svg = take_text (export_as (formula, SURD_IMAGE_SVG));

  g_assert_nonnull (strstr (svg, "<path"));
  g_assert_null (strstr (svg, "<text"));
  g_assert_null (strstr (svg, "<image"));
}

/* The sample with one small glyph set apart, in these attributes of an mpadded and an mn. */
#define SAMPLE_WITH(padding, style)                                                                \
  "<math "                                                                                         \
  "display='block'><mo>∑</mo><mrow><mo>(</mo><msqrt><mfrac><mi>f</mi><mn>2</mn></mfrac></"       \
  "msqrt><mo>)</mo></mrow>"                                                                        \
  "<msub><mi mathcolor='teal'>x</mi><mpadded " padding "><mn " style                               \
  ">1</mn></mpadded></msub><mi>y</mi></math>"

/* Every glyph here is large enough for its stems to cover whole pixels. */
static const struct
{
  double size;
  SurdExportOptions options;
} looks[] = {
  { 16, { .color = BLACK, .resolution = 576 } },
  { 24,
    { .color = { 1, 1, 1, 1 }, .background = { 0, 0, 0.4F, 1 }, .resolution = 384, .margin = 5 } },
  { 33.3, { .color = { 0.8F, 0, 0, 1 }, .background = { 1, 1, 0.8F, 1 }, .resolution = 288 } },
  { 100, { .color = { 0, 0.3F, 1, 0.9F }, .background = { 1, 0.9F, 0, 0.2F }, .margin = 12 } },
  { 300, { .color = BLACK } },
};

static int
get_channel (Picture *picture, int x, int y, int shift)
{
  guint32 pixel = picture_get_pixel (picture, x, y);

  if (cairo_image_surface_get_format (picture) == CAIRO_FORMAT_RGB24)
    pixel |= 0xFF000000;

  return (int) (pixel >> shift & 0xFF);
}

/* The pixels of @a that lie outside the range of @b's within one pixel of the same place. Only the
 * PNG is fitted to the grid, which moves an edge by less than that. */
static guint
count_strays (Picture *a, Picture *b)
{
  const int tolerance = 48;
  int width = cairo_image_surface_get_width (a);
  int height = cairo_image_surface_get_height (a);
  guint n_strays = 0;

  for (int y = 1; y < height - 1; y++)
    for (int x = 1; x < width - 1; x++)
      for (int shift = 0; shift < 32 && picture_get_pixel (a, x, y) != picture_get_pixel (b, x, y);
           shift += 8)
        {
          int value = get_channel (a, x, y, shift);
          int least = 255;
          int most = 0;

          for (int i = 0; i < 9; i++)
            {
              least = MIN (least, get_channel (b, x + i % 3 - 1, y + i / 3 - 1, shift));
              most = MAX (most, get_channel (b, x + i % 3 - 1, y + i / 3 - 1, shift));
            }
          if (value < least - tolerance || value > most + tolerance)
            {
              n_strays++;
              break;
            }
        }

  return n_strays;
}

/* Between the sample as a PNG and @markup in @format. */
static guint
compare_with_png (const char *markup, guint look, SurdImageFormat format)
{
  FormulaOptions setting = { .size = looks[look].size };
  g_autoptr (Formula) sample = formula_new_with (SAMPLE_WITH ("", ""), setting);
  g_autoptr (Formula) formula = formula_new_with (markup, setting);
  g_autoptr (Picture) png = export_and_read (sample, looks[look].options, SURD_IMAGE_PNG);
  g_autoptr (Picture) other = export_and_read (formula, looks[look].options, format);
  guint n_strays;

  g_assert_cmpint (cairo_image_surface_get_width (other), ==, cairo_image_surface_get_width (png));
  g_assert_cmpint (cairo_image_surface_get_height (other), ==,
                   cairo_image_surface_get_height (png));
  for (int shift = 0; shift < 32; shift += 8)
    g_assert_cmpint (abs (get_channel (png, 1, 1, shift) - get_channel (other, 1, 1, shift)), <=,
                     2);

  n_strays = count_strays (png, other) + count_strays (other, png);
  g_test_message ("look %u: %u stray pixels", look, n_strays);

  return n_strays;
}

static void
test_svg_agrees_with_png (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (looks); i++)
    g_assert_cmpuint (compare_with_png (SAMPLE_WITH ("", ""), i, SURD_IMAGE_SVG), ==, 0);
}

static void
test_pdf_agrees_with_png (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (looks); i++)
    g_assert_cmpuint (compare_with_png (SAMPLE_WITH ("", ""), i, SURD_IMAGE_PDF), ==, 0);
}

/* The last look is the slowest, and hides the least. */
static void
test_shifted_or_missing_glyph_disagrees (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (looks) - 1; i++)
    {
      g_assert_cmpuint (compare_with_png (SAMPLE_WITH ("lspace='0.03em'", ""), i, SURD_IMAGE_SVG),
                        >, 10);
      g_assert_cmpuint (
          compare_with_png (SAMPLE_WITH ("", "style='visibility: hidden'"), i, SURD_IMAGE_PDF), >,
          10);
    }
}

static void
test_png_states_its_resolution (void)
{
  /* 300 pixels an inch are 11,811 a metre. */
  static const char chunk[] = "\0\0\0\11pHYs\0\0\x2e\x23\0\0\x2e\x23\1\x78\xa5\x3f\x76";
  g_autoptr (Formula) formula = formula_new (SAMPLE);
  SurdExportOptions options = { .color = BLACK, .resolution = 300, .margin = 7 };
  g_autoptr (GBytes) file = export_with (formula, options, SURD_IMAGE_PNG);
  g_autoptr (Picture) fine = export_and_read (formula, options, SURD_IMAGE_PNG);
  g_autoptr (Picture) plain =
      export_and_read (formula, (SurdExportOptions){ .color = BLACK }, SURD_IMAGE_PNG);

  g_assert_nonnull (
      memmem (g_bytes_get_data (file, NULL), g_bytes_get_size (file), chunk, sizeof chunk - 1));
  g_assert_cmpfloat (cairo_image_surface_get_width (fine), ==,
                     ceil ((cairo_image_surface_get_width (plain) + 14) * 300 / 96.0));
}

static void
test_svg_has_baseline_and_title (void)
{
  g_autoptr (Formula) formula =
      formula_new_with ("<math alttext='a &lt; b &amp; \"c\"'>" SPACE (a, 10, 20, 30) "</math>",
                        (FormulaOptions){ .size = 16 });
  g_autoptr (Formula) plain = formula_new (SAMPLE);
  g_autofree char *svg =
      take_text (export_with (formula, (SurdExportOptions){ .margin = 5 }, SURD_IMAGE_SVG));
  g_autofree char *plain_svg = take_text (export_as (plain, SURD_IMAGE_SVG));

  /* The box is 50 high and the image 64, so 7 lie under its depth of 30. */
  g_assert_nonnull (strstr (svg, "height=\"64px\""));
  g_assert_nonnull (strstr (svg, "role=\"img\" style=\"vertical-align: -37px\">"));
  g_assert_nonnull (strstr (svg, "<title>a &lt; b &amp; &quot;c&quot;</title>"));
  g_assert_nonnull (strstr (plain_svg, "<title>∑ (√(f/2))</title>"));
}

static char *
export_truncated (const char *word)
{
  g_autofree char *markup =
      g_strdup_printf ("<math overflow='truncate'><mtext>%s</mtext></math>", word);
  g_autoptr (Formula) formula = formula_new_with (markup, (FormulaOptions){ "full", .width = 300 });

  return take_text (export_as (formula, SURD_IMAGE_SVG));
}

static void
test_svg_ids_differ_between_images (void)
{
  g_autofree char *first = export_truncated ("abcdefghijklm");
  g_autofree char *again = export_truncated ("abcdefghijklm");
  g_autofree char *second = export_truncated ("nopqrstuvwxyz");
  g_auto (GStrv) parts = g_regex_split_simple (" id=\"([^\"]*)\"", first, 0, 0);

  g_assert_cmpstr (first, ==, again);
  g_assert_cmpuint (g_strv_length (parts), >, 1);
  for (guint i = 1; i < g_strv_length (parts); i += 2)
    {
      g_autofree char *reference = g_strconcat ("#", parts[i], NULL);

      g_assert_nonnull (strstr (first, reference));
      g_assert_null (strstr (second, parts[i]));
    }
}

static void
test_pdf_has_title_and_fonts (void)
{
  g_autoptr (Formula) formula = formula_new (SAMPLE);
  g_autoptr (GBytes) file = export_as (formula, SURD_IMAGE_PDF);
  g_autofree char *info = take_text (filter (file, "pdfinfo -"));
  g_autofree char *fonts = take_text (filter (file, "pdffonts -"));

  g_assert_nonnull (strstr (info, " ∑ (√(f/2))\n"));
  g_assert_true (g_regex_match_simple ("LatinModernMath.* yes yes yes", fonts, 0, 0));
  g_assert_null (strstr (fonts, " no "));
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
  g_test_add_func ("/paint/export/shifted-or-missing-glyph-disagrees",
                   test_shifted_or_missing_glyph_disagrees);
  g_test_add_func ("/paint/export/png-states-its-resolution", test_png_states_its_resolution);
  g_test_add_func ("/paint/export/svg-has-baseline-and-title", test_svg_has_baseline_and_title);
  g_test_add_func ("/paint/export/svg-ids-differ-between-images",
                   test_svg_ids_differ_between_images);
  g_test_add_func ("/paint/export/pdf-has-title-and-fonts", test_pdf_has_title_and_fonts);
  g_test_add_func ("/paint/export/huge-png-is-refused", test_huge_png_is_refused);

  return g_test_run ();
}
