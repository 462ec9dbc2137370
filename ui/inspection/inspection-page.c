#include "ui/inspection/inspection-page.h"

#include <glib/gi18n.h>

#include "station/input/label.h"
#include "ui/inspection/lookup.h"
#include "ui/inspection/question-panel.h"
#include "ui/inspection/serial-bar.h"
#include "ui/inspection/session.h"
#include "ui/inspection/step-list.h"
#include "ui/inspection/verdict-panel.h"
#include "ui/keys.h"
#include "ui/marks/marks-editor.h"
#include "ui/widgets/lot-strip.h"
#include "ui/widgets/sounds.h"
#include "ui/widgets/terms.h"
#include "ui/window.h"

struct _QcInspectionPage {
    QcPage parent;
    QcLotStrip *strip;
    GtkWidget *review;
    GtkWidget *notice;
    GtkLabel *notice_text;
    GtkWidget *work;
    QcMarksEditor *marks;
    GtkLabel *unit;
    QcStepList *steps;
    GtkSwitch *blind;
    GtkWidget *idle;
    QcQuestionPanel *question;
    QcVerdictPanel *verdict;
    GtkWidget *decided;
    GtkImage *decided_icon;
    GtkLabel *decision;
    GtkLabel *decision_reason;
    QcSerialBar *serial_bar;

    QcLotStatus *status; /* NULL until the lot is read */
    QcPart *part;
    QcLookup *lookup;   /* the one that is waited for, or NULL; its desk owns it */
    QcSession *session; /* NULL between units */
    gboolean asks_of_pattern;
};

G_DEFINE_FINAL_TYPE(QcInspectionPage, qc_inspection_page, QC_TYPE_PAGE)

static gboolean
is_busy(QcPage *page)
{
    QcInspectionPage *self = QC_INSPECTION_PAGE(page);

    return self->session != NULL || (self->lookup != NULL && self->status != NULL);
}

static gboolean
takes_units(QcInspectionPage *self)
{
    return self->status != NULL && qc_lot_is_open(self->status->lot);
}

static void
close_marks(QcInspectionPage *self)
{
    gtk_widget_hide(GTK_WIDGET(self->marks));
    gtk_widget_show(self->work);
    gtk_widget_grab_focus(GTK_WIDGET(self->question));
}

/* Brings the page in line with the lot, and with whether a unit is under test. */
static void
update(QcInspectionPage *self)
{
    gboolean busy = is_busy(QC_PAGE(self));
    gboolean decided =
        self->status != NULL && qc_lot_status_get_decision(self->status) != QC_DECISION_PENDING;

    close_marks(self);
    gtk_widget_set_visible(GTK_WIDGET(self->question), busy);
    gtk_widget_set_visible(self->idle, !busy);
    gtk_widget_hide(self->notice);
    gtk_widget_set_visible(self->decided, decided);
    gtk_widget_set_visible(self->review, !decided);
    gtk_widget_set_opacity(GTK_WIDGET(self->strip), self->status != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->serial_bar), takes_units(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "inspection.stop", busy);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "inspection.review",
                                  !busy && self->status != NULL);
    if (!busy)
        qc_serial_bar_ask_serial(self->serial_bar);
}

/* Takes @status. */
static void
set_status(QcInspectionPage *self, QcLotStatus *status)
{
    QcDecision decision = qc_lot_status_get_decision(status);
    QcTerm term = qc_term_for_decision(decision);
    g_autofree char *why = qc_lot_explain_decision(status->lot, status->progress);
    g_autofree char *units = qc_lot_describe_units_to_handle(status);
    g_autofree char *reason = g_strjoin("\n", why, units, NULL);
    g_autofree char *title = g_strdup_printf(_("Lot %s"), status->lot->name);
    g_autofree char *subtitle =
        g_strdup_printf("%s · %s", status->lot->part_number, status->lot->supplier);

    if (self->status != NULL && decision != QC_DECISION_PENDING &&
        decision != qc_lot_status_get_decision(self->status))
        qc_sound_play(QC_SOUND_LOT_DECIDED);
    g_clear_pointer(&self->status, qc_lot_status_free);
    self->status = status;
    qc_window_set_heading(qc_window_of(self), title, subtitle);
    qc_lot_strip_show(self->strip, status);
    qc_term_apply_style(term, self->decided);
    gtk_image_set_from_icon_name(self->decided_icon, term.icon);
    gtk_label_set_text(self->decision, decision == QC_DECISION_ACCEPT ? _("The lot is accepted")
                                                                      : _("The lot is rejected"));
    gtk_label_set_text(self->decision_reason, reason);
}

static void
clear_steps(QcInspectionPage *self, const char *heading)
{
    gtk_label_set_text(self->unit, heading);
    qc_step_list_start(self->steps, self->part);
}

static void
show_ready(QcInspectionPage *self)
{
    clear_steps(self, _("Steps"));
    qc_verdict_panel_show_ready(self->verdict, self->part, self->status);
    update(self);
}

static void
show_refusal(QcInspectionPage *self, const char *heading, const char *cause)
{
    qc_sound_play(QC_SOUND_ATTENTION);
    clear_steps(self, _("Steps"));
    qc_verdict_panel_show_refusal(self->verdict, heading, cause);
    update(self);
}

/* A toast would cover the answer buttons. */
static void
show_notice(QcInspectionPage *self, const char *text)
{
    qc_sound_play(QC_SOUND_ATTENTION);
    gtk_label_set_text(self->notice_text, text);
    gtk_widget_show(self->notice);
}

static void
show_step(QcInspectionPage *self, const QcStep *step, gboolean ended)
{
    const QcStepSpec *spec = self->part->steps->pdata[step->position];
    g_autofree char *title = qc_step_name_to_title(step->name);

    qc_step_list_show(self->steps, self->part, step, ended);
    /* One check by eye gives way to the next with nothing in between. */
    if (!ended && spec->kind != QC_STEP_KIND_PATTERN && spec->kind != QC_STEP_KIND_APPEARANCE)
        qc_question_panel_show_work(self->question, title);
}

static void
show_question(QcInspectionPage *self, const QcQuestion *question)
{
    /* These two break the rhythm of an inspector who is not looking at the screen. */
    if (question->kind == QC_QUESTION_SEATED || question->kind == QC_QUESTION_COUNT)
        qc_sound_play(QC_SOUND_ATTENTION);
    self->asks_of_pattern = question->kind == QC_QUESTION_PATTERN;
    qc_question_panel_ask(self->question, self->part, question);
}

static void
allow_answer(QcInspectionPage *self)
{
    qc_question_panel_set_answerable(self->question, TRUE);
}

static void
take_answer(QcInspectionPage *self, QcAnswer *answer)
{
    gtk_widget_hide(self->notice);
    qc_question_panel_set_answerable(self->question, FALSE);
    qc_session_answer(self->session, answer);
}

static void
open_marks(QcInspectionPage *self)
{
    gtk_widget_hide(self->notice);
    gtk_widget_hide(self->work);
    gtk_widget_show(GTK_WIDGET(self->marks));
    qc_marks_editor_start(self->marks, self->part, self->asks_of_pattern, NULL);
}

static void
take_marks(QcInspectionPage *self)
{
    QcAnswer answer = {0};

    qc_marks_editor_take_answer(self->marks, &answer);
    close_marks(self);
    take_answer(self, &answer);
}

static void
show_verdict(QcInspectionPage *self, const QcRun *run, const QcLotStatus *status)
{
    const QcStep *cause = qc_run_get_cause(run);
    QcVerdict verdict = qc_verdict_panel_show_run(self->verdict, run, status);

    qc_sound_play(verdict == QC_VERDICT_PASS   ? QC_SOUND_PASS
                  : verdict == QC_VERDICT_FAIL ? QC_SOUND_FAIL
                                               : QC_SOUND_ATTENTION);
    gtk_label_set_text(self->unit, run->serial);
    qc_step_list_reveal(self->steps, cause != NULL ? cause->position : 0);
}

static void
end_test(QcInspectionPage *self, const GError *error)
{
    g_autoptr(QcSession) session = g_steal_pointer(&self->session);
    QcLotStatus *status = qc_session_take_status(session);

    if (error == NULL)
        show_verdict(self, qc_session_get_run(session), status);
    if (status != NULL)
        set_status(self, status);
    if (error == NULL)
        update(self);
    else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        show_ready(self);
    else
        show_refusal(self, _("Not Tested"), error->message);
}

static void
follow(QcInspectionPage *self, const char *signal, GCallback handler)
{
    g_signal_connect_object(self->session, signal, handler, self, G_CONNECT_SWAPPED);
}

static void
show_start(QcInspectionPage *self, const char *serial)
{
    clear_steps(self, serial != NULL ? serial : _("Module without a serial"));
    update(self);
    qc_question_panel_show_work(self->question, _("Starting"));
}

static void
start_test(QcInspectionPage *self, const char *serial, const char *retest_reason)
{
    g_autofree char *fault = qc_window_take_sim_fault(qc_window_of(self));

    self->session = qc_session_start(&(QcSessionRequest){
        self->status->lot->uuid, serial, retest_reason, fault, gtk_switch_get_active(self->blind)});
    follow(self, "step", G_CALLBACK(show_step));
    follow(self, "asked", G_CALLBACK(show_question));
    follow(self, "answerable", G_CALLBACK(allow_answer));
    follow(self, "ended", G_CALLBACK(end_test));
    show_start(self, serial);
}

static void
ask_retest(QcInspectionPage *self, const char *serial, gboolean has_valid)
{
    qc_sound_play(QC_SOUND_ATTENTION);
    show_ready(self);
    qc_verdict_panel_show_retest(self->verdict, serial, has_valid);
    qc_serial_bar_ask_retest(self->serial_bar, serial, has_valid);
}

static void
take_lookup(gpointer owner, gpointer data, const GError *error)
{
    QcInspectionPage *self = owner;
    QcLookup *lookup = data;

    if (lookup != self->lookup)
        return;
    self->lookup = NULL;
    if (error != NULL) {
        show_refusal(self, lookup->wants_part ? _("Lot Not Opened") : _("Not Tested"),
                     error->message);
        return;
    }
    if (lookup->wants_part)
        self->part = g_steal_pointer(&lookup->part);
    set_status(self, g_steal_pointer(&lookup->status));
    /* A serial that comes with the lot was not scanned, so its module may not be seated yet. */
    if (lookup->serial == NULL || !takes_units(self))
        show_ready(self);
    else if (lookup->has_valid || lookup->wants_part)
        ask_retest(self, lookup->serial, lookup->has_valid);
    else
        start_test(self, lookup->serial, NULL);
}

static void
look_up(QcInspectionPage *self, const char *lot, const char *serial)
{
    static const QcJob job = {qc_lookup_read, take_lookup, qc_lookup_free};

    self->lookup = qc_lookup_new(lot, serial, self->part == NULL);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, self->lookup, NULL);
}

static void
take_serial(QcInspectionPage *self, const char *serial)
{
    g_autofree char *trimmed = serial != NULL ? g_strstrip(g_strdup(serial)) : NULL;

    if (is_busy(QC_PAGE(self))) {
        show_notice(self, _("The scan was ignored: a test is under way. Finish or stop it first."));
    } else if (!takes_units(self)) {
        show_notice(self, _("The scan was ignored: no lot is open here."));
    } else if (serial == NULL) {
        start_test(self, NULL, NULL);
    } else if (*trimmed == '\0') {
        show_notice(self, _("Scan or type the module’s serial first."));
    } else if (qc_label_is_label(serial)) {
        show_refusal(self, _("Not a Serial"),
                     _("That is a carton label. Scan the serial on the module."));
    } else {
        look_up(self, self->status->lot->uuid, trimmed);
        show_start(self, trimmed);
    }
}

static gboolean
take_scan(QcPage *page, const char *scan)
{
    take_serial(QC_INSPECTION_PAGE(page), scan);
    return TRUE;
}

static void
stop(GtkWidget *widget, const char *action, GVariant *parameter)
{
    QcInspectionPage *self = QC_INSPECTION_PAGE(widget);

    if (self->session == NULL) {
        self->lookup = NULL;
        show_ready(self);
        return;
    }
    qc_session_stop(self->session);
    close_marks(self);
    qc_question_panel_show_work(self->question, _("Stopping"));
}

static void
review(GtkWidget *widget, const char *action, GVariant *parameter)
{
    qc_window_show(qc_window_of(widget), "review", QC_INSPECTION_PAGE(widget)->status->lot->uuid);
}

static void
forget_lot(QcPage *page)
{
    QcInspectionPage *self = QC_INSPECTION_PAGE(page);

    self->lookup = NULL;
    g_clear_pointer(&self->status, qc_lot_status_free);
    g_clear_pointer(&self->part, qc_part_free);
}

/* @argument is a lot's name or UUID, and for a retest a serial on a second line. */
static void
enter(QcPage *page, const char *argument)
{
    QcInspectionPage *self = QC_INSPECTION_PAGE(page);
    g_auto(GStrv) lines = g_strsplit(argument, "\n", 2);

    look_up(self, lines[0] != NULL ? lines[0] : "", lines[0] != NULL ? lines[1] : NULL);
    clear_steps(self, _("Steps"));
    qc_verdict_panel_show_loading(self->verdict);
    update(self);
}

static void
qc_inspection_page_finalize(GObject *object)
{
    forget_lot(QC_PAGE(object));
    g_clear_object(&QC_INSPECTION_PAGE(object)->session);
    G_OBJECT_CLASS(qc_inspection_page_parent_class)->finalize(object);
}

static void
qc_inspection_page_class_init(QcInspectionPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_LOT_STRIP);
    g_type_ensure(QC_TYPE_MARKS_EDITOR);
    g_type_ensure(QC_TYPE_QUESTION_PANEL);
    g_type_ensure(QC_TYPE_SERIAL_BAR);
    g_type_ensure(QC_TYPE_STEP_LIST);
    g_type_ensure(QC_TYPE_VERDICT_PANEL);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/lcdqc/ui/inspection/inspection-page.ui");
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, strip);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, review);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, notice);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, notice_text);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, work);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, marks);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, unit);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, steps);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, blind);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, idle);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, question);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, verdict);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, decided);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, decided_icon);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, decision);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, decision_reason);
    gtk_widget_class_bind_template_child(widget_class, QcInspectionPage, serial_bar);
    gtk_widget_class_bind_template_callback(widget_class, take_serial);
    gtk_widget_class_bind_template_callback(widget_class, start_test);
    gtk_widget_class_bind_template_callback(widget_class, show_ready);
    gtk_widget_class_bind_template_callback(widget_class, take_answer);
    gtk_widget_class_bind_template_callback(widget_class, open_marks);
    gtk_widget_class_bind_template_callback(widget_class, show_notice);
    gtk_widget_class_bind_template_callback(widget_class, take_marks);
    gtk_widget_class_bind_template_callback(widget_class, close_marks);
    gtk_widget_class_install_action(widget_class, "inspection.stop", NULL, stop);
    gtk_widget_class_install_action(widget_class, "inspection.review", NULL, review);
    G_OBJECT_CLASS(class)->finalize = qc_inspection_page_finalize;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->leave = forget_lot;
    QC_PAGE_CLASS(class)->is_busy = is_busy;
    QC_PAGE_CLASS(class)->take_scan = take_scan;
}

static void
qc_inspection_page_init(QcInspectionPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_keys_bind(self, GDK_KEY_Escape, "inspection.stop");
}
