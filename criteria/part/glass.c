/* The "glass" section: what can be shown, and how large it is. */
#include "criteria/part/sections.h"

#include <stdlib.h>

#define LAST_PAGE 8
#define MAX_DOTS 4096
#define YELLOW_GREEN 0xb4d232
/* A character controller keeps two lines of 40 codes, at 0x00 and 0x40. */
#define LINE_LENGTH 40
#define SECOND_LINE 0x40
#define MAX_ADDRESS (SECOND_LINE + LINE_LENGTH - 1)

#define COMMON_KEYS \
    "kind", "outline", "viewing-area", "active-area", "backlight-colour", "clause", "note"

static void
free_icon(gpointer data)
{
    QcIcon *icon = data;

    g_free(icon->name);
    g_free(icon);
}

static gboolean
read_size(const QcYaml *section, const char *key, QcSize *size, GError **error)
{
    const QcYaml *entry = NULL;

    *size = (QcSize){NAN, NAN};
    if (!qc_yaml_get_mapping(section, key, QC_YAML_OPTIONAL, QC_KEYS("width", "height"), &entry,
                             error))
        return FALSE;
    if (entry == NULL)
        return TRUE;
    if (!qc_yaml_get_quantity(entry, "width", QC_YAML_REQUIRED, "mm", &size->width_mm, error) ||
        !qc_yaml_get_quantity(entry, "height", QC_YAML_REQUIRED, "mm", &size->height_mm, error))
        return FALSE;
    if (size->width_mm <= 0 || size->height_mm <= 0)
        return qc_yaml_fail(entry, error, "%s has a side of 0 mm or less; correct it", key);
    return TRUE;
}

static gboolean
check_nested(const QcYaml *section, const char *inner_key, QcSize inner, const char *outer_key,
             QcSize outer, GError **error)
{
    if (inner.width_mm > outer.width_mm || inner.height_mm > outer.height_mm)
        return qc_yaml_fail(qc_yaml_find(section, inner_key), error,
                            "%s is larger than %s; correct one of them", inner_key, outer_key);
    return TRUE;
}

static gboolean
read_sizes(QcGlass *glass, const QcYaml *section, GError **error)
{
    return read_size(section, "outline", &glass->outline, error) &&
           read_size(section, "viewing-area", &glass->viewing_area, error) &&
           read_size(section, "active-area", &glass->active_area, error) &&
           check_nested(section, "viewing-area", glass->viewing_area, "outline", glass->outline,
                        error) &&
           check_nested(section, "active-area", glass->active_area, "viewing-area",
                        glass->viewing_area, error);
}

static gboolean
read_row_address(QcGlass *glass, const QcYaml *item, int row, GError **error)
{
    int *address = &glass->row_addresses[row];

    if (!qc_yaml_get_int(item, NULL, QC_YAML_REQUIRED, 0, MAX_ADDRESS, address, error))
        return FALSE;
    if (*address % SECOND_LINE + glass->columns > LINE_LENGTH)
        return qc_yaml_fail(item, error,
                            "%d columns from address 0x%02X run past the display memory; keep each "
                            "row within 0x00 to 0x27 or 0x40 to 0x67",
                            glass->columns, *address);
    for (int other = 0; other < row; other++) {
        if (abs(*address - glass->row_addresses[other]) < glass->columns)
            return qc_yaml_fail(item, error,
                                "rows %d and %d overlap in the display memory; correct their "
                                "addresses or the number of columns",
                                other + 1, row + 1);
    }
    return TRUE;
}

static gboolean
read_characters(QcGlass *glass, const QcYaml *section, GError **error)
{
    const QcYaml *addresses = NULL;

    if (!qc_yaml_check_keys(section, QC_KEYS("columns", "rows", "row-addresses", COMMON_KEYS),
                            error) ||
        !qc_yaml_get_int(section, "columns", QC_YAML_REQUIRED, 1, LINE_LENGTH, &glass->columns,
                         error) ||
        !qc_yaml_get_int(section, "rows", QC_YAML_REQUIRED, 1, QC_MAX_TEXT_ROWS, &glass->rows,
                         error) ||
        !qc_yaml_get_sequence(section, "row-addresses", QC_YAML_REQUIRED, &addresses, error))
        return FALSE;
    if ((int)addresses->n_items != glass->rows)
        return qc_yaml_fail(addresses, error,
                            "row-addresses lists %u, but rows is %d; give one address a row",
                            addresses->n_items, glass->rows);
    for (int row = 0; row < glass->rows; row++) {
        if (!read_row_address(glass, addresses->items[row], row, error))
            return FALSE;
    }
    glass->width_dots = glass->columns * QC_CELL_WIDTH;
    glass->height_dots = glass->rows * QC_CELL_HEIGHT;
    return TRUE;
}

static gboolean
read_icon(QcGlass *glass, const QcYaml *item, GError **error)
{
    QcIcon *icon = g_new0(QcIcon, 1);

    g_ptr_array_add(glass->icons, icon);
    icon->name = g_strdup(item->key);
    if (glass->kind != QC_GLASS_DOT_MATRIX)
        return qc_yaml_fail(item, error, "only a dot-matrix glass has icons; remove them");
    if (!qc_yaml_get_int(item, NULL, QC_YAML_REQUIRED, 0, glass->width_dots - 1, &icon->segment,
                         error))
        return FALSE;
    for (guint i = 0; i + 1 < glass->icons->len; i++) {
        const QcIcon *other = glass->icons->pdata[i];

        if (other->segment == icon->segment)
            return qc_yaml_fail(item, error,
                                "icons %s and %s are both on segment %d; correct one of them",
                                other->name, icon->name, icon->segment);
    }
    return TRUE;
}

static gboolean
read_dots(QcGlass *glass, const QcYaml *section, GError **error)
{
    const QcYaml *icons = NULL;

    glass->icon_page = LAST_PAGE;
    if (!qc_yaml_check_keys(section,
                            QC_KEYS("width-dots", "height-dots", "column-offset", "icon-page",
                                    "icons", COMMON_KEYS),
                            error) ||
        !qc_yaml_get_int(section, "width-dots", QC_YAML_REQUIRED, 1, MAX_DOTS, &glass->width_dots,
                         error) ||
        !qc_yaml_get_int(section, "height-dots", QC_YAML_REQUIRED, 1, MAX_DOTS, &glass->height_dots,
                         error) ||
        !qc_yaml_get_int(section, "column-offset", QC_YAML_OPTIONAL, 0, MAX_DOTS,
                         &glass->column_offset, error) ||
        !qc_yaml_get_int(section, "icon-page", QC_YAML_OPTIONAL,
                         MIN((glass->height_dots + 7) / 8, LAST_PAGE), LAST_PAGE, &glass->icon_page,
                         error) ||
        !qc_yaml_get_mapping(section, "icons", QC_YAML_OPTIONAL, NULL, &icons, error))
        return FALSE;
    for (guint i = 0; icons != NULL && i < icons->n_items; i++) {
        if (!read_icon(glass, icons->items[i], error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_part_read_glass(QcPart *part, const QcYaml *root, GError **error)
{
    QcGlass *glass = &part->glass;
    const QcYaml *section = NULL;
    int kind = 0;

    glass->icons = g_ptr_array_new_with_free_func(free_icon);
    if (!qc_yaml_get_mapping(root, "glass", QC_YAML_REQUIRED, NULL, &section, error) ||
        !qc_yaml_get_choice(section, "kind", QC_YAML_REQUIRED, qc_glass_kind_names, &kind, error))
        return FALSE;
    glass->kind = kind;
    glass->backlight_colour = YELLOW_GREEN;
    return (kind == QC_GLASS_CHARACTER ? read_characters : read_dots)(glass, section, error) &&
           read_sizes(glass, section, error) &&
           qc_yaml_get_int(section, "backlight-colour", QC_YAML_OPTIONAL, 0, 0xffffff,
                           &glass->backlight_colour, error) &&
           qc_part_check_citation(section, QC_YAML_OPTIONAL, error);
}
