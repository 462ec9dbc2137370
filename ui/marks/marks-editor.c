#include "ui/marks/marks-editor.h"

#include <glib/gi18n.h>

#include "reports/mark-map.h"
#include "station/field.h"
#include "ui/keys.h"
#include "ui/marks/kind-chooser.h"
#include "ui/marks/map-view.h"
#include "ui/marks/mark-form.h"
#include "ui/marks/mark-summary.h"

struct _QcMarksEditor {
    AdwBin parent;
    QcMarkList *list;
    QcMapView *map;
    GtkLabel *hint;
    GtkBox *chips;
    GtkStack *side;
    QcKindChooser *chooser;
    QcMarkForm *form;
    QcRulingView *summary;
    gboolean on_pattern;
    const char *warned; /* the signal that the same key, pressed again, now brings about */
};

G_DEFINE_FINAL_TYPE(QcMarksEditor, qc_marks_editor, ADW_TYPE_BIN)

static void
on_changed(QcMarksEditor *self)
{
    const QcFinding *mark = qc_mark_list_get_selected(self->list);
    gboolean has_kind = mark != NULL && mark->kind != NULL;

    self->warned = NULL;
    gtk_stack_set_visible_child(self->side,
                                has_kind ? GTK_WIDGET(self->form) : GTK_WIDGET(self->chooser));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "marks.undo", self->list->earlier->len > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "marks.remove", mark != NULL);
    qc_summary_show_marks(self->chips, self->list);
    qc_summary_show_unit(self->summary, self->list);
}

static void
refuse(QcMarksEditor *self, const char *heading, const char *advice)
{
    qc_ruling_view_show(self->summary, NULL, heading, advice);
    gtk_widget_error_bell(GTK_WIDGET(self));
}

static void
refuse_if_full(QcMarksEditor *self, gboolean added)
{
    if (added)
        return;
    qc_mark_list_end_edit(self->list);
    refuse(self, _("The unit takes no more marks"), _("Remove one, or hand these in."));
}

static gboolean
may_leave_mark(QcMarksEditor *self)
{
    const char *obstacle = qc_mark_form_get_obstacle(self->form);

    if (obstacle != NULL)
        refuse(self, _("Finish this mark first"), obstacle);
    return obstacle == NULL;
}

static void
move_focus(QcMarksEditor *self)
{
    if (gtk_stack_get_visible_child(self->side) == GTK_WIDGET(self->form))
        qc_mark_form_focus(self->form);
    else
        gtk_widget_grab_focus(GTK_WIDGET(self->map));
}

static void
open_mark(QcMarksEditor *self, int index)
{
    qc_mark_list_select(self->list, index);
    move_focus(self);
}

static void
select_mark(GtkWidget *widget, const char *action, GVariant *index)
{
    if (may_leave_mark(QC_MARKS_EDITOR(widget)))
        open_mark(QC_MARKS_EDITOR(widget), g_variant_get_int32(index));
}

static void
add_mark(GtkWidget *widget, const char *action, GVariant *kind)
{
    QcMarksEditor *self = QC_MARKS_EDITOR(widget);

    refuse_if_full(self, qc_mark_list_choose_kind(self->list, g_variant_get_string(kind, NULL)));
    move_focus(self);
}

static void
place_mark(GtkWidget *widget, const char *action, GVariant *place)
{
    QcMarksEditor *self = QC_MARKS_EDITOR(widget);
    gboolean is_new;
    double x_mm, y_mm;

    g_variant_get(place, "(bdd)", &is_new, &x_mm, &y_mm);
    if (!may_leave_mark(self))
        return;
    refuse_if_full(self, qc_mark_list_place(self->list, is_new, x_mm, y_mm));
    if (!gtk_widget_is_focus(GTK_WIDGET(self->map)))
        move_focus(self);
}

static void
place_mark_in_zone(GtkWidget *widget, const char *action, GVariant *place)
{
    QcMarksEditor *self = QC_MARKS_EDITOR(widget);
    gboolean is_new;
    guchar zone;

    g_variant_get(place, "(by)", &is_new, &zone);
    if (!may_leave_mark(self))
        return;
    refuse_if_full(self, qc_mark_list_place_in_zone(self->list, is_new, (char)zone));
    move_focus(self);
}

static void
tick_defect(GtkWidget *widget, const char *action, GVariant *tick)
{
    QcMarksEditor *self = QC_MARKS_EDITOR(widget);
    const char *kind;
    gboolean found;

    g_variant_get(tick, "(&sb)", &kind, &found);
    refuse_if_full(self, qc_mark_list_tick(self->list, kind, found));
}

static void
remove_mark(GtkWidget *widget, const char *action, GVariant *unused)
{
    qc_mark_list_remove_selected(QC_MARKS_EDITOR(widget)->list);
    move_focus(QC_MARKS_EDITOR(widget));
}

static void
undo(GtkWidget *widget, const char *action, GVariant *unused)
{
    qc_mark_list_undo(QC_MARKS_EDITOR(widget)->list);
    move_focus(QC_MARKS_EDITOR(widget));
}

static gboolean
check_marks(QcMarksEditor *self)
{
    for (guint i = 0; i < self->list->now.marks->len; i++) {
        g_autofree char *advice = NULL;

        if (qc_mark_list_get_ruling(self->list, self->list->now.marks->pdata[i]) != NULL)
            continue;
        advice = g_strdup_printf(_("Give mark %u its kind and size, or remove it."), i + 1);
        open_mark(self, (int)i);
        refuse(self, _("Not handed in"), advice);
        return FALSE;
    }
    return TRUE;
}

static char *
clean_other_words(QcMarksEditor *self, GError **error)
{
    return qc_field_clean("description", self->list->now.other_words, QC_MAX_REMARK_LENGTH, error);
}

static gboolean
check_other_defect(QcMarksEditor *self)
{
    gboolean has_class = self->list->now.other_class != QC_CLASS_NONE;
    g_autoptr(GError) error = NULL;
    g_autofree char *words = clean_other_words(self, &error);

    if (self->on_pattern && self->list->now.other_class == QC_CLASS_MINOR) {
        refuse(self, _("Not handed in"),
               _("A wrong pattern is major. Enter any other minor defect at Appearance."));
        return FALSE;
    }
    if (has_class ? words != NULL : *self->list->now.other_words == '\0')
        return TRUE;
    qc_mark_list_select(self->list, -1);
    qc_kind_chooser_show_other(self->chooser);
    refuse(self, _("Not handed in"),
           has_class ? error->message : _("Choose the other defect's class, or erase its words."));
    return FALSE;
}

static gboolean
is_blank(QcMarksEditor *self)
{
    const QcMarkState *now = &self->list->now;

    return now->marks->len == 0 && now->other_class == QC_CLASS_NONE && *now->other_words == '\0';
}

static void
hand_in(GtkWidget *widget, const char *action, GVariant *unused)
{
    QcMarksEditor *self = QC_MARKS_EDITOR(widget);
    g_autofree char *lack = NULL;
    g_autofree char *advice = NULL;

    /* The inspector came to report a defect, so an F5 out of habit must not pass the unit. */
    if (is_blank(self)) {
        refuse(self, _("Nothing is entered"), _("Enter the defect, or press F2 to go back."));
        return;
    }
    if (!may_leave_mark(self) || !check_marks(self) || !check_other_defect(self))
        return;
    lack = qc_summary_describe_lack(self->list);
    if (lack == NULL || g_strcmp0(self->warned, "done") == 0) {
        g_signal_emit_by_name(self, "done");
        return;
    }
    advice = g_strdup_printf(_("%s Type it, or press F5 again to hand in without it."), lack);

    const QcMissingFigure missing = g_array_index(self->list->grade->missing, QcMissingFigure, 0);

    open_mark(self, missing.finding);
    qc_mark_form_focus_figure(self->form, missing.figure.name);
    refuse(self, _("Not handed in"), advice);
    self->warned = "done";
}

static void
go_back(GtkWidget *widget, const char *action, GVariant *unused)
{
    QcMarksEditor *self = QC_MARKS_EDITOR(widget);

    if (is_blank(self) || g_strcmp0(self->warned, "cancelled") == 0) {
        g_signal_emit_by_name(self, "cancelled");
        return;
    }
    refuse(self, _("Discard what you entered?"), _("Press F2 again to discard it and go back."));
    self->warned = "cancelled";
}

GtkWidget *
qc_marks_editor_new(void)
{
    return g_object_new(QC_TYPE_MARKS_EDITOR, NULL);
}

void
qc_marks_editor_start(QcMarksEditor *self, const QcPart *part, gboolean on_pattern,
                      const GPtrArray *findings)
{
    self->on_pattern = on_pattern;
    gtk_label_set_text(self->hint,
                       qc_mark_map_is_to_scale(part)
                           ? _("Tap the place, or use the arrow keys. The grid is 10 mm.")
                           : _("Tap the zone. Not to scale: the part file has no sizes."));
    qc_mark_list_start(self->list, part, findings);
    move_focus(self);
}

void
qc_marks_editor_take_answer(QcMarksEditor *self, QcAnswer *answer)
{
    answer->defect_class = self->list->now.other_class;
    answer->remark = clean_other_words(self, NULL);
    qc_entry_conclude(self->list->part, qc_mark_list_copy_marks(self->list), answer);
}

static void
qc_marks_editor_class_init(QcMarksEditorClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_signal_new("done", QC_TYPE_MARKS_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_signal_new("cancelled", QC_TYPE_MARKS_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_type_ensure(QC_TYPE_KIND_CHOOSER);
    g_type_ensure(QC_TYPE_MAP_VIEW);
    g_type_ensure(QC_TYPE_MARK_FORM);
    g_type_ensure(QC_TYPE_MARK_LIST);
    g_type_ensure(QC_TYPE_RULING_VIEW);
    gtk_widget_class_set_template_from_resource(widget, "/lcdqc/ui/marks/marks-editor.ui");
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, list);
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, map);
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, hint);
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, chips);
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, side);
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, chooser);
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, form);
    gtk_widget_class_bind_template_child(widget, QcMarksEditor, summary);
    gtk_widget_class_install_action(widget, "marks.select", "i", select_mark);
    gtk_widget_class_install_action(widget, "marks.add", "s", add_mark);
    gtk_widget_class_install_action(widget, "marks.place", "(bdd)", place_mark);
    gtk_widget_class_install_action(widget, "marks.place-in-zone", "(by)", place_mark_in_zone);
    gtk_widget_class_install_action(widget, "marks.tick", "(sb)", tick_defect);
    gtk_widget_class_install_action(widget, "marks.remove", NULL, remove_mark);
    gtk_widget_class_install_action(widget, "marks.undo", NULL, undo);
    gtk_widget_class_install_action(widget, "marks.done", NULL, hand_in);
    gtk_widget_class_install_action(widget, "marks.back", NULL, go_back);
}

static void
qc_marks_editor_init(QcMarksEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_keys_bind(self, GDK_KEY_F5, "marks.done");
    qc_keys_bind(self, GDK_KEY_F2, "marks.back");
    qc_map_view_bind(self->map, self->list);
    qc_kind_chooser_bind(self->chooser, self->list);
    qc_mark_form_bind(self->form, self->list);
    g_signal_connect_object(self->list, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect(self, "map", G_CALLBACK(move_focus), NULL);
}
