#include "convert/surd-white-space.h"

#include "vocabulary/surd-elements.h"
#include "vocabulary/surd-schema.h"

static const char *const verbatim_names[] = {
  "cbytes",        "ci",  "cn",        "code",           "cs",     "csymbol",
  "literallayout", "pre", "preformat", "programlisting", "screen", NULL,
};

/* Other names of Content MathML, such as `list` and `fn`, are also those of hosts. */
static const char *const unmistakable_content_names[] = {
  "apply",     "bind",      "bvar",  "condition", "lambda", "matrix",
  "matrixrow", "otherwise", "piece", "piecewise", "vector", NULL,
};

SurdSpace
surd_space_within (const char *local_name, SurdSpace outer)
{
  SurdElement element = surd_element_from_name (local_name);

  if (outer == SURD_SPACE_VERBATIM || surd_element_is (element, SURD_ELEMENT_IS_TOKEN))
    return SURD_SPACE_VERBATIM;
  if (element != SURD_ELEMENT_UNKNOWN && element != SURD_ELEMENT_A)
    return outer == SURD_SPACE_FOREIGN ? outer : SURD_SPACE_MATH;
  if (g_strv_contains (verbatim_names, local_name))
    return SURD_SPACE_VERBATIM;

  if (outer == SURD_SPACE_HOST)
    return g_strv_contains (unmistakable_content_names, local_name) ? SURD_SPACE_MATH : outer;

  return surd_is_content_name (local_name) ? outer : SURD_SPACE_FOREIGN;
}
