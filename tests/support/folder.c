#include "support/folder.h"

#include <ftw.h>
#include <glib/gstdio.h>

#define MAX_OPEN_FOLDERS 8

static char *folder;

static int
remove_entry (const char *path, const struct stat *status, int type, struct FTW *place)
{
  return g_remove (path);
}

static void
remove_folder (gpointer unused)
{
  g_assert_no_errno (nftw (folder, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS));
  g_clear_pointer (&folder, g_free);
}

const char *
get_folder (void)
{
  if (folder == NULL)
    {
      folder = g_dir_make_tmp ("surd-test-XXXXXX", NULL);
      g_assert_nonnull (folder);
      g_test_queue_destroy (remove_folder, NULL);
    }

  return folder;
}
