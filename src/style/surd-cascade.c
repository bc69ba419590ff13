#include "style/surd-cascade.h"

#include <string.h>

#include "document/surd-pool.h"
#include "expand/surd-anonymous.h"
#include "style/surd-compute.h"

#define WHITE_SPACE " \t\r\n"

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

  Plain plain[SURD_N_ELEMENTS];
};

SurdCascade *
surd_cascade_new (const SurdProfile *profile,
                  const SurdStyle *initial,
                  GFunc free_box,
                  gpointer data)
{
  SurdCascade *cascade = g_new (SurdCascade, 1);

  *cascade =
      (SurdCascade){ profile,           *initial, free_box, data, SURD_POOL_INIT (SurdStyled),
                     g_ptr_array_new () };

  return cascade;
}

/* Frees what was derived from the node, but for the children and the box. */
static void
clear_derived (SurdStyled *styled)
{
  if (styled->owns_text)
    g_free ((char *) styled->text);
  styled->owns_text = FALSE;
  styled->text = NULL;
  g_clear_pointer (&styled->op, g_free);
  g_clear_pointer (&styled->decoration, g_rc_box_release);
  g_clear_pointer (&styled->expansion, surd_expansion_free);
}

static void
free_styled (SurdCascade *cascade, SurdStyled *styled)
{
  clear_derived (styled);
  if (styled->box != NULL)
    cascade->free_box (styled->box, cascade->free_box_data);
  g_free (styled->children);
  surd_pool_give_back (&cascade->pool, styled);
}

/* Frees those of @children that were generated for @parent, and orphans the others that leave it.
 */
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

static SurdElement
element_drawn (const SurdStyled *styled)
{
  const SurdNode *node = styled->node;

  /* Markup of another language shows its text, as an annotation does. */
  if (styled->place & SURD_PLACE_FOREIGN)
    return SURD_ELEMENT_ANNOTATION;
  if (node->parent == NULL)
    return SURD_ELEMENT_MATH;

  /* As the first child of `semantics`, this is drawn, and so is any MathML within it. */
  if (node->element == SURD_ELEMENT_ANNOTATION_XML && node->n_children > 0)
    return SURD_ELEMENT_MROW;

  return surd_element_is (node->element, SURD_ELEMENT_IN_CORE) ? node->element
                                                               : SURD_ELEMENT_UNKNOWN;
}

static SurdExpansion *
expand (const SurdStyled *styled)
{
  if (styled->element == SURD_ELEMENT_MTABLE || styled->element == SURD_ELEMENT_MTR)
    return surd_expand_anonymous_table_parts (styled->node);

  return NULL;
}

/* Trims white space, and leaves one space for each run of it within. */
static void
collapse (GString *text)
{
  gsize length = 0;

  for (const char *p = text->str + strspn (text->str, WHITE_SPACE); *p != '\0';)
    {
      gsize n_spaces = strspn (p, WHITE_SPACE);

      p += n_spaces;
      if (n_spaces == 0)
        text->str[length++] = *p++;
      else if (*p != '\0')
        text->str[length++] = ' ';
    }

  g_string_truncate (text, length);
}

static void
read_text (SurdCascade *cascade, SurdStyled *token)
{
  const SurdNode *node = token->node;
  GString *text;
  gsize length;

  token->text = node->text != NULL ? node->text : "";
  token->text_is_exact = TRUE;
  if (node->n_children == 0 && strpbrk (token->text, WHITE_SPACE) == NULL)
    return;

  text = g_string_new (NULL);
  surd_node_append_text (node, text);
  length = text->len;
  collapse (text);

  token->text_is_exact =
      node->n_children == 0 && (cascade->profile->trims_token_text || text->len == length);
  token->text = g_strdup (text->str);
  token->owns_text = TRUE;
  g_string_free (text, TRUE);
}

static SurdParent
describe_parent (const SurdStyled *styled, const SurdNode *markup)
{
  SurdParent parent = { styled->element, .first_prescript = G_MAXUINT };

  if (!surd_element_is (styled->element, SURD_ELEMENT_IS_SCRIPTED))
    return parent;

  parent.accent = surd_styled_get_boolean (styled, SURD_ATTRIBUTE_ACCENT);
  parent.accentunder = surd_styled_get_boolean (styled, SURD_ATTRIBUTE_ACCENTUNDER);
  for (guint i = markup->n_children; i-- > 0;)
    if (markup->children[i]->element == SURD_ELEMENT_MPRESCRIPTS)
      parent.first_prescript = i + 1;

  return parent;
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

static void
update_children (SurdCascade *cascade, SurdStyled *styled, gboolean same_style)
{
  const SurdNode *markup = styled->expansion != NULL ? styled->expansion->root : styled->node;
  gboolean is_leaf = styled->text != NULL || styled->element == SURD_ELEMENT_MSPACE;
  guint n_nodes = is_leaf ? 0 : markup->n_children;
  SurdParent parent = describe_parent (styled, markup);
  g_autofree SurdStyled **before = styled->children;
  guint n_before = styled->n_children;

  for (guint i = 0; i < n_before; i++)
    if (before[i]->parent == styled)
      before[i]->leaving = TRUE;

  styled->children = g_new (SurdStyled *, n_nodes);
  styled->n_children = 0;
  styled->n_boxes = 1;

  for (guint i = 0; i < n_nodes; i++)
    {
      SurdStyled *child = update_child (cascade, styled, &parent, markup, i, same_style);

      if (child != NULL)
        {
          styled->children[styled->n_children++] = child;
          styled->n_boxes += child->n_boxes;
        }
    }

  dismiss (cascade, styled, before, n_before, FALSE);
}

/* The way of a keystroke: where the node knows that all its changes are within one child, the
 * others are not looked at. Returns FALSE if the change does reach further after all. */
static gboolean
update_one_child (SurdCascade *cascade, SurdStyled *styled)
{
  const SurdNode *node = styled->node;
  guint index = node->changed_child;
  SurdParent parent;
  SurdStyled *child;
  gboolean was_space_like;
  guint n_other_boxes;

  if (styled->revision < node->settled_revision || styled->expansion != NULL ||
      styled->n_children != node->n_children)
    return FALSE;

  parent = describe_parent (styled, node);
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

/* The cells of a table, and its fractions, mostly have the one decoration. */
static SurdDecoration *
get_decoration (SurdCascade *cascade, const SurdStyled *styled)
{
  Plain *plain = &cascade->plain[styled->element];

  if (styled->node->n_attributes > 0 || styled->generated || styled->expansion != NULL)
    return surd_compute_decoration (styled);

  if (plain->font != styled->style.font || plain->font_size != styled->style.font_size)
    {
      g_clear_pointer (&plain->decoration, g_rc_box_release);
      *plain =
          (Plain){ styled->style.font, styled->style.font_size, surd_compute_decoration (styled) };
    }

  return plain->decoration != NULL ? g_rc_box_acquire (plain->decoration) : NULL;
}

static void
read_node (SurdCascade *cascade, SurdStyled *styled, const SurdNode *node, SurdPlaceFlags place)
{
  clear_derived (styled);
  styled->node = node;
  styled->revision = node->revision;
  styled->place = place;
  styled->element = element_drawn (styled);
  styled->expansion = expand (styled);
  if (surd_element_is (styled->element, SURD_ELEMENT_IS_TOKEN))
    read_text (cascade, styled);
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
  gboolean same_node = same_element && styled->revision == node->revision;
  gboolean same_parent = styled->parent == parent && styled->is_root == (parent == NULL);
  gboolean same_style;
  SurdStyle style;

  styled->leaving = FALSE;
  if (same_element && same_parent && same_inheritance &&
      (same_node || update_one_child (cascade, styled)))
    return styled;

  styled->parent = parent;
  styled->is_root = parent == NULL;
  if (!same_node)
    read_node (cascade, styled, node, place);

  style = surd_compute_style (styled, parent != NULL ? &parent->style : &cascade->initial,
                              &styled->origins);
  same_style = surd_style_equal (&style, &styled->style);
  if (same_node && same_style)
    return styled;

  styled->style = style;
  g_clear_pointer (&styled->decoration, g_rc_box_release);
  styled->decoration = get_decoration (cascade, styled);
  surd_styled_invalidate (styled, SURD_ANY_CHILD);
  update_children (cascade, styled, same_style);
  surd_classify (styled, SURD_ANY_CHILD, cascade->profile);

  return styled;
}

SurdStyled *
surd_cascade_update (SurdCascade *cascade, const SurdNode *formula)
{
  SurdStyled *root = update (cascade, formula, NULL, 0, TRUE);

  surd_classify_root (root, cascade->profile);

  return root;
}

SurdStyled *
surd_cascade_find (SurdCascade *cascade, const SurdStyled *formula, const SurdNode *node)
{
  SurdStyled *styled = node->id < cascade->by_id->len ? cascade->by_id->pdata[node->id] : NULL;

  if (styled == NULL || styled->node != node)
    return NULL;

  for (const SurdStyled *ancestor = styled; ancestor != NULL; ancestor = ancestor->parent)
    if (ancestor == formula)
      return styled;

  return NULL;
}
