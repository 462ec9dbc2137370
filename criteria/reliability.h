/* The reliability tests of a part. */
#pragma once

#include "criteria/part.h"

/* An unknown kind is an input error that names the known ones. */
const QcStressSpec *qc_part_find_stress(const QcPart *part, const char *kind, GError **error);
