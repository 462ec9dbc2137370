#include <glib/gi18n.h>

#include "station/care/check.h"
#include "station/waivers.h"
#include "ui/bench/list.h"
#include "ui/bench/sections.h"
#include "ui/dialogs/act-dialog.h"
#include "ui/keys.h"
#include "ui/window.h"

struct _QcBenchCheck {
    QcPage parent;
    QcBenchList *list;
    GtkWidget *approve;
    char *waivers; /* those that await approval, or NULL */
    char *part;
    gboolean running;
};

G_DEFINE_FINAL_TYPE(QcBenchCheck, qc_bench_check, QC_TYPE_PAGE)

typedef struct {
    char *part;
    GPtrArray *findings;
} Check;

static void
check_free(gpointer data)
{
    Check *check = data;

    g_clear_pointer(&check->findings, g_ptr_array_unref);
    g_free(check->part);
    g_free(check);
}

/* A bench that is not made for the part can still be checked by itself. */
static gboolean
check_bench(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Check *check = data;
    g_autoptr(GError) misfit = NULL;
    g_autoptr(QcPart) part = qc_station_load_part(check->part, error);
    QcBench *bench = part != NULL ? qc_station_get_bench(station, error) : NULL;

    if (bench == NULL)
        return FALSE;
    check->findings = qc_care_check(bench, part, cancellable, &misfit);
    if (g_error_matches(misfit, QC_ERROR, QC_ERROR_INPUT))
        check->findings = qc_care_check(bench, NULL, cancellable, error);
    else if (misfit != NULL)
        g_propagate_error(error, g_steal_pointer(&misfit));
    if (check->findings != NULL && misfit != NULL)
        qc_care_add(check->findings, QC_CARE_WARNING, "part", part->number, "%s", misfit->message);
    qc_station_release_bench(station);
    return check->findings != NULL;
}

static void
add_finding(QcBenchList *list, const QcCareFinding *finding)
{
    static const char *const words[] = {
        [QC_CARE_OK] = N_("OK"),
        [QC_CARE_SKIPPED] = N_("Not checked"),
        [QC_CARE_WARNING] = N_("Warning"),
        [QC_CARE_FAULT] = N_("Fault"),
    };
    static const char *const topics[][2] = {
        {"file", N_("Bench file")},       {"part", N_("Part")},
        {"instrument", N_("Instrument")}, {"calibration", N_("Calibration")},
        {"supplies", N_("Supplies")},     {"lines", N_("Lines")},
    };
    const char *topic = finding->topic;
    g_autofree char *title = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(topics); i++) {
        if (g_str_equal(topics[i][0], finding->topic))
            topic = _(topics[i][1]);
    }
    title = g_strjoin(": ", topic, *finding->subject != '\0' ? finding->subject : NULL, NULL);
    qc_bench_list_add(list, title, finding->text, NULL,
                      qc_bench_term(finding->level, _(words[finding->level])));
}

static void
show_findings(QcBenchList *list, const GPtrArray *findings)
{
    if (qc_care_count(findings, QC_CARE_FAULT) > 0)
        qc_bench_list_begin(list, qc_bench_term(QC_CARE_FAULT, _("Needs repair")),
                            _("Mend each fault, then run the check again."));
    else if (qc_care_count(findings, QC_CARE_WARNING) > 0)
        qc_bench_list_begin(list, qc_bench_term(QC_CARE_WARNING, _("Needs attention")),
                            _("No fault was found. Read the warnings before you test a lot."));
    else
        qc_bench_list_begin(list, qc_bench_term(QC_CARE_OK, _("Ready")), _("No fault was found."));
    for (int level = QC_CARE_FAULT; level >= QC_CARE_OK; level--) {
        for (guint i = 0; i < findings->len; i++) {
            const QcCareFinding *finding = findings->pdata[i];

            if (finding->level == (QcCareLevel)level)
                add_finding(list, finding);
        }
    }
}

static void
set_running(QcBenchCheck *self, gboolean running)
{
    self->running = running;
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "check.run", !running);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "check.approve", !running);
    qc_bench_section_tell_busy(self);
}

static void
checked(gpointer owner, gpointer data, const GError *error)
{
    QcBenchCheck *self = owner;

    set_running(self, FALSE);
    if (error != NULL)
        qc_bench_list_show_error(self->list, error);
    else
        show_findings(self->list, ((Check *)data)->findings);
}

static void
run(GtkWidget *widget, const char *action, GVariant *argument)
{
    static const QcJob job = {check_bench, checked, check_free};
    QcBenchCheck *self = QC_BENCH_CHECK(widget);
    Check *check = g_new0(Check, 1);

    check->part = g_strdup(self->part);
    set_running(self, TRUE);
    qc_bench_list_show_waiting(self->list, _("Checking the Bench…"));
    qc_bench_section_add_job(self, &job, check);
}

static gboolean
find_waivers(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    if (qc_station_get_bench(station, error) == NULL)
        return FALSE;
    if (!qc_waivers_check(station, NULL))
        *(char **)data = qc_waivers_describe(station, NULL);
    return TRUE;
}

static void
found_waivers(gpointer owner, gpointer data, const GError *error)
{
    QcBenchCheck *self = owner;

    g_free(self->waivers);
    self->waivers = g_strdup(*(char **)data);
    gtk_widget_set_visible(self->approve, self->waivers != NULL);
    if (error != NULL)
        qc_bench_list_show_error(self->list, error);
}

static gboolean
approve_waivers(QcStation *station, const QcCredentials *credentials, const char *reason,
                gpointer shown, GError **error)
{
    g_autofree char *waivers = qc_waivers_describe(station, error);
    g_autofree char *approver = NULL;

    if (waivers == NULL)
        return FALSE;
    if (!g_str_equal(waivers, shown))
        return qc_fail(error, QC_ERROR_INPUT, "%s",
                       _("The waivers have changed. Cancel, and open the Bench page again."));
    approver = qc_waivers_approve(station, credentials, error);
    return approver != NULL;
}

static void
approved(gpointer owner, gpointer data)
{
    gtk_widget_hide(QC_BENCH_CHECK(owner)->approve);
    qc_window_tell(qc_window_of(owner), _("The waivers are approved."));
}

static void
ask_approval(GtkWidget *widget, const char *action, GVariant *argument)
{
    const QcAct act = {
        .heading = _("Test Without These Steps?"),
        .body = QC_BENCH_CHECK(widget)->waivers,
        .verb = _("Approve"),
        .needs_supervisor = TRUE,
        .desk = QC_DESK_BENCH,
        .work = approve_waivers,
        .done = approved,
        .free_data = g_free,
    };

    qc_act_dialog_present(widget, &act, g_strdup(act.body));
}

static void
enter(QcPage *page, const char *part)
{
    static const QcJob job = {find_waivers, found_waivers, (GDestroyNotify)g_strfreev};
    QcBenchCheck *self = QC_BENCH_CHECK(page);

    if (g_strcmp0(self->part, part) != 0)
        qc_bench_list_show_note(self->list, "emblem-system-symbolic", _("Not Checked Yet"),
                                _("Take the module out of the socket, then run the check."));
    g_free(self->part);
    self->part = g_strdup(part);
    qc_bench_section_add_job(self, &job, g_new0(char *, 2));
}

static void
leave(QcPage *page)
{
    if (QC_BENCH_CHECK(page)->running)
        qc_desk_cancel(qc_application_get_desk(QC_APP, QC_DESK_BENCH));
}

static gboolean
is_busy(QcPage *page)
{
    return QC_BENCH_CHECK(page)->running;
}

static void
qc_bench_check_finalize(GObject *object)
{
    g_free(QC_BENCH_CHECK(object)->part);
    g_free(QC_BENCH_CHECK(object)->waivers);
    G_OBJECT_CLASS(qc_bench_check_parent_class)->finalize(object);
}

static void
qc_bench_check_class_init(QcBenchCheckClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = qc_bench_check_finalize;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->leave = leave;
    QC_PAGE_CLASS(class)->is_busy = is_busy;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/check.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchCheck, list);
    gtk_widget_class_bind_template_child(widget_class, QcBenchCheck, approve);
    gtk_widget_class_install_action(widget_class, "check.run", NULL, run);
    gtk_widget_class_install_action(widget_class, "check.approve", NULL, ask_approval);
}

static void
qc_bench_check_init(QcBenchCheck *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_keys_bind(self, GDK_KEY_F5, "check.run");
}
