#include "station/cli/pin-prompt.h"

#include <termios.h>
#include <unistd.h>

#include "station/cli/interrupt.h"
#include "station/cli/prompt.h"

#define MAX_LINE_BYTES 1024

/* Byte by byte, so that the lines after it stay for the command's other questions. */
static char *
read_piped(void)
{
    char line[MAX_LINE_BYTES + 1] = "";
    char byte;

    for (int length = 0;
         length < MAX_LINE_BYTES && read(STDIN_FILENO, &byte, 1) == 1 && byte != '\n'; length++)
        line[length] = byte;
    return g_strstrip(g_utf8_make_valid(line, -1));
}

static char *
read_unseen(const char *prompt, const struct termios *usual, GError **error)
{
    g_autoptr(QcInterrupt) interrupt = qc_interrupt_new();
    struct termios quiet = *usual;
    char *line = NULL;
    gboolean answered;

    quiet.c_lflag = (quiet.c_lflag & ~(tcflag_t)ECHO) | ECHONL;
    /* Flushing drops what was typed in the open beforehand, and half a PIN afterwards. */
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &quiet);
    answered = qc_prompt_read_line(prompt, &line, qc_interrupt_get_cancellable(interrupt), error);
    tcsetattr(STDIN_FILENO, TCSAFLUSH, usual);
    return answered && line == NULL ? g_strdup("") : line;
}

/* Empty at the end of input. */
static char *
read_pin(const char *what, const char *name, GError **error)
{
    g_autofree char *prompt = g_strdup_printf("%s %s:", what, name);
    struct termios usual;

    return tcgetattr(STDIN_FILENO, &usual) == 0 ? read_unseen(prompt, &usual, error) : read_piped();
}

void
qc_typed_credentials_clear(QcTypedCredentials *typed)
{
    g_free(typed->supervisor);
    g_free(typed->pin);
    *typed = (QcTypedCredentials){0};
}

gboolean
qc_pin_prompt_credentials(QcStation *station, const char *name, QcTypedCredentials *out,
                          GError **error)
{
    *out = (QcTypedCredentials){0};
    if (!qc_authority_find_supervisor(station, name, &out->supervisor, error))
        return FALSE;
    if (out->supervisor == NULL)
        return TRUE;
    out->pin = read_pin("PIN of supervisor", out->supervisor, error);
    out->credentials = (QcCredentials){.supervisor = out->supervisor, .pin = out->pin};
    return out->pin != NULL;
}

gboolean
qc_call_get_credentials(QcCall *call, QcTypedCredentials *out, GError **error)
{
    return qc_pin_prompt_credentials(call->station, qc_call_get(call, "supervisor"), out, error);
}

char *
qc_pin_prompt_new(const char *name, GError **error)
{
    g_autofree char *pin = read_pin("New PIN for", name, error);
    g_autofree char *again = NULL;

    if (pin == NULL || !isatty(STDIN_FILENO))
        return g_steal_pointer(&pin);
    again = read_pin("The same again for", name, error);
    if (again == NULL)
        return NULL;
    if (g_str_equal(pin, again))
        return g_steal_pointer(&pin);
    qc_fail(error, QC_ERROR_INPUT, "the two PINs differ; try again");
    return NULL;
}
