#include "config.h"

#include "tool/surd-arguments.h"

#include <glib/gi18n.h>
#include <string.h>

#include "style/surd-values.h"
#include "tool/surd-report.h"

/* A browser's default. */
#define DEFAULT_SIZE 16

gboolean
surd_parse_arguments (GOptionContext *context, GStrv *arguments, guint max_files)
{
  g_autoptr (GError) error = NULL;
  GStrv rest = NULL;

  if (!g_option_context_parse_strv (context, arguments, &error))
    return !surd_complain ("%s", error->message);

  /* GLib leaves the "--" in when what follows it looks like an option. */
  for (rest = *arguments; *rest != NULL && !g_str_equal (*rest, "--");)
    rest++;
  if (*rest != NULL)
    {
      g_free (*rest);
      memmove (rest, rest + 1, (g_strv_length (rest + 1) + 1) * sizeof *rest);
    }

  if (g_strv_length (*arguments) < 2)
    return !surd_complain ("%s", _ ("Name a file, or “-” for standard input."));
  if (g_strv_length (*arguments) - 1 > max_files)
    return !surd_complain ("%s", _ ("This command takes one file."));

  return TRUE;
}

gboolean
surd_check_outputs (GStrv paths, gboolean in_place)
{
  if (in_place && g_strv_contains ((const char *const *) paths, "-"))
    return !surd_complain (_ ("Standard input cannot be changed in place."));
  if (!in_place && g_strv_length (paths) > 1)
    return !surd_complain (_ ("Several files need --in-place."));

  return TRUE;
}

/* The same in every locale, unlike GOption's own doubles. */
static gboolean
parse_pixels (const char *option, const char *text, double largest, double *pixels)
{
  const char *rest = text != NULL ? surd_scan_number (text, pixels) : "";

  if (text == NULL || (rest != NULL && (*rest == '\0' || g_str_equal (rest, "px")) && *pixels > 0 &&
                       *pixels <= largest))
    return TRUE;

  return !surd_complain (_ ("%1$s takes a number of pixels above 0 and up to %2$.0f, not “%3$s”."),
                         option, largest, text);
}

static gboolean
choose_font (const char *name, SurdLayoutOptions *options)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *advice = NULL;

  options->font = name != NULL ? surd_font_open (name, &error) : surd_font_get_default (&error);
  if (options->font == NULL)
    return !surd_complain ("%s", error->message);

  advice = surd_font_get_advice (options->font);
  if (advice != NULL)
    surd_report ("surd-tool", "warning", advice);

  return TRUE;
}

gboolean
surd_parse_layout_arguments (GOptionContext *context,
                             GStrv *arguments,
                             guint max_files,
                             SurdLayoutOptions *options)
{
  g_autofree char *profile = NULL;
  g_autofree char *font = NULL;
  g_autofree char *size = NULL;
  g_autofree char *width = NULL;
  const GOptionEntry entries[] = {
    { "profile", 0, 0, G_OPTION_ARG_STRING, &profile, N_ ("Which MathML to draw (default: full)"),
      "full|core|chromium" },
    { "font", 0, 0, G_OPTION_ARG_FILENAME, &font, N_ ("The math font (default: Latin Modern Math)"),
      N_ ("FAMILY|FILE") },
    { "size", 0, 0, G_OPTION_ARG_STRING, &size, N_ ("The font size in CSS pixels (default: 16)"),
      N_ ("PX") },
    { "width", 0, 0, G_OPTION_ARG_STRING, &width,
      N_ ("Break lines to this width in CSS pixels, in the full profile"), N_ ("PX") },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_arguments (context, arguments, max_files))
    return FALSE;

  *options =
      (SurdLayoutOptions){ profile != NULL ? surd_profile_find (profile) : surd_profile_get (0),
                           .font_size = DEFAULT_SIZE };
  if (options->profile == NULL)
    return !surd_complain (_ ("There is no profile “%s”. Choose full, core or chromium."), profile);

  return parse_pixels ("--size", size, SURD_MAX_FONT_SIZE, &options->font_size) &&
         parse_pixels ("--width", width, SURD_MAX_LENGTH, &options->width) &&
         choose_font (font, options);
}
