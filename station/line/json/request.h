/* One line from a controller, checked for its form. It needs no socket, database or bench. */
#pragma once

#include <json-glib/json-glib.h>

#include "station/client.h"

#define QC_JSON_MAX_LINE ((gsize)64 * 1024)

typedef enum {
    QC_CMD_STATUS,
    QC_CMD_WATCH,
    QC_CMD_TAKE,
    QC_CMD_RELEASE,
    QC_CMD_OPEN,
    QC_CMD_SHOW,
    QC_CMD_CLOSE,
    QC_CMD_TEST,
    QC_CMD_PICTURE,
    QC_CMD_ANSWER,
    QC_CMD_ANSWER_PENDING,
    QC_CMD_ABORT,
    QC_CMD_ACKNOWLEDGE,
    QC_CMD_CLEAR_FAULT,
    QC_CMD_EXPORT,
    QC_CMD_SCORECARD,
    QC_CMD_NONE, /* in a request that is refused before its command is known */
} QcCmd;

/* Owns all that it points to. What was not given is NULL, 0 or NAN. */
typedef struct {
    char *id; /* as JSON text, to be sent back */
    QcCmd cmd;
    char *token;
    char *lot;
    gboolean summary;

    char *part;
    char *supplier;
    int size;
    int ordered;
    char *order;
    char *date_code;
    char *received_on;
    char *resubmits;

    char *serial;
    char *key;
    char *visual;
    char *reason;
    GStrv sim_faults;
    gboolean hold;

    int question;
    QcAnswer answer;
    GStrv passed;
    GStrv failed;
    char *findings_on;

    char *file; /* a name without a folder */
    char *from;
    char *to;
    gboolean simulated;
} QcRequest;

/* @line may hold any bytes. Always returns a request, so that a refusal can carry its id: with
 * @error set, only id, cmd and token mean anything. */
QcRequest *qc_request_parse(const char *line, gsize length, GError **error);
void qc_request_free(QcRequest *request);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcRequest, qc_request_free)
