/* The page that gets signed: its wording and its order, with nothing of its layout. All text is
 * plain, and may be a user's. */
#pragma once

#include "reports/report.h"

/* The spans of every row add up to this. */
#define QC_CERTIFICATE_COLUMNS 10

typedef enum {
    QC_TONE_PLAIN,
    QC_TONE_GOOD,
    QC_TONE_OPEN, /* undecided, or calls for attention */
    QC_TONE_BAD,
} QcTone;

typedef enum {
    QC_CELL_LABEL,   /* names the cell to its right */
    QC_CELL_HEADING, /* names a table's column */
    QC_CELL_TEXT,
    QC_CELL_NUMBER,  /* a whole number */
    QC_CELL_AQL,     /* shown as the tables print it: 0.40 */
    QC_CELL_PERCENT, /* the number is a share, 0 to 1; shown as 97.5 % */
    QC_CELL_TIME,    /* time_us, UTC, shown to the second */
    QC_CELL_DATE,    /* time_us, shown without the time of day */
} QcCellKind;

typedef struct {
    QcCellKind kind;
    int span;
    char
        *text; /* of every kind, as it reads on paper; "" in an empty cell, which is QC_CELL_TEXT */
    double number;
    gint64 time_us;
    QcTone tone;
    gboolean centred;
} QcCertificateCell;

typedef enum {
    QC_ROW_FIELDS,     /* labels and their values */
    QC_ROW_HEADINGS,   /* starts a table */
    QC_ROW_TABLE,      /* belongs to the last headings */
    QC_ROW_NOTE,       /* one cell of small print, without a frame */
    QC_ROW_SIGNATURES, /* labels and empty cells, tall enough to sign in */
} QcRowKind;

typedef struct {
    QcRowKind kind;
    int n_cells;
    QcCertificateCell cells[QC_CERTIFICATE_COLUMNS];
} QcCertificateRow;

/* Whether the nonconformance report repeats a section, and where. */
typedef enum {
    QC_SHARED_NOT,
    QC_SHARED_BEFORE_EVIDENCE,
    QC_SHARED_AFTER_EVIDENCE,
} QcShared;

typedef struct {
    const char *title; /* NULL for the first, which goes on from the decision and may be empty */
    GPtrArray *rows;   /* QcCertificateRow */
    QcShared shared;
} QcCertificateSection;

typedef enum {
    QC_CERTIFICATE_ONE_PAGE, /* long lists are cut, with a note that names the sheet with the rest
                              */
    QC_CERTIFICATE_IN_FULL,
} QcCertificateLength;

/* Borrows the letterhead from the report, and owns the rest. */
typedef struct {
    QcCertificateLength length;
    const QcLetterhead *letterhead;
    const char *title;
    char *status;   /* as qc_report_describe_status() */
    char *headline; /* "ACCEPTED (provisional)" */
    QcTone tone;    /* the headline's */
    char *explanation;
    GPtrArray *sections; /* QcCertificateSection; the last holds the signatures */
} QcCertificate;

QcCertificate *qc_certificate_new(const QcReport *report, QcCertificateLength length);
void qc_certificate_free(QcCertificate *certificate);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcCertificate, qc_certificate_free)
