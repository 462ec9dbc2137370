/* Applies a part's defect rules to all the findings of one unit. */
#pragma once

#include "criteria/defects/finding.h"
#include "criteria/part.h"

/* A number that the inspector gives for a kind, or that a rule needs. */
typedef struct {
    const char *name;  /* as qc_finding_set() takes it */
    const char *title; /* "Depth (Z)" */
    const char *unit;  /* "mm", "gf/cm", "%"; "" for a count */
} QcFigureSpec;

extern const QcFigureSpec qc_position_figures[2]; /* x and y */

/* A kind of finding, as it is offered to the inspector. Owned by the part. */
typedef struct {
    const char *name;  /* "spot" */
    const char *title; /* "Black or white spot, dust" */
    const char *group; /* "Glass and polarizer", "Board" */
    const char *clause;
    const QcFigureSpec *figures; /* what must be measured; none for a yes/no defect */
    int n_figures;
    gboolean on_glass; /* it has a zone and a position */
} QcDefectKind;

/* QcDefectKind, in the datasheet's order. The caller frees the array only. */
GPtrArray *qc_part_list_defect_kinds(const QcPart *part);
/* QcFigureSpec: every figure that the rules know, without x and y. The caller frees the array only.
 */
GPtrArray *qc_part_list_figures(const QcPart *part);
/* In any letter case. An unknown kind is an input error. */
const QcDefectKind *qc_part_find_defect_kind(const QcPart *part, const char *name, GError **error);
/* "AB"; "" for a part without zones. */
const char *qc_part_get_zones(const QcPart *part);
/* The zone of a position; 0 where the part has no zones or lacks the sizes to tell. */
char qc_part_locate_zone(const QcPart *part, double x_mm, double y_mm);

/* Refuses an unknown kind or zone, a length or width that the kind needs and lacks, and a negative
 * size. Any other figure may be missing: grading asks for it. */
gboolean qc_finding_check(const QcFinding *finding, const QcPart *part, GError **error);

typedef enum {
    QC_STANDING_IGNORED,
    QC_STANDING_ALLOWED,
    QC_STANDING_UNDECIDED, /* a figure is missing */
    QC_STANDING_DEFECT,
} QcStanding;

extern const char *const qc_standing_names[];

typedef struct {
    QcStanding standing;
    QcClass defect_class;
    char *reason; /* a sentence that ends with its clause in brackets */
    char *clause;
} QcRuling;

void qc_ruling_clear(QcRuling *ruling);
/* An array that owns the QcRuling put into it. */
GArray *qc_rulings_new(void);

typedef struct {
    int finding; /* its index */
    QcFigureSpec figure;
} QcMissingFigure;

typedef struct {
    QcClass defect_class; /* the worst */
    gboolean incomplete;  /* no defect is proved, and a missing figure could make one */
    GArray *rulings;      /* QcRuling, one for each finding */
    GArray *breaches;     /* QcRuling, one for each rule that is broken or undecided; worst first */
    GArray *missing;      /* QcMissingFigure: what to ask for */
} QcGrade;

/* @findings have passed qc_finding_check(). Their order does not change the class. */
QcGrade *qc_grade_findings(const QcPart *part, const GPtrArray *findings);
void qc_grade_free(QcGrade *grade);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcGrade, qc_grade_free)
