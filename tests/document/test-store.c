/* A stored file is whole, and keeps all but its contents. */

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "document/surd-store.h"
#include "support/folder.h"

#define NOBODY 65534
#define LARGE ((gsize) 1024 * 1024)

/* Each test works in a new folder, where "file" holds "old". */
static void
set_up (gpointer fixture, gconstpointer data)
{
  g_assert_no_errno (g_chdir (get_folder ()));
  g_assert_true (g_file_set_contents ("file", "old", -1, NULL));
}

static void
store (const char *path, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  g_assert_cmpint (surd_store (path, bytes, SURD_STORE_DEFAULT, error), ==, error == NULL);
}

static void
assert_refused (const char *path, GIOErrorEnum code)
{
  g_autoptr (GError) error = NULL;

  store (path, "a text that is refused", &error);
  g_assert_error (error, G_IO_ERROR, (int) code);
}

static void
assert_holds (const char *path, const char *expected)
{
  g_autofree char *contents = NULL;

  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_cmpstr (contents, ==, expected);
}

static struct stat
get_status (const char *path)
{
  struct stat status;

  g_assert_no_errno (lstat (path, &status));
  return status;
}

/* Runs @work in a process of its own, and returns the status that it ends with. */
static int
run_apart (void (*work) (void), gulong microseconds_to_live)
{
  pid_t child = fork ();
  int status;

  g_assert_cmpint (child, >=, 0);
  if (child == 0)
    {
      work ();
      _exit (0);
    }
  if (microseconds_to_live > 0)
    {
      g_usleep (microseconds_to_live);
      kill (child, SIGKILL);
    }
  g_assert_cmpint (waitpid (child, &status, 0), ==, child);
  return status;
}

static void
test_keeps_permissions_and_owner (gpointer fixture, gconstpointer data)
{
  uid_t owner = geteuid () == 0 ? NOBODY : geteuid ();
  gid_t group = geteuid () == 0 ? NOBODY : getegid ();

  g_assert_no_errno (chown ("file", owner, group));
  g_assert_no_errno (g_chmod ("file", 0762));
  store ("file", "new", NULL);

  assert_holds ("file", "new");
  g_assert_cmpint (get_status ("file").st_mode, ==, S_IFREG | 0762);
  g_assert_cmpint (get_status ("file").st_uid, ==, owner);
  g_assert_cmpint (get_status ("file").st_gid, ==, group);
}

static void
test_keeps_extended_attributes (gpointer fixture, gconstpointer data)
{
  char value[8] = "";

  if (setxattr ("file", "user.origin", "here", 4, 0) != 0)
    {
      g_test_skip ("The file system has no extended attributes");
      return;
    }
  store ("file", "new", NULL);
  g_assert_no_errno ((int) getxattr ("file", "user.origin", value, sizeof value));
  g_assert_cmpstr (value, ==, "here");
}

static void
test_new_file_follows_the_umask (gpointer fixture, gconstpointer data)
{
  g_autofree char *longest_name = g_strnfill (255, 'n');
  mode_t mask = umask (027);

  store (longest_name, "", NULL);
  umask (mask);
  g_assert_cmpint (get_status (longest_name).st_mode, ==, S_IFREG | 0640);
}

static void
test_keeps_symbolic_links (gpointer fixture, gconstpointer data)
{
  g_assert_no_errno (g_mkdir ("folder", 0700));
  g_assert_no_errno (symlink ("../file", "folder/second"));
  g_assert_no_errno (symlink ("folder/second", "first"));
  g_assert_no_errno (symlink ("missing", "folder/dangling"));

  store ("first", "new", NULL);
  store ("folder/dangling", "made", NULL);

  assert_holds ("file", "new");
  assert_holds ("folder/missing", "made");
  g_assert_true (S_ISLNK (get_status ("first").st_mode));
  g_assert_true (S_ISLNK (get_status ("folder/second").st_mode));
  g_assert_true (S_ISLNK (get_status ("folder/dangling").st_mode));
}

static void
test_refuses_what_it_must_not_replace (gpointer fixture, gconstpointer data)
{
  g_assert_no_errno (g_chmod ("file", 0444));
  g_assert_no_errno (symlink ("loop", "loop"));
  g_assert_no_errno (mkfifo ("pipe", 0600));

  assert_refused ("file", G_IO_ERROR_READ_ONLY);
  assert_refused ("loop", G_IO_ERROR_TOO_MANY_LINKS);
  assert_refused ("pipe", G_IO_ERROR_NOT_REGULAR_FILE);
  assert_refused (".", G_IO_ERROR_IS_DIRECTORY);
  assert_refused ("missing/file", G_IO_ERROR_NOT_FOUND);
  assert_holds ("file", "old");
}

static void
store_without_privilege (void)
{
  if (geteuid () == 0)
    g_assert_no_errno (seteuid (NOBODY));
  assert_refused ("file", G_IO_ERROR_PERMISSION_DENIED);
}

static void
test_read_only_folder_leaves_the_file (gpointer fixture, gconstpointer data)
{
  g_assert_no_errno (g_chmod ("file", 0666));
  g_assert_no_errno (g_chmod (".", 0555));
  g_assert_cmpint (run_apart (store_without_privilege, 0), ==, 0);
  g_assert_no_errno (g_chmod (".", 0700));
  assert_holds ("file", "old");
}

static void
store_on_full_disk (void)
{
  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 8, 8 }));
  assert_refused ("file", G_IO_ERROR_NO_SPACE);
}

/* The second link is what makes g_file_replace() write in place. */
static void
test_full_disk_leaves_the_file (gpointer fixture, gconstpointer data)
{
  g_autoptr (GDir) folder = NULL;
  guint n_files = 0;

  g_assert_no_errno (link ("file", "twin"));
  g_assert_cmpint (run_apart (store_on_full_disk, 0), ==, 0);
  assert_holds ("file", "old");

  for (folder = g_dir_open (".", 0, NULL); g_dir_read_name (folder) != NULL;)
    n_files++;
  g_assert_cmpuint (n_files, ==, 2);
}

static void
store_for_ever (void)
{
  for (guint i = 0;; i++)
    {
      g_autofree char *text = g_strnfill (LARGE, (char) ('a' + i % 26));

      store ("file", text, NULL);
    }
}

static void
test_kill_leaves_a_whole_file (gpointer fixture, gconstpointer data)
{
  g_autofree char *first = g_strnfill (LARGE, '-');

  store ("file", first, NULL);
  for (gulong i = 1; i <= 30; i++)
    {
      int status = run_apart (store_for_ever, i * 700);
      g_autofree char *contents = NULL;
      gsize length;

      g_assert_true (WIFSIGNALED (status) && WTERMSIG (status) == SIGKILL);
      g_assert_true (g_file_get_contents ("file", &contents, &length, NULL));
      g_assert_cmpuint (length, ==, LARGE);
      g_assert_cmpuint (strspn (contents, (char[]){ contents[0], '\0' }), ==, LARGE);
    }
}

static void
add_test (const char *path, GTestFixtureFunc test)
{
  g_test_add_vtable (path, 0, NULL, set_up, test, NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  add_test ("/document/store/keeps-permissions-and-owner", test_keeps_permissions_and_owner);
  add_test ("/document/store/keeps-extended-attributes", test_keeps_extended_attributes);
  add_test ("/document/store/new-file-follows-the-umask", test_new_file_follows_the_umask);
  add_test ("/document/store/keeps-symbolic-links", test_keeps_symbolic_links);
  add_test ("/document/store/refuses-what-it-must-not-replace",
            test_refuses_what_it_must_not_replace);
  add_test ("/document/store/read-only-folder-leaves-the-file",
            test_read_only_folder_leaves_the_file);
  add_test ("/document/store/full-disk-leaves-the-file", test_full_disk_leaves_the_file);
  add_test ("/document/store/kill-leaves-a-whole-file", test_kill_leaves_a_whole_file);

  return g_test_run ();
}
