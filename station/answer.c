#include "station/answer.h"

#include "station/field.h"
#include "station/judgement.h"
#include "station/lot.h"
#include "station/operators.h"
#include "station/outcome.h"

typedef struct {
    const QcAnswerRequest *request;
    const QcClient *client;
    GCancellable *cancellable;
    const QcPart *part;
    QcRun *run;
    char *remark;
    GPtrArray *answered; /* QcStep, which the run owns */
} Answering;

QcRun *
qc_answer_find_run(QcStation *station, const char *lot_name, const char *typed, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_find(station, lot_name, error);
    g_autofree char *serial =
        lot != NULL ? qc_field_clean("serial", typed, QC_MAX_NAME_LENGTH, error) : NULL;
    QcDb *db = serial != NULL ? qc_station_get_db(station, error) : NULL;
    gint64 run_id;

    if (db == NULL || !qc_db_check_lot_is_open(db, lot->id, error) ||
        !qc_db_find_run_to_answer(db, lot->id, serial, &run_id, error))
        return NULL;
    if (run_id != 0)
        return qc_db_get_run(db, run_id, error);
    qc_fail(error, QC_ERROR_INPUT,
            "%s has no pending check in lot %s; 'lcdqc lot show' lists the lot's units", serial,
            lot->name);
    return NULL;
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

        if (step->verdict != QC_STEP_PENDING)
            continue;
        if (g_str_equal(step->name, name))
            return TRUE;
        g_string_append_printf(pending, "%s%s", pending->len > 0 ? ", " : "", step->name);
    }
    return qc_fail(error, QC_ERROR_INPUT, "'%s' is no pending check of %s; choose from %s", name,
                   run->serial, pending->str);
}

static gboolean
check_request(const QcAnswerRequest *request, const QcRun *run, GError **error)
{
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
    return request->findings == NULL || check_is_pending(run, appearance, error);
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

    if (spec->kind == QC_STEP_KIND_APPEARANCE && request->findings != NULL)
        answer->findings = g_ptr_array_ref(request->findings);
    if (is_named(request->failed, spec->name)) {
        answer->reply = QC_REPLY_NO;
        answer->defect_class = request->defect_class;
        answer->remark = g_strdup(answering->remark);
    } else if (answer->findings != NULL || is_named(request->passed, spec->name) ||
               is_named(request->passed, QC_ALL_CHECKS)) {
        answer->reply = QC_REPLY_YES;
    }
}

static gboolean
ask(const Answering *answering, const QcStep *step, QcQuestion question, QcAnswer *answer,
    GError **error)
{
    const QcClient *client = answering->client;

    question.part = answering->part;
    question.step = step;
    return client->ask == NULL ||
           client->ask(&question, answer, client->data, answering->cancellable, error);
}

/* The answer is a yes only once every page has had one. */
static gboolean
ask_pattern(const Answering *answering, const QcStep *step, const char *name, QcAnswer *answer,
            GError **error)
{
    for (int page = 0, n_pages = 1; page < n_pages;) {
        g_autoptr(QcPattern) pattern = qc_pattern_new(answering->part, name, page);
        QcQuestion question = qc_question_on_pattern(pattern);

        qc_answer_clear(answer);
        *answer = (QcAnswer){0};
        question.can_go_back = page > 0;
        if (!ask(answering, step, question, answer, error))
            return FALSE;
        if (answer->reply == QC_REPLY_NO || answer->reply == QC_REPLY_NONE)
            break;
        n_pages = pattern->n_pages;
        page = answer->reply == QC_REPLY_BACK ? MAX(page - 1, 0) : page + 1;
    }
    return TRUE;
}

static int
count_kind(const QcStep *step, const char *kind)
{
    int count = 0;

    for (guint i = 0; i < step->findings->len; i++)
        count += g_str_equal(((QcGradedFinding *)step->findings->pdata[i])->finding->kind, kind);
    return count;
}

/* An open grade is settled by measuring its marks, not by leaving them out. */
static gboolean
check_keeps_findings(const QcStep *earlier, const QcStep *step, GError **error)
{
    for (guint i = 0; step->defect_class != QC_CLASS_MAJOR && i < earlier->findings->len; i++) {
        const char *kind = ((QcGradedFinding *)earlier->findings->pdata[i])->finding->kind;

        if (count_kind(step, kind) < count_kind(earlier, kind))
            return qc_fail(error, QC_ERROR_INPUT,
                           "the answer leaves out a finding of kind %s that is on record; give "
                           "all findings again, with what was missing: %s",
                           kind, earlier->detail);
    }
    return TRUE;
}

static gboolean
supersede_step(Answering *answering, const QcStepSpec *spec, QcStep *earlier,
               const QcAnswer *answer, GError **error)
{
    g_autoptr(QcStep) step = qc_step_new(earlier->position, earlier->name, earlier->clause);

    if (spec->kind == QC_STEP_KIND_PATTERN)
        qc_judge_pattern(step, answer);
    else if (!qc_judge_appearance(step, answering->part, answer, error) ||
             !check_keeps_findings(earlier, step, error))
        return FALSE;
    step->ended_at = g_get_real_time();
    g_ptr_array_add(answering->answered, step);
    answering->run->steps->pdata[earlier->position] = g_steal_pointer(&step);
    qc_step_free(earlier);
    return TRUE;
}

static gboolean
answer_step(Answering *answering, QcStep *step, GError **error)
{
    const QcStepSpec *spec = answering->part->steps->pdata[step->position];
    g_auto(QcAnswer) answer = {0};

    if (is_by_request(answering->request))
        take_from_request(answering, spec, &answer);
    else if (spec->kind == QC_STEP_KIND_PATTERN
                 ? !ask_pattern(answering, step, spec->subject, &answer, error)
                 : !ask(answering, step, qc_question_on_appearance(), &answer, error))
        return FALSE;
    if (answer.reply != QC_REPLY_YES && answer.reply != QC_REPLY_NO)
        return TRUE;
    return supersede_step(answering, spec, step, &answer, error);
}

static gboolean
has_answered_a_defect(const Answering *answering, QcClass at_least)
{
    for (guint i = 0; i < answering->answered->len; i++) {
        if (((QcStep *)answering->answered->pdata[i])->defect_class >= at_least)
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
        if (!is_by_request(answering->request) && has_answered_a_defect(answering, QC_CLASS_MAJOR))
            break;
        if (step->verdict == QC_STEP_PENDING && !answer_step(answering, step, error))
            return FALSE;
    }
    return TRUE;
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
    qc_outcome_conclude(run);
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
    Answering answering = {request, client, cancellable, part, run, NULL, answered};

    if (part == NULL || !qc_operator_check_active(station, error) ||
        !check_request(request, run, error))
        return NULL;
    if (request->remark != NULL) {
        remark = qc_field_clean("remark", request->remark, QC_MAX_REMARK_LENGTH, error);
        if (remark == NULL)
            return NULL;
        answering.remark = remark;
    }
    if (!answer_steps(&answering, error) ||
        (answered->len > 0 && !store_answers(station, &answering, error)))
        return NULL;
    tell(&answering);
    return g_steal_pointer(&run);
}
