#include "ui/review/lot-acts.h"

#include <glib/gi18n.h>

#include "station/life/attempts.h"
#include "station/life/disposition.h"
#include "station/life/lot-finding.h"
#include "ui/dialogs/act-dialog.h"
#include "ui/widgets/terms.h"
#include "ui/window.h"

typedef struct {
    char *lot;
    char *serial;        /* or NULL */
    int which;           /* an attempt, a finding's number, or a kind */
    const char *outcome; /* to tell afterwards */
} Subject;

static void
subject_free(gpointer data)
{
    Subject *subject = data;

    g_free(subject->lot);
    g_free(subject->serial);
    g_free(subject);
}

static void
on_done(gpointer page, gpointer data)
{
    qc_window_tell(qc_window_of(page), ((Subject *)data)->outcome);
    qc_review_page_refresh(page, NULL);
}

static void
ask(QcReviewPage *page, QcAct act, const char *lot, const char *serial, int which,
    const char *outcome)
{
    const Subject subject = {g_strdup(lot), g_strdup(serial), which, outcome};

    act.desk = QC_DESK_RECORDS;
    act.done = on_done;
    act.free_data = subject_free;
    qc_act_dialog_present(page, &act, g_memdup2(&subject, sizeof subject));
}

static gboolean
fail_as_undecided(const QcLotStatus *status, GError **error)
{
    g_autofree char *why = qc_lot_explain_decision(status->lot, status->progress);

    return qc_fail(error, QC_ERROR_INPUT, _("%s\n\nA lot can be closed once it is decided."), why);
}

static gboolean
close_lot(QcStation *station, const QcCredentials *credentials, const char *reason, gpointer data,
          GError **error)
{
    g_autoptr(QcLotStatus) status = qc_lot_close(station, ((Subject *)data)->lot, error);

    return status != NULL && (status->lot->closed_at != 0 || fail_as_undecided(status, error));
}

void
qc_ask_to_close(QcReviewPage *page, const QcLotStatus *status)
{
    QcDecision decision = qc_lot_status_get_decision(status);
    g_autofree char *heading =
        g_strdup_printf(decision == QC_DECISION_ACCEPT ? _("Close Lot %s as Accepted?")
                                                       : _("Close Lot %s as Rejected?"),
                        status->lot->name);
    g_autoptr(GError) error = NULL;
    const QcAct act = {
        .heading = heading,
        .body = _("The decision becomes final. No unit can be tested or voided afterwards."),
        .verb = _("Close Lot"),
        .work = close_lot,
    };

    if (decision != QC_DECISION_PENDING) {
        ask(page, act, status->lot->uuid, NULL, 0, _("The lot is closed"));
        return;
    }
    fail_as_undecided(status, &error);
    qc_window_show_error(qc_window_of(page), _("The Lot Cannot Be Closed Yet"), error);
}

static gboolean
void_attempt(QcStation *station, const QcCredentials *credentials, const char *reason,
             gpointer data, GError **error)
{
    const Subject *subject = data;
    const QcVoidRequest request = {subject->lot, subject->serial, subject->which, reason};
    g_autoptr(QcRun) run = qc_attempt_void(station, &request, credentials, error);

    return run != NULL;
}

void
qc_ask_to_void(QcReviewPage *page, const char *lot, const char *serial, int attempt)
{
    g_autofree char *heading = g_strdup_printf(_("Void Attempt %d of %s?"), attempt, serial);
    const QcAct act = {
        .heading = heading,
        .body = _("It stays on record but no longer counts. Say why its result does not describe "
                  "the unit."),
        .verb = _("Void Attempt"),
        .reason = QC_REASON_REQUIRED,
        .needs_supervisor = TRUE,
        .destructive = TRUE,
        .work = void_attempt,
    };

    ask(page, act, lot, serial, attempt, _("The attempt is voided"));
}

const char *
qc_lot_finding_get_word(QcLotFindingKind kind)
{
    static const char *const words[] = {
        [QC_LOT_FINDING_WRONG_PART] = N_("Wrong part"),
        [QC_LOT_FINDING_WRONG_QUANTITY] = N_("Wrong quantity"),
        [QC_LOT_FINDING_MIXED_TYPES] = N_("Mixed types"),
    };

    return _(words[kind]);
}

static gboolean
add_finding(QcStation *station, const QcCredentials *credentials, const char *reason, gpointer data,
            GError **error)
{
    const Subject *subject = data;
    g_autoptr(QcLotStatus) status =
        qc_lot_add_finding(station, subject->lot, subject->which, reason, error);

    return status != NULL;
}

void
qc_ask_to_add_finding(QcReviewPage *page, const char *lot, QcLotFindingKind kind)
{
    const QcAct act = {
        .heading = qc_lot_finding_get_word(kind),
        .body =
            _("This finding rejects the whole lot, whatever its units show. Say what you found."),
        .verb = _("Record Finding"),
        .reason = QC_REASON_REQUIRED,
        .destructive = TRUE,
        .work = add_finding,
    };

    ask(page, act, lot, NULL, kind, _("The finding is recorded"));
}

static gboolean
withdraw_finding(QcStation *station, const QcCredentials *credentials, const char *reason,
                 gpointer data, GError **error)
{
    const Subject *subject = data;
    const QcFindingWithdrawal withdrawal = {subject->lot, subject->which, reason};
    g_autoptr(QcLotStatus) status =
        qc_lot_withdraw_finding(station, &withdrawal, credentials, error);

    return status != NULL;
}

void
qc_ask_to_withdraw_finding(QcReviewPage *page, const char *lot, int number)
{
    const QcAct act = {
        .heading = _("Withdraw the Finding?"),
        .body = _("It stays on record but no longer rejects the lot."),
        .verb = _("Withdraw Finding"),
        .reason = QC_REASON_REQUIRED,
        .needs_supervisor = TRUE,
        .work = withdraw_finding,
    };

    ask(page, act, lot, NULL, number, _("The finding is withdrawn"));
}

GArray *
qc_list_disposition_offers(QcStation *station, const char *lot)
{
    GArray *offers = g_array_new(FALSE, FALSE, sizeof(QcDispositionOffer));

    for (int kind = 0; qc_disposition_names[kind] != NULL; kind++) {
        const QcDisposeRequest with_reason = {lot, kind, "any reason"};
        const QcDisposeRequest without = {lot, kind, NULL};
        QcDispositionOffer offer = {.kind = kind};

        offer.needs_reason =
            !qc_lot_check_disposition(station, &without, &offer.needs_supervisor, NULL);
        if (qc_lot_check_disposition(station, &with_reason, &offer.needs_supervisor, NULL))
            g_array_append_val(offers, offer);
    }
    return offers;
}

static gboolean
dispose_lot(QcStation *station, const QcCredentials *credentials, const char *reason, gpointer data,
            GError **error)
{
    const Subject *subject = data;
    const QcDisposeRequest request = {subject->lot, subject->which, reason};
    g_autoptr(QcLotStatus) status = qc_lot_dispose(station, &request, credentials, error);

    return status != NULL;
}

void
qc_ask_to_dispose(QcReviewPage *page, const QcLot *lot, const QcDispositionOffer *offer)
{
    g_autofree char *heading =
        g_strdup_printf(_("Lot %s: %s"), lot->name, qc_term_for_disposition(offer->kind).word);
    const QcAct act = {
        .heading = heading,
        .body = _("This records what is done with the goods. The lot's decision stays as it is."),
        .verb = _("Record Disposition"),
        .reason = offer->needs_reason ? QC_REASON_REQUIRED : QC_REASON_OPTIONAL,
        .needs_supervisor = offer->needs_supervisor,
        .work = dispose_lot,
    };

    ask(page, act, lot->uuid, NULL, offer->kind, _("The disposition is recorded"));
}
