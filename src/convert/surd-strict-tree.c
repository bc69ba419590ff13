#include "convert/surd-strict-tree.h"

#include <string.h>

#include "document/surd-section.h"

static void
free_tree (gpointer data)
{
  SurdStrictTree *tree = data;

  g_string_free (tree->attributes, TRUE);
  g_ptr_array_unref (tree->children);
  g_free (tree->text);
  g_free (tree);
}

GPtrArray *
surd_strict_forest_new (void)
{
  return g_ptr_array_new_with_free_func (free_tree);
}

static void
measure_copy (SurdStrictTree *tree, const SurdNode *node, guint depth)
{
  tree->n_elements += node->n_children;
  tree->height = MAX (tree->height, depth);
  for (guint i = 0; i < node->n_children; i++)
    measure_copy (tree, node->children[i], depth + 1);
}

SurdStrictTree *
surd_strict_tree_new (GPtrArray *forest, const SurdNode *origin, const char *name)
{
  SurdStrictTree *tree = g_new (SurdStrictTree, 1);

  *tree = (SurdStrictTree){
    .name = name,
    .origin = origin,
    .attributes = g_string_new (NULL),
    .children = g_ptr_array_new (),
    .n_elements = 1,
    .height = 1,
  };
  if (name == NULL)
    measure_copy (tree, origin, 1);
  g_ptr_array_add (forest, tree);

  return tree;
}

SurdStrictTree *
surd_strict_tree_add (SurdStrictTree *tree, SurdStrictTree *child)
{
  if (child != NULL)
    {
      g_ptr_array_add (tree->children, child);
      tree->n_elements = MIN (tree->n_elements + child->n_elements, SURD_MAX_ELEMENTS + 1);
      tree->height = MAX (tree->height, child->height + 1);
    }

  return tree;
}

void
surd_strict_tree_set (SurdStrictTree *tree, const char *attribute, const char *value)
{
  if (g_str_equal (attribute, "id"))
    tree->id = value;
  else
    surd_markup_append_attribute (tree->attributes, attribute, value);
}

typedef struct
{
  const char *text;
  GString *markup;
  GString *margin;     /* a line's end and the next one's indentation; empty to stay on one line */
  const char *step;    /* what each level adds to that */
  GHashTable *written; /* the trees whose ids, and the elements whose bytes, are in the markup */
} Writer;

static void
remove_ids (SurdPatch *patch, const char *text, const SurdNode *node)
{
  const SurdNodeAttribute *id = surd_markup_find_attribute (node, SURD_ATTRIBUTE_ID);

  if (id != NULL)
    surd_patch_remove_attribute (patch, text, node, id);
  for (guint i = 0; i < node->n_children; i++)
    remove_ids (patch, text, node->children[i]);
}

static void
write_copy (Writer *writer, const SurdNode *node)
{
  g_autoptr (SurdPatch) patch = surd_patch_new ();
  g_autofree char *copy = NULL;

  if (!g_hash_table_add (writer->written, (gpointer) node))
    remove_ids (patch, writer->text, node);
  copy = surd_patch_apply (patch, writer->text, surd_node_get_range (node));
  g_string_append (writer->markup, copy);
}

static void
write_tree (Writer *writer, const SurdStrictTree *tree)
{
  int n = surd_markup_get_prefix_length (tree->origin);
  gsize margin = writer->margin->len;

  if (tree->name == NULL)
    {
      write_copy (writer, tree->origin);
      return;
    }

  g_string_append_printf (writer->markup, "<%.*s%s", n, tree->origin->name, tree->name);
  if (tree->id != NULL && g_hash_table_add (writer->written, (gpointer) tree))
    surd_markup_append_attribute (writer->markup, "id", tree->id);
  g_string_append (writer->markup, tree->attributes->str);
  if (tree->text == NULL && tree->children->len == 0)
    {
      g_string_append (writer->markup, "/>");
      return;
    }

  g_string_append_printf (writer->markup, ">%s", tree->text != NULL ? tree->text : "");
  g_string_append (writer->margin, margin > 0 ? writer->step : "");
  for (guint i = 0; i < tree->children->len; i++)
    {
      g_string_append (writer->markup, writer->margin->str);
      write_tree (writer, tree->children->pdata[i]);
    }
  g_string_truncate (writer->margin, margin);
  g_string_append_printf (writer->markup, "%s</%.*s%s>",
                          tree->children->len > 0 ? writer->margin->str : "", n, tree->origin->name,
                          tree->name);
}

/* Appends the comments and processing instructions in @node that have not been copied. */
static void
rescue_comments (const Writer *writer, const SurdNode *node, GString *comments)
{
  if (g_hash_table_contains (writer->written, node))
    return;

  for (guint i = 0; i <= node->n_children; i++)
    {
      SurdRange gap = surd_markup_get_gap (node, i);
      SurdSection section;

      while (surd_section_next (writer->text, &gap, &section))
        if (section.is_closed && section.kind != SURD_SECTION_CDATA)
          {
            g_string_append_len (comments, writer->text + section.range.start,
                                 (gssize) (section.range.end - section.range.start));
            g_string_append (comments, writer->margin->str);
          }

      if (i < node->n_children)
        rescue_comments (writer, node->children[i], comments);
    }
}

/* What was written on one line stays so, but for a token that has a line to itself. */
static SurdRange
choose_margin (const char *text, const SurdNode *node)
{
  SurdRange range = surd_node_get_range (node);
  SurdRange margin = surd_markup_get_margin (text, range.start);

  if (node->n_children > 0 && memchr (text + range.start, '\n', node->length) == NULL)
    return (SurdRange){ 0, 0 };

  return margin.start < margin.end
             ? margin
             : surd_markup_get_margin (text, range.end - node->end_tag_length);
}

static void
replace (SurdPatch *patch, const char *text, const SurdNode *node, const SurdStrictTree *tree)
{
  SurdRange range = choose_margin (text, node);
  g_autoptr (GString) margin = g_string_new_len (text + range.start, range.end - range.start);
  g_autoptr (GString) markup = g_string_new (NULL);
  g_autoptr (GString) comments = g_string_new (NULL);
  g_autoptr (GHashTable) written = g_hash_table_new (NULL, NULL);
  g_autofree char *step = margin->len > 0 ? surd_markup_dup_indent_step (text, node) : NULL;
  Writer writer = { text, markup, margin, step, written };

  write_tree (&writer, tree);
  rescue_comments (&writer, node, comments);
  g_string_prepend (markup, comments->str);
  surd_patch_replace (patch, surd_node_get_range (node), markup->str);
}

void
surd_patch_graft (SurdPatch *patch,
                  const char *text,
                  const SurdNode *node,
                  const SurdStrictTree *tree)
{
  gboolean fits = tree->origin == node && tree->children->len == node->n_children;

  if (tree->origin == node && tree->name == NULL)
    return;

  for (guint i = 0; fits && i < node->n_children; i++)
    {
      const SurdNode *origin = ((const SurdStrictTree *) tree->children->pdata[i])->origin;

      while (origin != node && origin != NULL && origin->parent != node)
        origin = origin->parent;
      fits = origin == node->children[i];
    }

  if (!fits || !tree->keeps_tags)
    replace (patch, text, node, tree);
  else
    for (guint i = 0; i < node->n_children; i++)
      surd_patch_graft (patch, text, node->children[i], tree->children->pdata[i]);
}
