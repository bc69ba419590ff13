#include "app/editor/surd-insertion.h"

#include "app/editor/surd-site.h"
#include "app/editor/surd-tab-stops.h"
#include "app/editor/surd-template.h"
#include "app/model/surd-buffer.h"
#include "check/surd-markup.h"
#include "convert/surd-completion.h"
#include "vocabulary/surd-operators.h"

/* The slot of an operand that follows its structure. */
#define TRAILING_SLOT 9999

/* A template of more lines than this is not squeezed into a line that is shared with others. */
#define MOST_LINES_TO_JOIN 8

typedef struct
{
  SurdBuffer *buffer;
  SurdDocument *document;
  SurdText *text;
  SurdSite site;     /* its range is what is replaced */
  SurdRange operand; /* the part of that which goes in a slot */
  guint slot;
  gboolean operand_is_one_element;
} Insertion;

static char *
dup_range (const Insertion *insertion, SurdRange range)
{
  return range.start < range.end
             ? g_strndup (surd_text_peek (insertion->text, range), range.end - range.start)
             : g_strdup ("");
}

static SurdRange
get_line (const Insertion *insertion, gsize byte)
{
  GtkTextIter iter;

  surd_buffer_get_iter_at_byte (insertion->buffer, &iter, byte);
  return surd_buffer_get_line_range (insertion->buffer, gtk_text_iter_get_line (&iter));
}

/* Where the spaces and tabs from @byte on end. */
static gsize
skip_blanks (const Insertion *insertion, gsize byte)
{
  while (byte < surd_text_get_length (insertion->text) &&
         strchr (" \t", *surd_text_peek (insertion->text, (SurdRange){ byte, byte + 1 })) != NULL)
    byte++;
  return byte;
}

static char *
dup_indent (const Insertion *insertion, gsize byte)
{
  gsize start = get_line (insertion, byte).start;

  return dup_range (insertion, (SurdRange){ start, MIN (skip_blanks (insertion, start), byte) });
}

static gboolean
starts_line (const Insertion *insertion, gsize byte)
{
  return skip_blanks (insertion, get_line (insertion, byte).start) >= byte;
}

static gboolean
is_on_one_line (const Insertion *insertion, SurdRange range)
{
  return get_line (insertion, range.start).end >= range.end;
}

/* What the nearest element that has a child on a line of its own adds to its indentation. */
static char *
dup_unit (const Insertion *insertion)
{
  for (const SurdNode *node = insertion->site.parent; node->parent != NULL; node = node->parent)
    if (node->n_children > 0 &&
        starts_line (insertion, surd_node_get_range (node->children[0]).start))
      {
        g_autofree char *outer = dup_indent (insertion, surd_node_get_range (node).start);
        g_autofree char *inner =
            dup_indent (insertion, surd_node_get_range (node->children[0]).start);

        if (g_str_has_prefix (inner, outer))
          return g_strdup (inner + strlen (outer));
      }
  return g_strdup ("  ");
}

static gboolean
is_in_formula (const Insertion *insertion)
{
  return surd_document_find_formula (insertion->document, insertion->site.parent) >= 0;
}

static char *
dup_prefix (const Insertion *insertion)
{
  const SurdNode *model = insertion->site.parent;
  int current = surd_buffer_get_current_formula (insertion->buffer);

  if (!is_in_formula (insertion) && current < 0)
    return g_strdup ("");
  if (!is_in_formula (insertion))
    model = surd_document_get_formula (insertion->document, current);
  if (model->parent == NULL && model->n_children > 0)
    model = model->children[0];
  return g_strndup (model->name, surd_markup_get_prefix_length (model));
}

/* Puts @start and @end on lines of their own round the template. */
static void
enclose (GString *template, const char *start, const char *end)
{
  gboolean has_lines = strchr (template->str, '\n') != NULL;

  if (strstr (template->str, "$0") == NULL)
    g_string_append (template, "$0");
  if (has_lines)
    {
      g_string_prepend_c (template, '\n');
      g_string_replace (template, "\n", "\n\t", 0);
      g_string_append_c (template, '\n');
    }
  g_string_prepend (template, start);
  g_string_append (template, end);
}

static void
take_as_operand (Insertion *insertion, const SurdNode *node)
{
  SurdRange *range = &insertion->site.range;

  insertion->operand = surd_node_get_range (node);
  insertion->operand_is_one_element = TRUE;
  *range = (SurdRange){ MIN (range->start, insertion->operand.start),
                        MAX (range->end, insertion->operand.end) };
}

/* An element that counts its children is left with as many as it had: what is added joins the
 * argument beside it in a row. */
static void
keep_argument_count (Insertion *insertion, GString *template)
{
  const SurdNode *before = surd_site_get_neighbour (&insertion->site, insertion->text, TRUE);
  const SurdNode *after = surd_site_get_neighbour (&insertion->site, insertion->text, FALSE);
  gboolean adds_child = surd_site_count_children (&insertion->site) == 0;

  if (!surd_site_is_full (&insertion->site))
    return;

  if (adds_child && insertion->operand.start == insertion->operand.end &&
      (before != NULL || after != NULL))
    {
      const char *slot = before != NULL ? "$" G_STRINGIFY (TRAILING_SLOT) "\n"
                                        : "$0\n$" G_STRINGIFY (TRAILING_SLOT);

      take_as_operand (insertion, before != NULL ? before : after);
      insertion->slot = TRAILING_SLOT;
      g_string_insert (template, before != NULL ? 0 : -1, slot);
    }
  if (insertion->slot == TRAILING_SLOT || surd_template_count_elements (template->str) > 1)
    enclose (template, "<mrow>", "</mrow>");
}

static guint
count_lines (const char *template)
{
  guint count = 1;

  for (; *template != '\0'; template ++)
    count += *template == '\n';
  return count;
}

static gboolean
may_take_lines (const Insertion *insertion, const char *template)
{
  const SurdNode *parent = insertion->site.parent;
  const SurdNode *math = surd_node_find_math (parent);
  SurdRange whole = surd_node_get_range (parent);

  if (!is_in_formula (insertion))
    return starts_line (insertion, insertion->site.range.start);
  if (math != NULL && is_on_one_line (insertion, surd_node_get_range (math)))
    return FALSE;
  return !is_on_one_line (insertion, whole) || count_lines (template) > MOST_LINES_TO_JOIN ||
         (parent->n_children == 0 && starts_line (insertion, whole.start));
}

/* Gives a template of several lines those lines to itself. */
static void
make_room (const Insertion *insertion, GString *template)
{
  SurdRange range = insertion->site.range;
  SurdRange content = surd_node_get_content_range (insertion->site.parent);
  gboolean is_on_parents_line =
      insertion->site.parent->parent != NULL &&
      is_on_one_line (insertion, (SurdRange){ MIN (content.start, range.start), range.start });
  gboolean is_followed = skip_blanks (insertion, range.end) < get_line (insertion, range.end).end;

  if (strstr (template->str, "$0") == NULL)
    g_string_append (template, "$0");
  if (!starts_line (insertion, range.start))
    g_string_prepend_c (template, '\n');
  if (is_followed && range.end < content.end)
    g_string_append_c (template, '\n');
  if (is_on_parents_line)
    g_string_replace (template, "\n", "\n\t", 0);
  if (is_followed && range.end >= content.end)
    g_string_append_c (template, '\n');
}

static void
insert (GtkTextView *view, Insertion *insertion, const char *bare_template)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (insertion->buffer);
  const SurdNode *parent = insertion->site.parent;
  SurdRange *range = &insertion->site.range;
  gboolean opens_parent =
      parent->parent != NULL && parent->start_tag_length == parent->length && !parent->stale;
  g_autoptr (GString) template = g_string_new (bare_template);
  g_autoptr (GString) text = g_string_new (opens_parent ? ">" : "");
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (gsize));
  g_autofree char *prefix = dup_prefix (insertion);
  g_autofree char *unit = dup_unit (insertion);
  g_autofree char *indent = NULL;
  g_autofree char *operand = NULL;
  gboolean takes_lines;
  GtkTextIter cursor;

  keep_argument_count (insertion, template);
  takes_lines = may_take_lines (insertion, template->str);
  if (!is_in_formula (insertion) && !g_str_has_prefix (template->str, "<math"))
    {
      g_autofree char *start =
          g_strdup_printf ("<math xmlns%s%.*s=\"" SURD_MATHML_NAMESPACE "\">",
                           *prefix != '\0' ? ":" : "", MAX ((int) strlen (prefix) - 1, 0), prefix);

      enclose (template, start, "</math>");
    }
  else if (takes_lines && strchr (template->str, '\n') != NULL)
    make_room (insertion, template);
  else if (strstr (template->str, "$0") == NULL)
    g_string_append (template, "$0");

  indent = dup_indent (insertion, range->start);
  if (insertion->operand.start < insertion->operand.end)
    operand = dup_range (insertion, insertion->operand);
  surd_template_write (
      template->str,
      &(SurdManner){ prefix, takes_lines ? surd_buffer_get_line_end (insertion->buffer) : NULL,
                     indent, unit },
      &(SurdOperand){ insertion->slot, operand, insertion->operand_is_one_element }, text, stops);
  if (opens_parent)
    {
      g_string_append_printf (text, "</%s>", parent->name);
      range->end += strlen ("/>");
    }
  for (guint i = 0; i < stops->len; i++)
    g_array_index (stops, gsize, i) += range->start;

  gtk_text_buffer_begin_user_action (buffer);
  surd_buffer_replace (insertion->buffer, *range, text->str, text->len);
  surd_buffer_get_iter_at_byte (insertion->buffer, &cursor, g_array_index (stops, gsize, 0));
  gtk_text_buffer_place_cursor (buffer, &cursor);
  surd_tab_stops_add (view, range->start, range->start + text->len, stops);
  gtk_text_buffer_end_user_action (buffer);
  gtk_text_view_scroll_mark_onscreen (view, gtk_text_buffer_get_insert (buffer));
}

static Insertion
start_insertion (GtkTextView *view)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  SurdDocument *document = surd_buffer_get_document (buffer);

  return (Insertion){ buffer, document, surd_document_get_text (document),
                      surd_site_find (document, surd_buffer_get_selected_range (buffer)) };
}

static gboolean
has_selection (const Insertion *insertion)
{
  return gtk_text_buffer_get_has_selection (GTK_TEXT_BUFFER (insertion->buffer));
}

/* A sign such as + or = is not what a script is meant for, but a closing fence or a sum is. */
static gboolean
may_be_base (const SurdNode *node)
{
  return node != NULL && !surd_element_is (node->element, SURD_ELEMENT_IS_EMPTY) &&
         !(node->element == SURD_ELEMENT_MO && node->text != NULL &&
           surd_operator_lookup (node->text, SURD_FORM_INFIX) != NULL &&
           surd_operator_lookup (node->text, SURD_FORM_POSTFIX) == NULL);
}

static void
take_base (Insertion *insertion)
{
  SurdSite *site = &insertion->site;
  const SurdNode *before = surd_site_get_neighbour (site, insertion->text, TRUE);

  if (site->range.start == site->range.end && is_in_formula (insertion) && may_be_base (before))
    {
      site->range = surd_node_get_range (before);
      take_as_operand (insertion, before);
    }
}

void
surd_insert_structure (GtkTextView *view,
                       const SurdStructure *structure,
                       guint n_rows,
                       guint n_columns)
{
  g_autofree char *bare = surd_structure_dup_template (structure, n_rows, n_columns);
  g_autoptr (GString) template = g_string_new (bare);
  Insertion insertion = start_insertion (view);
  SurdSite *site = &insertion.site;

  insertion.slot = structure->selection_slot;
  if (has_selection (&insertion) && site->range.start < site->range.end)
    {
      const SurdNode *node = surd_buffer_find_node (insertion.buffer, site->range);

      if (surd_site_count_children (site) > 0 && surd_template_slot_is_text (bare, insertion.slot))
        site->range.start = site->range.end;
      else if (node != site->parent)
        take_as_operand (&insertion, node);
      else
        insertion.operand = site->range;
    }
  else if (structure->flags & SURD_STRUCTURE_TAKES_BASE)
    take_base (&insertion);

  if (insertion.slot == 0 && insertion.operand.start < insertion.operand.end)
    {
      insertion.slot = TRAILING_SLOT;
      g_string_append (template, "\n$" G_STRINGIFY (TRAILING_SLOT));
    }
  insert (view, &insertion, template->str);
}

void
surd_insert_template (GtkTextView *view, const char *template)
{
  Insertion insertion = start_insertion (view);
  SurdRange selection = surd_buffer_get_selected_range (insertion.buffer);
  SurdSite *site = &insertion.site;

  /* What was not wholly selected is not given up. */
  if (has_selection (&insertion) &&
      (site->range.start < selection.start || site->range.end > selection.end))
    site->range.start = site->range.end;
  if (strstr (template, ">$" G_STRINGIFY (SURD_BASE_SLOT) "<") != NULL)
    {
      insertion.slot = SURD_BASE_SLOT;
      take_base (&insertion);
    }
  insert (view, &insertion, template);
}

void
surd_finish_shorthand (GtkTextView *view)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  g_autoptr (SurdCompletion) completion =
      surd_complete (surd_buffer_get_document (buffer), selection.end, FALSE);
  const SurdOffer *reading = completion->offers->len > 0 ? completion->offers->pdata[0] : NULL;

  if (selection.start < selection.end || !completion->is_shorthand || reading == NULL ||
      reading->template == NULL)
    return;

  gtk_text_buffer_begin_user_action (GTK_TEXT_BUFFER (buffer));
  surd_buffer_replace (buffer, completion->range, "", 0);
  surd_insert_template (view, reading->template);
  gtk_text_buffer_end_user_action (GTK_TEXT_BUFFER (buffer));
}
