#include "convert/surd-format.h"

#define X "<mi>x</mi>"
#define SQUARE "<msup>" X "<mn>2</mn></msup>"
#define MATH(lines) "<math>\n  " lines "\n</math>"

typedef struct
{
  const char *name;
  const char *text;
  const char *formatted; /* NULL where it stays */
} Case;

static const Case cases[] = {
  { "indents-by-depth", "<math><mfrac>" SQUARE X "</mfrac></math>",
    MATH ("<mfrac>\n    " SQUARE "\n    " X "\n  </mfrac>") },
  { "joins-short-element", "<math><msup>\n" X "\n\t<mn>2</mn> </msup><mrow>\n</mrow></math>",
    MATH (SQUARE "\n  <mrow></mrow>") },
  { "breaks-long-element", "<math><mrow>" X X X X X X X "</mrow></math>",
    MATH ("<mrow>\n    " X "\n    " X "\n    " X "\n    " X "\n    " X "\n    " X "\n    " X
          "\n  </mrow>") },
  { "gives-each-cell-a-line", "<mtr><mtd>" SQUARE "</mtd><mtd>" X "</mtd></mtr>",
    "<mtr>\n  <mtd>" SQUARE "</mtd>\n  <mtd>" X "</mtd>\n</mtr>" },
  { "keeps-comments", "<math><!-- a  <b> --><?c d?>" X "   <!-- e -->\n\n\n" X "</math>",
    MATH ("<!-- a  <b> -->\n  <?c d?>\n  " X " <!-- e -->\n\n  " X) },
  { "keeps-entities", "<!DOCTYPE math [<!ENTITY e '<mi>e</mi>'>]><math>&e;<mi>&pi;</mi></math>",
    "<!DOCTYPE math [<!ENTITY e '<mi>e</mi>'>]>" MATH ("&e;\n  <mi>&pi;</mi>") },
  { "keeps-tags", MATH ("<mi  id = 'a'\nclass=\"b\" >x</mi >") },
  { "keeps-token-text", MATH ("<mtext> a\n<mglyph/><![CDATA[ ]]></mtext>\n  <mi> </mi>") },
  { "keeps-mixed-content", MATH ("<cn>1<sep/> 2</cn>\n  <ci> " SQUARE "</ci> bare " X) },
  { "keeps-preserved-space", MATH ("<mrow xml:space='preserve'> " SQUARE "</mrow>") },
  { "keeps-host-preserved-space", "<a xml:space='preserve'><math> " SQUARE "</math></a>" },
  { "keeps-foreign-annotation",
    MATH ("<semantics>\n    " X "\n    <annotation> x\n</annotation>\n    "
          "<annotation-xml><b>x</b><i>y</i></annotation-xml>\n  </semantics>") },
  { "indents-parallel-markup",
    "<semantics>" X "<annotation-xml><apply><abs/><ci>x</ci></apply></annotation-xml></semantics>",
    "<semantics>\n  " X "\n  <annotation-xml>\n    <apply><abs/><ci>x</ci></apply>\n"
    "  </annotation-xml>\n</semantics>" },
  { "keeps-line-ends", "<math>" X "</math>\r\n", "<math>\r\n  " X "\r\n</math>\r\n" },
  { "follows-host", "<div><br>\n\t<p>If <math> " X "</math>,  <math>" SQUARE "</math>.",
    "<div><br>\n\t<p>If <math>" X "</math>,  <math>\n\t\t" SQUARE "\n\t</math>." },
};

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autofree char *formatted = surd_format_text (c->text);

  g_assert_cmpstr (formatted, ==, c->formatted != NULL ? c->formatted : c->text);
}

static void
test_ill_formed (void)
{
  g_autofree char *formatted = surd_format_text ("<math><mrow>" X "</math>");

  g_assert_null (formatted);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/convert/format/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/convert/format/refuses-ill-formed-text", test_ill_formed);

  return g_test_run ();
}
