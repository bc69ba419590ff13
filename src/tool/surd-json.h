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

/* These print without a line end. The first also empties the builder. */
void surd_json_print (JsonBuilder *builder);
void surd_json_print_string (const char *text);
