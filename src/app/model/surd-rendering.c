#include "app/model/surd-rendering.h"

struct _SurdRendering
{
  GObject parent_instance;

  SurdBuffer *buffer;
  SurdLayoutOptions options;
  char *folder;
  SurdConstants constants; /* the options point here while they differ from the font's */
  SurdLayout *layout;      /* made when it is first needed */
  guint n_laid_out;
  guint n_boxes;

  gboolean allows_placeholders;
  int formula_in_writing; /* the index of the one that was last edited, or entered by a slot; or -1
                           */

  SurdDimension dimension; /* of the step that is shown */
  char *dimension_label;
};

G_DEFINE_FINAL_TYPE (SurdRendering, surd_rendering, G_TYPE_OBJECT)

enum
{
  PROP_PROFILE = 1,
  PROP_FONT_FAMILY,
  PROP_FONT_SIZE,
  N_PROPS
};

#define DEFAULT_FONT_SIZE 16

static guint changed_signal;
static guint step_shown_signal;

static void
hide_step (SurdRendering *self)
{
  surd_rendering_show_step (self, NULL, NULL);
}

static void
apply_placeholders (SurdRendering *self)
{
  if (self->layout != NULL)
    surd_layout_show_placeholders (self->layout,
                                   self->allows_placeholders ? self->formula_in_writing : -1);
}

/* The current formula goes first, so that the count is not of formulas that come into view. */
static void
lay_out_current_formula (SurdRendering *self)
{
  const SurdBox *formula = surd_rendering_get_current_formula (self);

  self->n_laid_out = formula != NULL ? surd_layout_get_n_laid_out (self->layout) : 0;
  self->n_boxes = formula != NULL ? formula->styled->n_boxes : 0;
}

SurdLayout *
surd_rendering_get_layout (SurdRendering *self)
{
  if (self->layout == NULL)
    {
      self->layout = surd_layout_new (surd_buffer_get_document (self->buffer), &self->options);
      apply_placeholders (self);
      lay_out_current_formula (self);
    }
  return self->layout;
}

static void
on_edited (SurdRendering *self)
{
  self->formula_in_writing = surd_document_find_formula (
      surd_buffer_get_document (self->buffer), surd_buffer_get_selected_node (self->buffer));
  apply_placeholders (self);
  lay_out_current_formula (self);
  g_signal_emit (self, changed_signal, 0, TRUE);
}

static void
change_placeholders (SurdRendering *self)
{
  apply_placeholders (self);
  if (self->layout != NULL && self->formula_in_writing >= 0)
    g_signal_emit (self, changed_signal, 0, FALSE);
}

static void
on_selection_changed (SurdRendering *self)
{
  const SurdNode *node = surd_buffer_get_selected_node (self->buffer);
  SurdRange selection = surd_buffer_get_selected_range (self->buffer);
  SurdRange whole = surd_node_get_range (node);
  int index = surd_document_find_formula (surd_buffer_get_document (self->buffer), node);
  gboolean is_empty =
      node->n_children == 0 && (node->text == NULL || g_str_equal (node->text, " "));

  hide_step (self);
  if (index != self->formula_in_writing && index >= 0 && is_empty && node->end_tag_length > 0 &&
      selection.start >= whole.start + node->start_tag_length &&
      selection.end <= whole.end - node->end_tag_length)
    {
      self->formula_in_writing = index;
      if (self->allows_placeholders)
        change_placeholders (self);
    }
}

SurdFont *
surd_rendering_open_font (const char *family)
{
  SurdFont *font = family != NULL && *family != '\0' ? surd_font_open (family, NULL) : NULL;

  return font != NULL ? font : surd_font_get_default (NULL);
}

static void
set_font (SurdRendering *self, SurdFont *font)
{
  if (font != self->options.font)
    self->options.constants = NULL;
  self->options.font = font;
}

static void
start_afresh (SurdRendering *self)
{
  g_clear_pointer (&self->layout, surd_layout_free);
  g_signal_emit (self, changed_signal, 0, FALSE);
}

static void
surd_rendering_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  SurdRendering *self = SURD_RENDERING (object);
  const SurdLayoutOptions old = self->options;

  switch (id)
    {
    case PROP_PROFILE:
      self->options.profile = surd_profile_find (g_value_get_string (value));
      g_assert (self->options.profile != NULL);
      break;
    case PROP_FONT_FAMILY:
      set_font (self, surd_rendering_open_font (g_value_get_string (value)));
      break;
    case PROP_FONT_SIZE:
      self->options.font_size = g_value_get_double (value);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }

  if (self->options.profile != old.profile || self->options.font != old.font ||
      self->options.font_size != old.font_size)
    start_afresh (self);
}

static void
surd_rendering_dispose (GObject *object)
{
  SurdRendering *self = SURD_RENDERING (object);

  g_clear_pointer (&self->layout, surd_layout_free);
  g_clear_object (&self->buffer);
  g_clear_pointer (&self->folder, g_free);
  g_clear_pointer (&self->dimension_label, g_free);

  G_OBJECT_CLASS (surd_rendering_parent_class)->dispose (object);
}

static void
surd_rendering_class_init (SurdRenderingClass *klass)
{
  const GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GParamSpec *properties[N_PROPS] = {
    [PROP_PROFILE] = g_param_spec_string ("profile", NULL, NULL, NULL, flags),
    [PROP_FONT_FAMILY] = g_param_spec_string ("font-family", NULL, NULL, NULL, flags),
    [PROP_FONT_SIZE] =
        g_param_spec_double ("font-size", NULL, NULL, 1, G_MAXDOUBLE, DEFAULT_FONT_SIZE, flags),
  };

  object_class->set_property = surd_rendering_set_property;
  object_class->dispose = surd_rendering_dispose;

  for (guint id = 1; id < N_PROPS; id++)
    g_object_class_install_property (object_class, id, properties[id]);

  changed_signal = g_signal_new ("changed", SURD_TYPE_RENDERING, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  step_shown_signal = g_signal_new ("step-shown", SURD_TYPE_RENDERING, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 0);
}

static void
surd_rendering_init (SurdRendering *self)
{
  self->options.profile = surd_profile_get (0);
  self->options.font = surd_rendering_open_font (NULL);
  self->formula_in_writing = -1;
  self->options.font_size = DEFAULT_FONT_SIZE;
}

SurdRendering *
surd_rendering_new (SurdBuffer *buffer)
{
  SurdRendering *self = g_object_new (SURD_TYPE_RENDERING, NULL);

  self->buffer = g_object_ref (buffer);
  g_signal_connect_object (buffer, "edited", G_CALLBACK (on_edited), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (self, "changed", G_CALLBACK (hide_step), NULL);
  return self;
}

static void
follow (SurdRendering *self, gboolean by_edit, SurdRendering *leader)
{
  if (by_edit)
    return;

  g_free (self->folder);
  self->options.folder = self->folder = g_strdup (leader->folder);
  self->options.font = leader->options.font;
  self->options.font_size = leader->options.font_size;
  self->constants = leader->constants;
  self->options.constants = leader->options.constants != NULL ? &self->constants : NULL;
  start_afresh (self);
}

SurdRendering *
surd_rendering_new_following (SurdRendering *leader)
{
  SurdRendering *self = surd_rendering_new (leader->buffer);

  g_signal_connect_object (leader, "changed", G_CALLBACK (follow), self, G_CONNECT_SWAPPED);
  follow (self, FALSE, leader);
  return self;
}

SurdBuffer *
surd_rendering_get_buffer (SurdRendering *self)
{
  return self->buffer;
}

void
surd_rendering_set_folder (SurdRendering *self, const char *folder)
{
  if (g_strcmp0 (folder, self->folder) == 0)
    return;

  g_free (self->folder);
  self->options.folder = self->folder = g_strdup (folder);
  start_afresh (self);
}

void
surd_rendering_set_width (SurdRendering *self, double width)
{
  if (width == self->options.width)
    return;

  self->options.width = width;
  if (self->layout != NULL)
    {
      surd_layout_set_width (self->layout, width);
      g_signal_emit (self, changed_signal, 0, FALSE);
    }
}

void
surd_rendering_allow_placeholders (SurdRendering *self, gboolean allow)
{
  if (allow == self->allows_placeholders)
    return;

  self->allows_placeholders = allow;
  change_placeholders (self);
}

gboolean
surd_rendering_has_placeholders (SurdRendering *self)
{
  return self->layout != NULL && surd_layout_has_placeholders (self->layout);
}

const SurdLayoutOptions *
surd_rendering_get_options (SurdRendering *self)
{
  return &self->options;
}

SurdFont *
surd_rendering_get_font (SurdRendering *self)
{
  return self->options.font;
}

const SurdConstants *
surd_rendering_get_font_constants (SurdRendering *self)
{
  return surd_layout_options_get_own_constants (&self->options);
}

const SurdConstants *
surd_rendering_get_constants (SurdRendering *self)
{
  return self->options.constants != NULL ? self->options.constants
                                         : surd_rendering_get_font_constants (self);
}

guint
surd_rendering_count_changed_constants (SurdRendering *self)
{
  guint count = 0;

  for (guint i = 0; i < SURD_N_CONSTANTS && self->options.constants != NULL; i++)
    count += self->constants.values[i] != surd_rendering_get_font_constants (self)->values[i];
  return count;
}

void
surd_rendering_set_constant (SurdRendering *self, SurdConstant constant, double value)
{
  self->constants = *surd_rendering_get_constants (self);
  self->constants.values[constant] = value;
  self->options.constants = &self->constants;
  if (surd_rendering_count_changed_constants (self) == 0)
    self->options.constants = NULL;
  start_afresh (self);
}

void
surd_rendering_reset_constants (SurdRendering *self)
{
  self->options.constants = NULL;
  start_afresh (self);
}

SurdExplanation *
surd_rendering_explain (SurdRendering *self, const SurdBox *box)
{
  return surd_layout_explain (surd_rendering_get_layout (self), box);
}

guint
surd_rendering_get_n_formulas (SurdRendering *self)
{
  if (self->options.font == NULL)
    return 0;
  return surd_document_get_n_formulas (surd_buffer_get_document (self->buffer));
}

const SurdBox *
surd_rendering_get_formula (SurdRendering *self, guint index)
{
  return surd_layout_get_formula (surd_rendering_get_layout (self), index);
}

const SurdBox *
surd_rendering_get_current_formula (SurdRendering *self)
{
  if (surd_rendering_get_n_formulas (self) == 0)
    return NULL;
  return surd_rendering_get_formula (self, surd_buffer_get_current_formula (self->buffer));
}

const SurdBox *
surd_rendering_find_drawn_box (SurdRendering *self, const SurdNode *node)
{
  if (surd_rendering_get_n_formulas (self) == 0)
    return NULL;

  return surd_layout_find_nearest_box (surd_rendering_get_layout (self), node);
}

const SurdBox *
surd_rendering_get_selected_box (SurdRendering *self)
{
  return surd_rendering_find_drawn_box (self, surd_buffer_get_selected_node (self->buffer));
}

void
surd_rendering_get_work (SurdRendering *self, guint *n_laid_out, guint *n_boxes)
{
  if (surd_rendering_get_n_formulas (self) > 0)
    surd_rendering_get_layout (self);
  *n_laid_out = self->n_laid_out;
  *n_boxes = self->n_boxes;
}

void
surd_rendering_show_step (SurdRendering *self, const SurdStep *step, const char *label)
{
  SurdDimension dimension = step != NULL ? step->dimension : (SurdDimension){ NULL };

  if (dimension.box == NULL && self->dimension.box == NULL)
    return;

  self->dimension = dimension;
  g_free (self->dimension_label);
  self->dimension_label = g_strdup (label);
  g_signal_emit (self, step_shown_signal, 0);
}

const SurdDimension *
surd_rendering_get_shown_step (SurdRendering *self, const char **label)
{
  *label = self->dimension_label;
  return self->dimension.box != NULL ? &self->dimension : NULL;
}
