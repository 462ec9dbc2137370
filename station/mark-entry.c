#include "station/mark-entry.h"

#include <string.h>

#include "station/input/numbers.h"

gboolean
qc_entry_read_figure(const char *typed, const char *unit, double *value, GError **error)
{
    g_autofree char *text = g_strstrip(g_strdup(typed));

    if (g_str_has_suffix(text, unit))
        text[strlen(text) - strlen(unit)] = '\0';
    /* Nobody groups thousands in the size of a mark, so a comma is decimal. */
    return qc_number_read(g_strdelimit(g_strchomp(text), ",", '.'), '.', value, error);
}

static QcStanding
stand_alone(const QcPart *part, const QcFinding *mark, gboolean harms_use)
{
    g_autoptr(GPtrArray) marks = qc_findings_new();
    g_autoptr(QcGrade) grade = NULL;
    QcFinding *copy = qc_finding_copy(mark);

    copy->harms_use = harms_use;
    g_ptr_array_add(marks, copy);
    grade = qc_grade_findings(part, marks);
    return g_array_index(grade->rulings, QcRuling, 0).standing;
}

gboolean
qc_entry_harm_matters(const QcPart *part, const QcFinding *mark)
{
    return stand_alone(part, mark, TRUE) != stand_alone(part, mark, FALSE);
}

void
qc_entry_conclude(const QcPart *part, GPtrArray *marks, QcAnswer *answer)
{
    g_autoptr(QcGrade) grade = qc_grade_findings(part, marks);

    answer->reply = answer->defect_class != QC_CLASS_NONE || grade->breaches->len > 0
                        ? QC_REPLY_NO
                        : QC_REPLY_YES;
    if (marks->len > 0)
        answer->findings = marks;
    else
        g_ptr_array_unref(marks);
}
