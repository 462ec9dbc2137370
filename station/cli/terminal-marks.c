#include "station/cli/terminal-marks.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "station/cli/prompt.h"
#include "station/field.h"
#include "station/input/findings-file.h"
#include "station/input/photo.h"
#include "station/mark-entry.h"

typedef struct {
    const QcPart *part;
    QcAnswer *answer;
    GPtrArray *marks;
    GCancellable *cancellable;
    gboolean on_pattern;
    GError *stop;
    gboolean ended; /* by the end of input or a stop */
    gboolean done;
} Entry;

/* NULL once the input has ended. */
static char *
read_line(Entry *entry, const char *prompt)
{
    char *line = NULL;

    if (!entry->ended)
        qc_prompt_read_line(prompt, &line, entry->cancellable, &entry->stop);
    entry->ended = line == NULL;
    return line;
}

static int
choose(Entry *entry, const char *prompt, const char *const *words)
{
    int choice = -1;

    if (!entry->ended)
        qc_prompt_choose(prompt, words, &choice, entry->cancellable, &entry->stop);
    entry->ended = choice < 0;
    return choice;
}

/* Returns FALSE where the figure is skipped. */
static gboolean
ask_figure(Entry *entry, QcFinding *mark, const QcFigureSpec *figure, const char *prefix)
{
    g_autofree char *prompt = g_strdup_printf("%s%s [%s], or skip:", prefix, figure->title,
                                              *figure->unit != '\0' ? figure->unit : "number");

    for (;;) {
        g_autofree char *typed = read_line(entry, prompt);
        g_autoptr(GError) refusal = NULL;
        double value;

        qc_finding_set(mark, figure->name, NAN);
        if (typed == NULL || g_ascii_strcasecmp(typed, "skip") == 0)
            return FALSE;
        if (qc_entry_read_figure(typed, figure->unit, &value, &refusal)) {
            qc_finding_set(mark, figure->name, value);
            if (qc_finding_check(mark, entry->part, &refusal))
                return TRUE;
        }
        fprintf(stderr, "%s\n", refusal->message);
    }
}

static void
ask_zone(Entry *entry, QcFinding *mark)
{
    const char *zones = qc_part_get_zones(entry->part);
    g_autofree char *prompt = g_strdup_printf("Zone [A to %c]:", zones[strlen(zones) - 1]);
    const char *const words[] = {"a", "b", strlen(zones) > 2 ? "c" : NULL, NULL};

    mark->zone = zones[MAX(choose(entry, prompt, words), 0)];
}

/* A mark on a later pattern may have to be measured against this one. */
static void
ask_position(Entry *entry, QcFinding *mark)
{
    if (ask_figure(entry, mark, &qc_position_figures[0], ""))
        ask_figure(entry, mark, &qc_position_figures[1], "");
}

/* Asked only where the answer changes the ruling. */
static void
ask_harm(Entry *entry, QcFinding *mark)
{
    static const char *const words[] = {"yes", "no", NULL};

    mark->harms_use = qc_entry_harm_matters(entry->part, mark) &&
                      choose(entry, "Does it harm assembly or use? [y]es, [n]o:", words) == 0;
}

/* One figure can make the next needless, so the marks are graded again after each. */
static void
ask_missing(Entry *entry)
{
    for (;;) {
        g_autoptr(QcGrade) grade = qc_grade_findings(entry->part, entry->marks);
        g_autofree char *prefix = NULL;
        const QcMissingFigure *missing;
        QcFinding *mark;

        if (grade->missing->len == 0)
            return;
        missing = &g_array_index(grade->missing, QcMissingFigure, 0);
        mark = entry->marks->pdata[missing->finding];
        prefix = g_strdup_printf("Mark %d (%s): ", missing->finding + 1, mark->kind);
        if (!ask_figure(entry, mark, &missing->figure, prefix))
            return;
    }
}

static void
show_grade(const Entry *entry)
{
    g_autoptr(QcGrade) grade = qc_grade_findings(entry->part, entry->marks);

    for (guint i = 0; i < grade->rulings->len; i++) {
        const QcRuling *ruling = &g_array_index(grade->rulings, QcRuling, i);

        fprintf(stderr, "  %u. %s: %s\n", i + 1,
                ruling->standing == QC_STANDING_DEFECT ? qc_class_names[ruling->defect_class]
                                                       : qc_standing_names[ruling->standing],
                ruling->reason);
    }
    fprintf(stderr, "Class of the marks: %s\n",
            grade->incomplete ? "incomplete" : qc_class_names[grade->defect_class]);
}

static gboolean
add_mark(Entry *entry, const char *typed, GError **error)
{
    g_autoptr(GPtrArray) kinds = qc_part_list_defect_kinds(entry->part);
    g_autoptr(QcFinding) mark = NULL;
    const QcDefectKind *kind;
    guint64 number;

    if (g_ascii_string_to_unsigned(typed, 10, 1, kinds->len, &number, NULL))
        kind = kinds->pdata[number - 1];
    else if ((kind = qc_part_find_typed_kind(entry->part, typed, NULL)) == NULL)
        return qc_fail(error, QC_ERROR_INPUT, "'%s' is no kind of this part; type list", typed);
    if (entry->marks->len == QC_MAX_MARKS_PER_UNIT)
        return qc_fail(error, QC_ERROR_INPUT, "a unit takes no more marks; type done");
    fprintf(stderr, "%s\n", kind->title);
    mark = qc_finding_new(kind->name);
    /* Stand-ins, so that each size can be checked as it is typed. */
    for (int i = 0; i < kind->n_figures; i++)
        qc_finding_set(mark, kind->figures[i].name, 0);
    for (int i = 0; i < kind->n_figures; i++) {
        ask_figure(entry, mark, &kind->figures[i], "");
        if (!qc_finding_check(mark, entry->part, NULL))
            return qc_fail(error, QC_ERROR_INPUT, "without its size, the mark is not recorded");
    }
    if (kind->on_glass && *qc_part_get_zones(entry->part) != '\0')
        ask_zone(entry, mark);
    if (kind->on_glass && entry->on_pattern)
        ask_position(entry, mark);
    ask_harm(entry, mark);
    if (entry->ended)
        return TRUE;
    g_ptr_array_add(entry->marks, g_steal_pointer(&mark));
    ask_missing(entry);
    show_grade(entry);
    return TRUE;
}

static gboolean
list_kinds(Entry *entry, GError **error)
{
    g_autoptr(GPtrArray) kinds = qc_part_list_defect_kinds(entry->part);

    for (guint i = 0; i < kinds->len; i++) {
        const QcDefectKind *kind = kinds->pdata[i];

        if (kind->on_glass || !entry->on_pattern)
            fprintf(stderr, "%3u  %-22s %s\n", i + 1, kind->name, kind->title);
    }
    return TRUE;
}

static gboolean
undo_mark(Entry *entry, GError **error)
{
    g_ptr_array_remove_index(entry->marks, entry->marks->len - 1);
    show_grade(entry);
    return TRUE;
}

static gboolean
attach_photo(Entry *entry, GError **error)
{
    QcFinding *mark = entry->marks->pdata[entry->marks->len - 1];
    g_autofree char *path = read_line(entry, "JPEG or PNG file:");
    GBytes *photo = path != NULL ? qc_photo_read(path, error) : NULL;

    if (photo == NULL)
        return path == NULL;
    g_ptr_array_add(mark->photos, photo);
    fprintf(stderr, "Attached to mark %u.\n", entry->marks->len);
    return TRUE;
}

static gboolean
add_remark(Entry *entry, GError **error)
{
    QcFinding *mark = entry->marks->pdata[entry->marks->len - 1];
    g_autofree char *typed = read_line(entry, "Remark:");
    char *remark = typed ? qc_field_clean("remark", typed, QC_MAX_REMARK_LENGTH, error) : NULL;

    if (remark == NULL)
        return typed == NULL;
    g_free(mark->remark);
    mark->remark = remark;
    return TRUE;
}

static gboolean
add_other_defect(Entry *entry, GError **error)
{
    static const char *const words[] = {"1", "2", "0", NULL};
    static const QcClass classes[] = {QC_CLASS_MINOR, QC_CLASS_MAJOR, QC_CLASS_NONE};
    QcAnswer *answer = entry->answer;
    int choice = 1;

    /* A pattern that is wrong is always major. */
    if (!entry->on_pattern)
        choice = choose(entry, "Class of the other defect? [1] minor, [2] major, [0] none:", words);
    if (choice < 0)
        return TRUE;
    answer->defect_class = classes[choice];
    g_clear_pointer(&answer->remark, g_free);
    if (answer->defect_class != QC_CLASS_NONE)
        answer->remark = read_line(entry, "What is wrong?");
    if (answer->remark != NULL && *answer->remark == '\0')
        g_clear_pointer(&answer->remark, g_free);
    return TRUE;
}

static gboolean
finish(Entry *entry, GError **error)
{
    ask_missing(entry);
    entry->done = TRUE;
    return TRUE;
}

static const struct {
    const char *word;
    gboolean needs_mark;
    gboolean (*run)(Entry *entry, GError **error);
} actions[] = {
    {"list", FALSE, list_kinds},  {"undo", TRUE, undo_mark},          {"photo", TRUE, attach_photo},
    {"remark", TRUE, add_remark}, {"other", FALSE, add_other_defect}, {"done", FALSE, finish},
};

static gboolean
obey(Entry *entry, const char *typed, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (g_ascii_strcasecmp(typed, actions[i].word) != 0)
            continue;
        if (actions[i].needs_mark && entry->marks->len == 0)
            return qc_fail(error, QC_ERROR_INPUT, "there is no mark yet; name its kind first");
        return actions[i].run(entry, error);
    }
    return add_mark(entry, typed, error);
}

gboolean
qc_terminal_ask_marks(const QcPart *part, gboolean on_pattern, QcAnswer *answer,
                      GCancellable *cancellable, GError **error)
{
    g_autoptr(GPtrArray) marks = qc_findings_new();
    Entry entry = {part, answer, marks, cancellable, on_pattern};
    g_autoptr(QcGrade) grade = NULL;

    list_kinds(&entry, NULL);
    while (!entry.ended && !entry.done) {
        g_autofree char *typed =
            read_line(&entry, "Kind or its number, or list, photo, remark, undo, other, done:");
        g_autoptr(GError) refusal = NULL;

        if (typed != NULL && *typed != '\0' && !obey(&entry, typed, &refusal))
            fprintf(stderr, "%s\n", refusal->message);
    }
    /* A list that was broken off may fail the unit, but never pass it. */
    grade = qc_grade_findings(part, marks);
    if (!entry.done && MAX(grade->defect_class, answer->defect_class) == QC_CLASS_NONE) {
        answer->reply = QC_REPLY_NONE;
        if (entry.stop != NULL)
            g_propagate_error(error, entry.stop);
        return entry.stop == NULL;
    }
    g_clear_error(&entry.stop);
    qc_entry_conclude(part, g_steal_pointer(&marks), answer);
    return TRUE;
}
