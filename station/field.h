/* Text that people type or scan, on its way into a record. */
#pragma once

#include "criteria/error.h"

#define QC_MAX_NAME_LENGTH 100
#define QC_MAX_REMARK_LENGTH 1000

/* Trims @text and composes its accents, so that one name has one spelling. Text that is empty, too
 * long, not UTF-8 or has control characters is an input error that names @what. */
char *qc_field_clean(const char *what, const char *text, int max_length, GError **error);
