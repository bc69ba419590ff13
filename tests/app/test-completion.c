/* The completion list in the source pane. */

#include "driver.h"

#include "app/completion/surd-proposal.h"
#include "app/model/surd-settings.h"

static GtkWidget *
get_view (Driver *driver)
{
  return driver_find (driver->window, "source_view");
}

/* GtkSourceView keeps the type of its list to itself. */
static GtkWidget *
get_list (Driver *driver)
{
  return driver_find_type (get_view (driver), g_type_from_name ("GtkSourceCompletionListBox"));
}

static gboolean
is_selected (Driver *driver, const char *label)
{
  g_autoptr (SurdProposal) proposal = NULL;

  if (get_list (driver) != NULL)
    g_object_get (get_list (driver), "proposal", &proposal, NULL);
  return proposal != NULL && gtk_widget_get_mapped (get_list (driver)) &&
         g_str_equal (surd_proposal_get_offer (proposal)->label, label);
}

static void
type_and_accept (Driver *driver, const char *typed, const char *label)
{
  gboolean is_handled = FALSE;

  driver_type (driver, typed);
  driver_wait_until (is_selected (driver, label));
  g_signal_emit_by_name (driver_find_controller (get_list (driver), GTK_TYPE_EVENT_CONTROLLER_KEY),
                         "key-pressed", GDK_KEY_Tab, 0, 0, &is_handled);
  g_assert_true (is_handled);
}

static void
open_at (Driver *driver, const char *text, const char *before)
{
  driver_open (driver, text);
  gtk_widget_grab_focus (get_view (driver));
  driver_move_after (driver, before);
}

static void
test_tab_accepts_and_moves_through_nested_slots (Driver *driver, gconstpointer data)
{
  open_at (driver, "<math></math>", "<math>");
  type_and_accept (driver, "x=\\f", "\\frac");
  type_and_accept (driver, "<mi", "mi");
  type_and_accept (driver, "\\al", "\\alpha");
  type_and_accept (driver, "+1", "<mo>+</mo><mn>1</mn>");
  type_and_accept (driver, "2", "<mn>2</mn>");
  type_and_accept (driver, ".", "<mo>.</mo>");
  driver_assert_text (driver,
                      "<math><mi>x</mi><mo>=</mo><mfrac><mrow><mi>α</mi><mo>+</mo><mn>1</mn>"
                      "</mrow><mrow><mn>2</mn></mrow></mfrac><mo>.</mo></math>");
}

static void
test_a_script_takes_the_element_before (Driver *driver, gconstpointer data)
{
  open_at (driver, "<math><mi>π</mi></math>", "</mi>");
  type_and_accept (driver, "^2", "<msup><mrow></mrow><mn>2</mn></msup>");
  driver_assert_text (driver, "<math><msup><mi>π</mi><mn>2</mn></msup></math>");
}

static void
test_list_closes_when_the_cursor_scrolls_away (Driver *driver, gconstpointer data)
{
  g_autofree char *lines = g_strnfill (200, '\n');
  g_autofree char *text = g_strconcat ("<math>", lines, "</math>", NULL);
  GtkAdjustment *adjustment;

  open_at (driver, text, "<math>");
  driver_type (driver, "<mi");
  driver_wait_until (is_selected (driver, "mi"));

  adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (get_view (driver)));
  driver_wait_until (gtk_adjustment_get_upper (adjustment) > 2000);
  gtk_adjustment_set_value (adjustment, 1000);
  driver_wait_for_frame (get_view (driver));
  g_assert_false (gtk_widget_get_mapped (get_list (driver)));

  gtk_text_buffer_insert_at_cursor (driver_get_buffer (driver), "n", 1);
  driver_wait (100);
  g_assert_false (gtk_widget_get_mapped (get_list (driver)));
}

static gboolean
is_still (guint *n_frames)
{
  *n_frames = 0;
  driver_wait (200);
  return *n_frames == 0;
}

/* The area makes a request in the middle of an allocation, as a scrollbar may. GTK then loses the
 * next request, and warns of it. */
static void
test_view_is_allocated_under_the_list (Driver *driver, gconstpointer data)
{
  GtkWidget *area = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", 1, NULL);
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (driver->window));
  guint n_frames = 0;

  open_at (driver, "<math></math>", "<math>");
  gtk_text_view_add_overlay (GTK_TEXT_VIEW (get_view (driver)), area, 0, 0);
  g_signal_connect_swapped (area, "resize", G_CALLBACK (gtk_widget_queue_allocate),
                            driver_find (driver->window, "palette_bar"));
  driver_type (driver, "<mi");
  driver_wait_until (is_selected (driver, "mi"));

  for (int i = 0; i < 10; i++)
    {
      gtk_widget_queue_allocate (area);
      gtk_widget_queue_allocate (get_view (driver));
      gtk_widget_queue_allocate (gtk_widget_get_ancestor (area, GTK_TYPE_STACK));
      driver_wait_for_frame (area);
      gtk_widget_queue_allocate (get_view (driver));
      driver_wait_for_frame (area);
    }

  /* And the window comes to rest. */
  g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (driver_count), &n_frames);
  driver_wait_until (is_still (&n_frames));
  g_signal_handlers_disconnect_by_data (clock, &n_frames);
}

static void
test_window_closes_while_offers_are_pending (Driver *driver, gconstpointer data)
{
  gpointer buffer;

  open_at (driver, "<math></math>", "<math>");
  type_and_accept (driver, "2", "<mn>2</mn>");
  buffer = driver_get_buffer (driver);
  g_object_add_weak_pointer (buffer, &buffer);

  gtk_text_buffer_insert_at_cursor (buffer, "<", 1);
  gtk_text_buffer_insert_at_cursor (buffer, "m", 1);
  gtk_text_buffer_insert_at_cursor (buffer, "i", 1);
  g_signal_emit_by_name (get_view (driver), "backspace");
  gtk_window_destroy (GTK_WINDOW (driver->window));
  driver_wait_until (buffer == NULL);
  driver_wait (100); /* the list follows a deletion on a timer */
}

static void
test_an_attribute_leads_to_its_values (Driver *driver, gconstpointer data)
{
  open_at (driver, "<math><mo>+</mo></math>", "<mo");
  type_and_accept (driver, " for", "form");
  type_and_accept (driver, "", "prefix");
  type_and_accept (driver, " ls", "lspace");
  driver_assert_text (driver, "<math><mo form=\"prefix\" lspace=\"\">+</mo></math>");
}

static void
test_an_offer_takes_the_prefix_and_is_one_undo (Driver *driver, gconstpointer data)
{
  open_at (driver, "<m:math xmlns:m='" SURD_MATHML_NAMESPACE "'></m:math>", "'>");
  type_and_accept (driver, "a\\le", "\\le");
  driver_assert_text (driver, "<m:math xmlns:m='" SURD_MATHML_NAMESPACE "'>"
                              "<m:mi>a</m:mi><m:mo>≤</m:mo></m:math>");
  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_assert_text (driver, "<m:math xmlns:m='" SURD_MATHML_NAMESPACE "'>a\\le</m:math>");
}

static void
test_the_list_may_wait_to_be_asked (Driver *driver, gconstpointer data)
{
  g_settings_set_boolean (surd_settings_get (), "complete-while-typing", FALSE);
  open_at (driver, "<math></math>", "<math>");
  driver_type (driver, "<msqr");
  g_assert_false (is_selected (driver, "msqrt"));
  g_signal_emit_by_name (get_view (driver), "show-completion");
  driver_wait_until (is_selected (driver, "msqrt"));
}

static void
test_problems_wait_for_the_list_to_close (Driver *driver, gconstpointer data)
{
  SurdDiagnosis *diagnosis;

  open_at (driver, "<math></math>", "<math>");
  diagnosis = surd_page_get_diagnosis (driver_get_page (driver));
  driver_type (driver, "\\sq");
  driver_wait_until (is_selected (driver, "\\sqrt"));
  driver_type (driver, "r");
  driver_wait (600);
  g_assert_false (surd_diagnosis_is_fresh (diagnosis));

  gtk_source_completion_hide (gtk_source_view_get_completion (GTK_SOURCE_VIEW (get_view (driver))));
  driver_wait_until (surd_diagnosis_is_fresh (diagnosis));
  g_assert_cmpuint (surd_diagnosis_count_code (diagnosis, SURD_CODE_BARE_TEXT), ==, 1);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  driver_add_test ("/app/completion/a-script-takes-the-element-before",
                   test_a_script_takes_the_element_before);
  driver_add_test ("/app/completion/tab-accepts-and-moves-through-nested-slots",
                   test_tab_accepts_and_moves_through_nested_slots);
  driver_add_test ("/app/completion/an-attribute-leads-to-its-values",
                   test_an_attribute_leads_to_its_values);
  driver_add_test ("/app/completion/an-offer-takes-the-prefix-and-is-one-undo",
                   test_an_offer_takes_the_prefix_and_is_one_undo);
  driver_add_test ("/app/completion/the-list-may-wait-to-be-asked",
                   test_the_list_may_wait_to_be_asked);

  driver_add_test ("/app/completion/problems-wait-for-the-list-to-close",
                   test_problems_wait_for_the_list_to_close);
  driver_add_test ("/app/completion/list-closes-when-the-cursor-scrolls-away",
                   test_list_closes_when_the_cursor_scrolls_away);
  driver_add_test ("/app/completion/view-is-allocated-under-the-list",
                   test_view_is_allocated_under_the_list);
  driver_add_test ("/app/completion/window-closes-while-offers-are-pending",
                   test_window_closes_while_offers_are_pending);
  return g_test_run ();
}
