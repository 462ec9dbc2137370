#include "station/diagnosis/evidence.h"

static const QcSample *
sample_in(const QcEvidence *evidence, guint series, guint index)
{
    const QcSample *sample = &g_array_index(evidence->survey->samples, QcSample, index);

    return (series >> sample->series & 1) != 0 ? sample : NULL;
}

QcLevels
qc_evidence_get_levels(const QcEvidence *evidence, guint series)
{
    QcLevels levels = {0};

    for (guint i = 0; i < evidence->survey->samples->len; i++) {
        const QcSample *sample = sample_in(evidence, series, i);

        if (sample != NULL) {
            qc_levels_add(&levels, sample->pulled_up);
            qc_levels_add(&levels, sample->pulled_down);
        }
    }
    return levels;
}

QcLineMask
qc_evidence_get_floating(const QcEvidence *evidence, guint series)
{
    QcLineMask floating = evidence->data;

    for (guint i = 0; i < evidence->survey->samples->len; i++) {
        const QcSample *sample = sample_in(evidence, series, i);

        if (sample != NULL)
            floating &= sample->pulled_up & ~sample->pulled_down;
    }
    return floating;
}

QcLineMask
qc_evidence_get_changed(const QcEvidence *evidence, guint series)
{
    guint n_samples = evidence->survey->samples->len;
    QcLineMask changed = 0;

    for (guint i = 0; i < n_samples; i++) {
        const QcSample *sample = sample_in(evidence, series, i);

        for (guint j = i + 1; sample != NULL && j < n_samples; j++) {
            const QcSample *next = sample_in(evidence, 1u << sample->series, j);

            if (next != NULL && next->run == sample->run) {
                changed |= (sample->pulled_up ^ next->pulled_up) & evidence->data;
                break;
            }
        }
    }
    return changed;
}

gboolean
qc_evidence_changes(const QcEvidence *evidence, guint series)
{
    QcLineMask changed = qc_evidence_get_changed(evidence, series);

    return (changed & (changed - 1)) != 0;
}

QcLineMask
qc_evidence_get_unanswered(const QcEvidence *evidence, guint series)
{
    QcSample idle = {0};
    QcLineMask answered = 0;

    for (guint i = 0; i < evidence->survey->samples->len; i++) {
        const QcSample *sample = sample_in(evidence, series | QC_IN(IDLE), i);

        if (sample == NULL)
            continue;
        if (sample->series == QC_SERIES_IDLE)
            idle = *sample;
        answered |= (sample->pulled_up ^ idle.pulled_up) | (sample->pulled_down ^ idle.pulled_down);
    }
    return evidence->data & ~answered;
}

gboolean
qc_evidence_is_silent(const QcEvidence *evidence, guint series)
{
    return qc_evidence_get_unanswered(evidence, series) == evidence->data;
}

void
qc_evidence_add_bad_answers(QcEvidence *evidence, QcLineMask suspects)
{
    QcLevels answers = qc_evidence_get_levels(evidence, QC_IN_READS);
    /* An open line moves with the bias, or with the charge that the last write left on it. */
    QcLineMask open =
        qc_evidence_get_unanswered(evidence, QC_IN_READS) & qc_levels_get_moved(&answers);

    qc_findings_add_each(&evidence->findings, open & suspects, "open");
    qc_findings_add_stuck(&evidence->findings, &answers, suspects,
                          evidence->direct ? " inside the controller" : " or open");
    qc_findings_add_bridges(&evidence->findings, &answers, suspects & ~open);
}
