#include "app/widgets/surd-prompts.h"

#include <glib/gi18n.h>

typedef struct
{
  const char *name;
  const char *suffixes[12];
} Filter;

static const Filter document_filters[] = {
  { N_ ("Documents with MathML"),
    { "mml", "mathml", "xml", "xhtml", "html", "htm", "nxml", "sbml", "cellml", "odf" } },
  { N_ ("All Files") },
  { NULL },
};

static const Filter image_filters[] = {
  { N_ ("SVG, PDF, PNG and HTML Files"), { "svg", "pdf", "png", "html" } },
  { NULL },
};

static const struct
{
  const char *title;
  const char *accept_label;
  GtkFileChooserAction action;
  const Filter *filters;
} choosers[] = {
  [SURD_CHOOSE_DOCUMENT_TO_OPEN] = { N_ ("Open File"), N_ ("_Open"), GTK_FILE_CHOOSER_ACTION_OPEN,
                                     document_filters },
  [SURD_CHOOSE_DOCUMENT_TO_SAVE] = { N_ ("Save As"), N_ ("_Save"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                     document_filters },
  [SURD_CHOOSE_IMAGE_TO_SAVE] = { N_ ("Export"), N_ ("_Export"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                  image_filters },
};

static void
add_filter (GtkFileChooser *chooser, const Filter *description)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _ (description->name));
  for (const char *const *suffix = description->suffixes; *suffix != NULL; suffix++)
    gtk_file_filter_add_suffix (filter, *suffix);
  if (description->suffixes[0] == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  gtk_file_chooser_add_filter (chooser, filter);
}

static void
on_file_chosen (GtkNativeDialog *dialog, int response, SurdFileFunc callback)
{
  GtkWindow *parent = gtk_native_dialog_get_transient_for (dialog);
  g_autoptr (GListModel) files = response == GTK_RESPONSE_ACCEPT
                                     ? gtk_file_chooser_get_files (GTK_FILE_CHOOSER (dialog))
                                     : NULL;
  guint n_files = files != NULL ? g_list_model_get_n_items (files) : 0;

  g_object_unref (dialog);
  if (parent == NULL)
    return;

  if (n_files == 0)
    callback (parent, NULL);
  for (guint i = 0; i < n_files; i++)
    {
      g_autoptr (GFile) file = g_list_model_get_item (files, i);

      callback (parent, file);
    }
}

void
surd_choose_file (GtkWindow *parent,
                  SurdFileChoice choice,
                  GFile *neighbour,
                  const char *name,
                  SurdFileFunc callback)
{
  GtkFileChooserNative *dialog =
      gtk_file_chooser_native_new (_ (choosers[choice].title), parent, choosers[choice].action,
                                   _ (choosers[choice].accept_label), NULL);
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (dialog);
  g_autoptr (GFile) folder = neighbour != NULL ? g_file_get_parent (neighbour) : NULL;

  for (const Filter *filter = choosers[choice].filters; filter->name != NULL; filter++)
    add_filter (chooser, filter);
  gtk_file_chooser_set_select_multiple (chooser, choice == SURD_CHOOSE_DOCUMENT_TO_OPEN);
  if (folder != NULL)
    gtk_file_chooser_set_current_folder (chooser, folder, NULL);
  if (name != NULL)
    gtk_file_chooser_set_current_name (chooser, name);

  g_signal_connect (dialog, "response", G_CALLBACK (on_file_chosen), callback);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

static void
on_answered (GtkWindow *dialog, const char *response, SurdAnswerFunc callback)
{
  GtkWindow *parent = gtk_window_get_transient_for (dialog);
  SurdAnswer answer = SURD_ANSWER_CANCEL;

  if (g_str_equal (response, "save"))
    answer = SURD_ANSWER_SAVE;
  else if (g_str_equal (response, "discard"))
    answer = SURD_ANSWER_DISCARD;

  /* The answer may destroy the parent, which the dialog outlives. */
  gtk_window_set_transient_for (dialog, NULL);
  callback (parent, answer);
}

void
surd_ask_to_save (GtkWindow *parent, const char *name, SurdAnswerFunc callback)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, _ ("Save Changes?"), NULL));

  adw_message_dialog_format_body (
      dialog, _ ("“%s” has unsaved changes, which will be lost unless you save them."), name);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "discard", _ ("_Discard"),
                                    "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  adw_message_dialog_set_close_response (dialog, "cancel");

  g_signal_connect (dialog, "response", G_CALLBACK (on_answered), callback);
  gtk_window_present (GTK_WINDOW (dialog));
}

AdwMessageDialog *
surd_ask_to_break_lines (GtkWindow *parent, const char *heading, const char *insist_label)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      parent, heading,
      _ ("A very long line can make the window stop responding. Breaking it at its tags does not "
         "change how the document looks.")));

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "insist", insist_label,
                                    "break", _ ("_Break Lines"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "break", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "break");
  adw_message_dialog_set_close_response (dialog, "cancel");
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}

AdwMessageDialog *
surd_show_error (GtkWindow *parent, const char *heading, const char *body)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  adw_message_dialog_set_default_response (dialog, "close");
  gtk_window_present (GTK_WINDOW (dialog));
  return dialog;
}
