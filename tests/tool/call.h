/* Runs surd-tool as a script would, in a folder that lasts for one test, with 1 GB of memory. */

#pragma once

#include <json-glib/json-glib.h>

typedef struct
{
  int status;
  char *output;
  char *messages;
  GPtrArray *results; /* owns what call_query() returns */
} Call;

/* @arguments are split as a shell would. @input may be NULL. */
Call *call_tool (const char *arguments, const char *input);
void call_free (Call *call);

/* The value at a JSONPath such as "$.file", in a line of the output. NULL if there is none. */
JsonNode *call_query (Call *call, guint line, const char *path);

/* Files in the folder where the tool runs. Reading one that is not there gives NULL. */
void write_file (const char *name, const char *contents);
char *read_file (const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Call, call_free)
