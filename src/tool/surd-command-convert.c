/* surd-tool convert: rewrites the formulas in files, or translates them to or from TeX,
 * and lists what it cannot. */

#include "config.h"

#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>

#include "convert/surd-from-content.h"
#include "convert/surd-standalone.h"
#include "convert/surd-tex.h"
#include "convert/surd-to-core.h"
#include "tool/surd-arguments.h"
#include "tool/surd-input.h"
#include "tool/surd-tool.h"

typedef struct Target Target;

struct Target
{
  const char *name;
  const char *source; /* what --from must be */
  void (*run) (SurdInput *input, const Target *target, gboolean in_place);
  SurdConversion *convert; /* NULL where the result is in another language than the file */
};

static void
rewrite (SurdInput *input, const Target *target, gboolean in_place)
{
  g_autoptr (SurdMending) mending = target->convert (input->text, SURD_WHOLE_TEXT);

  surd_input_report_faults (input);
  surd_input_write (input, mending->text, in_place);
  for (guint i = 0; i < mending->left->len; i++)
    surd_input_report_problem (input, mending->document,
                               &g_array_index (mending->left, SurdProblem, i));
}

static void
keep_result (GObject *source, GAsyncResult *result, gpointer place)
{
  *(GAsyncResult **) place = g_object_ref (result);
}

static GAsyncResult *
wait_for (GAsyncResult *const *place)
{
  while (*place == NULL)
    g_main_context_iteration (NULL, TRUE);

  return *place;
}

static void
report_failure (SurdInput *input, const GError *error)
{
  surd_input_report_error (input, error->message,
                           g_error_matches (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_MISSING)
                               ? SURD_STATUS_BAD_CALL
                               : SURD_STATUS_BAD_INPUT);
}

static void
read_tex (SurdInput *input, const Target *target, gboolean in_place)
{
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) formulas = NULL;
  g_autofree char *losses = surd_tex_describe_losses (input->text);

  surd_from_tex_async (input->text, NULL, keep_result, &result);
  formulas = surd_from_tex_finish (wait_for (&result), &error);
  if (input->encoding.remark != NULL)
    surd_report (input->name, "warning", input->encoding.remark);
  if (formulas == NULL)
    report_failure (input, error);
  else if (losses != NULL)
    surd_report (input->name, "warning", losses);
  for (guint i = 0; formulas != NULL && formulas[i] != NULL; i++)
    printf ("%s\n", g_strchomp (formulas[i]));
}

/* Several formulas need delimiters to be told apart. */
static void
print_tex (SurdInput *input, GArray *formulas)
{
  for (guint i = 0; i < formulas->len; i++)
    {
      const SurdTexFormula *formula = &g_array_index (formulas, SurdTexFormula, i);

      if (formula->tex == NULL)
        surd_input_report_at (
            input, surd_node_get_range (surd_document_get_formula (input->document, i)).start,
            _ ("Pandoc cannot write this formula as TeX."));
      else if (formulas->len == 1)
        printf ("%s\n", formula->tex);
      else
        printf (formula->is_display ? "\\[%s\\]\n" : "\\(%s\\)\n", formula->tex);
    }
}

static void
write_tex (SurdInput *input, const Target *target, gboolean in_place)
{
  guint n_formulas = surd_document_get_n_formulas (input->document);
  g_auto (GStrv) formulas = g_new0 (char *, n_formulas + 1);
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) converted = NULL;

  surd_input_report_faults (input);
  for (guint i = 0; i < n_formulas; i++)
    formulas[i] =
        surd_standalone_from_node (input->document, surd_document_get_formula (input->document, i));

  surd_to_tex_async ((const char *const *) formulas, NULL, keep_result, &result);
  converted = surd_to_tex_finish (wait_for (&result), &error);
  if (converted != NULL)
    print_tex (input, converted);
  else
    report_failure (input, error);
}

static const Target targets[] = {
  { "core", "mathml", rewrite, surd_convert_to_core },
  { "presentation", "mathml", rewrite, surd_convert_text_to_presentation },
  { "strict", "mathml", rewrite, surd_convert_text_to_strict },
  { "tex", "mathml", write_tex },
  { "mathml", "tex", read_tex },
};

/* Complains if there is none of that name. */
static const Target *
find_target (const char *name)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (targets); i++)
    {
      if (g_strcmp0 (name, targets[i].name) == 0)
        return &targets[i];
      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", targets[i].name);
    }

  surd_complain (_ ("Say what to convert to with --to, which takes: %s."), names->str);

  return NULL;
}

/* Complains if the other options do not go with @target. */
static gboolean
check_options (const Target *target, const char *source, GStrv paths, gboolean in_place)
{
  if (!g_str_equal (source != NULL ? source : "mathml", target->source))
    return !surd_complain (_ ("--to %1$s goes with --from %2$s."), target->name, target->source);
  if (target->convert == NULL && in_place)
    return !surd_complain (_ ("A file cannot be converted to or from TeX in place."));

  return target->convert == NULL || surd_check_outputs (paths, in_place);
}

SurdStatus
surd_command_convert (GOptionContext *context, GStrv *arguments)
{
  g_autofree char *name = NULL;
  g_autofree char *source = NULL;
  gboolean in_place = FALSE;
  const GOptionEntry entries[] = {
    { "to", 0, 0, G_OPTION_ARG_STRING, &name,
      N_ ("What to convert to: core, presentation, strict or tex; from TeX, mathml"),
      N_ ("TARGET") },
    { "from", 0, 0, G_OPTION_ARG_STRING, &source,
      N_ ("What the files hold: mathml (the default) or tex"), N_ ("SOURCE") },
    { "in-place", 0, 0, G_OPTION_ARG_NONE, &in_place, N_ ("Write each result over its file") },
    G_OPTION_ENTRY_NULL,
  };
  SurdStatus status = SURD_STATUS_SUCCESS;
  const Target *target;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_arguments (context, arguments, G_MAXUINT) ||
      (target = find_target (name)) == NULL ||
      !check_options (target, source, *arguments + 1, in_place))
    return SURD_STATUS_BAD_CALL;

  /* Pandoc may exit before it has read what it is sent. */
  if (target->convert == NULL)
    signal (SIGPIPE, SIG_IGN);

  for (char **path = *arguments + 1; *path != NULL; path++)
    {
      g_autoptr (SurdInput) input = surd_input_open (*path);

      if (input->document != NULL)
        target->run (input, target, in_place);
      status = MAX (status, input->status);
    }

  return status;
}
