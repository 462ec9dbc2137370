#include "ui/inspection/glass-pair.h"

#include <glib/gi18n.h>
#include <math.h>

#include "station/patterns/glass-drawing.h"
#include "ui/widgets/glass-view.h"

#define GAP_PX 8
#define CAPTION_PX 20
/* The drawing that the inspector judges by is the larger one. */
#define EXPECTED_SHARE 0.61

struct _QcGlassPair {
    GtkWidget parent;
    GtkWidget *expected_box;
    GtkWidget *simulated_box;
    QcGlassView *expected;
    QcGlassView *simulated;
    double aspect;
};

G_DEFINE_FINAL_TYPE(QcGlassPair, qc_glass_pair, GTK_TYPE_WIDGET)

gboolean
qc_glass_pair_show(QcGlassPair *self, const QcPart *part, const QcQuestion *question)
{
    const QcPattern *pattern = question->pattern;
    const QcPicture *const *simulated = question->simulated;

    self->aspect = qc_glass_drawing_get_aspect(part);
    gtk_widget_set_visible(self->expected_box, pattern != NULL);
    gtk_widget_set_visible(self->simulated_box, simulated[0] != NULL);
    if (pattern != NULL)
        qc_glass_view_show_picture(self->expected, part, pattern->expected, pattern->expected_blink,
                                   _("Expected glass"));
    if (simulated[0] != NULL)
        qc_glass_view_show_picture(self->simulated, part, simulated[0], simulated[1],
                                   _("Simulated glass"));
    gtk_widget_queue_resize(GTK_WIDGET(self));
    return pattern != NULL || simulated[0] != NULL;
}

/* Enough for both boxes in either arrangement. */
static void
qc_glass_pair_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                      int *natural, int *minimum_baseline, int *natural_baseline)
{
    QcGlassPair *self = QC_GLASS_PAIR(widget);
    int first, second;

    gtk_widget_measure(self->expected_box, orientation, -1, &first, NULL, NULL, NULL);
    gtk_widget_measure(self->simulated_box, orientation, -1, &second, NULL, NULL, NULL);
    *minimum = MAX(first, second);
    if (gtk_widget_get_visible(self->expected_box) && gtk_widget_get_visible(self->simulated_box))
        *minimum = (int)ceil(*minimum / (1 - EXPECTED_SHARE)) + GAP_PX;
    *natural = *minimum;
}

static double
get_drawn_width(QcGlassPair *self, const GtkAllocation *cell)
{
    return MIN(cell->width, (cell->height - CAPTION_PX) * self->aspect);
}

static void
qc_glass_pair_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    QcGlassPair *self = QC_GLASS_PAIR(widget);
    const GtkAllocation beside = {0, 0, (int)((width - GAP_PX) * EXPECTED_SHARE), height};
    const GtkAllocation above = {0, 0, width, (int)((height - GAP_PX) * EXPECTED_SHARE)};
    GtkAllocation first = {0, 0, width, height}, second = first;

    if (gtk_widget_get_visible(self->expected_box) && gtk_widget_get_visible(self->simulated_box)) {
        if (get_drawn_width(self, &beside) >= get_drawn_width(self, &above)) {
            first = beside;
            second.x = first.width + GAP_PX;
        } else {
            first = above;
            second.y = first.height + GAP_PX;
        }
        second.width -= second.x;
        second.height -= second.y;
    }
    if (gtk_widget_get_visible(self->expected_box))
        gtk_widget_size_allocate(self->expected_box, &first, -1);
    if (gtk_widget_get_visible(self->simulated_box))
        gtk_widget_size_allocate(self->simulated_box, &second, -1);
}

static void
qc_glass_pair_dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), QC_TYPE_GLASS_PAIR);
    G_OBJECT_CLASS(qc_glass_pair_parent_class)->dispose(object);
}

static void
qc_glass_pair_class_init(QcGlassPairClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_GLASS_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/inspection/glass-pair.ui");
    gtk_widget_class_bind_template_child(widget_class, QcGlassPair, expected_box);
    gtk_widget_class_bind_template_child(widget_class, QcGlassPair, simulated_box);
    gtk_widget_class_bind_template_child(widget_class, QcGlassPair, expected);
    gtk_widget_class_bind_template_child(widget_class, QcGlassPair, simulated);
    G_OBJECT_CLASS(class)->dispose = qc_glass_pair_dispose;
    widget_class->measure = qc_glass_pair_measure;
    widget_class->size_allocate = qc_glass_pair_size_allocate;
}

static void
qc_glass_pair_init(QcGlassPair *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
