/* The longest time that the main loop is held up while a file opens, against the time that opening
 * takes. The file is the one given, or else 60 MB of XHTML. Long lines are broken. */

#include "driver.h"

#include "app/window/surd-window-private.h"

#define SIZE ((gsize) 60 * 1000 * 1000)
#define TARGET_SHARE 0.25

static GFile *
make_file (void)
{
  g_autoptr (GString) text = g_string_new ("<body>\n");

  while (text->len < SIZE)
    g_string_append (text,
                     "<p>Where the discriminant is positive, the parabola crosses the axis "
                     "twice, and the mean of the two roots is\n<math><mo>−</mo><mfrac><mi>b</mi>"
                     "<mrow><mn>2</mn><mi>a</mi></mrow></mfrac></math>,\nwhich is also where "
                     "its vertex lies, whatever the constant term may be.</p>\n");
  g_string_append (text, "</body>\n");
  return driver_make_file ("large.xhtml", text->str, (gssize) text->len);
}

int
main (int argc, char **argv)
{
  g_autoptr (GFile) file = NULL;
  Driver driver;
  gint64 start;
  gint64 total = 0;
  gint64 longest = 0;

  driver_init (&argc, &argv);
  file = argc > 1 ? g_file_new_for_commandline_arg (argv[1]) : make_file ();
  driver_start (&driver, NULL);

  start = g_get_monotonic_time ();
  surd_window_open (driver.window, file);
  while (total == 0 || g_get_monotonic_time () < start + total + G_TIME_SPAN_SECOND)
    {
      gint64 before = g_get_monotonic_time ();

      if (!g_main_context_iteration (NULL, FALSE))
        g_usleep (100);
      longest = MAX (longest, g_get_monotonic_time () - before);

      if (driver_find_dialog () != NULL)
        g_free (driver_answer ("break"));
      if (total == 0 && driver.window->loader == NULL)
        total = g_get_monotonic_time () - start;
    }

  g_print ("Opening took %.0f ms, and the longest stall %.0f ms.\n",
           (double) total / G_TIME_SPAN_MILLISECOND, (double) longest / G_TIME_SPAN_MILLISECOND);
  return (double) longest <= TARGET_SHARE * (double) total ? EXIT_SUCCESS : EXIT_FAILURE;
}
