#include "style/surd-styled.h"

const char *
surd_styled_get_name (const SurdStyled *styled)
{
  return styled->node->parent != NULL ? surd_node_get_local_name (styled->node) : "math";
}

const char *
surd_styled_get_own_attribute (const SurdStyled *styled, SurdAttribute attribute)
{
  const char *value = styled->expansion != NULL
                          ? surd_node_get_attribute (styled->expansion->root, attribute)
                          : NULL;

  return value != NULL ? value : surd_node_get_attribute (styled->node, attribute);
}

const char *
surd_styled_get_attribute (const SurdStyled *styled, SurdAttribute attribute)
{
  const char *value = surd_styled_get_own_attribute (styled, attribute);

  if (value != NULL || styled->style.defaults == NULL)
    return value;

  return surd_defaults_lookup (styled->style.defaults, styled->element, attribute);
}

gboolean
surd_styled_get_length (const SurdStyled *styled, SurdAttribute attribute, SurdLength *length)
{
  const char *value = surd_styled_get_attribute (styled, attribute);

  return value != NULL && surd_parse_attribute_length (value, &styled->style, length);
}

gboolean
surd_styled_get_boolean (const SurdStyled *styled, SurdAttribute attribute)
{
  return surd_value_is (surd_styled_get_attribute (styled, attribute), "true");
}

gunichar
surd_styled_get_character (const SurdStyled *styled)
{
  const char *text = styled->text;

  return styled->text_is_exact && *text != '\0' && *g_utf8_next_char (text) == '\0'
             ? g_utf8_get_char (text)
             : 0;
}
