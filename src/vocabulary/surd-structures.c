#include "config.h"

#include "vocabulary/surd-structures.h"

#include <glib/gi18n-lib.h>

#define LINE "\n\t"
#define SLOT(n) "<mrow>$" #n "</mrow>"
#define MO(text) "<mo>" text "</mo>"
#define NARROW(text) "<mo stretchy=\"false\">" text "</mo>"
#define NAMED(text) "<mo lspace=\"0\" rspace=\"0.167em\" movablelimits=\"true\">" text "</mo>"

#define TWO(name, a, b) "<" name ">" LINE a LINE b "\n</" name ">"
#define THREE(name, a, b, c) TWO (name, a, b LINE c)
#define FENCED(open, content, close) THREE ("mrow", MO (open), content, MO (close))
#define BOUNDED(name, sign) THREE (name, MO (sign), SLOT (1), SLOT (2))
#define DERIVATIVE(d) TWO ("mfrac", "<mrow>" d SLOT (1) "</mrow>", "<mrow>" d SLOT (2) "</mrow>")
#define INTEGRAND(body, variable)                                                                  \
  "\n" SLOT (body) "\n<mspace width=\"0.167em\"/>\n<mi>d</mi>\n" SLOT (variable)
#define ACCENT(mark) "<mover accent=\"true\">" LINE SLOT (1) LINE mark "\n</mover>"
#define BRACE(name, attribute, sign)                                                               \
  TWO (name,                                                                                       \
       "<" name " " attribute "=\"true\">\n\t\t" SLOT (1) "\n\t\t" MO (sign) "\n\t</" name ">",    \
       SLOT (2))

/* Core aligns cells by CSS alone, and Chromium moves mathematics only for its own keywords. */
#define CELL(side, style, content)                                                                 \
  "<mtd style=\"text-align: " side "; text-align: -webkit-" side style "\">" content "</mtd>"
#define CASE(value, condition)                                                                     \
  "\n\t\t<mtr>\n\t\t\t" CELL ("left", "", "$" #value) "\n\t\t\t" CELL (                            \
      "left", "", "$" #condition) "\n\t\t</mtr>"
#define EQUATION(left, right)                                                                      \
  "\n\t<mtr>\n\t\t" CELL ("right", "; padding: 0.5ex 0", "$" #left) "\n\t\t" CELL (                \
      "left", "; padding: 0.5ex 0", MO ("=") SLOT (right)) "\n\t</mtr>"

#define TAKES_BASE SURD_STRUCTURE_TAKES_BASE
#define IS_MATRIX SURD_STRUCTURE_IS_MATRIX

static const SurdStructure structures[] = {
  /* Translators: each structure has a name, and then words to search for it by, with spaces
   * between them. Give the words that your readers would try, and keep the signs. */
  { N_ ("Fraction"), N_ ("/ over divide quotient ratio"), "frac", SURD_STRUCTURES_FRACTIONS,
    TWO ("mfrac", SLOT (1), SLOT (2)), 1 },
  { N_ ("Square Root"), N_ ("radical surd"), "sqrt", SURD_STRUCTURES_FRACTIONS, "<msqrt>$1</msqrt>",
    1 },
  /* Translators: a radical with an index. */
  { N_ ("Root"), N_ ("nth cube radical index"), "root", SURD_STRUCTURES_FRACTIONS,
    TWO ("mroot", SLOT (1), SLOT (2)), 1 },
  { N_ ("Binomial Coefficient"), N_ ("choose combinations"), "binom", SURD_STRUCTURES_FRACTIONS,
    FENCED ("(",
            "<mfrac linethickness=\"0\">\n\t\t" SLOT (1) "\n\t\t" SLOT (2) "\n\t</mfrac>",
            ")"),
    1 },
  { N_ ("Derivative"), N_ ("differential Leibniz"), "dv", SURD_STRUCTURES_FRACTIONS,
    DERIVATIVE ("<mi>d</mi>"), 1 },
  { N_ ("Partial Derivative"), N_ ("differential"), "pdv", SURD_STRUCTURES_FRACTIONS,
    DERIVATIVE ("<mo rspace=\"0\">∂</mo>"), 1 },

  { N_ ("Superscript"), N_ ("^ power exponent"), "sup", SURD_STRUCTURES_SCRIPTS,
    TWO ("msup", SLOT (1), SLOT (2)), 1, TAKES_BASE },
  { N_ ("Subscript"), N_ ("_ index"), "sub", SURD_STRUCTURES_SCRIPTS,
    TWO ("msub", SLOT (1), SLOT (2)), 1, TAKES_BASE },
  { N_ ("Subscript and Superscript"), N_ ("_^ index power"), "subsup", SURD_STRUCTURES_SCRIPTS,
    THREE ("msubsup", SLOT (1), SLOT (2), SLOT (3)), 1, TAKES_BASE },
  /* Translators: the second power. */
  { N_ ("Square"), N_ ("^2 squared power"), "squared", SURD_STRUCTURES_SCRIPTS,
    TWO ("msup", SLOT (1), "<mn>2</mn>"), 1, TAKES_BASE },
  { N_ ("Inverse"), N_ ("^-1 reciprocal power"), "inverse", SURD_STRUCTURES_SCRIPTS,
    TWO ("msup", SLOT (1), "<mrow><mo>−</mo><mn>1</mn></mrow>"), 1, TAKES_BASE },
  { N_ ("Prescripts"), N_ ("left isotope tensor multiscripts"), "prescript",
    SURD_STRUCTURES_SCRIPTS,
    THREE ("mmultiscripts", SLOT (1) LINE "<mprescripts/>", SLOT (2), SLOT (3)), 1, TAKES_BASE },
  { N_ ("Underscript"), N_ ("below limit"), "underset", SURD_STRUCTURES_SCRIPTS,
    TWO ("munder", SLOT (1), SLOT (2)), 1, TAKES_BASE },
  { N_ ("Overscript"), N_ ("above stackrel"), "overset", SURD_STRUCTURES_SCRIPTS,
    TWO ("mover", SLOT (1), SLOT (2)), 1, TAKES_BASE },
  { N_ ("Underscript and Overscript"), N_ ("below above limits"), "overunderset",
    SURD_STRUCTURES_SCRIPTS, THREE ("munderover", SLOT (1), SLOT (2), SLOT (3)), 1, TAKES_BASE },

  { N_ ("Sum"), N_ ("∑ summation sigma series"), "sum", SURD_STRUCTURES_OPERATORS,
    BOUNDED ("munderover", "∑"), 0 },
  { N_ ("Sum Over a Set"), N_ ("∑ summation sigma"), "sumover", SURD_STRUCTURES_OPERATORS,
    TWO ("munder", MO ("∑"), SLOT (1)), 0 },
  { N_ ("Product"), N_ ("∏ pi"), "prod", SURD_STRUCTURES_OPERATORS, BOUNDED ("munderover", "∏"),
    0 },
  { N_ ("Definite Integral"), N_ ("∫ bounds limits"), "int", SURD_STRUCTURES_OPERATORS,
    BOUNDED ("msubsup", "∫") INTEGRAND (3, 4), 3 },
  { N_ ("Indefinite Integral"), N_ ("∫ antiderivative"), "intop", SURD_STRUCTURES_OPERATORS,
    MO ("∫") INTEGRAND (1, 2), 1 },
  { N_ ("Double Integral"), N_ ("∬ area surface"), "iint", SURD_STRUCTURES_OPERATORS,
    TWO ("msub", MO ("∬"), SLOT (1)) INTEGRAND (2, 3), 2 },
  { N_ ("Triple Integral"), N_ ("∭ volume"), "iiint", SURD_STRUCTURES_OPERATORS,
    TWO ("msub", MO ("∭"), SLOT (1)) INTEGRAND (2, 3), 2 },
  { N_ ("Contour Integral"), N_ ("∮ closed line path"), "oint", SURD_STRUCTURES_OPERATORS,
    TWO ("msub", MO ("∮"), SLOT (1)) INTEGRAND (2, 3), 2 },
  /* Translators: of a sequence or a function. */
  { N_ ("Limit at a Point"), N_ ("tends approaches"), "lim", SURD_STRUCTURES_OPERATORS,
    TWO ("munder", NAMED ("lim"), "<mrow>" SLOT (1) MO ("→") SLOT (2) "</mrow>"), 0 },
  { N_ ("Maximum Over a Set"), N_ ("largest greatest"), "max", SURD_STRUCTURES_OPERATORS,
    TWO ("munder", NAMED ("max"), SLOT (1)), 0 },
  { N_ ("Minimum Over a Set"), N_ ("smallest least"), "min", SURD_STRUCTURES_OPERATORS,
    TWO ("munder", NAMED ("min"), SLOT (1)), 0 },
  { N_ ("Union of a Family"), N_ ("⋃ sets"), "bigcup", SURD_STRUCTURES_OPERATORS,
    BOUNDED ("munderover", "⋃"), 0 },
  { N_ ("Intersection of a Family"), N_ ("⋂ sets"), "bigcap", SURD_STRUCTURES_OPERATORS,
    BOUNDED ("munderover", "⋂"), 0 },

  { N_ ("Parentheses"), N_ ("() round brackets left right"), "paren", SURD_STRUCTURES_FENCES,
    FENCED ("(", SLOT (1), ")"), 1 },
  { N_ ("Square Brackets"), N_ ("[] left right"), "brack", SURD_STRUCTURES_FENCES,
    FENCED ("[", SLOT (1), "]"), 1 },
  { N_ ("Braces"), N_ ("{} curly brackets set"), "brace", SURD_STRUCTURES_FENCES,
    FENCED ("{", SLOT (1), "}"), 1 },
  { N_ ("Absolute Value"), N_ ("|| bars modulus"), "abs", SURD_STRUCTURES_FENCES,
    FENCED ("|", SLOT (1), "|"), 1 },
  { N_ ("Norm"), N_ ("‖ double bars length"), "norm", SURD_STRUCTURES_FENCES,
    FENCED ("‖", SLOT (1), "‖"), 1 },
  { N_ ("Angle Brackets"), N_ ("<> inner product expectation"), "braket", SURD_STRUCTURES_FENCES,
    FENCED ("⟨", SLOT (1), "⟩"), 1 },
  /* Translators: the function that rounds down. */
  { N_ ("Floor"), N_ ("⌊ round down"), "floor", SURD_STRUCTURES_FENCES, FENCED ("⌊", SLOT (1), "⌋"),
    1 },
  { N_ ("Ceiling"), N_ ("⌈ round up"), "ceil", SURD_STRUCTURES_FENCES, FENCED ("⌈", SLOT (1), "⌉"),
    1 },

  { N_ ("Hat"), N_ ("circumflex accent"), "hat", SURD_STRUCTURES_ACCENTS, ACCENT (NARROW ("^")), 1,
    TAKES_BASE },
  /* Translators: a short line over a letter. */
  { N_ ("Bar"), N_ ("macron mean accent"), "bar", SURD_STRUCTURES_ACCENTS, ACCENT (NARROW ("¯")), 1,
    TAKES_BASE },
  { N_ ("Vector Arrow"), N_ ("accent"), "vec", SURD_STRUCTURES_ACCENTS, ACCENT (NARROW ("→")), 1,
    TAKES_BASE },
  { N_ ("Tilde Accent"), N_ ("twiddle"), "tilde", SURD_STRUCTURES_ACCENTS, ACCENT (NARROW ("~")), 1,
    TAKES_BASE },
  { N_ ("Dot Accent"), N_ ("time derivative"), "dot", SURD_STRUCTURES_ACCENTS, ACCENT (MO ("˙")), 1,
    TAKES_BASE },
  { N_ ("Double Dot Accent"), N_ ("second time derivative diaeresis"), "ddot",
    SURD_STRUCTURES_ACCENTS, ACCENT (MO ("¨")), 1, TAKES_BASE },
  { N_ ("Check Accent"), N_ ("caron hacek"), "check", SURD_STRUCTURES_ACCENTS,
    ACCENT (NARROW ("ˇ")), 1, TAKES_BASE },
  { N_ ("Wide Hat"), N_ ("circumflex accent"), "widehat", SURD_STRUCTURES_ACCENTS,
    ACCENT (MO ("^")), 1, TAKES_BASE },
  { N_ ("Wide Tilde"), N_ ("accent"), "widetilde", SURD_STRUCTURES_ACCENTS, ACCENT (MO ("~")), 1,
    TAKES_BASE },
  { N_ ("Arrow Above"), N_ ("vector ray accent"), "overrightarrow", SURD_STRUCTURES_ACCENTS,
    ACCENT (MO ("→")), 1, TAKES_BASE },
  { N_ ("Overline"), N_ ("bar conjugate closure accent"), "overline", SURD_STRUCTURES_ACCENTS,
    ACCENT (MO ("‾")), 1, TAKES_BASE },
  { N_ ("Underline"), N_ ("bar below accent"), "underline", SURD_STRUCTURES_ACCENTS,
    "<munder accentunder=\"true\">" LINE SLOT (1) LINE MO ("_") "\n</munder>", 1, TAKES_BASE },
  { N_ ("Overbrace"), N_ ("above label"), "overbrace", SURD_STRUCTURES_ACCENTS,
    BRACE ("mover", "accent", "⏞"), 1 },
  { N_ ("Underbrace"), N_ ("below label"), "underbrace", SURD_STRUCTURES_ACCENTS,
    BRACE ("munder", "accentunder", "⏟"), 1 },

  { N_ ("Matrix in Parentheses"), N_ ("vector array round"), "pmatrix", SURD_STRUCTURES_TABLES,
    FENCED ("(", "$#", ")"), 1, IS_MATRIX },
  { N_ ("Matrix in Brackets"), N_ ("vector array square"), "bmatrix", SURD_STRUCTURES_TABLES,
    FENCED ("[", "$#", "]"), 1, IS_MATRIX },
  { N_ ("Matrix in Braces"), N_ ("array curly"), "Bmatrix", SURD_STRUCTURES_TABLES,
    FENCED ("{", "$#", "}"), 1, IS_MATRIX },
  { N_ ("Determinant"), N_ ("matrix bars"), "vmatrix", SURD_STRUCTURES_TABLES,
    FENCED ("|", "$#", "|"), 1, IS_MATRIX },
  { N_ ("Matrix in Double Bars"), N_ ("norm"), "Vmatrix", SURD_STRUCTURES_TABLES,
    FENCED ("‖", "$#", "‖"), 1, IS_MATRIX },
  { N_ ("Table"), N_ ("matrix array grid"), "array", SURD_STRUCTURES_TABLES, "$#", 1, IS_MATRIX },
  /* Translators: a definition by cases, after a brace. */
  { N_ ("Cases"), N_ ("piecewise conditions system brace"), "cases", SURD_STRUCTURES_TABLES,
    "<mrow>" LINE MO ("{") LINE "<mtable>" CASE (1, 2) CASE (3, 4) LINE "</mtable>\n</mrow>", 1 },
  { N_ ("Aligned Equations"), N_ ("align eqnarray system derivation"), "aligned",
    SURD_STRUCTURES_TABLES,
    "<mtable displaystyle=\"true\" style=\"border-spacing: 0\">" EQUATION (1, 2)
        EQUATION (3, 4) "\n</mtable>",
    1 },

  { N_ ("Text"), N_ ("words prose mbox"), "text", SURD_STRUCTURES_TEXT, "<mtext>$1</mtext>", 1 },
  { N_ ("Function"), N_ ("operator name apply sin cos log"), "operatorname", SURD_STRUCTURES_TEXT,
    "<mi>$1</mi>\n<mo>&#x2061;</mo>\n" FENCED ("(", SLOT (2), ")"), 2 },
  { N_ ("Upright Letter"), N_ ("roman normal unit"), "mathrm", SURD_STRUCTURES_TEXT,
    "<mi mathvariant=\"normal\">$1</mi>", 1 },
  /* Translators: a noun: expressions in one mrow. */
  { N_ ("Group"), N_ ("row mrow"), "group", SURD_STRUCTURES_TEXT, SLOT (1), 1 },
  /* Translators: a frame drawn round an expression. */
  { N_ ("Box"), N_ ("frame border enclose"), "boxed", SURD_STRUCTURES_TEXT,
    "<mrow style=\"padding: 0.2em; border: 0.05em solid\">$1</mrow>", 1 },
  { N_ ("Phantom"), N_ ("invisible hidden"), "phantom", SURD_STRUCTURES_TEXT,
    "<mphantom>$1</mphantom>", 1 },
  { N_ ("Thin Space"), N_ ("gap"), "thinspace", SURD_STRUCTURES_TEXT, "<mspace width=\"0.167em\"/>",
    0 },
  { N_ ("Wide Space"), N_ ("gap em"), "quad", SURD_STRUCTURES_TEXT, "<mspace width=\"1em\"/>", 0 },
};

const SurdStructure *
surd_structures_get_all (guint *n_structures)
{
  *n_structures = G_N_ELEMENTS (structures);
  return structures;
}

const SurdStructure *
surd_structure_from_tex (const char *tex)
{
  for (guint i = 0; i < G_N_ELEMENTS (structures); i++)
    if (g_str_equal (structures[i].tex, tex))
      return &structures[i];

  return NULL;
}

const char *
surd_structure_group_get_name (SurdStructureGroup group)
{
  static const char *const names[SURD_N_STRUCTURE_GROUPS] = {
    [SURD_STRUCTURES_FRACTIONS] = N_ ("Fractions and Roots"),
    /* Translators: subscripts and superscripts. */
    [SURD_STRUCTURES_SCRIPTS] = N_ ("Scripts"),
    [SURD_STRUCTURES_OPERATORS] = N_ ("Sums, Integrals and Limits"),
    [SURD_STRUCTURES_FENCES] = N_ ("Brackets"),
    [SURD_STRUCTURES_ACCENTS] = N_ ("Accents"),
    [SURD_STRUCTURES_TABLES] = N_ ("Matrices and Tables"),
    [SURD_STRUCTURES_TEXT] = N_ ("Text and Spacing"),
  };

  return names[group];
}

/* @line begins each line after the first. */
static char *
write_table (guint n_rows, guint n_columns, const char *line)
{
  GString *table = g_string_new ("<mtable>");

  for (guint row = 0; row < n_rows; row++)
    {
      g_string_append_printf (table, "%s\t<mtr>", line);
      for (guint column = 1; column <= n_columns; column++)
        g_string_append_printf (table, "%s\t\t<mtd>$%u</mtd>", line, row * n_columns + column);
      g_string_append_printf (table, "%s\t</mtr>", line);
    }
  g_string_append_printf (table, "%s</mtable>", line);

  return g_string_free (table, FALSE);
}

char *
surd_structure_dup_template (const SurdStructure *structure, guint n_rows, guint n_columns)
{
  GString *template = g_string_new (structure->template);

  if (structure->flags & SURD_STRUCTURE_IS_MATRIX)
    {
      g_autofree char *table = write_table (CLAMP (n_rows, 1, SURD_MAX_MATRIX_SIZE),
                                            CLAMP (n_columns, 1, SURD_MAX_MATRIX_SIZE),
                                            template->str[0] == '$' ? "\n" : LINE);

      g_string_replace (template, "$#", table, 1);
    }

  return g_string_free (template, FALSE);
}

char *
surd_structure_dup_markup (const SurdStructure *structure, guint n_rows, guint n_columns)
{
  g_autofree char *template = surd_structure_dup_template (structure, n_rows, n_columns);

  return surd_template_empty_slots (template);
}

char *
surd_template_empty_slots (const char *template)
{
  g_autoptr (GRegex) slot = g_regex_new ("\\$(?:(\\$)|[0-9]+)", 0, 0, NULL);

  return g_regex_replace (slot, template, -1, 0, "\\1", 0, NULL);
}
