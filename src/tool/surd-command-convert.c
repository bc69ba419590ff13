/* surd-tool convert: rewrites the formulas in files, and lists what it cannot. */

#include "config.h"

#include <glib/gi18n.h>

#include "convert/surd-from-content.h"
#include "convert/surd-to-core.h"
#include "tool/surd-input.h"

typedef struct
{
  const char *name;
  SurdConversion *convert;
} Target;

static void
convert (SurdInput *input, const Target *target, gboolean in_place)
{
  g_autoptr (SurdMending) mending = target->convert (input->text, SURD_WHOLE_TEXT);

  surd_input_write (input, mending->text, in_place);
  for (guint i = 0; i < mending->left->len; i++)
    surd_input_report_problem (input, mending->document,
                               &g_array_index (mending->left, SurdProblem, i));
}

static const Target targets[] = {
  { "core", surd_convert_to_core },
  { "presentation", surd_convert_text_to_presentation },
  { "strict", surd_convert_text_to_strict },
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

SurdStatus
surd_command_convert (GOptionContext *context, GStrv *arguments)
{
  g_autofree char *name = NULL;
  gboolean in_place = FALSE;
  const GOptionEntry options[] = {
    { "to", 0, 0, G_OPTION_ARG_STRING, &name,
      N_ ("What to convert to: core, presentation or strict"), N_ ("TARGET") },
    { "in-place", 0, 0, G_OPTION_ARG_NONE, &in_place, N_ ("Write each result over its file") },
    { NULL },
  };
  SurdStatus status = SURD_STATUS_SUCCESS;
  const Target *target;

  g_option_context_add_main_entries (context, options, GETTEXT_PACKAGE);
  if (!surd_parse_arguments (context, arguments, G_MAXUINT) ||
      (target = find_target (name)) == NULL || !surd_check_outputs (*arguments + 1, in_place))
    return SURD_STATUS_BAD_CALL;

  for (char **path = *arguments + 1; *path != NULL; path++)
    {
      g_autoptr (SurdInput) input = surd_input_open (*path);

      if (input->document != NULL)
        {
          surd_input_report_faults (input);
          convert (input, target, in_place);
        }
      status = MAX (status, input->status);
    }

  return status;
}
