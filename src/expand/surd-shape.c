#include "expand/surd-shape.h"

#include "expand/surd-number.h"

static SurdShape
find_number_shape (const SurdNode *cn)
{
  g_auto (SurdNumber) number = { 0 };
  SurdShape shape = { SURD_PRECEDENCE_ATOM, .start = SURD_START_DIGIT };

  surd_number_read (&number, cn);
  if (number.notation == SURD_NOTATION_CONSTANT)
    shape.start = SURD_START_OTHER;
  else if (number.notation == SURD_NOTATION_FRACTION)
    shape = (SurdShape){ SURD_PRECEDENCE_FRACTION, .start = SURD_START_FRACTION };
  else if (number.notation == SURD_NOTATION_CARTESIAN)
    shape.precedence = SURD_PRECEDENCE_SUM;
  else if (number.notation != SURD_NOTATION_NUMBER)
    shape.precedence = SURD_PRECEDENCE_PRODUCT;

  if (number.is_negative[0])
    return (SurdShape){ SURD_PRECEDENCE_SUM, .start = SURD_START_MINUS };
  shape.is_token = shape.precedence == SURD_PRECEDENCE_ATOM;

  return shape;
}

/* Presentation markup says nothing of precedence, so a row is taken for a sum unless it is fenced
 * or has no operator between its ends. */
static SurdShape
find_presentation_shape (const SurdNode *node)
{
  SurdShape shape = { SURD_PRECEDENCE_ATOM, .is_token = TRUE };

  while (node->element == SURD_ELEMENT_MROW && node->n_children == 1)
    node = node->children[0];

  if (node->element == SURD_ELEMENT_MN)
    shape.start = SURD_START_DIGIT;
  else if (node->element == SURD_ELEMENT_MFRAC)
    shape = (SurdShape){ SURD_PRECEDENCE_FRACTION, .start = SURD_START_FRACTION };
  else if (node->element == SURD_ELEMENT_MSUP || node->element == SURD_ELEMENT_MSUBSUP)
    shape.precedence = SURD_PRECEDENCE_POWER;
  else if (node->element == SURD_ELEMENT_MROW && node->n_children > 0 &&
           node->children[node->n_children - 1]->element != SURD_ELEMENT_MO)
    for (guint i = 0; i < node->n_children; i++)
      if (node->children[i]->element == SURD_ELEMENT_MO)
        shape = (SurdShape){ SURD_PRECEDENCE_SUM };

  return shape;
}

static SurdShape
find_identifier_shape (const SurdNode *node)
{
  g_autofree char *text = NULL;

  if (node->n_children > 0)
    return find_presentation_shape (node->children[0]);

  text = surd_node_dup_trimmed_text (node);

  return (SurdShape){ SURD_PRECEDENCE_ATOM, .is_token = TRUE,
                      .is_word =
                          g_utf8_strlen (text, -1) > 1 && surd_find_operator (node) == NULL };
}

gboolean
surd_shape_follows_name (SurdShape shape)
{
  return shape.precedence >= SURD_PRECEDENCE_FRACTION && shape.start != SURD_START_NAME;
}

/* Each factor is looked at once, or nested products would take exponential time. */
static void
shape_product (SurdShares *shares, const SurdContentTerm *term, SurdShape *shape)
{
  SurdShape first = surd_find_shape (shares, surd_content_term_get (term, 0));
  SurdShape last = surd_find_shape (shares, surd_content_term_get (term, term->arguments->len - 1));

  shape->is_word = first.is_word || last.is_word;
  if (first.precedence >= SURD_PRECEDENCE_PRODUCT ||
      surd_is_negation (surd_content_term_get (term, 0)))
    shape->start = first.start;

  /* It ends in something that would swallow a further factor. */
  if (last.precedence == SURD_PRECEDENCE_LARGE || last.precedence == SURD_PRECEDENCE_FUNCTION)
    shape->precedence = SURD_PRECEDENCE_LARGE;
  if (shape->start == SURD_START_MINUS)
    shape->precedence = SURD_PRECEDENCE_SUM;
}

static void
shape_power (SurdShares *shares, const SurdContentTerm *term, SurdShape *shape)
{
  SurdShape base = surd_find_shape (shares, surd_content_term_get (term, 0));

  if (base.precedence == SURD_PRECEDENCE_ATOM)
    {
      shape->start = base.start;
      shape->is_word = base.is_word;
    }
  else if (surd_is_power_of_function (term))
    {
      shape->start = SURD_START_NAME;
      shape->precedence = base.precedence;
    }
}

static SurdShape
find_term_shape (SurdShares *shares, const SurdContentTerm *term)
{
  SurdShape shape = { term->content->precedence, term->content };

  switch (term->notation)
    {
    case SURD_NOTATION_WRAPPER:
      return surd_find_shape (shares, surd_content_term_get (term, 0));

    case SURD_NOTATION_PLUS:
    case SURD_NOTATION_MINUS:
    case SURD_NOTATION_CARTESIAN:
      shape.start = term->arguments->len == 1
                        ? SURD_START_MINUS
                        : surd_find_shape (shares, surd_content_term_get (term, 0)).start;
      break;

    case SURD_NOTATION_TIMES:
      shape_product (shares, term, &shape);
      break;

    case SURD_NOTATION_POWER:
    case SURD_NOTATION_POSTFIX:
      shape_power (shares, term, &shape);
      break;

    case SURD_NOTATION_FUNCTION:
      shape.start = SURD_START_NAME;
      if (!surd_shape_follows_name (surd_find_shape (shares, surd_content_term_get (term, 0))))
        shape.precedence = SURD_PRECEDENCE_FRACTION;
      break;

    case SURD_NOTATION_CALL:
      shape.start = SURD_START_NAME;
      shape.precedence = SURD_PRECEDENCE_ATOM;
      break;

    case SURD_NOTATION_FRACTION:
      shape.start = SURD_START_FRACTION;
      break;

    case SURD_NOTATION_BASED:
    case SURD_NOTATION_SCIENTIFIC:
    case SURD_NOTATION_POLAR:
      shape.start = SURD_START_DIGIT;
      break;

    case SURD_NOTATION_DERIVATIVE:
    case SURD_NOTATION_PARTIAL:
      if (term->variables->len == 0 && term->notation == SURD_NOTATION_DERIVATIVE)
        shape.precedence = SURD_PRECEDENCE_POWER;
      else if (term->variables->len == 0 ||
               !surd_find_shape (shares, surd_content_term_get (term, 0)).is_token)
        shape.precedence = SURD_PRECEDENCE_LARGE;
      break;

    case SURD_NOTATION_LARGE:
      shape = (SurdShape){ SURD_PRECEDENCE_LARGE };
      break;

    default:
      break;
    }

  return shape;
}

SurdShape
surd_find_shape (SurdShares *shares, const SurdNode *node)
{
  g_auto (SurdContentTerm) term = { 0 };
  const SurdContent *content;
  const SurdNode *target;

  node = surd_unwrap (node);
  content = surd_find_content (node);
  if (content == NULL)
    return find_presentation_shape (node);
  if (content->notation == SURD_NOTATION_NUMBER)
    return find_number_shape (node);
  if (content->notation == SURD_NOTATION_IDENTIFIER)
    return find_identifier_shape (node);

  target =
      content->notation == SURD_NOTATION_SHARE ? surd_shares_resolve (shares, node, NULL) : NULL;
  if (target != NULL)
    return surd_find_shape (shares, target);

  surd_content_term_read (&term, node);
  if (term.head == NULL || term.is_invalid)
    return (SurdShape){ SURD_PRECEDENCE_ATOM, .is_token = !term.is_invalid };
  if (term.notation == SURD_NOTATION_APPLICATION)
    return (SurdShape){ SURD_PRECEDENCE_ATOM,
                        .is_word = surd_find_shape (shares, term.head).is_word };

  return find_term_shape (shares, &term);
}

gboolean
surd_is_negation (const SurdNode *node)
{
  g_auto (SurdContentTerm) term = { 0 };
  g_auto (SurdNumber) number = { 0 };

  surd_content_term_read (&term, node);
  if (surd_content_term_is (&term, SURD_NOTATION_TIMES))
    return surd_is_negation (surd_content_term_get (&term, 0));
  if (term.notation != SURD_NOTATION_NUMBER)
    return surd_content_term_is (&term, SURD_NOTATION_MINUS) && term.arguments->len == 1;

  surd_number_read (&number, node);

  return number.is_negative[0] && !number.is_invalid && number.notation != SURD_NOTATION_CARTESIAN;
}

gboolean
surd_is_power_of_function (const SurdContentTerm *term)
{
  g_auto (SurdContentTerm) base = { 0 };

  if (term->notation != SURD_NOTATION_POWER ||
      surd_read_count (surd_content_term_get (term, 1)) < 0)
    return FALSE;

  surd_content_term_read (&base, surd_content_term_get (term, 0));

  return surd_content_term_is (&base, SURD_NOTATION_FUNCTION) &&
         g_str_equal (base.content->class_name, "unary-elementary");
}
