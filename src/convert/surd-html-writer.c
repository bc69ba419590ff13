#include "convert/surd-html-writer.h"

#include <string.h>

#include "document/surd-markup.h"
#include "paint/surd-metadata.h"
#include "style/surd-declarations.h"
#include "vocabulary/surd-schema.h"

/* An image that many glyphs share is embedded for each, so the total needs a bound. */
#define MAX_PAGE_SIZE ((gsize) 256 * 1024 * 1024)

#define INERT_HTML "a b br code em i img small span strong sub sup u var"
#define ACTIVE_HTML "embed iframe object script style"
#define GLOBAL_ATTRIBUTES "alt class dir id lang role title"
#define REFERRING_ATTRIBUTES "altimg cdgroup definitionURL href src xlink:href"
#define INERT_CSS_FUNCTIONS                                                                        \
  "add calc clamp color color-mix conic-gradient hsl hsla hwb lab lch linear-gradient matrix max " \
  "min oklab oklch radial-gradient repeating-linear-gradient rgb rgba rotate scale scalex scaley " \
  "skew translate translatex translatey var"

typedef struct
{
  GString *html;
  SurdImages *images;
  SurdOmissions omissions;
} Writer;

static void write_element (Writer *writer, const SurdNode *node, gboolean is_in_text);

/* CSS fetches only through functions, whose names an escape could disguise. */
static gboolean
is_inert_css (const char *css)
{
  for (const char *end = strchr (css, '('); end != NULL; end = strchr (end + 1, '('))
    {
      const char *start = end;
      g_autofree char *name = NULL;

      while (start > css && (g_ascii_isalnum (start[-1]) || start[-1] == '-'))
        start--;
      name = g_ascii_strdown (start, end - start);
      if (*name != '\0' && !surd_words_contain (INERT_CSS_FUNCTIONS, name))
        return FALSE;
    }

  return strchr (css, '\\') == NULL;
}

static void
write_style (Writer *writer, const char *style)
{
  g_autoptr (GString) css = g_string_new (NULL);
  g_auto (SurdDeclarations) declarations = { NULL };

  surd_declarations_init (&declarations, style);
  for (guint i = 0; i < declarations.list->len; i++)
    {
      const SurdDeclaration *declaration = &g_array_index (declarations.list, SurdDeclaration, i);

      if (is_inert_css (declaration->property) && is_inert_css (declaration->value))
        g_string_append_printf (css, "%s%s: %s", css->len > 0 ? "; " : "", declaration->property,
                                declaration->value);
      else
        writer->omissions |= SURD_OMITTED_OUTSIDE;
    }

  if (css->len > 0)
    surd_markup_append_attribute (writer->html, "style", css->str);
}

static void
write_attributes (Writer *writer, const SurdNode *node)
{
  for (guint i = 0; i < node->n_attributes; i++)
    {
      const char *name = node->attributes[i].name;
      const char *value = node->attributes[i].value;

      if (g_str_equal (name, "style"))
        write_style (writer, value);
      else if (g_ascii_strncasecmp (name, "on", 2) == 0)
        writer->omissions |= SURD_OMITTED_ACTIVE;
      else if (g_str_has_suffix (name, "href") && *value != '#')
        writer->omissions |= SURD_OMITTED_OUTSIDE;
      else if (g_str_equal (name, "href") || surd_words_contain (GLOBAL_ATTRIBUTES, name) ||
               surd_words_contain ("aria-hidden aria-label", name) ||
               (surd_is_attribute_name (name) && !surd_words_contain (REFERRING_ATTRIBUTES, name) &&
                !surd_node_attribute_is_xmlns (&node->attributes[i])))
        surd_markup_append_attribute (writer->html, name, value);
    }
}

/* Its pixels are encoded anew, so nothing else that the file holds comes along. */
static void
write_image (Writer *writer, const SurdNode *node)
{
  const char *source = surd_node_get_attribute (node, SURD_ATTRIBUTE_SRC);
  const char *refusal;
  cairo_surface_t *image = surd_images_get (writer->images, source != NULL ? source : "", &refusal);
  g_autoptr (GByteArray) png = g_byte_array_new ();
  g_autofree char *encoded = NULL;

  if (image == NULL || writer->html->len > MAX_PAGE_SIZE ||
      cairo_surface_write_to_png_stream (image, surd_append_to_file, png) != CAIRO_STATUS_SUCCESS)
    {
      writer->omissions |= SURD_OMITTED_IMAGE;
      surd_markup_append_characters (writer->html,
                                     surd_node_get_attribute (node, SURD_ATTRIBUTE_ALT));
      return;
    }

  encoded = g_base64_encode (png->data, png->len);
  g_string_append_printf (writer->html, "<img src=\"data:image/png;base64,%s\"", encoded);
  write_attributes (writer, node);
  g_string_append_c (writer->html, '>');
}

static void
write_content (Writer *writer, const SurdNode *node, gboolean is_in_text)
{
  surd_markup_append_characters (writer->html, node->text);
  for (guint i = 0; i < node->n_children; i++)
    {
      write_element (writer, node->children[i], is_in_text);
      surd_markup_append_characters (writer->html, node->children[i]->tail);
    }
}

static void
write_as (Writer *writer, const SurdNode *node, const char *name, gboolean holds_text)
{
  g_string_append_printf (writer->html, "<%s", name);
  write_attributes (writer, node);
  g_string_append_c (writer->html, '>');
  if (g_str_equal (name, "br"))
    return;

  write_content (writer, node, holds_text);
  g_string_append_printf (writer->html, "</%s>", name);
}

/* HTML's parser takes what is in a token for HTML, but for a `math`. Elsewhere one of HTML's tags
 * would end the formula, so an element that is not MathML's becomes the row that it is drawn as. */
static void
write_element (Writer *writer, const SurdNode *node, gboolean is_in_text)
{
  const char *name = surd_node_get_local_name (node);
  g_autofree char *html_name = g_ascii_strdown (name, -1);
  gboolean is_mathml = !surd_node_is_foreign (node) &&
                       g_strcmp0 (node->namespace_uri, SURD_XHTML_NAMESPACE) != 0 &&
                       (node->element != SURD_ELEMENT_UNKNOWN || surd_is_content_name (name));

  if (surd_words_contain (ACTIVE_HTML, html_name))
    writer->omissions |= SURD_OMITTED_ACTIVE;
  else if (is_in_text && g_str_equal (html_name, "img"))
    write_image (writer, node);
  else if (is_in_text && surd_words_contain (INERT_HTML, html_name))
    write_as (writer, node, html_name, TRUE);
  else if (node->element == SURD_ELEMENT_MGLYPH)
    surd_markup_append_characters (writer->html,
                                   surd_node_get_attribute (node, SURD_ATTRIBUTE_ALT));
  else if (is_mathml && (!is_in_text || node->element == SURD_ELEMENT_MATH))
    write_as (writer, node, name, surd_words_contain ("mi mn mo ms mtext", name));
  else
    {
      writer->omissions |= is_mathml ? 0 : SURD_OMITTED_FOREIGN;
      write_as (writer, node, is_in_text ? "span" : "mrow", is_in_text);
    }
}

SurdOmissions
surd_write_html (GString *html, const SurdNode *math, SurdImages *images)
{
  Writer writer = { html, images };

  write_element (&writer, math, FALSE);

  return writer.omissions;
}
