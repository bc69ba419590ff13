/* Where the program's own files are, whether it is installed or runs from the build folder. */

#pragma once

#include <glib.h>

/* @built is relative to the top of the build folder. */
char *surd_find_own_folder (const char *built, const char *installed);
