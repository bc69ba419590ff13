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
} SurdProfile;

#define SURD_N_PROFILES 3

/* In the order full, core, chromium. The first is the default. */
const SurdProfile *surd_profile_get (guint index);

/* NULL if there is none of that name. */
const SurdProfile *surd_profile_find (const char *name);
