/* A locale with a decimal comma, which is made in the build folder so that no system lacks it. */

#pragma once

#include <glib.h>

/* Numbers that most of the engine's writers must handle, from attributes and from CSS. */
#define FRACTIONAL_FORMULA                                                                         \
  "<math xmlns='http://www.w3.org/1998/Math/MathML' display='block'>"                              \
  "<mstyle scriptsizemultiplier='0.65' mathsize='1.25em' mathcolor='rgba(0, 0, 255, 0.5)'>"        \
  "<mfrac linethickness='1.5'><mn>1.5</mn><msup><mi>x</mi><mn>2</mn></msup></mfrac></mstyle>"      \
  "<mspace width='negativethinmathspace'/><mo lspace='thickmathspace' minsize='1.5'>(</mo>"        \
  "<mpadded width='+0.25em' lspace='0.5ex' voffset='-1.5pt'><mi>a</mi></mpadded>"                  \
  "<menclose notation='circle updiagonalstrike'><mi style='padding: 0.15em'>b</mi></menclose>"     \
  "<mtable columnspacing='0.75em' rowspacing='0.5ex' frame='solid' framespacing='0.3em 0.7ex'>"    \
  "<mtr><mtd><mn>1</mn><mo>.</mo><mn>5</mn></mtd><mtd><mi> c </mi></mtd></mtr>"                    \
  "<mtr><mtd/><mtd><apply><plus/><cn type='hexdouble'>3FF8000000000000</cn>"                       \
  "<cn type='e-notation'>1.5<sep/>3</cn><cn>-0.25</cn></apply></mtd></mtr></mtable></math>"

/* Puts this process, and those that it starts, in that locale. Messages are in @language, or with
 * "C" untranslated. */
void use_comma_locale (const char *language);
void use_plain_locale (void);
