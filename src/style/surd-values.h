/* The values of attributes and CSS properties. Every parser takes NULL for an absent value, allows
 * white space round a value, and leaves its result alone where the value is not valid. */

#pragma once

#include "style/surd-style.h"

/* Larger lengths and sizes are clamped to these, in pixels. */
#define SURD_MAX_LENGTH 1e6
#define SURD_MAX_FONT_SIZE 1e4

/* MathML's `big` and `small`. */
#define SURD_NAMED_SIZE_STEP 1.3

typedef struct
{
  double value;
  gboolean is_relative; /* then the value is a fraction of 1, else in pixels */
} SurdLength;

/* Ignores ASCII case. */
gboolean surd_value_is (const char *text, const char *keyword);

/* The index of @text among @keywords, which end with NULL; or -1. */
int surd_parse_keyword (const char *text, const char *const *keywords);

gboolean surd_parse_boolean (const char *text, gboolean *value);

/* With an optional sign. Clamped to a million either way. */
gboolean surd_parse_integer (const char *text, int *value);

/* The `align` of a table or a stack: the index of one of @keywords, or -1, and then perhaps the
 * number of a row. */
int surd_parse_row_alignment (const char *text, const char *const *keywords, int *row);

/* Reads a CSS number at the start of @text, and returns what follows it, or NULL. */
const char *surd_scan_number (const char *text, double *value);

/* A CSS <length-percentage>, whose font-relative units are those of @style. */
gboolean surd_parse_length (const char *text, const SurdStyle *style, SurdLength *length);

/* The same, where a percentage is not valid. */
gboolean surd_parse_pixels (const char *text, const SurdStyle *style, double *pixels);

/* "thinmathspace" and its kin. */
gboolean surd_parse_named_space (const char *text, double *ems);

/* The value of a length attribute: the same as CSS's, or in a style that reads all attributes also
 * a named space, or a number alone, which is relative. */
gboolean surd_parse_attribute_length (const char *text, const SurdStyle *style, SurdLength *length);

/* In pixels, where 100% is @whole. */
double surd_length_resolve (SurdLength length, double whole);
