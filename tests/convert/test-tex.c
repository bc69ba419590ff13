#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>

#include "check/surd-checker.h"
#include "convert/surd-tex.h"

#define MATH "<math xmlns=\"" SURD_MATHML_NAMESPACE "\""
#define INLINE(content) MATH ">" content "</math>"
#define DISPLAY(content) MATH " display=\"block\">" content "</math>"
#define MEDIUM "<mspace width=\"0.222em\"/>"
#define QQUAD "<mspace width=\"2.0em\"/>"

typedef struct
{
  const char *given;
  const char *expected;
} Pair;

static void
keep_result (GObject *source, GAsyncResult *result, gpointer results)
{
  g_queue_push_tail (results, g_object_ref (result));
}

static GAsyncResult *
take_result (GQueue *results)
{
  while (g_queue_is_empty (results))
    g_main_context_iteration (NULL, TRUE);

  return g_queue_pop_head (results);
}

static GStrv
read_tex (const char *tex, GError **error)
{
  GQueue results = G_QUEUE_INIT;
  g_autoptr (GAsyncResult) result = NULL;

  surd_from_tex_async (tex, NULL, keep_result, &results);
  result = take_result (&results);

  return surd_from_tex_finish (result, error);
}

static void
assert_markup (const char *markup, const char *expected)
{
  g_autoptr (GRegex) indentation = g_regex_new ("\\n *", 0, 0, NULL);
  g_autofree char *compact = g_regex_replace_literal (indentation, markup, -1, 0, "", 0, NULL);
  g_autoptr (SurdDocument) document = surd_document_new (markup, strlen (markup));
  g_autoptr (GArray) problems = surd_check (document, &(SurdCheckOptions){ SURD_ALL_CODES });

  g_assert_cmpstr (compact, ==, expected);
  g_assert_cmpuint (problems->len, ==, 0);
}

static void
test_delimited_formulas_come_out_tidy (void)
{
  static const Pair pairs[] = {
    { "$x$", INLINE ("<mi>x</mi>") },
    { "\\(\\text{\\$}\\)", INLINE ("<mtext>$</mtext>") },
    { "$$a % $\n\n+b$$", DISPLAY ("<mi>a</mi><mo>+</mo><mi>b</mi>") },
    { "\\[\\sqrt{2a}\\]", DISPLAY ("<msqrt><mn>2</mn><mi>a</mi></msqrt>") },
    { "\\begin{equation*}y\\end{equation*}", DISPLAY ("<mi>y</mi>") },
    { "\\def\\R{\\mathbb{R}} % reals\n$\\R$", INLINE ("<mi>ℝ</mi>") },
    { "\\newcommand{\\s}[1]{#1^2}$\\s{z}$", INLINE ("<msup><mi>z</mi><mn>2</mn></msup>") },
    { "\\[\\tag{2} x\\]", DISPLAY ("<mi>x</mi>" QQUAD "<mtext>(2)</mtext>") },
    { "\\[x\\tag*{A}%\n\\]", DISPLAY ("<mi>x</mi>" QQUAD "<mtext>A</mtext>") },
    { "$f'$", INLINE ("<msup><mi>f</mi><mo>′</mo></msup>") },
    { "$\\left(u\\right)$", INLINE ("<mo>(</mo><mi>u</mi><mo>)</mo>") },
    { "$\\bmod n$",
      INLINE (MEDIUM "<mo lspace=\"0em\" rspace=\"0em\">mod</mo>" MEDIUM "<mi>n</mi>") },
    { "$\\nabla$", INLINE ("<mi mathvariant=\"normal\">∇</mi>") },
    { "$\\left\\|v\\right\\|$", INLINE ("<mo>‖</mo><mi>v</mi><mo>‖</mo>") },
    { "$\\mathrm{rank}\\Gamma$", INLINE ("<mi>rank</mi><mi mathvariant=\"normal\">Γ</mi>") },
  };
  g_autoptr (GString) tex = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) formulas = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    g_string_append_printf (tex, "%s\n", pairs[i].given);

  formulas = read_tex (tex->str, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (g_strv_length (formulas), ==, G_N_ELEMENTS (pairs));
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    assert_markup (formulas[i], pairs[i].expected);
}

static void
test_bare_formula_is_read_to_its_end (void)
{
  g_auto (GStrv) formulas = read_tex ("a % one\n\n- 1 % two", NULL);

  assert_markup (formulas[0], DISPLAY ("<mi>a</mi><mo>−</mo><mn>1</mn>"));
}

static void
test_alignment_is_a_table_in_display_style (void)
{
  g_auto (GStrv) formulas = read_tex ("\\begin{align} a &= b \\\\ &= c \\end{align}", NULL);

  g_assert_true (g_pattern_match_simple (
      "*<mtable displaystyle=\"true\"*<mtr>*right*<mi>a</mi>*left*<mtr>*<mi>c</mi>*", formulas[0]));
}

static void
test_tag_ends_its_row (void)
{
  g_auto (GStrv) formulas = read_tex (
      "\\begin{align} \\tag{1} a &= \\substack{b\\\\c} \\\\ \\tag{$*$} d &= e \\end{align}", NULL);

  g_assert_true (
      g_pattern_match_simple ("*<mi>c</mi>*(1)*<mi>d</mi>*<mi>e</mi>*(*)*</mtr>*", formulas[0]));
}

static void
test_losses_are_named (void)
{
  g_autofree char *losses = surd_tex_describe_losses (
      "\\label{a}\\begin{array} {c|c}\\hline a\\\\[1ex]\\hline b\\end{array}");

  g_assert_true (g_str_has_suffix (losses, ": \\label, {…|…}, \\hline, \\\\[…]"));
  g_assert_null (surd_tex_describe_losses ("\\begin{array}{c}|a|\\labelled\\end{array} % \\label"));
}

static void
test_nothing_is_dropped_in_silence (void)
{
  static const Pair pairs[] = {
    { "$x$ $\\foo y$", "unexpected control sequence \\foo" },
    { "$\\frac{a$", "unexpected" },
    { "\\def\\a{\\a\\a}\\a", "macro a" },
    { "a $ b", "“$ b”" },
    { "a \\] b", "“\\] b”" },
    { "$a$ and more", "“and more”" },
    { "$a", "not closed by $" },
    { "$a % $", "not closed by $" },
    { "% a", "no formula" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (read_tex (pairs[i].given, &error));
      g_assert_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_BAD_INPUT);
      g_assert_nonnull (strstr (error->message, pairs[i].expected));
    }
}

static void
test_formulas_become_tex (void)
{
  static const Pair pairs[] = {
    { DISPLAY ("<mfrac><mi>a</mi><mn>2</mn></mfrac>"), "\\frac{a}{2}" },
    { INLINE ("<mstack><mn>1</mn></mstack>"), NULL },
    { INLINE (""), "{}" },
    { INLINE ("<apply><power/><ci>x</ci><cn>2</cn></apply>"), "x^{2}" },
    { INLINE ("<semantics><mi>new</mi><annotation encoding=\"application/x-tex\">old</annotation>"
              "</semantics>"),
      "\\mathrm{new}" },
    { INLINE ("<mmultiscripts><mi>C</mi><mn>2</mn><none/><mprescripts/><none/><mn>14</mn>"
              "</mmultiscripts>"),
      "{}^{14}C_{2}" },
    { INLINE ("<mfenced><mfrac linethickness=\"0\"><mi>n</mi><mi>k</mi></mfrac></mfenced>"),
      "\\binom{n}{k}" },
    { INLINE ("<mover><mi>x</mi><mo>˙</mo></mover>"), "\\dot{x}" },
    { INLINE ("<menclose notation=\"updiagonalstrike\"><mi>x</mi></menclose>"), "\\cancel{x}" },
    { INLINE ("<msup><mi>y</mi><mo>'</mo></msup>"), "y^{\\prime}" },
  };
  const char *markup[G_N_ELEMENTS (pairs) + 1] = { NULL };
  GQueue results = G_QUEUE_INIT;
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GArray) formulas = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    markup[i] = pairs[i].given;

  surd_to_tex_async (markup, NULL, keep_result, &results);
  result = take_result (&results);
  formulas = surd_to_tex_finish (result, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    {
      g_assert_cmpstr (g_array_index (formulas, SurdTexFormula, i).tex, ==, pairs[i].expected);
      g_assert_cmpint (g_array_index (formulas, SurdTexFormula, i).is_display, ==, i == 0);
    }
}

/* A folder that is all of PATH, with a script for pandoc in it unless the test's data is NULL. */
typedef struct
{
  char *folder;
  char *script;
  char *path;
} Mock;

static void
mock_start (Mock *mock, gconstpointer script)
{
  g_autofree char *whole = g_strdup_printf ("#!/bin/sh\nPATH=/usr/bin:/bin\n%s\n",
                                            script != NULL ? (const char *) script : "");

  mock->folder = g_dir_make_tmp ("surd-XXXXXX", NULL);
  mock->script = g_build_filename (mock->folder, "pandoc", NULL);
  mock->path = g_strdup (g_getenv ("PATH"));
  if (script != NULL)
    g_file_set_contents_full (mock->script, whole, -1, G_FILE_SET_CONTENTS_NONE, 0700, NULL);
  g_setenv ("PATH", mock->folder, TRUE);
}

static void
mock_stop (Mock *mock, gconstpointer script)
{
  g_setenv ("PATH", mock->path, TRUE);
  g_unlink (mock->script);
  g_rmdir (mock->folder);
  g_free (mock->path);
  g_free (mock->script);
  g_free (mock->folder);
}

static void
test_missing_pandoc_is_named (Mock *mock, gconstpointer script)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (read_tex ("x", &error));
  g_assert_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_MISSING);
  g_assert_nonnull (strstr (error->message, "install pandoc"));
}

static void
test_memory_is_bounded (Mock *mock, gconstpointer script)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (read_tex ("x", &error));
  g_assert_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_OVER_LIMIT);
}

static void
test_time_is_bounded (Mock *mock, gconstpointer script)
{
  GQueue results = G_QUEUE_INIT;
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;

  surd_pandoc_run_async ("latex", "html", "x", 1, NULL, keep_result, &results);
  result = take_result (&results);
  g_assert_null (surd_pandoc_run_finish (result, &error));
  g_assert_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_OVER_LIMIT);
}

/* The script puts its process's id in its own place. */
static void
test_cancelling_kills (Mock *mock, gconstpointer script)
{
  GQueue results = G_QUEUE_INIT;
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;
  GPid child = 0;

  surd_from_tex_async ("x", cancellable, keep_result, &results);
  for (; child == 0; g_usleep (1000))
    {
      g_autofree char *text = NULL;

      if (g_file_get_contents (mock->script, &text, NULL, NULL))
        child = (GPid) g_ascii_strtoll (text, NULL, 10);
    }

  g_cancellable_cancel (cancellable);
  result = take_result (&results);
  g_assert_null (surd_from_tex_finish (result, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  while (kill (child, 0) == 0)
    g_usleep (1000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  signal (SIGPIPE, SIG_IGN);

  g_test_add_func ("/convert/tex/delimited-formulas-come-out-tidy",
                   test_delimited_formulas_come_out_tidy);
  g_test_add_func ("/convert/tex/bare-formula-is-read-to-its-end",
                   test_bare_formula_is_read_to_its_end);
  g_test_add_func ("/convert/tex/alignment-is-a-table-in-display-style",
                   test_alignment_is_a_table_in_display_style);
  g_test_add_func ("/convert/tex/tag-ends-its-row", test_tag_ends_its_row);
  g_test_add_func ("/convert/tex/losses-are-named", test_losses_are_named);
  g_test_add_func ("/convert/tex/nothing-is-dropped-in-silence",
                   test_nothing_is_dropped_in_silence);
  g_test_add_func ("/convert/tex/formulas-become-tex", test_formulas_become_tex);
  g_test_add ("/convert/tex/missing-pandoc-is-named", Mock, NULL, mock_start,
              test_missing_pandoc_is_named, mock_stop);
  g_test_add ("/convert/tex/memory-is-bounded", Mock,
              "cat >/dev/null; case \"$*\" in '+RTS -M'*--sandbox*) exit 251;; esac", mock_start,
              test_memory_is_bounded, mock_stop);
  g_test_add ("/convert/tex/time-is-bounded", Mock, "exec sleep 600", mock_start,
              test_time_is_bounded, mock_stop);
  g_test_add ("/convert/tex/cancelling-kills", Mock,
              "echo $$ >\"$0.id\"; mv \"$0.id\" \"$0\"; exec sleep 600", mock_start,
              test_cancelling_kills, mock_stop);

  return g_test_run ();
}
