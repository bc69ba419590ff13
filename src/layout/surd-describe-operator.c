/* Whether an element is an embellished operator, and how it got its form and properties. */

#include "config.h"

#include "layout/surd-describe.h"

static void
describe_not_embellished (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;
  guint n_substantial = 0;

  for (guint i = 0; i < styled->n_children; i++)
    n_substantial += !styled->children[i]->space_like;

  surd_record (draft, N_ ("Not an embellished operator"), SURD_UNIT_NONE, 0);
  if (styled->space_like)
    surd_say (draft, "%s",
              _ ("It is space-like, so it is passed over when the forms of the operators beside it "
                 "are decided."));
  else if (styled->text != NULL)
    surd_say (draft, "%s",
              _ ("Of the tokens only mo is an operator, so this gets no operator spacing and never "
                 "stretches."));
  else if (surd_element_is (styled->element, SURD_ELEMENT_IS_SCRIPTED) ||
           styled->element == SURD_ELEMENT_MFRAC)
    surd_say (draft, _ ("An %s is an embellished operator only if its first child is one."),
              surd_styled_get_name (styled));
  else if (!surd_is_grouping (styled->element))
    surd_say (draft, _ ("An %s is never an embellished operator, whatever it holds."),
              surd_styled_get_name (styled));
  else if (n_substantial == 1)
    surd_say (draft, "%s",
              _ ("The one child that is not space-like is not an embellished operator either."));
  else
    surd_say (
        draft,
        g_dngettext (GETTEXT_PACKAGE,
                     "A row is an embellished operator only if it holds one operator and nothing "
                     "else but space. This has %u child that is not space-like.",
                     "A row is an embellished operator only if it holds one operator and nothing "
                     "else but space. This has %u children that are not space-like.",
                     n_substantial),
        n_substantial);
}

static const SurdStyled *
find_outermost (const SurdStyled *styled)
{
  while (styled->parent != NULL && styled->parent->core == styled->core)
    styled = styled->parent;

  return styled;
}

static void
describe_embellished (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;
  const SurdStyled *outermost = find_outermost (styled);

  surd_record (draft, N_ ("Embellished operator"), SURD_UNIT_NONE, 1);
  if (styled == styled->core)
    surd_say (draft, "%s", _ ("An mo is its own core operator."));
  else if (surd_is_grouping (styled->element))
    surd_say (draft,
              _ ("Apart from space, it holds just one embellished operator, whose core is “%s”."),
              styled->core->text);
  else
    surd_say (draft, _ ("Its first child is an embellished operator, whose core is “%s”."),
              styled->core->text);

  if (outermost != styled)
    surd_say (draft,
              _ ("The %s round it has the same core, so that is spaced and stretched as a whole."),
              surd_styled_get_name (outermost));

  /* The chain from the outermost to the core. */
  for (const SurdStyled *link = outermost; link != NULL;)
    {
      surd_link (draft, link->box);
      link = link == link->core                 ? NULL
             : surd_is_grouping (link->element) ? surd_find_sole_operator (link)
                                                : link->children[0];
    }
}

static void
describe_form (SurdDraft *draft, const SurdOperator *op)
{
  static const char *const names[] = { N_ ("Form: infix"), N_ ("Form: prefix"),
                                       N_ ("Form: postfix") };
  static const char *const in_row[] = {
    N_ ("It is neither the first nor the last of several in a row, nor a script."),
    N_ ("It is the first of several in its row, not counting those that are space-like."),
    N_ ("It is the last of several in its row, not counting those that are space-like."),
  };
  static const char *const among_siblings[] = {
    N_ ("The mo has siblings on both sides, or on neither."),
    N_ ("The mo is the first of several children."),
    N_ ("The mo is the last of several children."),
  };
  const SurdStyled *holder = find_outermost (draft->styled)->parent;

  surd_record (draft, names[op->form], SURD_UNIT_NONE, 0);
  if (op->form_reason == SURD_FORM_FROM_ATTRIBUTE)
    /* Translators: “form” is the attribute's name. */
    surd_say (draft, "%s", _ ("The form attribute says so."));
  else if (op->form_reason == SURD_FORM_FROM_SCRIPT)
    surd_say (draft, _ ("It is a script of %s."), surd_styled_get_name (holder));
  else
    surd_say (draft, "%s",
              _ (op->form_reason == SURD_FORM_FROM_SIBLINGS ? among_siblings[op->form]
                                                            : in_row[op->form]));

  if (op->form_reason != SURD_FORM_FROM_ATTRIBUTE && holder != NULL)
    surd_link (draft, holder->box);
  if (op->form != op->form_by_the_text)
    surd_depart (draft, N_ ("Chromium takes the form from the siblings of the mo itself, "
                            "space-like ones too, and ignores embellishment."));
}

static void
describe_entry (SurdDraft *draft, const SurdStyled *mo)
{
  const SurdOperatorEntry *entry = mo->op->entry;

  surd_record (draft, N_ ("Operator dictionary"), SURD_UNIT_NONE, entry != NULL);
  if (!mo->text_is_exact)
    surd_say (draft, "%s",
              _ ("The white space or markup round its text keeps it from being found, so it gets "
                 "the defaults: 5/18 em on each side and no properties."));
  else if (entry == NULL)
    surd_say (draft,
              /* Translators: a form is “prefix”, “infix” or “postfix”, as in the markup. */
              _ ("There is no entry for “%1$s” in the form “%2$s”, so it gets the defaults: "
                 "5/18 em on each side and no properties."),
              mo->text, surd_form_get_name (mo->op->form));
  else if (entry->form != mo->op->form)
    surd_say (draft,
              _ ("There is no entry for “%1$s” in the form “%2$s”, so that for “%3$s” is used."),
              mo->text, surd_form_get_name (mo->op->form), surd_form_get_name (entry->form));
  else
    surd_say (draft, _ ("The entry for “%1$s” in the form “%2$s” is used."), mo->text,
              surd_form_get_name (entry->form));
}

static void
describe_space (SurdDraft *draft, const SurdStyled *mo, SurdAttribute attribute)
{
  const SurdOperator *op = mo->op;
  const SurdBox *outermost = find_outermost (mo)->box;
  const char *given = surd_styled_get_attribute (mo, attribute);
  gboolean is_left = attribute == SURD_ATTRIBUTE_LSPACE;
  double space = is_left ? op->lspace : op->rspace;
  double edge = is_left ? 0 : outermost->metrics.width;
  SurdLength length;

  surd_record (draft, is_left ? "lspace" : "rspace", SURD_UNIT_PIXELS, space);
  surd_show_width (draft, outermost, edge, is_left ? -space : edge + space);

  if (surd_styled_get_length (mo, attribute, &length))
    {
      surd_say (draft, _ ("From %1$s=\"%2$s\"."), surd_attribute_get_name (attribute), given);
      return;
    }

  if (given != NULL)
    surd_say (draft,
              _ ("%1$s=\"%2$s\" is ignored, because it is not a length that this profile knows."),
              surd_attribute_get_name (attribute), given);
  if (op->spacing == SURD_SPACING_AS_WORD)
    surd_say (draft, "%s",
              _ ("A word gets a thin space on each side that has a neighbour, as in TeX."));
  else if (op->spacing == SURD_SPACING_IN_SCRIPT)
    surd_say (draft, "%s", _ ("In a script, an operator gets no space, as in TeX."));
  else if (op->entry != NULL && space == 0)
    surd_say (draft, "%s", _ ("The dictionary gives none."));
  else if (op->entry != NULL)
    surd_say (draft, _ ("The dictionary gives %u/18 em."),
              is_left ? op->entry->lspace : op->entry->rspace);
  else
    surd_say (draft, "%s", _ ("This is the default."));
}

static void
describe_properties (SurdDraft *draft, const SurdStyled *mo)
{
  SurdOperatorFlags listed = mo->op->entry != NULL ? mo->op->entry->flags : 0;

  for (guint i = 0; i < SURD_N_OPERATOR_PROPERTIES; i++)
    {
      const SurdOperatorProperty *property = &surd_operator_properties[i];
      const char *name = surd_attribute_get_name (property->attribute);
      gboolean value;

      if (surd_parse_boolean (surd_styled_get_attribute (mo, property->attribute), &value))
        {
          surd_record (draft, name, SURD_UNIT_NONE, value);
          surd_say (draft,
                    value ? _ ("Yes, because of %s=\"true\".") : _ ("No, because of %s=\"false\"."),
                    name);
        }
      else if (listed & property->flag & ~(SURD_OPERATOR_FENCE | SURD_OPERATOR_SEPARATOR))
        {
          surd_record (draft, name, SURD_UNIT_NONE, 1);
          /* Translators: answers whether an operator has a property, such as stretchy. */
          surd_say (draft, "%s", _ ("Yes, from the dictionary."));
        }
      else if (mo->op->flags & ~listed & property->flag)
        {
          surd_record (draft, name, SURD_UNIT_NONE, 1);
          surd_say (draft, "%s", _ ("Yes, by custom, though Core’s dictionary does not say so."));
        }
    }
}

void
surd_describe_operator (SurdDraft *draft)
{
  const SurdStyled *mo = draft->styled->core;

  surd_follow (draft, SURD_CORE ("Embellished operators"));
  if (mo == NULL)
    {
      describe_not_embellished (draft);
      return;
    }
  describe_embellished (draft);

  surd_follow (draft, SURD_CORE ("Dictionary-based attributes"));
  describe_form (draft, mo->op);
  describe_entry (draft, mo);
  describe_space (draft, mo, SURD_ATTRIBUTE_LSPACE);
  describe_space (draft, mo, SURD_ATTRIBUTE_RSPACE);
  if (mo->op->spacing == SURD_SPACING_AS_SOLIDUS)
    surd_depart (draft, N_ ("Chromium spaces “/” with 4/18 em on each side."));
  describe_properties (draft, mo);
}

void
surd_describe_unstretched (SurdDraft *draft, const SurdStretchable *stretchable)
{
  const SurdStyled *mo = draft->styled;
  const char *family = surd_face_get_family (surd_font_get_face (draft->style->font));
  gboolean is_stretchy = surd_styled_has_property (mo, SURD_OPERATOR_STRETCHY);
  gboolean is_large = surd_styled_has_property (mo, SURD_OPERATOR_LARGEOP);
  gboolean value;

  surd_record (draft, is_large && !is_stretchy ? N_ ("Not enlarged") : N_ ("Not stretched"),
               SURD_UNIT_NONE, 0);

  if (is_large && !is_stretchy && !draft->style->displaystyle)
    surd_say (draft, "%s", _ ("A large operator grows only in display style."));
  else if (!is_stretchy && !is_large &&
           surd_parse_boolean (surd_styled_get_attribute (mo, SURD_ATTRIBUTE_STRETCHY), &value))
    surd_say (draft, "%s", _ ("It has stretchy=\"false\"."));
  else if (!mo->text_is_exact)
    surd_say (draft, "%s",
              _ ("With white space or markup round it, the text is not a single character that the "
                 "font could stretch."));
  else if (!is_stretchy && !is_large)
    surd_say (draft,
              _ ("The dictionary does not make “%1$s” stretchy in the form “%2$s”, and it has "
                 "no stretchy=\"true\"."),
              mo->text, surd_form_get_name (mo->op->form));
  else if (surd_styled_get_character (mo) == 0)
    surd_say (draft, "%s", _ ("Only an operator of a single character can grow."));
  else if (stretchable->glyph == 0)
    surd_say (
        draft,
        _ ("%s lacks this character, and one that is borrowed from another font does not grow."),
        family);
  else if (stretchable->axis == SURD_AXIS_INLINE)
    surd_say (draft,
              _ ("%s has no wider variants of this character, and no parts to assemble one from."),
              family);
  else
    surd_say (draft,
              _ ("%s has no taller variants of this character, and no parts to assemble one from."),
              family);
}
