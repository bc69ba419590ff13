/* surd-tool check and surd-tool fix. */

#include "config.h"

#include <glib/gi18n.h>
#include <stdio.h>

#include "check/surd-mending.h"
#include "tool/surd-arguments.h"
#include "tool/surd-input.h"
#include "tool/surd-json.h"
#include "tool/surd-tool.h"

/* Complains of a name that is no code. */
static gboolean
parse_codes (GStrv names, SurdCodes *codes)
{
  for (; names != NULL && *names != NULL; names++)
    {
      g_auto (GStrv) parts = g_strsplit (*names, ",", -1);

      for (GStrv name = parts; *name != NULL; name++)
        {
          SurdCode code;

          if (!surd_code_from_name (*name, &code))
            return !surd_complain (_ ("There is no problem with the code “%s”."), *name);
          *codes |= SURD_CODES (code);
        }
    }

  return TRUE;
}

static void
print_problem (JsonBuilder *builder, SurdText *text, const SurdProblem *problem)
{
  const SurdCodeInfo *info = surd_code_get_info (problem->code);

  json_builder_begin_object (builder);
  surd_json_string (builder, "code", info->name);
  surd_json_string (builder, "severity", surd_severity_get_name (info->severity));
  surd_json_range (builder, "source", problem->range.start, problem->range.end);
  surd_json_integer (builder, "line",
                     (gint64) surd_text_locate_byte (text, problem->range.start).line);
  surd_json_integer (builder, "column", (gint64) surd_text_get_column (text, problem->range.start));
  surd_json_string (builder, "message", problem->message);

  json_builder_begin_array (json_builder_set_member_name (builder, "fixes"));
  for (guint i = 0; i < problem->fixes->len; i++)
    json_builder_add_string_value (builder, ((SurdFix *) problem->fixes->pdata[i])->title);
  json_builder_end_array (builder);

  json_builder_end_object (builder);
  surd_json_print (builder);
}

static void
print_json (const SurdInput *input, const GArray *problems)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  surd_json_begin_file (input->name, "problems");
  for (guint i = 0; i < problems->len; i++)
    {
      fputs (i > 0 ? "," : "", stdout);
      print_problem (builder, surd_document_get_text (input->document),
                     &g_array_index (problems, SurdProblem, i));
    }
  surd_json_end_file (input->error);
}

static gboolean
has_errors (const GArray *problems)
{
  for (guint i = 0; i < problems->len; i++)
    if (surd_code_get_info (g_array_index (problems, SurdProblem, i).code)->severity ==
        SURD_SEVERITY_ERROR)
      return TRUE;

  return FALSE;
}

static SurdStatus
check_file (const char *path, const SurdCheckOptions *options, gboolean as_json)
{
  g_autoptr (SurdInput) input = surd_input_open (path);
  g_autoptr (GArray) problems =
      input->document != NULL ? surd_check (input->document, options) : surd_problems_new ();

  /* Where the text is broken or escaped, that is the better thing to say. */
  if (input->document != NULL && problems->len == 0 &&
      surd_document_get_n_faults (input->document) == 0)
    surd_input_report_faults (input);

  if (as_json)
    print_json (input, problems);
  for (guint i = 0; !as_json && i < problems->len; i++)
    surd_input_report_problem (input, input->document, &g_array_index (problems, SurdProblem, i));

  return MAX (input->status, has_errors (problems) ? SURD_STATUS_BAD_INPUT : SURD_STATUS_SUCCESS);
}

SurdStatus
surd_command_check (GOptionContext *context, GStrv *arguments)
{
  g_auto (GStrv) ignored_names = NULL;
  g_autofree char *font = NULL;
  gboolean as_json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print one line of JSON for each file") },
    { "ignore", 0, 0, G_OPTION_ARG_STRING_ARRAY, &ignored_names,
      N_ ("Leave out the problems with these codes"), N_ ("CODE,…") },
    { "font", 0, 0, G_OPTION_ARG_FILENAME, &font, N_ ("The math font (default: Latin Modern Math)"),
      N_ ("FAMILY|FILE") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GError) error = NULL;
  SurdStatus status = SURD_STATUS_SUCCESS;
  SurdCheckOptions options;
  SurdCodes ignored = 0;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_arguments (context, arguments, G_MAXUINT) ||
      !parse_codes (ignored_names, &ignored))
    return SURD_STATUS_BAD_CALL;

  options.codes = SURD_ALL_CODES & ~ignored;
  options.font = font != NULL ? surd_font_open (font, &error) : surd_font_get_default (NULL);
  if (error != NULL)
    return surd_complain ("%s", error->message);

  for (GStrv path = *arguments + 1; *path != NULL; path++)
    {
      SurdStatus own = check_file (*path, &options, as_json);

      status = MAX (status, own);
    }

  return status;
}

static SurdStatus
fix_file (const char *path, const SurdMendingOptions *options, gboolean in_place)
{
  g_autoptr (SurdInput) input = surd_input_open (path);
  g_autoptr (SurdMending) mending = NULL;

  if (input->document == NULL)
    return input->status;

  mending = surd_mend (input->text, options);
  surd_input_write (input, mending->text, in_place);

  for (guint i = 0; i < mending->left->len; i++)
    {
      const SurdProblem *problem = &g_array_index (mending->left, SurdProblem, i);

      if (!options->only_safe ||
          surd_code_get_info (problem->code)->severity == SURD_SEVERITY_ERROR)
        surd_input_report_problem (input, mending->document, problem);
    }

  return MAX (input->status,
              has_errors (mending->left) ? SURD_STATUS_BAD_INPUT : SURD_STATUS_SUCCESS);
}

SurdStatus
surd_command_fix (GOptionContext *context, GStrv *arguments)
{
  g_auto (GStrv) only = NULL;
  gboolean in_place = FALSE;
  const GOptionEntry entries[] = {
    { "only", 0, 0, G_OPTION_ARG_STRING_ARRAY, &only,
      N_ ("Apply the first fix of each problem with these codes, even if it is a guess"),
      N_ ("CODE,…") },
    { "in-place", 0, 0, G_OPTION_ARG_NONE, &in_place, N_ ("Replace each file with the result") },
    G_OPTION_ENTRY_NULL,
  };
  SurdMendingOptions options = { .scope = SURD_WHOLE_TEXT };
  SurdStatus status = SURD_STATUS_SUCCESS;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_arguments (context, arguments, G_MAXUINT) ||
      !parse_codes (only, &options.check.codes) || !surd_check_outputs (*arguments + 1, in_place))
    return SURD_STATUS_BAD_CALL;

  options.only_safe = options.check.codes == 0;
  if (options.only_safe)
    options.check.codes = SURD_ALL_CODES;

  for (GStrv path = *arguments + 1; *path != NULL; path++)
    {
      SurdStatus own = fix_file (*path, &options, in_place);

      status = MAX (status, own);
    }

  return status;
}
