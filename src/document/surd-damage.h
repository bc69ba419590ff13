/* A stretch of text that is not well-formed. Private to src/document.
 *
 * The tree is true to the text everywhere else: a node that touches no damage is what its own text
 * would parse to, and so is the space between two such siblings. */

#pragma once

#include "document/surd-fault.h"

typedef struct
{
  SurdRange range;
  SurdFault fault;
  guint32 revision;   /* of the last edit to it */
  gboolean recovered; /* the tree has what could be read here, there being no last good state */
} SurdDamage;

/* An array of SurdDamage that owns their messages. */
GArray *surd_damages_new (void);

void surd_damages_add (GArray *damages,
                       SurdRange range,
                       SurdFaultKind kind,
                       SurdRange underlined,
                       const char *format,
                       ...) G_GNUC_PRINTF (5, 6);

/* Says that @rest is not read, however many damages there are already. */
void surd_damages_give_up (GArray *damages, SurdRange rest, const char *message);

void surd_damages_sort (GArray *damages);

/* Meeting end to end counts. */
static inline gboolean
surd_range_touches (SurdRange a, SurdRange b)
{
  return a.start <= b.end && b.start <= a.end;
}

static inline SurdRange
surd_range_union (SurdRange a, SurdRange b)
{
  return (SurdRange){ MIN (a.start, b.start), MAX (a.end, b.end) };
}
