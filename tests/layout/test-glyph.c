/* MathML 3, 3.2.1.2 "Using images to represent symbols <mglyph/>". */

#include <cairo.h>
#include <string.h>
#include <unistd.h>

#include "support/folder.h"
#include "support/formula.h"

static char *
make_image (const char *folder, const char *name, int width, int height)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  char *path = g_build_filename (folder, name, NULL);

  g_mkdir_with_parents (folder, 0700);
  g_assert_cmpint (cairo_surface_write_to_png (surface, path), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_destroy (surface);

  return path;
}

/* Of a token that holds the glyph, which has no alternative text. */
static SurdMetrics
measure (const char *folder, const char *source, const char *attributes)
{
  g_autofree char *text =
      g_strdup_printf ("<math><mi> <mglyph src='%s' %s/> </mi></math>", source, attributes);
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  SurdLayoutOptions options = { surd_profile_find ("full"), surd_font_open (MATH_FONT, NULL), EM,
                                .folder = folder };
  g_autoptr (SurdLayout) layout = surd_layout_new (document, &options);

  return surd_box_get_child (surd_layout_get_formula (layout, 0), 0)->metrics;
}

static void
test_image_is_sized (void)
{
  const char *folder = get_folder ();

  g_free (make_image (folder, "a b.png", 40, 20));
  assert_near (measure (folder, "a%20b.png", "").width, 40);
  assert_near (measure (folder, "a b.png", "height='1em'").width, 2 * EM);
  assert_near (measure (folder, "a b.png", "width='50%'").ascent, 10);
  assert_near (measure (folder, "a b.png", "width='5px' height='9px'").ascent, 9);
  assert_near (measure (folder, "a b.png", "valign='-6px'").descent, 6);
}

static void
test_only_small_images_in_the_folder_load (void)
{
  g_autofree char *folder = g_build_filename (get_folder (), "own", NULL);
  g_autofree char *inside = make_image (folder, "in.png", 4, 4);
  G_GNUC_UNUSED g_autofree char *wide = make_image (folder, "wide.png", 5000, 1);
  g_autofree char *outside = make_image (get_folder (), "own.png", 4, 4);
  g_autofree char *uri = g_filename_to_uri (inside, NULL, NULL);
  g_autofree char *link = g_build_filename (folder, "link.png", NULL);
  const char *refused[] = {
    inside, uri, "../own.png", "%2e%2e/own.png", "link.png", "wide.png", "."
  };

  g_assert_no_errno (symlink (outside, link));
  assert_near (measure (folder, "./in.png", "").width, 4);
  assert_near (measure (NULL, "in.png", "").width, 0);
  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    assert_near (measure (folder, refused[i], "").width, 0);
  g_assert_no_errno (unlink (link));
}

static void
test_alternative_text_stands_in (void)
{
  g_autoptr (Formula) formula =
      formula_new_with ("<mtext id='a'>1 <mglyph alt='2'/>3</mtext><mtext id='b'>1 23</mtext>",
                        (FormulaOptions){ "full" });

  assert_measure (formula, "a", WIDTH, formula_measure (formula, "b", WIDTH));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/glyph/image-is-sized", test_image_is_sized);
  g_test_add_func ("/layout/glyph/only-small-images-in-the-folder-load",
                   test_only_small_images_in_the_folder_load);
  g_test_add_func ("/layout/glyph/alternative-text-stands-in", test_alternative_text_stands_in);

  return g_test_run ();
}
