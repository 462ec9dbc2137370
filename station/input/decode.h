/* Turns a user's text file into UTF-8. */
#pragma once

#include "criteria/error.h"

/* A byte-order mark stands over @encoding. With neither, the text is UTF-8, UTF-16 or Windows-1252,
 * and one that reads as none of them is an input error. The caller frees the result. */
char *qc_decode_text(GBytes *bytes, const char *encoding, GError **error);
