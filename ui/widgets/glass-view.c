#include "ui/widgets/glass-view.h"

#include <glib/gi18n.h>

#include "station/patterns/glass-drawing.h"

#define N_PHASES 2
#define MIN_SIDE 32
#define NATURAL_SIDE 240

struct _QcGlassView {
    GtkWidget parent;
    QcGlass glass; /* holds a reference to its icons */
    QcPicture *pictures[N_PHASES];
    GdkTexture *textures[N_PHASES]; /* drawn when first needed at this size */
    int drawn_width;                /* in device pixels */
    int drawn_height;
    int phase;
    guint blink_source;
};

G_DEFINE_FINAL_TYPE(QcGlassView, qc_glass_view, GTK_TYPE_WIDGET)

static void
forget_textures(QcGlassView *self)
{
    for (int i = 0; i < N_PHASES; i++)
        g_clear_object(&self->textures[i]);
}

static void
clear(QcGlassView *self)
{
    g_clear_handle_id(&self->blink_source, g_source_remove);
    g_clear_pointer(&self->glass.icons, g_ptr_array_unref);
    for (int i = 0; i < N_PHASES; i++)
        g_clear_pointer(&self->pictures[i], qc_picture_free);
    forget_textures(self);
    self->phase = 0;
}

static gboolean
blink(gpointer data)
{
    QcGlassView *self = data;

    self->phase = !self->phase;
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return G_SOURCE_CONTINUE;
}

static void
describe(QcGlassView *self, const char *description)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
}

void
qc_glass_view_show_picture(QcGlassView *self, const QcPart *part, const QcPicture *picture,
                           const QcPicture *other_phase, const char *description)
{
    clear(self);
    self->glass = part->glass;
    g_ptr_array_ref(self->glass.icons);
    self->pictures[0] = qc_picture_copy(picture);
    if (other_phase != NULL) {
        self->pictures[1] = qc_picture_copy(other_phase);
        self->blink_source = g_timeout_add(QC_BLINK_PHASE_MS, blink, self);
    }
    describe(self, description != NULL ? description : "");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void
qc_glass_view_show_pattern(QcGlassView *self, const QcPart *part, const QcPattern *pattern)
{
    qc_glass_view_show_picture(self, part, pattern->expected, pattern->expected_blink,
                               pattern->look_for);
}

void
qc_glass_view_show_blank(QcGlassView *self, const QcPart *part)
{
    g_autoptr(QcPicture) blank = NULL;

    if (part == NULL) {
        clear(self);
        describe(self, "");
        gtk_widget_queue_draw(GTK_WIDGET(self));
        return;
    }
    blank = qc_picture_new(part->glass.width_dots,
                           part->glass.height_dots + (part->glass.icons->len > 0),
                           part->glass.kind == QC_GLASS_TFT);
    qc_glass_view_show_picture(self, part, blank, NULL, _("The glass is blank."));
}

static GdkTexture *
render(QcGlassView *self)
{
    cairo_surface_t *image = qc_glass_drawing_render(&self->glass, self->pictures[self->phase],
                                                     self->drawn_width, self->drawn_height);
    int height = cairo_image_surface_get_height(image);
    gsize stride = cairo_image_surface_get_stride(image);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), stride * height,
                                   (GDestroyNotify)cairo_surface_destroy, image);

    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                  pixels, stride);
}

/* The bezel is about as dark as the dark style's background. */
static void
outline(GtkSnapshot *snapshot, const graphene_rect_t *place)
{
    const GdkRGBA grey = {0.55F, 0.55F, 0.55F, 1};
    GskRoundedRect edge;

    gtk_snapshot_append_border(snapshot, gsk_rounded_rect_init_from_rect(&edge, place, 0),
                               (const float[]){1, 1, 1, 1},
                               (const GdkRGBA[]){grey, grey, grey, grey});
}

static void
draw(GtkWidget *widget, GtkSnapshot *snapshot)
{
    QcGlassView *self = QC_GLASS_VIEW(widget);
    int factor = gtk_widget_get_scale_factor(widget);
    int width = gtk_widget_get_width(widget) * factor;
    int height = gtk_widget_get_height(widget) * factor;
    GdkTexture **texture = &self->textures[self->phase];
    graphene_rect_t place;

    if (self->pictures[0] == NULL || width == 0 || height == 0)
        return;
    if (width != self->drawn_width || height != self->drawn_height)
        forget_textures(self);
    self->drawn_width = width;
    self->drawn_height = height;
    if (*texture == NULL)
        *texture = render(self);
    /* On whole device pixels, so that nothing is resampled. */
    graphene_rect_init(&place, 0, 0, (float)gdk_texture_get_width(*texture),
                       (float)gdk_texture_get_height(*texture));
    graphene_rect_offset(&place, floorf(((float)width - place.size.width) / 2),
                         floorf(((float)height - place.size.height) / 2));
    graphene_rect_scale(&place, 1 / (float)factor, 1 / (float)factor, &place);
    gtk_snapshot_append_texture(snapshot, *texture, &place);
    outline(snapshot, &place);
}

static void
measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
        int *minimum_baseline, int *natural_baseline)
{
    *minimum = MIN_SIDE;
    *natural = NATURAL_SIDE;
}

static void
dispose(GObject *object)
{
    clear(QC_GLASS_VIEW(object));
    G_OBJECT_CLASS(qc_glass_view_parent_class)->dispose(object);
}

static void
qc_glass_view_class_init(QcGlassViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    widget_class->snapshot = draw;
    widget_class->measure = measure;
    gtk_widget_class_set_css_name(widget_class, "glass-view");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
qc_glass_view_init(QcGlassView *self)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Glass"),
                                   -1);
}
