/* The station's sounds, synthesized. */
#pragma once

#include <glib.h>

#include "ui/widgets/sounds.h"

int qc_tone_get_duration_ms(QcSound sound);
/* A WAV file's contents. */
GBytes *qc_tone_make_wav(QcSound sound);
