/* The manual pages and Bash's completion, against what the programs say of themselves. */

#include "config.h"

#include "check/surd-problem.h"
#include "paint/surd-overlay.h"
#include "shell.h"

static GStrv
split_lines (char *taken)
{
  g_autofree char *text = taken;

  return g_strsplit (text, "\n", -1);
}

static GStrv
list_commands (void)
{
  GStrv commands = split_lines (run_script ("\"$SURD_TOOL\" --help | awk '/^  /{ print $1 }'"));

  g_assert_true (g_strv_contains ((const char *const *) commands, "render"));
  return commands;
}

/* The long options. The leak checker would report GTK's start-up. */
static GStrv
list_options (const char *call)
{
  GStrv options = split_lines (run_script (
      "ASAN_OPTIONS=detect_leaks=0 %s --help | grep -oE -- ' --[a-z-]+' | tr -d ' '", call));

  g_assert_true (g_strv_contains ((const char *const *) options, "--help"));
  return options;
}

static void
assert_has_words (const char *text, const char *const *words)
{
  for (; *words != NULL; words++)
    {
      g_autofree char *pattern = g_strdup_printf ("(?<![\\w-])%s(?![\\w-])", *words);

      if (!g_regex_match_simple (pattern, text, 0, 0))
        g_test_fail_printf ("“%s” is not in: %s", *words, text);
    }
}

static char *
read_manual (const char *name)
{
  return run_script ("groff -man -ww -Tascii -P-cbou -rHY=0 \"$DATA\"/man/%s.1", name);
}

/* Up to the next heading, which is indented less than the text. */
static char *
find_section (const char *manual, const char *heading)
{
  g_autofree char *pattern = g_strdup_printf ("^ {0,3}%s\\n(( {4}.*)?\\n)*", heading);
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_MULTILINE, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  return g_regex_match (regex, manual, 0, &match) ? g_match_info_fetch (match, 0) : g_strdup ("");
}

/* What Tab offers at the end of @line, sorted. Bash makes a word of each "=". */
static char *
complete (const char *program, const char *line)
{
  return run_script ("source /usr/share/bash-completion/bash_completion; "
                     "source \"$DATA\"/completions/%s; PATH=${SURD_TOOL%%/*}:$PATH; "
                     "COMP_LINE='%s %s'; COMP_POINT=${#COMP_LINE}; "
                     "read -ra COMP_WORDS <<<\"${COMP_LINE//=/ = }\"; "
                     "[[ $COMP_LINE != *' ' ]] || COMP_WORDS+=(''); "
                     "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                     "$(complete -p %s | cut -d' ' -f3); "
                     "printf '%%s\\n' \"${COMPREPLY[@]}\" | sort -u | paste -sd' '",
                     program, program, line, program);
}

static void
assert_offers (const char *line, const char *expected)
{
  g_autofree char *offered = complete ("surd-tool", line);

  g_assert_cmpstr (offered, ==, expected);
}

static void
test_editor_options_are_known (void)
{
  g_auto (GStrv) options = list_options ("\"$SURD\"");
  g_autofree char *manual = read_manual ("surd");
  g_autofree char *offered = complete ("surd", "--");

  assert_has_words (manual, (const char *const *) options);
  assert_has_words (offered, (const char *const *) options);
}

static void
test_tool_commands_and_options_are_known (void)
{
  g_auto (GStrv) commands = list_commands ();
  g_autofree char *manual = read_manual ("surd-tool");
  g_autofree char *synopsis = find_section (manual, "SYNOPSIS");
  g_autofree char *layout = find_section (manual, "LAYOUT OPTIONS");
  g_autofree char *offered_commands = complete ("surd-tool", "");

  assert_has_words (offered_commands, (const char *const *) commands);
  for (GStrv command = commands; *command != NULL; command++)
    {
      g_autofree char *call = g_strconcat ("\"$SURD_TOOL\" ", *command, NULL);
      g_autofree char *line = g_strconcat (*command, " --", NULL);
      g_autofree char *own = find_section (manual, *command);
      g_autofree char *described =
          g_strconcat (synopsis, own, strstr (own, "layout") != NULL ? layout : "", NULL);
      g_autofree char *offered = complete ("surd-tool", line);
      g_auto (GStrv) options = list_options (call);

      g_assert_cmpstr (own, !=, "");
      assert_has_words (described, (const char *const *) options);
      assert_has_words (offered, (const char *const *) options);
    }
}

static void
test_overlays_are_known (void)
{
  g_autofree char *manual = read_manual ("surd-tool");
  g_autofree char *offered = complete ("surd-tool", "render --overlay=");
  const char *names[SURD_N_OVERLAYS + 1] = { NULL };

  for (SurdOverlay overlay = 0; overlay < SURD_N_OVERLAYS; overlay++)
    names[overlay] = surd_overlay_get_name (overlay);
  assert_has_words (manual, names);
  assert_has_words (offered, names);
}

static void
test_problem_codes_are_offered (void)
{
  g_autofree char *offered = complete ("surd-tool", "check --ignore ");
  const char *names[SURD_N_CODES + 1] = { NULL };

  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    names[code] = surd_code_get_info (code)->name;
  assert_has_words (offered, names);
}

static void
test_values_and_files_are_offered (void)
{
  assert_prints ("", "touch a.mml a.svg");

  assert_offers ("boxes --profile c", "chromium core");
  assert_offers ("convert --to=pre", "presentation");
  assert_offers ("fix --only prefixed,split-nu", "prefixed,split-number");
  assert_offers ("render --font Latin", "Latin Modern Math");
  assert_offers ("render --size ", "");
  assert_offers ("render -o a", "a.svg");
  assert_offers ("render --overlay a", "a.mml a.svg");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/data/command-line/editor-options-are-known", test_editor_options_are_known);
  g_test_add_func ("/data/command-line/tool-commands-and-options-are-known",
                   test_tool_commands_and_options_are_known);
  g_test_add_func ("/data/command-line/overlays-are-known", test_overlays_are_known);
  g_test_add_func ("/data/command-line/problem-codes-are-offered", test_problem_codes_are_offered);
  g_test_add_func ("/data/command-line/values-and-files-are-offered",
                   test_values_and_files_are_offered);

  return g_test_run ();
}
