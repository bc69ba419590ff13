/* Arithmetic, relations, logic and functions: operators that bind no variable. MathML 3, 4.4. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "expand/surd-writer.h"

#define WORD_SPACE "0.2778em"

static void
write_factors (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term, gboolean drops_minus);

void
surd_write_approached (SurdWriter *writer,
                       SurdNode *to,
                       const SurdContentTerm *term,
                       const SurdNode *node)
{
  if (term->direction == NULL)
    {
      surd_write_operand (writer, to, node, SURD_PRECEDENCE_NOT);
      return;
    }

  to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
  surd_write_operand (writer, to, node, SURD_PRECEDENCE_ATOM);
  surd_write_operator (writer, to, term->direction);
}

static void
write_infix_sign (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  SurdNode *sign = surd_write_sign (writer, to, SURD_ELEMENT_MO, term);

  if (g_ascii_isalpha (*term->sign))
    {
      surd_expansion_set_attribute (sign, SURD_ATTRIBUTE_LSPACE, WORD_SPACE);
      surd_expansion_set_attribute (sign, SURD_ATTRIBUTE_RSPACE, WORD_SPACE);
    }
}

void
surd_write_infix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  const SurdContent *content = term->content;

  for (guint i = 0; i < term->arguments->len; i++)
    {
      const SurdNode *operand = surd_content_term_get (term, i);
      gboolean associates =
          content->is_associative && surd_find_shape (writer->shares, operand).content == content;

      if (i > 0)
        write_infix_sign (writer, to, term);
      if (i > 0 && term->notation == SURD_NOTATION_TENDS)
        surd_write_approached (writer, to, term, operand);
      else
        surd_write_operand (writer, to, operand, content->precedence + !associates);
    }
}

/* A negation without its minus sign. With @is_factor, more factors follow it. */
static void
write_negated (SurdWriter *writer, SurdNode *to, const SurdNode *node, gboolean is_factor)
{
  g_auto (SurdContentTerm) term = { 0 };

  to = surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MROW, node);
  surd_content_term_read (&term, node);
  if (term.notation == SURD_NOTATION_NUMBER)
    surd_write_magnitude (writer, to, node);
  else if (term.notation == SURD_NOTATION_TIMES)
    write_factors (writer, to, &term, TRUE);
  else
    surd_write_operand (writer, to, surd_content_term_get (&term, 0),
                        is_factor ? SURD_PRECEDENCE_PRODUCT : SURD_PRECEDENCE_LARGE);
}

void
surd_write_sum (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_SUM);
  for (guint i = 1; i < term->arguments->len; i++)
    {
      const SurdNode *operand = surd_content_term_get (term, i);
      SurdShape shape = surd_find_shape (writer->shares, operand);

      if (shape.start == SURD_START_MINUS && surd_is_negation (operand))
        {
          surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MO, operand)->text =
              g_strdup (SURD_MINUS);
          write_negated (writer, to, operand, FALSE);
          continue;
        }

      surd_write_sign (writer, to, SURD_ELEMENT_MO, term);
      surd_write_operand (writer, to, operand,
                          shape.start == SURD_START_MINUS ||
                                  shape.precedence == SURD_PRECEDENCE_MODULO
                              ? SURD_PRECEDENCE_LARGE
                              : SURD_PRECEDENCE_SUM);
    }
}

void
surd_write_difference (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  guint n = term->arguments->len;

  if (n == 2)
    surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_SUM);
  surd_write_sign (writer, to, SURD_ELEMENT_MO, term);
  surd_write_operand (writer, to, surd_content_term_get (term, n - 1), SURD_PRECEDENCE_LARGE);
}

/* Factors stand side by side, unless they would then read as one name or one number. */
static void
write_times (SurdWriter *writer,
             SurdNode *to,
             const SurdContentTerm *term,
             SurdShape left,
             SurdShape right,
             gboolean has_words)
{
  gboolean is_bare = right.precedence >= SURD_PRECEDENCE_LARGE;
  gboolean is_visible =
      has_words ||
      (is_bare && (right.start == SURD_START_DIGIT || right.start == SURD_START_FRACTION));
  SurdNode *sign = surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MO, term->head);

  if (!is_visible)
    sign->text = g_strdup (SURD_INVISIBLE_TIMES);
  else
    sign->text = g_strdup (!has_words && left.start == SURD_START_DIGIT ? term->sign : "⋅");

  if (!is_visible && is_bare && right.start == SURD_START_NAME)
    {
      surd_expansion_set_attribute (sign, SURD_ATTRIBUTE_LSPACE, "0");
      surd_expansion_set_attribute (sign, SURD_ATTRIBUTE_RSPACE, SURD_THIN_SPACE);
    }
}

static void
write_factors (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term, gboolean drops_minus)
{
  guint n = term->arguments->len;
  g_autofree SurdShape *shapes = g_new0 (SurdShape, n + 1);
  gboolean has_words = FALSE;

  for (guint i = 0; i < n; i++)
    {
      shapes[i] = surd_find_shape (writer->shares, surd_content_term_get (term, i));
      has_words = has_words || shapes[i].is_word;
    }

  for (guint i = 0; i < n; i++)
    {
      const SurdNode *factor = surd_content_term_get (term, i);
      gboolean is_open = shapes[i].precedence == SURD_PRECEDENCE_LARGE ||
                         (shapes[i].precedence == SURD_PRECEDENCE_FUNCTION &&
                          shapes[i + 1].start != SURD_START_NAME);

      if (i > 0)
        write_times (writer, to, term, shapes[i - 1],
                     is_open && i + 1 < n ? (SurdShape){ 0 } : shapes[i], has_words);

      if (i == 0 && drops_minus)
        write_negated (writer, to, factor, TRUE);
      else if (i == 0 && surd_is_negation (factor))
        surd_expansion_adopt (to, factor);
      else if (is_open && i + 1 < n)
        surd_write_enclosed (writer, to, factor,
                             N_ ("Without parentheses, a factor would seem to take the next one "
                                 "into its argument."));
      else
        surd_write_operand (writer, to, factor, SURD_PRECEDENCE_LARGE);
    }
}

void
surd_write_product (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  write_factors (writer, to, term, FALSE);
}

void
surd_write_prefix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  surd_write_sign (writer, to, SURD_ELEMENT_MO, term);
  surd_write_operand (writer, to, surd_content_term_get (term, 0), term->content->precedence);
}

void
surd_write_postfix (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_ATOM);
  surd_write_sign (writer, to, SURD_ELEMENT_MO, term);
}

static void
write_function (SurdWriter *writer,
                SurdNode *to,
                const SurdContentTerm *term,
                const SurdNode *exponent)
{
  const SurdNode *script = exponent != NULL ? exponent : term->base;
  const SurdNode *argument = surd_content_term_get (term, 0);
  gboolean is_bare = surd_shape_follows_name (surd_find_shape (writer->shares, argument));
  SurdNode *name = to;

  if (script != NULL)
    name =
        surd_write_element (writer, to, exponent != NULL ? SURD_ELEMENT_MSUP : SURD_ELEMENT_MSUB);
  surd_write_sign (writer, name,
                   g_ascii_isalpha (*term->sign) ? SURD_ELEMENT_MI : SURD_ELEMENT_MTEXT, term);
  if (script != NULL)
    surd_expansion_adopt (name, script);

  surd_write_spaced (writer, to, SURD_FUNCTION_APPLICATION, "0",
                     is_bare && g_ascii_isalpha (*term->sign) ? SURD_THIN_SPACE : "0");
  surd_write_enclosed (
      writer, to, argument,
      is_bare ? NULL
              : N_ ("The function’s argument is compound, so parentheses show where it ends."));
}

void
surd_write_function (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  write_function (writer, to, term, NULL);
}

void
surd_write_call (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  gboolean takes_set =
      term->content != NULL && g_str_equal (term->content->class_name, "nary-minmax");
  gboolean is_named = term->notation == SURD_NOTATION_CALL;
  SurdNode *name = is_named ? to : surd_write_range_scripts (writer, to, term);

  if (is_named)
    surd_write_sign (writer, name, SURD_ELEMENT_MI, term);
  else
    surd_write_operand (writer, name, term->head, SURD_PRECEDENCE_POWER);

  surd_write_spaced (writer, to, SURD_FUNCTION_APPLICATION, "0", "0");
  to = surd_write_fences (writer, to, takes_set ? "{}" : "()");
  if (is_named)
    surd_write_members (writer, to, term);
  else
    surd_write_arguments (writer, to, term, 0);
}

void
surd_write_fenced (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  to = surd_write_fences (writer, to, term->sign);
  if (term->notation == SURD_NOTATION_QUOTIENT)
    surd_write_fraction (writer, to, term);
  else
    surd_write_arguments (writer, to, term, 0);
}

void
surd_write_superscript (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_ATOM);
  surd_write_sign (writer, to, g_ascii_isalpha (*term->sign) ? SURD_ELEMENT_MTEXT : SURD_ELEMENT_MN,
                   term);
}

void
surd_write_overbar (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  to = surd_write_element (writer, to, SURD_ELEMENT_MOVER);
  surd_expansion_set_attribute (to, SURD_ATTRIBUTE_ACCENT, "true");
  surd_expansion_adopt (to, surd_content_term_get (term, 0));
  surd_write_sign (writer, to, SURD_ELEMENT_MO, term);
}

void
surd_write_fraction (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  to = surd_write_element (writer, to, SURD_ELEMENT_MFRAC);
  surd_expansion_adopt (to, surd_content_term_get (term, 0));
  surd_expansion_adopt (to, surd_content_term_get (term, 1));
}

void
surd_write_power (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  const SurdNode *base = surd_content_term_get (term, 0);
  g_auto (SurdContentTerm) function = { 0 };

  if (surd_is_power_of_function (term))
    {
      surd_content_term_read (&function, base);
      write_function (writer, surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MROW, base),
                      &function, surd_content_term_get (term, 1));
      return;
    }

  to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
  surd_write_operand (writer, to, base, SURD_PRECEDENCE_ATOM);
  surd_expansion_adopt (to, surd_content_term_get (term, 1));
}

void
surd_write_exponential (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
  surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MI, term->head)->text = g_strdup ("e");
  surd_expansion_adopt (to, surd_content_term_get (term, 0));
}

void
surd_write_root (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  gboolean is_square = term->degree == NULL || surd_read_count (term->degree) == 2;

  to = surd_write_element (writer, to, is_square ? SURD_ELEMENT_MSQRT : SURD_ELEMENT_MROOT);
  surd_expansion_adopt (to, surd_content_term_get (term, 0));
  if (!is_square)
    surd_expansion_adopt (to, term->degree);
}

void
surd_write_selector (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  to = surd_write_element (writer, to, SURD_ELEMENT_MSUB);
  surd_write_operand (writer, to, surd_content_term_get (term, 0), SURD_PRECEDENCE_ATOM);
  surd_write_arguments (writer, surd_write_element (writer, to, SURD_ELEMENT_MROW), term, 1);
}

void
surd_write_moment (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  SurdNode *inner;

  if (term->base != NULL)
    to = surd_write_element (writer, to, SURD_ELEMENT_MSUB);
  inner = surd_write_fences (writer, to, term->sign);
  if (term->base != NULL)
    surd_expansion_adopt (to, term->base);

  if (term->degree == NULL)
    {
      surd_write_arguments (writer, inner, term, 0);
      return;
    }

  inner = surd_write_element (writer, inner, SURD_ELEMENT_MSUP);
  if (term->arguments->len == 1)
    surd_write_operand (writer, inner, surd_content_term_get (term, 0), SURD_PRECEDENCE_ATOM);
  else
    surd_write_arguments (writer, surd_write_fences (writer, inner, "()"), term, 0);
  surd_expansion_adopt (inner, term->degree);
}
