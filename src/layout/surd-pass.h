/* Keeps the box of each styled element, and has its schema make it anew only when it is out of
 * date. Private to src/layout. */

#pragma once

#include "document/surd-pool.h"
#include "layout/surd-box.h"
#include "layout/surd-images.h"
#include "style/surd-profile.h"

/* What all the boxes of a layout share. */
typedef struct
{
  const SurdProfile *profile;
  guint32 revision;
  guint n_laid_out;
  gboolean is_explaining;      /* then what is laid out does not count as work */
  float available_width;       /* of the formula in hand; infinite if it has none */
  gboolean shows_placeholders; /* in the formula in hand */
  SurdPool boxes;
  SurdPool marks;
  SurdImages *images;
} SurdPass;

typedef struct _SurdRecorder SurdRecorder;

#define SURD_UNCONSTRAINED ((SurdConstraint){ SURD_STRETCH_NONE })

/* The box of @styled, which is laid out only if it is out of date or had another constraint. */
SurdBox *surd_lay_out (SurdPass *pass, SurdStyled *styled, SurdConstraint constraint);

/* Lays out @box once more for @recorder, which changes nothing. */
void surd_lay_out_recording (SurdPass *pass, const SurdBox *box, SurdRecorder *recorder);

void surd_box_free (SurdBox *box, SurdPass *pass);
void surd_box_clear_marks (SurdBox *box, SurdPass *pass);

/* @reach is round the box's children. Its marks are added to that. */
void surd_box_set_reach (SurdBox *box, SurdBounds reach);
