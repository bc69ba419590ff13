#include <string.h>

#include "call.h"

#define MEGABYTE (1024 * 1024)

/* A file of a start, many repeats and an end. Each "#" in what is repeated becomes its number. */
typedef struct
{
  const char *name;
  const char *start;
  const char *repeated;
  gsize n_repeats;
  const char *end;
  const char *command;
  int status;
  const char *message; /* a part of it; NULL if there is to be none */
} Case;

#define BOXES "boxes"
#define SVG "render -o out.svg"
#define PNG "render -o out.png"

static const Case cases[] = {
  { "file-size", "<math>", "<mi>x</mi>      ", 4 * MEGABYTE, "</math>", BOXES, 2, "64 MB" },
  { "elements", "<math>", "<mi/>", 2000000, "</math>", BOXES, 1, "2 million elements" },
  { "elements-at-the-limit", "<para><math/>", "<b/>", 1999998, "</para>", SVG, 0, NULL },
  { "depth", "<math>", "<mrow>", 1000000, "</math>", BOXES, 1, "250 deep" },
  { "attributes-in-a-tag", "<math><mi", " a#=''", 500000, ">x</mi></math>", BOXES, 1,
    "256 attributes" },
  { "attributes-in-a-tag-at-the-limit", "<math><mi", " a#=''", 256, ">x</mi></math>", BOXES, 0,
    NULL },
  { "attributes", "<para><math/>", "<b a='' b='' c='' d=''/>", 1000001, "</para>", BOXES, 1,
    "4 million attributes" },
  { "names", "<math>", "<a#/>", 1000000, "</math>", SVG, 1, "100,000 different names" },
  { "row-spans", "<math><mtable>", "<mtr><mtd rowspan='0'/></mtr>", 30000, "</mtable></math>",
    "explain --box 1", 0, NULL },
  { "namespaces", "<math>", "<mrow xmlns:a#='a' xmlns:b#='b' xmlns:c#='c'>", 200, "</math>", BOXES,
    1, "500 namespaces" },
  { "entity-expansion",
    "<!DOCTYPE math [<!ENTITY a 'xxxxxxxxxxxxxxxx'><!ENTITY b '&a;&a;&a;&a;&a;&a;&a;&a;'>"
    "<!ENTITY c '&b;&b;&b;&b;&b;&b;&b;&b;'><!ENTITY d '&c;&c;&c;&c;&c;&c;&c;&c;'>]><math><mi>",
    "&d;", 1000000, "</mi></math>", BOXES, 1, "expand to more than 16 MB" },
  { "doctype", "<!DOCTYPE math [", "<!ENTITY a# 'x'>", 1000000, "]><math/>", BOXES, 1,
    "limit of 1 MB" },
  { "faults", "<math>", "</mi>", 5000000, "</math>", BOXES, 1, "too many errors" },
  { "one-long-token", "<math><mi>", "xxxxxxxxxxxxxxxx", 2 * MEGABYTE, "</mi></math>", BOXES, 0,
    NULL },
  { "text", "<math><mi>", "xxxxxxxxxxxxxxxx", MEGABYTE + 1, "</mi><mi/></math>", BOXES, 1,
    "16 MB of text" },
  { "assemblies", "<math>", "<mo minsize='9#000px'>{</mo>", 10000, "</math>", SVG, 2,
    "100,000 glyphs" },
  { "dashes", "<math>", "<mspace width='1e6px' style='border: 1px dotted'/>", 7, "</math>", SVG, 2,
    "100,000 glyphs" },
  { "spans", "<math><mtable><mtr>", "<mtd columnspan='1000000' rowspan='1000000'/>", 200000,
    "</mtr></mtable></math>", "explain --box 1", 0, NULL },
  { "crossing-lines",
    "<math><mtable rowlines='solid' columnlines='solid'><mtr><mtd columnspan='999'/></mtr>",
    "<mtr/>", 1000, "</mtable></math>", SVG, 2, "100,000 glyphs" },
  { "png-size", "<math>", "<mspace width='9000px' height='9000px'/>", 1, "</math>", PNG, 2,
    "too large" },
  { "svg-size", "<math>", "<mspace width='1e99em'/>", 9, "</math>", SVG, 2, "too large" },
};

static void
write_case (const Case *c)
{
  g_autoptr (GString) text = g_string_new (c->start);
  g_auto (GStrv) parts = g_strsplit (c->repeated, "#", -1);

  for (guint i = 0; i < c->n_repeats; i++)
    {
      g_string_append (text, parts[0]);
      for (GStrv part = parts + 1; *part != NULL; part++)
        g_string_append_printf (text, "%u%s", i, *part);
    }

  write_file ("in.mml", g_string_append (text, c->end)->str);
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autofree char *arguments = g_strconcat (c->command, " in.mml", NULL);
  g_autoptr (Call) call = NULL;

  write_case (c);
  call = call_tool (arguments, NULL);

  g_assert_cmpint (call->status, ==, c->status);
  if (c->message != NULL)
    g_assert_nonnull (strstr (call->messages, c->message));
  else
    g_assert_cmpstr (call->messages, ==, "");
  g_assert_null (strstr (call->messages, "no MathML"));
}

/* The end tags are in the part that is not read, and are not said to be missing. */
static void
test_references (void)
{
  g_autoptr (Call) call = NULL;

  write_case (&(Case){ .start = "<para><math/>", "a&lt;", 4000001, "</para>" });
  call = call_tool (BOXES " in.mml", NULL);

  g_assert_cmpint (call->status, ==, 1);
  g_assert_nonnull (strstr (call->messages, "4 million entity references"));
  g_assert_null (strstr (call->messages, "never closed"));
}

static void
test_numbers_stay_finite (void)
{
  static const char *const levels[][2] = {
    { "<mstyle mathsize='1e38%' scriptlevel='-999999999999' scriptsizemultiplier='1e-38'>",
      "</mstyle>" },
    { "<mstyle scriptlevel='+999999999999' scriptsizemultiplier='1e38' scriptminsize='0'>",
      "</mstyle>" },
    { "<mpadded width='1e38width' height='1e38height' depth='+1e38%' voffset='1e999em'>",
      "</mpadded>" },
    { "<mrow><mo minsize='1e38%'>(</mo>", "</mrow>" },
    { "<mfrac linethickness='1e38' bevelled='true'><mglyph width='1e38em' height='1e38'/>",
      "</mfrac>" },
    { "<menclose notation='circle' style='padding: 1e38em; font-size: 1e38em'>", "</menclose>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (levels); i++)
    {
      g_autoptr (GString) text = g_string_new ("<mi>x</mi>");
      g_autoptr (Call) call = NULL;

      for (guint depth = 0; depth < 240; depth++)
        g_string_append (g_string_prepend (text, levels[i][0]), levels[i][1]);
      call = call_tool ("boxes -", text->str);

      g_assert_cmpint (call->status, ==, 0);
      g_assert_false (g_regex_match_simple (":-?(inf|nan)", call->output, 0, 0));
      g_assert_cmpfloat (
          json_node_get_double (call_query (call, 0, "$.formulas[0].boxes[0].width")), >=, 0);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/tool/limits/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/tool/limits/references", test_references);
  g_test_add_func ("/tool/limits/numbers-stay-finite", test_numbers_stay_finite);

  return g_test_run ();
}
