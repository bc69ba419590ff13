#include "config.h"

#include "app/dialogs/surd-about.h"

#include <glib/gi18n.h>

GtkWindow *
surd_about_window_new (void)
{
  AdwAboutWindow *about = ADW_ABOUT_WINDOW (adw_about_window_new ());

  adw_about_window_set_application_name (about, _ ("Surd"));
  adw_about_window_set_application_icon (about, APP_ID);
  adw_about_window_set_version (about, PACKAGE_VERSION);
  adw_about_window_set_developer_name (about, _ ("The Surd developers"));
  adw_about_window_set_comments (
      about, _ ("Surd is a MathML editor. You type markup, the formula follows each keystroke, and "
                "an inspector shows why each part has its size and place."));
  adw_about_window_set_copyright (about, _ ("© 2026 The Surd developers"));
  adw_about_window_set_license_type (about, GTK_LICENSE_MIT_X11);
  /* Translators: who or what made the translation, one to a line. */
  adw_about_window_set_translator_credits (about, _ ("translator-credits"));
  return GTK_WINDOW (about);
}
