#include "check/surd-guess.h"

#include <string.h>

#define MAX_LENGTH 40

/* How many letters have to be added, dropped, changed or swapped, whatever their case. */
static guint
measure (const char *a, gsize n, const char *b, gsize m)
{
  guint8 cost[MAX_LENGTH + 1][MAX_LENGTH + 1];

  for (gsize i = 0; i <= n; i++)
    for (gsize j = 0; j <= m; j++)
      {
        guint least = i + j;

        if (i > 0 && j > 0)
          least = MIN (cost[i - 1][j - 1] +
                           (guint) (g_ascii_tolower (a[i - 1]) != g_ascii_tolower (b[j - 1])),
                       MIN (cost[i - 1][j], cost[i][j - 1]) + 1U);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
          least = MIN (least, cost[i - 2][j - 2] + 1U);
        cost[i][j] = least;
      }

  return cost[n][m];
}

/* As "colspan" is of "columnspan". */
static gboolean
is_abbreviation (const char *written, const char *name)
{
  if (strlen (written) < 5 || written[0] != name[0] || strlen (name) > 2 * strlen (written))
    return FALSE;

  for (; *name != '\0'; name++)
    written += *written == *name;

  return *written == '\0';
}

void
surd_guess_consider (SurdGuess *guess, const char *name)
{
  gsize n = strlen (guess->written);
  gsize m = strlen (name);
  guint distance;

  if (n == 0 || n > MAX_LENGTH || m > MAX_LENGTH)
    return;

  distance = measure (guess->written, n, name, m);
  if (is_abbreviation (guess->written, name))
    distance = MIN (distance, 2);
  if (distance > (n + 1) / 3)
    return;

  /* Of two that are as near, the one that begins the same, in the same case. */
  distance = 2 * distance + (guess->written[0] != name[0]);
  if (guess->best == NULL || distance < guess->distance)
    *guess = (SurdGuess){ guess->written, name, distance };
}
