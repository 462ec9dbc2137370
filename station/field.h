/* Text that people type or scan, on its way into a record. */
#pragma once

#include "criteria/error.h"

#define QC_MAX_NAME_LENGTH 100
/* A lot's code, and its supplier where that tells it from another. */
#define QC_MAX_LOT_NAME_LENGTH (2 * QC_MAX_NAME_LENGTH + 1)
#define QC_MAX_REMARK_LENGTH 1000

/* Trims @text and composes its accents, so that one name has one spelling. Text that is empty, too
 * long, not UTF-8 or has control characters is an input error that names @what. */
char *qc_field_clean(const char *what, const char *text, int max_length, GError **error);

/* The same for a serial, which also loses what width and invisible characters would add. */
char *qc_field_clean_serial(const char *text, GError **error);
