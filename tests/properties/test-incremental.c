/* The law of incremental layout, over generated documents and edits. */

#include <locale.h>
#include <string.h>

#include "generator.h"
#include "session.h"

#define N_SEEDS 150
#define N_MOVES 12
#define DOCUMENT_DEPTH 8
#define SNIPPET_DEPTH 4
#define LONG_ROW 140
#define SPAN 64 /* as in surd-spans.c */

typedef void (*Move) (Session *session, GRand *random);

static gsize
choose (GRand *random, gsize count)
{
  return g_rand_int_range (random, 0, (int) count);
}

static gsize
choose_place (Session *session, GRand *random, gsize from, gsize reach)
{
  gsize place = from + choose (random, MIN (reach, session->text->len - from) + 1);

  while ((session->text->str[place] & 0xC0) == 0x80)
    place++;

  return place;
}

static gsize
choose_anywhere (Session *session, GRand *random)
{
  return choose_place (session, random, 0, G_MAXINT);
}

static const SurdNode *
choose_node (Session *session, GRand *random)
{
  return surd_document_find_node (session->document, choose_anywhere (session, random));
}

/* A run of siblings. */
static SurdRange
choose_run (Session *session, GRand *random)
{
  const SurdNode *first = choose_node (session, random);
  SurdRange range = surd_node_get_range (first);

  if (first->parent != NULL)
    {
      guint index = surd_node_get_index (first);

      range.end =
          surd_node_get_range (
              first->parent->children[index + choose (random, first->parent->n_children - index)])
              .end;
    }

  return range;
}

/* Pastes the text, or types it a character at a time. */
static void
enter (Session *session, GRand *random, gsize at, const char *text)
{
  if (g_rand_boolean (random) || strlen (text) > 40)
    {
      session_edit (session, at, 0, text);
      return;
    }

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      g_autofree char *character = g_utf8_substring (p, 0, 1);

      session_edit (session, at + (p - text), 0, character);
    }
}

/* Cuts the range, or deletes it with Backspace. */
static void
erase (Session *session, GRand *random, SurdRange range)
{
  gboolean at_once = g_rand_boolean (random) || range.end - range.start > 40;

  while (range.end > range.start)
    {
      gsize start =
          at_once
              ? range.start
              : (gsize) (g_utf8_prev_char (session->text->str + range.end) - session->text->str);

      session_edit (session, start, range.end - start, "");
      range.end = start;
    }
}

static void
add_element (Session *session, GRand *random)
{
  const SurdNode *node = choose_node (session, random);
  const char *rule = node->element == SURD_ELEMENT_MTR   ? "row"
                     : node->element == SURD_ELEMENT_MTD ? "cell"
                                                         : "item";
  g_autofree char *markup = generate (random, rule, SNIPPET_DEPTH);
  SurdRange range = surd_node_get_range (node);

  enter (session, random, g_rand_boolean (random) ? range.start : range.end, markup);
}

static void
delete_element (Session *session, GRand *random)
{
  const SurdNode *node = choose_node (session, random);

  if (node->parent != NULL && (node->element != SURD_ELEMENT_MATH || choose (random, 8) == 0))
    erase (session, random, surd_node_get_range (node));
}

static void
replace_element (Session *session, GRand *random)
{
  SurdRange range = surd_node_get_range (choose_node (session, random));
  g_autofree char *markup = generate (random, "expression", SNIPPET_DEPTH);

  session_edit (session, range.start, range.end - range.start, markup);
}

static void
change_text (Session *session, GRand *random)
{
  const SurdNode *node = choose_node (session, random);
  SurdRange range = surd_node_get_range (node);
  g_autofree char *text =
      generate (random, node->element == SURD_ELEMENT_MO ? "sign" : "letter", 1);

  if (node->n_children > 0 || node->end_tag_length == 0)
    return;

  erase (session, random,
         (SurdRange){ range.start + node->start_tag_length, range.end - node->end_tag_length });
  enter (session, random,
         range.start +
             (strchr (session->text->str + range.start, '>') - (session->text->str + range.start)) +
             1,
         text);
}

/* Replaces all of an element's attributes, namespace declarations among them. */
static void
change_attributes (Session *session, GRand *random)
{
  const SurdNode *node = choose_node (session, random);
  g_autofree char *attribute =
      generate (random, node->element == SURD_ELEMENT_MO ? "operator-attribute" : "global", 2);
  gsize start = surd_node_get_range (node).start;
  SurdRange old = { start + 1 + strlen (node->name), start + node->start_tag_length - 1 };

  if (node->end_tag_length == 0)
    return;

  erase (session, random, old);
  enter (session, random, old.start, choose (random, 6) == 0 ? " xmlns:h='urn:new'" : attribute);
}

static void
rename_element (Session *session, GRand *random)
{
  static const char *const names[] = { "mrow",      "mi",    "mo",     "mtext",   "mfrac",
                                       "msub",      "mover", "mtable", "mtr",     "mtd",
                                       "semantics", "math",  "h:mi",   "mfenced", "menclose" };
  const SurdNode *node = choose_node (session, random);
  const char *name = names[choose (random, G_N_ELEMENTS (names))];
  SurdRange range = surd_node_get_range (node);
  gsize length = strlen (node->name);
  gsize closing = range.end - node->end_tag_length + 2;

  if (node->end_tag_length == 0)
    return;

  session_edit (session, range.start + 1, length, name);
  session_edit (session, closing - length + strlen (name), length, name);
}

static void
wrap_run (Session *session, GRand *random)
{
  SurdRange range = choose_run (session, random);
  g_autofree char *wrapper = generate (random, "wrapper", 2);
  g_auto (GStrv) halves = g_strsplit (wrapper, "|", 2);

  if (g_rand_boolean (random))
    {
      enter (session, random, range.start, halves[0]);
      enter (session, random, range.end + strlen (halves[0]), halves[1]);
    }
  else
    {
      enter (session, random, range.end, halves[1]);
      enter (session, random, range.start, halves[0]);
    }
}

static void
unwrap_element (Session *session, GRand *random)
{
  const SurdNode *node = choose_node (session, random);
  SurdRange range = surd_node_get_range (node);
  SurdRange start_tag = { range.start, range.start + node->start_tag_length };
  gsize end_tag_length = node->end_tag_length;

  if (end_tag_length == 0)
    return;

  erase (session, random, start_tag);
  range.end -= start_tag.end - start_tag.start;
  erase (session, random, (SurdRange){ range.end - end_tag_length, range.end });
}

/* Spoils the text in a few places, and mends them in any order. */
static void
spoil_and_mend (Session *session, GRand *random)
{
  struct
  {
    gsize at;
    char *was;
    char *is;
  } spoilt[4];
  guint count = 0;

  for (gsize from = 0; count < G_N_ELEMENTS (spoilt) && from < session->text->len; count++)
    {
      gsize at = choose_place (session, random, from, session->text->len / 2);
      gsize end = g_rand_boolean (random) ? at : choose_place (session, random, at, 30);

      spoilt[count].at = at;
      spoilt[count].was = g_strndup (session->text->str + at, end - at);
      spoilt[count].is = g_rand_boolean (random) ? generate (random, "junk", 2) : g_strdup ("");
      session_edit (session, at, end - at, spoilt[count].is);
      from = at + strlen (spoilt[count].is);
    }

  while (count > 0)
    {
      guint i = choose (random, count);

      g_assert (i < count);
      session_edit (session, spoilt[i].at, strlen (spoilt[i].is), spoilt[i].was);
      for (guint later = i + 1; later < count; later++)
        spoilt[later].at += strlen (spoilt[i].was) - strlen (spoilt[i].is);
      g_free (spoilt[i].was);
      g_free (spoilt[i].is);
      memmove (&spoilt[i], &spoilt[i + 1], (--count - i) * sizeof spoilt[0]);
    }
}

static void
type_junk (Session *session, GRand *random)
{
  g_autofree char *junk = generate (random, "junk", 2);

  enter (session, random, choose_anywhere (session, random), junk);
}

/* Goes back to @text with one edit, of just what differs. */
static void
undo_to (Session *session, const char *text)
{
  const char *now = session->text->str;
  gsize start = 0;
  gsize end = session->text->len;
  gsize wanted_end = strlen (text);
  g_autofree char *middle = NULL;

  while (start < end && start < wanted_end && now[start] == text[start])
    start++;
  while ((now[start] & 0xC0) == 0x80)
    start--;
  while (end > start && wanted_end > start && now[end - 1] == text[wanted_end - 1])
    end--, wanted_end--;
  while ((now[end] & 0xC0) == 0x80)
    end++, wanted_end++;

  middle = g_strndup (text + start, wanted_end - start);
  session_edit (session, start, end - start, middle);
}

static const Move moves[] = {
  add_element,    add_element,       delete_element, replace_element, change_text,
  change_text,    change_attributes, rename_element, wrap_run,        wrap_run,
  unwrap_element, spoil_and_mend,    spoil_and_mend, type_junk,
};

static void
test_edits (void)
{
  guint n_edits = 0;
  guint n_well_formed = 0;

  for (guint seed = 0; seed < count_seeds (N_SEEDS); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *sound = generate (random, "document", DOCUMENT_DEPTH);
      g_autoptr (Session) session = session_new (sound);

      g_assert_cmpuint (surd_document_get_n_faults (session->document), ==, 0);
      for (guint i = 0; i < N_MOVES; i++)
        {
          moves[choose (random, G_N_ELEMENTS (moves))](session, random);
          if (surd_document_get_n_faults (session->document) > 0 && g_rand_boolean (random))
            spoil_and_mend (session, random);
          if (surd_document_get_n_faults (session->document) > 0)
            undo_to (session, sound);

          g_free (sound);
          sound = g_strdup (session->text->str);
        }

      n_edits += session->n_edits;
      n_well_formed += session->n_well_formed;
    }

  g_test_message ("%u edits, of which %u left the text well-formed", n_edits, n_well_formed);
  g_assert_cmpuint (n_well_formed * 10, >, n_edits);
  g_assert_cmpuint (n_well_formed * 2, <, n_edits);
}

/* The tree that is read from an ill-formed file must take edits as well as any other. */
static void
test_opened_ill_formed (void)
{
  for (guint seed = 0; seed < count_seeds (N_SEEDS); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *sound = generate (random, "document", DOCUMENT_DEPTH);
      g_autoptr (Session) spoiler = session_new (sound);
      g_autoptr (Session) session = NULL;
      gsize at = choose_anywhere (spoiler, random);

      session_edit (spoiler, at, choose_place (spoiler, random, at, 12) - at, "");
      type_junk (spoiler, random);

      session = session_new (spoiler->text->str);
      spoil_and_mend (session, random);
      undo_to (session, sound);
      g_assert_cmpuint (surd_document_get_n_faults (session->document), ==, 0);
    }
}

static void
test_typed_from_nothing (void)
{
  for (guint seed = 0; seed < count_seeds (N_SEEDS) / 10; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = generate (random, "document", DOCUMENT_DEPTH - 2);
      g_autoptr (Session) session = session_new ("");

      for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
        {
          g_autofree char *character = g_utf8_substring (p, 0, 1);

          session_edit (session, p - text, 0, character);
        }
      g_assert_cmpuint (surd_document_get_n_faults (session->document), ==, 0);
    }
}

/* Each edit is within one child, and mostly near where one span of the row meets the next. */
static void
test_long_rows (void)
{
  for (guint seed = 0; seed < count_seeds (N_SEEDS) / 5; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *wrapper = generate (random, "long-row", 2);
      g_auto (GStrv) halves = g_strsplit (wrapper, "|", 2);
      g_autoptr (GString) text = g_string_new (halves[0]);
      g_autoptr (Session) session = NULL;
      const SurdNode *row;

      for (guint i = 0; i < LONG_ROW; i++)
        {
          g_autofree char *child = generate (random, "neighbour", 3);

          g_string_append (text, child);
        }
      session = session_new (g_string_append (text, halves[1])->str);
      row = surd_document_find_node (session->document, strlen (halves[0]))->parent;

      for (guint i = 0; i < 3 * N_MOVES; i++)
        {
          gsize index =
              i % 4 == 0 ? choose (random, LONG_ROW) : SPAN * (i % 2 + 1) - 3 + choose (random, 6);
          const SurdNode *child = row->children[index];
          g_autofree char *rule = g_strconcat ("within-", child->name, NULL);
          g_autofree char *content = generate (random, rule, 3);
          SurdRange range = surd_node_get_content_range (child);

          session_edit (session, range.start, range.end - range.start, content);
        }
    }
}

/* The space on each side of an applied name depends on the children further along. */
static void
test_function_across_spans (void)
{
  static const char *const children[] = { "<mi>y</mi>", "<mi>sin</mi>", "<mo>&#x2061;</mo>" };

  for (guint phase = 0; phase < G_N_ELEMENTS (children); phase++)
    {
      g_autoptr (GString) text = g_string_new ("<math overflow='scroll'>");
      g_autoptr (Session) session = NULL;

      for (guint i = 0; i < LONG_ROW; i++)
        g_string_append (text, children[(i + phase) % G_N_ELEMENTS (children)]);
      session = session_new (g_string_append (text, "</math>")->str);

      for (guint i = SPAN - 3; i < SPAN + 3; i++)
        {
          SurdRange range = surd_node_get_content_range (
              surd_document_get_formula (session->document, 0)->children[i]);
          g_autofree char *was =
              g_strndup (session->text->str + range.start, range.end - range.start);

          session_edit (session, range.start, strlen (was), "x");
          session_edit (session, range.start, 1, was);
        }
    }
}

static void
test_rows_come_and_go (void)
{
  for (guint seed = 0; seed < count_seeds (N_SEEDS); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = generate (random, "long-table", DOCUMENT_DEPTH - 3);
      g_autoptr (Session) session = session_new (text);

      for (guint i = 0; i < N_MOVES; i++)
        {
          const SurdNode *table = surd_document_get_formula (session->document, 0)->children[0];
          SurdRange range =
              surd_node_get_range (table->children[choose (random, table->n_children)]);
          g_autofree char *row = generate (random, i % 3 == 0 ? "row" : "plain-row", SNIPPET_DEPTH);

          if (table->n_children > 1 && choose (random, 3) == 0)
            session_edit (session, range.start, range.end - range.start, "");
          else
            session_edit (session, g_rand_boolean (random) ? range.start : range.end, 0, row);
        }
    }
}

static void
test_formula_leaves_and_returns (void)
{
  const char *inner = "<mrow><math><mo>+</mo></math></mrow>";
  g_autofree char *text = g_strconcat ("<math>", inner, "</math>", NULL);
  g_autoptr (Session) session = session_new (text);

  session_edit (session, strlen ("<math>") + strlen (inner), strlen ("</math>"), "");
  session_edit (session, 0, strlen ("<math>"), "");
  session_edit (session, 0, 0, "<math>");
  session_edit (session, session->text->len, 0, "</math>");
  g_assert_cmpuint (session->n_well_formed, ==, 2);
}

int
main (int argc, char **argv)
{
  setlocale (LC_CTYPE, "");
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/properties/incremental/edits-equal-a-fresh-layout", test_edits);
  g_test_add_func ("/properties/incremental/opened-ill-formed-and-mended", test_opened_ill_formed);
  g_test_add_func ("/properties/incremental/typed-from-nothing", test_typed_from_nothing);
  g_test_add_func ("/properties/incremental/long-rows-equal-a-fresh-layout", test_long_rows);
  g_test_add_func ("/properties/incremental/function-spacing-crosses-spans",
                   test_function_across_spans);
  g_test_add_func ("/properties/incremental/table-rows-come-and-go", test_rows_come_and_go);
  g_test_add_func ("/properties/incremental/nested-formula-leaves-and-returns",
                   test_formula_leaves_and_returns);

  return g_test_run ();
}
