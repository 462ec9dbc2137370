#include "station/cli/command.h"
#include "station/cli/plan-text.h"
#include "station/json/plan-json.h"

static gboolean
read_scheme(const QcCall *call, QcScheme *scheme, GError **error)
{
    int standard, level;

    if (qc_call_has(call, "part")) {
        g_autoptr(QcPart) part = qc_station_load_part(qc_call_get(call, "part"), error);

        if (part == NULL)
            return FALSE;
        *scheme = part->scheme;
    } else if (!qc_call_has(call, "standard") || !qc_call_has(call, "major") ||
               !qc_call_has(call, "minor")) {
        return qc_fail(error, QC_ERROR_INPUT,
                       "give --part, or all of --standard, --major and --minor");
    }

    standard = scheme->standard;
    level = scheme->level;
    if (!qc_call_get_choice(call, "standard", qc_standard_names, &standard, error) ||
        !qc_call_get_choice(call, "level", qc_level_names, &level, error))
        return FALSE;
    scheme->standard = (QcStandard)standard;
    scheme->level = (QcLevel)level;
    for (QcClass class = QC_CLASS_MINOR; class < QC_N_CLASSES; class ++) {
        const char *aql = qc_call_get(call, qc_class_names[class]);

        if (aql != NULL && !qc_aql_parse(aql, &scheme->aql[class], error))
            return FALSE;
    }
    return TRUE;
}

static QcExit
show_plan(QcCall *call, GError **error)
{
    QcScheme scheme = {.level = QC_LEVEL_II};
    int lot_size = 0, severity = QC_SEVERITY_NORMAL;
    QcPlan plan;

    if (!qc_call_get_int(call, "lot-size", 1, QC_MAX_LOT_SIZE, &lot_size, error) ||
        !qc_call_get_choice(call, "severity", qc_severity_names, &severity, error) ||
        !read_scheme(call, &scheme, error) ||
        !qc_plan_look_up(&plan, &scheme, lot_size,
                         (const QcSeverity[]){severity, severity, severity}, error))
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        qc_json_add_plan(call->json, &plan, NULL);
    else
        qc_print_plan(&plan, NULL);
    return QC_EXIT_DONE;
}

static const QcOption options[] = {
    {"lot-size", "N", "units in the lot", .required = TRUE},
    {"part", "PART",
     "take standard, level and AQLs from this part; the options below override them"},
    {"standard", "S", "mil-std-105d, mil-std-105e, z1.4, iso-2859-1 or gb-2828-87"},
    {"major", "AQL", "the AQL for major defects"},
    {"minor", "AQL", "the AQL for minor defects"},
    {"level", "L", "S-1 to S-4, I, II (default) or III"},
    {"severity", "S", "normal (default), tightened or reduced"},
    {NULL},
};

const QcCommand qc_plan_commands[] = {
    {"plan", "", "Look up a sampling plan", "lcdqc plan --lot-size 1000 --part PC2004LRU-AWT-H-Q",
     options, show_plan},
    {NULL},
};
