#include "ui/widgets/tones.h"

#include <math.h>

#define SAMPLES_PER_MS 32
#define RATE_HZ (1000 * SAMPLES_PER_MS)
#define FADE_SAMPLES (8.0 * SAMPLES_PER_MS)
#define AMPLITUDE 14000
#define MAX_NOTES 4

typedef struct {
    int pitch_hz; /* 0 for a rest */
    int duration_ms;
} Note;

/* They differ in rhythm and direction as well as pitch, to be told apart on a noisy floor. */
static const Note tunes[][MAX_NOTES] = {
    [QC_SOUND_PASS] = {{880, 80}, {1319, 140}},
    [QC_SOUND_FAIL] = {{330, 250}, {0, 40}, {220, 450}},
    [QC_SOUND_ATTENTION] = {{698, 90}, {0, 70}, {698, 90}},
    [QC_SOUND_LOT_DECIDED] = {{0, 200}, {1047, 200}, {659, 200}, {784, 400}},
};

int
qc_tone_get_duration_ms(QcSound sound)
{
    int duration_ms = 0;

    for (int i = 0; i < MAX_NOTES; i++)
        duration_ms += tunes[sound][i].duration_ms;
    return duration_ms;
}

static void
append_number(GString *wav, guint32 number, int n_bytes)
{
    for (int i = 0; i < n_bytes; i++)
        g_string_append_c(wav, (char)(number >> 8 * i));
}

/* The overtone carries low notes through a small speaker, and the fades keep it from clicking. */
static void
append_note(GString *wav, const Note *note)
{
    int n_samples = note->duration_ms * SAMPLES_PER_MS;

    for (int i = 0; i < n_samples; i++) {
        double angle = 2 * G_PI * note->pitch_hz * i / RATE_HZ;
        double level = AMPLITUDE * fmin(1, MIN(i, n_samples - 1 - i) / FADE_SAMPLES);

        append_number(wav, (guint32)lround(level * (sin(angle) + sin(3 * angle) / 3)), 2);
    }
}

GBytes *
qc_tone_make_wav(QcSound sound)
{
    guint32 data_size = 2 * SAMPLES_PER_MS * qc_tone_get_duration_ms(sound);
    GString *wav = g_string_new("RIFF");

    append_number(wav, 36 + data_size, 4);
    g_string_append(wav, "WAVEfmt ");
    append_number(wav, 16, 4); /* bytes of format */
    append_number(wav, 1, 2);  /* PCM */
    append_number(wav, 1, 2);  /* channels */
    append_number(wav, RATE_HZ, 4);
    append_number(wav, 2 * RATE_HZ, 4); /* bytes a second */
    append_number(wav, 2, 2);           /* bytes a sample */
    append_number(wav, 16, 2);          /* bits a sample */
    g_string_append(wav, "data");
    append_number(wav, data_size, 4);
    for (int i = 0; i < MAX_NOTES; i++)
        append_note(wav, &tunes[sound][i]);
    return g_string_free_to_bytes(wav);
}
