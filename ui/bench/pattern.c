#include <glib/gi18n.h>

#include "station/care/hold.h"
#include "station/steps/step.h"
#include "ui/bench/list.h"
#include "ui/bench/sections.h"
#include "ui/inspection/glass-pair.h"
#include "ui/inspection/session.h"
#include "ui/keys.h"
#include "ui/widgets/badge.h"
#include "ui/window.h"

/* Every page of every pattern of a part. Counted, and not changed once it is filled in. */
typedef struct {
    char *number;
    QcPart *part;
    GStrv names;
    GPtrArray *patterns; /* QcPattern */
} Album;

typedef struct {
    Album *album;
    guint position;
    char *sim_faults[2];
    const QcClient *client;
} Showing;

struct _QcBenchPattern {
    QcPage parent;
    QcBadge *power;
    QcGlassPair *glasses;
    GtkLabel *look_for;
    GtkDropDown *choice;
    Album *album;
    QcSession *session;
    guint held; /* the position that the session was last given */
    gboolean answerable;
};

G_DEFINE_FINAL_TYPE(QcBenchPattern, qc_bench_pattern, QC_TYPE_PAGE)

static void
album_clear(gpointer data)
{
    Album *album = data;

    g_ptr_array_unref(album->patterns);
    g_strfreev(album->names);
    g_clear_pointer(&album->part, qc_part_free);
    g_free(album->number);
}

static void
album_release(gpointer album)
{
    g_atomic_rc_box_release_full(album, album_clear);
}

static gboolean
fill_album(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Album *album = data;

    album->part = qc_station_load_part(album->number, error);
    if (album->part == NULL)
        return FALSE;
    album->names = qc_pattern_list(album->part);
    for (char **name = album->names; *name != NULL; name++) {
        for (int page = 0, n_pages = 1; page < n_pages; page++) {
            QcPattern *pattern = qc_pattern_new(album->part, *name, page);

            n_pages = pattern->n_pages;
            g_ptr_array_add(album->patterns, pattern);
        }
    }
    return TRUE;
}

static void
showing_free(gpointer data)
{
    Showing *showing = data;

    album_release(showing->album);
    g_free(showing->sim_faults[0]);
    g_free(showing);
}

/* The answer's value is the position of the next pattern. */
static gboolean
ask_for_next(QcBench *bench, Showing *showing, GCancellable *cancellable, GError **error)
{
    QcSim *sim = qc_bench_get_sim(bench);
    g_autoptr(QcStep) step = qc_step_new(0, "", "");
    g_autoptr(QcPicture) now = NULL;
    g_autoptr(QcPicture) later = NULL;
    g_auto(QcAnswer) answer = {0};
    QcQuestion question = {.kind = QC_QUESTION_PATTERN,
                           .step = step,
                           .pattern = showing->album->patterns->pdata[showing->position]};

    question.text = question.pattern->look_for;
    if (sim != NULL) {
        question.simulated[0] = now = qc_sim_look(sim);
        qc_sim_wait(sim, QC_MS_TO_NS(QC_BLINK_PHASE_MS));
        question.simulated[1] = later = qc_sim_look(sim);
    }
    if (!showing->client->ask(&question, &answer, showing->client->data, cancellable, error))
        return FALSE;
    showing->position = (guint)answer.value;
    return TRUE;
}

static gboolean
show_as_asked(QcBench *bench, gpointer data, GCancellable *cancellable, GError **error)
{
    Showing *showing = data;

    while (ask_for_next(bench, showing, cancellable, error)) {
        const QcPattern *pattern = showing->album->patterns->pdata[showing->position];

        if (!qc_display_show(qc_bench_get_display(bench), &pattern->frame, cancellable, error))
            break;
    }
    return FALSE;
}

static gboolean
hold_patterns(QcStation *station, gpointer data, const QcClient *client, GCancellable *cancellable,
              GError **error)
{
    Showing *showing = data;
    const QcCareHold hold = {showing->album->part,
                             showing->album->patterns->pdata[showing->position],
                             (const char *const *)showing->sim_faults, show_as_asked, showing};

    showing->client = client;
    return qc_care_hold(station, &hold, cancellable, error);
}

static void
show_held(QcBenchPattern *self, const QcQuestion *question)
{
    qc_glass_pair_show(self->glasses, self->album->part, question);
    gtk_label_set_text(self->look_for, question->text);
}

static void
show_choice(QcBenchPattern *self)
{
    guint position = gtk_drop_down_get_selected(self->choice);

    if (self->album == NULL || position >= self->album->patterns->len)
        return;
    if (self->session == NULL) {
        const QcPattern *pattern = self->album->patterns->pdata[position];

        show_held(self, &(QcQuestion){.pattern = pattern, .text = pattern->look_for});
    } else if (self->answerable && position != self->held) {
        self->answerable = FALSE;
        self->held = position;
        qc_session_answer(self->session, &(QcAnswer){.reply = QC_REPLY_YES, .value = position});
    }
}

static void
catch_up(QcBenchPattern *self)
{
    self->answerable = TRUE;
    show_choice(self);
}

static void
show_power(QcBenchPattern *self)
{
    gboolean on = self->session != NULL;

    qc_badge_show(self->power, qc_bench_power_term(on));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "pattern.hold", !on && self->album != NULL);
    qc_bench_section_tell_busy(self);
}

static void
ended(QcBenchPattern *self, const GError *error)
{
    g_clear_object(&self->session);
    show_power(self);
    show_choice(self);
    /* The fault may be a supply that did not switch off. */
    if (g_error_matches(error, QC_ERROR, QC_ERROR_STATION))
        qc_badge_show(self->power, qc_bench_term(QC_CARE_FAULT, _("Bench fault")));
    qc_window_show_error(qc_window_of(self), qc_bench_name_error(error), error);
}

static void
hold(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcBenchPattern *self = QC_BENCH_PATTERN(widget);
    Showing *showing = g_new0(Showing, 1);

    showing->album = g_atomic_rc_box_acquire(self->album);
    showing->position = self->held = gtk_drop_down_get_selected(self->choice);
    showing->sim_faults[0] = qc_window_take_sim_fault(qc_window_of(self));
    self->answerable = FALSE;
    self->session = qc_session_start_work(hold_patterns, showing, showing_free);
    g_object_connect(self->session, "swapped-object-signal::asked", show_held, self,
                     "swapped-object-signal::answerable", catch_up, self,
                     "swapped-object-signal::ended", ended, self, NULL);
    show_power(self);
}

static void
step(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcBenchPattern *self = QC_BENCH_PATTERN(widget);
    guint count = self->album != NULL ? self->album->patterns->len : 0;
    guint ahead = g_str_equal(action, "pattern.next") ? 1 : count - 1;

    if (count > 0)
        gtk_drop_down_set_selected(self->choice,
                                   (gtk_drop_down_get_selected(self->choice) + ahead) % count);
}

static void
offer_album(gpointer owner, gpointer data, const GError *error)
{
    QcBenchPattern *self = owner;
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);

    if (error != NULL) {
        qc_window_show_error(qc_window_of(self), _("The Part Cannot Be Read"), error);
        return;
    }
    if (self->session != NULL)
        return;
    g_clear_pointer(&self->album, album_release);
    self->album = g_atomic_rc_box_acquire(data);
    for (guint i = 0; i < self->album->patterns->len; i++) {
        const QcPattern *pattern = self->album->patterns->pdata[i];

        gtk_string_list_take(titles, pattern->n_pages == 1
                                         ? g_strdup(pattern->name)
                                         : g_strdup_printf(_("%s, page %d of %d"), pattern->name,
                                                           pattern->page + 1, pattern->n_pages));
    }
    gtk_drop_down_set_model(self->choice, G_LIST_MODEL(titles));
    show_choice(self);
    show_power(self);
}

static void
enter(QcPage *page, const char *part)
{
    static const QcJob job = {fill_album, offer_album, album_release};
    QcBenchPattern *self = QC_BENCH_PATTERN(page);
    Album *album = g_atomic_rc_box_new0(Album);

    album->number = g_strdup(part);
    album->patterns = g_ptr_array_new_with_free_func((GDestroyNotify)qc_pattern_free);
    g_clear_pointer(&self->album, album_release);
    show_power(self);
    qc_bench_section_add_job(self, &job, album);
}

static void
leave(QcPage *page)
{
    QcBenchPattern *self = QC_BENCH_PATTERN(page);

    if (self->session != NULL)
        qc_session_stop(self->session);
}

static gboolean
is_busy(QcPage *page)
{
    return QC_BENCH_PATTERN(page)->session != NULL;
}

static void
qc_bench_pattern_dispose(GObject *object)
{
    QcBenchPattern *self = QC_BENCH_PATTERN(object);

    leave(QC_PAGE(self));
    g_clear_object(&self->session);
    g_clear_pointer(&self->album, album_release);
    G_OBJECT_CLASS(qc_bench_pattern_parent_class)->dispose(object);
}

static void
qc_bench_pattern_class_init(QcBenchPatternClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = qc_bench_pattern_dispose;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->leave = leave;
    QC_PAGE_CLASS(class)->is_busy = is_busy;
    g_type_ensure(QC_TYPE_BADGE);
    g_type_ensure(QC_TYPE_GLASS_PAIR);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/pattern.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchPattern, power);
    gtk_widget_class_bind_template_child(widget_class, QcBenchPattern, glasses);
    gtk_widget_class_bind_template_child(widget_class, QcBenchPattern, look_for);
    gtk_widget_class_bind_template_child(widget_class, QcBenchPattern, choice);
    gtk_widget_class_bind_template_callback(widget_class, show_choice);
    gtk_widget_class_install_action(widget_class, "pattern.hold", NULL, hold);
    gtk_widget_class_install_action(widget_class, "pattern.previous", NULL, step);
    gtk_widget_class_install_action(widget_class, "pattern.next", NULL, step);
}

static void
qc_bench_pattern_init(QcBenchPattern *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_keys_bind(self, GDK_KEY_F2, "pattern.previous");
    qc_keys_bind(self, GDK_KEY_F3, "pattern.next");
    qc_keys_bind(self, GDK_KEY_F5, "pattern.hold");
}
