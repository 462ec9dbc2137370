/* Buffered output that remembers its first failure, so that a writer checks once, at the end. */
#pragma once

#include "criteria/error.h"

#include <stdio.h>

#define QC_SINK_BYTES 65536

/* FALSE comes with errno set. */
typedef gboolean (*QcSinkDrain)(gpointer target, const char *bytes, size_t n_bytes);

/* Private. It is here so that the writes of a few bytes each can be inlined. */
typedef struct {
    QcSinkDrain drain;
    gpointer target;
    FILE *file;  /* the target, where the sink opened it */
    int failure; /* the first errno */
    size_t used;
    char buffer[QC_SINK_BYTES];
} QcSink;

QcSink *qc_sink_new(QcSinkDrain drain, gpointer target);
/* Replaces what the file holds. */
QcSink *qc_sink_open(const char *path, GError **error);
void qc_sink_free(QcSink *sink);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcSink, qc_sink_free)

/* For the functions below. */
void qc_sink_overflow(QcSink *sink, const char *bytes, size_t n_bytes);

static inline void
qc_sink_write(QcSink *sink, const char *bytes, size_t n_bytes)
{
    if (n_bytes > QC_SINK_BYTES - sink->used) {
        qc_sink_overflow(sink, bytes, n_bytes);
        return;
    }
    memcpy(sink->buffer + sink->used, bytes, n_bytes);
    sink->used += n_bytes;
}

static inline void
qc_sink_put(QcSink *sink, char byte)
{
    qc_sink_write(sink, &byte, 1);
}

static inline void
qc_sink_print(QcSink *sink, const char *text)
{
    qc_sink_write(sink, text, strlen(text));
}

/* Drains the buffer and closes a file. Fails if any write has failed. */
gboolean qc_sink_finish(QcSink *sink, GError **error);

/* A storage error for the errno @number, which is 0 where a library did not say. Returns FALSE. */
gboolean qc_fail_to_write(GError **error, int number);
