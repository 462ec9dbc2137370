/* A CSV file of marks, one a row, checked against a part's rules. */
#pragma once

#include "criteria/decision/sample.h"
#include "criteria/defects/grade.h"

#define QC_MAX_MARKS_PER_UNIT 200

typedef struct QcFindingsFile QcFindingsFile;

/* @encoding is NULL to detect it. One bad row refuses the whole file. Every finding has passed
 * qc_finding_check(), and spells its kind as the part does. */
QcFindingsFile *qc_findings_file_read(const char *path, const QcPart *part, const char *encoding,
                                      GError **error);
void qc_findings_file_free(QcFindingsFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcFindingsFile, qc_findings_file_free)

/* The file owns what the rest return. Lists of names end with NULL. */

/* QcFinding, in the file's order; empty for a unit without marks or one that is not named. */
const GPtrArray *qc_findings_file_get(const QcFindingsFile *file, const char *serial);
/* A serial of the file that may mean @serial: it differs only in case, spacing, punctuation or
 * leading zeros. A unit of @others (or NULL) is no slip. NULL if there is none. */
const char *qc_findings_file_find_near(const QcFindingsFile *file, const QcPart *part,
                                       const char *serial, const QcSample *others);
/* Each serial once, in the order of its first row. */
const char *const *qc_findings_file_get_serials(const QcFindingsFile *file);
/* The columns that mean nothing for this part, so that a misspelt heading can be pointed out. */
const char *const *qc_findings_file_get_unread_columns(const QcFindingsFile *file);

/* The heading for a figure: "glass_thickness_mm". The caller frees it. */
char *qc_figure_name_column(const QcFigureSpec *figure);
/* As qc_part_find_defect_kind(), but also takes "Lit spot" and "lit_spot". */
const QcDefectKind *qc_part_find_typed_kind(const QcPart *part, const char *typed, GError **error);
