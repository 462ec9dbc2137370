/* Sampling plans: from standard, level, lot size and AQL to n, Ac and Re. */
#pragma once

#include "criteria/error.h"
#include "criteria/verdict.h"

#define QC_MAX_STAGES 7
#define QC_MAX_LOT_SIZE 1000000000
#define QC_MAX_FIXED_N 100000
#define QC_MAX_FIXED_AC 1000

typedef enum {
    QC_STANDARD_MIL_105D,
    QC_STANDARD_MIL_105E,
    QC_STANDARD_Z1_4,
    QC_STANDARD_ISO_2859_1,
    QC_STANDARD_GB_2828_87,
} QcStandard;

typedef enum {
    QC_LEVEL_S1,
    QC_LEVEL_S2,
    QC_LEVEL_S3,
    QC_LEVEL_S4,
    QC_LEVEL_I,
    QC_LEVEL_II,
    QC_LEVEL_III,
} QcLevel;

typedef enum {
    QC_SEVERITY_NORMAL,
    QC_SEVERITY_TIGHTENED,
    QC_SEVERITY_REDUCED,
} QcSeverity;

typedef enum {
    QC_SAMPLING_SINGLE,
    QC_SAMPLING_DOUBLE,
    QC_SAMPLING_MULTIPLE,
    QC_SAMPLING_ZERO_ACCEPTANCE,
    QC_SAMPLING_FIXED,
    QC_SAMPLING_FULL,
} QcSampling;

typedef enum {
    QC_COUNTING_DEFECTIVES,
    QC_COUNTING_DEFECTS,
} QcCounting;

extern const char *const qc_standard_names[];  /* as typed: "mil-std-105e" */
extern const char *const qc_standard_titles[]; /* as printed: "MIL-STD-105E" */
extern const char *const qc_level_names[];
extern const char *const qc_severity_names[];
extern const char *const qc_sampling_names[];
extern const char *const qc_counting_names[];

/* FALSE for fixed and full plans, which have no level, code letter or severity but normal. */
gboolean qc_sampling_uses_tables(QcSampling sampling);

/* Accepts any spelling of one of the 26 preferred AQLs: "0.4", "0.40", ".40". */
gboolean qc_aql_parse(const char *text, double *aql, GError **error);
/* A preferred AQL as the tables print it: "0.40". */
const char *qc_aql_format(double aql);

/* What a part's inspection standard asks for. */
typedef struct {
    QcStandard standard;
    QcLevel level;
    double aql[QC_N_CLASSES]; /* QC_CLASS_NONE is unused */
    QcSampling sampling;
    QcCounting counting; /* a plan counts defects whenever an AQL is over 10 */
    gboolean one_sample_size;
    int fixed_n; /* these two are for QC_SAMPLING_FIXED alone */
    int fixed_ac[QC_N_CLASSES];
} QcScheme;

/* Refuses a kind of plan that the standard lacks, and a fixed plan that is incomplete or useless.
 */
gboolean qc_scheme_check(const QcScheme *scheme, GError **error);
/* For a scheme whose counting was asked for by name: refuses one that its AQLs overrule. */
gboolean qc_scheme_check_counting(const QcScheme *scheme, GError **error);
QcCounting qc_scheme_get_counting(const QcScheme *scheme);
gboolean qc_scheme_equal(const QcScheme *a, const QcScheme *b);
/* "Double sampling, counting defectives". The caller frees it. */
char *qc_scheme_describe_kind(const QcScheme *scheme);
/* The same, with standard, level and AQLs. */
char *qc_scheme_describe(const QcScheme *scheme);

/* One look at the sample. All numbers are cumulative; ac is -1 where the stage cannot accept. */
typedef struct {
    int n; /* the table's, which may exceed the lot size */
    int ac;
    int re;
} QcStage;

typedef struct {
    QcSeverity severity;
    int n_stages; /* 1 in a single plan */
    QcStage stages[QC_MAX_STAGES];
} QcClassPlan;

/* A plain value, with nothing to free. */
typedef struct {
    QcScheme scheme;
    int lot_size;
    char code_letter; /* the one that the plans were looked up under; '\0' without tables */
    QcClassPlan classes[QC_N_CLASSES]; /* QC_CLASS_NONE is unused */
} QcPlan;

/* Fixed and full plans are on normal, whatever @severity says. */
gboolean qc_plan_look_up(QcPlan *plan, const QcScheme *scheme, int lot_size,
                         const QcSeverity severity[QC_N_CLASSES], GError **error);

gboolean qc_plan_is_staged(const QcPlan *plan);

/* How many units a class has inspected by the end of @stage: its n, capped at the lot size. */
int qc_plan_get_inspect(const QcPlan *plan, QcClass defect_class, int stage);
