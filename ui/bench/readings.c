#include <glib/gi18n.h>

#include "station/care/hold.h"
#include "station/care/readings.h"
#include "ui/bench/list.h"
#include "ui/bench/sections.h"
#include "ui/inspection/session.h"
#include "ui/keys.h"
#include "ui/widgets/reading-gauge.h"
#include "ui/window.h"

#define REFRESH_MS 400
#define RETRY_MS 2000

/* The desk's, except while its question waits for an answer. */
typedef struct {
    char *part; /* to power, or NULL */
    const QcClient *client;
    GPtrArray *readings;
} Watch;

struct _QcBenchReadings {
    QcPage parent;
    QcBenchList *list;
    char *part;
    QcSession *session;
    Watch *watch; /* the session's */
    guint timer;
};

G_DEFINE_FINAL_TYPE(QcBenchReadings, qc_bench_readings, QC_TYPE_PAGE)

static void
watch_free(gpointer data)
{
    Watch *watch = data;

    g_clear_pointer(&watch->readings, g_ptr_array_unref);
    g_free(watch->part);
    g_free(watch);
}

/* Takes @readings, and returns when the next are wanted. */
static gboolean
hand_over(Watch *watch, GPtrArray *readings, GCancellable *cancellable, GError **error)
{
    g_autoptr(QcStep) step = qc_step_new(0, "", "");
    g_auto(QcAnswer) answer = {0};

    if (readings == NULL)
        return FALSE;
    g_clear_pointer(&watch->readings, g_ptr_array_unref);
    watch->readings = readings;
    return watch->client->ask(&(QcQuestion){.text = "", .step = step}, &answer, watch->client->data,
                              cancellable, error);
}

static gboolean
watch_powered(QcBench *bench, gpointer watch, GCancellable *cancellable, GError **error)
{
    while (
        hand_over(watch, qc_care_read_meters(bench, NULL, cancellable, error), cancellable, error))
        continue;
    return FALSE;
}

static gboolean
watch_idle(QcStation *station, Watch *watch, GCancellable *cancellable, GError **error)
{
    QcBench *bench = qc_station_get_bench(station, error);

    while (bench != NULL && hand_over(watch, qc_care_read(bench, NULL, NULL, cancellable, error),
                                      cancellable, error))
        continue;
    return FALSE;
}

static gboolean
watch_meters(QcStation *station, gpointer data, const QcClient *client, GCancellable *cancellable,
             GError **error)
{
    Watch *watch = data;
    g_autoptr(QcPart) part = NULL;
    g_autoptr(QcPattern) pattern = NULL;

    watch->client = client;
    if (watch->part == NULL)
        return watch_idle(station, watch, cancellable, error);
    part = qc_station_load_part(watch->part, error);
    if (part == NULL)
        return FALSE;
    pattern = qc_pattern_new(part, qc_pattern_brightest(part), 0);
    return qc_care_hold(station, &(QcCareHold){part, pattern, NULL, watch_powered, watch},
                        cancellable, error);
}

static void
add_reading(QcBenchList *list, const QcCareReading *reading)
{
    const char *role = qc_role_names[reading->role];
    const char *unit = qc_role_get_unit(reading->role);
    g_autofree char *value = NULL, *raw = NULL;

    if (reading->problem != NULL) {
        qc_bench_list_add(list, role, reading->problem, NULL,
                          qc_bench_term(QC_CARE_FAULT, _("No reading")));
    } else if (isnan(reading->value)) {
        qc_bench_list_add(list, role, NULL, NULL,
                          qc_bench_term(QC_CARE_SKIPPED, _("Read by hand")));
    } else {
        value = qc_reading_describe_value(&(QcMeasurement){
            .value = reading->value, .unit = (char *)unit, .range = QC_RANGE_OPEN});
        if (reading->value != reading->raw)
            raw = g_strdup_printf(_("%s %s before gain and offset"), QC_NUMBER(reading->raw), unit);
        qc_bench_list_add(list, role, raw, value, QC_NO_TERM);
    }
}

static gboolean
is_busy(QcPage *page)
{
    const Watch *watch = QC_BENCH_READINGS(page)->watch;

    return watch != NULL && watch->part != NULL;
}

static void
show_readings(QcBenchReadings *self)
{
    if (is_busy(QC_PAGE(self)))
        qc_bench_list_begin(
            self->list, qc_bench_power_term(TRUE),
            _("The module shows its brightest pattern. Stop before you take it out."));
    else
        qc_bench_list_begin(self->list, qc_bench_power_term(FALSE),
                            _("Live, with every supply off."));
    for (guint i = 0; i < self->watch->readings->len; i++)
        add_reading(self->list, self->watch->readings->pdata[i]);
}

static void
refresh(gpointer data)
{
    QcBenchReadings *self = data;

    self->timer = 0;
    qc_session_answer(self->session, &(QcAnswer){.reply = QC_REPLY_YES});
}

static void
refresh_later(QcBenchReadings *self)
{
    self->timer = g_timeout_add_once(REFRESH_MS, refresh, self);
}

static void
drop_session(QcBenchReadings *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->session != NULL) {
        g_signal_handlers_disconnect_by_data(self->session, self);
        qc_session_stop(self->session);
    }
    g_clear_object(&self->session);
    self->watch = NULL;
}

static void
tell_power_fault(QcWindow *window, const GError *error)
{
    qc_window_show_error(window, qc_bench_name_error(error), error);
}

/* A supply that does not switch off is told on whichever page is in view by then. */
static void
leave(QcPage *page)
{
    QcBenchReadings *self = QC_BENCH_READINGS(page);

    if (is_busy(page))
        g_signal_connect_object(self->session, "ended", G_CALLBACK(tell_power_fault),
                                qc_window_of(self), G_CONNECT_SWAPPED);
    drop_session(self);
}

static void start(QcBenchReadings *self, const char *part);

static void
resume(gpointer data)
{
    QcBenchReadings *self = data;

    self->timer = 0;
    start(self, NULL);
}

static void
ended(QcBenchReadings *self, const GError *error)
{
    gboolean was_powered = is_busy(QC_PAGE(self));

    drop_session(self);
    qc_bench_section_tell_busy(self);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "readings.power", TRUE);
    qc_bench_list_show_error(self->list, error);
    /* Why a module could not be powered stays in view. */
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        start(self, NULL);
    else if (!was_powered)
        self->timer = g_timeout_add_once(RETRY_MS, resume, self);
}

static void
start(QcBenchReadings *self, const char *part)
{
    drop_session(self);
    self->watch = g_new0(Watch, 1);
    self->watch->part = g_strdup(part);
    self->session = qc_session_start_work(watch_meters, self->watch, watch_free);
    g_object_connect(self->session, "swapped-signal::asked", show_readings, self,
                     "swapped-signal::answerable", refresh_later, self, "swapped-signal::ended",
                     ended, self, NULL);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "readings.power", part == NULL);
    qc_bench_section_tell_busy(self);
}

static void
power(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcBenchReadings *self = QC_BENCH_READINGS(widget);

    qc_bench_list_show_waiting(self->list, _("Powering the Module…"));
    start(self, self->part);
}

static void
enter(QcPage *page, const char *part)
{
    QcBenchReadings *self = QC_BENCH_READINGS(page);

    g_free(self->part);
    self->part = g_strdup(part);
    qc_bench_list_show_waiting(self->list, _("Reaching the Meters…"));
    start(self, NULL);
}

static void
qc_bench_readings_dispose(GObject *object)
{
    drop_session(QC_BENCH_READINGS(object));
    g_clear_pointer(&QC_BENCH_READINGS(object)->part, g_free);
    G_OBJECT_CLASS(qc_bench_readings_parent_class)->dispose(object);
}

static void
qc_bench_readings_class_init(QcBenchReadingsClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = qc_bench_readings_dispose;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->leave = leave;
    QC_PAGE_CLASS(class)->is_busy = is_busy;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/readings.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchReadings, list);
    gtk_widget_class_install_action(widget_class, "readings.power", NULL, power);
}

static void
qc_bench_readings_init(QcBenchReadings *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_keys_bind(self, GDK_KEY_F5, "readings.power");
}
