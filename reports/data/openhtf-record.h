/* One attempt as the test record that OpenHTF's OutputToJSON writes. */
#pragma once

#include "reports/data/emitter.h"
#include "reports/report.h"

/* Adds the record's members. The attempt has ended. Fails only where a photo cannot be read. */
gboolean qc_emit_openhtf_record(QcEmitter *out, const QcReport *report, const QcAttempt *attempt,
                                GError **error);
