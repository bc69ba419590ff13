#include "config.h"

#include "convert/surd-web-page.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "convert/surd-html-writer.h"
#include "convert/surd-standalone.h"
#include "convert/surd-to-core.h"
#include "document/surd-markup.h"
#include "font/surd-embedding.h"
#include "style/surd-declarations.h"

#define EMBEDDED_FAMILY "Surd page math"

/* The browser, too, is told to run and fetch nothing. */
#define POLICY "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"

#define MAX_PROBLEMS 20

static const struct
{
  SurdOmissions omission;
  const char *remark;
} omission_remarks[] = {
  { SURD_OMITTED_ACTIVE, N_ ("Scripts, style sheets and event attributes were left out.") },
  { SURD_OMITTED_OUTSIDE, N_ ("Links and styles that refer outside the page were left out.") },
  { SURD_OMITTED_FOREIGN,
    N_ ("Elements that are neither MathML nor simple HTML were reduced to their contents.") },
  { SURD_OMITTED_IMAGE,
    N_ ("Images that could not be embedded were replaced by their alternative text.") },
};

static void
add_remark (GPtrArray *remarks, const char *sentence)
{
  if (!g_ptr_array_find_with_equal_func (remarks, sentence, g_str_equal, NULL))
    g_ptr_array_add (remarks, g_strdup (sentence));
}

static void
write_color (GString *css, const char *property, SurdColor color)
{
  g_string_append_printf (css, " %s: #%02lx%02lx%02lx%02lx;", property, lroundf (color.red * 255),
                          lroundf (color.green * 255), lroundf (color.blue * 255),
                          lroundf (color.alpha * 255));
}

static void
write_font (GString *css, const SurdFace *face, GPtrArray *remarks)
{
  g_autoptr (GBytes) file = surd_face_dup_for_embedding (face);

  g_string_append (css, "math { font-family: ");
  if (file != NULL)
    g_string_append (css, "\"" EMBEDDED_FAMILY "\", ");
  surd_css_append_string (css, surd_face_get_family (face));
  g_string_append (css, ", math; }\n");

  if (file != NULL)
    {
      g_autofree char *encoded =
          g_base64_encode (g_bytes_get_data (file, NULL), g_bytes_get_size (file));

      g_string_append_printf (css,
                              "@font-face { font-family: \"" EMBEDDED_FAMILY
                              "\"; src: url(data:font/otf;base64,%s); }\n",
                              encoded);
    }
  else
    {
      g_autofree char *remark = g_strdup_printf (
          _ ("The font “%s” does not permit embedding, so readers will need a math font of their "
             "own."),
          surd_face_get_family (face));

      add_remark (remarks, remark);
    }
}

static void
write_head (GString *html, const SurdWebPageOptions *options, GPtrArray *remarks)
{
  g_autofree char *valid_title = g_utf8_make_valid (options->title, -1);
  g_autofree char *title = g_markup_escape_text (valid_title, -1);
  char size[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append_printf (html,
                          "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                          "<meta http-equiv=\"Content-Security-Policy\" content=\"" POLICY "\">\n"
                          "<meta name=\"viewport\" content=\"width=device-width\">\n"
                          "<title>%s</title>\n<style>\nbody { padding: %dpx; font-size: %spx;",
                          title, options->look->margin,
                          g_ascii_formatd (size, sizeof size, "%g", options->text->font_size));
  write_color (html, "color", options->look->color);
  if (options->look->background.alpha > 0)
    write_color (html, "background", options->look->background);
  g_string_append (html, " }\n");
  write_font (html, surd_font_get_face (options->text->font), remarks);
  g_string_append (html, "</style>\n</head>\n");
}

/* The chosen formulas alone, in an XHTML page: there the conversion may use HTML's images. */
static char *
gather_formulas (SurdDocument *document, int chosen)
{
  GString *text = g_string_new ("<?xml version=\"1.0\"?><body xmlns=\"" SURD_XHTML_NAMESPACE "\">");
  guint end = chosen == SURD_ALL_FORMULAS ? surd_document_get_n_formulas (document) : chosen + 1U;

  for (guint i = MAX (chosen, 0); i < end; i++)
    {
      g_autofree char *formula =
          surd_standalone_from_node (document, surd_document_get_formula (document, i));

      g_string_append_printf (text, "\n%s", formula);
    }

  return g_string_free (g_string_append (text, "\n</body>"), FALSE);
}

static void
remark_on_problems (const GArray *problems, GPtrArray *remarks)
{
  guint limit = remarks->len + MAX_PROBLEMS;
  guint i = 0;

  for (; i < problems->len && remarks->len < limit; i++)
    add_remark (remarks, g_array_index (problems, SurdProblem, i).message);

  if (i < problems->len)
    g_ptr_array_add (remarks, g_strdup_printf (ngettext ("%u more place could not be converted.",
                                                         "%u more places could not be converted.",
                                                         problems->len - i),
                                               problems->len - i));
}

GBytes *
surd_make_web_page (SurdDocument *document, const SurdWebPageOptions *options, GPtrArray *remarks)
{
  g_autofree char *gathered = gather_formulas (document, options->formula);
  g_autoptr (SurdMending) core = surd_convert_to_core (gathered, SURD_WHOLE_TEXT);
  SurdImages *images = surd_images_new (options->text->folder);
  GString *html = g_string_new (NULL);
  SurdOmissions omissions = 0;

  write_head (html, options, remarks);
  g_string_append (html, "<body>\n");
  for (guint i = 0; i < surd_document_get_n_formulas (core->document); i++)
    {
      g_string_append (html, "<p>");
      omissions |= surd_write_html (html, surd_document_get_formula (core->document, i), images);
      g_string_append (html, "</p>\n");
    }
  g_string_append (html, "</body>\n</html>\n");
  surd_images_free (images);

  for (guint i = 0; i < G_N_ELEMENTS (omission_remarks); i++)
    if (omissions & omission_remarks[i].omission)
      add_remark (remarks, _ (omission_remarks[i].remark));
  remark_on_problems (core->left, remarks);

  return g_string_free_to_bytes (html);
}
