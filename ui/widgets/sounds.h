/* Tones for an inspector who is looking at the module. */
#pragma once

typedef enum {
    QC_SOUND_PASS,
    QC_SOUND_FAIL,
    QC_SOUND_ATTENTION,
    QC_SOUND_LOT_DECIDED,
} QcSound;

/* Returns at once; tones play one after another. Silent while the action app.sound is off, and on a
 * computer without sound. For the main thread. */
void qc_sound_play(QcSound sound);
/* Drops what has not been played, as the app ends. */
void qc_sound_shut_down(void);
