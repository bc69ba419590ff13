/* Rewrites Content MathML as the presentation markup that it is drawn as. */

#pragma once

#include "document/surd-document.h"
#include "document/surd-patch.h"

/* Each outermost content expression that meets @scope becomes a `semantics` of MathML Core, with
 * the original as an annotation. One that comes from an entity stays as it is. */
SurdPatch *surd_convert_to_presentation (SurdDocument *document, SurdRange scope);
