#include "style/surd-variant.h"

#include "style/surd-values.h"

static const char *
get_value (const SurdNode *token, const SurdDefaults *defaults, SurdAttribute attribute)
{
  const char *own = surd_node_get_attribute (token, attribute);

  return own != NULL ? own : surd_defaults_lookup (defaults, token->element, attribute);
}

static int
find_deprecated_variant (const SurdNode *token,
                         const SurdDefaults *defaults,
                         gboolean is_lone_letter)
{
  int bold = surd_parse_keyword (get_value (token, defaults, SURD_ATTRIBUTE_FONTWEIGHT),
                                 (const char *const[]){ "normal", "bold", NULL });
  int italic = surd_parse_keyword (get_value (token, defaults, SURD_ATTRIBUTE_FONTSTYLE),
                                   (const char *const[]){ "normal", "italic", NULL });

  if (bold <= 0 && italic < 0)
    return SURD_NO_VARIANT;
  if (italic < 0 ? is_lone_letter : italic)
    return bold > 0 ? SURD_VARIANT_BOLD_ITALIC : SURD_VARIANT_ITALIC;

  return bold > 0 ? SURD_VARIANT_BOLD : SURD_VARIANT_NORMAL;
}

/* A token's own attributes outrank inherited ones, and mathvariant the deprecated ones. */
int
surd_find_variant (const SurdNode *token, const SurdDefaults *defaults, gboolean is_lone_letter)
{
  gboolean has_own_deprecated =
      surd_node_get_attribute (token, SURD_ATTRIBUTE_FONTWEIGHT) != NULL ||
      surd_node_get_attribute (token, SURD_ATTRIBUTE_FONTSTYLE) != NULL;
  int variant = surd_parse_keyword (surd_node_get_attribute (token, SURD_ATTRIBUTE_MATHVARIANT),
                                    surd_variant_names);

  if (variant < 0 && !has_own_deprecated)
    variant = surd_parse_keyword (
        surd_defaults_lookup (defaults, token->element, SURD_ATTRIBUTE_MATHVARIANT),
        surd_variant_names);

  return variant >= 0 ? variant : find_deprecated_variant (token, defaults, is_lone_letter);
}
