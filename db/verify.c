#include "db/connection.h"
#include "db/definitions.h"
#include "db/progress.h"
#include "db/query.h"

/* Adds what it finds to @problems, and fails only if it cannot look. */
typedef gboolean (*Check)(QcDb *db, GPtrArray *problems, GError **error);

static gboolean
collect_sentences(QcDb *db, const char *query_name, GPtrArray *problems, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, query_name, NULL);

    while (qc_query_next(&query))
        g_ptr_array_add(problems, qc_query_dup(&query));
    return qc_query_check(&query, error);
}

static gboolean
check_structure(QcDb *db, GPtrArray *problems, GError **error)
{
    return collect_sentences(db, "check-integrity", problems, error) &&
           collect_sentences(db, "check-foreign-keys", problems, error) &&
           collect_sentences(db, "check-unfinished-runs", problems, error) &&
           collect_sentences(db, "check-open-lots", problems, error);
}

static gboolean
check_schema_entry(QcDb *db, const char *entry, const char *sql, GPtrArray *problems,
                   GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-schema-entry", QC_VALUES(QC_TEXT(entry)));
    const char *stored = qc_query_next(&query) ? qc_query_text(&query) : NULL;

    if (!qc_query_check(&query, error))
        return FALSE;
    if (g_strcmp0(stored, sql) != 0)
        g_ptr_array_add(
            problems, g_strdup_printf("%s %s", entry, stored ? "has been altered" : "is missing"));
    return TRUE;
}

static gboolean
check_schema(QcDb *db, GPtrArray *problems, GError **error)
{
    g_autoptr(QcDb) blank = qc_db_open_blank(error);

    if (blank == NULL)
        return FALSE;

    g_auto(QcQuery) query = qc_query_start(blank, "list-schema", NULL);

    while (qc_query_next(&query)) {
        const char *entry = qc_query_text(&query);

        if (!check_schema_entry(db, entry, qc_query_text(&query), problems, error))
            return FALSE;
    }
    return qc_query_check(&query, error);
}

/* An added trigger could change a row between its insertion and its hashing. */
static gboolean
check_foreign_triggers(QcDb *db, GPtrArray *problems, GError **error)
{
    g_autoptr(QcDb) blank = qc_db_open_blank(error);

    if (blank == NULL)
        return FALSE;

    g_auto(QcQuery) query = qc_query_start(db, "list-triggers", NULL);

    while (qc_query_next(&query)) {
        const char *name = qc_query_text(&query);
        gint64 known;

        if (!qc_db_select_int(blank, "has-trigger", QC_VALUES(QC_TEXT(name)), &known, error))
            return FALSE;
        if (!known)
            g_ptr_array_add(problems, g_strdup_printf("trigger %s is not lcdqc's", name));
    }
    return qc_query_check(&query, error);
}

static gboolean
check_definitions(QcDb *db, GPtrArray *problems, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-definitions", NULL);

    while (qc_query_next(&query)) {
        g_autoptr(GError) cause = NULL;
        g_autoptr(QcPart) part = qc_db_load_definition(db, qc_query_text(&query), &cause);

        if (part == NULL)
            g_ptr_array_add(problems,
                            g_strdup_printf("part %s: %s", qc_query_text(&query), cause->message));
    }
    return qc_query_check(&query, error);
}

/* The brief reading rests on notable_units, which is no record. */
static gboolean
is_told_alike(const QcSample *full, const QcSample *brief)
{
    for (guint i = 0; i < full->units->len; i++) {
        const QcUnit *unit = full->units->pdata[i];
        const QcUnit *told = qc_sample_find_unit(brief, unit->serial);

        if (told != NULL
                ? told->verdict != unit->verdict || told->place.position != unit->place.position
                : unit->verdict != QC_VERDICT_PASS)
            return FALSE;
    }
    return full->n_drawn == brief->n_drawn;
}

static void
check_decision(QcDb *db, gint64 id, GPtrArray *problems)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(QcLot) lot = qc_db_get_lot_by_id(db, id, &cause);
    g_autoptr(QcLotProgress) full = lot != NULL ? qc_db_get_progress(db, lot, &cause) : NULL;
    g_autoptr(QcLotProgress) brief =
        full != NULL ? qc_db_get_brief_progress(db, lot, NULL, &cause) : NULL;

    if (lot == NULL)
        g_ptr_array_add(problems,
                        g_strdup_printf("lot number %" G_GINT64_FORMAT ": %s", id, cause->message));
    else if (brief == NULL)
        g_ptr_array_add(problems, g_strdup_printf("lot '%s': %s", lot->name, cause->message));
    else if (lot->closed_at != 0 && full->sample->decision != lot->decision)
        g_ptr_array_add(problems, g_strdup_printf("lot '%s' is closed as %s, but its units give %s",
                                                  lot->name, qc_decision_names[lot->decision],
                                                  qc_decision_names[full->sample->decision]));
    else if (!is_told_alike(full->sample, brief->sample))
        g_ptr_array_add(problems, g_strdup_printf("lot '%s': notable_units does not match its runs",
                                                  lot->name));
}

static gboolean
check_decisions(QcDb *db, GPtrArray *problems, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-lot-ids", NULL);

    while (qc_query_next(&query))
        check_decision(db, qc_query_int(&query), problems);
    return qc_query_check(&query, error);
}

static const struct {
    const char *subject;
    Check run;
} checks[] = {
    {"the file's structure", check_structure},     {"the schema", check_schema},
    {"the triggers", check_foreign_triggers},      {"the audit trail", qc_trail_check},
    {"the frozen definitions", check_definitions}, {"the lots' decisions", check_decisions},
};

GStrv
qc_db_verify(QcDb *db, GError **error)
{
    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);

    if (snapshot == NULL)
        return NULL;

    GPtrArray *problems = g_ptr_array_new();

    for (size_t i = 0; i < G_N_ELEMENTS(checks); i++) {
        g_autoptr(GError) cause = NULL;

        if (!checks[i].run(db, problems, &cause))
            g_ptr_array_add(problems, g_strdup_printf("%s cannot be checked: %s", checks[i].subject,
                                                      cause->message));
    }
    g_ptr_array_add(problems, NULL);
    return (GStrv)g_ptr_array_free(problems, FALSE);
}
