#include "config.h"

#include "expand/surd-notation.h"

#include <glib/gi18n-lib.h>

#include "expand/surd-number.h"
#include "expand/surd-writer.h"

typedef struct
{
  void (*write) (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term);
  const char *reason;
} Notation;

static void
write_children (SurdWriter *writer, SurdNode *to, const SurdNode *node, guint first)
{
  for (guint i = first; i < node->n_children; i++)
    {
      if (i > first)
        surd_write_operator (writer, to, ",");
      surd_expansion_adopt (to, node->children[i]);
    }
}

static void
write_wrapped (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  if (term->head != NULL)
    surd_write_arguments (writer, to, term, 0);
  else
    write_children (writer, to, term->node, 0);
}

/* As a function of all its children, so that nothing in it is hidden. */
static void
write_error (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  const SurdNode *node = term->node;
  gboolean is_applied = node->n_children > 0 && term->head != node;
  const SurdContent *content =
      is_applied ? surd_find_operator (node->children[0]) : surd_find_content (node);

  to = surd_write_element (writer, to, SURD_ELEMENT_MERROR);
  if (content != NULL)
    surd_write_token (writer, to, SURD_ELEMENT_MI, surd_content_get_name (content));
  else
    surd_expansion_adopt (to, node->children[0]);
  write_children (writer, surd_write_fences (writer, to, "()"), node, is_applied);
}

static void
write_share (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  /* The first of each is the formula's own text, and so is the same in every language. */
  static const char *const faults[][2] = {
    /* Translators: here and below, “share” is the name of an element. */
    [SURD_SHARE_DANGLING] = { "nothing to share", N_ ("No element of this document has the id "
                                                      "that this share names.") },
    [SURD_SHARE_CYCLIC] = { "cyclic share",
                            N_ ("What this share names leads back to itself, so it has no end.") },
    [SURD_SHARE_TOO_LARGE] = { "share too large", N_ ("Written out, what this share names "
                                                      "would be too large to draw.") },
  };
  SurdShareFault fault;
  const SurdNode *target = surd_shares_resolve (writer->shares, term->node, &fault);

  if (target != NULL)
    {
      surd_write_copy (writer, to, target);
      return;
    }

  surd_write_token (writer, surd_write_element (writer, to, SURD_ELEMENT_MERROR),
                    SURD_ELEMENT_MTEXT, faults[fault][0]);
  writer->expansion->reason = faults[fault][1];
}

static void
write_unapplied (SurdWriter *writer, SurdNode *to, const SurdContentTerm *term)
{
  surd_write_symbol (writer, to, term->content);
}

static const Notation notations[SURD_N_NOTATIONS] = {
  [SURD_NOTATION_NUMBER] = { surd_write_number,
                             N_ ("A number is written as its type and base say.") },
  [SURD_NOTATION_IDENTIFIER] = { surd_write_identifier,
                                 N_ ("An identifier is drawn as its markup, as the symbol that it "
                                     "names, or in bold if it is a vector.") },
  [SURD_NOTATION_STRING] = { surd_write_string, N_ ("A string is drawn as its text.") },
  [SURD_NOTATION_APPLICATION] = { surd_write_call,
                                  N_ ("An operator with no notation for this use is written as a "
                                      "function of its arguments.") },
  [SURD_NOTATION_ERROR] = { write_error, N_ ("A cerror is drawn as an error box with its symbol "
                                             "and arguments.") },
  [SURD_NOTATION_SHARE] = { write_share,
                            N_ ("A share is drawn as a copy of the expression that it names.") },
  [SURD_NOTATION_NOTHING] = { NULL, N_ ("This element is not drawn.") },
  [SURD_NOTATION_WRAPPER] = { write_wrapped, N_ ("This element is drawn as what it holds.") },
  [SURD_NOTATION_CONSTANT] = { write_unapplied, N_ ("A constant, or an operator that is not "
                                                    "applied, is drawn as its sign or name.") },
  [SURD_NOTATION_INFIX] = { surd_write_infix,
                            N_ ("The operator’s sign is written between its operands.") },
  [SURD_NOTATION_PLUS] = { surd_write_sum, N_ ("A sum has a plus sign between its terms, and a "
                                               "minus sign before each negative one.") },
  [SURD_NOTATION_MINUS] = { surd_write_difference,
                            N_ ("A minus sign is written before what is subtracted or negated.") },
  [SURD_NOTATION_TIMES] = { surd_write_product,
                            N_ ("Factors stand side by side, with a sign between them where "
                                "numbers or names would run together.") },
  [SURD_NOTATION_TENDS] = { surd_write_infix, N_ ("An arrow points to the limit, whose superscript "
                                                  "says from which side it is approached.") },
  [SURD_NOTATION_PREFIX] = { surd_write_prefix,
                             N_ ("The operator’s sign is written before its operand.") },
  [SURD_NOTATION_POSTFIX] = { surd_write_postfix,
                              N_ ("The operator’s sign is written after its operand.") },
  [SURD_NOTATION_FUNCTION] = { surd_write_function,
                               N_ ("The function’s name is written before its argument, which "
                                   "needs no parentheses if it is simple.") },
  [SURD_NOTATION_CALL] = { surd_write_call, N_ ("The function’s name is written before its "
                                                "arguments in brackets.") },
  [SURD_NOTATION_FENCES] = { surd_write_fenced, N_ ("The operator is written as a pair of brackets "
                                                    "round its arguments.") },
  [SURD_NOTATION_SUPERSCRIPT] = { surd_write_superscript,
                                  N_ ("The operator is written as a superscript.") },
  [SURD_NOTATION_OVERBAR] = { surd_write_overbar,
                              N_ ("A conjugate is written with a bar over it.") },
  [SURD_NOTATION_FRACTION] = { surd_write_fraction, N_ ("A division is written as a fraction.") },
  [SURD_NOTATION_QUOTIENT] = { surd_write_fenced,
                               N_ ("An integer quotient is written as the floor of a fraction.") },
  [SURD_NOTATION_POWER] = { surd_write_power, N_ ("The exponent is a superscript. A natural power "
                                                  "of a function such as sin goes on its name.") },
  [SURD_NOTATION_EXPONENTIAL] = { surd_write_exponential,
                                  N_ ("An exponential is written as a power of e, since it has no "
                                      "fraction in it.") },
  [SURD_NOTATION_ROOT] = { surd_write_root, N_ ("A root is written as a radical, with its degree "
                                                "unless that is 2.") },
  [SURD_NOTATION_SELECTOR] = { surd_write_selector, N_ ("The indices of the selected entry are "
                                                        "written as a subscript.") },
  [SURD_NOTATION_MOMENT] = { surd_write_moment,
                             N_ ("A moment is written as the mean of a power, with the point that "
                                 "it is about as a subscript.") },
  [SURD_NOTATION_CARTESIAN] = { surd_write_strict_number,
                                N_ ("A complex number is written as its real part plus its "
                                    "imaginary part.") },
  [SURD_NOTATION_POLAR] = { surd_write_strict_number,
                            N_ ("A complex number in polar form is written as its modulus times a "
                                "power of e.") },
  [SURD_NOTATION_BASED] = { surd_write_strict_number,
                            N_ ("The number’s base is written as a subscript.") },
  [SURD_NOTATION_SCIENTIFIC] = { surd_write_strict_number,
                                 N_ ("The number is written as a multiple of a power of its "
                                     "base.") },
  [SURD_NOTATION_DERIVATIVE] = { surd_write_derivative,
                                 N_ ("A derivative is written in Leibniz’s notation if it names "
                                     "its variable, and else with primes.") },
  [SURD_NOTATION_PARTIAL] = { surd_write_partial,
                              N_ ("A partial derivative is written in Leibniz’s notation if it "
                                  "names its variables, and else with their positions.") },
  [SURD_NOTATION_INTEGRAL] = { surd_write_integral,
                               N_ ("An integral has its limits or domain on its sign, and a "
                                   "differential for each variable.") },
  [SURD_NOTATION_LARGE] = { surd_write_large, N_ ("An operator over a range is written as a large "
                                                  "sign with that range as its limits.") },
  [SURD_NOTATION_LIMIT] = { surd_write_limit,
                            N_ ("A limit has what its variable tends to under its name.") },
  [SURD_NOTATION_QUANTIFIER] = { surd_write_quantifier,
                                 N_ ("A quantifier is followed by its variables and their range, a "
                                     "colon, and the statement.") },
  [SURD_NOTATION_LAMBDA] = { surd_write_lambda, N_ ("A function is written as an arrow from its "
                                                    "variables to its value.") },
  [SURD_NOTATION_COLLECTION] = { surd_write_collection,
                                 N_ ("A set or list has its members in brackets, and any rule for "
                                     "them after a bar.") },
  [SURD_NOTATION_INTERVAL] = { surd_write_interval,
                               N_ ("An interval has a square bracket at a closed end, and a round "
                                   "one at an open end.") },
  [SURD_NOTATION_VECTOR] = { surd_write_vector, N_ ("A vector is written as a column, unless a "
                                                    "rule gives its entries.") },
  [SURD_NOTATION_MATRIX] = { surd_write_matrix, N_ ("A matrix is written as a table, unless a rule "
                                                    "gives its entries.") },
  [SURD_NOTATION_PIECEWISE] = { surd_write_piecewise, N_ ("Each piece is a row after a brace, with "
                                                          "its value and then its condition.") },
};

static const Notation invalid = { write_error,
                                  N_ ("The operator does not take these arguments or qualifiers, "
                                      "so they are listed in an error box.") };

gboolean
surd_node_is_content (const SurdNode *node)
{
  return surd_find_content (node) != NULL;
}

SurdElement
surd_find_plain_token (const SurdNode *node)
{
  const SurdContent *content = node->n_children == 0 ? surd_find_content (node) : NULL;
  g_auto (SurdNumber) number = { 0 };

  if (content != NULL && content->notation == SURD_NOTATION_IDENTIFIER &&
      surd_find_operator (node) == NULL &&
      g_strcmp0 (surd_node_get_named (node, "type"), "vector") != 0)
    return SURD_ELEMENT_MI;
  if (content == NULL || content->notation != SURD_NOTATION_NUMBER)
    return SURD_ELEMENT_UNKNOWN;

  surd_number_read (&number, node);

  return number.notation == SURD_NOTATION_NUMBER && !number.is_negative[0] && number.base == NULL
             ? SURD_ELEMENT_MN
             : SURD_ELEMENT_UNKNOWN;
}

SurdExpansion *
surd_expand_content (const SurdNode *node, SurdShares *shares)
{
  guint n_answers = surd_shares_count_answers (shares);
  g_auto (SurdContentTerm) term = { 0 };
  SurdWriter writer = { NULL, shares };
  const Notation *notation;

  if (!surd_node_is_content (node))
    return NULL;

  surd_content_term_read (&term, node);
  if (term.is_invalid)
    notation = &invalid;
  else
    notation =
        &notations[term.head == NULL ? MIN (term.notation, SURD_NOTATION_CONSTANT) : term.notation];

  writer.expansion = surd_expansion_new (node, SURD_ELEMENT_MROW, notation->reason);
  if (notation->write != NULL)
    notation->write (&writer, writer.expansion->root, &term);
  writer.expansion->follows_shares = surd_shares_count_answers (shares) != n_answers;

  return writer.expansion;
}

gboolean
surd_is_statement_list (const SurdNode *node)
{
  if (node->element != SURD_ELEMENT_MATH || node->n_children < 2)
    return FALSE;

  for (guint i = 0; i < node->n_children; i++)
    {
      const SurdContent *content = surd_find_content (surd_unwrap (node->children[i]));

      if (content == NULL || content->notation != SURD_NOTATION_APPLICATION)
        return FALSE;
    }

  return TRUE;
}

SurdExpansion *
surd_expand_statement_list (const SurdNode *node)
{
  SurdWriter writer = { NULL, NULL };
  SurdNode *table;

  if (!surd_is_statement_list (node))
    return NULL;

  writer.expansion = surd_expansion_new (
      node, SURD_ELEMENT_MATH,
      N_ ("The formula holds several expressions, so each has a line of its own."));
  table = surd_write_element (&writer, writer.expansion->root, SURD_ELEMENT_MTABLE);
  surd_expansion_set_attribute (table, SURD_ATTRIBUTE_DISPLAYSTYLE, "true");
  for (guint i = 0; i < node->n_children; i++)
    surd_expansion_adopt (
        surd_write_left_cell (&writer, surd_write_element (&writer, table, SURD_ELEMENT_MTR)),
        node->children[i]);

  return writer.expansion;
}
