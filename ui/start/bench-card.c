#include "ui/start/bench-card.h"

#include <glib/gi18n.h>

#include "station/care/calibration.h"
#include "ui/application.h"
#include "ui/widgets/badge.h"
#include "ui/window.h"

struct _QcBenchCard {
    AdwBin parent;
    GtkLabel *name;
    GtkLabel *kind;
    QcBadge *state;
    GtkLabel *advice;
    QcBadge *calibration;
    GtkLabel *instruments;
};

G_DEFINE_FINAL_TYPE(QcBenchCard, qc_bench_card, ADW_TYPE_BIN)

typedef struct {
    char *name;
    gboolean simulated;
    gboolean in_use;
    gboolean bad_file;
    gboolean lacks_records;  /* in which a simulated bench keeps its lock */
    GPtrArray *calibrations; /* QcCalibration; NULL without a bench */
} Survey;

static void
survey_free(gpointer data)
{
    Survey *survey = data;

    g_free(survey->name);
    g_clear_pointer(&survey->calibrations, g_ptr_array_unref);
    g_free(survey);
}

static gboolean
survey_bench(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Survey *survey = data;
    const QcBench *bench;

    /* So the file is read anew, and whoever holds the bench now is someone else. */
    qc_station_release_bench(station);
    survey->bad_file = !qc_station_is_simulated(station, &survey->simulated, error);
    bench = survey->bad_file ? NULL : qc_station_get_bench(station, error);
    if (bench == NULL)
        return FALSE;
    survey->name = g_strdup(qc_bench_get_name(bench));
    survey->calibrations = qc_care_list_calibrations(bench);
    survey->lacks_records = survey->simulated && qc_station_get_db(station, NULL) == NULL;
    return survey->lacks_records || qc_station_probe_bench(station, &survey->in_use, error);
}

static void
show_text(GtkLabel *label, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);

    gtk_label_set_text(label, valid);
    gtk_widget_set_visible(GTK_WIDGET(label), *text != '\0');
}

static void
show_calibration(QcBenchCard *self, const GPtrArray *calibrations)
{
    const QcTerm terms[] = {
        [QC_CALIBRATION_UNDATED] = {_("Calibration dates missing"), "dialog-question-symbolic",
                                    "neutral"},
        [QC_CALIBRATION_VALID] = {_("Calibration in date"), "emblem-ok-symbolic", "success"},
        [QC_CALIBRATION_DUE_SOON] = {_("Calibration due soon"), "dialog-warning-symbolic",
                                     "warning"},
        [QC_CALIBRATION_OVERDUE] = {_("Calibration overdue"), "dialog-error-symbolic", "error"},
    };
    g_autoptr(GString) due = g_string_new(NULL);
    QcCalibrationState worst = QC_CALIBRATION_VALID;
    guint count = calibrations != NULL ? calibrations->len : 0;

    for (guint i = 0; i < count; i++) {
        const QcCalibration *calibration = calibrations->pdata[i];

        worst = MAX(worst, calibration->state);
        if (calibration->state == QC_CALIBRATION_DUE_SOON ||
            calibration->state == QC_CALIBRATION_OVERDUE)
            g_string_append_printf(due, "%s: %s\n", calibration->name, calibration->due);
    }
    qc_badge_show(self->calibration, terms[worst]);
    gtk_widget_set_visible(GTK_WIDGET(self->calibration), count > 0);
    show_text(self->instruments, g_strchomp(due->str));
}

static void
show_trouble(QcBenchCard *self, const Survey *survey, const GError *error)
{
    const char *next = survey->bad_file ? _("Mend the bench file. It is read again by itself.")
                       : survey->name == NULL ? _("Then start the app again.")
                                              : NULL;
    g_autofree char *advice = g_strjoin("\n\n", error->message, next, NULL);

    qc_badge_show(self->state, (QcTerm){_("Not usable"), "dialog-error-symbolic", "error"});
    show_text(self->advice, advice);
}

static void
show_survey(gpointer owner, gpointer data, const GError *error)
{
    QcBenchCard *self = owner;
    const Survey *survey = data;

    show_text(self->name, survey->name != NULL ? survey->name : _("No Bench"));
    show_text(self->kind, survey->name == NULL ? ""
                          : survey->simulated  ? _("Simulated modules and instruments")
                                               : _("Real modules and instruments"));
    if (error != NULL) {
        show_trouble(self, survey, error);
    } else if (survey->lacks_records) {
        qc_badge_show(self->state, (QcTerm){_("Waiting"), "dialog-warning-symbolic", "warning"});
        show_text(self->advice, _("It works once the records can be opened."));
    } else if (survey->in_use) {
        qc_badge_show(self->state, (QcTerm){_("In use"), "dialog-warning-symbolic", "warning"});
        show_text(self->advice, _("Another program has the bench. Wait for it, or close it."));
    } else {
        qc_badge_show(self->state, (QcTerm){_("Free"), "emblem-ok-symbolic", "success"});
        show_text(self->advice, "");
    }
    gtk_widget_show(GTK_WIDGET(self->state));
    show_calibration(self, survey->calibrations);
    qc_window_show_simulated(qc_window_of(self), survey->simulated);
}

void
qc_bench_card_refresh(QcBenchCard *self)
{
    static const QcJob job = {survey_bench, show_survey, survey_free};

    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_BENCH), &job, self, g_new0(Survey, 1),
                NULL);
}

static void
qc_bench_card_class_init(QcBenchCardClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/start/bench-card.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchCard, name);
    gtk_widget_class_bind_template_child(widget_class, QcBenchCard, kind);
    gtk_widget_class_bind_template_child(widget_class, QcBenchCard, state);
    gtk_widget_class_bind_template_child(widget_class, QcBenchCard, advice);
    gtk_widget_class_bind_template_child(widget_class, QcBenchCard, calibration);
    gtk_widget_class_bind_template_child(widget_class, QcBenchCard, instruments);
}

static void
qc_bench_card_init(QcBenchCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
