#include "app/model/surd-diagnosis.h"

#include "app/model/surd-blank-items.h"
#include "app/model/surd-settings.h"

/* In milliseconds: long enough that a tag is not faulted while it is being typed. */
#define TYPING_PAUSE 400

#define NONE GTK_INVALID_LIST_POSITION

struct _SurdDiagnosis
{
  GObject parent_instance;

  SurdRendering *rendering;
  SurdBuffer *buffer; /* the rendering's */
  SurdCheckOptions options;
  SurdChecker *checker; /* NULL until the first check with these options */
  GArray *problems;
  guint counts[SURD_N_CODES];
  guint current;
  gboolean is_fresh;
  gboolean is_in_sight;
  gboolean is_waiting;
  guint source;
};

static void list_model_init (GListModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (SurdDiagnosis,
                               surd_diagnosis,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static guint checked_signal;
static guint current_changed_signal;

static gboolean
is_selected (SurdDiagnosis *self, guint index)
{
  const SurdProblem *problem = surd_diagnosis_get (self, index);
  SurdRange selected = surd_buffer_get_selected_range (self->buffer);

  return problem != NULL && problem->range.start == selected.start &&
         problem->range.end == selected.end;
}

/* The shortest of those round the selection. Several may have one range, so a choice stands. */
static guint
find_current (SurdDiagnosis *self)
{
  SurdRange selected = surd_buffer_get_selected_range (self->buffer);
  gsize shortest = G_MAXSIZE;
  guint found = NONE;

  if (is_selected (self, self->current))
    return self->current;

  for (guint i = surd_diagnosis_count_before (self, selected.start + 1); i-- > 0;)
    {
      SurdRange range = surd_diagnosis_get (self, i)->range;

      if (selected.end <= range.end && range.end - range.start <= shortest)
        {
          shortest = range.end - range.start;
          found = i;
        }
    }
  return found;
}

static void
set_current (SurdDiagnosis *self, guint index)
{
  if (index == self->current)
    return;

  self->current = index;
  g_signal_emit (self, current_changed_signal, 0);
}

static void
on_selection_changed (SurdDiagnosis *self)
{
  if (self->is_fresh)
    set_current (self, find_current (self));
}

void
surd_diagnosis_catch_up (SurdDiagnosis *self)
{
  guint n_before = self->problems->len;

  g_clear_handle_id (&self->source, g_source_remove);
  if (self->is_fresh)
    return;

  if (self->checker == NULL)
    self->checker = surd_checker_new (surd_buffer_get_document (self->buffer), &self->options);
  g_array_unref (self->problems);
  self->problems = surd_checker_run (self->checker);
  self->is_fresh = TRUE;

  memset (self->counts, 0, sizeof self->counts);
  for (guint i = 0; i < self->problems->len; i++)
    self->counts[surd_diagnosis_get (self, i)->code]++;

  surd_blank_items_announce_count (G_LIST_MODEL (self), n_before);
  on_selection_changed (self);
  g_signal_emit (self, checked_signal, 0);
}

static gboolean
on_pause (gpointer data)
{
  SurdDiagnosis *self = data;

  self->source = 0;
  surd_diagnosis_catch_up (self);
  return G_SOURCE_REMOVE;
}

static void
catch_up_after (SurdDiagnosis *self, guint pause)
{
  g_clear_handle_id (&self->source, g_source_remove);
  if (self->is_in_sight && !self->is_waiting && !self->is_fresh)
    self->source = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, pause, on_pause, self, NULL);
}

static void
on_sight_changed (SurdDiagnosis *self, GtkWidget *view)
{
  self->is_in_sight = gtk_widget_get_mapped (view);
  catch_up_after (self, 0);
}

void
surd_diagnosis_set_waiting (SurdDiagnosis *self, gboolean is_waiting)
{
  self->is_waiting = is_waiting;
  catch_up_after (self, TYPING_PAUSE);
}

static gsize
follow (gsize place, SurdRange removed, gsize n_added)
{
  return place >= removed.end ? place - (removed.end - removed.start) + n_added
                              : MIN (place, removed.start);
}

static void
on_replaced (SurdDiagnosis *self, const SurdRange *removed, guint n_added)
{
  for (guint i = 0; i < self->problems->len; i++)
    {
      SurdProblem *problem = &g_array_index (self->problems, SurdProblem, i);

      problem->owner = NULL;
      problem->range.start = follow (problem->range.start, *removed, n_added);
      problem->range.end = follow (problem->range.end, *removed, n_added);
    }
  self->is_fresh = FALSE;
  catch_up_after (self, TYPING_PAUSE);
}

static void
follow_options (SurdDiagnosis *self)
{
  SurdCheckOptions options = { SURD_ALL_CODES & ~surd_settings_get_disabled_hints (),
                               surd_rendering_get_font (self->rendering) };

  if (options.codes == self->options.codes && options.font == self->options.font)
    return;

  self->options = options;
  self->is_fresh = FALSE;
  g_clear_pointer (&self->checker, surd_checker_free);
  catch_up_after (self, 0);
}

static void
on_rendering_changed (SurdDiagnosis *self)
{
  if (surd_rendering_get_font (self->rendering) != self->options.font)
    follow_options (self);
}

static guint
surd_diagnosis_get_n_items (GListModel *model)
{
  return SURD_DIAGNOSIS (model)->problems->len;
}

static void
list_model_init (GListModelInterface *iface)
{
  surd_blank_items_implement (iface);
  iface->get_n_items = surd_diagnosis_get_n_items;
}

static void
surd_diagnosis_finalize (GObject *object)
{
  SurdDiagnosis *self = SURD_DIAGNOSIS (object);

  g_clear_handle_id (&self->source, g_source_remove);
  g_clear_pointer (&self->checker, surd_checker_free);
  g_array_unref (self->problems);
  g_object_unref (self->rendering);

  G_OBJECT_CLASS (surd_diagnosis_parent_class)->finalize (object);
}

static void
surd_diagnosis_class_init (SurdDiagnosisClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_diagnosis_finalize;

  checked_signal = g_signal_new ("checked", SURD_TYPE_DIAGNOSIS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  current_changed_signal = g_signal_new ("current-changed", SURD_TYPE_DIAGNOSIS, G_SIGNAL_RUN_LAST,
                                         0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
surd_diagnosis_init (SurdDiagnosis *self)
{
  self->problems = surd_problems_new ();
  self->current = NONE;
}

static void
listen (SurdDiagnosis *self, gpointer source, const char *signal, GCallback callback)
{
  g_signal_connect_object (source, signal, callback, self, G_CONNECT_SWAPPED);
}

SurdDiagnosis *
surd_diagnosis_new (SurdRendering *rendering, GtkWidget *view)
{
  SurdDiagnosis *self = g_object_new (SURD_TYPE_DIAGNOSIS, NULL);

  self->rendering = g_object_ref (rendering);
  self->buffer = surd_rendering_get_buffer (rendering);
  listen (self, rendering, "changed", G_CALLBACK (on_rendering_changed));
  listen (self, self->buffer, "replaced", G_CALLBACK (on_replaced));
  listen (self, self->buffer, "selection-changed", G_CALLBACK (on_selection_changed));
  listen (self, surd_settings_get (), "changed::disabled-hints", G_CALLBACK (follow_options));
  listen (self, view, "map", G_CALLBACK (on_sight_changed));
  listen (self, view, "unmap", G_CALLBACK (on_sight_changed));
  follow_options (self);
  on_sight_changed (self, view);
  return self;
}

SurdRendering *
surd_diagnosis_get_rendering (SurdDiagnosis *self)
{
  return self->rendering;
}

SurdBuffer *
surd_diagnosis_get_buffer (SurdDiagnosis *self)
{
  return self->buffer;
}

gboolean
surd_diagnosis_is_fresh (SurdDiagnosis *self)
{
  return self->is_fresh;
}

const SurdProblem *
surd_diagnosis_get (SurdDiagnosis *self, guint index)
{
  return index < self->problems->len ? &g_array_index (self->problems, SurdProblem, index) : NULL;
}

guint
surd_diagnosis_count (SurdDiagnosis *self, SurdSeverity severity)
{
  guint count = 0;

  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    if (surd_code_get_info (code)->severity == severity)
      count += self->counts[code];
  return count;
}

guint
surd_diagnosis_count_code (SurdDiagnosis *self, SurdCode code)
{
  return self->counts[code];
}

guint
surd_diagnosis_count_before (SurdDiagnosis *self, gsize byte)
{
  guint count = 0;

  for (guint step = 1U << g_bit_storage (self->problems->len); step > 0; step /= 2)
    if (count + step <= self->problems->len &&
        surd_diagnosis_get (self, count + step - 1)->range.start < byte)
      count += step;
  return count;
}

guint
surd_diagnosis_get_current (SurdDiagnosis *self)
{
  return self->current;
}

void
surd_diagnosis_go_to (SurdDiagnosis *self, guint index)
{
  set_current (self, index);
  surd_buffer_select_range (self->buffer, surd_diagnosis_get (self, index)->range);
}

/* The index of the first problem after the selected one or the cursor; it may be past the last. */
static guint
find_next (SurdDiagnosis *self)
{
  if (is_selected (self, self->current))
    return self->current + 1;

  return surd_diagnosis_count_before (self, surd_buffer_get_selected_range (self->buffer).start);
}

gboolean
surd_diagnosis_step (SurdDiagnosis *self, gboolean forwards)
{
  guint count;
  guint index;

  surd_diagnosis_catch_up (self);
  count = self->problems->len;
  if (count == 0)
    return FALSE;

  index = find_next (self);
  if (!forwards)
    index += count - 1 - is_selected (self, self->current);
  surd_diagnosis_go_to (self, index % count);
  return TRUE;
}

void
surd_diagnosis_go_to_next_of (SurdDiagnosis *self, SurdSeverity severity)
{
  guint first;

  surd_diagnosis_catch_up (self);
  first = find_next (self);
  for (guint i = 0; i < self->problems->len; i++)
    if (surd_problem_get_severity (surd_diagnosis_get (self, (first + i) % self->problems->len)) ==
        severity)
      {
        surd_diagnosis_go_to (self, (first + i) % self->problems->len);
        return;
      }
}

static const SurdProblem *
find_on_cursor_line (SurdDiagnosis *self)
{
  GtkTextIter cursor;
  const SurdProblem *problem;
  SurdRange line;

  gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (self->buffer), &cursor, NULL);
  line = surd_buffer_get_line_range (self->buffer, gtk_text_iter_get_line (&cursor));
  problem = surd_diagnosis_get (self, surd_diagnosis_count_before (self, line.start));
  return problem != NULL && problem->range.start <= line.end ? problem : NULL;
}

const SurdProblem *
surd_diagnosis_find_problem (SurdDiagnosis *self)
{
  const SurdProblem *problem;

  surd_diagnosis_catch_up (self);
  problem = surd_diagnosis_get (self, self->current);
  return problem != NULL ? problem : find_on_cursor_line (self);
}

const SurdProblem *
surd_diagnosis_find_fixes (SurdDiagnosis *self, GPtrArray **fixes)
{
  const SurdProblem *problem = surd_diagnosis_find_problem (self);

  if (problem != NULL)
    *fixes = surd_checker_find_fixes (self->checker, problem);
  return problem;
}
