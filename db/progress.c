#include "db/progress.h"

#include "db/run-rows.h"

/* The units to read besides the notable ones. */
typedef struct {
    const char *serial;
    gint64 from_run;
} Brief;

void
qc_lot_progress_free(QcLotProgress *progress)
{
    if (progress == NULL)
        return;
    qc_sample_free(progress->sample);
    g_free(progress->failed_items);
    g_clear_pointer(&progress->lot_findings, g_ptr_array_unref);
    g_free(progress);
}

static void
records_clear(QcLotRecords *records)
{
    g_clear_pointer(&records->attempts, g_ptr_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcLotRecords, records_clear)

static void
read_attempt(QcQuery *query, QcAttemptRecord *attempt)
{
    attempt->run_id = qc_query_int(query);
    attempt->serial = qc_query_dup(query);
    attempt->number = (int)qc_query_int(query);
    attempt->verdict = qc_query_enum(query, qc_verdict_names);
    attempt->defect_class = qc_query_enum(query, qc_class_names);
    attempt->detail = qc_query_dup(query);
    attempt->draw = (int)qc_query_int(query);
    attempt->void_reason = qc_query_dup(query);
    attempt->withdrawal = qc_query_dup(query);
    attempt->valid_from = qc_query_int(query);
}

/* The steps of a pass matter only where they may settle an earlier attempt's mark, and those of an
 * attempt that learnt nothing never do. */
static gboolean
needs_steps(const QcAttemptRecord *attempt, QcRules rules, gboolean after_open_mark)
{
    if (attempt->verdict == QC_VERDICT_PASS)
        return after_open_mark && attempt->number > 1;
    return attempt->draw != 0 || rules == QC_RULES_FIRST_RESULT;
}

/* @brief is NULL for all. */
static gboolean
read_attempts(QcDb *db, const QcLot *lot, const Brief *brief, QcLotRecords *records, GError **error)
{
    g_auto(QcQuery) query =
        brief != NULL && lot->rules != QC_RULES_FIRST_RESULT
            ? qc_query_start(
                  db, "list-notable-attempt-records",
                  QC_VALUES(QC_INT(lot->id), QC_TEXT(brief->serial), QC_INT(brief->from_run)))
            : qc_query_start(db, "list-attempt-records", QC_VALUES(QC_INT(lot->id)));
    gboolean after_open_mark = FALSE;
    gint64 n_draws;

    records->rules = lot->rules;
    records->attempts = qc_attempt_records_new();
    while (qc_query_next(&query)) {
        QcAttemptRecord *attempt = qc_attempt_records_add(records->attempts);

        read_attempt(&query, attempt);
        if (needs_steps(attempt, lot->rules, after_open_mark) &&
            !qc_db_read_notable_steps(db, attempt->run_id, attempt->steps, error))
            return FALSE;
        after_open_mark |= qc_attempt_awaits_figure(attempt);
    }
    if (!qc_query_check(&query, error) ||
        !qc_db_select_int(db, "count-draws", QC_VALUES(QC_INT(lot->id)), &n_draws, error))
        return FALSE;
    records->n_draws = (int)n_draws;
    return TRUE;
}

static gboolean
read_failed_items(QcDb *db, const QcLot *lot, QcLotProgress *progress, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-failed-items", QC_VALUES(QC_INT(lot->id)));

    if (qc_query_next(&query))
        progress->failed_items = qc_query_dup(&query);
    return qc_query_check(&query, error);
}

/* All that rejects the lot whatever its units show; NULL if nothing does. */
static char *
list_major_findings(const QcLotProgress *progress)
{
    GString *text = g_string_new(NULL);
    guint listed_kinds = 0;

    for (guint i = 0; i < progress->lot_findings->len; i++) {
        const QcLotFinding *finding = g_ptr_array_index(progress->lot_findings, i);

        if (finding->withdrawal != NULL || (listed_kinds & 1U << finding->kind) != 0)
            continue;
        listed_kinds |= 1U << finding->kind;
        g_string_append_printf(text, "%s%s", text->len > 0 ? "; " : "",
                               qc_lot_finding_titles[finding->kind]);
    }
    if (progress->failed_items != NULL)
        g_string_append_printf(text, "%squalification failed on %s", text->len > 0 ? "; " : "",
                               progress->failed_items);
    return g_string_free(text, text->len == 0);
}

static QcLotProgress *
read_progress(QcDb *db, const QcLot *lot, const Brief *brief, QcLotRecords *records, GError **error)
{
    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    g_autoptr(QcLotProgress) progress = g_new0(QcLotProgress, 1);
    g_autofree char *major = NULL;

    if (snapshot == NULL || !read_attempts(db, lot, brief, records, error) ||
        !read_failed_items(db, lot, progress, error))
        return NULL;
    progress->lot_findings = qc_db_list_lot_findings(db, lot->id, error);
    if (progress->lot_findings == NULL)
        return NULL;
    major = list_major_findings(progress);
    progress->rejected_by_finding = records->has_major_finding = major != NULL;
    progress->sample = qc_sample_judge(&lot->plan, records);
    return g_steal_pointer(&progress);
}

QcLotProgress *
qc_db_get_progress(QcDb *db, const QcLot *lot, GError **error)
{
    g_auto(QcLotRecords) records = {0};

    return read_progress(db, lot, NULL, &records, error);
}

QcLotProgress *
qc_db_get_brief_progress(QcDb *db, const QcLot *lot, const char *serial, GError **error)
{
    g_auto(QcLotRecords) records = {0};

    return read_progress(db, lot, &(Brief){serial, G_MAXINT64}, &records, error);
}

gboolean
qc_db_was_lot_decided_by(QcDb *db, const QcLot *lot, gint64 run_id, gboolean *decided,
                         GError **error)
{
    g_auto(QcLotRecords) records = {0};
    g_autoptr(QcLotProgress) progress =
        read_progress(db, lot, &(Brief){NULL, run_id}, &records, error);
    QcDecision decision = progress != NULL ? progress->sample->decision : QC_DECISION_PENDING;

    *decided = decision != QC_DECISION_PENDING &&
               qc_sample_decide_before(&lot->plan, &records, run_id + 1) == decision &&
               qc_sample_decide_before(&lot->plan, &records, run_id) != decision;
    return progress != NULL;
}

gboolean
qc_db_has_units(QcDb *db, gint64 lot_id, gboolean *has_units, GError **error)
{
    gint64 found;

    if (!qc_db_select_int(db, "has-units", QC_VALUES(QC_INT(lot_id)), &found, error))
        return FALSE;
    *has_units = found != 0;
    return TRUE;
}

gboolean
qc_db_has_room_for_new_unit(QcDb *db, const QcLot *lot, const char *serial, gboolean *has_room,
                            GError **error)
{
    gint64 found;

    if (!qc_db_select_int(db, "has-room-for-new-unit",
                          QC_VALUES(QC_INT(lot->id), QC_TEXT(serial), QC_INT(lot->plan.lot_size)),
                          &found, error))
        return FALSE;
    *has_room = found != 0;
    return TRUE;
}

QcDecision
qc_lot_get_decision(const QcLot *lot, const QcLotProgress *progress)
{
    QcDecision decision = lot->closed_at != 0 ? lot->decision : progress->sample->decision;

    return lot->cancelled && decision == QC_DECISION_ACCEPT ? QC_DECISION_PENDING : decision;
}

char *
qc_lot_explain_decision(const QcLot *lot, const QcLotProgress *progress)
{
    g_autofree char *by_units = qc_tally_explain(&progress->sample->tally, &lot->plan);
    g_autofree char *major = list_major_findings(progress);

    if (lot->cancelled)
        return g_strdup_printf("Cancelled: %s. The lot counts in no history.",
                               qc_lot_get_cancellation(lot)->reason);
    if (major == NULL)
        return g_steal_pointer(&by_units);
    *by_units = g_ascii_tolower(*by_units);
    return g_strdup_printf("Major finding: %s. By its units alone: %s", major, by_units);
}
