/* Shorthand for writing JSON to standard output. */

#pragma once

#include <json-glib/json-glib.h>

/* Each adds a member to the builder's open object. A NULL string and a negative index are null. */
void surd_json_string (JsonBuilder *builder, const char *key, const char *value);
void surd_json_number (JsonBuilder *builder, const char *key, double value);
void surd_json_integer (JsonBuilder *builder, const char *key, gint64 value);
void surd_json_index (JsonBuilder *builder, const char *key, gint64 index);
void surd_json_boolean (JsonBuilder *builder, const char *key, gboolean value);
void surd_json_range (JsonBuilder *builder, const char *key, gsize start, gsize end);

/* Prints what the builder has, without a line end, and empties it. */
void surd_json_print (JsonBuilder *builder);

/* These print the two ends of {"file": name, key: […], "error": error}, which is a line. The error
 * is left out if it is NULL. */
void surd_json_begin_file (const char *name, const char *key);
void surd_json_end_file (const char *error);
