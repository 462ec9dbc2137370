#include "ui/marks/map-view.h"

#include <math.h>

#include "reports/mark-map.h"

#define PIN_RADIUS 11
#define REACH 16

struct _QcMapView {
    GtkDrawingArea parent;
    QcMarkList *list;
};

G_DEFINE_FINAL_TYPE(QcMapView, qc_map_view, GTK_TYPE_DRAWING_AREA)

static QcMarkMap
fit(QcMapView *self)
{
    return qc_mark_map_fit(self->list->part, gtk_widget_get_width(GTK_WIDGET(self)),
                           gtk_widget_get_height(GTK_WIDGET(self)));
}

static void
use_colour(QcMapView *self, cairo_t *cr, const char *name)
{
    GdkRGBA colour;

    if (gtk_style_context_lookup_color(gtk_widget_get_style_context(GTK_WIDGET(self)), name,
                                       &colour))
        gdk_cairo_set_source_rgba(cr, &colour);
}

static void
draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    static const char *const colours[] = {
        [QC_STANDING_IGNORED] = "success_bg_color",
        [QC_STANDING_ALLOWED] = "success_bg_color",
        [QC_STANDING_UNDECIDED] = "accent_bg_color",
        [QC_STANDING_DEFECT] = "error_bg_color",
    };
    QcMapView *self = QC_MAP_VIEW(area);
    const QcFinding *selected = qc_mark_list_get_selected(self->list);
    QcMarkMap map;
    double x, y;

    if (self->list->part == NULL)
        return;
    map = fit(self);
    use_colour(self, cr, "card_fg_color");
    qc_mark_map_paint_module(&map, cr);
    if (selected != NULL && qc_mark_map_locate(&map, selected, &x, &y)) {
        cairo_arc(cr, x, y, PIN_RADIUS + 7, 0, 2 * G_PI);
        cairo_stroke(cr);
    }
    for (guint i = 0; i < self->list->now.marks->len; i++) {
        const QcFinding *mark = self->list->now.marks->pdata[i];
        const QcRuling *ruling = qc_mark_list_get_ruling(self->list, mark);
        QcStanding standing = ruling != NULL ? ruling->standing : QC_STANDING_UNDECIDED;

        use_colour(self, cr, colours[standing]);
        qc_mark_map_paint_mark(&map, cr, mark, (int)i + 1, standing, PIN_RADIUS);
    }
}

/* To a tenth of a millimetre, and on the module. Adding 0 turns -0 into 0. */
static double
settle(double mm, double active_mm, double outline_mm)
{
    double rim_mm = (outline_mm - active_mm) / 2;

    return round(CLAMP(mm, -rim_mm, active_mm + rim_mm) * 10) / 10 + 0.0;
}

static void
place(QcMapView *self, gboolean is_new, double x_mm, double y_mm)
{
    QcMarkMap map = fit(self);

    if (qc_mark_map_is_to_scale(map.part))
        gtk_widget_activate_action(GTK_WIDGET(self), "marks.place", "(bdd)", is_new,
                                   settle(x_mm, map.active.width_mm, map.outline.width_mm),
                                   settle(y_mm, map.active.height_mm, map.outline.height_mm));
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "marks.place-in-zone", "(by)", is_new,
                                   qc_mark_map_find_zone(&map, x_mm, y_mm));
}

/* The selected mark, if it is one that has a place. */
static const QcFinding *
get_movable(QcMapView *self)
{
    const QcFinding *mark = qc_mark_list_get_selected(self->list);
    const QcDefectKind *kind = qc_mark_list_get_kind(self->list, mark);

    return kind == NULL || kind->on_glass ? mark : NULL;
}

static int
find_pin(QcMapView *self, const QcMarkMap *map, double x, double y)
{
    double nearest = REACH, pin_x, pin_y;
    int found = -1;

    for (guint i = 0; i < self->list->now.marks->len; i++) {
        if (qc_mark_map_locate(map, self->list->now.marks->pdata[i], &pin_x, &pin_y) &&
            hypot(x - pin_x, y - pin_y) <= nearest) {
            nearest = hypot(x - pin_x, y - pin_y);
            found = (int)i;
        }
    }
    return found;
}

static gboolean
has_place(const QcMarkMap *map, const QcFinding *mark)
{
    return qc_mark_map_is_to_scale(map->part) ? !isnan(mark->x_mm + mark->y_mm) : mark->zone != 0;
}

/* A mark that still lacks its place or its size goes where the tap is. */
static void
on_tap(QcMapView *self, int n_press, double x, double y)
{
    QcMarkMap map = fit(self);
    const QcFinding *mark = get_movable(self);
    gboolean moves = mark != NULL &&
                     (!has_place(&map, mark) || qc_mark_list_get_ruling(self->list, mark) == NULL);
    int pin = find_pin(self, &map, x, y);

    if (pin >= 0 && !moves)
        gtk_widget_activate_action(GTK_WIDGET(self), "marks.select", "i", pin);
    else
        place(self, !moves, (x - map.origin_x) / map.per_mm, (y - map.origin_y) / map.per_mm);
}

static gboolean
on_key(QcMapView *self, guint key, guint code, GdkModifierType modifiers)
{
    int across = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    double step_mm = modifiers & GDK_SHIFT_MASK ? 0.1 : 1;
    const QcFinding *mark = get_movable(self);
    QcSize active = self->list->part->glass.active_area;

    if ((across == 0 && down == 0) || !qc_mark_map_is_to_scale(self->list->part))
        return FALSE;
    if (mark == NULL || isnan(mark->x_mm + mark->y_mm))
        place(self, mark == NULL, round(active.width_mm / 2), round(active.height_mm / 2));
    else
        place(self, FALSE, mark->x_mm + across * step_mm, mark->y_mm + down * step_mm);
    return TRUE;
}

void
qc_map_view_bind(QcMapView *self, QcMarkList *list)
{
    self->list = list;
    g_signal_connect_object(list, "changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
}

static void
qc_map_view_class_init(QcMapViewClass *class)
{
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
qc_map_view_init(QcMapView *self)
{
    GtkGesture *tap = gtk_gesture_click_new();
    GtkEventController *keys = gtk_event_controller_key_new();

    g_signal_connect_swapped(tap, "released", G_CALLBACK(on_tap), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(tap));
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
}
