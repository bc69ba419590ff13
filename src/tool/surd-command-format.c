/* surd-tool format: indents the formulas in files. */

#include "config.h"

#include <glib/gi18n.h>
#include <string.h>

#include "convert/surd-format.h"
#include "document/surd-lines.h"
#include "tool/surd-arguments.h"
#include "tool/surd-input.h"
#include "tool/surd-tool.h"

/* An ill-formed text is passed on as it is, so that a filter in an editor loses nothing. */
static SurdStatus
format_file (const char *path, gboolean in_place)
{
  g_autoptr (SurdInput) input = surd_input_open (path);
  g_autoptr (SurdPatch) patch = NULL;
  g_autofree char *formatted = NULL;

  if (input->document == NULL)
    return input->status;

  surd_input_report_faults (input);
  patch = surd_format (input->document, surd_find_line_end (input->text));
  if (patch != NULL)
    formatted = surd_patch_apply (patch, input->text, (SurdRange){ 0, strlen (input->text) });
  else
    surd_report (input->name, "error",
                 _ ("The markup is not well-formed, so it is left as it is."));
  surd_input_write (input, formatted != NULL ? formatted : input->text, in_place);

  return input->status;
}

SurdStatus
surd_command_format (GOptionContext *context, GStrv *arguments)
{
  gboolean in_place = FALSE;
  const GOptionEntry entries[] = {
    { "in-place", 0, 0, G_OPTION_ARG_NONE, &in_place, N_ ("Replace each file with the result") },
    G_OPTION_ENTRY_NULL,
  };
  SurdStatus status = SURD_STATUS_SUCCESS;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_arguments (context, arguments, G_MAXUINT) ||
      !surd_check_outputs (*arguments + 1, in_place))
    return SURD_STATUS_BAD_CALL;

  for (GStrv path = *arguments + 1; *path != NULL; path++)
    {
      SurdStatus own = format_file (*path, in_place);

      status = MAX (status, own);
    }

  return status;
}
