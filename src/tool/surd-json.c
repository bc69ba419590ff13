#include "tool/surd-json.h"

#include <stdio.h>

#include "tool/surd-report.h"

void
surd_json_string (JsonBuilder *builder, const char *key, const char *value)
{
  json_builder_set_member_name (builder, key);
  if (value != NULL)
    json_builder_add_string_value (builder, value);
  else
    json_builder_add_null_value (builder);
}

void
surd_json_number (JsonBuilder *builder, const char *key, double value)
{
  /* Adding zero turns a negative zero into a plain one. */
  json_builder_add_double_value (json_builder_set_member_name (builder, key), value + 0.0);
}

void
surd_json_integer (JsonBuilder *builder, const char *key, gint64 value)
{
  json_builder_add_int_value (json_builder_set_member_name (builder, key), value);
}

void
surd_json_index (JsonBuilder *builder, const char *key, gint64 index)
{
  if (index >= 0)
    surd_json_integer (builder, key, index);
  else
    surd_json_string (builder, key, NULL);
}

void
surd_json_boolean (JsonBuilder *builder, const char *key, gboolean value)
{
  json_builder_add_boolean_value (json_builder_set_member_name (builder, key), value != FALSE);
}

void
surd_json_range (JsonBuilder *builder, const char *key, gsize start, gsize end)
{
  json_builder_begin_array (json_builder_set_member_name (builder, key));
  json_builder_add_int_value (builder, (gint64) start);
  json_builder_add_int_value (builder, (gint64) end);
  json_builder_end_array (builder);
}

/* JSON-GLib escapes only some of the characters that a terminal would obey. */
static void
print_node (JsonNode *node)
{
  g_autofree char *text = json_to_string (node, FALSE);
  const char *printed = text;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (!g_ascii_isprint (*p) && surd_is_terminal_control (g_utf8_get_char (p)))
      {
        printf ("%.*s\\u%04x", (int) (p - printed), printed, g_utf8_get_char (p));
        printed = g_utf8_next_char (p);
      }
  fputs (printed, stdout);
  json_node_unref (node);
}

void
surd_json_print (JsonBuilder *builder)
{
  print_node (json_builder_get_root (builder));
  json_builder_reset (builder);
}

static void
print_string (const char *text)
{
  print_node (json_node_init_string (json_node_alloc (), text));
}

void
surd_json_begin_file (const char *name, const char *key)
{
  fputs ("{\"file\":", stdout);
  print_string (name);
  printf (",\"%s\":[", key);
}

void
surd_json_end_file (const char *error)
{
  fputs ("]", stdout);
  if (error != NULL)
    {
      fputs (",\"error\":", stdout);
      print_string (error);
    }
  fputs ("}\n", stdout);
}
