#include "config.h"

#include "vocabulary/surd-descriptions.h"

#include <glib/gi18n-lib.h>

#include "vocabulary/surd-content.h"
#include "vocabulary/surd-elements.h"
#include "vocabulary/surd-schema.h"
#include "vocabulary/surd-unicode.h"

typedef struct
{
  const char *names; /* with spaces between */
  const char *line;
  const char *elements; /* of an attribute, where the line is true of these alone */
} Line;

static const Line element_lines[] = {
  { "a", N_ ("A link.") },
  { "annotation", N_ ("The same formula as text in another notation, such as TeX.") },
  { "annotation-xml", N_ ("The same formula in other markup.") },
  { "maction", N_ ("An expression that responds to the reader.") },
  { "maligngroup", N_ ("Begins a group that lines up with those of other rows.") },
  { "malignmark", N_ ("The point at which a group lines up.") },
  { "math", N_ ("A formula.") },
  { "menclose", N_ ("Draws a box, a circle or a strike on its content.") },
  { "merror", N_ ("An error message.") },
  { "mfenced", N_ ("A list in brackets.") },
  { "mfrac", N_ ("A fraction: numerator, denominator.") },
  { "mglyph", N_ ("An image in place of a character.") },
  { "mi", N_ ("An identifier: a variable, a constant or a function’s name.") },
  { "mlabeledtr", N_ ("A table row whose first cell is its label.") },
  { "mlongdiv", N_ ("A long division: divisor, result, dividend, steps.") },
  { "mmultiscripts", N_ ("A base, then pairs of subscript and superscript.") },
  { "mn", N_ ("A number.") },
  { "mo", N_ ("An operator, a bracket, a separator or an accent.") },
  { "mover", N_ ("A base, then what stands over it.") },
  { "mpadded", N_ ("Changes the size or position of its content’s box.") },
  { "mphantom", N_ ("Takes up the room of its content, unseen.") },
  { "mprescripts", N_ ("The scripts after this stand before the base.") },
  { "mroot", N_ ("A root: radicand, index.") },
  { "mrow", N_ ("Groups a row of expressions into one.") },
  { "ms", N_ ("A string literal.") },
  { "mscarries", N_ ("The carries or borrows of the next row.") },
  { "mscarry", N_ ("One column’s carry or borrow.") },
  { "msgroup", N_ ("Rows of a stack that shift together.") },
  { "msline", N_ ("A rule between the rows of a stack.") },
  { "mspace", N_ ("A blank space.") },
  { "msqrt", N_ ("A square root.") },
  { "msrow", N_ ("A row of a stack.") },
  { "mstack", N_ ("Numbers stacked with their digits in columns.") },
  { "mstyle", N_ ("Sets the style of its content.") },
  { "msub", N_ ("A base, then its subscript.") },
  { "msubsup", N_ ("A base, then its subscript and its superscript.") },
  { "msup", N_ ("A base, then its superscript.") },
  { "mtable", N_ ("A table or matrix.") },
  { "mtd", N_ ("A table cell.") },
  { "mtext", N_ ("Ordinary text.") },
  { "mtr", N_ ("A table row.") },
  { "munder", N_ ("A base, then what stands under it.") },
  { "munderover", N_ ("A base, then what stands under it and over it.") },
  { "none", N_ ("An empty script or column.") },
  { "semantics", N_ ("An expression, then its annotations.") },

  { "apply reln", N_ ("Applies its first child to the others.") },
  { "bind", N_ ("Binds variables in an expression.") },
  { "bvar", N_ ("A bound variable.") },
  { "cbytes", N_ ("Bytes in Base64.") },
  { "cerror", N_ ("An error: its symbol, then its arguments.") },
  { "ci", N_ ("A variable.") },
  { "cn", N_ ("A number.") },
  { "cs", N_ ("A string literal.") },
  { "csymbol", N_ ("A symbol that a content dictionary defines.") },
  { "declare", N_ ("Declares the type or value of an identifier.") },
  { "fn", N_ ("Makes an expression a function.") },
  { "otherwise", N_ ("The value where no other piece holds.") },
  { "piece", N_ ("A value, then the condition for it.") },
  { "piecewise", N_ ("A function defined by cases.") },
  { "sep", N_ ("Separates the two parts of a number.") },
  { "share", N_ ("Stands for another expression, by its id.") },
};

static const Line attribute_lines[] = {
  { "accent", N_ ("Whether the operator is an accent."), "mo" },
  { "accent", N_ ("Whether the overscript is an accent: close, and at full size.") },
  { "accentunder", N_ ("Whether the underscript is an accent: close, and at full size.") },
  { "actiontype", N_ ("The kind of response, such as toggle or tooltip.") },
  { "align", N_ ("The horizontal alignment of the scripts."), "munder mover munderover" },
  { "align", N_ ("The vertical alignment with the surrounding line.") },
  { "alignmentscope", N_ ("Whether each column lines up its own groups.") },
  { "alt alttext", N_ ("Text for where this cannot be shown.") },
  { "altimg", N_ ("An image for where this cannot be shown.") },
  { "altimg-height altimg-width altimg-valign",
    N_ ("The size or position of the fallback image.") },
  { "arg", N_ ("A name by which an intent refers to this.") },
  { "autofocus hidden lang nonce part role slot tabindex title", N_ ("As in HTML.") },
  { "background color fontfamily fontsize fontstyle fontweight",
    N_ ("Deprecated: use mathcolor, mathbackground, mathsize or CSS.") },
  { "base", N_ ("The base in which the number is written.") },
  { "baseline index macros mode nargs occurrence other scope", N_ ("Deprecated.") },
  { "name type", N_ ("Deprecated."), "math" },
  { "bevelled", N_ ("Whether the fraction is set with a slash.") },
  { "cd cdgroup definitionURL", N_ ("Where the meaning is defined.") },
  { "charalign", N_ ("The alignment of digits in their columns.") },
  { "charspacing columnspacing", N_ ("The space between columns.") },
  { "class", N_ ("Class names, for CSS.") },
  { "close rquote", N_ ("The closing character.") },
  { "closure", N_ ("Which ends belong to the interval.") },
  { "columnalign", N_ ("The horizontal alignment of cells.") },
  { "columnlines", N_ ("The rules between columns.") },
  { "columnspan", N_ ("How many columns the cell covers.") },
  { "columnwidth", N_ ("The width of each column.") },
  { "crossout", N_ ("How the digit is struck out.") },
  { "decimalpoint", N_ ("The character at which numbers line up.") },
  { "denomalign", N_ ("The alignment of the denominator.") },
  { "depth", N_ ("The extent below the baseline.") },
  { "dir", N_ ("The direction of writing.") },
  { "display", N_ ("Whether the formula is a block of its own or a part of a line.") },
  { "displaystyle", N_ ("Whether fractions and large operators take their roomy form.") },
  { "edge", N_ ("The edge that lines up.") },
  { "encoding", N_ ("The format of the content, such as a media type.") },
  { "equalcolumns", N_ ("Whether all columns have one width.") },
  { "equalrows", N_ ("Whether all rows have one height.") },
  { "fence", N_ ("Whether the operator is a bracket.") },
  { "form", N_ ("Whether the operator stands before, between or after its operands.") },
  { "frame", N_ ("The line round the table.") },
  { "framespacing", N_ ("The space inside the frame.") },
  { "groupalign", N_ ("How alignment groups line up.") },
  { "height", N_ ("The height of the image."), "mglyph" },
  { "height", N_ ("The extent above the baseline.") },
  { "href", N_ ("The target of a link.") },
  { "id", N_ ("A name that is unique in the document.") },
  { "indentalign indentalignfirst indentalignlast", N_ ("The alignment of broken lines.") },
  { "indentshift indentshiftfirst indentshiftlast", N_ ("The indent of broken lines.") },
  { "indenttarget", N_ ("The id of the element that broken lines align with.") },
  { "infixlinebreakstyle linebreakstyle", N_ ("On which side of a break an operator stands.") },
  { "intent", N_ ("The meaning, for speech.") },
  { "largeop", N_ ("Whether the operator is larger in display style.") },
  { "leftoverhang rightoverhang", N_ ("How far the rule reaches past its columns.") },
  { "length", N_ ("How many columns the rule covers.") },
  { "linebreak", N_ ("Whether the line breaks here.") },
  { "linebreakmultchar", N_ ("The sign shown for an invisible times at a break.") },
  { "lineleading", N_ ("The space between broken lines.") },
  { "linethickness mslinethickness", N_ ("The thickness of the rule.") },
  { "location", N_ ("Where the carry stands, as a compass point.") },
  { "longdivstyle", N_ ("The layout of the division.") },
  { "lquote open", N_ ("The opening character.") },
  { "lspace", N_ ("The space before.") },
  { "mathbackground", N_ ("The background colour.") },
  { "mathcolor", N_ ("The colour of text and rules.") },
  { "mathsize", N_ ("The font size.") },
  { "mathvariant", N_ ("The style of letters. Core has only “normal”, on mi.") },
  { "maxsize", N_ ("The largest size to stretch to.") },
  { "maxwidth", N_ ("The width at which lines break.") },
  { "minlabelspacing", N_ ("The least space between a row and its label.") },
  { "minsize", N_ ("The smallest size to stretch to.") },
  { "movablelimits", N_ ("Whether limits become scripts outside display style.") },
  { "name", N_ ("The annotation’s key in its content dictionary.") },
  { "notation", N_ ("The marks to draw.") },
  { "numalign", N_ ("The alignment of the numerator.") },
  { "order", N_ ("How the list is sorted.") },
  { "overflow", N_ ("What happens to a formula that is too wide.") },
  { "position", N_ ("How many columns to the left this moves.") },
  { "rowalign", N_ ("The vertical alignment of cells.") },
  { "rowlines", N_ ("The rules between rows.") },
  { "rowspacing", N_ ("The space between rows.") },
  { "rowspan", N_ ("How many rows the cell covers.") },
  { "rspace", N_ ("The space after.") },
  { "scriptlevel", N_ ("The depth of scripts, which sets the font size.") },
  { "scriptminsize", N_ ("The smallest font size for scripts.") },
  { "scriptsizemultiplier", N_ ("The factor by which scripts shrink.") },
  { "selection", N_ ("Which child is shown, counted from 1.") },
  { "separator", N_ ("Whether the operator is a separator.") },
  { "separators", N_ ("The characters between the children.") },
  { "shift", N_ ("How many columns each row moves from the last.") },
  { "side", N_ ("The side on which labels stand.") },
  { "src", N_ ("The address of the content.") },
  { "stackalign", N_ ("Where the rows line up.") },
  { "stretchy", N_ ("Whether the operator stretches to fit its neighbours.") },
  { "style", N_ ("CSS declarations.") },
  { "subscriptshift", N_ ("The least drop of the subscript.") },
  { "superscriptshift", N_ ("The least rise of the superscript.") },
  { "symmetric", N_ ("Whether the operator stretches equally above and below the math axis.") },
  { "type", N_ ("The kind of mathematical object.") },
  { "valign voffset", N_ ("The shift from the baseline.") },
  { "veryverythinmathspace verythinmathspace thinmathspace mediummathspace thickmathspace "
    "verythickmathspace veryverythickmathspace",
    N_ ("Deprecated: sets the width of a named space.") },
  { "width", N_ ("The width.") },
  { "xref", N_ ("The id of the matching element in parallel markup.") },
};

/* MathML Core, "Global Attributes", and then each element's own section. */
static const struct
{
  const char *elements; /* NULL for all */
  const char *attributes;
} core_attributes[] = {
  { NULL, "arg autofocus class dir displaystyle id intent mathbackground mathcolor mathsize nonce "
          "scriptlevel style tabindex" },
  { "a", "href" },
  { "annotation annotation-xml", "encoding" },
  { "maction", "actiontype selection" },
  { "math", "alttext display" },
  { "mfrac", "linethickness" },
  { "mi", "mathvariant" },
  { "mo", "fence form largeop lspace maxsize minsize movablelimits rspace separator stretchy "
          "symmetric" },
  { "mover munderover", "accent" },
  { "mpadded", "lspace voffset" },
  { "mpadded mspace", "depth height width" },
  { "mtd", "columnspan rowspan" },
  { "munder munderover", "accentunder" },
};

static const char *
find_line (const Line *lines, gsize n_lines, const char *name, const char *element)
{
  for (gsize i = 0; i < n_lines; i++)
    if (surd_words_contain (lines[i].names, name) &&
        (lines[i].elements == NULL || surd_words_contain (lines[i].elements, element)))
      return _ (lines[i].line);

  return NULL;
}

static char *
describe_content (const SurdContent *content)
{
  if (surd_qualifier_from_name (content->name) != 0 && content->sign == NULL)
    return g_strdup (_ ("Qualifies the operator that is applied."));
  if (content->notation == SURD_NOTATION_CONSTANT)
    /* Translators: here and in “written %s”, %s is a sign or a name, such as π or sin. */
    return g_strdup_printf (_ ("The constant %s."), content->sign);
  if (surd_content_is_container (content))
    return g_strdup_printf (_ ("Makes an object of its children, written %s."), content->sign);
  if (content->max_arguments == SURD_ANY_NUMBER)
    return g_strdup_printf (_ ("An operator on any number of arguments, written %s."),
                            content->sign);
  if (content->max_arguments > content->min_arguments)
    return g_strdup_printf (_ ("An operator, written %s."), content->sign);

  return g_strdup_printf (ngettext ("An operator on %1$u argument, written %2$s.",
                                    "An operator on %1$u arguments, written %2$s.",
                                    content->max_arguments),
                          content->max_arguments, content->sign);
}

char *
surd_describe_element (const char *element)
{
  const char *line = find_line (element_lines, G_N_ELEMENTS (element_lines), element, element);
  const SurdContent *content = surd_content_find (element);

  return line != NULL || content == NULL ? g_strdup (line) : describe_content (content);
}

const char *
surd_describe_attribute (const char *element, const char *attribute)
{
  if (surd_attribute_rule_find (element, attribute) == NULL)
    return NULL;

  return find_line (attribute_lines, G_N_ELEMENTS (attribute_lines), attribute, element);
}

char *
surd_describe_characters (const char *characters)
{
  GString *line = g_string_new (NULL);

  for (const char *p = characters; *p != '\0'; p = g_utf8_next_char (p))
    {
      const char *name = surd_character_get_name (g_utf8_get_char (p));

      g_string_append_printf (line, "%sU+%04X", p > characters ? ", " : "", g_utf8_get_char (p));
      if (name != NULL)
        g_string_append_printf (line, " %s", name);
    }

  return g_string_free (line, FALSE);
}

gboolean
surd_core_has_element (const char *element)
{
  return surd_element_is (surd_element_from_name (element), SURD_ELEMENT_IN_CORE);
}

gboolean
surd_core_has_attribute (const char *element, const char *attribute)
{
  for (gsize i = 0; i < G_N_ELEMENTS (core_attributes); i++)
    if (surd_words_contain (core_attributes[i].attributes, attribute) &&
        (core_attributes[i].elements == NULL ||
         surd_words_contain (core_attributes[i].elements, element)))
      return surd_core_has_element (element);

  return FALSE;
}

const char *
surd_describe_support (gboolean is_in_core)
{
  return is_in_core ? _ ("In MathML Core.") : _ ("Not in MathML Core.");
}
