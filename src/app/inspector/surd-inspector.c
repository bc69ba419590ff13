#include "app/inspector/surd-inspector.h"

#include "app/inspector/surd-attribute-page.h"
#include "app/inspector/surd-box-details.h"
#include "app/inspector/surd-box-tree.h"
#include "app/inspector/surd-font-page.h"
#include "app/inspector/surd-placeholder-note.h"
#include "app/inspector/surd-why-page.h"
#include "app/model/surd-settings.h"

struct _SurdInspector
{
  AdwBin parent_instance;

  SurdBoxTree *tree;
  SurdBoxDetails *details;
  SurdWhyPage *why_page;
  SurdFontPage *font_page;
  SurdAttributePage *attribute_page;
  GtkStack *pages;
  SurdPlaceholderNote *placeholder_note;
};

G_DEFINE_FINAL_TYPE (SurdInspector, surd_inspector, ADW_TYPE_BIN)

static gboolean
surd_inspector_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SURD_INSPECTOR (widget)->tree));
}

static void
surd_inspector_class_init (SurdInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = surd_inspector_grab_focus;

  g_type_ensure (SURD_TYPE_ATTRIBUTE_PAGE);
  g_type_ensure (SURD_TYPE_BOX_DETAILS);
  g_type_ensure (SURD_TYPE_BOX_TREE);
  g_type_ensure (SURD_TYPE_FONT_PAGE);
  g_type_ensure (SURD_TYPE_PLACEHOLDER_NOTE);
  g_type_ensure (SURD_TYPE_WHY_PAGE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/inspector/surd-inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdInspector, tree);
  gtk_widget_class_bind_template_child (widget_class, SurdInspector, details);
  gtk_widget_class_bind_template_child (widget_class, SurdInspector, why_page);
  gtk_widget_class_bind_template_child (widget_class, SurdInspector, font_page);
  gtk_widget_class_bind_template_child (widget_class, SurdInspector, attribute_page);
  gtk_widget_class_bind_template_child (widget_class, SurdInspector, pages);
  gtk_widget_class_bind_template_child (widget_class, SurdInspector, placeholder_note);
}

static void
surd_inspector_init (SurdInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_settings_bind (surd_settings_get (), "inspector-page", self->pages, "visible-child-name",
                   G_SETTINGS_BIND_DEFAULT);
}

void
surd_inspector_set_rendering (SurdInspector *self, SurdRendering *rendering)
{
  surd_box_tree_set_rendering (self->tree, rendering);
  surd_box_details_set_rendering (self->details, rendering);
  surd_why_page_set_rendering (self->why_page, rendering);
  surd_font_page_set_rendering (self->font_page, rendering);
  surd_placeholder_note_set_rendering (self->placeholder_note, rendering);
  surd_attribute_page_set_buffer (self->attribute_page, surd_rendering_get_buffer (rendering));
}
