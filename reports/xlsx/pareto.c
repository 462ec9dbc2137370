/* How many units passed, and what the others had wrong. */
#include "reports/xlsx/chart.h"
#include "reports/xlsx/contents.h"

#define SHEET_NAME "Yield and Pareto"
#define CHART_HEIGHT_PX 370
#define MAX_BARS 10
#define MAX_Y_TICKS 8
#define GAP_PERCENT 60

static const QcColumn columns[] = {
    {"Defect", 26}, {"Major", 10}, {"Minor", 10}, {"Cumulative", 13}, {"Clause", 50}, {NULL},
};

static const struct {
    QcClass defect_class;
    lxw_col_t column;
    lxw_color_t color;
} classes[] = {{QC_CLASS_MAJOR, 1, QC_BOOK_NAVY}, {QC_CLASS_MINOR, 2, QC_BOOK_LINE_AMBER}};

static void
write_yield(QcSheet *sheet, const char *name, int passed, int units, double share, const char *rule)
{
    qc_sheet_text(sheet, QC_STYLE_LABEL, name);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, passed);
    qc_sheet_number(sheet, QC_STYLE_CENTRED, units);
    qc_sheet_number(sheet, QC_STYLE_PERCENT, share);
    qc_sheet_text(sheet, QC_STYLE_CELL, rule);
    qc_sheet_end_row(sheet);
}

static void
write_yields(QcSheet *sheet, const QcYield *yield)
{
    static const char *const titles[] = {"Yield", "Passed", "Units", "Share", "A unit passed if"};

    qc_sheet_section(sheet, "Units with a valid attempt, in the sample or not");
    for (size_t i = 0; i < G_N_ELEMENTS(titles); i++)
        qc_sheet_text(sheet, QC_STYLE_HEADER, titles[i]);
    qc_sheet_end_row(sheet);
    write_yield(sheet, "First-pass yield", yield->first_pass, yield->units, yield->first_pass_share,
                "its first valid attempt did; voided passes are left out");
    write_yield(sheet, "Final yield", yield->final_pass, yield->units, yield->final_share,
                "its last valid attempt that stands did");
}

static double
count_in_class(const QcParetoBar *bar, QcClass defect_class)
{
    return bar->defect_class == defect_class ? (double)bar->count : NAN;
}

static void
write_bar(QcSheet *sheet, const QcParetoBar *bar)
{
    qc_sheet_text(sheet, QC_STYLE_CELL, bar->name);
    for (size_t i = 0; i < G_N_ELEMENTS(classes); i++)
        qc_sheet_number(sheet, QC_STYLE_CENTRED, count_in_class(bar, classes[i].defect_class));
    qc_sheet_number(sheet, QC_STYLE_PERCENT, bar->cumulative);
    qc_sheet_text(sheet, QC_STYLE_CELL, bar->clause);
    qc_sheet_end_row(sheet);
}

/* The library cannot lay the cumulative line over columns, so each column's label gives it. */
static void
add_class(lxw_chart *chart, const GPtrArray *pareto, const QcCells *names, size_t index)
{
    double counts[MAX_BARS];
    char texts[MAX_BARS][32];
    lxw_chart_data_label labels[MAX_BARS];
    lxw_chart_data_label *label_list[MAX_BARS + 1] = {NULL};
    QcCells cells = {SHEET_NAME, names->first_row, classes[index].column, names->n_rows, counts};
    gboolean any = FALSE;

    for (guint i = 0; i < names->n_rows; i++) {
        const QcParetoBar *bar = pareto->pdata[i];

        counts[i] = count_in_class(bar, classes[index].defect_class);
        any |= !isnan(counts[i]);
        g_snprintf(texts[i], sizeof texts[i], "%d (%.0f %%)", bar->count, 100 * bar->cumulative);
        labels[i] = isnan(counts[i])
                        ? (lxw_chart_data_label){.hide = LXW_TRUE}
                        : (lxw_chart_data_label){.value = texts[i], .font = qc_chart_get_font()};
        label_list[i] = &labels[i];
    }
    if (!any)
        return;

    lxw_chart_series *series =
        qc_chart_add_series(chart, columns[cells.column].title, names, &cells);

    chart_series_set_fill(series, &(lxw_chart_fill){.color = classes[index].color});
    chart_series_set_labels(series);
    chart_series_set_labels_position(series, LXW_CHART_LABEL_POSITION_OUTSIDE_END);
    chart_series_set_labels_custom(series, label_list);
}

static lxw_chart *
new_chart(QcBook *book, const GPtrArray *pareto, lxw_row_t first_row)
{
    const char *texts[MAX_BARS];
    QcCells names = {SHEET_NAME, first_row, 0, MIN(pareto->len, MAX_BARS), .texts = texts};
    int highest = ((const QcParetoBar *)pareto->pdata[0])->count;
    lxw_chart *chart =
        qc_chart_new(book, LXW_CHART_COLUMN,
                     pareto->len > MAX_BARS ? "The commonest defects, with their cumulative share"
                                            : "Defects, with their cumulative share",
                     NULL, "Defects");

    for (guint i = 0; i < names.n_rows; i++)
        texts[i] = ((const QcParetoBar *)pareto->pdata[i])->name;
    for (size_t i = 0; i < G_N_ELEMENTS(classes); i++)
        add_class(chart, pareto, &names, i);
    chart_set_series_overlap(chart, 100);
    chart_set_series_gap(chart, GAP_PERCENT);
    chart_axis_set_min(chart->y_axis, 0);
    if (highest < MAX_Y_TICKS)
        chart_axis_set_major_unit(chart->y_axis, 1);
    return chart;
}

void
qc_book_add_pareto(QcBook *book, const QcReport *report)
{
    const GPtrArray *pareto = report->pareto;
    QcSheet sheet = qc_sheet_new_named_page(book, SHEET_NAME, columns);

    if (book->error != LXW_NO_ERROR)
        return;
    worksheet_fit_to_pages(sheet.worksheet, 1, 0);
    write_yields(&sheet, &report->yield);
    qc_sheet_section(&sheet, "Defects in the sample");
    if (pareto->len == 0) {
        qc_sheet_line(&sheet, QC_STYLE_CELL, "None.");
        return;
    }

    QcSheet above_table = sheet;
    g_autofree char *uncounted = qc_report_describe_uncounted(report);

    qc_sheet_skip_chart(&sheet, CHART_HEIGHT_PX);
    qc_sheet_header(&sheet);
    qc_sheet_chart(&above_table, new_chart(book, pareto, sheet.row), 0, sheet.n_columns,
                   CHART_HEIGHT_PX);
    for (guint i = 0; i < pareto->len; i++)
        write_bar(&sheet, pareto->pdata[i]);
    qc_sheet_line(&sheet, QC_STYLE_NOTE,
                  "Every broken rule counts, so a unit can add several. Failures that follow from "
                  "a faulty pin do not; the Defects sheet lists them all.");
    if (uncounted != NULL)
        qc_sheet_line(&sheet, QC_STYLE_NOTE, uncounted);
    qc_sheet_end_page(&sheet);
}
