#include "ui/widgets/sounds.h"

#include <canberra.h>
#include <gio/gio.h>

#include "ui/widgets/tones.h"

/* A tone that waits behind more than these would come too late to mean anything. */
#define MAX_WAITING 2
/* Closing the connection cuts off whatever is still in the speaker's buffers. */
#define LATENCY_MS 250

/* One thread, since reaching a sound server can take any time. */
static GThreadPool *player;

/* The library plays only files, and has opened this one by the time it returns. */
static gboolean
start_tone(ca_context *context, QcSound sound)
{
    g_autoptr(GBytes) wav = qc_tone_make_wav(sound);
    g_autoptr(GFileIOStream) stream = NULL;
    g_autoptr(GFile) file = g_file_new_tmp("lcdqc-XXXXXX.wav", &stream, NULL);
    gboolean started;

    if (file == NULL)
        return FALSE;
    /* An operator who has muted the desktop's alerts still wants the verdict. */
    started = g_output_stream_write_all(g_io_stream_get_output_stream(G_IO_STREAM(stream)),
                                        g_bytes_get_data(wav, NULL), g_bytes_get_size(wav), NULL,
                                        NULL, NULL) &&
              ca_context_play(context, 0, CA_PROP_MEDIA_FILENAME, g_file_peek_path(file),
                              CA_PROP_MEDIA_ROLE, "production", NULL) == CA_SUCCESS;
    g_file_delete(file, NULL, NULL);
    return started;
}

/* Connects anew for each tone, so that a speaker may be plugged in at any time. */
static void
play(gpointer job, gpointer data)
{
    QcSound sound = GPOINTER_TO_INT(job) - 1;
    ca_context *context;

    if (ca_context_create(&context) != CA_SUCCESS)
        return;
    ca_context_change_props(context, CA_PROP_APPLICATION_NAME, "lcdqc", NULL);
    if (ca_context_open(context) == CA_SUCCESS && start_tone(context, sound))
        g_usleep((qc_tone_get_duration_ms(sound) + LATENCY_MS) * G_TIME_SPAN_MILLISECOND);
    ca_context_destroy(context);
}

static gboolean
is_wanted(void)
{
    GAction *action =
        g_action_map_lookup_action(G_ACTION_MAP(g_application_get_default()), "sound");
    g_autoptr(GVariant) state = action != NULL ? g_action_get_state(action) : NULL;

    return state != NULL && g_variant_get_boolean(state);
}

void
qc_sound_play(QcSound sound)
{
    if (!is_wanted())
        return;
    if (player == NULL)
        player = g_thread_pool_new(play, NULL, 1, FALSE, NULL);
    /* A job may not be NULL. */
    if (g_thread_pool_unprocessed(player) < MAX_WAITING)
        g_thread_pool_push(player, GINT_TO_POINTER(sound + 1), NULL);
}

void
qc_sound_shut_down(void)
{
    if (player != NULL)
        g_thread_pool_free(g_steal_pointer(&player), TRUE, FALSE);
}
