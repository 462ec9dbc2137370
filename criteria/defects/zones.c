/* The zones of the glass: reading them, and telling which one a mark lies in. */
#include "criteria/defects/rules.h"

#include "criteria/part/sections.h"

#include <stdlib.h>

static const char *const area_names[] = {"active-area", "viewing-area", "rest", NULL};

static gboolean
read_areas(QcZones *zones, const QcYaml *areas, GError **error)
{
    for (guint i = 0; i < areas->n_items; i++) {
        const QcYaml *entry = areas->items[i];
        int area = 0;

        if (!qc_yaml_get_choice(entry, NULL, QC_YAML_REQUIRED, area_names, &area, error))
            return FALSE;
        if (*entry->key != 'A' + (int)i || (i > 0 && area <= (int)zones->areas[i - 1]))
            return qc_yaml_fail(entry, error,
                                "zone %s is out of order; list A, B, C from the middle outwards",
                                entry->key);
        zones->letters[i] = *entry->key;
        zones->areas[i] = area;
    }
    if (areas->n_items < 2 || zones->areas[areas->n_items - 1] != QC_AREA_REST)
        return qc_yaml_fail(
            areas, error, "the zones do not divide the glass; give two or three, the last 'rest'");
    return TRUE;
}

gboolean
qc_zones_read(QcDefectRules *rules, const QcYaml *inspection, GError **error)
{
    static const char *const treatments[] = {"graded", "ignored", "ignored-unless-harmful", NULL};
    QcZones *zones = &rules->zones;
    const QcYaml *section = NULL;
    const QcYaml *areas = NULL;
    int treatment = 0;

    if (!qc_yaml_get_mapping(inspection, "zones", QC_YAML_OPTIONAL,
                             QC_KEYS("areas", "rest", "clause", "note"), &section, error))
        return FALSE;
    if (section == NULL)
        return TRUE;
    if (!qc_yaml_get_mapping(section, "areas", QC_YAML_REQUIRED, QC_KEYS("A", "B", "C"), &areas,
                             error) ||
        !read_areas(zones, areas, error) ||
        !qc_yaml_get_choice(section, "rest", QC_YAML_REQUIRED, treatments, &treatment, error))
        return FALSE;
    if (treatment > 0)
        zones->ignored = zones->letters[areas->n_items - 1];
    zones->unless_harmful = treatment == 2;
    return qc_part_check_citation(section, QC_YAML_REQUIRED, error) &&
           qc_rules_read_text(rules, section, "clause", QC_YAML_REQUIRED, &zones->clause, error);
}

/* An area is taken to be centred on the active area, and its edge belongs to it. */
static QcTruth
spans(double area_mm, double active_mm, double position_mm)
{
    if (isnan(area_mm) || isnan(active_mm) || isnan(position_mm))
        return QC_MAYBE;
    return llabs(2 * qc_ticks(position_mm) - qc_ticks(active_mm)) <= qc_ticks(area_mm) ? QC_YES
                                                                                       : QC_NO;
}

static QcTruth
size_holds(QcSize size, QcSize active, double x_mm, double y_mm)
{
    QcTruth across = spans(size.width_mm, active.width_mm, x_mm);
    QcTruth down = spans(size.height_mm, active.height_mm, y_mm);

    return MIN(across, down);
}

/* The innermost zone that may hold the position. */
static char
locate(const QcPart *part, double x_mm, double y_mm, gboolean *certain)
{
    const QcZones *zones = &part->defect_rules->zones;
    QcSize active = part->glass.active_area;
    QcTruth holds[] = {
        [QC_AREA_ACTIVE] = size_holds(active, active, x_mm, y_mm),
        [QC_AREA_VIEWING] = size_holds(part->glass.viewing_area, active, x_mm, y_mm),
        [QC_AREA_REST] = QC_YES,
    };
    int i = 0;

    if (holds[QC_AREA_ACTIVE] == QC_YES)
        holds[QC_AREA_VIEWING] = QC_YES;
    while (zones->letters[i] != 0 && holds[zones->areas[i]] == QC_NO)
        i++;
    *certain = holds[zones->areas[i]] == QC_YES;
    return zones->letters[i];
}

const char *
qc_part_get_zones(const QcPart *part)
{
    return part->defect_rules->zones.letters;
}

char
qc_part_locate_zone(const QcPart *part, double x_mm, double y_mm)
{
    gboolean certain;
    char zone = locate(part, x_mm, y_mm, &certain);

    return certain ? zone : 0;
}

char
qc_zones_place(const QcPart *part, const QcFinding *finding)
{
    gboolean certain;

    if (finding->zone != 0 && *qc_part_get_zones(part) != '\0')
        return finding->zone;
    return locate(part, finding->x_mm, finding->y_mm, &certain);
}
