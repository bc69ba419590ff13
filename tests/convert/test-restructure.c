/* In the texts, ‹ and › mark the selection, and | a cursor. */

#include <string.h>

#include "convert/surd-restructure.h"

#define A "<mi>a</mi>"
#define B "<mi>b</mi>"
#define HERE "<mi>|a</mi>"
#define MATH(content) "<math>" content "</math>"
#define ROW(content) "<mtr>" content "</mtr>"
#define CELL(content) "<mtd>" content "</mtd>"
#define TABLE(attributes, rows) "<mtable" attributes ">" rows "</mtable>"

typedef enum
{
  ROW_ABOVE = SURD_TABLE_ADD_ROW_ABOVE,
  ROW_BELOW = SURD_TABLE_ADD_ROW_BELOW,
  DELETE_ROW = SURD_TABLE_DELETE_ROW,
  COLUMN_BEFORE = SURD_TABLE_ADD_COLUMN_BEFORE,
  COLUMN_AFTER = SURD_TABLE_ADD_COLUMN_AFTER,
  DELETE_COLUMN = SURD_TABLE_DELETE_COLUMN,
  PARENT,
  CHILD,
  WRAP,
  UNWRAP,
} Command;

typedef struct
{
  const char *name;
  Command command;
  const char *before;
  const char *after; /* NULL where it is refused */
} Case;

static const Case cases[] = {
  { "parent/of-token", PARENT, MATH ("<mrow>" HERE "</mrow>"), MATH ("‹<mrow>" A "</mrow>›") },
  { "parent/of-siblings", PARENT, MATH ("<mrow>‹" A B "›</mrow>"),
    MATH ("‹<mrow>" A B "</mrow>›") },
  { "parent/stops-at-formula", PARENT, "<p>‹" MATH (A) "›</p>" },
  { "child/is-first", CHILD, "‹" MATH (A B) "›", MATH ("‹" A "›" B) },

  { "wrap/grows-to-siblings", WRAP, MATH ("<mi>‹a</mi><mi>›b</mi>" A),
    MATH ("‹<msqrt>" A B "</msqrt>›" A) },
  { "wrap/keeps-child-count", WRAP, MATH ("<mfrac>‹" A B "›</mfrac>"),
    MATH ("‹<msqrt><mfrac>" A B "</mfrac></msqrt>›") },
  { "wrap/mends-child-count", WRAP, MATH ("<mfrac>‹" A B "›" A "</mfrac>"),
    MATH ("<mfrac>‹<msqrt>" A B "</msqrt>›" A "</mfrac>") },
  { "wrap/goes-inside-cell", WRAP, TABLE ("", ROW ("‹" CELL (A) "›")),
    TABLE ("", ROW (CELL ("‹<msqrt>" A "</msqrt>›"))) },
  { "wrap/follows-prefix-and-indentation", WRAP,
    "<m:math>\r\n\t‹<m:mi>a\r\n</m:mi>\r\n\t<m:mrow>\r\n\t</m:mrow>›\r\n</m:math>",
    "<m:math>\r\n\t‹<m:msqrt>\r\n\t\t<m:mi>a\r\n</m:mi>\r\n\t\t<m:mrow>\r\n\t\t</m:mrow>\r\n"
    "\t</m:msqrt>›\r\n</m:math>" },
  { "wrap/refuses-content", WRAP, MATH ("<apply><abs/><ci>|x</ci></apply>") },
  { "wrap/refuses-host", WRAP, "<p>a|b" MATH (A) "</p>" },
  { "wrap/refuses-ill-formed", WRAP, MATH (HERE "<mrow>") },

  { "unwrap/outdents", UNWRAP,
    MATH ("\n  <mrow>\n    " HERE "\n    <!-- c -->\n    " B "\n  </mrow>\n"),
    MATH ("\n  ‹" A "\n  <!-- c -->\n  " B "›\n") },
  { "unwrap/leaves-a-row", UNWRAP, "<msup><mstyle dir='rtl'>" HERE B "</mstyle>" B "</msup>",
    "<msup>‹<mrow>" A B "</mrow>›" B "</msup>" },
  { "unwrap/refuses-needed-row", UNWRAP, "<msup><mrow>" HERE B "</mrow>" B "</msup>" },
  { "unwrap/refuses-cell", UNWRAP, TABLE ("", ROW (CELL (HERE))) },
  { "unwrap/refuses-formula", UNWRAP, MATH (HERE) },

  { "row/follows-indentation", ROW_BELOW, TABLE ("", "\n " ROW ("\n  " CELL (HERE) "\n ") "\n"),
    TABLE ("", "\n " ROW ("\n  " CELL (A) "\n ") "\n " ROW ("\n  " CELL ("|") "\n ") "\n") },
  { "row/widens-span", ROW_ABOVE, TABLE ("", ROW ("<mtd rowspan='2'/><mtd/>") ROW (CELL (HERE))),
    TABLE ("", ROW ("<mtd rowspan='3'/><mtd/>") ROW (CELL ("|")) ROW (CELL (A))) },
  { "row/keeps-lists", ROW_ABOVE,
    TABLE (" rowalign='top axis' align='top 2'", ROW (CELL (HERE)) "<mtr/>"),
    TABLE (" rowalign='top top axis' align='top 3'", ROW (CELL ("|")) ROW (CELL (A)) "<mtr/>") },
  { "row/fills-empty-table", ROW_BELOW, "<mtable|/>", TABLE ("", ROW (CELL ("|"))) },
  { "row/of-matrix", ROW_BELOW, MATH ("<matrix><matrixrow><ci>|a</ci></matrixrow></matrix>"),
    MATH (
        "<matrix><matrixrow><ci>a</ci></matrixrow><matrixrow><cn>‹0›</cn></matrixrow></matrix>") },
  { "row/hands-down-span", DELETE_ROW,
    TABLE ("", "\n " ROW (CELL (HERE) "<mtd rowspan='2'>" B "</mtd>") "\n " ROW (CELL ("")) "\n"),
    TABLE ("", "\n " ROW (CELL ("|") CELL (B)) "\n") },
  { "row/keeps-last", DELETE_ROW, TABLE ("", ROW (CELL (HERE))) },
  { "row/refuses-implied-cells", ROW_BELOW, TABLE ("", ROW (HERE)) },
  { "row/needs-table", ROW_BELOW, MATH (HERE) },

  { "column/passes-label", COLUMN_BEFORE,
    TABLE ("", ROW (CELL (HERE)) "<mlabeledtr>" CELL (B) "<mtd/></mlabeledtr>"),
    TABLE ("", ROW (CELL ("|") CELL (A)) "<mlabeledtr>" CELL (B) CELL ("") "<mtd/></mlabeledtr>") },
  { "column/widens-span-and-keeps-lists", COLUMN_AFTER,
    TABLE (" columnlines='solid none' groupalign='{left right} {left}'",
           ROW (CELL (HERE) "<mtd/>") "<mtr columnalign='left right'><mtd columnspan='2'/></mtr>"),
    TABLE (" columnlines='none solid none' groupalign='{left right} {left right} {left}'",
           ROW (CELL (A) CELL ("|") "<mtd/>") "<mtr columnalign='left left right'>"
                                              "<mtd columnspan='3'/></mtr>") },
  { "column/narrows-span-and-keeps-lists", DELETE_COLUMN,
    TABLE (" columnalign='left right center' columnlines='none solid'",
           ROW ("<mtd/>" CELL (HERE) CELL (B)) ROW ("<mtd columnspan='2'/><mtd/>")),
    TABLE (" columnalign='left center' columnlines='solid'",
           ROW ("<mtd/>" CELL ("|" B)) ROW ("<mtd/><mtd/>")) },
  { "column/is-not-label", DELETE_COLUMN,
    TABLE ("", "<mlabeledtr>" CELL (HERE) "<mtd/><mtd/></mlabeledtr>") },
};

static gsize
take_mark (GString *text, const char *mark)
{
  gssize place = strstr (text->str, mark) - text->str;

  g_string_erase (text, place, (gssize) strlen (mark));

  return place;
}

static SurdOutcome
run (Command command, SurdDocument *document, SurdRange selection)
{
  if (command == PARENT)
    return surd_select_parent (document, selection);
  if (command == CHILD)
    return surd_select_child (document, selection);
  if (command == WRAP)
    return surd_wrap (document, selection, "msqrt", "");
  if (command == UNWRAP)
    return surd_unwrap_selection (document, selection);

  return surd_edit_table (document, selection, (SurdTableEdit) command);
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (GString) text = g_string_new (c->before);
  g_autoptr (SurdDocument) document = NULL;
  g_auto (SurdOutcome) outcome = { NULL };
  g_autofree char *result = NULL;
  SurdRange selection;

  g_string_replace (text, "|", "‹›", 1);
  selection.start = take_mark (text, "‹");
  selection.end = take_mark (text, "›");
  document = surd_document_new (text->str, text->len);
  outcome = run (c->command, document, selection);

  if (c->after == NULL)
    {
      g_assert_nonnull (outcome.refusal);
      return;
    }

  g_assert_cmpstr (outcome.refusal, ==, NULL);
  result = surd_patch_apply (outcome.patch, text->str, (SurdRange){ 0, text->len });
  g_string_insert (g_string_assign (text, result), (gssize) outcome.selection.end, "›");
  g_string_insert (text, (gssize) outcome.selection.start, "‹");
  g_string_replace (text, "‹›", "|", 1);
  g_assert_cmpstr (text->str, ==, c->after);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_set_nonfatal_assertions ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/convert/restructure/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }

  return g_test_run ();
}
