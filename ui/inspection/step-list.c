#include "ui/inspection/step-list.h"

#include "ui/inspection/step-row.h"

/* So that the next step shows below the current one. */
#define LOOK_AHEAD_PX 32

struct _QcStepList {
    AdwBin parent;
    GtkScrolledWindow *scroller;
    GtkListBox *rows;
    GtkStringList *names; /* the list box owns it */
    int revealed;
    int last_shown;
    guint scroll_idle;
};

G_DEFINE_FINAL_TYPE(QcStepList, qc_step_list, ADW_TYPE_BIN)

static gboolean
scroll(gpointer data)
{
    QcStepList *self = data;
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->rows, self->revealed);
    graphene_rect_t bounds;

    self->scroll_idle = 0;
    if (row != NULL && gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(self->rows), &bounds))
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->scroller),
                                  bounds.origin.y,
                                  bounds.origin.y + bounds.size.height + LOOK_AHEAD_PX);
    return G_SOURCE_REMOVE;
}

/* Rows have their places only once the layout is over. */
static void
scroll_soon(QcStepList *self)
{
    if (self->scroll_idle == 0)
        self->scroll_idle = g_idle_add(scroll, self);
}

void
qc_step_list_reveal(QcStepList *self, int position)
{
    self->revealed = position;
    scroll_soon(self);
}

static QcStepRow *
get_row(QcStepList *self, int position)
{
    return QC_STEP_ROW(gtk_list_box_get_row_at_index(self->rows, position));
}

void
qc_step_list_start(QcStepList *self, const QcPart *part)
{
    gtk_string_list_splice(self->names, 0, g_list_model_get_n_items(G_LIST_MODEL(self->names)),
                           NULL);
    for (guint i = 0; part != NULL && i < part->steps->len; i++)
        gtk_string_list_append(self->names, ((const QcStepSpec *)part->steps->pdata[i])->name);
    self->last_shown = -1;
    qc_step_list_reveal(self, 0);
}

void
qc_step_list_show(QcStepList *self, const QcPart *part, const QcStep *step, gboolean ended)
{
    for (int i = step->position + 1; i <= self->last_shown; i++)
        qc_step_row_reset(get_row(self, i));
    self->last_shown = step->position;
    qc_step_row_show(get_row(self, step->position), part, step, ended);
    qc_step_list_reveal(self, step->position);
}

static GtkWidget *
create_row(gpointer name, gpointer data)
{
    return qc_step_row_new(gtk_string_object_get_string(name));
}

static void
qc_step_list_dispose(GObject *object)
{
    g_clear_handle_id(&QC_STEP_LIST(object)->scroll_idle, g_source_remove);
    G_OBJECT_CLASS(qc_step_list_parent_class)->dispose(object);
}

static void
qc_step_list_class_init(QcStepListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/inspection/step-list.ui");
    gtk_widget_class_bind_template_child(widget_class, QcStepList, scroller);
    gtk_widget_class_bind_template_child(widget_class, QcStepList, rows);
    G_OBJECT_CLASS(class)->dispose = qc_step_list_dispose;
}

static void
qc_step_list_init(QcStepList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->names = gtk_string_list_new(NULL);
    gtk_list_box_bind_model(self->rows, G_LIST_MODEL(self->names), create_row, NULL, NULL);
    g_object_unref(self->names);
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "changed",
                            G_CALLBACK(scroll_soon), self, G_CONNECT_SWAPPED);
}
