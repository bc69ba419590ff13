/* The rules of the checker. Private to src/check.
 *
 * A rule is given each element of each formula in turn. Whether it finds a problem, and what it
 * says, may depend on that element and all within it, and on the names and attributes of its
 * ancestors, but not on its siblings: a parent reports on the order of its children. That is what
 * lets results be kept between edits. A fix may read and change anything. */

#pragma once

#include "check/surd-checker.h"

typedef struct
{
  SurdDocument *document;
  const char *text; /* all of it, not terminated */
  SurdCheckOptions options;
  gboolean wants_fixes;
  const SurdNode *owner;
  GArray *problems;
} SurdCheck;

/* Reports a problem. Returns it, until the next is reported, only if its fixes are wanted. */
SurdProblem *surd_flag (SurdCheck *check, SurdCode code, SurdRange range, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Whether the content of @node is MathML, as that of a token or an annotation in another language
 * is not. */
gboolean surd_holds_mathml (const SurdNode *node);

/* Fixes that many rules offer. */
void surd_offer_name (SurdProblem *problem, SurdRange range, const char *name);
void surd_offer_renaming (SurdProblem *problem, const SurdNode *node, const char *local_name);
void surd_offer_removal (SurdCheck *check,
                         SurdProblem *problem,
                         SurdCertainty certainty,
                         const SurdNode *node,
                         const SurdNodeAttribute *attribute);

/* Applies those of the rules below that suit @node, which may be the root. */
void surd_apply_rules (SurdCheck *check, const SurdNode *node);

typedef void SurdRule (SurdCheck *check, const SurdNode *node);

/* For documents. */
SurdRule surd_check_faults;
SurdRule surd_check_escapes;
SurdRule surd_check_ids;
SurdRule surd_check_links;
SurdRule surd_check_font;

/* For elements. */
SurdRule surd_check_names;
SurdRule surd_check_formula;
SurdRule surd_check_entities;
SurdRule surd_check_fixed_style;
SurdRule surd_check_core;
SurdRule surd_check_deprecated;
SurdRule surd_check_structure;
SurdRule surd_check_content;
SurdRule surd_check_token_space;
SurdRule surd_check_glyphs;
SurdRule surd_check_characters;
SurdRule surd_check_sequence;
SurdRule surd_check_fences;
