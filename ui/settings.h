/* What the app remembers between runs, in lcdqc/gui.ini under the user's configuration folder. */
#pragma once

#include "station/desk.h"

#define QC_SETTING_OPERATOR "operator"
#define QC_SETTING_LOT "lot" /* the last one inspected */

typedef struct QcSettings QcSettings;

/* A file that is missing or damaged reads as empty. @desk writes the changes, and must be freed
 * before the settings are. */
QcSettings *qc_settings_load(QcDesk *desk);
void qc_settings_free(QcSettings *settings);

/* The caller frees it. @fallback may be NULL. */
char *qc_settings_get(QcSettings *settings, const char *key, const char *fallback);
void qc_settings_set(QcSettings *settings, const char *key, const char *value);
