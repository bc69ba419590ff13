#include "paint/surd-linear.h"

#include <string.h>

#include "paint/surd-linear-text.h"
#include "style/surd-variant.h"
#include "vocabulary/surd-accents.h"
#include "vocabulary/surd-unicode.h"

static SurdGrip write_element (SurdLinearText *line, const SurdStyled *element);

static gboolean
is_among (gunichar character, const char *characters)
{
  return character != 0 && g_utf8_strchr (characters, -1, character) != NULL;
}

static void
write_attribute (SurdLinearText *line,
                 const SurdStyled *element,
                 SurdAttribute name,
                 const char *usual)
{
  const char *value = surd_styled_get_attribute (element, name);

  surd_linear_text_add (line, value != NULL ? value : usual, SURD_NO_VARIANT);
}

static SurdGrip
write_token (SurdLinearText *line, const SurdStyled *token)
{
  /* Fewer than layout replaces, since the rest read better as they were typed. */
  static const char *const typed[][2] = { { "-", "−" }, { "'", "′" }, { "''", "″" } };
  const char *text = token->text;
  gsize start = line->string->len;

  for (guint i = 0; i < G_N_ELEMENTS (typed) && token->element == SURD_ELEMENT_MO; i++)
    if (g_str_equal (text, typed[i][0]))
      text = typed[i][1];

  if (token->element == SURD_ELEMENT_MS)
    write_attribute (line, token, SURD_ATTRIBUTE_LQUOTE, "\"");
  surd_linear_text_add (line, text, surd_find_variant (token->node, token->style.defaults, FALSE));
  if (token->element == SURD_ELEMENT_MS)
    write_attribute (line, token, SURD_ATTRIBUTE_RQUOTE, "\"");

  text = line->string->str + start;
  if (*text == '\0')
    return SURD_GRIP_EMPTY;
  if (strchr (text, ' ') != NULL)
    return SURD_GRIP_LOOSE;

  return g_utf8_strlen (text, -1) > 1 && g_unichar_isalpha (g_utf8_get_char (text))
             ? SURD_GRIP_WORD
             : SURD_GRIP_ATOM;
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

static SurdGrip
write_row (SurdLinearText *line, const SurdStyled *row)
{
  gsize start = line->string->len;
  guint n_pieces = 0;
  SurdGrip last = SURD_GRIP_EMPTY;

  for (guint i = 0; i < row->n_children && !line->is_cut; i++)
    {
      const SurdStyled *child = row->children[i];
      gboolean is_parted = row->n_children > 1 && is_spaced (child);
      gsize seam;
      SurdGrip grip;

      if (is_invisible_product (child))
        {
          if (last != SURD_GRIP_EMPTY &&
              g_utf8_get_char (child->text) == SURD_CHARACTER_FUNCTION_APPLICATION &&
              last != SURD_GRIP_OPEN)
            last = SURD_GRIP_WORD;
          continue;
        }

      if (is_parted)
        surd_linear_text_add_space (line);
      seam = line->string->len;
      grip = write_element (line, child);
      if (grip == SURD_GRIP_EMPTY)
        continue;

      if (grip == SURD_GRIP_FRACTION && !(parts_terms (row, i - 1) && parts_terms (row, i + 1)))
        {
          surd_linear_text_parenthesize_from (line, seam);
          grip = SURD_GRIP_ATOM;
        }
      if (n_pieces++ > 0 && surd_linear_text_would_fuse (line, seam, last, grip))
        g_string_insert_c (line->string, (gssize) seam, ' ');
      if (row->n_children > 1 &&
          (is_parted ||
           surd_styled_has_property (child, SURD_OPERATOR_LARGEOP | SURD_OPERATOR_SEPARATOR)) &&
          i + 1 < row->n_children)
        surd_linear_text_add_space (line);
      last = grip;
    }

  if (n_pieces <= 1)
    return last;

  return surd_linear_text_is_bracketed_from (line, start) ? SURD_GRIP_ATOM : SURD_GRIP_LOOSE;
}

static SurdGrip
write_operand (SurdLinearText *line, const SurdStyled *operand, SurdGrip loosest)
{
  gsize start = line->string->len;

  return surd_linear_text_tighten (line, start, write_element (line, operand), loosest);
}

static const char *
get_sign (SurdScriptLevel level)
{
  return level == SURD_LEVEL_ABOVE ? "^" : "_";
}

/* Returns the grip of a base, which was @base, with this script. */
static SurdGrip
write_script (SurdLinearText *line, const SurdStyled *script, SurdScriptLevel level, SurdGrip base)
{
  gsize start = line->string->len;
  SurdGrip grip = write_element (line, script);

  surd_linear_text_trim_from (line, start);
  if (grip == SURD_GRIP_EMPTY)
    return base;
  if (base != SURD_GRIP_OPEN && surd_linear_text_shrink_from (line, start, level))
    return base == SURD_GRIP_WORD ? SURD_GRIP_WORD : SURD_GRIP_SCRIPTED;

  surd_linear_text_tighten (line, start, grip, SURD_GRIP_WORD);
  g_string_insert (line->string, (gssize) start, get_sign (level));

  return SURD_GRIP_OPEN;
}

/* The combining character that the script is when it is set over or under a base, or 0. */
static gunichar
find_accent (const SurdStyled *script, SurdScriptLevel level)
{
  gunichar character = script->text != NULL ? surd_styled_get_character (script) : 0;
  const SurdAccent *accent = surd_accent_lookup (character);
  gunichar drawn = accent == NULL ? 0 : level == SURD_LEVEL_ABOVE ? accent->over : accent->under;

  if (drawn != 0)
    character = drawn;

  return g_unichar_ismark (character) ? character : 0;
}

static SurdGrip
write_limit (SurdLinearText *line, const SurdStyled *script, SurdScriptLevel level, SurdGrip base)
{
  gunichar accent = find_accent (script, level);

  if (accent == 0 || base == SURD_GRIP_EMPTY)
    return write_script (line, script, level, base);

  g_string_append_unichar (line->string, accent);

  return base;
}

/* Pairs of a subscript and a superscript, up to `mprescripts` or the end. */
static SurdGrip
write_script_pairs (SurdLinearText *line, const SurdStyled *element, guint first, SurdGrip grip)
{
  for (guint i = first; i < element->n_children && !line->is_cut &&
                        element->children[i]->element != SURD_ELEMENT_MPRESCRIPTS;
       i++)
    grip = write_script (line, element->children[i],
                         (i - first) % 2 == 0 ? SURD_LEVEL_BELOW : SURD_LEVEL_ABOVE, grip);

  return grip;
}

static SurdGrip
write_multiscripts (SurdLinearText *line, const SurdStyled *element)
{
  guint first = 1;

  while (first < element->n_children &&
         element->children[first]->element != SURD_ELEMENT_MPRESCRIPTS)
    first++;
  if (write_script_pairs (line, element, first + 1, SURD_GRIP_EMPTY) == SURD_GRIP_OPEN)
    surd_linear_text_add_space (line);

  return MAX (write_script_pairs (line, element, 1,
                                  write_operand (line, element->children[0], SURD_GRIP_WORD)),
              SURD_GRIP_SCRIPTED);
}

static SurdGrip
write_scripted (SurdLinearText *line, const SurdStyled *element)
{
  SurdElement kind = element->element;
  gboolean has_limits =
      kind == SURD_ELEMENT_MUNDER || kind == SURD_ELEMENT_MOVER || kind == SURD_ELEMENT_MUNDEROVER;
  SurdScriptLevel level =
      kind == SURD_ELEMENT_MSUP || kind == SURD_ELEMENT_MOVER ? SURD_LEVEL_ABOVE : SURD_LEVEL_BELOW;
  SurdGrip grip = write_operand (line, element->children[0], SURD_GRIP_WORD);

  for (guint i = 1; i < element->n_children; i++, level = SURD_LEVEL_ABOVE)
    grip = (has_limits ? write_limit : write_script) (line, element->children[i], level, grip);

  return grip;
}

/* Without a bar it is a column, as in a binomial coefficient. */
static SurdGrip
write_fraction (SurdLinearText *line, const SurdStyled *fraction)
{
  SurdLength thickness;
  gboolean has_bar = !surd_styled_get_length (fraction, SURD_ATTRIBUTE_LINETHICKNESS, &thickness) ||
                     surd_length_resolve (thickness, 1) > 0;

  write_operand (line, fraction->children[0], has_bar ? SURD_GRIP_SCRIPTED : SURD_GRIP_LOOSE);
  g_string_append (line->string, has_bar ? "/" : "; ");
  write_operand (line, fraction->children[1], has_bar ? SURD_GRIP_OPEN : SURD_GRIP_LOOSE);

  return SURD_GRIP_FRACTION;
}

static SurdGrip
write_radical (SurdLinearText *line, const SurdStyled *radical)
{
  gboolean has_index = radical->element == SURD_ELEMENT_MROOT;
  gsize start = line->string->len;

  if (has_index)
    {
      write_operand (line, radical->children[1], SURD_GRIP_LOOSE);
      if (!surd_linear_text_shrink_from (line, start, SURD_LEVEL_ABOVE))
        {
          surd_linear_text_parenthesize_from (line, start);
          g_string_insert (line->string, (gssize) start, get_sign (SURD_LEVEL_ABOVE));
        }
    }

  g_string_append (line->string, "√");
  start = line->string->len;
  surd_linear_text_tighten (line, start,
                            has_index ? write_element (line, radical->children[0])
                                      : write_row (line, radical),
                            SURD_GRIP_WORD);

  return SURD_GRIP_OPEN;
}

/* Strikes and boxes have no symbols, so they go by the names that MathML gives them. */
static SurdGrip
write_enclosure (SurdLinearText *line, const SurdStyled *enclosure)
{
  gsize start;

  if (g_strcmp0 (surd_styled_get_attribute (enclosure, SURD_ATTRIBUTE_NOTATION), "radical") == 0)
    return write_radical (line, enclosure);

  write_attribute (line, enclosure, SURD_ATTRIBUTE_NOTATION, "longdiv");
  start = line->string->len;
  write_row (line, enclosure);
  surd_linear_text_tighten (line, start, SURD_GRIP_LOOSE, SURD_GRIP_EMPTY);

  return SURD_GRIP_WORD;
}

/* The children from @first on. Where an equation is split at a relation to be aligned, its cells
 * are joined again. */
static SurdGrip
write_list (SurdLinearText *line, const SurdStyled *list, guint first, const char *separator)
{
  static const char relations[] = "=≠<>≤≥≈≡∼≃≅⇒⇔→∈⊂⊆≔+±";
  gsize start = line->string->len;

  for (guint i = first; i < list->n_children && !line->is_cut; i++)
    {
      gsize seam = line->string->len;
      gboolean is_joined;

      write_operand (line, list->children[i], SURD_GRIP_LOOSE);
      if (seam == start || seam == line->string->len)
        continue;

      is_joined = surd_element_is_table_row (list->element) &&
                  (is_among (g_utf8_get_char (line->string->str + seam), relations) ||
                   is_among (surd_linear_text_get_character_before (line, seam), relations) ||
                   surd_linear_text_get_character_before (line, seam) == ',');
      g_string_insert (line->string, (gssize) seam, is_joined ? " " : separator);
    }

  return line->string->len > start ? SURD_GRIP_LOOSE : SURD_GRIP_EMPTY;
}

static SurdGrip
write_labeled_row (SurdLinearText *line, const SurdStyled *row)
{
  write_list (line, row, 1, ", ");
  surd_linear_text_add_space (line);
  write_element (line, row->children[0]);

  return SURD_GRIP_LOOSE;
}

/* Its first children are the divisor, the result and the dividend. The working is left out. */
static SurdGrip
write_long_division (SurdLinearText *line, const SurdStyled *division)
{
  write_operand (line, division->children[2], SURD_GRIP_LOOSE);
  g_string_append (line->string, " ÷ ");
  write_operand (line, division->children[0], SURD_GRIP_LOOSE);
  g_string_append (line->string, " = ");
  write_operand (line, division->children[1], SURD_GRIP_LOOSE);

  return SURD_GRIP_LOOSE;
}

static SurdGrip
write_symbol (SurdLinearText *line, const char *symbol)
{
  g_string_append (line->string, symbol);

  return SURD_GRIP_ATOM;
}

/* An element with the wrong number of children is read as a row, as it is drawn. */
static SurdGrip
write_schema (SurdLinearText *line, const SurdStyled *element)
{
  guint n_arguments = surd_element_get_info (element->element)->n_arguments;
  guint n_children = element->n_children;

  if (n_arguments != 0 && n_children != n_arguments)
    return write_row (line, element);

  switch (element->element)
    {
    case SURD_ELEMENT_MFRAC:
      return write_fraction (line, element);
    case SURD_ELEMENT_MSQRT:
    case SURD_ELEMENT_MROOT:
      return write_radical (line, element);
    case SURD_ELEMENT_MSUB:
    case SURD_ELEMENT_MSUP:
    case SURD_ELEMENT_MSUBSUP:
    case SURD_ELEMENT_MUNDER:
    case SURD_ELEMENT_MOVER:
    case SURD_ELEMENT_MUNDEROVER:
      return write_scripted (line, element);
    case SURD_ELEMENT_MMULTISCRIPTS:
      return n_children > 0 ? write_multiscripts (line, element) : SURD_GRIP_EMPTY;
    case SURD_ELEMENT_MENCLOSE:
      return write_enclosure (line, element);
    case SURD_ELEMENT_MTABLE:
    case SURD_ELEMENT_MSTACK:
    case SURD_ELEMENT_MSGROUP:
      return write_list (line, element, 0, "; ");
    case SURD_ELEMENT_MTR:
      return write_list (line, element, 0, ", ");
    case SURD_ELEMENT_MLABELEDTR:
      return n_children > 0 ? write_labeled_row (line, element) : SURD_GRIP_EMPTY;
    case SURD_ELEMENT_MLONGDIV:
      return n_children > 2 ? write_long_division (line, element) : write_row (line, element);
    case SURD_ELEMENT_MSLINE:
      return write_symbol (line, "―");
    case SURD_ELEMENT_MSCARRIES:
    case SURD_ELEMENT_MPHANTOM:
      return SURD_GRIP_EMPTY;
    case SURD_ELEMENT_MSPACE:
      surd_linear_text_add_space (line);
      return SURD_GRIP_EMPTY;
    default:
      return write_row (line, element);
    }
}

static SurdGrip
write_element (SurdLinearText *line, const SurdStyled *element)
{
  if (!surd_linear_text_visit (line))
    return SURD_GRIP_EMPTY;

  if (element->decoration != NULL && element->decoration->visibility == SURD_VISIBILITY_HIDDEN)
    return SURD_GRIP_EMPTY;
  if (element->text == NULL || element->n_children > 0)
    return write_schema (line, element);
  if (surd_styled_get_character (element) == SURD_CHARACTER_INVISIBLE_SEPARATOR)
    return write_symbol (line, ",");
  if (surd_styled_get_character (element) == SURD_CHARACTER_INVISIBLE_PLUS)
    return write_symbol (line, "+");

  return write_token (line, element);
}

char *
surd_linear_from_box (const SurdBox *box, guint max_length)
{
  SurdLinearText line = surd_linear_text_begin (max_length);

  write_element (&line, box->styled);

  return surd_linear_text_finish (&line, max_length);
}

char *
surd_linear_get_alternative (const SurdBox *box, guint max_length)
{
  const char *given = surd_node_get_attribute (surd_box_get_element (box), SURD_ATTRIBUTE_ALTTEXT);
  SurdLinearText line = surd_linear_text_begin (max_length);

  surd_linear_text_add (&line, given != NULL ? given : "", SURD_NO_VARIANT);
  if (line.string->len == 0)
    write_element (&line, box->styled);

  return surd_linear_text_finish (&line, max_length);
}
