#include "app/export/surd-export-dialog.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/export/surd-export-settings.h"
#include "app/export/surd-exporter.h"
#include "app/model/surd-settings.h"
#include "app/widgets/surd-prompts.h"

#define MILLIMETRES_IN_A_PIXEL (25.4 / SURD_CSS_RESOLUTION)
#define CHECK_SIZE 8

struct _SurdExportDialog
{
  AdwWindow parent_instance;

  GtkDrawingArea *picture;
  GtkLabel *dimensions;
  GtkLabel *remarks;
  GtkWidget *remarks_view;
  GtkWidget *export_button;
  GtkWidget *all_formulas_row;
  GtkWidget *line_width_row;
  GtkWidget *resolution_row;
  GtkWidget *overlays_row;

  SurdModel *model;
  SurdExportFunc callback;
  guint refresh_id;

  /* What is shown. There is no formula from a change until the refresh, nor if it is too large. */
  SurdLayout *layout;
  const SurdBox *formula;
  SurdExportOptions look;
  SurdBounds extent;

  /* Converting a long document is slow, and its look has no bearing on these. */
  GPtrArray *page_remarks; /* NULL until they are needed */
  gsize page_size;
};

G_DEFINE_FINAL_TYPE (SurdExportDialog, surd_export_dialog, ADW_TYPE_WINDOW)

static SurdImageFormat
get_format (void)
{
  g_autofree char *name = g_settings_get_string (surd_settings_get (), "export-format");
  g_autofree char *extension = g_strconcat (".", name, NULL);
  SurdImageFormat format = SURD_IMAGE_SVG;

  surd_image_format_from_filename (extension, &format, NULL);
  return format;
}

/* What is transparent shows as checks, on which the ink must be seen in either theme. */
static void
draw_checks (cairo_t *cr, double width, double height, gboolean is_dark)
{
  double ground = is_dark ? 0.2 : 1;
  double check = is_dark ? 0.26 : 0.93;

  cairo_set_source_rgb (cr, ground, ground, ground);
  cairo_paint (cr);
  for (int row = 0; row * CHECK_SIZE < height; row++)
    for (int column = row % 2; column * CHECK_SIZE < width; column += 2)
      cairo_rectangle (cr, column * CHECK_SIZE, row * CHECK_SIZE, CHECK_SIZE, CHECK_SIZE);
  cairo_set_source_rgb (cr, check, check, check);
  cairo_fill (cr);
}

/* At its own size, unless that does not fit. */
static void
draw_picture (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  SurdExportDialog *self = data;
  SurdPoint size = { self->extent.right - self->extent.left,
                     self->extent.bottom - self->extent.top };
  double scale;

  if (self->formula == NULL)
    return;

  scale = MIN (1, MIN (width / size.x, height / size.y));
  size = (SurdPoint){ ceil (size.x * scale), ceil (size.y * scale) };
  cairo_translate (cr, floor ((width - size.x) / 2), floor ((height - size.y) / 2));
  cairo_rectangle (cr, 0, 0, size.x, size.y);
  cairo_clip (cr);
  draw_checks (cr, size.x, size.y, surd_color_is_light (self->look.color));
  cairo_scale (cr, scale, scale);
  surd_export_draw (cr, self->formula, &self->look);
}

static char *
describe_image (SurdExportDialog *self)
{
  SurdPoint pixels = surd_export_count_pixels (&self->look, self->extent);
  double width = self->extent.right - self->extent.left;
  double height = self->extent.bottom - self->extent.top;

  if (self->look.format == SURD_IMAGE_PDF)
    return g_strdup_printf (_ ("%1$.1f × %2$.1f pt (%3$.1f × %4$.1f mm)"),
                            width * SURD_POINTS_IN_A_PIXEL, height * SURD_POINTS_IN_A_PIXEL,
                            width * MILLIMETRES_IN_A_PIXEL, height * MILLIMETRES_IN_A_PIXEL);

  return g_strdup_printf (_ ("%1$.0f × %2$.0f pixels (%3$.1f × %4$.1f mm)"), pixels.x, pixels.y,
                          width * MILLIMETRES_IN_A_PIXEL, height * MILLIMETRES_IN_A_PIXEL);
}

static char *
describe_page (SurdExportDialog *self, GPtrArray *remarks)
{
  guint count = g_settings_get_boolean (surd_settings_get (), "export-all-formulas")
                    ? surd_rendering_get_n_formulas (surd_model_get_rendering (self->model))
                    : 1;
  g_autofree char *size = NULL;

  if (self->page_remarks == NULL)
    {
      g_autoptr (GBytes) page = NULL;

      self->page_remarks = g_ptr_array_new_with_free_func (g_free);
      page = surd_exporter_run (self->model, SURD_IMAGE_HTML, self->page_remarks, NULL);
      self->page_size = g_bytes_get_size (page);
    }

  g_ptr_array_extend (remarks, self->page_remarks, NULL, NULL);
  size = g_format_size (self->page_size);
  /* Translators: the second is the size of the file. */
  return g_strdup_printf (ngettext ("%1$u formula, %2$s", "%1$u formulas, %2$s", count), count,
                          size);
}

static void
show_rows (SurdExportDialog *self, SurdImageFormat format, guint n_formulas)
{
  gtk_widget_set_visible (self->all_formulas_row, format == SURD_IMAGE_HTML && n_formulas > 1);
  gtk_widget_set_visible (self->line_width_row, format != SURD_IMAGE_HTML);
  gtk_widget_set_visible (self->overlays_row, format != SURD_IMAGE_HTML);
  gtk_widget_set_visible (self->resolution_row, format == SURD_IMAGE_PNG);
}

static void
show_remarks (SurdExportDialog *self, GPtrArray *remarks)
{
  SurdRendering *rendering = surd_model_get_rendering (self->model);
  g_autofree char *text = NULL;

  if (surd_document_get_n_faults (surd_buffer_get_document (surd_model_get_buffer (self->model))) >
      0)
    g_ptr_array_add (remarks, _ ("The document is not well-formed, so parts may be missing or out "
                                 "of date."));
  if (self->look.format != SURD_IMAGE_HTML &&
      surd_rendering_count_changed_constants (rendering) > 0)
    g_ptr_array_add (remarks, _ ("The image uses the constants that you are trying in place of the "
                                 "font’s."));

  gtk_widget_set_visible (self->remarks_view, remarks->len > 0);
  g_ptr_array_add (remarks, NULL);
  text = g_strjoinv ("\n", (GStrv) remarks->pdata);
  gtk_label_set_label (self->remarks, text);
}

static void
refresh (SurdExportDialog *self)
{
  SurdRendering *rendering = surd_model_get_rendering (self->model);
  guint n_formulas = surd_rendering_get_n_formulas (rendering);
  SurdImageFormat format = get_format ();
  g_autoptr (GPtrArray) remarks = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;
  g_autofree char *dimensions = NULL;

  self->refresh_id = 0;
  if (n_formulas == 0)
    {
      gtk_window_destroy (GTK_WINDOW (self));
      return;
    }

  self->layout = surd_export_settings_new_layout (rendering);
  if (format == SURD_IMAGE_HTML)
    surd_layout_set_width (self->layout, 0);
  self->look = surd_exporter_get_options (self->model, self->layout, format);
  self->formula = surd_layout_get_formula (
      self->layout, surd_buffer_get_current_formula (surd_model_get_buffer (self->model)));
  if (!surd_export_measure (self->formula, &self->look, &self->extent, &error))
    self->formula = NULL;

  if (format == SURD_IMAGE_HTML)
    dimensions = describe_page (self, remarks);
  else if (error == NULL)
    dimensions = describe_image (self);
  else
    g_ptr_array_add (remarks, error->message);

  show_rows (self, format, n_formulas);
  show_remarks (self, remarks);
  gtk_label_set_label (self->dimensions, dimensions != NULL ? dimensions : "");
  gtk_widget_set_sensitive (self->export_button, dimensions != NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self->picture));
}

static gboolean
refresh_when_idle (gpointer self)
{
  refresh (self);
  return G_SOURCE_REMOVE;
}

/* The refresh comes before the next frame, so the picture does not blink. */
static void
invalidate (SurdExportDialog *self)
{
  self->formula = NULL;
  g_clear_pointer (&self->layout, surd_layout_free);
  if (self->refresh_id == 0)
    self->refresh_id = g_idle_add_full (G_PRIORITY_HIGH_IDLE, refresh_when_idle, self, NULL);
}

static void
invalidate_page (SurdExportDialog *self)
{
  g_clear_pointer (&self->page_remarks, g_ptr_array_unref);
  invalidate (self);
}

static void
on_setting_changed (SurdExportDialog *self, const char *key)
{
  if (g_str_equal (key, "export-all-formulas"))
    invalidate_page (self);
  else if (g_str_has_prefix (key, "export-"))
    invalidate (self);
}

/* A name with no extension gets the format's, unless that would replace a file unasked. */
static GFile *
complete_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *longer =
      g_strconcat (uri, surd_image_format_get_extension (get_format ()), NULL);
  g_autoptr (GFile) completed = g_file_new_for_uri (longer);
  SurdImageFormat named;

  return g_object_ref (surd_image_format_from_filename (name, &named, NULL) ||
                               g_file_query_exists (completed, NULL)
                           ? file
                           : completed);
}

static void
on_file_chosen (GtkWindow *window, GFile *file)
{
  SurdExportDialog *self = SURD_EXPORT_DIALOG (window);
  GtkWindow *parent = gtk_window_get_transient_for (window);
  SurdExportFunc callback = self->callback;
  g_autoptr (SurdModel) model = NULL;
  g_autoptr (GFile) completed = NULL;

  if (file == NULL || parent == NULL)
    return;

  model = g_object_ref (self->model);
  completed = complete_name (file);
  gtk_window_destroy (window);
  callback (parent, model, completed);
}

static void
choose_file (SurdExportDialog *self)
{
  g_autofree char *name =
      surd_model_suggest_name (self->model, surd_image_format_get_extension (get_format ()));
  GFile *source = surd_model_get_file (self->model);
  g_autofree char *own_name = surd_model_dup_name (self->model);

  /* A page must not be offered the place of the page that it was made from. */
  if (g_str_equal (name, own_name))
    {
      g_free (name);
      name = surd_model_suggest_name (self->model, "-formulas.html");
    }
  surd_choose_file (GTK_WINDOW (self), SURD_CHOOSE_IMAGE_TO_SAVE, source, name, on_file_chosen);
}

static gboolean
read_color (GValue *value, GVariant *variant, gpointer unused)
{
  SurdColor color;

  if (!surd_color_parse (g_variant_get_string (variant, NULL), &color))
    return FALSE;

  g_value_set_boxed (value, &(GdkRGBA){ color.red, color.green, color.blue, color.alpha });
  return TRUE;
}

static GVariant *
write_color (const GValue *value, const GVariantType *type, gpointer unused)
{
  return g_variant_new_take_string (gdk_rgba_to_string (g_value_get_boxed (value)));
}

static void
surd_export_dialog_unrealize (GtkWidget *widget)
{
  SurdExportDialog *self = SURD_EXPORT_DIALOG (widget);

  g_signal_handlers_disconnect_by_data (surd_settings_get (), self);
  g_signal_handlers_disconnect_by_data (surd_model_get_rendering (self->model), self);
  g_clear_handle_id (&self->refresh_id, g_source_remove);
  self->formula = NULL;

  GTK_WIDGET_CLASS (surd_export_dialog_parent_class)->unrealize (widget);
}

static void
surd_export_dialog_finalize (GObject *object)
{
  SurdExportDialog *self = SURD_EXPORT_DIALOG (object);

  g_clear_pointer (&self->layout, surd_layout_free);
  g_clear_pointer (&self->page_remarks, g_ptr_array_unref);
  g_clear_object (&self->model);

  G_OBJECT_CLASS (surd_export_dialog_parent_class)->finalize (object);
}

/* Each control has the id of its key. */
static const struct
{
  const char *key;
  const char *property;
} controls[] = {
  { "export-all-formulas", "active" },
  { "export-background", "rgba" },
  { "export-color", "rgba" },
  { "export-font-size", "value" },
  { "export-has-background", "active" },
  { "export-line-width", "value" },
  { "export-margin", "value" },
  { "export-overlays", "active" },
  { "export-resolution", "value" },
};

static void
surd_export_dialog_class_init (SurdExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = surd_export_dialog_finalize;
  widget_class->unrealize = surd_export_dialog_unrealize;

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/export/surd-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, picture);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, dimensions);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, remarks);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, remarks_view);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, all_formulas_row);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, line_width_row);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, resolution_row);
  gtk_widget_class_bind_template_child (widget_class, SurdExportDialog, overlays_row);
  for (guint i = 0; i < G_N_ELEMENTS (controls); i++)
    gtk_widget_class_bind_template_child_full (widget_class, controls[i].key, FALSE, 0);
  gtk_widget_class_bind_template_callback (widget_class, choose_file);
}

static void
surd_export_dialog_init (SurdExportDialog *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GAction) format = g_settings_create_action (surd_settings_get (), "export-format");

  gtk_widget_init_template (widget);
  gtk_drawing_area_set_draw_func (self->picture, draw_picture, self, NULL);
  g_action_map_add_action (G_ACTION_MAP (actions), format);
  gtk_widget_insert_action_group (widget, "settings", G_ACTION_GROUP (actions));

  for (guint i = 0; i < G_N_ELEMENTS (controls); i++)
    {
      GObject *control =
          gtk_widget_get_template_child (widget, SURD_TYPE_EXPORT_DIALOG, controls[i].key);
      gboolean is_color = g_str_equal (controls[i].property, "rgba");

      g_settings_bind_with_mapping (surd_settings_get (), controls[i].key, control,
                                    controls[i].property, G_SETTINGS_BIND_NO_SENSITIVITY,
                                    is_color ? read_color : NULL, is_color ? write_color : NULL,
                                    NULL, NULL);
    }
}

void
surd_export_dialog_show (GtkWindow *parent, SurdModel *model, SurdExportFunc callback)
{
  SurdExportDialog *self = g_object_new (SURD_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

  self->model = g_object_ref (model);
  self->callback = callback;
  g_signal_connect_swapped (surd_settings_get (), "changed", G_CALLBACK (on_setting_changed), self);
  g_signal_connect_swapped (surd_model_get_rendering (model), "changed",
                            G_CALLBACK (invalidate_page), self);
  invalidate (self);
  gtk_window_set_focus (GTK_WINDOW (self), self->export_button);
  gtk_window_present (GTK_WINDOW (self));
}
