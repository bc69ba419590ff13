#include "driver.h"

#include "app/model/surd-settings.h"

#define FAULTY "<math><mfenced><mi mathcolor='red'>x</mi></mfenced><mo>-</mo><mfrac/></math>"

static const char *const inspector_pages[] = { "box", "why", "font", "attributes" };

static gboolean
has_label (gpointer widget, GtkAccessibleProperty property, const char *expected)
{
  g_autofree char *other = gtk_test_accessible_check_property (widget, property, expected);

  return other == NULL;
}

/* What holds controls can take the focus too, but only to pass it on. */
static gboolean
is_control (GtkWidget *widget)
{
  GtkWidget *row = gtk_widget_get_ancestor (widget, ADW_TYPE_COMBO_ROW);

  if (GTK_IS_EDITABLE (widget))
    return !GTK_IS_EDITABLE (gtk_widget_get_parent (widget));
  return gtk_widget_get_focusable (widget) && gtk_widget_get_can_focus (widget) &&
         (row == NULL || row == widget) && !GTK_IS_SCROLLED_WINDOW (widget) &&
         !GTK_IS_LIST_VIEW (widget) && !GTK_IS_LIST_BOX (widget) &&
         !GTK_IS_STACK (gtk_widget_get_parent (widget)) && !ADW_IS_EXPANDER_ROW (widget) &&
         !GTK_IS_NATIVE (widget);
}

static gboolean
is_named (GtkWidget *widget)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  /* A button's relation to its own icon gives no name. */
  if (gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY) &&
      !(GTK_IS_BUTTON (widget) && gtk_button_get_icon_name (GTK_BUTTON (widget)) != NULL))
    return TRUE;
  return gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL) &&
         !has_label (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, "");
}

/* GTK 4.8 says both, and a row names the control that it activates. */
static gboolean
is_named_twice (GtkWidget *widget)
{
  GtkWidget *row = gtk_widget_get_ancestor (widget, ADW_TYPE_ACTION_ROW);
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  return row != NULL && adw_action_row_get_activatable_widget (ADW_ACTION_ROW (row)) == widget &&
         gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY) &&
         gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL);
}

/* Returns how many controls are in sight. */
static guint
check_names (GtkWidget *widget)
{
  guint count = 0;

  if (!gtk_widget_get_mapped (widget))
    return 0;

  if (is_control (widget))
    count++;
  if (is_named_twice (widget))
    g_test_fail_printf ("%s is named twice",
                        gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)));
  if (is_control (widget) && !is_named (widget))
    {
      GtkWidget *parent = gtk_widget_get_parent (widget);

      g_test_message ("A %s in a %s in a %s has no name", G_OBJECT_TYPE_NAME (widget),
                      G_OBJECT_TYPE_NAME (parent),
                      G_OBJECT_TYPE_NAME (gtk_widget_get_root (widget)));
      g_test_fail ();
    }

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    count += check_names (child);
  return count;
}

static void
assert_fits_a_small_screen (gpointer window)
{
  int width;
  int height;

  gtk_widget_measure (window, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  g_assert_cmpint (width, <=, 800);
  gtk_widget_measure (window, GTK_ORIENTATION_VERTICAL, 800, &height, NULL, NULL, NULL);
  g_assert_cmpint (height, <=, 600);
}

static void
open_faulty (Driver *driver)
{
  driver_open (driver, FAULTY);
  driver_move_after (driver, "<mfen");
  driver_wait_until (surd_diagnosis_get (surd_page_get_diagnosis (driver_get_page (driver)), 0) !=
                     NULL);
}

static void
open_everything (Driver *driver)
{
  driver_activate (driver, "win.new-tab");
  open_faulty (driver);
  driver_activate (driver, "app.compare");
  driver_activate (driver, "win.replace");
  driver_wait_until (driver_find_type (driver_find_type (driver_get_page (driver),
                                                         g_type_from_name ("SurdDifferenceList")),
                                       GTK_TYPE_LIST_BOX_ROW) != NULL);
}

static void
test_window_is_named_and_fits (Driver *driver, gconstpointer data)
{
  open_everything (driver);
  for (guint i = 0; i < G_N_ELEMENTS (inspector_pages); i++)
    {
      g_settings_set_string (surd_settings_get (), "inspector-page", inspector_pages[i]);
      driver_wait_for_frame (driver->window);
      driver_wait_for_frame (driver->window);
      g_assert_cmpuint (check_names (GTK_WIDGET (driver->window)), >, 40);
      assert_fits_a_small_screen (driver->window);
    }
}

/* By a half, as a wordy language would. */
static void
lengthen_buttons (GtkWidget *widget)
{
  if (GTK_IS_LABEL (widget) && gtk_widget_get_ancestor (widget, GTK_TYPE_BUTTON) != NULL)
    {
      const char *text = gtk_label_get_text (GTK_LABEL (widget));
      g_autofree char *longer =
          g_strdup_printf ("%s%.*s", text, (int) g_utf8_strlen (text, -1) / 2, "nnnnnnnn");

      gtk_label_set_text (GTK_LABEL (widget), longer);
    }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    lengthen_buttons (child);
}

static void
test_longer_labels_fit (Driver *driver, gconstpointer data)
{
  open_everything (driver);
  lengthen_buttons (GTK_WIDGET (driver->window));
  assert_fits_a_small_screen (driver->window);
}

static void
test_dialogs_are_named_and_fit (Driver *driver, gconstpointer data)
{
  static const char *const actions[] = { "app.about",  "app.preferences", "app.shortcuts",
                                         "win.export", "win.fix-problem", "win.insert-from-tex" };

  open_faulty (driver);
  g_settings_set_boolean (surd_settings_get (), "use-source-font", TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      GtkWindow *dialog = driver_open_dialog (driver, actions[i]);

      g_assert_cmpuint (check_names (GTK_WIDGET (dialog)), >, 1);
      assert_fits_a_small_screen (dialog);
      gtk_window_destroy (dialog);
    }
}

static void
wait_for_text (Driver *driver, const char *name, const char *description)
{
  driver_wait_until (has_label (driver_get_preview (driver), GTK_ACCESSIBLE_PROPERTY_LABEL, name));
  driver_wait_until (
      has_label (driver_get_preview (driver), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description));
}

static void
test_preview_tells_formula_and_selection (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<p><math><mfrac><mn>1</mn><mi>y</mi></mfrac></math>"
                       "<math alttext='Nothing'><mspace/></math></p>");
  driver_move_after (driver, "<mn>1");
  wait_for_text (driver, "Formula preview: 1/y", "Selected mn: 1");

  gtk_text_buffer_insert_at_cursor (driver_get_buffer (driver), "2", -1);
  g_assert_true (has_label (driver_get_preview (driver), GTK_ACCESSIBLE_PROPERTY_LABEL,
                            "Formula preview: 1/y"));
  wait_for_text (driver, "Formula preview: 12/y", "Selected mn: 12");

  driver_press_key (driver_get_preview (driver), GDK_KEY_Up);
  wait_for_text (driver, "Formula preview: 12/y", "Selected mfrac: 12/y");

  driver_move_after (driver, "<msp");
  wait_for_text (driver, "Formula preview: Nothing", "Selected mspace, with no text");
}

static void
assert_focus_goes_to (Driver *driver, const char *action, const char *pane)
{
  driver_activate (driver, action);
  g_assert_nonnull (gtk_widget_get_focus_child (driver_find (driver->window, pane)));
}

static void
test_panes_cycle_both_ways (Driver *driver, gconstpointer data)
{
  open_faulty (driver);
  assert_focus_goes_to (driver, "win.previous-pane", "problem_list");
  assert_focus_goes_to (driver, "win.previous-pane", "inspector");
  assert_focus_goes_to (driver, "win.previous-pane", "preview_pane");
  driver_activate (driver, "app.show-inspector");
  assert_focus_goes_to (driver, "win.next-pane", "problem_list");
  assert_focus_goes_to (driver, "win.next-pane", "source_pane");

  driver_activate (driver, "win.next-divider");
  g_assert_true (GTK_IS_PANED (gtk_window_get_focus (GTK_WINDOW (driver->window))));
}

/* A section shares @taken with its menu, and a submenu starts afresh. */
static void
check_mnemonics (GMenuModel *menu, GString *taken)
{
  for (int i = 0; i < g_menu_model_get_n_items (menu); i++)
    {
      g_autoptr (GMenuModel) section = g_menu_model_get_item_link (menu, i, G_MENU_LINK_SECTION);
      g_autoptr (GMenuModel) submenu = g_menu_model_get_item_link (menu, i, G_MENU_LINK_SUBMENU);
      g_autoptr (GString) none = g_string_new (NULL);
      g_autofree char *label = NULL;

      if (g_menu_model_get_item_attribute (menu, i, G_MENU_ATTRIBUTE_LABEL, "s", &label) &&
          strchr (label, '_') != NULL)
        {
          char key = g_ascii_tolower (strchr (label, '_')[1]);

          if (strchr (taken->str, key) != NULL)
            g_test_fail_printf ("The mnemonic of %s is taken", label);
          g_string_append_c (taken, key);
        }
      if (section != NULL)
        check_mnemonics (section, taken);
      if (submenu != NULL)
        check_mnemonics (submenu, none);
    }
}

static void
test_mnemonics_do_not_clash (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) taken = g_string_new (NULL);

  check_mnemonics (gtk_menu_button_get_menu_model (driver_find (driver->window, "menu_button")),
                   taken);
  g_assert_cmpuint (taken->len, >, 10);
}

static void
test_main_menu_fits (Driver *driver, gconstpointer data)
{
  GtkMenuButton *button = driver_find (driver->window, "menu_button");
  GtkWidget *header = gtk_widget_get_ancestor (GTK_WIDGET (button), ADW_TYPE_HEADER_BAR);
  GtkRequisition size;

  gtk_menu_button_popup (button);
  gtk_widget_get_preferred_size (gtk_popover_get_child (gtk_menu_button_get_popover (button)), NULL,
                                 &size);
  g_assert_cmpint (size.height, >, 300);
  g_assert_cmpint (gtk_widget_get_allocated_height (header) + size.height, <=, 580);
  gtk_menu_button_popdown (button);
}

static void
test_focus_returns_from_a_submenu (Driver *driver, gconstpointer data)
{
  GtkMenuButton *button = driver_find (driver->window, "menu_button");
  GtkWidget *view = driver_find (driver->window, "source_view");

  gtk_widget_grab_focus (view);
  gtk_menu_button_popup (button);
  g_object_set (gtk_menu_button_get_popover (button), "visible-submenu", "Conver_t To", NULL);
  gtk_widget_child_focus (GTK_WIDGET (gtk_menu_button_get_popover (button)), GTK_DIR_TAB_FORWARD);
  g_assert_false (gtk_widget_is_focus (view));

  gtk_menu_button_popdown (button);
  driver_wait_for_frame (driver->window);
  g_assert_true (gtk_widget_is_focus (view));
}

int
main (int argc, char **argv)
{
  g_setenv ("GTK_A11Y", "test", TRUE);
  driver_init (&argc, &argv);

  driver_add_test ("/app/access/window-is-named-and-fits", test_window_is_named_and_fits);
  driver_add_test ("/app/access/longer-labels-fit", test_longer_labels_fit);
  driver_add_test ("/app/access/dialogs-are-named-and-fit", test_dialogs_are_named_and_fit);
  driver_add_test ("/app/access/preview-tells-formula-and-selection",
                   test_preview_tells_formula_and_selection);
  driver_add_test ("/app/access/panes-cycle-both-ways", test_panes_cycle_both_ways);
  driver_add_test ("/app/access/mnemonics-do-not-clash", test_mnemonics_do_not_clash);
  driver_add_test ("/app/access/main-menu-fits", test_main_menu_fits);
  driver_add_test ("/app/access/focus-returns-from-a-submenu", test_focus_returns_from_a_submenu);
  return g_test_run ();
}
