/* A lot's whole report as JSON, as lot-report.schema.json describes it. */
#pragma once

#include "reports/data/emitter.h"
#include "reports/report.h"

gboolean qc_json_report_write(const QcReport *report, const char *path, GError **error);

/* The members simulated, provisional and notice. */
void qc_emit_status(QcEmitter *out, const QcReport *report);
