/* Keeps a styled element for each node that is drawn, and makes it anew only when the node or its
 * computed style has changed. It is kept by the node's id, so it survives a change of parent. */

#pragma once

#include "style/surd-profile.h"
#include "style/surd-styled.h"

typedef struct _SurdCascade SurdCascade;

/* @free_box is called with @data, on what layout has left in a styled element. */
SurdCascade *surd_cascade_new (const SurdProfile *profile,
                               const SurdStyle *initial,
                               GFunc free_box,
                               gpointer data);
void surd_cascade_free (SurdCascade *cascade);

/* Brings a formula up to date. */
SurdStyled *surd_cascade_update (SurdCascade *cascade, const SurdNode *formula);

/* The same, with the initial font size scaled, which holds until the formula is next
 * styled. */
SurdStyled *
surd_cascade_update_scaled (SurdCascade *cascade, const SurdNode *formula, double scale);

/* Whether an edit outside a formula may change it. */
gboolean surd_cascade_follows_shares (const SurdCascade *cascade);

/* The styled element of @node within @formula, which is up to date; NULL if it is not drawn. */
SurdStyled *
surd_cascade_find (SurdCascade *cascade, const SurdStyled *formula, const SurdNode *node);
