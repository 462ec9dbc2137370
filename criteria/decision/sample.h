/* The one place that decides a lot: from its attempts to its units, places and decision. */
#pragma once

#include "criteria/decision/unit.h"

typedef struct {
    QcRules rules;
    /* QcAttemptRecord, oldest first. A unit whose only attempt passed may be left out, except under
     * QC_RULES_FIRST_RESULT: a draw that no attempt here claims is taken for such a unit. */
    GPtrArray *attempts;
    int n_draws;
    gboolean has_major_finding; /* on the delivery as a whole, or in its qualification */
} QcLotRecords;

typedef struct {
    GPtrArray *units; /* QcUnit: by position, then those that have none */
    GPtrArray *holds; /* those of them that an undecided lot waits for */
    int n_drawn;      /* without the withdrawn */
    QcTally tally;
    QcDecision decision; /* the tally's, but for a major finding */

    /* Private. */
    GPtrArray *attempts;
    GHashTable *by_serial;
} QcSample;

QcSample *qc_sample_judge(const QcPlan *plan, const QcLotRecords *records);
void qc_sample_free(QcSample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcSample, qc_sample_free)

/* What the lot would stand at without the run @run_id and those after it, which @records has. */
QcDecision qc_sample_decide_before(const QcPlan *plan, const QcLotRecords *records, gint64 run_id);

/* The unit that a stored serial belongs to, or NULL. */
const QcUnit *qc_sample_find_unit(const QcSample *sample, const char *serial);

/* The units of which something is known: the drawn and the withdrawn. */
int qc_sample_count_tested(const QcSample *sample);

/* Whether @unit is within the sample of that class, or with QC_CLASS_NONE of either. */
gboolean qc_sample_counts_unit(const QcSample *sample, const QcUnit *unit, QcClass defect_class);

/* QcUnit, borrowed: every defective, in the sample or beyond it. The caller frees the array. */
GPtrArray *qc_sample_list_defectives(const QcSample *sample);

/* Each names at most @limit units, and is NULL without any. The caller frees it. */
/* "7, 9: test it again; 12: give the missing figure of its mark". */
char *qc_sample_describe_holds(const QcSample *sample, guint limit);
/* "25, 26": the drawn units that have neither passed nor failed. */
char *qc_sample_describe_unfinished(const QcSample *sample, guint limit);
/* "3 (minor), 24 (major, beyond the sample)". */
char *qc_sample_describe_defectives(const QcSample *sample, guint limit);
