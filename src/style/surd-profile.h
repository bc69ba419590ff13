/* A profile says which MathML to draw. It is a set of switches, all off in MathML Core: rules ask a
 * switch, and never which profile is in force. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *name;        /* for the command line and settings */
  const char *title;       /* untranslated */
  const char *description; /* untranslated */

  /* MathML 2 and 3. */
  gboolean trims_token_text;
  gboolean has_all_presentation; /* the elements that Core dropped */
  gboolean reads_all_attributes; /* and the attributes and values, the deprecated ones too */
  gboolean inherits_attributes;  /* from `mstyle` and `math` */
  gboolean allows_negative_width;
  gboolean breaks_lines;
  gboolean draws_content;

  /* Typography beyond Core's. */
  gboolean uses_math_features;    /* ssty, dtls and flac */
  gboolean sets_scripts_by_glyph; /* cut-in kerns and extended shapes */
  gboolean attaches_accents;
  gboolean measures_ink; /* of fractions, radicals and scripts, as of tokens */
  gboolean spaces_as_tex;
  gboolean substitutes_characters; /* a minus for a hyphen, and the like */
  gboolean always_stretches;       /* whatever the font lacks */

  /* Chromium's departures from MathML Core. */
  gboolean text_has_no_italic_correction;
  gboolean operators_take_widest_width;
  gboolean operators_keep_unstretched_width;
  gboolean italic_has_upright_ink;
  gboolean rows_include_baseline;
  gboolean solidus_has_medium_space;
  gboolean ignores_top_accent_attachment;
  gboolean scripts_sized_without_italic_correction;
  gboolean form_from_own_siblings;
  gboolean ink_is_margin_box;
  gboolean scripts_enclosed_on_own_side;
  gboolean index_raised_by_surd_height;
} SurdProfile;

#define SURD_N_PROFILES 3

/* In the order full, core, chromium. The first is the default. */
const SurdProfile *surd_profile_get (guint index);

/* NULL if there is none of that name. */
const SurdProfile *surd_profile_find (const char *name);
