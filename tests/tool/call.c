#include "call.h"

#include <glib/gstdio.h>
#include <sys/resource.h>

#include "support/folder.h"

#if defined(__SANITIZE_ADDRESS__)
#define SURD_SANITIZES_ADDRESSES
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SURD_SANITIZES_ADDRESSES
#endif
#endif

#define MEMORY_CAP ((rlim_t) 1 << 30)

/* AddressSanitizer reserves terabytes of addresses, so it runs without the cap. */
static void
cap_memory (gpointer unused)
{
#ifndef SURD_SANITIZES_ADDRESSES
  setrlimit (RLIMIT_AS, &(struct rlimit){ MEMORY_CAP, MEMORY_CAP });
#endif
}

Call *
call_tool (const char *arguments, const char *input)
{
  g_autofree char *tool = g_shell_quote (g_getenv ("SURD_TOOL"));
  g_autofree char *command = g_strjoin (" ", tool, arguments, NULL);
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                 G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_autoptr (GSubprocess) process = NULL;
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) argv = NULL;
  Call *call = g_new0 (Call, 1);

  g_assert_true (g_shell_parse_argv (command, NULL, &argv, NULL));
  g_subprocess_launcher_set_cwd (launcher, get_folder ());
  g_subprocess_launcher_set_child_setup (launcher, cap_memory, NULL, NULL);
  process = g_subprocess_launcher_spawnv (launcher, (const char *const *) argv, &error);
  g_assert_no_error (error);
  g_subprocess_communicate_utf8 (process, input, NULL, &call->output, &call->messages, &error);
  g_assert_no_error (error);

  g_test_message ("surd-tool %s\n%s", arguments, call->messages);
  g_assert_true (g_subprocess_get_if_exited (process));
  call->status = g_subprocess_get_exit_status (process);
  call->results = g_ptr_array_new_with_free_func ((GDestroyNotify) json_node_unref);

  return call;
}

void
call_free (Call *call)
{
  g_free (call->output);
  g_free (call->messages);
  g_ptr_array_unref (call->results);
  g_free (call);
}

JsonNode *
call_query (Call *call, guint line, const char *path)
{
  g_auto (GStrv) lines = g_strsplit (call->output, "\n", -1);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (line + 1, <, g_strv_length (lines));
  g_autoptr (JsonNode) root = json_from_string (lines[line], &error);
  g_assert_no_error (error);
  JsonNode *result = json_path_query (path, root, &error);
  g_assert_no_error (error);

  JsonArray *matches = json_node_get_array (result);
  g_ptr_array_add (call->results, result);

  return json_array_get_length (matches) > 0 ? json_array_get_element (matches, 0) : NULL;
}

void
write_file (const char *name, const char *contents)
{
  g_autofree char *path = g_build_filename (get_folder (), name, NULL);

  g_assert_true (g_file_set_contents (path, contents, -1, NULL));
}

char *
read_file (const char *name)
{
  g_autofree char *path = g_build_filename (get_folder (), name, NULL);
  char *contents = NULL;

  g_file_get_contents (path, &contents, NULL, NULL);

  return contents;
}
