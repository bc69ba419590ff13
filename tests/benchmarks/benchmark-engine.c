/* The engine's time and memory on generated documents, each at two sizes ten times apart.
 *
 * Times depend on the machine, so what is judged is ratios within the run: of the large size to the
 * small, and of opening to libxml2's bare pass over the same text. */

#include <libxml/parser.h>
#include <malloc.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "layout/surd-layout.h"

#define N_OPENINGS 9
#define N_ROUNDS 7

#define MAX_GROWTH 12.0
#define MAX_BYTES_AN_ELEMENT 600

#define CELL                                                                                       \
  "<mo>(</mo><mfrac><mi>a</mi><msqrt><mi>b</mi></msqrt></mfrac><mo>)</mo><mo>+</mo><msup><mi>x</"  \
  "mi><mn>%u</mn></msup>"

typedef struct
{
  const char *name;
  guint small; /* the number of repeats at the small size */
  const char *before;
  const char *repeated; /* "%u" stands for a number */
  const char *repeated_after;
  const char *after;
  const char *unit; /* what is typed as a new child, before the middle one of these */
} Workload;

static const Workload workloads[] = {
  { "long row", 2000, "<math>", "<mn>%u</mn><msup><mi>x</mi><mn>2</mn></msup><mo>+</mo>\n", "",
    "</math>", "<msup><mi>y</mi><mn>3</mn></msup>" },
  { "large table", 700, "<math><mtable>", "<mtr><mtd><mi>k</mi></mtd><mtd>" CELL "</mtd></mtr>\n",
    "", "</mtable></math>", "<mtr><mtd><mi>y</mi></mtd></mtr>" },
  { "deep nesting", 24, "<math>", "<mrow>" CELL, "</mrow>", "</math>",
    "<msup><mi>y</mi><mn>3</mn></msup>" },
  { "many formulas", 800, "<html>", "<p>Let <math>" CELL "</math>.</p>\n", "", "</html>",
    "<p><math><mi>y</mi></math></p>" },
};

typedef struct
{
  guint n_elements;
  double floor_ms;
  double open_ms;
  double bytes;
  double digit_ms;
  double tag_ms;
} Figures;

static double
now (void)
{
  struct timespec time;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &time);

  return (double) time.tv_sec * 1e3 + (double) time.tv_nsec / 1e6;
}

static double
bytes_in_use (void)
{
  struct mallinfo2 info = mallinfo2 ();

  return (double) (info.uordblks + info.hblkhd);
}

static GString *
write_text (const Workload *workload, guint n_repeats)
{
  GString *text = g_string_new (workload->before);

  for (guint i = 0; i < n_repeats; i++)
    {
      g_autoptr (GString) part = g_string_new (workload->repeated);
      g_autofree char *number = g_strdup_printf ("%u", i % 1000);

      g_string_replace (part, "%u", number, 0);
      g_string_append (text, part->str);
    }
  for (guint i = 0; i < n_repeats; i++)
    g_string_append (text, workload->repeated_after);

  return g_string_append (text, workload->after);
}

static SurdLayout *
lay_out (SurdDocument *document, SurdFont *font)
{
  SurdLayout *layout =
      surd_layout_new (document, &(SurdLayoutOptions){ surd_profile_get (0), font, 20 });

  surd_layout_update (layout);

  return layout;
}

static double
time_bare_parse (const GString *text)
{
  xmlSAXHandler handler = { .initialized = XML_SAX2_MAGIC };
  double start = now ();
  xmlParserCtxt *context = xmlCreatePushParserCtxt (&handler, NULL, NULL, 0, NULL);

  xmlParseChunk (context, text->str, (int) text->len, TRUE);
  xmlFreeParserCtxt (context);

  return now () - start;
}

/* The mean time of a key, in typing @typed at @at and then deleting it; the best of a few rounds.
 */
static double
time_typing (SurdDocument *document, SurdLayout *layout, gsize at, const char *typed)
{
  gsize length = strlen (typed);
  double best = G_MAXDOUBLE;

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      double start = now ();
      double mean;

      for (gsize i = 0; i < 2 * length; i++)
        {
          if (i < length)
            surd_document_edit (document, (SurdRange){ at + i, at + i }, typed + i, 1);
          else
            surd_document_edit (document,
                                (SurdRange){ at + 2 * length - i - 1, at + 2 * length - i }, "", 0);
          surd_layout_update (layout);
        }
      mean = (now () - start) / (double) (2 * length);
      best = MIN (best, mean);
    }

  return best;
}

static Figures
measure (const Workload *workload, guint n_repeats, SurdFont *font)
{
  g_autoptr (GString) text = write_text (workload, n_repeats);
  g_autofree char *tag = g_strndup (workload->unit, strcspn (workload->unit, ">") + 1);
  const char *middle = text->str + text->len / 2;
  Figures figures = { .floor_ms = G_MAXDOUBLE, .open_ms = G_MAXDOUBLE };

  for (guint i = 0; i < N_OPENINGS; i++)
    {
      double floor_ms = time_bare_parse (text);
      double before = bytes_in_use ();
      double start = now ();
      g_autoptr (SurdDocument) document = surd_document_new (text->str, text->len);
      g_autoptr (SurdLayout) layout = lay_out (document, font);
      double open_ms = now () - start;

      figures.floor_ms = MIN (figures.floor_ms, floor_ms);
      figures.open_ms = MIN (figures.open_ms, open_ms);
      if (i + 1 < N_OPENINGS)
        continue;

      /* The font's caches are warm by now, so this is the document and its layout alone. */
      figures.bytes = bytes_in_use () - before;
      figures.n_elements = surd_document_get_n_elements (document);
      figures.digit_ms = time_typing (
          document, layout, strstr (middle, "<mn>") + strlen ("<mn>") - text->str, "314159");
      figures.tag_ms =
          time_typing (document, layout, strstr (middle, tag) - text->str, workload->unit);
    }

  return figures;
}

static void
print_figures (const char *name, const Figures *f)
{
  printf ("%-14s %8u %9.2f %8.1f %9.4f %9.4f %8.0f\n", name, f->n_elements, f->open_ms,
          f->open_ms / f->floor_ms, f->digit_ms, f->tag_ms, f->bytes / f->n_elements);
}

int
main (void)
{
  SurdFont *font = surd_font_get_default (NULL);
  gboolean met = TRUE;

  printf ("%-14s %8s %9s %8s %9s %9s %8s\n", "", "elements", "open ms", "x parse", "digit ms",
          "tag ms", "bytes/el");
  for (guint i = 0; i < G_N_ELEMENTS (workloads); i++)
    {
      Figures small = measure (&workloads[i], workloads[i].small, font);
      Figures large = measure (&workloads[i], workloads[i].small * 10, font);
      double growth[] = { large.open_ms / small.open_ms, large.digit_ms / small.digit_ms,
                          large.tag_ms / small.tag_ms, large.bytes / small.bytes };

      print_figures (workloads[i].name, &small);
      print_figures ("", &large);
      printf ("%-14s %8s %8.1fx %8s %8.1fx %8.1fx %7.1fx\n\n", "  growth", "", growth[0], "",
              growth[1], growth[2], growth[3]);

      for (guint g = 0; g < G_N_ELEMENTS (growth); g++)
        met &= growth[g] <= MAX_GROWTH;
      met &= large.n_elements < 50000 || large.bytes / large.n_elements <= MAX_BYTES_AN_ELEMENT;
    }

  printf ("Growth of at most %.0fx, and at most %d bytes an element: %s\n", MAX_GROWTH,
          MAX_BYTES_AN_ELEMENT, met ? "met" : "NOT met");

  return 0;
}
