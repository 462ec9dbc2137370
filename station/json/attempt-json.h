#pragma once

#include "db/attempts.h"
#include "station/json/builder.h"

/* Adds "retest_reason" and "void"; either may be null. */
void qc_json_add_attempt_note(JsonBuilder *json, const char *retest_reason, const QcVoid *voided);
/* Adds "attempt_notes". @notes holds QcAttemptNote. */
void qc_json_add_attempt_notes(JsonBuilder *json, const GPtrArray *notes);
