#include "vocabulary/surd-content.h"

#include "vocabulary/surd-names.h"

#define ANY SURD_ANY_NUMBER
#define BVAR SURD_QUALIFIER_BVAR
#define DEGREE SURD_QUALIFIER_DEGREE
#define LOGBASE SURD_QUALIFIER_LOGBASE
#define MOMENTABOUT SURD_QUALIFIER_MOMENTABOUT
#define BOUND                                                                                      \
  (BVAR | SURD_QUALIFIER_LOWLIMIT | SURD_QUALIFIER_UPLIMIT | SURD_QUALIFIER_INTERVAL |             \
   SURD_QUALIFIER_CONDITION | SURD_QUALIFIER_DOMAIN)
#define ASSOCIATIVE .is_associative = TRUE
#define AS(notation, sign, precedence) SURD_NOTATION_##notation, sign, SURD_PRECEDENCE_##precedence

static const SurdContent elements[] = {
  { "cn", NULL, NULL, "token", 0, ANY, 0, AS (NUMBER, NULL, ATOM) },
  { "ci", NULL, NULL, "token", 0, ANY, 0, AS (IDENTIFIER, NULL, ATOM) },
  { "csymbol", NULL, NULL, "token", 0, ANY, 0, AS (IDENTIFIER, NULL, ATOM) },
  { "cs", NULL, NULL, "token", 0, 0, 0, AS (STRING, NULL, ATOM) },
  { "cbytes", NULL, NULL, "token", 0, 0, 0, AS (STRING, NULL, ATOM) },
  { "apply", NULL, NULL, "structure", 1, ANY, 0, AS (APPLICATION, NULL, ATOM) },
  { "bind", NULL, NULL, "structure", 1, ANY, 0, AS (APPLICATION, NULL, ATOM) },
  { "reln", NULL, NULL, "structure", 1, ANY, 0, AS (APPLICATION, NULL, ATOM) },
  { "cerror", NULL, NULL, "structure", 1, ANY, 0, AS (ERROR, NULL, ATOM) },
  { "share", NULL, NULL, "structure", 0, 0, 0, AS (SHARE, NULL, ATOM) },
  { "declare", NULL, NULL, "structure", 1, 2, 0, AS (NOTHING, NULL, ATOM) },
  { "sep", NULL, NULL, "structure", 0, 0, 0, AS (NOTHING, NULL, ATOM) },
  { "fn", NULL, NULL, "structure", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "bvar", NULL, NULL, "qualifier", 1, 1, DEGREE, AS (WRAPPER, NULL, ATOM) },
  { "lowlimit", NULL, NULL, "qualifier", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "uplimit", NULL, NULL, "qualifier", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "condition", NULL, NULL, "qualifier", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "domainofapplication", NULL, NULL, "qualifier", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "degree", NULL, NULL, "qualifier", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "logbase", NULL, NULL, "qualifier", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "momentabout", NULL, NULL, "qualifier", 1, 1, 0, AS (WRAPPER, NULL, ATOM) },
  { "interval", "interval1", "interval", "interval", 2, 2, 0, AS (INTERVAL, "[]", ATOM) },
  { "lambda", "fns1", "lambda", "lambda", 1, 1, BOUND, AS (LAMBDA, "↦", BINDER) },
  { "set", "set1", "set", "nary-setlist-constructor", 0, ANY, BOUND, AS (COLLECTION, "{}", ATOM) },
  { "list", "list1", "list", "nary-setlist-constructor", 0, ANY, BOUND,
    AS (COLLECTION, "()", ATOM) },
  { "vector", "linalg2", "vector", "nary-constructor", 0, ANY, BOUND, AS (VECTOR, "()", ATOM) },
  { "matrix", "linalg2", "matrix", "nary-constructor", 0, ANY, BOUND, AS (MATRIX, "()", ATOM) },
  { "matrixrow", "linalg2", "matrixrow", "nary-constructor", 0, ANY, BOUND,
    AS (COLLECTION, "()", ATOM) },
  { "piecewise", "piece1", "piecewise", "constructor", 0, ANY, 0, AS (PIECEWISE, "{", LARGE) },
  { "piece", "piece1", "piece", "constructor", 2, 2, 0, AS (CALL, "piece", ATOM) },
  { "otherwise", "piece1", "otherwise", "constructor", 1, 1, 0, AS (CALL, "otherwise", ATOM) },
  { "inverse", "fns1", "inverse", "unary-functional", 1, 1, 0, AS (SUPERSCRIPT, "−1", POWER) },
  { "ident", "fns1", "identity", "unary-functional", 1, 1, 0, AS (CALL, "id", ATOM) },
  { "domain", "fns1", "domain", "unary-functional", 1, 1, 0, AS (CALL, "dom", ATOM) },
  { "codomain", "fns1", "range", "unary-functional", 1, 1, 0, AS (CALL, "codom", ATOM) },
  { "image", "fns1", "image", "unary-functional", 1, 1, 0, AS (CALL, "image", ATOM) },
  { "compose", "fns1", "left_compose", "nary-functional", 0, ANY, BOUND, AS (INFIX, "∘", PRODUCT),
    ASSOCIATIVE },
  { "plus", "arith1", "plus", "nary-arith", 0, ANY, BOUND, AS (PLUS, "+", SUM), ASSOCIATIVE, "∑" },
  { "times", "arith1", "times", "nary-arith", 0, ANY, BOUND, AS (TIMES, "×", PRODUCT), ASSOCIATIVE,
    "∏" },
  { "gcd", "arith1", "gcd", "nary-arith", 0, ANY, BOUND, AS (CALL, "gcd", ATOM) },
  { "lcm", "arith1", "lcm", "nary-arith", 0, ANY, BOUND, AS (CALL, "lcm", ATOM) },
  { "minus", "arith1", "minus", "binary-arith", 1, 2, 0, AS (MINUS, "−", SUM) },
  { "divide", "arith1", "divide", "binary-arith", 2, 2, 0, AS (FRACTION, "/", FRACTION) },
  { "power", "arith1", "power", "binary-arith", 2, 2, 0, AS (POWER, "^", POWER) },
  { "root", "arith1", "root", "unary-arith", 1, 1, DEGREE, AS (ROOT, "√", POWER) },
  { "abs", "arith1", "abs", "unary-arith", 1, 1, 0, AS (FENCES, "||", ATOM) },
  { "quotient", "integer1", "quotient", "binary-arith", 2, 2, 0, AS (QUOTIENT, "⌊⌋", ATOM) },
  { "rem", "integer1", "remainder", "binary-arith", 2, 2, 0, AS (INFIX, "mod", MODULO) },
  { "factorial", "integer1", "factorial", "unary-arith", 1, 1, 0, AS (POSTFIX, "!", POWER) },
  { "max", "minmax1", "max", "nary-minmax", 0, ANY, BOUND, AS (CALL, "max", ATOM) },
  { "min", "minmax1", "min", "nary-minmax", 0, ANY, BOUND, AS (CALL, "min", ATOM) },
  { "conjugate", "complex1", "conjugate", "unary-arith", 1, 1, 0, AS (OVERBAR, "¯", ATOM) },
  { "arg", "complex1", "argument", "unary-arith", 1, 1, 0, AS (FUNCTION, "arg", FUNCTION) },
  { "real", "complex1", "real", "unary-arith", 1, 1, 0, AS (FUNCTION, "Re", FUNCTION) },
  { "imaginary", "complex1", "imaginary", "unary-arith", 1, 1, 0, AS (FUNCTION, "Im", FUNCTION) },
  { "floor", "rounding1", "floor", "unary-arith", 1, 1, 0, AS (FENCES, "⌊⌋", ATOM) },
  { "ceiling", "rounding1", "ceiling", "unary-arith", 1, 1, 0, AS (FENCES, "⌈⌉", ATOM) },
  { "and", "logic1", "and", "nary-logical", 0, ANY, BOUND, AS (INFIX, "∧", AND), ASSOCIATIVE, "⋀" },
  { "or", "logic1", "or", "nary-logical", 0, ANY, BOUND, AS (INFIX, "∨", OR), ASSOCIATIVE, "⋁" },
  { "xor", "logic1", "xor", "nary-logical", 0, ANY, BOUND, AS (INFIX, "xor", OR), ASSOCIATIVE },
  { "not", "logic1", "not", "unary-logical", 1, 1, 0, AS (PREFIX, "¬", NOT) },
  { "implies", "logic1", "implies", "binary-logical", 2, 2, 0, AS (INFIX, "⇒", IMPLICATION) },
  { "equivalent", "logic1", "equivalent", "binary-logical", 2, 2, 0, AS (INFIX, "≡", IMPLICATION) },
  { "forall", "quant1", "forall", "quantifier", 1, 1, BOUND, AS (QUANTIFIER, "∀", BINDER) },
  { "exists", "quant1", "exists", "quantifier", 1, 1, BOUND, AS (QUANTIFIER, "∃", BINDER) },
  { "eq", "relation1", "eq", "nary-reln", 0, ANY, BOUND, AS (INFIX, "=", RELATION) },
  { "gt", "relation1", "gt", "nary-reln", 0, ANY, BOUND, AS (INFIX, ">", RELATION) },
  { "lt", "relation1", "lt", "nary-reln", 0, ANY, BOUND, AS (INFIX, "<", RELATION) },
  { "geq", "relation1", "geq", "nary-reln", 0, ANY, BOUND, AS (INFIX, "≥", RELATION) },
  { "leq", "relation1", "leq", "nary-reln", 0, ANY, BOUND, AS (INFIX, "≤", RELATION) },
  { "neq", "relation1", "neq", "binary-reln", 2, 2, 0, AS (INFIX, "≠", RELATION) },
  { "approx", "relation1", "approx", "binary-reln", 2, 2, 0, AS (INFIX, "≈", RELATION) },
  { "factorof", "integer1", "factorof", "binary-reln", 2, 2, 0, AS (INFIX, "∣", RELATION) },
  { "tendsto", "limit1", "tendsto", "binary-reln", 2, 2, 0, AS (TENDS, "→", RELATION) },
  { "int", "calculus1", "int", "int", 1, 1, BOUND, AS (INTEGRAL, "∫", LARGE) },
  { "diff", "calculus1", "diff", "differential-operator", 1, 1, BVAR | DEGREE,
    AS (DERIVATIVE, "d", FRACTION) },
  { "partialdiff", "calculus1", "partialdiff", "partialdiff", 1, 2, BVAR | DEGREE,
    AS (PARTIAL, "∂", FRACTION) },
  { "divergence", "veccalc1", "divergence", "unary-veccalc", 1, 1, BOUND,
    AS (FUNCTION, "div", FUNCTION) },
  { "grad", "veccalc1", "grad", "unary-veccalc", 1, 1, BOUND, AS (FUNCTION, "grad", FUNCTION) },
  { "curl", "veccalc1", "curl", "unary-veccalc", 1, 1, BOUND, AS (FUNCTION, "curl", FUNCTION) },
  { "laplacian", "veccalc1", "Laplacian", "unary-veccalc", 1, 1, BOUND,
    AS (FUNCTION, "∇²", FUNCTION) },
  { "union", "set1", "union", "nary-set", 0, ANY, BOUND, AS (INFIX, "∪", SET), ASSOCIATIVE, "⋃" },
  { "intersect", "set1", "intersect", "nary-set", 0, ANY, BOUND, AS (INFIX, "∩", SET), ASSOCIATIVE,
    "⋂" },
  { "cartesianproduct", "set1", "cartesian_product", "nary-set", 0, ANY, BOUND,
    AS (INFIX, "×", SET), .large_sign = "∏" },
  { "in", "set1", "in", "binary-set", 2, 2, 0, AS (INFIX, "∈", RELATION) },
  { "notin", "set1", "notin", "binary-set", 2, 2, 0, AS (INFIX, "∉", RELATION) },
  { "notsubset", "set1", "notsubset", "binary-set", 2, 2, 0, AS (INFIX, "⊈", RELATION) },
  { "notprsubset", "set1", "notprsubset", "binary-set", 2, 2, 0, AS (INFIX, "⊄", RELATION) },
  { "setdiff", "set1", "setdiff", "binary-set", 2, 2, 0, AS (INFIX, "∖", SET) },
  { "subset", "set1", "subset", "nary-set-reln", 0, ANY, BOUND, AS (INFIX, "⊆", RELATION) },
  { "prsubset", "set1", "prsubset", "nary-set-reln", 0, ANY, BOUND, AS (INFIX, "⊂", RELATION) },
  { "card", "set1", "size", "unary-set", 1, 1, 0, AS (FENCES, "||", ATOM) },
  { "sum", "arith1", "sum", "sum", 1, 1, BOUND, AS (LARGE, "∑", LARGE) },
  { "product", "arith1", "product", "product", 1, 1, BOUND, AS (LARGE, "∏", LARGE) },
  { "limit", "limit1", "limit", "limit", 1, 1, BOUND, AS (LIMIT, "lim", LARGE) },
  { "exp", "transc1", "exp", "unary-arith", 1, 1, 0, AS (EXPONENTIAL, "exp", POWER) },
  { "ln", "transc1", "ln", "unary-functional", 1, 1, 0, AS (FUNCTION, "ln", FUNCTION) },
  { "log", "transc1", "log", "unary-functional", 1, 1, LOGBASE, AS (FUNCTION, "log", FUNCTION) },
  { "sin", "transc1", "sin", "unary-elementary", 1, 1, 0, AS (FUNCTION, "sin", FUNCTION) },
  { "cos", "transc1", "cos", "unary-elementary", 1, 1, 0, AS (FUNCTION, "cos", FUNCTION) },
  { "tan", "transc1", "tan", "unary-elementary", 1, 1, 0, AS (FUNCTION, "tan", FUNCTION) },
  { "sec", "transc1", "sec", "unary-elementary", 1, 1, 0, AS (FUNCTION, "sec", FUNCTION) },
  { "csc", "transc1", "csc", "unary-elementary", 1, 1, 0, AS (FUNCTION, "csc", FUNCTION) },
  { "cot", "transc1", "cot", "unary-elementary", 1, 1, 0, AS (FUNCTION, "cot", FUNCTION) },
  { "sinh", "transc1", "sinh", "unary-elementary", 1, 1, 0, AS (FUNCTION, "sinh", FUNCTION) },
  { "cosh", "transc1", "cosh", "unary-elementary", 1, 1, 0, AS (FUNCTION, "cosh", FUNCTION) },
  { "tanh", "transc1", "tanh", "unary-elementary", 1, 1, 0, AS (FUNCTION, "tanh", FUNCTION) },
  { "sech", "transc1", "sech", "unary-elementary", 1, 1, 0, AS (FUNCTION, "sech", FUNCTION) },
  { "csch", "transc1", "csch", "unary-elementary", 1, 1, 0, AS (FUNCTION, "csch", FUNCTION) },
  { "coth", "transc1", "coth", "unary-elementary", 1, 1, 0, AS (FUNCTION, "coth", FUNCTION) },
  { "arcsin", "transc1", "arcsin", "unary-elementary", 1, 1, 0, AS (FUNCTION, "arcsin", FUNCTION) },
  { "arccos", "transc1", "arccos", "unary-elementary", 1, 1, 0, AS (FUNCTION, "arccos", FUNCTION) },
  { "arctan", "transc1", "arctan", "unary-elementary", 1, 1, 0, AS (FUNCTION, "arctan", FUNCTION) },
  { "arcsec", "transc1", "arcsec", "unary-elementary", 1, 1, 0, AS (FUNCTION, "arcsec", FUNCTION) },
  { "arccsc", "transc1", "arccsc", "unary-elementary", 1, 1, 0, AS (FUNCTION, "arccsc", FUNCTION) },
  { "arccot", "transc1", "arccot", "unary-elementary", 1, 1, 0, AS (FUNCTION, "arccot", FUNCTION) },
  { "arcsinh", "transc1", "arcsinh", "unary-elementary", 1, 1, 0,
    AS (FUNCTION, "arcsinh", FUNCTION) },
  { "arccosh", "transc1", "arccosh", "unary-elementary", 1, 1, 0,
    AS (FUNCTION, "arccosh", FUNCTION) },
  { "arctanh", "transc1", "arctanh", "unary-elementary", 1, 1, 0,
    AS (FUNCTION, "arctanh", FUNCTION) },
  { "arcsech", "transc1", "arcsech", "unary-elementary", 1, 1, 0,
    AS (FUNCTION, "arcsech", FUNCTION) },
  { "arccsch", "transc1", "arccsch", "unary-elementary", 1, 1, 0,
    AS (FUNCTION, "arccsch", FUNCTION) },
  { "arccoth", "transc1", "arccoth", "unary-elementary", 1, 1, 0,
    AS (FUNCTION, "arccoth", FUNCTION) },
  { "mean", "s_data1", "mean", "nary-stats", 0, ANY, BOUND, AS (FENCES, "⟨⟩", ATOM) },
  { "sdev", "s_data1", "sdev", "nary-stats", 0, ANY, BOUND, AS (CALL, "σ", ATOM) },
  { "variance", "s_data1", "variance", "nary-stats", 0, ANY, BOUND, AS (CALL, "σ²", ATOM) },
  { "median", "s_data1", "median", "nary-stats", 0, ANY, BOUND, AS (CALL, "median", ATOM) },
  { "mode", "s_data1", "mode", "nary-stats", 0, ANY, BOUND, AS (CALL, "mode", ATOM) },
  { "moment", "s_data1", "moment", "unary-functional", 1, ANY, DEGREE | MOMENTABOUT,
    AS (MOMENT, "⟨⟩", ATOM) },
  { "determinant", "linalg1", "determinant", "unary-linalg", 1, 1, 0,
    AS (FUNCTION, "det", FUNCTION) },
  { "transpose", "linalg1", "transpose", "unary-linalg", 1, 1, 0, AS (SUPERSCRIPT, "T", POWER) },
  { "selector", "linalg1", "vector_selector", "nary-linalg", 1, 3, 0,
    AS (SELECTOR, "selector", POWER) },
  { "vectorproduct", "linalg1", "vectorproduct", "binary-linalg", 2, 2, 0,
    AS (INFIX, "×", MODULO) },
  { "scalarproduct", "linalg1", "scalarproduct", "binary-linalg", 2, 2, 0,
    AS (INFIX, "⋅", MODULO) },
  { "outerproduct", "linalg1", "outerproduct", "binary-linalg", 2, 2, 0, AS (INFIX, "⊗", MODULO) },
  { "integers", "setname1", "Z", "constant-set", 0, 0, 0, AS (CONSTANT, "ℤ", ATOM) },
  { "reals", "setname1", "R", "constant-set", 0, 0, 0, AS (CONSTANT, "ℝ", ATOM) },
  { "rationals", "setname1", "Q", "constant-set", 0, 0, 0, AS (CONSTANT, "ℚ", ATOM) },
  { "naturalnumbers", "setname1", "N", "constant-set", 0, 0, 0, AS (CONSTANT, "ℕ", ATOM) },
  { "complexes", "setname1", "C", "constant-set", 0, 0, 0, AS (CONSTANT, "ℂ", ATOM) },
  { "primes", "setname1", "P", "constant-set", 0, 0, 0, AS (CONSTANT, "ℙ", ATOM) },
  { "emptyset", "set1", "emptyset", "constant-set", 0, 0, 0, AS (CONSTANT, "∅", ATOM) },
  { "exponentiale", "nums1", "e", "constant-arith", 0, 0, 0, AS (CONSTANT, "e", ATOM) },
  { "imaginaryi", "nums1", "i", "constant-arith", 0, 0, 0, AS (CONSTANT, "i", ATOM) },
  { "notanumber", "nums1", "NaN", "constant-arith", 0, 0, 0, AS (CONSTANT, "NaN", ATOM) },
  { "pi", "nums1", "pi", "constant-arith", 0, 0, 0, AS (CONSTANT, "π", ATOM) },
  { "eulergamma", "nums1", "gamma", "constant-arith", 0, 0, 0, AS (CONSTANT, "γ", ATOM) },
  { "infinity", "nums1", "infinity", "constant-arith", 0, 0, 0, AS (CONSTANT, "∞", ATOM) },
  { "true", "logic1", "true", "constant-arith", 0, 0, 0, AS (CONSTANT, "true", ATOM) },
  { "false", "logic1", "false", "constant-arith", 0, 0, 0, AS (CONSTANT, "false", ATOM) },
};

/* Symbols that no element stands for alone, with the arguments that Strict markup gives them. */
static const SurdContent symbols[] = {
  { "minus", "arith1", "unary_minus", "symbol", 1, 1, 0, AS (MINUS, "−", SUM) },
  { "int", "calculus1", "defint", "symbol", 2, 2, 0, AS (INTEGRAL, "∫", LARGE) },
  { "diff", "calculus1", "nthdiff", "symbol", 2, 2, 0, AS (DERIVATIVE, "d", FRACTION) },
  { "partialdiff", "calculus1", "partialdiffdegree", "symbol", 3, 3, 0,
    AS (PARTIAL, "∂", FRACTION) },
  { "selector", "linalg1", "matrix_selector", "symbol", 3, 3, 0, AS (SELECTOR, "selector", POWER) },
  { "interval", "interval1", "interval_cc", "symbol", 2, 2, 0, AS (INTERVAL, "[]", ATOM) },
  { "interval", "interval1", "interval_oo", "symbol", 2, 2, 0, AS (INTERVAL, "()", ATOM) },
  { "interval", "interval1", "interval_oc", "symbol", 2, 2, 0, AS (INTERVAL, "(]", ATOM) },
  { "interval", "interval1", "interval_co", "symbol", 2, 2, 0, AS (INTERVAL, "[)", ATOM) },
  { "interval", "interval1", "integer_interval", "symbol", 2, 2, 0, AS (INTERVAL, "[]", ATOM) },
  { "interval", "interval1", "oriented_interval", "symbol", 2, 2, 0, AS (INTERVAL, "[]", ATOM) },
  { "", "nums1", "rational", "symbol", 2, 2, 0, AS (FRACTION, "/", FRACTION) },
  { "", "nums1", "based_integer", "symbol", 2, 2, 0, AS (BASED, "based_integer", ATOM) },
  { "", "nums1", "based_float", "symbol", 2, 2, 0, AS (BASED, "based_float", ATOM) },
  { "", "complex1", "complex_cartesian", "symbol", 2, 2, 0,
    AS (CARTESIAN, "complex_cartesian", SUM) },
  { "", "complex1", "complex_polar", "symbol", 2, 2, 0, AS (POLAR, "complex_polar", PRODUCT) },
  { "", "bigfloat1", "bigfloat", "symbol", 3, 3, 0, AS (SCIENTIFIC, "bigfloat", MODULO) },
  { "set", "set1", "map", "symbol", 2, 2, 0, AS (COLLECTION, "{}", ATOM) },
  { "set", "set1", "suchthat", "symbol", 2, 2, 0, AS (COLLECTION, "{}", ATOM) },
  { "list", "list1", "map", "symbol", 2, 2, 0, AS (COLLECTION, "()", ATOM) },
  { "list", "list1", "suchthat", "symbol", 2, 2, 0, AS (COLLECTION, "()", ATOM) },
  { "set", "multiset1", "multiset", "symbol", 0, ANY, 0, AS (COLLECTION, "{}", ATOM) },
  { "mean", "s_dist1", "mean", "symbol", 1, 1, 0, AS (FENCES, "⟨⟩", ATOM) },
  { "sdev", "s_dist1", "sdev", "symbol", 1, 1, 0, AS (CALL, "σ", ATOM) },
  { "variance", "s_dist1", "variance", "symbol", 1, 1, 0, AS (CALL, "σ²", ATOM) },
  { "moment", "s_dist1", "moment", "symbol", 3, 3, 0, AS (MOMENT, "⟨⟩", ATOM) },
  { "", "fns1", "restriction", "symbol", 2, 2, 0, AS (CALL, "restriction", ATOM) },
  { "", "fns2", "apply_to_list", "symbol", 2, 2, 0, AS (CALL, "apply_to_list", ATOM) },
  { "", "fns2", "predicate_on_list", "symbol", 2, 2, 0, AS (CALL, "predicate_on_list", ATOM) },
  { "", "limit1", "above", "symbol", 0, 0, 0, AS (CONSTANT, "above", ATOM) },
  { "", "limit1", "below", "symbol", 0, 0, 0, AS (CONSTANT, "below", ATOM) },
  { "", "limit1", "both_sides", "symbol", 0, 0, 0, AS (CONSTANT, "both_sides", ATOM) },
  { "", "limit1", "null", "symbol", 0, 0, 0, AS (CONSTANT, "null", ATOM) },
};

const SurdContent *
surd_content_get_all (guint *n_elements)
{
  *n_elements = G_N_ELEMENTS (elements);

  return elements;
}

const SurdContent *
surd_content_find (const char *local_name)
{
  static SurdNameIndex index = SURD_NAME_INDEX (elements);
  int row = surd_name_index_find (&index, local_name);

  return row >= 0 ? &elements[row] : NULL;
}

static const SurdContent *
search (const SurdContent *rows, gsize n_rows, const char *cd, const char *symbol)
{
  for (gsize i = 0; i < n_rows; i++)
    if (rows[i].cd != NULL && rows[i].symbol[0] == symbol[0] &&
        g_str_equal (rows[i].symbol, symbol) && g_str_equal (rows[i].cd, cd))
      return &rows[i];

  return NULL;
}

const SurdContent *
surd_content_find_symbol (const char *cd, const char *symbol)
{
  const SurdContent *found = search (elements, G_N_ELEMENTS (elements), cd, symbol);

  if (found == NULL)
    found = search (symbols, G_N_ELEMENTS (symbols), cd, symbol);

  /* This dictionary repeats the operations on sets. */
  if (found == NULL && g_str_equal (cd, "multiset1"))
    return surd_content_find_symbol ("set1", symbol);

  return found;
}

const char *
surd_content_get_name (const SurdContent *content)
{
  return *content->name != '\0' ? content->name : content->symbol;
}

gboolean
surd_content_is_container (const SurdContent *content)
{
  return g_str_has_suffix (content->class_name, "constructor") ||
         g_str_equal (content->class_name, "interval") ||
         g_str_equal (content->class_name, "lambda");
}

gboolean
surd_content_is_empty (const SurdContent *content)
{
  if (g_str_equal (content->class_name, "structure"))
    return content->max_arguments == 0;

  return !g_str_equal (content->class_name, "token") &&
         !g_str_equal (content->class_name, "qualifier") && !surd_content_is_container (content);
}

SurdQualifiers
surd_qualifier_from_name (const char *local_name)
{
  static const char *const names[] = { "bvar",     "lowlimit",  "uplimit",
                                       "interval", "condition", "domainofapplication",
                                       "degree",   "logbase",   "momentabout" };
  static SurdNameIndex index = SURD_NAME_INDEX (names);
  int row = surd_name_index_find (&index, local_name);

  return row >= 0 ? 1 << row : 0;
}
