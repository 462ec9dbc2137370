#pragma once

#include "db/attempts.h"

/* "voided on 2026-03-14 09:26 UTC by line-1, approved by qa: loose cable". The caller frees it. */
char *qc_void_describe(const QcVoid *voided);
/* @notes holds QcAttemptNote. Prints nothing if there are none. */
void qc_print_attempt_notes(const GPtrArray *notes);
