#include "convert/surd-insert.h"

#include <string.h>

#include "convert/surd-site.h"
#include "convert/surd-template.h"
#include "document/surd-lines.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-operators.h"

/* The slot of an operand that follows its structure. */
#define TRAILING_SLOT 9999

/* A template of more lines than this is not squeezed into a line that is shared with others. */
#define MOST_LINES_TO_JOIN 8

typedef struct
{
  const SurdCursor *cursor;
  SurdDocument *document;
  SurdText *text;
  SurdSite site;     /* its range is what is replaced */
  SurdRange operand; /* the part of that which goes in a slot */
  guint slot;
  gboolean operand_is_one_element;
  gboolean is_whole_formula; /* with its own `math` and namespace */
} Insertion;

static gboolean
is_in_formula (const Insertion *insertion)
{
  return surd_document_find_formula (insertion->document, insertion->site.parent) >= 0;
}

static char *
dup_prefix (const Insertion *insertion)
{
  const SurdNode *model = insertion->site.parent;
  int current = insertion->cursor->formula;

  if (!is_in_formula (insertion) && (current < 0 || insertion->is_whole_formula))
    return g_strdup ("");
  if (!is_in_formula (insertion))
    model = surd_document_get_formula (insertion->document, current);
  if (model->parent == NULL && model->n_children > 0)
    model = model->children[0];
  return surd_markup_dup_prefix (model);
}

/* Puts @start and @end on lines of their own round the template. */
static void
enclose (GString *template, const char *start, const char *end)
{
  gboolean has_lines = strchr (template->str, '\n') != NULL;

  surd_template_mark_end (template);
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
    return surd_text_starts_line (insertion->text, insertion->site.range.start);
  if (math != NULL && surd_text_is_on_one_line (insertion->text, surd_node_get_range (math)))
    return FALSE;
  return !surd_text_is_on_one_line (insertion->text, whole) ||
         count_lines (template) > MOST_LINES_TO_JOIN ||
         (parent->n_children == 0 && surd_text_starts_line (insertion->text, whole.start));
}

/* Gives a template of several lines those lines to itself. */
static void
make_room (const Insertion *insertion, GString *template)
{
  SurdRange range = insertion->site.range;
  SurdRange content = surd_node_get_content_range (insertion->site.parent);
  gboolean is_on_parents_line =
      insertion->site.parent->parent != NULL &&
      surd_text_is_on_one_line (insertion->text,
                                (SurdRange){ MIN (content.start, range.start), range.start });
  gboolean is_followed = !surd_text_ends_line (insertion->text, range.end);

  surd_template_mark_end (template);
  if (!surd_text_starts_line (insertion->text, range.start))
    g_string_prepend_c (template, '\n');
  if (is_followed && range.end < content.end)
    g_string_append_c (template, '\n');
  if (is_on_parents_line)
    g_string_replace (template, "\n", "\n\t", 0);
  if (is_followed && range.end >= content.end)
    g_string_append_c (template, '\n');
}

static SurdInsertion
insert (Insertion *insertion, const char *bare_template)
{
  const SurdNode *parent = insertion->site.parent;
  SurdRange *range = &insertion->site.range;
  gboolean opens_parent = surd_is_self_closed (insertion->text, parent);
  g_autoptr (GString) template = g_string_new (bare_template);
  g_autoptr (GString) text = g_string_new (opens_parent ? ">" : "");
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (gsize));
  g_autofree char *prefix = dup_prefix (insertion);
  g_autofree char *unit =
      surd_text_dup_indent_unit (insertion->text, surd_node_get_range (parent).start, TRUE);
  g_autofree char *indent = NULL;
  g_autofree char *operand = NULL;
  gboolean takes_lines;

  keep_argument_count (insertion, template);
  takes_lines = may_take_lines (insertion, template->str);
  if (!is_in_formula (insertion) && !insertion->is_whole_formula)
    {
      g_autofree char *start =
          g_strdup_printf ("<math xmlns%s%.*s=\"" SURD_MATHML_NAMESPACE "\">",
                           *prefix != '\0' ? ":" : "", MAX ((int) strlen (prefix) - 1, 0), prefix);

      enclose (template, start, "</math>");
    }
  else if (takes_lines && strchr (template->str, '\n') != NULL)
    make_room (insertion, template);
  else
    surd_template_mark_end (template);

  indent = surd_document_dup_text (insertion->document,
                                   surd_text_get_indentation (insertion->text, range->start));
  if (insertion->operand.start < insertion->operand.end)
    operand = surd_document_dup_text (insertion->document, insertion->operand);
  surd_template_write (
      template->str,
      &(SurdManner){ prefix, insertion->cursor->line_end, indent, unit, takes_lines },
      &(SurdOperand){ insertion->slot, operand, insertion->operand_is_one_element }, text, stops);
  if (opens_parent)
    {
      g_string_append_printf (text, "</%s>", parent->name);
      range->end += strlen ("/>");
    }
  for (guint i = 0; i < stops->len; i++)
    g_array_index (stops, gsize, i) += range->start;

  return (SurdInsertion){ *range, g_string_free (g_steal_pointer (&text), FALSE),
                          g_steal_pointer (&stops) };
}

static Insertion
start_insertion (const SurdCursor *cursor)
{
  SurdDocument *document = cursor->document;

  return (Insertion){ cursor, document, surd_document_get_text (document),
                      surd_site_find (document, cursor->selection) };
}

static gboolean
has_selection (const Insertion *insertion)
{
  return insertion->cursor->selection.start < insertion->cursor->selection.end;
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

SurdInsertion
surd_plan_structure (const SurdCursor *cursor,
                     const SurdStructure *structure,
                     guint n_rows,
                     guint n_columns)
{
  g_autofree char *bare = surd_structure_dup_template (structure, n_rows, n_columns);
  g_autoptr (GString) template = g_string_new (bare);
  Insertion insertion = start_insertion (cursor);
  SurdSite *site = &insertion.site;

  insertion.slot = structure->selection_slot;
  if (has_selection (&insertion) && site->range.start < site->range.end)
    {
      const SurdNode *node = surd_document_find_enclosing (cursor->document, site->range);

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

  return insert (&insertion, template->str);
}

static SurdInsertion
replace_selection (Insertion *insertion, const char *template)
{
  SurdRange selection = insertion->cursor->selection;
  SurdSite *site = &insertion->site;

  /* What was not wholly selected is not given up. */
  if (has_selection (insertion) &&
      (site->range.start < selection.start || site->range.end > selection.end))
    site->range.start = site->range.end;
  if (strstr (template, ">$" G_STRINGIFY (SURD_BASE_SLOT) "<") != NULL)
    {
      insertion->slot = SURD_BASE_SLOT;
      take_base (insertion);
    }

  return insert (insertion, template);
}

SurdInsertion
surd_plan_template (const SurdCursor *cursor, const char *template)
{
  Insertion insertion = start_insertion (cursor);

  return replace_selection (&insertion, template);
}

SurdInsertion
surd_plan_formulas (const SurdCursor *cursor, const char *const *formulas)
{
  g_autoptr (GString) template = g_string_new (NULL);
  Insertion insertion = start_insertion (cursor);

  insertion.is_whole_formula = !is_in_formula (&insertion);
  for (; *formulas != NULL; formulas++)
    surd_template_add_formula (template, *formulas, insertion.is_whole_formula);

  return replace_selection (&insertion, template->str);
}

void
surd_insertion_clear (SurdInsertion *insertion)
{
  g_clear_pointer (&insertion->text, g_free);
  g_clear_pointer (&insertion->stops, g_array_unref);
}
