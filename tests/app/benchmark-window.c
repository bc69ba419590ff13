/* Times frames in the real window, with the inspector open, on a table of 100,000 elements. The
 * yardstick for typing is a bare GtkSourceView with the same text, in a window of the same size.
 *
 * A sample runs from the action, in a window that was at rest, until the display has the frame. */

#include "driver.h"

#define N_ROWS 6250 /* of 16 elements */
#define N_PLACES 8
#define N_KEYS_PER_PLACE 8
#define N_FRAMES 32

/* Longer than a frame, so that the frame clock holds nothing back. */
#define REST (40 * G_TIME_SPAN_MILLISECOND)

#define TARGET_RATIO 1.5
#define TARGET_MS 16.0

typedef void (*Action) (gpointer widget, guint step);

static char *
make_table (void)
{
  GString *text = g_string_new ("<math display=\"block\">\n<mtable>\n");

  for (guint i = 0; i < N_ROWS; i++)
    g_string_append_printf (
        text,
        "<mtr><mtd><mn>%u</mn></mtd><mtd><mo>(</mo><mfrac><mi>α</mi><msqrt><mn>%u</mn></msqrt></"
        "mfrac>"
        "<mo>)</mo><mo>+</mo><msup><mi>x</mi><mn>2</mn></msup><mi>y</mi></mtd></mtr>\n",
        i, i * 7);
  g_string_append (text, "</mtable>\n</math>\n");
  return g_string_free (text, FALSE);
}

/* Also lets the text view finish measuring its lines. */
static void
rest (void)
{
  gint64 end = g_get_monotonic_time () + REST;

  driver_wait_until (g_get_monotonic_time () > end && !g_main_context_pending (NULL));
}

static void
sample (GArray *times, gpointer widget, Action action, guint n_steps)
{
  for (guint step = 0; step < n_steps; step++)
    {
      gint64 start;
      double milliseconds;

      rest ();
      start = g_get_monotonic_time ();
      action (widget, step);
      driver_wait_for_frame (widget);
      gdk_display_sync (gtk_widget_get_display (widget));
      milliseconds = (double) (g_get_monotonic_time () - start) / G_TIME_SPAN_MILLISECOND;
      g_array_append_val (times, milliseconds);
    }
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* Returns the median, and empties @times. */
static double
report (const char *name, GArray *times)
{
  double median;

  g_array_sort (times, compare_times);
  median = g_array_index (times, double, times->len / 2);
  g_print ("%-24s median %6.2f ms, 90th percentile %6.2f ms\n", name, median,
           g_array_index (times, double, times->len * 9 / 10));
  g_array_set_size (times, 0);
  return median;
}

static void
press_key (gpointer view, guint step)
{
  g_signal_emit_by_name (view, "insert-at-cursor", "7");
}

static void
move_cursor (gpointer view, guint step)
{
  g_signal_emit_by_name (view, "move-cursor", GTK_MOVEMENT_LOGICAL_POSITIONS, 9, FALSE);
}

static void
scroll (gpointer preview, guint step)
{
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (preview);

  gtk_adjustment_set_value (adjustment, gtk_adjustment_get_value (adjustment) +
                                            gtk_adjustment_get_step_increment (adjustment));
}

static void
zoom (gpointer preview, guint step)
{
  if (step % 8 < 4)
    surd_preview_zoom_in (preview);
  else
    surd_preview_zoom_out (preview);
}

static void
find_all (gpointer bar, guint step)
{
  gtk_editable_set_text (driver_find (bar, "find_entry"), "mi");
  driver_wait_until (strstr (gtk_label_get_label (driver_find (bar, "matches_label")), " of "));
}

static void
replace_all (gpointer bar, guint step)
{
  gtk_editable_set_text (driver_find (bar, "replace_entry"), "mtext");
  gtk_widget_activate_action (bar, "find.replace-all", NULL);
}

static void
sample_typing (GArray *times, GtkTextView *view)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);

  for (int place = 0; place < N_PLACES; place++)
    {
      GtkTextIter cursor;

      gtk_text_buffer_get_iter_at_line_offset (buffer, &cursor, 2 + place * N_ROWS / N_PLACES,
                                               strlen ("<mtr><mtd><mn>"));
      gtk_text_buffer_place_cursor (buffer, &cursor);
      gtk_text_view_scroll_to_mark (view, gtk_text_buffer_get_insert (buffer), 0, TRUE, 0, 0.5);
      driver_wait_for_frame (view);
      sample (times, view, press_key, N_KEYS_PER_PLACE);
    }
}

static void
sample_bare_view (GArray *times, const char *text, int width, int height)
{
  g_autoptr (GtkSourceBuffer) buffer = g_object_new (GTK_SOURCE_TYPE_BUFFER, "text", text, NULL);
  GtkTextView *view =
      g_object_new (GTK_SOURCE_TYPE_VIEW, "buffer", buffer, "monospace", TRUE, "show-line-numbers",
                    TRUE, "wrap-mode", GTK_WRAP_WORD_CHAR, NULL);
  GtkWindow *window =
      g_object_new (GTK_TYPE_WINDOW, "default-width", width, "default-height", height, "child",
                    g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, NULL), NULL);

  gtk_window_present (window);
  sample_typing (times, view);
  gtk_window_destroy (window);
}

int
main (int argc, char **argv)
{
  g_autofree char *text = make_table ();
  g_autoptr (GArray) times = g_array_new (FALSE, FALSE, sizeof (double));
  Driver driver;
  double editor;
  double bare;
  int width;
  int height;

  driver_init (&argc, &argv);
  driver_start (&driver, NULL);
  driver_open (&driver, text);
  gtk_window_get_default_size (GTK_WINDOW (driver.window), &width, &height);

  sample_typing (times, driver_find (driver.window, "source_view"));
  editor = report ("Key press, Surd", times);
  sample (times, driver_find (driver.window, "source_view"), move_cursor, N_FRAMES);
  report ("Moving the cursor", times);
  sample (times, driver_get_preview (&driver), scroll, N_FRAMES);
  report ("Scrolling the preview", times);
  sample (times, driver_get_preview (&driver), zoom, N_FRAMES);
  report ("Zooming the preview", times);

  driver_activate (&driver, "win.replace");
  sample (times, driver_find (driver.window, "find_bar"), find_all, 1);
  report ("Finding 37,500 matches", times);
  sample (times, driver_find (driver.window, "source_view"), press_key, N_KEYS_PER_PLACE);
  report ("Key press while finding", times);
  sample (times, driver_find (driver.window, "find_bar"), replace_all, 1);
  report ("Replacing them all", times);
  driver_stop (&driver, NULL);

  sample_bare_view (times, text, width, height);
  bare = report ("Key press, bare view", times);

  g_print ("A key press takes %.2f times as long as in the bare view.\n", editor / bare);
  return editor <= TARGET_RATIO * bare || editor < TARGET_MS ? EXIT_SUCCESS : EXIT_FAILURE;
}
