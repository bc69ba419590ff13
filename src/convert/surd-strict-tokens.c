/* The strict forms of numbers, identifiers and the other leaves of an expression. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "convert/surd-strict.h"
#include "vocabulary/surd-schema.h"
#include "vocabulary/surd-unicode.h"

/* "cn sep". */
static const struct
{
  const char *type;
  const char *cd;
  const char *symbol;
} pairs[] = {
  { "rational", "nums1", "rational" },
  { "complex-cartesian", "complex1", "complex_cartesian" },
  { "complex-polar", "complex1", "complex_polar" },
  { "e-notation", "bigfloat1", "bigfloat" },
};

/* "cn constant". */
static const char *const constants[][2] = {
  { "π", "pi" }, { "ⅇ", "e" }, { "ⅈ", "i" }, { "γ", "gamma" }, { "∞", "infinity" },
};

/* A token's content, or that on one side of a `sep`: these children and the text round them. */
typedef struct
{
  const SurdNode *node;
  guint first;
  guint end;
} Stretch;

static char *
get_text (const SurdNode *node, guint gap)
{
  const char *characters = surd_node_get_gap_characters (node, gap);

  return g_strstrip (g_strdup (characters != NULL ? characters : ""));
}

/* Appends its letters to @name, and to @key all that tells it from other markup. */
static void
spell (Stretch stretch, GString *name, GString *key)
{
  for (guint i = stretch.first; i <= stretch.end; i++)
    {
      g_autofree char *text = get_text (stretch.node, i);
      const SurdNode *child = i < stretch.end ? stretch.node->children[i] : NULL;

      g_string_append (name, text);
      g_string_append (key, text);
      if (child == NULL)
        break;

      g_string_append_printf (key, "\1%s", surd_node_get_local_name (child));
      for (guint j = 0; j < child->n_attributes; j++)
        if (!surd_words_contain ("id xref", child->attributes[j].name))
          g_string_append_printf (key, "\2%s=%s", child->attributes[j].name,
                                  child->attributes[j].value);
      g_string_append_c (key, '\3');
      spell ((Stretch){ child, 0, child->n_children }, name, key);
      g_string_append_c (key, '\4');
    }
}

static void
collect_names (const SurdNode *node, GHashTable *names)
{
  if (node->n_children == 0 && surd_node_is_among (node, "ci"))
    g_hash_table_insert (names, get_text (node, 0), GUINT_TO_POINTER (1));

  for (guint i = 0; i < node->n_children; i++)
    collect_names (node->children[i], names);
}

/* The same markup gets the same name, and no other identifier has that. */
static const char *
choose_name (SurdStrict *strict, Stretch stretch)
{
  g_autoptr (GString) stem = g_string_new (NULL);
  g_autoptr (GString) key = g_string_new (NULL);
  guint number;
  char *name;

  spell (stretch, stem, key);
  name = g_hash_table_lookup (strict->identifiers, key->str);
  if (name != NULL)
    return name;

  if (strict->names == NULL)
    collect_names (strict->root,
                   strict->names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL));
  if (stem->len == 0)
    g_string_assign (stem, "symbol");

  number = GPOINTER_TO_UINT (g_hash_table_lookup (strict->names, stem->str));
  name = g_strdup (stem->str);
  while (g_hash_table_contains (strict->names, name))
    {
      g_free (name);
      name = g_strdup_printf ("%s_%u", stem->str, ++number);
    }
  g_hash_table_insert (strict->names, g_strdup (name), GUINT_TO_POINTER (1));
  g_hash_table_insert (strict->names, g_strdup (stem->str), GUINT_TO_POINTER (MAX (number, 1)));
  g_hash_table_insert (strict->identifiers, g_strdup (key->str), name);

  return name;
}

/* "ci presentation mathml" and "cn presentation mathml". */
static SurdStrictTree *
convert_presentation (SurdStrict *strict, Stretch stretch)
{
  const SurdNode *node = stretch.node;
  SurdStrictTree *row = surd_strict_tree_new (strict->forest, node, "mrow");
  const char *token = surd_node_is_among (node, "cn") ? "mn" : "mi";

  for (guint i = stretch.first; i <= stretch.end; i++)
    {
      g_autofree char *text = get_text (node, i);
      SurdStrictTree *copy;

      if (text[0] != '\0')
        surd_strict_tree_add (row, surd_strict_token (strict, node, token, text));
      if (i == stretch.end)
        break;

      copy = surd_strict_tree_new (strict->forest, node->children[i], NULL);
      if (node->children[i]->element == SURD_ELEMENT_MGLYPH)
        copy = surd_strict_tree_add (surd_strict_tree_new (strict->forest, node, token), copy);
      surd_strict_tree_add (row, copy);
    }

  return surd_strict_annotate (
      strict, node, surd_strict_token (strict, node, "ci", choose_name (strict, stretch)),
      "MathML-Presentation", row->children->len == 1 ? row->children->pdata[0] : row);
}

/* The strict type that @text is written in, or NULL if it is no number. */
static const char *
infer_type (const char *text)
{
  const char *digits = text + (text[0] == '+' || text[0] == '-');
  char *end;

  if (digits[strspn (digits, G_CSET_DIGITS ".eE+-")] != '\0' ||
      strpbrk (digits, G_CSET_DIGITS) == NULL)
    return NULL;

  g_ascii_strtod (text, &end);
  if (*end != '\0')
    return NULL;

  return strpbrk (text, "eE") != NULL ? "double" : strchr (text, '.') != NULL ? "real" : "integer";
}

static gboolean
is_decimal (const char *base)
{
  return base == NULL || g_ascii_strtoull (base, NULL, 10) == 10;
}

/* @type is a strict one, or NULL. */
static SurdStrictTree *
convert_numeral (SurdStrict *strict, Stretch stretch, const char *type)
{
  const SurdNode *node = stretch.node;
  const char *base = surd_node_get_named (node, "base");
  g_autofree char *text = get_text (node, stretch.first);
  SurdStrictTree *tree;

  if (stretch.first < stretch.end)
    return convert_presentation (strict, stretch);

  /* "cn based_integer". */
  if (!is_decimal (base))
    {
      gboolean is_integer =
          type != NULL
              ? g_str_equal (type, "integer")
              : text[strspn (text, G_CSET_DIGITS G_CSET_a_2_z G_CSET_A_2_Z SURD_WHITE_SPACE)] ==
                    '\0';

      tree = surd_strict_call (strict, node, "nums1", is_integer ? "based_integer" : "based_float");
      surd_strict_tree_add (tree, surd_strict_integer (strict, node, base));

      return surd_strict_tree_add (tree, surd_strict_token (strict, node, "cs", text));
    }

  for (guint i = 0; i < G_N_ELEMENTS (constants); i++)
    if (g_str_equal (text, constants[i][0]))
      return surd_strict_symbol (strict, node, "nums1", constants[i][1]);

  if (type == NULL && (type = infer_type (text)) == NULL)
    return surd_strict_token (strict, node, "ci", text);

  tree = surd_strict_token (strict, node, "cn", text);
  surd_strict_tree_set (tree, "type", type);

  return tree;
}

static SurdStrictTree *
convert_pair (SurdStrict *strict, const SurdNode *node, const char *type, guint sep)
{
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    if (g_strcmp0 (type, pairs[i].type) == 0)
      {
        SurdStrictTree *call = surd_strict_call (strict, node, pairs[i].cd, pairs[i].symbol);
        const char *base = surd_node_get_named (node, "base");

        surd_strict_tree_add (call, convert_numeral (strict, (Stretch){ node, 0, sep }, NULL));
        if (g_str_equal (pairs[i].type, "e-notation"))
          surd_strict_tree_add (call, surd_strict_integer (strict, node, base ? base : "10"));
        surd_strict_tree_add (
            call, convert_numeral (strict, (Stretch){ node, sep + 1, node->n_children }, NULL));

        return surd_strict_carry (strict, call, node, "type base");
      }

  return NULL;
}

static SurdStrictTree *
convert_number (SurdStrict *strict, const SurdNode *node)
{
  const char *type = surd_node_get_named (node, "type");
  gboolean has_strict_type =
      type != NULL && surd_words_contain ("integer real double hexdouble", type);
  SurdStrictTree *tree;
  guint n_seps = 0;
  guint sep = 0;

  if (has_strict_type && node->n_children == 0 && !surd_strict_has_extras (node, "type"))
    return surd_strict_tree_new (strict->forest, node, NULL);

  for (guint i = 0; i < node->n_children; i++)
    if (surd_node_is_among (node->children[i], "sep"))
      {
        sep = i;
        n_seps++;
      }

  if (n_seps > 0)
    {
      tree = n_seps == 1 ? convert_pair (strict, node, type, sep) : NULL;

      return tree != NULL ? tree
                          : surd_strict_leave (strict, node, SURD_CODE_BAD_VALUE,
                                               _ ("No symbol stands for a <%s> of this type with "
                                                  "these parts, so it has no strict form."));
    }

  tree = convert_numeral (strict, (Stretch){ node, 0, node->n_children },
                          has_strict_type ? type : NULL);

  return surd_strict_carry (strict, tree, node,
                            (has_strict_type && node->n_children == 0) ||
                                    g_str_equal (tree->name, "csymbol")
                                ? "type base"
                                : "base");
}

static SurdStrictTree *
convert_share (SurdStrict *strict, const SurdNode *node)
{
  SurdStrictTree *share = surd_strict_tree_new (strict->forest, node, "share");
  const char *name = surd_node_get_named (node, "src") != NULL ? "src" : "href";
  SurdStrictTree *tree;

  if (surd_node_get_named (node, name) != NULL)
    surd_strict_tree_set (share, "src", surd_node_get_named (node, name));
  tree = surd_strict_carry (strict, share, node, name);
  share->keeps_tags = FALSE;

  return tree;
}

SurdStrictTree *
surd_strict_convert_token (SurdStrict *strict, const SurdNode *node)
{
  const char *name = surd_node_get_local_name (node);
  const char *own = g_str_equal (name, "csymbol") ? "cd" : g_str_equal (name, "share") ? "src" : "";
  g_autofree char *text = get_text (node, 0);
  SurdStrictTree *tree;

  if (g_str_equal (name, "cn"))
    return convert_number (strict, node);
  if (node->n_children == 0 && !surd_strict_has_extras (node, own))
    return surd_strict_tree_new (strict->forest, node, NULL);
  if (g_str_equal (name, "share"))
    return convert_share (strict, node);

  if (node->n_children > 0)
    tree = convert_presentation (strict, (Stretch){ node, 0, node->n_children });
  else if (g_str_equal (name, "csymbol"))
    return surd_strict_convert_operator (strict, node, surd_node_get_named (node, "cd"), text, own);
  else
    tree = surd_strict_token (strict, node, name,
                              g_str_equal (name, "cs") && node->text != NULL ? node->text : text);

  return surd_strict_carry (strict, tree, node, "");
}
