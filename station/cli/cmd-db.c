#include "station/cli/command.h"

static QcExit
verify(QcCall *call, GError **error)
{
    QcDb *db = qc_station_get_db(call->station, error);
    g_auto(GStrv) problems = db != NULL ? qc_db_verify(db, error) : NULL;

    if (problems == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        qc_json_bool(call->json, "whole", problems[0] == NULL);
        qc_json_texts(call->json, "problems", (const char *const *)problems);
    } else {
        for (int i = 0; problems[i] != NULL; i++)
            puts(problems[i]);
        printf("%s is %s.\n", qc_db_get_path(db), problems[0] == NULL ? "whole" : "damaged");
    }
    return problems[0] == NULL ? QC_EXIT_DONE : QC_EXIT_STATION;
}

const QcCommand qc_db_commands[] = {
    {"db verify", "", "Check that the database is whole", "lcdqc db verify --db incoming.db", NULL,
     verify},
    {NULL},
};
