#include "style/surd-operator.h"

#include "style/surd-styled.h"
#include "style/surd-values.h"

/* In eighteenths of an em. */
#define DEFAULT_SPACE 5
#define MEDIUM_SPACE 4

const SurdOperatorProperty surd_operator_properties[SURD_N_OPERATOR_PROPERTIES] = {
  { SURD_OPERATOR_STRETCHY, SURD_ATTRIBUTE_STRETCHY },
  { SURD_OPERATOR_SYMMETRIC, SURD_ATTRIBUTE_SYMMETRIC },
  { SURD_OPERATOR_LARGEOP, SURD_ATTRIBUTE_LARGEOP },
  { SURD_OPERATOR_MOVABLELIMITS, SURD_ATTRIBUTE_MOVABLELIMITS },
  { SURD_OPERATOR_FENCE, SURD_ATTRIBUTE_FENCE },
  { SURD_OPERATOR_SEPARATOR, SURD_ATTRIBUTE_SEPARATOR },
};

static const SurdOperatorEntry *
find_entry (const SurdStyled *mo)
{
  static const SurdForm fallbacks[] = { SURD_FORM_INFIX, SURD_FORM_POSTFIX, SURD_FORM_PREFIX };
  const SurdOperatorEntry *entry;

  if (!mo->text_is_exact)
    return NULL;

  entry = surd_operator_lookup (mo->text, mo->op->form);
  if (mo->op->form_reason != SURD_FORM_FROM_ATTRIBUTE)
    for (guint i = 0; i < G_N_ELEMENTS (fallbacks) && entry == NULL; i++)
      entry = surd_operator_lookup (mo->text, fallbacks[i]);

  return entry;
}

static double
resolve_space (const SurdStyled *mo, SurdAttribute attribute, double eighteenths)
{
  SurdLength length = { 1, TRUE };

  surd_parse_length (surd_styled_get_attribute (mo, attribute), &mo->style, &length);

  return surd_length_resolve (length, eighteenths / 18 * mo->style.font_size);
}

static void
set_properties (SurdStyled *mo, const SurdProfile *profile)
{
  SurdOperator *op = mo->op;
  const SurdOperatorEntry *entry = op->entry = find_entry (mo);
  double lspace = entry != NULL ? entry->lspace : DEFAULT_SPACE;
  double rspace = entry != NULL ? entry->rspace : DEFAULT_SPACE;

  op->is_spaced_as_solidus = profile->solidus_has_medium_space && entry != NULL &&
                             entry->characters[0] == '/' && entry->characters[1] == 0;
  if (op->is_spaced_as_solidus)
    lspace = rspace = MEDIUM_SPACE;

  op->lspace = resolve_space (mo, SURD_ATTRIBUTE_LSPACE, lspace);
  op->rspace = resolve_space (mo, SURD_ATTRIBUTE_RSPACE, rspace);
  op->stretches_inline = surd_character_stretches_inline (surd_styled_get_character (mo));
  op->flags = entry != NULL ? entry->flags : 0;

  for (guint i = 0; i < SURD_N_OPERATOR_PROPERTIES; i++)
    {
      const SurdOperatorProperty *property = &surd_operator_properties[i];
      gboolean value;

      if (surd_parse_boolean (surd_styled_get_attribute (mo, property->attribute), &value))
        op->flags = value ? op->flags | property->flag : op->flags & ~property->flag;
    }
}

static SurdForm
form_in_row (gboolean is_first, gboolean is_last)
{
  if (is_first == is_last)
    return SURD_FORM_INFIX;

  return is_first ? SURD_FORM_PREFIX : SURD_FORM_POSTFIX;
}

static void
settle_form (SurdStyled *outermost,
             SurdForm form,
             SurdFormReason reason,
             const SurdProfile *profile)
{
  SurdStyled *mo = outermost->core;
  SurdOperator *op = mo->op;
  gboolean is_new = op->form_reason == SURD_FORM_FROM_NOTHING;

  if (op->form_reason == SURD_FORM_FROM_ATTRIBUTE)
    return;

  op->form_by_the_text = form;
  if (profile->form_from_own_siblings)
    {
      const SurdNode *parent = mo->node->parent;

      form = form_in_row (parent->children[0] == mo->node,
                          parent->children[parent->n_children - 1] == mo->node);
      reason = SURD_FORM_FROM_SIBLINGS;
    }

  op->form_reason = reason;
  if (!is_new && op->form == form)
    return;

  op->form = form;
  set_properties (mo, profile);
  for (SurdStyled *styled = mo; styled != outermost->parent; styled = styled->parent)
    surd_styled_invalidate (styled, SURD_ANY_CHILD);
}

static void
start_operator (SurdStyled *mo, const SurdProfile *profile)
{
  static const char *const forms[] = { "infix", "prefix", "postfix", NULL };
  int form = surd_parse_keyword (surd_styled_get_attribute (mo, SURD_ATTRIBUTE_FORM), forms);

  mo->core = mo;
  mo->op = g_new0 (SurdOperator, 1);
  if (form >= 0)
    {
      mo->op->form = mo->op->form_by_the_text = form;
      mo->op->form_reason = SURD_FORM_FROM_ATTRIBUTE;
      set_properties (mo, profile);
    }
}

/* The first and last children that are not space-like, or an empty range. */
static void
find_substantial (const SurdStyled *row, guint *first, guint *end)
{
  *first = 0;
  *end = row->n_children;
  while (*first < *end && row->children[*first]->space_like)
    ++*first;
  while (*first < *end && row->children[*end - 1]->space_like)
    --*end;
}

SurdStyled *
surd_find_sole_operator (const SurdStyled *row)
{
  guint first;
  guint end;

  find_substantial (row, &first, &end);

  return end - first == 1 && row->children[first]->core != NULL ? row->children[first] : NULL;
}

gboolean
surd_is_grouping (SurdElement element)
{
  return element == SURD_ELEMENT_UNKNOWN || element == SURD_ELEMENT_MPADDED ||
         surd_element_is (element, SURD_ELEMENT_IS_GROUPING);
}

void
surd_classify (SurdStyled *styled, guint changed_child, const SurdProfile *profile)
{
  SurdElement element = styled->element;
  gboolean is_scripted = surd_element_is (element, SURD_ELEMENT_IS_SCRIPTED);
  gboolean is_row =
      surd_is_grouping (element) || element == SURD_ELEMENT_MSQRT || element == SURD_ELEMENT_MTD;
  guint first;
  guint end;

  g_clear_pointer (&styled->op, g_free);
  styled->core = NULL;

  find_substantial (styled, &first, &end);
  styled->space_like = element == SURD_ELEMENT_MTEXT || element == SURD_ELEMENT_MSPACE ||
                       (surd_is_grouping (element) && first == end);

  if (element == SURD_ELEMENT_MO)
    start_operator (styled, profile);
  else if ((is_scripted || element == SURD_ELEMENT_MFRAC) && styled->n_children > 0)
    styled->core = styled->children[0]->core;
  else if (surd_is_grouping (element) && end - first == 1)
    styled->core = styled->children[first]->core;

  if (changed_child == SURD_ANY_CHILD)
    styled->may_stretch_children = FALSE;

  for (guint i = changed_child == SURD_ANY_CHILD ? first : changed_child;
       i < end && i <= changed_child; i++)
    {
      SurdStyled *child = styled->children[i];
      SurdForm form = is_row ? form_in_row (i == first, i == end - 1) : SURD_FORM_INFIX;

      if (child->core == NULL)
        continue;

      if (child->core == styled->core)
        {
          /* Its form, and so its properties, are for an ancestor to settle. */
          styled->may_stretch_children = TRUE;
          continue;
        }

      if (is_scripted)
        settle_form (child, SURD_FORM_POSTFIX, SURD_FORM_FROM_SCRIPT, profile);
      else
        settle_form (child, form,
                     form != SURD_FORM_INFIX ? SURD_FORM_FROM_ROW : SURD_FORM_FROM_DEFAULT,
                     profile);
      styled->may_stretch_children |= surd_styled_has_property (child, SURD_OPERATOR_STRETCHY);
    }
}

void
surd_classify_root (SurdStyled *root, const SurdProfile *profile)
{
  if (root->core != NULL)
    settle_form (root, SURD_FORM_INFIX, SURD_FORM_FROM_DEFAULT, profile);
}
