#include "ui/widgets/tones.h"

#define HEADER_SIZE 44

static guint32
read_number(const guint8 *bytes)
{
    return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (guint32)bytes[3] << 24;
}

static void
test_each_tone_is_a_whole_audible_wav(void)
{
    for (QcSound sound = 0; sound <= QC_SOUND_LOT_DECIDED; sound++) {
        g_autoptr(GBytes) wav = qc_tone_make_wav(sound);
        gsize size;
        const guint8 *bytes = g_bytes_get_data(wav, &size);
        int peak = 0;

        g_assert_cmpmem(bytes + 8, 4, "WAVE", 4);
        g_assert_cmpuint(read_number(bytes + 4), ==, size - 8);
        g_assert_cmpuint(read_number(bytes + HEADER_SIZE - 4), ==, size - HEADER_SIZE);
        g_assert_cmpuint((size - HEADER_SIZE) * 1000 / read_number(bytes + 28), ==,
                         qc_tone_get_duration_ms(sound));
        for (gsize i = HEADER_SIZE; i < size; i += 2)
            peak = MAX(peak, (gint16)(bytes[i] | bytes[i + 1] << 8));
        g_assert_cmpint(peak, >, G_MAXINT16 / 4);
    }
}

static void
test_failure_sounds_much_longer_than_a_pass(void)
{
    g_assert_cmpint(qc_tone_get_duration_ms(QC_SOUND_FAIL), >,
                    2 * qc_tone_get_duration_ms(QC_SOUND_PASS));
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tones/each-is-a-whole-audible-wav", test_each_tone_is_a_whole_audible_wav);
    g_test_add_func("/tones/failure-sounds-much-longer",
                    test_failure_sounds_much_longer_than_a_pass);
    return g_test_run();
}
