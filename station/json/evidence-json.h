/* Instruments, approved samples and qualification items as programs see them. Each adds members to
 * the object being built. */
#pragma once

#include "db/evidence.h"
#include "station/json/builder.h"

/* @instruments holds QcUsedInstrument, and @warnings strings. */
void qc_json_add_setup(JsonBuilder *json, const GPtrArray *instruments, const GPtrArray *warnings);

/* Adds "approved_sample", with the limits that it sets for @part; null if @approval is NULL. */
void qc_json_add_approval(JsonBuilder *json, const QcApproval *approval, const QcPart *part);

void qc_json_add_evidence(JsonBuilder *json, const QcLotEvidence *evidence);
