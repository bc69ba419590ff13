/* What white space among an element's children means, and so where it may be changed. */

#pragma once

#include <glib.h>

typedef enum
{
  SURD_SPACE_HOST,     /* nothing beside a block, and else a space */
  SURD_SPACE_MATH,     /* nothing */
  SURD_SPACE_FOREIGN,  /* in a formula, and shown as its text */
  SURD_SPACE_VERBATIM, /* to be left as it is */
} SurdSpace;

/* Within an element that stands where it means @outer. xml:space is the caller's to look for. */
SurdSpace surd_space_within (const char *local_name, SurdSpace outer);
