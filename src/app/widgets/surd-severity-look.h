/* How each severity is shown, the same in every view. */

#pragma once

#include "app/model/surd-diagnosis.h"

#define SURD_N_SEVERITIES (SURD_SEVERITY_HINT + 1)

const char *surd_severity_get_label (SurdSeverity severity);
const char *surd_severity_get_icon_name (SurdSeverity severity);

/* For the style in force, light or dark. */
GdkRGBA surd_severity_get_color (SurdSeverity severity);

/* Gives @image the icon, its colour and its accessible name. */
void surd_severity_show (SurdSeverity severity, GtkImage *image);

/* Such as "3 warnings". */
char *surd_severity_dup_count (SurdSeverity severity, guint count);
