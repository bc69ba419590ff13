#include "config.h"

#include "document/surd-store.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

/* As many as Linux follows. What is left of a loop is still a link, which stat() refuses. */
#define MAX_LINKS 40

/* In bytes. Leaves room for a dot and a suffix within the 255 of a name. */
#define MAX_STEM_LENGTH 200

char *
surd_follow_links (const char *path)
{
  char *end = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *target = g_file_read_link (end, NULL);
      g_autofree char *folder = g_path_get_dirname (end);

      if (target == NULL)
        break;

      g_free (end);
      end = g_path_is_absolute (target) ? g_steal_pointer (&target)
                                        : g_build_filename (folder, target, NULL);
    }
  return end;
}

static gboolean
refuse (GError **error, GIOErrorEnum code, const char *message)
{
  g_set_error_literal (error, G_IO_ERROR, code, message);
  return FALSE;
}

static gboolean
fail (GError **error, int number)
{
  if (number == ENOSPC || number == EDQUOT || number == EFBIG)
    return refuse (error, G_IO_ERROR_NO_SPACE, _ ("There is not enough room on the disk."));
  if (number == EROFS)
    return refuse (error, G_IO_ERROR_READ_ONLY, _ ("The disk is read-only."));
  if (number == EACCES || number == EPERM)
    return refuse (error, G_IO_ERROR_PERMISSION_DENIED,
                   _ ("You do not have permission to write in the file’s folder."));
  if (number == ENOENT)
    return refuse (error, G_IO_ERROR_NOT_FOUND, _ ("The file’s folder does not exist."));

  g_set_error (error, G_IO_ERROR, g_io_error_from_errno (number),
               _ ("The file could not be written: %s."), g_strerror (number));
  return FALSE;
}

/* A rename asks only for the right to write in the folder, so the file's own is checked here. */
static gboolean
check_replaceable (const char *path, const struct stat *old, GError **error)
{
  if (S_ISDIR (old->st_mode))
    return refuse (error, G_IO_ERROR_IS_DIRECTORY, _ ("A folder has that name."));
  if (!S_ISREG (old->st_mode))
    return refuse (error, G_IO_ERROR_NOT_REGULAR_FILE, _ ("That is not an ordinary file."));
  if ((old->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 ||
      faccessat (AT_FDCWD, path, W_OK, AT_EACCESS) != 0)
    return refuse (error, G_IO_ERROR_READ_ONLY, _ ("The file is read-only."));
  return TRUE;
}

/* Access control lists and security labels are among them. */
static void
copy_extended_attributes (const char *path, int descriptor)
{
#ifdef __linux__
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  g_autofree char *value = g_malloc (XATTR_SIZE_MAX);
  gssize length = listxattr (path, names, XATTR_LIST_MAX);

  /* The new file has the folder's default list, which the old one may not. */
  fremovexattr (descriptor, "system.posix_acl_access");

  for (gssize i = 0; i < length; i += (gssize) strlen (names + i) + 1)
    {
      gssize size = getxattr (path, names + i, value, XATTR_SIZE_MAX);

      if (size >= 0)
        fsetxattr (descriptor, names + i, value, size, 0);
    }
#endif
}

/* Some file systems have none of these, so a failure does not stop the save. */
static void
copy_metadata (const char *path, const struct stat *old, int descriptor)
{
  mode_t mode = old->st_mode & ~S_IFMT;

  /* Another group must not gain the rights of the old one. */
  if (fchown (descriptor, old->st_uid, old->st_gid) != 0 &&
      fchown (descriptor, (uid_t) -1, old->st_gid) != 0)
    mode &= ~(S_ISGID | S_IRWXG) | ((mode & S_IRWXO) << 3);

  copy_extended_attributes (path, descriptor);
  fchmod (descriptor, mode);
}

/* Returns 0 or an errno. */
static int
write_all (int descriptor, GBytes *bytes)
{
  gsize length;
  const char *data = g_bytes_get_data (bytes, &length);

  for (gsize done = 0; done < length;)
    {
      gssize n_written = write (descriptor, data + done, length - done);

      if (n_written >= 0)
        done += n_written;
      else if (errno != EINTR)
        return errno;
    }
  return 0;
}

/* Makes a rename last through a power cut, where the file system can. */
static void
sync_folder (const char *folder)
{
  int descriptor = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (descriptor < 0)
    return;
  fsync (descriptor);
  close (descriptor);
}

gboolean
surd_store (const char *path, GBytes *bytes, SurdStoreMode mode, GError **error)
{
  g_autofree char *target = surd_follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *name = g_path_get_basename (target);
  g_autofree char *temporary =
      g_strdup_printf ("%s/.%s.XXXXXX", folder, strlen (name) <= MAX_STEM_LENGTH ? name : "surd");
  struct stat old;
  gboolean exists = stat (target, &old) == 0;
  int descriptor;
  int failure;

  if (!exists && errno != ENOENT)
    return fail (error, errno);
  if (exists && !check_replaceable (target, &old, error))
    return FALSE;

  descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC,
                               exists || mode == SURD_STORE_PRIVATE ? 0600 : 0666);
  if (descriptor < 0)
    return fail (error, errno);

  failure = write_all (descriptor, bytes);
  if (failure == 0 && exists)
    copy_metadata (target, &old, descriptor);
  if (failure == 0 && g_fsync (descriptor) != 0 && errno != EINVAL)
    failure = errno;
  if (close (descriptor) != 0 && failure == 0 && errno != EINTR)
    failure = errno;
  if (failure == 0 && g_rename (temporary, target) != 0)
    failure = errno;

  if (failure != 0)
    {
      g_unlink (temporary);
      return fail (error, failure);
    }

  sync_folder (folder);
  return TRUE;
}
