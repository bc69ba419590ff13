#include "style/surd-operator.h"

#include "style/surd-styled.h"
#include "vocabulary/surd-accents.h"

/* In eighteenths of an em. */
#define DEFAULT_SPACE 5
#define MEDIUM_SPACE 4
#define THIN_SPACE 3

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

  surd_styled_get_length (mo, attribute, &length);

  return surd_length_resolve (length, eighteenths / 18 * mo->style.font_size);
}

static gboolean
is_word (const char *text)
{
  return g_ascii_isalpha (text[0]) && g_ascii_isalpha (text[1]);
}

static void
set_spacing (SurdStyled *mo, const SurdProfile *profile)
{
  SurdOperator *op = mo->op;
  const SurdOperatorEntry *entry = op->entry;
  double lspace = entry != NULL ? entry->lspace : DEFAULT_SPACE;
  double rspace = entry != NULL ? entry->rspace : DEFAULT_SPACE;

  op->spacing = SURD_SPACING_FROM_DICTIONARY;
  if (profile->solidus_has_medium_space && entry != NULL && entry->characters[0] == '/' &&
      entry->characters[1] == 0)
    {
      op->spacing = SURD_SPACING_AS_SOLIDUS;
      lspace = rspace = MEDIUM_SPACE;
    }
  else if (profile->spaces_as_tex && is_word (mo->text))
    {
      op->spacing = SURD_SPACING_AS_WORD;
      lspace = op->form != SURD_FORM_PREFIX ? THIN_SPACE : 0;
      rspace = op->form != SURD_FORM_POSTFIX ? THIN_SPACE : 0;
    }
  else if (profile->spaces_as_tex && mo->style.math_depth > 0 && lspace + rspace > 0 &&
           !(op->flags & SURD_OPERATOR_LARGEOP))
    {
      op->spacing = SURD_SPACING_IN_SCRIPT;
      lspace = rspace = 0;
    }

  op->lspace = resolve_space (mo, SURD_ATTRIBUTE_LSPACE, lspace);
  op->rspace = resolve_space (mo, SURD_ATTRIBUTE_RSPACE, rspace);
}

/* What Core's dictionary leaves out, of which MathML 2's and 3's had the most. */
static void
add_unlisted_properties (SurdStyled *mo)
{
  static const char *const with_limits[] = { "det",     "gcd",    "inf",    "lim", "lim inf",
                                             "lim sup", "liminf", "limsup", "max", "min",
                                             "Pr",      "sup",    NULL };
  SurdOperator *op = mo->op;
  const SurdAccent *accent =
      op->role != 0 ? surd_accent_lookup (surd_styled_get_character (mo)) : NULL;

  if (accent != NULL)
    {
      op->stretches_inline = TRUE;
      op->flags |= accent->is_stretchy ? SURD_OPERATOR_STRETCHY : 0;
    }
  else if (is_word (mo->text) && g_strv_contains (with_limits, mo->text))
    op->flags |= SURD_OPERATOR_MOVABLELIMITS;
}

static void
set_properties (SurdStyled *mo, const SurdProfile *profile)
{
  SurdOperator *op = mo->op;

  op->entry = find_entry (mo);
  op->stretches_inline = surd_character_stretches_inline (surd_styled_get_character (mo));
  op->flags = op->entry != NULL ? op->entry->flags : 0;
  if (profile->reads_all_attributes)
    add_unlisted_properties (mo);
  set_spacing (mo, profile);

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
  SurdPlaceFlags role = outermost->place & (SURD_PLACE_UNDER | SURD_PLACE_OVER | SURD_PLACE_ACCENT);
  gboolean is_new = op->form_reason == SURD_FORM_FROM_NOTHING;
  int given = surd_parse_keyword (surd_styled_get_attribute (mo, SURD_ATTRIBUTE_FORM),
                                  (const char *const[]){ "infix", "prefix", "postfix", NULL });

  op->form_by_the_text = given >= 0 ? (SurdForm) given : form;
  if (given >= 0)
    {
      form = given;
      reason = SURD_FORM_FROM_ATTRIBUTE;
    }
  else if (profile->form_from_own_siblings)
    {
      const SurdNode *parent = mo->node->parent;

      form = form_in_row (parent->children[0] == mo->node,
                          parent->children[parent->n_children - 1] == mo->node);
      reason = SURD_FORM_FROM_SIBLINGS;
    }

  op->form_reason = reason;
  if (!is_new && op->form == form && op->role == role)
    return;

  op->form = form;
  op->role = role;
  set_properties (mo, profile);
  for (SurdStyled *styled = mo; styled != outermost->parent; styled = styled->parent)
    surd_styled_invalidate (styled, SURD_ANY_CHILD);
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

static void
find_align_groups (SurdStyled *styled, guint from, guint to)
{
  if (styled->element != SURD_ELEMENT_MTD &&
      !surd_element_is (styled->element, SURD_ELEMENT_IS_GROUPING))
    return;

  styled->may_hold_groups |= styled->element == SURD_ELEMENT_MALIGNGROUP;
  for (guint i = from; i < to; i++)
    styled->may_hold_groups |= styled->children[i]->may_hold_groups;
}

/* The children from @from to before @to are those whose forms may have changed. */
static void
classify (SurdStyled *styled, guint from, guint to, const SurdProfile *profile)
{
  SurdElement element = styled->element;
  gboolean is_scripted = surd_element_is (element, SURD_ELEMENT_IS_SCRIPTED);
  gboolean is_row =
      surd_is_grouping (element) || surd_element_is (element, SURD_ELEMENT_INFERS_ROW);
  guint first;
  guint end;

  g_clear_pointer (&styled->op, g_free);
  styled->core = NULL;

  find_align_groups (styled, from, to);
  find_substantial (styled, &first, &end);
  styled->space_like = element == SURD_ELEMENT_MTEXT || element == SURD_ELEMENT_MSPACE ||
                       (surd_is_grouping (element) && first == end);

  if (element == SURD_ELEMENT_MO && styled->text != NULL)
    {
      styled->core = styled;
      styled->op = g_new0 (SurdOperator, 1);
    }
  else if ((is_scripted || element == SURD_ELEMENT_MFRAC) && styled->n_children > 0)
    styled->core = styled->children[0]->core;
  else if (surd_is_grouping (element) && end - first == 1)
    styled->core = styled->children[first]->core;

  for (guint i = from; i < to; i++)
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
surd_classify (SurdStyled *styled, guint changed_child, const SurdProfile *profile)
{
  if (changed_child != SURD_ANY_CHILD)
    {
      classify (styled, changed_child, changed_child + 1, profile);
      return;
    }

  styled->may_hold_groups = styled->may_stretch_children = FALSE;
  classify (styled, 0, styled->n_children, profile);
}

void
surd_classify_spliced (SurdStyled *row, guint first, guint end, const SurdProfile *profile)
{
  /* The nearest on each side that is not space-like may now be first or last, or no longer. */
  while (first > 0 && row->children[--first]->space_like)
    ;
  while (end < row->n_children && row->children[end++]->space_like)
    ;

  classify (row, first, end, profile);
}

void
surd_classify_root (SurdStyled *root, const SurdProfile *profile)
{
  if (root->core != NULL)
    settle_form (root, SURD_FORM_INFIX, SURD_FORM_FROM_DEFAULT, profile);
}
