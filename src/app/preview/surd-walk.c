#include "app/preview/surd-walk.h"

static const SurdBox *
find_parent (const SurdBox *box)
{
  do
    box = surd_box_get_parent (box);
  while (box != NULL && box->styled->generated);
  return box;
}

static void
gather_children (const SurdBox *box, GPtrArray *children)
{
  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      if (child->styled->generated)
        gather_children (child, children);
      else
        g_ptr_array_add (children, (gpointer) child);
    }
}

const SurdBox *
surd_walk (const SurdBox *box, SurdWalk walk)
{
  const SurdBox *parent = walk == SURD_WALK_TO_CHILD ? box : find_parent (box);
  g_autoptr (GPtrArray) children = g_ptr_array_new ();
  guint index = 0;

  if (walk == SURD_WALK_TO_PARENT || parent == NULL)
    return parent;

  gather_children (parent, children);
  if (walk != SURD_WALK_TO_CHILD && g_ptr_array_find (children, box, &index))
    {
      gboolean is_forwards = (walk == SURD_WALK_RIGHT) != parent->styled->style.rtl;

      if (!is_forwards && index == 0)
        return NULL;
      index = is_forwards ? index + 1 : index - 1;
    }
  return index < children->len ? children->pdata[index] : NULL;
}
