/* Formatting, the structural commands and the inspector's page of attributes. */

#include "driver.h"

#include "app/editor/surd-tab-stops.h"
#include "app/inspector/surd-attribute-page.h"
#include "app/inspector/surd-attribute-row.h"
#include "app/model/surd-settings.h"

#define SQUARE "<msup><mi>x</mi><mn>2</mn></msup>"
#define TABLE(rows) "<math><mtable>" rows "</mtable></math>"
#define OPERATOR(attributes) "<math><mo" attributes ">+</mo><mi>x</mi></math>"

static void
assert_selected (Driver *driver, const char *expected)
{
  g_autofree char *selected = driver_dup_selected_text (driver);

  g_assert_cmpstr (selected, ==, expected);
}

static void
assert_one_step_from (Driver *driver, const char *text)
{
  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_assert_text (driver, text);
}

static void
test_format (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi>é</mi>" SQUARE "</math>");
  driver_move_after (driver, ">x");
  driver_activate (driver, "win.format");
  driver_activate (driver, "win.format");
  driver_type (driver, "y");
  driver_assert_text (driver,
                      "<math>\n  <mi>é</mi>\n  <msup><mi>xy</mi><mn>2</mn></msup>\n</math>");

  gtk_text_buffer_undo (driver_get_buffer (driver));
  assert_one_step_from (driver, "<math><mi>é</mi>" SQUARE "</math>");
}

static void
test_insertion_is_apart_from_typing (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi></mi></math>");
  driver_move_after (driver, "<mi>");
  driver_type (driver, "a");
  surd_buffer_replace (SURD_BUFFER (driver_get_buffer (driver)), (SurdRange){ 11, 11 }, "b", 1);
  driver_type (driver, "c");

  assert_one_step_from (driver, "<math><mi>ab</mi></math>");
  assert_one_step_from (driver, "<math><mi>a</mi></math>");
}

static void
test_wrap (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math>" SQUARE "</math>");
  driver_move_after (driver, ">x");
  driver_activate (driver, "win.select-parent");
  gtk_widget_activate_action (GTK_WIDGET (driver->window), "win.wrap", "s", "msqrt");
  assert_selected (driver, "<msqrt>" SQUARE "</msqrt>");

  driver_activate (driver, "win.unwrap");
  assert_selected (driver, SQUARE);
  assert_one_step_from (driver, "<math><msqrt>" SQUARE "</msqrt></math>");
  assert_one_step_from (driver, "<math>" SQUARE "</math>");
}

static void
test_column (Driver *driver, gconstpointer data)
{
  driver_open (driver, TABLE ("<mtr><mtd/></mtr><mtr><mtd>" SQUARE "</mtd></mtr>"));
  driver_move_after (driver, ">x");
  driver_activate (driver, "win.add-column-after");
  driver_assert_text (
      driver, TABLE ("<mtr><mtd/><mtd></mtd></mtr><mtr><mtd>" SQUARE "</mtd><mtd></mtd></mtr>"));
  assert_one_step_from (driver, TABLE ("<mtr><mtd/></mtr><mtr><mtd>" SQUARE "</mtd></mtr>"));
}

static gpointer
find_page (Driver *driver)
{
  return driver_find_type (driver->window, SURD_TYPE_ATTRIBUTE_PAGE);
}

static gpointer
find_row (Driver *driver, const char *name)
{
  GtkListBox *rows = driver_find (find_page (driver), "rows");
  gpointer row;

  for (int i = 0; (row = gtk_list_box_get_row_at_index (rows, i)) != NULL; i++)
    if (g_str_equal (surd_attribute_row_get_name (row), name))
      break;
  return row;
}

static gpointer
find_control (Driver *driver, const char *name, GType type)
{
  driver_wait_until (find_row (driver, name) != NULL);
  return driver_find_type (find_row (driver, name), type);
}

static void
enter (Driver *driver, const char *name, const char *value)
{
  GtkEditable *entry = find_control (driver, name, GTK_TYPE_ENTRY);

  gtk_editable_set_text (entry, value);
  g_signal_emit_by_name (entry, "activate");
}

static void
open_attributes (Driver *driver, const char *text, const char *before_cursor)
{
  driver_open (driver, text);
  driver_move_after (driver, before_cursor);
  g_assert_null (driver_find_type (find_page (driver), SURD_TYPE_ATTRIBUTE_ROW));
  g_settings_set_string (surd_settings_get (), "inspector-page", "attributes");
}

static void
test_keywords (Driver *driver, gconstpointer data)
{
  GtkDropDown *form;

  open_attributes (driver, OPERATOR (" form='odd' colour='red'"), "+");
  form = find_control (driver, "form", GTK_TYPE_DROP_DOWN);
  g_assert_cmpstr (gtk_string_object_get_string (gtk_drop_down_get_selected_item (form)), ==,
                   "odd");
  g_assert_true (gtk_widget_get_visible (driver_find (find_row (driver, "colour"), "note")));

  gtk_drop_down_set_selected (form, 1);
  driver_assert_text (driver, OPERATOR (" form='prefix' colour='red'"));
  gtk_drop_down_set_selected (form, 0);
  driver_assert_text (driver, OPERATOR (" colour='red'"));

  assert_one_step_from (driver, OPERATOR (" form='prefix' colour='red'"));
  driver_wait_until (gtk_drop_down_get_selected (form) == 1);
  g_assert_true (find_control (driver, "form", GTK_TYPE_DROP_DOWN) == form);
}

static void
test_entries (Driver *driver, gconstpointer data)
{
  open_attributes (driver, OPERATOR (" title='a'"), "+");
  enter (driver, "lspace", "1 mile");
  driver_assert_text (driver, OPERATOR (" title='a'"));

  enter (driver, "lspace", "1em");
  enter (driver, "title", "<it's>");
  driver_assert_text (driver, OPERATOR (" title=\"&lt;it's&gt;\" lspace=\"1em\""));

  g_signal_emit_by_name (driver_find (find_row (driver, "title"), "remove_button"), "clicked");
  driver_assert_text (driver, OPERATOR (" lspace=\"1em\""));
}

static void
test_typed_value_stays_with_its_element (Driver *driver, gconstpointer data)
{
  open_attributes (driver, OPERATOR (""), "+");
  gtk_editable_set_text (find_control (driver, "rspace", GTK_TYPE_ENTRY), "2px");
  driver_move_after (driver, ">x");
  driver_wait_until (find_row (driver, "mathvariant") != NULL);
  driver_assert_text (driver, OPERATOR (" rspace=\"2px\""));
}

static void
test_spin_and_color (Driver *driver, gconstpointer data)
{
  GtkSpinButton *span;
  GtkColorChooser *color;

  open_attributes (driver, TABLE ("<mtr><mtd/></mtr>"), "<mtd");
  span = find_control (driver, "rowspan", GTK_TYPE_SPIN_BUTTON);
  gtk_spin_button_update (span);
  g_assert_false (gtk_text_buffer_get_modified (driver_get_buffer (driver)));
  gtk_spin_button_spin (span, GTK_SPIN_STEP_FORWARD, 1);

  color = find_control (driver, "mathcolor", GTK_TYPE_COLOR_BUTTON);
  gtk_color_chooser_set_rgba (color, &(GdkRGBA){ 1, 0.2F, 0, 1 });
  g_signal_emit_by_name (color, "color-set");
  driver_assert_text (driver, TABLE ("<mtr><mtd rowspan=\"2\" mathcolor=\"#ff3300\"/></mtr>"));
}

static void
test_add (Driver *driver, gconstpointer data)
{
  GtkEditable *search;

  open_attributes (driver, OPERATOR (""), "+");
  driver_wait_until (find_row (driver, "form") != NULL);
  gtk_menu_button_popup (driver_find (find_page (driver), "add_button"));
  search = driver_find (find_page (driver), "search_entry");
  gtk_editable_set_text (search, "leading");
  g_signal_emit_by_name (search, "activate");
  enter (driver, "lineleading", "2ex");
  driver_assert_text (driver, OPERATOR (" lineleading=\"2ex\""));
}

static void
test_tab_visits_new_cells (Driver *driver, gconstpointer data)
{
  GtkTextView *view;

  driver_open (driver, TABLE ("<mtr><mtd>" SQUARE "</mtd><mtd></mtd></mtr>"));
  view = surd_source_pane_get_view (surd_page_get_source_pane (driver_get_page (driver)));
  driver_move_after (driver, ">x");
  driver_activate (driver, "win.add-row-above");
  driver_type (driver, "1");
  g_assert_true (surd_tab_stops_move (view, TRUE));
  driver_type (driver, "2");

  g_assert_false (surd_tab_stops_move (view, TRUE));
  driver_assert_text (driver, TABLE ("<mtr><mtd>1</mtd><mtd>2</mtd></mtr><mtr><mtd>" SQUARE
                                     "</mtd><mtd></mtd></mtr>"));
}

static void
test_undo_follows_the_tab (Driver *driver, gconstpointer data)
{
  GActionGroup *actions = G_ACTION_GROUP (driver->window);

  driver_open (driver, "<math>" SQUARE "</math>");
  driver_activate (driver, "win.format");
  driver_activate (driver, "win.new-tab");
  g_assert_false (g_action_group_get_action_enabled (actions, "undo"));

  driver_activate (driver, "win.close-tab");
  driver_activate (driver, "win.undo");
  driver_assert_text (driver, "<math>" SQUARE "</math>");
  g_assert_true (g_action_group_get_action_enabled (actions, "redo"));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  driver_add_test ("/app/structure/a-command-is-undone-apart-from-typing",
                   test_insertion_is_apart_from_typing);
  driver_add_test ("/app/structure/format-keeps-cursor", test_format);
  driver_add_test ("/app/structure/wrap-and-unwrap-are-one-step-each", test_wrap);
  driver_add_test ("/app/structure/column-is-one-step", test_column);
  driver_add_test ("/app/attributes/keywords-keep-their-control", test_keywords);
  driver_add_test ("/app/attributes/entries-validate-and-escape", test_entries);
  driver_add_test ("/app/attributes/typed-value-stays-with-its-element",
                   test_typed_value_stays_with_its_element);
  driver_add_test ("/app/attributes/spin-and-colour-buttons", test_spin_and_color);
  driver_add_test ("/app/attributes/adds-by-search", test_add);
  driver_add_test ("/app/structure/tab-visits-the-new-cells", test_tab_visits_new_cells);
  driver_add_test ("/app/structure/undo-follows-the-tab", test_undo_follows_the_tab);

  return g_test_run ();
}
