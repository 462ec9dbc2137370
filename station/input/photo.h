/* A photo of a finding, from a file that the inspector names. */
#pragma once

#include "db/findings.h"

/* Anything but a regular JPEG or PNG file within the limit is an input error. */
GBytes *qc_photo_read(const char *path, GError **error);
