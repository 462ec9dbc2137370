#include "ui/bench/question.h"

#include <glib/gi18n.h>

#include "criteria/quantity.h"
#include "ui/bench/glasses.h"
#include "ui/keys.h"
#include "ui/window.h"

struct _QcBenchQuestion {
    AdwBin parent;
    GtkLabel *step;
    QcBenchGlasses *glasses;
    GtkLabel *text;
    GtkEntry *reading;
    QcSession *session;
    const QcPart *part;
    gboolean can_go_back;
};

G_DEFINE_FINAL_TYPE(QcBenchQuestion, qc_bench_question, ADW_TYPE_BIN)

static const struct {
    const char *action;
    guint key;
} replies[] = {
    [QC_REPLY_YES] = {"question.yes", GDK_KEY_F5},
    [QC_REPLY_NO] = {"question.no", GDK_KEY_F12},
    [QC_REPLY_BACK] = {"question.back", GDK_KEY_F2},
};

static void
allow_replies(QcBenchQuestion *self, gboolean allowed)
{
    for (gsize i = QC_REPLY_YES; i < G_N_ELEMENTS(replies); i++)
        gtk_widget_action_set_enabled(GTK_WIDGET(self), replies[i].action,
                                      allowed && (i != QC_REPLY_BACK || self->can_go_back));
}

static void
show_waiting(QcBenchQuestion *self)
{
    allow_replies(self, FALSE);
    gtk_widget_hide(GTK_WIDGET(self->reading));
    gtk_label_set_text(self->text, _("Testing…"));
}

static void
show_step(QcBenchQuestion *self, const QcStep *step)
{
    g_autofree char *text = g_strdup_printf(_("Step %d of %u: %s"), step->position + 1,
                                            self->part->steps->len, step->name);

    gtk_label_set_text(self->step, text);
}

static void
show_question(QcBenchQuestion *self, const QcQuestion *question)
{
    self->can_go_back = question->can_go_back;
    show_step(self, question->step);
    gtk_label_set_text(self->text, question->text);
    qc_bench_glasses_show(self->glasses, self->part, question);
    if (question->kind == QC_QUESTION_READING) {
        gtk_editable_set_text(GTK_EDITABLE(self->reading), "");
        gtk_entry_set_placeholder_text(self->reading, question->unit);
        gtk_widget_show(GTK_WIDGET(self->reading));
        gtk_widget_grab_focus(GTK_WIDGET(self->reading));
    }
}

static void
await_reply(QcBenchQuestion *self)
{
    allow_replies(self, TRUE);
}

static gboolean
read_number(QcBenchQuestion *self, double *value)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->reading));
    g_autoptr(GError) error = NULL;

    if (qc_quantity_parse_typed(text, gtk_entry_get_placeholder_text(self->reading), value, &error))
        return TRUE;
    qc_window_tell(qc_window_of(self), error->message);
    return FALSE;
}

static void
reply(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcBenchQuestion *self = QC_BENCH_QUESTION(widget);
    QcAnswer answer = {.reply = QC_REPLY_YES};

    while (!g_str_equal(replies[answer.reply].action, action))
        answer.reply++;
    /* A sample has no defect of any class. */
    if (answer.reply == QC_REPLY_NO)
        answer.defect_class = QC_CLASS_MAJOR;
    if (answer.reply == QC_REPLY_YES && gtk_widget_get_visible(GTK_WIDGET(self->reading)) &&
        !read_number(self, &answer.value))
        return;
    show_waiting(self);
    qc_session_answer(self->session, &answer);
}

void
qc_bench_question_follow(QcBenchQuestion *self, QcSession *session, const QcPart *part)
{
    self->session = session;
    self->part = part;
    show_waiting(self);
    gtk_label_set_text(self->step, _("Preparing the Bench"));
    qc_bench_glasses_show(self->glasses, part, &(QcQuestion){0});
    g_signal_connect_object(session, "step", G_CALLBACK(show_step), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "asked", G_CALLBACK(show_question), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "answerable", G_CALLBACK(await_reply), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "ended", G_CALLBACK(show_waiting), self, G_CONNECT_SWAPPED);
}

static void
qc_bench_question_class_init(QcBenchQuestionClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/question.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchQuestion, step);
    gtk_widget_class_bind_template_child(widget_class, QcBenchQuestion, glasses);
    gtk_widget_class_bind_template_child(widget_class, QcBenchQuestion, text);
    gtk_widget_class_bind_template_child(widget_class, QcBenchQuestion, reading);
    for (gsize i = QC_REPLY_YES; i < G_N_ELEMENTS(replies); i++)
        gtk_widget_class_install_action(widget_class, replies[i].action, NULL, reply);
}

static void
qc_bench_question_init(QcBenchQuestion *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (gsize i = QC_REPLY_YES; i < G_N_ELEMENTS(replies); i++)
        qc_keys_bind(self, replies[i].key, replies[i].action);
}
