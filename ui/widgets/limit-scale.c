#include "ui/widgets/limit-scale.h"

/* Limits stand at the same places in every gauge, so that a stack of them reads at a glance. */
#define MIN_PLACE 0.2
#define MAX_PLACE 0.8
#define MARK_RADIUS 5.5
#define TRACK_HEIGHT 6
#define TICK_HEIGHT 14

struct _QcLimitScale {
    GtkWidget parent;
    gboolean has_min;
    gboolean has_max;
    double place; /* of the value: 0 to 1 on the track, beyond that off it, NAN for nowhere */
};

G_DEFINE_FINAL_TYPE(QcLimitScale, qc_limit_scale, GTK_TYPE_WIDGET)

static double
size_or_one(double span)
{
    return span != 0 ? fabs(span) : 1;
}

/* Under a lone maximum the track starts at zero; over a lone minimum it reaches twice that. */
static double
find_place(const QcRange *range, double value)
{
    if (isnan(range->min))
        return MAX(MAX_PLACE * (1 + (value - range->max) / size_or_one(range->max)), 0);
    if (isnan(range->max))
        return MIN_PLACE + (1 - MIN_PLACE) * (value - range->min) / size_or_one(range->min);
    return MIN_PLACE +
           (MAX_PLACE - MIN_PLACE) * (value - range->min) / size_or_one(range->max - range->min);
}

void
qc_limit_scale_show(QcLimitScale *self, const QcRange *range, double value)
{
    self->has_min = !isnan(range->min);
    self->has_max = !isnan(range->max);
    self->place = qc_range_is_open(range) || isnan(value) ? NAN : find_place(range, value);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
set_colour(cairo_t *cr, GtkStyleContext *style, const char *name, float opacity)
{
    GdkRGBA colour = {0};

    gtk_style_context_lookup_color(style, name, &colour);
    colour.alpha *= opacity;
    gdk_cairo_set_source_rgba(cr, &colour);
}

static void
fill_bar(cairo_t *cr, double left, double right, double height)
{
    cairo_rectangle(cr, left, -height / 2, right - left, height);
    cairo_fill(cr);
}

/* A value off the track is an arrow at its end. */
static void
trace_mark(cairo_t *cr, double place, double length)
{
    double x = CLAMP(place, 0, 1) * length, tip = copysign(MARK_RADIUS, place);

    if (place >= 0 && place <= 1) {
        cairo_arc(cr, x, 0, MARK_RADIUS, 0, 2 * G_PI);
        return;
    }
    cairo_move_to(cr, x + tip, 0);
    cairo_line_to(cr, x - tip, -TICK_HEIGHT / 2.0);
    cairo_line_to(cr, x - tip, TICK_HEIGHT / 2.0);
}

static void
draw(GtkWidget *widget, GtkSnapshot *snapshot)
{
    QcLimitScale *self = QC_LIMIT_SCALE(widget);
    GtkStyleContext *style = gtk_widget_get_style_context(widget);
    int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    double inset = ceil(MARK_RADIUS), length = width - 2 * inset;
    double from = self->has_min ? round(MIN_PLACE * length) : -inset;
    double to = self->has_max ? round(MAX_PLACE * length) : length + inset;
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, width, height));
    GdkRGBA mark;

    cairo_translate(cr, inset, floor(height / 2.0));
    set_colour(cr, style, "window_fg_color", 0.12F);
    fill_bar(cr, -inset, length + inset, TRACK_HEIGHT);
    set_colour(cr, style, "success_color", 0.35F);
    if (self->has_min || self->has_max)
        fill_bar(cr, from, to, TRACK_HEIGHT);
    set_colour(cr, style, "window_fg_color", 0.7F);
    if (self->has_min)
        fill_bar(cr, from - 1, from + 1, TICK_HEIGHT);
    if (self->has_max)
        fill_bar(cr, to - 1, to + 1, TICK_HEIGHT);
    gtk_style_context_get_color(style, &mark);
    gdk_cairo_set_source_rgba(cr, &mark);
    if (!isnan(self->place))
        trace_mark(cr, self->place, length);
    cairo_fill(cr);
    cairo_destroy(cr);
}

static void
qc_limit_scale_class_init(QcLimitScaleClass *class)
{
    GTK_WIDGET_CLASS(class)->snapshot = draw;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
qc_limit_scale_init(QcLimitScale *self)
{
    self->place = NAN;
}
