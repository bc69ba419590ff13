/* The arguments that several commands have in common. */

#pragma once

#include "layout/surd-layout.h"

/* Parses the options, and leaves in @arguments the command's name and then from 1 to @max_files
 * names of files. Complains if it cannot. */
gboolean surd_parse_arguments (GOptionContext *context, GStrv *arguments, guint max_files);

/* The same with --profile, --font, --size and --width added, which fill @options. */
gboolean surd_parse_layout_arguments (GOptionContext *context,
                                      GStrv *arguments,
                                      guint max_files,
                                      SurdLayoutOptions *options);

/* Whether the results for these files have somewhere to go. Complains if not. */
gboolean surd_check_outputs (GStrv paths, gboolean in_place);
