#include "station/history.h"

#include "criteria/spelling.h"
#include "db/history-entries.h"
#include "db/progress.h"
#include "db/suppliers.h"
#include "station/severity.h"

/* How a lot stands in its supplier's history. */
typedef struct {
    QcLot *lot;
    gint64 history_id;
    gboolean counts;
    QcSwitchLot classes[QC_N_CLASSES];
} Outcome;

static void
outcome_clear(Outcome *outcome)
{
    qc_lot_free(outcome->lot);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outcome, outcome_clear)

static QcSwitchLot
read_class(const QcLot *lot, const QcLotProgress *progress, QcClass c)
{
    QcSwitchLot ending = qc_switching_read_lot(lot->code, &lot->plan, &progress->sample->tally, c);

    if (lot->resubmits_id != 0)
        ending.kind = QC_SWITCH_RESUBMITTED;
    else if (c == QC_CLASS_MAJOR && ending.kind != QC_SWITCH_OTHER_PLAN &&
             progress->rejected_by_finding)
        ending.kind = QC_SWITCH_FINDING;
    return ending;
}

static gboolean
read_outcome(QcDb *db, gint64 lot_id, Outcome *outcome, GError **error)
{
    QcLot *lot = outcome->lot = qc_db_get_lot_by_id(db, lot_id, error);
    g_autoptr(QcLotProgress) progress =
        lot != NULL ? qc_db_get_brief_progress(db, lot, NULL, error) : NULL;

    if (progress == NULL)
        return FALSE;
    outcome->counts = !lot->cancelled &&
                      (lot->closed_at != 0 || progress->sample->decision == QC_DECISION_REJECT);
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
        outcome->classes[c] = read_class(lot, progress, c);
    outcome->history_id =
        qc_db_find_or_add_history(db, lot->supplier, lot->part_number, lot->simulated, error);
    return outcome->history_id != 0;
}

/* @entry has its class, turn, author and time. */
static gboolean
add_lot(QcDb *db, const Outcome *outcome, QcHistoryEntry entry, GError **error)
{
    const QcSwitchLot *ending = &outcome->classes[entry.defect_class];
    g_auto(QcClassStanding) standing = {0};

    if (!qc_db_read_class_standing(db, outcome->history_id, entry.defect_class, &standing, error))
        return FALSE;
    entry.history_id = outcome->history_id;
    entry.lot_id = outcome->lot->id;
    entry.inspected = ending->inspected;
    entry.defective = ending->defective;
    entry.outcome = ending->kind;
    entry.kind = qc_switching_add_lot(&standing.state, ending);
    return qc_db_add_history_entry(db, &entry, &standing.state, error);
}

/* An act that the history no longer leaves room for is left out. */
static gboolean
add_act(QcDb *db, const QcHistoryEntry *entry, GError **error)
{
    g_auto(QcClassStanding) standing = {0};

    if (!qc_db_read_class_standing(db, entry->history_id, entry->defect_class, &standing, error))
        return FALSE;
    if (!qc_switching_allows(&standing.state, entry->kind, standing.offered))
        return TRUE;
    qc_switching_add_act(&standing.state, entry->kind, entry->by, entry->remark);
    return qc_db_add_history_entry(db, entry, &standing.state, error);
}

static gboolean
add_again(QcDb *db, gint64 history_id, QcHistoryEntry entry, GError **error)
{
    g_auto(Outcome) outcome = {0};

    entry.history_id = history_id;
    if (entry.lot_id == 0)
        return add_act(db, &entry, error);
    return read_outcome(db, entry.lot_id, &outcome, error) &&
           (!outcome.counts || outcome.history_id != history_id ||
            add_lot(db, &outcome, entry, error));
}

static gboolean
plan_waiting_lots(QcDb *db, gint64 history_id, GError **error)
{
    g_autoptr(GArray) ids = qc_db_list_waiting_lots(db, history_id, error);

    for (guint i = 0; ids != NULL && i < ids->len; i++) {
        g_autoptr(QcLot) lot = qc_db_get_lot_by_id(db, g_array_index(ids, gint64, i), error);
        g_autofree char *refusal = NULL;

        if (lot == NULL || !qc_severity_follow_history(db, lot, &refusal, error))
            return FALSE;
    }
    return ids != NULL;
}

/* Works the history out again from @turn on, with its lots as they stand now. */
static gboolean
replay(QcDb *db, gint64 history_id, gint64 turn, GError **error)
{
    g_autoptr(GPtrArray) entries = qc_db_list_entries_from(db, history_id, turn, error);

    if (entries == NULL)
        return FALSE;
    for (guint i = 0; i < entries->len; i++) {
        if (!qc_db_withdraw_history_entry(db, entries->pdata[i], error))
            return FALSE;
    }
    for (guint i = 0; i < entries->len; i++) {
        if (!add_again(db, history_id, *(QcHistoryEntry *)entries->pdata[i], error))
            return FALSE;
    }
    return plan_waiting_lots(db, history_id, error);
}

/* The counts of a rejected lot that is still being tested are brought up to date when it closes. */
static gboolean
is_up_to_date(const GPtrArray *entries, const Outcome *outcome)
{
    for (guint i = 0; i < entries->len; i++) {
        const QcHistoryEntry *entry = entries->pdata[i];
        const QcSwitchLot *ending = &outcome->classes[entry->defect_class];

        if (!outcome->counts || entry->history_id != outcome->history_id ||
            entry->outcome != ending->kind)
            return FALSE;
        if (outcome->lot->closed_at != 0 &&
            (entry->inspected != ending->inspected || entry->defective != ending->defective))
            return FALSE;
    }
    return TRUE;
}

static gboolean
append_lot(QcDb *db, const Outcome *outcome, const char *operator_name, GError **error)
{
    const QcLot *lot = outcome->lot;

    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        const QcHistoryEntry entry = {
            .defect_class = c,
            .by = lot->closed_at != 0 ? lot->closed_by : operator_name,
            .at = lot->closed_at != 0 ? lot->closed_at : g_get_real_time(),
        };

        if (!add_lot(db, outcome, entry, error))
            return FALSE;
    }
    return plan_waiting_lots(db, outcome->history_id, error);
}

static gboolean
review_lot(QcDb *db, gint64 lot_id, const char *operator_name, GError **error)
{
    g_autoptr(GPtrArray) entries = qc_db_list_entries_of_lot(db, lot_id, error);
    const QcHistoryEntry *first = entries != NULL && entries->len > 0 ? entries->pdata[0] : NULL;
    g_auto(Outcome) outcome = {0};
    g_autofree char *refusal = NULL;

    if (entries == NULL || !read_outcome(db, lot_id, &outcome, error))
        return FALSE;
    if (first != NULL && !is_up_to_date(entries, &outcome) &&
        !replay(db, first->history_id, first->turn, error))
        return FALSE;
    if (!outcome.counts)
        return qc_severity_follow_history(db, outcome.lot, &refusal, error);
    return (first != NULL && first->history_id == outcome.history_id) ||
           append_lot(db, &outcome, operator_name, error);
}

gboolean
qc_history_join(QcDb *db, const char *supplier, GError **error)
{
    g_autoptr(GPtrArray) standings = qc_db_list_standings(db, supplier, NULL, error);

    for (guint i = 0; standings != NULL && i < standings->len; i++) {
        gint64 id = ((const QcSwitchStanding *)standings->pdata[i])->id;
        gboolean unmerged;

        if (!qc_db_has_unmerged_entries(db, id, &unmerged, error) ||
            !(unmerged ? replay(db, id, 0, error) : plan_waiting_lots(db, id, error)))
            return FALSE;
    }
    return standings != NULL;
}

/* Earlier versions took names that differ in punctuation for different suppliers. */
static gboolean
review_supplier_keys(QcDb *db, GError **error)
{
    g_autoptr(GPtrArray) suppliers = qc_db_list_suppliers(db, error);

    for (guint i = 0; suppliers != NULL && i < suppliers->len; i++) {
        const QcSupplier *supplier = suppliers->pdata[i];
        g_autofree char *key = qc_supplier_make_key(supplier->name);
        const QcSupplier *namesake = qc_suppliers_find(suppliers, key);

        if (namesake != supplier &&
            (!qc_db_rename_supplier(db, supplier, (namesake != NULL ? namesake : supplier)->name,
                                    "punctuation makes no other supplier", "lcdqc", error) ||
             !qc_history_join(db, supplier->name, error)))
            return FALSE;
    }
    return suppliers != NULL;
}

gboolean
qc_history_review(QcDb *db, const char *operator_name, GError **error)
{
    g_autoptr(QcTransaction) transaction = NULL;
    QcReview review;

    /* There is usually none, and then nobody waits for a writer. */
    if (!qc_db_get_next_review(db, &review, error))
        return FALSE;
    if (review.id == 0)
        return TRUE;
    transaction = qc_db_begin(db, QC_TRANSACTION_WRITE, error);
    while (transaction != NULL && qc_db_get_next_review(db, &review, error)) {
        if (review.id == 0)
            return qc_transaction_commit(transaction, error);
        if (!qc_db_end_review(db, &review, error) ||
            !(review.lot_id != 0 ? review_lot(db, review.lot_id, operator_name, error)
                                 : review_supplier_keys(db, error)))
            break;
    }
    return FALSE;
}

gboolean
qc_history_add_act(QcDb *db, const QcSwitchStanding *standing, QcClass defect_class,
                   QcSwitchKind act, const char *by, const char *remark, GError **error)
{
    const QcHistoryEntry entry = {
        .history_id = qc_db_find_or_add_history(db, standing->supplier, standing->part_number,
                                                standing->simulated, error),
        .defect_class = defect_class,
        .kind = act,
        .by = by,
        .remark = remark,
        .at = g_get_real_time(),
    };

    return entry.history_id != 0 && add_act(db, &entry, error) &&
           plan_waiting_lots(db, entry.history_id, error);
}
