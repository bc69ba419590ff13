/* The language of Surd's own words. */

#pragma once

/* Takes the user's locale, and finds the catalogs: the installed ones, or the build folder's for a
 * program that is run from there. */
void surd_language_init (void);
