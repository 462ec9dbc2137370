#include "ui/bench/question.h"

#include <glib/gi18n.h>

#include "ui/inspection/question-panel.h"
#include "ui/widgets/terms.h"
#include "ui/window.h"

struct _QcBenchQuestion {
    AdwBin parent;
    QcQuestionPanel *panel;
    QcSession *session;
    const QcPart *part;
};

G_DEFINE_FINAL_TYPE(QcBenchQuestion, qc_bench_question, ADW_TYPE_BIN)

static void
show_step(QcBenchQuestion *self, const QcStep *step, gboolean ended)
{
    const QcStepSpec *spec = self->part->steps->pdata[step->position];
    g_autofree char *title = qc_step_name_to_title(step->name);

    /* One pattern gives way to the next with nothing in between. */
    if (!ended && spec->kind != QC_STEP_KIND_PATTERN)
        qc_question_panel_show_work(self->panel, title);
}

static void
show_question(QcBenchQuestion *self, const QcQuestion *question)
{
    qc_question_panel_ask(self->panel, self->part, question);
}

static void
allow_answer(QcBenchQuestion *self)
{
    qc_question_panel_set_answerable(self->panel, TRUE);
}

static void
forbid_answer(QcBenchQuestion *self)
{
    qc_question_panel_set_answerable(self->panel, FALSE);
}

static void
take_answer(QcBenchQuestion *self, QcAnswer *answer)
{
    forbid_answer(self);
    qc_session_answer(self->session, answer);
}

/* A sample may have no mark of any class, so none needs grading. */
static void
report_defect(QcBenchQuestion *self)
{
    take_answer(self, &(QcAnswer){.reply = QC_REPLY_NO, .defect_class = QC_CLASS_MAJOR});
}

static void
tell_refusal(QcBenchQuestion *self, const char *why)
{
    qc_window_tell(qc_window_of(self), why);
}

void
qc_bench_question_follow(QcBenchQuestion *self, QcSession *session, const QcPart *part)
{
    self->session = session;
    self->part = part;
    qc_question_panel_show_work(self->panel, _("Starting"));
    g_object_connect(session, "swapped-object-signal::step", show_step, self,
                     "swapped-object-signal::asked", show_question, self,
                     "swapped-object-signal::answerable", allow_answer, self,
                     "swapped-object-signal::ended", forbid_answer, self, NULL);
}

static void
qc_bench_question_class_init(QcBenchQuestionClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_QUESTION_PANEL);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/question.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchQuestion, panel);
    gtk_widget_class_bind_template_callback(widget_class, take_answer);
    gtk_widget_class_bind_template_callback(widget_class, report_defect);
    gtk_widget_class_bind_template_callback(widget_class, tell_refusal);
}

static void
qc_bench_question_init(QcBenchQuestion *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
