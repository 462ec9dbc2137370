/* Once a supervisor is set up, a bench file's waivers, gains and offsets need one's approval. */
#pragma once

#include "station/authority.h"

/* One a line; "" without any. The caller frees it. */
char *qc_gains_describe(QcBench *bench);

/* The waivers and then the gains, one a line, for the caller to free. Having none is an input
 * error. */
char *qc_waivers_describe(QcStation *station, GError **error);

/* Returns who approved, for the caller to free. */
char *qc_waivers_approve(QcStation *station, const QcCredentials *credentials, GError **error);

/* Fails with an input error if the bench needs an approval that it lacks. */
gboolean qc_waivers_check(QcStation *station, GError **error);
