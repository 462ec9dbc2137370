/* What a lot waits for, and what was put right in it. Each adds members to the object that is open,
 * alike in reports, on the command line and on the line. */
#pragma once

#include "db/criteria-changes.h"
#include "reports/data/emitter.h"

/* "holds", with at most @limit of them, and "hold_count". */
void qc_emit_holds(QcEmitter *out, const QcSample *sample, guint limit);
/* "to_remove". */
void qc_emit_defectives(QcEmitter *out, const QcSample *sample);
/* "drawn", "withdrawn" and "remedy". */
void qc_emit_unit_standing(QcEmitter *out, const QcUnit *unit);
/* "lot_code", "cancelled", "rules" and "corrections". */
void qc_emit_corrections(QcEmitter *out, const QcLot *lot);
/* "criteria_change"; @change may be NULL. */
void qc_emit_criteria_change(QcEmitter *out, const QcCriteriaChange *change);
