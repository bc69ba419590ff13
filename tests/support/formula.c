#include "support/formula.h"

Formula *
formula_new (const char *markup)
{
  return formula_new_with (markup, (FormulaOptions){ 0 });
}

Formula *
formula_new_with (const char *markup, FormulaOptions options)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = g_str_has_prefix (markup, "<math")
                              ? g_strdup (markup)
                              : g_strconcat ("<math id='math'>", markup, "</math>", NULL);
  SurdLayoutOptions layout_options = {
    .profile = surd_profile_find (options.profile != NULL ? options.profile : "core"),
    .font = surd_font_open (options.font != NULL ? options.font : MATH_FONT, &error),
    .font_size = options.size > 0 ? options.size : EM,
    .constants = options.constants,
    .width = options.width,
  };
  Formula *formula = g_new0 (Formula, 1);

  g_assert_no_error (error);
  g_assert_nonnull (layout_options.profile);

  formula->document = surd_document_new (text, strlen (text));
  g_assert_cmpuint (surd_document_get_n_faults (formula->document), ==, 0);
  formula->layout = surd_layout_new (formula->document, &layout_options);
  formula->root = surd_layout_get_formula (formula->layout, 0);

  return formula;
}

void
formula_free (Formula *formula)
{
  surd_layout_free (formula->layout);
  surd_document_free (formula->document);
  g_free (formula);
}

static void
collect_elements (const SurdNode *node, GPtrArray *elements)
{
  g_ptr_array_add (elements, (gpointer) node);
  for (guint i = 0; i < node->n_children; i++)
    collect_elements (node->children[i], elements);
}

static GPtrArray *
list_elements (const Formula *formula)
{
  GPtrArray *elements = g_ptr_array_new ();

  collect_elements (surd_document_get_formula (formula->document, 0), elements);

  return elements;
}

const SurdBox *
formula_find (const Formula *formula, const char *id)
{
  g_autoptr (GPtrArray) elements = list_elements (formula);

  for (guint i = 0; i < elements->len; i++)
    if (g_strcmp0 (surd_node_get_attribute (elements->pdata[i], SURD_ATTRIBUTE_ID), id) == 0)
      return surd_layout_find_box (formula->layout, elements->pdata[i]);

  g_error ("No element has the id “%s”", id);
}

const SurdBox *
formula_nth (const Formula *formula, guint index)
{
  g_autoptr (GPtrArray) elements = list_elements (formula);

  g_assert_cmpuint (index, <, elements->len);

  return surd_layout_find_box (formula->layout, elements->pdata[index]);
}

double
formula_measure (const Formula *formula, const char *id, Measure measure)
{
  const SurdBox *box = formula_find (formula, id);

  if (box == NULL)
    return measure == SHOWN ? 0.0 : (double) NAN;

  const SurdOperator *op = surd_styled_get_operator (box->styled);
  const SurdStyle *style = &box->styled->style;
  const double values[] = {
    [X] = surd_box_get_position (box).x,
    [Y] = surd_box_get_position (box).y,
    [WIDTH] = box->metrics.width,
    [INTRINSIC_WIDTH] = box->metrics.intrinsic_width,
    [ASCENT] = box->metrics.ascent,
    [DESCENT] = box->metrics.descent,
    [INK_ASCENT] = box->metrics.ink_ascent,
    [INK_DESCENT] = box->metrics.ink_descent,
    [ITALIC_CORRECTION] = box->metrics.italic_correction,
    [TOP_ACCENT_ATTACHMENT] = box->metrics.top_accent_attachment,
    [FONT_SIZE] = style->font_size,
    [MATH_DEPTH] = style->math_depth,
    [DISPLAYSTYLE] = style->displaystyle,
    [CRAMPED] = style->cramped,
    [SPACE_LIKE] = box->styled->space_like,
    [EMBELLISHED] = op != NULL,
    [FORM] = op != NULL ? op->form : (double) NAN,
    [LSPACE] = op != NULL ? op->lspace : (double) NAN,
    [RSPACE] = op != NULL ? op->rspace : (double) NAN,
    [OPERATOR_FLAGS] =
        op != NULL ? op->flags & ~(SURD_OPERATOR_FENCE | SURD_OPERATOR_SEPARATOR) : (double) NAN,
    [SHOWN] = 1,
  };

  return values[measure];
}

const SurdMark *
formula_find_mark (const Formula *formula, const char *id, SurdMarkKind kind)
{
  const SurdBox *box = formula_find (formula, id);

  for (const SurdMark *mark = box != NULL ? box->marks : NULL; mark != NULL; mark = mark->next)
    if (mark->kind == kind)
      return mark;

  return NULL;
}
