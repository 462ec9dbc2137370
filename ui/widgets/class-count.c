#include "ui/widgets/class-count.h"

#include <glib/gi18n.h>

#include "ui/widgets/terms.h"

/* Up to here the bar has one block for each defective that it takes to reject. */
#define MAX_BLOCKS 15

struct _QcClassCount {
    GtkWidget parent;
    GtkWidget *top;
    GtkLabel *title;
    GtkImage *icon;
    GtkLabel *numbers;
    GtkLevelBar *bar;
    GtkLabel *note;
};

G_DEFINE_FINAL_TYPE(QcClassCount, qc_class_count, GTK_TYPE_WIDGET)

static char *
describe_numbers(const QcStage *stage)
{
    if (stage->ac < 0)
        /* Translators: the rejection number, at a stage of the plan that cannot accept. */
        return g_strdup_printf(_("Ac – · Re %d"), stage->re);
    /* Translators: the acceptance and rejection numbers. */
    return g_strdup_printf(_("Ac %d · Re %d"), stage->ac, stage->re);
}

static char *
describe_sample(const QcPlan *plan, const QcClassTally *tally, QcClass defect_class)
{
    const QcClassPlan *own = &plan->classes[defect_class];
    GString *text = g_string_new(NULL);

    if (tally->decision != QC_DECISION_PENDING)
        g_string_append_printf(text, "%s · ", qc_term_for_decision(tally->decision).word);
    if (own->n_stages > 1) {
        g_string_append_printf(text, _("Stage %d of %d"), tally->stage + 1, own->n_stages);
        g_string_append(text, " · ");
    }
    /* Translators: units inspected, and the sample size. */
    g_string_append_printf(text, _("%d of n = %d"), tally->inspected,
                           qc_plan_get_inspect(plan, defect_class, tally->stage));
    if (own->severity != QC_SEVERITY_NORMAL)
        g_string_append_printf(text, " · %s", qc_term_for_severity(own->severity).word);
    return g_string_free(text, FALSE);
}

static void
show_bar(QcClassCount *self, const QcClassTally *tally, const QcStage *stage)
{
    gtk_level_bar_set_mode(self->bar, GTK_LEVEL_BAR_MODE_CONTINUOUS);
    gtk_level_bar_set_max_value(self->bar, stage->re);
    gtk_level_bar_set_value(self->bar, MIN(tally->defective, stage->re));
    if (stage->re <= MAX_BLOCKS)
        gtk_level_bar_set_mode(self->bar, GTK_LEVEL_BAR_MODE_DISCRETE);
    qc_term_apply_style(
        qc_term_for_class(tally->decision == QC_DECISION_REJECT ? QC_CLASS_MAJOR : QC_CLASS_MINOR),
        GTK_WIDGET(self->bar));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->bar), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   gtk_label_get_text(self->title), -1);
}

void
qc_class_count_show(QcClassCount *self, const QcPlan *plan, const QcTally *lot_tally,
                    QcClass defect_class)
{
    const QcClassTally *tally = &lot_tally->classes[defect_class];
    const QcStage *stage = &plan->classes[defect_class].stages[tally->stage];
    QcTerm decision = qc_term_for_decision(tally->decision);
    /* Translators: a class of defects, and how many were counted in it. */
    g_autofree char *title =
        g_strdup_printf(_("%s: %d"), qc_term_for_class(defect_class).word, tally->defective);
    g_autofree char *numbers = describe_numbers(stage);
    g_autofree char *note = describe_sample(plan, tally, defect_class);

    gtk_label_set_text(self->title, title);
    gtk_label_set_text(self->numbers, numbers);
    gtk_label_set_text(self->note, note);
    gtk_image_set_from_icon_name(self->icon,
                                 tally->decision != QC_DECISION_PENDING ? decision.icon : NULL);
    qc_term_apply_style(decision, GTK_WIDGET(self->icon));
    show_bar(self, tally, stage);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self),
                                plan->scheme.counting == QC_COUNTING_DEFECTS
                                    ? _("Defects in this class. A full sample is accepted with up "
                                        "to Ac; Re rejects at once.")
                                    : _("Defective units in this class. A full sample is accepted "
                                        "with up to Ac; Re rejects at once."));
}

static void
dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), QC_TYPE_CLASS_COUNT);
    G_OBJECT_CLASS(qc_class_count_parent_class)->dispose(object);
}

static void
qc_class_count_class_init(QcClassCountClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_css_name(widget_class, "class-count");
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/widgets/class-count.ui");
    gtk_widget_class_bind_template_child(widget_class, QcClassCount, top);
    gtk_widget_class_bind_template_child(widget_class, QcClassCount, title);
    gtk_widget_class_bind_template_child(widget_class, QcClassCount, icon);
    gtk_widget_class_bind_template_child(widget_class, QcClassCount, numbers);
    gtk_widget_class_bind_template_child(widget_class, QcClassCount, bar);
    gtk_widget_class_bind_template_child(widget_class, QcClassCount, note);
}

static void
qc_class_count_init(QcClassCount *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
