#include "app/widgets/surd-sample.h"

#include <math.h>

#include "app/model/surd-rendering.h"
#include "app/model/surd-settings.h"
#include "paint/surd-paint.h"

#define FONT_SIZE 22.0 /* in pixels, where there is room for it */
#define MARGIN 1.0

struct _SurdSample
{
  GtkWidget parent_instance;

  char *markup;
  double font_size;
  gboolean has_slots;
};

G_DEFINE_FINAL_TYPE (SurdSample, surd_sample, GTK_TYPE_WIDGET)

static void
paint_fitted (GtkWidget *widget, cairo_t *cr, const SurdBox *box)
{
  SurdBounds bounds = surd_box_get_bounds (box);
  double width = gtk_widget_get_width (widget);
  double height = gtk_widget_get_height (widget);
  double scale = fmin (1, fmin ((width - 2 * MARGIN) / fmax (bounds.right - bounds.left, 1),
                                (height - 2 * MARGIN) / fmax (bounds.bottom - bounds.top, 1)));
  GdkRGBA color;

  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &color);
  cairo_scale (cr, scale, scale);
  surd_paint (cr, box,
              (SurdPoint){ (width / scale - bounds.left - bounds.right) / 2,
                           (height / scale - bounds.top - bounds.bottom) / 2 },
              &(SurdPaintOptions){ .color = { color.red, color.green, color.blue, color.alpha },
                                   .flags = SURD_PAINT_SNAP,
                                   .pixel_scale = gtk_widget_get_scale_factor (widget) });
}

static void
surd_sample_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  const char *markup = SURD_SAMPLE (widget)->markup;
  g_autofree char *family = g_settings_get_string (surd_settings_get (), "font-family");
  SurdLayoutOptions options = { surd_profile_get (0), surd_rendering_open_font (family),
                                SURD_SAMPLE (widget)->font_size };
  g_autoptr (SurdDocument) document = NULL;
  g_autoptr (SurdLayout) layout = NULL;
  cairo_t *cr;

  if (markup == NULL || options.font == NULL)
    return;

  document = surd_document_new (markup, strlen (markup));
  layout = surd_layout_new (document, &options);
  if (SURD_SAMPLE (widget)->has_slots)
    surd_layout_show_placeholders (layout, 0);
  cr = gtk_snapshot_append_cairo (snapshot,
                                  &GRAPHENE_RECT_INIT (0, 0, (float) gtk_widget_get_width (widget),
                                                       (float) gtk_widget_get_height (widget)));
  paint_fitted (widget, cr, surd_layout_get_formula (layout, 0));
  cairo_destroy (cr);
}

static void
surd_sample_finalize (GObject *object)
{
  g_free (SURD_SAMPLE (object)->markup);

  G_OBJECT_CLASS (surd_sample_parent_class)->finalize (object);
}

static void
surd_sample_class_init (SurdSampleClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_sample_finalize;
  GTK_WIDGET_CLASS (klass)->snapshot = surd_sample_snapshot;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
surd_sample_init (SurdSample *self)
{
  g_signal_connect_object (surd_settings_get (), "changed::font-family",
                           G_CALLBACK (gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

GtkWidget *
surd_sample_new (int width, int height)
{
  return g_object_new (SURD_TYPE_SAMPLE, "width-request", width, "height-request", height, NULL);
}

static void
show (SurdSample *self, const char *content, double font_size, gboolean has_slots)
{
  self->font_size = font_size;
  self->has_slots = has_slots;
  g_free (self->markup);
  self->markup = g_strconcat ("<math display='block'>", content, "</math>", NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
surd_sample_show_markup (SurdSample *self, const char *content, double font_size)
{
  show (self, content, font_size, FALSE);
}

void
surd_sample_show_structure (SurdSample *self, const SurdStructure *structure)
{
  g_autofree char *markup = surd_structure_dup_markup (structure, 2, 2);
  g_autoptr (GString) content = g_string_new (markup);

  /* What sets these apart is how their letters look. */
  g_string_replace (content, "></mtext>", ">abc</mtext>", 0);
  g_string_replace (content, "></mi>", ">f</mi>", 0);
  show (self, content->str, FONT_SIZE, TRUE);
}

void
surd_sample_show_symbol (SurdSample *self, const SurdSymbol *symbol)
{
  g_autofree char *markup = surd_symbol_to_markup (symbol);
  g_autoptr (GString) content = g_string_new (markup);

  /* So that an operator is in the middle. */
  g_string_replace (content, "<mo>", "<mo lspace='0' rspace='0'>", 0);
  show (self, content->str, FONT_SIZE, TRUE);
}
