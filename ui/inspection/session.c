#include "ui/inspection/session.h"

#include "ui/application.h"

/* Shorter than anyone takes to judge a pattern, and longer than a key's bounce or a double tap. */
#define UNSEEN_MS 250

struct _QcSession {
    GObject parent;
    char *lot;
    char *serial;
    char *retest_reason;
    char *sim_faults[2];
    gboolean blind;
    QcSessionWork work; /* in place of a unit of the lot; or NULL */
    gpointer data;
    GDestroyNotify free_data;
    GCancellable *cancellable;

    /* The desk's until the job is done. */
    QcRun *run;
    QcLotStatus *status;

    /* The main loop's. */
    guint unseen_timer;
    gboolean answerable;

    GMutex lock; /* of what follows */
    GCond woken;
    gboolean answered;
    QcAnswer answer;
};

G_DEFINE_FINAL_TYPE(QcSession, qc_session, G_TYPE_OBJECT)

enum {
    STEP,
    ASKED,
    ANSWERABLE,
    ENDED,
    N_SIGNALS
};
static guint signals[N_SIGNALS];

/* An event or a question on its way to the main loop. Owns all that it points to. */
typedef struct {
    QcSession *session;
    QcStep *step;
    gboolean ended;
    QcQuestion question; /* without its part */
    QcPattern pattern;   /* without its frame */
} News;

static QcStep *
copy_step(const QcStep *step)
{
    QcStep *copy = qc_step_new(step->position, step->name, step->clause);

    copy->verdict = step->verdict;
    g_free(copy->detail);
    copy->detail = g_strdup(step->detail);
    for (guint i = 0; i < step->measurements->len; i++) {
        QcMeasurement *reading = g_memdup2(step->measurements->pdata[i], sizeof *reading);

        reading->name = g_strdup(reading->name);
        reading->point = g_strdup(reading->point);
        reading->unit = g_strdup(reading->unit);
        reading->clause = g_strdup(reading->clause);
        g_ptr_array_add(copy->measurements, reading);
    }
    return copy;
}

static QcPicture *
copy_picture(const QcPicture *picture)
{
    return picture != NULL ? qc_picture_copy(picture) : NULL;
}

static News *
news_new(QcSession *session, const QcStep *step)
{
    News *news = g_new0(News, 1);

    news->session = g_object_ref(session);
    news->step = copy_step(step);
    return news;
}

static void
news_set_question(News *news, const QcQuestion *question)
{
    const QcPattern *pattern = question->pattern;

    news->question = (QcQuestion){
        .kind = question->kind,
        .text = g_strdup(question->text),
        .step = news->step,
        .pattern = pattern != NULL ? &news->pattern : NULL,
        .unit = g_strdup(question->unit),
        .simulated = {copy_picture(question->simulated[0]), copy_picture(question->simulated[1])},
        .can_go_back = question->can_go_back,
    };
    if (pattern != NULL)
        news->pattern = (QcPattern){.page = pattern->page,
                                    .n_pages = pattern->n_pages,
                                    .expected = copy_picture(pattern->expected),
                                    .expected_blink = copy_picture(pattern->expected_blink)};
}

static void
news_free(gpointer data)
{
    News *news = data;

    qc_picture_free(news->pattern.expected);
    qc_picture_free(news->pattern.expected_blink);
    qc_picture_free((QcPicture *)news->question.simulated[0]);
    qc_picture_free((QcPicture *)news->question.simulated[1]);
    g_free((char *)news->question.text);
    g_free((char *)news->question.unit);
    qc_step_free(news->step);
    g_object_unref(news->session);
    g_free(news);
}

static gboolean
allow_answer(gpointer data)
{
    QcSession *self = data;

    self->unseen_timer = 0;
    self->answerable = TRUE;
    g_signal_emit(self, signals[ANSWERABLE], 0);
    return G_SOURCE_REMOVE;
}

static void
withdraw_question(QcSession *self)
{
    g_clear_handle_id(&self->unseen_timer, g_source_remove);
    self->answerable = FALSE;
}

static gboolean
deliver(gpointer data)
{
    News *news = data;
    QcSession *self = news->session;

    if (news->question.text == NULL) {
        g_signal_emit(self, signals[STEP], 0, news->step, news->ended);
    } else if (!g_cancellable_is_cancelled(self->cancellable)) {
        g_signal_emit(self, signals[ASKED], 0, &news->question);
        /* Below input and painting: on a busy machine, keys that have queued up are spent, and
         * the question is drawn, before this fires. */
        self->unseen_timer =
            g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, UNSEEN_MS, allow_answer, self, NULL);
    }
    return G_SOURCE_REMOVE;
}

/* At the priority of the desk's own "done", which therefore comes last. */
static void
post(News *news)
{
    g_idle_add_full(G_PRIORITY_DEFAULT, deliver, news, news_free);
}

static void
forward_event(const QcEvent *event, gpointer self)
{
    News *news;

    if (event->step == NULL || event->kind == QC_EVENT_PATTERN)
        return;
    news = news_new(self, event->step);
    news->ended = event->kind == QC_EVENT_STEP_ENDED;
    post(news);
}

static void
wake(GCancellable *cancellable, QcSession *self)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);

    g_cond_signal(&self->woken);
}

/* An answer that was given stands, even if a stop follows at once: it may report a defect. */
static gboolean
ask(const QcQuestion *question, QcAnswer *answer, gpointer data, GCancellable *cancellable,
    GError **error)
{
    QcSession *self = data;
    News *news = news_new(self, question->step);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);

    news_set_question(news, question);
    post(news);
    while (!self->answered) {
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return FALSE;
        g_cond_wait(&self->woken, &self->lock);
    }
    *answer = self->answer;
    self->answer = (QcAnswer){0};
    self->answered = FALSE;
    return TRUE;
}

static gboolean
test_unit(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    QcSession *self = data;
    const QcClient client = {.event = forward_event, .ask = ask, .data = self};
    const QcRunRequest request = {
        .lot = self->lot,
        .serial = self->serial,
        .visual = qc_visual_names[QC_VISUAL_ASK],
        .sim_faults = (const char *const *)self->sim_faults,
        .retest_reason = self->retest_reason,
        .blind_check = self->blind,
    };
    gulong waker = g_cancellable_connect(cancellable, G_CALLBACK(wake), self, NULL);

    self->run = qc_engine_run(station, &request, &client, cancellable, error);
    g_cancellable_disconnect(cancellable, waker);
    qc_station_release_bench(station);
    /* The verdict is stored by now, and is told even if the lot cannot be read. */
    self->status = qc_lot_get_status(station, self->lot, NULL);
    return self->run != NULL;
}

static void
end(gpointer self, gpointer data, const GError *error)
{
    withdraw_question(self);
    g_signal_emit(self, signals[ENDED], 0, error);
}

QcSession *
qc_session_start(const QcSessionRequest *request)
{
    static const QcJob job = {test_unit, end, g_object_unref};
    QcSession *self = g_object_new(QC_TYPE_SESSION, NULL);

    self->lot = g_strdup(request->lot);
    self->serial = g_strdup(request->serial);
    self->retest_reason = g_strdup(request->retest_reason);
    self->sim_faults[0] = g_strdup(request->sim_fault);
    self->blind = request->blind;
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_BENCH), &job, self, g_object_ref(self),
                self->cancellable);
    return self;
}

static gboolean
do_work(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    QcSession *self = data;
    const QcClient client = {.event = forward_event, .ask = ask, .data = self};
    gulong waker = g_cancellable_connect(cancellable, G_CALLBACK(wake), self, NULL);
    gboolean done = self->work(station, self->data, &client, cancellable, error);

    g_cancellable_disconnect(cancellable, waker);
    qc_station_release_bench(station);
    return done;
}

QcSession *
qc_session_start_work(QcSessionWork work, gpointer data, GDestroyNotify free_data)
{
    static const QcJob job = {do_work, end, g_object_unref};
    QcSession *self = g_object_new(QC_TYPE_SESSION, NULL);

    self->work = work;
    self->data = data;
    self->free_data = free_data;
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_BENCH), &job, self, g_object_ref(self),
                self->cancellable);
    return self;
}

void
qc_session_stop(QcSession *self)
{
    withdraw_question(self);
    g_cancellable_cancel(self->cancellable);
}

void
qc_session_answer(QcSession *self, QcAnswer *answer)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);

    if (self->answerable) {
        withdraw_question(self);
        self->answer = *answer;
        *answer = (QcAnswer){0};
        self->answered = TRUE;
        g_cond_signal(&self->woken);
    }
    qc_answer_clear(answer);
}

const QcRun *
qc_session_get_run(QcSession *self)
{
    return self->run;
}

QcLotStatus *
qc_session_take_status(QcSession *self)
{
    return g_steal_pointer(&self->status);
}

static void
qc_session_finalize(GObject *object)
{
    QcSession *self = QC_SESSION(object);

    withdraw_question(self);
    qc_answer_clear(&self->answer);
    g_clear_pointer(&self->run, qc_run_free);
    g_clear_pointer(&self->status, qc_lot_status_free);
    g_object_unref(self->cancellable);
    if (self->free_data != NULL)
        self->free_data(self->data);
    g_mutex_clear(&self->lock);
    g_cond_clear(&self->woken);
    g_free(self->lot);
    g_free(self->serial);
    g_free(self->retest_reason);
    g_free(self->sim_faults[0]);
    G_OBJECT_CLASS(qc_session_parent_class)->finalize(object);
}

static void
qc_session_class_init(QcSessionClass *class)
{
    G_OBJECT_CLASS(class)->finalize = qc_session_finalize;
    signals[STEP] = g_signal_new("step", QC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_BOOLEAN);
    signals[ASKED] = g_signal_new("asked", QC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_POINTER);
    signals[ANSWERABLE] = g_signal_new("answerable", QC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL,
                                       NULL, NULL, G_TYPE_NONE, 0);
    signals[ENDED] = g_signal_new("ended", QC_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
qc_session_init(QcSession *self)
{
    self->cancellable = g_cancellable_new();
    g_mutex_init(&self->lock);
    g_cond_init(&self->woken);
}
