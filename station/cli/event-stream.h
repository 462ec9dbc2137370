/* `lcdqc test --events`: a run as the JSON lines that the line server sends. */
#pragma once

#include "station/cli/command.h"
#include "station/client.h"

typedef struct QcEventStream QcEventStream;

/* Turns on @call's JSON, which becomes the last line. */
QcEventStream *qc_event_stream_new(QcCall *call);
void qc_event_stream_free(QcEventStream *stream);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcEventStream, qc_event_stream_free)

/* Its questions are answered at the terminal. */
const QcClient *qc_event_stream_get_client(const QcEventStream *stream);
/* Fills in the result, from either @run or @error. */
void qc_event_stream_end(QcEventStream *stream, QcRun *run, const GError *error);
