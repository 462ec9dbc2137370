/* Puts faulty pins into words, for any controller. */
#pragma once

#include "criteria/part.h"
#include "station/diagnosis/levels.h"

typedef struct {
    const QcPart *part;
    const QcLineLayout *layout;
    GString *text; /* the findings so far, with "; " between them */
} QcFindings;

/* "DB3 (pin 10)", or several in connector order: "DB2 (pin 9) and DB3 (pin 10)". The caller frees
 * it. */
char *qc_findings_name_pins(const QcFindings *findings, QcLineMask lines);

/* The same with "or". */
char *qc_findings_name_one_of(const QcFindings *findings, QcLineMask lines);

void qc_findings_add(QcFindings *findings, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Adds "DB3 (pin 10) is @state" for each of @lines. */
void qc_findings_add_each(QcFindings *findings, QcLineMask lines, const char *state);

/* Adds each of @lines that never moved; @doubt follows "stuck low" or "stuck high". */
void qc_findings_add_stuck(QcFindings *findings, const QcLevels *levels, QcLineMask lines,
                           const char *doubt);

/* Adds each set of @lines that moved, but only ever together. */
void qc_findings_add_bridges(QcFindings *findings, const QcLevels *levels, QcLineMask lines);
