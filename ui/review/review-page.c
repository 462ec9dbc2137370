#include "ui/review/review-page.h"

#include <glib/gi18n.h>

#include "reports/export.h"
#include "ui/review/answer-view.h"
#include "ui/review/corrections.h"
#include "ui/review/facts-view.h"
#include "ui/review/lot-acts.h"
#include "ui/review/lot-export.h"
#include "ui/review/picks-view.h"
#include "ui/review/units-view.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/lot-strip.h"
#include "ui/widgets/stacks.h"
#include "ui/window.h"

struct _QcReviewPage {
    QcPage parent;
    GtkStack *states;
    AdwStatusPage *failure;
    QcLotStrip *strip;
    GtkLabel *explanation;
    GtkLabel *to_handle;
    QcBadge *disposition;
    GtkStack *views;
    QcUnitsView *units;
    QcFactsView *facts;
    QcPicksView *picks;
    QcAnswerView *answers;
    GtkWidget *export;
    GtkMenuButton *export_choices;
    GtkWidget *close;
    GtkWidget *inspect;
    GtkWidget *dispose;

    char *lot;    /* as asked for, then its UUID; NULL while the page is out of view */
    char *serial; /* to choose once the lot is read, or NULL */
    QcLotStatus *status;
    GArray *offers; /* QcDispositionOffer */
};

G_DEFINE_FINAL_TYPE(QcReviewPage, qc_review_page, QC_TYPE_PAGE)

typedef struct {
    char *lot;
    QcLotStatus *status;
    GArray *offers;
} Reading;

static void
reading_free(gpointer data)
{
    Reading *reading = data;

    g_free(reading->lot);
    g_clear_pointer(&reading->status, qc_lot_status_free);
    g_clear_pointer(&reading->offers, g_array_unref);
    g_free(reading);
}

static gboolean
read_lot(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Reading *reading = data;

    reading->status = qc_lot_get_status(station, reading->lot, error);
    if (reading->status == NULL)
        return FALSE;
    reading->offers = qc_list_disposition_offers(station, reading->lot);
    return TRUE;
}

static void
suggest(GtkWidget *button, gboolean suggested)
{
    if (suggested)
        gtk_widget_add_css_class(button, "suggested-action");
    else
        gtk_widget_remove_css_class(button, "suggested-action");
}

static void
show_next_steps(QcReviewPage *self)
{
    gboolean open = qc_lot_is_open(self->status->lot);
    gboolean decided = qc_lot_status_get_decision(self->status) != QC_DECISION_PENDING;
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; i < self->offers->len; i++) {
        QcDispositionKind kind = g_array_index(self->offers, QcDispositionOffer, i).kind;
        g_autofree char *action = g_strdup_printf("review.dispose(%u)", i);

        g_menu_append(menu, qc_term_for_disposition(kind).word, action);
    }
    gtk_menu_button_set_menu_model(GTK_MENU_BUTTON(self->dispose), G_MENU_MODEL(menu));
    gtk_widget_set_visible(self->dispose, self->offers->len > 0);
    gtk_widget_set_visible(self->inspect, open);
    gtk_widget_set_visible(self->close, open);
    suggest(self->inspect, !decided);
    suggest(self->close, decided);
    suggest(self->export, !open);
}

static void
show_lot(QcReviewPage *self)
{
    const QcLot *lot = self->status->lot;
    const QcDisposition *disposition = qc_lot_get_disposition(lot);
    g_autofree char *why = qc_lot_explain_decision(lot, self->status->progress);
    g_autofree char *units = qc_lot_describe_units_to_handle(self->status);
    g_autofree char *title = g_strdup_printf(lot->cancelled        ? _("Lot %s (cancelled)")
                                             : lot->closed_at != 0 ? _("Lot %s (closed)")
                                                                   : _("Lot %s"),
                                             lot->name);
    g_autofree char *subtitle = g_strjoin(" · ", lot->part_number, lot->supplier,
                                          lot->simulated ? _("simulated") : NULL, NULL);

    qc_window_set_heading(qc_window_of(self), title, subtitle);
    qc_lot_strip_show(self->strip, self->status);
    gtk_label_set_text(self->explanation, why);
    gtk_label_set_text(self->to_handle, units != NULL ? units : "");
    gtk_widget_set_visible(GTK_WIDGET(self->to_handle), units != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->disposition), disposition != NULL);
    if (disposition != NULL)
        qc_badge_show(self->disposition, qc_term_for_disposition(disposition->kind));
    qc_units_view_show(self->units, self->status);
    qc_facts_view_show(self->facts, self->status);
    qc_picks_view_show(self->picks, self->status);
    show_next_steps(self);
    gtk_stack_set_visible_child_name(self->states, "lot");
}

static void
choose_unit(QcReviewPage *self, const char *serial)
{
    g_autofree char *text = g_strdup_printf(_("%s has not been tested in this lot"), serial);

    if (qc_units_view_choose(self->units, serial))
        gtk_stack_set_visible_child_name(self->views, "units");
    else
        qc_window_tell(qc_window_of(self), text);
}

static void
on_lot_read(gpointer owner, gpointer data, const GError *error)
{
    QcReviewPage *self = owner;
    Reading *reading = data;
    g_autoptr(QcLotStatus) earlier = NULL; /* the views use it until they have the new one */

    if (g_strcmp0(reading->lot, self->lot) != 0)
        return;
    if (error != NULL) {
        g_autofree char *valid = g_utf8_make_valid(error->message, -1);
        g_autofree char *cause = g_markup_escape_text(valid, -1);

        adw_status_page_set_description(self->failure, cause);
        gtk_stack_set_visible_child_name(self->states, "failure");
        return;
    }
    earlier = g_steal_pointer(&self->status);
    self->status = g_steal_pointer(&reading->status);
    g_free(self->lot);
    self->lot = g_strdup(self->status->lot->uuid);
    g_clear_pointer(&self->offers, g_array_unref);
    self->offers = g_steal_pointer(&reading->offers);
    show_lot(self);
    if (self->serial != NULL)
        choose_unit(self, self->serial);
    g_clear_pointer(&self->serial, g_free);
}

void
qc_review_page_refresh(QcReviewPage *self, const char *serial)
{
    static const QcJob job = {read_lot, on_lot_read, reading_free};
    Reading *reading;

    if (self->lot == NULL)
        return;
    if (serial != NULL) {
        g_free(self->serial);
        self->serial = g_strstrip(g_strdup(serial));
    }
    reading = g_new0(Reading, 1);
    reading->lot = g_strdup(self->lot);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, reading, NULL);
}

static void
reload(QcReviewPage *self)
{
    gtk_stack_set_visible_child_name(self->states, "loading");
    qc_review_page_refresh(self, NULL);
}

static void
leave(QcPage *page)
{
    QcReviewPage *self = QC_REVIEW_PAGE(page);

    g_clear_pointer(&self->lot, g_free);
    g_clear_pointer(&self->serial, g_free);
}

static void
enter(QcPage *page, const char *argument)
{
    QcReviewPage *self = QC_REVIEW_PAGE(page);
    const char *line_end = strchr(argument, '\n');

    self->lot = line_end != NULL ? g_strndup(argument, line_end - argument) : g_strdup(argument);
    self->serial = line_end != NULL ? g_strdup(line_end + 1) : NULL;
    gtk_stack_set_visible_child_name(self->views, "units");
    reload(self);
}

static gboolean
take_scan(QcPage *page, const char *scan)
{
    QcReviewPage *self = QC_REVIEW_PAGE(page);
    g_autofree char *serial = g_strstrip(g_strdup(scan));

    if (!g_str_equal(gtk_stack_get_visible_child_name(self->states), "lot"))
        return FALSE;
    choose_unit(self, serial);
    return TRUE;
}

static const char *
lot_of(GtkWidget *page)
{
    return QC_REVIEW_PAGE(page)->status->lot->uuid;
}

static void
inspect(GtkWidget *page, const char *action, GVariant *serial)
{
    g_autofree char *argument = g_strjoin(
        "\n", lot_of(page), serial != NULL ? g_variant_get_string(serial, NULL) : NULL, NULL);

    qc_window_show(qc_window_of(page), "inspection", argument);
}

static void
answer(GtkWidget *page, const char *action, GVariant *serial)
{
    QcReviewPage *self = QC_REVIEW_PAGE(page);
    g_autofree char *title =
        g_strdup_printf(_("Pending Checks of %s"), g_variant_get_string(serial, NULL));

    qc_window_set_heading(qc_window_of(self), title, self->status->lot->name);
    qc_answer_view_start(self->answers, lot_of(page), g_variant_get_string(serial, NULL));
    gtk_stack_set_visible_child_name(self->states, "answers");
}

static void
void_attempt(GtkWidget *page, const char *action, GVariant *which)
{
    const char *serial;
    int attempt;

    g_variant_get(which, "(&si)", &serial, &attempt);
    qc_ask_to_void(QC_REVIEW_PAGE(page), lot_of(page), serial, attempt);
}

static void
correct(GtkWidget *widget, const char *action, GVariant *what)
{
    QcReviewPage *self = QC_REVIEW_PAGE(widget);
    const QcLot *lot = self->status->lot;

    if (what == NULL)
        qc_ask_to_cancel(self, lot);
    else if (g_str_equal(action, "review.correct"))
        qc_ask_to_correct_detail(self, lot, g_variant_get_int32(what));
    else if (g_str_equal(action, "review.correct-serial"))
        qc_ask_to_correct_serial(self, lot, g_variant_get_string(what, NULL));
    else
        qc_ask_to_withdraw_unit(self, lot, g_variant_get_string(what, NULL));
}

static void
add_finding(GtkWidget *page, const char *action, GVariant *kind)
{
    qc_ask_to_add_finding(QC_REVIEW_PAGE(page), lot_of(page), g_variant_get_int32(kind));
}

static void
withdraw_finding(GtkWidget *page, const char *action, GVariant *number)
{
    qc_ask_to_withdraw_finding(QC_REVIEW_PAGE(page), lot_of(page), g_variant_get_int32(number));
}

static void
close_lot(GtkWidget *page, const char *action, GVariant *argument)
{
    qc_ask_to_close(QC_REVIEW_PAGE(page), QC_REVIEW_PAGE(page)->status);
}

static void
dispose_lot(GtkWidget *page, const char *action, GVariant *index)
{
    QcReviewPage *self = QC_REVIEW_PAGE(page);

    qc_ask_to_dispose(self, self->status->lot,
                      &g_array_index(self->offers, QcDispositionOffer, g_variant_get_int32(index)));
}

static void
export_report(GtkWidget *page, const char *action, GVariant *format)
{
    const QcLot *lot = QC_REVIEW_PAGE(page)->status->lot;

    if (format != NULL)
        qc_export_to_documents(page, lot, qc_report_get_extension(g_variant_get_int32(format)));
    else
        qc_export_to_chosen_place(page, lot);
}

static void
offer_formats(QcReviewPage *self)
{
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; qc_report_get_extension(i) != NULL; i++) {
        g_autofree char *action = g_strdup_printf("review.export(%u)", i);

        g_menu_append(menu, _(qc_report_get_format_name(i)), action);
    }
    g_menu_append(menu, _("Export To…"), "review.export-to");
    gtk_menu_button_set_menu_model(self->export_choices, G_MENU_MODEL(menu));
}

static void
finalize(GObject *object)
{
    QcReviewPage *self = QC_REVIEW_PAGE(object);

    leave(QC_PAGE(self));
    g_clear_pointer(&self->status, qc_lot_status_free);
    g_clear_pointer(&self->offers, g_array_unref);
    G_OBJECT_CLASS(qc_review_page_parent_class)->finalize(object);
}

static void
qc_review_page_class_init(QcReviewPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->leave = leave;
    QC_PAGE_CLASS(class)->take_scan = take_scan;
    g_type_ensure(QC_TYPE_ANSWER_VIEW);
    g_type_ensure(QC_TYPE_BADGE);
    g_type_ensure(QC_TYPE_FACTS_VIEW);
    g_type_ensure(QC_TYPE_LOT_STRIP);
    g_type_ensure(QC_TYPE_PICKS_VIEW);
    g_type_ensure(QC_TYPE_UNITS_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/review/review-page.ui");
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, states);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, failure);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, strip);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, explanation);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, to_handle);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, disposition);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, views);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, units);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, facts);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, picks);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, answers);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, export);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, export_choices);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, close);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, inspect);
    gtk_widget_class_bind_template_child(widget_class, QcReviewPage, dispose);
    gtk_widget_class_bind_template_callback(widget_class, reload);
    gtk_widget_class_install_action(widget_class, "review.inspect", NULL, inspect);
    gtk_widget_class_install_action(widget_class, "review.retest", "s", inspect);
    gtk_widget_class_install_action(widget_class, "review.answer", "s", answer);
    gtk_widget_class_install_action(widget_class, "review.void", "(si)", void_attempt);
    gtk_widget_class_install_action(widget_class, "review.correct", "i", correct);
    gtk_widget_class_install_action(widget_class, "review.correct-serial", "s", correct);
    gtk_widget_class_install_action(widget_class, "review.withdraw-unit", "s", correct);
    gtk_widget_class_install_action(widget_class, "review.cancel", NULL, correct);
    gtk_widget_class_install_action(widget_class, "review.add-finding", "i", add_finding);
    gtk_widget_class_install_action(widget_class, "review.withdraw", "i", withdraw_finding);
    gtk_widget_class_install_action(widget_class, "review.close", NULL, close_lot);
    gtk_widget_class_install_action(widget_class, "review.dispose", "i", dispose_lot);
    gtk_widget_class_install_action(widget_class, "review.export", "i", export_report);
    gtk_widget_class_install_action(widget_class, "review.export-to", NULL, export_report);
}

static void
qc_review_page_init(QcReviewPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_stack_expose_only_shown(self->states);
    qc_stack_expose_only_shown(self->views);
    offer_formats(self);
}
