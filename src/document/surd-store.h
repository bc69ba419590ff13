/* Puts bytes in a file so that, whatever fails and whenever the process dies, the file is either
 * as it was or complete.
 *
 * GLib has nothing that does: g_file_replace() overwrites in place where the file has other links
 * or its folder is read-only, and g_file_set_contents_full() replaces a symbolic link itself. */

#pragma once

#include <gio/gio.h>

typedef enum
{
  SURD_STORE_DEFAULT,
  SURD_STORE_PRIVATE, /* a new file is for its owner alone, whatever the umask */
} SurdStoreMode;

/* Returns once the bytes are on the disk. Symbolic links and permissions are kept, and so are the
 * owner, the group and extended attributes where the user may set them. Other hard links keep the
 * old contents. A read-only file is refused. Errors are of G_IO_ERROR.
 *
 * A kill may leave a file beside it, whose name is a dot, the file's name and a random suffix. */
gboolean surd_store (const char *path, GBytes *bytes, SurdStoreMode mode, GError **error);

/* Where the chain of symbolic links from @path ends, whether or not a file is there. */
char *surd_follow_links (const char *path);
