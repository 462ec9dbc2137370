/* ECIA carton labels, as keyboard-wedge scanners deliver them. */
#pragma once

#include "criteria/error.h"

typedef struct {
    char *identifier; /* "1P" */
    char *value;
} QcLabelField;

typedef struct {
    char *text;     /* with the separators as control characters again */
    GArray *fields; /* QcLabelField, known or not, in the label's order */
    int quantity;   /* 0 where the label has none */
} QcLabel;

/* Whether a scan opens as such a label does, sound or not. */
gboolean qc_label_is_label(const char *scan);

/* A label whose separators were lost is an input error: its fields cannot be told apart. */
QcLabel *qc_label_parse(const char *scan, GError **error);
void qc_label_free(QcLabel *label);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLabel, qc_label_free)

/* NULL for a field that is absent or empty. */
const char *qc_label_get(const QcLabel *label, const char *identifier);
