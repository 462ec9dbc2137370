#include "ui/bench/glasses.h"

#include <glib/gi18n.h>

#include "ui/widgets/glass-view.h"

/* Two glasses this wide are larger one above the other. */
#define STACKED_FROM_ASPECT 3

struct _QcBenchGlasses {
    AdwBin parent;
    GtkOrientable *cards;
    QcGlassView *expected;
    GtkWidget *simulated_card;
    QcGlassView *simulated;
};

G_DEFINE_FINAL_TYPE(QcBenchGlasses, qc_bench_glasses, ADW_TYPE_BIN)

void
qc_bench_glasses_show(QcBenchGlasses *self, const QcPart *part, const QcQuestion *question)
{
    gtk_widget_set_opacity(GTK_WIDGET(self), question->pattern != NULL);
    if (question->pattern != NULL) {
        const QcPicture *picture = question->pattern->expected;

        gtk_orientable_set_orientation(self->cards,
                                       picture->width > STACKED_FROM_ASPECT * picture->height
                                           ? GTK_ORIENTATION_VERTICAL
                                           : GTK_ORIENTATION_HORIZONTAL);
        qc_glass_view_show_pattern(self->expected, part, question->pattern);
    }
    gtk_widget_set_visible(self->simulated_card, question->simulated[0] != NULL);
    if (question->simulated[0] != NULL)
        qc_glass_view_show_picture(self->simulated, part, question->simulated[0],
                                   question->simulated[1], _("The simulated glass"));
}

static void
qc_bench_glasses_class_init(QcBenchGlassesClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_GLASS_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/glasses.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchGlasses, cards);
    gtk_widget_class_bind_template_child(widget_class, QcBenchGlasses, expected);
    gtk_widget_class_bind_template_child(widget_class, QcBenchGlasses, simulated_card);
    gtk_widget_class_bind_template_child(widget_class, QcBenchGlasses, simulated);
}

static void
qc_bench_glasses_init(QcBenchGlasses *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
