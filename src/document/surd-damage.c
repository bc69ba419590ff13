#include "document/surd-damage.h"

/* Each edit tries all the damage again, so past this many the last one takes in the rest. */
#define MAX_DAMAGES 200

static void
clear_damage (gpointer data)
{
  SurdDamage *damage = data;

  g_free (damage->fault.message);
}

GArray *
surd_damages_new (void)
{
  GArray *damages = g_array_new (FALSE, FALSE, sizeof (SurdDamage));

  g_array_set_clear_func (damages, clear_damage);

  return damages;
}

void
surd_damages_add (GArray *damages,
                  SurdRange range,
                  SurdFaultKind kind,
                  SurdRange underlined,
                  const char *format,
                  ...)
{
  SurdDamage damage = { .range = range, .fault = { kind, underlined } };
  va_list arguments;

  if (damages->len >= MAX_DAMAGES)
    {
      SurdDamage *last = &g_array_index (damages, SurdDamage, damages->len - 1);

      last->range = surd_range_union (last->range, range);
      return;
    }

  va_start (arguments, format);
  damage.fault.message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_array_append_val (damages, damage);
}

void
surd_damages_give_up (GArray *damages, SurdRange rest, const char *message)
{
  SurdDamage damage = {
    .range = rest,
    .fault = { SURD_FAULT_OVER_LIMIT, { rest.start, rest.start }, g_strdup (message) },
  };

  g_array_append_val (damages, damage);
}

static int
compare_damages (gconstpointer a, gconstpointer b)
{
  gsize x = ((const SurdDamage *) a)->fault.range.start;
  gsize y = ((const SurdDamage *) b)->fault.range.start;

  return (x > y) - (x < y);
}

void
surd_damages_sort (GArray *damages)
{
  g_array_sort (damages, compare_damages);
}
