#include "convert/surd-site.h"

#include "document/surd-lexer.h"
#include "document/surd-markup.h"
#include "document/surd-section.h"

static SurdSite
at (const SurdNode *parent, gsize byte)
{
  return (SurdSite){ parent, { byte, byte } };
}

gboolean
surd_is_self_closed (const SurdText *text, const SurdNode *node)
{
  return !node->stale && node->length > 0 && node->start_tag_length == node->length &&
         surd_text_get_byte (text, surd_node_get_range (node).end - strlen ("/>")) == '/';
}

static SurdSite
at_end_of (SurdText *text, const SurdNode *node)
{
  if (surd_is_self_closed (text, node))
    return at (node, surd_node_get_range (node).end - strlen ("/>"));
  return at (node, surd_text_trim (text, surd_node_get_content_range (node)).end);
}

static guint
count_before (const SurdNode *parent, gsize byte)
{
  return surd_node_count_children_before (parent, byte - surd_node_get_range (parent).start + 1);
}

/* The innermost element that has @byte within it, and not at its edge. */
static const SurdNode *
find_holder (SurdDocument *document, gsize byte)
{
  const SurdNode *node = surd_document_find_node (document, byte);

  while (node->parent != NULL &&
         (surd_node_get_range (node).start == byte || surd_node_get_range (node).end == byte))
    node = node->parent;
  return node;
}

/* The end of the section, reference or unparsed tag that @range of the terminated @text starts
 * with; or its start, if there is none or that has no end. */
static gsize
skip_construct (const char *text, SurdRange range)
{
  const char *start = text + range.start;
  const char *last = NULL;
  SurdSection section;

  if (*start == '&')
    last = strpbrk (start + 1, "; \t\r\n<&");
  else if (*start == '<' && surd_section_read (text, range, &section))
    return section.is_closed ? section.range.end : range.start;
  else if (*start == '<')
    last = strchr (start, '>');

  return last != NULL ? (gsize) (last + 1 - text) : range.start;
}

/* The construct between the children of @parent that @byte is within; or else just that place. */
static SurdRange
find_construct (SurdDocument *document, const SurdNode *parent, gsize byte)
{
  SurdRange gap = surd_markup_get_gap (parent, count_before (parent, byte));
  g_autofree char *bytes = surd_document_dup_text (document, gap);

  for (gsize start = 0, end; gap.start + start < MIN (byte, gap.end); start = MAX (end, start + 1))
    {
      end = skip_construct (bytes, (SurdRange){ start, gap.end - gap.start });
      if (gap.start + end > byte)
        return surd_range_shift ((SurdRange){ start, end }, gap.start);
    }
  return (SurdRange){ byte, byte };
}

static gboolean
holds_expressions (const SurdNode *node)
{
  return !surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN | SURD_ELEMENT_IS_EMPTY) &&
         node->element != SURD_ELEMENT_ANNOTATION &&
         (surd_node_find_math (node) == NULL || !surd_node_is_foreign (node));
}

static gboolean
holds_cells (const SurdNode *node)
{
  return node->element == SURD_ELEMENT_MTABLE || surd_element_is_table_row (node->element);
}

/* The root holds expressions and no cells, so a search upwards ends before it has to be left. */
static const SurdNode *
get_parent (const SurdNode *node)
{
  g_assert (node->parent != NULL);

  return node->parent;
}

static SurdSite
find_for_cursor (SurdDocument *document, gsize byte)
{
  SurdText *text = surd_document_get_text (document);
  const SurdNode *node = find_holder (document, byte);
  SurdRange content = surd_node_get_content_range (node);

  if (node->stale)
    return at (node, byte);

  if (!holds_expressions (node))
    {
      while (!holds_expressions (get_parent (node)))
        node = node->parent;
      if (node->text == NULL && node->n_children == 0 &&
          surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN))
        return (SurdSite){ node->parent, surd_node_get_range (node) };
      return at (node->parent, surd_node_get_range (node).end);
    }

  if (surd_is_self_closed (text, node) ||
      (byte > content.end && node->element == SURD_ELEMENT_MATH) ||
      (byte > content.end && node->element == SURD_ELEMENT_MTD))
    return at_end_of (text, node);
  if (byte > content.end)
    return at (get_parent (node), surd_node_get_range (node).end);
  if (byte < content.start)
    return at (node, content.start);
  return at (node, find_construct (document, node, byte).end);
}

/* Widens @range, which is within the content of @parent, to cut nothing. */
static SurdRange
widen (SurdDocument *document, const SurdNode *parent, SurdRange range)
{
  gsize *ends[] = { &range.start, &range.end };

  for (guint side = 0; side < G_N_ELEMENTS (ends); side++)
    {
      guint index = count_before (parent, *ends[side]);
      SurdRange cut = index < parent->n_children &&
                              surd_node_get_range (parent->children[index]).start < *ends[side]
                          ? surd_node_get_range (parent->children[index])
                          : find_construct (document, parent, *ends[side]);

      *ends[side] = side == 0 ? cut.start : cut.end;
    }
  return range;
}

static SurdSite
find_for_selection (SurdDocument *document, SurdRange range)
{
  SurdText *text = surd_document_get_text (document);
  const SurdNode *node = surd_document_find_enclosing (document, range);
  SurdRange content;
  SurdSite site;

  if (node->stale || surd_document_find_formula (document, node) < 0)
    return find_for_cursor (document, range.end);

  content = surd_node_get_content_range (node);
  if (holds_expressions (node) && !holds_cells (node) && content.start <= range.start &&
      range.end <= content.end)
    {
      site = (SurdSite){ node, widen (document, node, range) };

      /* Several arguments can only be taken with the element that they belong to. */
      if (!surd_site_is_full (&site) || surd_site_count_children (&site) < 2)
        return site;
    }

  if (node->element == SURD_ELEMENT_MATH || node->element == SURD_ELEMENT_MTD)
    return node->n_children == 0 ? at_end_of (text, node)
                                 : (SurdSite){ node, surd_text_trim (text, content) };

  while (!holds_expressions (get_parent (node)) || holds_cells (node->parent))
    node = node->parent;
  return (SurdSite){ node->parent, surd_node_get_range (node) };
}

/* The child that an expression has to go in, where it cannot be one of the parent's own. */
static const SurdNode *
find_inner_holder (SurdDocument *document, const SurdSite *site)
{
  const SurdNode *parent = site->parent;
  gboolean is_beside_document_element = parent->parent == NULL &&
                                        !surd_document_is_html (document) &&
                                        surd_document_find_formula (document, parent) < 0;

  if (parent->n_children == 0 || parent->stale ||
      !(holds_cells (parent) || is_beside_document_element))
    return NULL;
  return parent->children[MAX (count_before (parent, site->range.start), 1) - 1];
}

/* The `body` of an XHTML page, or NULL. */
static const SurdNode *
find_body (const SurdNode *root)
{
  const SurdNode *html = root->n_children == 1 ? root->children[0] : NULL;

  if (html == NULL || html->stale || !g_str_equal (surd_node_get_local_name (html), "html"))
    return NULL;

  for (guint i = 0; i < html->n_children; i++)
    if (g_str_equal (surd_node_get_local_name (html->children[i]), "body") &&
        html->children[i]->length > 0 && !html->children[i]->stale)
      return html->children[i];
  return NULL;
}

/* The tree of an HTML page has only its formulas, so the text before the first is read: up to the
 * end of the start tag of the `body`, or else of the prolog. */
static gsize
find_start_of_html_body (SurdDocument *document)
{
  SurdLexer lexer =
      surd_lexer_begin (document, surd_markup_get_gap (surd_document_get_root (document), 0));
  gboolean is_in_prolog = TRUE;
  SurdLexeme lexeme;
  gsize start = 0;

  while (surd_lexer_next (&lexer, &lexeme))
    {
      is_in_prolog &= lexeme.kind == SURD_LEXEME_SECTION && lexeme.is_finished;
      if (is_in_prolog)
        start = lexeme.range.end;
      else if (lexeme.kind == SURD_LEXEME_START_TAG && lexeme.is_finished &&
               surd_tag_is (&lexeme.tag, "body"))
        return lexeme.range.end;
    }
  return start;
}

/* A page shows only what is in its body. */
static SurdSite
keep_in_body (SurdDocument *document, SurdSite site)
{
  SurdText *text = surd_document_get_text (document);
  const SurdNode *body = find_body (surd_document_get_root (document));
  SurdRange content;

  if (surd_document_find_formula (document, site.parent) >= 0)
    return site;
  if (surd_document_is_html (document))
    return at (site.parent, MAX (site.range.end, find_start_of_html_body (document)));
  if (body == NULL)
    return site;

  content = surd_node_get_content_range (body);
  if (site.range.end > content.end || surd_is_self_closed (text, body))
    return at_end_of (text, body);
  return site.range.end < content.start ? at (body, content.start) : site;
}

SurdSite
surd_site_find (SurdDocument *document, SurdRange selection)
{
  SurdText *text = surd_document_get_text (document);
  SurdRange trimmed = surd_text_trim (text, selection);
  SurdSite site = trimmed.start < trimmed.end ? find_for_selection (document, trimmed)
                                              : find_for_cursor (document, selection.end);
  const SurdNode *holder;

  site = keep_in_body (document, site);
  while ((holder = find_inner_holder (document, &site)) != NULL && holds_expressions (holder))
    site = at_end_of (text, holder);
  return site;
}

const SurdNode *
surd_site_get_neighbour (const SurdSite *site, SurdText *text, gboolean is_before)
{
  guint index = is_before ? count_before (site->parent, site->range.start) - 1
                          : count_before (site->parent, site->range.end);
  SurdRange child;
  SurdRange between;

  if (index >= site->parent->n_children || site->parent->stale ||
      site->parent->children[index]->length == 0)
    return NULL;

  child = surd_node_get_range (site->parent->children[index]);
  between = surd_text_trim (text, is_before ? (SurdRange){ child.end, site->range.start }
                                            : (SurdRange){ site->range.end, child.start });
  return between.start == between.end ? site->parent->children[index] : NULL;
}

guint
surd_site_count_children (const SurdSite *site)
{
  return count_before (site->parent, site->range.end) -
         count_before (site->parent, site->range.start);
}

gboolean
surd_site_is_full (const SurdSite *site)
{
  const SurdNode *parent = site->parent;
  guint n_arguments = surd_element_get_info (parent->element)->n_arguments;

  if (parent->element == SURD_ELEMENT_SEMANTICS || parent->element == SURD_ELEMENT_MMULTISCRIPTS)
    n_arguments = 1;
  return n_arguments > 0 && parent->n_children >= n_arguments;
}
