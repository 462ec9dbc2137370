#include "db/history.h"

#include "db/query.h"

char *
qc_supplier_make_key(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    /* Folding can undo a normal form, so Unicode's caseless match normalizes on both sides. */
    g_autofree char *plain = g_utf8_normalize(valid, -1, G_NORMALIZE_NFKD);
    g_autofree char *folded = g_utf8_casefold(plain, -1);
    g_autofree char *normal = g_utf8_normalize(folded, -1, G_NORMALIZE_NFKC);
    GString *key = g_string_new(NULL);

    for (const char *c = normal; *c != '\0'; c = g_utf8_next_char(c)) {
        gunichar character = g_utf8_get_char(c);

        if (!g_unichar_isspace(character) && g_unichar_type(character) != G_UNICODE_FORMAT)
            g_string_append_unichar(key, character);
    }
    return g_string_free(key, FALSE);
}

void
qc_standing_free(QcSwitchStanding *standing)
{
    if (standing == NULL)
        return;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        qc_switch_state_clear(&standing->classes[c].state);
        g_free(standing->classes[c].outlook);
    }
    g_free(standing->supplier);
    g_free(standing->part_number);
    g_free(standing);
}

static gboolean
read_state(QcDb *db, gint64 history_id, QcClass defect_class, QcSwitchState *state, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "get-switching-state",
                       QC_VALUES(QC_INT(history_id), QC_TEXT(qc_class_names[defect_class])));

    if (qc_query_next(&query)) {
        state->severity = qc_query_enum(&query, qc_severity_names);
        state->discontinued = qc_query_int(&query);
        state->reason = qc_query_dup(&query);
        state->standard = qc_query_enum(&query, qc_standard_names);
        state->aql = qc_query_real(&query);
        state->lots = qc_query_int(&query);
        state->rejected = qc_query_int(&query);
        state->rejected_lots = qc_query_dup(&query);
        state->accepted_in_row = qc_query_int(&query);
        state->first_accepted = qc_query_dup(&query);
        state->score = qc_query_int(&query);
    }
    return qc_query_check(&query, error);
}

static gboolean
read_outlook(QcDb *db, gint64 history_id, QcClass defect_class, QcClassStanding *standing,
             GError **error)
{
    QcLookBack sums = {0};
    g_auto(QcQuery) query =
        qc_query_start(db, "list-accepted-counts",
                       QC_VALUES(QC_INT(history_id), QC_TEXT(qc_class_names[defect_class])));

    while (qc_switching_wants_more(&standing->state, &sums) && qc_query_next(&query)) {
        sums.lots++;
        sums.inspected += qc_query_int(&query);
        sums.defective += qc_query_int(&query);
    }
    standing->offered = qc_switching_offers_reduced(&standing->state, &sums);
    standing->outlook = qc_switching_explain_outlook(&standing->state, &sums);
    return qc_query_check(&query, error);
}

static gboolean
read_classes(QcDb *db, QcSwitchStanding *standing, const QcScheme *scheme, GError **error)
{
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        QcClassStanding *class_standing = &standing->classes[c];

        if (!read_state(db, standing->id, c, &class_standing->state, error))
            return FALSE;
        if (scheme != NULL && qc_sampling_uses_tables(scheme->sampling))
            qc_switching_use_criteria(&class_standing->state, scheme->standard, scheme->aql[c]);
        if (!read_outlook(db, standing->id, c, class_standing, error))
            return FALSE;
    }
    return qc_db_select_int(db, "count-history-lots", QC_VALUES(QC_INT(standing->id)),
                            &standing->n_lots, error);
}

static gboolean
find_history(QcDb *db, const char *supplier, const char *part_number, gboolean simulated,
             gint64 *id, GError **error)
{
    g_autofree char *key = qc_supplier_make_key(supplier);

    return qc_db_select_int(db, "find-history",
                            QC_VALUES(QC_TEXT(key), QC_TEXT(part_number), QC_BOOL(simulated)), id,
                            error);
}

/* Returns its id, or 0. */
static gint64
find_or_add_history(QcDb *db, const char *supplier, const char *part_number, gboolean simulated,
                    GError **error)
{
    g_autofree char *key = qc_supplier_make_key(supplier);
    gint64 id;

    if (!find_history(db, supplier, part_number, simulated, &id, error))
        return 0;
    if (id != 0)
        return id;
    return qc_db_insert(
        db, "add-history",
        QC_VALUES(QC_TEXT(key), QC_TEXT(part_number), QC_BOOL(simulated), QC_TEXT(supplier)),
        error);
}

QcSwitchStanding *
qc_db_get_standing(QcDb *db, const char *supplier, const char *part_number, gboolean simulated,
                   const QcScheme *scheme, GError **error)
{
    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    g_autoptr(QcSwitchStanding) standing = g_new0(QcSwitchStanding, 1);

    standing->supplier = g_strdup(supplier);
    standing->part_number = g_strdup(part_number);
    standing->simulated = simulated;
    if (snapshot == NULL ||
        !find_history(db, supplier, part_number, simulated, &standing->id, error) ||
        !read_classes(db, standing, scheme, error))
        return NULL;
    return g_steal_pointer(&standing);
}

GPtrArray *
qc_db_list_standings(QcDb *db, const char *supplier, const char *part_number, GError **error)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)qc_standing_free);
    g_autofree char *key = supplier != NULL ? qc_supplier_make_key(supplier) : NULL;
    g_auto(QcQuery) query =
        qc_query_start(db, "list-histories", QC_VALUES(QC_TEXT(key), QC_TEXT(part_number)));

    while (qc_query_next(&query)) {
        QcSwitchStanding *standing = g_new0(QcSwitchStanding, 1);

        g_ptr_array_add(all, standing);
        standing->id = qc_query_int(&query);
        standing->supplier = qc_query_dup(&query);
        standing->part_number = qc_query_dup(&query);
        standing->simulated = qc_query_int(&query);
        if (!read_classes(db, standing, NULL, error))
            return NULL;
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&all) : NULL;
}

GStrv
qc_db_list_suppliers(QcDb *db, GError **error)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    g_auto(QcQuery) query = qc_query_start(db, "list-suppliers", NULL);

    while (qc_query_next(&query))
        g_strv_builder_add(names, qc_query_text(&query));
    return qc_query_check(&query, error) ? g_strv_builder_end(names) : NULL;
}

static void
entry_free(gpointer data)
{
    QcHistoryEntry *entry = data;

    g_free(entry->lot);
    g_free(entry->by);
    g_free(entry->remark);
    g_free(entry->led_to);
    g_free(entry->reason);
    g_free(entry);
}

GPtrArray *
qc_db_list_history(QcDb *db, const QcSwitchStanding *standing, int limit, GError **error)
{
    g_autoptr(GPtrArray) entries = g_ptr_array_new_with_free_func(entry_free);
    gint64 rows = limit > 0 ? (gint64)limit * (QC_N_CLASSES - 1) : -1;
    g_auto(QcQuery) query =
        qc_query_start(db, "list-history-entries", QC_VALUES(QC_INT(standing->id), QC_INT(rows)));

    while (qc_query_next(&query)) {
        QcHistoryEntry *entry = g_new0(QcHistoryEntry, 1);

        g_ptr_array_add(entries, entry);
        entry->defect_class = qc_query_enum(&query, qc_class_names);
        entry->kind = qc_query_enum(&query, qc_switch_kind_names);
        entry->lot = qc_query_dup(&query);
        entry->inspected = qc_query_int(&query);
        entry->defective = qc_query_int(&query);
        entry->by = qc_query_dup(&query);
        entry->remark = qc_query_dup(&query);
        entry->at = qc_query_int(&query);
        entry->led_to = qc_query_dup(&query);
        entry->reason = qc_query_dup(&query);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&entries) : NULL;
}

typedef struct {
    gint64 history_id;
    QcClass defect_class;
    QcSwitchKind kind;
    gint64 lot_id; /* 0 for an act */
    int inspected;
    int defective;
    const char *by;
    const char *remark;
    gint64 at;
} NewEntry;

static gboolean
insert_entry(QcDb *db, const NewEntry *entry, const QcSwitchState *state, GError **error)
{
    const QcValue *values = QC_VALUES(
        QC_INT(entry->history_id), QC_TEXT(qc_class_names[entry->defect_class]),
        QC_TEXT(qc_switch_kind_names[entry->kind]), QC_INT(entry->lot_id), QC_INT(entry->inspected),
        QC_INT(entry->defective), QC_TEXT(entry->by), QC_TEXT(entry->remark), QC_INT(entry->at),
        QC_TEXT(qc_severity_names[state->severity]), QC_BOOL(state->discontinued),
        QC_TEXT(state->reason), QC_TEXT(qc_standard_names[state->standard]), QC_REAL(state->aql),
        QC_INT(state->lots), QC_INT(state->rejected), QC_TEXT(state->rejected_lots),
        QC_INT(state->accepted_in_row), QC_TEXT(state->first_accepted), QC_INT(state->score));

    return qc_db_insert(db, "add-history-entry", values, error) != 0;
}

gboolean
qc_db_add_lot_to_history(QcDb *db, const QcLot *lot, QcClass defect_class,
                         const QcSwitchLot *outcome, GError **error)
{
    g_auto(QcSwitchState) state = {0};
    NewEntry entry = {
        .history_id =
            find_or_add_history(db, lot->supplier, lot->part_number, lot->simulated, error),
        .defect_class = defect_class,
        .lot_id = lot->id,
        .inspected = outcome->inspected,
        .defective = outcome->defective,
        .by = lot->closed_by,
        .at = lot->closed_at,
    };

    if (entry.history_id == 0 || !read_state(db, entry.history_id, defect_class, &state, error))
        return FALSE;
    entry.kind = qc_switching_add_lot(&state, outcome);
    return insert_entry(db, &entry, &state, error);
}

gboolean
qc_db_add_act_to_history(QcDb *db, QcSwitchStanding *standing, QcClass defect_class,
                         QcSwitchKind act, const char *by, const char *remark, GError **error)
{
    QcSwitchState *state = &standing->classes[defect_class].state;
    const NewEntry entry = {
        .history_id = find_or_add_history(db, standing->supplier, standing->part_number,
                                          standing->simulated, error),
        .defect_class = defect_class,
        .kind = act,
        .by = by,
        .remark = remark,
        .at = g_get_real_time(),
    };

    if (entry.history_id == 0)
        return FALSE;
    qc_switching_add_act(state, act, by, remark);
    return insert_entry(db, &entry, state, error);
}

gboolean
qc_db_add_lot_severity(QcDb *db, gint64 lot_id, const QcLot *lot, const char *part_number,
                       GError **error)
{
    gint64 history_id = find_or_add_history(db, lot->supplier, part_number, lot->simulated, error);
    const QcValue *values = QC_VALUES(QC_INT(lot_id), QC_INT(history_id),
                                      QC_TEXT(lot->severity_reasons[QC_CLASS_MAJOR]),
                                      QC_TEXT(lot->severity_reasons[QC_CLASS_MINOR]));

    return history_id != 0 && qc_db_insert(db, "add-lot-severity", values, error) != 0;
}

gboolean
qc_db_read_lot_severity(QcDb *db, QcLot *lot, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-lot-severity", QC_VALUES(QC_INT(lot->id)));

    if (qc_query_next(&query)) {
        lot->severity_reasons[QC_CLASS_MAJOR] = qc_query_dup(&query);
        lot->severity_reasons[QC_CLASS_MINOR] = qc_query_dup(&query);
    }
    return qc_query_check(&query, error);
}
