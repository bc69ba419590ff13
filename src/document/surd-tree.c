#include "document/surd-tree.h"

/* The indentation between tags is most of the characters in most files, so all of it is this. */
static char white_space[] = " ";

void
surd_tree_init (SurdTree *tree)
{
  *tree = (SurdTree){
    .names = g_string_chunk_new (256),
    .free_ids = g_array_new (FALSE, FALSE, sizeof (guint32)),
    .revision = 1,
    .formulas_changed = TRUE,
  };
}

void
surd_tree_clear (SurdTree *tree)
{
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
  SurdNode *node = g_new (SurdNode, 1);
  GArray *free_ids = tree->free_ids;

  *node = (SurdNode){ .name = name, .element = element, .revision = tree->revision };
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
  surd_tree_set_characters (&node->text, NULL, 0);
  surd_tree_set_characters (&node->tail, NULL, 0);
  g_free (node->attributes);
  g_free (node->children);
  g_free (node);
}

void
surd_tree_set_characters (char **field, const char *characters, gsize length)
{
  gsize n_spaces = 0;

  if (*field != white_space)
    g_free (*field);

  while (n_spaces < length && g_ascii_isspace (characters[n_spaces]))
    n_spaces++;

  if (length == 0)
    *field = NULL;
  else if (n_spaces == length)
    *field = white_space;
  else
    *field = g_strndup (characters, length);
}
