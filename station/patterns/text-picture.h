/* Works out the dots that a good character module shows for a text. */
#pragma once

#include "fixtures/controllers/frame.h"

/* @blink_dark chooses the phase in which a blinking cursor covers its cell. */
QcPicture *qc_text_picture_new(const QcText *text, const QcGlass *glass, gboolean blink_dark);
