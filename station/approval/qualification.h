/* Judges figures that were measured off the bench against a lot's qualification items. */
#pragma once

#include "station/authority.h"
#include "station/lot.h"

typedef struct {
    const char *lot;
    const char *const *figures; /* "wavelength=571 nm"; NULL-terminated */
    const char *serial;         /* or NULL; likewise the next two */
    const char *method;
    const char *correction; /* why these supersede the earlier figures of their items and serial */
    const QcCredentials *credentials; /* for a correction */
} QcQualifyRequest;

/* Stores all of the figures or none. A figure out of limits is no error: it rejects the lot. */
QcLotStatus *qc_lot_qualify(QcStation *station, const QcQualifyRequest *request, GError **error);
