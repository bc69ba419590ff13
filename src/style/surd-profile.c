#include "config.h"

#include "style/surd-profile.h"

#include <glib/gi18n-lib.h>

static const SurdProfile profiles[SURD_N_PROFILES] = {
  {
      .name = "full",
      /* Translators: the name of a profile. It also stands in sentences, as “in Full”. */
      .title = N_ ("Full"),
      .description = N_ ("All of MathML 2 and 3, with all that the font offers"),
      .trims_token_text = TRUE,
      .has_all_presentation = TRUE,
      .reads_all_attributes = TRUE,
      .inherits_attributes = TRUE,
      .allows_negative_width = TRUE,
      .breaks_lines = TRUE,
      .draws_content = TRUE,
      .uses_math_features = TRUE,
      .sets_scripts_by_glyph = TRUE,
      .attaches_accents = TRUE,
      .measures_ink = TRUE,
      .spaces_as_tex = TRUE,
      .substitutes_characters = TRUE,
      .always_stretches = TRUE,
  },
  {
      .name = "core",
      /* Translators: the name of a profile, short for MathML Core. Best left as it is. */
      .title = N_ ("Core"),
      .description = N_ ("MathML Core as its text says"),
  },
  {
      .name = "chromium",
      .title = N_ ("Chromium"),
      .description = N_ ("MathML Core with Chromium’s departures: what most readers will see"),
      .text_has_no_italic_correction = TRUE,
      .operators_take_widest_width = TRUE,
      .operators_keep_unstretched_width = TRUE,
      .italic_has_upright_ink = TRUE,
      .rows_include_baseline = TRUE,
      .solidus_has_medium_space = TRUE,
      .ignores_top_accent_attachment = TRUE,
      .scripts_sized_without_italic_correction = TRUE,
      .form_from_own_siblings = TRUE,
      .ink_is_margin_box = TRUE,
      .scripts_enclosed_on_own_side = TRUE,
      .index_raised_by_surd_height = TRUE,
  },
};

const SurdProfile *
surd_profile_get (guint index)
{
  g_assert (index < SURD_N_PROFILES);

  return &profiles[index];
}

const SurdProfile *
surd_profile_find (const char *name)
{
  for (guint i = 0; i < SURD_N_PROFILES; i++)
    if (g_str_equal (name, profiles[i].name))
      return &profiles[i];

  return NULL;
}
