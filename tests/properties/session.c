#include "session.h"

#include <string.h>

#define require(session, condition) check (session, condition, #condition)

static void
check (const Session *session, gboolean holds, const char *condition)
{
  if (!holds)
    g_error ("%s is false at width %g after\n%s\nwhich gives\n%s", condition, session->width,
             session->log->str, session->text->str);
}

static SurdLayout *
layout_new (const Session *session, SurdDocument *document, guint profile)
{
  SurdLayoutOptions options = { surd_profile_get (profile), surd_font_get_default (NULL), 20,
                                .width = session->width };

  return surd_layout_new (document, &options);
}

static void
lay_out (Session *session, guint profile)
{
  SurdLayout *layout = session->layouts[profile];
  guint n_laid_out;

  surd_layout_update (layout);
  n_laid_out = surd_layout_get_n_laid_out (layout);
  for (guint i = 0; i < surd_document_get_n_formulas (session->document); i++)
    surd_layout_get_formula (layout, i);
  require (session, surd_layout_get_n_laid_out (layout) == n_laid_out);
}

/* Half of all texts get a narrow one. */
static double
choose_width (const char *text)
{
  guint hash = g_str_hash (text);

  return hash % 2 == 0 ? 0 : 40 + hash % 200;
}

Session *
session_new (const char *text)
{
  Session *session = g_new0 (Session, 1);

  session->text = g_string_new (text);
  session->width = choose_width (text);
  session->log = g_string_append_c (g_string_new (text), '\n');
  session->document = surd_document_new (text, strlen (text));
  for (guint p = 0; p < SURD_N_PROFILES; p++)
    {
      session->layouts[p] = layout_new (session, session->document, p);
      lay_out (session, p);
    }

  return session;
}

void
session_free (Session *session)
{
  for (guint p = 0; p < SURD_N_PROFILES; p++)
    surd_layout_free (session->layouts[p]);
  surd_document_free (session->document);
  g_string_free (session->text, TRUE);
  g_string_free (session->log, TRUE);
  g_free (session);
}

/* This much holds even while the text is ill-formed, and the window relies on it. */
static guint
check_nesting (Session *session, const SurdNode *node)
{
  gsize place = 0;
  guint count = 1;

  for (guint i = 0; i < node->n_children; i++)
    {
      const SurdNode *child = node->children[i];

      require (session, child->parent == node && surd_node_get_offset (child) >= place);
      place = surd_node_get_end_offset (child);
      count += check_nesting (session, child);
    }
  require (session, place <= node->length);

  return count;
}

static void
compare_nodes (Session *session, const SurdNode *kept, const SurdNode *fresh)
{
  const char *source = session->text->str + surd_node_get_range (kept).start;

  require (session, g_str_equal (kept->name, fresh->name) && kept->element == fresh->element &&
                        !kept->stale);
  require (session, g_strcmp0 (kept->namespace_uri, fresh->namespace_uri) == 0);
  require (session, surd_node_get_offset (kept) == surd_node_get_offset (fresh) &&
                        kept->length == fresh->length);
  require (session, kept->start_tag_length == fresh->start_tag_length &&
                        kept->end_tag_length == fresh->end_tag_length);
  require (session,
           g_strcmp0 (kept->text, fresh->text) == 0 && g_strcmp0 (kept->tail, fresh->tail) == 0);
  require (session,
           kept->n_attributes == fresh->n_attributes && kept->n_children == fresh->n_children);

  if (kept->parent != NULL && kept->length > 0)
    require (session, source[0] == '<' &&
                          g_ascii_strncasecmp (source + 1, kept->name, strlen (kept->name)) == 0 &&
                          source[kept->length - 1] == '>');

  for (guint i = 0; i < kept->n_attributes; i++)
    require (session, g_str_equal (kept->attributes[i].name, fresh->attributes[i].name) &&
                          g_str_equal (kept->attributes[i].value, fresh->attributes[i].value));
  for (guint i = 0; i < kept->n_children; i++)
    compare_nodes (session, kept->children[i], fresh->children[i]);
}

static gboolean
same_position (const SurdNode *a, const SurdNode *b)
{
  for (; a->parent != NULL && b->parent != NULL; a = a->parent, b = b->parent)
    if (surd_node_get_index (a) != surd_node_get_index (b))
      return FALSE;

  return a->parent == b->parent;
}

static gboolean
same_point (SurdPoint a, SurdPoint b)
{
  return a.x == b.x && a.y == b.y;
}

static gboolean
same_metrics (const SurdMetrics *a, const SurdMetrics *b)
{
  return a->width == b->width && a->intrinsic_width == b->intrinsic_width &&
         a->ascent == b->ascent && a->descent == b->descent && a->ink_ascent == b->ink_ascent &&
         a->ink_descent == b->ink_descent && a->italic_correction == b->italic_correction &&
         a->top_accent_attachment == b->top_accent_attachment;
}

static gboolean
same_bounds (SurdBounds a, SurdBounds b)
{
  return a.left == b.left && a.top == b.top && a.right == b.right && a.bottom == b.bottom;
}

static gboolean
same_marks (const SurdMark *a, const SurdMark *b)
{
  for (; a != NULL && b != NULL; a = a->next, b = b->next)
    if (a->kind != b->kind || !same_bounds (surd_mark_get_bounds (a), surd_mark_get_bounds (b)))
      return FALSE;

  return a == b;
}

static gboolean
same_operator (const SurdOperator *a, const SurdOperator *b)
{
  if (a == NULL || b == NULL)
    return a == b;

  return a->form == b->form && a->flags == b->flags && a->lspace == b->lspace &&
         a->rspace == b->rspace && a->form_reason == b->form_reason;
}

static void
compare_boxes (Session *session, SurdLayout *layout, const SurdBox *kept, const SurdBox *fresh)
{
  require (session, same_position (surd_box_get_element (kept), surd_box_get_element (fresh)));
  require (session, kept->styled->node->generated ||
                        surd_layout_find_box (layout, kept->styled->node) == kept);
  require (session, surd_style_equal (&kept->styled->style, &fresh->styled->style));
  require (session, kept->styled->space_like == fresh->styled->space_like &&
                        kept->styled->n_boxes == fresh->styled->n_boxes);
  require (session, same_operator (surd_styled_get_operator (kept->styled),
                                   surd_styled_get_operator (fresh->styled)));
  require (session, surd_box_get_n_children (kept) == surd_box_get_n_children (fresh));

  for (guint i = 0; i < surd_box_get_n_children (kept); i++)
    {
      require (session, surd_box_get_parent (surd_box_get_child (kept, i)) == kept);
      compare_boxes (session, layout, surd_box_get_child (kept, i), surd_box_get_child (fresh, i));
    }

  require (session, same_metrics (&kept->metrics, &fresh->metrics));
  require (session, same_point (surd_box_get_offset (kept), surd_box_get_offset (fresh)));
  require (session, same_bounds (surd_box_get_bounds (kept), surd_box_get_bounds (fresh)));
  require (session, same_marks (kept->marks, fresh->marks));
}

static void
compare_shown (Session *session,
               SurdLayout *kept_layout,
               const SurdNode *kept,
               SurdLayout *fresh_layout,
               const SurdNode *fresh)
{
  require (session, (surd_layout_find_box (kept_layout, kept) == NULL) ==
                        (surd_layout_find_box (fresh_layout, fresh) == NULL));
  for (guint i = 0; i < kept->n_children; i++)
    compare_shown (session, kept_layout, kept->children[i], fresh_layout, fresh->children[i]);
}

static void
compare_layouts (Session *session, SurdDocument *fresh, guint profile)
{
  g_autoptr (SurdLayout) layout = layout_new (session, fresh, profile);
  SurdLayout *kept = session->layouts[profile];

  for (guint i = 0; i < surd_document_get_n_formulas (fresh); i++)
    compare_boxes (session, kept, surd_layout_get_formula (kept, i),
                   surd_layout_get_formula (layout, i));
  compare_shown (session, kept, surd_document_get_root (session->document), layout,
                 surd_document_get_root (fresh));
}

void
session_compare_with (Session *session, const char *other)
{
  g_autoptr (SurdDocument) document = surd_document_new (other, strlen (other));

  require (session, surd_document_get_n_faults (document) == 0);
  require (session, surd_document_get_n_elements (document) ==
                        surd_document_get_n_elements (session->document));
  for (guint p = 0; p < SURD_N_PROFILES; p++)
    compare_layouts (session, document, p);
}

static void
log_edit (Session *session, gsize at, gsize n_deleted, const char *inserted)
{
  g_autoptr (GString) quoted = g_string_new (inserted);

  g_string_replace (quoted, "\"", "\\\"", 0);
  g_string_replace (quoted, "\n", "\\n", 0);
  g_string_append_printf (session->log, "{\"at\": %zu, \"delete\": %zu, \"insert\": \"%s\"}\n", at,
                          n_deleted, quoted->str);
}

void
session_edit (Session *session, gsize at, gsize n_deleted, const char *inserted)
{
  SurdDocument *document = session->document;
  g_autoptr (SurdDocument) fresh = NULL;

  log_edit (session, at, n_deleted, inserted);
  g_string_insert (g_string_erase (session->text, (gssize) at, (gssize) n_deleted), (gssize) at,
                   inserted);
  surd_document_edit (document, (SurdRange){ at, at + n_deleted }, inserted, strlen (inserted));
  fresh = surd_document_new (session->text->str, session->text->len);
  session->n_edits++;

  require (session, surd_document_get_root (document)->length == session->text->len);
  require (session, check_nesting (session, surd_document_get_root (document)) ==
                        surd_document_get_n_elements (document) + 1);
  require (session, (surd_document_get_n_faults (document) == 0) ==
                        (surd_document_get_n_faults (fresh) == 0));
  for (guint i = 0; i < surd_document_get_n_faults (document); i++)
    require (session, surd_document_get_fault (document, i)->range.end <= session->text->len);

  /* A layout that is out of sight misses some edits. */
  for (guint p = 0; p < SURD_N_PROFILES; p++)
    if (p == 0 || session->n_edits % (p + 1) == 0)
      lay_out (session, p);

  if (surd_document_get_n_faults (fresh) > 0)
    return;

  session->n_well_formed++;
  compare_nodes (session, surd_document_get_root (document), surd_document_get_root (fresh));
  require (session,
           surd_document_get_n_formulas (document) == surd_document_get_n_formulas (fresh));
  for (guint p = 0; p < SURD_N_PROFILES; p++)
    if (p == 0 || session->n_edits % (p + 1) == 0)
      compare_layouts (session, fresh, p);
}
