/* Tests that write a memory and read it back. Each stops at the first wrong bit, with
 * QC_ERROR_NO_ANSWER and a sentence that names it. */
#pragma once

#include "fixtures/controllers/memory.h"

/* March C- over every cell, once for each data background. A memory that moves in runs gets a
 * pattern of its addresses instead, and then the complement. */
gboolean qc_march_memory(QcDisplay *display, const QcMemory *memory, GCancellable *cancellable,
                         GError **error);

/* Walks a one and a zero through every bit. A bit fails only if it fails in three distant
 * places, so that a bad cell is not taken for a bad pin. */
gboolean qc_walk_bits(QcDisplay *display, const QcMemory *memory, GError **error);
