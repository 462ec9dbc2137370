#include "ui/inspection/verdict-panel.h"

#include <glib/gi18n.h>

#include "ui/inspection/step-row.h"
#include "ui/widgets/lot-strip.h"
#include "ui/widgets/terms.h"

struct _QcVerdictPanel {
    AdwBin parent;
    GtkImage *icon;
    GtkLabel *word;
    GtkLabel *unit;
    GtkLabel *reason;
    GtkLabel *clause;
    GtkLabel *advice;
    GtkLabel *notes;
};

G_DEFINE_FINAL_TYPE(QcVerdictPanel, qc_verdict_panel, ADW_TYPE_BIN)

/* A line that is NULL or empty is left out. */
typedef struct {
    QcTerm term;
    gboolean loud; /* the largest type, which has room only for a short word and few lines */
    const char *unit;
    const char *reason;
    const char *clause;
    const char *advice;
    const char *notes;
} Card;

static const char *const advice[QC_VERDICT_RUNNING + 1] = {
    [QC_VERDICT_PASS] = N_("Seat the next module and scan it."),
    [QC_VERDICT_FAIL] = N_("Set this module aside, then scan the next."),
    [QC_VERDICT_INCOMPLETE] = N_("A check is missing. The module keeps its place in the sample: "
                                 "supply what it needs, then scan it again."),
    [QC_VERDICT_ERROR] = N_("This says nothing about the module. Fix the cause, or check the "
                            "station on the Bench page, then scan the module again."),
    [QC_VERDICT_ABORTED] = N_("The power is off. Scan the same module again to start over."),
};

/* An instrument's reply may be quoted in @text, whatever its bytes. */
static void
show_line(GtkLabel *label, const char *text)
{
    g_autofree char *valid = g_strchomp(g_utf8_make_valid(text != NULL ? text : "", -1));

    gtk_label_set_text(label, valid);
    gtk_widget_set_visible(GTK_WIDGET(label), *valid != '\0');
}

static void
show_card(QcVerdictPanel *self, const Card *card)
{
    GtkWidget *widget = GTK_WIDGET(self);

    qc_term_apply_style(card->term, widget);
    (card->loud ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, "loud");
    gtk_image_set_from_icon_name(self->icon, card->term.icon);
    show_line(self->word, card->term.word);
    show_line(self->unit, card->unit);
    show_line(self->reason, card->reason);
    show_line(self->clause, card->clause);
    show_line(self->advice, card->advice);
    show_line(self->notes, card->notes);
}

G_GNUC_PRINTF(2, 3)
static void
add_note(GString *notes, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_string_append_vprintf(notes, format, arguments);
    va_end(arguments);
    g_string_append_c(notes, '\n');
}

static void
note_standing(GString *notes, const QcRun *run, const QcUnit *unit, const QcLotStatus *status)
{
    const QcSample *sample = status->progress->sample;
    g_autofree char *holds =
        sample->holds->len > 0 ? qc_lot_describe_units_to_handle(status) : NULL;

    if (run->verdict != QC_VERDICT_PASS && unit->run_id != run->id &&
        qc_verdict_is_valid(unit->verdict))
        add_note(notes, _("An earlier attempt counts: %s."),
                 qc_term_for_verdict(unit->verdict).word);
    if (unit->verdict == QC_VERDICT_FAIL &&
        !qc_sample_counts_unit(sample, unit, unit->defect_class))
        add_note(notes, "%s",
                 _("This module is beyond the sample, so it does not decide the lot."));
    if (holds != NULL)
        add_note(notes, "%s", holds);
}

/* @unit is NULL where the lot could not be read. */
static char *
list_notes(const QcRun *run, const QcUnit *unit, const QcLotStatus *status)
{
    GString *notes = g_string_new(NULL);
    const QcStep *trouble = qc_attempt_find_cause(run->steps, QC_VERDICT_ERROR);

    if (run->troubled && run->verdict == QC_VERDICT_FAIL)
        add_note(notes, _("The station had an error too: %s"),
                 trouble != NULL ? trouble->detail : run->detail);
    if (unit != NULL)
        note_standing(notes, run, unit, status);
    if (run->new_serial)
        add_note(notes, _("Mark the module %s."), run->serial);
    for (guint i = 0; i < run->instruments->len; i++) {
        const QcUsedInstrument *used = run->instruments->pdata[i];

        if (used->overdue)
            add_note(notes, _("The calibration of the %s is overdue since %s."), used->role,
                     used->calibration_due);
    }
    for (guint i = 0; i < run->warnings->len; i++)
        add_note(notes, _("Warning: %s"), (const char *)run->warnings->pdata[i]);
    return g_string_free(notes, FALSE);
}

/* Of the defect that a failed run is named for. Findings carry clauses of their own. */
static char *
describe_clause(const QcRun *run)
{
    const QcStep *step = qc_run_get_cause(run);
    const char *clause;

    if (run->verdict != QC_VERDICT_FAIL || step == NULL)
        return NULL;
    clause = step->clause;
    for (guint i = step->breaches->len; i-- > 0;) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        if (breach->defect_class == run->defect_class)
            clause = breach->clause;
    }
    return g_strdup_printf(_("Clause: %s"), clause);
}

static char *
describe_unit(const QcRun *run, const QcStep *cause)
{
    g_autofree char *step = cause != NULL ? qc_step_name_to_title(cause->name) : NULL;
    const char *class_word =
        run->defect_class != QC_CLASS_NONE ? qc_term_for_class(run->defect_class).word : NULL;

    return g_strjoin(" · ", run->serial, step, class_word, NULL);
}

/* @unit may be NULL. */
static const char *
choose_advice(QcVerdict verdict, const QcUnit *unit)
{
    if (unit != NULL && unit->remedy == QC_REMEDY_MEASURE)
        return _("Keep the module at hand. Under Review, answer its pending checks with the "
                 "missing figure.");
    if (unit != NULL && unit->remedy == QC_REMEDY_NONE && unit->verdict == QC_VERDICT_FAIL)
        return _(advice[QC_VERDICT_FAIL]);
    if (unit != NULL && unit->remedy != QC_REMEDY_NONE && qc_verdict_is_valid(verdict))
        return _(advice[QC_VERDICT_INCOMPLETE]);
    return _(advice[verdict]);
}

static char *
describe_reason(const QcRun *run, const QcUnit *overruling)
{
    const QcStep *cause = qc_run_get_cause(run);

    if (overruling != NULL)
        return g_strdup_printf(_("This test passed, but what an earlier one found stands: %s"),
                               overruling->detail);
    return g_strdup(cause != NULL ? qc_step_get_reason(cause) : run->detail);
}

QcVerdict
qc_verdict_panel_show_run(QcVerdictPanel *self, const QcRun *run, const QcLotStatus *status)
{
    const QcUnit *unit =
        status != NULL ? qc_sample_find_unit(status->progress->sample, run->serial) : NULL;
    /* The inspector sorts modules by this card, so it is never better than its unit. */
    gboolean is_overruled =
        run->verdict == QC_VERDICT_PASS && unit != NULL && unit->verdict != QC_VERDICT_PASS;
    QcVerdict verdict = !is_overruled                      ? run->verdict
                        : unit->verdict == QC_VERDICT_FAIL ? QC_VERDICT_FAIL
                                                           : QC_VERDICT_INCOMPLETE;
    QcTerm term = qc_term_for_verdict(verdict);
    g_autofree char *word = g_utf8_strup(term.word, -1);
    g_autofree char *subject = describe_unit(run, qc_run_get_cause(run));
    g_autofree char *reason = describe_reason(run, is_overruled ? unit : NULL);
    g_autofree char *clause = describe_clause(run);
    g_autofree char *notes = list_notes(run, unit, status);
    gboolean is_last = status != NULL && qc_verdict_is_valid(verdict) &&
                       qc_lot_status_get_decision(status) != QC_DECISION_PENDING;
    gboolean is_crowded = is_last ? *notes != '\0' : strchr(notes, '\n') != strrchr(notes, '\n');

    /* Red is for a bad module alone, so that nobody sets a good one aside. */
    show_card(self,
              &(Card){{word, term.icon, qc_verdict_is_valid(verdict) ? term.style : "warning"},
                      .loud = qc_verdict_is_valid(verdict) && !is_overruled && !is_crowded,
                      .unit = subject,
                      .reason = reason,
                      .clause = clause,
                      .advice = is_last ? NULL : choose_advice(verdict, unit),
                      .notes = notes});
    return verdict;
}

void
qc_verdict_panel_show_loading(QcVerdictPanel *self)
{
    show_card(self, &(Card){.term = {_("One Moment"), "content-loading-symbolic", "neutral"}});
}

void
qc_verdict_panel_show_ready(QcVerdictPanel *self, const QcPart *part, const QcLotStatus *status)
{
    g_autofree char *conditions =
        g_strdup_printf(_("Viewing conditions: %s"), part->viewing_conditions);
    g_autofree char *unfinished =
        status->progress->sample->holds->len > 0 ? qc_lot_describe_units_to_handle(status) : NULL;

    if (!qc_lot_is_open(status->lot))
        show_card(self, &(Card){{status->lot->cancelled ? _("Lot Cancelled") : _("Lot Closed"),
                                 "changes-prevent-symbolic", "neutral"},
                                .advice = _("It takes no more units.")});
    else
        show_card(self, &(Card){{_("Ready"), "media-playback-start-symbolic", "neutral"},
                                .reason = unfinished,
                                .advice = _("Seat a module and scan its serial."),
                                .notes = conditions});
}

void
qc_verdict_panel_show_retest(QcVerdictPanel *self, const char *serial, gboolean has_valid)
{
    show_card(self, &(Card){{_("Is This a Retest?"), "dialog-question-symbolic", "warning"},
                            .unit = serial,
                            .reason = has_valid ? _("This module has been tested already. A defect "
                                                    "that either test finds counts.")
                                                : _("This module has no complete result yet."),
                            .advice = has_valid ? _("To test it again, seat it and give a reason.")
                                                : _("To test it again, seat it first.")});
}

void
qc_verdict_panel_show_refusal(QcVerdictPanel *self, const char *heading, const char *cause)
{
    show_card(self, &(Card){{heading, "dialog-warning-symbolic", "warning"}, .reason = cause});
}

static void
qc_verdict_panel_class_init(QcVerdictPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/lcdqc/ui/inspection/verdict-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, QcVerdictPanel, icon);
    gtk_widget_class_bind_template_child(widget_class, QcVerdictPanel, word);
    gtk_widget_class_bind_template_child(widget_class, QcVerdictPanel, unit);
    gtk_widget_class_bind_template_child(widget_class, QcVerdictPanel, reason);
    gtk_widget_class_bind_template_child(widget_class, QcVerdictPanel, clause);
    gtk_widget_class_bind_template_child(widget_class, QcVerdictPanel, advice);
    gtk_widget_class_bind_template_child(widget_class, QcVerdictPanel, notes);
}

static void
qc_verdict_panel_init(QcVerdictPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
