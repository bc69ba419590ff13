/* A folder that lasts for one test. G_TEST_OPTION_ISOLATE_DIRS would give one, but it leaks. */

#pragma once

const char *get_folder (void);
