/* The conversions of Content MathML, from text to text as surd_convert_to_core() is. */

#pragma once

#include "check/surd-mending.h"

SurdConversion surd_convert_text_to_presentation;
SurdConversion surd_convert_text_to_strict;
