#include "ui/new-lot/class-plan-card.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ui/widgets/badge.h"

struct _QcClassPlanCard {
    GtkBox parent;
    GtkLabel *title, *risks;
    QcBadge *severity;
    GtkGrid *stages;
};

G_DEFINE_FINAL_TYPE(QcClassPlanCard, qc_class_plan_card, GTK_TYPE_BOX)

static void
show_stages(QcClassPlanCard *self, const QcPlan *plan, QcClass defect_class)
{
    const QcClassPlan *class_plan = &plan->classes[defect_class];

    while (gtk_grid_get_child_at(self->stages, 0, 1) != NULL)
        gtk_grid_remove_row(self->stages, 1);
    for (int i = 0; i < class_plan->n_stages; i++) {
        const int figures[] = {qc_plan_get_inspect(plan, defect_class, i), class_plan->stages[i].ac,
                               class_plan->stages[i].re};

        for (int column = 0; column < (int)G_N_ELEMENTS(figures); column++) {
            g_autofree char *text = g_strdup_printf("%d", figures[column]);
            GtkWidget *cell = gtk_label_new(figures[column] < 0 ? "#" : text);

            gtk_widget_add_css_class(cell, class_plan->n_stages > 1 ? "heading" : "title-1");
            gtk_grid_attach(self->stages, cell, column, i + 1, 1, 1);
        }
    }
}

static char *
describe_risks(const QcRisks *risks, QcCounting counting)
{
    const double passing = 100 * risks->accept_at_aql;

    if (isnan(risks->quality_10))
        return g_strdup_printf(_("Accepts %.1f %% of lots at the AQL."), passing);
    return g_strdup_printf(
        counting == QC_COUNTING_DEFECTS
            ? _("Accepts %.1f %% of lots at the AQL, and 10 %% at %.1f defects per 100 units.")
            : _("Accepts %.1f %% of lots at the AQL, and 10 %% of those %.1f %% defective."),
        passing, risks->quality_10);
}

void
qc_class_plan_card_show(QcClassPlanCard *self, const QcLotPreview *preview, QcClass defect_class)
{
    const QcPlan *plan = &preview->plan;
    g_autofree char *risks = describe_risks(&preview->risks[defect_class], plan->scheme.counting);
    g_autofree char *title =
        g_strdup_printf(defect_class == QC_CLASS_MAJOR ? _("Major, AQL %s") : _("Minor, AQL %s"),
                        qc_aql_format(plan->scheme.aql[defect_class]));

    gtk_label_set_text(self->title, title);
    qc_badge_show(self->severity, qc_term_for_severity(plan->classes[defect_class].severity));
    gtk_label_set_text(self->risks, risks);
    show_stages(self, plan, defect_class);
}

static void
qc_class_plan_card_class_init(QcClassPlanCardClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/lcdqc/ui/new-lot/class-plan-card.ui");
    gtk_widget_class_bind_template_child(widget_class, QcClassPlanCard, title);
    gtk_widget_class_bind_template_child(widget_class, QcClassPlanCard, severity);
    gtk_widget_class_bind_template_child(widget_class, QcClassPlanCard, risks);
    gtk_widget_class_bind_template_child(widget_class, QcClassPlanCard, stages);
}

static void
qc_class_plan_card_init(QcClassPlanCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
