#include "db/audit.h"
#include "station/cli/command.h"

typedef struct {
    GStrv problems;
    QcAuditHead head;
    gint64 earlier_sequence; /* of --head; 0 if it is not in the chain */
} Outcome;

static gboolean
examine(QcDb *db, const char *earlier, Outcome *outcome, GError **error)
{
    g_autoptr(QcTransaction) snapshot = qc_db_begin(db, QC_TRANSACTION_READ, error);
    g_autoptr(GStrvBuilder) problems = g_strv_builder_new();
    g_autoptr(GError) cause = NULL;
    g_auto(GStrv) found = NULL;

    if (snapshot == NULL)
        return FALSE;
    if (earlier != NULL && !qc_db_find_audit_hash(db, earlier, &outcome->earlier_sequence, error))
        return FALSE;
    found = qc_db_verify(db, error);
    if (found == NULL)
        return FALSE;
    g_strv_builder_addv(problems, (const char **)found);
    if (!qc_db_get_audit_head(db, &outcome->head, &cause))
        g_strv_builder_add(problems, cause->message);
    if (earlier != NULL && outcome->earlier_sequence == 0)
        g_strv_builder_add(problems, "the given head is not in the audit trail: the trail has been "
                                     "cut back or rewritten, or this is another database");
    outcome->problems = g_strv_builder_end(problems);
    return TRUE;
}

static void
print_outcome(QcDb *db, const Outcome *outcome)
{
    for (char **problem = outcome->problems; *problem != NULL; problem++)
        puts(*problem);
    if (outcome->earlier_sequence != 0)
        printf("The given head is entry %" G_GINT64_FORMAT ".\n", outcome->earlier_sequence);
    if (outcome->head.sequence != 0)
        printf("Audit head: entry %" G_GINT64_FORMAT ", %s\n", outcome->head.sequence,
               outcome->head.hash);
    printf("%s is %s.\n", qc_db_get_path(db), *outcome->problems == NULL ? "whole" : "damaged");
}

static QcExit
verify(QcCall *call, GError **error)
{
    QcDb *db = qc_station_get_db(call->station, error);
    Outcome outcome = {0};

    if (db == NULL || !examine(db, qc_call_get(call, "head"), &outcome, error))
        return QC_EXIT_ERROR;

    g_auto(GStrv) problems = outcome.problems;

    if (call->json != NULL) {
        qc_json_bool(call->json, "whole", problems[0] == NULL);
        qc_json_texts(call->json, "problems", (const char *const *)problems);
        qc_json_int(call->json, "entries", outcome.head.sequence);
        qc_json_text(call->json, "head", outcome.head.sequence != 0 ? outcome.head.hash : NULL);
        if (outcome.earlier_sequence != 0)
            qc_json_int(call->json, "given_head_entry", outcome.earlier_sequence);
    } else {
        print_outcome(db, &outcome);
    }
    return problems[0] == NULL ? QC_EXIT_DONE : QC_EXIT_STATION;
}

static const QcOption verify_options[] = {
    {"head", "HASH", "also check that this earlier head of the audit trail is still in it"},
    {NULL},
};

const QcCommand qc_db_commands[] = {
    {"db verify", "", "Check that the database and its audit trail are whole",
     "lcdqc db verify --db incoming.db", verify_options, verify},
    {NULL},
};
