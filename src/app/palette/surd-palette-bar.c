#include "app/palette/surd-palette-bar.h"

#include <glib/gi18n.h>

#include "app/editor/surd-insertion.h"
#include "app/palette/surd-palette-popover.h"
#include "app/widgets/surd-sample.h"

#define SAMPLE_WIDTH 22
#define SAMPLE_HEIGHT 26

static const char *const commonest[] = { "frac", "sqrt", "sup", "paren" };

struct _SurdPaletteBar
{
  GtkBox parent_instance;

  GtkMenuButton *button;
  GtkTextView *view;
};

G_DEFINE_FINAL_TYPE (SurdPaletteBar, surd_palette_bar, GTK_TYPE_BOX)

/* A tab that is only read never pays for its palette. */
static void
make_popover (GtkMenuButton *button, gpointer bar)
{
  if (gtk_menu_button_get_popover (button) == NULL)
    gtk_menu_button_set_popover (button, surd_palette_popover_new (SURD_PALETTE_BAR (bar)->view));
}

static void
insert (GtkWidget *widget, const char *action, GVariant *tex)
{
  GtkTextView *view = SURD_PALETTE_BAR (widget)->view;

  surd_finish_shorthand (view);
  surd_insert_structure (view, surd_structure_from_tex (g_variant_get_string (tex, NULL)), 0, 0);
  gtk_widget_grab_focus (GTK_WIDGET (view));
}

static GtkWidget *
make_button (const SurdStructure *structure)
{
  GtkWidget *sample = surd_sample_new (SAMPLE_WIDTH, SAMPLE_HEIGHT);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "child", sample, "has-frame", FALSE, "focus-on-click", FALSE,
                    "valign", GTK_ALIGN_CENTER, "tooltip-text", _ (structure->name), NULL);

  surd_sample_show_structure (SURD_SAMPLE (sample), structure);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", structure->tex);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "palette.insert");
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ (structure->name), -1);
  return button;
}

static void
surd_palette_bar_class_init (SurdPaletteBarClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "palettebar");
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "palette.insert", "s", insert);
}

static void
surd_palette_bar_init (SurdPaletteBar *self)
{
  /* Translators: a verb, on the button that opens the palette. */
  self->button = g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("Insert"), "direction",
                               GTK_ARROW_UP, "has-frame", FALSE, "focus-on-click", FALSE, "valign",
                               GTK_ALIGN_CENTER, "halign", GTK_ALIGN_START, "hexpand", TRUE,
                               "tooltip-text", _ ("Insert a Structure or Symbol (Ctrl+K)"), NULL);
  gtk_menu_button_set_create_popup_func (self->button, make_popover, self, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->button));

  for (guint i = 0; i < G_N_ELEMENTS (commonest); i++)
    gtk_box_append (GTK_BOX (self), make_button (surd_structure_from_tex (commonest[i])));
  gtk_widget_add_css_class (GTK_WIDGET (self), "pane-bar");
  gtk_widget_add_css_class (GTK_WIDGET (self), "view");
}

void
surd_palette_bar_set_view (SurdPaletteBar *self, GtkTextView *view)
{
  self->view = view;
}

void
surd_palette_bar_open (SurdPaletteBar *self)
{
  gtk_menu_button_popup (self->button);
}
