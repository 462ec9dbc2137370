#include "ui/review/unit-record.h"

#include "station/answer.h"
#include "station/life/attempts.h"

#define PREVIEW_WIDTH_PX 360
#define PREVIEW_HEIGHT_PX 240

static void
add_preview(QcUnitRecord *record, GBytes *photo)
{
    g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(photo);
    g_autoptr(GdkPixbuf) scaled = gdk_pixbuf_new_from_stream_at_scale(
        stream, PREVIEW_WIDTH_PX, PREVIEW_HEIGHT_PX, TRUE, NULL, NULL);
    g_autoptr(GdkPixbuf) upright =
        scaled != NULL ? gdk_pixbuf_apply_embedded_orientation(scaled) : NULL;

    if (upright != NULL)
        g_hash_table_insert(record->previews, photo, gdk_texture_new_for_pixbuf(upright));
}

static gboolean
read_photos(QcUnitRecord *record, QcDb *db, const QcStep *step, GError **error)
{
    for (guint i = 0; i < step->findings->len; i++) {
        const QcGradedFinding *graded = step->findings->pdata[i];
        GPtrArray *photos = graded->finding->photos;

        if (!qc_db_read_photos(db, graded, photos, error))
            return FALSE;
        for (guint j = 0; j < photos->len; j++)
            add_preview(record, photos->pdata[j]);
    }
    return TRUE;
}

QcUnitRecord *
qc_unit_record_read(QcStation *station, const char *lot, const char *serial, GError **error)
{
    g_autoptr(QcUnitRecord) record = g_new0(QcUnitRecord, 1);
    g_autoptr(QcRun) pending = qc_answer_find_run(station, lot, serial, NULL);
    QcDb *db;

    record->previews = g_hash_table_new_full(NULL, NULL, NULL, g_object_unref);
    record->trace = qc_attempt_trace(station, serial, error);
    if (record->trace == NULL)
        return NULL;
    for (guint i = 0; i < record->trace->lots->len; i++) {
        const QcTracedLot *traced = record->trace->lots->pdata[i];

        if (g_str_equal(traced->lot->uuid, lot))
            record->in_lot = traced;
    }
    if (record->in_lot == NULL) {
        qc_fail(error, QC_ERROR_INPUT, "the lot has no unit %s", serial);
        return NULL;
    }
    db = qc_station_get_db(station, NULL);
    for (guint i = 0; i < record->in_lot->runs->len; i++) {
        const QcRun *run = record->in_lot->runs->pdata[i];

        if (pending != NULL && run->id == pending->id)
            record->to_answer = run;
        for (guint j = 0; j < run->steps->len; j++) {
            if (!read_photos(record, db, run->steps->pdata[j], error))
                return NULL;
        }
    }
    record->part = qc_db_get_lot_part(db, record->in_lot->lot, error);
    return record->part != NULL ? g_steal_pointer(&record) : NULL;
}

void
qc_unit_record_free(QcUnitRecord *record)
{
    g_hash_table_unref(record->previews);
    g_clear_pointer(&record->trace, qc_trace_free);
    g_clear_pointer(&record->part, qc_part_free);
    g_free(record);
}
