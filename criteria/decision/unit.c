#include "criteria/decision/unit.h"

const char *const qc_remedy_names[] = {"none", "answer", "measure", "retest", "wait", NULL};

const char *
qc_remedy_describe(QcRemedy remedy)
{
    static const char *const texts[] = {
        [QC_REMEDY_NONE] = "nothing is left to do",
        [QC_REMEDY_ANSWER] = "answer its pending checks, or test it again",
        [QC_REMEDY_MEASURE] = "give the missing figure of its mark",
        [QC_REMEDY_RETEST] = "test it again",
        [QC_REMEDY_WAIT] = "wait for its test to end",
    };

    return texts[remedy];
}

QcUnit *
qc_unit_new(const char *serial)
{
    QcUnit *unit = g_new0(QcUnit, 1);

    unit->serial = g_strdup(serial);
    unit->attempts = g_ptr_array_new();
    unit->defects = g_array_new(FALSE, FALSE, sizeof(QcUnitDefect));
    return unit;
}

void
qc_unit_free(QcUnit *unit)
{
    g_free(unit->serial);
    g_free(unit->detail);
    g_ptr_array_unref(unit->attempts);
    g_array_unref(unit->defects);
    g_free(unit);
}

const QcAttemptRecord *
qc_unit_find_attempt(const QcUnit *unit, int number)
{
    for (guint i = 0; i < unit->attempts->len; i++) {
        const QcAttemptRecord *attempt = unit->attempts->pdata[i];

        if (number != 0 ? attempt->number == number : attempt->run_id == unit->run_id)
            return attempt;
    }
    return NULL;
}

/* Takes @detail. */
static void
set_verdict(QcUnit *unit, const QcAttemptRecord *attempt, QcVerdict verdict, char *detail)
{
    unit->run_id = attempt->run_id;
    unit->verdict = verdict;
    g_free(unit->detail);
    unit->detail = detail;
}

static void
read_as(QcUnit *unit, const QcAttemptRecord *attempt)
{
    if (attempt->void_reason != NULL)
        set_verdict(
            unit, attempt, QC_VERDICT_INCOMPLETE,
            g_strdup_printf("attempt %d is voided: %s", attempt->number, attempt->void_reason));
    else
        set_verdict(unit, attempt, attempt->verdict, g_strdup(attempt->detail));
}

/* The attempt behind the verdict goes first, so another is named only for what it adds. */
static void
take_defects(QcUnit *unit, const GPtrArray *attempts, QcCounting counting, QcRules rules)
{
    unit->place.worst = unit->defect_class;
    if (unit->defect_class == QC_CLASS_NONE)
        return;
    qc_unit_defects_add(unit->defects, qc_unit_find_attempt(unit, 0), rules);
    for (guint i = 0; i < attempts->len; i++)
        qc_unit_defects_add(unit->defects, attempts->pdata[i], rules);
    for (QcClass c = QC_CLASS_MINOR; counting == QC_COUNTING_DEFECTS && c < QC_N_CLASSES; c++)
        unit->place.defects[c] =
            qc_unit_defects_count(unit->defects, (QcUnitDefect){.defect_class = c});
}

static void
judge_by_first_result(QcUnit *unit, QcCounting counting)
{
    g_autoptr(GPtrArray) counted = g_ptr_array_new();
    QcAttemptRecord *first = NULL;
    gint64 earliest = G_MAXINT64;

    for (guint i = 0; i < unit->attempts->len; i++) {
        QcAttemptRecord *attempt = unit->attempts->pdata[i];

        if (attempt->valid_from == 0)
            continue;
        earliest = MIN(earliest, attempt->valid_from);
        if (attempt->void_reason == NULL &&
            (first == NULL || attempt->valid_from < first->valid_from))
            first = attempt;
    }
    read_as(unit, first != NULL ? first : unit->attempts->pdata[unit->attempts->len - 1]);
    if (first == NULL)
        return;
    unit->draw = earliest;
    unit->defect_class = first->defect_class;
    g_ptr_array_add(counted, first);
    take_defects(unit, counted, counting, QC_RULES_FIRST_RESULT);
}

/* QcFinding, borrowed. */
static GPtrArray *
list_marks(const QcAttemptRecord *attempt)
{
    GPtrArray *marks = g_ptr_array_new();

    for (guint i = 0; i < attempt->steps->len; i++) {
        const GPtrArray *graded = ((const QcStep *)attempt->steps->pdata[i])->findings;

        for (guint j = 0; j < graded->len; j++)
            g_ptr_array_add(marks, ((QcGradedFinding *)graded->pdata[j])->finding);
    }
    return marks;
}

static gboolean
has_all_marks_of(const QcAttemptRecord *later, const QcAttemptRecord *earlier)
{
    g_autoptr(GPtrArray) before = list_marks(earlier);
    g_autoptr(GPtrArray) after = list_marks(later);
    g_autofree int *partners = qc_findings_pair(before, after);

    for (guint i = 0; i < before->len; i++) {
        if (partners[i] < 0)
            return FALSE;
    }
    return TRUE;
}

/* A mark that awaits a figure is settled by an answer, or by a retest that records it again. */
static const QcAttemptRecord *
find_open_mark(const GPtrArray *standing)
{
    for (guint i = 0; i < standing->len; i++) {
        gboolean is_open = qc_attempt_awaits_figure(standing->pdata[i]);

        for (guint j = i + 1; is_open && j < standing->len; j++)
            is_open = !has_all_marks_of(standing->pdata[j], standing->pdata[i]);
        if (is_open)
            return standing->pdata[i];
    }
    return NULL;
}

/* The attempt that has to be complete: the latest in which something was learnt, since a retest
 * that was stopped may have been showing a fault. One that the bench spoilt says nothing. */
static const QcAttemptRecord *
find_last_word(const GPtrArray *standing)
{
    for (guint i = standing->len; i-- > 0;) {
        const QcAttemptRecord *attempt = standing->pdata[i];

        if (attempt->draw != 0 && attempt->verdict != QC_VERDICT_ERROR)
            return attempt;
    }
    return NULL;
}

static const QcAttemptRecord *
find_first_worst(const GPtrArray *standing)
{
    const QcAttemptRecord *worst = NULL;

    for (guint i = 0; i < standing->len; i++) {
        if (qc_attempt_get_found(standing->pdata[i]) >
            (worst != NULL ? qc_attempt_get_found(worst) : QC_CLASS_NONE))
            worst = standing->pdata[i];
    }
    return worst;
}

static const QcAttemptRecord *
find_first_complete(const GPtrArray *standing, QcClass found)
{
    for (guint i = 0; i < standing->len; i++) {
        const QcAttemptRecord *attempt = standing->pdata[i];

        if (qc_attempt_is_complete(attempt) && qc_attempt_get_found(attempt) == found)
            return attempt;
    }
    return NULL;
}

static gboolean
is_answerable(const QcAttemptRecord *attempt)
{
    return qc_verdict_draws_unit(attempt->verdict) && qc_attempt_has_step(attempt, QC_STEP_PENDING);
}

static gboolean
lacks_only_answers(const QcAttemptRecord *attempt)
{
    return is_answerable(attempt) && !qc_attempt_has_step(attempt, QC_STEP_ERROR) &&
           !qc_attempt_has_step(attempt, QC_STEP_ABORTED) &&
           (!qc_attempt_has_step(attempt, QC_STEP_NOT_RUN) ||
            qc_attempt_get_found(attempt) == QC_CLASS_MAJOR);
}

static void
choose_remedy(QcUnit *unit, const QcAttemptRecord *last_word, const QcAttemptRecord *open_mark)
{
    const QcAttemptRecord *latest = unit->attempts->pdata[unit->attempts->len - 1];

    if (open_mark != NULL && open_mark->verdict != QC_VERDICT_RUNNING)
        unit->run_to_answer = open_mark->run_id;
    else if (last_word != NULL && is_answerable(last_word))
        unit->run_to_answer = last_word->run_id;

    if (open_mark == NULL && last_word != NULL && qc_attempt_is_complete(last_word))
        unit->remedy = QC_REMEDY_NONE;
    else if (latest->verdict == QC_VERDICT_RUNNING)
        unit->remedy = QC_REMEDY_WAIT;
    else if (open_mark != NULL)
        unit->remedy = QC_REMEDY_MEASURE;
    else if (last_word != NULL && lacks_only_answers(last_word))
        unit->remedy = QC_REMEDY_ANSWER;
    else
        unit->remedy = QC_REMEDY_RETEST;
}

/* Where defectives are counted, a unit that is one can add no second to its class or a lesser. */
static void
settle(QcUnit *unit, QcCounting counting)
{
    gboolean by_defects = counting == QC_COUNTING_DEFECTS;

    if (!by_defects && unit->defect_class == QC_CLASS_MAJOR)
        unit->remedy = QC_REMEDY_NONE;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
        unit->place.unsettled[c] =
            unit->remedy != QC_REMEDY_NONE && (by_defects || unit->defect_class < c);
}

static void
fail_by(QcUnit *unit, const QcAttemptRecord *attempt)
{
    const QcStep *cause = qc_attempt_find_cause(attempt->steps, QC_VERDICT_FAIL);

    unit->defect_class = qc_attempt_get_found(attempt);
    set_verdict(unit, attempt, QC_VERDICT_FAIL,
                attempt->verdict == QC_VERDICT_FAIL ? g_strdup(attempt->detail)
                                                    : qc_attempt_describe_cause(cause));
}

static gboolean
has_stood_as_minor(const GPtrArray *standing, const QcAttemptRecord *worst)
{
    const QcAttemptRecord *minor = find_first_complete(standing, QC_CLASS_MINOR);

    return minor != NULL && worst != NULL &&
           (qc_attempt_get_found(worst) == QC_CLASS_MINOR || minor->run_id < worst->run_id);
}

static void
judge_by_all_attempts(QcUnit *unit, QcCounting counting)
{
    const QcAttemptRecord *latest = unit->attempts->pdata[unit->attempts->len - 1];
    g_autoptr(GPtrArray) standing = g_ptr_array_new();
    const QcAttemptRecord *withdrawn = NULL;

    for (guint i = 0; i < unit->attempts->len; i++) {
        QcAttemptRecord *attempt = unit->attempts->pdata[i];

        if (attempt->draw != 0 && (unit->draw == 0 || attempt->draw < unit->draw))
            unit->draw = attempt->draw;
        if (attempt->withdrawal != NULL)
            withdrawn = attempt;
        if (attempt->void_reason == NULL)
            g_ptr_array_add(standing, attempt);
    }
    if (withdrawn != NULL) {
        unit->withdrawn = TRUE;
        set_verdict(unit, withdrawn, QC_VERDICT_INCOMPLETE,
                    g_strconcat("withdrawn: ", withdrawn->withdrawal, NULL));
        return;
    }

    const QcAttemptRecord *worst = find_first_worst(standing);
    const QcAttemptRecord *last_word = find_last_word(standing);
    const QcAttemptRecord *open_mark = find_open_mark(standing);

    choose_remedy(unit, last_word, open_mark);
    if (worst != NULL)
        fail_by(unit, worst);
    else if (unit->remedy == QC_REMEDY_NONE)
        read_as(unit, find_first_complete(standing, QC_CLASS_NONE));
    else if (open_mark != NULL)
        read_as(unit, open_mark);
    else
        read_as(unit, last_word != NULL ? last_word : latest);
    take_defects(unit, standing, counting, QC_RULES_DRAWN_UNITS);
    unit->place.was_minor = has_stood_as_minor(standing, worst);
    settle(unit, counting);
}

void
qc_unit_judge(QcUnit *unit, QcCounting counting, QcRules rules)
{
    if (rules == QC_RULES_FIRST_RESULT)
        judge_by_first_result(unit, counting);
    else
        judge_by_all_attempts(unit, counting);
}
