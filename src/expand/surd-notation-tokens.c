/* Numbers, identifiers, strings and symbols: MathML 3, 4.2.1 to 4.2.4. */

#include "expand/surd-number.h"
#include "expand/surd-writer.h"
#include "vocabulary/surd-alphabets.h"

static void
write_text (SurdWriter *writer, SurdNode *to, SurdElement element, const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text != NULL ? text : ""));

  if (*trimmed != '\0')
    surd_write_token (writer, to, element, trimmed);
}

/* A token's presentation markup, and the text among it. */
static void
write_mixture (SurdWriter *writer, SurdNode *to, SurdElement element, const SurdNode *node)
{
  write_text (writer, to, element, node->text);
  for (guint i = 0; i < node->n_children; i++)
    {
      if (g_str_equal (surd_node_get_local_name (node->children[i]), "sep"))
        surd_write_operator (writer, to,
                             g_strcmp0 (surd_node_get_named (node, "type"), "rational") == 0 ? "/"
                                                                                             : ",");
      else
        surd_expansion_adopt (to, node->children[i]);
      write_text (writer, to, element, node->children[i]->tail);
    }
}

static void
write_part (SurdWriter *writer,
            SurdNode *to,
            const SurdNumber *number,
            guint index,
            gboolean with_sign)
{
  if (with_sign && number->is_negative[index])
    {
      to = surd_write_element (writer, to, SURD_ELEMENT_MROW);
      surd_write_operator (writer, to, SURD_MINUS);
    }
  if (number->base != NULL)
    to = surd_write_element (writer, to, SURD_ELEMENT_MSUB);
  surd_write_token (writer, to,
                    number->notation == SURD_NOTATION_CONSTANT ? SURD_ELEMENT_MI : SURD_ELEMENT_MN,
                    number->parts[index]);
  if (number->base != NULL)
    surd_write_token (writer, to, SURD_ELEMENT_MN, number->base);
}

static void
write_times_i (SurdWriter *writer, SurdNode *to)
{
  surd_write_operator (writer, to, SURD_INVISIBLE_TIMES);
  surd_write_token (writer, to, SURD_ELEMENT_MI, "i");
}

/* Writes "e" to the power of something times i, and returns the row for that something. */
static SurdNode *
write_rotation (SurdWriter *writer, SurdNode *to)
{
  SurdNode *power;
  SurdNode *exponent;
  SurdNode *angle;

  surd_write_operator (writer, to, SURD_INVISIBLE_TIMES);
  power = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
  surd_write_token (writer, power, SURD_ELEMENT_MI, "e");
  exponent = surd_write_element (writer, power, SURD_ELEMENT_MROW);
  angle = surd_write_element (writer, exponent, SURD_ELEMENT_MROW);
  write_times_i (writer, exponent);

  return angle;
}

static void
write_unsigned (SurdWriter *writer, SurdNode *to, const SurdNumber *number)
{
  if (number->notation == SURD_NOTATION_FRACTION)
    to = surd_write_element (writer, to, SURD_ELEMENT_MFRAC);
  write_part (writer, to, number, 0, FALSE);

  if (number->notation == SURD_NOTATION_CARTESIAN)
    {
      surd_write_operator (writer, to, number->is_negative[1] ? SURD_MINUS : "+");
      write_part (writer, to, number, 1, FALSE);
      write_times_i (writer, to);
      return;
    }

  if (number->notation == SURD_NOTATION_POLAR)
    to = write_rotation (writer, to);
  else if (number->notation == SURD_NOTATION_SCIENTIFIC)
    {
      surd_write_operator (writer, to, "×");
      to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
      surd_write_token (writer, to, SURD_ELEMENT_MN, number->base != NULL ? number->base : "10");
    }
  if (number->parts[1] != NULL)
    write_part (writer, to, number, 1, TRUE);
}

void
surd_write_magnitude (SurdWriter *writer, SurdNode *to, const SurdNode *cn)
{
  g_auto (SurdNumber) number = { 0 };

  surd_number_read (&number, cn);
  write_unsigned (writer, to, &number);
}

void
surd_write_number (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  g_auto (SurdNumber) number = { 0 };

  surd_number_read (&number, term->node);
  if (number.is_invalid)
    to = surd_write_element (writer, to, SURD_ELEMENT_MERROR);
  if (number.is_invalid || number.has_markup)
    {
      write_mixture (writer, to, SURD_ELEMENT_MN, term->node);
      return;
    }

  if (number.is_negative[0])
    surd_write_operator (writer, to, SURD_MINUS);
  write_unsigned (writer, to, &number);
}

static void
write_imaginary_part (SurdWriter *writer, SurdNode *to, const SurdNode *part)
{
  gboolean is_negative = surd_is_negation (part) && part->n_children == 0;

  surd_write_operator (writer, to, is_negative ? SURD_MINUS : "+");
  if (is_negative)
    surd_write_magnitude (
        writer, surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MROW, part), part);
  else
    surd_write_operand (writer, to, part, SURD_PRECEDENCE_PRODUCT);
  write_times_i (writer, to);
}

void
surd_write_strict_number (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  const SurdNode *first = surd_content_term_get (term, 0);
  const SurdNode *second = surd_content_term_get (term, 1);

  if (term->notation == SURD_NOTATION_BASED)
    {
      to = surd_write_element (writer, to, SURD_ELEMENT_MSUB);
      surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MN, second)->text =
          surd_node_dup_trimmed_text (second);
      surd_expansion_adopt (to, first);
      return;
    }

  surd_write_operand (writer, to, first,
                      surd_is_negation (first) ? SURD_PRECEDENCE_SUM : term->content->precedence);
  if (term->notation == SURD_NOTATION_CARTESIAN)
    write_imaginary_part (writer, to, second);
  else if (term->notation == SURD_NOTATION_POLAR)
    surd_write_operand (writer, write_rotation (writer, to), second,
                        surd_is_negation (second) ? SURD_PRECEDENCE_SUM : SURD_PRECEDENCE_PRODUCT);
  else
    {
      surd_write_operator (writer, to, "×");
      to = surd_write_element (writer, to, SURD_ELEMENT_MSUP);
      surd_write_operand (writer, to, second, SURD_PRECEDENCE_ATOM);
      surd_expansion_adopt (to, surd_content_term_get (term, 2));
    }
}

/* An operator that is not applied goes by its name, unless its sign makes sense alone. */
void
surd_write_symbol (SurdWriter *writer, SurdNode *to, const SurdContent *content)
{
  SurdNotation notation = content->notation;

  if (notation >= SURD_NOTATION_INFIX && notation <= SURD_NOTATION_POSTFIX)
    surd_write_spaced (writer, to, content->sign, "0", "0");
  else if (notation == SURD_NOTATION_CONSTANT || notation == SURD_NOTATION_FUNCTION ||
           notation == SURD_NOTATION_CALL)
    surd_write_token (writer, to, SURD_ELEMENT_MI, content->sign);
  else
    surd_write_token (writer, to, SURD_ELEMENT_MI, surd_content_get_name (content));
}

void
surd_write_identifier (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  const SurdContent *symbol = surd_find_operator (term->node);
  g_autofree char *text = NULL;
  GString *bold;

  if (symbol != NULL)
    {
      surd_write_symbol (writer, to, symbol);
      return;
    }
  if (term->node->n_children > 0)
    {
      write_mixture (writer, to, SURD_ELEMENT_MI, term->node);
      return;
    }

  /* Of the others, only a vector is not drawn as a plain token. */
  text = surd_node_dup_trimmed_text (term->node);
  bold = g_string_new (NULL);
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_unichar (bold, surd_variant_apply (SURD_VARIANT_BOLD, g_utf8_get_char (p)));
  surd_write_element (writer, to, SURD_ELEMENT_MI)->text = g_string_free (bold, FALSE);
}

void
surd_write_string (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  g_autofree char *text = surd_node_dup_trimmed_text (term->node);
  const char *quote = g_str_equal (term->content->name, "cs") ? "\"" : "";

  surd_write_element (writer, to, SURD_ELEMENT_MTEXT)->text =
      g_strconcat (quote, text, quote, NULL);
}
