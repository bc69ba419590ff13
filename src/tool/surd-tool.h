/* The commands of surd-tool. */

#pragma once

#include "tool/surd-report.h"

/* Each adds its options to @context and parses @arguments, of which the first is its own name. */
SurdStatus surd_command_boxes (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_check (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_convert (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_explain (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_fix (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_format (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_render (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_time (GOptionContext *context, GStrv *arguments);
