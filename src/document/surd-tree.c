#include "document/surd-tree.h"

#include <string.h>

/* The indentation between tags is most of the characters in most files, so all of it is this. */
static char white_space[] = " ";

void
surd_tree_init (SurdTree *tree)
{
  *tree = (SurdTree){
    .nodes = SURD_POOL_INIT (SurdNode),
    .names = g_string_chunk_new (256),
    .free_ids = g_array_new (FALSE, FALSE, sizeof (guint32)),
    .revision = 1,
    .formulas_changed = TRUE,
  };
}

void
surd_tree_clear (SurdTree *tree)
{
  surd_pool_clear (&tree->nodes);
  g_string_chunk_free (tree->names);
  g_array_unref (tree->free_ids);
}

guint
surd_tree_get_n_nodes (const SurdTree *tree)
{
  return tree->n_ids - tree->free_ids->len;
}

const char *
surd_tree_intern (SurdTree *tree, const char *name)
{
  return g_string_chunk_insert_const (tree->names, name);
}

SurdNode *
surd_tree_new_node (SurdTree *tree, const char *name, SurdElement element)
{
  SurdNode *node = surd_pool_take (&tree->nodes);
  GArray *free_ids = tree->free_ids;

  *node = (SurdNode){
    .name = name, .element = element, .revision = tree->revision, .settled_revision = tree->revision
  };
  tree->formulas_changed |= element == SURD_ELEMENT_MATH;
  if (free_ids->len > 0)
    {
      node->id = g_array_index (free_ids, guint32, free_ids->len - 1);
      g_array_set_size (free_ids, free_ids->len - 1);
    }
  else
    node->id = tree->n_ids++;

  return node;
}

void
surd_tree_free_node (SurdTree *tree, SurdNode *node)
{
  for (guint i = 0; i < node->n_children; i++)
    if (node->children[i]->parent == node)
      surd_tree_free_node (tree, node->children[i]);

  for (guint i = 0; i < node->n_attributes; i++)
    g_free (node->attributes[i].value);

  tree->formulas_changed |= node->element == SURD_ELEMENT_MATH;
  g_array_append_val (tree->free_ids, node->id);
  surd_tree_set_characters (tree, &node->text, NULL, 0);
  surd_tree_set_characters (tree, &node->tail, NULL, 0);
  g_free (node->attributes);
  g_free (node->children);
  surd_pool_give_back (&tree->nodes, node);
}

/* Most tokens are, and they share their text. */
static inline gboolean
is_one_character (const char *text, gsize length)
{
  return g_utf8_next_char (text) == text + length;
}

void
surd_tree_set_characters (SurdTree *tree, char **field, const char *characters, gsize length)
{
  char one[8] = "";
  gsize n_spaces = 0;

  if (*field != NULL && !is_one_character (*field, strnlen (*field, sizeof one)))
    g_free (*field);

  while (n_spaces < length && g_ascii_isspace (characters[n_spaces]))
    n_spaces++;

  if (length == 0)
    *field = NULL;
  else if (n_spaces == length)
    *field = white_space;
  else if (is_one_character (characters, length))
    *field = g_string_chunk_insert_const (tree->names, memcpy (one, characters, length));
  else
    *field = g_strndup (characters, length);
}
