#include "station/line/net/listener.h"

#include "station/line/log.h"
#include "station/line/net/connection-private.h"
#include "station/line/net/endpoint.h"

#include <errno.h>
#include <glib-unix.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/stat.h>

#define BACKLOG 128
#define ACCEPT_RETRY_MS 500
#define UNIX_SOCKET_MODE 0660

/* A peer that lost its power or its cable gives up its place after about 20 s. */
#define KEEPALIVE_IDLE_S 5
#define KEEPALIVE_INTERVAL_S 5
#define SILENCE_LIMIT_MS 20000

struct QcListener {
    GSocket *socket;
    char *address;
    char *unix_path; /* of the file that this listener made */
    const QcAdmission *admission;
    const QcProtocol *protocol;
    gpointer data;
    GQueue connections; /* oldest first */
    guint source;
};

static void
tune_tcp(GSocket *socket)
{
    g_socket_set_keepalive(socket, TRUE);
    g_socket_set_option(socket, IPPROTO_TCP, TCP_NODELAY, 1, NULL);
    g_socket_set_option(socket, IPPROTO_TCP, TCP_KEEPIDLE, KEEPALIVE_IDLE_S, NULL);
    g_socket_set_option(socket, IPPROTO_TCP, TCP_KEEPINTVL, KEEPALIVE_INTERVAL_S, NULL);
    g_socket_set_option(socket, IPPROTO_TCP, TCP_USER_TIMEOUT, SILENCE_LIMIT_MS, NULL);
}

static char *
name_peer(GSocket *socket, GSocketAddress *address)
{
    g_autoptr(GCredentials) credentials = NULL;

    if (!G_IS_UNIX_SOCKET_ADDRESS(address))
        return qc_endpoint_to_text(address);
    credentials = g_socket_get_credentials(socket, NULL);
    return g_strdup_printf("unix:pid %d",
                           credentials != NULL ? g_credentials_get_unix_pid(credentials, NULL) : 0);
}

static gboolean
has_room(const QcListener *listener)
{
    return listener->connections.length < (guint)listener->admission->max_connections;
}

static gboolean
make_room(QcListener *listener)
{
    QcConnection *weakest = NULL;

    /* A client may have left, or made its first request, since the loop last looked. */
    for (GList *link = listener->connections.head, *next; link != NULL; link = next) {
        next = link->next;
        qc_connection_serve(link->data);
    }
    if (has_room(listener))
        return TRUE;
    for (GList *link = listener->connections.head; link != NULL; link = link->next) {
        if (qc_connection_get_claim(link->data) <
            (weakest != NULL ? qc_connection_get_claim(weakest) : QC_CLAIM_KEPT))
            weakest = link->data;
    }
    if (weakest != NULL)
        qc_connection_drop(weakest, "it made no request, and another client needs its place");
    return weakest != NULL;
}

static void
admit(QcListener *listener, GSocket *socket)
{
    const QcProtocol *protocol = listener->protocol;
    g_autoptr(GSocketAddress) address = g_socket_get_remote_address(socket, NULL);
    g_autofree char *peer = address != NULL ? name_peer(socket, address) : NULL;

    if (address == NULL)
        return;
    g_socket_set_blocking(socket, FALSE);
    if (!qc_peer_is_allowed(address, listener->admission->allowed)) {
        qc_line_log_client("%s client %s is refused: it is not among the allowed peers",
                           protocol->name, peer);
    } else if (!has_room(listener) && !make_room(listener)) {
        qc_line_log_client("%s client %s is refused: all %d places are taken", protocol->name, peer,
                           listener->admission->max_connections);
        if (protocol->full_notice != NULL)
            g_socket_send(socket, protocol->full_notice, strlen(protocol->full_notice), NULL, NULL);
    } else {
        if (!G_IS_UNIX_SOCKET_ADDRESS(address))
            tune_tcp(socket);
        qc_connection_open(socket, peer, protocol, listener->data, &listener->connections);
    }
}

static gboolean watch(gpointer data);

static gboolean
accept_client(int fd, GIOCondition condition, gpointer data)
{
    QcListener *listener = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GSocket) socket = g_socket_accept(listener->socket, NULL, &error);

    if (socket != NULL)
        admit(listener, socket);
    if (socket != NULL || g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK))
        return G_SOURCE_CONTINUE;

    /* Out of descriptors, the socket stays readable and would spin the loop. */
    qc_line_log_client("%s: %s", listener->address, error->message);
    listener->source = g_timeout_add(ACCEPT_RETRY_MS, watch, listener);
    return G_SOURCE_REMOVE;
}

static gboolean
watch(gpointer data)
{
    QcListener *listener = data;

    listener->source =
        g_unix_fd_add(g_socket_get_fd(listener->socket), G_IO_IN, accept_client, listener);
    return G_SOURCE_REMOVE;
}

static GSocket *
new_socket(GSocketAddress *address, GError **error)
{
    GSocket *socket = g_socket_new(g_socket_address_get_family(address), G_SOCKET_TYPE_STREAM,
                                   G_SOCKET_PROTOCOL_DEFAULT, error);

    if (socket != NULL)
        g_socket_set_blocking(socket, FALSE);
    return socket;
}

/* A server that was killed leaves its socket's file behind. Any other file stays. */
static void
remove_stale_socket(GSocketAddress *address, const char *path)
{
    g_autoptr(GSocket) probe = new_socket(address, NULL);
    g_autoptr(GError) error = NULL;
    struct stat file;

    if (probe != NULL && lstat(path, &file) == 0 && S_ISSOCK(file.st_mode) &&
        !g_socket_connect(probe, address, NULL, &error) &&
        g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CONNECTION_REFUSED))
        unlink(path);
}

static gboolean
bind_unix(QcListener *listener, GSocketAddress *address, GError **error)
{
    const char *path = g_unix_socket_address_get_path(G_UNIX_SOCKET_ADDRESS(address));

    remove_stale_socket(address, path);
    if (!g_socket_bind(listener->socket, address, FALSE, error))
        return FALSE;
    listener->unix_path = g_strdup(path);
    return chmod(path, UNIX_SOCKET_MODE) == 0 ||
           qc_fail(error, QC_ERROR_STATION, "%s", g_strerror(errno));
}

static gboolean
bind_tcp(QcListener *listener, GSocketAddress *address, GError **error)
{
    /* Otherwise [::] would take IPv4 peers too, under addresses that no allowed network matches. */
    if (g_socket_address_get_family(address) == G_SOCKET_FAMILY_IPV6 &&
        !g_socket_set_option(listener->socket, IPPROTO_IPV6, IPV6_V6ONLY, 1, error))
        return FALSE;
    return g_socket_bind(listener->socket, address, TRUE, error);
}

static GSocketAddress *
listen_on(QcListener *listener, GSocketAddress *address, GError **error)
{
    listener->socket = new_socket(address, error);
    if (listener->socket == NULL ||
        !(G_IS_UNIX_SOCKET_ADDRESS(address) ? bind_unix : bind_tcp)(listener, address, error))
        return NULL;
    g_socket_set_listen_backlog(listener->socket, BACKLOG);
    if (!g_socket_listen(listener->socket, error))
        return NULL;
    return g_socket_get_local_address(listener->socket, error);
}

static void
explain_failure(GSocketAddress *address, const QcProtocol *protocol, const GError *cause,
                GError **error)
{
    g_autofree char *text = qc_endpoint_to_text(address);
    /* GIO puts the address before the system's reason. */
    const char *reason = g_strrstr(cause->message, ": ");

    qc_fail(error, QC_ERROR_STATION, "cannot listen for %s on %s: %s; %s", protocol->name, text,
            reason != NULL ? reason + 2 : cause->message,
            g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_ADDRESS_IN_USE)
                ? "stop what uses it, or choose another address"
                : "choose an address that this computer has and this user may take");
}

QcListener *
qc_listener_new(GSocketAddress *address, const QcAdmission *admission, const QcProtocol *protocol,
                gpointer data, GError **error)
{
    g_autoptr(QcListener) listener = g_new0(QcListener, 1);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GSocketAddress) bound = listen_on(listener, address, &cause);

    if (bound == NULL) {
        explain_failure(address, protocol, cause, error);
        return NULL;
    }
    listener->address = qc_endpoint_to_text(bound);
    listener->admission = admission;
    listener->protocol = protocol;
    listener->data = data;
    watch(listener);
    return g_steal_pointer(&listener);
}

void
qc_listener_free(QcListener *listener)
{
    while (listener->connections.head != NULL)
        qc_connection_drop(listener->connections.head->data, NULL);
    g_clear_handle_id(&listener->source, g_source_remove);
    if (listener->unix_path != NULL)
        unlink(listener->unix_path);
    g_clear_object(&listener->socket);
    g_free(listener->unix_path);
    g_free(listener->address);
    g_free(listener);
}

const char *
qc_listener_get_address(const QcListener *listener)
{
    return listener->address;
}
