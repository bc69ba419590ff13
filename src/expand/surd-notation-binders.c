/* Operators that bind variables: calculus, sums, quantifiers, lambda. MathML 3, 4.3.3 and 4.4. */

#include "expand/surd-writer.h"

#define MAX_PRIMES 3

static SurdNode *
write_row (SurdWriter *writer, SurdNode *to)
{
  return surd_write_element (writer, to, SURD_ELEMENT_MROW);
}

static void
write_subject (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term, gboolean again)
{
  if (!again)
    surd_write_variables (writer, to, term);

  for (guint i = 0; again && i < term->variables->len; i++)
    {
      if (i > 0)
        surd_write_operator (writer, to, ",");
      surd_write_again (writer, to, surd_content_term_get_variable (term, i)->name);
    }
}

static void
separate (SurdWriter *writer, SurdNode *row)
{
  if (row->n_children > 0)
    surd_write_operator (writer, row, ",");
}

void
surd_write_range (SurdWriter *writer,
                  SurdNode *to,
                  const SurdContentTerm *term,
                  gboolean has_upper_script,
                  gboolean again)
{
  gboolean has_subject = term->variables->len > 0 && term->notation != SURD_NOTATION_INTEGRAL;
  const SurdNode *upper = has_upper_script ? NULL : term->upper;

  to = write_row (writer, to);
  if (term->lower != NULL || upper != NULL)
    {
      if (has_subject)
        {
          write_subject (writer, to, term, again);
          surd_write_operator (writer, to,
                               term->lower == NULL                 ? "≤"
                               : has_upper_script || upper != NULL ? "="
                                                                   : "≥");
          again = TRUE;
        }
      if (term->lower != NULL)
        surd_expansion_adopt (to, term->lower);
      if (term->lower != NULL && upper != NULL)
        {
          separate (writer, to);
          surd_write_token (writer, to, SURD_ELEMENT_MI, "…");
          separate (writer, to);
        }
      if (upper != NULL)
        surd_expansion_adopt (to, upper);
    }

  if (term->domain != NULL)
    {
      separate (writer, to);
      if (has_subject)
        {
          write_subject (writer, to, term, again);
          surd_write_operator (writer, to, "∈");
        }
      surd_expansion_adopt (to, term->domain);
    }

  if (term->condition != NULL)
    {
      separate (writer, to);
      surd_expansion_adopt (to, term->condition);
    }
  if (to->n_children == 0 && has_subject)
    write_subject (writer, to, term, again);
}

/* @elements are those for a lower script, an upper one, and both. */
static SurdNode *
write_scripts (SurdWriter *writer,
               SurdNode *to,
               const SurdContentTerm *term,
               const SurdElement elements[3])
{
  gboolean has_lower = term->lower != NULL || term->domain != NULL || term->condition != NULL ||
                       (term->variables->len > 0 && term->notation != SURD_NOTATION_INTEGRAL);
  SurdNode *base;

  if (!has_lower && term->upper == NULL)
    return to;

  to = surd_write_element (writer, to, elements[term->upper == NULL ? 0 : 1 + has_lower]);
  base = write_row (writer, to);
  if (has_lower)
    surd_write_range (writer, to, term, TRUE, FALSE);
  if (term->upper != NULL)
    surd_expansion_adopt (to, term->upper);

  return base;
}

SurdNode *
surd_write_range_scripts (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  return write_scripts (
      writer, to, term,
      (const SurdElement[]){ SURD_ELEMENT_MSUB, SURD_ELEMENT_MSUP, SURD_ELEMENT_MSUBSUP });
}

static SurdNode *
write_limits (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  return write_scripts (
      writer, to, term,
      (const SurdElement[]){ SURD_ELEMENT_MUNDER, SURD_ELEMENT_MOVER, SURD_ELEMENT_MUNDEROVER });
}

static gboolean
is_first_order (const SurdNode *degree)
{
  return degree == NULL || surd_read_count (degree) == 1;
}

static const SurdNode *
get_degree (const SurdContentTerm *term, guint index)
{
  const SurdNode *degree = surd_content_term_get_variable (term, index)->degree;

  return degree == NULL && term->variables->len == 1 ? term->degree : degree;
}

/* The sum of the variables' degrees, with the numbers among them added up. */
static void
write_total_degree (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  guint64 count = 0;

  for (guint i = 0; i < term->variables->len; i++)
    {
      const SurdNode *degree = get_degree (term, i);
      int value = degree != NULL ? surd_read_count (degree) : 1;

      if (degree == NULL || value >= 0)
        {
          count += value;
          continue;
        }
      if (to->n_children > 0)
        surd_write_operator (writer, to, "+");
      surd_write_again (writer, to, degree);
    }

  if (count == 0 && to->n_children > 0)
    return;
  if (to->n_children > 0)
    surd_write_operator (writer, to, "+");
  surd_write_element (writer, to, SURD_ELEMENT_MN)->text =
      g_strdup_printf ("%" G_GUINT64_FORMAT, count);
}

/* A name of several letters is kept apart from the d before it. */
static void
space_word (SurdWriter *writer, SurdNode *to, const SurdNode *name)
{
  if (surd_find_shape (writer->shares, name).is_word)
    surd_write_spaced (writer, to, SURD_FUNCTION_APPLICATION, "0", SURD_THIN_SPACE);
}

static void
write_numerator_sign (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  gboolean is_single = term->variables->len == 1;

  if (is_single && is_first_order (get_degree (term, 0)))
    {
      surd_write_sign (writer, to, SURD_ELEMENT_MI, term);
      return;
    }

  to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
  surd_write_sign (writer, to, SURD_ELEMENT_MI, term);
  if (term->degree != NULL && !is_single)
    surd_expansion_adopt (to, term->degree);
  else
    write_total_degree (writer, write_row (writer, to), term);
}

static void
write_leibniz (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  const SurdNode *function = surd_content_term_get (term, 0);
  SurdNode *fraction = surd_write_element (writer, to, SURD_ELEMENT_MFRAC);
  SurdNode *numerator = write_row (writer, fraction);
  SurdNode *denominator = write_row (writer, fraction);

  write_numerator_sign (writer, numerator, term);
  for (guint i = 0; i < term->variables->len; i++)
    {
      const SurdNode *degree = get_degree (term, i);
      SurdNode *power = denominator;

      if (i > 0)
        surd_write_spaced (writer, denominator, SURD_INVISIBLE_TIMES, "0", SURD_THIN_SPACE);
      surd_write_sign (writer, denominator, SURD_ELEMENT_MI, term);
      space_word (writer, denominator, surd_content_term_get_variable (term, i)->name);
      if (!is_first_order (degree))
        power = surd_write_element (writer, denominator, SURD_ELEMENT_MSUP);
      surd_expansion_adopt (power, surd_content_term_get_variable (term, i)->name);
      if (!is_first_order (degree))
        surd_expansion_adopt (power, degree);
    }

  if (surd_find_shape (writer->shares, function).is_token)
    {
      space_word (writer, numerator, function);
      surd_expansion_adopt (numerator, function);
    }
  else
    {
      surd_write_spaced (writer, to, SURD_FUNCTION_APPLICATION, "0", SURD_THIN_SPACE);
      surd_write_operand (writer, to, function, SURD_PRECEDENCE_FUNCTION);
    }
}

void
surd_write_derivative (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  static const char *const primes[MAX_PRIMES] = { "′", "″", "‴" };
  int order = term->degree != NULL ? surd_read_count (term->degree) : 1;

  if (term->variables->len > 0)
    {
      write_leibniz (writer, to, term);
      return;
    }

  to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_ATOM);
  if (order >= 1 && order <= MAX_PRIMES)
    surd_write_operator (writer, to, primes[order - 1]);
  else
    surd_expansion_adopt (surd_write_fences (writer, to, "()"), term->degree);
}

/* With two arguments, the first lists the positions of the variables. */
void
surd_write_partial (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  guint n = term->arguments->len;
  g_auto (SurdContentTerm) indices = { 0 };
  SurdNode *sub;

  if (n == 1 && term->variables->len > 0)
    {
      write_leibniz (writer, to, term);
      return;
    }

  if (n == 1)
    surd_write_sign (writer, to, SURD_ELEMENT_MI, term);
  else
    {
      sub = surd_write_element (writer, to, SURD_ELEMENT_MSUB);
      surd_expansion_add (writer->expansion, sub, SURD_ELEMENT_MI, term->head)->text =
          g_strdup ("D");
      surd_content_term_read (&indices, surd_content_term_get (term, 0));
      if (surd_content_term_is (&indices, SURD_NOTATION_COLLECTION))
        surd_write_members (writer, write_row (writer, sub), &indices);
      else
        surd_expansion_adopt (sub, indices.node);
    }
  surd_write_operand (writer, to, surd_content_term_get (term, n - 1), SURD_PRECEDENCE_FUNCTION);
}

void
surd_write_integral (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  surd_write_sign (writer, surd_write_range_scripts (writer, to, term), SURD_ELEMENT_MO, term);
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_LARGE);

  for (guint i = 0; i < term->variables->len; i++)
    {
      surd_write_spaced (writer, to, SURD_INVISIBLE_TIMES, "0", SURD_THIN_SPACE);
      surd_write_token (writer, to, SURD_ELEMENT_MI, "d");
      space_word (writer, to, surd_content_term_get_variable (term, i)->name);
      surd_expansion_adopt (to, surd_content_term_get_variable (term, i)->name);
    }
}

void
surd_write_large (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  surd_write_sign (writer, write_limits (writer, to, term), SURD_ELEMENT_MO, term);
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_LARGE);
}

void
surd_write_limit (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  SurdNode *sign;

  if (term->lower == NULL)
    sign = surd_write_sign (writer, write_limits (writer, to, term), SURD_ELEMENT_MO, term);
  else
    {
      SurdNode *under = surd_write_element (writer, to, SURD_ELEMENT_MUNDER);

      sign = surd_write_sign (writer, under, SURD_ELEMENT_MO, term);
      under = write_row (writer, under);
      surd_write_variables (writer, under, term);
      surd_write_operator (writer, under, "→");
      surd_write_approached (writer, under, term, term->lower);
      if (term->condition != NULL)
        {
          separate (writer, under);
          surd_expansion_adopt (under, term->condition);
        }
    }

  surd_expansion_set_attribute (sign, SURD_ATTRIBUTE_MOVABLELIMITS, "true");
  surd_expansion_set_attribute (sign, SURD_ATTRIBUTE_LSPACE, "0");
  surd_expansion_set_attribute (sign, SURD_ATTRIBUTE_RSPACE, SURD_THIN_SPACE);
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_LARGE);
}

/* Whether the condition is a relation that begins with the one variable, as in ∀ x > 0. */
static gboolean
condition_names_variable (const SurdContentTerm *term)
{
  g_auto (SurdContentTerm) relation = { 0 };

  if (term->variables->len != 1)
    return term->variables->len == 0;

  surd_content_term_read (&relation, surd_unwrap (term->condition));

  return surd_content_term_is (&relation, SURD_NOTATION_INFIX) &&
         relation.content->precedence == SURD_PRECEDENCE_RELATION &&
         surd_are_same_identifier (surd_content_term_get_variable (term, 0)->name,
                                   surd_content_term_get (&relation, 0));
}

/* The variables must show here, even where only a condition is said of them. */
static void
write_declaration (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  if (term->condition != NULL && term->domain == NULL && term->lower == NULL &&
      term->upper == NULL && !condition_names_variable (term))
    {
      surd_write_variables (writer, to, term);
      surd_write_operator (writer, to, "∣");
    }
  surd_write_range (writer, to, term, FALSE, FALSE);
}

void
surd_write_quantifier (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  surd_write_sign (writer, to, SURD_ELEMENT_MO, term);
  write_declaration (writer, to, term);
  if (term->arguments->len == 0)
    return;

  surd_write_spaced (writer, to, ":", SURD_THIN_SPACE, "0.3333em");
  surd_expansion_adopt (to, surd_content_term_get (term, 0));
}

void
surd_write_lambda (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  /* With no variables, it restricts a function to a domain. */
  if (term->variables->len == 0 && surd_content_term_has_range (term))
    {
      surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_POWER);
      surd_write_spaced (writer, surd_write_range_scripts (writer, to, term), "|", "0", "0");
      return;
    }

  write_declaration (writer,
                     term->variables->len == 1 && term->condition == NULL
                         ? to
                         : surd_write_fences (writer, to, "()"),
                     term);
  surd_write_sign (writer, to, SURD_ELEMENT_MO, term);
  surd_expansion_adopt (to, surd_content_term_get (term, 0));
}
