/* One unit's test on the bench's desk, as the main loop sees it. Signals, all in the main loop:
 *   "step" (const QcStep *, gboolean ended): a step began, took a reading or ended;
 *   "asked" (const QcQuestion *): the engine waits for qc_session_answer();
 *   "answerable": the question has been in view long enough to be answered;
 *   "ended" (const GError *): the bench is safe and free. With an error there is no run. */
#pragma once

#include <gio/gio.h>

#include "station/engine.h"
#include "station/lot.h"

#define QC_TYPE_SESSION (qc_session_get_type())
G_DECLARE_FINAL_TYPE(QcSession, qc_session, QC, SESSION, GObject)

typedef struct {
    const char *lot;
    const char *serial;        /* NULL to generate one */
    const char *retest_reason; /* or NULL */
    const char *sim_fault;     /* or NULL */
    gboolean blind;
} QcSessionRequest;

/* The first signal comes after this has returned. */
QcSession *qc_session_start(const QcSessionRequest *request);
/* Other work on the bench that talks to a client, in the desk's thread. */
typedef gboolean (*QcSessionWork)(QcStation *station, gpointer data, const QcClient *client,
                                  GCancellable *cancellable, GError **error);
/* Such a session has no run and no status. It keeps @data for as long as it lives. */
QcSession *qc_session_start_work(QcSessionWork work, gpointer data, GDestroyNotify free_data);

/* Cuts the power; "ended" follows. */
void qc_session_stop(QcSession *self);

/* Takes what @answer holds. Only an answerable question is answered, and only once. */
void qc_session_answer(QcSession *self, QcAnswer *answer);

/* Once it has ended. Either may be NULL; the caller frees the status. */
const QcRun *qc_session_get_run(QcSession *self);
QcLotStatus *qc_session_take_status(QcSession *self);
