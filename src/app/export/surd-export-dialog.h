/* Chooses how to export a document, shows the result, and then asks for a file. The choices are
 * the settings themselves. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-model.h"

#define SURD_TYPE_EXPORT_DIALOG (surd_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SurdExportDialog, surd_export_dialog, SURD, EXPORT_DIALOG, AdwWindow)

typedef void (*SurdExportFunc) (GtkWindow *parent, SurdModel *model, GFile *file);

/* @callback is not called if the user cancels. */
void surd_export_dialog_show (GtkWindow *parent, SurdModel *model, SurdExportFunc callback);
