#include "ui/new-lot/plan-view.h"

#include <glib/gi18n.h>

#include "station/life/pick.h"
#include "ui/new-lot/class-plan-card.h"
#include "ui/new-lot/risk-chart.h"

struct _QcPlanView {
    AdwBin parent;
    GtkLabel *notices;
    GtkLabel *heading, *scheme, *reasons, *pick_note, *viewing, *viewing_clause;
    QcClassPlanCard *major, *minor;
    QcRiskChart *chart;
    GtkStringList *picks;
};

G_DEFINE_FINAL_TYPE(QcPlanView, qc_plan_view, ADW_TYPE_BIN)

static char *
describe_sample(const QcPlan *plan)
{
    const int count = MAX(qc_plan_get_inspect(plan, QC_CLASS_MAJOR, 0),
                          qc_plan_get_inspect(plan, QC_CLASS_MINOR, 0));

    return g_strdup_printf(
        qc_plan_is_staged(plan)
            ? ngettext("Inspect %d of %d unit first", "Inspect %d of %d units first",
                       plan->lot_size)
            : ngettext("Inspect %d of %d unit", "Inspect %d of %d units", plan->lot_size),
        count, plan->lot_size);
}

static char *
describe_scheme(const QcPlan *plan)
{
    g_autofree char *kind = qc_scheme_describe_kind(&plan->scheme);

    if (!qc_sampling_uses_tables(plan->scheme.sampling))
        return g_steal_pointer(&kind);
    return g_strdup_printf(_("%s, level %s, code letter %c. %s"),
                           qc_standard_titles[plan->scheme.standard],
                           qc_level_names[plan->scheme.level], plan->code_letter, kind);
}

static char *
describe_reasons(const QcLotPreview *preview)
{
    GString *text = g_string_new(NULL);
    char *const *reasons = preview->severity != NULL ? preview->severity->reasons : NULL;

    if (reasons == NULL)
        g_string_append(text, _("Name the supplier: its history may change the severity."));
    else if (g_str_equal(reasons[QC_CLASS_MAJOR], reasons[QC_CLASS_MINOR]))
        g_string_append_printf(text, _("Why this severity: %s."), reasons[QC_CLASS_MAJOR]);
    else
        g_string_append_printf(text, _("Why for major: %s.\nWhy for minor: %s."),
                               reasons[QC_CLASS_MAJOR], reasons[QC_CLASS_MINOR]);
    if (qc_plan_is_staged(&preview->plan))
        g_string_append_printf(text, "\n%s",
                               preview->plan.scheme.sampling == QC_SAMPLING_MULTIPLE
                                   ? _("One row for each stage, cumulative. #: it cannot accept.")
                                   : _("One row for each stage, cumulative."));
    if (preview->needs_approval)
        g_string_append_printf(
            text, "\n%s",
            _("The plan or the part file is not the known one, so a supervisor must approve."));
    return g_string_free(text, FALSE);
}

static char *
describe_pick(const QcPick *pick)
{
    if (pick->carton != 0)
        return g_strdup_printf(_("%d. Carton %d, box %d, place %d"), pick->order, pick->carton,
                               pick->box, pick->position);
    if (pick->box != 0)
        return g_strdup_printf(_("%d. Box %d, place %d"), pick->order, pick->box, pick->position);
    return g_strdup_printf(_("%d. Unit %d"), pick->order, pick->unit);
}

static void
show_picks(QcPlanView *self, const GArray *picks)
{
    g_auto(GStrv) lines = g_new0(char *, picks != NULL ? picks->len + 1 : 1);

    for (guint i = 0; picks != NULL && i < picks->len; i++)
        lines[i] = describe_pick(&g_array_index(picks, QcPick, i));
    gtk_string_list_splice(self->picks, 0, g_list_model_get_n_items(G_LIST_MODEL(self->picks)),
                           (const char *const *)lines);
    gtk_label_set_text(self->pick_note,
                       picks != NULL ? _("Test them in this order.") : _("Take every unit."));
}

void
qc_plan_view_show(QcPlanView *self, const QcLotPreview *preview)
{
    g_autofree char *sample = describe_sample(&preview->plan);
    g_autofree char *scheme = describe_scheme(&preview->plan);
    g_autofree char *reasons = describe_reasons(preview);
    g_autofree char *notices = g_strjoinv("\n", preview->notices);
    g_autofree char *viewing = g_strstrip(g_strdup(preview->part->viewing_conditions));
    g_autofree char *clause = g_strdup_printf(_("Datasheet: %s"), preview->part->viewing_clause);

    gtk_label_set_text(self->heading, sample);
    gtk_label_set_text(self->notices, notices);
    gtk_widget_set_visible(GTK_WIDGET(self->notices), *notices != '\0');
    gtk_label_set_text(self->scheme, scheme);
    gtk_label_set_text(self->reasons, reasons);
    gtk_label_set_text(self->viewing, viewing);
    gtk_label_set_text(self->viewing_clause, clause);
    qc_class_plan_card_show(self->major, preview, QC_CLASS_MAJOR);
    qc_class_plan_card_show(self->minor, preview, QC_CLASS_MINOR);
    qc_risk_chart_show(self->chart, preview);
    show_picks(self, preview->picks);
}

static void
qc_plan_view_class_init(QcPlanViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_CLASS_PLAN_CARD);
    g_type_ensure(QC_TYPE_RISK_CHART);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/new-lot/plan-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, heading);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, scheme);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, notices);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, reasons);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, pick_note);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, viewing);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, viewing_clause);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, major);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, minor);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, chart);
    gtk_widget_class_bind_template_child(widget_class, QcPlanView, picks);
}

static void
qc_plan_view_init(QcPlanView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
