#include "vocabulary/surd-schema.h"

#include <string.h>

#include "vocabulary/surd-content.h"
#include "vocabulary/surd-names.h"

#define KEYWORDS SURD_VALUE_KEYWORDS
#define TEXT SURD_VALUE_TEXT
#define LENGTH SURD_VALUE_LENGTH
#define PADDING SURD_VALUE_PADDING
#define COLOR SURD_VALUE_COLOR
#define NUMBER SURD_VALUE_NUMBER
#define INTEGER SURD_VALUE_INTEGER
#define COUNT SURD_VALUE_COUNT
#define CHARACTER SURD_VALUE_CHARACTER
#define BOOLEAN "true false"

static const SurdAttributeRule rules[] = {
  { "accent", "mo mover munderover STYLE", BOOLEAN, KEYWORDS },
  { "accentunder", "munder munderover STYLE", BOOLEAN, KEYWORDS },
  { "actiontype", "maction", NULL, TEXT },
  { "align", "munder mover munderover", "left center right", KEYWORDS },
  { "align", "mtable mstack mlongdiv", "top bottom center baseline axis", INTEGER, TRUE },
  { "align", "STYLE", "left right top bottom center baseline axis", INTEGER, TRUE },
  { "alignmentscope", "mtable STYLE", BOOLEAN, KEYWORDS, TRUE },
  { "alt", "mglyph", NULL, TEXT },
  { "altimg", "math", NULL, TEXT },
  { "altimg-height", "math", NULL, LENGTH },
  { "altimg-valign", "math", "top middle bottom", LENGTH },
  { "altimg-width", "math", NULL, LENGTH },
  { "alttext", "math", NULL, TEXT },
  { "arg", "ALL", NULL, TEXT },
  { "autofocus", "ALL", NULL, TEXT },
  { "background", "TOKEN STYLE", "transparent", COLOR },
  { "base", "cn", NULL, TEXT },
  { "baseline", "math", NULL, TEXT },
  { "bevelled", "mfrac STYLE", BOOLEAN, KEYWORDS },
  { "cd", "csymbol annotation annotation-xml semantics", NULL, TEXT },
  { "cdgroup", "math", NULL, TEXT },
  { "charalign", "mstack mlongdiv STYLE", "left center right", KEYWORDS },
  { "charspacing", "mstack mlongdiv STYLE", "loose medium tight", LENGTH },
  { "class", "ALL", NULL, TEXT },
  { "close", "mfenced STYLE", NULL, TEXT },
  { "closure", "interval", "open closed open-closed closed-open", KEYWORDS },
  { "color", "TOKEN STYLE", NULL, COLOR },
  { "columnalign", "mtable mtr mlabeledtr mtd STYLE", "left center right", KEYWORDS, TRUE },
  { "columnlines", "mtable STYLE", "none solid dashed", KEYWORDS, TRUE },
  { "columnspacing", "mtable STYLE", NULL, LENGTH, TRUE },
  { "columnspan", "mtd STYLE", NULL, COUNT },
  { "columnwidth", "mtable STYLE", "auto fit", LENGTH, TRUE },
  { "crossout", "mscarries mscarry STYLE",
    "none updiagonalstrike downdiagonalstrike verticalstrike horizontalstrike", KEYWORDS, TRUE },
  { "decimalpoint", "STYLE", NULL, CHARACTER },
  { "definitionURL", "CONTENT annotation annotation-xml semantics", NULL, TEXT },
  { "denomalign", "mfrac STYLE", "left center right", KEYWORDS },
  { "depth", "mpadded", NULL, PADDING },
  { "depth", "mspace STYLE", NULL, LENGTH },
  { "dir", "PRESENTATION", "ltr rtl", KEYWORDS },
  { "display", "math", "block inline", KEYWORDS },
  { "displaystyle", "PRESENTATION", BOOLEAN, KEYWORDS },
  { "edge", "malignmark STYLE", "left right", KEYWORDS },
  { "encoding", "CONTENT annotation annotation-xml semantics", NULL, TEXT },
  { "equalcolumns", "mtable STYLE", BOOLEAN, KEYWORDS },
  { "equalrows", "mtable STYLE", BOOLEAN, KEYWORDS },
  { "fence", "mo STYLE", BOOLEAN, KEYWORDS },
  { "fontfamily", "TOKEN STYLE", NULL, TEXT },
  { "fontsize", "TOKEN STYLE", NULL, LENGTH },
  { "fontstyle", "TOKEN STYLE", "normal italic", KEYWORDS },
  { "fontweight", "TOKEN STYLE", "normal bold", KEYWORDS },
  { "form", "mo STYLE", "prefix infix postfix", KEYWORDS },
  { "frame", "mtable STYLE", "none solid dashed", KEYWORDS },
  { "framespacing", "mtable STYLE", NULL, LENGTH, TRUE },
  { "groupalign", "maligngroup mtable mtr mlabeledtr mtd STYLE", "left center right decimalpoint",
    KEYWORDS, TRUE },
  { "height", "mpadded", NULL, PADDING },
  { "height", "mspace mglyph STYLE", NULL, LENGTH },
  { "hidden", "ALL", NULL, TEXT },
  { "href", "ALL", NULL, TEXT },
  { "id", "ALL", NULL, TEXT },
  { "indentalign", "mo mspace STYLE", "left center right auto id", KEYWORDS },
  { "indentalignfirst", "mo mspace STYLE", "left center right auto id indentalign", KEYWORDS },
  { "indentalignlast", "mo mspace STYLE", "left center right auto id indentalign", KEYWORDS },
  { "indentshift", "mo mspace STYLE", NULL, LENGTH },
  { "indentshiftfirst", "mo mspace STYLE", "indentshift", LENGTH },
  { "indentshiftlast", "mo mspace STYLE", "indentshift", LENGTH },
  { "indenttarget", "mo mspace STYLE", NULL, TEXT },
  { "index", "mglyph", NULL, INTEGER },
  { "infixlinebreakstyle", "STYLE", "before after duplicate", KEYWORDS },
  { "intent", "ALL", NULL, TEXT },
  { "lang", "ALL", NULL, TEXT },
  { "largeop", "mo STYLE", BOOLEAN, KEYWORDS },
  { "leftoverhang", "msline STYLE", NULL, LENGTH },
  { "length", "msline STYLE", NULL, COUNT },
  { "linebreak", "mo mspace STYLE", "auto newline nobreak goodbreak badbreak indentingnewline",
    KEYWORDS },
  { "linebreakmultchar", "mo STYLE", NULL, TEXT },
  { "linebreakstyle", "mo STYLE", "before after duplicate infixlinebreakstyle", KEYWORDS },
  { "lineleading", "mo STYLE", NULL, LENGTH },
  { "linethickness", "mfrac STYLE", "thin medium thick", LENGTH },
  { "location", "mscarries mscarry STYLE", "w nw n ne e se s sw", KEYWORDS },
  { "longdivstyle", "mlongdiv STYLE",
    "lefttop stackedrightright mediumstackedrightright shortstackedrightright righttop "
    "left/\\right left)(right :right=right stackedleftleft stackedleftlinetop",
    KEYWORDS },
  { "lquote", "ms STYLE", NULL, TEXT },
  { "lspace", "mpadded", NULL, PADDING },
  { "lspace", "mo STYLE", NULL, LENGTH },
  { "macros", "math", NULL, TEXT },
  { "mathbackground", "PRESENTATION", "transparent", COLOR },
  { "mathcolor", "PRESENTATION", NULL, COLOR },
  { "mathsize", "PRESENTATION", "small normal big", LENGTH },
  { "mathvariant", "TOKEN STYLE",
    "normal bold italic bold-italic double-struck bold-fraktur script bold-script fraktur "
    "sans-serif bold-sans-serif sans-serif-italic sans-serif-bold-italic monospace initial tailed "
    "looped stretched",
    KEYWORDS },
  { "maxsize", "mo STYLE", "infinity", LENGTH },
  { "maxwidth", "math", NULL, LENGTH },
  { "mediummathspace", "STYLE", NULL, LENGTH },
  { "minlabelspacing", "mtable STYLE", NULL, LENGTH },
  { "minsize", "mo STYLE", NULL, LENGTH },
  { "mode", "math", "display inline", KEYWORDS },
  { "movablelimits", "mo STYLE", BOOLEAN, KEYWORDS },
  { "mslinethickness", "msline STYLE", "thin medium thick", LENGTH },
  { "name", "math", NULL, TEXT },
  { "name", "annotation annotation-xml semantics", NULL, TEXT },
  { "nargs", "declare", NULL, TEXT },
  { "nonce", "ALL", NULL, TEXT },
  { "notation", "menclose STYLE",
    "longdiv actuarial phasorangle radical box roundedbox circle left right top bottom "
    "updiagonalstrike downdiagonalstrike verticalstrike horizontalstrike madruwb updiagonalarrow "
    "uparrow downarrow leftarrow rightarrow northwestarrow northeastarrow southwestarrow "
    "southeastarrow updownarrow leftrightarrow northwestsoutheastarrow northeastsouthwestarrow",
    KEYWORDS, TRUE },
  { "numalign", "mfrac STYLE", "left center right", KEYWORDS },
  { "occurrence", "declare", "prefix infix function-model", KEYWORDS },
  { "open", "mfenced STYLE", NULL, TEXT },
  { "order", "list", "numeric lexicographic", KEYWORDS },
  { "other", "ALL", NULL, TEXT },
  { "overflow", "math", "linebreak scroll elide truncate scale", KEYWORDS },
  { "part", "ALL", NULL, TEXT },
  { "position", "mlongdiv msgroup msrow mscarries msline STYLE", NULL, INTEGER },
  { "rightoverhang", "msline STYLE", NULL, LENGTH },
  { "role", "ALL", NULL, TEXT },
  { "rowalign", "mtable mtr mlabeledtr mtd STYLE", "top bottom center baseline axis", KEYWORDS,
    TRUE },
  { "rowlines", "mtable STYLE", "none solid dashed", KEYWORDS, TRUE },
  { "rowspacing", "mtable STYLE", NULL, LENGTH, TRUE },
  { "rowspan", "mtd STYLE", NULL, COUNT },
  { "rquote", "ms STYLE", NULL, TEXT },
  { "rspace", "mo STYLE", NULL, LENGTH },
  { "scope", "declare", NULL, TEXT },
  { "scriptlevel", "PRESENTATION", NULL, INTEGER },
  { "scriptminsize", "STYLE", NULL, LENGTH },
  { "scriptsizemultiplier", "mscarries STYLE", NULL, NUMBER },
  { "selection", "maction STYLE", NULL, COUNT },
  { "separator", "mo STYLE", BOOLEAN, KEYWORDS },
  { "separators", "mfenced STYLE", NULL, TEXT },
  { "shift", "mlongdiv msgroup STYLE", NULL, INTEGER },
  { "side", "mtable STYLE", "left right leftoverlap rightoverlap", KEYWORDS },
  { "slot", "ALL", NULL, TEXT },
  { "src", "mglyph annotation annotation-xml share", NULL, TEXT },
  { "stackalign", "mstack mlongdiv STYLE", "left center right decimalpoint", KEYWORDS },
  { "stretchy", "mo STYLE", BOOLEAN, KEYWORDS },
  { "style", "ALL", NULL, TEXT },
  { "subscriptshift", "msub msubsup mmultiscripts STYLE", NULL, LENGTH },
  { "superscriptshift", "msup msubsup mmultiscripts STYLE", NULL, LENGTH },
  { "symmetric", "mo STYLE", BOOLEAN, KEYWORDS },
  { "tabindex", "ALL", NULL, TEXT },
  { "thickmathspace", "STYLE", NULL, LENGTH },
  { "thinmathspace", "STYLE", NULL, LENGTH },
  { "title", "ALL", NULL, TEXT },
  { "type", "math", NULL, TEXT },
  { "type", "cn ci csymbol set tendsto declare", NULL, TEXT },
  { "valign", "mglyph STYLE", NULL, LENGTH },
  { "verythickmathspace", "STYLE", NULL, LENGTH },
  { "verythinmathspace", "STYLE", NULL, LENGTH },
  { "veryverythickmathspace", "STYLE", NULL, LENGTH },
  { "veryverythinmathspace", "STYLE", NULL, LENGTH },
  { "voffset", "mpadded", NULL, PADDING },
  { "width", "mpadded", NULL, PADDING },
  { "width", "mspace mglyph mtable STYLE", "auto", LENGTH },
  { "xref", "ALL", NULL, TEXT },
};

const SurdAttributeRule *
surd_attribute_rules_get (guint *n_rules)
{
  *n_rules = G_N_ELEMENTS (rules);

  return rules;
}

gboolean
surd_words_contain (const char *words, const char *word)
{
  gsize length = strlen (word);

  for (const char *p = words; length > 0 && (p = strstr (p, word)) != NULL; p++)
    if ((p == words || p[-1] == ' ') && (p[length] == ' ' || p[length] == '\0'))
      return TRUE;

  return FALSE;
}

gboolean
surd_is_content_name (const char *local_name)
{
  return surd_content_find (local_name) != NULL;
}

static gboolean
applies_to (const SurdAttributeRule *rule, const char *element)
{
  const char *group = surd_is_content_name (element) ? "CONTENT" : "PRESENTATION";

  if (surd_words_contain ("mi mn mo mtext ms mspace mglyph", element) &&
      surd_words_contain (rule->elements, "TOKEN"))
    return TRUE;
  if (surd_words_contain ("mstyle math", element) && surd_words_contain (rule->elements, "STYLE"))
    return TRUE;

  return surd_words_contain (rule->elements, element) ||
         surd_words_contain (rule->elements, group) || g_str_equal (rule->elements, "ALL");
}

/* The first rule for the attribute, or -1. */
static int
find_first (const char *attribute)
{
  static SurdNameIndex index = SURD_NAME_INDEX (rules);
  int row = surd_name_index_find (&index, attribute);

  while (row > 0 && g_str_equal (rules[row - 1].name, attribute))
    row--;

  return row;
}

const SurdAttributeRule *
surd_attribute_rule_find (const char *element, const char *attribute)
{
  int first = find_first (attribute);

  if (first < 0)
    return NULL;

  for (guint i = first; i < G_N_ELEMENTS (rules) && g_str_equal (rules[i].name, attribute); i++)
    if (applies_to (&rules[i], element))
      return &rules[i];

  return NULL;
}

gboolean
surd_is_attribute_name (const char *attribute)
{
  return find_first (attribute) >= 0;
}
