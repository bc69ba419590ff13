#include "layout/surd-spacing.h"

#include "vocabulary/surd-unicode.h"

#define THIN_SPACE (3 / 18.0)

static inline gunichar
operator_character (const SurdStyled *styled)
{
  return styled->op != NULL && styled->op->entry != NULL ? styled->op->entry->characters[0] : 0;
}

static const SurdStyled *
first_within (const SurdStyled *styled)
{
  gboolean leads =
      surd_element_is (styled->element, SURD_ELEMENT_IS_SCRIPTED | SURD_ELEMENT_IS_GROUPING);

  return leads && styled->n_children > 0 ? styled->children[0] : NULL;
}

/* A word, perhaps with scripts. */
static gboolean
is_name (const SurdStyled *styled)
{
  while (styled != NULL && styled->text == NULL)
    styled = styled->n_children == 1 || surd_element_is (styled->element, SURD_ELEMENT_IS_SCRIPTED)
                 ? first_within (styled)
                 : NULL;

  return styled != NULL && styled->element == SURD_ELEMENT_MI && styled->text[0] != '\0' &&
         surd_styled_get_character (styled) == 0;
}

static gboolean
is_applied_name (const SurdStyled *row, guint index)
{
  return index + 1 < row->n_children &&
         operator_character (row->children[index + 1]) == SURD_CHARACTER_FUNCTION_APPLICATION &&
         is_name (row->children[index]);
}

static gboolean
begins_with_applied_name (const SurdStyled *row, guint index)
{
  for (; !is_applied_name (row, index); index = 0)
    {
      row = row->children[index];
      if (row->n_children == 0 || !surd_element_is (row->element, SURD_ELEMENT_IS_GROUPING))
        return FALSE;
    }

  return TRUE;
}

/* Whether it has no space of its own at its start, and wants some. */
static gboolean
begins_with_operand (const SurdStyled *styled)
{
  while (styled->core == NULL && first_within (styled) != NULL)
    styled = first_within (styled);

  return !styled->space_like && !surd_styled_has_property (styled, SURD_OPERATOR_FENCE);
}

double
surd_function_space_before (const SurdStyled *row, guint index)
{
  const SurdStyled *before = index > 0 ? row->children[index - 1] : NULL;
  const SurdStyled *child = row->children[index];
  gboolean is_spaced;

  if (before == NULL || before->space_like)
    return 0;

  if (operator_character (before) == SURD_CHARACTER_FUNCTION_APPLICATION)
    is_spaced = index > 1 && before->op->rspace == 0 && is_name (row->children[index - 2]) &&
                begins_with_operand (child);
  else if (before->core == NULL || operator_character (before) == SURD_CHARACTER_INVISIBLE_TIMES ||
           (surd_styled_has_property (before, SURD_OPERATOR_FENCE) &&
            before->core->op->form == SURD_FORM_POSTFIX))
    is_spaced = child->core == NULL && begins_with_applied_name (row, index);
  else
    is_spaced = FALSE;

  return is_spaced ? THIN_SPACE * row->style.font_size : 0;
}
