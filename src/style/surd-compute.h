/* Computes one element's style and decoration: the user agent stylesheet, then presentational
 * attributes, then the `style` attribute. Private to src/style. */

#pragma once

#include "style/surd-styled.h"

/* This reads the node, element and place of @styled. */
SurdStyle surd_compute_style (const SurdStyled *styled,
                              const SurdStyle *inherited,
                              const SurdProfile *profile,
                              SurdOrigins *origins);

/* This reads its style and expansion too. NULL if every property has its initial value. */
SurdDecoration *surd_compute_decoration (const SurdStyled *styled, const SurdProfile *profile);
