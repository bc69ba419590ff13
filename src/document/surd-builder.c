#include "document/surd-builder.h"

static SurdOpenElement *
push (SurdBuilder *builder, SurdNode *node, gsize start)
{
  g_assert (builder->n_open < G_N_ELEMENTS (builder->open));
  builder->open[builder->n_open++] =
      (SurdOpenElement){ node, start, .first_child = builder->finished->len };

  return surd_builder_get_open (builder, 0);
}

static guint
count_namespaces (const SurdNode *node)
{
  guint count = 0;

  for (; node != NULL; node = node->parent)
    for (guint i = 0; i < node->n_attributes; i++)
      count += surd_node_attribute_is_xmlns (&node->attributes[i]);

  return count;
}

void
surd_builder_init (SurdBuilder *builder, SurdTree *tree, SurdNode *parent)
{
  SurdNode *holder = surd_tree_new_node (tree, "", SURD_ELEMENT_UNKNOWN);

  builder->tree = tree;
  builder->n_open = 0;
  builder->formula_text_size = 0;
  builder->finished = g_ptr_array_sized_new (16);
  builder->characters = g_string_new (NULL);
  holder->parent = parent;
  push (builder, holder, surd_node_get_range (parent).start)->n_namespaces =
      count_namespaces (parent);
}

static void
flush_characters (SurdBuilder *builder)
{
  const SurdOpenElement *open = surd_builder_get_open (builder, 0);
  GPtrArray *finished = builder->finished;
  char **field = &open->node->text;

  if (builder->characters->len == 0)
    return;

  if (finished->len > open->first_child)
    field = &((SurdNode *) finished->pdata[finished->len - 1])->tail;

  surd_tree_set_characters (builder->tree, field, builder->characters->str,
                            builder->characters->len);
  if (open->is_mathml && !g_str_equal (*field, " "))
    builder->formula_text_size += builder->characters->len;
  g_string_truncate (builder->characters, 0);
}

const char *
surd_builder_intern_name (SurdBuilder *builder, const char *prefix, const char *local_name)
{
  g_autofree char *name = prefix != NULL ? g_strconcat (prefix, ":", local_name, NULL) : NULL;

  return surd_tree_intern (builder->tree, name != NULL ? name : local_name);
}

SurdOpenElement *
surd_builder_open (SurdBuilder *builder,
                   const char *prefix,
                   const char *local_name,
                   SurdRange start_tag)
{
  const SurdOpenElement *parent = surd_builder_get_open (builder, 0);
  SurdElement element = surd_element_from_name (local_name);
  const char *name = surd_element_get_info (element)->name;
  SurdOpenElement *open;
  SurdNode *node;

  if (prefix != NULL || element == SURD_ELEMENT_UNKNOWN)
    name = surd_builder_intern_name (builder, prefix, local_name);

  flush_characters (builder);

  node = surd_tree_new_node (builder->tree, name, element);
  node->parent = parent->node;
  node->own_offset = start_tag.start - parent->start;
  node->start_tag_length = start_tag.end - start_tag.start;

  open = push (builder, node, start_tag.start);
  open->n_namespaces = parent->n_namespaces;
  open->is_mathml =
      parent->is_mathml || (element != SURD_ELEMENT_UNKNOWN && element != SURD_ELEMENT_A);

  return open;
}

void
surd_builder_close (SurdBuilder *builder, SurdRange end_tag)
{
  const SurdOpenElement *open = surd_builder_get_open (builder, 0);
  GPtrArray *finished = builder->finished;
  SurdNode *node = open->node;

  flush_characters (builder);

  node->length = end_tag.end - open->start;
  node->end_tag_length = open->in_doubt ? 0 : end_tag.end - end_tag.start;
  node->n_children = finished->len - open->first_child;
  if (node->n_children > 0)
    {
      node->children =
          g_memdup2 (finished->pdata + open->first_child, node->n_children * sizeof (gpointer));
      g_ptr_array_set_size (finished, (int) open->first_child);
    }

  g_ptr_array_add (finished, node);
  builder->n_open--;
}

SurdNode *
surd_builder_finish (SurdBuilder *builder, gsize end)
{
  SurdNode *holder = surd_builder_get_open (builder, surd_builder_get_depth (builder))->node;

  while (builder->n_open > 0)
    surd_builder_close (builder, (SurdRange){ end, end });

  g_ptr_array_unref (builder->finished);
  g_string_free (builder->characters, TRUE);

  return holder;
}
