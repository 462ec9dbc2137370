/* A loaded part: its life, and what can be asked of it. */
#include "criteria/part.h"

#include "criteria/defects/rules.h"
#include "criteria/part/sections.h"
#include "criteria/part/shipped.h"

#include <string.h>

const char *const qc_glass_kind_names[] = {"character", "dot-matrix", "tft", NULL};
const char *const qc_bus_mode_names[] = {"8-bit", "4-bit", "8080", "6800", "serial", NULL};
const char *const qc_step_kind_names[] = {"power-up",
                                          "init",
                                          "bus",
                                          "memory",
                                          "supply-current",
                                          "backlight",
                                          "luminance",
                                          "flicker",
                                          "status",
                                          "identity",
                                          "vop",
                                          "reverse-current",
                                          "uniformity",
                                          "contrast-ratio",
                                          "crosstalk",
                                          "colour",
                                          "touch-resistance",
                                          "touch-linearity",
                                          "pattern",
                                          "appearance",
                                          NULL};

static gboolean
read_identity(QcPart *part, const QcYaml *root, GError **error)
{
    if (!qc_part_check_format(root, error) ||
        !qc_yaml_check_keys(root,
                            QC_KEYS("format", "number", "manufacturer", "description", "revision",
                                    "controller", "inspection", "glass", "dimensions", "bus",
                                    "timings", "init", "power-off", "ratings", "conditions",
                                    "limits", "qualification", "steps", "reliability", "serials"),
                            error) ||
        !qc_yaml_dup_text(root, "number", QC_YAML_REQUIRED, &part->number, error) ||
        !qc_yaml_dup_text(root, "manufacturer", QC_YAML_REQUIRED, &part->manufacturer, error) ||
        !qc_yaml_dup_text(root, "description", QC_YAML_REQUIRED, &part->description, error) ||
        !qc_yaml_dup_text(root, "revision", QC_YAML_REQUIRED, &part->revision, error) ||
        !qc_yaml_dup_text(root, "controller", QC_YAML_REQUIRED, &part->controller, error))
        return FALSE;
    part->controller_place = qc_yaml_place(qc_yaml_find(root, "controller"));
    return TRUE;
}

static gboolean (*const readers[])(QcPart *, const QcYaml *, GError **) = {
    read_identity,          qc_part_read_glass,       qc_part_read_bus,     qc_part_read_timings,
    qc_part_read_sequences, qc_part_read_limits,      qc_part_read_ratings, qc_part_read_conditions,
    qc_part_read_steps,     qc_part_read_reliability, qc_part_read_serials,
};

static QcPart *
load(const QcPartSource *source, const char *file, const char *folder, GError **error)
{
    g_autoptr(QcYaml) root = qc_yaml_parse(source->part_yaml, file, error);
    g_autoptr(QcPart) part = g_atomic_rc_box_new0(QcPart);

    if (root == NULL || (folder != NULL && !qc_yaml_check_lengths(root, error)))
        return NULL;
    part->source.part_yaml = g_strdup(source->part_yaml);
    part->source.inspection_yaml = g_strdup(source->inspection_yaml);
    part->source.accepted = source->accepted;
    for (gsize i = 0; i < G_N_ELEMENTS(readers); i++) {
        if (!readers[i](part, root, error))
            return NULL;
    }
    return qc_part_read_inspection(part, root, folder, error) ? g_steal_pointer(&part) : NULL;
}

static QcPart *
load_file(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *text = NULL;

    if (strchr(path, G_DIR_SEPARATOR) == NULL && !g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_auto(GStrv) numbers = qc_part_list_shipped();
        g_autofree char *choices = g_strjoinv(", ", numbers);

        qc_fail(error, QC_ERROR_INPUT,
                "unknown part '%s': neither a shipped part nor a file; give a part file or one of: "
                "%s",
                path, choices);
        return NULL;
    }
    text = qc_yaml_read_file(path, error);
    return text ? load(&(QcPartSource){.part_yaml = text}, path, folder, error) : NULL;
}

QcPart *
qc_part_load(const char *number_or_path, GError **error)
{
    g_autofree char *file = NULL;
    g_autofree char *text = qc_shipped_read(QC_SHIPPED_PARTS, number_or_path, &file);

    if (text == NULL)
        return load_file(number_or_path, error);
    return load(&(QcPartSource){.part_yaml = text}, file, NULL, error);
}

QcPart *
qc_part_load_source(const QcPartSource *source, GError **error)
{
    return load(source, "stored part file", NULL, error);
}

static void
clear_part(gpointer data)
{
    QcPart *part = data;

    g_free(part->number);
    g_free(part->manufacturer);
    g_free(part->description);
    g_free(part->revision);
    g_free(part->controller);
    g_free(part->controller_place);
    g_clear_pointer(&part->glass.icons, g_ptr_array_unref);
    g_clear_pointer(&part->bus_modes, g_array_unref);
    g_clear_pointer(&part->pins, g_ptr_array_unref);
    g_clear_pointer(&part->timings, g_hash_table_unref);
    g_clear_pointer(&part->init, g_array_unref);
    g_clear_pointer(&part->power_off, g_array_unref);
    g_clear_pointer(&part->limits, g_ptr_array_unref);
    g_clear_pointer(&part->steps, g_ptr_array_unref);
    g_clear_pointer(&part->reliability, g_ptr_array_unref);
    g_clear_pointer(&part->serial_pattern, g_regex_unref);
    g_free(part->serial_pattern_text);
    g_free(part->scheme_clause);
    g_free(part->viewing_conditions);
    g_free(part->viewing_clause);
    g_clear_pointer(&part->defect_rules, qc_rules_free);
    g_free(part->source.part_yaml);
    g_free(part->source.inspection_yaml);
}

QcPart *
qc_part_share(QcPart *part)
{
    return g_atomic_rc_box_acquire(part);
}

void
qc_part_free(QcPart *part)
{
    if (part != NULL)
        g_atomic_rc_box_release_full(part, clear_part);
}

GStrv
qc_part_list_shipped(void)
{
    return qc_shipped_list(QC_SHIPPED_PARTS);
}

const QcLimit *
qc_part_get_limit(const QcPart *part, const char *name)
{
    for (guint i = 0; i < part->limits->len; i++) {
        const QcLimit *limit = part->limits->pdata[i];

        if (strcmp(limit->name, name) == 0)
            return limit;
    }
    return NULL;
}

/* The next character of a pin's name in upper case. The stroke of the first "R/W" is passed over.
 */
static char
take_folded(const char **at, gboolean *had_stroke)
{
    char character = g_ascii_toupper(*(*at)++);

    if (character == 'R' && !*had_stroke && g_ascii_strncasecmp(*at, "/W", 2) == 0) {
        *had_stroke = TRUE;
        (*at)++;
    }
    return character;
}

gboolean
qc_pin_has_name(const QcPin *pin, const char *name)
{
    const char *a = pin->name, *b = name;
    gboolean a_had_stroke = FALSE, b_had_stroke = FALSE;

    while (*a != '\0' && *b != '\0') {
        if (take_folded(&a, &a_had_stroke) != take_folded(&b, &b_had_stroke))
            return FALSE;
    }
    return *a == *b;
}

gboolean
qc_part_has_bus_mode(const QcPart *part, QcBusMode mode)
{
    for (guint i = 0; i < part->bus_modes->len; i++) {
        if (g_array_index(part->bus_modes, QcBusMode, i) == mode)
            return TRUE;
    }
    return FALSE;
}

const QcPin *
qc_part_find_pin(const QcPart *part, const char *name)
{
    for (guint i = 0; i < part->pins->len; i++) {
        const QcPin *pin = part->pins->pdata[i];

        if (qc_pin_has_name(pin, name))
            return pin;
    }
    return NULL;
}

gint64
qc_part_get_timing_ns(const QcPart *part, const char *name)
{
    const gint64 *time_ns = g_hash_table_lookup(part->timings, name);

    return time_ns ? *time_ns : -1;
}
