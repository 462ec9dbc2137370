#include <glib/gi18n.h>

#include "station/care/calibration.h"
#include "ui/bench/list.h"
#include "ui/bench/sections.h"

struct _QcBenchCalibration {
    QcPage parent;
    QcBenchList *list;
};

G_DEFINE_FINAL_TYPE(QcBenchCalibration, qc_bench_calibration, QC_TYPE_PAGE)

static QcTerm
term_for(QcCalibrationState state)
{
    const QcTerm terms[] = {
        [QC_CALIBRATION_UNDATED] = qc_bench_term(QC_CARE_SKIPPED, _("No date")),
        [QC_CALIBRATION_VALID] = qc_bench_term(QC_CARE_OK, _("In date")),
        [QC_CALIBRATION_DUE_SOON] = qc_bench_term(QC_CARE_WARNING, _("Due soon")),
        [QC_CALIBRATION_OVERDUE] = qc_bench_term(QC_CARE_FAULT, _("Overdue")),
    };

    return terms[state];
}

static char *
describe(const QcCalibration *calibration)
{
    int days = ABS(calibration->days_left);

    if (calibration->state == QC_CALIBRATION_UNDATED)
        return g_strdup(_("Add calibration-due to its entry in the bench file."));
    if (calibration->state == QC_CALIBRATION_OVERDUE)
        return g_strdup_printf(ngettext("Was due %d day ago", "Was due %d days ago", days), days);
    if (days == 0)
        return g_strdup(_("Due today"));
    return g_strdup_printf(ngettext("Due in %d day", "Due in %d days", days), days);
}

static gboolean
list_dates(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    const QcBench *bench;

    /* The file may have been given new dates. */
    qc_station_release_bench(station);
    bench = qc_station_get_bench(station, error);
    if (bench != NULL)
        *(GPtrArray **)data = qc_care_list_calibrations(bench);
    return bench != NULL;
}

static void
show_dates(QcBenchList *list, const GPtrArray *calibrations)
{
    static const char *const advice[] = {
        [QC_CALIBRATION_UNDATED] = N_("Not every instrument has a date."),
        [QC_CALIBRATION_VALID] = N_("No calibration is due soon."),
        [QC_CALIBRATION_DUE_SOON] = N_("Arrange the calibration before its date."),
        [QC_CALIBRATION_OVERDUE] =
            N_("Have it calibrated, then change calibration-due in the bench file."),
    };
    QcCalibrationState worst = QC_CALIBRATION_VALID;

    for (guint i = 0; i < calibrations->len; i++)
        worst = MAX(worst, ((const QcCalibration *)calibrations->pdata[i])->state);
    qc_bench_list_begin(list, term_for(worst), _(advice[worst]));
    for (guint i = 0; i < calibrations->len; i++) {
        const QcCalibration *calibration = calibrations->pdata[i];
        g_autofree char *detail = describe(calibration);

        qc_bench_list_add(list, calibration->name, detail, calibration->due,
                          term_for(calibration->state));
    }
}

static void
listed(gpointer owner, gpointer data, const GError *error)
{
    QcBenchList *list = QC_BENCH_CALIBRATION(owner)->list;
    const GPtrArray *calibrations = *(GPtrArray **)data;

    if (error != NULL)
        qc_bench_list_show_error(list, error);
    else if (calibrations->len == 0)
        qc_bench_list_show_note(
            list, "x-office-calendar-symbolic", _("No Calibration Dates"),
            _("Give each instrument a calibration-due date in the bench file."));
    else
        show_dates(list, calibrations);
}

static void
free_dates(gpointer data)
{
    g_clear_pointer((GPtrArray **)data, g_ptr_array_unref);
    g_free(data);
}

static void
enter(QcPage *page, const char *part)
{
    static const QcJob job = {list_dates, listed, free_dates};

    qc_bench_list_show_waiting(QC_BENCH_CALIBRATION(page)->list, _("Reading the Bench File…"));
    qc_bench_section_add_job(page, &job, g_new0(GPtrArray *, 1));
}

static void
qc_bench_calibration_class_init(QcBenchCalibrationClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    QC_PAGE_CLASS(class)->enter = enter;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/calibration.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchCalibration, list);
}

static void
qc_bench_calibration_init(QcBenchCalibration *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
