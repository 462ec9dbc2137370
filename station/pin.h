/* Hashes PINs with libxcrypt. */
#pragma once

#include "criteria/error.h"

#define QC_MIN_PIN_LENGTH 4
#define QC_MAX_PIN_LENGTH 64

/* A salted hash, for the caller to free. A PIN of another length is an input error. */
char *qc_pin_hash(const char *pin, GError **error);
gboolean qc_pin_matches(const char *pin, const char *hash);
