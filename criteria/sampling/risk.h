/* What a class's plan risks. A quality is in percent defective, or in defects per hundred units.
 * Samples are capped at the lot size, and staged plans are decided as the tally decides them. */
#pragma once

#include "criteria/sampling/plan.h"

typedef enum {
    QC_MODEL_BINOMIAL,       /* lots from a steady process */
    QC_MODEL_HYPERGEOMETRIC, /* this one lot, which holds a whole number of defectives */
    QC_MODEL_POISSON,        /* the only one for defects */
} QcRiskModel;

extern const char *const qc_risk_model_names[];

/* Poisson where defects are counted; else binomial, but hypergeometric for 100 % inspection. */
QcRiskModel qc_risk_get_default_model(const QcPlan *plan);
/* A model that does not fit @plan is an input error; the functions below need one that does. */
gboolean qc_risk_check_model(const QcPlan *plan, QcRiskModel model, GError **error);

/* AOQ and ATI suppose that rejected lots are sorted and whatever is found is replaced. */
typedef struct {
    double quality; /* as asked for, or the nearest that the lot can have */
    double accept;  /* the probability, 0 to 1 */
    double aoq;     /* average outgoing quality */
    double ati;     /* average total inspection, in units */
    double asn;     /* average sample number, with every stage that is begun completed */
} QcRiskPoint;

QcRiskPoint qc_risk_get_point(const QcPlan *plan, QcClass defect_class, QcRiskModel model,
                              double quality);

/* The OC curve: QcRiskPoint at round qualities from 0 until 1 % of lots or fewer are accepted, in
 * at most @max_steps steps and at least 0.4 times as many, if the lot has that many qualities. */
GArray *qc_risk_get_curve(const QcPlan *plan, QcClass defect_class, QcRiskModel model,
                          int max_steps);

typedef struct {
    double accept_at_aql; /* 1 less the producer's risk */
    double quality_95;    /* the worst that is accepted 95 % of the time */
    double quality_10;   /* the best that is accepted only 10 % of the time; NAN if there is none */
    double aoql;         /* the highest AOQ */
    double aoql_quality; /* where it is reached */
} QcRisks;

QcRisks qc_risk_summarise(const QcPlan *plan, QcClass defect_class, QcRiskModel model);

/* The best quality that is accepted with @probability at most; NAN if there is none. */
double qc_risk_find_quality(const QcPlan *plan, QcClass defect_class, QcRiskModel model,
                            double probability);
