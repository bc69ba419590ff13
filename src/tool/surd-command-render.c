/* surd-tool render */

#include "config.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#include "convert/surd-web-page.h"
#include "document/surd-store.h"
#include "paint/surd-export.h"
#include "tool/surd-arguments.h"
#include "tool/surd-input.h"
#include "tool/surd-numbering.h"
#include "tool/surd-tool.h"

#define NOT_GIVEN G_MININT

/* GLib would take the name of the file that follows a bare --overlay for its value. */
static void
complete_bare_overlay (GStrv arguments)
{
  for (; *arguments != NULL && !g_str_equal (*arguments, "--"); arguments++)
    if (g_str_equal (*arguments, "--overlay"))
      {
        g_free (*arguments);
        *arguments = g_strdup ("--overlay=usual");
      }
}

static gboolean
complain_of_overlay (const char *name)
{
  g_autoptr (GString) names = g_string_new ("all, usual");

  for (SurdOverlay overlay = 0; overlay < SURD_N_OVERLAYS; overlay++)
    g_string_append_printf (names, ", %s", surd_overlay_get_name (overlay));

  return !surd_complain (_ ("There is no overlay “%1$s”. Choose from: %2$s."), name, names->str);
}

static gboolean
parse_overlays (GStrv lists, SurdOverlaySet *overlays)
{
  g_autofree char *list = lists != NULL ? g_strjoinv (",", lists) : NULL;
  g_auto (GStrv) names = g_strsplit (list != NULL ? list : "", ",", -1);

  if (list != NULL && *list == '\0')
    return complain_of_overlay (list);

  for (GStrv name = names; *name != NULL; name++)
    if (g_str_equal (*name, "all"))
      *overlays |= SURD_ALL_OVERLAYS;
    else if (g_str_equal (*name, "usual"))
      *overlays |= SURD_USUAL_OVERLAYS;
    else if (surd_overlay_find (*name) != 0)
      *overlays |= surd_overlay_find (*name);
    else
      return complain_of_overlay (*name);

  return TRUE;
}

/* Complains and returns NULL unless there is such a step, and it has a distance to draw. */
static const SurdStep *
find_step (const SurdExplanation *explanation, int index)
{
  const SurdStep *step = index >= 0 && (guint) index < explanation->steps->len
                             ? explanation->steps->pdata[index]
                             : NULL;

  if (step == NULL)
    surd_complain (_ ("There is no step %1$d. They are numbered from 0 to %2$u."), index,
                   explanation->steps->len - 1);
  else if (step->dimension.box == NULL)
    surd_complain (_ ("Step %1$d, “%2$s”, has no distance to draw."), index, step->name);
  else
    return step;

  return NULL;
}

static gboolean
parse_color (const char *text, SurdColor *color)
{
  return text == NULL || surd_color_parse (text, color) ||
         !surd_complain (_ ("“%s” is not a CSS colour."), text);
}

static gboolean
check_range (const char *option, int value, int least, int most)
{
  return (value >= least && value <= most) ||
         !surd_complain (_ ("%1$s takes a whole number from %2$d to %3$d, not %4$d."), option,
                         least, most, value);
}

/* A pipe or a device cannot be replaced, only written to. */
static gboolean
store (GBytes *bytes, const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) != G_FILE_TYPE_SPECIAL)
    return surd_store (path, bytes, SURD_STORE_DEFAULT, error);

  return g_file_replace_contents (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                  NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);
}

static gboolean
is_same_file (const char *path, const char *other)
{
  GStatBuf a;
  GStatBuf b;

  return g_stat (path, &a) == 0 && g_stat (other, &b) == 0 && a.st_dev == b.st_dev &&
         a.st_ino == b.st_ino;
}

static SurdStatus
write_page (SurdInput *input,
            int formula,
            SurdLayoutOptions text,
            const SurdExportOptions *look,
            const char *path)
{
  g_autofree char *title = g_filename_display_basename (path);
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) page = NULL;

  if (is_same_file (input->path, path))
    return surd_complain ("%s", _ ("That file is the document itself. Choose another name."));

  title[strlen (title) - strlen (surd_image_format_get_extension (SURD_IMAGE_HTML))] = '\0';
  text.folder = input->folder;
  page = surd_make_web_page (input->document, &(SurdWebPageOptions){ title, formula, &text, look },
                             remarks);
  for (guint i = 0; i < remarks->len; i++)
    surd_report (input->name, "warning", remarks->pdata[i]);

  return store (page, path, &error) ? input->status : surd_complain ("%s", error->message);
}

/* @box and @step_index may be NOT_GIVEN. */
static SurdStatus
write_image (const SurdInput *input,
             int formula,
             SurdLayoutOptions options,
             SurdExportOptions image,
             int box,
             int step_index,
             const char *path)
{
  g_autoptr (SurdLayout) layout = surd_input_new_layout (input, options);
  g_auto (SurdNumbering) numbering = { NULL };
  g_autoptr (SurdExplanation) explanation = NULL;
  g_autofree char *label = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (GError) error = NULL;

  if (box != NOT_GIVEN)
    {
      surd_numbering_init (&numbering, surd_document_get_formula (input->document, formula));
      image.overlaid = surd_numbering_find_box (&numbering, layout, box);
      if (image.overlaid == NULL)
        return SURD_STATUS_BAD_CALL;
    }
  if (step_index != NOT_GIVEN)
    {
      const SurdStep *step;

      explanation = surd_layout_explain (layout, image.overlaid);
      step = find_step (explanation, step_index);
      if (step == NULL)
        return SURD_STATUS_BAD_CALL;

      label = step->unit == SURD_UNIT_PIXELS
                  /* Translators: the name of a step, and its distance. */
                  ? g_strdup_printf (_ ("%1$s: %2$.2f px"), step->name, step->value + 0.0)
                  : g_strdup (step->name);
      image.dimension = &step->dimension;
      image.dimension_label = label;
    }

  bytes = surd_export (surd_layout_get_formula (layout, formula), &image, &error);
  if (bytes == NULL || !store (bytes, path, &error))
    return surd_complain ("%s", error->message);

  return input->status;
}

SurdStatus
surd_command_render (GOptionContext *context, GStrv *arguments)
{
  g_autofree char *output = NULL;
  g_autofree char *color = NULL;
  g_autofree char *background = NULL;
  g_auto (GStrv) overlays = NULL;
  int formula = NOT_GIVEN;
  int resolution = NOT_GIVEN;
  int box = NOT_GIVEN;
  int step_index = NOT_GIVEN;
  SurdExportOptions image = { .color = { 0, 0, 0, 1 } };
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, N_ ("The image or page to write"),
      "OUT.svg|.png|.pdf|.html" },
    { "formula", 0, 0, G_OPTION_ARG_INT, &formula,
      N_ ("Which of the file’s formulas to draw, from 0 (default: the first, or all in a page)"),
      "N" },
    { "color", 0, 0, G_OPTION_ARG_STRING, &color, N_ ("The colour of the ink (default: black)"),
      N_ ("COLOUR") },
    { "background", 0, 0, G_OPTION_ARG_STRING, &background,
      N_ ("The colour behind it (default: transparent)"), N_ ("COLOUR") },
    { "margin", 0, 0, G_OPTION_ARG_INT, &image.margin,
      N_ ("Room on each side, in CSS pixels (default: 0)"), N_ ("PX") },
    { "resolution", 0, 0, G_OPTION_ARG_INT, &resolution,
      N_ ("The pixels per inch of a PNG (default: 96)"), N_ ("PPI") },
    { "overlay", 0, 0, G_OPTION_ARG_STRING_ARRAY, &overlays,
      N_ ("Draw overlays: the usual ones if given bare, or all, or any of line-box, ink-box, "
          "baseline, math-axis, italic-correction, top-accent-attachment, operator-spacing, "
          "assembly-parts"),
      N_ ("NAME,…") },
    { "box", 0, 0, G_OPTION_ARG_INT, &box,
      N_ ("Draw them on this box only, numbered as by “boxes”"), "N" },
    { "step", 0, 0, G_OPTION_ARG_INT, &step_index,
      N_ ("Draw the distance of this step of that box, numbered as by “explain”"), "N" },
    { "no-legend", 0, 0, G_OPTION_ARG_NONE, &image.omits_legend,
      N_ ("Leave out the overlays’ legend") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SurdInput) input = NULL;
  g_autoptr (GError) error = NULL;
  SurdLayoutOptions options;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  complete_bare_overlay (*arguments);
  if (!surd_parse_layout_arguments (context, arguments, 1, &options) ||
      !parse_overlays (overlays, &image.overlays) || !parse_color (color, &image.color) ||
      !parse_color (background, &image.background) ||
      !check_range ("--margin", image.margin, 0, SURD_MAX_MARGIN) ||
      (resolution != NOT_GIVEN &&
       !check_range ("--resolution", resolution, SURD_MIN_RESOLUTION, SURD_MAX_RESOLUTION)))
    return SURD_STATUS_BAD_CALL;
  image.resolution = MAX (resolution, 0);
  if (step_index != NOT_GIVEN && box == NOT_GIVEN)
    return surd_complain ("%s", _ ("Name the box whose step it is with --box."));
  if (box != NOT_GIVEN && step_index == NOT_GIVEN && overlays == NULL)
    image.overlays = SURD_USUAL_OVERLAYS;
  if (output == NULL)
    return surd_complain ("%s", _ ("Name the image to write with -o."));
  if (!surd_image_format_from_filename (output, &image.format, &error))
    return surd_complain ("%s", error->message);
  if (image.format == SURD_IMAGE_HTML && (image.overlays != 0 || box != NOT_GIVEN))
    return surd_complain ("%s", _ ("Overlays and steps can be drawn only in an image."));

  input = surd_input_open ((*arguments)[1]);
  if (input->document != NULL)
    surd_input_report_faults (input);
  if (!surd_input_check_formula (input, formula != NOT_GIVEN ? formula : 0))
    return input->status;
  if (image.format == SURD_IMAGE_HTML)
    return write_page (input, formula != NOT_GIVEN ? formula : SURD_ALL_FORMULAS, options, &image,
                       output);

  return write_image (input, MAX (formula, 0), options, image, box, step_index, output);
}
