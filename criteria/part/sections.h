/* The readers of a part file's sections. Each takes the root of the file and fills its share of
 * the part; they run in the order given here, and may rely on those before them. */
#pragma once

#include "criteria/part.h"
#include "criteria/yaml.h"

#define QC_PART_FORMAT 1
#define QC_KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

gboolean qc_part_read_glass(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_bus(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_timings(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_sequences(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_limits(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_ratings(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_conditions(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_steps(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_reliability(QcPart *part, const QcYaml *root, GError **error);
gboolean qc_part_read_serials(QcPart *part, const QcYaml *root, GError **error);

/* @folder holds the part file. Where it is NULL, only a shipped inspection file can be named, and
 * a text already in the part's source stands for any. */
gboolean qc_part_read_inspection(QcPart *part, const QcYaml *root, const char *folder,
                                 GError **error);

/* Comes before the keys are checked, since a newer format may have keys of its own. */
gboolean qc_part_check_format(const QcYaml *root, GError **error);

/* Checks the "clause" and "note" of an entry, which are there for the file's readers. */
gboolean qc_part_check_citation(const QcYaml *entry, QcYamlNeed clause_need, GError **error);

/* Reads "min" or "over", and "max" or "under". */
gboolean qc_part_read_range(const QcYaml *entry, const char *unit, QcRange *range, GError **error);

/* The limits that steps judge every unit by. */
typedef struct {
    const char *name;
    const char *title;
    const char *unit;
    QcStepKind step;
} QcUnitLimit;

extern const QcUnitLimit qc_unit_limits[]; /* ends with a NULL name */
