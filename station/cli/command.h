/* A subcommand is a table row: its words, options, help and function. */
#pragma once

#include <stdio.h>

#include "reports/data/emitter.h"
#include "station/station.h"

typedef enum {
    QC_EXIT_DONE = 0,
    QC_EXIT_FAILED = 1,
    QC_EXIT_USAGE = 2,
    QC_EXIT_STATION = 3,
    QC_EXIT_INCOMPLETE = 4,
} QcExit;

typedef struct {
    const char *name;
    const char *value; /* as the help shows it; NULL for a flag */
    const char *help;
    gboolean required;
    gboolean repeatable;
    gboolean may_be_empty;
    char letter;
    const char *const *choices; /* to complete, where the value does not spell them as "a|b" */
} QcOption;

/* One call of a command. */
typedef struct {
    GHashTable *options; /* name to GStrv, for those that were given */
    GStrv operands;
    QcStation *station;
    QcEmitter *json; /* the object to fill in; NULL without --json */
} QcCall;

typedef struct {
    const char *name;     /* "lot open" */
    const char *operands; /* "LOT"; a word in brackets is optional, and one with dots repeats */
    const char *summary;
    const char *example;
    const QcOption *options; /* ends with a row whose name is NULL; or NULL */
    /* Once @error is set, it decides the exit code and the result is ignored. */
    QcExit (*run)(QcCall *call, GError **error);
} QcCommand;

/* What a command returns along with an error. */
#define QC_EXIT_ERROR QC_EXIT_USAGE

/* NULL where the option was not given. */
const char *qc_call_get(const QcCall *call, const char *option);
const char *const *qc_call_get_all(const QcCall *call, const char *option);
gboolean qc_call_has(const QcCall *call, const char *option);

/* These leave @value as it is where the option was not given. */
gboolean qc_call_get_int(const QcCall *call, const char *option, int min, int max, int *value,
                         GError **error);
gboolean qc_call_get_choice(const QcCall *call, const char *option, const char *const *names,
                            int *value, GError **error);

/* Each ends with a row whose name is NULL. */
extern const QcCommand qc_part_commands[];
extern const QcCommand qc_plan_commands[];
extern const QcCommand qc_lot_commands[];
extern const QcCommand qc_lot_life_commands[];
extern const QcCommand qc_correct_commands[];
extern const QcCommand qc_grade_commands[];
extern const QcCommand qc_import_commands[];
extern const QcCommand qc_supplier_commands[];
extern const QcCommand qc_test_commands[];
extern const QcCommand qc_answer_commands[];
extern const QcCommand qc_void_commands[];
extern const QcCommand qc_trace_commands[];
extern const QcCommand qc_report_commands[];
extern const QcCommand qc_openhtf_commands[];
extern const QcCommand qc_company_commands[];
extern const QcCommand qc_operator_commands[];
extern const QcCommand qc_audit_commands[];
extern const QcCommand qc_db_commands[];
extern const QcCommand qc_demo_commands[];
extern const QcCommand qc_pattern_commands[];
extern const QcCommand qc_bench_commands[];
extern const QcCommand qc_golden_commands[];
extern const QcCommand qc_trial_commands[];
extern const QcCommand qc_serve_commands[];
