/* What the libFuzzer targets and the writer of their seeds share. */

#pragma once

#include <glib.h>

/* An input of fuzz-editing is a text and then edits, each after this byte, which XML forbids. */
#define EDIT_SEPARATOR '\x1f'

typedef enum
{
  EDIT_AT_TAG = 1 << 0,     /* move on to the next "<" */
  EDIT_AT_ELEMENT = 1 << 1, /* replace the element that is there */
  EDIT_IS_TYPED = 1 << 2,   /* insert one character at a time */
  EDIT_IS_UNDONE = 1 << 3,  /* at once */
} EditFlags;

/* The text to insert follows this. */
typedef struct
{
  guint8 flags;
  guint8 place[2];
  guint8 n_deleted;
} EditHeader;

int LLVMFuzzerTestOneInput (const guint8 *data, gsize size);
