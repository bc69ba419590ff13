/* Usage: write-seeds
 *
 * Writes "dictionary" from the vocabulary, and seeds from the property tests' grammar into
 * "reading" and "editing", all in the current folder. */

#include <glib/gstdio.h>

#include "fuzz/fuzz.h"
#include "properties/generator.h"
#include "vocabulary/surd-attributes.h"
#include "vocabulary/surd-elements.h"

#define N_SEEDS 150
#define N_EDITS 3
#define DEPTH 5

/* What the vocabulary does not have: XML's syntax, hosts, and values at the edges. */
static const char *const words[] = {
  "<!--",
  "-->",
  "<![CDATA[",
  "]]>",
  "<?xml version='1.0' encoding='ISO-8859-1'?>",
  "<!DOCTYPE html>",
  "<!DOCTYPE math [",
  "<!ENTITY a '",
  "]>",
  "&a;",
  "&alpha;",
  "&#x2211;",
  "/>",
  " xmlns='http://www.w3.org/1998/Math/MathML'",
  " xmlns:m='m'",
  "m:",
  "<html>",
  "<HTML>",
  "<p>",
  "<br>",
  "<script>",
  "</script>",
  "<svg>",
  "1e38",
  "-1e38",
  "1e-38",
  "999999",
  "-999999",
  "0",
  "em",
  "px",
  "%",
  "true",
  "false",
  "infinity",
};

static void
write_file (const char *path, const GString *contents)
{
  g_assert_true (g_file_set_contents_full (path, contents->str, (gssize) contents->len,
                                           G_FILE_SET_CONTENTS_NONE, 0666, NULL));
}

static void
write_dictionary (void)
{
  g_autoptr (GString) lines = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    g_string_append_printf (lines, "\"%s\"\n", words[i]);
  for (SurdElement element = SURD_ELEMENT_UNKNOWN + 1; element < SURD_N_ELEMENTS; element++)
    g_string_append_printf (lines, "\"<%1$s>\"\n\"</%1$s>\"\n\"<%1$s/>\"\n",
                            surd_element_get_info (element)->name);
  for (SurdAttribute name = SURD_ATTRIBUTE_UNKNOWN + 1; name < SURD_N_ATTRIBUTES; name++)
    g_string_append_printf (lines, "\" %1$s='1e9em'\"\n\" %1$s='-9999'\"\n\"%1$s\"\n",
                            surd_attribute_get_name (name));

  write_file ("dictionary", lines);
}

static void
append_edit (GString *seed, GRand *random)
{
  gboolean is_junk = g_rand_int_range (random, 0, 3) == 0;
  g_autofree char *inserted = generate (random, is_junk ? "junk" : "expression", 2);
  EditHeader header = { is_junk ? EDIT_IS_TYPED | EDIT_IS_UNDONE : EDIT_AT_TAG,
                        { (guint8) g_rand_int (random), (guint8) g_rand_int (random) } };

  g_string_append_c (seed, EDIT_SEPARATOR);
  g_string_append_len (seed, (const char *) &header, sizeof header);
  g_string_append (seed, inserted);
}

static void
write_seeds (const char *folder, guint n_edits)
{
  g_assert_no_errno (g_mkdir_with_parents (folder, 0777));

  for (guint i = 0; i < N_SEEDS; i++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (i);
      g_autofree char *path = g_strdup_printf ("%s/%u", folder, i);
      g_autofree char *text = generate (random, "document", DEPTH);
      g_autoptr (GString) seed = g_string_new (text);

      for (guint edit = 0; edit < n_edits; edit++)
        append_edit (seed, random);
      write_file (path, seed);
    }
}

int
main (void)
{
  write_dictionary ();
  write_seeds ("reading", 0);
  write_seeds ("editing", N_EDITS);

  return 0;
}
