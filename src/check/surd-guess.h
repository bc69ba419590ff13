/* Finds the name that a misspelt one was meant to be. Private to src/check. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *written;
  const char *best; /* NULL while no name is near enough */
  guint distance;
} SurdGuess;

/* @name must outlive the guess. */
void surd_guess_consider (SurdGuess *guess, const char *name);
