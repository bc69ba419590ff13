#include "config.h"

#include "expand/surd-writer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SQUARED "²"

/* In elements. */
#define MAX_REPEATED_SIZE 16

SurdNode *
surd_write_element (SurdWriter *writer, SurdNode *to, SurdElement element)
{
  return surd_expansion_add (writer->expansion, to, element, to);
}

SurdNode *
surd_write_token (SurdWriter *writer, SurdNode *to, SurdElement element, const char *text)
{
  SurdNode *token = surd_write_element (writer, to, element);

  token->text = g_strdup (text);

  return token;
}

SurdNode *
surd_write_operator (SurdWriter *writer, SurdNode *to, const char *text)
{
  return surd_write_token (writer, to, SURD_ELEMENT_MO, text);
}

SurdNode *
surd_write_spaced (SurdWriter *writer,
                   SurdNode *to,
                   const char *text,
                   const char *before,
                   const char *after)
{
  SurdNode *mo = surd_write_operator (writer, to, text);

  surd_expansion_set_attribute (mo, SURD_ATTRIBUTE_LSPACE, before);
  surd_expansion_set_attribute (mo, SURD_ATTRIBUTE_RSPACE, after);

  return mo;
}

SurdNode *
surd_write_sign (SurdWriter *writer, SurdNode *to, SurdElement element, const SurdContentTerm *term)
{
  gsize length = strlen (term->sign);
  gboolean is_squared = g_str_has_suffix (term->sign, SQUARED);
  SurdNode *token;

  /* A math font's superscripts are smaller digits, and it may lack the character. */
  if (is_squared)
    to = surd_expansion_add (writer->expansion, to, SURD_ELEMENT_MSUP, term->head);
  token = surd_expansion_add (writer->expansion, to, element, term->head);
  token->text = g_strndup (term->sign, is_squared ? length - strlen (SQUARED) : length);
  if (is_squared)
    surd_write_token (writer, to, SURD_ELEMENT_MN, "2");

  return token;
}

SurdNode *
surd_write_fences (SurdWriter *writer, SurdNode *to, const char *fences)
{
  const char *close = g_utf8_next_char (fences);
  g_autofree char *open = g_strndup (fences, close - fences);
  SurdNode *row = surd_write_element (writer, to, SURD_ELEMENT_MROW);
  SurdNode *inner;

  surd_write_operator (writer, row, open);
  inner = surd_write_element (writer, row, SURD_ELEMENT_MROW);
  if (*close != '\0')
    surd_write_operator (writer, row, close);

  return inner;
}

void
surd_write_enclosed (SurdWriter *writer, SurdNode *to, const SurdNode *node, const char *reason)
{
  if (reason != NULL)
    {
      to = surd_write_fences (writer, to, "()");
      surd_expansion_explain_parentheses (writer->expansion, reason);
    }
  surd_expansion_adopt (to, node);
}

void
surd_write_operand (SurdWriter *writer, SurdNode *to, const SurdNode *node, SurdPrecedence least)
{
  SurdShape shape = surd_find_shape (writer->shares, node);
  const char *reason = NULL;

  if (shape.precedence < least && shape.start == SURD_START_MINUS)
    reason = N_ ("An operand begins with a minus sign, which parentheses keep with it.");
  else if (shape.precedence < least)
    reason = N_ ("An operand binds no more tightly than this operator, so without parentheses it "
                 "would be grouped differently.");

  surd_write_enclosed (writer, to, node, reason);
}

void
surd_write_arguments (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term, guint first)
{
  for (guint i = first; i < term->arguments->len; i++)
    {
      if (i > first)
        surd_write_operator (writer, to, ",");
      surd_expansion_adopt (to, surd_content_term_get (term, i));
    }
}

void
surd_write_variables (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  for (guint i = 0; i < term->variables->len; i++)
    {
      if (i > 0)
        surd_write_operator (writer, to, ",");
      surd_expansion_adopt (to, surd_content_term_get_variable (term, i)->name);
    }
}

void
surd_write_copy (SurdWriter *writer, SurdNode *to, const SurdNode *node)
{
  const SurdContent *content = surd_find_content (node);
  const SurdNode *target = NULL;
  SurdNode *copy;

  if (content != NULL && content->notation == SURD_NOTATION_SHARE)
    target = surd_shares_resolve (writer->shares, node, NULL);
  if (target != NULL)
    {
      surd_write_copy (writer, to, target);
      return;
    }
  if (surd_node_is_foreign (node))
    {
      surd_write_element (writer, to, SURD_ELEMENT_MTEXT)->text = surd_node_dup_trimmed_text (node);
      return;
    }

  copy = surd_expansion_add_like (writer->expansion, to, node);
  for (guint i = 0; i < node->n_children; i++)
    surd_write_copy (writer, copy, node->children[i]);
}

/* Stops soon after @limit. */
static guint
count_elements (const SurdNode *node, guint limit)
{
  guint count = 1;

  for (guint i = 0; i < node->n_children && count <= limit; i++)
    count += count_elements (node->children[i], limit - count);

  return count;
}

void
surd_write_again (SurdWriter *writer, SurdNode *to, const SurdNode *node)
{
  if (count_elements (node, MAX_REPEATED_SIZE) <= MAX_REPEATED_SIZE)
    surd_write_copy (writer, to, node);
  else
    surd_write_token (writer, to, SURD_ELEMENT_MI, "…");
}
