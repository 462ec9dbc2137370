#include <glib/gi18n.h>

#include "station/approval/sample.h"
#include "station/field.h"
#include "station/input/label.h"
#include "ui/bench/list.h"
#include "ui/bench/question.h"
#include "ui/bench/sections.h"
#include "ui/dialogs/act-dialog.h"
#include "ui/widgets/reading-gauge.h"
#include "ui/window.h"

/* A part and its sample. Counted, and not changed once it is looked up. */
typedef struct {
    char *number;
    QcPart *part;
    QcApproval *approval; /* or NULL */
} Standing;

typedef struct {
    Standing *standing;
    gboolean records;
    char *serial;
    char *supervisor;
    char *pin;
    char *sim_faults[2];
    QcRun *run;
} Trial;

struct _QcBenchSample {
    QcPage parent;
    GtkStack *states;
    GtkWidget *overview;
    QcBenchList *list;
    GtkEditable *serial;
    QcBenchQuestion *question;
    Standing *standing;
    QcSession *session;
    Trial *trial; /* the session's */
};

G_DEFINE_FINAL_TYPE(QcBenchSample, qc_bench_sample, QC_TYPE_PAGE)

static void
standing_clear(gpointer data)
{
    Standing *standing = data;

    g_clear_pointer(&standing->approval, qc_approval_free);
    g_clear_pointer(&standing->part, qc_part_free);
    g_free(standing->number);
}

static void
standing_release(gpointer standing)
{
    g_atomic_rc_box_release_full(standing, standing_clear);
}

static void
trial_free(gpointer data)
{
    Trial *trial = data;

    g_clear_pointer(&trial->standing, standing_release);
    g_clear_pointer(&trial->run, qc_run_free);
    g_free(trial->serial);
    g_free(trial->supervisor);
    g_free(trial->pin);
    g_free(trial->sim_faults[0]);
    g_free(trial);
}

static gboolean
look_up(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Standing *standing = data;

    standing->part = qc_station_load_part(standing->number, error);
    return standing->part != NULL &&
           qc_sample_find(station, standing->part, &standing->approval, error);
}

static gboolean
test_unit(QcStation *station, gpointer data, const QcClient *client, GCancellable *cancellable,
          GError **error)
{
    Trial *trial = data;
    const QcSampleRequest request = {
        .part = trial->standing->part,
        .serial = trial->serial,
        .tolerance_percent = NAN,
        .visual = qc_visual_names[QC_VISUAL_ASK],
        .sim_faults = (const char *const *)trial->sim_faults,
        .credentials = &(QcCredentials){trial->supervisor, trial->pin},
    };

    trial->run = (trial->records ? qc_sample_approve : qc_sample_compare)(station, &request, client,
                                                                          cancellable, error);
    return trial->run != NULL;
}

static void
add_reading(QcBenchList *list, const char *name, const QcMeasurement *reading, QcTerm term)
{
    g_autofree char *title = g_strjoin(", ", name, reading->point, NULL);
    g_autofree char *limits = qc_reading_describe_limits(reading);
    g_autofree char *value =
        isnan(reading->value) ? g_strdup(_("Not measured")) : qc_reading_describe_value(reading);

    qc_bench_list_add(list, title, limits, value, term);
}

static void
add_warnings(QcBenchList *list, const GPtrArray *warnings, const GPtrArray *instruments)
{
    for (guint i = 0; i < warnings->len; i++)
        qc_bench_list_add(list, warnings->pdata[i], NULL, NULL,
                          qc_bench_term(QC_CARE_WARNING, _("Warning")));
    for (guint i = 0; i < instruments->len; i++) {
        const QcUsedInstrument *used = instruments->pdata[i];

        if (used->overdue)
            qc_bench_list_add(list, used->role, _("Its calibration was overdue."),
                              used->calibration_due, qc_bench_term(QC_CARE_WARNING, _("Warning")));
    }
}

static int
put_limits_first(gconstpointer a, gconstpointer b)
{
    return ((const QcSampleLimit *)b)->sets_limit - ((const QcSampleLimit *)a)->sets_limit;
}

static void
show_approval(QcBenchList *list, const QcApproval *approval, const QcPart *part)
{
    g_autofree char *description = qc_approval_describe(approval, part);
    g_autoptr(GArray) rows = qc_sample_list_limits(approval->sample, part);

    qc_bench_list_begin(list, qc_bench_term(QC_CARE_OK, _("In force")), description);
    add_warnings(list, approval->warnings, approval->instruments);
    g_array_sort(rows, put_limits_first);
    for (guint i = 0; i < rows->len; i++) {
        const QcSampleLimit *row = &g_array_index(rows, QcSampleLimit, i);
        const QcMeasurement reading = {.point = (char *)row->point,
                                       .value = row->value,
                                       .unit = (char *)row->limit->unit,
                                       .range = row->range};

        add_reading(list, row->limit->title, &reading,
                    row->sets_limit ? qc_bench_term(QC_CARE_OK, _("Sets the limit")) : QC_NO_TERM);
    }
}

static void
show_run(QcBenchList *list, const QcRun *run, const QcPart *part)
{
    g_autofree char *summary = g_strdup_printf(
        _("%s: %s. Nothing was stored."), run->serial,
        run->verdict == QC_VERDICT_PASS ? _("agrees with the approved sample") : run->detail);

    qc_bench_list_begin(list, qc_term_for_verdict(run->verdict), summary);
    add_warnings(list, run->warnings, run->instruments);
    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        for (guint j = 0; j < step->measurements->len; j++) {
            const QcMeasurement *reading = step->measurements->pdata[j];
            const QcLimit *limit = qc_part_get_limit(part, reading->name);

            if (limit != NULL && !qc_range_is_open(&reading->range))
                add_reading(
                    list, limit->title, reading,
                    qc_term_for_step_verdict(reading->passed ? QC_STEP_PASS : QC_STEP_FAIL));
        }
    }
}

static void
set_standing(QcBenchSample *self, Standing *standing)
{
    g_clear_pointer(&self->standing, standing_release);
    self->standing = standing != NULL ? g_atomic_rc_box_acquire(standing) : NULL;
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "sample.record", standing != NULL);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "sample.check",
                                  standing != NULL && standing->approval != NULL);
}

static void
looked_up(gpointer owner, gpointer data, const GError *error)
{
    QcBenchSample *self = owner;
    Standing *standing = data;

    set_standing(self, error == NULL ? standing : NULL);
    if (error != NULL)
        qc_bench_list_show_error(self->list, error);
    else if (standing->approval != NULL)
        show_approval(self->list, standing->approval, standing->part);
    else
        qc_bench_list_show_note(
            self->list, "non-starred-symbolic", _("No Approved Sample"),
            _("Seat a known-good unit of this part, scan its serial, and record it."));
}

static void
enter(QcPage *page, const char *part)
{
    static const QcJob job = {look_up, looked_up, standing_release};
    QcBenchSample *self = QC_BENCH_SAMPLE(page);
    Standing *standing = g_atomic_rc_box_new0(Standing);

    standing->number = g_strdup(part);
    set_standing(self, NULL);
    qc_bench_list_show_waiting(self->list, _("Looking Up the Sample…"));
    qc_bench_section_add_job(self, &job, standing);
}

static void
ended(QcBenchSample *self, const GError *error)
{
    g_autoptr(QcSession) session = g_steal_pointer(&self->session);
    const Trial *trial = g_steal_pointer(&self->trial);

    gtk_stack_set_visible_child(self->states, self->overview);
    gtk_editable_set_text(self->serial, "");
    qc_bench_section_tell_busy(self);
    if (error != NULL)
        qc_bench_list_show_error(self->list, error);
    else if (trial->records && trial->run->verdict == QC_VERDICT_PASS)
        enter(QC_PAGE(self), trial->standing->number);
    else
        show_run(self->list, trial->run, trial->standing->part);
}

/* Takes what @draft holds. */
static void
start(gpointer owner, gpointer draft)
{
    QcBenchSample *self = owner;

    self->trial = g_memdup2(draft, sizeof(Trial));
    *(Trial *)draft = (Trial){NULL};
    self->trial->sim_faults[0] = qc_window_take_sim_fault(qc_window_of(self));
    self->session = qc_session_start_work(test_unit, self->trial, trial_free);
    qc_bench_question_follow(self->question, self->session, self->trial->standing->part);
    g_signal_connect_object(self->session, "ended", G_CALLBACK(ended), self, G_CONNECT_SWAPPED);
    gtk_stack_set_visible_child(self->states, GTK_WIDGET(self->question));
    qc_bench_section_tell_busy(self);
}

/* Without a serial, the unit is the sample itself. */
static void
check(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcBenchSample *self = QC_BENCH_SAMPLE(widget);
    const char *serial = gtk_editable_get_text(self->serial);

    start(self, &(Trial){.standing = g_atomic_rc_box_acquire(self->standing),
                         .serial = g_strdup(
                             *serial != '\0' ? serial : self->standing->approval->sample->serial)});
}

/* A wrong PIN is told while the dialog is still open. */
static gboolean
vouch(QcStation *station, const QcCredentials *credentials, const char *reason, gpointer data,
      GError **error)
{
    Trial *trial = data;
    g_autofree char *act = g_strdup_printf("record %s as the sample of %s", trial->serial,
                                           trial->standing->part->number);
    g_autofree char *approver = qc_authority_approve(station, credentials, act, error);

    if (approver == NULL)
        return FALSE;
    trial->supervisor = g_strdup(credentials->supervisor);
    trial->pin = g_strdup(credentials->pin);
    return TRUE;
}

static void
record(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcBenchSample *self = QC_BENCH_SAMPLE(widget);
    g_autoptr(GError) error = NULL;
    char *serial = qc_field_clean_serial(gtk_editable_get_text(self->serial), &error);
    g_autofree char *body = NULL;
    QcAct act = {
        .heading = _("Record the Approved Sample?"),
        .verb = _("Test and Record"),
        .needs_supervisor = TRUE,
        .desk = QC_DESK_BENCH,
        .work = vouch,
        .done = start,
        .free_data = trial_free,
    };
    Trial trial = {.records = TRUE, .serial = serial};

    if (serial == NULL) {
        qc_window_tell(qc_window_of(self), error->message);
        gtk_widget_grab_focus(GTK_WIDGET(self->serial));
        return;
    }
    act.body = body = g_strdup_printf(_("Seat %s. If it passes every step, new lots of %s are "
                                        "judged against it, in place of any earlier sample."),
                                      serial, self->standing->part->number);
    trial.standing = g_atomic_rc_box_acquire(self->standing);
    qc_act_dialog_present(self, &act, g_memdup2(&trial, sizeof trial));
}

static gboolean
is_busy(QcPage *page)
{
    return QC_BENCH_SAMPLE(page)->session != NULL;
}

static gboolean
take_scan(QcPage *page, const char *scan)
{
    if (qc_label_is_label(scan))
        return FALSE;
    gtk_editable_set_text(QC_BENCH_SAMPLE(page)->serial, scan);
    return TRUE;
}

static void
qc_bench_sample_dispose(GObject *object)
{
    QcBenchSample *self = QC_BENCH_SAMPLE(object);

    if (self->session != NULL)
        qc_session_stop(self->session);
    g_clear_object(&self->session);
    g_clear_pointer(&self->standing, standing_release);
    G_OBJECT_CLASS(qc_bench_sample_parent_class)->dispose(object);
}

static void
qc_bench_sample_class_init(QcBenchSampleClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = qc_bench_sample_dispose;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->is_busy = is_busy;
    QC_PAGE_CLASS(class)->take_scan = take_scan;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/sample.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchSample, states);
    gtk_widget_class_bind_template_child(widget_class, QcBenchSample, overview);
    gtk_widget_class_bind_template_child(widget_class, QcBenchSample, list);
    gtk_widget_class_bind_template_child(widget_class, QcBenchSample, serial);
    gtk_widget_class_bind_template_child(widget_class, QcBenchSample, question);
    gtk_widget_class_install_action(widget_class, "sample.check", NULL, check);
    gtk_widget_class_install_action(widget_class, "sample.record", NULL, record);
}

static void
qc_bench_sample_init(QcBenchSample *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
