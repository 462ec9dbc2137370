/* What an attempt was found to have wrong, one broken rule at a time, and the commonest of it. */
#pragma once

#include "criteria/decision/unit.h"
#include "db/runs.h"

/* A broken rule with its evidence. Borrows everything from the run. */
typedef struct {
    const QcStep *step;
    QcClass defect_class;
    const char *name;   /* the kind of mark, "scratch"; else the step's name */
    const char *reason; /* what was found */
    const char *clause; /* of the supplier's datasheet */
    /* QcGradedFinding: the marks that the rule is about, with their photos; may be empty. The
     * readings that failed are among the step's measurements. */
    const GPtrArray *findings;
    /* The unit has a faulty pin, which fails other steps as well. Only the pin is counted. */
    gboolean follows_from_pin;
} QcDefect;

/* @defect is valid only during the call. Marks that are allowed or undecided are no defects. */
typedef void (*QcDefectVisitor)(const QcDefect *defect, gpointer data);
void qc_run_visit_defects(const QcRun *run, QcDefectVisitor visit, gpointer data);

/* One bar of a Pareto chart: the defects of one name and class. Owns its strings. */
typedef struct {
    char *name;
    char *clause; /* several are joined by "; " */
    QcClass defect_class;
    int count;
    double cumulative; /* this bar's and the earlier ones' share of all defects, 0 to 1 */
} QcParetoBar;

/* An array that owns its QcParetoBar. */
GPtrArray *qc_pareto_new(void);
/* Adds those of @unit's defects that come from @run. */
void qc_pareto_add_run(GPtrArray *pareto, const QcUnit *unit, const QcRun *run);
/* Puts the commonest first, and fills in the shares. */
void qc_pareto_finish(GPtrArray *pareto);
