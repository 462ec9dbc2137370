#include "station/line/runner.h"

#include "station/desk.h"
#include "station/line/recall.h"
#include "station/line/unit.h"

/* From the bench's thread to the main loop: one of the two. */
typedef struct {
    QcLineEvent *event;
    const QcQuestion *question;
} Letter;

typedef struct {
    QcRunner *runner;
    QcRunRequest request; /* points into this and the result */
    char *visual;
    GStrv sim_faults;
    char *retest_reason;
    QcLineRun line_run;
    QcLineResult *result;
    /* Not the desk's, which would skip the job: every start that is taken leaves a stored run. */
    GCancellable *cancellable;
    GAsyncQueue *answers; /* QcAnswer; QC_REPLY_BACK stands for an abort */
} Test;

typedef struct {
    QcRunner *runner;
    guint64 ticket;
    QcLineRun line_run;
    QcLineResult *result;
} Recall;

typedef struct {
    const QcMachineConfig *config;
    QcLineOpening *opening;
    GError *error;
    GAsyncQueue *finished;
} Open;

struct QcRunner {
    const QcRunnerEars *ears;
    gpointer data;
    GObject *owner; /* of the desks' jobs */
    QcDesk *bench_desk;
    QcDesk *recall_desk;
    /* The main loop's own, to look a key up: one read of an index, which waits for no writer. */
    QcStation *records;
    GAsyncQueue *letters;
    GSource *postman;
    gboolean simulated;
    char *visual;
    GStrv sim_faults;
    Test *test; /* or NULL */
    QcNotes *notes;
};

static void
letter_free(gpointer data)
{
    Letter *letter = data;

    g_clear_pointer(&letter->event, qc_line_event_free);
    g_free(letter);
}

static void
post(QcRunner *runner, Letter letter)
{
    g_async_queue_push(runner->letters, g_memdup2(&letter, sizeof letter));
    g_source_set_ready_time(runner->postman, 0);
}

static gboolean
deliver_letters(gpointer data)
{
    QcRunner *runner = data;
    Letter *letter;

    g_source_set_ready_time(runner->postman, -1);
    while ((letter = g_async_queue_try_pop(runner->letters)) != NULL) {
        if (letter->event != NULL)
            runner->ears->event(letter->event, runner->data);
        /* After an abort the engine has stopped waiting, and its question is gone. */
        else if (!g_cancellable_is_cancelled(runner->test->cancellable))
            runner->ears->question(letter->question, runner->data);
        letter_free(letter);
    }
    return G_SOURCE_CONTINUE;
}

static gboolean
dispatch(GSource *source, GSourceFunc callback, gpointer data)
{
    return callback(data);
}

static void
answer_free(gpointer answer)
{
    qc_answer_clear(answer);
    g_free(answer);
}

static void
post_event(const QcEvent *event, gpointer data)
{
    post(((Test *)data)->runner, (Letter){.event = qc_line_event_new(event)});
}

/* An answer that came before an abort stands, or aborting would be a way to hide a defect. */
static gboolean
ask(const QcQuestion *question, QcAnswer *answer, gpointer data, GCancellable *cancellable,
    GError **error)
{
    Test *test = data;
    g_autofree QcAnswer *given = NULL;

    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    post(test->runner, (Letter){.question = question});
    given = g_async_queue_pop(test->answers);
    if (given->reply == QC_REPLY_BACK)
        return !g_cancellable_set_error_if_cancelled(cancellable, error);
    *answer = *given;
    return TRUE;
}

static gboolean
test_work(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Test *test = data;
    const QcClient client = {post_event, ask, test};

    return qc_line_test_unit(station, &test->request, &client, test->result, test->cancellable,
                             error);
}

static void
test_done(gpointer owner, gpointer data, const GError *error)
{
    Test *test = data;
    QcRunner *runner = test->runner;

    deliver_letters(runner);
    runner->test = NULL;
    runner->ears->tested(test->result, error, runner->data);
}

static void
test_free(gpointer data)
{
    Test *test = data;

    g_free(test->visual);
    g_strfreev(test->sim_faults);
    g_free(test->retest_reason);
    qc_line_run_clear(&test->line_run);
    qc_line_result_free(test->result);
    g_object_unref(test->cancellable);
    g_async_queue_unref(test->answers);
    g_free(test);
}

void
qc_runner_test(QcRunner *runner, const QcStart *start)
{
    static const QcJob job = {test_work, test_done, test_free};
    gboolean has_faults = start->sim_faults != NULL && start->sim_faults[0] != NULL;
    Test *test = g_new(Test, 1);

    *test = (Test){
        .runner = runner,
        .visual = g_strdup(start->visual != NULL ? start->visual : runner->visual),
        .sim_faults = g_strdupv(has_faults ? (GStrv)start->sim_faults : runner->sim_faults),
        .retest_reason = g_strdup(start->retest_reason),
        .line_run = {.key = g_strdup(start->key),
                     .simulated = runner->simulated,
                     .held = start->hold_result},
        .result = qc_line_result_new(start->lot, start->serial, start->key),
        .cancellable = g_cancellable_new(),
        .answers = g_async_queue_new_full(answer_free),
    };
    test->request = (QcRunRequest){
        .lot = test->result->lot_name,
        .serial = test->result->serial,
        .visual = test->visual,
        .sim_faults = (const char *const *)test->sim_faults,
        .retest_reason = test->retest_reason,
        .line_run = &test->line_run,
    };
    runner->test = test;
    qc_desk_add(runner->bench_desk, &job, runner->owner, test, NULL);
}

void
qc_runner_answer(QcRunner *runner, const QcAnswer *answer)
{
    g_async_queue_push(runner->test->answers, g_memdup2(answer, sizeof *answer));
}

void
qc_runner_abort(QcRunner *runner)
{
    if (runner->test == NULL || g_cancellable_is_cancelled(runner->test->cancellable))
        return;
    g_cancellable_cancel(runner->test->cancellable);
    qc_runner_answer(runner, &(QcAnswer){.reply = QC_REPLY_BACK});
}

static gboolean
recall_work(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Recall *recall = data;
    QcDb *db = qc_station_get_db(station, error);

    return db != NULL && qc_recall_result(db, &recall->line_run, recall->result, error);
}

static void
recall_done(gpointer owner, gpointer data, const GError *error)
{
    Recall *recall = data;

    recall->result->repeated = TRUE;
    if (error != NULL)
        recall->result->refusal = g_error_copy(error);
    recall->runner->ears->recalled(recall->ticket, recall->result, recall->runner->data);
}

static void
recall_free(gpointer data)
{
    Recall *recall = data;

    qc_line_run_clear(&recall->line_run);
    qc_line_result_free(recall->result);
    g_free(recall);
}

gboolean
qc_runner_recall(QcRunner *runner, const QcStart *start, guint64 ticket, gboolean *known,
                 GError **error)
{
    static const QcJob job = {recall_work, recall_done, recall_free};
    g_autoptr(GError) cause = NULL;
    g_auto(QcLineRun) found = {0};
    Recall *recall;

    if (!qc_db_find_line_run(qc_station_get_db(runner->records, NULL), start->key, &found, &cause))
        return qc_refuse(error, QC_REFUSAL_STATION, "%s", cause->message);
    *known = found.run_id != 0;
    if (!*known)
        return TRUE;
    if (found.simulated != runner->simulated)
        return qc_refuse(error, QC_REFUSAL_KEY_CONFLICT,
                         "the key '%s' belongs to a %s run; give each test a key of its own",
                         start->key, found.simulated ? "simulated" : "real");
    recall = g_new(Recall, 1);
    *recall =
        (Recall){runner, ticket, found, qc_line_result_new(start->lot, start->serial, start->key)};
    found.key = NULL;
    qc_desk_add(runner->recall_desk, &job, runner->owner, recall, NULL);
    return TRUE;
}

void
qc_runner_note(QcRunner *runner, QcNoteStore store, gint64 run_id, const char *controller)
{
    qc_notes_add(runner->notes, store, run_id, controller);
}

static gboolean
reconnect_work(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    return qc_bench_reconnect(qc_station_get_bench(station, NULL), error);
}

static void
reconnect_done(gpointer owner, gpointer data, const GError *error)
{
    QcRunner *runner = data;

    runner->ears->reconnected(error, runner->data);
}

void
qc_runner_reconnect(QcRunner *runner)
{
    static const QcJob job = {reconnect_work, reconnect_done};

    qc_desk_add(runner->bench_desk, &job, runner->owner, runner, NULL);
}

static gboolean
open_work(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Open *open = data;
    g_autoptr(GAsyncQueue) finished = g_async_queue_ref(open->finished);

    qc_line_open(station, open->config, open->opening, &open->error);
    g_async_queue_push(finished, open);
    return TRUE;
}

static gboolean
open_and_wait(QcRunner *runner, const QcMachineConfig *config, QcLineOpening *opening,
              GError **error)
{
    static const QcJob job = {open_work};
    g_autoptr(GAsyncQueue) finished = g_async_queue_new();
    Open open = {config, opening, NULL, finished};

    qc_desk_add(runner->bench_desk, &job, runner->owner, &open, NULL);
    g_async_queue_pop(finished);
    if (open.error != NULL)
        g_propagate_error(error, open.error);
    return open.error == NULL;
}

QcRunner *
qc_runner_new(const QcMachineConfig *config, const QcRunnerEars *ears, gpointer data,
              QcLineOpening *opening, GError **error)
{
    static GSourceFuncs postman_funcs = {.dispatch = dispatch};
    QcRunner *runner = g_new(QcRunner, 1);

    *runner = (QcRunner){
        .ears = ears,
        .data = data,
        .owner = g_object_new(G_TYPE_OBJECT, NULL),
        .bench_desk = qc_desk_new(config->db_path, config->bench),
        .recall_desk = qc_desk_new(config->db_path, config->bench),
        .records = qc_station_new(config->db_path, config->bench, config->operator_name),
        .letters = g_async_queue_new_full(letter_free),
        .postman = g_source_new(&postman_funcs, sizeof(GSource)),
        .sim_faults = g_strdupv((GStrv)config->sim_faults),
    };
    runner->notes = qc_notes_new(runner->bench_desk, ears->lost_note, data);
    qc_desk_set_operator(runner->bench_desk, config->operator_name, FALSE);
    qc_desk_set_operator(runner->recall_desk, config->operator_name, FALSE);
    g_source_set_callback(runner->postman, deliver_letters, runner, NULL);
    g_source_attach(runner->postman, NULL);
    if (!open_and_wait(runner, config, opening, error) ||
        qc_station_get_db(runner->records, error) == NULL ||
        qc_station_get_bench(runner->records, error) == NULL) {
        qc_runner_free(runner);
        return NULL;
    }
    runner->simulated = opening->simulated;
    runner->visual = g_strdup(config->visual);
    if (runner->visual == NULL)
        runner->visual =
            g_strdup(qc_visual_names[runner->simulated ? QC_VISUAL_SIM : QC_VISUAL_SKIP]);
    return runner;
}

QcStation *
qc_runner_get_records(QcRunner *runner)
{
    return runner->records;
}

void
qc_runner_free(QcRunner *runner)
{
    qc_runner_abort(runner);
    qc_desk_free(runner->bench_desk);
    qc_desk_free(runner->recall_desk);
    qc_notes_free(runner->notes, runner->records);
    qc_station_free(runner->records);
    g_source_destroy(runner->postman);
    g_source_unref(runner->postman);
    g_async_queue_unref(runner->letters);
    g_object_unref(runner->owner);
    g_strfreev(runner->sim_faults);
    g_free(runner->visual);
    g_free(runner);
}
