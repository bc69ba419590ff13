/* The characters in an element's tokens, by where they stand: look-alike, combining-accent,
 * accent-character and wrong-token. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "check/surd-tokenize.h"
#include "check/surd-words.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-operators.h"
#include "vocabulary/surd-schema.h"

typedef struct
{
  const char *typed; /* words */
  const char *meant;
  SurdCertainty certainty;
} Twin;

static const Twin operator_twins[] = {
  { "- ‐ ‑ ‒ –", "−", SURD_FIX_IS_SAFE },
  { "*", "∗", SURD_FIX_IS_SAFE },
  { "...", "…", SURD_FIX_IS_SAFE },
  { "\u2329 \u3008", "⟨", SURD_FIX_IS_SAFE },
  { "\u232A \u3009", "⟩", SURD_FIX_IS_SAFE },
  { "<=", "≤", SURD_FIX_IS_GUESS },
  { ">=", "≥", SURD_FIX_IS_GUESS },
  { "!=", "≠", SURD_FIX_IS_GUESS },
  { "->", "→", SURD_FIX_IS_GUESS },
  { "=>", "⇒", SURD_FIX_IS_GUESS },
  { "<<", "≪", SURD_FIX_IS_GUESS },
  { ">>", "≫", SURD_FIX_IS_GUESS },
  { "+- +/-", "±", SURD_FIX_IS_GUESS },
  { "x X", "×", SURD_FIX_IS_GUESS },
  { "Σ", "∑", SURD_FIX_IS_GUESS },
  { "Π", "∏", SURD_FIX_IS_GUESS },
  { "ε ϵ", "∈", SURD_FIX_IS_GUESS },
  { "º", "°", SURD_FIX_IS_GUESS },
  { NULL },
};

/* None of these has a mathematical italic. The first five are Cyrillic. */
static const Twin letter_twins[] = {
  { "\u0430", "a", SURD_FIX_IS_GUESS },
  { "\u0435", "e", SURD_FIX_IS_GUESS },
  { "\u0440", "p", SURD_FIX_IS_GUESS },
  { "\u0441", "c", SURD_FIX_IS_GUESS },
  { "\u0445", "x", SURD_FIX_IS_GUESS },
  { "\u00B5", "μ", SURD_FIX_IS_SAFE },
  { "ß", "β", SURD_FIX_IS_GUESS },
  { "Ø ø", "∅", SURD_FIX_IS_GUESS },
  { NULL },
};

static const Twin primes[] = {
  { "' ’ ′", "′" },
  { "'' \" ″ ′′", "″" },
  { "''' ‴ ′′′", "‴" },
  { NULL },
};

/* Those that the operator dictionary does not let stretch, and those that it does. */
static const Twin over_twins[] = {
  { "- − – — ― ⎯ ─ \u0304 \u0305", "‾" },
  { "\u0303 ∼", "~" },
  { "\u030C ∨", "ˇ" },
  { "∧", "^" },
  { "\u20D7", "→" },
  { "\u20D6", "←" },
  { "\u20E1", "↔" },
  { "︷", "⏞" },
  { "︵", "⏜" },
  { NULL },
};
static const Twin under_twins[] = {
  { "- − – — ― ⎯ ─ \u0331 \u0332", "_" },
  { "\u0330 ∼", "~" },
  { "\u20EF", "→" },
  { "\u20EE", "←" },
  { "︸", "⏟" },
  { "︶", "⏝" },
  { NULL },
};

/* Combining marks, and the characters that stand for them in `mover`. */
static const Twin marks[] = {
  { "\u0300", "`" },        { "\u0301", "´" }, { "\u0302", "^" }, { "\u0303", "~" },
  { "\u0304 \u0305", "‾" }, { "\u0306", "˘" }, { "\u0307", "˙" }, { "\u0308", "¨" },
  { "\u030A", "˚" },        { "\u030C", "ˇ" }, { "\u20D6", "←" }, { "\u20D7", "→" },
  { "\u20DB", "\u20DB" },   { "\u0332", "_" }, { NULL },
};

static const Twin *
find_twin (const Twin *twins, const char *text)
{
  for (; twins->typed != NULL && strchr (text, ' ') == NULL; twins++)
    if (surd_words_contain (twins->typed, text))
      return twins;

  return NULL;
}

static void
offer_characters (SurdProblem *problem,
                  SurdCertainty certainty,
                  const SurdNode *token,
                  const char *text)
{
  if (problem != NULL)
    surd_patch_set_characters (surd_problem_add_fix (problem, certainty, _ ("Write “%s”"), text),
                               token, text);
}

/* Makes @base the base of @element, whose script is @sign. */
static void
attach (SurdPatch *patch,
        const SurdNode *base,
        const char *element,
        const char *attributes,
        const char *sign)
{
  g_autofree char *script = surd_markup_make_token (base, "mo", "", sign);
  SurdRange range = surd_node_get_range (base);
  int n = surd_markup_get_prefix_length (base);

  surd_patch_insert (patch, range.start, "<%.*s%s%s>", n, base->name, element, attributes);
  surd_patch_insert (patch, range.end, "%s</%.*s%s>", script, n, base->name, element);
}

/* What a sign that follows it in a row can be meant for, or NULL. */
static const SurdNode *
find_operand_before (const SurdNode *parent, guint index)
{
  const SurdNode *before = index > 0 && surd_is_row (parent) ? parent->children[index - 1] : NULL;
  SurdWord word = surd_word_at (parent, index - 1);

  if (before == NULL || before->element == SURD_ELEMENT_MTEXT ||
      before->element == SURD_ELEMENT_MSPACE ||
      (before->element == SURD_ELEMENT_MO && !surd_character_is_in (word.character, ")]}")))
    return NULL;

  return before;
}

/* Where a token ends in @ending, or is all that and follows an operand: what it is meant for, or
 * NULL. If there is a @patch, the ending is taken out. */
static const SurdNode *
detach (SurdPatch *patch, const SurdWord *word, guint index, const char *ending)
{
  g_autofree char *rest = g_strndup (word->text, ending - word->text);
  const SurdNode *base =
      *rest != '\0' ? word->node : find_operand_before (word->node->parent, index);

  if (patch != NULL && base == word->node)
    surd_patch_set_characters (patch, base, rest);
  else if (patch != NULL)
    surd_patch_replace (patch, surd_node_get_range (word->node), "");

  return base;
}

static gboolean
check_prime (SurdCheck *check, const SurdWord *word, guint index)
{
  const SurdNode *parent = word->node->parent;
  gboolean after_letter =
      surd_word_is (word, SURD_ELEMENT_MI) && g_unichar_isalpha (g_utf8_get_char (word->text));
  const char *ending = after_letter ? g_utf8_next_char (word->text) : word->text;
  const Twin *prime = find_twin (primes, ending);
  SurdRange range;
  SurdProblem *problem;
  SurdPatch *patch;

  if (prime == NULL || surd_word_is (word, SURD_ELEMENT_MTEXT))
    return FALSE;

  range = surd_node_get_content_range (word->node);
  if (detach (NULL, word, index, ending) != NULL &&
      !surd_element_is (parent->parent != NULL ? parent->parent->element : 0,
                        SURD_ELEMENT_IS_SCRIPTED))
    {
      problem = surd_flag (check, SURD_CODE_LOOK_ALIKE, range,
                           _ ("A prime belongs in a superscript, as the character U+%04X. Written "
                              "like this, it has the wrong shape, size or height in a browser."),
                           g_utf8_get_char (prime->meant));
      patch = problem != NULL ? surd_problem_add_fix (problem, SURD_FIX_IS_GUESS,
                                                      _ ("Make it a superscript prime"))
                              : NULL;
      if (patch != NULL)
        attach (patch, detach (patch, word, index, ending), "msup", "", prime->meant);
    }
  else if (!after_letter && index > 0 &&
           surd_element_is (parent->element, SURD_ELEMENT_IS_SCRIPTED) && (guchar) *ending < 0x80)
    offer_characters (
        surd_flag (check, SURD_CODE_LOOK_ALIKE, range,
                   _ ("This is a quotation mark, which a browser draws tiny and too high. "
                      "The prime is U+%04X."),
                   g_utf8_get_char (prime->meant)),
        SURD_FIX_IS_SAFE, word->node, prime->meant);

  return TRUE;
}

static gboolean
check_look_alike (SurdCheck *check, const SurdWord *word, guint index)
{
  const SurdNode *parent = word->node->parent;
  SurdWord before = surd_word_at (parent, index - 1);
  SurdWord after = surd_word_at (parent, index + 1);
  g_autofree char *number = NULL;
  const Twin *twin = NULL;

  /* Between words a hyphen is a hyphen; and a script may be a word in any alphabet. */
  if (surd_word_is (word, SURD_ELEMENT_MO) &&
      !(surd_word_is (&before, SURD_ELEMENT_MTEXT) && surd_word_is (&after, SURD_ELEMENT_MTEXT)))
    twin = find_twin (operator_twins, word->text);
  else if (surd_word_is (word, SURD_ELEMENT_MI) && word->node->n_attributes == 0 &&
           (index == 0 || surd_is_row (parent)))
    twin = find_twin (letter_twins, word->text);
  else if (surd_word_is (word, SURD_ELEMENT_MN) && word->text[0] == '-' &&
           g_ascii_isdigit (word->text[1]))
    {
      twin = &operator_twins[0];
      number = g_strconcat (twin->meant, word->text + 1, NULL);
    }

  if (twin != NULL)
    offer_characters (
        surd_flag (check, SURD_CODE_LOOK_ALIKE, surd_node_get_content_range (word->node),
                   _ ("“%1$s” only looks like “%2$s”. A browser gives it another shape or "
                      "spacing, and a screen reader another name."),
                   word->text, number != NULL ? number : twin->meant),
        twin->certainty, word->node, number != NULL ? number : twin->meant);

  return twin != NULL;
}

static gboolean
check_combining (SurdCheck *check, const SurdWord *word, guint index)
{
  const char *ending = word->character != 0 ? word->text : g_utf8_next_char (word->text);
  const Twin *mark = find_twin (marks, ending);
  gboolean is_under = mark != NULL && g_str_equal (mark->meant, "_");
  SurdProblem *problem;
  SurdPatch *patch;

  if (mark == NULL || (ending > word->text && word->node->element == SURD_ELEMENT_MTEXT) ||
      detach (NULL, word, index, ending) == NULL)
    return FALSE;

  problem = surd_flag (check, SURD_CODE_COMBINING_ACCENT, surd_node_get_content_range (word->node),
                       _ ("This accent is a combining character. In a browser it is off centre or "
                          "touches its letter, and the letter may lose its italics."));
  if (problem == NULL)
    return TRUE;

  patch = surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Set the accent with <%s>"),
                                is_under ? "munder" : "mover");
  attach (patch, detach (patch, word, index, ending), is_under ? "munder" : "mover",
          is_under ? " accentunder=\"true\"" : " accent=\"true\"", mark->meant);

  return TRUE;
}

static gboolean
is_narrow (const SurdNode *node)
{
  while (node->n_children == 1 && surd_is_row (node))
    node = node->children[0];

  return surd_word_of (node).character != 0;
}

static void
check_accent (SurdCheck *check, const SurdWord *word, gboolean is_over)
{
  const Twin *twin = find_twin (is_over ? over_twins : under_twins, word->text);
  const char *stretchy = surd_node_get_attribute (word->node, SURD_ATTRIBUTE_STRETCHY);

  if (twin == NULL || !surd_word_is (word, SURD_ELEMENT_MO) || g_strcmp0 (stretchy, "false") == 0 ||
      (g_strcmp0 (stretchy, "true") == 0 && surd_character_stretches_inline (word->character)) ||
      (is_narrow (word->node->parent->children[0]) && word->character != '-'))
    return;

  offer_characters (
      surd_flag (check, SURD_CODE_ACCENT_CHARACTER, surd_node_get_content_range (word->node),
                 _ ("Browsers do not stretch U+%1$04X, so it will not span what it is set "
                    "on. The one for that is “%2$s”."),
                 word->character, twin->meant),
      SURD_FIX_IS_SAFE, word->node, twin->meant);
}

static gboolean
is_number (const char *text)
{
  return strspn (text, G_CSET_DIGITS ".") == strlen (text) && strpbrk (text, G_CSET_DIGITS) != NULL;
}

/* A relation, a binary operator or a bracket. TeX's converters put signs such as "/" and "∂" in
 * `mi` on purpose. */
static gboolean
is_operator (const SurdWord *word)
{
  const SurdOperatorEntry *entry = surd_operator_lookup (word->text, SURD_FORM_INFIX);

  return surd_character_is_in (word->character, "()[]-") ||
         (entry != NULL && entry->lspace >= 3 &&
          !surd_character_is_in (word->character, "/\\|%@?.^*∗⋆†‡⊥⊤△▽□◊◇⋯…⋮⋱⋰↑↓"));
}

/* Such as "5y" or "x+1", but not "1e5" or "0x1F". */
static gboolean
is_expression (const char *text)
{
  const char *rest = text + strspn (text, G_CSET_DIGITS ".");
  char *end;

  g_ascii_strtod (text, &end);
  if (*end == '\0' || strchr (text, ' ') != NULL || surd_words_contain ("st nd rd th", rest) ||
      (strlen (text) > 3 && strspn (text, G_CSET_DIGITS "ABCDEFabcdef") == strlen (text)))
    return FALSE;

  return (g_ascii_isdigit (*text) && g_unichar_isalpha (g_utf8_get_char (rest))) ||
         (g_ascii_isalnum (*text) && g_ascii_isalnum (text[strlen (text) - 1]) &&
          strpbrk (text, "+=") != NULL);
}

static void
check_kind (SurdCheck *check, const SurdWord *word)
{
  const SurdNode *node = word->node;
  gboolean in_row = surd_is_row (node->parent) && node->parent->n_children > 1;
  gboolean is_letter = word->character != 0 && g_unichar_isalpha (word->character);
  const char *message;
  const char *kind = NULL;
  SurdProblem *problem;

  if (is_number (word->text) &&
      (node->element == SURD_ELEMENT_MI || node->element == SURD_ELEMENT_MO))
    {
      kind = "mn";
      message =
          _ ("This is a number, and belongs in <mn>. Here it is spaced or read aloud wrongly.");
    }
  else if (node->element != SURD_ELEMENT_MO && in_row && is_operator (word) &&
           (node->element != SURD_ELEMENT_MTEXT ||
            surd_character_is_in (word->character, "=+<>≤≥≠×−")))
    {
      kind = "mo";
      message =
          _ ("This is an operator. Outside <mo> it gets no space round it, and does not stretch.");
    }
  else if (is_letter &&
           ((node->element == SURD_ELEMENT_MN &&
             !surd_character_is_in (word->character, "IVXLCDMivπe")) ||
            (node->element == SURD_ELEMENT_MO && word->character < 0x80 && in_row &&
             node->n_attributes == 0 && !surd_character_is_in (word->character, "dDEP"))))
    {
      kind = "mi";
      message = _ ("This is a letter. Outside <mi> it is drawn upright, and not as a variable.");
    }
  else if (node->element != SURD_ELEMENT_MTEXT && node->element != SURD_ELEMENT_MO &&
           is_expression (word->text))
    message =
        _ ("This token holds a whole expression, so its letters are upright and its signs have "
           "no space round them.");
  else
    return;

  problem = surd_flag (check, SURD_CODE_WRONG_TOKEN, surd_node_get_range (node), "%s", message);
  if (problem != NULL && kind != NULL)
    surd_offer_renaming (problem, node, kind);
  else if (problem != NULL && node->n_attributes == 0)
    {
      g_autofree char *markup = surd_tokenize (node, word->text, !surd_is_row (node->parent));

      surd_patch_replace (
          surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Split it into tokens")),
          surd_node_get_range (node), markup);
    }
}

void
surd_check_characters (SurdCheck *check, const SurdNode *node)
{
  gboolean has_limits = node->element == SURD_ELEMENT_MOVER ||
                        node->element == SURD_ELEMENT_MUNDER ||
                        node->element == SURD_ELEMENT_MUNDEROVER;

  for (guint i = 0; i < node->n_children; i++)
    {
      SurdWord word = surd_word_at (node, i);

      if (word.text[0] == '\0' || word.node->element == SURD_ELEMENT_MS ||
          !surd_holds_mathml (word.node))
        continue;

      if (has_limits && i > 0 && word.node->element == SURD_ELEMENT_MO)
        check_accent (check, &word, node->element == SURD_ELEMENT_MOVER || i == 2);
      else if (!check_prime (check, &word, i) && !check_look_alike (check, &word, i) &&
               !check_combining (check, &word, i))
        check_kind (check, &word);
    }
}
