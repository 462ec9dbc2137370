/* The sheets with rows for the lot as a whole. */
#include "reports/xlsx/contents.h"

static const QcStyle result_styles[QC_N_ITEM_RESULTS] = {
    [QC_ITEM_NOT_MEASURED] = QC_STYLE_CENTRED,
    [QC_ITEM_RECORDED] = QC_STYLE_CENTRED,
    [QC_ITEM_PASSED] = QC_STYLE_GOOD,
    [QC_ITEM_FAILED] = QC_STYLE_BAD,
};

static const QcColumn item_columns[] = {
    {"Item", 38},       {"Result", 15}, {"Value", 10},          {"Unit", 8},    {"Min", 8},
    {"Typical", 9},     {"Max", 8},     {"Clause", 36},         {"Serial", 12}, {"Method", 20},
    {"Correction", 20}, {"By", 12},     {"Recorded (UTC)", 21}, {NULL},
};

static void
write_figure(QcSheet *sheet, const QcLimit *limit, const QcFigure *figure)
{
    const QcRange *range = &limit->range;

    qc_sheet_text(sheet, QC_STYLE_CELL, limit->title);
    if (figure->superseded)
        qc_sheet_text(sheet, QC_STYLE_OPEN, "superseded");
    else
        qc_sheet_text(sheet, result_styles[figure->result], qc_item_result_titles[figure->result]);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, figure->value);
    qc_sheet_text(sheet, QC_STYLE_CELL, limit->unit);
    qc_sheet_number(sheet, range->min_exclusive ? QC_STYLE_OVER : QC_STYLE_NUMBER, range->min);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, limit->typical);
    qc_sheet_number(sheet, range->max_exclusive ? QC_STYLE_UNDER : QC_STYLE_NUMBER, range->max);
    qc_sheet_text(sheet, QC_STYLE_CELL, limit->clause);
    qc_sheet_text(sheet, QC_STYLE_CELL, figure->serial);
    qc_sheet_text(sheet, QC_STYLE_CELL, figure->method);
    qc_sheet_text(sheet, QC_STYLE_CELL, figure->correction);
    qc_sheet_text(sheet, QC_STYLE_CELL, figure->recorded_by);
    qc_sheet_time(sheet, figure->recorded_at);
    qc_sheet_end_row(sheet);
}

void
qc_book_add_qualification(QcBook *book, const QcLotEvidence *evidence)
{
    static const QcFigure none = {.value = NAN, .result = QC_ITEM_NOT_MEASURED};
    QcSheet sheet = qc_sheet_new_table(book, "Qualification", item_columns);

    for (guint i = 0; i < evidence->items->len; i++) {
        const QcItem *item = evidence->items->pdata[i];

        if (item->figures->len == 0)
            write_figure(&sheet, item->limit, &none);
        for (guint j = 0; j < item->figures->len; j++)
            write_figure(&sheet, item->limit, item->figures->pdata[j]);
    }
    qc_sheet_end_table(&sheet, "The part file has no qualification items.");
}

static const QcColumn instrument_columns[] = {
    {"Role", 26},         {"Device", 26},   {"Identity", 44},
    {"Gain", 10},         {"Offset", 10},   {"Calibration due", 16},
    {"Calibration", 13},  {"Attempts", 10}, {"First run no.", 10},
    {"Last run no.", 10}, {NULL},
};

static void
write_instrument(QcSheet *sheet, const QcLotInstrument *entry)
{
    const QcUsedInstrument *used = entry->instrument;

    qc_sheet_text(sheet, QC_STYLE_CELL, used->role);
    qc_sheet_text(sheet, QC_STYLE_CELL, used->device);
    qc_sheet_text(sheet, QC_STYLE_CELL, used->identity);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, used->gain);
    qc_sheet_number(sheet, QC_STYLE_NUMBER, used->offset);
    qc_sheet_date(sheet, used->calibration_due);
    if (used->overdue)
        qc_sheet_text(sheet, QC_STYLE_BAD, "overdue");
    else
        qc_sheet_text(sheet, QC_STYLE_CENTRED,
                      used->calibration_due != NULL ? "in date" : "no date");
    qc_sheet_number(sheet, QC_STYLE_CENTRED, entry->n_runs);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, (double)entry->first_run_id);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, (double)entry->last_run_id);
    qc_sheet_end_row(sheet);
}

void
qc_book_add_instruments(QcBook *book, const QcLotEvidence *evidence)
{
    QcSheet sheet = qc_sheet_new_table(book, "Instruments", instrument_columns);

    for (guint i = 0; i < evidence->instruments->len; i++)
        write_instrument(&sheet, evidence->instruments->pdata[i]);
    qc_sheet_end_table(&sheet, "No instrument has been used.");
}
