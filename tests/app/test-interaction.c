/* Links, toggles and messages. No link is opened. */

#include "driver.h"

#include "app/model/surd-interaction.h"

#define TOGGLE(selection)                                                                          \
  "<math><maction actiontype='toggle' title=' selection=\"é\"'" selection                          \
  "><mi>a</mi><mi>b</mi></maction></math>"

static void
assert_text (Driver *driver, const char *expected)
{
  g_autofree char *text = NULL;

  g_object_get (driver_get_buffer (driver), "text", &text, NULL);
  g_assert_cmpstr (text, ==, expected);
}

static void
test_toggle_steps_by_undoable_edits (Driver *driver, gconstpointer data)
{
  SurdPreview *preview;

  driver_open (driver, TOGGLE (""));
  preview = driver_get_preview (driver);
  driver_wait_for_frame (preview);
  driver_click (preview, "released", gtk_widget_get_width (GTK_WIDGET (preview)) / 2.0,
                gtk_widget_get_height (GTK_WIDGET (preview)) / 2.0);
  assert_text (driver, TOGGLE (" selection=\"2\""));

  driver_activate (driver, "win.step-toggle");
  assert_text (driver, TOGGLE (" selection=\"1\""));
  gtk_text_buffer_undo (driver_get_buffer (driver));
  assert_text (driver, TOGGLE (" selection=\"2\""));
}

static void
test_status_bar_shows_plain_text (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi href='a&lt;b>'>x</mi><mi>y</mi><maction actiontype='statusline'>"
                       "<mi>z</mi><mtext> the\n last </mtext></maction></math>");
  driver_move_after (driver, ">x");
  g_assert_cmpstr (driver_read (driver, "message_label"), ==, "a<b>");
  driver_move_after (driver, ">z");
  g_assert_cmpstr (driver_read (driver, "message_label"), ==, "the last");
  driver_move_after (driver, ">y");
  g_assert_false (gtk_widget_get_visible (driver_find (driver->window, "message_label")));
}

static void
test_only_web_and_mail_links_may_open (void)
{
  g_assert_true (surd_interaction_may_open ("HTTPS://example.org/"));
  g_assert_true (surd_interaction_may_open ("mailto:a@example.org"));
  g_assert_false (surd_interaction_may_open ("file:///a"));
  g_assert_false (surd_interaction_may_open ("javascript:a"));
  g_assert_false (surd_interaction_may_open ("page.html"));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  driver_add_test ("/app/interaction/toggle-steps-by-undoable-edits",
                   test_toggle_steps_by_undoable_edits);
  driver_add_test ("/app/interaction/status-bar-shows-plain-text",
                   test_status_bar_shows_plain_text);
  g_test_add_func ("/app/interaction/only-web-and-mail-links-may-open",
                   test_only_web_and_mail_links_may_open);

  return g_test_run ();
}
