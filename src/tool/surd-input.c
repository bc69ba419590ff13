#include "config.h"

#include "tool/surd-input.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <stdio.h>
#include <string.h>

#include "document/surd-store.h"

GBytes *
surd_read_file (const char *path, GError **error)
{
  FILE *file = g_str_equal (path, "-") ? stdin : fopen (path, "rbe");
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  int failure = file == NULL ? errno : 0;

  while (failure == 0 && !feof (file) && bytes->len <= SURD_MAX_FILE_SIZE)
    {
      guint8 block[BUFSIZ];

      g_byte_array_append (bytes, block, fread (block, 1, sizeof block, file));
      failure = ferror (file) ? errno : 0;
    }
  if (file != NULL && file != stdin)
    fclose (file);

  if (failure != 0)
    {
      g_set_error (error, G_IO_ERROR, g_io_error_from_errno (failure),
                   _ ("The file cannot be read: %s."), g_strerror (failure));
      return NULL;
    }

  return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
}

static void
report (SurdInput *input, const char *where, const char *text, SurdStatus status)
{
  surd_report (where, "error", text);
  if (input->error == NULL)
    input->error = g_strdup (text);
  input->status = MAX (input->status, status);
}

void
surd_input_report_error (SurdInput *input, const char *text, SurdStatus status)
{
  report (input, input->name, text, status);
}

static char *
name_place (const SurdInput *input, SurdDocument *document, gsize byte)
{
  SurdText *text = surd_document_get_text (document);

  return g_strdup_printf ("%s:%zu:%zu", input->name, surd_text_locate_byte (text, byte).line,
                          surd_text_get_column (text, byte));
}

void
surd_input_report_at (SurdInput *input, gsize byte, const char *text)
{
  g_autofree char *where = name_place (input, input->document, byte);

  report (input, where, text, SURD_STATUS_BAD_INPUT);
}

SurdInput *
surd_input_open (const char *path)
{
  SurdInput *input = g_new0 (SurdInput, 1);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = surd_read_file (path, &error);

  input->name = g_utf8_make_valid (path, -1);
  input->path = path;
  input->folder = g_str_equal (path, "-") ? NULL : g_path_get_dirname (path);
  input->text = bytes != NULL ? surd_decode (bytes, &input->encoding, &error) : NULL;
  if (input->text != NULL)
    input->document = surd_document_new (input->text, strlen (input->text));
  else if (error != NULL)
    report (input, input->name, error->message, SURD_STATUS_BAD_CALL);

  return input;
}

void
surd_input_free (SurdInput *input)
{
  g_clear_pointer (&input->document, surd_document_free);
  g_free (input->name);
  g_free (input->folder);
  g_free (input->text);
  g_free (input->error);
  g_free (input);
}

SurdLayout *
surd_input_new_layout (const SurdInput *input, SurdLayoutOptions options)
{
  options.folder = input->folder;

  return surd_layout_new (input->document, &options);
}

void
surd_input_report_faults (SurdInput *input)
{
  gboolean is_refused = FALSE;

  for (guint i = 0; i < surd_document_get_n_faults (input->document); i++)
    {
      const SurdFault *fault = surd_document_get_fault (input->document, i);

      surd_input_report_at (input, fault->range.start, fault->message);
      is_refused |= fault->kind == SURD_FAULT_OVER_LIMIT;
    }

  if (input->encoding.remark != NULL)
    surd_report (input->name, "warning", input->encoding.remark);
  if (surd_document_get_n_formulas (input->document) == 0 && !is_refused)
    surd_input_report_at (input, 0, _ ("There is no MathML in this file."));
}

void
surd_input_report_problem (const SurdInput *input,
                           SurdDocument *document,
                           const SurdProblem *problem)
{
  const SurdCodeInfo *info = surd_code_get_info (problem->code);
  g_autofree char *where = name_place (input, document, problem->range.start);
  g_autofree char *text = g_strdup_printf ("%s [%s]", problem->message, info->name);

  surd_report (where, surd_severity_get_name (info->severity), text);
}

/* The characters that a fix adds are in content or in values, where a reference may stand. */
static GBytes *
encode_with_references (const char *text, const SurdEncoding *encoding, GError **error)
{
  g_autoptr (GString) plain = NULL;
  GBytes *bytes = surd_encode (text, encoding, NULL);

  if (bytes != NULL)
    return bytes;

  plain = g_string_new (NULL);
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gssize length = g_utf8_next_char (p) - p;
      g_autofree char *encoded =
          length > 1 ? g_convert (p, length, encoding->charset, "UTF-8", NULL, NULL, NULL) : NULL;

      if (length == 1 || encoded != NULL)
        g_string_append_len (plain, p, length);
      else
        g_string_append_printf (plain, "&#x%X;", g_utf8_get_char (p));
    }

  return surd_encode (plain->str, encoding, error);
}

void
surd_input_write (SurdInput *input, const char *text, gboolean in_place)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = encode_with_references (text, &input->encoding, &error);

  if (in_place && input->encoding.unpacked)
    report (input, input->name, _ ("A LibreOffice formula cannot be changed in place."),
            SURD_STATUS_BAD_CALL);
  else if (bytes != NULL && in_place && !g_str_equal (text, input->text))
    surd_store (input->path, bytes, SURD_STORE_DEFAULT, &error);
  else if (bytes != NULL && !in_place && g_bytes_get_size (bytes) > 0)
    fwrite (g_bytes_get_data (bytes, NULL), 1, g_bytes_get_size (bytes), stdout);

  if (error != NULL)
    report (input, input->name, error->message, SURD_STATUS_BAD_CALL);
}

gboolean
surd_input_check_formula (SurdInput *input, int index)
{
  guint n_formulas = input->document != NULL ? surd_document_get_n_formulas (input->document) : 0;
  g_autofree char *text = NULL;

  if (n_formulas == 0 || (index >= 0 && (guint) index < n_formulas))
    return n_formulas > 0;

  text = g_strdup_printf (_ ("There is no formula %1$d. They are numbered from 0 to %2$u."), index,
                          n_formulas - 1);
  report (input, input->name, text, SURD_STATUS_BAD_CALL);

  return FALSE;
}
