#include "station/cli/command.h"

static void
add_if_given(JsonBuilder *json, const char *name, double value)
{
    qc_json_number(json, name, value > 0 ? value : NAN);
}

static void
add_stresses(JsonBuilder *json, const QcPart *part)
{
    qc_json_text(json, "part", part->number);
    qc_json_begin_array(json, "kinds");
    for (guint i = 0; i < part->reliability->len; i++) {
        const QcStressSpec *stress = part->reliability->pdata[i];

        json_builder_begin_object(json);
        qc_json_text(json, "kind", stress->kind);
        qc_json_text(json, "conditions", stress->conditions);
        add_if_given(json, "duration_h", stress->duration_h);
        add_if_given(json, "longest_h", stress->longest_h);
        add_if_given(json, "cycles", stress->cycles);
        add_if_given(json, "recovery_h", stress->recovery_h);
        qc_json_text(json, "clause", stress->clause);
        qc_json_text(json, "note", stress->note);
        json_builder_end_object(json);
    }
    json_builder_end_array(json);
}

static void
print_stress(const QcStressSpec *stress)
{
    printf("%s (%s)\n  %s", stress->kind, stress->clause, stress->conditions);
    if (stress->duration_h > 0)
        printf("; at least %s h", QC_NUMBER(stress->duration_h));
    if (stress->longest_h > 0)
        printf("; at most %s h", QC_NUMBER(stress->longest_h));
    if (stress->cycles > 0)
        printf("; %d cycles", stress->cycles);
    if (stress->recovery_h > 0)
        printf("; then %s h to recover", QC_NUMBER(stress->recovery_h));
    putchar('\n');
    if (stress->note != NULL)
        printf("  %s\n", stress->note);
}

static QcExit
list(QcCall *call, GError **error)
{
    g_autoptr(QcPart) part = qc_part_load(qc_call_get(call, "part"), error);

    if (part == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        add_stresses(call->json, part);
        return QC_EXIT_DONE;
    }
    if (part->reliability->len == 0)
        printf("%s has no reliability tests; a part file lists them under 'reliability'.\n",
               part->number);
    for (guint i = 0; i < part->reliability->len; i++)
        print_stress(part->reliability->pdata[i]);
    return QC_EXIT_DONE;
}

static const QcOption list_options[] = {
    {"part", "PART", "a shipped part number or a part file", .required = TRUE},
    {NULL},
};

const QcCommand qc_trial_commands[] = {
    {"trial list", "", "List the reliability tests of a part's datasheet",
     "lcdqc trial list --part PG9732LRS", list_options, list},
    {NULL},
};
