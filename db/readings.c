#include "db/readings.h"

#include "db/query.h"

gboolean
qc_db_get_highest_reading(QcDb *db, gint64 run_id, const char *name, QcStoredReading *reading,
                          GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "get-highest-reading", QC_VALUES(QC_INT(run_id), QC_TEXT(name)));

    reading->value = NAN;
    if (qc_query_next(&query)) {
        reading->value = qc_query_real(&query);
        reading->unit = g_intern_string(qc_query_text(&query));
        reading->range.min = qc_query_real(&query);
        reading->range.max = qc_query_real(&query);
        reading->range.min_exclusive = qc_query_int(&query) != 0;
        reading->range.max_exclusive = qc_query_int(&query) != 0;
    }
    return qc_query_check(&query, error);
}
