#include "app/inspector/surd-branch.h"

struct _SurdBranch
{
  guint index;         /* of its box among its siblings */
  guint32 id;          /* of its box's element, by which it is found when siblings come and go */
  guint n_children;    /* of its box */
  GPtrArray *branches; /* the expanded children, in order */
};

static SurdBranch *
new_at_index (const SurdBox *box, guint index)
{
  SurdBranch *branch = g_new (SurdBranch, 1);

  branch->index = index;
  branch->id = surd_box_get_element (box)->id;
  branch->n_children = surd_box_get_n_children (box);
  branch->branches = g_ptr_array_new_with_free_func ((GDestroyNotify) surd_branch_free);
  return branch;
}

SurdBranch *
surd_branch_new (const SurdBox *formula)
{
  return new_at_index (formula, 0);
}

void
surd_branch_free (SurdBranch *branch)
{
  g_ptr_array_unref (branch->branches);
  g_free (branch);
}

static SurdBranch *
get_branch (const SurdBranch *branch, guint slot)
{
  return g_ptr_array_index (branch->branches, slot);
}

static gboolean
has_child_with_id (const SurdBox *box, guint index, guint32 id)
{
  return index < surd_box_get_n_children (box) &&
         surd_box_get_element (surd_box_get_child (box, index))->id == id;
}

void
surd_branch_update (SurdBranch *branch, const SurdBox *formula)
{
  guint n_children = surd_box_get_n_children (formula);
  guint first_free = 0;

  for (guint slot = 0; slot < branch->branches->len;)
    {
      SurdBranch *child = get_branch (branch, slot);
      guint from_end = child->index + n_children - branch->n_children;
      gboolean survives =
          n_children == branch->n_children || has_child_with_id (formula, child->index, child->id);

      /* What follows an edit keeps its distance from the end. */
      if (!survives && has_child_with_id (formula, from_end, child->id))
        {
          child->index = from_end;
          survives = TRUE;
        }

      if (survives && child->index >= first_free)
        {
          surd_branch_update (child, surd_box_get_child (formula, child->index));
          first_free = child->index + 1;
          slot++;
        }
      else
        {
          g_ptr_array_remove_index (branch->branches, slot);
        }
    }

  branch->id = surd_box_get_element (formula)->id;
  branch->n_children = n_children;
}

guint
surd_branch_get_n_rows (const SurdBranch *branch)
{
  guint n_rows = 1 + branch->n_children;

  for (guint slot = 0; slot < branch->branches->len; slot++)
    n_rows += surd_branch_get_n_rows (get_branch (branch, slot)) - 1;
  return n_rows;
}

SurdTreeRow
surd_branch_get_row (const SurdBranch *branch, const SurdBox *formula, guint row)
{
  guint index = row - 1; /* of the child, once the rows within earlier children are taken off */

  if (row == 0)
    return (SurdTreeRow){ formula, 0, TRUE };

  for (guint slot = 0; slot < branch->branches->len && get_branch (branch, slot)->index <= index;
       slot++)
    {
      const SurdBranch *child = get_branch (branch, slot);
      guint n_rows = surd_branch_get_n_rows (child);

      if (index < child->index + n_rows)
        {
          SurdTreeRow found = surd_branch_get_row (
              child, surd_box_get_child (formula, child->index), index - child->index);

          found.depth++;
          return found;
        }
      index -= n_rows - 1;
    }
  return (SurdTreeRow){ surd_box_get_child (formula, index), 1, FALSE };
}

static guint
get_index (const SurdBox *box)
{
  const SurdBox *parent = surd_box_get_parent (box);
  guint index = 0;

  while (surd_box_get_child (parent, index) != box)
    index++;
  return index;
}

/* Where a box stands in its parent's branch. */
typedef struct
{
  SurdBranch *parent;
  guint index;
  guint slot; /* that its own branch has, or would have */
  gboolean expanded;
  guint row;
} Place;

static SurdBranch *
expand (const Place *place, const SurdBox *box)
{
  if (!place->expanded)
    g_ptr_array_insert (place->parent->branches, (int) place->slot,
                        new_at_index (box, place->index));
  return get_branch (place->parent, place->slot);
}

/* Expands the ancestors on the way. @box is not the formula's own. */
static Place
find_place (SurdBranch *root, const SurdBox *box)
{
  const SurdBox *parent = surd_box_get_parent (box);
  Place place = { .parent = root, .index = get_index (box) };

  if (surd_box_get_parent (parent) != NULL)
    {
      Place above = find_place (root, parent);

      place.parent = expand (&above, parent);
      place.row = above.row;
    }

  place.row += 1 + place.index;
  for (; place.slot < place.parent->branches->len; place.slot++)
    {
      const SurdBranch *sibling = get_branch (place.parent, place.slot);

      if (sibling->index >= place.index)
        {
          place.expanded = sibling->index == place.index;
          break;
        }
      place.row += surd_branch_get_n_rows (sibling) - 1;
    }
  return place;
}

guint
surd_branch_reveal (SurdBranch *branch, const SurdBox *box)
{
  return surd_box_get_parent (box) != NULL ? find_place (branch, box).row : 0;
}

void
surd_branch_set_expanded (SurdBranch *branch, const SurdBox *box, gboolean expanded)
{
  Place place;

  if (surd_box_get_parent (box) == NULL)
    return;

  place = find_place (branch, box);
  if (expanded)
    expand (&place, box);
  else if (place.expanded)
    g_ptr_array_remove_index (place.parent->branches, place.slot);
}
