/* What the lot's plan risks, as a chart and in figures. */
#include "reports/xlsx/contents.h"
#include "reports/xlsx/traces.h"

#define CHART_HEIGHT_PX 430
#define CHART_TITLE "Operating characteristic of the plan"

static const QcColumn columns[] = {
    {"Class", 10},
    {"AQL", 10},
    {"Model", 18},
    {"Accepted at the AQL", 16},
    {"Quality accepted 95 % of the time", 20},
    {"Quality accepted 10 % of the time", 20},
    {"AOQL", 12},
    {NULL},
};

static const QcPen pens[] = {
    [QC_CLASS_MAJOR] = {"Major", QC_BOOK_NAVY, 2},
    [QC_CLASS_MINOR] = {"Minor", QC_BOOK_LINE_AMBER, 3, LXW_CHART_LINE_DASH_DASH},
};

static void
add_curve(QcSheet *traces, lxw_chart *chart, const QcPen *pen, const QcPlanCurve *plan_curve)
{
    const GArray *curve = plan_curve->points;
    g_autofree QcChartPoint *points = g_new(QcChartPoint, curve->len);

    for (guint i = 0; i < curve->len; i++) {
        const QcRiskPoint *point = &g_array_index(curve, QcRiskPoint, i);

        points[i] = (QcChartPoint){point->quality, point->accept};
    }

    lxw_chart_series *series = qc_traces_add(traces, chart, CHART_TITLE, pen, points, curve->len);

    /* One lot holds a whole number of defectives, so it has no qualities between the points. */
    if (plan_curve->model == QC_MODEL_HYPERGEOMETRIC)
        qc_series_mark_points(series, pen->color);
}

static void
write_risks(QcSheet *sheet, QcClass defect_class, double aql, const QcPlanCurve *curve)
{
    qc_sheet_text(sheet, QC_STYLE_CENTRED, qc_class_names[defect_class]);
    qc_sheet_number(sheet, QC_STYLE_AQL, aql);
    qc_sheet_text(sheet, QC_STYLE_CENTRED, qc_risk_model_names[curve->model]);
    qc_sheet_number(sheet, QC_STYLE_PERCENT, curve->risks.accept_at_aql);
    qc_sheet_number(sheet, QC_STYLE_INDEX, curve->risks.quality_95);
    qc_sheet_number(sheet, QC_STYLE_INDEX, curve->risks.quality_10);
    qc_sheet_number(sheet, QC_STYLE_INDEX, curve->risks.aoql);
    qc_sheet_end_row(sheet);
}

static lxw_chart *
new_chart(QcBook *book, const char *quality)
{
    lxw_chart *chart = qc_chart_new(book, LXW_CHART_SCATTER_STRAIGHT, CHART_TITLE, quality,
                                    "Chance that the lot is accepted");

    chart_axis_set_min(chart->x_axis, 0);
    chart_axis_set_min(chart->y_axis, 0);
    chart_axis_set_max(chart->y_axis, 1);
    chart_axis_set_num_format(chart->y_axis, "0%");
    return chart;
}

QcSheet
qc_book_add_oc_curve(QcBook *book)
{
    return qc_sheet_new_named_page(book, "OC curve", columns);
}

void
qc_sheet_write_oc_curve(QcSheet *sheet, QcSheet *traces, const QcReport *report)
{
    static const QcPen aql_pen = {"At the AQL", QC_BOOK_LINE_RED};
    const QcScheme *scheme = &report->lot->plan.scheme;
    const char *quality =
        scheme->counting == QC_COUNTING_DEFECTS ? "defects per hundred units" : "percent defective";
    g_autofree char *x_title = g_strconcat("Quality, in ", quality, NULL);
    g_autofree char *note =
        g_strdup_printf("AQL, qualities and AOQL are in %s. The AOQL is the worst average quality "
                        "that gets through if "
                        "rejected lots are sorted. The curves describe the plan, not this lot.",
                        quality);
    lxw_chart *chart = new_chart(sheet->book, x_title);
    QcChartPoint at_aql[G_N_ELEMENTS(pens)];
    guint n_aqls = 0;

    qc_sheet_end_row(sheet);

    QcSheet above_table = *sheet;

    qc_sheet_skip_chart(sheet, CHART_HEIGHT_PX);
    qc_sheet_header(sheet);
    for (QcClass defect_class = QC_CLASS_MAJOR; defect_class > QC_CLASS_NONE; defect_class--) {
        g_autoptr(QcPlanCurve) curve = qc_report_get_curve(report, defect_class);
        double aql = scheme->aql[defect_class];

        add_curve(traces, chart, &pens[defect_class], curve);
        write_risks(sheet, defect_class, aql, curve);
        if (curve->model != QC_MODEL_HYPERGEOMETRIC && isfinite(aql))
            at_aql[n_aqls++] = (QcChartPoint){aql, curve->risks.accept_at_aql};
    }
    if (n_aqls > 0)
        qc_traces_add(traces, chart, CHART_TITLE, &aql_pen, at_aql, n_aqls);
    qc_sheet_chart(&above_table, chart, 0, sheet->n_columns, CHART_HEIGHT_PX);
    qc_sheet_line(sheet, QC_STYLE_NOTE, note);
    qc_sheet_end_page(sheet);
}
