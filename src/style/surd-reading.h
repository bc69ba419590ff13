/* What a profile makes of one node: the element that it is drawn as, the markup that it stands for,
 * a token's text, and what its children's places depend on. Private to src/style. */

#pragma once

#include "expand/surd-links.h"
#include "style/surd-styled.h"

/* From the node and place of @styled. An expansion may yet make it another. */
SurdElement surd_find_element_drawn (const SurdStyled *styled, const SurdProfile *profile);

/* Sets the expansion and the text, once the style is known. */
void surd_styled_read (SurdStyled *styled, const SurdProfile *profile, SurdShares *shares);
void surd_styled_clear_reading (SurdStyled *styled);

SurdParent surd_describe_parent (const SurdStyled *styled, const SurdProfile *profile);

/* Whether a change within one child can alter what surd_describe_parent() gives. */
gboolean surd_children_bear_on_places (const SurdStyled *styled);
