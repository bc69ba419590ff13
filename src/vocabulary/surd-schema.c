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
  { "accent", "mo mover munderover STYLE", KEYWORDS, BOOLEAN },
  { "accentunder", "munder munderover STYLE", KEYWORDS, BOOLEAN },
  { "actiontype", "maction", TEXT },
  { "align", "munder mover munderover", KEYWORDS, "left center right" },
  { "align", "mtable mstack mlongdiv", INTEGER, "top bottom center baseline axis", TRUE },
  { "align", "STYLE", INTEGER, "left right top bottom center baseline axis", TRUE },
  { "alignmentscope", "mtable STYLE", KEYWORDS, BOOLEAN, TRUE },
  { "alt", "mglyph", TEXT },
  { "altimg", "math", TEXT },
  { "altimg-height", "math", LENGTH },
  { "altimg-valign", "math", LENGTH, "top middle bottom" },
  { "altimg-width", "math", LENGTH },
  { "alttext", "math", TEXT },
  { "arg", "ALL", TEXT },
  { "autofocus", "ALL", TEXT },
  { "background", "TOKEN STYLE", COLOR, "transparent" },
  { "base", "cn", TEXT },
  { "baseline", "math", TEXT },
  { "bevelled", "mfrac STYLE", KEYWORDS, BOOLEAN },
  { "cd", "csymbol annotation annotation-xml semantics", TEXT },
  { "cdgroup", "math", TEXT },
  { "charalign", "mstack mlongdiv STYLE", KEYWORDS, "left center right" },
  { "charspacing", "mstack mlongdiv STYLE", LENGTH, "loose medium tight" },
  { "class", "ALL", TEXT },
  { "close", "mfenced STYLE", TEXT },
  { "closure", "interval", KEYWORDS, "open closed open-closed closed-open" },
  { "color", "TOKEN STYLE", COLOR },
  { "columnalign", "mtable mtr mlabeledtr mtd STYLE", KEYWORDS, "left center right", TRUE },
  { "columnlines", "mtable STYLE", KEYWORDS, "none solid dashed", TRUE },
  { "columnspacing", "mtable STYLE", LENGTH, NULL, TRUE },
  { "columnspan", "mtd STYLE", COUNT },
  { "columnwidth", "mtable STYLE", LENGTH, "auto fit", TRUE },
  { "crossout", "mscarries mscarry STYLE", KEYWORDS,
    "none updiagonalstrike downdiagonalstrike verticalstrike horizontalstrike", TRUE },
  { "decimalpoint", "STYLE", CHARACTER },
  { "definitionURL", "CONTENT annotation annotation-xml semantics", TEXT },
  { "denomalign", "mfrac STYLE", KEYWORDS, "left center right" },
  { "depth", "mpadded", PADDING },
  { "depth", "mspace STYLE", LENGTH },
  { "dir", "PRESENTATION", KEYWORDS, "ltr rtl" },
  { "display", "math", KEYWORDS, "block inline" },
  { "displaystyle", "PRESENTATION", KEYWORDS, BOOLEAN },
  { "edge", "malignmark STYLE", KEYWORDS, "left right" },
  { "encoding", "CONTENT annotation annotation-xml semantics", TEXT },
  { "equalcolumns", "mtable STYLE", KEYWORDS, BOOLEAN },
  { "equalrows", "mtable STYLE", KEYWORDS, BOOLEAN },
  { "fence", "mo STYLE", KEYWORDS, BOOLEAN },
  { "fontfamily", "TOKEN STYLE", TEXT },
  { "fontsize", "TOKEN STYLE", LENGTH },
  { "fontstyle", "TOKEN STYLE", KEYWORDS, "normal italic" },
  { "fontweight", "TOKEN STYLE", KEYWORDS, "normal bold" },
  { "form", "mo STYLE", KEYWORDS, "prefix infix postfix" },
  { "frame", "mtable STYLE", KEYWORDS, "none solid dashed" },
  { "framespacing", "mtable STYLE", LENGTH, NULL, TRUE },
  { "groupalign", "maligngroup mtable mtr mlabeledtr mtd STYLE", KEYWORDS,
    "left center right decimalpoint", TRUE },
  { "height", "mpadded", PADDING },
  { "height", "mspace mglyph STYLE", LENGTH },
  { "hidden", "ALL", TEXT },
  { "href", "ALL", TEXT },
  { "id", "ALL", TEXT },
  { "indentalign", "mo mspace STYLE", KEYWORDS, "left center right auto id" },
  { "indentalignfirst", "mo mspace STYLE", KEYWORDS, "left center right auto id indentalign" },
  { "indentalignlast", "mo mspace STYLE", KEYWORDS, "left center right auto id indentalign" },
  { "indentshift", "mo mspace STYLE", LENGTH },
  { "indentshiftfirst", "mo mspace STYLE", LENGTH, "indentshift" },
  { "indentshiftlast", "mo mspace STYLE", LENGTH, "indentshift" },
  { "indenttarget", "mo mspace STYLE", TEXT },
  { "index", "mglyph", INTEGER },
  { "infixlinebreakstyle", "STYLE", KEYWORDS, "before after duplicate" },
  { "intent", "ALL", TEXT },
  { "lang", "ALL", TEXT },
  { "largeop", "mo STYLE", KEYWORDS, BOOLEAN },
  { "leftoverhang", "msline STYLE", LENGTH },
  { "length", "msline STYLE", COUNT },
  { "linebreak", "mo mspace STYLE", KEYWORDS,
    "auto newline nobreak goodbreak badbreak indentingnewline" },
  { "linebreakmultchar", "mo STYLE", TEXT },
  { "linebreakstyle", "mo STYLE", KEYWORDS, "before after duplicate infixlinebreakstyle" },
  { "lineleading", "mo STYLE", LENGTH },
  { "linethickness", "mfrac STYLE", LENGTH, "thin medium thick" },
  { "location", "mscarries mscarry STYLE", KEYWORDS, "w nw n ne e se s sw" },
  { "longdivstyle", "mlongdiv STYLE", KEYWORDS,
    "lefttop stackedrightright mediumstackedrightright shortstackedrightright righttop "
    "left/\\right left)(right :right=right stackedleftleft stackedleftlinetop" },
  { "lquote", "ms STYLE", TEXT },
  { "lspace", "mpadded", PADDING },
  { "lspace", "mo STYLE", LENGTH },
  { "macros", "math", TEXT },
  { "mathbackground", "PRESENTATION", COLOR, "transparent" },
  { "mathcolor", "PRESENTATION", COLOR },
  { "mathsize", "PRESENTATION", LENGTH, "small normal big" },
  { "mathvariant", "TOKEN STYLE", KEYWORDS,
    "normal bold italic bold-italic double-struck bold-fraktur script bold-script fraktur "
    "sans-serif bold-sans-serif sans-serif-italic sans-serif-bold-italic monospace initial tailed "
    "looped stretched" },
  { "maxsize", "mo STYLE", LENGTH, "infinity" },
  { "maxwidth", "math", LENGTH },
  { "mediummathspace", "STYLE", LENGTH },
  { "minlabelspacing", "mtable STYLE", LENGTH },
  { "minsize", "mo STYLE", LENGTH },
  { "mode", "math", KEYWORDS, "display inline" },
  { "movablelimits", "mo STYLE", KEYWORDS, BOOLEAN },
  { "mslinethickness", "msline STYLE", LENGTH, "thin medium thick" },
  { "name", "math", TEXT },
  { "name", "annotation annotation-xml semantics", TEXT },
  { "nargs", "declare", TEXT },
  { "nonce", "ALL", TEXT },
  { "notation", "menclose STYLE", KEYWORDS,
    "longdiv actuarial phasorangle radical box roundedbox circle left right top bottom "
    "updiagonalstrike downdiagonalstrike verticalstrike horizontalstrike madruwb updiagonalarrow "
    "uparrow downarrow leftarrow rightarrow northwestarrow northeastarrow southwestarrow "
    "southeastarrow updownarrow leftrightarrow northwestsoutheastarrow northeastsouthwestarrow",
    TRUE },
  { "numalign", "mfrac STYLE", KEYWORDS, "left center right" },
  { "occurrence", "declare", KEYWORDS, "prefix infix function-model" },
  { "open", "mfenced STYLE", TEXT },
  { "order", "list", KEYWORDS, "numeric lexicographic" },
  { "other", "ALL", TEXT },
  { "overflow", "math", KEYWORDS, "linebreak scroll elide truncate scale" },
  { "part", "ALL", TEXT },
  { "position", "mlongdiv msgroup msrow mscarries msline STYLE", INTEGER },
  { "rightoverhang", "msline STYLE", LENGTH },
  { "role", "ALL", TEXT },
  { "rowalign", "mtable mtr mlabeledtr mtd STYLE", KEYWORDS, "top bottom center baseline axis",
    TRUE },
  { "rowlines", "mtable STYLE", KEYWORDS, "none solid dashed", TRUE },
  { "rowspacing", "mtable STYLE", LENGTH, NULL, TRUE },
  { "rowspan", "mtd STYLE", COUNT },
  { "rquote", "ms STYLE", TEXT },
  { "rspace", "mo STYLE", LENGTH },
  { "scope", "declare", TEXT },
  { "scriptlevel", "PRESENTATION", INTEGER },
  { "scriptminsize", "STYLE", LENGTH },
  { "scriptsizemultiplier", "mscarries STYLE", NUMBER },
  { "selection", "maction STYLE", COUNT },
  { "separator", "mo STYLE", KEYWORDS, BOOLEAN },
  { "separators", "mfenced STYLE", TEXT },
  { "shift", "mlongdiv msgroup STYLE", INTEGER },
  { "side", "mtable STYLE", KEYWORDS, "left right leftoverlap rightoverlap" },
  { "slot", "ALL", TEXT },
  { "src", "mglyph annotation annotation-xml share", TEXT },
  { "stackalign", "mstack mlongdiv STYLE", KEYWORDS, "left center right decimalpoint" },
  { "stretchy", "mo STYLE", KEYWORDS, BOOLEAN },
  { "style", "ALL", TEXT },
  { "subscriptshift", "msub msubsup mmultiscripts STYLE", LENGTH },
  { "superscriptshift", "msup msubsup mmultiscripts STYLE", LENGTH },
  { "symmetric", "mo STYLE", KEYWORDS, BOOLEAN },
  { "tabindex", "ALL", TEXT },
  { "thickmathspace", "STYLE", LENGTH },
  { "thinmathspace", "STYLE", LENGTH },
  { "title", "ALL", TEXT },
  { "type", "math", TEXT },
  { "type", "cn ci csymbol set tendsto declare", TEXT },
  { "valign", "mglyph STYLE", LENGTH },
  { "verythickmathspace", "STYLE", LENGTH },
  { "verythinmathspace", "STYLE", LENGTH },
  { "veryverythickmathspace", "STYLE", LENGTH },
  { "veryverythinmathspace", "STYLE", LENGTH },
  { "voffset", "mpadded", PADDING },
  { "width", "mpadded", PADDING },
  { "width", "mspace mglyph mtable STYLE", LENGTH, "auto" },
  { "xref", "ALL", TEXT },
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
  for (guint i = find_first (attribute);
       i < G_N_ELEMENTS (rules) && g_str_equal (rules[i].name, attribute); i++)
    if (applies_to (&rules[i], element))
      return &rules[i];

  return NULL;
}

gboolean
surd_is_attribute_name (const char *attribute)
{
  return find_first (attribute) >= 0;
}
