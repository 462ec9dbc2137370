#include "reports/mark-map.h"

#include <math.h>

#include "criteria/defects/rules.h"

#define MARGIN 14
#define LETTER_SIZE 12
#define GRID_MM 10
/* The room around an area whose surroundings have no stated size. */
#define SURROUND_MM 6

gboolean
qc_mark_map_is_to_scale(const QcPart *part)
{
    return !isnan(part->glass.active_area.width_mm);
}

QcMarkMap
qc_mark_map_fit(const QcPart *part, double width, double height)
{
    const QcGlass *glass = &part->glass;
    QcMarkMap map = {part, .active = glass->active_area, glass->viewing_area, glass->outline};

    if (!qc_mark_map_is_to_scale(part)) {
        map.active = (QcSize){60, 60.0 * glass->height_dots / glass->width_dots};
        map.viewing =
            (QcSize){map.active.width_mm + SURROUND_MM, map.active.height_mm + SURROUND_MM};
        map.outline = (QcSize){NAN, NAN};
    }
    if (isnan(map.outline.width_mm))
        map.outline = (QcSize){fmax(map.active.width_mm, map.viewing.width_mm) + 2 * SURROUND_MM,
                               fmax(map.active.height_mm, map.viewing.height_mm) + 2 * SURROUND_MM};
    map.per_mm = fmin(fmax(width - 2 * MARGIN, 1) / map.outline.width_mm,
                      fmax(height - 2 * MARGIN, 1) / map.outline.height_mm);
    map.origin_x = (width - map.active.width_mm * map.per_mm) / 2;
    map.origin_y = (height - map.active.height_mm * map.per_mm) / 2;
    return map;
}

gboolean
qc_mark_map_locate(const QcMarkMap *map, const QcFinding *mark, double *x, double *y)
{
    *x = map->origin_x + mark->x_mm * map->per_mm;
    *y = map->origin_y + mark->y_mm * map->per_mm;
    return qc_mark_map_is_to_scale(map->part) && !isnan(*x + *y);
}

static QcSize
get_size(const QcMarkMap *map, QcArea area)
{
    const QcSize sizes[] = {
        [QC_AREA_ACTIVE] = map->active,
        [QC_AREA_VIEWING] = map->viewing,
        [QC_AREA_REST] = map->outline,
    };

    return sizes[area];
}

char
qc_mark_map_find_zone(const QcMarkMap *map, double x_mm, double y_mm)
{
    const QcZones *zones = &map->part->defect_rules->zones;

    if (qc_mark_map_is_to_scale(map->part))
        return qc_part_locate_zone(map->part, x_mm, y_mm);
    for (int i = 0; zones->letters[i] != 0; i++) {
        QcSize size = get_size(map, zones->areas[i]);

        if (zones->areas[i] == QC_AREA_REST ||
            (fabs(2 * x_mm - map->active.width_mm) <= size.width_mm &&
             fabs(2 * y_mm - map->active.height_mm) <= size.height_mm))
            return zones->letters[i];
    }
    return 0;
}

static void
show_centred(cairo_t *cr, const char *text, double size, double x, double y)
{
    cairo_text_extents_t extents;

    cairo_select_font_face(cr, "sans-serif", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_BOLD);
    cairo_set_font_size(cr, size);
    cairo_text_extents(cr, text, &extents);
    cairo_move_to(cr, x - extents.x_bearing - extents.width / 2,
                  y - extents.y_bearing - extents.height / 2);
    cairo_show_text(cr, text);
    cairo_new_path(cr);
}

/* Every area is centred on the active one, as grading takes it to be. */
static cairo_rectangle_t
frame(const QcMarkMap *map, QcSize size)
{
    return (cairo_rectangle_t){
        map->origin_x + (map->active.width_mm - size.width_mm) / 2 * map->per_mm,
        map->origin_y + (map->active.height_mm - size.height_mm) / 2 * map->per_mm,
        size.width_mm * map->per_mm, size.height_mm * map->per_mm};
}

static void
paint_area(const QcMarkMap *map, cairo_t *cr, QcSize size)
{
    cairo_rectangle_t box = frame(map, size);

    if (isnan(box.width))
        return;
    cairo_rectangle(cr, box.x, box.y, box.width, box.height);
    cairo_save(cr);
    cairo_clip_preserve(cr);
    cairo_paint_with_alpha(cr, 0.06);
    cairo_restore(cr);
    cairo_stroke(cr);
}

static void
paint_grid(const QcMarkMap *map, cairo_t *cr)
{
    cairo_rectangle_t box = frame(map, map->active);

    cairo_save(cr);
    cairo_set_line_width(cr, 0.4);
    cairo_set_dash(cr, (const double[]){2, 3}, 2, 0);
    for (int mm = GRID_MM; mm < map->active.width_mm; mm += GRID_MM) {
        cairo_move_to(cr, box.x + mm * map->per_mm, box.y);
        cairo_rel_line_to(cr, 0, box.height);
    }
    for (int mm = GRID_MM; mm < map->active.height_mm; mm += GRID_MM) {
        cairo_move_to(cr, box.x, box.y + mm * map->per_mm);
        cairo_rel_line_to(cr, box.width, 0);
    }
    cairo_stroke(cr);
    cairo_restore(cr);
}

/* On the left, each in its own band. Zones whose border is unknown share one. */
static void
paint_zone_letters(const QcMarkMap *map, cairo_t *cr)
{
    const QcZones *zones = &map->part->defect_rules->zones;
    double inner_x = NAN;
    int sharing = 0;

    for (int i = 0; zones->letters[i] != 0; i++) {
        cairo_rectangle_t box = frame(map, get_size(map, zones->areas[i]));
        double x = isnan(inner_x) ? map->origin_x + LETTER_SIZE : (box.x + inner_x) / 2;

        if (isnan(box.x)) {
            sharing++;
            continue;
        }
        for (; sharing >= 0; sharing--)
            show_centred(cr, (const char[]){zones->letters[i - sharing], 0}, LETTER_SIZE, x,
                         box.y + box.height / 2 - sharing * LETTER_SIZE * 1.5);
        sharing = 0;
        inner_x = box.x;
    }
}

void
qc_mark_map_paint_module(const QcMarkMap *map, cairo_t *cr)
{
    cairo_save(cr);
    cairo_set_line_width(cr, 1);
    paint_area(map, cr, map->outline);
    paint_area(map, cr, map->viewing);
    paint_area(map, cr, map->active);
    if (qc_mark_map_is_to_scale(map->part))
        paint_grid(map, cr);
    paint_zone_letters(map, cr);
    cairo_restore(cr);
}

void
qc_mark_map_paint_mark(const QcMarkMap *map, cairo_t *cr, const QcFinding *mark, int number,
                       QcStanding standing, double radius)
{
    g_autofree char *text = g_strdup_printf("%d", number);
    double x, y;

    if (!qc_mark_map_locate(map, mark, &x, &y))
        return;
    cairo_save(cr);
    if (standing == QC_STANDING_DEFECT)
        cairo_rectangle(cr, x - radius, y - radius, 2 * radius, 2 * radius);
    else
        cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 1, 1, 1);
    show_centred(cr, text, radius * 1.2, x, y);
    cairo_restore(cr);
}
