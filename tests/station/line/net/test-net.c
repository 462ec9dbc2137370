/* The listener and its connections, with a protocol that echoes lines. */
#include <glib/gstdio.h>

#include "station/line/net/endpoint.h"
#include "station/line/net/listener.h"

#define MAX_FRAME 64
#define LONG_REPLY_BYTES ((gsize)1024 * 1024)

#define RUN_UNTIL(condition) \
    while (!(condition)) \
    g_main_context_iteration(NULL, TRUE)

typedef struct {
    QcProtocol protocol;
    QcAdmission admission;
    QcListener *listener;
    char *folder;
    QcConnection *newest;
    int n_opened, n_frames, n_ended, n_closed;
} Rig;

typedef struct {
    Rig *rig;
    QcConnection *connection;
} Client;

static gpointer
opened(QcConnection *connection, gpointer data)
{
    Rig *rig = data;

    rig->newest = connection;
    rig->n_opened++;
    return g_memdup2(&(Client){rig, connection}, sizeof(Client));
}

static void
send_long_reply(QcConnection *connection)
{
    g_autofree char *reply = g_strnfill(LONG_REPLY_BYTES, 'x');

    qc_connection_send(connection, reply, LONG_REPLY_BYTES);
}

/* A line that starts with L gets a long reply, and one with Q is the last. */
static gsize
received(gpointer data, const guint8 *bytes, gsize length)
{
    Client *client = data;
    const guint8 *end = memchr(bytes, '\n', length);

    g_assert_cmpuint(length, <=, MAX_FRAME);
    if (end == NULL)
        return 0;
    client->rig->n_frames++;
    qc_connection_keep(client->connection);
    if (*bytes == 'L')
        send_long_reply(client->connection);
    else
        qc_connection_send(client->connection, bytes, end + 1 - bytes);
    if (*bytes == 'Q')
        qc_connection_close(client->connection, NULL);
    return end + 1 - bytes;
}

static void
ended(gpointer client)
{
    ((Client *)client)->rig->n_ended++;
}

static void
closed(gpointer client)
{
    ((Client *)client)->rig->n_closed++;
    g_free(client);
}

/* @kind is "unix" or "tcp". */
static void
set_up(Rig *rig, gconstpointer kind)
{
    g_autofree char *text = NULL;
    g_autoptr(GSocketAddress) address = NULL;
    g_autoptr(GError) error = NULL;

    rig->folder = g_dir_make_tmp(NULL, NULL);
    text = g_str_equal(kind, "unix") ? g_strdup_printf("unix:%s/s", rig->folder) : g_strdup("0");
    address = qc_endpoint_parse(text, NULL);
    rig->protocol = (QcProtocol){"echo", MAX_FRAME, 0, "full\n", opened, received, ended, closed};
    rig->admission = (QcAdmission){g_ptr_array_new(), .max_connections = 2};
    rig->listener = qc_listener_new(address, &rig->admission, &rig->protocol, rig, &error);
    g_assert_no_error(error);
}

static void
tear_down(Rig *rig, gconstpointer kind)
{
    qc_listener_free(rig->listener);
    g_assert_cmpint(rig->n_closed, ==, rig->n_opened);
    g_assert_cmpint(g_rmdir(rig->folder), ==, 0);
    g_free(rig->folder);
    g_ptr_array_unref(rig->admission.allowed);
}

static GSocket *
connect_and_say(Rig *rig, const char *text)
{
    g_autoptr(GSocketAddress) address =
        qc_endpoint_parse(qc_listener_get_address(rig->listener), NULL);
    GSocket *socket =
        g_socket_new(g_socket_address_get_family(address), G_SOCKET_TYPE_STREAM, 0, NULL);

    g_assert_true(g_socket_connect(socket, address, NULL, NULL));
    g_assert_cmpint(g_socket_send(socket, text, strlen(text), NULL, NULL), ==, strlen(text));
    return socket;
}

static void
settle(void)
{
    while (g_main_context_iteration(NULL, FALSE))
        continue;
}

/* Returns less than @length only if the connection ended. */
static GString *
hear(GSocket *socket, gsize length)
{
    GString *heard = g_string_new(NULL);
    gssize count = 1;

    while (heard->len < length && count > 0) {
        char bytes[65536];

        settle();
        if (!g_socket_condition_timed_wait(socket, G_IO_IN, G_TIME_SPAN_MILLISECOND, NULL, NULL))
            continue;
        count = g_socket_receive(socket, bytes, MIN(sizeof bytes, length - heard->len), NULL, NULL);
        g_string_append_len(heard, bytes, MAX(count, 0));
    }
    return heard;
}

static void
expect(GSocket *socket, const char *text)
{
    g_autoptr(GString) heard = hear(socket, strlen(text));

    g_assert_cmpstr(heard->str, ==, text);
}

static void
expect_last(GSocket *socket, const char *text)
{
    g_autoptr(GString) heard = hear(socket, G_MAXSIZE);

    g_assert_cmpstr(heard->str, ==, text);
}

static void
test_frames_may_be_split_or_joined(Rig *rig, gconstpointer kind)
{
    g_autoptr(GSocket) client = connect_and_say(rig, "one\ntwo\nth");

    expect(client, "one\ntwo\n");
    g_socket_send(client, "ree\n", 4, NULL, NULL);
    expect(client, "three\n");
}

static void
test_a_frame_may_reach_the_limit_but_not_pass_it(Rig *rig, gconstpointer kind)
{
    g_autofree char *longest = g_strdup_printf("%*s\n", MAX_FRAME - 1, "");
    g_autofree char *both = g_strconcat(longest, "a", longest, "after\n", NULL);
    g_autoptr(GSocket) client = connect_and_say(rig, both);

    expect_last(client, longest);
}

static void
test_a_half_frame_times_out_and_an_idle_client_does_not(Rig *rig, gconstpointer kind)
{
    g_autoptr(GSocket) idle = connect_and_say(rig, "a\n");
    g_autoptr(GSocket) halting = connect_and_say(rig, "b\nhal");

    rig->protocol.frame_timeout_ms = 10;
    expect_last(halting, "b\n");
    g_socket_send(idle, "c\n", 2, NULL, NULL);
    expect(idle, "a\nc\n");
}

static void
test_a_client_that_has_finished_sending_is_still_told(Rig *rig, gconstpointer kind)
{
    g_autoptr(GSocket) client = connect_and_say(rig, "a\n");

    g_socket_shutdown(client, FALSE, TRUE, NULL);
    RUN_UNTIL(rig->n_ended == 1);
    settle();
    qc_connection_send(rig->newest, "late\n", 5);
    qc_connection_close(rig->newest, NULL);
    expect_last(client, "a\nlate\n");
}

static void
test_what_a_vanished_client_sent_is_handled(Rig *rig, gconstpointer kind)
{
    g_object_unref(connect_and_say(rig, "a\nb\nc\n"));
    RUN_UNTIL(rig->n_closed == 1);
    g_assert_cmpint(rig->n_frames, ==, 3);
}

static void
test_last_words_arrive_despite_unread_input(Rig *rig, gconstpointer kind)
{
    g_autofree char *text = g_strdup_printf("Q\n%*s\n", MAX_FRAME * 100, "");
    g_autoptr(GSocket) client = connect_and_say(rig, text);

    RUN_UNTIL(rig->n_closed == 1);
    expect_last(client, "Q\n");
}

static void
test_a_slow_reader_holds_up_only_itself(Rig *rig, gconstpointer kind)
{
    g_autoptr(GSocket) slow = connect_and_say(rig, "L\nL\nL\nz\n");
    g_autoptr(GSocket) other = connect_and_say(rig, "a\n");
    g_autoptr(GString) replies = NULL;

    expect(other, "a\n");
    settle();
    g_assert_cmpint(rig->n_frames, ==, 2);
    replies = hear(slow, 3 * LONG_REPLY_BYTES);
    expect(slow, "z\n");
}

static void
test_a_client_that_never_reads_is_dropped(Rig *rig, gconstpointer kind)
{
    g_autoptr(GSocket) deaf = connect_and_say(rig, "a\n");

    RUN_UNTIL(rig->n_frames == 1);
    for (gsize sent = 0; sent < 2 * QC_CONNECTION_MAX_OUTPUT; sent += LONG_REPLY_BYTES)
        send_long_reply(rig->newest);
    settle();
    g_assert_cmpint(rig->n_closed, ==, 1);
}

static void
test_a_paused_client_waits(Rig *rig, gconstpointer kind)
{
    g_autoptr(GSocket) client = connect_and_say(rig, "");

    RUN_UNTIL(rig->n_opened == 1);
    qc_connection_pause(rig->newest, TRUE);
    g_socket_send(client, "a\n", 2, NULL, NULL);
    settle();
    g_assert_cmpint(rig->n_frames, ==, 0);
    qc_connection_pause(rig->newest, FALSE);
    expect(client, "a\n");
}

static void
test_a_silent_client_gives_way_and_a_working_one_does_not(Rig *rig, gconstpointer kind)
{
    g_autoptr(GSocket) first = connect_and_say(rig, "a\n");
    g_autoptr(GSocket) silent = connect_and_say(rig, "");
    g_autoptr(GSocket) second = connect_and_say(rig, "b\n");
    g_autoptr(GSocket) refused = NULL;

    expect(second, "b\n");
    expect_last(silent, "");
    refused = connect_and_say(rig, "");
    expect_last(refused, "full\n");
    g_socket_send(first, "c\n", 2, NULL, NULL);
    expect(first, "a\nc\n");
}

static gboolean
is_allowed(const char *peer, const char *network)
{
    g_autoptr(GSocketAddress) address = qc_endpoint_parse(peer, NULL);
    g_autoptr(GPtrArray) allowed = g_ptr_array_new_with_free_func(g_object_unref);

    if (network != NULL)
        g_ptr_array_add(allowed, qc_peer_parse(network, NULL));
    return qc_peer_is_allowed(address, allowed);
}

/* These addresses are only compared; nothing is sent to them. */
static void
test_peers(void)
{
    g_assert_true(is_allowed("127.0.0.9:1", NULL));
    g_assert_true(is_allowed("[::1]:1", NULL));
    g_assert_false(is_allowed("192.0.2.10:1", NULL));
    g_assert_true(is_allowed("192.0.2.10:1", "192.0.2.10"));
    g_assert_false(is_allowed("192.0.2.100:1", "192.0.2.10"));
    g_assert_true(is_allowed("192.0.2.127:1", "192.0.2.0/25"));
    g_assert_false(is_allowed("192.0.2.128:1", "192.0.2.0/25"));
    g_assert_false(is_allowed("127.0.0.1:1", "192.0.2.0/25"));
    g_assert_true(is_allowed("[2001:db8::7]:1", "2001:db8::/64"));
    g_assert_false(is_allowed("[2001:db8::7]:1", "0.0.0.0/0"));
    g_assert_true(is_allowed("unix:s", "192.0.2.10"));
}

static void
test_addresses(void)
{
    static const char *const rows[][2] = {
        {"5020", "127.0.0.1:5020"},
        {"localhost:0", "127.0.0.1:0"},
        {"[::1]:65535", "[::1]:65535"},
        {"unix:a:b", "unix:a:b"},
        {"127.0.0.1", NULL},
        {"127.0.0.1:65536", NULL},
        {"127.0.0.1:-1", NULL},
        {":5020", NULL},
        {"::1:5020", NULL},
        {"127.1:5020", NULL},
        {"plc:5020", NULL},
        {"unix:", NULL},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GSocketAddress) address = qc_endpoint_parse(rows[i][0], &error);
        g_autofree char *text = address != NULL ? qc_endpoint_to_text(address) : NULL;

        g_assert_cmpstr(text, ==, rows[i][1]);
        g_assert_true(text != NULL || g_error_matches(error, QC_ERROR, QC_ERROR_INPUT));
    }
}

#define ADD(kind, name) \
    g_test_add("/line/net/" kind "/" #name, Rig, kind, set_up, test_##name, tear_down)

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/line/net/addresses", test_addresses);
    g_test_add_func("/line/net/peers", test_peers);
    ADD("tcp", frames_may_be_split_or_joined);
    ADD("tcp", a_frame_may_reach_the_limit_but_not_pass_it);
    ADD("tcp", a_half_frame_times_out_and_an_idle_client_does_not);
    ADD("tcp", a_client_that_has_finished_sending_is_still_told);
    ADD("unix", a_client_that_has_finished_sending_is_still_told);
    ADD("tcp", what_a_vanished_client_sent_is_handled);
    ADD("unix", what_a_vanished_client_sent_is_handled);
    ADD("tcp", last_words_arrive_despite_unread_input);
    ADD("unix", a_slow_reader_holds_up_only_itself);
    ADD("unix", a_client_that_never_reads_is_dropped);
    ADD("unix", a_paused_client_waits);
    ADD("unix", a_silent_client_gives_way_and_a_working_one_does_not);
    return g_test_run();
}
