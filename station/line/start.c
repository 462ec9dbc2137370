#include "station/line/start.h"

#include "station/field.h"

static char *
clean(const char *what, const char *text, int max_length, QcRefusal refusal, GError **error)
{
    g_autoptr(GError) cause = NULL;
    char *cleaned = qc_field_clean(what, text != NULL ? text : "", max_length, &cause);

    if (cleaned == NULL)
        qc_refuse(error, refusal, "%s", cause->message);
    return cleaned;
}

/* A key is compared byte for byte, so it is checked and left as it is. */
static gboolean
check_key(const char *key, GError **error)
{
    g_autofree char *cleaned = NULL;

    if (key == NULL)
        return TRUE;
    if (strlen(key) > QC_MAX_KEY_LENGTH)
        return qc_refuse(error, QC_REFUSAL_BAD_REQUEST, "the key is longer than %d bytes",
                         QC_MAX_KEY_LENGTH);
    cleaned = clean("key", key, G_MAXINT, QC_REFUSAL_BAD_REQUEST, error);
    return cleaned != NULL;
}

gboolean
qc_start_clean(const QcStart *start, char **lot, char **serial, GError **error)
{
    gboolean generates = start->generate_serial && (start->serial == NULL || !*start->serial);
    g_autoptr(GError) cause = NULL;

    *lot = clean("lot name", start->lot, QC_MAX_LOT_NAME_LENGTH, QC_REFUSAL_UNKNOWN_LOT, error);
    if (*lot == NULL || !check_key(start->key, error))
        return FALSE;
    if (generates)
        return TRUE;
    *serial = qc_field_clean_serial(start->serial != NULL ? start->serial : "", &cause);
    return *serial != NULL || qc_refuse(error, QC_REFUSAL_BAD_SERIAL, "%s", cause->message);
}
