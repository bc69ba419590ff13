/* The parts of a tag as it is written, by HTML's rules, which allow all that XML's do. */

#pragma once

#include "document/surd-text.h"

/* All ranges are from the tag's "<". */
typedef struct
{
  const char *bytes;
  gsize available;
  SurdRange name;
  gsize length; /* as far as it has been read */
  gboolean is_end;

  /* These are known once there are no more attributes. */
  gboolean is_finished; /* it has its ">" */
  gboolean is_empty;    /* and a "/" before that */
} SurdTag;

typedef struct
{
  SurdRange whole; /* with the white space before it */
  SurdRange name;
  SurdRange value; /* within any quotes */
  char quote;      /* 0 where there is none */
} SurdTagAttribute;

/* Whether a byte can be in an XML name. All that is not ASCII is taken to be. */
static inline gboolean
surd_is_name_byte (char byte)
{
  return g_ascii_isalnum (byte) || (byte & 0x80) != 0 || byte == '_' || byte == ':' ||
         byte == '-' || byte == '.';
}

/* Reads as far as the name. Returns FALSE if no tag begins at @bytes. */
gboolean surd_tag_begin (SurdTag *tag, const char *bytes, gsize available);

gboolean surd_tag_next (SurdTag *tag, SurdTagAttribute *attribute);

/* Passes over the remaining attributes, and returns whether the tag has its ">". */
gboolean surd_tag_finish (SurdTag *tag);

/* These compare the name without its prefix, in any case. The @names are in lower case. */
gboolean surd_tag_is (const SurdTag *tag, const char *name);
gboolean surd_tag_is_among (const SurdTag *tag, const char *const *names, guint n_names);

/* Whether in HTML its element has no end tag; and whether that holds text in which "<" begins no
 * tag. */
gboolean surd_tag_is_void (const SurdTag *tag);
gboolean surd_tag_is_raw (const SurdTag *tag);

/* From the start tag of a raw element at @bytes up to its end tag; or 0 if it has none. */
gsize surd_measure_raw_element (const char *bytes, gsize available);
