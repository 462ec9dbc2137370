#include "ui/new-lot/risk-chart.h"

#include <glib/gi18n.h>

#include "reports/line-chart.h"

struct _QcRiskChart {
    GtkWidget parent;
    GArray *major, *minor; /* QcChartPoint */
    QcCounting counting;
};

G_DEFINE_FINAL_TYPE(QcRiskChart, qc_risk_chart, GTK_TYPE_WIDGET)

static void
copy_curve(GArray *points, const GArray *curve)
{
    g_array_set_size(points, curve->len);
    for (guint i = 0; i < curve->len; i++) {
        const QcRiskPoint *risk = &g_array_index(curve, QcRiskPoint, i);

        g_array_index(points, QcChartPoint, i) = (QcChartPoint){risk->quality, 100 * risk->accept};
    }
}

void
qc_risk_chart_show(QcRiskChart *self, const QcLotPreview *preview)
{
    copy_curve(self->major, preview->curves[QC_CLASS_MAJOR]);
    copy_curve(self->minor, preview->curves[QC_CLASS_MINOR]);
    self->counting = preview->plan.scheme.counting;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static QcChartColour
look_up_colour(GtkWidget *widget, const char *name)
{
    GdkRGBA colour = {0};

    gtk_style_context_lookup_color(gtk_widget_get_style_context(widget), name, &colour);
    return (QcChartColour){colour.red, colour.green, colour.blue};
}

static void
snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    QcRiskChart *self = QC_RISK_CHART(widget);
    const int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    const QcChartLine lines[] = {
        {_("Major"), self->major, look_up_colour(widget, "accent_color"), FALSE},
        {_("Minor"), self->minor, look_up_colour(widget, "warning_color"), TRUE},
    };
    const QcLineChart chart = {
        .x_title = self->counting == QC_COUNTING_DEFECTS ? _("Defects per 100 units")
                                                         : _("Defective units in the lot, %"),
        .y_title = _("Lots accepted, %"),
        .y_max = 100,
        .lines = lines,
        .n_lines = G_N_ELEMENTS(lines),
        .ink = look_up_colour(widget, "card_fg_color"),
        .font = pango_context_get_font_description(gtk_widget_get_pango_context(widget)),
    };
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, width, height));

    qc_line_chart_draw(&chart, cr, width, height);
    cairo_destroy(cr);
}

static void
finalize(GObject *object)
{
    g_array_unref(QC_RISK_CHART(object)->major);
    g_array_unref(QC_RISK_CHART(object)->minor);
    G_OBJECT_CLASS(qc_risk_chart_parent_class)->finalize(object);
}

static void
qc_risk_chart_class_init(QcRiskChartClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
qc_risk_chart_init(QcRiskChart *self)
{
    self->major = g_array_new(FALSE, FALSE, sizeof(QcChartPoint));
    self->minor = g_array_new(FALSE, FALSE, sizeof(QcChartPoint));
}
