/* The fonts and colours of a PDF, and text that is set in them. */
#pragma once

#include "reports/pdf/document.h"

#define QC_INK 0x1c2430
#define QC_INK_MUTED 0x566070
#define QC_INK_ACCENT 0x1f3a5f
#define QC_INK_RULE 0xcdd3dc
#define QC_INK_SHADE 0xf0f3f7
#define QC_INK_PAPER 0xffffff

typedef enum {
    QC_FACE_BODY,
    QC_FACE_BOLD,
    QC_FACE_SMALL,
    QC_FACE_SMALL_BOLD,
    QC_FACE_HEADING,
    QC_FACE_TITLE,
    QC_N_FACES,
} QcFace;

typedef struct QcTypeCase QcTypeCase;

QcTypeCase *qc_type_case_new(void);
void qc_type_case_free(QcTypeCase *type);
const PangoFontDescription *qc_type_case_get_font(const QcTypeCase *type, QcFace face);

/* Wrapped to @width. The caller drops the reference, and does not change the layout. */
PangoLayout *qc_type_set(QcTypeCase *type, QcFace face, const char *text, double width);
/* The same in one line, which is shortened to fit. */
PangoLayout *qc_type_set_line(QcTypeCase *type, QcFace face, const char *text, double width);

/* From one line to the next, whatever scripts they are in. */
double qc_face_get_pitch(QcFace face);

/* Shows at most @count lines from the one at @first. @y is the top of that one. */
void qc_type_show(cairo_t *cr, PangoLayout *layout, QcFace face, PangoAlignment alignment, double x,
                  double y, int first, int count);

/* Colours are 0xRRGGBB. A tone without a fill has 0. */
int qc_tone_get_ink(QcPdfTone tone);
int qc_tone_get_fill(QcPdfTone tone);
void qc_ink_use(cairo_t *cr, int colour);
void qc_ink_fill(cairo_t *cr, int colour, double x, double y, double width, double height);
