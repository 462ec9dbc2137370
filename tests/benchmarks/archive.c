#include "tests/benchmarks/archive.h"

#include "db/connection.h"
#include "db/runs.h"
#include "station/severity.h"

#define SPAN_US (G_TIME_SPAN_DAY * 365 * 5)
#define N_OPEN_LOTS 6
/* Shares no factor with the number of histories, so each is rejected too seldom to leave normal. */
#define LOTS_PER_REJECTION 23

static const char *const part_numbers[] = {
    "PC2004LRU-AWT-H-Q", "PG9732LRS", "PT0322432T-A601", "C162EXBSYLY6WT", "PYC2002D2W-SYL",
};
static const char *const suppliers[] = {
    "Supplier A",
    "Supplier B",
    "Supplier C",
    "Supplier D",
    "供应商戊",
    "Fournisseur É",
    "Supplier G, Optoelectronics and Display Modules Division",
};

static QcLot *
add_lot(QcDb *db, const QcPart *part, int number, int size, gint64 opened_at, GError **error)
{
    const QcSeverity normal[QC_N_CLASSES] = {0};
    g_autoptr(QcLot) lot = qc_lot_new();

    lot->name = g_strdup_printf("L-%07d", number);
    lot->supplier = g_strdup(suppliers[number % G_N_ELEMENTS(suppliers)]);
    lot->station = g_strdup("station-1");
    lot->opened_by = g_strdup("inspector-1");
    lot->opened_at = opened_at;
    lot->simulated = TRUE;
    if (!qc_plan_look_up(&lot->plan, &part->scheme, size, normal, error) ||
        !qc_db_add_lot(db, lot, part, error))
        return NULL;
    return g_steal_pointer(&lot);
}

static gboolean
add_unit(QcDb *db, const QcLot *lot, int number, gboolean good, GError **error)
{
    g_autoptr(QcRun) run = qc_run_new();

    run->lot_id = lot->id;
    run->serial = g_strdup_printf("SN%08d", number);
    run->operator_name = g_strdup(lot->opened_by);
    run->station = g_strdup(lot->station);
    run->bench = g_strdup("sim");
    run->visual = g_strdup("sim");
    run->started_at = lot->opened_at;
    if (!qc_db_start_run(db, run, error))
        return FALSE;
    run->verdict = good ? QC_VERDICT_PASS : QC_VERDICT_FAIL;
    run->defect_class = good ? QC_CLASS_NONE : QC_CLASS_MAJOR;
    run->ended_at = run->started_at + G_TIME_SPAN_MINUTE;
    return qc_db_finish_run(db, run, error);
}

static gboolean
close_if_decided(QcDb *db, QcLot *lot, GError **error)
{
    g_autoptr(QcLotProgress) progress = qc_db_get_progress(db, lot, error);

    if (progress == NULL)
        return FALSE;
    return progress->decision == QC_DECISION_PENDING ||
           (qc_db_close_lot(db, lot, progress->decision, lot->opened_by, error) &&
            qc_severity_record_closing(db, lot, progress, error));
}

static gboolean
add_lots(QcDb *db, const GPtrArray *parts, int n_lots, int n_units, GError **error)
{
    gint64 start = g_get_real_time() - SPAN_US;
    int unit = 0;

    for (int number = 1; number <= n_lots; number++) {
        int last_unit = (int)((gint64)n_units * number / n_lots);
        g_autoptr(QcLot) lot =
            add_lot(db, g_ptr_array_index(parts, number % parts->len), number,
                    MAX(last_unit - unit, 2), start + SPAN_US / n_lots * number, error);

        if (lot == NULL)
            return FALSE;
        while (unit < last_unit) {
            if (!add_unit(db, lot, ++unit, number % LOTS_PER_REJECTION != 0, error))
                return FALSE;
        }
        if (number <= n_lots - N_OPEN_LOTS && !close_if_decided(db, lot, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
archive_fill(QcDb *db, int n_lots, int n_units, GError **error)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func((GDestroyNotify)qc_part_free);

    for (size_t i = 0; i < G_N_ELEMENTS(part_numbers); i++) {
        QcPart *part = qc_part_load(part_numbers[i], error);

        if (part == NULL)
            return FALSE;
        g_ptr_array_add(parts, part);
    }
    /* A transaction that outgrows the cache writes the same pages over and over. */
    sqlite3_exec(db->sqlite, "PRAGMA cache_size = -500000; PRAGMA temp_store = MEMORY", NULL, NULL,
                 NULL);

    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);

    return transaction != NULL && add_lots(db, parts, n_lots, n_units, error) &&
           qc_transaction_commit(transaction, error);
}
