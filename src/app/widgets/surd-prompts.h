/* The file choosers, questions and errors that commands show. Each is modal, and calls back with
 * its parent. */

#pragma once

#include <adwaita.h>

typedef enum
{
  SURD_CHOOSE_DOCUMENT_TO_OPEN,
  SURD_CHOOSE_DOCUMENT_TO_SAVE,
  SURD_CHOOSE_IMAGE_TO_SAVE,
} SurdFileChoice;

typedef enum
{
  SURD_ANSWER_CANCEL,
  SURD_ANSWER_DISCARD,
  SURD_ANSWER_SAVE,
} SurdAnswer;

/* Called for each file that was chosen, or with NULL if the user cancelled. */
typedef void (*SurdFileFunc) (GtkWindow *parent, GFile *file);
typedef void (*SurdAnswerFunc) (GtkWindow *parent, SurdAnswer answer);

/* Starts in the folder of @neighbour and suggests @name. Either may be NULL. */
void surd_choose_file (GtkWindow *parent,
                       SurdFileChoice choice,
                       GFile *neighbour,
                       const char *name,
                       SurdFileFunc callback);

void surd_ask_to_save (GtkWindow *parent, const char *name, SurdAnswerFunc callback);

/* The responses are "break", "insist" and "cancel". */
AdwMessageDialog *
surd_ask_to_break_lines (GtkWindow *parent, const char *heading, const char *insist_label);

/* Both are plain text. */
AdwMessageDialog *surd_show_error (GtkWindow *parent, const char *heading, const char *body);
