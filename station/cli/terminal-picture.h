/* Draws a glass in a terminal. */
#pragma once

#include <stdio.h>

#include "criteria/part.h"
#include "fixtures/picture.h"

void qc_terminal_draw(FILE *stream, const QcPicture *picture, const QcGlass *glass);
