/* Sets, lists, intervals, vectors, matrices and piecewise definitions: MathML 3, 4.3.1. */

#include "expand/surd-writer.h"

void
surd_write_members (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  gboolean has_members = term->arguments->len > 0;

  if (has_members)
    surd_write_arguments (writer, to, term, 0);
  else
    surd_write_variables (writer, to, term);

  if (!surd_content_term_has_bounds (term))
    return;

  if (to->n_children > 0)
    surd_write_operator (writer, to, "∣");
  surd_write_range (writer, to, term, FALSE, !has_members);
}

void
surd_write_collection (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  gboolean is_interval = term->content->notation == SURD_NOTATION_INTERVAL;

  surd_write_members (writer, surd_write_fences (writer, to, is_interval ? "{}" : term->sign),
                      term);
}

void
surd_write_interval (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  static const char *const closures[][2] = { { "open", "()" },
                                             { "open-closed", "(]" },
                                             { "closed-open", "[)" } };
  const char *closure = surd_node_get_named (term->head, "closure");
  const char *fences = term->sign;

  for (guint i = 0; i < G_N_ELEMENTS (closures); i++)
    if (g_strcmp0 (closure, closures[i][0]) == 0)
      fences = closures[i][1];

  surd_write_members (writer, surd_write_fences (writer, to, fences), term);
}

static SurdNode *
write_cell (SurdWriter *writer, SurdNode *row)
{
  return surd_write_element (writer, row, SURD_ELEMENT_MTD);
}

static SurdNode *
write_table (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  return surd_write_element (writer, surd_write_fences (writer, to, term->sign),
                             SURD_ELEMENT_MTABLE);
}

static gboolean
lists_entries (const SurdContentTerm *term)
{
  return term->arguments->len > 0 && !surd_content_term_has_range (term);
}

void
surd_write_vector (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  if (!lists_entries (term))
    {
      surd_write_collection (writer, to, term);
      return;
    }

  to = write_table (writer, to, term);
  for (guint i = 0; i < term->arguments->len; i++)
    surd_expansion_adopt (write_cell (writer, surd_write_element (writer, to, SURD_ELEMENT_MTR)),
                          surd_content_term_get (term, i));
}

/* Whether @term is a sound and plain use of the container @name. */
static gboolean
is_part (const SurdContentTerm *term, const char *name)
{
  return term->head != NULL && term->content != NULL && !term->is_invalid &&
         g_str_equal (term->content->name, name) && !surd_content_term_has_range (term);
}

void
surd_write_matrix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  if (!lists_entries (term))
    {
      surd_write_collection (writer, to, term);
      return;
    }

  to = write_table (writer, to, term);
  for (guint i = 0; i < term->arguments->len; i++)
    {
      const SurdNode *node = surd_content_term_get (term, i);
      SurdNode *row = surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MTR, node);
      g_auto (SurdContentTerm) entries = { 0 };

      surd_content_term_read (&entries, node);
      if (!is_part (&entries, "matrixrow"))
        surd_expansion_adopt (write_cell (writer, row), node);
      else
        for (guint j = 0; j < entries.arguments->len; j++)
          surd_expansion_adopt (write_cell (writer, row), surd_content_term_get (&entries, j));
    }
}

SurdNode *
surd_write_left_cell (SurdWriter *writer, SurdNode *row)
{
  SurdNode *cell = write_cell (writer, row);

  surd_expansion_set_attribute (cell, SURD_ATTRIBUTE_COLUMNALIGN, "left");

  return cell;
}

/* The two words are part of the notation, as "sin" is: the drawing does not follow the locale. */
void
surd_write_piecewise (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  to = write_table (writer, to, term);
  for (guint i = 0; i < term->arguments->len; i++)
    {
      const SurdNode *node = surd_content_term_get (term, i);
      SurdNode *row = surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MTR, node);
      g_auto (SurdContentTerm) piece = { 0 };
      gboolean has_condition;
      SurdNode *cell;

      surd_content_term_read (&piece, node);
      has_condition = is_part (&piece, "piece");
      if (!has_condition && !is_part (&piece, "otherwise"))
        {
          surd_expansion_adopt (surd_write_left_cell (writer, row), node);
          continue;
        }

      surd_expansion_adopt (surd_write_left_cell (writer, row), surd_content_term_get (&piece, 0));
      cell = surd_write_left_cell (writer, row);
      surd_write_token (writer, cell, SURD_ELEMENT_MTEXT, has_condition ? "if\u00A0" : "otherwise");
      if (has_condition)
        surd_expansion_adopt (cell, surd_content_term_get (&piece, 1));
    }
}
