#include "station/pin.h"

#include <crypt.h>
#include <errno.h>

/* @setting is a stored hash, or a method with a salt. */
static char *
hash_with(const char *pin, const char *setting)
{
    g_autofree struct crypt_data *scratch = g_new0(struct crypt_data, 1);

    return g_strdup(crypt_rn(pin, setting, scratch, sizeof *scratch));
}

char *
qc_pin_hash(const char *pin, GError **error)
{
    char setting[CRYPT_GENSALT_OUTPUT_SIZE];
    glong length = pin != NULL ? g_utf8_strlen(pin, -1) : 0;
    char *hash = NULL;

    if (length < QC_MIN_PIN_LENGTH || length > QC_MAX_PIN_LENGTH) {
        qc_fail(error, QC_ERROR_INPUT, "the new PIN needs %d to %d characters; choose another",
                QC_MIN_PIN_LENGTH, QC_MAX_PIN_LENGTH);
        return NULL;
    }
    /* The NULLs ask for the library's best method, and for a salt from the kernel. */
    if (crypt_gensalt_rn(NULL, 0, NULL, 0, setting, sizeof setting) != NULL)
        hash = hash_with(pin, setting);
    if (hash == NULL)
        qc_fail(error, QC_ERROR_STATION, "cannot hash the PIN: %s", g_strerror(errno));
    return hash;
}

gboolean
qc_pin_matches(const char *pin, const char *hash)
{
    g_autofree char *again = hash_with(pin, hash);

    return again != NULL && g_str_equal(again, hash);
}
