/* surd-tool render */

#include "config.h"

#include <glib/gi18n.h>

#include "paint/surd-export.h"
#include "tool/surd-input.h"
#include "tool/surd-layout-arguments.h"

static gboolean
parse_color (const char *text, SurdColor *color)
{
  return text == NULL || surd_color_parse (text, color) ||
         !surd_complain (_ ("“%s” is not a CSS colour."), text);
}

static gboolean
write_image (const SurdBox *formula,
             const SurdExportOptions *options,
             const char *path,
             GError **error)
{
  g_autoptr (GBytes) image = surd_export (formula, options, error);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  return image != NULL &&
         g_file_replace_contents (file, g_bytes_get_data (image, NULL), g_bytes_get_size (image),
                                  NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);
}

SurdStatus
surd_command_render (GOptionContext *context, GStrv *arguments)
{
  g_autofree char *output = NULL;
  g_autofree char *color = NULL;
  g_autofree char *background = NULL;
  int formula = 0;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The image to write"),
      "OUT.svg|.png|.pdf" },
    { "formula", 0, 0, G_OPTION_ARG_INT, &formula,
      N_ ("Which of the file’s formulas to draw, from 0"), "N" },
    { "color", 0, 0, G_OPTION_ARG_STRING, &color, N_ ("The colour of the ink (default: black)"),
      N_ ("COLOUR") },
    { "background", 0, 0, G_OPTION_ARG_STRING, &background,
      N_ ("The colour behind it (default: transparent)"), N_ ("COLOUR") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SurdInput) input = NULL;
  g_autoptr (SurdLayout) layout = NULL;
  g_autoptr (GError) error = NULL;
  SurdExportOptions image = { .color = { 0, 0, 0, 1 } };
  SurdLayoutOptions options;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_layout_arguments (context, arguments, 1, &options) ||
      !parse_color (color, &image.color) || !parse_color (background, &image.background))
    return SURD_STATUS_BAD_CALL;
  if (output == NULL)
    return surd_complain ("%s", _ ("Name the image to write with -o."));
  if (!surd_image_format_from_filename (output, &image.format, &error))
    return surd_complain ("%s", error->message);

  input = surd_input_open ((*arguments)[1]);
  if (input->document != NULL)
    surd_input_report_faults (input);
  if (!surd_input_check_formula (input, formula))
    return input->status;

  layout = surd_layout_new (input->document, &options);
  if (!write_image (surd_layout_get_formula (layout, formula), &image, output, &error))
    return surd_complain ("%s", error->message);

  return input->status;
}
