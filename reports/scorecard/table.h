/* A table that either writer can lay out: each cell as a number and as it reads on paper. */
#pragma once

#include "reports/certificate.h"

typedef enum {
    QC_SCORE_TEXT,
    QC_SCORE_WORD, /* short, and centred */
    QC_SCORE_COUNT,
    QC_SCORE_SHARE,   /* 0 to 1, shown as 97.5 % */
    QC_SCORE_DECIMAL, /* with two places */
    QC_SCORE_READING, /* with four significant digits */
    QC_SCORE_DAY,     /* its text is "2026-12-21" */
} QcScoreFormat;

typedef struct {
    const char *title; /* NULL ends a list */
    double width;      /* in characters */
    QcScoreFormat format;
} QcScoreColumn;

typedef struct {
    char *text;
    double number; /* NAN in a text, or an empty cell */
    QcTone tone;
} QcScoreCell;

typedef struct {
    const char *title;
    const char *if_empty;
    const QcScoreColumn *columns;
    guint n_columns;
    GArray *cells; /* QcScoreCell, row by row */
} QcScoreTable;

/* Borrows its arguments. */
QcScoreTable *qc_score_table_new(const char *title, const char *if_empty,
                                 const QcScoreColumn *columns);
void qc_score_table_free(QcScoreTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcScoreTable, qc_score_table_free)

/* Each adds the next cell. NULL and NAN leave it empty. */
void qc_score_table_text(QcScoreTable *table, QcTone tone, const char *text);
void qc_score_table_take(QcScoreTable *table, QcTone tone, char *text);
void qc_score_table_number(QcScoreTable *table, QcTone tone, double number);

guint qc_score_table_count_rows(const QcScoreTable *table);
const QcScoreCell *qc_score_table_get(const QcScoreTable *table, guint row, guint column);

/* The same in every locale, and "" for NAN. */
QcNumberText qc_score_format(QcScoreFormat format, double number);
#define QC_SCORE(format, number) (qc_score_format(QC_SCORE_##format, (double)(number)).text)
