#include "reports/xlsx/chart.h"

#include "reports/xlsx/text.h"

#include <math.h>

#define DEFAULT_WIDTH_PX 480.0
#define DEFAULT_HEIGHT_PX 288.0
#define ROW_HEIGHT_PX 20
#define TOP_GAP_PX 3
#define GRID_GREY 0xE6E6E6

lxw_chart_font *
qc_chart_get_font(void)
{
    /* The library copies it, but does not declare it const. */
    static lxw_chart_font font = {
        .name = (char *)QC_BOOK_FONT, .size = 9, .color = QC_BOOK_GREY, .bold = LXW_EXPLICIT_FALSE};

    return &font;
}

static void
style_axis(lxw_chart_axis *axis, const char *title)
{
    if (title != NULL) {
        g_autofree char *plain = qc_text_for_chart(title);

        chart_axis_set_name(axis, plain);
        chart_axis_set_name_font(axis, qc_chart_get_font());
    }
    chart_axis_set_num_font(axis, qc_chart_get_font());
    chart_axis_set_line(axis, &(lxw_chart_line){.color = QC_BOOK_RULE_GREY});
}

lxw_chart *
qc_chart_new(QcBook *book, lxw_chart_type type, const char *title, const char *x_title,
             const char *y_title)
{
    lxw_chart *chart = workbook_add_chart(book->workbook, type);
    g_autofree char *plain = qc_text_for_chart(title);
    lxw_chart_font title_font = {
        .name = (char *)QC_BOOK_FONT, .size = 11, .color = QC_BOOK_NAVY, .bold = LXW_TRUE};

    chart_title_set_name(chart, plain);
    chart_title_set_name_font(chart, &title_font);
    style_axis(chart->x_axis, x_title);
    style_axis(chart->y_axis, y_title);
    chart_axis_major_gridlines_set_line(chart->y_axis, &(lxw_chart_line){.color = GRID_GREY});
    chart_legend_set_position(chart, LXW_CHART_LEGEND_BOTTOM);
    chart_legend_set_font(chart, qc_chart_get_font());
    chart_chartarea_set_line(chart, &(lxw_chart_line){.color = QC_BOOK_RULE_GREY});
    return chart;
}

/* The library fills a cache only from rows that it still has in memory. It frees the points. */
static void
fill_cache(lxw_series_range *range, const QcCells *cells)
{
    range->ignore_cache = LXW_TRUE;
    range->has_string_cache = cells->texts != NULL;
    range->num_data_points = MIN(cells->n_rows, G_MAXUINT16);
    for (guint i = 0; i < range->num_data_points; i++) {
        lxw_series_data_point *point = g_new0(lxw_series_data_point, 1);

        if (cells->texts != NULL) {
            point->is_string = LXW_TRUE;
            point->string = qc_text_for_chart(cells->texts[i]);
        } else {
            point->number = cells->numbers[i];
            point->no_data = !isfinite(point->number);
        }
        STAILQ_INSERT_TAIL(range->data_cache, point, list_pointers);
    }
}

lxw_chart_series *
qc_chart_add_series(lxw_chart *chart, const char *name, const QcCells *x, const QcCells *y)
{
    lxw_chart_series *series = chart_add_series(chart, NULL, NULL);
    g_autofree char *plain = qc_text_for_chart(name);

    chart_series_set_name(series, plain);
    chart_series_set_categories(series, x->sheet, x->first_row, x->column,
                                x->first_row + x->n_rows - 1, x->column);
    chart_series_set_values(series, y->sheet, y->first_row, y->column, y->first_row + y->n_rows - 1,
                            y->column);
    fill_cache(series->categories, x);
    fill_cache(series->values, y);
    return series;
}

void
qc_sheet_chart(QcSheet *sheet, lxw_chart *chart, int first_column, int n_columns, int height_px)
{
    /* It ends on a column's edge, and so follows the columns in any font. */
    double width_px = qc_sheet_get_width_px(sheet, first_column, n_columns) + 0.25;
    lxw_chart_options options = {.y_offset = TOP_GAP_PX,
                                 .x_scale = width_px / DEFAULT_WIDTH_PX,
                                 .y_scale = height_px / DEFAULT_HEIGHT_PX};

    if (sheet->book->error == LXW_NO_ERROR)
        qc_book_keep_error(sheet->book, worksheet_insert_chart_opt(sheet->worksheet, sheet->row,
                                                                   first_column, chart, &options));
}

void
qc_sheet_skip_chart(QcSheet *sheet, int height_px)
{
    for (int px = 0; px <= TOP_GAP_PX + height_px; px += ROW_HEIGHT_PX) {
        /* A row that is left out takes whatever height the viewer likes. */
        if (sheet->book->error == LXW_NO_ERROR)
            worksheet_set_row(sheet->worksheet, sheet->row, LXW_DEF_ROW_HEIGHT + 0.01, NULL);
        sheet->row++;
    }
}
