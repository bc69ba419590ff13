/* An element as a profile sees it: its style, the children that are drawn, and whether it is an
 * embellished operator. This is what layout takes in. Only src/style writes to it, apart from the
 * box. */

#pragma once

#include "expand/surd-expansion.h"
#include "style/surd-decoration.h"
#include "style/surd-operator.h"
#include "style/surd-place.h"
#include "style/surd-values.h"

/* What gave a property its value. */
typedef enum
{
  SURD_ORIGIN_INHERITED,
  SURD_ORIGIN_PLACE,   /* the user agent stylesheet, for such a child of such a parent */
  SURD_ORIGIN_ELEMENT, /* the user agent stylesheet, for the element itself */
  SURD_ORIGIN_ATTRIBUTE,
  SURD_ORIGIN_CSS,
} SurdOrigin;

typedef struct
{
  SurdOrigin font_size : 3; /* where it is not what follows from math-depth */
  SurdOrigin math_depth : 3;
  SurdOrigin displaystyle : 3;
  SurdOrigin cramped : 3;
} SurdOrigins;

#define SURD_ANY_CHILD G_MAXUINT32

typedef struct _SurdStyled SurdStyled;

struct _SurdStyled
{
  const SurdNode *node;
  SurdExpansion *expansion; /* what the node stands for, if it is not drawn as it is */
  SurdStyled *parent;
  SurdStyled **children; /* those in flow */
  SurdStyle style;
  SurdDecoration *decoration; /* NULL for most */
  SurdStyled *core;           /* the core operator, if this is an embellished operator */
  SurdOperator *op;           /* of an `mo` */
  const char *text;           /* of a token, with its white space collapsed */
  struct _SurdBox *box;       /* layout's last result for it */

  guint32 n_children;
  guint32 n_boxes;  /* in this subtree */
  guint32 revision; /* the node's, when this was made from it */

  /* While the box is not valid: the one child that is the cause, if so. Where the number of
   * children has changed, those that came or went are next to that one. */
  guint32 changed_child;
  SurdOrigins origins;

  SurdElement element : 8; /* what it is drawn as, which is unknown for what the profile lacks */
  SurdPlaceFlags place : 15;
  guint space_like : 1;
  guint text_is_exact : 1;        /* no white space or markup keeps it from being looked up */
  guint may_stretch_children : 1; /* false only if none is a stretchy operator */
  guint may_hold_groups : 1;      /* false only if it has no `maligngroup` that can be aligned */
  guint is_root : 1;
  guint owns_text : 1;
  guint generated : 1;    /* then its parent owns it */
  guint leaving : 1;      /* while its parent is restyled: not yet found among the new children */
  guint box_is_valid : 1; /* cleared when anything that layout reads has changed */
};

static inline void
surd_styled_invalidate (SurdStyled *styled, guint changed_child)
{
  styled->changed_child = styled->box_is_valid || styled->changed_child == changed_child
                              ? changed_child
                              : SURD_ANY_CHILD;
  styled->box_is_valid = FALSE;
}

/* NULL unless it is an embellished operator. */
static inline const SurdOperator *
surd_styled_get_operator (const SurdStyled *styled)
{
  return styled->core != NULL ? styled->core->op : NULL;
}

/* Whether it is an embellished operator with any of these properties. */
static inline gboolean
surd_styled_has_property (const SurdStyled *styled, SurdOperatorFlags any_of)
{
  return styled->core != NULL && (styled->core->op->flags & any_of) != 0;
}

/* The border and padding on one side. */
static inline double
surd_styled_get_inset (const SurdStyled *styled, SurdSide side)
{
  const SurdDecoration *decoration = styled->decoration;

  return decoration != NULL ? decoration->border[side].width + decoration->padding[side] : 0;
}

/* The local name of its element. */
const char *surd_styled_get_name (const SurdStyled *styled);

/* NULL if the element has no such attribute. */
const char *surd_styled_get_own_attribute (const SurdStyled *styled, SurdAttribute attribute);

/* The element's own value, else the default from an enclosing `mstyle`, else NULL. */
const char *surd_styled_get_attribute (const SurdStyled *styled, SurdAttribute attribute);

/* The same for an attribute that Core lacks, which is NULL in a profile that does not read it. */
static inline const char *
surd_styled_get_full_attribute (const SurdStyled *styled, SurdAttribute attribute)
{
  return styled->style.reads_all_attributes ? surd_styled_get_attribute (styled, attribute) : NULL;
}

/* Returns FALSE, and leaves @length alone, where the attribute is absent or invalid. */
gboolean
surd_styled_get_length (const SurdStyled *styled, SurdAttribute attribute, SurdLength *length);

/* False where the attribute is absent or invalid. */
gboolean surd_styled_get_boolean (const SurdStyled *styled, SurdAttribute attribute);

/* A token's one character, or 0 if it has more or none, or its text is not exact. */
gunichar surd_styled_get_character (const SurdStyled *styled);
