#include "ui/review/corrections.h"

#include <glib/gi18n.h>

#include "station/life/correction.h"
#include "ui/dialogs/act-dialog.h"
#include "ui/window.h"

/* Owns its strings. */
typedef struct {
    QcCorrectionKind kind;
    char *lot; /* its UUID */
    char *serial;
    QcLotField field;
    char *typed;
} Mistake;

const char *
qc_lot_detail_get_title(QcLotField field)
{
    static const char *const titles[QC_N_LOT_FIELDS] = {
        [QC_LOT_FIELD_NAME] = N_("Lot"),
        [QC_LOT_FIELD_SIZE] = N_("Quantity received"),
        [QC_LOT_FIELD_SUPPLIER] = N_("Supplier"),
        [QC_LOT_FIELD_ORDER] = N_("Purchase order"),
        [QC_LOT_FIELD_ORDERED] = N_("Quantity ordered"),
        [QC_LOT_FIELD_DATE_CODE] = N_("Date code"),
        [QC_LOT_FIELD_RECEIVED_ON] = N_("Received"),
    };

    return titles[field] != NULL ? _(titles[field]) : NULL;
}

char *
qc_lot_detail_format(const QcLot *lot, QcLotField field)
{
    const char *const texts[QC_N_LOT_FIELDS] = {
        [QC_LOT_FIELD_NAME] = lot->code,
        [QC_LOT_FIELD_SUPPLIER] = lot->supplier,
        [QC_LOT_FIELD_ORDER] = lot->delivery.order,
        [QC_LOT_FIELD_DATE_CODE] = lot->delivery.date_code,
        [QC_LOT_FIELD_RECEIVED_ON] = lot->delivery.received_on,
    };
    const int counts[QC_N_LOT_FIELDS] = {
        [QC_LOT_FIELD_SIZE] = lot->plan.lot_size,
        [QC_LOT_FIELD_ORDERED] = lot->delivery.quantity_ordered,
    };

    return counts[field] != 0 ? g_strdup_printf("%d", counts[field]) : g_strdup(texts[field]);
}

static void
mistake_free(gpointer data)
{
    Mistake *mistake = data;

    g_free(mistake->lot);
    g_free(mistake->serial);
    g_free(mistake->typed);
    g_free(mistake);
}

static gboolean
make_request(const Mistake *mistake, const char *reason, QcCorrectionRequest *request,
             GError **error)
{
    QcLotForm form = {0};

    *request =
        (QcCorrectionRequest){mistake->kind, mistake->lot, reason, mistake->serial, mistake->typed};
    if (mistake->kind != QC_CORRECTION_DETAIL)
        return TRUE;
    form.texts[mistake->field] = g_strstrip(mistake->typed);
    return qc_lot_form_read_field(&form, mistake->field, &request->details, error);
}

static gboolean
needs_supervisor(QcStation *station, const char *reason, gpointer mistake)
{
    QcCorrectionRequest request;
    gboolean needed;

    return make_request(mistake, reason, &request, NULL) &&
           qc_lot_check_correction(station, &request, &needed, NULL) && needed;
}

static gboolean
correct(QcStation *station, const QcCredentials *credentials, const char *reason, gpointer data,
        GError **error)
{
    Mistake *mistake = data;
    g_autoptr(QcLotStatus) status = NULL;
    QcCorrectionRequest request;

    if (!make_request(mistake, reason, &request, error))
        return FALSE;
    status = qc_lot_correct(station, &request, credentials, error);
    return status != NULL;
}

static void
show_outcome(gpointer page, gpointer data)
{
    static const char *const outcomes[] = {
        [QC_CORRECTION_DETAIL] = N_("The detail is corrected"),
        [QC_CORRECTION_SERIAL] = N_("The serial is corrected"),
        [QC_CORRECTION_WITHDRAWAL] = N_("The unit is withdrawn"),
        [QC_CORRECTION_CANCELLATION] = N_("The lot is cancelled"),
    };
    const Mistake *mistake = data;

    qc_window_tell(qc_window_of(page), _(outcomes[mistake->kind]));
    qc_review_page_refresh(page, mistake->kind == QC_CORRECTION_SERIAL ? mistake->typed : NULL);
}

/* Takes what @mistake holds. */
static void
ask(QcReviewPage *page, const QcLot *lot, QcAct act, Mistake mistake)
{
    Mistake *kept = g_memdup2(&mistake, sizeof mistake);

    kept->lot = g_strdup(lot->uuid);
    act.field = act.field_title != NULL ? &kept->typed : NULL;
    act.reason = QC_REASON_REQUIRED;
    act.turns_out_to_need_supervisor = act.needs_supervisor ? NULL : needs_supervisor;
    act.desk = QC_DESK_RECORDS;
    act.work = correct;
    act.done = show_outcome;
    act.free_data = mistake_free;
    qc_act_dialog_present(page, &act, kept);
}

void
qc_ask_to_correct_detail(QcReviewPage *page, const QcLot *lot, QcLotField field)
{
    const QcAct act = {
        .heading = _("Correct the Lot"),
        .body = _("The certificate shows the old value, the new one and your reason."),
        .verb = _("Save Correction"),
        .field_title = qc_lot_detail_get_title(field),
    };

    ask(page, lot, act,
        (Mistake){QC_CORRECTION_DETAIL, .field = field, .typed = qc_lot_detail_format(lot, field)});
}

void
qc_ask_to_cancel(QcReviewPage *page, const QcLot *lot)
{
    g_autofree char *heading = g_strdup_printf(_("Cancel Lot %s?"), lot->name);
    const QcAct act = {
        .heading = heading,
        .body = _("It stays on record, counts in no history, and its name is free again. This "
                  "cannot be undone."),
        .verb = _("Cancel the Lot"),
        .destructive = TRUE,
    };

    ask(page, lot, act, (Mistake){QC_CORRECTION_CANCELLATION});
}

void
qc_ask_to_correct_serial(QcReviewPage *page, const QcLot *lot, const char *serial)
{
    g_autofree char *heading = g_strdup_printf(_("Correct the Serial %s"), serial);
    const QcAct act = {
        .heading = heading,
        .body = _("Its results go with it. Another unit’s serial makes the two one unit."),
        .verb = _("Save Correction"),
        .field_title = _("Right serial"),
    };

    ask(page, lot, act,
        (Mistake){QC_CORRECTION_SERIAL, .serial = g_strdup(serial), .typed = g_strdup(serial)});
}

void
qc_ask_to_withdraw_unit(QcReviewPage *page, const QcLot *lot, const char *serial)
{
    g_autofree char *heading = g_strdup_printf(_("Withdraw %s?"), serial);
    const QcAct act = {
        .heading = heading,
        .body = _("It leaves the sample, and the next unit fills in. The certificate names it."),
        .verb = _("Withdraw the Unit"),
        .needs_supervisor = TRUE,
        .destructive = TRUE,
    };

    ask(page, lot, act, (Mistake){QC_CORRECTION_WITHDRAWAL, .serial = g_strdup(serial)});
}
