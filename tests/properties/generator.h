/* Makes random markup from grammar.txt. */

#pragma once

#include <glib.h>

/* One expansion of the named rule, nested no deeper than about @depth rules. */
char *generate (GRand *random, const char *rule, int depth);

/* The seeds to try: 0 to @usual, or as many as the environment's SURD_TEST_SEEDS asks for. */
guint count_seeds (guint usual);
