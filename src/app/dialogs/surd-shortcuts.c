/* GtkShortcutsWindow is not used: its entries cannot take the focus, so a screen reader passes over
 * them, and it does not narrow to a small screen. Nor is AdwPreferencesWindow, whose search would
 * show a title without its keys. */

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

#define SURD_TYPE_SHORTCUTS (surd_shortcuts_get_type ())
G_DECLARE_FINAL_TYPE (SurdShortcuts, surd_shortcuts, SURD, SHORTCUTS, AdwWindow)

struct _SurdShortcuts
{
  AdwWindow parent_instance;

  GtkSearchEntry *search_entry;
  GtkStack *stack;
  AdwPreferencesPage *page;

  /* For each entry: its group or row, and the words that find a row. */
  GtkWidget *widgets[G_N_ELEMENTS (entries)];
  char *words[G_N_ELEMENTS (entries)];
};

G_DEFINE_FINAL_TYPE (SurdShortcuts, surd_shortcuts, ADW_TYPE_WINDOW)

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

static void
add_row (SurdShortcuts *self, guint index, AdwPreferencesGroup *group, const char *const *keys)
{
  const char *title = _ (entries[index].title);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", title, "name",
                                 entries[index].action, NULL);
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
  adw_preferences_group_add (group, row);
  self->widgets[index] = row;
  self->words[index] = g_strjoin (" ", name->str, adw_preferences_group_get_title (group), NULL);
}

static void
on_search_changed (SurdShortcuts *self)
{
  const char *query = gtk_editable_get_text (GTK_EDITABLE (self->search_entry));
  gboolean has_any = FALSE;
  gboolean group_has_any = FALSE;

  /* Backwards, so that a group comes after its rows. */
  for (guint i = G_N_ELEMENTS (entries); i-- > 0;)
    {
      gboolean is_row = self->words[i] != NULL;
      gboolean is_shown = is_row ? g_str_match_string (query, self->words[i], TRUE) : group_has_any;

      gtk_widget_set_visible (self->widgets[i], is_shown);
      group_has_any = is_row && (group_has_any || is_shown);
      has_any |= is_shown;
    }
  gtk_stack_set_visible_child_name (self->stack, has_any ? "list" : "empty");
}

static void
surd_shortcuts_finalize (GObject *object)
{
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    g_free (SURD_SHORTCUTS (object)->words[i]);

  G_OBJECT_CLASS (surd_shortcuts_parent_class)->finalize (object);
}

static void
surd_shortcuts_class_init (SurdShortcutsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = surd_shortcuts_finalize;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/dialogs/surd-shortcuts.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdShortcuts, search_entry);
  gtk_widget_class_bind_template_child (widget_class, SurdShortcuts, stack);
  gtk_widget_class_bind_template_child (widget_class, SurdShortcuts, page);
  gtk_widget_class_bind_template_callback (widget_class, on_search_changed);
  gtk_widget_class_bind_template_callback (widget_class, gtk_window_close);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
surd_shortcuts_init (SurdShortcuts *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_search_entry_set_key_capture_widget (self->search_entry, GTK_WIDGET (self));
}

GtkWindow *
surd_shortcuts_window_new (GtkApplication *application)
{
  SurdShortcuts *self = g_object_new (SURD_TYPE_SHORTCUTS, NULL);
  AdwPreferencesGroup *group = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    if (entries[i].action != NULL)
      {
        /* An action's later keys stand in for its first on other keyboards, and are not shown. */
        g_auto (GStrv) keys =
            gtk_application_get_accels_for_action (application, entries[i].action);

        add_row (self, i, group, (const char *[]){ keys[0], NULL });
      }
    else if (entries[i].keys[0] != NULL)
      add_row (self, i, group, entries[i].keys);
    else
      {
        group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _ (entries[i].title), NULL);
        adw_preferences_page_add (self->page, group);
        self->widgets[i] = GTK_WIDGET (group);
      }
  return GTK_WINDOW (self);
}
