/* A thread with a station of its own. The main loop hands it jobs, and never waits for one. */
#pragma once

#include "station/station.h"

typedef struct QcDesk QcDesk;

typedef struct {
    /* In the desk's thread. It touches no widget. */
    gboolean (*work)(QcStation *station, gpointer data, GCancellable *cancellable, GError **error);
    /* In the main loop, unless the owner is gone by then. @error is NULL after success. */
    void (*done)(gpointer owner, gpointer data, const GError *error);
    GDestroyNotify free_data; /* in the main loop; or NULL */
} QcJob;

QcDesk *qc_desk_new(const char *db_path, const char *bench);
/* Cancels what is under way and waits for it, which leaves the bench safe. */
void qc_desk_free(QcDesk *desk);

/* As qc_station_set_operator(), for the jobs that are added from now on. */
void qc_desk_set_operator(QcDesk *desk, const char *name, gboolean confirmed);

/* Jobs run in the order in which they are added. @job is static, @owner is a GObject, and
 * @cancellable may be NULL. */
void qc_desk_add(QcDesk *desk, const QcJob *job, gpointer owner, gpointer data,
                 GCancellable *cancellable);

/* Cancels every job that has not ended. */
void qc_desk_cancel(QcDesk *desk);
