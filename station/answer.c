#include "station/answer.h"

#include "station/field.h"
#include "station/judgement.h"
#include "station/life/attempts.h"
#include "station/lot.h"
#include "station/operators.h"
#include "station/outcome.h"
#include "station/recorded-marks.h"

typedef struct {
    const QcAnswerRequest *request;
    const QcClient *client;
    GCancellable *cancellable;
    const QcPart *part;
    QcRun *run;
    QcDb *db;
    char *remark;
    const char *findings_on; /* NULL without findings */
    GPtrArray *answered;     /* QcStep, which the run owns */
} Answering;

QcRun *
qc_answer_find_run(QcStation *station, const char *lot_name, const char *typed, GError **error)
{
    g_autofree char *serial = qc_field_clean_serial(typed, error);
    g_autoptr(QcLotStatus) status =
        serial != NULL ? qc_lot_get_brief_status(station, lot_name, serial, error) : NULL;
    QcDb *db = status != NULL ? qc_station_get_db(station, error) : NULL;
    const QcUnit *unit;

    if (db == NULL || !qc_db_check_lot_is_open(db, status->lot->id, error))
        return NULL;
    unit = qc_lot_find_unit(status->lot, status->progress, serial, error);
    if (unit == NULL)
        return NULL;
    if (unit->run_to_answer != 0)
        return qc_db_get_run(db, unit->run_to_answer, error);
    qc_fail(error, QC_ERROR_INPUT, "%s has no pending check in lot %s; %s", serial,
            status->lot->name, qc_remedy_describe(unit->remedy));
    return NULL;
}

static const QcStep *
find_step_awaiting_figure(const QcRun *run)
{
    for (guint i = 0; i < run->steps->len; i++) {
        if (qc_step_awaits_figure(run->steps->pdata[i]))
            return run->steps->pdata[i];
    }
    return NULL;
}

gboolean
qc_answer_is_open(const QcRun *run, const QcStep *step)
{
    /* The figure that is missing may be the position of a mark on an earlier pattern. */
    return step->verdict == QC_STEP_PENDING ||
           (step->findings->len > 0 && find_step_awaiting_figure(run) != NULL);
}

static gboolean
is_named(const char *const *names, const char *name)
{
    return names != NULL && g_strv_contains(names, name);
}

static gboolean
check_is_pending(const QcRun *run, const char *name, GError **error)
{
    g_autoptr(GString) pending = g_string_new(NULL);

    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        if (!qc_answer_is_open(run, step))
            continue;
        if (g_str_equal(step->name, name))
            return TRUE;
        g_string_append_printf(pending, "%s%s", pending->len > 0 ? ", " : "", step->name);
    }
    return qc_fail(error, QC_ERROR_INPUT, "'%s' is no pending check of %s; choose from %s", name,
                   run->serial, pending->str);
}

static gboolean
check_request(const Answering *answering, GError **error)
{
    const QcAnswerRequest *request = answering->request;
    const QcRun *run = answering->run;
    const char *appearance = qc_step_kind_names[QC_STEP_KIND_APPEARANCE];

    for (const char *const *name = request->passed; name != NULL && *name != NULL; name++) {
        if (!g_str_equal(*name, QC_ALL_CHECKS) && !check_is_pending(run, *name, error))
            return FALSE;
    }
    for (const char *const *name = request->failed; name != NULL && *name != NULL; name++) {
        if (!check_is_pending(run, *name, error))
            return FALSE;
        if (is_named(request->passed, *name))
            return qc_fail(error, QC_ERROR_INPUT, "%s is both passed and failed; choose one",
                           *name);
    }
    if (request->remark != NULL && request->failed == NULL)
        return qc_fail(error, QC_ERROR_INPUT, "a remark describes a failed check; name that too");
    if (is_named(request->failed, appearance) != (request->defect_class != QC_CLASS_NONE))
        return qc_fail(error, QC_ERROR_INPUT,
                       "a failed appearance needs a class, minor or major, and nothing else takes "
                       "one; or give findings for the rules to grade");
    if (request->findings == NULL)
        return request->findings_on == NULL ||
               qc_fail(error, QC_ERROR_INPUT, "there are no findings to put on %s; give them too",
                       request->findings_on);
    return check_is_pending(run, answering->findings_on, error);
}

static gboolean
is_by_request(const QcAnswerRequest *request)
{
    return request->passed != NULL || request->failed != NULL || request->findings != NULL;
}

static void
take_from_request(const Answering *answering, const QcStepSpec *spec, QcAnswer *answer)
{
    const QcAnswerRequest *request = answering->request;

    if (g_strcmp0(spec->name, answering->findings_on) == 0)
        answer->findings = g_ptr_array_ref(request->findings);
    if (is_named(request->failed, spec->name)) {
        answer->reply = QC_REPLY_NO;
        answer->defect_class =
            spec->kind == QC_STEP_KIND_PATTERN ? QC_CLASS_MAJOR : request->defect_class;
        answer->remark = g_strdup(answering->remark);
    } else if ((answer->findings != NULL && !request->unfinished) ||
               is_named(request->passed, spec->name) || is_named(request->passed, QC_ALL_CHECKS)) {
        answer->reply = QC_REPLY_YES;
    }
}

typedef struct {
    const Answering *answering;
    QcRecordedMarks recorded;
    QcReply reply; /* the latest; a no is one for a defect that is no mark */
} Asking;

static void
asking_clear(Asking *asking)
{
    qc_recorded_marks_clear(&asking->recorded);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Asking, asking_clear)

static void
take_answer(Asking *asking, QcAnswer *answer)
{
    qc_recorded_marks_take(&asking->recorded, answer);
    asking->reply = answer->reply;
}

static gboolean
ask(QcQuestion *question, QcAnswer *answer, gpointer data, GError **error)
{
    Asking *asking = data;
    const QcClient *client = asking->answering->client;
    g_autofree char *on_record = qc_recorded_marks_describe(&asking->recorded);
    g_autofree char *text = g_strconcat(question->text, on_record, NULL);
    QcQuestion put = *question;

    put.part = asking->answering->part;
    put.step = asking->recorded.step;
    put.text = text;
    if (client->ask != NULL &&
        !client->ask(&put, answer, client->data, asking->answering->cancellable, error))
        return FALSE;
    take_answer(asking, answer);
    return TRUE;
}

static gboolean
judge_appearance(Asking *asking, QcStep *step, QcAnswer *answer, GError **error)
{
    GPtrArray *marks = asking->recorded.marks;

    if (answer->reply == QC_REPLY_NO)
        answer->defect_class = MAX(answer->defect_class, QC_CLASS_MINOR);
    if (answer->findings != NULL)
        g_ptr_array_extend_and_steal(marks, g_steal_pointer(&answer->findings));
    answer->findings = g_ptr_array_ref(marks);
    return qc_judge_appearance(step, asking->answering->run, asking->answering->part, answer,
                               error);
}

static gboolean
judge_step(Asking *asking, QcStep *step, GError **error)
{
    const Answering *answering = asking->answering;
    const QcStepSpec *spec = answering->part->steps->pdata[step->position];
    QcPatternCheck check = {step, answering->run, answering->part, asking->recorded.marks};
    QcQuestion question = qc_question_on_appearance(answering->run, step);
    g_auto(QcAnswer) answer = {0};

    if (is_by_request(answering->request)) {
        take_from_request(answering, spec, &answer);
        take_answer(asking, &answer);
    } else if (spec->kind == QC_STEP_KIND_PATTERN) {
        return qc_judge_pages(&check, ask, asking, error);
    } else if (!ask(&question, &answer, asking, error)) {
        return FALSE;
    }
    if (spec->kind != QC_STEP_KIND_PATTERN)
        return judge_appearance(asking, step, &answer, error);
    return qc_judge_pattern(&check, &answer, error);
}

/* Where defectives are counted, a major leaves nothing else to matter. */
static gboolean
check_keeps_findings(const Asking *asking, const QcStep *step, GError **error)
{
    gboolean is_settled =
        step->defect_class == QC_CLASS_MAJOR && !asking->answering->part->each_defect_counts;
    gboolean wants_figures = asking->reply == QC_REPLY_YES && step->defect_class != QC_CLASS_MAJOR;

    if (is_settled)
        return TRUE;
    if (!qc_recorded_marks_check(&asking->recorded, wants_figures, error))
        return FALSE;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        if (qc_step_count_defects(step, c) < qc_step_count_defects(asking->recorded.step, c))
            return qc_fail(error, QC_ERROR_INPUT,
                           "the answer takes back a %s defect that is on record; only a "
                           "supervisor's void can do that",
                           qc_class_names[c]);
    }
    return TRUE;
}

/* A figure does not make up for the pages that were never shown. */
static void
keep_broken_off(const QcStep *earlier, QcStep *step)
{
    if ((earlier->verdict != QC_STEP_ABORTED && earlier->verdict != QC_STEP_ERROR) ||
        step->defect_class == QC_CLASS_MAJOR)
        return;
    step->verdict = earlier->verdict;
    step->defect_class = QC_CLASS_NONE;
    g_free(step->detail);
    step->detail = g_strdup(earlier->detail);
}

static gboolean
answer_step(Answering *answering, QcStep *earlier, GError **error)
{
    g_autoptr(QcStep) step = qc_step_new(earlier->position, earlier->name, earlier->clause);
    g_auto(Asking) asking = {answering};
    gboolean is_passed;

    if (!qc_recorded_marks_read(&asking.recorded, answering->db, earlier, error) ||
        !judge_step(&asking, step, error))
        return FALSE;
    is_passed = asking.reply == QC_REPLY_YES && earlier->verdict == QC_STEP_PENDING;
    if (!asking.recorded.given && asking.reply != QC_REPLY_NO && !is_passed)
        return TRUE;
    if (!check_keeps_findings(&asking, step, error))
        return FALSE;
    keep_broken_off(earlier, step);
    step->ended_at = g_get_real_time();
    g_ptr_array_add(answering->answered, step);
    answering->run->steps->pdata[earlier->position] = g_steal_pointer(&step);
    qc_step_free(earlier);
    return TRUE;
}

static gboolean
has_answered_a_major(const Answering *answering)
{
    for (guint i = 0; i < answering->answered->len; i++) {
        if (((QcStep *)answering->answered->pdata[i])->defect_class == QC_CLASS_MAJOR)
            return TRUE;
    }
    return FALSE;
}

static gboolean
has_answered_a_flaw(const Answering *answering)
{
    for (guint i = 0; i < answering->answered->len; i++) {
        if (qc_step_draws_unit(answering->answered->pdata[i]))
            return TRUE;
    }
    return FALSE;
}

static gboolean
answer_steps(Answering *answering, GError **error)
{
    for (guint i = 0; i < answering->run->steps->len; i++) {
        QcStep *step = answering->run->steps->pdata[i];

        /* As in a run, nobody is asked more about a unit with a major defect. That also stores the
         * defect before a further question could be broken off. */
        if (!is_by_request(answering->request) && has_answered_a_major(answering))
            break;
        if (qc_answer_is_open(answering->run, step) && !answer_step(answering, step, error))
            return FALSE;
    }
    return TRUE;
}

/* Answers cannot make up for a run that broke off, though the defects in them count all the same.
 */
static void
conclude(QcRun *run)
{
    if (run->verdict == QC_VERDICT_ERROR || run->verdict == QC_VERDICT_ABORTED)
        run->ended_at = g_get_real_time();
    else
        qc_outcome_conclude(run);
}

/* The questions were put outside any transaction, so the run is looked up once more. */
static gboolean
store_answers(QcStation *station, const Answering *answering, GError **error)
{
    QcDb *db = qc_station_get_db(station, NULL);
    QcRun *run = answering->run;
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_autoptr(QcRun) stored =
        transaction != NULL
            ? qc_answer_find_run(station, answering->request->lot, run->serial, error)
            : NULL;

    if (stored == NULL)
        return FALSE;
    if (stored->id != run->id || stored->ended_at != run->ended_at)
        return qc_fail(error, QC_ERROR_INPUT,
                       "%s was tested or answered meanwhile; answer what is left", run->serial);
    for (guint i = 0; i < answering->answered->len; i++) {
        QcStep *step = answering->answered->pdata[i];

        step->answered_by = g_strdup(qc_station_get_operator(station));
        if (!qc_db_add_step(db, run, step, error))
            return FALSE;
    }
    conclude(run);
    return qc_db_finish_run(db, run, error) && qc_transaction_commit(transaction, error);
}

static void
tell(const Answering *answering)
{
    const QcClient *client = answering->client;
    QcEvent event = {.kind = QC_EVENT_STEP_ENDED, .run = answering->run, .part = answering->part};

    if (client->event == NULL)
        return;
    for (guint i = 0; i < answering->answered->len; i++) {
        event.step = answering->answered->pdata[i];
        client->event(&event, client->data);
    }
    event.kind = QC_EVENT_VERDICT;
    event.step = NULL;
    client->event(&event, client->data);
}

static const char *
choose_step_for_findings(const QcAnswerRequest *request, const QcRun *run)
{
    const QcStep *awaiting = find_step_awaiting_figure(run);

    if (request->findings == NULL || request->findings_on != NULL)
        return request->findings_on;
    return awaiting != NULL ? awaiting->name : qc_step_kind_names[QC_STEP_KIND_APPEARANCE];
}

QcRun *
qc_answer_checks(QcStation *station, const QcAnswerRequest *request, const QcClient *client,
                 GCancellable *cancellable, GError **error)
{
    g_autoptr(QcRun) run = qc_answer_find_run(station, request->lot, request->serial, error);
    g_autoptr(QcLot) lot = run != NULL ? qc_lot_find(station, request->lot, error) : NULL;
    g_autoptr(QcPart) part =
        lot != NULL ? qc_db_get_lot_part(qc_station_get_db(station, NULL), lot, error) : NULL;
    g_autoptr(GPtrArray) answered = g_ptr_array_new();
    g_autofree char *remark = NULL;
    Answering answering = {request,
                           client,
                           cancellable,
                           part,
                           run,
                           qc_station_get_db(station, NULL),
                           .answered = answered};
    g_autofree char *findings_on = NULL;
    g_autoptr(GError) trouble = NULL;

    if (part == NULL || !qc_operator_check_active(station, error))
        return NULL;
    answering.findings_on = findings_on = g_strdup(choose_step_for_findings(request, run));
    if (!check_request(&answering, error))
        return NULL;
    if (request->remark != NULL) {
        remark = qc_field_clean("remark", request->remark, QC_MAX_REMARK_LENGTH, error);
        if (remark == NULL)
            return NULL;
        answering.remark = remark;
    }
    /* A defect or a mark that was given is kept, though a later question is broken off. */
    if (!answer_steps(&answering, &trouble) &&
        (is_by_request(request) || !has_answered_a_flaw(&answering))) {
        g_propagate_error(error, g_steal_pointer(&trouble));
        return NULL;
    }
    if (answered->len > 0 && !store_answers(station, &answering, error))
        return NULL;
    tell(&answering);
    return g_steal_pointer(&run);
}
