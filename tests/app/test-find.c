#include "driver.h"

#define FORMULA "<math>\n<mi>x</mi><mi>X</mi>\n<mi>xy</mi><mo>.</mo>\n</math>"

static void
enter (Driver *driver, const char *id, const char *text)
{
  gtk_editable_set_text (driver_find (driver->window, id), text);
}

static void
command (Driver *driver, const char *action)
{
  g_assert_true (
      gtk_widget_activate_action (driver_find (driver->window, "find_bar"), action, NULL));
}

static const char *
read_label (Driver *driver, const char *id)
{
  return gtk_label_get_label (driver_find (driver_find (driver->window, "find_bar"), id));
}

static void
wait_for_count (Driver *driver, const char *expected)
{
  driver_wait_until (g_str_equal (read_label (driver, "matches_label"), expected));
}

static void
find (Driver *driver, const char *document, const char *text)
{
  driver_open (driver, document);
  driver_activate (driver, "win.replace");
  enter (driver, "find_entry", text);
}

static void
assert_source_has_focus (Driver *driver)
{
  g_assert_true (GTK_SOURCE_IS_VIEW (gtk_window_get_focus (GTK_WINDOW (driver->window))));
}

static void
test_matches_are_counted_and_visited (Driver *driver, gconstpointer data)
{
  g_autofree char *selected = NULL;

  find (driver, FORMULA, "x");
  wait_for_count (driver, "1 of 3");
  driver_activate (driver, "win.find-previous");
  wait_for_count (driver, "3 of 3");
  driver_activate (driver, "win.find-next");
  wait_for_count (driver, "1 of 3");
  driver_activate (driver, "win.find-next");
  wait_for_count (driver, "2 of 3");

  command (driver, "find.close");
  assert_source_has_focus (driver);
  selected = driver_dup_selected_text (driver);
  g_assert_cmpstr (selected, ==, "X");
}

static void
test_options_narrow_the_search (Driver *driver, gconstpointer data)
{
  find (driver, FORMULA, "x");
  command (driver, "option.case");
  wait_for_count (driver, "1 of 2");
  command (driver, "option.words");
  wait_for_count (driver, "1 of 1");

  command (driver, "option.words");
  enter (driver, "find_entry", "x.<");
  wait_for_count (driver, "0 matches");
  command (driver, "option.expression");
  wait_for_count (driver, "1 of 1");
}

static void
test_selection_is_looked_for (Driver *driver, gconstpointer data)
{
  driver_open (driver, FORMULA);
  surd_buffer_select_range (SURD_BUFFER (driver_get_buffer (driver)), (SurdRange){ 17, 21 });
  driver_activate (driver, "win.find");
  g_assert_cmpstr (gtk_editable_get_text (driver_find (driver->window, "find_entry")), ==, "<mi>");
  wait_for_count (driver, "2 of 3");
}

static void
test_faulty_expression_is_explained (Driver *driver, gconstpointer data)
{
  find (driver, FORMULA, "(x");
  command (driver, "option.expression");
  g_assert_true (g_str_has_prefix (read_label (driver, "notice_label"),
                                   "The regular expression is not valid: missing"));

  enter (driver, "find_entry", "(x)");
  g_assert_cmpstr (read_label (driver, "notice_label"), ==, "");
  enter (driver, "replace_entry", "\\");
  command (driver, "find.replace-all");
  g_assert_true (
      g_str_has_prefix (read_label (driver, "notice_label"), "The replacement is not valid"));
  driver_assert_text (driver, FORMULA);
}

static void
test_replace_takes_one_match_literally (Driver *driver, gconstpointer data)
{
  find (driver, "<math><mi>a</mi><mi>b</mi></math>", "mi");
  enter (driver, "replace_entry", "m\\0");
  wait_for_count (driver, "1 of 4");
  command (driver, "find.replace");
  wait_for_count (driver, "1 of 3");
  driver_assert_text (driver, "<math><m\\0>a</mi><mi>b</mi></math>");
}

static void
test_replacement_has_groups_and_line_ends (Driver *driver, gconstpointer data)
{
  find (driver, "<math>\r\n<mi>é</mi><mi>b</mi></math>", "<mi>(\\w)</mi>");
  command (driver, "option.expression");
  wait_for_count (driver, "1 of 2");
  enter (driver, "replace_entry", "<ci>\\1</ci>\\n");
  command (driver, "find.replace-all");
  driver_assert_text (driver, "<math>\r\n<ci>é</ci>\r\n<ci>b</ci>\r\n</math>");
}

static void
test_replace_all_is_one_undo_step (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) before = g_string_new ("<math>\n");
  g_autoptr (GString) after = NULL;

  for (guint i = 0; i < 150; i++)
    g_string_append (before, "<mi>1</mi>\n");
  after = g_string_new (g_string_append (before, "</math>")->str);
  g_string_replace (after, "mi", "mn", 0);

  find (driver, before->str, "mi");
  enter (driver, "replace_entry", "mn");
  command (driver, "find.replace-all");
  driver_assert_text (driver, after->str);
  g_assert_cmpstr (read_label (driver, "notice_label"), ==, "Replaced 300 matches");

  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_assert_text (driver, before->str);
}

static void
test_go_to_line_and_column (Driver *driver, gconstpointer data)
{
  static const char *const cases[][2] = {
    { "3", "Line 3, column 1" },
    { " 2: 5", "Line 2, column 5" },
    { "1:99", "Line 1, column 7" },
    { "99999999999999999999999", "Line 4, column 1" },
  };

  driver_open (driver, FORMULA);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      driver_activate (driver, "win.go-to-line");
      enter (driver, "line_entry", "2x");
      g_assert_false (gtk_widget_get_sensitive (driver_find (driver->window, "go_button")));

      enter (driver, "line_entry", cases[i][0]);
      g_signal_emit_by_name (driver_find (driver->window, "line_entry"), "activate");
      g_assert_cmpstr (driver_read (driver, "place_label"), ==, cases[i][1]);
      assert_source_has_focus (driver);
    }
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/find/matches-are-counted-and-visited",
                   test_matches_are_counted_and_visited);
  driver_add_test ("/app/find/options-narrow-the-search", test_options_narrow_the_search);
  driver_add_test ("/app/find/selection-is-looked-for", test_selection_is_looked_for);
  driver_add_test ("/app/find/faulty-expression-is-explained", test_faulty_expression_is_explained);
  driver_add_test ("/app/find/replace-takes-one-match-literally",
                   test_replace_takes_one_match_literally);
  driver_add_test ("/app/find/replacement-has-groups-and-line-ends",
                   test_replacement_has_groups_and_line_ends);
  driver_add_test ("/app/find/replace-all-is-one-undo-step", test_replace_all_is_one_undo_step);
  driver_add_test ("/app/find/go-to-line-and-column", test_go_to_line_and_column);

  return g_test_run ();
}
