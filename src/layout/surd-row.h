/* What surd-row.c, which has the rules for a row, shares with surd-spans.c, which applies them to a
 * long row a part at a time. Private to src/layout. */

#pragma once

#include "layout/surd-steps.h"

/* The ink that a row's stretchy operators are to cover, and the children that set it. */
typedef struct
{
  SurdTerm ascent;
  SurdTerm descent;
  gboolean is_set;
} SurdRowTarget;

typedef struct
{
  SurdRowTarget target;
  gboolean is_spaced;      /* it puts lspace and rspace round its operators */
  gboolean is_transparent; /* it leaves its child's italic correction to its own parent */
} SurdRowSetting;

/* A child's place depends on no children but these, and those between. */
#define SURD_ROW_LOOKS_BACK 2
#define SURD_ROW_LOOKS_AHEAD 1

SurdRowTarget surd_row_find_target (SurdDraft *draft);

/* Makes @target cover those children from @first to before @end that do not stretch. */
void surd_row_cover (SurdDraft *draft, guint first, guint end, SurdRowTarget *target);

/* Sets those children side by side from x = 0, and gives the draft their width. Any before them are
 * laid out already. */
void surd_row_set (SurdDraft *draft, guint first, guint end, const SurdRowSetting *setting);
