/* Commands on the structure round a selection: moving in the tree, wrapping and unwrapping, and the
 * rows and columns of a table. They follow the prefix and the indentation that they find. */

#pragma once

#include "document/surd-document.h"
#include "document/surd-patch.h"

typedef struct
{
  SurdPatch *patch;
  SurdRange selection; /* in the text that the patch leaves */
  char *refusal;       /* why the command does not apply, for the user; then the rest is unset */
} SurdOutcome;

void surd_outcome_clear (SurdOutcome *outcome);

/* These two give an empty patch. */
SurdOutcome surd_select_parent (SurdDocument *document, SurdRange selection);
SurdOutcome surd_select_child (SurdDocument *document, SurdRange selection);

/* The selection grows to whole siblings, and on to where one element may stand for them.
 * @attributes is markup that begins with a space, or "". */
SurdOutcome
surd_wrap (SurdDocument *document, SurdRange selection, const char *name, const char *attributes);

/* Removes the tags of the selected element, or of the one round a token. Where the parent counts
 * its children, several stay together in an `mrow`. */
SurdOutcome surd_unwrap_selection (SurdDocument *document, SurdRange selection);

typedef enum
{
  SURD_TABLE_ADD_ROW_ABOVE,
  SURD_TABLE_ADD_ROW_BELOW,
  SURD_TABLE_DELETE_ROW,
  SURD_TABLE_ADD_COLUMN_BEFORE,
  SURD_TABLE_ADD_COLUMN_AFTER,
  SURD_TABLE_DELETE_COLUMN,
} SurdTableEdit;

/* At the cell where the selection starts, in the innermost `mtable` or `matrix` round it. */
SurdOutcome surd_edit_table (SurdDocument *document, SurdRange selection, SurdTableEdit edit);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdOutcome, surd_outcome_clear)
