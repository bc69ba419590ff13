#include "app/export/surd-print.h"

#include "app/export/surd-export-settings.h"
#include "paint/surd-pagination.h"

/* In CSS pixels: twelve points, and half an inch within the printer's own margins. */
#define FONT_SIZE 16
#define MARGIN 48

typedef struct
{
  SurdDocument *document;
  SurdLayout *layout;
  guint current;
  double margin;
  SurdPagination *pagination;
} Job;

/* The printer and paper that were last used, until the program ends. */
static GtkPrintSettings *last_settings;
static GtkPageSetup *last_page_setup;

static void
free_job (gpointer data)
{
  Job *job = data;

  g_clear_pointer (&job->pagination, surd_pagination_free);
  surd_layout_free (job->layout);
  surd_document_free (job->document);
  g_free (job);
}

static void
on_begin_print (GtkPrintOperation *operation, GtkPrintContext *context, Job *job)
{
  GtkPrintSettings *settings = gtk_print_operation_get_print_settings (operation);
  gboolean is_current_only = settings != NULL && gtk_print_settings_get_print_pages (settings) ==
                                                     GTK_PRINT_PAGES_SELECTION;
  SurdPoint size = { gtk_print_context_get_width (context) / SURD_POINTS_IN_A_PIXEL,
                     gtk_print_context_get_height (context) / SURD_POINTS_IN_A_PIXEL };

  /* A card or a label has no room for the whole of it. */
  job->margin = MIN (MARGIN, MIN (size.x, size.y) / 10);
  size = (SurdPoint){ MAX (size.x - 2 * job->margin, 1), MAX (size.y - 2 * job->margin, 1) };

  g_clear_pointer (&job->pagination, surd_pagination_free);
  job->pagination = surd_pagination_new (
      job->layout, is_current_only ? job->current : 0,
      is_current_only ? 1 : surd_document_get_n_formulas (job->document), size);
  gtk_print_operation_set_n_pages (operation, (int) surd_pagination_get_n_pages (job->pagination));
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, Job *job)
{
  cairo_t *cr = gtk_print_context_get_cairo_context (context);

  cairo_save (cr);
  cairo_scale (cr, SURD_POINTS_IN_A_PIXEL, SURD_POINTS_IN_A_PIXEL);
  cairo_translate (cr, job->margin, job->margin);
  surd_pagination_draw (job->pagination, page, cr);
  cairo_restore (cr);
}

static void
on_done (GtkPrintOperation *operation, GtkPrintOperationResult result)
{
  GtkPrintSettings *settings = gtk_print_operation_get_print_settings (operation);

  if (result != GTK_PRINT_OPERATION_RESULT_APPLY || settings == NULL)
    return;

  g_clear_object (&last_settings);
  last_settings = gtk_print_settings_copy (settings);
  gtk_print_settings_set_print_pages (last_settings, GTK_PRINT_PAGES_ALL);
  g_set_object (&last_page_setup, gtk_print_operation_get_default_page_setup (operation));
}

/* The main loop runs while pages are drawn, so the job has a document of its own. */
GtkPrintOperation *
surd_print_operation_new (SurdModel *model)
{
  SurdBuffer *buffer = surd_model_get_buffer (model);
  SurdLayoutOptions options =
      surd_export_settings_get_layout_options (surd_model_get_rendering (model));
  g_autofree char *text = surd_buffer_dup_text (buffer);
  g_autofree char *name = surd_model_dup_name (model);
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  int n_formulas = (int) surd_document_get_n_formulas (document);
  GtkPrintOperation *operation;
  Job *job;

  if (n_formulas == 0 || options.font == NULL)
    return NULL;

  options.font_size = FONT_SIZE;
  job = g_new0 (Job, 1);
  job->document = g_steal_pointer (&document);
  job->layout = surd_layout_new (job->document, &options);
  job->current = CLAMP (surd_buffer_get_current_formula (buffer), 0, n_formulas - 1);

  operation = g_object_new (GTK_TYPE_PRINT_OPERATION, "job-name", name, "unit", GTK_UNIT_POINTS,
                            "embed-page-setup", TRUE, "show-progress", TRUE, "support-selection",
                            TRUE, "has-selection", TRUE, NULL);
  gtk_print_operation_set_print_settings (operation, last_settings);
  gtk_print_operation_set_default_page_setup (operation, last_page_setup);
  g_object_set_data_full (G_OBJECT (operation), "job", job, free_job);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin_print), job);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), job);
  g_signal_connect (operation, "done", G_CALLBACK (on_done), NULL);
  return operation;
}
