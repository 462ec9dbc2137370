#include "station/recorded-marks.h"

#include "db/findings.h"

gboolean
qc_recorded_marks_read(QcRecordedMarks *recorded, QcDb *db, const QcStep *step, GError **error)
{
    *recorded = (QcRecordedMarks){step, qc_findings_new(), g_ptr_array_new()};
    for (guint i = 0; i < step->findings->len; i++) {
        const QcGradedFinding *graded = step->findings->pdata[i];
        QcFinding *mark = qc_finding_copy(graded->finding);

        g_ptr_array_add(recorded->marks, mark);
        g_ptr_array_add(recorded->open, mark);
        if (!qc_db_read_photos(db, graded, mark->photos, error))
            return FALSE;
    }
    return TRUE;
}

void
qc_recorded_marks_clear(QcRecordedMarks *recorded)
{
    g_clear_pointer(&recorded->open, g_ptr_array_unref);
    g_clear_pointer(&recorded->marks, g_ptr_array_unref);
}

void
qc_recorded_marks_take(QcRecordedMarks *recorded, QcAnswer *answer)
{
    g_autoptr(GPtrArray) given = g_steal_pointer(&answer->findings);
    g_autofree int *partners = NULL;
    g_autofree gboolean *is_known = NULL;

    if (given == NULL || given->len == 0)
        return;
    recorded->given = TRUE;
    partners = qc_findings_pair(recorded->open, given);
    is_known = g_new0(gboolean, given->len);
    for (guint i = recorded->open->len; i-- > 0;) {
        if (partners[i] < 0)
            continue;
        is_known[partners[i]] = TRUE;
        qc_finding_complete(g_ptr_array_steal_index(recorded->open, i), given->pdata[partners[i]]);
    }
    answer->findings = qc_findings_new();
    for (guint i = 0; i < given->len; i++) {
        if (!is_known[i])
            g_ptr_array_add(answer->findings, qc_finding_copy(given->pdata[i]));
    }
    /* The no was about these marks, and without them it would read as another defect. */
    if (answer->reply == QC_REPLY_NO && answer->defect_class == QC_CLASS_NONE)
        answer->reply = QC_REPLY_YES;
}

static gboolean
has_new_mark(const QcRecordedMarks *recorded, const char *kind)
{
    for (guint i = recorded->step->findings->len; i < recorded->marks->len; i++) {
        if (g_str_equal(((const QcFinding *)recorded->marks->pdata[i])->kind, kind))
            return TRUE;
    }
    return FALSE;
}

gboolean
qc_recorded_marks_check(const QcRecordedMarks *recorded, gboolean wants_figures, GError **error)
{
    for (guint i = 0; i < recorded->step->findings->len; i++) {
        const QcGradedFinding *graded = recorded->step->findings->pdata[i];
        gboolean awaits = graded->ruling.standing == QC_STANDING_UNDECIDED;
        g_autofree char *mark = NULL;

        if (!g_ptr_array_find(recorded->open, recorded->marks->pdata[i], NULL) ||
            !((awaits && wants_figures) || has_new_mark(recorded, graded->finding->kind)))
            continue;
        mark = qc_finding_describe_figures(graded->finding);
        return qc_fail(error, QC_ERROR_INPUT,
                       "the answer leaves out a finding that is on record, or changes its figures: "
                       "%s. Give it again as it is%s%s",
                       mark, awaits ? ", with what was missing: " : "",
                       awaits ? graded->ruling.reason : "");
    }
    return TRUE;
}

char *
qc_recorded_marks_describe(const QcRecordedMarks *recorded)
{
    GString *text = g_string_new(" To add a figure to one of these, enter it again: ");

    for (guint i = 0; i < recorded->open->len; i++) {
        g_autofree char *mark = qc_finding_describe_figures(recorded->open->pdata[i]);

        g_string_append_printf(text, "%s%s", mark, i + 1 < recorded->open->len ? "; " : ".");
    }
    return g_string_free(text, recorded->open->len == 0);
}
