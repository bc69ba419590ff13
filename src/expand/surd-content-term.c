#include "expand/surd-content-term.h"

/* How many levels of an exponent are searched for a fraction. */
#define EXPONENT_REACH 3

static gboolean
has_symbol (const SurdContent *content, const char *symbol)
{
  return content != NULL && g_strcmp0 (content->symbol, symbol) == 0;
}

static gboolean
applies (const SurdNode *node, SurdNotation notation)
{
  const SurdContent *content = surd_peek_operator (node);

  return content != NULL && content->notation == notation;
}

gboolean
surd_content_term_has_bounds (const SurdContentTerm *term)
{
  return term->lower != NULL || term->upper != NULL || term->condition != NULL ||
         term->domain != NULL;
}

gboolean
surd_content_term_has_range (const SurdContentTerm *term)
{
  return term->variables->len > 0 || surd_content_term_has_bounds (term);
}

static void
read_variable (SurdContentTerm *term, const SurdNode *bvar)
{
  SurdVariable variable = { NULL, NULL };

  for (guint i = 0; i < bvar->n_children; i++)
    if (surd_is_content_named (bvar->children[i], "degree"))
      variable.degree = bvar->children[i];
    else if (variable.name == NULL)
      variable.name = bvar->children[i];

  if (variable.name != NULL)
    g_array_append_val (term->variables, variable);
  else
    term->is_invalid = TRUE;
}

/* Where @child goes if it is a qualifier other than `bvar`. */
static const SurdNode **
find_slot (SurdContentTerm *term, SurdQualifiers qualifier, gboolean is_last)
{
  gboolean ranges = term->notation == SURD_NOTATION_INTEGRAL ||
                    term->notation == SURD_NOTATION_LARGE || term->variables->len > 0;

  switch (qualifier)
    {
    case SURD_QUALIFIER_LOWLIMIT:
      return &term->lower;
    case SURD_QUALIFIER_UPLIMIT:
      return &term->upper;
    case SURD_QUALIFIER_CONDITION:
      return &term->condition;
    case SURD_QUALIFIER_DOMAIN:
      return &term->domain;
    case SURD_QUALIFIER_INTERVAL:
      return ranges && !is_last ? &term->domain : NULL;
    case SURD_QUALIFIER_DEGREE:
      return &term->degree;
    case SURD_QUALIFIER_LOGBASE:
    case SURD_QUALIFIER_MOMENTABOUT:
      return &term->base;
    default:
      return NULL;
    }
}

static void
read_children (SurdContentTerm *term, guint first)
{
  const SurdNode *node = term->node;

  for (guint i = first; i < node->n_children; i++)
    {
      const SurdNode *child = node->children[i];
      const SurdContent *content = surd_find_content (child);
      SurdQualifiers qualifier = content != NULL ? surd_qualifier_from_name (content->name) : 0;
      const SurdNode **slot = find_slot (term, qualifier, i + 1 == node->n_children);

      if (qualifier == SURD_QUALIFIER_BVAR)
        read_variable (term, child);
      else if (slot == NULL)
        g_ptr_array_add (term->arguments, (gpointer) child);
      else if (*slot == NULL)
        *slot = child;
      else
        term->is_invalid = TRUE;
    }
}

static void
set_operator (SurdContentTerm *term, const SurdContent *content)
{
  gboolean is_known = content != NULL && content->notation != SURD_NOTATION_CONSTANT;

  term->content = is_known ? content : NULL;
  term->notation = is_known ? content->notation : SURD_NOTATION_APPLICATION;
  term->sign = is_known ? content->sign : NULL;
}

/* Reads the element as it is written. */
static void
read_plainly (SurdContentTerm *term, const SurdNode *node)
{
  const SurdContent *content = surd_find_content (node);

  *term =
      (SurdContentTerm){ .node = node,
                         .content = content,
                         .notation = content != NULL ? content->notation : SURD_NOTATION_WRAPPER,
                         .arguments = g_ptr_array_new (),
                         .variables = g_array_new (FALSE, FALSE, sizeof (SurdVariable)) };
  if (content == NULL)
    return;

  if (content->notation == SURD_NOTATION_APPLICATION)
    {
      term->is_invalid = node->n_children == 0;
      if (term->is_invalid)
        return;
      term->head = node->children[0];
      set_operator (term, surd_find_operator (term->head));
      read_children (term, 1);
    }
  else if (surd_content_is_container (content))
    {
      term->head = node;
      term->sign = content->sign;
      read_children (term, 0);
    }
}

static const SurdNode *
take (SurdContentTerm *term, guint index)
{
  return g_ptr_array_remove_index (term->arguments, index);
}

/* Reads a function of variables alone. Returns FALSE if @node is none; clear @lambda either way. */
static gboolean
read_lambda (SurdContentTerm *lambda, const SurdNode *node)
{
  read_plainly (lambda, surd_unwrap (node));

  return surd_content_term_is (lambda, SURD_NOTATION_LAMBDA) && lambda->arguments->len == 1 &&
         lambda->variables->len > 0 && !surd_content_term_has_bounds (lambda);
}

/* A sole argument that is a lambda gives its variables to the term, and leaves its body. */
static void
absorb_lambda (SurdContentTerm *term)
{
  g_auto (SurdContentTerm) lambda = { 0 };

  if (term->arguments->len != 1 || term->variables->len > 0 ||
      !read_lambda (&lambda, surd_content_term_get (term, 0)))
    return;

  g_array_append_vals (term->variables, lambda.variables->data, lambda.variables->len);
  term->arguments->pdata[0] = lambda.arguments->pdata[0];
}

static gboolean
has_same_variables (const SurdContentTerm *term, const SurdContentTerm *other)
{
  gboolean same = term->variables->len == other->variables->len;

  for (guint i = 0; same && i < term->variables->len; i++)
    same = surd_are_same_identifier (surd_content_term_get_variable (term, i)->name,
                                     surd_content_term_get_variable (other, i)->name);

  return same;
}

/* Where the transformation knows no domain for a condition, it puts the identifier R. */
static gboolean
is_unspecified_domain (const SurdNode *node)
{
  g_autofree char *text =
      surd_is_content_named (node, "ci") ? surd_node_dup_trimmed_text (node) : NULL;

  return g_strcmp0 (text, "R") == 0;
}

static gboolean
is_statement (const SurdContentTerm *term)
{
  return surd_content_term_is (term, SURD_NOTATION_INFIX) &&
         term->content->precedence <= SURD_PRECEDENCE_RELATION;
}

/* A domain that is an interval gives limits. A statement, or `suchthat`, gives a condition. */
static void
absorb_domain (SurdContentTerm *term)
{
  g_auto (SurdContentTerm) domain = { 0 };
  g_auto (SurdContentTerm) lambda = { 0 };

  if (term->domain == NULL)
    return;

  read_plainly (&domain, surd_unwrap (term->domain));
  if (term->condition == NULL && is_statement (&domain))
    {
      term->condition = g_steal_pointer (&term->domain);
      return;
    }
  if (domain.arguments->len != 2 || surd_content_term_has_range (&domain))
    return;

  if (surd_content_term_is (&domain, SURD_NOTATION_INTERVAL) && term->lower == NULL &&
      term->upper == NULL &&
      (term->notation == SURD_NOTATION_INTEGRAL ||
       has_symbol (domain.content, "integer_interval") ||
       (term->notation == SURD_NOTATION_LARGE && has_symbol (domain.content, "interval") &&
        surd_node_get_named (domain.node, "closure") == NULL)))
    {
      term->lower = surd_content_term_get (&domain, 0);
      term->upper = surd_content_term_get (&domain, 1);
      term->domain = NULL;
    }
  else if (has_symbol (domain.content, "suchthat") && term->condition == NULL &&
           read_lambda (&lambda, surd_content_term_get (&domain, 1)) &&
           has_same_variables (term, &lambda))
    {
      term->condition = surd_content_term_get (&lambda, 0);
      term->domain = is_unspecified_domain (surd_content_term_get (&domain, 0))
                         ? NULL
                         : surd_content_term_get (&domain, 0);
    }
}

static const char *
find_direction (const char *name)
{
  if (g_strcmp0 (name, "above") == 0)
    return "+";

  return g_strcmp0 (name, "below") == 0 ? "−" : NULL;
}

static void
take_direction (SurdContentTerm *term, guint index)
{
  const SurdContent *side = surd_find_operator (surd_content_term_get (term, index));

  if (side == NULL || side->notation != SURD_NOTATION_CONSTANT || !g_str_equal (side->cd, "limit1"))
    return;

  term->direction = find_direction (side->symbol);
  take (term, index);
}

/* `map` and `suchthat`: each has a function and a domain. */
static void
read_comprehension (SurdContentTerm *term)
{
  gboolean maps = has_symbol (term->content, "map");

  term->domain = take (term, maps ? 1 : 0);
  absorb_lambda (term);
  if (!maps)
    term->condition = take (term, 0);
  if (!maps && is_unspecified_domain (term->domain))
    term->domain = NULL;
}

static gboolean
is_comprehension (const SurdContentTerm *term)
{
  return term->arguments->len == 2 &&
         (has_symbol (term->content, "map") || has_symbol (term->content, "suchthat"));
}

/* A sole argument that is a set or list gives its members, or the rule for them, to the term. */
static void
absorb_collection (SurdContentTerm *term)
{
  g_auto (SurdContentTerm) collection = { 0 };

  if (term->arguments->len != 1 || surd_content_term_has_range (term) ||
      !applies (surd_content_term_get (term, 0), SURD_NOTATION_COLLECTION))
    return;

  read_plainly (&collection, surd_unwrap (surd_content_term_get (term, 0)));
  if (is_comprehension (&collection))
    read_comprehension (&collection);

  take (term, 0);
  g_ptr_array_extend (term->arguments, collection.arguments, NULL, NULL);
  g_array_append_vals (term->variables, collection.variables->data, collection.variables->len);
  term->lower = collection.lower;
  term->upper = collection.upper;
  term->condition = collection.condition;
  term->domain = collection.domain;
}

/* `partialdiffdegree`: the degree of each variable, the total, and the function. */
static void
read_degrees (SurdContentTerm *term)
{
  g_auto (SurdContentTerm) degrees = { 0 };
  g_auto (SurdContentTerm) lambda = { 0 };

  read_plainly (&degrees, surd_unwrap (surd_content_term_get (term, 0)));
  if (!read_lambda (&lambda, surd_content_term_get (term, 2)) ||
      !surd_content_term_is (&degrees, SURD_NOTATION_COLLECTION) ||
      degrees.arguments->len != lambda.variables->len)
    {
      term->notation = SURD_NOTATION_APPLICATION;
      return;
    }

  take (term, 0);
  term->degree = take (term, 0);
  if (applies (term->degree, SURD_NOTATION_PLUS)) /* the degrees' sum, not yet worked out */
    term->degree = NULL;
  absorb_lambda (term);
  for (guint i = 0; i < MIN (term->variables->len, degrees.arguments->len); i++)
    g_array_index (term->variables, SurdVariable, i).degree = surd_content_term_get (&degrees, i);
}

/* Strict markup has as arguments what other markup has as qualifiers. */
static void
read_strict_arguments (SurdContentTerm *term)
{
  guint n = term->arguments->len;

  if ((term->notation == SURD_NOTATION_INTEGRAL || term->notation == SURD_NOTATION_LARGE) && n == 2)
    term->domain = take (term, 0);
  else if (term->notation == SURD_NOTATION_ROOT && n == 2)
    term->degree = take (term, 1);
  else if (has_symbol (term->content, "nthdiff") && n == 2)
    term->degree = take (term, 0);
  else if (has_symbol (term->content, "partialdiffdegree") && n == 3)
    read_degrees (term);
  else if (has_symbol (term->content, "log") && n == 2)
    {
      const SurdNode *base = take (term, 0);

      term->base = surd_read_count (base) == 10 ? NULL : base;
    }
  else if (term->notation == SURD_NOTATION_MOMENT && n >= 3)
    {
      term->degree = take (term, 0);
      term->base = take (term, 0);
      if (surd_read_count (term->base) == 0)
        term->base = NULL;
    }
  else if (term->notation == SURD_NOTATION_SELECTOR && n >= 2)
    g_ptr_array_insert (term->arguments, 0, (gpointer) take (term, n - 1));
  else if (term->notation == SURD_NOTATION_LIMIT && n >= 2)
    {
      term->lower = take (term, 0);
      take_direction (term, 0);
    }
  else if (term->notation == SURD_NOTATION_TENDS && n == 3)
    take_direction (term, 0);
  else if (is_comprehension (term))
    read_comprehension (term);
  else if (n == 2 && g_str_equal (term->content->cd, "fns2"))
    {
      term->head = take (term, 0);
      set_operator (term, surd_find_operator (term->head));
      absorb_collection (term);
    }
}

static gboolean
is_calculus (SurdNotation notation)
{
  return notation >= SURD_NOTATION_DERIVATIVE && notation <= SURD_NOTATION_LIMIT;
}

/* A derivative or integral of a lambda, applied to the very variables that it binds, is read as
 * that derivative or integral. */
static void
read_evaluation (SurdContentTerm *term)
{
  const SurdContent *content = surd_peek_operator (term->head);
  g_auto (SurdContentTerm) inner = { 0 };
  SurdContentTerm outer = *term;

  if (content == NULL || !is_calculus (content->notation) || surd_content_term_has_range (term))
    return;

  surd_content_term_read (&inner, surd_unwrap (term->head));
  if (inner.is_invalid || inner.variables->len == 0 || inner.variables->len != term->arguments->len)
    return;
  for (guint i = 0; i < inner.variables->len; i++)
    if (!surd_are_same_identifier (surd_content_term_get_variable (&inner, i)->name,
                                   surd_content_term_get (term, i)))
      return;

  *term = inner;
  term->node = outer.node;
  inner = outer;
}

static gboolean
holds_fraction (const SurdNode *node, guint reach)
{
  if (applies (node, SURD_NOTATION_FRACTION))
    return TRUE;

  for (guint i = 0; reach > 0 && i < node->n_children; i++)
    if (holds_fraction (node->children[i], reach - 1))
      return TRUE;

  return FALSE;
}

static gboolean
is_sound (const SurdContentTerm *term)
{
  const SurdContent *element = surd_content_find (term->content->name);
  const SurdContent *rule = element != NULL ? element : term->content;
  guint n = term->arguments->len;

  if (has_symbol (term->content, "unary_minus"))
    return n == 1;
  if ((term->degree != NULL && !(rule->qualifiers & SURD_QUALIFIER_DEGREE)) ||
      (term->base != NULL &&
       !(rule->qualifiers & (SURD_QUALIFIER_LOGBASE | SURD_QUALIFIER_MOMENTABOUT))))
    return FALSE;

  /* MathML 2 lets a condition alone describe an interval, or say what exists. */
  if (n == 0 && term->condition != NULL &&
      (term->notation == SURD_NOTATION_INTERVAL || term->notation == SURD_NOTATION_QUANTIFIER))
    return TRUE;

  return n >= rule->min_arguments && n <= rule->max_arguments;
}

/* Some notations suit only some uses of their operator. */
static SurdNotation
choose_notation (const SurdContentTerm *term)
{
  SurdNotation notation = term->notation;
  guint n = term->arguments->len;

  if (notation == SURD_NOTATION_INTERVAL && n == 0)
    return SURD_NOTATION_COLLECTION;
  if (notation >= SURD_NOTATION_DERIVATIVE || notation == SURD_NOTATION_CALL)
    return notation;
  if (surd_content_term_has_range (term))
    return term->content->large_sign != NULL && n == 1 ? SURD_NOTATION_LARGE
                                                       : SURD_NOTATION_APPLICATION;
  if (n == 0 || (n == 1 && term->content->precedence == SURD_PRECEDENCE_RELATION))
    return SURD_NOTATION_APPLICATION;
  if (n == 1 && (notation == SURD_NOTATION_INFIX || notation == SURD_NOTATION_PLUS ||
                 notation == SURD_NOTATION_TIMES || notation == SURD_NOTATION_SELECTOR))
    return SURD_NOTATION_WRAPPER;
  if (notation == SURD_NOTATION_EXPONENTIAL &&
      holds_fraction (surd_content_term_get (term, 0), EXPONENT_REACH))
    return SURD_NOTATION_CALL;

  return notation;
}

void
surd_content_term_read (SurdContentTerm *term, const SurdNode *node)
{
  read_plainly (term, node);
  if (term->head == NULL)
    return;
  if (term->content == NULL)
    {
      read_evaluation (term);
      return;
    }

  if (surd_is_content_named (surd_unwrap (term->head), "csymbol") &&
      !surd_content_term_has_range (term) && term->degree == NULL && term->base == NULL)
    read_strict_arguments (term);
  if (term->content == NULL || term->notation == SURD_NOTATION_APPLICATION)
    return;

  if (term->notation == SURD_NOTATION_TENDS && term->direction == NULL)
    term->direction = find_direction (surd_node_get_named (term->head, "type"));
  if (g_str_equal (term->content->class_name, "nary-minmax") ||
      g_str_equal (term->content->class_name, "nary-stats"))
    absorb_collection (term);
  if (is_calculus (term->notation))
    absorb_lambda (term);

  term->is_invalid = term->is_invalid || !is_sound (term);
  term->notation = choose_notation (term);
  if (term->notation == SURD_NOTATION_LARGE && term->content->large_sign != NULL)
    term->sign = term->content->large_sign;
  absorb_domain (term);
}

void
surd_content_term_clear (SurdContentTerm *term)
{
  g_clear_pointer (&term->arguments, g_ptr_array_unref);
  g_clear_pointer (&term->variables, g_array_unref);
}
