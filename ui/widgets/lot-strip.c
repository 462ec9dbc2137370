#include "ui/widgets/lot-strip.h"

#include <glib/gi18n.h>

#include "ui/widgets/badge.h"
#include "ui/widgets/class-count.h"

#define MAX_UNITS_NAMED 8

struct _QcLotStrip {
    GtkWidget parent;
    GtkWidget *columns;
    GtkLabel *inspected;
    GtkLevelBar *bar;
    GtkLabel *note;
    QcClassCount *major;
    QcClassCount *minor;
    QcBadge *decision;
};

G_DEFINE_FINAL_TYPE(QcLotStrip, qc_lot_strip, GTK_TYPE_WIDGET)

/* What matters most besides the counts. */
static char *
compose_note(const QcLotStatus *status)
{
    const QcLotProgress *progress = status->progress;
    const GPtrArray *holds = progress->sample->holds;
    int size = status->lot->plan.lot_size;

    if (status->lot->cancelled)
        return g_strdup(_("Counts in no history"));
    if (progress->rejected_by_finding)
        return g_strdup(_("Rejected as a whole, by a finding"));
    if (holds->len == 1)
        return g_strdup_printf(_("Waiting for %s"), ((const QcUnit *)holds->pdata[0])->serial);
    if (holds->len > 1)
        return g_strdup_printf(ngettext("Waiting for %u unit", "Waiting for %u units", holds->len),
                               holds->len);
    if (status->lot->plan.scheme.sampling == QC_SAMPLING_FULL)
        return g_strdup(_("Every unit of the lot"));
    return g_strdup_printf(ngettext("From a lot of %d unit", "From a lot of %d units", size), size);
}

char *
qc_lot_describe_units_to_handle(const QcLotStatus *status)
{
    const QcSample *sample = status->progress->sample;
    g_autofree char *holds = qc_sample_describe_holds(sample, MAX_UNITS_NAMED);
    g_autofree char *defectives = qc_sample_describe_defectives(sample, MAX_UNITS_NAMED);
    g_autofree char *unfinished = qc_sample_describe_unfinished(sample, MAX_UNITS_NAMED);

    if (holds != NULL && qc_lot_is_open(status->lot))
        return g_strdup_printf(_("Waiting for %s."), holds);
    if (qc_lot_status_get_decision(status) != QC_DECISION_ACCEPT)
        return NULL;
    if (defectives != NULL && unfinished != NULL)
        return g_strdup_printf(_("Remove from the lot: %s. Not fully checked: %s."), defectives,
                               unfinished);
    if (defectives != NULL)
        return g_strdup_printf(_("Remove from the lot: %s."), defectives);
    return unfinished != NULL ? g_strdup_printf(_("Not fully checked: %s."), unfinished) : NULL;
}

void
qc_lot_strip_show(QcLotStrip *self, const QcLotStatus *status)
{
    const QcPlan *plan = &status->lot->plan;
    const QcTally *tally = &status->progress->sample->tally;
    g_autofree char *reason = qc_lot_explain_decision(status->lot, status->progress);
    g_autofree char *note = compose_note(status);
    g_autofree char *text = NULL;
    int inspected = 0, sample = 0;

    for (QcClass each = QC_CLASS_MINOR; each < QC_N_CLASSES; each++) {
        inspected = MAX(inspected, tally->classes[each].inspected);
        sample = MAX(sample, qc_plan_get_inspect(plan, each, tally->classes[each].stage));
    }
    text = g_strdup_printf(_("%d of %d inspected"), inspected, sample);
    gtk_label_set_text(self->inspected, text);
    gtk_label_set_text(self->note, note);
    gtk_level_bar_set_value(self->bar, (double)inspected / sample);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->bar), GTK_ACCESSIBLE_PROPERTY_LABEL, text,
                                   -1);
    qc_class_count_show(self->major, plan, tally, QC_CLASS_MAJOR);
    qc_class_count_show(self->minor, plan, tally, QC_CLASS_MINOR);
    qc_badge_show(self->decision, qc_term_for_lot(status->lot, qc_lot_status_get_decision(status)));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), reason);
}

static void
dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), QC_TYPE_LOT_STRIP);
    G_OBJECT_CLASS(qc_lot_strip_parent_class)->dispose(object);
}

static void
qc_lot_strip_class_init(QcLotStripClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(QC_TYPE_BADGE);
    g_type_ensure(QC_TYPE_CLASS_COUNT);
    gtk_widget_class_set_css_name(widget_class, "lot-strip");
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/widgets/lot-strip.ui");
    gtk_widget_class_bind_template_child(widget_class, QcLotStrip, columns);
    gtk_widget_class_bind_template_child(widget_class, QcLotStrip, inspected);
    gtk_widget_class_bind_template_child(widget_class, QcLotStrip, bar);
    gtk_widget_class_bind_template_child(widget_class, QcLotStrip, note);
    gtk_widget_class_bind_template_child(widget_class, QcLotStrip, major);
    gtk_widget_class_bind_template_child(widget_class, QcLotStrip, minor);
    gtk_widget_class_bind_template_child(widget_class, QcLotStrip, decision);
}

static void
qc_lot_strip_init(QcLotStrip *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
