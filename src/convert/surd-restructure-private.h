/* What the files behind surd-restructure.h share. Private to src/convert. */

#pragma once

#include "convert/surd-restructure.h"

/* What a command is given to work on. */
typedef struct
{
  const char *text;
  SurdRange range;      /* the selection, without white space at its ends */
  const SurdNode *node; /* round it; never within a token */
  const SurdNode *formula;
} SurdTarget;

/* For a command that changes the formula, which must be well-formed. Returns why the selection is
 * of no use, or NULL. */
const char *
surd_target_find_editable (SurdTarget *target, SurdDocument *document, SurdRange selection);

/* Whether some of the node's content is selected, and neither of its tags. */
gboolean surd_target_is_content (const SurdTarget *target);

SurdOutcome surd_refuse (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* A row or column that is added beside the one at @index, or else that one's deletion. */
typedef struct
{
  gboolean is_row;
  gboolean adds;
  gboolean is_after;
  guint index;
  guint count; /* of rows or columns, before the change */
} SurdTrackChange;

/* Keeps each value in the attributes of a table or row with the row or column that it is for. */
void surd_patch_table_lists (SurdPatch *patch,
                             const char *text,
                             const SurdNode *node,
                             const SurdTrackChange *change);
