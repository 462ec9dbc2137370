#include "reports/scorecard/chart-sheet.h"

#include "reports/scorecard/drawing.h"
#include "reports/scorecard/wording.h"
#include "reports/xlsx/chart.h"

#define CHART_HEIGHT_PX 330
#define MAX_LOT_LABELS 8
#define MAX_BARS 10
#define MAX_Y_TICKS 8
#define GAP_PERCENT 60
#define SIGNAL_RED 0xC00000

static const QcColumn page[] = {{"", 58}, {"", 58}, {NULL}};

/* Rows of one table that a chart shows. */
typedef struct {
    const QcScoreTable *table;
    guint first;
    lxw_row_t first_on_sheet;
    guint n;
    guint label_column;
} Rows;

static Rows
take_rows(QcChartSource *source, QcScoreTableKind kind, guint n, guint label_column)
{
    guint first = source->charted_rows[kind];

    source->charted_rows[kind] += n;
    return (Rows){source->tables[kind], first, source->first_rows[kind] + first, n, label_column};
}

static lxw_chart_series *
add_series(lxw_chart *chart, const Rows *rows, guint column)
{
    g_autofree const char **labels = g_new(const char *, rows->n);
    g_autofree double *numbers = g_new(double, rows->n);
    const char *sheet = rows->table->title;

    for (guint i = 0; i < rows->n; i++) {
        labels[i] = qc_score_table_get(rows->table, rows->first + i, rows->label_column)->text;
        numbers[i] = qc_score_table_get(rows->table, rows->first + i, column)->number;
    }
    return qc_chart_add_series(
        chart, rows->table->columns[column].title,
        &(QcCells){sheet, rows->first_on_sheet, rows->label_column, rows->n, .texts = labels},
        &(QcCells){sheet, rows->first_on_sheet, column, rows->n, numbers});
}

static void
set_marker(lxw_chart_series *series, guint8 type, guint8 size, lxw_color_t color)
{
    chart_series_set_marker_type(series, type);
    chart_series_set_marker_size(series, size);
    chart_series_set_marker_fill(series, &(lxw_chart_fill){.color = color});
    chart_series_set_marker_line(series, &(lxw_chart_line){.color = color});
}

static lxw_chart *
new_control_chart(QcBook *book, const QcLotChart *lots, const Rows *rows)
{
    g_autofree char *title = qc_lot_chart_describe_title(lots);
    lxw_chart *chart = qc_chart_new(book, LXW_CHART_LINE, title, NULL, NULL);
    lxw_chart_series *series = add_series(chart, rows, QC_POINT_COLUMN_VALUE);
    QcAxis axis = qc_lot_chart_fit_axis(lots);
    double step = axis.step * (lots->unit == NULL ? 100 : 1);
    lxw_chart_line limit = {.color = SIGNAL_RED, .width = 1, .dash_type = LXW_CHART_LINE_DASH_DASH};

    chart_series_set_line(series, &(lxw_chart_line){.color = QC_BOOK_NAVY, .width = 1.5F});
    set_marker(series, LXW_CHART_MARKER_CIRCLE, 5, QC_BOOK_NAVY);
    chart_series_set_line(add_series(chart, rows, QC_POINT_COLUMN_CENTRE),
                          &(lxw_chart_line){.color = QC_BOOK_GREY, .width = 1});
    if (rows->n >= QC_CONTROL_MIN_POINTS) {
        chart_series_set_line(add_series(chart, rows, QC_POINT_COLUMN_UPPER), &limit);
        chart_series_set_line(add_series(chart, rows, QC_POINT_COLUMN_LOWER), &limit);
    }
    if (qc_lot_chart_count_signals(lots) > 0) {
        series = add_series(chart, rows, QC_POINT_COLUMN_FLAGGED);
        chart_series_set_line(series, &(lxw_chart_line){.none = LXW_TRUE});
        set_marker(series, LXW_CHART_MARKER_DIAMOND, 10, SIGNAL_RED);
    }
    chart_legend_set_position(chart, LXW_CHART_LEGEND_RIGHT);
    chart_axis_set_num_format(chart->y_axis, "General");
    chart_axis_set_label_position(chart->x_axis, LXW_CHART_AXIS_LABEL_POSITION_LOW);
    chart_axis_set_min(chart->y_axis, axis.first * step);
    chart_axis_set_max(chart->y_axis, (axis.first + axis.n_steps) * step);
    chart_axis_set_major_unit(chart->y_axis, step);
    chart_axis_set_interval_unit(chart->x_axis, 1 + (rows->n - 1) / MAX_LOT_LABELS);
    return chart;
}

/* The library cannot lay a line over columns, so each column's label has the cumulative share. */
static lxw_chart *
new_pareto_chart(QcBook *book, const Rows *rows)
{
    lxw_chart *chart = qc_chart_new(
        book, LXW_CHART_COLUMN, "Defects, commonest first, and their cumulative share", NULL, NULL);
    lxw_chart_series *series = add_series(chart, rows, QC_PARETO_COLUMN_COUNT);
    char texts[MAX_BARS][32];
    lxw_chart_data_label labels[MAX_BARS];
    lxw_chart_data_label *label_list[MAX_BARS + 1] = {NULL};

    for (guint i = 0; i < rows->n; i++) {
        const QcScoreCell *row = qc_score_table_get(rows->table, rows->first + i, 0);

        g_snprintf(texts[i], sizeof texts[i], "%s (%s)", row[QC_PARETO_COLUMN_COUNT].text,
                   row[QC_PARETO_COLUMN_CUMULATIVE].text);
        labels[i] = (lxw_chart_data_label){.value = texts[i], .font = qc_chart_get_font()};
        label_list[i] = &labels[i];
    }
    chart_series_set_fill(series, &(lxw_chart_fill){.color = QC_BOOK_NAVY});
    chart_series_set_labels(series);
    chart_series_set_labels_position(series, LXW_CHART_LABEL_POSITION_OUTSIDE_END);
    chart_series_set_labels_custom(series, label_list);
    chart_set_series_gap(chart, GAP_PERCENT);
    chart_legend_set_position(chart, LXW_CHART_LEGEND_NONE);
    chart_axis_set_min(chart->y_axis, 0);
    if (qc_score_table_get(rows->table, rows->first, QC_PARETO_COLUMN_COUNT)->number < MAX_Y_TICKS)
        chart_axis_set_major_unit(chart->y_axis, 1);
    return chart;
}

static void
place(QcSheet *sheet, lxw_chart *chart)
{
    qc_sheet_chart(sheet, chart, 0, sheet->n_columns, CHART_HEIGHT_PX);
    qc_sheet_skip_chart(sheet, CHART_HEIGHT_PX);
}

QcSheet
qc_chart_sheet_new(QcBook *book, const QcScorecard *card, guint part_index)
{
    const QcPartScore *part = card->parts->pdata[part_index];
    g_autofree char *name =
        part_index > 0 ? g_strdup_printf("Charts %u", part_index + 1) : g_strdup("Charts");
    g_autofree char *title = g_strdup_printf("%s: %s", part->standing->part_number, card->supplier);

    return qc_sheet_new_page(book, name, title, page);
}

void
qc_chart_sheet_write(QcSheet *sheet, const QcPartScore *part, QcChartSource *source)
{
    for (guint i = 0; i < part->charts->len; i++) {
        const QcLotChart *lots = part->charts->pdata[i];
        g_autofree char *limits = qc_lot_chart_describe_limits(lots);
        Rows rows = take_rows(source, i == 0 ? QC_SCORE_TABLE_P_CHART : QC_SCORE_TABLE_DRIFT,
                              lots->points->len, QC_POINT_COLUMN_LOT);

        if (rows.n > 0)
            place(sheet, new_control_chart(sheet->book, lots, &rows));
        qc_sheet_line(sheet, QC_STYLE_NOTE, limits);
    }

    Rows bars = take_rows(source, QC_SCORE_TABLE_PARETO, part->pareto->len, QC_PARETO_COLUMN_NAME);

    bars.n = MIN(bars.n, MAX_BARS);
    if (bars.n > 0)
        place(sheet, new_pareto_chart(sheet->book, &bars));
    else
        qc_sheet_line(sheet, QC_STYLE_NOTE, bars.table->if_empty);
}
