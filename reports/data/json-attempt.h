/* An attempt's part of the JSON report. Its members are named as in `lcdqc test --json`. */
#pragma once

#include "reports/data/emitter.h"
#include "reports/report.h"

/* These add members to the object that is open. */

/* Who tested what and how, and what that means for the lot: all but the steps. */
void qc_emit_attempt_facts(QcEmitter *out, const QcAttempt *attempt);
void qc_emit_steps(QcEmitter *out, const QcRun *run);

/* For a QcUsedInstrument. */
void qc_emit_instrument(QcEmitter *out, gconstpointer item);
