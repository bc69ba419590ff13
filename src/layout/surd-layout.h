/* The boxes of one document in one profile and font. A formula is laid out when it is asked for,
 * and only as far as it has changed. Boxes are valid until the document's next edit. */

#pragma once

#include "document/surd-document.h"
#include "layout/surd-explanation.h"
#include "style/surd-profile.h"

typedef struct
{
  const SurdProfile *profile;
  SurdFont *font;
  double font_size;               /* in CSS pixels */
  const SurdConstants *constants; /* to try in place of the font's own, or NULL; these are copied */
  const char *folder;             /* that images are read from, or NULL; needed only at the start */
  double width;                   /* that lines are broken to, in CSS pixels; or 0 for none */
} SurdLayoutOptions;

typedef struct _SurdLayout SurdLayout;

/* @document must outlive the layout. */
SurdLayout *surd_layout_new (SurdDocument *document, const SurdLayoutOptions *options);
void surd_layout_free (SurdLayout *layout);

const SurdLayoutOptions *surd_layout_get_options (const SurdLayout *layout);

/* Only the boxes that the width bears on will be laid out again. */
void surd_layout_set_width (SurdLayout *layout, double width);

/* Gives the empty slots of the formula at @index room and a mark, as only an editor should. With
 * -1, as at first, no formula has them. Boxes that were got before this are out of date. */
void surd_layout_show_placeholders (SurdLayout *layout, int index);

/* Looks through all that formula's boxes, so it is not for each keystroke. */
gboolean surd_layout_has_placeholders (SurdLayout *layout);

/* The constants that a formula starts with under @options, unless those try others. */
const SurdConstants *surd_layout_options_get_own_constants (const SurdLayoutOptions *options);

/* The box of the document's formula at @index. Never NULL. */
const SurdBox *surd_layout_get_formula (SurdLayout *layout, guint index);

/* Lays out every formula that has changed since this was last called. */
void surd_layout_update (SurdLayout *layout);

/* The box of an element, or NULL if it is in no formula or is not drawn. */
const SurdBox *surd_layout_find_box (SurdLayout *layout, const SurdNode *node);

/* The box that best shows an element: its own, one generated for it, as a sign is for `plus`, that
 * of its `xref` partner, or else the same for its nearest ancestor. NULL if it is in no formula. */
const SurdBox *surd_layout_find_nearest_box (SurdLayout *layout, const SurdNode *node);

/* How many boxes have been laid out since the document's last edit. They are those whose revision
 * is the document's, and each one's parent is among them. */
guint surd_layout_get_n_laid_out (const SurdLayout *layout);

/* Lays @box out again with a recorder, to learn why it has the size and place that it has. */
SurdExplanation *surd_layout_explain (SurdLayout *layout, const SurdBox *box);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdLayout, surd_layout_free)
