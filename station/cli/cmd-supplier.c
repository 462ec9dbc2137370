#include "reports/scorecard/wording.h"
#include "station/cli/pin-prompt.h"
#include "station/cli/severity-text.h"
#include "station/json/scorecard-json.h"
#include "station/json/severity-json.h"
#include "station/scorecard.h"
#include "station/severity-change.h"
#include "station/suppliers.h"

#define DEFAULT_HISTORY_LENGTH 15

static QcExit
list_suppliers(QcCall *call, GError **error)
{
    QcDb *db = qc_station_get_db(call->station, error);
    g_autoptr(GPtrArray) standings =
        db != NULL ? qc_db_list_standings(db, NULL, NULL, error) : NULL;

    if (standings == NULL)
        return QC_EXIT_ERROR;
    if (call->json == NULL) {
        qc_print_standings(standings);
        return QC_EXIT_DONE;
    }
    qc_emit_array(call->json, "suppliers");
    for (guint i = 0; i < standings->len; i++) {
        qc_emit_object(call->json, NULL);
        qc_json_add_standing(call->json, g_ptr_array_index(standings, i));
        qc_emit_end_object(call->json);
    }
    qc_emit_end_array(call->json);
    return QC_EXIT_DONE;
}

static gboolean
show_history(QcCall *call, const QcSwitchStanding *standing, int limit, GError **error)
{
    g_autoptr(GPtrArray) entries =
        qc_db_list_history(qc_station_get_db(call->station, NULL), standing, limit, error);

    if (entries == NULL)
        return FALSE;
    if (call->json != NULL) {
        qc_emit_object(call->json, NULL);
        qc_json_add_standing(call->json, standing);
        qc_json_add_history(call->json, entries);
        qc_emit_end_object(call->json);
    } else {
        qc_print_standing(standing);
        qc_print_history(entries);
    }
    return TRUE;
}

static QcExit
show_supplier(QcCall *call, GError **error)
{
    g_autoptr(GPtrArray) standings = NULL;
    int limit = DEFAULT_HISTORY_LENGTH;

    if (qc_call_get_int(call, "limit", 0, G_MAXINT, &limit, error))
        standings = qc_severity_find_standings(call->station, call->operands[0],
                                               qc_call_get(call, "part"), error);
    if (standings == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        qc_emit_array(call->json, "parts");
    for (guint i = 0; i < standings->len; i++) {
        if (call->json == NULL && i > 0)
            putchar('\n');
        if (!show_history(call, g_ptr_array_index(standings, i), limit, error))
            return QC_EXIT_ERROR;
    }
    if (call->json != NULL)
        qc_emit_end_array(call->json);
    return QC_EXIT_DONE;
}

static QcExit
change_severity(QcCall *call, QcSwitchKind act, GError **error)
{
    g_auto(QcTypedCredentials) typed = {0};
    g_autoptr(QcSwitchStanding) standing = NULL;
    int after_minor = -1;

    if (!qc_call_get_choice(call, "class", &qc_class_names[QC_CLASS_MINOR], &after_minor, error))
        return QC_EXIT_ERROR;

    const QcSeverityChange change = {
        .act = act,
        .supplier = call->operands[0],
        .part = qc_call_get(call, "part"),
        .defect_class = after_minor < 0 ? QC_CLASS_NONE : QC_CLASS_MINOR + after_minor,
        .reason = qc_call_get(call, "reason"),
    };

    if (qc_severity_check_change(call->station, &change, error) &&
        qc_call_get_credentials(call, &typed, error))
        standing = qc_severity_change(call->station, &change, &typed.credentials, error);
    if (standing == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        qc_json_add_standing(call->json, standing);
    else
        qc_print_standing(standing);
    return QC_EXIT_DONE;
}

static QcExit
consent(QcCall *call, GError **error)
{
    return change_severity(call, QC_SWITCH_CONSENT, error);
}

static QcExit
set_severity(QcCall *call, GError **error)
{
    static const char *const names[] = {"normal", "tightened", NULL};
    static const QcSwitchKind acts[] = {QC_SWITCH_SET_NORMAL, QC_SWITCH_SET_TIGHTENED};
    int choice = 0;

    if (!qc_call_get_choice(call, "severity", names, &choice, error))
        return QC_EXIT_ERROR;
    return change_severity(call, acts[choice], error);
}

static QcExit
resume(QcCall *call, GError **error)
{
    return change_severity(call, QC_SWITCH_RESUME, error);
}

static QcExit
give_name(QcCall *call, gboolean merges, GError **error)
{
    const QcRenaming renaming = {merges, call->operands[0],
                                 qc_call_get(call, merges ? "into" : "to"),
                                 qc_call_get(call, "reason")};
    g_auto(QcTypedCredentials) typed = {0};

    if (!qc_supplier_check_renaming(call->station, &renaming, error) ||
        !qc_call_get_credentials(call, &typed, error) ||
        !qc_supplier_rename(call->station, &renaming, &typed.credentials, error))
        return QC_EXIT_ERROR;
    /* The old name finds the supplier that it became. */
    return show_supplier(call, error);
}

static QcExit
rename_supplier(QcCall *call, GError **error)
{
    return give_name(call, FALSE, error);
}

static QcExit
merge_suppliers(QcCall *call, GError **error)
{
    return give_name(call, TRUE, error);
}

static QcExit
write_scorecard(QcCall *call, GError **error)
{
    const QcScorecardRequest request = {
        .supplier = call->operands[0],
        .part_number = qc_call_get(call, "part"),
        .first_day = qc_call_get(call, "from"),
        .last_day = qc_call_get(call, "to"),
        .simulated = qc_call_has(call, "simulated"),
    };
    const char *path = qc_call_get(call, "output");
    g_autoptr(QcScorecard) card = qc_scorecard_save(call->station, &request, path, error);

    if (card == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        qc_json_add_scorecard(call->json, card, path);
        return QC_EXIT_DONE;
    }

    g_autofree char *status = qc_scorecard_describe_status(card);
    g_autofree char *lots = qc_score_describe_lots(&card->score);
    g_autofree char *units = qc_score_describe_units(&card->score);
    g_autofree char *shown = g_utf8_make_valid(path, -1);

    if (*status != '\0')
        puts(status);
    printf("%s: %s\n%s\nWrote %s\n", card->supplier, lots, units, shown);
    return QC_EXIT_DONE;
}

static const QcOption scorecard_options[] = {
    {"output", "FILE", "where to write: .xlsx or .pdf", .required = TRUE, .letter = 'o'},
    {"from", "DATE", "only lots opened on this local day or later"},
    {"to", "DATE", "only lots opened on this local day or earlier"},
    {"part", "NUMBER", "only this part"},
    {"simulated", NULL, "the simulated lots (default: the real ones, if the supplier has any)"},
    {NULL},
};

static const QcOption show_options[] = {
    {"part", "PART", "only this part"},
    {"limit", "N", "the latest N lots and acts of each part (default 15; 0 for all)"},
    {NULL},
};

/* Only 'set' takes the first row. */
static const QcOption change_options[] = {
    {"severity", "normal|tightened", "for the lots started from now on", .required = TRUE},
    {"part", "PART", "a part number or a part file", .required = TRUE},
    {"class", "major|minor", "only this class (default: each one that can change)"},
    {"reason", "TEXT", "why, or the corrective action; it goes on record", .required = TRUE},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

static const QcOption rename_options[] = {
    {"to", "NAME", "the new name; the old one goes on standing for it", .required = TRUE},
    {"reason", "TEXT", "why; it goes on record", .required = TRUE},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

static const QcOption merge_options[] = {
    {"into", "NAME", "the supplier that takes over its lots and history", .required = TRUE},
    {"reason", "TEXT", "why; it goes on record", .required = TRUE},
    QC_SUPERVISOR_OPTION,
    {NULL},
};

const QcCommand qc_supplier_commands[] = {
    {"supplier list", "", "List every supplier and part with its severity", "lcdqc supplier list",
     NULL, list_suppliers},
    {"supplier show", "NAME", "Show a supplier's severities, their causes and the history",
     "lcdqc supplier show 'Supplier A' --part PC2004LRU-AWT-H-Q", show_options, show_supplier},
    {"supplier scorecard", "NAME", "Export a supplier's acceptance, ppm and drift over a period",
     "lcdqc supplier scorecard 'Supplier A' --from 2026-10-01 --to 2026-12-31 -o q4.pdf",
     scorecard_options, write_scorecard},
    {"supplier consent", "NAME", "Take reduced inspection where it is on offer (supervisor)",
     "lcdqc supplier consent 'Supplier A' --part PC2004LRU-AWT-H-Q --reason 'steady production'",
     &change_options[1], consent},
    {"supplier set", "NAME", "Set normal or tightened inspection (supervisor)",
     "lcdqc supplier set 'Supplier A' --part PC2004LRU-AWT-H-Q --severity normal --reason "
     "'irregular production'",
     change_options, set_severity},
    {"supplier resume", "NAME", "Resume discontinued inspection, on tightened (supervisor)",
     "lcdqc supplier resume 'Supplier A' --part PC2004LRU-AWT-H-Q --reason 'new heat seal press'",
     &change_options[1], resume},
    {"supplier rename", "NAME", "Give a supplier another name (supervisor)",
     "lcdqc supplier rename 'Supplier A' --to 'Supplier A Ltd' --reason 'new company name'",
     rename_options, rename_supplier},
    {"supplier merge", "NAME", "Join two names of one supplier, and their histories (supervisor)",
     "lcdqc supplier merge 'Suplier A' --into 'Supplier A' --reason 'mistyped'", merge_options,
     merge_suppliers},
    {NULL},
};
