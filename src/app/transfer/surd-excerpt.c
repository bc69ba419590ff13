#include "app/transfer/surd-excerpt.h"

#include <glib/gi18n.h>

#include "convert/surd-standalone.h"
#include "document/surd-markup.h"

static SurdRange
get_trimmed_selection (SurdBuffer *buffer)
{
  return surd_text_trim (surd_document_get_text (surd_buffer_get_document (buffer)),
                         surd_buffer_get_selected_range (buffer));
}

static gboolean
is_same_range (SurdRange a, SurdRange b)
{
  return a.start == b.start && a.end == b.end;
}

static gboolean
has_fault (SurdDocument *document, SurdRange range)
{
  for (guint i = 0; i < surd_document_get_n_faults (document); i++)
    {
      SurdRange fault = surd_document_get_fault (document, i)->range;

      if (fault.start < range.end && fault.end > range.start)
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_sound (SurdDocument *document, const SurdNode *node)
{
  return !node->stale && !has_fault (document, surd_node_get_range (node));
}

static const SurdNode *
find_selected_formula (SurdBuffer *buffer)
{
  SurdRange range = get_trimmed_selection (buffer);
  const SurdNode *math = surd_node_find_math (surd_buffer_find_node (buffer, range));

  return math != NULL && is_same_range (surd_node_get_range (math), range) ? math : NULL;
}

gboolean
surd_selection_is_formula (SurdBuffer *buffer)
{
  const SurdNode *math = find_selected_formula (buffer);

  return math != NULL && is_sound (surd_buffer_get_document (buffer), math);
}

/* Takes @markup. */
static SurdExcerpt *
excerpt_new (char *markup, gboolean is_whole)
{
  SurdExcerpt *excerpt = g_new (SurdExcerpt, 1);

  *excerpt = (SurdExcerpt){ markup, g_strdup (markup), is_whole };
  return excerpt;
}

void
surd_excerpt_free (SurdExcerpt *excerpt)
{
  g_free (excerpt->markup);
  g_free (excerpt->source);
  g_free (excerpt);
}

SurdExcerpt *
surd_excerpt_new_for_formula (SurdBuffer *buffer, int index, GError **error)
{
  SurdDocument *document = surd_buffer_get_document (buffer);
  const SurdNode *formula = index >= 0 ? surd_document_get_formula (document, index) : NULL;
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  SurdExcerpt *excerpt;

  if (formula == NULL || !is_sound (document, formula))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                           formula == NULL ? _ ("The document has no formula")
                                           : _ ("The formula is not well-formed. Mend it first."));
      return NULL;
    }

  excerpt = excerpt_new (surd_standalone_from_node (document, formula), TRUE);
  if (find_selected_formula (buffer) == formula)
    {
      g_free (excerpt->source);
      excerpt->source = surd_document_dup_text (document, selection);
    }
  return excerpt;
}

/* The element whose children from @first to before @end are exactly @range, or NULL. */
static const SurdNode *
find_run (SurdBuffer *buffer, SurdRange range, guint *first, guint *end)
{
  const SurdNode *parent = surd_buffer_find_node (buffer, range);
  gsize start;

  if (parent->parent != NULL && is_same_range (surd_node_get_range (parent), range))
    parent = parent->parent;

  start = surd_node_get_range (parent).start;
  *first = surd_node_count_children_before (parent, range.start + 1 - start);
  *end = surd_node_count_children_before (parent, range.end + 1 - start);
  return *first < *end && is_same_range (surd_markup_get_run (parent, *first, *end), range) ? parent
                                                                                            : NULL;
}

SurdExcerpt *
surd_excerpt_new_for_selection (SurdBuffer *buffer, GError **error)
{
  SurdDocument *document = surd_buffer_get_document (buffer);
  SurdRange range = get_trimmed_selection (buffer);
  const SurdNode *formula = find_selected_formula (buffer);
  guint first;
  guint end;
  const SurdNode *parent = find_run (buffer, range, &first, &end);

  if (parent != NULL && surd_document_find_formula (document, parent) >= 0 && !parent->stale &&
      !has_fault (document, range))
    return excerpt_new (surd_standalone_from_run (document, parent, first, end), FALSE);

  return surd_excerpt_new_for_formula (buffer,
                                       formula != NULL
                                           ? surd_document_find_formula (document, formula)
                                           : surd_buffer_get_current_formula (buffer),
                                       error);
}
