#include "reports/xlsx/defects.h"

const QcColumn qc_defect_columns[] = {
    QC_ATTEMPT_COLUMNS, {"Step", 16},      {"Class", 11}, {"Detail", 48},
    {"Clause", 26},     {"Kind", 14},      {"Zone", 8},   {"Length (mm)", 10},
    {"Width (mm)", 10}, {"X (mm)", 8},     {"Y (mm)", 8}, {"Other figures", 18},
    {"Remark", 24},     {"Photo no.", 10}, {NULL},
};

static void
write_ruling(QcSheet *sheet, const QcAttempt *attempt, const QcStep *step, const QcRuling *ruling)
{
    gboolean defect = ruling->standing == QC_STANDING_DEFECT;
    QcStyle style = ruling->standing < QC_STANDING_UNDECIDED ? QC_STYLE_CENTRED : QC_STYLE_OPEN;

    qc_sheet_attempt(sheet, attempt);
    qc_sheet_text(sheet, QC_STYLE_CELL, step->name);
    qc_sheet_text(sheet, ruling->defect_class == QC_CLASS_MAJOR ? QC_STYLE_BAD : style,
                  defect ? qc_class_names[ruling->defect_class]
                         : qc_standing_names[ruling->standing]);
    qc_sheet_text(sheet, QC_STYLE_CELL, ruling->reason);
    qc_sheet_text(sheet, QC_STYLE_CELL, ruling->clause);
}

static void
write_ruling_alone(QcSheet *sheet, const QcAttempt *attempt, const QcStep *step,
                   const QcRuling *ruling)
{
    write_ruling(sheet, attempt, step, ruling);
    for (int i = sheet->column; i < sheet->n_columns; i++)
        qc_sheet_text(sheet, QC_STYLE_CELL, NULL);
    qc_sheet_end_row(sheet);
}

static char *
describe_figures(const QcFinding *finding)
{
    GString *text = g_string_new(finding->harms_use ? "harms use" : NULL);

    for (guint i = 0; i < finding->figures->len; i++) {
        const QcMeasure *figure = &g_array_index(finding->figures, QcMeasure, i);
        char number[G_ASCII_DTOSTR_BUF_SIZE];

        g_string_append_printf(text, "%s%s %s", text->len > 0 ? ", " : "", figure->name,
                               g_ascii_formatd(number, sizeof number, "%.12g", figure->value));
    }
    return g_string_free(text, text->len == 0);
}

static void
write_finding(QcSheet *sheet, const QcAttempt *attempt, const QcStep *step,
              const QcGradedFinding *graded)
{
    const QcFinding *finding = graded->finding;
    const char zone[] = {finding->zone, '\0'};
    g_autofree char *figures = describe_figures(finding);
    g_autofree char *photos = qc_graded_finding_list_photos(graded);

    write_ruling(sheet, attempt, step, &graded->ruling);
    qc_sheet_text(sheet, QC_STYLE_CELL, finding->kind);
    qc_sheet_text(sheet, QC_STYLE_CENTRED, finding->zone != 0 ? zone : NULL);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, finding->length_mm);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, finding->width_mm);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, finding->x_mm);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, finding->y_mm);
    qc_sheet_text(sheet, QC_STYLE_CELL, figures);
    qc_sheet_text(sheet, QC_STYLE_CELL, finding->remark);
    qc_sheet_text(sheet, QC_STYLE_CENTRED, photos);
    qc_sheet_end_row(sheet);
}

void
qc_sheet_write_defects(QcSheet *sheet, const QcAttempt *attempt)
{
    for (guint i = 0; i < attempt->run->steps->len; i++) {
        const QcStep *step = attempt->run->steps->pdata[i];
        const QcRuling own = {QC_STANDING_DEFECT, step->defect_class, step->detail, step->clause};

        if (step->verdict == QC_STEP_FAIL && step->findings->len == 0)
            write_ruling_alone(sheet, attempt, step, &own);
        for (guint j = 0; j < step->findings->len; j++)
            write_finding(sheet, attempt, step, step->findings->pdata[j]);
        for (guint j = 0; j < step->breaches->len; j++) {
            const QcRuling *breach = &g_array_index(step->breaches, QcRuling, j);

            if (qc_graded_findings_find(step->findings, breach->reason) == NULL)
                write_ruling_alone(sheet, attempt, step, breach);
        }
    }
}
