#include "ui/marks/kind-chooser.h"

#include <glib/gi18n.h>

typedef struct {
    const QcDefectKind *kind;
    GtkWidget *control;
    GtkWidget *group;
} Choice;

struct _QcKindChooser {
    GtkBox parent;
    GtkWidget *switcher;
    GtkWidget *prompt;
    GtkLabel *question;
    GtkStack *stack;
    GtkBox *measured;
    GtkBox *checklist;
    GtkEditable *words;
    GtkWidget *classes; /* a button for each QcClass, in its order */
    QcMarkList *list;
    GArray *choices; /* Choice */
    gboolean filling;
};

G_DEFINE_FINAL_TYPE(QcKindChooser, qc_kind_chooser, GTK_TYPE_BOX)

static gboolean
is_yes_no(const QcDefectKind *kind)
{
    return kind->n_figures == 0 && !kind->on_glass;
}

static void
on_ticked(GtkCheckButton *check, const char *kind)
{
    QcKindChooser *self =
        QC_KIND_CHOOSER(gtk_widget_get_ancestor(GTK_WIDGET(check), QC_TYPE_KIND_CHOOSER));

    if (!self->filling)
        gtk_widget_activate_action(GTK_WIDGET(self), "marks.tick", "(sb)", kind,
                                   gtk_check_button_get_active(check));
}

static GtkWidget *
new_control(const QcDefectKind *kind)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(
        is_yes_no(kind) ? "/lcdqc/ui/marks/kind-check.ui" : "/lcdqc/ui/marks/kind-tile.ui");
    GObject *control = gtk_builder_get_object(builder, "control");

    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "title")), kind->title);
    gtk_accessible_update_property(GTK_ACCESSIBLE(control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   kind->title, -1);
    if (is_yes_no(kind)) {
        g_signal_connect(control, "toggled", G_CALLBACK(on_ticked), (gpointer)kind->name);
    } else {
        gtk_actionable_set_action_target(GTK_ACTIONABLE(control), "s", kind->name);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(control), "marks.add");
    }
    return GTK_WIDGET(g_object_ref(control));
}

static GtkWidget *
add_group(GtkBox *page, const char *title)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource("/lcdqc/ui/marks/kind-group.ui");
    GtkWidget *group = GTK_WIDGET(gtk_builder_get_object(builder, "group"));

    gtk_label_set_text(GTK_LABEL(gtk_builder_get_object(builder, "title")), title);
    gtk_box_append(page, group);
    return group;
}

static void
fill_page(QcKindChooser *self, GtkBox *page)
{
    g_autoptr(GPtrArray) kinds = qc_part_list_defect_kinds(self->list->part);
    Choice choice = {0};
    GtkWidget *child;

    while ((child = gtk_widget_get_first_child(GTK_WIDGET(page))) != NULL)
        gtk_box_remove(page, child);
    for (guint i = 0; i < kinds->len; i++) {
        const QcDefectKind *kind = kinds->pdata[i];

        if (is_yes_no(kind) != (page == self->checklist))
            continue;
        if (choice.kind == NULL || !g_str_equal(choice.kind->group, kind->group))
            choice.group = add_group(page, kind->group);
        choice.kind = kind;
        choice.control = new_control(kind);
        gtk_flow_box_append(GTK_FLOW_BOX(gtk_widget_get_last_child(choice.group)), choice.control);
        gtk_widget_set_focusable(gtk_widget_get_parent(choice.control), FALSE);
        g_object_unref(choice.control);
        g_array_append_val(self->choices, choice);
    }
}

static void
on_started(QcKindChooser *self)
{
    g_array_set_size(self->choices, 0);
    fill_page(self, self->measured);
    fill_page(self, self->checklist);
    gtk_stack_set_visible_child_name(self->stack, "measured");
}

static void
ask_kind(QcKindChooser *self, char zone)
{
    g_autofree char *in_zone = g_strdup_printf(_("What kind of mark is in zone %c?"), zone);

    gtk_label_set_text(self->question, zone != 0 ? in_zone : _("What kind of mark is there?"));
    gtk_stack_set_visible_child_name(self->stack, "measured");
}

/* A place on the drawing can only take a kind that lies on the glass. */
static void
on_changed(QcKindChooser *self)
{
    const QcMarkState *now = &self->list->now;
    const QcFinding *mark = qc_mark_list_get_selected(self->list);
    gboolean placed = mark != NULL && mark->kind == NULL;
    GtkWidget *button = gtk_widget_get_first_child(self->classes);

    self->filling = TRUE;
    gtk_widget_set_visible(self->switcher, !placed);
    gtk_widget_set_visible(self->prompt, placed);
    if (placed)
        ask_kind(self, mark->zone);
    for (guint i = 0; i < self->choices->len; i++) {
        const Choice *choice = &g_array_index(self->choices, Choice, i);
        gboolean offered = !placed || choice->kind->on_glass;

        if (offered || i == 0 || choice[-1].group != choice->group)
            gtk_widget_set_visible(choice->group, offered);
        gtk_widget_set_visible(gtk_widget_get_parent(choice->control), offered);
        if (is_yes_no(choice->kind))
            gtk_check_button_set_active(GTK_CHECK_BUTTON(choice->control),
                                        qc_mark_list_has_kind(self->list, choice->kind->name));
    }
    for (QcClass each = 0; each < QC_N_CLASSES; each++) {
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), each == now->other_class);
        button = gtk_widget_get_next_sibling(button);
    }
    if (!g_str_equal(gtk_editable_get_text(self->words), now->other_words))
        gtk_editable_set_text(self->words, now->other_words);
    self->filling = FALSE;
}

static void
on_words_changed(QcKindChooser *self)
{
    if (self->filling)
        return;
    qc_mark_list_begin_edit(self->list, "other words");
    g_free(self->list->now.other_words);
    self->list->now.other_words = g_strdup(gtk_editable_get_text(self->words));
    qc_mark_list_end_edit(self->list);
}

static void
choose_class(GtkWidget *widget, const char *action, GVariant *defect_class)
{
    QcMarkList *list = QC_KIND_CHOOSER(widget)->list;

    qc_mark_list_begin_edit(list, NULL);
    list->now.other_class = g_variant_get_int32(defect_class);
    qc_mark_list_end_edit(list);
}

void
qc_kind_chooser_show_other(QcKindChooser *self)
{
    gtk_stack_set_visible_child_name(self->stack, "other");
    gtk_widget_grab_focus(GTK_WIDGET(self->words));
}

void
qc_kind_chooser_bind(QcKindChooser *self, QcMarkList *list)
{
    self->list = list;
    g_signal_connect_object(list, "started", G_CALLBACK(on_started), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(list, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
}

static void
finalize(GObject *object)
{
    g_array_unref(QC_KIND_CHOOSER(object)->choices);
    G_OBJECT_CLASS(qc_kind_chooser_parent_class)->finalize(object);
}

static void
qc_kind_chooser_class_init(QcKindChooserClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, "/lcdqc/ui/marks/kind-chooser.ui");
    gtk_widget_class_bind_template_child(widget, QcKindChooser, switcher);
    gtk_widget_class_bind_template_child(widget, QcKindChooser, prompt);
    gtk_widget_class_bind_template_child(widget, QcKindChooser, question);
    gtk_widget_class_bind_template_child(widget, QcKindChooser, stack);
    gtk_widget_class_bind_template_child(widget, QcKindChooser, measured);
    gtk_widget_class_bind_template_child(widget, QcKindChooser, checklist);
    gtk_widget_class_bind_template_child(widget, QcKindChooser, words);
    gtk_widget_class_bind_template_child(widget, QcKindChooser, classes);
    gtk_widget_class_bind_template_callback(widget, on_words_changed);
    gtk_widget_class_install_action(widget, "other.class", "i", choose_class);
}

static void
qc_kind_chooser_init(QcKindChooser *self)
{
    self->choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    gtk_widget_init_template(GTK_WIDGET(self));
}
