#include "station/line/log.h"
#include "station/line/net/connection-private.h"

#include <errno.h>
#include <sys/socket.h>

#define READ_BYTES ((gsize)16 * 1024)
/* A client that has not read this much gets no further request handled until it does. */
#define BACKLOG_BYTES ((gsize)64 * 1024)
#define STALL_TIMEOUT_US (60 * G_TIME_SPAN_SECOND)
/* To close a socket with unread input resets it, and the peer may lose the last words. So the input
 * is drained until the peer closes too, or for this long. */
#define LINGER_US (2 * G_TIME_SPAN_SECOND)
#define NEVER G_MAXINT64

struct QcConnection {
    GSource source;
    GPollFD poll;
    GSocket *socket;
    char *peer;
    GQueue *siblings;
    const QcProtocol *protocol;
    gpointer client;

    GByteArray *input;
    GByteArray *output;
    gint64 frame_deadline_us;
    gint64 output_deadline_us;

    gboolean has_frames; /* the input may hold a whole frame */
    gboolean paused;
    gboolean kept;
    gboolean input_ended;
    gboolean output_ended; /* the peer is gone, or has been told all */
    gboolean closing;
    gboolean told_closed;
};

const char *
qc_connection_get_peer(const QcConnection *connection)
{
    return connection->peer;
}

gboolean
qc_connection_is_unix(const QcConnection *connection)
{
    return g_socket_get_family(connection->socket) == G_SOCKET_FAMILY_UNIX;
}

void
qc_connection_keep(QcConnection *connection)
{
    connection->kept = TRUE;
}

QcClaim
qc_connection_get_claim(const QcConnection *connection)
{
    if (connection->closing)
        return QC_CLAIM_CLOSING;
    return connection->kept ? QC_CLAIM_KEPT : QC_CLAIM_UNPROVEN;
}

void
qc_connection_pause(QcConnection *connection, gboolean paused)
{
    connection->paused = paused;
    connection->frame_deadline_us = NEVER;
    connection->has_frames = connection->input->len > 0;
}

void
qc_connection_close(QcConnection *connection, const char *reason)
{
    if (connection->closing)
        return;
    if (reason != NULL)
        qc_line_log_client("%s client %s is dropped: %s", connection->protocol->name,
                           connection->peer, reason);
    connection->closing = TRUE;
    connection->frame_deadline_us = NEVER;
    connection->output_deadline_us = g_get_monotonic_time() + LINGER_US;
}

static gboolean
would_block(void)
{
    return errno == EAGAIN || errno == EINTR;
}

static void
end_output(QcConnection *connection)
{
    connection->output_ended = TRUE;
    g_byte_array_set_size(connection->output, 0);
}

static void
flush(QcConnection *connection)
{
    GByteArray *output = connection->output;
    ssize_t sent;

    if (output->len == 0)
        return;
    sent = send(connection->poll.fd, output->data, output->len, MSG_NOSIGNAL | MSG_DONTWAIT);
    if (sent < 0 && !would_block())
        end_output(connection);
    if (sent > 0)
        g_byte_array_remove_range(output, 0, (guint)sent);

    if (connection->closing && (sent <= 0 || output->len == 0))
        return;
    if (output->len == 0)
        connection->output_deadline_us = NEVER;
    else if (sent > 0 || connection->output_deadline_us == NEVER)
        connection->output_deadline_us =
            g_get_monotonic_time() + (connection->closing ? LINGER_US : STALL_TIMEOUT_US);
}

void
qc_connection_send(QcConnection *connection, const void *bytes, gsize length)
{
    gboolean was_empty = connection->output->len == 0;

    if (connection->closing || connection->output_ended)
        return;
    if (connection->output->len > QC_CONNECTION_MAX_OUTPUT) {
        qc_connection_close(connection, "it does not read what it is sent");
        end_output(connection);
        return;
    }
    g_byte_array_append(connection->output, bytes, (guint)length);
    if (was_empty)
        flush(connection);
}

static gboolean
takes_frames(const QcConnection *connection)
{
    return !connection->closing && !connection->paused && connection->output->len < BACKLOG_BYTES;
}

static gboolean
wants_input(const QcConnection *connection)
{
    return !connection->input_ended &&
           (connection->closing || (takes_frames(connection) && !connection->has_frames));
}

static void
read_input(QcConnection *connection)
{
    guint8 bytes[READ_BYTES];
    gsize room =
        connection->closing ? READ_BYTES : connection->protocol->max_frame - connection->input->len;
    ssize_t length = recv(connection->poll.fd, bytes, MIN(room, READ_BYTES), MSG_DONTWAIT);

    if (length < 0 && would_block() && !connection->output_ended)
        return;
    if (length < 0)
        end_output(connection);
    connection->input_ended = length <= 0;
    if (connection->closing)
        return;

    if (length > 0) {
        g_byte_array_append(connection->input, bytes, (guint)length);
        connection->has_frames = TRUE;
    } else if (connection->protocol->ended != NULL) {
        connection->frame_deadline_us = NEVER;
        connection->protocol->ended(connection->client);
    } else {
        qc_connection_close(connection, NULL);
    }
}

static void
handle_frame(QcConnection *connection)
{
    const QcProtocol *protocol = connection->protocol;
    GByteArray *input = connection->input;
    gsize taken = protocol->received(connection->client, input->data, input->len);

    g_byte_array_remove_range(input, 0, (guint)taken);
    connection->has_frames = input->len > 0 && (taken > 0 || connection->paused);
    if (taken > 0 || connection->paused || connection->closing)
        connection->frame_deadline_us = NEVER;
    else if (input->len >= protocol->max_frame)
        qc_connection_close(connection, "its request is too long");
    else if (protocol->frame_timeout_ms > 0 && connection->frame_deadline_us == NEVER)
        connection->frame_deadline_us =
            g_get_monotonic_time() + protocol->frame_timeout_ms * G_TIME_SPAN_MILLISECOND;
}

static void
tell_closed(QcConnection *connection)
{
    if (connection->told_closed)
        return;
    connection->told_closed = TRUE;
    connection->protocol->closed(connection->client);
}

void
qc_connection_drop(QcConnection *connection, const char *reason)
{
    qc_connection_close(connection, reason);
    flush(connection);
    tell_closed(connection);
    g_queue_remove(connection->siblings, connection);
    g_source_destroy(&connection->source);
    g_source_unref(&connection->source);
}

static void
check_deadlines(QcConnection *connection)
{
    gint64 now_us = g_get_monotonic_time();

    if (now_us >= connection->output_deadline_us) {
        qc_connection_close(connection, "it has stopped reading");
        end_output(connection);
        connection->input_ended = TRUE;
    } else if (now_us >= connection->frame_deadline_us) {
        qc_connection_close(connection, "its request stays incomplete");
    }
}

void
qc_connection_serve(QcConnection *connection)
{
    if ((connection->poll.revents & (G_IO_HUP | G_IO_ERR)) != 0)
        end_output(connection);
    flush(connection);
    if (wants_input(connection))
        read_input(connection);
    if (connection->has_frames && takes_frames(connection))
        handle_frame(connection);
    check_deadlines(connection);

    /* What a peer sent before it went is still handled: it may be an abort. */
    if (connection->output_ended && (connection->input_ended || connection->paused))
        qc_connection_close(connection, NULL);
    if (!connection->closing)
        return;
    tell_closed(connection);
    if (connection->output->len > 0)
        return;
    if (connection->input_ended || connection->output_ended)
        qc_connection_drop(connection, NULL);
    else
        shutdown(connection->poll.fd, SHUT_WR);
}

static gboolean
prepare(GSource *source, int *timeout_ms)
{
    QcConnection *connection = (QcConnection *)source;
    gint64 deadline_us = MIN(connection->frame_deadline_us, connection->output_deadline_us);
    gint64 left_us = deadline_us - g_source_get_time(source);

    connection->poll.events = G_IO_HUP | G_IO_ERR | (wants_input(connection) ? G_IO_IN : 0) |
                              (connection->output->len > 0 ? G_IO_OUT : 0);
    *timeout_ms = deadline_us == NEVER ? -1 : (int)(MAX(left_us, 0) / G_TIME_SPAN_MILLISECOND + 1);
    return left_us <= 0 || connection->output_ended ||
           (connection->closing && !connection->told_closed) ||
           (connection->has_frames && takes_frames(connection));
}

static gboolean
check(GSource *source)
{
    return ((QcConnection *)source)->poll.revents != 0;
}

static gboolean
dispatch(GSource *source, GSourceFunc callback, gpointer data)
{
    qc_connection_serve((QcConnection *)source);
    return G_SOURCE_CONTINUE;
}

static void
finalize(GSource *source)
{
    QcConnection *connection = (QcConnection *)source;

    g_object_unref(connection->socket);
    g_byte_array_unref(connection->input);
    g_byte_array_unref(connection->output);
    g_free(connection->peer);
}

void
qc_connection_open(GSocket *socket, const char *peer, const QcProtocol *protocol, gpointer data,
                   GQueue *siblings)
{
    static GSourceFuncs functions = {prepare, check, dispatch, finalize};
    QcConnection *connection = (QcConnection *)g_source_new(&functions, sizeof(QcConnection));

    connection->socket = g_object_ref(socket);
    connection->poll.fd = g_socket_get_fd(socket);
    connection->peer = g_strdup(peer);
    connection->protocol = protocol;
    connection->siblings = siblings;
    connection->input = g_byte_array_new();
    connection->output = g_byte_array_new();
    connection->frame_deadline_us = NEVER;
    connection->output_deadline_us = NEVER;
    g_queue_push_tail(siblings, connection);
    g_source_add_poll(&connection->source, &connection->poll);
    g_source_attach(&connection->source, NULL);
    connection->client = protocol->opened(connection, data);
}
