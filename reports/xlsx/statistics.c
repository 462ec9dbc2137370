/* A row of figures for each thing that was measured. */
#include "reports/xlsx/contents.h"

static const QcColumn columns[] = {
    {"Measurement", 27},
    {"Taken on", 24},
    {"Unit", 8},
    {"Min", 9},
    {"Max", 9},
    {"n (first valid attempts)", 14},
    {"Mean", 11},
    {"Deviation", 12},
    {"Lowest", 14},
    {"Highest", 14},
    {"Ppk", 9},
    {"Ppk rests on", 21},
    {"Out of limits", 10},
    {"Marginal", 11},
    {"Clause", 36},
    {NULL},
};

static void
write_ppk(QcSheet *sheet, const QcSeries *series)
{
    int n = series->summary.n;
    gboolean few = isfinite(series->ppk) && n < QC_PPK_MIN_SAMPLE;
    g_autofree char *basis = NULL;

    if (isfinite(series->ppk))
        basis = g_strdup_printf("%d readings%s", n, few ? ": a hint" : "");
    else if (qc_range_is_open(&series->range))
        basis = g_strdup("none: no limit");
    else
        basis = g_strdup(n < 2 ? "none: one reading" : "none: no spread");
    qc_sheet_number(sheet, few ? QC_STYLE_OPEN_INDEX : QC_STYLE_INDEX, series->ppk);
    qc_sheet_text(sheet, QC_STYLE_CELL, basis);
}

static void
write_series(QcSheet *sheet, const QcSeries *series)
{
    const QcSummary *summary = &series->summary;

    qc_sheet_text(sheet, QC_STYLE_CELL, series->name);
    qc_sheet_text(sheet, QC_STYLE_CELL, series->point);
    qc_sheet_text(sheet, QC_STYLE_CELL, series->unit);
    qc_sheet_limits(sheet, &series->range);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, summary->n);
    qc_sheet_number(sheet, QC_STYLE_STATISTIC, summary->mean);
    qc_sheet_number(sheet, QC_STYLE_STATISTIC, summary->deviation);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, summary->min);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, summary->max);
    write_ppk(sheet, series);
    qc_sheet_number(sheet, series->out_of_limits > 0 ? QC_STYLE_BAD : QC_STYLE_CENTRED,
                    series->out_of_limits);
    qc_sheet_number(sheet, series->marginal > 0 ? QC_STYLE_OPEN : QC_STYLE_CENTRED,
                    series->marginal);
    qc_sheet_text(sheet, QC_STYLE_CELL, series->clause);
    qc_sheet_end_row(sheet);
}

void
qc_book_add_statistics(QcBook *book, const QcReport *report)
{
    QcSheet sheet = qc_sheet_new_table(book, "Statistics", columns);

    for (guint i = 0; i < report->series->len; i++)
        write_series(&sheet, report->series->pdata[i]);
    qc_sheet_end_table(&sheet, "No valid attempt has a reading.");
}
