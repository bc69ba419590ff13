/* An offer, as a row of the completion list. */

#pragma once

#include <gtksourceview/gtksource.h>

#include "convert/surd-completion.h"

#define SURD_TYPE_PROPOSAL (surd_proposal_get_type ())
G_DECLARE_FINAL_TYPE (SurdProposal, surd_proposal, SURD, PROPOSAL, GObject)

/* Holds a reference to the offers of @completion. */
SurdProposal *surd_proposal_new (const SurdCompletion *completion, guint index);

const SurdOffer *surd_proposal_get_offer (SurdProposal *self);
void surd_proposal_display (SurdProposal *self, GtkSourceCompletionCell *cell);
