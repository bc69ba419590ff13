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
  gboolean accent = parent->accent;
  gboolean accentunder = parent->accentunder;

  switch (parent->element)
    {
    case SURD_ELEMENT_MACTION:
    case SURD_ELEMENT_SEMANTICS:
      return when (index > 0, SURD_PLACE_HIDDEN);

    case SURD_ELEMENT_MTABLE:
    case SURD_ELEMENT_MTR:
      return SURD_PLACE_IN_GRID;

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
      return when (index > 0, SCRIPT) | when (accentunder && index == 1, SURD_PLACE_ACCENT);

    case SURD_ELEMENT_MOVER:
      return when (index > 0, SCRIPT) | when (accent && index == 0, SURD_PLACE_CRAMPED) |
             when (accent && index == 1, SURD_PLACE_ACCENT);

    case SURD_ELEMENT_MUNDEROVER:
      return when (index > 0, SCRIPT) | when (accent && index == 0, SURD_PLACE_CRAMPED) |
             when ((accentunder && index == 1) || (accent && index == 2), SURD_PLACE_ACCENT);

    default:
      return 0;
    }
}
