#include "vocabulary/surd-elements.h"

#include "vocabulary/surd-names.h"

#define CORE SURD_ELEMENT_IN_CORE
#define TOKEN SURD_ELEMENT_IS_TOKEN
#define GROUPING SURD_ELEMENT_IS_GROUPING
#define ROW SURD_ELEMENT_INFERS_ROW
#define FULL SURD_ELEMENT_IS_PRESENTATION
#define EMPTY SURD_ELEMENT_IS_EMPTY
#define SCRIPTED SURD_ELEMENT_IS_SCRIPTED

const SurdElementInfo surd_elements[SURD_N_ELEMENTS] = {
  [SURD_ELEMENT_UNKNOWN] = { "", GROUPING },
  [SURD_ELEMENT_A] = { "a", CORE | GROUPING },
  [SURD_ELEMENT_ANNOTATION] = { "annotation", CORE | TOKEN },
  [SURD_ELEMENT_ANNOTATION_XML] = { "annotation-xml", CORE | TOKEN },
  [SURD_ELEMENT_MACTION] = { "maction", CORE | GROUPING },
  [SURD_ELEMENT_MALIGNGROUP] = { "maligngroup", FULL | GROUPING | EMPTY },
  [SURD_ELEMENT_MALIGNMARK] = { "malignmark", FULL | GROUPING | EMPTY },
  [SURD_ELEMENT_MATH] = { "math", CORE | GROUPING },
  [SURD_ELEMENT_MENCLOSE] = { "menclose", FULL | ROW },
  [SURD_ELEMENT_MERROR] = { "merror", CORE | GROUPING },
  [SURD_ELEMENT_MFENCED] = { "mfenced", FULL },
  [SURD_ELEMENT_MFRAC] = { "mfrac", CORE, 2 },
  [SURD_ELEMENT_MGLYPH] = { "mglyph", FULL | EMPTY },
  [SURD_ELEMENT_MI] = { "mi", CORE | TOKEN },
  [SURD_ELEMENT_MLABELEDTR] = { "mlabeledtr", FULL },
  [SURD_ELEMENT_MLONGDIV] = { "mlongdiv", FULL },
  [SURD_ELEMENT_MMULTISCRIPTS] = { "mmultiscripts", CORE | SCRIPTED },
  [SURD_ELEMENT_MN] = { "mn", CORE | TOKEN },
  [SURD_ELEMENT_MO] = { "mo", CORE | TOKEN },
  [SURD_ELEMENT_MOVER] = { "mover", CORE | SCRIPTED, 2 },
  [SURD_ELEMENT_MPADDED] = { "mpadded", CORE },
  [SURD_ELEMENT_MPHANTOM] = { "mphantom", CORE | GROUPING },
  [SURD_ELEMENT_MPRESCRIPTS] = { "mprescripts", CORE | GROUPING | EMPTY },
  [SURD_ELEMENT_MROOT] = { "mroot", CORE, 2 },
  [SURD_ELEMENT_MROW] = { "mrow", CORE | GROUPING },
  [SURD_ELEMENT_MS] = { "ms", CORE | TOKEN },
  [SURD_ELEMENT_MSCARRIES] = { "mscarries", FULL },
  [SURD_ELEMENT_MSCARRY] = { "mscarry", FULL | ROW },
  [SURD_ELEMENT_MSGROUP] = { "msgroup", FULL },
  [SURD_ELEMENT_MSLINE] = { "msline", FULL | EMPTY },
  [SURD_ELEMENT_MSPACE] = { "mspace", CORE | EMPTY },
  [SURD_ELEMENT_MSQRT] = { "msqrt", CORE | ROW },
  [SURD_ELEMENT_MSROW] = { "msrow", FULL },
  [SURD_ELEMENT_MSTACK] = { "mstack", FULL },
  [SURD_ELEMENT_MSTYLE] = { "mstyle", CORE | GROUPING },
  [SURD_ELEMENT_MSUB] = { "msub", CORE | SCRIPTED, 2 },
  [SURD_ELEMENT_MSUBSUP] = { "msubsup", CORE | SCRIPTED, 3 },
  [SURD_ELEMENT_MSUP] = { "msup", CORE | SCRIPTED, 2 },
  [SURD_ELEMENT_MTABLE] = { "mtable", CORE },
  [SURD_ELEMENT_MTD] = { "mtd", CORE | ROW },
  [SURD_ELEMENT_MTEXT] = { "mtext", CORE | TOKEN },
  [SURD_ELEMENT_MTR] = { "mtr", CORE },
  [SURD_ELEMENT_MUNDER] = { "munder", CORE | SCRIPTED, 2 },
  [SURD_ELEMENT_MUNDEROVER] = { "munderover", CORE | SCRIPTED, 3 },
  [SURD_ELEMENT_NONE] = { "none", FULL | GROUPING | EMPTY },
  [SURD_ELEMENT_SEMANTICS] = { "semantics", CORE | GROUPING },
};

SurdElement
surd_element_from_name (const char *local_name)
{
  static SurdNameIndex index = SURD_NAME_INDEX (surd_elements);

  return MAX (surd_name_index_find (&index, local_name), SURD_ELEMENT_UNKNOWN);
}
