/* One thing that an inspector saw on a unit: a measured mark, or a yes/no defect. */
#pragma once

#include <glib.h>

typedef struct {
    char *name; /* "depth", "glass-thickness" */
    double value;
} QcMeasure;

/* Owns all that it points to. A number that was not given is NAN. */
typedef struct {
    char *kind;
    char zone; /* 'A', 'B' or 'C'; 0 where it was not given */
    double length_mm;
    double width_mm;
    double x_mm; /* from the active area's top left corner */
    double y_mm;
    GArray *figures;    /* QcMeasure: further measures, and sizes that only the drawing has */
    gboolean harms_use; /* the inspector says that it harms assembly or use */
    char *remark;       /* or NULL */
    GPtrArray *photos;  /* GBytes, each a JPEG or PNG file */
} QcFinding;

QcFinding *qc_finding_new(const char *kind);
QcFinding *qc_finding_copy(const QcFinding *finding);
void qc_finding_free(QcFinding *finding);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcFinding, qc_finding_free)

/* An array that owns the findings put into it. */
GPtrArray *qc_findings_new(void);

/* By name: "length", "width", "x", "y", or that of a further figure. */
void qc_finding_set(QcFinding *finding, const char *name, double value);
double qc_finding_get(const QcFinding *finding, const char *name);

/* Gives each of @earlier the index of the one in @later that is the same mark again, or -1; no
 * index twice. A mark that is given again may add or omit figures and be longer or wider, but may
 * differ in nothing else. The caller frees the array. */
int *qc_findings_pair(const GPtrArray *earlier, const GPtrArray *later);
/* Adds to @finding all that @later says of the same mark. */
void qc_finding_complete(QcFinding *finding, const QcFinding *later);
/* "pinhole (zone A, length 0.9, width 0.9)". The caller frees it. */
char *qc_finding_describe_figures(const QcFinding *finding);
