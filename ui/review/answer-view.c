#include "ui/review/answer-view.h"

#include <glib/gi18n.h>

#include "station/answer.h"
#include "station/judgement.h"
#include "ui/inspection/question-panel.h"
#include "ui/keys.h"
#include "ui/marks/marks-editor.h"
#include "ui/review/unit-record.h"
#include "ui/widgets/glass-view.h"
#include "ui/widgets/stacks.h"
#include "ui/window.h"

/* Longer than a key's bounce or a double tap. */
#define PAUSE_US (250 * G_TIME_SPAN_MILLISECOND)

struct _QcAnswerView {
    AdwBin parent;
    GtkStack *checks;
    GtkWidget *pattern_check;
    GtkLabel *heading;
    GtkLabel *look_for;
    QcGlassView *glass;
    GtkWidget *unpowered;
    GtkWidget *defect;
    GtkLabel *defect_label;
    GtkWidget *good;
    GtkLabel *good_label;
    QcMarksEditor *marks;

    QcUnitRecord *record;
    const QcStep *step; /* within the record */
    int page;
    int n_pages;
    GPtrArray *found;  /* QcFinding: the step's marks, on record or entered so far */
    gint64 doubted_at; /* when a no to the page began to await what is wrong; else 0 */
};

G_DEFINE_FINAL_TYPE(QcAnswerView, qc_answer_view, ADW_TYPE_BIN)

static guint finished_signal;

/* Stores an answer, if there is one, and reads the unit as it then stands. */
typedef struct {
    char *lot;
    char *serial;
    char *step; /* or NULL */
    int position;
    QcAnswer answer;
    gboolean failed; /* the step */
    int next_page;   /* of the same pattern, or 0 if this answer ends the step */
    QcUnitRecord *record;
} Turn;

static void
turn_free(gpointer data)
{
    Turn *turn = data;

    g_free(turn->lot);
    g_free(turn->serial);
    g_free(turn->step);
    qc_answer_clear(&turn->answer);
    g_clear_pointer(&turn->record, qc_unit_record_free);
    g_free(turn);
}

static gboolean
take_turn(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Turn *turn = data;
    const char *const steps[] = {turn->step, NULL};
    const QcAnswerRequest request = {
        .lot = turn->lot,
        .serial = turn->serial,
        .passed = turn->failed || turn->next_page > 0 ? NULL : steps,
        .failed = turn->failed ? steps : NULL,
        .remark = turn->failed ? turn->answer.remark : NULL,
        .defect_class = turn->answer.defect_class,
        .findings = turn->answer.findings,
        .findings_on = turn->answer.findings != NULL ? turn->step : NULL,
        .unfinished = turn->next_page > 0,
    };

    if (turn->step != NULL) {
        g_autoptr(QcRun) run =
            qc_answer_checks(station, &request, &(QcClient){0}, cancellable, error);

        if (run == NULL)
            return FALSE;
    }
    turn->record = qc_unit_record_read(station, turn->lot, turn->serial, error);
    return turn->record != NULL;
}

static void
finish(QcAnswerView *self)
{
    g_signal_emit(self, finished_signal, 0);
}

static const QcStepSpec *
get_spec(QcAnswerView *self)
{
    return self->record->part->steps->pdata[self->step->position];
}

static gboolean
is_on_pattern(QcAnswerView *self)
{
    return get_spec(self)->kind == QC_STEP_KIND_PATTERN;
}

static void
name_answers(QcAnswerView *self, const char *defect, const char *good)
{
    gtk_label_set_text(self->defect_label, defect);
    gtk_label_set_text(self->good_label, good);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->defect), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   defect, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->good), GTK_ACCESSIBLE_PROPERTY_LABEL, good,
                                   -1);
}

static void
ask_what_is_wrong(QcAnswerView *self)
{
    self->doubted_at = g_get_monotonic_time();
    gtk_label_set_text(self->heading, _("What is wrong?"));
    gtk_label_set_text(self->look_for, qc_question_get_doubt_text());
    name_answers(self, _("Wrong Pattern"), _("Spot or Mark"));
}

static void
show_question(QcAnswerView *self, gboolean on_pattern)
{
    gtk_widget_set_visible(GTK_WIDGET(self->glass), on_pattern);
    gtk_widget_set_visible(self->unpowered, on_pattern);
    gtk_widget_set_vexpand(GTK_WIDGET(self->look_for), !on_pattern);
    gtk_stack_set_visible_child_name(self->checks, "pattern");
}

static void
show_pattern(QcAnswerView *self, int page)
{
    const QcPart *part = self->record->part;
    const char *serial = self->record->trace->serial;
    g_autoptr(QcPattern) pattern = qc_pattern_new(part, get_spec(self)->subject, page);
    g_autofree char *heading =
        pattern->n_pages > 1
            ? g_strdup_printf(_("Did %s show “%s” like this? Page %d of %d"), serial,
                              self->step->name, page + 1, pattern->n_pages)
            : g_strdup_printf(_("Did %s show “%s” like this?"), serial, self->step->name);

    self->doubted_at = 0;
    name_answers(self, _("Defect"), _("Good"));
    self->page = page;
    self->n_pages = pattern->n_pages;
    gtk_label_set_text(self->heading, heading);
    gtk_label_set_text(self->look_for, pattern->look_for);
    qc_glass_view_show_pattern(self->glass, part, pattern);
    show_question(self, TRUE);
}

static void
show_appearance(QcAnswerView *self)
{
    QcQuestion question = qc_question_on_appearance(self->record->to_answer, self->step);
    g_autofree char *heading = g_strdup_printf(_("Is %s clean?"), self->record->trace->serial);
    g_autofree char *text =
        g_strjoin("\n", question.text, self->record->part->viewing_conditions, NULL);

    self->doubted_at = 0;
    self->page = 0;
    self->n_pages = 1;
    name_answers(self, _("Mark a Defect"), _("Clean"));
    gtk_label_set_text(self->heading, heading);
    gtk_label_set_text(self->look_for, text);
    show_question(self, FALSE);
}

static void
show_marks(QcAnswerView *self)
{
    qc_marks_editor_start(self->marks, self->record->part, is_on_pattern(self), self->found);
    gtk_stack_set_visible_child_name(self->checks, "appearance");
}

static void
show_step(QcAnswerView *self, const QcStep *step, int page)
{
    self->step = step;
    g_ptr_array_set_size(self->found, 0);
    for (guint i = 0; i < step->findings->len; i++)
        g_ptr_array_add(self->found,
                        qc_finding_copy(((QcGradedFinding *)step->findings->pdata[i])->finding));
    if (is_on_pattern(self))
        show_pattern(self, page);
    else
        show_appearance(self);
    if (self->found->len > 0 && page == 0)
        show_marks(self);
}

static const QcStep *
find_pending(const QcRun *run, int from_position)
{
    for (guint i = 0; run != NULL && i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        if (step->position >= from_position && qc_answer_is_open(run, step))
            return step;
    }
    return NULL;
}

static void
on_turn_taken(gpointer owner, gpointer data, const GError *error)
{
    QcAnswerView *self = owner;
    Turn *turn = data;
    QcUnitRecord *earlier = self->record;
    const QcStep *next;

    gtk_widget_set_sensitive(GTK_WIDGET(self->checks), TRUE);
    if (error != NULL) {
        qc_window_show_error(qc_window_of(self), _("The Check Cannot Be Answered"), error);
        if (turn->step == NULL)
            finish(self);
        return;
    }
    next = find_pending(turn->record->to_answer,
                        turn->step != NULL ? turn->position + (turn->next_page == 0) : 0);
    if (next == NULL || turn->failed) {
        finish(self);
        return;
    }
    self->record = g_steal_pointer(&turn->record);
    show_step(self, next, next->position == turn->position ? turn->next_page : 0);
    turn->record = earlier;
}

static void
hand_in(QcAnswerView *self, Turn *turn)
{
    static const QcJob job = {take_turn, on_turn_taken, turn_free};

    gtk_widget_set_sensitive(GTK_WIDGET(self->checks), FALSE);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, turn, NULL);
}

static Turn *
turn_new(const char *lot, const char *serial)
{
    Turn *turn = g_new0(Turn, 1);

    turn->lot = g_strdup(lot);
    turn->serial = g_strdup(serial);
    return turn;
}

void
qc_answer_view_start(QcAnswerView *self, const char *lot, const char *serial)
{
    gtk_stack_set_visible_child_name(self->checks, "loading");
    hand_in(self, turn_new(lot, serial));
}

static gboolean
is_waiting(QcAnswerView *self)
{
    return !gtk_widget_get_sensitive(GTK_WIDGET(self->checks));
}

/* Takes what @answer holds. */
static void
answer_step(QcAnswerView *self, QcAnswer answer, gboolean failed)
{
    Turn *turn = turn_new(self->record->in_lot->lot->uuid, self->record->trace->serial);

    turn->step = g_strdup(self->step->name);
    turn->position = self->step->position;
    turn->answer = answer;
    turn->failed = failed;
    turn->next_page = !failed && self->page + 1 < self->n_pages ? self->page + 1 : 0;
    hand_in(self, turn);
}

/* Marks are stored page by page, so that leaving loses none. */
static void
end_page(QcAnswerView *self, gboolean wrong)
{
    QcAnswer answer = {0};

    if (self->found->len > 0)
        answer.findings = qc_findings_new();
    for (guint i = 0; i < self->found->len; i++)
        g_ptr_array_add(answer.findings, qc_finding_copy(self->found->pdata[i]));
    answer_step(self, answer, wrong);
}

static void
on_marks_done(QcAnswerView *self)
{
    QcAnswer answer = {0};
    gboolean has_other_defect;

    if (is_waiting(self))
        return;
    qc_marks_editor_take_answer(self->marks, &answer);
    has_other_defect = answer.defect_class != QC_CLASS_NONE;
    if (is_on_pattern(self) && !has_other_defect) {
        g_ptr_array_set_size(self->found, 0);
        g_ptr_array_extend_and_steal(self->found, g_steal_pointer(&answer.findings));
        qc_answer_clear(&answer);
        end_page(self, FALSE);
        return;
    }
    /* Only a failed appearance is given a class. */
    if (is_on_pattern(self))
        answer.defect_class = QC_CLASS_NONE;
    answer_step(self, answer, has_other_defect);
}

static void
on_marks_cancelled(QcAnswerView *self)
{
    if (is_on_pattern(self))
        show_pattern(self, self->page);
    else if (self->found->len == 0)
        show_appearance(self);
    else
        finish(self);
}

static void
answer_pattern(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcAnswerView *self = QC_ANSWER_VIEW(widget);
    gboolean good = g_str_equal(action, "answer.good");

    if (is_waiting(self))
        return;
    if (self->doubted_at == 0 && good && self->page + 1 < self->n_pages)
        show_pattern(self, self->page + 1);
    else if (self->doubted_at == 0 && good)
        end_page(self, FALSE);
    else if (self->doubted_at == 0 && is_on_pattern(self))
        ask_what_is_wrong(self);
    else if (good || !is_on_pattern(self))
        show_marks(self);
    else if (g_get_monotonic_time() - self->doubted_at > PAUSE_US)
        end_page(self, TRUE);
}

static void
go_back(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcAnswerView *self = QC_ANSWER_VIEW(widget);

    if (is_waiting(self))
        return;
    if (self->doubted_at != 0)
        show_pattern(self, self->page);
    else if (self->page > 0)
        show_pattern(self, self->page - 1);
    else
        finish(self);
}

static void
finalize(GObject *object)
{
    QcAnswerView *self = QC_ANSWER_VIEW(object);

    g_clear_pointer(&self->record, qc_unit_record_free);
    g_ptr_array_unref(self->found);
    G_OBJECT_CLASS(qc_answer_view_parent_class)->finalize(object);
}

static void
qc_answer_view_class_init(QcAnswerViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(QC_TYPE_GLASS_VIEW);
    g_type_ensure(QC_TYPE_MARKS_EDITOR);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/review/answer-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, checks);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, pattern_check);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, heading);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, look_for);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, glass);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, unpowered);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, defect);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, defect_label);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, good);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, good_label);
    gtk_widget_class_bind_template_child(widget_class, QcAnswerView, marks);
    gtk_widget_class_bind_template_callback(widget_class, on_marks_done);
    gtk_widget_class_bind_template_callback(widget_class, on_marks_cancelled);
    gtk_widget_class_install_action(widget_class, "answer.good", NULL, answer_pattern);
    gtk_widget_class_install_action(widget_class, "answer.defect", NULL, answer_pattern);
    gtk_widget_class_install_action(widget_class, "answer.back", NULL, go_back);
    finished_signal = g_signal_new("finished", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
}

static void
qc_answer_view_init(QcAnswerView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->found = qc_findings_new();
    qc_stack_expose_only_shown(self->checks);
    qc_keys_bind(self->pattern_check, GDK_KEY_F5, "answer.good");
    qc_keys_bind(self->pattern_check, GDK_KEY_F12, "answer.defect");
    qc_keys_bind(self->pattern_check, GDK_KEY_F2, "answer.back");
}
