/* An inspector who is truthful, but is interrupted, leaves things for later, and overlooks in a
 * retest what is on record already. */
#include "station/answer.h"
#include "station/engine.h"
#include "tests/model/model.h"

#define BAD_PATTERN "all-off"
/* A good unit's attempt has about this many events and questions. */
#define N_MOMENTS 24

typedef struct {
    Model *model;
    Unit *unit;
    GCancellable *cancellable;
    Major major; /* as it shows this time */
    int moments; /* until the interruption; negative without one */
    gboolean kills;
    int percent_silent;
} Visit;

static gboolean is_dead;

gboolean __real_qc_db_add_step(QcDb *db, const QcRun *run, const QcStep *step, GError **error);
gboolean __real_qc_db_draw_run(QcDb *db, QcRun *run, GError **error);
gboolean __real_qc_db_finish_run(QcDb *db, const QcRun *run, GError **error);
gboolean __wrap_qc_db_add_step(QcDb *db, const QcRun *run, const QcStep *step, GError **error);
gboolean __wrap_qc_db_draw_run(QcDb *db, QcRun *run, GError **error);
gboolean __wrap_qc_db_finish_run(QcDb *db, const QcRun *run, GError **error);

gboolean
__wrap_qc_db_add_step(QcDb *db, const QcRun *run, const QcStep *step, GError **error)
{
    return is_dead || __real_qc_db_add_step(db, run, step, error);
}

gboolean
__wrap_qc_db_draw_run(QcDb *db, QcRun *run, GError **error)
{
    return is_dead || __real_qc_db_draw_run(db, run, error);
}

gboolean
__wrap_qc_db_finish_run(QcDb *db, const QcRun *run, GError **error)
{
    if (!is_dead)
        return __real_qc_db_finish_run(db, run, error);
    qc_db_release_run(db, run);
    return TRUE;
}

static void
pass_moment(Visit *visit)
{
    if (visit->moments-- != 0)
        return;
    is_dead = visit->kills;
    counts[visit->kills ? COUNT_KILLS : COUNT_STOPS]++;
    g_string_append(visit->model->story, visit->kills ? " killed" : " stopped");
    g_cancellable_cancel(visit->cancellable);
}

static void
note_step(Visit *visit, const QcStep *step)
{
    Unit *unit = visit->unit;

    if (step->findings->len > 0)
        unit->marks_stored = TRUE;
    if (step->defect_class != QC_CLASS_MAJOR)
        return;
    unit->major = visit->major;
    unit->major_stored = TRUE;
}

static void
follow(const QcEvent *event, gpointer data)
{
    Visit *visit = data;

    if (is_dead || event->kind == QC_EVENT_VERDICT)
        return;
    if (event->kind == QC_EVENT_PATTERN)
        draw_unit(visit->model, visit->unit);
    if (event->kind == QC_EVENT_STEP_ENDED)
        note_step(visit, event->step);
    pass_moment(visit);
}

static gboolean
look(const QcQuestion *question, QcAnswer *answer, gpointer data, GCancellable *cancellable,
     GError **error)
{
    Visit *visit = data;
    Unit *unit = visit->unit;
    gboolean is_wrong =
        visit->major == MAJOR_PATTERN && g_str_equal(question->step->name, BAD_PATTERN);

    /* The inspector has met it, whether or not an answer follows. */
    if (is_wrong && !is_dead)
        unit->major = MAJOR_PATTERN;
    pass_moment(visit);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    if (roll(visit->model, visit->percent_silent))
        return TRUE;
    answer->reply = is_wrong ? QC_REPLY_NO : QC_REPLY_YES;
    if (question->kind == QC_QUESTION_APPEARANCE && !(unit->marks_stored && roll(visit->model, 60)))
        answer->findings = list_marks(unit, roll(visit->model, 40));
    return TRUE;
}

static Major
choose_major(const Model *model, const Unit *unit)
{
    if (unit->major != MAJOR_NONE)
        return unit->major_stored && roll(model, 70) ? MAJOR_NONE : unit->major;
    return unit->n_attempts > 0 ? unit->latent : MAJOR_NONE;
}

void
test_unit(Model *model, Unit *unit)
{
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(QcRun) run = NULL;
    Visit visit = {model, unit, cancellable, choose_major(model, unit), -1};
    const char *faults[] = {visit.major == MAJOR_CURRENT ? "idd:9" : NULL, NULL};
    QcRunRequest request = {model->lot->name, unit->serial, "ask", faults};

    if (roll(model, 20))
        visit.moments = g_rand_int_range(model->dice, 0, N_MOMENTS);
    visit.kills = roll(model, 50);
    visit.percent_silent = roll(model, 20) ? 50 : 0;
    if (roll(model, 12))
        request.visual = "skip";
    if (roll(model, 6))
        faults[0] = "meter-timeout";
    counts[unit->n_attempts++ > 0 ? COUNT_RETESTS : COUNT_TESTS]++;
    g_string_append_printf(model->story, "test %s", unit->serial);
    run = qc_engine_run(model->station, &request, &(QcClient){follow, look, &visit}, cancellable,
                        &error);
    g_assert_no_error(error);
    counts[COUNT_ERRORS] += !is_dead && run->verdict == QC_VERDICT_ERROR;
    g_string_append_printf(model->story, ": %s\n",
                           is_dead ? "no verdict" : qc_verdict_names[run->verdict]);
    is_dead = FALSE;
    g_assert_true(qc_db_abort_dead_runs(qc_station_get_db(model->station, NULL), NULL));
}

static gboolean
is_open(const QcRun *run, const char *name)
{
    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        if (g_str_equal(step->name, name))
            return qc_answer_is_open(run, step);
    }
    return FALSE;
}

gboolean
answer_unit(Model *model, Unit *unit)
{
    static const char *const all[] = {QC_ALL_CHECKS, NULL};
    static const char *const bad[] = {BAD_PATTERN, NULL};
    g_autoptr(QcRun) run = qc_answer_find_run(model->station, model->lot->name, unit->serial, NULL);
    g_autoptr(QcRun) answered = NULL;
    g_autoptr(GPtrArray) marks = list_marks(unit, TRUE);
    g_autoptr(GError) error = NULL;
    QcAnswerRequest request = {model->lot->name, unit->serial, all};

    if (run == NULL)
        return FALSE;
    if (unit->major == MAJOR_PATTERN && is_open(run, BAD_PATTERN))
        request.failed = bad;
    if (is_open(run, "appearance"))
        request.findings = marks;
    answered = qc_answer_checks(model->station, &request, &(QcClient){0}, NULL, &error);
    g_assert_no_error(error);
    counts[COUNT_ANSWERS]++;
    g_string_append_printf(model->story, "answer %s: %s\n", unit->serial,
                           qc_verdict_names[answered->verdict]);
    return TRUE;
}
