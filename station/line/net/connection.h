/* One client's socket. Nothing here blocks, and what is held for a client is bounded. Everything
 * happens in the main loop. */
#pragma once

#include <gio/gio.h>

/* A client that leaves more than this unread is dropped. */
#define QC_CONNECTION_MAX_OUTPUT ((gsize)8 * 1024 * 1024)

typedef struct QcConnection QcConnection;

typedef struct {
    const char *name; /* for the log: "JSON" */
    /* The longest frame. received() never sees more; if it takes nothing of that many bytes, the
     * connection is closed. */
    gsize max_frame;
    /* A frame that stays incomplete for this long closes the connection; 0 for no limit. */
    guint frame_timeout_ms;
    /* Sent to a client that is turned away because all places are taken; or NULL. */
    const char *full_notice;

    /* Returns the protocol's own state for the client, which the other functions get. */
    gpointer (*opened)(QcConnection *connection, gpointer data);
    /* Handles at most one frame at the start of @bytes and returns its length, or 0 to wait for
     * more. It is called again for the rest, with other clients served in between. */
    gsize (*received)(gpointer client, const guint8 *bytes, gsize length);
    /* The peer will send no more, but may still read, as after `echo ... | socat`. Call
     * qc_connection_close() once it has been told all. NULL closes at once. */
    void (*ended)(gpointer client);
    /* Exactly once, and never from within another of these functions or a qc_connection_ one. The
     * connection is gone after it. */
    void (*closed)(gpointer client);
} QcProtocol;

/* "127.0.0.1:49152", or "unix:pid 812" */
const char *qc_connection_get_peer(const QcConnection *connection);
gboolean qc_connection_is_unix(const QcConnection *connection);

/* Writes at once what the socket takes, and queues the rest. Does nothing once closing. */
void qc_connection_send(QcConnection *connection, const void *bytes, gsize length);

/* Stops reading, and closes when what is queued has been sent, or soon if the peer does not read.
 * @reason goes to the log; NULL for an ordinary end. */
void qc_connection_close(QcConnection *connection, const char *reason);

/* Call it on every valid request (after the token, where one is needed). When all places are taken,
 * a newcomer gets that of the oldest client that never made one. */
void qc_connection_keep(QcConnection *connection);

/* While paused, received() is not called: for a client with too many requests under way. */
void qc_connection_pause(QcConnection *connection, gboolean paused);
