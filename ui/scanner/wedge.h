/* Tells a keyboard-wedge scanner's keys from a person's by their pace, and makes a scan of them. It
 * has no clock: times are those of the key events, which a busy computer does not distort. */
#pragma once

#include <gdk/gdk.h>

typedef struct QcWedge QcWedge;

typedef struct {
    guint keyval; /* not of a modifier */
    GdkModifierType modifiers;
    guint32 time_ms;
    gboolean repeated; /* by being held down, which no scanner does */
} QcWedgeKey;

typedef enum {
    QC_WEDGE_PASS, /* a person's key */
    QC_WEDGE_HOLD, /* keep it until qc_wedge_finish() says whose it was */
    QC_WEDGE_LAST, /* the same, and call that now */
    QC_WEDGE_DROP, /* the rest of a scanner's suffix */
} QcWedgeAdvice;

QcWedge *qc_wedge_new(void);
void qc_wedge_free(QcWedge *wedge);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcWedge, qc_wedge_free)

/* Whether the held keys must be finished before @key is pressed. */
gboolean qc_wedge_ends_before(const QcWedge *wedge, const QcWedgeKey *key);
QcWedgeAdvice qc_wedge_press(QcWedge *wedge, const QcWedgeKey *key);
/* Ends a character that is spelt as Alt and its number. */
void qc_wedge_release_alt(QcWedge *wedge);

/* How long a silence after the last held key ends the sequence. */
guint qc_wedge_get_patience_ms(const QcWedge *wedge);
/* The scan, for the caller to free; or NULL if a person typed the held keys. */
char *qc_wedge_finish(QcWedge *wedge);
