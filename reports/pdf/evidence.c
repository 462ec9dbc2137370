#include "reports/pdf/evidence.h"

#include "reports/pdf/exhibits.h"
#include "reports/pdf/table.h"

#define FEW_MARKS 4
#define MARK_ROW_HEIGHT 52 /* four lines, as is usual */

const QcPdfColumn qc_evidence_columns[] = {
    {"Finding", 17}, {"Class", 11, PANGO_ALIGN_CENTER}, {"Evidence", 50}, {"Datasheet clause", 22},
    {NULL},
};

static const char *const headings[] = {
    [QC_FLAW_COUNTED] = "Defective units in the sample",
    [QC_FLAW_OTHER] = "Findings that do not count against the lot",
};

typedef struct {
    QcPdf *pdf;
    const QcReport *report;
    const char **part;
    const char *heading; /* NULL once the table is begun */
    GPtrArray *marks;    /* QcGradedFinding of the attempt in hand, which numbers them */
    GPtrArray *told;     /* those of them that a defect's row has described */
    GError *error;
} Evidence;

static void
begin_line(GString *text)
{
    if (text->len > 0)
        g_string_append_c(text, '\n');
}

static gboolean
share_limit(const QcMeasurement *a, const QcMeasurement *b)
{
    g_autofree char *first = qc_range_describe(&a->range, a->unit);
    g_autofree char *second = qc_range_describe(&b->range, b->unit);

    return g_str_equal(a->name, b->name) && g_str_equal(first, second) &&
           g_strcmp0(a->clause, b->clause) == 0;
}

static void
append_limit(GString *text, const QcMeasurement *reading)
{
    g_autofree char *limit = qc_range_describe(&reading->range, reading->unit);

    begin_line(text);
    g_string_append_printf(text, "Limit for %s: %s", reading->name, limit);
    if (reading->clause != NULL)
        g_string_append_printf(text, " (%s)", reading->clause);
    g_string_append(text, "\nMeasured: ");
}

/* A step's own sentence gives its first bad reading, with the limit. */
static gboolean
says_all(const char *reason, const GPtrArray *readings)
{
    int failed = 0;

    for (guint i = 0; i < readings->len; i++) {
        const QcMeasurement *reading = readings->pdata[i];
        g_autofree char *limit = NULL;

        if (reading->passed)
            continue;
        limit = qc_range_describe(&reading->range, reading->unit);
        if (++failed > 1 || strstr(reason, QC_NUMBER(reading->value)) == NULL ||
            strstr(reason, limit) == NULL)
            return FALSE;
    }
    return TRUE;
}

/* Those out of limits, under each limit once. */
static void
append_readings(GString *text, const GPtrArray *readings)
{
    const QcMeasurement *last = NULL;

    for (guint i = 0; i < readings->len; i++) {
        const QcMeasurement *reading = readings->pdata[i];

        if (reading->passed)
            continue;
        if (last != NULL && share_limit(last, reading))
            g_string_append(text, ", ");
        else
            append_limit(text, reading);
        g_string_append(text, QC_NUMBER(reading->value));
        if (*reading->unit != '\0')
            g_string_append_printf(text, "\u00a0%s", reading->unit);
        if (reading->point != NULL)
            g_string_append_printf(text, "\u00a0(%s)", reading->point);
        last = reading;
    }
}

static void
append_figures(GString *text, const QcPart *part, const GArray *figures)
{
    g_autoptr(GPtrArray) specs = figures->len > 0 ? qc_part_list_figures(part) : NULL;

    for (guint i = 0; i < figures->len; i++) {
        const QcMeasure *figure = &g_array_index(figures, QcMeasure, i);

        g_string_append_printf(text, ", %s %s", figure->name, QC_NUMBER(figure->value));
        for (guint j = 0; j < specs->len; j++) {
            const QcFigureSpec *spec = specs->pdata[j];

            if (g_str_equal(spec->name, figure->name) && *spec->unit != '\0')
                g_string_append_printf(text, " %s", spec->unit);
        }
    }
}

static void
append_size(GString *text, const char *name, double mm)
{
    if (!isnan(mm))
        g_string_append_printf(text, ", %s\u00a0%s\u00a0mm", name, QC_NUMBER(mm));
}

static void
append_mark(GString *text, const Evidence *evidence, const QcGradedFinding *mark)
{
    const QcFinding *finding = mark->finding;
    g_autofree char *photos = qc_graded_finding_list_photos(mark);
    guint index = 0;

    g_ptr_array_find(evidence->marks, mark, &index);
    begin_line(text);
    g_string_append_printf(text, "Mark %u: %s", index + 1, finding->kind);
    if (finding->zone != 0)
        g_string_append_printf(text, ", zone\u00a0%c", finding->zone);
    append_size(text, "length", finding->length_mm);
    append_size(text, "width", finding->width_mm);
    append_size(text, "x", finding->x_mm);
    append_size(text, "y", finding->y_mm);
    append_figures(text, evidence->report->part, finding->figures);
    if (finding->harms_use)
        g_string_append(text, ", harms assembly or use");
    if (photos != NULL)
        g_string_append_printf(text, "; photo %s", photos);
    /* A paragraph of its own, which runs in the direction of its script. */
    if (finding->remark != NULL)
        g_string_append_printf(text, "\n“%s”", finding->remark);
}

/* A ruling ends with its clause, which has a column of its own here. */
static GString *
begin_with_reason(const char *reason, const char *clause)
{
    GString *text = g_string_new(reason);
    g_autofree char *ending = g_strconcat(" (", clause, ")", NULL);

    if (clause != NULL && g_str_has_suffix(text->str, ending))
        g_string_truncate(text, text->len - strlen(ending));
    return text;
}

static void
put_row(QcPdf *pdf, const char *name, QcPdfTone tone, const char *standing, const GString *text,
        const char *clause)
{
    qc_pdf_cell(pdf, QC_PDF_PLAIN, name);
    qc_pdf_cell(pdf, tone, standing);
    qc_pdf_cell(pdf, QC_PDF_PLAIN, text->str);
    qc_pdf_cell(pdf, QC_PDF_PLAIN, clause);
}

static void
put_defect(const QcDefect *defect, gpointer data)
{
    Evidence *evidence = data;
    g_autoptr(GString) text = begin_with_reason(defect->reason, defect->clause);

    if (defect->follows_from_pin) {
        begin_line(text);
        g_string_append(text, "May follow from the faulty pin; not counted apart.");
    }
    if (!says_all(text->str, defect->step->measurements))
        append_readings(text, defect->step->measurements);
    for (guint i = 0; i < defect->findings->len; i++) {
        append_mark(text, evidence, defect->findings->pdata[i]);
        g_ptr_array_add(evidence->told, defect->findings->pdata[i]);
    }
    if (defect->step->answered_by != NULL) {
        begin_line(text);
        g_string_append_printf(text, "Judged after the test, by %s", defect->step->answered_by);
    }
    put_row(evidence->pdf, defect->name,
            defect->defect_class == QC_CLASS_MAJOR ? QC_PDF_BAD : QC_PDF_OPEN,
            qc_class_names[defect->defect_class], text, defect->clause);
}

static void
put_mark(const Evidence *evidence, const QcGradedFinding *mark)
{
    const QcRuling *ruling = &mark->ruling;
    g_autoptr(GString) text = begin_with_reason(ruling->reason, ruling->clause);

    append_mark(text, evidence, mark);
    put_row(evidence->pdf, mark->finding->kind, QC_PDF_MUTED, qc_standing_names[ruling->standing],
            text, ruling->clause);
}

/* The model words it as the answer to "Counts?". */
static void
append_standing(GString *text, const char *standing)
{
    if (g_str_has_prefix(standing, "no:"))
        g_string_append_printf(text, "not counted%s", standing + strlen("no"));
    else if (g_str_equal(standing, "yes"))
        g_string_append(text, "counted");
    else
        g_string_append_printf(text, "in the sample for %s", standing);
}

static void
put_unit(QcPdf *pdf, const QcAttempt *attempt)
{
    const QcRun *run = attempt->run;
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_utc(run->started_at / G_USEC_PER_SEC);
    g_autofree char *when = g_date_time_format(time, "%Y-%m-%d %H:%M UTC");
    g_autofree char *title = g_strconcat("Unit ", run->serial, NULL);
    g_autoptr(GString) note = g_string_new(NULL);

    g_string_printf(note, "attempt %d: %s · ", run->attempt, qc_verdict_names[run->verdict]);
    append_standing(note, attempt->standing);
    g_string_append_printf(note, " · %s · %s", when, run->operator_name);
    if (run->voided.reason != NULL)
        g_string_append_printf(note, "\nVoided: %s", run->voided.reason);
    qc_pdf_group(pdf, title, note->str);
}

static void
begin_table(Evidence *evidence)
{
    if (evidence->part != NULL && *evidence->part != NULL)
        qc_pdf_part(evidence->pdf, g_steal_pointer(evidence->part));
    qc_pdf_heading(evidence->pdf, g_steal_pointer(&evidence->heading));
    qc_pdf_begin_table(evidence->pdf, qc_evidence_columns);
}

/* Where a unit has few marks, its rows share a page with their map. */
static void
keep_with_exhibits(const Evidence *evidence)
{
    double height = qc_pdf_exhibits_measure_row(evidence->report, evidence->marks);

    if (height > 0 && evidence->marks->len <= FEW_MARKS)
        qc_pdf_keep(evidence->pdf, height + evidence->marks->len * MARK_ROW_HEIGHT);
}

static void
put_attempt(const QcAttempt *attempt, gpointer data)
{
    Evidence *evidence = data;
    const QcRun *run = attempt->run;

    if (evidence->error != NULL)
        return;
    if (evidence->heading != NULL)
        begin_table(evidence);
    g_ptr_array_set_size(evidence->marks, 0);
    g_ptr_array_set_size(evidence->told, 0);
    for (guint i = 0; i < run->steps->len; i++)
        g_ptr_array_extend(evidence->marks, ((QcStep *)run->steps->pdata[i])->findings, NULL, NULL);

    put_unit(evidence->pdf, attempt);
    keep_with_exhibits(evidence);
    qc_run_visit_defects(run, put_defect, evidence);
    for (guint i = 0; i < evidence->marks->len; i++) {
        if (!g_ptr_array_find(evidence->told, evidence->marks->pdata[i], NULL))
            put_mark(evidence, evidence->marks->pdata[i]);
    }
    qc_pdf_exhibits(evidence->pdf, evidence->report, evidence->marks, &evidence->error);
}

gboolean
qc_pdf_evidence(QcPdf *pdf, const QcReport *report, QcFlaw flaw, const char **part, GError **error)
{
    g_autoptr(GPtrArray) marks = g_ptr_array_new();
    g_autoptr(GPtrArray) told = g_ptr_array_new();
    Evidence evidence = {pdf, report, part, headings[flaw], marks, told};

    if (!qc_report_visit_flawed_attempts(report, flaw, put_attempt, &evidence, error)) {
        g_clear_error(&evidence.error);
        return FALSE;
    }
    qc_pdf_end_table(pdf);
    if (evidence.error == NULL)
        return TRUE;
    g_propagate_error(error, evidence.error);
    return FALSE;
}
