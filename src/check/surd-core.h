/* What the rules for `not-in-core` and `deprecated` share. Private to src/check.
 *
 * Each fix keeps the formula's look whichever others have been applied. So one that reads an
 * inherited attribute leaves its element proof against it, and new CSS gives way to what is there.
 */

#pragma once

#include "check/surd-rules.h"
#include "document/surd-markup.h"
#include "style/surd-defaults.h"
#include "style/surd-values.h"
#include "vocabulary/surd-unicode.h"

#define SURD_WORDS(...) ((const char *const[]){ __VA_ARGS__, NULL })

/* Reading. */

/* What the `mstyle` and `math` elements round @node give it. */
const SurdDefaults *surd_core_get_defaults (const SurdNode *node);

/* The element's own value, or else the one that it inherits, or NULL. */
const char *surd_core_get_value (const SurdNode *node, SurdAttribute attribute);

gboolean surd_core_is_rtl (const SurdNode *node);

/* The words of a value. NULL has none. */
GStrv surd_core_split (const char *value);

/* A length as MathML 3 has it. A number alone is read as a percentage. */
typedef struct
{
  double number;
  const char *unit; /* static */
  gboolean is_css;  /* it was written as CSS has it */
} SurdWrittenLength;

gboolean surd_core_parse_length (const char *text, SurdWrittenLength *length);
char *surd_core_format_length (SurdWrittenLength length);

static inline gboolean
surd_core_is_relative (SurdWrittenLength length)
{
  return length.unit[0] == '%';
}

/* Reporting. The first two return what surd_flag() does. */

#define surd_core_flag_element(check, node, ...)                                                   \
  surd_flag (check, SURD_CODE_NOT_IN_CORE, surd_markup_get_start_tag (node), __VA_ARGS__)

#define surd_core_flag_attribute(check, node, attribute, ...)                                      \
  surd_flag (check, SURD_CODE_NOT_IN_CORE,                                                         \
             surd_markup_get_attribute_range ((check)->text, node, attribute), __VA_ARGS__)

/* Adds a safe fix and returns its patch; or NULL, if there is no @problem or @node or something in
 * it cannot be rewritten. */
SurdPatch *
surd_core_offer (SurdCheck *check, SurdProblem *problem, const SurdNode *node, const char *title);

/* Rewriting. */

/* Appends a declaration to @css. */
void surd_css_add (GString *css, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* For "left", "center" or "right". */
void surd_css_add_text_align (GString *css, const char *side);

/* Puts @css before any that the element has. Once for each element in a patch. */
void surd_core_add_css (SurdCheck *check, SurdPatch *patch, const SurdNode *node, const char *css);

/* Does nothing where it is absent. */
void surd_core_remove (SurdCheck *check,
                       SurdPatch *patch,
                       const SurdNode *node,
                       SurdAttribute attribute);

/* Makes @node another element, without the attributes in @dropped (which ends with 0) and with
 * @css. The whole start tag is one edit, so that no other fix adds to it in the same turn. */
void surd_core_recast (SurdCheck *check,
                       SurdPatch *patch,
                       const SurdNode *node,
                       const char *local_name,
                       const SurdAttribute *dropped,
                       const char *css);

/* The rules for one attribute. */

typedef void
SurdAttributeCheck (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute);

SurdAttributeCheck surd_core_check_variant;
SurdAttributeCheck surd_core_check_length;
SurdAttributeCheck surd_core_check_padding;
SurdAttributeCheck surd_core_check_cell_alignment;
SurdAttributeCheck surd_core_check_table_gaps;
SurdAttributeCheck surd_core_check_table_size;
SurdAttributeCheck surd_core_check_linebreak;
SurdAttributeCheck surd_core_check_indent;
SurdAttributeCheck surd_core_check_bevelled;
SurdAttributeCheck surd_core_check_part_alignment;
SurdAttributeCheck surd_core_check_link;

/* The rules for one element. */

SurdRule surd_core_check_fenced;
SurdRule surd_core_check_enclosure;
SurdRule surd_core_check_string;
SurdRule surd_core_check_none;
SurdRule surd_core_check_action;
SurdRule surd_core_check_glyph;
SurdRule surd_core_check_accents;
SurdRule surd_core_check_labels;

/* Offers to put into the text of the tokens in @node what its mathvariant, fontweight and fontstyle
 * ask for. */
void surd_core_offer_variant (SurdCheck *check, SurdProblem *problem, const SurdNode *node);

/* The CSS for a value of mathsize or fontsize, or NULL if it is not valid. */
char *surd_core_translate_size (const char *value);
