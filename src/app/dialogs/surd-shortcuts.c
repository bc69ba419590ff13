/* GtkShortcutsWindow is not used: its entries cannot take the focus, so a screen reader passes over
 * them, and it does not narrow to a small screen. */

#include "config.h"

#include "app/dialogs/surd-shortcuts.h"

#include <glib/gi18n.h>

/* An entry with a title alone begins a group. */
typedef struct
{
  const char *title;
  const char *action;
  const char *keys[3]; /* for what a widget handles itself */
} Entry;

static const Entry entries[] = {
  { N_ ("Files") },
  { N_ ("New formula"), "win.new" },
  { N_ ("Open a file"), "win.open" },
  { N_ ("Save"), "win.save" },
  { N_ ("Save as"), "win.save-as" },
  { N_ ("Export"), "win.export" },
  { N_ ("Print"), "win.print" },

  { N_ ("Editing") },
  { N_ ("Undo"), .keys = { "<Control>z" } },
  { N_ ("Redo"), .keys = { "<Control><Shift>z" } },
  { N_ ("Cut"), .keys = { "<Control>x" } },
  { N_ ("Copy"), .keys = { "<Control>c" } },
  { N_ ("Copy as MathML"), "win.copy-as-mathml" },
  { N_ ("Paste"), .keys = { "<Control>v" } },
  { N_ ("Select all"), .keys = { "<Control>a" } },
  { N_ ("Start a line without indenting"), .keys = { "<Shift>Return" } },
  { N_ ("Move lines up or down"), .keys = { "<Alt><Shift>Up", "<Alt><Shift>Down" } },
  { N_ ("Format the document"), "win.format" },

  { N_ ("Structure") },
  { N_ ("Insert a structure or symbol"), "win.palette" },
  { N_ ("Insert from TeX"), "win.insert-from-tex" },
  /* Translators: a slot is a place to fill in a structure, such as a fraction's numerator. */
  { N_ ("Next slot"), .keys = { "Tab" } },
  { N_ ("Previous slot"), .keys = { "<Shift>Tab" } },
  { N_ ("Select the parent"), "win.select-parent" },
  { N_ ("Select the first child"), "win.select-child" },
  { N_ ("Wrap in an mrow"), "win.wrap::mrow" },
  { N_ ("Unwrap"), "win.unwrap" },

  { N_ ("Completion") },
  { N_ ("Show completions"), .keys = { "<Control>space" } },
  { N_ ("Choose a completion"), .keys = { "Up", "Down" } },
  { N_ ("Accept the completion"), .keys = { "Return" } },
  { N_ ("Accept and go to the next slot"), .keys = { "Tab" } },
  { N_ ("Close the list"), .keys = { "Escape" } },

  { N_ ("Searching") },
  { N_ ("Find"), "win.find" },
  { N_ ("Find and replace"), "win.replace" },
  { N_ ("Next match"), "win.find-next" },
  { N_ ("Previous match"), "win.find-previous" },
  { N_ ("Next or previous match, in the find bar"), .keys = { "Return", "<Shift>Return" } },
  { N_ ("Close the find bar"), .keys = { "Escape" } },
  { N_ ("Go to a line"), "win.go-to-line" },

  { N_ ("Problems") },
  { N_ ("Next problem"), "win.next-problem" },
  { N_ ("Previous problem"), "win.previous-problem" },
  { N_ ("Fix the problem"), "win.fix-problem" },
  { N_ ("Help on the problem"), "win.explain-problem" },

  { N_ ("Preview") },
  { N_ ("Select the box to the left or right"), .keys = { "Left", "Right" } },
  { N_ ("Select the parent or the first child"), .keys = { "Up", "Down" } },
  { N_ ("Scroll sideways"), .keys = { "<Shift>Left", "<Shift>Right" } },
  { N_ ("Scroll up or down"), .keys = { "<Shift>Up", "<Shift>Down" } },
  { N_ ("Edit the selected box’s source"), .keys = { "Return" } },
  { N_ ("Open the selected link"), "win.open-link" },
  /* Translators: a toggle is an maction that shows its children in turn. */
  { N_ ("Show a toggle’s next child"), "win.step-toggle" },
  { N_ ("Zoom in"), "win.zoom-in" },
  { N_ ("Zoom out"), "win.zoom-out" },
  { N_ ("Zoom to fit"), "win.zoom-to-fit" },

  { N_ ("Panes") },
  { N_ ("Next pane"), "win.next-pane" },
  { N_ ("Previous pane"), "win.previous-pane" },
  { N_ ("Move a divider with the arrow keys"), "win.next-divider" },
  { N_ ("Show or hide the inspector"), "app.show-inspector" },
  { N_ ("Show or hide the problems"), "app.show-problems" },
  { N_ ("Compare profiles"), "app.compare" },
  { N_ ("Collapse or expand a box in the inspector"), .keys = { "Left", "Right" } },

  { N_ ("Tabs") },
  { N_ ("New tab"), "win.new-tab" },
  { N_ ("Close the tab"), "win.close-tab" },
  { N_ ("Next tab"), .keys = { "<Control>Page_Down" } },
  { N_ ("Previous tab"), .keys = { "<Control>Page_Up" } },

  { N_ ("General") },
  { N_ ("Main menu"), .keys = { "F10" } },
  { N_ ("Context menu"), .keys = { "<Shift>F10" } },
  { N_ ("Preferences"), "app.preferences" },
  { N_ ("Keyboard shortcuts"), "app.shortcuts" },
  { N_ ("Help"), "win.help" },
  { N_ ("Close the window"), "window.close" },
  { N_ ("Quit"), "app.quit" },
};

static GtkWidget *
make_keycap (const char *accelerator)
{
  g_autofree char *label = NULL;
  GdkModifierType modifiers;
  guint key;

  gtk_accelerator_parse (accelerator, &key, &modifiers);
  label = gtk_accelerator_get_label (key, modifiers);
  return g_object_new (GTK_TYPE_LABEL, "label", label, "valign", GTK_ALIGN_CENTER, "css-classes",
                       (const char *[]){ "keycap", NULL }, NULL);
}

static GtkWidget *
make_row (const char *title, const char *const *keys)
{
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", title, NULL);
  g_autoptr (GString) name = g_string_new (title);

  for (; *keys != NULL; keys++)
    {
      GtkWidget *keycap = make_keycap (*keys);

      adw_action_row_add_suffix (ADW_ACTION_ROW (row), keycap);
      g_string_append_printf (name, ", %s", gtk_label_get_text (GTK_LABEL (keycap)));
    }
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_PROPERTY_LABEL, name->str,
                                  -1);
  return row;
}

/* An action's later keys stand in for its first on other keyboards, and are not shown. */
static GtkWidget *
make_command_row (GtkApplication *application, const Entry *entry)
{
  g_auto (GStrv) keys = gtk_application_get_accels_for_action (application, entry->action);
  GtkWidget *row = make_row (_ (entry->title), (const char *[]){ keys[0], NULL });

  gtk_widget_set_name (row, entry->action);
  return row;
}

GtkWindow *
surd_shortcuts_window_new (GtkApplication *application)
{
  GtkWindow *window = g_object_new (ADW_TYPE_PREFERENCES_WINDOW, "title", _ ("Keyboard Shortcuts"),
                                    "default-width", 560, "default-height", 560, NULL);
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (adw_preferences_page_new ());
  AdwPreferencesGroup *group = NULL;

  for (const Entry *entry = entries; entry < entries + G_N_ELEMENTS (entries); entry++)
    if (entry->action != NULL)
      adw_preferences_group_add (group, make_command_row (application, entry));
    else if (entry->keys[0] != NULL)
      adw_preferences_group_add (group, make_row (_ (entry->title), entry->keys));
    else
      {
        group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (entry->title), NULL);
        adw_preferences_page_add (page, group);
      }

  gtk_widget_add_css_class (GTK_WIDGET (page), "shortcut-list");
  adw_preferences_window_add (ADW_PREFERENCES_WINDOW (window), page);
  return window;
}
