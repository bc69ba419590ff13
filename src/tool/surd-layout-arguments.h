/* The options that every command which lays out has. */

#pragma once

#include "layout/surd-layout.h"
#include "tool/surd-tool.h"

/* Does as surd_parse_arguments(), with --profile, --font and --size added, and fills @options. */
gboolean surd_parse_layout_arguments (GOptionContext *context,
                                      GStrv *arguments,
                                      guint max_files,
                                      SurdLayoutOptions *options);
