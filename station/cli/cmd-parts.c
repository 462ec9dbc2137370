#include "criteria/defects/grade.h"
#include "reports/data/json-sample.h"
#include "station/approval/part-change.h"
#include "station/cli/command.h"
#include "station/cli/lot-text.h"
#include "station/cli/pin-prompt.h"
#include "station/cli/table.h"

static void
add_identity(QcEmitter *json, const QcPart *part)
{
    qc_emit_text(json, "number", part->number);
    qc_emit_text(json, "manufacturer", part->manufacturer);
    qc_emit_text(json, "description", part->description);
    qc_emit_text(json, "revision", part->revision);
    qc_emit_text(json, "controller", part->controller);
    qc_emit_text(json, "glass", qc_glass_kind_names[part->glass.kind]);
    qc_emit_int(json, "width_dots", part->glass.width_dots);
    qc_emit_int(json, "height_dots", part->glass.height_dots);
    qc_emit_object(json, "sampling");
    qc_emit_text(json, "standard", qc_standard_names[part->scheme.standard]);
    qc_emit_text(json, "level", qc_level_names[part->scheme.level]);
    qc_emit_number(json, "major", part->scheme.aql[QC_CLASS_MAJOR]);
    qc_emit_number(json, "minor", part->scheme.aql[QC_CLASS_MINOR]);
    qc_emit_text(json, "clause", part->scheme_clause);
    qc_emit_end_object(json);
}

static void
add_details(QcEmitter *json, const QcPart *part)
{
    qc_emit_object(json, "conditions");
    qc_emit_number(json, "vdd_v", part->conditions.vdd_v);
    qc_emit_number(json, "vop_v", part->conditions.vop_v);
    qc_emit_number(json, "backlight_ma", part->conditions.backlight_ma);
    qc_emit_end_object(json);
    qc_emit_array(json, "limits");
    for (guint i = 0; i < part->limits->len; i++) {
        const QcLimit *limit = g_ptr_array_index(part->limits, i);

        qc_emit_object(json, NULL);
        qc_emit_text(json, "name", limit->name);
        qc_emit_text(json, "title", limit->title);
        qc_emit_text(json, "unit", limit->unit);
        qc_emit_range(json, &limit->range);
        qc_emit_number(json, "typical", limit->typical);
        qc_emit_text(json, "clause", limit->clause);
        qc_emit_text(json, "note", limit->note);
        qc_emit_bool(json, "qualification", limit->qualification);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
    qc_emit_array(json, "steps");
    for (guint i = 0; i < part->steps->len; i++) {
        const QcStepSpec *spec = g_ptr_array_index(part->steps, i);

        qc_emit_object(json, NULL);
        qc_emit_text(json, "name", spec->name);
        qc_emit_text(json, "kind", qc_step_kind_names[spec->kind]);
        qc_emit_text(json, "clause", spec->clause);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

static void
add_defect_kinds(QcEmitter *json, const QcPart *part)
{
    g_autoptr(GPtrArray) kinds = qc_part_list_defect_kinds(part);

    qc_emit_text(json, "zones", qc_part_get_zones(part));
    qc_emit_array(json, "defect_kinds");
    for (guint i = 0; i < kinds->len; i++) {
        const QcDefectKind *kind = g_ptr_array_index(kinds, i);

        qc_emit_object(json, NULL);
        qc_emit_text(json, "name", kind->name);
        qc_emit_text(json, "title", kind->title);
        qc_emit_text(json, "group", kind->group);
        qc_emit_text(json, "clause", kind->clause);
        qc_emit_bool(json, "on_glass", kind->on_glass);
        qc_emit_array(json, "figures");
        for (int k = 0; k < kind->n_figures; k++) {
            qc_emit_object(json, NULL);
            qc_emit_text(json, "name", kind->figures[k].name);
            qc_emit_text(json, "title", kind->figures[k].title);
            qc_emit_text(json, "unit", kind->figures[k].unit);
            qc_emit_end_object(json);
        }
        qc_emit_end_array(json);
        qc_emit_end_object(json);
    }
    qc_emit_end_array(json);
}

static char *
describe_sampling(const QcScheme *scheme)
{
    if (scheme->sampling != QC_SAMPLING_SINGLE || scheme->one_sample_size ||
        qc_scheme_get_counting(scheme) != QC_COUNTING_DEFECTIVES)
        return qc_scheme_describe(scheme);
    return g_strdup_printf("%s level %s, AQL %s major, %s minor",
                           qc_standard_titles[scheme->standard], qc_level_names[scheme->level],
                           qc_aql_format(scheme->aql[QC_CLASS_MAJOR]),
                           qc_aql_format(scheme->aql[QC_CLASS_MINOR]));
}

static void
print_limits(const QcPart *part, gboolean qualification)
{
    g_autoptr(QcTable) table = qc_table_new();

    qc_table_add(table, "%s\tLimit\tTypical\tClause",
                 qualification ? "Qualification item" : "On every unit");
    for (guint i = 0; i < part->limits->len; i++) {
        const QcLimit *limit = g_ptr_array_index(part->limits, i);
        g_autofree char *allowed = qc_range_describe(&limit->range, limit->unit);

        if (limit->qualification == qualification)
            qc_table_add(table, "%s\t%s\t%s\t%s", limit->name, allowed,
                         isnan(limit->typical) ? "" : QC_NUMBER(limit->typical), limit->clause);
    }
    putchar('\n');
    qc_table_print(table);
}

static void
print_defect_kinds(const QcPart *part)
{
    g_autoptr(GPtrArray) kinds = qc_part_list_defect_kinds(part);
    g_autoptr(QcTable) table = qc_table_new();

    qc_table_add(table, "Defect kind\tMeasure\tWhat it is");
    for (guint i = 0; i < kinds->len; i++) {
        const QcDefectKind *kind = g_ptr_array_index(kinds, i);
        g_autoptr(GString) figures = g_string_new(NULL);

        for (int k = 0; k < kind->n_figures; k++)
            g_string_append_printf(figures, "%s%s", k ? ", " : "", kind->figures[k].name);
        qc_table_add(table, "%s\t%s\t%s (%s)", kind->name, figures->str, kind->title, kind->clause);
    }
    putchar('\n');
    qc_table_print(table);
}

static void
print_part(const QcPart *part)
{
    g_autoptr(QcTable) identity = qc_table_new();
    g_autoptr(QcTable) steps = qc_table_new();
    g_autofree char *sampling = describe_sampling(&part->scheme);

    qc_table_add(identity, "Part\t%s, criteria revision %s", part->number, part->revision);
    qc_table_add(identity, "Maker\t%s", part->manufacturer);
    qc_table_add(identity, "Display\t%s, %s", part->description, part->controller);
    qc_table_add(identity, "Tested at\t%s V, backlight %s mA", QC_NUMBER(part->conditions.vdd_v),
                 QC_NUMBER(part->conditions.backlight_ma));
    qc_table_add(identity, "Sampling\t%s (%s)", sampling, part->scheme_clause);
    qc_table_add(identity, "Viewing\t%s", part->viewing_conditions);
    qc_table_print(identity);
    print_limits(part, FALSE);
    print_limits(part, TRUE);

    qc_table_add(steps, "Step\tClause");
    for (guint i = 0; i < part->steps->len; i++) {
        const QcStepSpec *spec = g_ptr_array_index(part->steps, i);

        qc_table_add(steps, "%s\t%s", spec->name, spec->clause);
    }
    putchar('\n');
    qc_table_print(steps);
    print_defect_kinds(part);
    for (guint i = 0; i < part->limits->len; i++) {
        const QcLimit *limit = g_ptr_array_index(part->limits, i);

        if (limit->note != NULL)
            printf("\nNote on %s: %s\n", limit->name, limit->note);
    }
}

static QcExit
list_parts(QcCall *call, GError **error)
{
    g_auto(GStrv) numbers = qc_part_list_shipped();
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func((GDestroyNotify)qc_part_free);
    g_autoptr(QcTable) table = qc_table_new();

    for (int i = 0; numbers[i] != NULL; i++) {
        QcPart *part = qc_station_load_part(numbers[i], error);

        if (part == NULL)
            return QC_EXIT_ERROR;
        g_ptr_array_add(parts, part);
    }
    if (call->json != NULL) {
        qc_emit_array(call->json, "parts");
        for (guint i = 0; i < parts->len; i++) {
            qc_emit_object(call->json, NULL);
            add_identity(call->json, g_ptr_array_index(parts, i));
            qc_emit_end_object(call->json);
        }
        qc_emit_end_array(call->json);
        return QC_EXIT_DONE;
    }
    qc_table_add(table, "Part\tController\tDisplay");
    for (guint i = 0; i < parts->len; i++) {
        const QcPart *part = g_ptr_array_index(parts, i);

        qc_table_add(table, "%s\t%s\t%s", part->number, part->controller, part->description);
    }
    qc_table_print(table);
    return QC_EXIT_DONE;
}

static QcExit
show_part(QcCall *call, GError **error)
{
    g_autoptr(QcPart) part = qc_station_load_part(call->operands[0], error);

    if (part == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        add_identity(call->json, part);
        add_details(call->json, part);
        add_defect_kinds(call->json, part);
    } else if (qc_call_has(call, "yaml")) {
        fputs(part->source.part_yaml, stdout);
    } else {
        print_part(part);
    }
    return QC_EXIT_DONE;
}

static QcExit
check_part(QcCall *call, GError **error)
{
    g_autoptr(QcPart) part = qc_station_load_part(call->operands[0], error);

    if (part == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL)
        add_identity(call->json, part);
    else
        printf("%s is valid: %u steps, %u limits\n", part->number, part->steps->len,
               part->limits->len);
    return QC_EXIT_DONE;
}

static gboolean
check_needs_approval(QcStation *station, const QcPart *part, const QcCriteriaChange *change,
                     GError **error)
{
    gboolean has_supervisor;

    if (change == NULL || change->approval_id != 0)
        return qc_fail(error, QC_ERROR_INPUT, "this text of %s %s", part->number,
                       change == NULL ? "differs from no known one, so there is nothing to approve"
                                      : "is approved already");
    return qc_authority_needs_pin(station, &has_supervisor, error) &&
           (has_supervisor ||
            qc_fail(
                error, QC_ERROR_INPUT,
                "no supervisor is set up, so the file applies unapproved; see lcdqc operator add"));
}

static QcExit
approve_part(QcCall *call, GError **error)
{
    g_autoptr(QcPart) part = qc_station_load_part(call->operands[0], error);
    QcDb *db = part != NULL ? qc_station_get_db(call->station, error) : NULL;
    g_autoptr(QcCriteriaChange) change = NULL;
    g_auto(QcTypedCredentials) typed = {0};

    if (db == NULL || !qc_part_change_find(db, part, &change, error) ||
        !check_needs_approval(call->station, part, change, error) || change == NULL)
        return QC_EXIT_ERROR;
    /* The supervisor must see what the PIN is asked for. */
    if (call->json == NULL) {
        g_autofree char *heading = g_strconcat("Differs from ", change->reference, NULL);

        qc_print_criteria_change(stdout, change, heading);
        fflush(stdout);
    }
    if (!qc_call_get_credentials(call, &typed, error) ||
        !qc_part_change_approve(call->station, part, change, &typed.credentials, error))
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        add_identity(call->json, part);
        qc_emit_criteria_change(call->json, change);
    } else {
        printf("%s has approved this text of %s.\n", change->approved_by, part->number);
    }
    return QC_EXIT_DONE;
}

static const QcOption approve_options[] = {
    QC_SUPERVISOR_OPTION,
    {NULL},
};

static const QcOption show_options[] = {
    {"yaml", NULL, "print the part file itself, as a start for your own"},
    {NULL},
};

const QcCommand qc_part_commands[] = {
    {"parts", "", "List the shipped parts", "lcdqc parts", NULL, list_parts},
    {"parts show", "PART", "Show a part's limits, steps, sampling and defect kinds",
     "lcdqc parts show PC2004LRU-AWT-H-Q", show_options, show_part},
    {"parts check", "FILE", "Check a part file", "lcdqc parts check my-module.yaml", NULL,
     check_part},
    {"parts approve", "FILE", "Approve a part file that differs from the known text (supervisor)",
     "lcdqc parts approve my-module.yaml", approve_options, approve_part},
    {NULL},
};
