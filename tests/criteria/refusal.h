#pragma once

#include "criteria/error.h"

#include <string.h>

/* Asserts an input error of one line that starts with @place and holds @cause. */
static inline void
assert_refusal(const GError *error, const char *place, const char *cause)
{
    g_assert_error(error, QC_ERROR, QC_ERROR_INPUT);
    g_assert_null(strchr(error->message, '\n'));
    if (!g_str_has_prefix(error->message, place) || strstr(error->message, cause) == NULL)
        g_test_fail_printf("expected '%s' and '%s' in: %s", place, cause, error->message);
}
