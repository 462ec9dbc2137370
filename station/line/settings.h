/* How the line server is set up: by a line file, and by options that override it. See
 * docs/line.md. */
#pragma once

#include "station/line/net/listener.h"

typedef struct {
    GPtrArray *listen; /* GSocketAddress, for JSON lines */
    GPtrArray *modbus; /* GSocketAddress */
    QcAdmission admission;
    char *token;         /* that JSON over TCP requires; or NULL */
    char *export_folder; /* absolute, and it exists; NULL refuses exports */

    char *visual;           /* "ask", "skip" or "sim"; NULL for the bench's default */
    int answer_deadline_ms; /* for each question put to the controller */
    int like_failures;      /* in a row, that raise a fault; 0 for never */
    int plc_watchdog_ms;    /* on the PLC's heartbeat over Modbus; 0 for none */

    gboolean discrete; /* serve the bench file's discrete I/O */
    char *lot;         /* that discrete I/O tests; or NULL */

    /* Borrowed, and as for qc_station_new(): for an interface that opens a desk of its own. */
    const char *db_path;
    const char *bench;
    const char *operator_name;
} QcLineSettings;

/* With the defaults. */
QcLineSettings *qc_line_settings_new(void);
void qc_line_settings_free(QcLineSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLineSettings, qc_line_settings_free)

/* Paths in the file are relative to it. */
gboolean qc_line_settings_load(QcLineSettings *settings, const char *path, GError **error);

/* Replaces the setting that a line file calls @key by the NULL-terminated @values. */
gboolean qc_line_settings_set(QcLineSettings *settings, const char *key, const char *const *values,
                              GError **error);

/* Once all is set: checks the whole, and listens on loopback if no interface was chosen. */
gboolean qc_line_settings_finish(QcLineSettings *settings, GError **error);
