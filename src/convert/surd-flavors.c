#include "convert/surd-flavors.h"

#include <string.h>

#include "convert/surd-from-content.h"
#include "convert/surd-rewriting.h"
#include "convert/surd-standalone.h"
#include "document/surd-encoding.h"
#include "expand/surd-notation.h"

/* The values of `encoding` that name a flavor. */
static const struct
{
  const char *encoding;
  const char *media_type;
} annotations[] = {
  { "MathML-Content", SURD_MEDIA_TYPE_CONTENT },
  { SURD_MEDIA_TYPE_CONTENT, SURD_MEDIA_TYPE_CONTENT },
  { "TeX", SURD_MEDIA_TYPE_TEX },
  { "LaTeX", SURD_MEDIA_TYPE_TEX },
  { SURD_MEDIA_TYPE_TEX, SURD_MEDIA_TYPE_TEX },
  { "application/x-latex", SURD_MEDIA_TYPE_TEX },
  { "OpenMath", "application/openmath+xml" },
  { "application/openmath+xml", "application/openmath+xml" },
};

static void
clear_flavor (gpointer flavor)
{
  g_free (((SurdFlavor *) flavor)->text);
}

const char *
surd_flavors_find (const GArray *flavors, const char *media_type)
{
  for (guint i = 0; i < flavors->len; i++)
    if (g_str_equal (g_array_index (flavors, SurdFlavor, i).media_type, media_type))
      return g_array_index (flavors, SurdFlavor, i).text;

  return NULL;
}

/* Takes @text, which may be NULL. The first of a type is the one that is kept. */
static void
add_flavor (GArray *flavors, const char *media_type, char *text)
{
  if (text != NULL && surd_flavors_find (flavors, media_type) == NULL)
    g_array_append_vals (flavors, &(SurdFlavor){ media_type, text }, 1);
  else
    g_free (text);
}

/* Whether the elements below @node, but for annotations, include one of that vocabulary. Content
 * tokens may hold presentation markup. */
static gboolean
has_markup (const SurdNode *node, gboolean of_content)
{
  guint n_drawn =
      node->element == SURD_ELEMENT_SEMANTICS ? MIN (node->n_children, 1) : node->n_children;

  for (guint i = 0; i < n_drawn; i++)
    {
      const SurdNode *child = node->children[i];

      if ((child->element != SURD_ELEMENT_SEMANTICS &&
           surd_node_is_content (child) == of_content) ||
          (surd_find_plain_token (child) == SURD_ELEMENT_UNKNOWN && has_markup (child, of_content)))
        return TRUE;
    }

  return FALSE;
}

static void
drop_annotations (SurdPatch *patch, const char *text, const SurdNode *node)
{
  if (node->element == SURD_ELEMENT_SEMANTICS && node->n_children > 0)
    surd_patch_keep_only (patch, node, surd_node_get_range (node->children[0]));
}

static char *
dup_annotation (SurdDocument *document, const SurdNode *annotation, const char *media_type)
{
  const SurdNode *first = annotation->n_children > 0 ? annotation->children[0] : NULL;

  if (first == NULL)
    return g_str_has_suffix (media_type, "+xml") ? NULL : g_strdup (annotation->text);
  if (first->element == SURD_ELEMENT_MATH)
    return surd_standalone_from_node (document, first);
  if (g_str_equal (media_type, SURD_MEDIA_TYPE_CONTENT))
    return surd_standalone_from_run (document, annotation, 0, annotation->n_children);

  return surd_document_dup_text (document, surd_node_get_range (first));
}

/* One with a `name` may say something else of the formula than what it is. */
static gboolean
is_alternate (const SurdNode *annotation)
{
  const char *name = surd_node_get_named (annotation, "name");

  return name == NULL || g_str_equal (name, "alternate-representation") ||
         g_str_equal (name, "contentequiv");
}

static void
add_annotations (GArray *flavors, SurdDocument *document, const SurdNode *semantics)
{
  for (guint i = 1; i < semantics->n_children; i++)
    {
      const SurdNode *child = semantics->children[i];
      const char *encoding = surd_node_get_attribute (child, SURD_ATTRIBUTE_ENCODING);

      for (guint j = 0; j < G_N_ELEMENTS (annotations) && is_alternate (child); j++)
        if (g_strcmp0 (encoding, annotations[j].encoding) == 0)
          add_flavor (flavors, annotations[j].media_type,
                      dup_annotation (document, child, annotations[j].media_type));
    }
}

GArray *
surd_list_flavors (const char *formula)
{
  g_autoptr (SurdDocument) document = surd_document_new (formula, strlen (formula));
  const SurdNode *math = surd_document_get_formula (document, 0);
  GArray *flavors = g_array_new (FALSE, FALSE, sizeof (SurdFlavor));
  g_autoptr (SurdMending) presented = NULL;

  g_array_set_clear_func (flavors, clear_flavor);
  if (has_markup (math, TRUE))
    presented = surd_convert_text_to_presentation (formula, SURD_WHOLE_TEXT);

  add_flavor (flavors, SURD_MEDIA_TYPE_PRESENTATION,
              presented != NULL ? surd_rewrite_elements (presented->text, drop_annotations)
                                : g_strdup (formula));
  if (presented != NULL && !has_markup (math, FALSE))
    add_flavor (flavors, SURD_MEDIA_TYPE_CONTENT, g_strdup (formula));
  add_flavor (flavors, SURD_MEDIA_TYPE_MATHML,
              g_strdup (presented != NULL ? presented->text : formula));
  if (math->n_children == 1 && math->children[0]->element == SURD_ELEMENT_SEMANTICS)
    add_annotations (flavors, document, math->children[0]);

  return flavors;
}

char *
surd_flavor_decode (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  gboolean is_wide = size >= 4 && memchr (data, '\0', 4) != NULL;
  g_autoptr (GBytes) trimmed = NULL;
  SurdEncoding encoding;

  while (size > 0 && data[size - 1] == '\0')
    size--;
  if (is_wide && size % 2 == 1 && size < g_bytes_get_size (bytes))
    size++;

  trimmed = g_bytes_new_from_bytes (bytes, 0, size);

  return size > 0 ? surd_decode (trimmed, &encoding, NULL) : NULL;
}
