/* Test patterns: what the driver is sent, and what a good glass then shows. */
#pragma once

#include "fixtures/controllers/frame.h"

#define QC_BLINK_PHASE_MS 410

typedef struct {
    const char *name;
    const char *look_for; /* one sentence for the inspector */
    int page;             /* from 0; a pattern that does not fit the glass takes several */
    int n_pages;
    QcFrame frame;
    QcPicture *expected;
    QcPicture *expected_blink; /* the other phase of a blinking pattern, or NULL */
    char *own_words;           /* what look_for points to, where it was made for this part */
} QcPattern;

/* The names of the patterns for this kind of glass. The caller frees them. */
GStrv qc_pattern_list(const QcPart *part);

/* The names of the patterns that pass the most and the least light. */
const char *qc_pattern_brightest(const QcPart *part);
const char *qc_pattern_darkest(const QcPart *part);

/* Refuses a name that is no pattern for this kind of glass, listing those that are. */
gboolean qc_pattern_check_name(const QcPart *part, const char *name, GError **error);

/* @name has passed qc_pattern_check_name(). */
QcPattern *qc_pattern_new(const QcPart *part, const char *name, int page);
/* A cross to touch or aim at, centred on dot @x, @y. A character glass fills that dot's cell. */
QcPattern *qc_pattern_new_target(const QcPart *part, int x, int y);
/* *@count dots at random places. Lowers *@count on a glass too small for so many. */
QcPattern *qc_pattern_new_dots_to_count(const QcPart *part, int *count);
void qc_pattern_free(QcPattern *pattern);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcPattern, qc_pattern_free)
