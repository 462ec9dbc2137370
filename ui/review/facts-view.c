#include "ui/review/facts-view.h"

#include <glib/gi18n.h>

#include "ui/review/corrections.h"
#include "ui/review/lot-acts.h"
#include "ui/review/record-row.h"

#define MAX_WARNINGS 5

struct _QcFactsView {
    AdwBin parent;
    GtkListBox *delivery;
    GtkListBox *plan;
    GtkListBox *findings;
    GtkWidget *add_finding;
    GtkWidget *disposition_group;
    GtkListBox *dispositions;
    GtkListBox *evidence;
};

G_DEFINE_FINAL_TYPE(QcFactsView, qc_facts_view, ADW_TYPE_BIN)

static void
add_if_known(GtkListBox *list, const char *title, const char *text)
{
    if (text != NULL)
        qc_record_list_add(list, title, text);
}

static char *
describe_act(gint64 time_us, const char *by, const char *approved_by, const char *reason)
{
    g_autofree char *time = qc_local_time_format(time_us);
    g_autofree char *who =
        approved_by != NULL ? g_strdup_printf(_("%s by %s, approved by %s"), time, by, approved_by)
                            : g_strdup_printf(_("%s by %s"), time, by);

    return g_strjoin(": ", who, reason, NULL);
}

static void
add_detail(GtkListBox *list, const QcLot *lot, QcLotField field)
{
    g_autofree char *value = qc_lot_detail_format(lot, field);
    const char *title = qc_lot_detail_get_title(field);
    QcRecordRow *row;

    if (title == NULL || (value == NULL && !qc_lot_is_open(lot)))
        return;
    row = qc_record_list_add(list, title, value != NULL ? value : _("Not given"));
    if (qc_lot_is_open(lot))
        qc_record_row_offer(row, _("Correct…"), "review.correct", g_variant_new_int32(field));
}

static void
show_delivery(GtkListBox *list, const QcLot *lot)
{
    g_autofree char *part =
        g_strdup_printf(_("%s, criteria revision %s"), lot->part_number, lot->part_revision);
    g_autofree char *opened = describe_act(lot->opened_at, lot->opened_by, NULL, NULL);
    g_autofree char *closed =
        lot->closed_at != 0 ? describe_act(lot->closed_at, lot->closed_by, NULL, NULL) : NULL;
    QcRecordRow *opening = qc_record_list_add(list, _("Opened"), opened);

    if (!lot->cancelled)
        qc_record_row_offer(opening, _("Cancel Lot…"), "review.cancel", NULL);
    add_if_known(list, _("Closed"), closed);
    qc_record_list_add(list, _("Part"), part);
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++)
        add_detail(list, lot, field);
    add_if_known(list, _("Resubmits lot"), lot->delivery.resubmits);
    for (guint i = 0; i < lot->corrections->len; i++) {
        g_autofree char *text = qc_correction_describe(lot->corrections->pdata[i]);

        qc_record_list_add(list, qc_correction_get_title(lot->corrections->pdata[i]), text);
    }
}

static void
show_criteria_change(GtkListBox *list, const QcCriteriaChange *change)
{
    g_autofree char *title = qc_criteria_change_describe(change);
    g_autofree char *differences = g_strjoinv("\n", change->differences);

    qc_record_list_add(list, title, differences);
}

static void
show_plan(GtkListBox *list, const QcLot *lot)
{
    const QcPlan *plan = &lot->plan;
    g_autofree char *scheme = qc_scheme_describe(&plan->scheme);

    qc_record_list_add(list, _("Scheme"), scheme);
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--) {
        const QcClassPlan *class_plan = &plan->classes[c];
        g_autoptr(GString) note = g_string_new(NULL);

        for (int i = 0; i < class_plan->n_stages; i++) {
            const QcStage *stage = &class_plan->stages[i];
            int n = qc_plan_get_inspect(plan, c, i);

            if (stage->ac < 0)
                g_string_append_printf(note, _("n %d · cannot accept yet · Re %d"), n, stage->re);
            else
                g_string_append_printf(note, _("n %d · Ac %d · Re %d"), n, stage->ac, stage->re);
            g_string_append_c(note, '\n');
        }
        if (lot->severity_reasons[c] != NULL)
            g_string_append(note, lot->severity_reasons[c]);
        qc_record_row_set_term(
            qc_record_list_add(list, qc_term_for_class(c).word, g_strchomp(note->str)),
            qc_term_for_severity(class_plan->severity));
    }
}

static void
show_findings(GtkListBox *list, const QcLotStatus *status)
{
    const GPtrArray *findings = status->progress->lot_findings;

    if (findings->len == 0)
        qc_record_list_add(list, _("None"), _("A finding on the delivery rejects the whole lot."));
    for (guint i = 0; i < findings->len; i++) {
        const QcLotFinding *finding = findings->pdata[i];
        const char *title = qc_lot_finding_get_word(finding->kind);
        g_autofree char *found =
            describe_act(finding->recorded_at, finding->recorded_by, NULL, finding->remark);

        if (finding->withdrawal != NULL) {
            g_autofree char *act =
                describe_act(finding->withdrawn_at, finding->withdrawn_by,
                             finding->withdrawal_approved_by, finding->withdrawal);
            g_autofree char *note = g_strdup_printf(_("%s\nWithdrawn on %s"), found, act);

            qc_record_list_add(list, title, note);
            continue;
        }

        QcRecordRow *row = qc_record_list_add(list, title, found);

        qc_record_row_set_term(row, qc_term_for_class(QC_CLASS_MAJOR));
        if (qc_lot_is_open(status->lot))
            qc_record_row_offer(row, _("Withdraw…"), "review.withdraw",
                                g_variant_new_int32(finding->number));
    }
}

static void
show_dispositions(GtkListBox *list, const QcLot *lot)
{
    for (guint i = lot->dispositions->len; i > 0; i--) {
        const QcDisposition *disposition = lot->dispositions->pdata[i - 1];
        g_autofree char *note = describe_act(disposition->recorded_at, disposition->recorded_by,
                                             disposition->approved_by, disposition->reason);
        const char *title = i == lot->dispositions->len ? _("In force") : _("Replaced");

        qc_record_row_set_term(qc_record_list_add(list, title, note),
                               qc_term_for_disposition(disposition->kind));
    }
}

static void
show_evidence(GtkListBox *list, const QcLotEvidence *evidence)
{
    g_autofree char *sample = qc_lot_evidence_describe_sample(evidence);
    g_autofree char *items = qc_qualification_summarise(evidence->items);

    if (evidence->criteria_change != NULL)
        show_criteria_change(list, evidence->criteria_change);
    add_if_known(list, _("Approved sample"), sample);
    qc_record_list_add(list, _("Qualification items"), items);
    for (guint i = 0; i < evidence->instruments->len; i++) {
        g_autofree char *overdue =
            qc_lot_instrument_describe_overdue(evidence->instruments->pdata[i]);

        add_if_known(list, _("Calibration overdue"), overdue);
    }
    for (guint i = 0; i < MIN(evidence->warnings->len, MAX_WARNINGS); i++) {
        g_autofree char *warning = qc_lot_warning_describe(evidence->warnings->pdata[i]);

        qc_record_list_add(list, _("Warning"), warning);
    }
    if (evidence->warnings->len > MAX_WARNINGS)
        qc_record_list_add(list, _("More warnings"), _("Each attempt lists its own."));
}

void
qc_facts_view_show(QcFactsView *self, const QcLotStatus *status)
{
    GtkListBox *lists[] = {self->delivery, self->plan, self->findings, self->dispositions,
                           self->evidence};

    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        qc_record_list_clear(lists[i]);
    show_delivery(self->delivery, status->lot);
    show_plan(self->plan, status->lot);
    show_findings(self->findings, status);
    show_dispositions(self->dispositions, status->lot);
    show_evidence(self->evidence, status->evidence);
    gtk_widget_set_visible(self->add_finding, qc_lot_is_open(status->lot));
    gtk_widget_set_visible(self->disposition_group, status->lot->dispositions->len > 0);
}

static void
qc_facts_view_class_init(QcFactsViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/review/facts-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcFactsView, delivery);
    gtk_widget_class_bind_template_child(widget_class, QcFactsView, plan);
    gtk_widget_class_bind_template_child(widget_class, QcFactsView, findings);
    gtk_widget_class_bind_template_child(widget_class, QcFactsView, add_finding);
    gtk_widget_class_bind_template_child(widget_class, QcFactsView, disposition_group);
    gtk_widget_class_bind_template_child(widget_class, QcFactsView, dispositions);
    gtk_widget_class_bind_template_child(widget_class, QcFactsView, evidence);
}

static void
qc_facts_view_init(QcFactsView *self)
{
    g_autoptr(GMenu) kinds = g_menu_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    for (int kind = 0; qc_lot_finding_names[kind] != NULL; kind++) {
        g_autofree char *action = g_strdup_printf("review.add-finding(%d)", kind);

        g_menu_append(kinds, qc_lot_finding_get_word(kind), action);
    }
    gtk_menu_button_set_menu_model(GTK_MENU_BUTTON(self->add_finding), G_MENU_MODEL(kinds));
}
