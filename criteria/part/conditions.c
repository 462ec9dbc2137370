/* The absolute maximum "ratings", and the test "conditions" that must stay within them. */
#include "criteria/part/sections.h"

static gboolean
read_rating(const QcYaml *section, const char *key, QcYamlNeed need, const char *unit,
            QcRange *range, GError **error)
{
    const QcYaml *entry = NULL;

    *range = QC_RANGE_OPEN;
    if (!qc_yaml_get_mapping(section, key, need, QC_KEYS("min", "max", "clause", "note"), &entry,
                             error))
        return FALSE;
    if (entry == NULL)
        return TRUE;
    if (!qc_part_read_range(entry, unit, range, error))
        return FALSE;
    if (isnan(range->max))
        return qc_yaml_fail(entry, error, "the rating %s lacks 'max'; add it", key);
    return qc_part_check_citation(entry, QC_YAML_REQUIRED, error);
}

gboolean
qc_part_read_ratings(QcPart *part, const QcYaml *root, GError **error)
{
    QcRange on_record; /* the station applies nothing that these ratings bound */
    const struct {
        const char *key;
        const char *unit;
        QcRange *range;
        QcYamlNeed need;
    } ratings[] = {
        {"vdd", "V", &part->ratings.vdd_v, QC_YAML_REQUIRED},
        {"vop", "V", &part->ratings.vop_v},
        {"backlight-current", "mA", &part->ratings.backlight_ma},
        {"backlight-reverse-voltage", "V", &part->ratings.backlight_reverse_v},
        {"backlight-power", "mW", &on_record},
        {"input-voltage", "V", &on_record},
        {"operating-temperature", "°C", &on_record},
        {"storage-temperature", "°C", &on_record},
        {"storage-humidity", "%RH", &on_record},
    };
    const char *keys[G_N_ELEMENTS(ratings) + 1] = {NULL};
    const QcYaml *section = NULL;

    for (gsize i = 0; i < G_N_ELEMENTS(ratings); i++)
        keys[i] = ratings[i].key;
    if (!qc_yaml_get_mapping(root, "ratings", QC_YAML_REQUIRED, keys, &section, error))
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(ratings); i++) {
        if (!read_rating(section, ratings[i].key, ratings[i].need, ratings[i].unit,
                         ratings[i].range, error))
            return FALSE;
    }
    return TRUE;
}

typedef struct {
    const char *key;
    const char *unit;
    double *value;
    QcYamlNeed need;
    const QcRange *rating; /* NULL for a setting of the station's own */
} Condition;

static gboolean
read_condition(const QcYaml *section, const Condition *condition, GError **error)
{
    const QcYaml *entry = NULL;
    const QcYaml *value;

    if (!qc_yaml_get_mapping(section, condition->key, condition->need,
                             QC_KEYS("value", "clause", "note"), &entry, error))
        return FALSE;
    if (entry == NULL)
        return TRUE;
    if (!qc_yaml_get_quantity(entry, "value", QC_YAML_REQUIRED, condition->unit, condition->value,
                              error))
        return FALSE;
    value = qc_yaml_find(entry, "value");
    if (condition->rating != NULL && !qc_range_contains(condition->rating, *condition->value)) {
        g_autofree char *rating = qc_range_describe(condition->rating, condition->unit);

        return qc_yaml_fail(value, error,
                            "%s: %s is beyond the absolute maximum rating (%s); test within it",
                            entry->key, value->text, rating);
    }
    if (*condition->value <= 0)
        return qc_yaml_fail(value, error, "%s: %s is not above zero; correct it", entry->key,
                            value->text);
    return qc_part_check_citation(entry, condition->rating ? QC_YAML_REQUIRED : QC_YAML_OPTIONAL,
                                  error);
}

/* A supply that limits at or below a figure of a good module would fail it, or hide a bad one. */
static gboolean
check_headroom(const QcPart *part, const QcYaml *entry, double setting, const char *limit_name,
               GError **error)
{
    const QcLimit *limit = qc_part_get_limit(part, limit_name);
    double highest;

    if (entry == NULL || limit == NULL)
        return TRUE;
    highest = fmax(fmax(limit->range.min, limit->typical), limit->range.max);
    if (setting <= highest)
        return qc_yaml_fail(entry, error, "%s is not above the %s %s that %s allows; raise it",
                            entry->key, QC_NUMBER(highest), limit->unit, limit_name);
    return TRUE;
}

static gboolean
check_logic_supply(const QcPart *part, const QcYaml *section, GError **error)
{
    const QcConditions *conditions = &part->conditions;
    const QcLimit *idd = qc_part_get_limit(part, "idd");
    double drawn_ma = conditions->vdd_limit_ma;

    if (!check_headroom(part, qc_yaml_find(section, "vdd-current-limit"), conditions->vdd_limit_ma,
                        "idd", error))
        return FALSE;
    if (idd != NULL)
        drawn_ma = fmin(drawn_ma, fmin(idd->typical, idd->range.max));
    if (conditions->present_above_ma >= drawn_ma)
        return qc_yaml_fail(qc_yaml_find(section, "present-above"), error,
                            "present-above would take a good module for an empty socket; set it "
                            "well under %s mA",
                            QC_NUMBER(drawn_ma));
    return TRUE;
}

static gboolean
check_backlight(const QcPart *part, const QcYaml *section, GError **error)
{
    const QcYaml *current = qc_yaml_find(section, "backlight-current");
    const QcLimit *limit = qc_part_get_limit(part, "backlight-current");

    if (current != NULL && limit != NULL &&
        !qc_range_contains(&limit->range, part->conditions.backlight_ma)) {
        g_autofree char *range = qc_range_describe(&limit->range, limit->unit);

        return qc_yaml_fail(current, error,
                            "backlight-current is outside the limit of that name (%s), so every "
                            "unit would fail; correct one of them",
                            range);
    }
    return check_headroom(part, qc_yaml_find(section, "backlight-voltage-limit"),
                          part->conditions.backlight_limit_v, "backlight-vf", error);
}

/* An LED breaks down at a few volts, so none is applied on trust. */
static gboolean
check_reverse_voltage(const QcPart *part, const QcYaml *section, GError **error)
{
    const QcYaml *entry = qc_yaml_find(section, "reverse-voltage");

    if (entry != NULL && qc_range_is_open(&part->ratings.backlight_reverse_v))
        return qc_yaml_fail(entry, error,
                            "reverse-voltage has no rating to bound it; add "
                            "backlight-reverse-voltage to 'ratings'");
    return TRUE;
}

static gboolean
read_conditions(QcPart *part, const QcYaml *section, GError **error)
{
    QcConditions *applied = &part->conditions;
    gboolean lit = qc_yaml_find(section, "backlight-current") != NULL ||
                   qc_yaml_find(section, "backlight-voltage-limit") != NULL;
    QcYamlNeed backlight = lit ? QC_YAML_REQUIRED : QC_YAML_OPTIONAL;
    const Condition conditions[] = {
        {"vdd", "V", &applied->vdd_v, QC_YAML_REQUIRED, &part->ratings.vdd_v},
        {"vdd-current-limit", "mA", &applied->vdd_limit_ma, QC_YAML_REQUIRED},
        {"present-above", "mA", &applied->present_above_ma, QC_YAML_REQUIRED},
        {"vop", "V", &applied->vop_v, QC_YAML_OPTIONAL, &part->ratings.vop_v},
        {"backlight-current", "mA", &applied->backlight_ma, backlight, &part->ratings.backlight_ma},
        {"backlight-voltage-limit", "V", &applied->backlight_limit_v, backlight},
        {"reverse-voltage", "V", &applied->reverse_v, QC_YAML_OPTIONAL,
         &part->ratings.backlight_reverse_v},
        {"warm-up", "s", &applied->warm_up_s},
    };
    const char *keys[G_N_ELEMENTS(conditions) + 1] = {NULL};

    for (gsize i = 0; i < G_N_ELEMENTS(conditions); i++)
        keys[i] = conditions[i].key;
    if (!qc_yaml_check_keys(section, keys, error))
        return FALSE;
    applied->vop_v = NAN;
    applied->reverse_v = NAN;
    for (gsize i = 0; i < G_N_ELEMENTS(conditions); i++) {
        if (!read_condition(section, &conditions[i], error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_part_read_conditions(QcPart *part, const QcYaml *root, GError **error)
{
    const QcYaml *section = NULL;

    return qc_yaml_get_mapping(root, "conditions", QC_YAML_REQUIRED, NULL, &section, error) &&
           read_conditions(part, section, error) && check_logic_supply(part, section, error) &&
           check_backlight(part, section, error) && check_reverse_voltage(part, section, error);
}
