#include "station/scorecard.h"

#include "reports/scorecard/export.h"
#include "station/field.h"
#include "station/input/dates.h"

static gboolean
read_day(const char *name, const char *text, guint days_later, gint64 *time_us, GError **error)
{
    if (text == NULL || qc_date_read_local_start(text, days_later, time_us, error))
        return TRUE;
    g_prefix_error(error, "the period's %s day: ", name);
    return FALSE;
}

QcScorecard *
qc_scorecard_save(QcStation *station, const QcScorecardRequest *request, const char *path,
                  GError **error)
{
    g_autofree char *supplier =
        qc_field_clean("supplier", request->supplier, QC_MAX_NAME_LENGTH, error);
    QcScorecardScope scope = {supplier, request->part_number, .simulated = request->simulated};
    QcDb *db;

    if (supplier == NULL || !read_day("first", request->first_day, 0, &scope.opened_from, error) ||
        !read_day("last", request->last_day, 1, &scope.opened_before, error))
        return NULL;
    db = qc_station_get_db(station, error);
    return db != NULL ? qc_scorecard_export(db, &scope, path, error) : NULL;
}
