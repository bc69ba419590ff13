/* Problems in the window: finding, showing, fixing, and converting to Core. */

#include "app/model/surd-settings.h"
#include "app/problems/surd-fix-dialog.h"
#include "app/problems/surd-problem-row.h"
#include "driver.h"

#define MATH(content) "<math xmlns=\"" SURD_MATHML_NAMESPACE "\">\n" content "\n</math>"
#define WRONG(digit) "<mi>" digit "</mi><mo>+</mo>\n"
#define RIGHT(digit) "<mn>" digit "</mn><mo>+</mo>\n"
#define TWO_HINTS MATH (WRONG ("1") WRONG ("2") "<mi>α</mi>")

static SurdDiagnosis *
get_diagnosis (Driver *driver)
{
  return surd_page_get_diagnosis (driver_get_page (driver));
}

static const char *
wait_for_count (Driver *driver)
{
  driver_wait_until (surd_diagnosis_is_fresh (get_diagnosis (driver)));
  return gtk_label_get_label (driver_find (driver_get_page (driver), "problems_label"));
}

static gboolean
is_underlined (Driver *driver, guint index)
{
  const SurdProblem *problem = surd_diagnosis_get (get_diagnosis (driver), index);
  GtkTextBuffer *buffer = driver_get_buffer (driver);
  GtkTextIter place;

  surd_buffer_get_iter_at_byte (SURD_BUFFER (buffer), &place, problem->range.start);
  return gtk_text_iter_has_tag (
      &place,
      gtk_text_tag_table_lookup (gtk_text_buffer_get_tag_table (buffer),
                                 surd_severity_get_name (surd_problem_get_severity (problem))));
}

static void
assert_on_line (Driver *driver, int line)
{
  GtkTextIter start;

  gtk_text_buffer_get_selection_bounds (driver_get_buffer (driver), &start, NULL);
  g_assert_cmpint (gtk_text_iter_get_line (&start) + 1, ==, line);
}

static GtkWidget *
find_fix_dialog (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *link = windows; link != NULL; link = link->next)
    if (SURD_IS_FIX_DIALOG (link->data))
      return link->data;
  return NULL;
}

static void
offer_fixes (Driver *driver, gboolean of_all)
{
  driver_activate (driver, "win.next-problem");
  driver_activate (driver, "win.fix-problem");
  if (of_all)
    gtk_check_button_set_active (
        GTK_CHECK_BUTTON (gtk_widget_get_last_child (driver_find (find_fix_dialog (), "choices"))),
        TRUE);
}

static void
accept_fix (void)
{
  GtkWidget *button = driver_find (find_fix_dialog (), "apply_button");

  driver_wait_until (gtk_widget_get_sensitive (button));
  g_signal_emit_by_name (button, "clicked");
  g_assert_null (find_fix_dialog ());
}

static void
assert_undone_in_one_step (Driver *driver, const char *original)
{
  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_assert_text (driver, original);
  g_assert_false (gtk_text_buffer_get_can_undo (driver_get_buffer (driver)));
}

static char *
repeat (const char *line, guint count)
{
  g_autoptr (GString) lines = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    g_string_append (lines, line);
  return g_strdup_printf (MATH ("%s<mi>x</mi>"), lines->str);
}

static void
test_checking_waits_for_a_pause (Driver *driver, gconstpointer data)
{
  driver_open (driver, TWO_HINTS);
  g_assert_cmpstr (wait_for_count (driver), ==, "2 problems");

  g_settings_set_boolean (surd_settings_get (), "complete-while-typing", FALSE);
  driver_move_after (driver, "<mo>");
  gtk_text_buffer_insert_at_cursor (driver_get_buffer (driver), "<", -1);
  g_assert_false (surd_diagnosis_is_fresh (get_diagnosis (driver)));
  g_assert_null (surd_diagnosis_get (get_diagnosis (driver), 1)->owner);
  g_assert_true (is_underlined (driver, 1));

  wait_for_count (driver);
  g_assert_cmpuint (surd_diagnosis_count_code (get_diagnosis (driver), SURD_CODE_NOT_WELL_FORMED),
                    >, 0);
}

static void
test_background_tab_is_not_checked (Driver *driver, gconstpointer data)
{
  SurdDiagnosis *diagnosis = get_diagnosis (driver);
  GtkTextBuffer *buffer = driver_get_buffer (driver);

  driver_activate (driver, "win.new-tab");
  gtk_text_buffer_insert_at_cursor (buffer, "<", -1);
  driver_wait (800);
  g_assert_false (surd_diagnosis_is_fresh (diagnosis));
}

static void
test_steps_share_the_selection (Driver *driver, gconstpointer data)
{
  GtkSingleSelection *rows;

  driver_open (driver, TWO_HINTS);
  rows =
      GTK_SINGLE_SELECTION (gtk_list_view_get_model (driver_find (driver->window, "problem_list")));

  driver_activate (driver, "win.previous-problem");
  assert_on_line (driver, 3);
  g_assert_cmpuint (gtk_single_selection_get_selected (rows), ==, 1);
  driver_activate (driver, "win.next-problem");
  assert_on_line (driver, 2);
  g_assert_cmpstr (driver_read_path (driver), ==, "math › mi");

  gtk_single_selection_set_selected (rows, 1);
  assert_on_line (driver, 3);
  driver_move_after (driver, "α");
  g_assert_cmpuint (gtk_single_selection_get_selected (rows), ==, GTK_INVALID_LIST_POSITION);
}

static void
test_fix_is_one_undoable_edit (Driver *driver, gconstpointer data)
{
  driver_open (driver, TWO_HINTS);
  offer_fixes (driver, FALSE);
  driver_assert_text (driver, TWO_HINTS);

  accept_fix ();
  driver_assert_text (driver, MATH (RIGHT ("1") WRONG ("2") "<mi>α</mi>"));
  assert_on_line (driver, 2);
  g_assert_cmpstr (wait_for_count (driver), ==, "1 problem");
  assert_undone_in_one_step (driver, TWO_HINTS);
}

static void
test_fixing_all_is_one_undoable_edit (Driver *driver, gconstpointer data)
{
  for (guint count = 3; count <= 300; count *= 100)
    {
      g_autofree char *wrong = repeat (WRONG ("1"), count);
      g_autofree char *right = repeat (RIGHT ("1"), count);
      g_autofree char *name = g_strdup_printf ("%u.mml", count);
      g_autoptr (GFile) file = driver_make_file (name, wrong, -1);

      driver_open_file (driver, file);
      driver_move_after (driver, "</mo>");
      offer_fixes (driver, TRUE);
      accept_fix ();
      driver_assert_text (driver, right);
      assert_on_line (driver, 3);
      g_assert_cmpstr (wait_for_count (driver), ==, "No problems");
      assert_undone_in_one_step (driver, wrong);
    }
}

static void
test_edit_withdraws_the_offer (Driver *driver, gconstpointer data)
{
  driver_open (driver, TWO_HINTS);
  offer_fixes (driver, TRUE);
  gtk_text_buffer_set_text (driver_get_buffer (driver), "<math/>", -1);
  g_assert_null (find_fix_dialog ());
  driver_wait (200);
  driver_assert_text (driver, "<math/>");
}

static void
test_only_what_is_in_sight_is_underlined (Driver *driver, gconstpointer data)
{
  const guint count = 2000;
  g_autofree char *text = repeat (WRONG ("1"), count);

  driver_open (driver, text);
  wait_for_count (driver);
  driver_wait_until (is_underlined (driver, 0) && !is_underlined (driver, count - 1));

  driver_activate (driver, "win.previous-problem");
  driver_wait_until (is_underlined (driver, count - 1) && !is_underlined (driver, 0));
}

static void
test_hints_can_be_turned_off_and_on (Driver *driver, gconstpointer data)
{
  GtkWidget *row;

  driver_open (driver, TWO_HINTS);
  wait_for_count (driver);
  row = driver_find_type (driver->window, SURD_TYPE_PROBLEM_ROW);
  g_assert_cmpstr (gtk_inscription_get_text (driver_find (row, "place")), ==,
                   "Line 2 · wrong-token");

  g_signal_emit_by_name (driver_find (row, "disable_button"), "clicked");
  g_assert_cmpuint (surd_settings_get_disabled_hints (), ==, SURD_CODES (SURD_CODE_WRONG_TOKEN));
  g_assert_cmpstr (wait_for_count (driver), ==, "No problems");

  gtk_widget_activate_action (driver_find (driver->window, "hints_button"), "hints.wrong-token",
                              NULL);
  g_assert_cmpstr (wait_for_count (driver), ==, "2 problems");
}

static void
test_marks_show_in_the_preview (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) marked = NULL;
  g_autoptr (GBytes) plain = NULL;

  driver_open (driver, TWO_HINTS);
  wait_for_count (driver);
  marked = driver_capture_preview (driver);
  surd_settings_set_hint_enabled (SURD_CODE_WRONG_TOKEN, FALSE);
  wait_for_count (driver);
  plain = driver_capture_preview (driver);
  g_assert_false (g_bytes_equal (marked, plain));
}

static void
test_conversion_keeps_to_the_selection (Driver *driver, gconstpointer data)
{
  const char *text = MATH ("<mi> a </mi>\n<mi> b </mi>");
  SurdBuffer *buffer;

  driver_open (driver, text);
  buffer = SURD_BUFFER (driver_get_buffer (driver));
  surd_buffer_select_range (buffer, surd_buffer_get_line_range (buffer, 2));
  driver_activate (driver, "win.convert-to-core");
  driver_wait_until (surd_model_is_modified (driver_get_model (driver)));
  driver_assert_text (driver, MATH ("<mi> a </mi>\n<mi>b</mi>"));
  assert_undone_in_one_step (driver, text);

  driver_move_after (driver, "<mi>");
  driver_activate (driver, "win.convert-to-core");
  driver_wait_until (surd_model_is_modified (driver_get_model (driver)));
  driver_assert_text (driver, MATH ("<mi>a</mi>\n<mi>b</mi>"));
  assert_undone_in_one_step (driver, text);
}

static void
test_content_is_converted (Driver *driver, gconstpointer data)
{
  const char *text = MATH ("<pi/>\n<true/>");
  g_autofree char *converted = NULL;
  SurdBuffer *buffer;

  driver_open (driver, text);
  buffer = SURD_BUFFER (driver_get_buffer (driver));
  surd_buffer_select_range (buffer, surd_buffer_get_line_range (buffer, 2));
  driver_activate (driver, "win.convert-to-strict");
  driver_wait_until (surd_model_is_modified (driver_get_model (driver)));
  driver_assert_text (driver, MATH ("<pi/>\n<csymbol cd=\"logic1\">true</csymbol>"));
  assert_undone_in_one_step (driver, text);

  driver_move_after (driver, "<pi/>");
  driver_activate (driver, "win.convert-to-presentation");
  driver_wait_until (surd_model_is_modified (driver_get_model (driver)));
  converted = surd_buffer_dup_text (buffer);
  g_assert_true (g_pattern_match_simple ("*>π</mi>*<pi/>*>true</mi>*<true/>*", converted));
  assert_undone_in_one_step (driver, text);
}

static void
test_list_takes_room_from_the_first_problem (Driver *driver, gconstpointer data)
{
  GtkWidget *panel;

  driver_open (driver, MATH (RIGHT ("1") "<mi>x</mi>"));
  panel = driver_find (driver_get_page (driver), "problem_panel");
  g_assert_cmpstr (wait_for_count (driver), ==, "No problems");
  driver_wait_for_frame (panel);
  g_assert_cmpint (gtk_widget_get_height (panel), <, 50);

  driver_move_after (driver, "</mo>");
  gtk_text_buffer_insert_at_cursor (driver_get_buffer (driver), "<mfrac/>\n", -1);
  driver_wait_until (gtk_widget_get_height (panel) > 150);

  gtk_text_buffer_undo (driver_get_buffer (driver));
  g_assert_cmpstr (wait_for_count (driver), ==, "No problems");
  driver_wait_for_frame (panel);
  g_assert_cmpint (gtk_widget_get_height (panel), >, 150);
}

static void
test_count_goes_to_its_severity (Driver *driver, gconstpointer data)
{
  driver_open (driver, MATH ("<mi>a</mi><mo>-</mo><mi>b</mi>\n<mfrac><mi>c</mi></mfrac>"));
  wait_for_count (driver);
  g_signal_emit_by_name (
      gtk_widget_get_first_child (driver_find (driver_get_page (driver), "counts")), "clicked");

  g_assert_cmpint (surd_diagnosis_find_problem (get_diagnosis (driver))->code, ==,
                   SURD_CODE_CHILD_COUNT);
}

static void
test_fix_finds_the_next_problem (Driver *driver, gconstpointer data)
{
  driver_open (driver, MATH ("\n<mi>a</mi><mo>-</mo><mi>b</mi>"));
  driver_activate (driver, "win.fix-problem");
  accept_fix ();
  driver_assert_text (driver, MATH ("\n<mi>a</mi><mo>−</mo><mi>b</mi>"));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/problems/checking-waits-for-a-pause", test_checking_waits_for_a_pause);
  driver_add_test ("/app/problems/background-tab-is-not-checked",
                   test_background_tab_is_not_checked);
  driver_add_test ("/app/problems/steps-share-the-selection", test_steps_share_the_selection);
  driver_add_test ("/app/problems/fix-is-one-undoable-edit", test_fix_is_one_undoable_edit);
  driver_add_test ("/app/problems/fixing-all-is-one-undoable-edit",
                   test_fixing_all_is_one_undoable_edit);
  driver_add_test ("/app/problems/edit-withdraws-the-offer", test_edit_withdraws_the_offer);
  driver_add_test ("/app/problems/only-what-is-in-sight-is-underlined",
                   test_only_what_is_in_sight_is_underlined);
  driver_add_test ("/app/problems/hints-can-be-turned-off-and-on",
                   test_hints_can_be_turned_off_and_on);
  driver_add_test ("/app/problems/marks-show-in-the-preview", test_marks_show_in_the_preview);
  driver_add_test ("/app/problems/conversion-keeps-to-the-selection",
                   test_conversion_keeps_to_the_selection);
  driver_add_test ("/app/problems/content-is-converted-in-one-step", test_content_is_converted);

  driver_add_test ("/app/problems/list-takes-room-from-the-first-problem",
                   test_list_takes_room_from_the_first_problem);
  driver_add_test ("/app/problems/count-goes-to-its-severity", test_count_goes_to_its_severity);
  driver_add_test ("/app/problems/fix-finds-the-next-problem", test_fix_finds_the_next_problem);

  return g_test_run ();
}
