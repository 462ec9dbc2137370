#include "ui/history/standing-row.h"

#include <glib/gi18n.h>

#include "ui/widgets/badge.h"

struct _QcStandingRow {
    GtkBox parent;
    GtkLabel *supplier;
    GtkLabel *part;
    QcBadge *badge;
};

G_DEFINE_FINAL_TYPE(QcStandingRow, qc_standing_row, GTK_TYPE_BOX)

QcTerm
qc_term_for_switch_state(const QcSwitchState *state)
{
    if (state->discontinued)
        return (QcTerm){_("Discontinued"), "action-unavailable-symbolic", "error"};
    return qc_term_for_severity(state->severity);
}

static int
get_strictness(const QcSwitchState *state)
{
    static const int ranks[] = {
        [QC_SEVERITY_REDUCED] = 0, [QC_SEVERITY_NORMAL] = 1, [QC_SEVERITY_TIGHTENED] = 2};

    return state->discontinued ? G_MAXINT : ranks[state->severity];
}

void
qc_standing_row_show(QcStandingRow *self, const QcSwitchStanding *standing)
{
    const QcSwitchState *major = &standing->classes[QC_CLASS_MAJOR].state;
    const QcSwitchState *minor = &standing->classes[QC_CLASS_MINOR].state;
    g_autofree char *simulated = g_strdup_printf(_("Simulated · %s"), standing->part_number);

    gtk_label_set_label(self->supplier, standing->supplier);
    gtk_label_set_label(self->part, standing->simulated ? simulated : standing->part_number);
    qc_badge_show(self->badge, qc_term_for_switch_state(
                                   get_strictness(minor) > get_strictness(major) ? minor : major));
}

static void
qc_standing_row_class_init(QcStandingRowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/history/standing-row.ui");
    gtk_widget_class_bind_template_child(widget_class, QcStandingRow, supplier);
    gtk_widget_class_bind_template_child(widget_class, QcStandingRow, part);
    gtk_widget_class_bind_template_child(widget_class, QcStandingRow, badge);
}

static void
qc_standing_row_init(QcStandingRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
