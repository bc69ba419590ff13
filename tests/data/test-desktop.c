/* What the desktop reads: the desktop file, the metainfo, the MIME types and the icons. */

#include "config.h"

#include <cairo.h>

#include "shell.h"
#include "support/folder.h"

#define DESKTOP_FILE "\"$BUILT\"/" APP_ID ".desktop"
#define METAINFO "\"$BUILT\"/" APP_ID ".metainfo.xml"
#define ICON "\"$DATA\"/icons/scalable/apps/" APP_ID ".svg"
#define SYMBOLIC_ICON "\"$DATA\"/icons/symbolic/apps/" APP_ID "-symbolic.svg"

static void
test_desktop_file_is_valid (void)
{
  assert_prints ("", "desktop-file-validate " DESKTOP_FILE);
  assert_prints ("Icon=" APP_ID, "grep ^Icon " DESKTOP_FILE);
}

static void
test_metainfo_is_valid (void)
{
  g_free (run_script ("appstreamcli validate --no-net " METAINFO));
}

static void
test_metainfo_describes_this_build (void)
{
  assert_prints (
      APP_ID " " APP_ID ".desktop " PACKAGE_VERSION,
      "xmllint --xpath 'concat(/*/id, \" \", //launchable, \" \", //release/@version)' " METAINFO);
}

static void
test_mathml_opens_in_surd (void)
{
  static const char *const types[] = { "application/mathml+xml",
                                       "application/mathml-presentation+xml",
                                       "application/mathml-content+xml" };

  assert_prints ("", "mkdir -p applications mime/packages && cp " DESKTOP_FILE " applications && "
                     "cp \"$BUILT\"/" APP_ID ".xml mime/packages && "
                     "update-desktop-database applications && "
                     "XDG_DATA_HOME=$PWD update-mime-database mime");

  for (guint i = 0; i < G_N_ELEMENTS (types); i++)
    {
      assert_prints (APP_ID ".desktop;", "grep -F %s= applications/mimeinfo.cache | cut -d= -f2",
                     types[i]);
      if (i > 0)
        assert_prints (types[0], "grep -F %s mime/subclasses | cut -d' ' -f2", types[i]);
    }
}

/* The share of its square that an icon covers. */
static double
measure_coverage (const char *icon, int size)
{
  g_autofree char *path = g_build_filename (get_folder (), "icon.png", NULL);
  cairo_surface_t *image;
  const guint32 *pixels;
  double ink = 0;

  assert_prints ("", "rsvg-convert --width %d -o icon.png %s", size, icon);
  image = cairo_image_surface_create_from_png (path);
  g_assert_cmpint (cairo_image_surface_get_height (image), ==, size);

  pixels = (const guint32 *) cairo_image_surface_get_data (image);
  for (int i = 0; i < size * size; i++)
    ink += (pixels[i] >> 24) / 255.0;
  cairo_surface_destroy (image);

  return ink / (size * size);
}

/* GNOME's square template is 104 units of 128 on a side. */
static void
test_icons_draw_at_every_size (void)
{
  for (int size = 16; size <= 128; size *= 2)
    {
      g_assert_cmpfloat_with_epsilon (measure_coverage (ICON, size), 104.0 * 104 / 128 / 128, 0.02);
      g_assert_cmpfloat_with_epsilon (measure_coverage (SYMBOLIC_ICON, size), 0.35, 0.15);
    }
}

/* GTK recolours fills, and not strokes. */
static void
test_symbolic_icon_has_only_fills (void)
{
  assert_prints ("0", "xmllint --xpath 'count(//@stroke | //@style)' " SYMBOLIC_ICON);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/data/desktop-file/is-valid", test_desktop_file_is_valid);
  g_test_add_func ("/data/desktop-file/mathml-opens-in-surd", test_mathml_opens_in_surd);
  g_test_add_func ("/data/metainfo/is-valid", test_metainfo_is_valid);
  g_test_add_func ("/data/metainfo/describes-this-build", test_metainfo_describes_this_build);
  g_test_add_func ("/data/icons/draw-at-every-size", test_icons_draw_at_every_size);
  g_test_add_func ("/data/icons/symbolic-has-only-fills", test_symbolic_icon_has_only_fills);

  return g_test_run ();
}
