#include "ui/marks/mark-list.h"

#include "station/input/findings-file.h"

G_DEFINE_FINAL_TYPE(QcMarkList, qc_mark_list, G_TYPE_OBJECT)

static gpointer
copy_mark(gconstpointer mark, gpointer data)
{
    return qc_finding_copy(mark);
}

static void
clear_state(gpointer data)
{
    QcMarkState *state = data;

    g_clear_pointer(&state->marks, g_ptr_array_unref);
    g_clear_pointer(&state->other_words, g_free);
}

static void
regrade(QcMarkList *self)
{
    g_ptr_array_set_size(self->graded, 0);
    for (guint i = 0; i < self->now.marks->len; i++) {
        QcFinding *mark = self->now.marks->pdata[i];

        if (mark->kind != NULL && qc_finding_check(mark, self->part, NULL))
            g_ptr_array_add(self->graded, mark);
    }
    qc_grade_free(self->grade);
    self->grade = qc_grade_findings(self->part, self->graded);
}

static void
announce_switch(QcMarkList *self)
{
    regrade(self);
    g_signal_emit_by_name(self, "switched");
    g_signal_emit_by_name(self, "changed");
}

void
qc_mark_list_start(QcMarkList *self, const QcPart *part, const GPtrArray *findings)
{
    clear_state(&self->now);
    self->part = part;
    self->now = (QcMarkState){qc_findings_new(), -1, QC_CLASS_NONE, g_strdup("")};
    if (findings != NULL)
        g_ptr_array_extend(self->now.marks, (GPtrArray *)findings, copy_mark, NULL);
    g_array_set_size(self->earlier, 0);
    g_signal_emit_by_name(self, "started");
    qc_mark_list_select(self, -1);
}

QcFinding *
qc_mark_list_get_selected(QcMarkList *self)
{
    return self->now.selected >= 0 ? self->now.marks->pdata[self->now.selected] : NULL;
}

const QcDefectKind *
qc_mark_list_get_kind(QcMarkList *self, const QcFinding *mark)
{
    if (mark == NULL || mark->kind == NULL)
        return NULL;
    return qc_part_find_defect_kind(self->part, mark->kind, NULL);
}

const QcRuling *
qc_mark_list_get_ruling(QcMarkList *self, const QcFinding *mark)
{
    guint index;

    if (!g_ptr_array_find(self->graded, mark, &index))
        return NULL;
    return &g_array_index(self->grade->rulings, QcRuling, index);
}

GPtrArray *
qc_mark_list_copy_marks(QcMarkList *self)
{
    return g_ptr_array_copy(self->now.marks, copy_mark, NULL);
}

void
qc_mark_list_begin_edit(QcMarkList *self, const char *what)
{
    QcMarkState state = self->now;

    if (what != NULL && g_strcmp0(what, self->last_edit) == 0)
        return;
    g_free(self->last_edit);
    self->last_edit = g_strdup(what);
    state.marks = qc_mark_list_copy_marks(self);
    state.other_words = g_strdup(state.other_words);
    g_array_append_val(self->earlier, state);
}

void
qc_mark_list_end_edit(QcMarkList *self)
{
    regrade(self);
    g_signal_emit_by_name(self, "changed");
}

void
qc_mark_list_undo(QcMarkList *self)
{
    QcMarkState undone = self->now;
    QcMarkState *last = &g_array_index(self->earlier, QcMarkState, self->earlier->len - 1);

    self->now = *last;
    *last = undone;
    g_array_set_size(self->earlier, self->earlier->len - 1);
    qc_mark_list_select(self, self->now.selected);
}

void
qc_mark_list_select(QcMarkList *self, int index)
{
    self->now.selected = index;
    g_clear_pointer(&self->last_edit, g_free);
    announce_switch(self);
}

static gboolean
add_mark(QcMarkList *self, const char *kind)
{
    if (self->now.marks->len >= QC_MAX_MARKS_PER_UNIT)
        return FALSE;
    qc_mark_list_begin_edit(self, NULL);
    g_ptr_array_add(self->now.marks, qc_finding_new(kind));
    return TRUE;
}

gboolean
qc_mark_list_choose_kind(QcMarkList *self, const char *kind)
{
    QcFinding *mark = qc_mark_list_get_selected(self);

    if (mark != NULL && mark->kind == NULL) {
        qc_mark_list_begin_edit(self, NULL);
        mark->kind = g_strdup(kind);
    } else if (add_mark(self, kind)) {
        self->now.selected = (int)self->now.marks->len - 1;
    } else {
        return FALSE;
    }
    announce_switch(self);
    return TRUE;
}

/* A zone that was chosen by hand stays for as long as the position tells none. */
static void
set_figure(QcMarkList *self, const char *name, double value)
{
    QcFinding *mark = qc_mark_list_get_selected(self);
    char before = qc_part_locate_zone(self->part, mark->x_mm, mark->y_mm);
    char after;

    qc_finding_set(mark, name, value);
    after = qc_part_locate_zone(self->part, mark->x_mm, mark->y_mm);
    if (after != before)
        mark->zone = after;
}

void
qc_mark_list_set_figure(QcMarkList *self, const char *name, double value)
{
    qc_mark_list_begin_edit(self, name);
    set_figure(self, name, value);
    qc_mark_list_end_edit(self);
}

static gboolean
begin_placing(QcMarkList *self, gboolean is_new)
{
    if (!is_new)
        qc_mark_list_begin_edit(self, "place");
    else if (add_mark(self, NULL))
        self->now.selected = (int)self->now.marks->len - 1;
    else
        return FALSE;
    return TRUE;
}

gboolean
qc_mark_list_place_in_zone(QcMarkList *self, gboolean is_new, char zone)
{
    if (!begin_placing(self, is_new))
        return FALSE;
    qc_mark_list_get_selected(self)->zone = zone;
    announce_switch(self);
    return TRUE;
}

gboolean
qc_mark_list_place(QcMarkList *self, gboolean is_new, double x_mm, double y_mm)
{
    if (!begin_placing(self, is_new))
        return FALSE;
    set_figure(self, "x", x_mm);
    set_figure(self, "y", y_mm);
    announce_switch(self);
    return TRUE;
}

static gboolean
is_of_kind(gconstpointer mark, gconstpointer kind)
{
    return g_strcmp0(((const QcFinding *)mark)->kind, kind) == 0;
}

gboolean
qc_mark_list_has_kind(QcMarkList *self, const char *kind)
{
    return g_ptr_array_find_with_equal_func(self->now.marks, kind, is_of_kind, NULL);
}

gboolean
qc_mark_list_tick(QcMarkList *self, const char *kind, gboolean found)
{
    guint index;

    if (found && !add_mark(self, kind))
        return FALSE;
    if (!found)
        qc_mark_list_begin_edit(self, NULL);
    while (!found && g_ptr_array_find_with_equal_func(self->now.marks, kind, is_of_kind, &index))
        g_ptr_array_remove_index(self->now.marks, index);
    qc_mark_list_select(self, -1);
    return TRUE;
}

void
qc_mark_list_remove_selected(QcMarkList *self)
{
    qc_mark_list_begin_edit(self, NULL);
    g_ptr_array_remove_index(self->now.marks, self->now.selected);
    qc_mark_list_select(self, -1);
}

static void
finalize(GObject *object)
{
    QcMarkList *self = QC_MARK_LIST(object);

    clear_state(&self->now);
    qc_grade_free(self->grade);
    g_ptr_array_unref(self->graded);
    g_array_unref(self->earlier);
    g_free(self->last_edit);
    G_OBJECT_CLASS(qc_mark_list_parent_class)->finalize(object);
}

static void
qc_mark_list_class_init(QcMarkListClass *class)
{
    static const char *const signals[] = {"started", "switched", "changed"};

    G_OBJECT_CLASS(class)->finalize = finalize;
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], QC_TYPE_MARK_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
}

static void
qc_mark_list_init(QcMarkList *self)
{
    self->now.selected = -1;
    self->graded = g_ptr_array_new();
    self->earlier = g_array_new(FALSE, FALSE, sizeof(QcMarkState));
    g_array_set_clear_func(self->earlier, clear_state);
}
