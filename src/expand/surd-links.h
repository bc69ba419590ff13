/* References between elements by id: `share` (MathML 3, 4.2.7) and `xref` (5.4). */

#pragma once

#include "document/surd-node.h"

typedef enum
{
  SURD_SHARE_SOUND,
  SURD_SHARE_DANGLING,
  SURD_SHARE_CYCLIC,
  SURD_SHARE_TOO_LARGE,
} SurdShareFault;

gboolean surd_is_share (const SurdNode *node);

/* The attribute that names a share's target, or NULL. */
const SurdNodeAttribute *surd_share_find_source (const SurdNode *share);

/* The targets of one document's `share` elements. They are found at the first question after an
 * edit, so a document without any pays nothing. */
typedef struct _SurdShares SurdShares;

SurdShares *surd_shares_new (void);
void surd_shares_free (SurdShares *shares);

/* NULL if there is a fault, which is stored in @fault unless that is NULL. */
const SurdNode *
surd_shares_resolve (SurdShares *shares, const SurdNode *share, SurdShareFault *fault);

/* Grows with each answer, and so tells whether a piece of work depended on one. */
guint surd_shares_count_answers (const SurdShares *shares);

/* Whether the answers given still hold for the document that @node is in. */
gboolean surd_shares_are_current (const SurdShares *shares, const SurdNode *node);

/* The element of the same `semantics` that @node names by `xref`, or that names it; or NULL. */
const SurdNode *surd_find_xref_partner (const SurdNode *node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdShares, surd_shares_free)
