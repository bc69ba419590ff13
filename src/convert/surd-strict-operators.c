/* The rules that turn an operator with its qualifiers and arguments into strict markup. */

#include "convert/surd-strict.h"
#include "vocabulary/surd-schema.h"

#define RANGE                                                                                      \
  (SURD_QUALIFIER_LOWLIMIT | SURD_QUALIFIER_UPLIMIT | SURD_QUALIFIER_INTERVAL |                    \
   SURD_QUALIFIER_CONDITION | SURD_QUALIFIER_DOMAIN)
#define BINDING (SURD_QUALIFIER_BVAR | RANGE)

typedef SurdStrictParts Parts;
typedef SurdStrictTree Tree;

/* An `apply` with these children, of which those that are NULL are left out. */
#define MAX_CHILDREN 4
#define APPLY(parts, ...) make (parts, "apply", (Tree *[MAX_CHILDREN]){ __VA_ARGS__ })

static Tree *
make (Parts *parts, const char *name, Tree *children[MAX_CHILDREN])
{
  Tree *tree = surd_strict_tree_new (parts->strict->forest, parts->node, name);

  for (gsize i = 0; i < MAX_CHILDREN; i++)
    surd_strict_tree_add (tree, children[i]);

  return tree;
}

static Tree *
add_all (Tree *tree, const GPtrArray *children)
{
  for (guint i = 0; i < children->len; i++)
    surd_strict_tree_add (tree, children->pdata[i]);

  return tree;
}

static Tree *
symbol (Parts *parts, const char *cd, const char *name)
{
  return surd_strict_symbol (parts->strict, parts->node, cd, name);
}

static Tree *
integer (Parts *parts, const char *digits)
{
  return surd_strict_integer (parts->strict, parts->node, digits);
}

static Tree *
gather (Parts *parts, const char *cd, const char *name, const GPtrArray *members)
{
  return add_all (surd_strict_call (parts->strict, parts->node, cd, name), members);
}

/* NULL for none, the one itself, or the symbol applied to several. */
static Tree *
join (Parts *parts, const char *cd, const char *name, const GPtrArray *members)
{
  if (members->len <= 1)
    return members->len == 1 ? members->pdata[0] : NULL;

  return gather (parts, cd, name, members);
}

/* The operator, as this symbol. */
static Tree *
head_as (Parts *parts, const char *cd, const char *name)
{
  if (parts->head == parts->node)
    return symbol (parts, cd, name);

  return surd_strict_convert_operator (parts->strict, parts->head, cd, name, parts->spent);
}

static Tree *
head (Parts *parts)
{
  const SurdContent *content = parts->content;

  if (content == NULL)
    return surd_strict_convert (parts->strict, parts->head);
  if (!parts->is_multiset)
    return head_as (parts, content->cd, content->symbol);

  return head_as (parts, "multiset1",
                  g_str_equal (content->name, "set") ? "multiset" : content->symbol);
}

static Tree *
make_binding (Parts *parts, Tree *binder, Tree *body)
{
  Tree *tree = make (parts, "bind", (Tree *[MAX_CHILDREN]){ binder });

  return surd_strict_tree_add (add_all (tree, parts->bvars), body);
}

/* @body as a function of the bound variables. With none, it is taken to be a function already. */
static Tree *
lambda (Parts *parts, Tree *body)
{
  return parts->bvars->len > 0 ? make_binding (parts, symbol (parts, "fns1", "lambda"), body)
                               : body;
}

/* The one argument, or NULL. */
static Tree *
get_body (Parts *parts)
{
  return parts->arguments->len == 1 ? parts->arguments->pdata[0] : NULL;
}

/* The `ci` of a variable in strict form. */
static const Tree *
get_identifier (const Tree *variable)
{
  while (variable->children->len > 0 && g_str_equal (variable->name, "semantics"))
    variable = variable->children->pdata[0];

  return variable;
}

/* "condition": the set that the variables' types give, or else one that is just called R. */
static Tree *
make_universe (Parts *parts)
{
  static const char *const sets[][2] = {
    { "integer", "Z" },
    { "rational", "Q" },
    { "real", "R" },
    { "complex complex-cartesian complex-polar", "C" },
  };
  g_autoptr (GPtrArray) factors = g_ptr_array_new ();

  for (guint i = 0; i < parts->variables->len; i++)
    {
      const Tree *variable = get_identifier (parts->variables->pdata[i]);
      const char *type = surd_node_get_named (variable->origin, "type");

      for (guint j = 0; type != NULL && j < G_N_ELEMENTS (sets); j++)
        if (surd_words_contain (sets[j][0], type))
          g_ptr_array_add (factors, symbol (parts, "setname1", sets[j][1]));
    }

  return factors->len > 0 && factors->len == parts->variables->len
             ? join (parts, "set1", "cartesian_product", factors)
             : surd_strict_token (parts->strict, parts->node, "ci", "R");
}

/* "interval qualifier": the domain, leaving conditions aside; or NULL. */
static Tree *
make_extent (Parts *parts, const char *interval)
{
  g_autoptr (GPtrArray) sets = g_ptr_array_copy (parts->domains, NULL, NULL);

  if (parts->lowlimit != NULL)
    g_ptr_array_add (sets, APPLY (parts, symbol (parts, "interval1", interval), parts->lowlimit,
                                  parts->uplimit));

  return join (parts, "set1", "intersect", sets);
}

/* All the qualifiers that give a range, as one set; or NULL. */
static Tree *
make_domain (Parts *parts, const char *interval)
{
  Tree *extent = make_extent (parts, interval);
  Tree *condition = join (parts, "logic1", "and", parts->conditions);

  if (condition == NULL)
    return extent;

  return APPLY (parts, symbol (parts, "set1", "suchthat"),
                extent != NULL ? extent : make_universe (parts), lambda (parts, condition));
}

/* "apply bvar domainofapplication". */
static Tree *
apply_over (Parts *parts, Tree *function, Tree *domain)
{
  Tree *tree = APPLY (parts, function, domain);

  for (guint i = 0; i < parts->arguments->len; i++)
    surd_strict_tree_add (tree, lambda (parts, parts->arguments->pdata[i]));

  return parts->arguments->len > 0 || parts->bvars->len == 0 ? tree : NULL;
}

/* "element" and "restriction", or the rule above where variables are bound. */
static Tree *
apply_plainly (Parts *parts, Tree *function)
{
  Tree *domain = make_domain (parts, "interval");

  if (parts->bvars->len > 0)
    return apply_over (parts, function, domain);
  if (domain != NULL)
    function = APPLY (parts, symbol (parts, "fns1", "restriction"), function, domain);

  return add_all (APPLY (parts, function), parts->arguments);
}

static gboolean
is_the_variable (Parts *parts, const Tree *body)
{
  g_autofree char *a = NULL;
  g_autofree char *b = NULL;
  const SurdNode *variable;

  if (parts->variables->len != 1)
    return FALSE;

  variable = get_identifier (parts->variables->pdata[0])->origin;
  if (!surd_node_is_among (body->origin, "ci") || body->origin->n_attributes > 0 ||
      body->origin->n_children + variable->n_children > 0 || body->origin->text == NULL ||
      variable->text == NULL)
    return FALSE;

  a = g_strstrip (g_strdup (body->origin->text));
  b = g_strstrip (g_strdup (variable->text));

  return g_str_equal (a, b);
}

/* The set or list of the argument's values over the domain; or NULL. MathML 2 lets the argument be
 * left out where it is the variable. */
static Tree *
make_values (Parts *parts, const char *cd)
{
  Tree *domain = make_domain (parts, "interval");
  Tree *body = get_body (parts);

  if (domain == NULL)
    domain = make_universe (parts);
  if (parts->arguments->len == 0 && parts->variables->len != 1)
    return domain;
  if (parts->arguments->len == 0)
    body = parts->variables->pdata[0];
  if (body == NULL)
    return NULL;
  if (g_str_equal (cd, "set1") && (parts->arguments->len == 0 || is_the_variable (parts, body)))
    return domain;

  return APPLY (parts, symbol (parts, cd, "map"), lambda (parts, body), domain);
}

/* Whether the arguments are the values of one expression, and are not listed. */
static gboolean
is_generated (const Parts *parts)
{
  return parts->bvars->len > 0 || (parts->qualifiers != 0 && parts->arguments->len <= 1);
}

/* "n-ary domainofapplication". */
static Tree *
rewrite_nary (Parts *parts)
{
  const SurdContent *content = parts->content;
  Tree *values = is_generated (parts) ? make_values (parts, "list1") : NULL;

  if (values != NULL)
    return APPLY (parts, symbol (parts, "fns2", "apply_to_list"), head (parts), values);

  /* One argument is a distribution, where there is a symbol for that. */
  if (get_body (parts) != NULL && g_str_equal (content->cd, "s_data1") &&
      surd_content_find_symbol ("s_dist1", content->symbol) != NULL)
    return apply_plainly (parts, head_as (parts, "s_dist1", content->symbol));

  return apply_plainly (parts, head (parts));
}

/* "n-ary relations" and "n-ary relations bvar". */
static Tree *
rewrite_relation (Parts *parts)
{
  Tree *values = NULL;

  if (is_generated (parts))
    values = make_values (parts, "list1");
  else if (parts->qualifiers == 0 && parts->arguments->len > 2)
    values = gather (parts, "list1", "list", parts->arguments);

  return values != NULL
             ? APPLY (parts, symbol (parts, "fns2", "predicate_on_list"), head (parts), values)
             : apply_plainly (parts, head (parts));
}

/* "n-ary unary set", "n-ary unary domainofapplication" and "n-ary unary single". */
static Tree *
rewrite_extremum (Parts *parts)
{
  Tree *values = NULL;

  if (is_generated (parts))
    values = make_values (parts, "set1");
  else if (parts->qualifiers == 0 && parts->arguments->len != 1)
    values = gather (parts, "set1", "set", parts->arguments);

  return values != NULL ? APPLY (parts, head (parts), values) : apply_plainly (parts, head (parts));
}

/* "n-ary setlist domainofapplication". */
static Tree *
rewrite_collection (Parts *parts)
{
  if (parts->qualifiers == 0 || parts->is_multiset)
    return rewrite_nary (parts);

  return make_values (parts, parts->content->cd);
}

static Tree *
rewrite_interval (Parts *parts)
{
  static const char *const closures[][2] = {
    { "closed", "interval_cc" },
    { "open", "interval_oo" },
    { "open-closed", "interval_oc" },
    { "closed-open", "interval_co" },
  };
  const char *closure = surd_node_get_named (parts->head, "closure");

  parts->spent = "closure";
  for (guint i = 0; i < G_N_ELEMENTS (closures); i++)
    if (closure == NULL || g_str_equal (closure, closures[i][0]))
      return apply_plainly (parts, head_as (parts, "interval1", closures[i][1]));

  return NULL;
}

/* "lambda" and "lambda domainofapplication". */
static Tree *
rewrite_lambda (Parts *parts)
{
  Tree *domain = make_domain (parts, "interval");
  Tree *function = get_body (parts);

  if (function != NULL && (parts->bvars->len > 0 || domain == NULL))
    function = make_binding (parts, head (parts), function);

  return function != NULL && domain != NULL
             ? APPLY (parts, symbol (parts, "fns1", "restriction"), function, domain)
             : function;
}

/* "quantifier". */
static Tree *
rewrite_quantifier (Parts *parts)
{
  g_autoptr (GPtrArray) premises = g_ptr_array_new ();
  Tree *extent = make_extent (parts, "interval");
  Tree *body = get_body (parts);
  Tree *premise;

  if (parts->bvars->len == 0 && extent != NULL)
    return apply_plainly (parts, head (parts));

  if (extent != NULL)
    g_ptr_array_add (premises, APPLY (parts, symbol (parts, "set1", "in"),
                                      join (parts, "list1", "list", parts->variables), extent));
  g_ptr_array_extend (premises, parts->conditions, NULL, NULL);
  premise = join (parts, "logic1", "and", premises);

  if (parts->arguments->len == 0)
    body = premise;
  else if (body != NULL && premise != NULL)
    body = APPLY (
        parts,
        symbol (parts, "logic1", g_str_equal (parts->content->name, "forall") ? "implies" : "and"),
        premise, body);

  return body != NULL ? make_binding (parts, head (parts), body) : NULL;
}

/* The variables of a derivative or an antiderivative are free, so it is applied to them. */
static Tree *
apply_to_variables (Parts *parts, Tree *function)
{
  return parts->bvars->len > 0 ? add_all (APPLY (parts, function), parts->variables) : function;
}

/* "int", "defint" and "defint limits". */
static Tree *
rewrite_integral (Parts *parts)
{
  Tree *domain = make_domain (parts, "oriented_interval");
  Tree *tree = apply_over (
      parts, domain != NULL ? head_as (parts, "calculus1", "defint") : head (parts), domain);

  return tree != NULL && domain == NULL ? apply_to_variables (parts, tree) : tree;
}

static Tree *
rewrite_series (Parts *parts)
{
  return apply_over (parts, head (parts), make_domain (parts, "integer_interval"));
}

/* "partialdiffdegree". */
static Tree *
rewrite_partial (Parts *parts)
{
  g_autoptr (GPtrArray) orders = g_ptr_array_new ();
  Tree *body = get_body (parts);

  if (parts->qualifiers == 0)
    return apply_plainly (parts, head (parts));
  if (body == NULL || parts->bvars->len == 0 || (parts->qualifiers & RANGE) != 0)
    return NULL;

  for (guint i = 0; i < parts->orders->len; i++)
    g_ptr_array_add (orders, parts->orders->pdata[i] != NULL ? parts->orders->pdata[i]
                             : parts->orders->len == 1 && parts->degree != NULL
                                 ? parts->degree
                                 : integer (parts, "1"));

  return apply_to_variables (
      parts, APPLY (parts, head_as (parts, "calculus1", "partialdiffdegree"),
                    gather (parts, "list1", "list", orders),
                    parts->degree != NULL ? parts->degree : join (parts, "arith1", "plus", orders),
                    lambda (parts, body)));
}

/* "diff" and "nthdiff". */
static Tree *
rewrite_derivative (Parts *parts)
{
  Tree *order = parts->orders->len > 0 ? parts->orders->pdata[0] : NULL;
  Tree *tree;

  if (parts->bvars->len > 1 || (order != NULL && parts->degree != NULL))
    return rewrite_partial (parts);
  if ((parts->qualifiers & RANGE) != 0)
    return NULL;

  order = order != NULL ? order : parts->degree;
  tree = apply_over (parts, order != NULL ? head_as (parts, "calculus1", "nthdiff") : head (parts),
                     order);

  return tree != NULL ? apply_to_variables (parts, tree) : NULL;
}

/* "limits condition". */
static Tree *
rewrite_limit (Parts *parts)
{
  static const char *const directions[][2] = {
    { "above", "above" },
    { "below", "below" },
    { "two-sided", "both_sides" },
  };
  SurdQualifiers range = parts->qualifiers & RANGE;
  const Tree *approach = parts->conditions->len == 1 ? parts->conditions->pdata[0] : NULL;
  Tree *point = range == SURD_QUALIFIER_LOWLIMIT ? parts->lowlimit : NULL;
  const char *direction = "null";

  if (range == SURD_QUALIFIER_CONDITION && approach != NULL && approach->children->len == 3 &&
      g_str_equal (approach->name, "apply") && approach->origin->n_children == 3 &&
      surd_node_is_among (approach->origin->children[0], "tendsto"))
    {
      const char *type = surd_node_get_named (approach->origin->children[0], "type");

      point = approach->children->pdata[2];
      for (guint i = 0; i < G_N_ELEMENTS (directions); i++)
        if (g_strcmp0 (type, directions[i][0]) == 0)
          direction = directions[i][1];
    }

  if (point != NULL && get_body (parts) != NULL)
    return APPLY (parts, head (parts), point, symbol (parts, "limit1", direction),
                  lambda (parts, get_body (parts)));

  return (parts->lowlimit == NULL) == (parts->uplimit == NULL) ? apply_plainly (parts, head (parts))
                                                               : NULL;
}

static Tree *
rewrite_root (Parts *parts)
{
  if (parts->degree != NULL || parts->arguments->len == 1)
    g_ptr_array_add (parts->arguments, parts->degree ? parts->degree : integer (parts, "2"));

  return apply_plainly (parts, head (parts));
}

static Tree *
rewrite_logarithm (Parts *parts)
{
  if (parts->logbase != NULL || parts->arguments->len == 1)
    g_ptr_array_insert (parts->arguments, 0,
                        parts->logbase ? parts->logbase : integer (parts, "10"));

  return apply_plainly (parts, head (parts));
}

static Tree *
rewrite_moment (Parts *parts)
{
  const char *cd = parts->arguments->len == 1 ? "s_dist1" : "s_data1";

  g_ptr_array_insert (parts->arguments, 0, parts->degree ? parts->degree : integer (parts, "1"));
  g_ptr_array_insert (parts->arguments, 1,
                      parts->momentabout ? parts->momentabout : integer (parts, "0"));

  return apply_plainly (parts, head_as (parts, cd, "moment"));
}

static Tree *
rewrite_minus (Parts *parts)
{
  return apply_plainly (parts,
                        head_as (parts, "arith1", get_body (parts) ? "unary_minus" : "minus"));
}

/* The symbols take the indices first. */
static Tree *
rewrite_selector (Parts *parts)
{
  if (parts->arguments->len > 0)
    g_ptr_array_add (parts->arguments, g_ptr_array_steal_index (parts->arguments, 0));

  return apply_plainly (
      parts, head_as (parts, "linalg1",
                      parts->arguments->len > 2 ? "matrix_selector" : "vector_selector"));
}

/* The first row that has the operator's name, or else its class, applies. */
static const struct
{
  const char *names;
  const char *classes;
  Tree *(*rewrite) (Parts *parts);
} rules[] = {
  { "diff", "", rewrite_derivative },
  { "partialdiff", "", rewrite_partial },
  { "int", "", rewrite_integral },
  { "sum product", "", rewrite_series },
  { "limit", "", rewrite_limit },
  { "root", "", rewrite_root },
  { "log", "", rewrite_logarithm },
  { "moment", "", rewrite_moment },
  { "minus", "", rewrite_minus },
  { "selector", "", rewrite_selector },
  { "interval", "", rewrite_interval },
  { "lambda", "", rewrite_lambda },
  { "", "quantifier", rewrite_quantifier },
  { "", "nary-setlist-constructor", rewrite_collection },
  { "", "nary-minmax", rewrite_extremum },
  { "", "nary-reln nary-set-reln", rewrite_relation },
  { "", "nary-arith nary-functional nary-logical nary-set nary-stats nary-constructor",
    rewrite_nary },
};

/* Whether there is a qualifier that the result would have no place for. */
static gboolean
has_stray_qualifier (const Parts *parts)
{
  const SurdContent *content = parts->content;
  const char *name = content != NULL ? content->name : "apply";

  for (guint i = 0; i < parts->orders->len; i++)
    if (parts->orders->pdata[i] != NULL && !surd_words_contain ("diff partialdiff", name))
      return TRUE;

  return (parts->qualifiers & ~(BINDING | (content != NULL ? content->qualifiers : 0))) != 0 ||
         ((parts->lowlimit == NULL) != (parts->uplimit == NULL) && !g_str_equal (name, "limit")) ||
         (parts->conditions->len > 0 && parts->bvars->len == 0 &&
          !surd_words_contain ("forall exists", name));
}

SurdStrictTree *
surd_strict_apply_rules (SurdStrictParts *parts)
{
  if (has_stray_qualifier (parts))
    return NULL;

  for (guint i = 0; parts->content != NULL && i < G_N_ELEMENTS (rules); i++)
    if (surd_words_contain (rules[i].names, parts->content->name) ||
        surd_words_contain (rules[i].classes, parts->content->class_name))
      return rules[i].rewrite (parts);

  if (surd_node_is_among (parts->node, "bind") && (parts->qualifiers & RANGE) == 0 &&
      get_body (parts) != NULL)
    return make_binding (parts, head (parts), get_body (parts));

  return apply_plainly (parts, head (parts));
}
