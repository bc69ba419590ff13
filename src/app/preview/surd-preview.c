#include "app/preview/surd-preview-private.h"

#include "app/model/surd-settings.h"
#include "app/preview/surd-marks.h"
#include "app/widgets/surd-theme.h"
#include "paint/surd-paint.h"

#define FLASH_DURATION (900.0 * G_TIME_SPAN_MILLISECOND)
#define RECEDED_OPACITY 0.3

static const double zoom_steps[] = { 0.1, 0.25, 0.375, 0.5, 0.75, 1,  1.25, 1.5,
                                     2,   3,    4,     6,   8,    12, 16 };

#define MIN_ZOOM (zoom_steps[0])
#define MAX_ZOOM (zoom_steps[G_N_ELEMENTS (zoom_steps) - 1])

G_DEFINE_FINAL_TYPE_WITH_CODE (SurdPreview,
                               surd_preview,
                               GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_ZOOM = 1,
  PROP_FLASH_BOXES,
  PROP_HADJUSTMENT,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

static double
get_flash_strength (SurdPreview *self)
{
  return 1 - (double) (g_get_monotonic_time () - self->flash_start) / FLASH_DURATION;
}

static gboolean
on_flash_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  SurdPreview *self = SURD_PREVIEW (widget);

  gtk_widget_queue_draw (widget);
  if (get_flash_strength (self) > 0)
    return G_SOURCE_CONTINUE;

  self->flash_tick = 0;
  return G_SOURCE_REMOVE;
}

static void
configure_adjustment (GtkAdjustment *adjustment, double value, double size, double view_size)
{
  if (adjustment == NULL)
    return;

  /* The sheet rounds to whole pixels; handing that back would stop a smooth scroll. */
  if (ABS (value - gtk_adjustment_get_value (adjustment)) <= 0.5)
    value = gtk_adjustment_get_value (adjustment);
  gtk_adjustment_configure (adjustment, value, 0, MAX (size, view_size), view_size * 0.1,
                            view_size * 0.9, view_size);
}

static void
reveal_selection (SurdPreview *self)
{
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);

  if (box == NULL)
    box = surd_rendering_get_current_formula (self->rendering);
  if (box != NULL)
    surd_sheet_reveal (
        &self->sheet, surd_buffer_get_current_formula (surd_rendering_get_buffer (self->rendering)),
        box);
}

/* Lays out what is in view, and tells the scrollbars. The zoom and the scroll position are those of
 * @model, which is the preview itself or its partner. */
static void
arrange (SurdPreview *self, const SurdPreview *model)
{
  SurdSheet *sheet = &self->sheet;
  double old_zoom = sheet->zoom;
  gboolean breaks_lines = self->breaks_lines && self->partner == NULL;

  if (sheet->view_height == 0)
    return;

  surd_rendering_allow_placeholders (self->rendering,
                                     self->shows_placeholders && self->partner == NULL);
  surd_rendering_set_width (self->rendering,
                            breaks_lines ? surd_sheet_get_line_width (sheet, self->fits) : 0);
  if (model != self)
    {
      self->fits = model->fits;
      sheet->zoom = model->sheet.zoom;
      sheet->scroll = model->sheet.scroll;
      sheet->first = model->sheet.first;
    }
  else if (self->fits)
    sheet->zoom = surd_sheet_get_fitting_zoom (sheet);
  surd_sheet_arrange (sheet);

  if (self->owes_reveal && model == self)
    reveal_selection (self);
  self->owes_reveal = FALSE;

  self->sets_adjustments = TRUE;
  configure_adjustment (self->adjustments[GTK_ORIENTATION_HORIZONTAL], sheet->scroll.x,
                        sheet->width, sheet->view_width);
  configure_adjustment (self->adjustments[GTK_ORIENTATION_VERTICAL], sheet->scroll.y, sheet->height,
                        sheet->view_height);
  self->sets_adjustments = FALSE;

  if (sheet->zoom != old_zoom)
    g_object_notify (G_OBJECT (self), "zoom");
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
update (SurdPreview *self)
{
  arrange (self, self);
  if (self->partner != NULL && self->sheet.view_height > 0)
    arrange (self->partner, self);
}

static void
on_selection_changed (SurdPreview *self)
{
  surd_preview_queue_text (self);
  if (self->follows && !gtk_widget_has_focus (GTK_WIDGET (self)))
    return;

  self->owes_reveal = TRUE;
  update (self);
}

static void
on_rendering_changed (SurdPreview *self, gboolean by_edit)
{
  surd_preview_queue_text (self);
  if (by_edit && self->flash_boxes)
    {
      self->flash_start = g_get_monotonic_time ();
      if (self->flash_tick == 0)
        self->flash_tick =
            gtk_widget_add_tick_callback (GTK_WIDGET (self), on_flash_tick, NULL, NULL);
    }
  update (self);
}

static void
follow_settings (SurdPreview *self)
{
  self->overlays = surd_settings_get_overlays ();
  self->overlays_all_boxes = g_settings_get_boolean (surd_settings_get (), "overlay-all-boxes");
  self->breaks_lines = g_settings_get_boolean (surd_settings_get (), "break-lines");
  self->shows_placeholders = g_settings_get_boolean (surd_settings_get (), "show-placeholders");
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    update (self);
}

static void
on_scrolled (SurdPreview *self, GtkAdjustment *adjustment)
{
  if (self->sets_adjustments)
    return;

  if (adjustment == self->adjustments[GTK_ORIENTATION_HORIZONTAL])
    self->sheet.scroll.x = gtk_adjustment_get_value (adjustment);
  else
    self->sheet.scroll.y = gtk_adjustment_get_value (adjustment);
  update (self);
}

static void
surd_preview_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  SurdPreview *self = SURD_PREVIEW (widget);

  self->sheet.view_width = width;
  self->sheet.view_height = height;
  arrange (self, self->follows && self->partner != NULL ? self->partner : self);
}

static void
paint_formulas (SurdPreview *self, cairo_t *cr)
{
  const SurdSheet *sheet = &self->sheet;
  const SurdPaintOptions options = {
    .color = surd_theme_get ()->ink,
    .flags = SURD_PAINT_SNAP | SURD_PAINT_DIM_STALE,
    .pixel_scale = gtk_widget_get_scale_factor (GTK_WIDGET (self)),
  };

  cairo_save (cr);
  cairo_scale (cr, sheet->zoom, sheet->zoom);
  for (guint i = sheet->first; i < sheet->end; i++)
    {
      SurdPoint origin = surd_sheet_get_origin (sheet, i);

      surd_paint (cr, surd_rendering_get_formula (self->rendering, i),
                  (SurdPoint){ origin.x / sheet->zoom, origin.y / sheet->zoom }, &options);
    }
  cairo_restore (cr);
}

/* They recede while a dimension line is shown, which would be lost among them. */
static void
paint_overlays (SurdPreview *self, SurdCanvas canvas)
{
  const char *label;
  gboolean recede = surd_rendering_get_shown_step (self->rendering, &label) != NULL;

  if (self->overlays == 0)
    return;

  if (recede)
    cairo_push_group (canvas.cr);
  surd_mark_overlays (canvas, &self->sheet, self->overlays, self->overlays_all_boxes);
  if (recede)
    {
      cairo_pop_group_to_source (canvas.cr);
      cairo_paint_with_alpha (canvas.cr, RECEDED_OPACITY);
    }
}

static void
surd_preview_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  SurdPreview *self = SURD_PREVIEW (widget);
  SurdSheet *sheet = &self->sheet;
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) sheet->view_width, (float) sheet->view_height));
  SurdCanvas canvas = surd_canvas_for_widget (widget, cr);

  paint_formulas (self, cr);
  if (surd_rendering_get_n_formulas (self->rendering) > 1)
    surd_mark_strips (cr, sheet, gtk_widget_get_pango_context (widget));
  if (self->flash_tick != 0)
    surd_mark_laid_out (cr, sheet, MAX (get_flash_strength (self), 0));
  g_signal_emit_by_name (self, "decorate", cr, sheet);
  surd_mark_selection (cr, sheet, self->overlays != 0);
  paint_overlays (self, canvas);
  if (self->pointed_at != NULL)
    surd_mark_pointed_at (cr, sheet, self->pointer);
  surd_mark_step (canvas, sheet);
  cairo_destroy (cr);
}

static void
set_adjustment (SurdPreview *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  GtkAdjustment **slot = &self->adjustments[orientation];

  if (*slot != NULL)
    g_signal_handlers_disconnect_by_data (*slot, self);
  g_clear_object (slot);

  if (adjustment != NULL)
    {
      *slot = g_object_ref_sink (adjustment);
      g_signal_connect_swapped (adjustment, "value-changed", G_CALLBACK (on_scrolled), self);
    }
}

static void
surd_preview_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  SurdPreview *self = SURD_PREVIEW (object);

  switch (id)
    {
    case PROP_ZOOM:
      g_value_set_double (value, self->sheet.zoom);
      break;
    case PROP_HADJUSTMENT:
    case PROP_VADJUSTMENT:
      g_value_set_object (value, self->adjustments[id - PROP_HADJUSTMENT]);
      break;
    case PROP_HSCROLL_POLICY:
    case PROP_VSCROLL_POLICY:
      g_value_set_enum (value, (int) self->policies[id - PROP_HSCROLL_POLICY]);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
surd_preview_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  SurdPreview *self = SURD_PREVIEW (object);

  switch (id)
    {
    case PROP_FLASH_BOXES:
      self->flash_boxes = g_value_get_boolean (value);
      break;
    case PROP_HADJUSTMENT:
    case PROP_VADJUSTMENT:
      set_adjustment (self, id - PROP_HADJUSTMENT, g_value_get_object (value));
      break;
    case PROP_HSCROLL_POLICY:
    case PROP_VSCROLL_POLICY:
      self->policies[id - PROP_HSCROLL_POLICY] = g_value_get_enum (value);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
surd_preview_dispose (GObject *object)
{
  SurdPreview *self = SURD_PREVIEW (object);

  set_adjustment (self, GTK_ORIENTATION_HORIZONTAL, NULL);
  set_adjustment (self, GTK_ORIENTATION_VERTICAL, NULL);
  surd_preview_clear_text (self);
  surd_sheet_clear (&self->sheet);
  g_clear_object (&self->rendering);

  G_OBJECT_CLASS (surd_preview_parent_class)->dispose (object);
}

static void
surd_preview_class_init (SurdPreviewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = surd_preview_get_property;
  object_class->set_property = surd_preview_set_property;
  object_class->dispose = surd_preview_dispose;

  widget_class->size_allocate = surd_preview_size_allocate;
  widget_class->snapshot = surd_preview_snapshot;

  g_object_class_install_property (object_class, PROP_ZOOM,
                                   g_param_spec_double ("zoom", NULL, NULL, MIN_ZOOM, MAX_ZOOM, 1,
                                                        G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
  g_object_class_install_property (
      object_class, PROP_FLASH_BOXES,
      g_param_spec_boolean ("flash-boxes", NULL, NULL, FALSE,
                            G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

  g_signal_new ("activate", SURD_TYPE_PREVIEW, G_SIGNAL_RUN_LAST | G_SIGNAL_ACTION, 0, NULL, NULL,
                NULL, G_TYPE_NONE, 0);
  gtk_widget_class_add_binding_signal (widget_class, GDK_KEY_Return, 0, "activate", NULL);

  gtk_widget_class_set_css_name (widget_class, "preview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);

  g_signal_new ("decorate", SURD_TYPE_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, G_TYPE_POINTER, G_TYPE_POINTER);

  /* With the box that the pointer has come to, or NULL. */
  g_signal_new ("pointed", SURD_TYPE_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                1, G_TYPE_POINTER);
}

static void
surd_preview_init (SurdPreview *self)
{
  self->fits = TRUE;
  self->sheet.zoom = 1;

  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  surd_redraw_with_theme (self);
  g_signal_connect_object (surd_settings_get (), "changed", G_CALLBACK (follow_settings), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (self, "map", G_CALLBACK (update), NULL);
  follow_settings (self);
  surd_preview_init_input (self);
  surd_preview_init_text (self);
}

void
surd_preview_set_rendering (SurdPreview *self, SurdRendering *rendering)
{
  self->rendering = g_object_ref (rendering);
  surd_sheet_init (&self->sheet, rendering);

  g_signal_connect_object (rendering, "changed", G_CALLBACK (on_rendering_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (rendering, "step-shown", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_rendering_get_buffer (rendering), "selection-changed",
                           G_CALLBACK (on_selection_changed), self, G_CONNECT_SWAPPED);
}

void
surd_preview_set_follower (SurdPreview *self, SurdPreview *follower)
{
  if (self->partner != NULL)
    {
      self->partner->partner = NULL;
      self->partner->follows = FALSE;
      surd_sheet_pair (&self->partner->sheet, NULL);
    }

  self->partner = follower;
  surd_sheet_pair (&self->sheet, follower != NULL ? &follower->sheet : NULL);
  if (follower != NULL)
    {
      follower->partner = self;
      follower->follows = TRUE;
      surd_rendering_allow_placeholders (self->rendering, FALSE);
      surd_rendering_set_width (self->rendering, 0);
    }
  self->owes_reveal = TRUE;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

double
surd_preview_get_zoom (SurdPreview *self)
{
  return self->sheet.zoom;
}

static void
set_zoom (SurdPreview *self, double zoom, SurdPoint fixed)
{
  surd_sheet_zoom (&self->sheet, CLAMP (zoom, MIN_ZOOM, MAX_ZOOM), fixed);
  g_object_notify (G_OBJECT (self), "zoom");
  update (self);
}

void
surd_preview_zoom_about (SurdPreview *self, double zoom, SurdPoint fixed)
{
  self->fits = FALSE;
  set_zoom (self, zoom, fixed);
}

static SurdPoint
get_middle (SurdPreview *self)
{
  return (SurdPoint){ self->sheet.view_width / 2, self->sheet.view_height / 2 };
}

void
surd_preview_zoom_in (SurdPreview *self)
{
  guint step = 0;

  while (zoom_steps[step] <= self->sheet.zoom && zoom_steps[step] < MAX_ZOOM)
    step++;
  surd_preview_zoom_about (self, zoom_steps[step], get_middle (self));
}

void
surd_preview_zoom_out (SurdPreview *self)
{
  guint step = G_N_ELEMENTS (zoom_steps) - 1;

  while (step > 0 && zoom_steps[step] >= self->sheet.zoom)
    step--;
  surd_preview_zoom_about (self, zoom_steps[step], get_middle (self));
}

void
surd_preview_zoom_to_fit (SurdPreview *self)
{
  self->fits = TRUE;
  set_zoom (self, surd_sheet_get_fitting_zoom (&self->sheet), get_middle (self));
}

SurdBounds
surd_preview_get_box_area (SurdPreview *self, const SurdBox *box)
{
  return surd_sheet_get_box_area (
      &self->sheet, surd_buffer_get_current_formula (surd_rendering_get_buffer (self->rendering)),
      box);
}
