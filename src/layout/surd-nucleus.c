#include "config.h"

#include "layout/surd-nucleus.h"

#include "layout/surd-accent.h"

static SurdNucleus
find_in_token (const SurdBox *token, gboolean at_end)
{
  const SurdMark *mark = token->marks;
  const SurdGlyph *glyph;

  if (mark == NULL || mark->kind != SURD_MARK_TEXT || mark->at.y != 0 ||
      surd_styled_has_property (token->styled, SURD_OPERATOR_LARGEOP))
    return (SurdNucleus){ NULL };

  glyph = &mark->run->glyphs[at_end != token->styled->style.rtl ? mark->run->n_listed - 1 : 0];

  /* Some fonts list even their ordinary brackets as extended shapes. */
  return (SurdNucleus){ glyph, mark->height,
                        !surd_face_is_extended_shape (glyph->face, glyph->index) ||
                            token->metrics.ink_ascent + token->metrics.ink_descent <=
                                mark->height * 1.05 };
}

SurdNucleus
surd_find_nucleus (const SurdBox *box, gboolean at_end)
{
  const SurdStyled *styled = box->styled;
  const SurdBox *child;
  SurdNucleus nucleus;

  if (styled->text != NULL)
    return find_in_token (box, at_end);
  if (styled->n_children == 0)
    return (SurdNucleus){ NULL };

  /* Scripts go on an accented letter as if the accent were not there. */
  if (styled->element == SURD_ELEMENT_MOVER && styled->n_children == 2 &&
      (styled->children[0]->place & SURD_PLACE_DOTLESS) &&
      surd_accent_is_on_letter (styled->children[1]))
    return surd_find_nucleus (styled->children[0]->box, at_end);

  if (!surd_element_is (styled->element, SURD_ELEMENT_IS_GROUPING))
    return (SurdNucleus){ NULL };

  child = surd_box_get_child (box, at_end ? styled->n_children - 1 : 0);
  nucleus = surd_find_nucleus (child, at_end);

  /* A script on a closing bracket is set by the bracket, whatever it encloses. */
  if (!surd_styled_has_property (child->styled, SURD_OPERATOR_FENCE))
    nucleus.is_letter &= box->metrics.ink_ascent <= child->metrics.ink_ascent &&
                         box->metrics.ink_descent <= child->metrics.ink_descent;

  return nucleus;
}

double
surd_nucleus_get_kern (const SurdNucleus *nucleus, hb_ot_math_kern_t corner, double height)
{
  if (nucleus->glyph == NULL || nucleus->font_size <= 0)
    return 0;

  return surd_face_get_kern (nucleus->glyph->face, nucleus->glyph->index, corner,
                             height / nucleus->font_size) *
         nucleus->font_size;
}
