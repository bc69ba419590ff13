/* The editor as a process: its windows, its style and its keyboard shortcuts. */

#pragma once

#include <adwaita.h>

#define SURD_TYPE_APPLICATION (surd_application_get_type ())
G_DECLARE_FINAL_TYPE (SurdApplication, surd_application, SURD, APPLICATION, AdwApplication)

SurdApplication *surd_application_new (void);
