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
    for (guint i = 0; i < holds->len; i++) {
        const QcUnit *unit = holds->pdata[i];

        /* No retest settles these, so every further module would be tested under their serial. */
        if (unit->remedy != QC_REMEDY_MEASURE && unit->remedy != QC_REMEDY_WAIT)
            return g_strdup(unit->serial);
    }
    qc_fail(error, QC_ERROR_INPUT,
            "the retest input is on, but lot %s waits for no retest; release it", lot);
    return NULL;
}
