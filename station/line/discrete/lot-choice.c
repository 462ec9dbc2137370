#include "station/line/discrete/lot-choice.h"

#include "station/lot.h"

char *
qc_discrete_find_open_lot(QcStation *station, gboolean simulated, GError **error)
{
    QcDb *db = qc_station_get_db(station, error);
    g_autoptr(GPtrArray) lots =
        db != NULL ? qc_db_list_lots(db, &(QcLotFilter){.open_only = TRUE}, error) : NULL;
    const QcLot *chosen = NULL;

    if (lots == NULL)
        return NULL;
    for (guint i = 0; i < lots->len; i++) {
        const QcLot *lot = lots->pdata[i];

        if (lot->simulated != simulated)
            continue;
        if (chosen != NULL) {
            qc_fail(error, QC_ERROR_INPUT,
                    "lots %s and %s are both open; close all but one, or serve with --lot",
                    lot->name, chosen->name);
            return NULL;
        }
        chosen = lot;
    }
    if (chosen != NULL)
        return g_strdup(chosen->name);
    qc_fail(error, QC_ERROR_INPUT, "no %s lot is open; open one", simulated ? "simulated" : "real");
    return NULL;
}

char *
qc_discrete_find_held_unit(QcStation *station, const char *lot, GError **error)
{
    g_autoptr(QcLotStatus) status = qc_lot_get_brief_status(station, lot, NULL, error);
    const GPtrArray *holds = status != NULL ? status->progress->sample->holds : NULL;

    if (holds == NULL)
        return NULL;
    if (holds->len > 0)
        return g_strdup(((const QcUnit *)holds->pdata[0])->serial);
    qc_fail(error, QC_ERROR_INPUT,
            "the retest input is on, but no unit holds lot %s up; release it", lot);
    return NULL;
}
