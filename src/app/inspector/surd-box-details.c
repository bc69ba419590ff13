#include "app/inspector/surd-box-details.h"

#include <glib/gi18n.h>

#include "app/inspector/surd-wording.h"
#include "app/model/surd-settings.h"

/* By the ids of their labels in the template. */
static const struct
{
  const char *id;
  gsize offset;
} metrics[] = {
  { "ascent", offsetof (SurdMetrics, ascent) },
  { "descent", offsetof (SurdMetrics, descent) },
  { "ink_ascent", offsetof (SurdMetrics, ink_ascent) },
  { "ink_descent", offsetof (SurdMetrics, ink_descent) },
  { "width", offsetof (SurdMetrics, width) },
  { "italic_correction", offsetof (SurdMetrics, italic_correction) },
};

struct _SurdBoxDetails
{
  AdwBin parent_instance;

  GtkStack *stack;
  GtkWidget *placeholder;
  GtkWidget *facts;
  GtkInscription *element;
  GtkInscription *font_size;
  GtkInscription *embellished;
  GtkWidget *operator_facts;
  GtkInscription *core;
  GtkInscription *form;
  GtkInscription *lspace;
  GtkInscription *rspace;
  GtkLabel *properties;

  SurdRendering *rendering;
};

G_DEFINE_FINAL_TYPE (SurdBoxDetails, surd_box_details, ADW_TYPE_BIN)

static void
show_length (GtkInscription *label, double pixels, double font_size)
{
  g_autofree char *text = surd_wording_for_bare_length (pixels, font_size);

  gtk_inscription_set_text (label, text);
}

static void
show_operator (SurdBoxDetails *self, const SurdStyled *styled, const SurdOperator *op)
{
  g_autofree char *core = surd_wording_for_core (styled->core->node);
  g_autofree char *properties = surd_wording_for_properties (op->flags);

  gtk_inscription_set_text (self->core, core);
  gtk_inscription_set_text (self->form, surd_form_get_name (op->form));
  show_length (self->lspace, op->lspace, styled->style.font_size);
  show_length (self->rspace, op->rspace, styled->style.font_size);
  gtk_label_set_label (self->properties, properties);
}

static void
show_box (SurdBoxDetails *self, const SurdBox *box)
{
  const SurdNode *element = surd_box_get_element (box);
  const SurdOperator *op = surd_styled_get_operator (box->styled);
  double font_size = box->styled->style.font_size;
  g_autofree char *size = g_strdup_printf (_ ("%.4g px"), font_size);

  gtk_inscription_set_text (self->element, surd_wording_for_name (element));
  for (guint i = 0; i < G_N_ELEMENTS (metrics); i++)
    {
      GObject *label =
          gtk_widget_get_template_child (GTK_WIDGET (self), SURD_TYPE_BOX_DETAILS, metrics[i].id);

      show_length (GTK_INSCRIPTION (label),
                   G_STRUCT_MEMBER (double, &box->metrics, metrics[i].offset), font_size);
    }
  gtk_inscription_set_text (self->font_size, size);

  gtk_inscription_set_text (self->embellished, op != NULL ? _ ("Yes") : _ ("No"));
  gtk_widget_set_visible (self->operator_facts, op != NULL);
  if (op != NULL)
    show_operator (self, box->styled, op);
}

static void
update (SurdBoxDetails *self)
{
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);

  gtk_stack_set_visible_child (self->stack, box != NULL ? self->facts : self->placeholder);
  if (box != NULL)
    show_box (self, box);
}

static void
surd_box_details_dispose (GObject *object)
{
  g_clear_object (&SURD_BOX_DETAILS (object)->rendering);

  G_OBJECT_CLASS (surd_box_details_parent_class)->dispose (object);
}

static void
surd_box_details_class_init (SurdBoxDetailsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_box_details_dispose;

  gtk_widget_class_set_css_name (widget_class, "boxdetails");
  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/inspector/surd-box-details.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, stack);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, placeholder);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, facts);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, element);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, font_size);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, embellished);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, operator_facts);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, core);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, form);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, lspace);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, rspace);
  gtk_widget_class_bind_template_child (widget_class, SurdBoxDetails, properties);
  for (guint i = 0; i < G_N_ELEMENTS (metrics); i++)
    gtk_widget_class_bind_template_child_full (widget_class, metrics[i].id, FALSE, 0);
}

static void
surd_box_details_init (SurdBoxDetails *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_box_details_set_rendering (SurdBoxDetails *self, SurdRendering *rendering)
{
  self->rendering = g_object_ref (rendering);

  g_signal_connect_object (rendering, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_rendering_get_buffer (rendering), "selection-changed",
                           G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_settings_get (), "changed::unit", G_CALLBACK (update), self,
                           G_CONNECT_SWAPPED);
  update (self);
}
