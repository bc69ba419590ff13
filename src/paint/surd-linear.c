#include "paint/surd-linear.h"

#include <string.h>

#include "style/surd-variant.h"
#include "vocabulary/surd-accents.h"
#include "vocabulary/surd-unicode.h"

#define MAX_CHARACTER_SIZE 4

/* Elements may write nothing, so the length of the text does not bound their number. */
#define VISITS_FOR_A_CHARACTER 16

/* How well a piece of text holds together, from best to worst. */
typedef enum
{
  GRIP_EMPTY,
  GRIP_ATOM,     /* x, 12, (a + b) */
  GRIP_WORD,     /* sin, which must not touch other letters */
  GRIP_SCRIPTED, /* x², which needs parentheses only to take another script */
  GRIP_OPEN,     /* x^y and √x, which would swallow a letter that followed */
  GRIP_FRACTION, /* a/b, which needs them beside a factor */
  GRIP_LOOSE,    /* a + b, 2a */
} Grip;

typedef struct
{
  GString *text;
  gsize room; /* in bytes; whatever lies beyond it will be cut off */
  guint64 visits_left;
  gboolean is_cut;
} Writer;

typedef struct
{
  const char *sign;
  const char *plain;
  const char *small; /* for each of the plain characters */
} Level;

static const Level above = { "^", "0123456789+−=()ni′″‴∗*°†", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ′″‴**°†" };
static const Level below = { "_", "0123456789+−=()aeijkmnx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₓ" };

static Grip write_element (Writer *writer, const SurdStyled *element);

static gboolean
is_among (gunichar character, const char *characters)
{
  return character != 0 && g_utf8_strchr (characters, -1, character) != NULL;
}

static gunichar
get_character_before (const Writer *writer, gsize place)
{
  return place > 0 ? g_utf8_get_char (g_utf8_prev_char (writer->text->str + place)) : 0;
}

static void
write_space (Writer *writer)
{
  gunichar last = get_character_before (writer, writer->text->len);

  if (last != 0 && last != ' ')
    g_string_append_c (writer->text, ' ');
}

static void
trim_from (Writer *writer, gsize start)
{
  GString *text = writer->text;

  while (text->len > start && text->str[text->len - 1] == ' ')
    g_string_truncate (text, text->len - 1);
  g_string_erase (text, (gssize) start, (gssize) strspn (text->str + start, " "));
}

static void
parenthesize_from (Writer *writer, gsize start)
{
  g_string_insert_c (writer->text, (gssize) start, '(');
  g_string_append_c (writer->text, ')');
}

/* Whether the bracket that begins @text is closed by its last character. */
static gboolean
is_bracketed (const char *text)
{
  int depth = 0;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);
      GUnicodeType type = g_unichar_type (character);

      if (is_among (character, "|‖") && character == g_utf8_get_char (text))
        depth += p == text ? 1 : -1;
      else
        depth += (type == G_UNICODE_OPEN_PUNCTUATION) - (type == G_UNICODE_CLOSE_PUNCTUATION);
      if (depth <= 0)
        return p != text && *g_utf8_next_char (p) == '\0';
    }

  return FALSE;
}

/* White space of any kind becomes a space, and what XML cannot hold is dropped. */
static void
write_characters (Writer *writer, const char *characters, int variant)
{
  for (const char *p = characters; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);

      if (writer->text->len > writer->room)
        return;
      if (g_unichar_isspace (character))
        write_space (writer);
      else if (!g_unichar_iscntrl (character) && character != 0xFFFE && character != 0xFFFF)
        g_string_append_unichar (writer->text,
                                 variant > SURD_VARIANT_NORMAL && variant != SURD_VARIANT_ITALIC
                                     ? surd_variant_apply (variant, character)
                                     : character);
    }
}

static void
write_attribute (Writer *writer, const SurdStyled *element, SurdAttribute name, const char *usual)
{
  const char *value = surd_styled_get_attribute (element, name);

  write_characters (writer, value != NULL ? value : usual, SURD_NO_VARIANT);
}

static Grip
write_token (Writer *writer, const SurdStyled *token)
{
  static const char *const typed[][2] = { { "-", "−" }, { "'", "′" }, { "''", "″" } };
  const char *text = token->text;
  gsize start = writer->text->len;

  for (guint i = 0; i < G_N_ELEMENTS (typed) && token->element == SURD_ELEMENT_MO; i++)
    if (g_str_equal (text, typed[i][0]))
      text = typed[i][1];

  if (token->element == SURD_ELEMENT_MS)
    write_attribute (writer, token, SURD_ATTRIBUTE_LQUOTE, "\"");
  write_characters (writer, text, surd_find_variant (token->node, token->style.defaults, FALSE));
  if (token->element == SURD_ELEMENT_MS)
    write_attribute (writer, token, SURD_ATTRIBUTE_RQUOTE, "\"");

  text = writer->text->str + start;
  if (*text == '\0')
    return GRIP_EMPTY;
  if (strchr (text, ' ') != NULL)
    return GRIP_LOOSE;

  return g_utf8_strlen (text, -1) > 1 && g_unichar_isalpha (g_utf8_get_char (text)) ? GRIP_WORD
                                                                                    : GRIP_ATOM;
}

/* Whether the element is an operator with room on both sides. The dictionary says, since layout
 * leaves none in small sizes. */
static gboolean
is_spaced (const SurdStyled *element)
{
  const SurdOperator *op = surd_styled_get_operator (element);

  if (op == NULL || (op->flags & (SURD_OPERATOR_FENCE | SURD_OPERATOR_LARGEOP)))
    return FALSE;

  return op->entry != NULL
             ? op->entry->form == SURD_FORM_INFIX && op->entry->lspace > 0 && op->entry->rspace > 0
             : op->form == SURD_FORM_INFIX;
}

static gboolean
is_invisible_product (const SurdStyled *element)
{
  gunichar character = element->text != NULL ? surd_styled_get_character (element) : 0;

  return character == SURD_CHARACTER_FUNCTION_APPLICATION ||
         character == SURD_CHARACTER_INVISIBLE_TIMES;
}

/* Whether a fraction may stand bare beside the child at @index, which may be past either end. */
static gboolean
parts_terms (const SurdStyled *row, guint index)
{
  const SurdStyled *child = index < row->n_children ? row->children[index] : NULL;

  if (child == NULL || child->element == SURD_ELEMENT_MSPACE)
    return TRUE;
  if (child->core == NULL || is_invisible_product (child) ||
      is_among (g_utf8_get_char (child->core->text), "/∕÷!"))
    return FALSE;

  /* A sign or a fence will do, but not the bar of "(a/b)|₀". */
  return is_spaced (child) ||
         (child->core == child && (index == 0 || child->op->form != SURD_FORM_PREFIX));
}

/* Whether the pieces on either side of @seam would be misread with nothing between them. */
static gboolean
would_fuse (const Writer *writer, gsize seam, Grip left, Grip right)
{
  gunichar before = get_character_before (writer, seam);
  gunichar after = g_utf8_get_char (writer->text->str + seam);

  if (before == ' ' || after == ' ')
    return FALSE;
  if (left == GRIP_OPEN)
    return !g_unichar_ispunct (after) || after == '(';
  if (left == GRIP_WORD)
    return g_unichar_isalnum (after) || after == U'√';

  return (right == GRIP_WORD && !g_unichar_ispunct (before) && before != U'−') ||
         (g_unichar_isalnum (before) && g_ascii_isdigit (after < 0x80 ? after : 0));
}

static Grip
write_row (Writer *writer, const SurdStyled *row)
{
  gsize start = writer->text->len;
  guint n_pieces = 0;
  Grip last = GRIP_EMPTY;

  for (guint i = 0; i < row->n_children && !writer->is_cut; i++)
    {
      const SurdStyled *child = row->children[i];
      gboolean is_parted = row->n_children > 1 && is_spaced (child);
      gsize seam;
      Grip grip;

      if (is_invisible_product (child))
        {
          if (last != GRIP_EMPTY &&
              g_utf8_get_char (child->text) == SURD_CHARACTER_FUNCTION_APPLICATION &&
              last != GRIP_OPEN)
            last = GRIP_WORD;
          continue;
        }

      if (is_parted)
        write_space (writer);
      seam = writer->text->len;
      grip = write_element (writer, child);
      if (grip == GRIP_EMPTY)
        continue;

      if (grip == GRIP_FRACTION && !(parts_terms (row, i - 1) && parts_terms (row, i + 1)))
        {
          parenthesize_from (writer, seam);
          grip = GRIP_ATOM;
        }
      if (n_pieces++ > 0 && would_fuse (writer, seam, last, grip))
        g_string_insert_c (writer->text, (gssize) seam, ' ');
      if (row->n_children > 1 &&
          (is_parted ||
           surd_styled_has_property (child, SURD_OPERATOR_LARGEOP | SURD_OPERATOR_SEPARATOR)) &&
          i + 1 < row->n_children)
        write_space (writer);
      last = grip;
    }

  if (n_pieces <= 1)
    return last;

  return is_bracketed (writer->text->str + start) ? GRIP_ATOM : GRIP_LOOSE;
}

/* Puts what begins at @start in parentheses if it holds together worse than @loosest. */
static Grip
tighten (Writer *writer, gsize start, Grip grip, Grip loosest)
{
  trim_from (writer, start);
  if (grip <= loosest)
    return grip;

  parenthesize_from (writer, start);

  return GRIP_ATOM;
}

static Grip
write_operand (Writer *writer, const SurdStyled *operand, Grip loosest)
{
  gsize start = writer->text->len;

  return tighten (writer, start, write_element (writer, operand), loosest);
}

/* Puts the text from @start on in small characters, if Unicode has them all. */
static gboolean
shrink_from (Writer *writer, gsize start, const Level *level)
{
  g_autoptr (GString) small = g_string_new (NULL);

  for (const char *p = writer->text->str + start; *p != '\0'; p = g_utf8_next_char (p))
    {
      const char *found = g_utf8_strchr (level->plain, -1, g_utf8_get_char (p));

      if (found != NULL)
        g_string_append_unichar (
            small, g_utf8_get_char (g_utf8_offset_to_pointer (
                       level->small, g_utf8_pointer_to_offset (level->plain, found))));
      else if (*p != ' ')
        return FALSE;
    }

  g_string_append (g_string_truncate (writer->text, start), small->str);

  return TRUE;
}

/* Returns the grip of a base, which was @base, with this script. */
static Grip
write_script (Writer *writer, const SurdStyled *script, const Level *level, Grip base)
{
  gsize start = writer->text->len;
  Grip grip = write_element (writer, script);

  trim_from (writer, start);
  if (grip == GRIP_EMPTY)
    return base;
  if (base != GRIP_OPEN && shrink_from (writer, start, level))
    return base == GRIP_WORD ? GRIP_WORD : GRIP_SCRIPTED;

  tighten (writer, start, grip, GRIP_WORD);
  g_string_insert (writer->text, (gssize) start, level->sign);

  return GRIP_OPEN;
}

/* The combining character that the script is when it is set over or under a base, or 0. */
static gunichar
find_accent (const SurdStyled *script, const Level *level)
{
  gunichar character = script->text != NULL ? surd_styled_get_character (script) : 0;
  const SurdAccent *accent = surd_accent_lookup (character);
  gunichar drawn = accent == NULL ? 0 : level == &above ? accent->over : accent->under;

  if (drawn != 0)
    character = drawn;

  return g_unichar_ismark (character) ? character : 0;
}

static Grip
write_limit (Writer *writer, const SurdStyled *script, const Level *level, Grip base)
{
  gunichar accent = find_accent (script, level);

  if (accent == 0 || base == GRIP_EMPTY)
    return write_script (writer, script, level, base);

  g_string_append_unichar (writer->text, accent);

  return base;
}

/* Pairs of a subscript and a superscript, up to `mprescripts` or the end. */
static Grip
write_script_pairs (Writer *writer, const SurdStyled *element, guint first, Grip grip)
{
  for (guint i = first; i < element->n_children && !writer->is_cut &&
                        element->children[i]->element != SURD_ELEMENT_MPRESCRIPTS;
       i++)
    grip =
        write_script (writer, element->children[i], (i - first) % 2 == 0 ? &below : &above, grip);

  return grip;
}

static Grip
write_multiscripts (Writer *writer, const SurdStyled *element)
{
  guint first = 1;

  while (first < element->n_children &&
         element->children[first]->element != SURD_ELEMENT_MPRESCRIPTS)
    first++;
  if (write_script_pairs (writer, element, first + 1, GRIP_EMPTY) == GRIP_OPEN)
    write_space (writer);

  return MAX (write_script_pairs (writer, element, 1,
                                  write_operand (writer, element->children[0], GRIP_WORD)),
              GRIP_SCRIPTED);
}

static Grip
write_scripted (Writer *writer, const SurdStyled *element)
{
  SurdElement kind = element->element;
  gboolean has_limits =
      kind == SURD_ELEMENT_MUNDER || kind == SURD_ELEMENT_MOVER || kind == SURD_ELEMENT_MUNDEROVER;
  const Level *level = kind == SURD_ELEMENT_MSUP || kind == SURD_ELEMENT_MOVER ? &above : &below;
  Grip grip = write_operand (writer, element->children[0], GRIP_WORD);

  for (guint i = 1; i < element->n_children; i++, level = &above)
    grip = (has_limits ? write_limit : write_script) (writer, element->children[i], level, grip);

  return grip;
}

/* Without a bar it is a column, as in a binomial coefficient. */
static Grip
write_fraction (Writer *writer, const SurdStyled *fraction)
{
  SurdLength thickness;
  gboolean has_bar = !surd_styled_get_length (fraction, SURD_ATTRIBUTE_LINETHICKNESS, &thickness) ||
                     surd_length_resolve (thickness, 1) > 0;

  write_operand (writer, fraction->children[0], has_bar ? GRIP_SCRIPTED : GRIP_LOOSE);
  g_string_append (writer->text, has_bar ? "/" : "; ");
  write_operand (writer, fraction->children[1], has_bar ? GRIP_OPEN : GRIP_LOOSE);

  return GRIP_FRACTION;
}

static Grip
write_radical (Writer *writer, const SurdStyled *radical)
{
  gboolean has_index = radical->element == SURD_ELEMENT_MROOT;
  gsize start = writer->text->len;

  if (has_index)
    {
      write_operand (writer, radical->children[1], GRIP_LOOSE);
      if (!shrink_from (writer, start, &above))
        {
          parenthesize_from (writer, start);
          g_string_insert (writer->text, (gssize) start, above.sign);
        }
    }

  g_string_append (writer->text, "√");
  start = writer->text->len;
  tighten (writer, start,
           has_index ? write_element (writer, radical->children[0]) : write_row (writer, radical),
           GRIP_WORD);

  return GRIP_OPEN;
}

/* Strikes and boxes have no symbols, so they go by the names that MathML gives them. */
static Grip
write_enclosure (Writer *writer, const SurdStyled *enclosure)
{
  gsize start;

  if (g_strcmp0 (surd_styled_get_attribute (enclosure, SURD_ATTRIBUTE_NOTATION), "radical") == 0)
    return write_radical (writer, enclosure);

  write_attribute (writer, enclosure, SURD_ATTRIBUTE_NOTATION, "longdiv");
  start = writer->text->len;
  write_row (writer, enclosure);
  tighten (writer, start, GRIP_LOOSE, GRIP_EMPTY);

  return GRIP_WORD;
}

/* The children from @first on. Where an equation is split at a relation to be aligned, its cells
 * are joined again. */
static Grip
write_list (Writer *writer, const SurdStyled *list, guint first, const char *separator)
{
  static const char relations[] = "=≠<>≤≥≈≡∼≃≅⇒⇔→∈⊂⊆≔+±";
  gsize start = writer->text->len;

  for (guint i = first; i < list->n_children && !writer->is_cut; i++)
    {
      gsize seam = writer->text->len;
      gboolean is_joined;

      write_operand (writer, list->children[i], GRIP_LOOSE);
      if (seam == start || seam == writer->text->len)
        continue;

      is_joined = surd_element_is_table_row (list->element) &&
                  (is_among (g_utf8_get_char (writer->text->str + seam), relations) ||
                   is_among (get_character_before (writer, seam), relations) ||
                   get_character_before (writer, seam) == ',');
      g_string_insert (writer->text, (gssize) seam, is_joined ? " " : separator);
    }

  return writer->text->len > start ? GRIP_LOOSE : GRIP_EMPTY;
}

static Grip
write_labeled_row (Writer *writer, const SurdStyled *row)
{
  write_list (writer, row, 1, ", ");
  write_space (writer);
  write_element (writer, row->children[0]);

  return GRIP_LOOSE;
}

/* Its first children are the divisor, the result and the dividend. The working is left out. */
static Grip
write_long_division (Writer *writer, const SurdStyled *division)
{
  write_operand (writer, division->children[2], GRIP_LOOSE);
  g_string_append (writer->text, " ÷ ");
  write_operand (writer, division->children[0], GRIP_LOOSE);
  g_string_append (writer->text, " = ");
  write_operand (writer, division->children[1], GRIP_LOOSE);

  return GRIP_LOOSE;
}

static Grip
write_symbol (Writer *writer, const char *symbol)
{
  g_string_append (writer->text, symbol);

  return GRIP_ATOM;
}

/* An element with the wrong number of children is read as a row, as it is drawn. */
static Grip
write_schema (Writer *writer, const SurdStyled *element)
{
  guint n_arguments = surd_element_get_info (element->element)->n_arguments;
  guint n_children = element->n_children;

  if (n_arguments != 0 && n_children != n_arguments)
    return write_row (writer, element);

  switch (element->element)
    {
    case SURD_ELEMENT_MFRAC:
      return write_fraction (writer, element);
    case SURD_ELEMENT_MSQRT:
    case SURD_ELEMENT_MROOT:
      return write_radical (writer, element);
    case SURD_ELEMENT_MSUB:
    case SURD_ELEMENT_MSUP:
    case SURD_ELEMENT_MSUBSUP:
    case SURD_ELEMENT_MUNDER:
    case SURD_ELEMENT_MOVER:
    case SURD_ELEMENT_MUNDEROVER:
      return write_scripted (writer, element);
    case SURD_ELEMENT_MMULTISCRIPTS:
      return n_children > 0 ? write_multiscripts (writer, element) : GRIP_EMPTY;
    case SURD_ELEMENT_MENCLOSE:
      return write_enclosure (writer, element);
    case SURD_ELEMENT_MTABLE:
    case SURD_ELEMENT_MSTACK:
    case SURD_ELEMENT_MSGROUP:
      return write_list (writer, element, 0, "; ");
    case SURD_ELEMENT_MTR:
      return write_list (writer, element, 0, ", ");
    case SURD_ELEMENT_MLABELEDTR:
      return n_children > 0 ? write_labeled_row (writer, element) : GRIP_EMPTY;
    case SURD_ELEMENT_MLONGDIV:
      return n_children > 2 ? write_long_division (writer, element) : write_row (writer, element);
    case SURD_ELEMENT_MSLINE:
      return write_symbol (writer, "―");
    case SURD_ELEMENT_MSCARRIES:
    case SURD_ELEMENT_MPHANTOM:
      return GRIP_EMPTY;
    case SURD_ELEMENT_MSPACE:
      write_space (writer);
      return GRIP_EMPTY;
    default:
      return write_row (writer, element);
    }
}

static Grip
write_element (Writer *writer, const SurdStyled *element)
{
  writer->is_cut |= writer->text->len > writer->room || writer->visits_left == 0;
  if (writer->is_cut)
    return GRIP_EMPTY;

  writer->visits_left--;
  if (element->decoration != NULL && element->decoration->visibility == SURD_VISIBILITY_HIDDEN)
    return GRIP_EMPTY;
  if (element->text == NULL || element->n_children > 0)
    return write_schema (writer, element);
  if (surd_styled_get_character (element) == SURD_CHARACTER_INVISIBLE_SEPARATOR)
    return write_symbol (writer, ",");
  if (surd_styled_get_character (element) == SURD_CHARACTER_INVISIBLE_PLUS)
    return write_symbol (writer, "+");

  return write_token (writer, element);
}

static Writer
begin (guint max_length)
{
  return (Writer){ g_string_new (NULL), (gsize) max_length * MAX_CHARACTER_SIZE,
                   (guint64) max_length * VISITS_FOR_A_CHARACTER };
}

static char *
finish (Writer *writer, guint max_length)
{
  GString *text = writer->text;
  glong length;

  trim_from (writer, 0);
  length = g_utf8_strlen (text->str, -1);
  if (max_length > 0 && (writer->is_cut || length > max_length))
    {
      const char *end = g_utf8_offset_to_pointer (text->str, MIN (length, max_length - 1));

      g_string_append (g_string_truncate (text, end - text->str), "…");
    }

  return g_string_free (max_length > 0 ? text : g_string_truncate (text, 0), FALSE);
}

char *
surd_linear_from_box (const SurdBox *box, guint max_length)
{
  Writer writer = begin (max_length);

  write_element (&writer, box->styled);

  return finish (&writer, max_length);
}

char *
surd_linear_get_alternative (const SurdBox *box, guint max_length)
{
  const char *given = surd_node_get_attribute (surd_box_get_element (box), SURD_ATTRIBUTE_ALTTEXT);
  Writer writer = begin (max_length);

  write_characters (&writer, given != NULL ? given : "", SURD_NO_VARIANT);
  if (writer.text->len == 0)
    write_element (&writer, box->styled);

  return finish (&writer, max_length);
}
