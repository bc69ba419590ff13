/* The CSS properties of one element that no descendant's layout depends on: its margins, borders
 * and padding, its size and its colours. Lengths are in CSS pixels.
 *
 * Colour and visibility are inherited while painting, so changing them lays out no descendant. */

#pragma once

#include "style/surd-color.h"
#include "style/surd-declarations.h"
#include "style/surd-style.h"

typedef enum
{
  SURD_TOP,
  SURD_RIGHT,
  SURD_BOTTOM,
  SURD_LEFT,
  SURD_N_SIDES
} SurdSide;

typedef enum
{
  SURD_LINE_NONE,
  SURD_LINE_SOLID,
  SURD_LINE_DASHED,
  SURD_LINE_DOTTED,
  SURD_LINE_DOUBLE,
} SurdLineStyle;

typedef enum
{
  SURD_ALIGN_CENTER,
  SURD_ALIGN_LEFT,
  SURD_ALIGN_RIGHT,
} SurdAlign;

typedef enum
{
  SURD_VISIBILITY_INHERITED,
  SURD_VISIBILITY_VISIBLE,
  SURD_VISIBILITY_HIDDEN,
} SurdVisibility;

typedef struct
{
  double width; /* 0 if the style is none */
  SurdColor color;
  SurdLineStyle style;
  gboolean has_color; /* else it has that of the text */
} SurdBorder;

typedef struct
{
  double margin[SURD_N_SIDES];
  double padding[SURD_N_SIDES];
  SurdBorder border[SURD_N_SIDES];
  double width; /* these two are of the content box, and NAN for auto */
  double height;
  SurdColor background;
  SurdColor color;
  gboolean has_color;
  SurdVisibility visibility;
  SurdAlign text_align;
  guint8 has_text_align;
  guint8 display_none;
  guint8 has_no_border_spacing; /* the one value that is read */
} SurdDecoration;

/* With every property at its initial value. It is a GRcBox. */
SurdDecoration *surd_decoration_new (void);

/* Applies the declarations that are a decoration's, for an element whose style is @style. */
void surd_decoration_apply (SurdDecoration *decoration,
                            const SurdDeclarations *declarations,
                            const SurdStyle *style);
