/* Typing in the source pane. */

#include "driver.h"

static guint
count_inked_pixels (Driver *driver)
{
  /* The selection's tint is fainter than this, and dimmed ink is not. */
  const guint8 threshold = 50;
  g_autoptr (GBytes) picture = driver_capture_preview (driver);
  gsize size;
  const guint8 *pixels = g_bytes_get_data (picture, &size);
  guint count = 0;

  for (gsize i = 0; i < size; i++)
    count += pixels[i] > threshold;
  return count;
}

static void
assert_document_follows_buffer (Driver *driver)
{
  SurdText *text =
      surd_document_get_text (surd_buffer_get_document (SURD_BUFFER (driver_get_buffer (driver))));
  gsize length = surd_text_get_length (text);
  g_autofree char *expected = NULL;

  g_object_get (driver_get_buffer (driver), "text", &expected, NULL);
  g_assert_cmpmem (surd_text_peek (text, (SurdRange){ 0, length }), length, expected,
                   strlen (expected));
}

static guint
count_errors (Driver *driver)
{
  SurdDiagnosis *diagnosis = surd_page_get_diagnosis (driver_get_page (driver));

  surd_diagnosis_catch_up (diagnosis);
  return surd_diagnosis_count (diagnosis, SURD_SEVERITY_ERROR);
}

static void
test_first_start_shows_the_example (Driver *driver, gconstpointer data)
{
  g_assert_true (GTK_SOURCE_IS_VIEW (gtk_window_get_focus (GTK_WINDOW (driver->window))));
  g_assert_false (surd_model_is_modified (driver_get_model (driver)));
  g_assert_false (gtk_text_buffer_get_can_undo (driver_get_buffer (driver)));
  g_assert_cmpuint (count_errors (driver), ==, 0);
  g_assert_cmpuint (count_inked_pixels (driver), >, 1000);
}

static void
test_typing_redraws_and_undo_restores (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) before = driver_capture_preview (driver);
  g_autoptr (GBytes) after = NULL;
  g_autoptr (GBytes) undone = NULL;

  driver_type (driver, "q");
  after = driver_capture_preview (driver);
  g_assert_false (g_bytes_equal (before, after));
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (driver->window)), ==, "• Example");

  gtk_text_buffer_undo (driver_get_buffer (driver));
  undone = driver_capture_preview (driver);
  g_assert_true (g_bytes_equal (before, undone));
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (driver->window)), ==, "Example");

  gtk_text_buffer_redo (driver_get_buffer (driver));
  assert_document_follows_buffer (driver);
}

static void
test_half_typed_markup_keeps_the_rendering (Driver *driver, gconstpointer data)
{
  guint inked;

  driver_open (driver, "<math>\n<mfrac><mi>a</mi><mi>b</mi></mfrac><mo>+</mo>\n</math>");
  inked = count_inked_pixels (driver);
  driver_move_after (driver, "</mo>");

  for (const char *key = "<mn"; *key != '\0'; key++)
    {
      driver_type (driver, (char[]){ *key, '\0' });
      g_assert_cmpuint (count_inked_pixels (driver), >, inked / 2);
      g_assert_cmpuint (count_errors (driver), >, 0);
    }

  driver_type (driver, ">2");
  g_assert_cmpuint (count_errors (driver), ==, 0);
  g_assert_cmpuint (count_inked_pixels (driver), >, inked);
}

static void
test_multi_byte_text_stays_in_step (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi>𝔸</mi><mo>≤</mo>\r\n<mtext>é</mtext><mn>1</mn></math>");
  driver_move_after (driver, "é");
  driver_type (driver, "ß𝕫→");
  g_signal_emit_by_name (driver_find (driver->window, "source_view"), "backspace");
  assert_document_follows_buffer (driver);

  g_assert_cmpstr (driver_read_path (driver), ==, "math › mtext");
  g_assert_cmpstr (driver_read (driver, "place_label"), ==, "Line 2, column 11");
}

static void
test_all_text_can_be_replaced (Driver *driver, gconstpointer data)
{
  g_signal_emit_by_name (driver_find (driver->window, "source_view"), "select-all", TRUE);
  g_signal_emit_by_name (driver_find (driver->window, "source_view"), "backspace");
  g_assert_cmpuint (count_inked_pixels (driver), ==, 0);
  g_assert_true (gtk_widget_get_visible (driver_find (driver->window, "empty_page")));

  driver_type (driver, "<math><mi>x</mi></math>");
  assert_document_follows_buffer (driver);
  g_assert_cmpuint (count_inked_pixels (driver), >, 0);
  g_assert_false (gtk_widget_get_visible (driver_find (driver->window, "empty_page")));
}

static void
test_status_counts_the_boxes_laid_out (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mfrac><mn>1</mn><mn>2</mn></mfrac><mi>x</mi><mi>y</mi></math>");
  g_assert_cmpstr (driver_read (driver, "work_label"), ==, "6 of 6 boxes laid out");

  driver_move_after (driver, "<mn>1");
  driver_type (driver, "0");
  g_assert_cmpstr (driver_read (driver, "work_label"), ==, "3 of 6 boxes laid out");
}

static gboolean
spread_lines (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer buffer)
{
  GtkTextTag *tag = gtk_text_buffer_create_tag (buffer, NULL, "pixels-above-lines", 9, NULL);
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_bounds (buffer, &start, &end);
  gtk_text_buffer_apply_tag (buffer, tag, &start, &end);
  return FALSE;
}

/* Highlighting may tag lines after a frame's layout. GTK's warning would be fatal. */
static void
test_lines_may_be_measured_as_they_are_drawn (Driver *driver, gconstpointer data)
{
  GtkWidget *view = driver_find (driver->window, "source_view");
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view));
  g_autofree char *lines = g_strnfill (100, '\n');
  double height;

  g_object_set (gtk_widget_get_parent (view), "overlay-scrolling", FALSE, NULL);
  gtk_text_buffer_insert_at_cursor (driver_get_buffer (driver), lines, -1);
  driver_wait_until (!g_main_context_pending (NULL));
  driver_wait_for_frame (view);
  height = gtk_adjustment_get_upper (scroll);

  g_signal_add_emission_hook (g_signal_lookup ("paint", GDK_TYPE_FRAME_CLOCK), 0, spread_lines,
                              driver_get_buffer (driver), NULL);
  gtk_widget_queue_draw (view);
  driver_wait_for_frame (view);
  g_assert_cmpfloat (gtk_adjustment_get_upper (scroll), >, height);
}

static void
test_no_text_is_hyphenated (Driver *driver, gconstpointer data)
{
  GtkTextBuffer *buffer = driver_get_buffer (driver);
  GtkTextTag *tag =
      gtk_text_tag_table_lookup (gtk_text_buffer_get_tag_table (buffer), "no-hyphens");
  GtkTextIter iter;

  gtk_text_buffer_get_end_iter (buffer, &iter);
  gtk_text_buffer_insert (buffer, &iter, "end", -1);
  gtk_text_buffer_get_start_iter (buffer, &iter);
  gtk_text_buffer_insert (buffer, &iter, "start", -1);

  for (gtk_text_iter_set_offset (&iter, 0); !gtk_text_iter_is_end (&iter);
       gtk_text_iter_forward_char (&iter))
    g_assert_true (gtk_text_iter_has_tag (&iter, tag));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/editing/first-start-shows-the-example",
                   test_first_start_shows_the_example);
  driver_add_test ("/app/editing/typing-redraws-and-undo-restores",
                   test_typing_redraws_and_undo_restores);
  driver_add_test ("/app/editing/half-typed-markup-keeps-the-rendering",
                   test_half_typed_markup_keeps_the_rendering);
  driver_add_test ("/app/editing/multi-byte-text-stays-in-step",
                   test_multi_byte_text_stays_in_step);
  driver_add_test ("/app/editing/all-text-can-be-replaced", test_all_text_can_be_replaced);
  driver_add_test ("/app/editing/status-counts-the-boxes-laid-out",
                   test_status_counts_the_boxes_laid_out);

  driver_add_test ("/app/editing/lines-may-be-measured-as-they-are-drawn",
                   test_lines_may_be_measured_as_they_are_drawn);
  driver_add_test ("/app/editing/no-text-is-hyphenated", test_no_text_is_hyphenated);

  return g_test_run ();
}
