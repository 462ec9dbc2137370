/* Which units a lot takes. Serials have been through qc_field_clean_serial(). */
#pragma once

#include "db/runs.h"

/* Refuses, as bad input, a serial that is new to the lot and does not fit the part's pattern, or
 * has a twin there other than @except (or NULL). */
gboolean qc_admission_check_spelling(QcDb *db, const QcLot *lot, const QcPart *part,
                                     const char *serial, const char *except, GError **error);

/* Refuses that too, a withdrawn unit, and a further unit of a lot that has none left. With @run,
 * gives it the serial as its unit has it, and the warnings that the serial calls for. @serial is
 * NULL for one that is to be generated. */
gboolean qc_admission_check_unit(QcDb *db, const QcLot *lot, const QcPart *part, const char *serial,
                                 QcRun *run, GError **error);

/* Stores @run as started, if the lot takes it. The first unit fixes the lot's severity. */
gboolean qc_admission_start_run(QcDb *db, const QcPart *part, QcRun *run, GError **error);
