/* surd-tool time */

#include "config.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "tool/surd-arguments.h"
#include "tool/surd-edits.h"
#include "tool/surd-input.h"
#include "tool/surd-json.h"
#include "tool/surd-tool.h"

#define N_OPENINGS 5

/* GLib's clock counts whole microseconds, and a keystroke takes only a few. */
static double
now_in_milliseconds (void)
{
  struct timespec now;

  clock_gettime (CLOCK_MONOTONIC, &now);

  return (double) now.tv_sec * 1e3 + (double) now.tv_nsec / 1e6;
}

static double
time_opening (const char *text, const SurdLayoutOptions *options)
{
  double start = now_in_milliseconds ();
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  g_autoptr (SurdLayout) layout = surd_layout_new (document, options);

  surd_layout_update (layout);

  return now_in_milliseconds () - start;
}

static JsonArray *
add_array (JsonBuilder *json, const char *key)
{
  JsonArray *array = json_array_new ();

  json_builder_add_value (json_builder_set_member_name (json, key),
                          json_node_init_array (json_node_alloc (), array));
  json_array_unref (array);

  return array;
}

static gboolean
print_times (SurdInput *input, const SurdLayoutOptions *options, const SurdEdits *edits)
{
  g_autoptr (JsonBuilder) json = json_builder_begin_object (json_builder_new ());
  g_autoptr (SurdLayout) layout = surd_input_new_layout (input, *options);
  JsonArray *open_ms;
  JsonArray *edit_ms;
  JsonArray *boxes_laid_out;
  JsonArray *bytes_parsed;

  surd_json_integer (json, "elements", surd_document_get_n_elements (input->document));
  open_ms = add_array (json, "open_ms");
  edit_ms = add_array (json, "edit_ms");
  boxes_laid_out = add_array (json, "boxes_laid_out");
  bytes_parsed = add_array (json, "bytes_parsed");

  for (guint i = 0; i < N_OPENINGS; i++)
    json_array_add_double_element (open_ms, time_opening (input->text, options));

  surd_layout_update (layout);
  for (guint i = 0; i < surd_edits_get_count (edits); i++)
    {
      double start = now_in_milliseconds ();

      if (!surd_edits_apply (edits, i, input->document, layout))
        return FALSE;

      json_array_add_double_element (edit_ms, now_in_milliseconds () - start);
      json_array_add_int_element (boxes_laid_out, surd_layout_get_n_laid_out (layout));
      json_array_add_int_element (bytes_parsed,
                                  (gint64) surd_document_get_bytes_parsed (input->document));
    }

  surd_json_print (json_builder_end_object (json));
  fputs ("\n", stdout);

  return TRUE;
}

SurdStatus
surd_command_time (GOptionContext *context, GStrv *arguments)
{
  g_autofree char *edits_path = NULL;
  const GOptionEntry entries[] = {
    { "edits", 0, 0, G_OPTION_ARG_FILENAME, &edits_path, N_ ("The edits to time"), N_ ("EDITS") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SurdEdits) edits = NULL;
  g_autoptr (SurdInput) input = NULL;
  SurdLayoutOptions options;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_layout_arguments (context, arguments, 1, &options))
    return SURD_STATUS_BAD_CALL;
  if (edits_path == NULL)
    return surd_complain ("%s", _ ("Name the edits to time with --edits."));

  edits = surd_edits_read (edits_path);
  input = surd_input_open ((*arguments)[1]);
  if (edits == NULL || input->document == NULL || !print_times (input, &options, edits))
    return SURD_STATUS_BAD_CALL;

  surd_input_report_faults (input);

  return input->status;
}
