#include "config.h"

#include "app/dialogs/surd-preferences.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "app/preview/surd-font-choices.h"

struct _SurdPreferences
{
  AdwPreferencesWindow parent_instance;

  AdwComboRow *style_row;
  AdwComboRow *source_family_row;
  GtkAdjustment *source_size;
  AdwComboRow *math_family_row;
  AdwComboRow *math_size_row;
  AdwExpanderRow *hints_row;
};

G_DEFINE_FINAL_TYPE (SurdPreferences, surd_preferences, ADW_TYPE_PREFERENCES_WINDOW)

/* In the order of the row's choices. */
static const char *const styles[] = { "system", "light", "dark", NULL };

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_utf8_collate (*(const char *const *) a, *(const char *const *) b);
}

/* With the chosen family, even if it is no longer installed. */
static GStrv
list_source_families (GtkWidget *widget)
{
  char *chosen = g_settings_get_string (surd_settings_get (), "source-font-family");
  g_autofree PangoFontFamily **families = NULL;
  GPtrArray *names = g_ptr_array_new ();
  int n_families;

  g_ptr_array_add (names, chosen);
  pango_context_list_families (gtk_widget_get_pango_context (widget), &families, &n_families);
  for (int i = 0; i < n_families; i++)
    if (pango_font_family_is_monospace (families[i]) &&
        !g_str_equal (pango_font_family_get_name (families[i]), chosen))
      g_ptr_array_add (names, g_strdup (pango_font_family_get_name (families[i])));
  g_ptr_array_sort (names, compare_names);
  g_ptr_array_add (names, NULL);
  return (GStrv) g_ptr_array_free (names, FALSE);
}

static void
bind_source_font (SurdPreferences *self)
{
  g_auto (GStrv) families = list_source_families (GTK_WIDGET (self));
  g_autoptr (GtkStringList) model = gtk_string_list_new ((const char *const *) families);

  adw_combo_row_set_model (self->source_family_row, G_LIST_MODEL (model));
  surd_settings_bind_choice ("source-font-family", self->source_family_row,
                             (const char *const *) families);
  g_settings_bind (surd_settings_get (), "source-font-size", self->source_size, "value",
                   G_SETTINGS_BIND_DEFAULT);
}

static void
add_hint_rows (SurdPreferences *self)
{
  g_autoptr (GSimpleActionGroup) actions = surd_settings_create_hint_actions ();

  gtk_widget_insert_action_group (GTK_WIDGET (self), "hints", G_ACTION_GROUP (actions));
  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    {
      const SurdCodeInfo *info = surd_code_get_info (code);
      g_autofree char *action = g_strconcat ("hints.", info->name, NULL);
      GtkWidget *toggle;
      GtkWidget *row;

      if (info->severity != SURD_SEVERITY_HINT)
        continue;

      toggle = g_object_new (GTK_TYPE_SWITCH, "action-name", action, "valign", GTK_ALIGN_CENTER,
                             "name", info->name, NULL);
      row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title", _ (info->title),
                          "activatable-widget", toggle, NULL);
      adw_action_row_add_suffix (ADW_ACTION_ROW (row), toggle);
      adw_expander_row_add_row (self->hints_row, row);
    }
}

static void
surd_preferences_class_init (SurdPreferencesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/dialogs/surd-preferences.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdPreferences, style_row);
  gtk_widget_class_bind_template_child (widget_class, SurdPreferences, source_family_row);
  gtk_widget_class_bind_template_child (widget_class, SurdPreferences, source_size);
  gtk_widget_class_bind_template_child (widget_class, SurdPreferences, math_family_row);
  gtk_widget_class_bind_template_child (widget_class, SurdPreferences, math_size_row);
  gtk_widget_class_bind_template_child (widget_class, SurdPreferences, hints_row);
}

static void
surd_preferences_init (SurdPreferences *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* The switches work the application's actions, which are the settings. */
  gtk_widget_insert_action_group (GTK_WIDGET (self), "app",
                                  G_ACTION_GROUP (g_application_get_default ()));
  surd_settings_bind_choice ("color-scheme", self->style_row, styles);
  bind_source_font (self);
  surd_offer_math_families (GTK_WIDGET (self->math_family_row));
  surd_offer_font_sizes (GTK_WIDGET (self->math_size_row));
  add_hint_rows (self);
}

GtkWindow *
surd_preferences_new (void)
{
  return g_object_new (SURD_TYPE_PREFERENCES, NULL);
}
