#include "ui/marks/mark-form.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "station/field.h"
#include "ui/marks/figure-field.h"
#include "ui/marks/photo-strip.h"
#include "ui/marks/ruling-view.h"

struct _QcMarkForm {
    GtkBox parent;
    GtkLabel *title;
    GtkGrid *grid;
    GtkWidget *keypad;
    GtkWidget *zones;
    GtkCheckButton *harm;
    GtkEditable *remark;
    QcPhotoStrip *photos;
    QcRulingView *ruling;
    QcMarkList *list;
    GPtrArray *fields; /* QcFigureField */
    guint typing_in;   /* the field that the keypad writes to */
    GError *remark_refusal;
    gboolean filling;
};

G_DEFINE_FINAL_TYPE(QcMarkForm, qc_mark_form, GTK_TYPE_BOX)

static GtkEditable *
get_entry(QcMarkForm *self, guint index)
{
    return qc_figure_field_get_entry(self->fields->pdata[index]);
}

static void
on_field_entered(QcMarkForm *self, GtkEventController *focus)
{
    g_ptr_array_find(self->fields, gtk_event_controller_get_widget(focus), &self->typing_in);
}

static void
offer_figure(QcMarkForm *self, const QcFigureSpec *figure)
{
    int count = (int)self->fields->len;
    GtkEventController *focus;
    GtkWidget *field;

    for (int i = 0; i < count; i++) {
        if (g_str_equal(qc_figure_field_get_name(self->fields->pdata[i]), figure->name))
            return;
    }
    field = GTK_WIDGET(qc_figure_field_new(self->list, figure));
    focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(on_field_entered), self);
    gtk_widget_add_controller(field, focus);
    gtk_grid_attach(self->grid, field, count % 2, count / 2, 1, 1);
    g_ptr_array_add(self->fields, field);
}

static void
on_switched(QcMarkForm *self)
{
    const QcFinding *mark = qc_mark_list_get_selected(self->list);
    const QcDefectKind *kind = qc_mark_list_get_kind(self->list, mark);
    g_autoptr(GPtrArray) figures = qc_part_list_figures(self->list->part);
    g_autofree char *title = NULL;

    while (self->fields->len > 0)
        gtk_grid_remove(self->grid, g_ptr_array_steal_index(self->fields, 0));
    self->typing_in = 0;
    g_clear_error(&self->remark_refusal);
    if (kind == NULL)
        return;
    title = g_strdup_printf(_("%d. %s"), self->list->now.selected + 1, kind->title);
    gtk_label_set_text(self->title, title);
    for (int i = 0; i < kind->n_figures; i++)
        offer_figure(self, &kind->figures[i]);
    for (guint i = 0; i < figures->len; i++) {
        const QcFigureSpec *figure = figures->pdata[i];

        if (!isnan(qc_finding_get(mark, figure->name)))
            offer_figure(self, figure);
    }
    if (kind->on_glass) {
        offer_figure(self, &(QcFigureSpec){"x", _("From left"), "mm"});
        offer_figure(self, &(QcFigureSpec){"y", _("From top"), "mm"});
    }
    self->filling = TRUE;
    gtk_editable_set_text(self->remark, mark->remark != NULL ? mark->remark : "");
    self->filling = FALSE;
}

/* The first child is the caption. A zone that the position tells cannot be chosen otherwise. */
static void
show_zone(QcMarkForm *self, const QcFinding *mark, const QcDefectKind *kind)
{
    const char *zones = qc_part_get_zones(self->list->part);
    char located = qc_part_locate_zone(self->list->part, mark->x_mm, mark->y_mm);
    GtkWidget *button = gtk_widget_get_first_child(self->zones);

    gtk_widget_set_visible(self->zones, kind->on_glass && *zones != '\0');
    for (char zone = 'A'; (button = gtk_widget_get_next_sibling(button)) != NULL; zone++) {
        gtk_widget_set_visible(button, strchr(zones, zone) != NULL);
        gtk_widget_set_sensitive(button, located == 0 || located == zone);
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), mark->zone == zone);
    }
}

static void
offer_missing(QcMarkForm *self, const QcFinding *mark, const GPtrArray *graded,
              const QcGrade *grade)
{
    for (guint i = 0; i < grade->missing->len; i++) {
        const QcMissingFigure *missing = &g_array_index(grade->missing, QcMissingFigure, i);

        if (graded->pdata[missing->finding] == mark)
            offer_figure(self, &missing->figure);
    }
}

/* Once another mark has settled the unit's class, its grade no longer asks for this one's figures.
 */
static void
offer_missing_alone(QcMarkForm *self, const QcFinding *mark)
{
    g_autoptr(GPtrArray) alone = g_ptr_array_new();
    g_autoptr(QcGrade) grade = NULL;

    g_ptr_array_add(alone, (gpointer)mark);
    grade = qc_grade_findings(self->list->part, alone);
    offer_missing(self, mark, alone, grade);
}

static void
on_changed(QcMarkForm *self)
{
    const QcFinding *mark = qc_mark_list_get_selected(self->list);
    const QcDefectKind *kind = qc_mark_list_get_kind(self->list, mark);
    const QcRuling *ruling = qc_mark_list_get_ruling(self->list, mark);
    const char *obstacle = qc_mark_form_get_obstacle(self);

    if (kind == NULL)
        return;
    offer_missing(self, mark, self->list->graded, self->list->grade);
    if (ruling != NULL && ruling->standing == QC_STANDING_UNDECIDED)
        offer_missing_alone(self, mark);
    gtk_widget_set_visible(self->keypad, self->fields->len > 0);
    show_zone(self, mark, kind);
    self->filling = TRUE;
    gtk_check_button_set_active(self->harm, mark->harms_use);
    self->filling = FALSE;
    gtk_widget_set_visible(GTK_WIDGET(self->harm),
                           mark->harms_use ||
                               (ruling != NULL && qc_entry_harm_matters(self->list->part, mark)));
    if (obstacle != NULL || ruling == NULL)
        qc_ruling_view_show(self->ruling, NULL, qc_ruling_get_word(NULL),
                            obstacle != NULL ? obstacle : _("Type the size."));
    else
        qc_ruling_view_show(self->ruling, ruling, qc_ruling_get_word(ruling), ruling->reason);
}

const char *
qc_mark_form_get_obstacle(QcMarkForm *self)
{
    for (guint i = 0; i < self->fields->len; i++) {
        if (qc_figure_field_get_refusal(self->fields->pdata[i]) != NULL)
            return qc_figure_field_get_refusal(self->fields->pdata[i]);
    }
    if (qc_photo_strip_is_reading(self->photos))
        return _("The photo is still being read. Try again in a moment.");
    return self->remark_refusal != NULL ? self->remark_refusal->message : NULL;
}

static gboolean
wants_typing(QcMarkForm *self, guint index)
{
    return *gtk_editable_get_text(get_entry(self, index)) == '\0' ||
           qc_figure_field_get_refusal(self->fields->pdata[index]) != NULL;
}

void
qc_mark_form_focus(QcMarkForm *self)
{
    guint index = 0;

    while (index < self->fields->len && !wants_typing(self, index))
        index++;
    gtk_widget_grab_focus(GTK_WIDGET(
        self->fields->len > 0 ? get_entry(self, index % self->fields->len) : self->remark));
}

void
qc_mark_form_focus_figure(QcMarkForm *self, const char *name)
{
    for (guint i = 0; i < self->fields->len; i++) {
        if (g_str_equal(qc_figure_field_get_name(self->fields->pdata[i]), name))
            gtk_widget_grab_focus(GTK_WIDGET(get_entry(self, i)));
    }
}

static void
on_remark_changed(QcMarkForm *self)
{
    QcFinding *mark = qc_mark_list_get_selected(self->list);
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(self->remark)));

    if (self->filling)
        return;
    qc_mark_list_begin_edit(self->list, "remark");
    g_clear_error(&self->remark_refusal);
    g_clear_pointer(&mark->remark, g_free);
    if (*text != '\0')
        mark->remark = qc_field_clean("remark", text, QC_MAX_REMARK_LENGTH, &self->remark_refusal);
    qc_mark_list_end_edit(self->list);
}

static void
on_harm_toggled(QcMarkForm *self)
{
    if (self->filling)
        return;
    qc_mark_list_begin_edit(self->list, NULL);
    qc_mark_list_get_selected(self->list)->harms_use = gtk_check_button_get_active(self->harm);
    qc_mark_list_end_edit(self->list);
}

static void
choose_zone(GtkWidget *widget, const char *action, GVariant *zone)
{
    QcMarkList *list = QC_MARK_FORM(widget)->list;

    qc_mark_list_begin_edit(list, "zone");
    qc_mark_list_get_selected(list)->zone = *g_variant_get_string(zone, NULL);
    qc_mark_list_end_edit(list);
}

/* A key with no text erases. */
static void
press_key(GtkWidget *widget, const char *action, GVariant *key)
{
    QcMarkForm *self = QC_MARK_FORM(widget);
    GtkEditable *entry = get_entry(self, self->typing_in);
    const char *text = g_variant_get_string(key, NULL);
    int at = gtk_editable_get_position(entry);

    if (gtk_editable_get_selection_bounds(entry, NULL, NULL))
        gtk_editable_delete_selection(entry);
    else if (*text == '\0' && at > 0)
        gtk_editable_delete_text(entry, at - 1, at);
    at = gtk_editable_get_position(entry);
    gtk_editable_insert_text(entry, text, -1, &at);
    gtk_editable_set_position(entry, at);
    gtk_entry_grab_focus_without_selecting(GTK_ENTRY(entry));
}

static void
go_to_next_field(GtkWidget *widget, const char *action, GVariant *unused)
{
    QcMarkForm *self = QC_MARK_FORM(widget);

    self->typing_in = (self->typing_in + 1) % self->fields->len;
    gtk_widget_grab_focus(GTK_WIDGET(get_entry(self, self->typing_in)));
}

static void
attach_photo(GtkWidget *widget, const char *action, GVariant *unused)
{
    QcPhotoStrip *photos = QC_MARK_FORM(widget)->photos;

    if (!qc_photo_strip_is_reading(photos))
        qc_photo_strip_attach(photos);
}

void
qc_mark_form_bind(QcMarkForm *self, QcMarkList *list)
{
    self->list = list;
    qc_photo_strip_bind(self->photos, list);
    g_signal_connect_object(list, "switched", G_CALLBACK(on_switched), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(list, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(list, "switched", G_CALLBACK(qc_photo_strip_give_up), self->photos,
                            G_CONNECT_SWAPPED);
}

static void
finalize(GObject *object)
{
    QcMarkForm *self = QC_MARK_FORM(object);

    g_ptr_array_unref(self->fields);
    g_clear_error(&self->remark_refusal);
    G_OBJECT_CLASS(qc_mark_form_parent_class)->finalize(object);
}

static void
qc_mark_form_class_init(QcMarkFormClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(QC_TYPE_PHOTO_STRIP);
    g_type_ensure(QC_TYPE_RULING_VIEW);
    gtk_widget_class_set_template_from_resource(widget, "/lcdqc/ui/marks/mark-form.ui");
    gtk_widget_class_bind_template_child(widget, QcMarkForm, title);
    gtk_widget_class_bind_template_child(widget, QcMarkForm, grid);
    gtk_widget_class_bind_template_child(widget, QcMarkForm, keypad);
    gtk_widget_class_bind_template_child(widget, QcMarkForm, zones);
    gtk_widget_class_bind_template_child(widget, QcMarkForm, harm);
    gtk_widget_class_bind_template_child(widget, QcMarkForm, remark);
    gtk_widget_class_bind_template_child(widget, QcMarkForm, photos);
    gtk_widget_class_bind_template_child(widget, QcMarkForm, ruling);
    gtk_widget_class_bind_template_callback(widget, on_remark_changed);
    gtk_widget_class_bind_template_callback(widget, on_harm_toggled);
    gtk_widget_class_install_action(widget, "form.zone", "s", choose_zone);
    gtk_widget_class_install_action(widget, "form.key", "s", press_key);
    gtk_widget_class_install_action(widget, "form.next-field", NULL, go_to_next_field);
    gtk_widget_class_install_action(widget, "form.attach", NULL, attach_photo);
}

static void
qc_mark_form_init(QcMarkForm *self)
{
    self->fields = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(self, "unmap", G_CALLBACK(qc_photo_strip_give_up), self->photos);
}
