/* The first sheet: the one page that gets signed. */
#include "reports/xlsx/contents.h"

#define MAX_FAILURE_ROWS 6
#define MAX_WARNING_ROWS 3
#define COUNT_COLUMN 8
#define SIGNATURE_HEIGHT_PT 50

/* The plan's table sets the grid. A field takes half of it or all of it, label included. */
static const QcColumn grid[] = {
    {"Class", 10},      {"AQL", 10},       {"Severity", 11},  {"n", 9},       {"Ac", 9}, {"Re", 9},
    {"To inspect", 11}, {"Inspected", 11}, {"Defective", 11}, {"Result", 11}, {NULL},
};
enum {
    LABEL = 2,
    HALF = 3,
    WHOLE = 8
};

static const struct {
    const char *headline;
    QcStyle headline_style;
    QcStyle style;
} decisions[] = {
    [QC_DECISION_PENDING] = {"NOT YET DECIDED", QC_STYLE_BIG_OPEN, QC_STYLE_OPEN},
    [QC_DECISION_ACCEPT] = {"ACCEPTED", QC_STYLE_BIG_GOOD, QC_STYLE_GOOD},
    [QC_DECISION_REJECT] = {"REJECTED", QC_STYLE_BIG_BAD, QC_STYLE_BAD},
};

static void
write_cell(QcSheet *sheet, int span, QcStyle style, const char *text)
{
    qc_sheet_span(sheet, span);
    qc_sheet_text(sheet, style, text);
}

static void
end_row_if_full(QcSheet *sheet)
{
    if (sheet->column >= sheet->n_columns)
        qc_sheet_end_row(sheet);
}

static void
write_field(QcSheet *sheet, int span, const char *label, const char *text)
{
    write_cell(sheet, LABEL, QC_STYLE_LABEL, label);
    write_cell(sheet, span, QC_STYLE_CELL, text);
    end_row_if_full(sheet);
}

static void
write_count_field(QcSheet *sheet, const char *label, int count)
{
    write_cell(sheet, LABEL, QC_STYLE_LABEL, label);
    qc_sheet_span(sheet, HALF);
    qc_sheet_number(sheet, QC_STYLE_CELL, count);
    end_row_if_full(sheet);
}

static void
write_time_field(QcSheet *sheet, const char *label, gint64 time_us)
{
    write_cell(sheet, LABEL, QC_STYLE_LABEL, label);
    qc_sheet_span(sheet, HALF);
    qc_sheet_time(sheet, time_us);
    end_row_if_full(sheet);
}

static void
write_names_field(QcSheet *sheet, const char *label, const GPtrArray *names)
{
    g_autofree char *text = names->len > 0 ? g_strjoinv(", ", (char **)names->pdata) : NULL;

    write_field(sheet, HALF, label, text);
}

static void
write_flag(QcSheet *sheet, QcStyle style, const char *label, const char *text)
{
    write_cell(sheet, LABEL, QC_STYLE_LABEL, label);
    write_cell(sheet, WHOLE, style, text);
    qc_sheet_end_row(sheet);
}

static void
start_section(QcSheet *sheet, const char *title)
{
    qc_sheet_end_row(sheet);
    qc_sheet_line(sheet, QC_STYLE_SECTION, title);
}

static void
write_decision(QcSheet *sheet, const QcReport *report)
{
    gboolean undecided = report->decision == QC_DECISION_PENDING;
    g_autofree char *headline =
        g_strconcat(decisions[report->decision].headline,
                    report->provisional && !undecided ? " (provisional)" : "", NULL);

    qc_sheet_end_row(sheet);
    qc_sheet_line(sheet, decisions[report->decision].headline_style, headline);
    qc_sheet_line(sheet, QC_STYLE_CENTRED, report->explanation);
}

static void
write_lot_findings(QcSheet *sheet, const GPtrArray *findings)
{
    for (guint i = 0; i < findings->len; i++) {
        const QcLotFinding *finding = findings->pdata[i];
        g_autofree char *text = qc_lot_finding_describe(finding);

        if (finding->withdrawal == NULL)
            write_flag(sheet, QC_STYLE_BAD, "Lot finding", text);
        else
            write_field(sheet, WHOLE, "Withdrawn finding", text);
    }
}

static void
write_dispositions(QcSheet *sheet, const QcLot *lot)
{
    for (guint i = 0; i < lot->dispositions->len; i++) {
        const QcDisposition *disposition = lot->dispositions->pdata[i];
        gboolean stands = disposition == qc_lot_get_disposition(lot);
        g_autofree char *text = qc_disposition_describe(disposition);

        write_field(sheet, WHOLE, stands ? "Disposition" : "Earlier disposition", text);
        if (stands) {
            write_field(sheet, HALF, "Computed decision", qc_decision_names[lot->decision]);
            write_time_field(sheet, "Disposed (UTC)", disposition->recorded_at);
        }
    }
}

static void
write_delivery(QcSheet *sheet, const QcDelivery *delivery)
{
    if (delivery->order != NULL || delivery->quantity_ordered != 0) {
        write_field(sheet, HALF, "Purchase order", delivery->order);
        if (delivery->quantity_ordered != 0)
            write_count_field(sheet, "Quantity ordered", delivery->quantity_ordered);
        else
            write_field(sheet, HALF, "Quantity ordered", NULL);
    }
    if (delivery->date_code != NULL || delivery->received_on != NULL) {
        write_field(sheet, HALF, "Date code", delivery->date_code);
        write_field(sheet, HALF, "Received", delivery->received_on);
    }
    if (delivery->resubmits != NULL)
        write_field(sheet, WHOLE, "Resubmits lot", delivery->resubmits);
}

static void
write_lot(QcSheet *sheet, const QcReport *report)
{
    const QcLot *lot = report->lot;

    start_section(sheet, "Delivery");
    write_field(sheet, HALF, "Lot", lot->name);
    write_count_field(sheet, "Lot size", lot->plan.lot_size);
    write_field(sheet, HALF, "Supplier", lot->supplier);
    write_field(sheet, HALF, "Manufacturer", report->part->manufacturer);
    write_field(sheet, HALF, "Part", lot->part_number);
    write_field(sheet, HALF, "Criteria revision", lot->part_revision);
    write_field(sheet, WHOLE, "Description", report->part->description);
    write_delivery(sheet, &lot->delivery);
    write_lot_findings(sheet, report->progress->lot_findings);
}

static void
write_stage(QcSheet *sheet, const QcReport *report, QcClass defect_class, int stage)
{
    const QcPlan *plan = &report->lot->plan;
    const QcClassPlan *class_plan = &plan->classes[defect_class];
    const QcStage *numbers = &class_plan->stages[stage];
    const QcClassTally *tally = &report->progress->tally.classes[defect_class];
    g_autofree char *name = class_plan->n_stages > 1
                                ? g_strdup_printf("%s %d/%d", qc_class_names[defect_class],
                                                  stage + 1, class_plan->n_stages)
                                : g_strdup(qc_class_names[defect_class]);

    qc_sheet_text(sheet, QC_STYLE_CENTRED, name);
    qc_sheet_number(sheet, QC_STYLE_AQL, plan->scheme.aql[defect_class]);
    qc_sheet_text(sheet, QC_STYLE_CENTRED, qc_severity_names[class_plan->severity]);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, numbers->n);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, numbers->ac >= 0 ? (double)numbers->ac : NAN);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, numbers->re);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, qc_plan_get_inspect(plan, defect_class, stage));
    if (stage == tally->stage) {
        qc_sheet_number(sheet, QC_STYLE_CENTRED, tally->inspected);
        qc_sheet_number(sheet, QC_STYLE_CENTRED, tally->defective);
        qc_sheet_text(sheet, decisions[tally->decision].style, qc_decision_names[tally->decision]);
    } else {
        write_cell(sheet, 3, QC_STYLE_CENTRED, NULL);
    }
    qc_sheet_end_row(sheet);
}

static void
write_scheme(QcSheet *sheet, const QcReport *report)
{
    const QcPlan *plan = &report->lot->plan;
    const char code_letter[] = {plan->code_letter, '\0'};
    g_autofree char *kind = qc_scheme_describe_kind(&plan->scheme);
    g_autofree char *specified = qc_scheme_describe(&report->part->scheme);

    write_field(sheet, WHOLE, "Plan", kind);
    if (qc_sampling_uses_tables(plan->scheme.sampling)) {
        write_field(sheet, HALF, "Standard", qc_standard_titles[plan->scheme.standard]);
        write_field(sheet, HALF, "Clause", report->part->scheme_clause);
        write_field(sheet, HALF, "Inspection level", qc_level_names[plan->scheme.level]);
        write_field(sheet, HALF, "Code letter", code_letter);
    } else {
        write_field(sheet, WHOLE, "Clause", report->part->scheme_clause);
    }
    if (!qc_scheme_equal(&plan->scheme, &report->part->scheme))
        write_field(sheet, WHOLE, "Departs from the part's", specified);
}

static void
write_plan(QcSheet *sheet, const QcReport *report)
{
    const QcPlan *plan = &report->lot->plan;
    gboolean by_defects = plan->scheme.counting == QC_COUNTING_DEFECTS;

    start_section(sheet, "Sampling plan and result");
    write_scheme(sheet, report);
    qc_sheet_end_row(sheet);
    for (int i = 0; grid[i].title != NULL; i++)
        qc_sheet_text(sheet, QC_STYLE_HEADER,
                      by_defects && i == COUNT_COLUMN ? "Defects" : grid[i].title);
    qc_sheet_end_row(sheet);
    for (QcClass defect_class = QC_CLASS_MAJOR; defect_class > QC_CLASS_NONE; defect_class--) {
        for (int stage = 0; stage < plan->classes[defect_class].n_stages; stage++)
            write_stage(sheet, report, defect_class, stage);
    }
    qc_sheet_line(
        sheet, QC_STYLE_NOTE,
        by_defects
            ? "n: sample size. Ac, Re: acceptance and rejection numbers. Each defect "
              "of a unit's first valid attempt counts, in its own class."
            : "n: sample size. Ac, Re: acceptance and rejection numbers. A unit counts once, "
              "by its first valid attempt and in its worst class.");
    if (qc_plan_is_staged(plan))
        qc_sheet_line(sheet, QC_STYLE_NOTE,
                      "One row for each stage; all numbers are cumulative. A stage without Ac "
                      "cannot accept.");
}

static void
write_failures(QcSheet *sheet, const GPtrArray *failures)
{
    start_section(sheet, "Failed steps in the sample");
    if (failures->len == 0) {
        qc_sheet_line(sheet, QC_STYLE_CELL, "None.");
        return;
    }
    write_cell(sheet, 2, QC_STYLE_HEADER, "Step");
    write_cell(sheet, 1, QC_STYLE_HEADER, "Class");
    write_cell(sheet, 6, QC_STYLE_HEADER, "Clause");
    write_cell(sheet, 1, QC_STYLE_HEADER, "Units");
    qc_sheet_end_row(sheet);
    for (guint i = 0; i < MIN(failures->len, MAX_FAILURE_ROWS); i++) {
        const QcStepCount *failure = failures->pdata[i];

        write_cell(sheet, 2, QC_STYLE_CELL, failure->step);
        write_cell(sheet, 1, QC_STYLE_CENTRED, qc_class_names[failure->defect_class]);
        write_cell(sheet, 6, QC_STYLE_CELL, failure->clause);
        qc_sheet_number(sheet, QC_STYLE_CENTRED, failure->count);
        qc_sheet_end_row(sheet);
    }
    qc_sheet_line(sheet, QC_STYLE_NOTE,
                  failures->len > MAX_FAILURE_ROWS
                      ? "Only the commonest are shown; the Defects sheet has them all."
                      : "A unit can fail several steps; the Defects sheet has the details.");
}

static void
write_waivers(QcSheet *sheet, const GPtrArray *waivers)
{
    start_section(sheet, "Waived steps");
    if (waivers->len == 0) {
        qc_sheet_line(sheet, QC_STYLE_CELL, "None.");
        return;
    }
    write_cell(sheet, 2, QC_STYLE_HEADER, "Step");
    write_cell(sheet, 7, QC_STYLE_HEADER, "Reason");
    write_cell(sheet, 1, QC_STYLE_HEADER, "Attempts");
    qc_sheet_end_row(sheet);
    for (guint i = 0; i < waivers->len; i++) {
        const QcStepCount *waiver = waivers->pdata[i];

        write_cell(sheet, 2, QC_STYLE_CELL, waiver->step);
        write_cell(sheet, 7, QC_STYLE_CELL, waiver->reason);
        qc_sheet_number(sheet, QC_STYLE_CENTRED, waiver->count);
        qc_sheet_end_row(sheet);
    }
}

static void
write_qualification(QcSheet *sheet, const QcLotEvidence *evidence)
{
    g_autofree char *counts = qc_qualification_summarise(evidence->items);

    start_section(sheet, "Qualification");
    write_field(sheet, WHOLE, "Items", counts);
    for (guint i = 0; i < evidence->items->len; i++) {
        const QcItem *item = evidence->items->pdata[i];
        g_autofree char *finding = qc_item_describe_failure(item);

        if (finding != NULL)
            write_flag(sheet, QC_STYLE_BAD, "Major finding", finding);
        for (guint j = 0; j < item->figures->len; j++) {
            const QcFigure *figure = item->figures->pdata[j];

            if (figure->correction != NULL) {
                g_autofree char *text = g_strdup_printf("%s, by %s: %s", item->limit->title,
                                                        figure->recorded_by, figure->correction);

                write_field(sheet, WHOLE, "Corrected", text);
            }
        }
    }
}

static void
write_warnings(QcSheet *sheet, const GPtrArray *warnings)
{
    for (guint i = 0; i < MIN(warnings->len, MAX_WARNING_ROWS); i++) {
        g_autofree char *text = qc_lot_warning_describe(warnings->pdata[i]);

        write_flag(sheet, QC_STYLE_OPEN, "Warning", text);
    }
    if (warnings->len > MAX_WARNING_ROWS)
        qc_sheet_line(sheet, QC_STYLE_NOTE,
                      "Only the first are shown; the Warnings sheet has them all.");
}

static void
write_measuring(QcSheet *sheet, const QcReport *report)
{
    const QcLotEvidence *evidence = report->evidence;
    g_autofree char *sample = qc_lot_evidence_describe_sample(evidence);
    gboolean withdrawn = sample != NULL && evidence->approval->withdrawal != NULL;

    start_section(sheet, "Measurement");
    write_flag(sheet, withdrawn ? QC_STYLE_OPEN : QC_STYLE_CELL, "Approved sample",
               sample != NULL ? sample : "None.");
    write_cell(sheet, LABEL, QC_STYLE_LABEL, "Marginal readings");
    qc_sheet_span(sheet, WHOLE);
    qc_sheet_number(sheet, QC_STYLE_CELL, report->marginal_readings);
    qc_sheet_end_row(sheet);
    for (guint i = 0; i < evidence->instruments->len; i++) {
        g_autofree char *overdue =
            qc_lot_instrument_describe_overdue(evidence->instruments->pdata[i]);

        if (overdue != NULL)
            write_flag(sheet, QC_STYLE_BAD, "Calibration overdue", overdue);
    }
    write_warnings(sheet, evidence->warnings);
}

static void
write_record(QcSheet *sheet, const QcReport *report)
{
    const QcLot *lot = report->lot;
    g_autofree char *software = g_strconcat("lcdqc ", lot->software, NULL);

    start_section(sheet, "Record");
    write_field(sheet, HALF, "Opened by", lot->opened_by);
    write_time_field(sheet, "Opened (UTC)", lot->opened_at);
    write_field(sheet, HALF, "Closed by", report->provisional ? "still open" : lot->closed_by);
    write_time_field(sheet, "Closed (UTC)", lot->closed_at);
    write_count_field(sheet, "Units tested", report->progress->units->len);
    write_time_field(sheet, "First test (UTC)", report->first_test_at);
    write_count_field(sheet, "Attempts", report->attempts);
    write_time_field(sheet, "Last test (UTC)", report->last_test_at);
    write_names_field(sheet, "Operators", report->operators);
    write_time_field(sheet, "Report made (UTC)", report->made_at);
    write_names_field(sheet, "Station", report->stations);
    write_names_field(sheet, "Bench", report->benches);
    write_field(sheet, WHOLE, "Software", software);
    write_field(sheet, WHOLE, "Lot UUID", lot->uuid);
    write_field(sheet, WHOLE, "Criteria SHA-256", lot->criteria_sha256);
}

static void
write_signatures(QcSheet *sheet)
{
    start_section(sheet, "Signatures");
    sheet->height_pt = SIGNATURE_HEIGHT_PT;
    write_field(sheet, HALF, "Inspected by\n(name, date)", NULL);
    write_field(sheet, HALF, "Approved by\n(name, date)", NULL);
}

void
qc_book_add_summary(QcBook *book, const QcReport *report)
{
    QcSheet sheet = qc_sheet_new_page(book, "Summary", "Incoming inspection report", grid);

    write_decision(&sheet, report);
    write_dispositions(&sheet, report->lot);
    write_lot(&sheet, report);
    write_plan(&sheet, report);
    write_failures(&sheet, report->failures);
    write_waivers(&sheet, report->waivers);
    write_qualification(&sheet, report->evidence);
    write_measuring(&sheet, report);
    write_record(&sheet, report);
    write_signatures(&sheet);
}
