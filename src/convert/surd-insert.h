/* The edit that puts mathematics at a cursor.
 *
 * It takes the prefix and the indentation that are in use there, and stands where an element may:
 * after the token or tag that the cursor is in, and in a new `math` outside any formula. */

#pragma once

#include "document/surd-document.h"
#include "vocabulary/surd-structures.h"

typedef struct
{
  SurdDocument *document;
  SurdRange selection;
  int formula; /* the current one, whose prefix a new formula takes; or -1 */
  const char *line_end;
} SurdCursor;

typedef struct
{
  SurdRange range; /* what @text replaces */
  char *text;
  GArray *stops; /* at least one gsize: the slots and the end, in the text that the edit leaves */
} SurdInsertion;

/* Wraps the selection. The size is that of a matrix, and other structures ignore it. */
SurdInsertion surd_plan_structure (const SurdCursor *cursor,
                                   const SurdStructure *structure,
                                   guint n_rows,
                                   guint n_columns);

/* Replaces the selection with an expression. @template is as surd-structures.h describes, and need
 * have no slot. */
SurdInsertion surd_plan_template (const SurdCursor *cursor, const char *template);

/* The same with @formulas, which are as surd-standalone.h writes them. They go in whole outside a
 * formula, and only their content inside one. */
SurdInsertion surd_plan_formulas (const SurdCursor *cursor, const char *const *formulas);

void surd_insertion_clear (SurdInsertion *insertion);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdInsertion, surd_insertion_clear)
