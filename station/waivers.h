/* Once a supervisor is set up, a bench file's waivers need one's approval. */
#pragma once

#include "station/authority.h"

/* The waivers, one a line, for the caller to free. Having none is an input error. */
char *qc_waivers_describe(QcStation *station, GError **error);

/* Returns who approved, for the caller to free. */
char *qc_waivers_approve(QcStation *station, const QcCredentials *credentials, GError **error);

/* Fails with an input error if the bench's waivers need an approval that they lack. */
gboolean qc_waivers_check(QcStation *station, GError **error);
