/* Buffered output that remembers its first failure, so that a writer checks once, at the end. */
#pragma once

#include "criteria/error.h"

typedef struct QcSink QcSink;

/* FALSE comes with errno set. */
typedef gboolean (*QcSinkDrain)(gpointer target, const char *bytes, size_t n_bytes);

QcSink *qc_sink_new(QcSinkDrain drain, gpointer target);
/* Replaces what the file holds. */
QcSink *qc_sink_open(const char *path, GError **error);
void qc_sink_free(QcSink *sink);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcSink, qc_sink_free)

void qc_sink_write(QcSink *sink, const char *bytes, size_t n_bytes);
void qc_sink_print(QcSink *sink, const char *text);

/* Drains the buffer and closes a file. Fails if any write has failed. */
gboolean qc_sink_finish(QcSink *sink, GError **error);

/* A storage error for the errno @number, which is 0 where a library did not say. Returns FALSE. */
gboolean qc_fail_to_write(GError **error, int number);
