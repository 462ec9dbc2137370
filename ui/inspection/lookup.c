#include "ui/inspection/lookup.h"

#include "station/life/attempts.h"

QcLookup *
qc_lookup_new(const char *lot, const char *serial, gboolean wants_part)
{
    QcLookup *self = g_new0(QcLookup, 1);

    self->lot = g_strdup(lot);
    self->serial = g_strdup(serial);
    self->wants_part = wants_part;
    return self;
}

gboolean
qc_lookup_read(QcStation *station, gpointer lookup, GCancellable *cancellable, GError **error)
{
    QcLookup *self = lookup;

    self->status = qc_lot_get_status(station, self->lot, error);
    if (self->status == NULL)
        return FALSE;
    if (self->wants_part) {
        self->part = qc_db_get_lot_part(qc_station_get_db(station, NULL), self->status->lot, error);
        if (self->part == NULL)
            return FALSE;
    }
    return self->serial == NULL ||
           qc_attempt_is_retest(station, self->lot, self->serial, &self->has_valid, error);
}

void
qc_lookup_free(gpointer lookup)
{
    QcLookup *self = lookup;

    g_clear_pointer(&self->status, qc_lot_status_free);
    g_clear_pointer(&self->part, qc_part_free);
    g_free(self->lot);
    g_free(self->serial);
    g_free(self);
}
