#include <string.h>

#include "check/surd-mending.h"

#define CODES (SURD_CODES (SURD_CODE_NOT_IN_CORE) | SURD_CODES (SURD_CODE_DEPRECATED))

#define CELL(css, content) "<mtd style=\"" css "\">" content "</mtd>"
#define LEFT "text-align: left; text-align: -webkit-left"
#define RIGHT "text-align: right; text-align: -webkit-right"
#define AB "<mi>a</mi><mi>b</mi>"

typedef struct
{
  const char *name;
  const char *markup;
  const char *mended; /* NULL where it stays as it is */
  guint n_left;
} Case;

static const Case cases[] = {
  { "fenced/repeats-last-separator",
    "<mfenced id='f' open='&lt;' close='' separators='; ,'>" AB AB "</mfenced>",
    "<mrow "
    "id='f'><mo>&lt;</mo><mrow><mi>a</mi><mo>;</mo><mi>b</mi><mo>,</mo><mi>a</mi><mo>,</mo><mi>b</"
    "mi></mrow></mrow>" },
  { "fenced/empty", "<mfenced/>", "<mrow><mo>(</mo><mo>)</mo></mrow>" },
  { "fenced/keeps-prefix-and-indentation",
    "<m:mfenced xmlns:m='" SURD_MATHML_NAMESPACE "'>\r\n\t<m:mi>a</m:mi>\r\n</m:mfenced>",
    "<m:mrow xmlns:m='" SURD_MATHML_NAMESPACE
    "'>\r\n\t<m:mo>(</m:mo>\r\n\t<m:mi>a</m:mi>\r\n\t<m:mo>)</m:mo>\r\n</m:mrow>" },
  { "fenced/inherits", "<mstyle open='['><mrow><mfenced><mi>a</mi></mfenced></mrow></mstyle>",
    "<mstyle><mrow><mrow><mo>[</mo><mi>a</mi><mo>)</mo></mrow></mrow></mstyle>" },

  { "variant/keeps-references-and-comments", "<mi mathvariant='bold'>&#x3B1;<!-- a -->b</mi>",
    "<mi>&#x1D6C2;<!-- a -->𝐛</mi>" },
  { "variant/inner-outranks-outer",
    "<mstyle mathvariant='bold'><mn>1</mn><mi mathvariant='script'>L</mi><mi "
    "mathvariant='normal'>d</mi></mstyle>",
    "<mstyle><mn>𝟏</mn><mi>ℒ</mi><mi mathvariant='normal'>d</mi></mstyle>" },
  { "variant/css-where-unicode-has-none", "<mo mathvariant='bold' style='color:red'>+</mo>",
    "<mo style='font-weight: bold; color:red'>+</mo>" },
  { "variant/missing-letter-stays-upright", "<mi mathvariant='fraktur'>α</mi>",
    "<mi mathvariant='normal'>α</mi>" },
  { "variant/browser-default-is-sound",
    "<mi mathvariant='italic'>x</mi><mn mathvariant='normal'>1</mn>" },

  { "length/named", "<mspace width='thinmathspace'/>", "<mspace width='0.1667em'/>" },
  { "length/unitless", "<mfrac linethickness='2'>" AB "</mfrac>",
    "<mfrac linethickness='200%'>" AB "</mfrac>" },
  { "length/negative", "<mspace width='-1em'/>",
    "<mspace width='0' style=\"margin-inline-start: -1em\"/>" },
  { "length/script-still-shrinks", "<msup><mi>a</mi><mn mathsize='2'>1</mn></msup>",
    "<msup><mi>a</mi><mrow><mn mathsize='200%'>1</mn></mrow></msup>" },
  { "length/css-is-sound", "<mspace width='0'/><mo maxsize='infinity' lspace='1px'>(</mo>" },
  { "padded/increment", "<mpadded width='+2pt'>" AB "</mpadded>",
    "<mpadded style=\"padding-inline-end: 2pt\">" AB "</mpadded>" },
  { "padded/multiple-is-left", "<mpadded width='2height'>" AB "</mpadded>", .n_left = 1 },

  { "inherited/moves-to-heirs",
    "<mstyle stretchy='false'><mo>(</mo><mi>a</mi><mo stretchy='true'>)</mo></mstyle>",
    "<mstyle><mo stretchy=\"false\">(</mo><mi>a</mi><mo stretchy='true'>)</mo></mstyle>" },
  { "inherited/no-heir-is-sound", "<mstyle linethickness='2' displaystyle='true'>" AB "</mstyle>" },

  { "table/alignment-follows-spans",
    "<mtable columnalign='left right'><mtr><mtd rowspan='2'/><mtd "
    "columnalign='center'/></mtr><mtr><mtd/></mtr></mtable>",
    "<mtable><mtr><mtd rowspan='2' style=\"" LEFT
    "\"/><mtd columnalign='center'/></mtr><mtr><mtd style=\"" RIGHT "\"/></mtr></mtable>" },
  { "table/cells-share-a-gap",
    "<mtable columnspacing='2em' columnlines='dashed'><mtr><mtd></mtd><mtd></mtd></mtr></mtable>",
    "<mtable style=\"border-spacing: 0\"><mtr>" CELL (
        "padding-inline: 0 1em; border-inline-end: 0.06em dashed; padding-block: 0",
        "") CELL ("padding-inline: 1em 0; padding-block: 0", "") "</mtr></mtable>" },
  { "table/label-goes-last",
    "<mtable><mlabeledtr><mtd><mn>1</mn></mtd><mtd/></mlabeledtr><mtr><mtd/><mtd/></mtr></mtable>",
    "<mtable><mtr><mtd/><mtd></mtd>" CELL ("padding-inline-start: 2em; " RIGHT,
                                           "<mn>1</mn>") "</mtr><mtr><mtd/><mtd/></mtr></mtable>" },
  { "table/defaults-are-sound",
    "<mtable columnalign='center' rowlines='none none' equalrows='false' columnspacing='0.8em'/>" },

  { "enclose/sides", "<menclose notation='actuarial'>" AB "</menclose>",
    "<mrow style=\"padding: 0.14em; border-top: 0.05em solid; border-right: 0.05em solid\">" AB
    "</mrow>" },
  { "enclose/radical", "<menclose notation='radical'>" AB "</menclose>", "<msqrt>" AB "</msqrt>" },
  { "enclose/arrow-is-left", "<menclose notation='box uparrow'>" AB "</menclose>", .n_left = 1 },

  { "string/quotes", "<ms rquote='»'>a</ms>", "<ms rquote='' lquote=\"\">\"a»</ms>" },
  { "string/quoted-is-sound", "<ms>“a”</ms>" },
  { "none", "<mmultiscripts>" AB "<none/></mmultiscripts>",
    "<mmultiscripts>" AB "<mrow/></mmultiscripts>" },
  { "accent/moves-to-parent", "<munder><mi>a</mi><mo accent='true'>_</mo></munder>",
    "<munder accentunder=\"true\"><mi>a</mi><mo>_</mo></munder>" },
  { "action/selected-goes-first", "<maction actiontype='toggle' selection='2'>" AB "</maction>",
    "<maction actiontype='toggle'><mi>b</mi><mi>a</mi></maction>", 1 },
  { "glyph/image", "<mi><mglyph src='a.png' alt='a' valign='-1px'/></mi>",
    "<mi><img xmlns=\"http://www.w3.org/1999/xhtml\" src=\"a.png\" alt=\"a\" "
    "style=\"vertical-align: -1px\"/></mi>" },
  { "break/makes-rows", "<mi>a</mi><mo linebreak='newline' indentalign='right'>+</mo><mi>b</mi>",
    "<mtable style=\"math-style: inherit\"><mtr>" CELL (
        "padding: 0; " LEFT,
        "<mi>a</mi>") "</mtr><mtr>" CELL ("padding: 0.5ex 0 0; " RIGHT,
                                          "<mo form=\"infix\">+</mo><mi>b</mi>") "</mtr></"
                                                                                 "mtable>" },
  { "break/beside-others-is-left", "<mi>a</mi><mrow><mspace linebreak='newline'/>" AB "</mrow>",
    .n_left = 1 },

  { "content/once", "<apply><plus/><ci>a</ci><cn>1</cn></apply>", .n_left = 1 },
  { "content/annotation-is-sound",
    "<semantics><mi>a</mi><annotation-xml><ci>a</ci></annotation-xml></semantics>" },
  { "elementary/once", "<mstack><mscarries><none/></mscarries><mn>1</mn><msline/></mstack>",
    .n_left = 1 },

  { "deprecated/successors", "<mi color='red' fontsize='big'>a</mi>",
    "<mi mathcolor='red' mathsize='130%'>a</mi>" },
  { "deprecated/successor-outranks", "<mi color='red' mathcolor='blue'>a</mi>",
    "<mi mathcolor='blue'>a</mi>" },
  { "deprecated/bold-letter-is-italic", "<mi fontweight='bold'>x</mi>", "<mi>𝒙</mi>" },
  { "deprecated/family-cannot-add-css", "<mn fontfamily='a;b, serif'>1</mn>",
    "<mn style=\"font-family: 'a;b', serif\">1</mn>" },
  { "deprecated/other-is-left", "<mi other='x'>a</mi>", .n_left = 1 },
};

static char *
make_formula (const char *markup)
{
  return g_strconcat ("<math xmlns='" SURD_MATHML_NAMESPACE "'>", markup, "</math>", NULL);
}

static SurdMending *
mend (const char *text)
{
  return surd_mend (text, &(SurdMendingOptions){ { CODES }, TRUE, SURD_WHOLE_TEXT });
}

/* Applies each fix on its own, and then the rest. */
static void
assert_any_order_works (const char *text, guint n_left)
{
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  g_autoptr (GArray) problems = surd_check (document, &(SurdCheckOptions){ CODES });

  for (guint i = 0; i < problems->len; i++)
    {
      GPtrArray *fixes = g_array_index (problems, SurdProblem, i).fixes;

      for (guint j = 0; j < fixes->len; j++)
        {
          const SurdFix *fix = fixes->pdata[j];
          g_autofree char *fixed =
              surd_patch_apply (fix->patch, text, (SurdRange){ 0, strlen (text) });
          g_autoptr (SurdMending) rest = mend (fixed);

          g_assert_cmpuint (surd_document_get_n_faults (rest->document), ==, 0);
          g_assert_cmpuint (rest->left->len, <=, n_left);
        }
    }
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autofree char *text = make_formula (c->markup);
  g_autofree char *expected = make_formula (c->mended != NULL ? c->mended : c->markup);
  g_autoptr (SurdMending) mending = mend (text);

  g_assert_cmpstr (mending->text, ==, expected);
  g_assert_cmpuint (mending->left->len, ==, c->n_left);
  assert_any_order_works (text, c->n_left);
}

/* Every text that is typed on the way to one of the cases. */
static void
test_unfinished (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    for (const char *end = cases[i].markup; *end != '\0'; end = g_utf8_next_char (end))
      {
        g_autofree char *begun = g_strndup (cases[i].markup, end - cases[i].markup);
        g_autofree char *text = make_formula (begun);
        g_autoptr (SurdMending) once = mend (text);
        g_autoptr (SurdMending) twice = mend (once->text);

        g_assert_cmpstr (twice->text, ==, once->text);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/check/core/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/check/core/unfinished-markup-settles", test_unfinished);

  return g_test_run ();
}
