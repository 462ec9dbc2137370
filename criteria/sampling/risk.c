#include "criteria/sampling/risk.h"

#include <math.h>

#define STIRLING_FROM 1000
#define BISECTIONS 64
#define ZOOMS 7
#define ZOOM_STEPS 12
#define MAX_DEFECTS_PER_HUNDRED 1e9
#define CURVE_END 0.01

const char *const qc_risk_model_names[] = {"binomial", "hypergeometric", "poisson", NULL};

typedef struct {
    const QcPlan *plan;
    QcClass defect_class;
    QcRiskModel model;
} Subject;

/* One stage's sample, from what the earlier stages left of the lot. */
typedef struct {
    int n;
    double rate; /* per unit */
    double units_left;
    double defectives_left;
} Draw;

/* ln(a (a - 1) ... (a - k + 1)). Near 10^9, a difference of two lgamma() keeps only five decimals,
 * so there Stirling's series is subtracted term by term. */
static double
log_falling(double a, double k)
{
    double x = a - k + 1;

    if (x < STIRLING_FROM)
        return lgamma(a + 1) - lgamma(x);
    return (x - 0.5) * log1p(k / x) + k * log(x + k) - k - k / (12 * x * (x + k));
}

static double
log_choose(int n, int k)
{
    return log_falling(n, k) - lgamma(k + 1);
}

static double
binomial(const Draw *draw, int k)
{
    if (k > draw->n)
        return 0;
    if (draw->rate <= 0 || draw->rate >= 1)
        return k == (draw->rate <= 0 ? 0 : draw->n);
    return exp(log_choose(draw->n, k) + k * log(draw->rate) + (draw->n - k) * log1p(-draw->rate));
}

static double
hypergeometric(const Draw *draw, int k)
{
    double good = draw->units_left - draw->defectives_left;

    if (k > draw->n || k > draw->defectives_left || draw->n - k > good)
        return 0;
    return exp(log_choose(draw->n, k) + log_falling(draw->defectives_left, k) +
               log_falling(good, draw->n - k) - log_falling(draw->units_left, draw->n));
}

static double
poisson(const Draw *draw, int k)
{
    double mean = draw->n * draw->rate;

    return mean <= 0 ? k == 0 : exp(k * log(mean) - mean - lgamma(k + 1));
}

static double (*const chances[])(const Draw *draw, int k) = {
    [QC_MODEL_BINOMIAL] = binomial,
    [QC_MODEL_HYPERGEOMETRIC] = hypergeometric,
    [QC_MODEL_POISSON] = poisson,
};

QcRiskModel
qc_risk_get_default_model(const QcPlan *plan)
{
    if (plan->scheme.counting == QC_COUNTING_DEFECTS)
        return QC_MODEL_POISSON;
    return plan->scheme.sampling == QC_SAMPLING_FULL ? QC_MODEL_HYPERGEOMETRIC : QC_MODEL_BINOMIAL;
}

gboolean
qc_risk_check_model(const QcPlan *plan, QcRiskModel model, GError **error)
{
    if (plan->scheme.counting == QC_COUNTING_DEFECTS && model != QC_MODEL_POISSON)
        return qc_fail(error, QC_ERROR_INPUT,
                       "the %s model is for defective units, but this plan counts defects; use "
                       "poisson",
                       qc_risk_model_names[model]);
    return TRUE;
}

/* Carries the chance of each undecided count from stage to stage. */
static QcRiskPoint
follow_stages(const Subject *subject, double rate)
{
    const QcPlan *plan = subject->plan;
    const QcClassPlan *class_plan = &plan->classes[subject->defect_class];
    int last = class_plan->n_stages - 1;
    int width = class_plan->stages[last].re; /* no stage has a greater Re */
    g_autofree double *counts = g_new0(double, (gsize)width *(last + 2));
    double lot = plan->lot_size, in_lot = round(rate * lot);
    gboolean finite = subject->model == QC_MODEL_HYPERGEOMETRIC;
    QcRiskPoint point = {.quality = 100 * (finite ? in_lot / lot : rate)};
    int drawn = 0;

    counts[0] = 1;
    for (int i = 0; i <= last; i++) {
        const QcStage *stage = &class_plan->stages[i];
        const double *before = counts + (gsize)i * width;
        double *after = counts + (gsize)(i + 1) * width;
        int n = qc_plan_get_inspect(plan, subject->defect_class, i) - drawn;

        for (int found = 0; found < stage->re; found++) {
            Draw draw = {n, rate, lot - drawn, in_lot - found};

            point.asn += before[found] * n;
            for (int k = 0; before[found] > 0 && found + k < stage->re; k++)
                after[found + k] += before[found] * chances[subject->model](&draw, k);
        }
        drawn += n;
        for (int found = 0; found <= (i == last ? stage->re - 1 : stage->ac); found++) {
            point.accept += after[found];
            point.ati += after[found] * drawn;
            point.aoq +=
                after[found] * 100 * (finite ? in_lot - found : rate * (lot - drawn)) / lot;
            after[found] = 0;
        }
    }
    point.accept = MIN(point.accept, 1);
    point.ati += (1 - point.accept) * lot;
    return point;
}

static double
get_worst_quality(const QcPlan *plan)
{
    return plan->scheme.counting == QC_COUNTING_DEFECTS ? MAX_DEFECTS_PER_HUNDRED : 100;
}

static QcRiskPoint
evaluate(const Subject *subject, double quality)
{
    const QcPlan *plan = subject->plan;
    double rate = CLAMP(quality, 0, get_worst_quality(plan)) / 100;
    double lot = plan->lot_size, in_lot = round(rate * lot);

    if (plan->scheme.sampling != QC_SAMPLING_FULL)
        return follow_stages(subject, rate);
    /* Nothing is left to chance, whatever the model. */
    return (QcRiskPoint){
        .quality = 100 * in_lot / lot,
        .accept = in_lot < plan->classes[subject->defect_class].stages[0].re,
        .ati = lot,
        .asn = lot,
    };
}

QcRiskPoint
qc_risk_get_point(const QcPlan *plan, QcClass defect_class, QcRiskModel model, double quality)
{
    return evaluate(&(Subject){plan, defect_class, model}, quality);
}

/* The qualities on either side of where the curve falls through @probability. They differ only
 * where the lot's whole numbers make it a staircase. A curve that stays above has no @worse. */
static void
bracket(const Subject *subject, double probability, double *better, double *worse)
{
    double low = 0, high = get_worst_quality(subject->plan);

    if (evaluate(subject, high).accept > probability) {
        *better = high;
        *worse = NAN;
        return;
    }
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (low + high) / 2;

        if (evaluate(subject, middle).accept > probability)
            low = middle;
        else
            high = middle;
    }
    *better = evaluate(subject, low).quality;
    *worse = evaluate(subject, high).quality;
}

double
qc_risk_find_quality(const QcPlan *plan, QcClass defect_class, QcRiskModel model,
                     double probability)
{
    double better, worse;

    bracket(&(Subject){plan, defect_class, model}, probability, &better, &worse);
    return worse;
}

static double
find_curve_end(const Subject *subject)
{
    double better, worse;

    bracket(subject, CURVE_END, &better, &worse);
    return isnan(worse) ? better : worse;
}

/* Scans ever finer around the best point; a search by slopes would stall on a staircase. */
static QcRiskPoint
find_highest_aoq(const Subject *subject)
{
    QcRiskPoint best = {0};
    double low = 0, high = find_curve_end(subject);

    for (int zoom = 0; zoom < ZOOMS; zoom++) {
        double step = (high - low) / ZOOM_STEPS;

        for (int i = 0; i <= ZOOM_STEPS; i++) {
            QcRiskPoint point = evaluate(subject, low + i * step);

            if (point.aoq > best.aoq)
                best = point;
        }
        low = best.quality - step;
        high = best.quality + step;
    }
    return best;
}

QcRisks
qc_risk_summarise(const QcPlan *plan, QcClass defect_class, QcRiskModel model)
{
    /* Small lots have chances of exactly 19/20 and 1/10, which rounding must not tip. */
    const double slack = 1e-10;
    Subject subject = {plan, defect_class, model};
    QcRiskPoint peak = find_highest_aoq(&subject);
    QcRisks risks = {
        .accept_at_aql = evaluate(&subject, plan->scheme.aql[defect_class]).accept,
        .quality_10 = qc_risk_find_quality(plan, defect_class, model, 0.10 + slack),
        .aoql = peak.aoq,
        .aoql_quality = peak.quality,
    };
    double worse;

    bracket(&subject, 0.95 - slack, &risks.quality_95, &worse);
    return risks;
}

/* The least of 1, 2 and 5 times a power of ten that reaches @step. */
static double
round_step_up(double step)
{
    double power = pow(10, floor(log10(step)));
    double factor = step / power;

    return power * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
}

GArray *
qc_risk_get_curve(const QcPlan *plan, QcClass defect_class, QcRiskModel model, int max_steps)
{
    Subject subject = {plan, defect_class, model};
    GArray *curve = g_array_new(FALSE, FALSE, sizeof(QcRiskPoint));
    double end = find_curve_end(&subject);
    double step = round_step_up(end / max_steps);
    double previous = -1;

    for (int i = 0; i <= max_steps && previous < end; i++) {
        QcRiskPoint point = evaluate(&subject, i * step);

        if (point.quality > previous)
            g_array_append_val(curve, point);
        previous = point.quality;
    }
    return curve;
}
