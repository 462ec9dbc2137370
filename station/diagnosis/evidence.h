/* Questions that can be put to a survey, whichever controller it is of. */
#pragma once

#include "fixtures/controllers/survey.h"
#include "station/diagnosis/findings.h"

/* Sets of series. */
#define QC_IN(name) (1u << QC_SERIES_##name)
/* These leave out the status after commands, where an open line repeats the command as charge. */
#define QC_IN_STATUS (QC_IN(STATUS_AT_REST) | QC_IN(STATUS_BETWEEN_READS))
#define QC_IN_READS (QC_IN_STATUS | QC_IN(DATA))

typedef struct {
    const QcSurvey *survey;
    QcLineMask data;
    /* The bias reaches the module's pins, so no translator hides them, and what the walks did not
     * find is not there. */
    gboolean direct;
    QcFindings findings;
} QcEvidence;

/* Each assumes that the walks, and the explanations before it, found nothing. */
typedef void (*QcExplanation)(QcEvidence *evidence);

QcLevels qc_evidence_get_levels(const QcEvidence *evidence, guint series);

/* The data lines that followed the bias every time. */
QcLineMask qc_evidence_get_floating(const QcEvidence *evidence, guint series);

/* The data lines that changed within a run. */
QcLineMask qc_evidence_get_changed(const QcEvidence *evidence, guint series);

/* One line alone does not count: it may be open, and picking up noise. */
gboolean qc_evidence_changes(const QcEvidence *evidence, guint series);

/* The data lines to which a strobe never made a difference. */
QcLineMask qc_evidence_get_unanswered(const QcEvidence *evidence, guint series);
gboolean qc_evidence_is_silent(const QcEvidence *evidence, guint series);

/* Adds those of @suspects that were open, stuck or bridged in all that the module answered. */
void qc_evidence_add_bad_answers(QcEvidence *evidence, QcLineMask suspects);
