#include "style/surd-cascade.h"

#include "document/surd-pool.h"
#include "expand/surd-notation.h"
#include "style/surd-compute.h"
#include "style/surd-reading.h"

/* The last decoration that was made for an element with no attributes. */
typedef struct
{
  SurdFont *font;
  double font_size;
  SurdDecoration *decoration;
} Plain;

struct _SurdCascade
{
  const SurdProfile *profile;
  SurdStyle initial;
  GFunc free_box;
  gpointer free_box_data;
  SurdPool pool;

  /* An entry outlives its node, to be used again with the id, so no pointer to one dangles. */
  GPtrArray *by_id;

  SurdShares *shares;
  GHashTable *followers; /* the styled elements whose expansions rest on the shares as they were */

  Plain plain[SURD_N_ELEMENTS];
};

SurdCascade *
surd_cascade_new (const SurdProfile *profile,
                  const SurdStyle *initial,
                  GFunc free_box,
                  gpointer data)
{
  SurdCascade *cascade = g_new (SurdCascade, 1);

  *cascade = (SurdCascade){ profile,
                            *initial,
                            free_box,
                            data,
                            SURD_POOL_INIT (SurdStyled),
                            g_ptr_array_new (),
                            surd_shares_new (),
                            g_hash_table_new (NULL, NULL) };

  return cascade;
}

static void
free_styled (SurdCascade *cascade, SurdStyled *styled)
{
  surd_styled_clear_reading (styled);
  g_clear_pointer (&styled->op, g_free);
  g_clear_pointer (&styled->decoration, g_rc_box_release);
  if (styled->box != NULL)
    cascade->free_box (styled->box, cascade->free_box_data);
  g_free (styled->children);
  surd_pool_give_back (&cascade->pool, styled);
}

/* Frees those of @children that were generated for @parent, and orphans others that leave it. */
static void
dismiss (SurdCascade *cascade,
         const SurdStyled *parent,
         SurdStyled **children,
         guint n_children,
         gboolean all)
{
  for (guint i = 0; i < n_children; i++)
    {
      SurdStyled *child = children[i];

      if (child->generated)
        {
          dismiss (cascade, child, child->children, child->n_children, TRUE);
          free_styled (cascade, child);
        }
      else if (child->parent == parent && (all || child->leaving))
        child->parent = NULL;
    }
}

void
surd_cascade_free (SurdCascade *cascade)
{
  SurdStyled **all = (SurdStyled **) cascade->by_id->pdata;

  for (guint i = 0; i < cascade->by_id->len; i++)
    if (all[i] != NULL && all[i]->expansion != NULL)
      dismiss (cascade, all[i], all[i]->children, all[i]->n_children, TRUE);

  for (guint i = 0; i < cascade->by_id->len; i++)
    if (all[i] != NULL)
      free_styled (cascade, all[i]);

  for (guint i = 0; i < SURD_N_ELEMENTS; i++)
    g_clear_pointer (&cascade->plain[i].decoration, g_rc_box_release);

  g_ptr_array_unref (cascade->by_id);
  surd_shares_free (cascade->shares);
  g_hash_table_unref (cascade->followers);
  surd_pool_clear (&cascade->pool);
  g_free (cascade);
}

static SurdStyled *
styled_new (SurdCascade *cascade, gboolean generated)
{
  SurdStyled *styled = surd_pool_take (&cascade->pool);

  *styled = (SurdStyled){ .generated = generated };

  return styled;
}

static SurdStyled *
get_styled (SurdCascade *cascade, const SurdNode *node)
{
  GPtrArray *by_id = cascade->by_id;

  if (node->generated)
    return styled_new (cascade, TRUE);

  if (node->id >= by_id->len)
    g_ptr_array_set_size (by_id, (int) node->id + 64);
  if (by_id->pdata[node->id] == NULL)
    by_id->pdata[node->id] = styled_new (cascade, FALSE);

  return by_id->pdata[node->id];
}

static SurdStyled *update (SurdCascade *cascade,
                           const SurdNode *node,
                           SurdStyled *parent,
                           SurdPlaceFlags place,
                           gboolean same_inheritance);

/* NULL if the child is not in flow. */
static SurdStyled *
update_child (SurdCascade *cascade,
              SurdStyled *styled,
              const SurdParent *parent,
              const SurdNode *markup,
              guint index,
              gboolean same_style)
{
  const SurdNode *node = markup->children[index];
  SurdPlaceFlags place =
      surd_place_in (parent, index) | (surd_node_is_foreign (node) ? SURD_PLACE_FOREIGN : 0);
  SurdStyled *child;

  if (place & SURD_PLACE_HIDDEN)
    return NULL;

  child = update (cascade, node, styled, place, same_style);
  if (child->generated || child->decoration == NULL || !child->decoration->display_none)
    return child;

  child->parent = NULL;

  return NULL;
}

/* All but the @n_first and the @n_last, which are up to date. */
static void
update_children (SurdCascade *cascade,
                 SurdStyled *styled,
                 guint n_first,
                 guint n_last,
                 gboolean same_style)
{
  const SurdNode *markup = styled->expansion != NULL ? styled->expansion->root : styled->node;
  gboolean is_leaf =
      (styled->text != NULL && styled->expansion == NULL) || styled->element == SURD_ELEMENT_MSPACE;
  guint n_nodes = is_leaf ? 0 : markup->n_children;
  SurdParent parent = surd_describe_parent (styled, cascade->profile);
  g_autofree SurdStyled **before = styled->children;
  guint end_before = styled->n_children - n_last;

  for (guint i = n_first; i < end_before; i++)
    {
      before[i]->leaving |= before[i]->parent == styled;
      styled->n_boxes -= before[i]->n_boxes;
    }
  if (n_first + n_last == 0)
    styled->n_boxes = 1;

  styled->children = g_new (SurdStyled *, n_nodes);
  for (styled->n_children = 0; styled->n_children < n_first; styled->n_children++)
    styled->children[styled->n_children] = before[styled->n_children];

  for (guint i = n_first; i < n_nodes - n_last; i++)
    {
      SurdStyled *child = update_child (cascade, styled, &parent, markup, i, same_style);

      if (child != NULL)
        {
          styled->children[styled->n_children++] = child;
          styled->n_boxes += child->n_boxes;
        }
    }

  for (guint i = 0; i < n_last; i++)
    styled->children[styled->n_children++] = before[end_before + i];

  if (end_before > n_first)
    dismiss (cascade, styled, before + n_first, end_before - n_first, FALSE);
}

/* Whether a child's style is the same at any index, and the new ones need no anonymous parent. */
static gboolean
takes_splice (const SurdStyled *styled)
{
  const SurdNode *node = styled->node;

  if (styled->expansion != NULL || styled->element != node->element)
    return FALSE;
  if (node->element != SURD_ELEMENT_MTABLE)
    return node->element == SURD_ELEMENT_MROW || node->element == SURD_ELEMENT_MATH ||
           node->element == SURD_ELEMENT_MSTYLE;

  for (guint i = node->changed_child; i < node->n_children - node->n_settled_last; i++)
    if (node->children[i]->element != SURD_ELEMENT_MTR)
      return FALSE;

  return TRUE;
}

static gboolean
update_spliced (SurdCascade *cascade, SurdStyled *styled)
{
  const SurdNode *node = styled->node;
  guint n_first = node->changed_child;
  guint n_last = node->n_settled_last;
  guint n_before = styled->n_children;
  gboolean is_at_one_place;

  if (!takes_splice (styled))
    return FALSE;

  /* A child that is not in flow has put those after it at other indices. */
  if (n_first + n_last > styled->n_children ||
      (n_first > 0 && styled->children[n_first - 1]->node != node->children[n_first - 1]) ||
      (n_last > 0 && styled->children[styled->n_children - n_last]->node !=
                         node->children[node->n_children - n_last]))
    return FALSE;

  styled->revision = node->revision;
  update_children (cascade, styled, n_first, n_last, TRUE);
  is_at_one_place = styled->box_is_valid && styled->n_children != n_before &&
                    MIN (styled->n_children, n_before) <= n_first + n_last + 1;
  surd_styled_invalidate (styled, is_at_one_place ? n_first : SURD_ANY_CHILD);
  surd_classify_spliced (styled, n_first, styled->n_children - n_last, cascade->profile);

  return TRUE;
}

/* What an `mfenced` stands for does not depend on what is within its children, so a keystroke there
 * keeps the fences and separators, and their boxes. */
static gboolean
update_one_fenced_child (SurdCascade *cascade, SurdStyled *fenced)
{
  const SurdNode *node = fenced->node->children[fenced->node->changed_child];
  SurdStyled *child = surd_cascade_find (cascade, fenced, node);
  SurdStyled *row = child != NULL ? child->parent : NULL;
  gboolean was_space_like;
  guint n_boxes_before;
  guint n_boxes;

  if (row == NULL || (row != fenced && !(row->generated && row->parent == fenced)) ||
      child->place != 0 || surd_node_is_foreign (node))
    return FALSE;

  was_space_like = child->space_like;
  n_boxes_before = child->n_boxes;
  n_boxes = update (cascade, node, row, 0, TRUE)->n_boxes;
  if (child->space_like != was_space_like ||
      (child->decoration != NULL && child->decoration->display_none))
    return FALSE;

  fenced->revision = fenced->node->revision;
  for (; child != fenced; child = row, row = row->parent)
    {
      guint index = 0;

      while (row->children[index] != child)
        index++;
      row->n_boxes = row->n_boxes - n_boxes_before + n_boxes;
      surd_styled_invalidate (row, index);
      surd_classify (row, index, cascade->profile);
    }

  return TRUE;
}

/* Updates the document's elements within an expansion that has stayed the same. */
static gboolean
update_adopted (SurdCascade *cascade, SurdStyled *styled, const SurdNode *markup)
{
  SurdParent parent = surd_describe_parent (styled, cascade->profile);

  if (styled->n_children != markup->n_children)
    return FALSE;

  for (guint i = 0; i < markup->n_children; i++)
    {
      const SurdNode *node = markup->children[i];
      SurdStyled *child = styled->children[i];
      gboolean was_space_like = child->space_like;
      guint n_other_boxes = styled->n_boxes - child->n_boxes;

      if (node->generated)
        {
          if (child->expansion != NULL || child->place != surd_place_in (&parent, i) ||
              !update_adopted (cascade, child, node))
            return FALSE;
        }
      else if (update_child (cascade, styled, &parent, markup, i, TRUE) != child)
        return FALSE;

      if (child->space_like != was_space_like)
        return FALSE;
      styled->n_boxes = n_other_boxes + child->n_boxes;
      if (!child->box_is_valid)
        {
          surd_styled_invalidate (styled, i);
          surd_classify (styled, i, cascade->profile);
        }
    }

  return TRUE;
}

/* An operator's notation depends on what its operands are, but seldom changes with them. While it
 * does not, a keystroke keeps the signs and parentheses, and their boxes. */
static gboolean
update_content (SurdCascade *cascade, SurdStyled *styled)
{
  g_autoptr (SurdExpansion) expansion = styled->element == SURD_ELEMENT_MATH
                                            ? surd_expand_statement_list (styled->node)
                                            : surd_expand_content (styled->node, cascade->shares);

  if (expansion == NULL || expansion->follows_shares ||
      !surd_expansion_equal (styled->expansion, expansion) ||
      !update_adopted (cascade, styled, styled->expansion->root))
    return FALSE;

  styled->revision = styled->node->revision;
  surd_styled_invalidate (styled, styled->box_is_valid ? SURD_ANY_CHILD : styled->changed_child);

  return TRUE;
}

static gboolean
update_one_child (SurdCascade *cascade, SurdStyled *styled)
{
  const SurdNode *node = styled->node;
  guint index = node->changed_child;
  SurdParent parent;
  SurdStyled *child;
  gboolean was_space_like;
  guint n_other_boxes;

  if (styled->expansion != NULL &&
      (node->element == SURD_ELEMENT_UNKNOWN || node->element == SURD_ELEMENT_MATH))
    return update_content (cascade, styled);
  if (node->element == SURD_ELEMENT_MFENCED && styled->expansion != NULL)
    return update_one_fenced_child (cascade, styled);

  if (styled->expansion != NULL || styled->n_children != node->n_children ||
      surd_children_bear_on_places (styled))
    return FALSE;

  parent = surd_describe_parent (styled, cascade->profile);
  child = styled->children[index];
  was_space_like = child->space_like;
  n_other_boxes = styled->n_boxes - child->n_boxes;
  if (update_child (cascade, styled, &parent, node, index, TRUE) != child ||
      child->space_like != was_space_like)
    return FALSE;

  styled->revision = node->revision;
  styled->n_boxes = n_other_boxes + child->n_boxes;
  surd_styled_invalidate (styled, index);
  surd_classify (styled, index, cascade->profile);

  return TRUE;
}

/* The way of a keystroke: where the node knows which children its changes are in, the others are
 * not looked at. Returns FALSE if the change does reach further after all. */
static gboolean
update_changed_children (SurdCascade *cascade, SurdStyled *styled)
{
  const SurdNode *node = styled->node;

  if (styled->revision < node->settled_revision ||
      (styled->expansion == NULL && cascade->profile->draws_content &&
       surd_is_statement_list (node)))
    return FALSE;

  return node->is_spliced ? update_spliced (cascade, styled) : update_one_child (cascade, styled);
}

/* The cells of a table, and its fractions, mostly have the one decoration. */
static SurdDecoration *
get_decoration (SurdCascade *cascade, const SurdStyled *styled)
{
  Plain *plain = &cascade->plain[styled->element];

  if (styled->node->n_attributes > 0 || styled->generated || styled->expansion != NULL)
    return surd_compute_decoration (styled, cascade->profile);

  if (plain->font != styled->style.font || plain->font_size != styled->style.font_size)
    {
      g_clear_pointer (&plain->decoration, g_rc_box_release);
      *plain = (Plain){ styled->style.font, styled->style.font_size,
                        surd_compute_decoration (styled, cascade->profile) };
    }

  return plain->decoration != NULL ? g_rc_box_acquire (plain->decoration) : NULL;
}

static gboolean
is_within (const SurdStyled *styled, const SurdStyled *ancestor)
{
  while (styled != NULL && styled != ancestor)
    styled = styled->parent;

  return styled != NULL;
}

/* An element may be taken from ancestors that have not changed: a `math` becomes a formula once the
 * one round it is gone, and sin² x draws the x without its own `apply`. Those ancestors have lost
 * it, and so must be styled again if they are ever drawn again. */
static void
take_from_ancestors (const SurdStyled *styled, const SurdStyled *new_parent)
{
  for (SurdStyled *old = styled->parent; old != NULL; old = old->parent)
    if (!old->generated)
      {
        if (is_within (new_parent, old))
          return;
        old->revision = 0;
      }
}

/* @same_inheritance is whether @parent's style is what it was when it was last updated. */
static SurdStyled *
update (SurdCascade *cascade,
        const SurdNode *node,
        SurdStyled *parent,
        SurdPlaceFlags place,
        gboolean same_inheritance)
{
  SurdStyled *styled = get_styled (cascade, node);
  gboolean same_element = styled->node == node && styled->place == place;
  gboolean same_role = styled->is_root == (parent == NULL); /* only a root is broken into lines */
  gboolean same_node = same_element && same_role && styled->revision == node->revision;
  gboolean same_parent = styled->parent == parent && same_role;
  SurdElement element_before = styled->element;
  gboolean same_style;
  SurdStyle style;

  styled->leaving = FALSE;
  if (same_element && same_parent && same_inheritance &&
      (same_node || update_changed_children (cascade, styled)))
    return styled;

  if (!same_parent)
    take_from_ancestors (styled, parent);
  styled->parent = parent;
  styled->is_root = parent == NULL;
  styled->node = node;
  styled->revision = node->revision;
  styled->place = place;
  styled->element = surd_find_element_drawn (styled, cascade->profile);

  style = surd_compute_style (styled, parent != NULL ? &parent->style : &cascade->initial,
                              cascade->profile, &styled->origins);
  same_style = surd_style_equal (&style, &styled->style);
  if (same_node && same_style)
    {
      styled->element = element_before;
      return styled;
    }

  styled->style = style;
  surd_styled_read (styled, cascade->profile, cascade->shares);
  if (styled->expansion != NULL && styled->expansion->follows_shares && !styled->generated)
    g_hash_table_add (cascade->followers, styled);
  g_clear_pointer (&styled->decoration, g_rc_box_release);
  styled->decoration = get_decoration (cascade, styled);
  surd_styled_invalidate (styled, SURD_ANY_CHILD);
  update_children (cascade, styled, 0, 0, same_style);
  surd_classify (styled, SURD_ANY_CHILD, cascade->profile);

  return styled;
}

static gboolean
outdate_follower (gpointer key, gpointer value, gpointer data)
{
  for (SurdStyled *styled = key; styled != NULL; styled = styled->parent)
    styled->revision = 0;

  return TRUE;
}

static SurdStyled *
update_root (SurdCascade *cascade, const SurdNode *formula, gboolean same_inheritance)
{
  if (surd_cascade_follows_shares (cascade) && !surd_shares_are_current (cascade->shares, formula))
    g_hash_table_foreach_remove (cascade->followers, outdate_follower, NULL);

  return update (cascade, formula, NULL, 0, same_inheritance);
}

SurdStyled *
surd_cascade_update (SurdCascade *cascade, const SurdNode *formula)
{
  SurdStyled *root = update_root (cascade, formula, TRUE);

  surd_classify_root (root, cascade->profile);

  return root;
}

gboolean
surd_cascade_follows_shares (const SurdCascade *cascade)
{
  return g_hash_table_size (cascade->followers) > 0;
}

SurdStyled *
surd_cascade_update_scaled (SurdCascade *cascade, const SurdNode *formula, double scale)
{
  SurdStyle initial = cascade->initial;

  cascade->initial.font_size *= scale;
  cascade->initial.unlimited_size *= scale;
  update_root (cascade, formula, FALSE);
  cascade->initial = initial;

  return surd_cascade_update (cascade, formula);
}

SurdStyled *
surd_cascade_find (SurdCascade *cascade, const SurdStyled *formula, const SurdNode *node)
{
  SurdStyled *styled = node->id < cascade->by_id->len ? cascade->by_id->pdata[node->id] : NULL;

  return styled != NULL && styled->node == node && is_within (styled, formula) ? styled : NULL;
}
