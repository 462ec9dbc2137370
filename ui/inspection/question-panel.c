#include "ui/inspection/question-panel.h"

#include <glib/gi18n.h>

#include "criteria/quantity.h"
#include "station/field.h"
#include "ui/inspection/glass-pair.h"
#include "ui/keys.h"
#include "ui/widgets/terms.h"

/* Longer than a key's bounce or a double tap. */
#define PAUSE_MS 250

struct _QcQuestionPanel {
    AdwBin parent;
    GtkLabel *title;
    GtkLabel *text;
    QcGlassPair *glasses;
    GtkWidget *plain;
    GtkSpinner *spinner;
    GtkImage *icon;
    GtkLabel *conditions;
    GtkBox *counts;
    GtkWidget *value_row;
    GtkEditable *value;
    GtkLabel *unit;
    GtkWidget *remark_row;
    GtkEditable *remark;
    GtkWidget *answers;
    GtkWidget *back;
    GtkWidget *no;
    GtkLabel *no_label;
    GtkWidget *yes;
    GtkLabel *yes_label;
    QcQuestionKind kind;
    gboolean can_go_back;
    gboolean doubting; /* a no to a pattern awaits what is wrong */
    char *asked_title; /* to come back to */
    char *asked_text;
    guint pause;
};

G_DEFINE_FINAL_TYPE(QcQuestionPanel, qc_question_panel, ADW_TYPE_BIN)

enum {
    ANSWERED,
    MARKS_WANTED,
    REFUSED,
    N_SIGNALS
};
static guint signals[N_SIGNALS];

static const struct {
    const char *title; /* NULL for the step's own */
    const char *icon;  /* where there is no glass to draw */
    const char *yes;
    const char *no;
} forms[] = {
    [QC_QUESTION_SEATED] = {N_("Is a module seated?"), "dialog-question-symbolic", N_("Seated"),
                            N_("Socket Is Empty")},
    [QC_QUESTION_PATTERN] = {NULL, NULL, N_("Matches"), N_("Defect")},
    [QC_QUESTION_APPEARANCE] = {NULL, "view-reveal-symbolic", N_("Clean"), N_("Mark a Defect")},
    [QC_QUESTION_AIM] = {NULL, NULL, N_("Aimed"), N_("Cannot Aim")},
    [QC_QUESTION_TOUCH] = {NULL, NULL, N_("Touching"), N_("Cannot Touch")},
    [QC_QUESTION_READING] = {NULL, "document-edit-symbolic", N_("Take Reading"), N_("No Reading")},
    [QC_QUESTION_COUNT] = {N_("Blind check"), "view-reveal-symbolic", N_("Take Count"),
                           N_("Cannot Count")},
};

const char *
qc_question_get_doubt_text(void)
{
    return _("A spot, dot or line that can be measured is graded by its size. Any other wrong "
             "pattern is a major defect. If nothing is wrong, go back.");
}

void
qc_question_panel_set_answerable(QcQuestionPanel *self, gboolean answerable)
{
    GtkWidget *widget = GTK_WIDGET(self);

    g_clear_handle_id(&self->pause, g_source_remove);
    gtk_widget_action_set_enabled(widget, "question.yes", answerable);
    gtk_widget_action_set_enabled(widget, "question.no", answerable);
    gtk_widget_action_set_enabled(widget, "question.count", answerable);
    gtk_widget_action_set_enabled(widget, "question.back",
                                  answerable && (self->can_go_back || self->doubting));
}

void
qc_question_panel_show_work(QcQuestionPanel *self, const char *title)
{
    gpointer unused[] = {self->glasses,   self->icon,       self->conditions, self->counts,
                         self->value_row, self->remark_row, self->answers};

    qc_question_panel_set_answerable(self, FALSE);
    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->text, _("The station is testing. Leave the module in the socket."));
    for (gsize i = 0; i < G_N_ELEMENTS(unused); i++)
        gtk_widget_hide(unused[i]);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_show(self->plain);
    gtk_widget_show(GTK_WIDGET(self->spinner));
    gtk_spinner_start(self->spinner);
}

static void
show_title(QcQuestionPanel *self, const QcQuestion *question)
{
    const QcPattern *pattern = question->pattern;
    g_autofree char *step = qc_step_name_to_title(question->step->name);
    g_autofree char *paged =
        pattern != NULL && pattern->n_pages > 1
            ? g_strdup_printf(_("%s (%d of %d)"), step, pattern->page + 1, pattern->n_pages)
            : g_strdup(step);
    const char *own = forms[question->kind].title;

    gtk_label_set_text(self->title, own != NULL ? _(own) : paged);
}

static void
name_button(GtkWidget *button, GtkLabel *label, const char *name)
{
    gtk_label_set_text(label, name);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void
name_answers(QcQuestionPanel *self)
{
    name_button(self->yes, self->yes_label,
                self->doubting ? _("Spot or Mark") : _(forms[self->kind].yes));
    name_button(self->no, self->no_label,
                self->doubting ? _("Wrong Pattern") : _(forms[self->kind].no));
    gtk_widget_set_opacity(self->back, self->can_go_back || self->doubting ? 1 : 0.4);
}

static void
show_inputs(QcQuestionPanel *self, const QcQuestion *question)
{
    gboolean counts = self->kind == QC_QUESTION_COUNT;
    gboolean takes_value = counts || self->kind == QC_QUESTION_READING;
    gboolean takes_remark = self->kind == QC_QUESTION_PATTERN;

    gtk_editable_set_text(self->value, "");
    gtk_editable_set_text(self->remark, "");
    gtk_label_set_text(self->unit, counts ? _("dots") : question->unit);
    gtk_widget_set_visible(GTK_WIDGET(self->counts), counts);
    gtk_widget_set_visible(self->value_row, takes_value);
    gtk_widget_set_visible(self->remark_row, takes_remark);
    /* Never on a button, which a stray Enter would press. */
    gtk_widget_grab_focus(takes_value    ? GTK_WIDGET(self->value)
                          : takes_remark ? GTK_WIDGET(self->remark)
                                         : GTK_WIDGET(self));
    name_answers(self);
    gtk_widget_show(self->answers);
}

void
qc_question_panel_ask(QcQuestionPanel *self, const QcPart *part, const QcQuestion *question)
{
    gboolean has_glass = qc_glass_pair_show(self->glasses, part, question);

    self->kind = question->kind;
    self->can_go_back = question->can_go_back;
    self->doubting = FALSE;
    qc_question_panel_set_answerable(self, FALSE);
    show_title(self, question);
    gtk_label_set_text(self->text, question->text);
    gtk_spinner_stop(self->spinner);
    gtk_widget_hide(GTK_WIDGET(self->spinner));
    gtk_widget_set_visible(GTK_WIDGET(self->glasses), has_glass);
    gtk_widget_set_visible(self->plain, !has_glass);
    gtk_image_set_from_icon_name(self->icon, forms[self->kind].icon);
    gtk_widget_show(GTK_WIDGET(self->icon));
    gtk_label_set_text(self->conditions, part->viewing_conditions);
    gtk_widget_set_visible(GTK_WIDGET(self->conditions), self->kind == QC_QUESTION_APPEARANCE);
    show_inputs(self, question);
}

static void
give(QcQuestionPanel *self, QcAnswer answer)
{
    g_signal_emit(self, signals[ANSWERED], 0, &answer);
}

static void
refuse(QcQuestionPanel *self, const char *why)
{
    g_signal_emit(self, signals[REFUSED], 0, why);
}

static gboolean
end_pause(gpointer self)
{
    QC_QUESTION_PANEL(self)->pause = 0;
    qc_question_panel_set_answerable(self, TRUE);
    return G_SOURCE_REMOVE;
}

static void
set_doubting(QcQuestionPanel *self, gboolean doubting)
{
    if (doubting) {
        g_free(self->asked_title);
        g_free(self->asked_text);
        self->asked_title = g_strdup(gtk_label_get_text(self->title));
        self->asked_text = g_strdup(gtk_label_get_text(self->text));
    }
    self->doubting = doubting;
    gtk_label_set_text(self->title, doubting ? _("What is wrong?") : self->asked_title);
    gtk_label_set_text(self->text, doubting ? qc_question_get_doubt_text() : self->asked_text);
    name_answers(self);
    qc_question_panel_set_answerable(self, FALSE);
    self->pause = g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, PAUSE_MS, end_pause, self, NULL);
}

static void
give_typed_count(QcQuestionPanel *self, const char *typed)
{
    g_autofree char *hint =
        g_strdup_printf(_("Type how many dots are lit, from 0 to %d."), QC_MAX_COUNT);
    guint64 count;

    if (g_ascii_string_to_unsigned(typed, 10, 0, QC_MAX_COUNT, &count, NULL))
        give(self, (QcAnswer){.reply = QC_REPLY_YES, .value = (double)count});
    else
        refuse(self, hint);
}

static void
say_yes(GtkWidget *widget, const char *action, GVariant *parameter)
{
    QcQuestionPanel *self = QC_QUESTION_PANEL(widget);
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(self->value)));
    g_autoptr(GError) error = NULL;
    double value = 0;

    if (self->doubting)
        g_signal_emit(self, signals[MARKS_WANTED], 0);
    else if (self->kind == QC_QUESTION_COUNT)
        give_typed_count(self, typed);
    else if (self->kind != QC_QUESTION_READING ||
             qc_quantity_parse_typed(typed, gtk_label_get_text(self->unit), &value, &error))
        give(self, (QcAnswer){.reply = QC_REPLY_YES, .value = value});
    else
        refuse(self, *typed == '\0' ? _("Type what the meter shows first.") : error->message);
}

static void
say_no(GtkWidget *widget, const char *action, GVariant *parameter)
{
    QcQuestionPanel *self = QC_QUESTION_PANEL(widget);
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(self->remark)));
    g_autoptr(GError) error = NULL;
    g_autofree char *remark =
        *typed != '\0' ? qc_field_clean("remark", typed, QC_MAX_REMARK_LENGTH, &error) : NULL;

    if (error != NULL)
        refuse(self, error->message);
    else if (self->kind == QC_QUESTION_APPEARANCE)
        g_signal_emit(self, signals[MARKS_WANTED], 0);
    else if (self->kind == QC_QUESTION_PATTERN && !self->doubting)
        set_doubting(self, TRUE);
    else
        give(self, (QcAnswer){.reply = QC_REPLY_NO, .remark = g_steal_pointer(&remark)});
}

static void
go_back(GtkWidget *widget, const char *action, GVariant *parameter)
{
    QcQuestionPanel *self = QC_QUESTION_PANEL(widget);

    if (self->doubting)
        set_doubting(self, FALSE);
    else
        give(self, (QcAnswer){.reply = QC_REPLY_BACK});
}

static void
give_count(GtkWidget *widget, const char *action, GVariant *count)
{
    give(QC_QUESTION_PANEL(widget),
         (QcAnswer){.reply = QC_REPLY_YES, .value = g_variant_get_int32(count)});
}

static void
fill_in_remark(GtkWidget *widget, const char *action, GVariant *remark)
{
    QcQuestionPanel *self = QC_QUESTION_PANEL(widget);

    gtk_editable_set_text(self->remark, g_variant_get_string(remark, NULL));
}

static void
finalize(GObject *object)
{
    QcQuestionPanel *self = QC_QUESTION_PANEL(object);

    g_clear_handle_id(&self->pause, g_source_remove);
    g_free(self->asked_title);
    g_free(self->asked_text);
    G_OBJECT_CLASS(qc_question_panel_parent_class)->finalize(object);
}

static void
qc_question_panel_class_init(QcQuestionPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(QC_TYPE_GLASS_PAIR);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/lcdqc/ui/inspection/question-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, title);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, text);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, glasses);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, plain);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, spinner);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, icon);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, conditions);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, counts);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, value_row);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, value);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, unit);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, remark_row);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, remark);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, answers);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, back);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, no);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, no_label);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, yes);
    gtk_widget_class_bind_template_child(widget_class, QcQuestionPanel, yes_label);
    gtk_widget_class_install_action(widget_class, "question.yes", NULL, say_yes);
    gtk_widget_class_install_action(widget_class, "question.no", NULL, say_no);
    gtk_widget_class_install_action(widget_class, "question.back", NULL, go_back);
    gtk_widget_class_install_action(widget_class, "question.count", "i", give_count);
    gtk_widget_class_install_action(widget_class, "question.remark", "s", fill_in_remark);
    signals[ANSWERED] = g_signal_new("answered", QC_TYPE_QUESTION_PANEL, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    signals[MARKS_WANTED] = g_signal_new("marks-wanted", QC_TYPE_QUESTION_PANEL, G_SIGNAL_RUN_LAST,
                                         0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    signals[REFUSED] = g_signal_new("refused", QC_TYPE_QUESTION_PANEL, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
qc_question_panel_init(QcQuestionPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int count = 0; count <= QC_MAX_COUNT; count++) {
        GtkWidget *button = gtk_button_new_with_label(QC_NUMBER(count));

        gtk_widget_set_focusable(button, FALSE);
        gtk_widget_add_css_class(button, "inspection-count");
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "i", count);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "question.count");
        gtk_box_append(self->counts, button);
    }
    qc_question_panel_set_answerable(self, FALSE);
    qc_keys_bind(self, GDK_KEY_F5, "question.yes");
    qc_keys_bind(self, GDK_KEY_F12, "question.no");
    qc_keys_bind(self, GDK_KEY_F2, "question.back");
}
