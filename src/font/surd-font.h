/* A font as a formula asks for it: a face, and other faces for the characters that it lacks.
 * Fonts live as long as the process, and belong to the thread that lays out. */

#pragma once

#include "font/surd-face.h"

#define SURD_FONT_ERROR (surd_font_error_quark ())

typedef enum
{
  SURD_FONT_ERROR_NOT_FOUND,
  SURD_FONT_ERROR_UNREADABLE,
} SurdFontError;

typedef struct _SurdFont SurdFont;

GQuark surd_font_error_quark (void);

/* Latin Modern Math, else any font with a MATH table, else a serif font without one. Fails only
 * on a system with no fonts at all. */
SurdFont *surd_font_get_default (GError **error);

/* The font in the file of this name if there is one, else the installed family of this name. */
SurdFont *surd_font_open (const char *family_or_file, GError **error);

/* The sorted names of the installed families that have a MATH table. */
GStrv surd_font_list_math_families (void);

/* The first of @families, a CSS font-family list, that is installed; else @font. The weight and
 * slant stay those of @font. */
SurdFont *surd_font_with_families (SurdFont *font, const char *families);

/* The same family in another style, which is synthesized if the family lacks it. */
SurdFont *surd_font_with_style (SurdFont *font, gboolean bold, gboolean italic);

/* The text family that goes with a math font, for its real bold and italic; else @font. */
SurdFont *surd_font_get_text_font (SurdFont *font);

gboolean surd_font_is_bold (const SurdFont *font);
gboolean surd_font_is_italic (const SurdFont *font);

/* MathML Core's "first available font". */
SurdFace *surd_font_get_face (const SurdFont *font);

/* The face to draw @character with; the font's own if no installed face has it. */
SurdFace *surd_font_find_face (SurdFont *font, gunichar character);

/* NULL if the font has a MATH table, else a translated sentence on what to install. */
char *surd_font_get_advice (const SurdFont *font);
