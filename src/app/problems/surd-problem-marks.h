/* A dotted line in the preview under each box that has a problem. */

#pragma once

#include "app/model/surd-diagnosis.h"
#include "app/preview/surd-preview.h"

void surd_mark_problems (SurdPreview *preview, SurdDiagnosis *diagnosis);
