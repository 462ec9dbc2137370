#include "ui/review/attempts-view.h"

#include <glib/gi18n.h>

#include "ui/review/record-row.h"
#include "ui/widgets/reading-gauge.h"

struct _QcAttemptsView {
    AdwBin parent;
    GtkLabel *serial;
    GtkWidget *answer;
    GtkWidget *retest;
    GtkScrolledWindow *scroller;
    GtkWidget *corrections;
    GtkLabel *remedy;
    GtkWidget *correct;
    GtkWidget *withdraw;
    GtkListBox *attempts;
    GtkLabel *steps_heading;
    GtkListBox *steps;

    QcUnitRecord *record;
};

G_DEFINE_FINAL_TYPE(QcAttemptsView, qc_attempts_view, ADW_TYPE_BIN)

static QcTerm
term_for_ruling(const QcRuling *ruling)
{
    QcTerm term = qc_term_for_step_verdict(
        ruling->standing == QC_STANDING_UNDECIDED ? QC_STEP_PENDING : QC_STEP_PASS);

    if (ruling->standing == QC_STANDING_DEFECT)
        return qc_term_for_class(ruling->defect_class);
    if (ruling->standing != QC_STANDING_UNDECIDED)
        term.word = ruling->standing == QC_STANDING_IGNORED ? _("Ignored") : _("Allowed");
    return term;
}

static GtkWidget *
new_photo(GdkPaintable *preview, const char *title)
{
    g_autofree char *name = g_strdup_printf(_("Photo: %s"), title);
    GtkWidget *picture;

    if (preview == NULL)
        return gtk_label_new(_("A photo is stored, but its file cannot be shown."));
    picture = g_object_new(GTK_TYPE_PICTURE, "paintable", preview, "can-shrink", FALSE, "halign",
                           GTK_ALIGN_START, "alternative-text", name, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(picture), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   -1);
    return picture;
}

static void
add_finding(QcAttemptsView *self, QcRecordRow *step_row, const QcGradedFinding *graded)
{
    const QcFinding *finding = graded->finding;
    const QcDefectKind *kind = qc_part_find_defect_kind(self->record->part, finding->kind, NULL);
    const char *title = kind != NULL ? kind->title : finding->kind;
    g_autofree char *note = g_strjoin("\n", graded->ruling.reason, finding->remark, NULL);
    QcRecordRow *row = qc_record_row_new(FALSE);

    qc_record_row_set_text(row, title, note);
    qc_record_row_set_term(row, term_for_ruling(&graded->ruling));
    for (guint i = 0; i < finding->photos->len; i++) {
        GdkPaintable *preview =
            g_hash_table_lookup(self->record->previews, finding->photos->pdata[i]);

        gtk_box_append(GTK_BOX(row), new_photo(preview, title));
    }
    gtk_box_append(GTK_BOX(step_row), GTK_WIDGET(row));
}

static void
add_step(QcAttemptsView *self, const QcStep *step)
{
    g_autofree char *title = qc_step_name_to_title(step->name);
    g_autoptr(GString) note = g_string_new(step->detail);
    QcRecordRow *row;

    for (guint i = 0; i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        if (qc_graded_findings_find(step->findings, breach->reason) == NULL &&
            !g_str_equal(breach->reason, step->detail))
            g_string_append_printf(note, "\n%s", breach->reason);
    }
    if (step->answered_by != NULL) {
        g_string_append_c(note, '\n');
        g_string_append_printf(note, _("Answered later by %s"), step->answered_by);
    }
    row = qc_record_list_add(self->steps, title, g_strchug(note->str));
    qc_record_row_set_term(row, qc_term_for_step_verdict(step->verdict));
    for (guint i = 0; i < step->measurements->len; i++) {
        GtkWidget *gauge = qc_reading_gauge_new();

        qc_reading_gauge_show(QC_READING_GAUGE(gauge), self->record->part,
                              step->measurements->pdata[i]);
        gtk_box_append(GTK_BOX(row), gauge);
    }
    for (guint i = 0; i < step->findings->len; i++)
        add_finding(self, row, step->findings->pdata[i]);
}

static gboolean
is_notable(const QcStep *step)
{
    return step->verdict == QC_STEP_FAIL || step->verdict == QC_STEP_PENDING ||
           step->findings->len > 0;
}

static void
show_steps(QcAttemptsView *self, GtkListBoxRow *row)
{
    if (row == NULL)
        return;

    const QcRun *run = self->record->in_lot->runs->pdata[gtk_list_box_row_get_index(row)];
    g_autofree char *heading = g_strdup_printf(_("Steps of Attempt %d"), run->attempt);

    gtk_label_set_text(self->steps_heading, heading);
    qc_record_list_clear(self->steps);
    /* What a reviewer looks for comes first. */
    for (int notable = TRUE; notable >= FALSE; notable--) {
        for (guint i = 0; i < run->steps->len; i++) {
            if (is_notable(run->steps->pdata[i]) == notable)
                add_step(self, run->steps->pdata[i]);
        }
    }
}

static char *
describe_attempt(const QcRun *run)
{
    g_autofree char *started = qc_local_time_format(run->started_at);
    GString *note = g_string_new(NULL);

    g_string_printf(note, "%s · %s · %s", started, run->operator_name, run->bench);
    if (run->defect_class != QC_CLASS_NONE)
        g_string_append_printf(note, "\n%s: %s", qc_term_for_class(run->defect_class).word,
                               run->detail);
    else if (*run->detail != '\0')
        g_string_append_printf(note, "\n%s", run->detail);
    if (run->retest_reason != NULL) {
        g_string_append_c(note, '\n');
        g_string_append_printf(note, _("Retest: %s"), run->retest_reason);
    }
    if (run->voided.reason != NULL) {
        g_autofree char *time = qc_local_time_format(run->voided.recorded_at);

        g_string_append_c(note, '\n');
        g_string_append_printf(note, _("Voided on %s by %s, approved by %s: %s"), time,
                               run->voided.recorded_by, run->voided.approved_by,
                               run->voided.reason);
    }
    for (guint i = 0; i < run->warnings->len; i++)
        g_string_append_printf(note, "\n%s", (const char *)run->warnings->pdata[i]);
    return g_string_free(note, FALSE);
}

static gboolean
takes_changes(const QcTracedLot *in_lot)
{
    return qc_lot_is_open(in_lot->lot) && !in_lot->unit->withdrawn;
}

static void
offer_acts(QcAttemptsView *self)
{
    const QcTracedLot *in_lot = self->record->in_lot;
    const QcUnit *unit = in_lot->unit;
    GtkWidget *buttons[] = {self->answer, self->retest, self->correct, self->withdraw};
    g_autofree char *remedy =
        g_strdup_printf(_("To settle it: %s."), qc_remedy_describe(unit->remedy));

    for (gsize i = 0; i < G_N_ELEMENTS(buttons); i++)
        gtk_actionable_set_action_target(GTK_ACTIONABLE(buttons[i]), "s", unit->serial);
    gtk_label_set_text(self->remedy, unit->remedy != QC_REMEDY_NONE ? remedy : "");
    gtk_widget_set_visible(self->answer, self->record->to_answer != NULL);
    gtk_widget_set_visible(self->retest, takes_changes(in_lot));
    gtk_widget_set_visible(self->corrections, takes_changes(in_lot));
    gtk_widget_set_visible(self->withdraw, unit->verdict != QC_VERDICT_FAIL);
}

static void
add_attempt(QcAttemptsView *self, const QcRun *run)
{
    const QcTracedLot *in_lot = self->record->in_lot;
    gboolean voided = run->voided.reason != NULL;
    g_autofree char *note = describe_attempt(run);
    g_autofree char *title =
        g_strdup_printf(voided                               ? _("Attempt %d · voided")
                        : run->id == in_lot->counting_run_id ? _("Attempt %d · counts")
                                                             : _("Attempt %d · does not count"),
                        run->attempt);
    QcRecordRow *row = qc_record_list_add(self->attempts, title, note);
    QcTerm term = qc_term_for_verdict(run->verdict);

    if (voided)
        term.style = "neutral";
    qc_record_row_set_term(row, term);
    if (takes_changes(in_lot) &&
        qc_attempt_can_be_voided(qc_unit_find_attempt(in_lot->unit, run->attempt)))
        qc_record_row_offer(row, _("Void…"), "review.void",
                            g_variant_new("(si)", run->serial, run->attempt));
}

void
qc_attempts_view_show(QcAttemptsView *self, QcUnitRecord *record)
{
    const GPtrArray *runs = record->in_lot->runs;
    int chosen = (int)runs->len - 1;

    qc_record_list_clear(self->attempts);
    g_clear_pointer(&self->record, qc_unit_record_free);
    self->record = record;
    gtk_label_set_text(self->serial, record->trace->serial);
    offer_acts(self);
    for (guint i = 0; i < runs->len; i++) {
        const QcRun *run = runs->pdata[i];

        add_attempt(self, run);
        if (run->id == record->in_lot->counting_run_id)
            chosen = (int)i;
    }
    gtk_list_box_select_row(self->attempts, gtk_list_box_get_row_at_index(self->attempts, chosen));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
}

static void
finalize(GObject *object)
{
    QcAttemptsView *self = QC_ATTEMPTS_VIEW(object);

    g_clear_pointer(&self->record, qc_unit_record_free);
    G_OBJECT_CLASS(qc_attempts_view_parent_class)->finalize(object);
}

static void
qc_attempts_view_class_init(QcAttemptsViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/review/attempts-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, serial);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, answer);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, retest);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, scroller);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, corrections);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, remedy);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, correct);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, withdraw);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, attempts);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, steps_heading);
    gtk_widget_class_bind_template_child(widget_class, QcAttemptsView, steps);
    gtk_widget_class_bind_template_callback(widget_class, show_steps);
}

static void
qc_attempts_view_init(QcAttemptsView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
