#include "style/surd-place.h"

#define SCRIPT (SURD_PLACE_SCRIPT | SURD_PLACE_COMPACT)

static SurdPlaceFlags
when (gboolean condition, SurdPlaceFlags flags)
{
  return condition ? flags : 0;
}

SurdPlaceFlags
surd_place_in (const SurdParent *parent, guint index)
{
  SurdPlaceFlags base = when (parent->accent, SURD_PLACE_CRAMPED) |
                        when (parent->has_dotless_base, SURD_PLACE_DOTLESS);
  SurdPlaceFlags under = SURD_PLACE_UNDER | when (parent->accentunder, SURD_PLACE_ACCENT);
  SurdPlaceFlags over = SURD_PLACE_OVER | when (parent->accent, SURD_PLACE_ACCENT);

  switch (parent->element)
    {
    case SURD_ELEMENT_MACTION:
    case SURD_ELEMENT_SEMANTICS:
      return when (index != parent->chosen_child, SURD_PLACE_HIDDEN);

    case SURD_ELEMENT_MLABELEDTR:
    case SURD_ELEMENT_MTABLE:
    case SURD_ELEMENT_MTR:
      return SURD_PLACE_IN_GRID;

    case SURD_ELEMENT_MLONGDIV:
    case SURD_ELEMENT_MSGROUP:
    case SURD_ELEMENT_MSTACK:
      return SURD_PLACE_STACK_ROW;

    case SURD_ELEMENT_MSROW:
      return when (parent->stacked == SURD_PLACE_STACK_ROW, SURD_PLACE_STACK_DIGIT);

    case SURD_ELEMENT_MSCARRIES:
      return when (parent->stacked == SURD_PLACE_STACK_ROW, SURD_PLACE_STACK_CARRY);

    case SURD_ELEMENT_MSTYLE:
      return parent->stacked;

    case SURD_ELEMENT_MFRAC:
      return SURD_PLACE_FRACTION | SURD_PLACE_COMPACT | when (index == 1, SURD_PLACE_CRAMPED);

    case SURD_ELEMENT_MROOT:
      return when (index > 0, SURD_PLACE_INDEX | SURD_PLACE_COMPACT);

    case SURD_ELEMENT_MSUP:
      return when (index > 0, SCRIPT);

    case SURD_ELEMENT_MSUB:
    case SURD_ELEMENT_MSUBSUP:
      return when (index > 0, SCRIPT) | when (index == 1, SURD_PLACE_CRAMPED);

    case SURD_ELEMENT_MMULTISCRIPTS:
      return when (index > 0, SCRIPT) |
             when (index % 2 == (index < parent->first_prescript), SURD_PLACE_CRAMPED);

    case SURD_ELEMENT_MUNDER:
      return when (index > 0, SCRIPT) | when (index == 1, under);

    case SURD_ELEMENT_MOVER:
      return when (index == 0, base) | when (index > 0, SCRIPT) | when (index == 1, over);

    case SURD_ELEMENT_MUNDEROVER:
      return when (index == 0, base) | when (index > 0, SCRIPT) | when (index == 1, under) |
             when (index == 2, over);

    default:
      return 0;
    }
}
