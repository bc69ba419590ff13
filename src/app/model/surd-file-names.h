/* The names of files, as they are shown and suggested. All are UTF-8. */

#pragma once

#include <gio/gio.h>

char *surd_file_dup_name (GFile *file);

/* @extension has its dot, or is empty. */
char *surd_replace_extension (const char *name, const char *extension);
