#include "style/surd-cascade.h"

#include <string.h>

#include "document/surd-pool.h"
#include "expand/surd-anonymous.h"
#include "style/surd-compute.h"

#define WHITE_SPACE " \t\r\n"

struct _SurdCascade
{
  const SurdProfile *profile;
  SurdStyle initial;
  GFunc free_box;
  gpointer free_box_data;
  SurdPool pool;

  /* An entry outlives its node, to be used again with the id, so no pointer to one dangles. */
  GPtrArray *by_id;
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
  g_clear_pointer (&styled->decoration, g_free);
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
      const SurdNode *node = markup->children[i];
      SurdPlaceFlags place =
          surd_place_in (&parent, i) | (surd_node_is_foreign (node) ? SURD_PLACE_FOREIGN : 0);
      SurdStyled *child;

      if (place & SURD_PLACE_HIDDEN)
        continue;

      child = update (cascade, node, styled, place, same_style);
      if (!child->generated && child->decoration != NULL && child->decoration->display_none)
        {
          child->parent = NULL;
          continue;
        }

      styled->children[styled->n_children++] = child;
      styled->n_boxes += child->n_boxes;
    }

  dismiss (cascade, styled, before, n_before, FALSE);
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
  gboolean same_node =
      styled->node == node && styled->revision == node->revision && styled->place == place;
  gboolean same_style;
  SurdStyle style;

  styled->leaving = FALSE;
  if (same_node && same_inheritance && styled->parent == parent)
    return styled;

  styled->parent = parent;
  if (!same_node)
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

  style = surd_compute_style (styled, parent != NULL ? &parent->style : &cascade->initial,
                              &styled->origins);
  same_style = surd_style_equal (&style, &styled->style);
  if (same_node && same_style)
    return styled;

  styled->style = style;
  styled->box_is_valid = FALSE;
  g_free (styled->decoration);
  styled->decoration = surd_compute_decoration (styled);
  update_children (cascade, styled, same_style);
  surd_classify (styled, cascade->profile);

  return styled;
}

SurdStyled *
surd_cascade_update (SurdCascade *cascade, const SurdNode *formula)
{
  SurdStyled *root = update (cascade, formula, NULL, 0, FALSE);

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
