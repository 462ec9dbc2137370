#include "db/setups.h"

#include "criteria/quantity.h"
#include "db/query.h"

void
qc_used_instrument_free(QcUsedInstrument *instrument)
{
    if (instrument == NULL)
        return;
    g_free(instrument->role);
    g_free(instrument->device);
    g_free(instrument->identity);
    g_free(instrument->calibration_due);
    g_free(instrument);
}

/* GVariant's text form quotes strings and keeps every digit, so no two setups share a text. */
static char *
hash_setup(const GPtrArray *instruments, const GPtrArray *warnings)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GVariant) warned =
        g_variant_new_strv((const char *const *)warnings->pdata, warnings->len);

    for (guint i = 0; i < instruments->len; i++) {
        const QcUsedInstrument *used = instruments->pdata[i];
        g_autoptr(GVariant) entry =
            g_variant_new("(ssmsddmsb)", used->role, used->device, used->identity, used->gain,
                          used->offset, used->calibration_due, used->overdue);

        g_variant_print_string(entry, text, FALSE);
    }
    g_variant_print_string(warned, text, FALSE);
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, text->str, -1);
}

static gboolean
insert_contents(QcDb *db, gint64 id, const GPtrArray *instruments, const GPtrArray *warnings,
                GError **error)
{
    for (guint i = 0; i < instruments->len; i++) {
        const QcUsedInstrument *used = instruments->pdata[i];
        const QcValue *values =
            QC_VALUES(QC_INT(id), QC_TEXT(used->role), QC_TEXT(used->device),
                      QC_TEXT(used->identity), QC_REAL(used->gain), QC_REAL(used->offset),
                      QC_TEXT(used->calibration_due), QC_BOOL(used->overdue));

        if (!qc_db_insert(db, "add-setup-instrument", values, error))
            return FALSE;
    }
    for (guint i = 0; i < warnings->len; i++) {
        const QcValue *values = QC_VALUES(QC_INT(id), QC_TEXT(warnings->pdata[i]));

        if (!qc_db_insert(db, "add-setup-warning", values, error))
            return FALSE;
    }
    return TRUE;
}

gint64
qc_db_freeze_setup(QcDb *db, const GPtrArray *instruments, const GPtrArray *warnings,
                   GError **error)
{
    g_autofree char *sha256 = hash_setup(instruments, warnings);
    const QcValue *key = QC_VALUES(QC_TEXT(sha256));
    gint64 id;

    if (!qc_db_select_int(db, "find-setup", key, &id, error))
        return 0;
    if (id != 0)
        return id;
    id = qc_db_insert(db, "add-setup", key, error);
    return id != 0 && insert_contents(db, id, instruments, warnings, error) ? id : 0;
}

static QcUsedInstrument *
read_instrument(QcQuery *query)
{
    QcUsedInstrument *used = g_new0(QcUsedInstrument, 1);

    used->role = qc_query_dup(query);
    used->device = qc_query_dup(query);
    used->identity = qc_query_dup(query);
    used->gain = qc_query_real(query);
    used->offset = qc_query_real(query);
    used->calibration_due = qc_query_dup(query);
    used->overdue = qc_query_int(query);
    return used;
}

gboolean
qc_db_read_setup(QcDb *db, gint64 id, GPtrArray *instruments, GPtrArray *warnings, GError **error)
{
    g_auto(QcQuery) used = qc_query_start(db, "list-setup-instruments", QC_VALUES(QC_INT(id)));
    g_auto(QcQuery) warned = qc_query_start(db, "list-setup-warnings", QC_VALUES(QC_INT(id)));

    while (qc_query_next(&used))
        g_ptr_array_add(instruments, read_instrument(&used));
    while (qc_query_next(&warned))
        g_ptr_array_add(warnings, qc_query_dup(&warned));
    return qc_query_check(&used, error) && qc_query_check(&warned, error);
}

static void
lot_instrument_free(gpointer data)
{
    QcLotInstrument *entry = data;

    qc_used_instrument_free(entry->instrument);
    g_free(entry);
}

GPtrArray *
qc_db_list_lot_instruments(QcDb *db, const QcLot *lot, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-lot-instruments", QC_VALUES(QC_INT(lot->id)));
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(lot_instrument_free);

    while (qc_query_next(&query)) {
        QcLotInstrument *entry = g_new0(QcLotInstrument, 1);

        entry->instrument = read_instrument(&query);
        entry->n_runs = qc_query_int(&query);
        entry->first_run_id = qc_query_int(&query);
        entry->last_run_id = qc_query_int(&query);
        g_ptr_array_add(entries, entry);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&entries) : NULL;
}

static void
lot_warning_free(gpointer data)
{
    QcLotWarning *warning = data;

    g_free(warning->text);
    g_free(warning);
}

GPtrArray *
qc_db_list_lot_warnings(QcDb *db, const QcLot *lot, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-lot-warnings", QC_VALUES(QC_INT(lot->id)));
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(lot_warning_free);

    while (qc_query_next(&query)) {
        QcLotWarning *warning = g_new0(QcLotWarning, 1);

        warning->text = qc_query_dup(&query);
        warning->n_runs = qc_query_int(&query);
        g_ptr_array_add(warnings, warning);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&warnings) : NULL;
}

char *
qc_lot_instrument_describe_overdue(const QcLotInstrument *entry)
{
    const QcUsedInstrument *used = entry->instrument;

    if (!used->overdue)
        return NULL;
    return g_strdup_printf("%s (%s), due %s, used in %d attempt%s", used->role, used->device,
                           used->calibration_due, entry->n_runs, entry->n_runs == 1 ? "" : "s");
}

char *
qc_lot_warning_describe(const QcLotWarning *warning)
{
    return g_strdup_printf("%s (%d attempt%s)", warning->text, warning->n_runs,
                           warning->n_runs == 1 ? "" : "s");
}

char *
qc_gain_describe(const char *role, double gain, double offset)
{
    if (gain == 1 && offset == 0)
        return NULL;
    return g_strdup_printf("%s: gain %s, offset %s", role, QC_NUMBER(gain), QC_NUMBER(offset));
}
