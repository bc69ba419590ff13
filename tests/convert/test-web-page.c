/* Formulas as a self-contained page. */

#include "convert/surd-web-page.h"
#include "support/folder.h"
#include "support/formula.h"

#define XHTML "xmlns='http://www.w3.org/1999/xhtml'"

typedef struct
{
  char *html;
  const char *body;
  GPtrArray *remarks;
} Page;

static void
page_clear (Page *page)
{
  g_free (page->html);
  g_ptr_array_unref (page->remarks);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Page, page_clear)

static Page
make_page (const char *text, const char *font)
{
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  SurdLayoutOptions setting = { .font = surd_font_open (font, NULL),
                                17.5,
                                .folder = get_folder () };
  SurdExportOptions look = { .color = { 1, 0, 0, 1 }, .background = { 0, 0, 1, 1 }, .margin = 9 };
  Page page = { .remarks = g_ptr_array_new_with_free_func (g_free) };
  g_autoptr (GBytes) bytes = surd_make_web_page (
      document, &(SurdWebPageOptions){ "</title>&", SURD_ALL_FORMULAS, &setting, &look },
      page.remarks);

  page.html = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  page.body = strstr (page.html, "<body>");

  return page;
}

static void
test_formulas_become_core_in_html_syntax (void)
{
  g_auto (Page) page = make_page ("<a xmlns:m='" SURD_MATHML_NAMESPACE
                                  "'>prose<m:math><m:mfenced><m:mi>&alpha;</m:mi></"
                                  "m:mfenced><m:mspace width='1em'/></m:math></a>",
                                  MATH_FONT);

  g_assert_nonnull (strstr (page.html, "<title>&lt;/title&gt;&amp;</title>"));
  g_assert_nonnull (strstr (
      page.html, "padding: 9px; font-size: 17.5px; color: #ff0000ff; background: #0000ffff;"));
  g_assert_true (g_regex_match_simple (
      "<p><math><mrow><mo[^>]*>\\(</mo><mi>α</mi>.*<mspace width=\"1em\"></mspace></math></p>",
      page.body, 0, 0));
  g_assert_null (strstr (page.body, "prose"));
  g_assert_cmpuint (page.remarks->len, ==, 0);
}

static void
test_nothing_runs_or_is_fetched (void)
{
  static const char *const texts[] = {
    "<math onload='bad()'><mi>x</mi></math>",
    "<math><mi href='javascript:bad()'>x</mi></math>",
    "<math><mrow xmlns:xlink='http://www.w3.org/1999/xlink' "
    "xlink:href='bad.html'><mi>x</mi></mrow></math>",
    "<math><mi style='color: red; background: URL(bad.png)'>x</mi></math>",
    "<math><mi style='background: \\75rl(bad.png)'>x</mi></math>",
    "<math><mi style='background: image-set(\"bad.png\" 1x)'>x</mi></math>",
    "<math><mi>x<script " XHTML ">bad()</script></mi></math>",
    "<math><mi>x</mi><SCRIPT>bad()</SCRIPT></math>",
    "<math><mi>x<img " XHTML " src='../bad.png' srcset='bad.png'/></mi></math>",
    "<math><mi>x<meta " XHTML " http-equiv='refresh' content='0; bad.html'/></mi></math>",
    "<math><mi>x<svg xmlns='http://www.w3.org/2000/svg'><image href='bad.png'/></svg></mi></math>",
    "<!DOCTYPE html><math><mi OnClick=bad()>x</mi></math>",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_auto (Page) page = make_page (texts[i], MATH_FONT);

      g_test_message ("%s", page.body);
      g_assert_null (strstr (page.body, "bad"));
      g_assert_nonnull (strstr (page.body, ">x<"));
      g_assert_cmpuint (page.remarks->len, >, 0);
    }
}

static void
test_text_stays_text (void)
{
  g_auto (Page) page =
      make_page ("<math><mtext class='\"&gt;'><![CDATA[<b>&]]></mtext></math>", MATH_FONT);

  g_assert_nonnull (strstr (page.body, "<mtext class=\"&quot;&gt;\">&lt;b&gt;&amp;</mtext>"));
}

static void
test_glyph_image_is_embedded (void)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 2, 2);
  g_autofree char *path = g_build_filename (get_folder (), "k.png", NULL);
  cairo_status_t status = cairo_surface_write_to_png (image, path);
  g_auto (Page) page = make_page ("<math><mi><mglyph src='k.png' alt='k'/></mi><mi><mglyph "
                                  "src='absent.png' alt='gone'/></mi></math>",
                                  MATH_FONT);

  cairo_surface_destroy (image);
  g_assert_cmpint (status, ==, CAIRO_STATUS_SUCCESS);
  g_assert_nonnull (strstr (page.body, "<img src=\"data:image/png;base64,iVBORw0KGgo"));
  g_assert_nonnull (strstr (page.body, ">gone</mi>"));
  g_assert_cmpuint (page.remarks->len, ==, 1);
}

static void
test_what_core_lacks_is_told (void)
{
  g_auto (Page) page = make_page ("<math><mstack><mn>1</mn></mstack></math>", MATH_FONT);

  g_assert_cmpuint (page.remarks->len, ==, 1);
  g_assert_nonnull (strstr (page.remarks->pdata[0], "mstack"));
}

/* With a copy of the math font whose OS/2 table has this fsType. */
static gboolean
embeds_font_with (guint16 permissions)
{
  hb_face_t *face = hb_font_get_face (
      surd_face_get_hb_font (surd_font_get_face (surd_font_open (MATH_FONT, NULL))));
  hb_blob_t *whole = hb_face_reference_blob (face);
  hb_blob_t *table = hb_face_reference_table (face, HB_TAG ('O', 'S', '/', '2'));
  guint size = hb_blob_get_length (whole);
  g_autofree char *copy = g_memdup2 (hb_blob_get_data (whole, NULL), size);
  char *field = copy + (hb_blob_get_data (table, NULL) - hb_blob_get_data (whole, NULL)) + 8;
  g_autofree char *path = g_strdup_printf ("%s/%u.otf", get_folder (), permissions);
  g_autofree char *encoded = NULL;
  gboolean is_embedded;
  Page page;

  hb_blob_destroy (table);
  hb_blob_destroy (whole);
  field[0] = (char) (permissions >> 8);
  field[1] = (char) permissions;
  g_assert_true (g_file_set_contents (path, copy, size, NULL));
  encoded = g_base64_encode ((const guchar *) copy, size);

  page = make_page ("<math/>", path);
  is_embedded = strstr (page.html, encoded) != NULL;
  g_assert_cmpuint (page.remarks->len, ==, !is_embedded);
  page_clear (&page);

  return is_embedded;
}

static void
test_font_is_embedded_if_it_permits (void)
{
  g_assert_true (embeds_font_with (0));
  g_assert_true (embeds_font_with (0x0004));
  g_assert_false (embeds_font_with (0x0002));
  g_assert_false (embeds_font_with (0x0200));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/web-page/formulas-become-core-in-html-syntax",
                   test_formulas_become_core_in_html_syntax);
  g_test_add_func ("/convert/web-page/nothing-runs-or-is-fetched", test_nothing_runs_or_is_fetched);
  g_test_add_func ("/convert/web-page/text-stays-text", test_text_stays_text);
  g_test_add_func ("/convert/web-page/glyph-image-is-embedded", test_glyph_image_is_embedded);
  g_test_add_func ("/convert/web-page/what-core-lacks-is-told", test_what_core_lacks_is_told);
  g_test_add_func ("/convert/web-page/font-is-embedded-if-it-permits",
                   test_font_is_embedded_if_it_permits);

  return g_test_run ();
}
