#include "station/cli/arguments.h"

#define HELP_COLUMN 24

const QcOption qc_common_options[] = {
    {"db", "FILE", "the database (default: $LCDQC_DB, else lcdqc/lcdqc.db in the data folder)"},
    {"bench", "FILE|sim",
     "the bench (default: $LCDQC_BENCH, else lcdqc/bench.yaml in the config folder)"},
    {"operator", "NAME", "who is working (default: the login name)"},
    {"json", NULL, "print one JSON object"},
    {"help", NULL, "show the help", .letter = 'h'},
    {NULL},
};

typedef struct {
    const QcOption *option;
    GStrv values;
    gboolean flag;
} Slot;

static void
slot_free(gpointer data)
{
    Slot *slot = data;

    g_strfreev(slot->values);
    g_free(slot);
}

static void
add_options(GOptionContext *context, GPtrArray *slots, const QcOption *options)
{
    for (const QcOption *option = options; option != NULL && option->name != NULL; option++) {
        Slot *slot = g_new0(Slot, 1);
        GOptionEntry entries[2] = {
            {option->name, option->letter, 0, G_OPTION_ARG_NONE, &slot->flag}};

        /* As file names, GOption hands values over unconverted, whatever the locale is. */
        if (option->value != NULL) {
            entries[0].arg = G_OPTION_ARG_FILENAME_ARRAY;
            entries[0].arg_data = &slot->values;
        }
        slot->option = option;
        g_ptr_array_add(slots, slot);
        g_option_context_add_main_entries(context, entries, NULL);
    }
}

static gboolean
check_slot(const Slot *slot, GError **error)
{
    const QcOption *option = slot->option;

    if (slot->values == NULL)
        return !option->required ||
               qc_fail(error, QC_ERROR_INPUT, "--%s %s is missing", option->name, option->value);
    if (slot->values[1] != NULL && !option->repeatable)
        return qc_fail(error, QC_ERROR_INPUT, "--%s is given more than once", option->name);
    if (*slot->values[0] == '\0' && !option->may_be_empty)
        return qc_fail(error, QC_ERROR_INPUT, "--%s is empty", option->name);
    return TRUE;
}

static gboolean
check_operands(const QcCommand *command, GStrv operands, GError **error)
{
    g_auto(GStrv) wanted = g_strsplit(command->operands, " ", -1);
    guint n_wanted = g_strv_length(wanted), n_given = g_strv_length(operands);

    if (n_given < n_wanted && *wanted[n_given] != '[')
        return qc_fail(error, QC_ERROR_INPUT, "%s is missing", wanted[n_given]);
    if (n_given > n_wanted && strstr(command->operands, "...") == NULL)
        return qc_fail(error, QC_ERROR_INPUT, "unexpected argument '%s'", operands[n_wanted]);
    return TRUE;
}

gboolean
qc_arguments_parse(const QcCommand *command, GStrv words, QcCall *call, GError **error)
{
    g_autoptr(GPtrArray) slots = g_ptr_array_new_with_free_func(slot_free);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_auto(GStrv) rest = g_strdupv(words);
    g_autoptr(GError) refusal = NULL;
    const GOptionEntry operands[2] = {
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &call->operands}};

    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, operands, NULL);
    add_options(context, slots, command->options);
    add_options(context, slots, qc_common_options);
    if (!g_option_context_parse_strv(context, &rest, &refusal))
        return qc_fail(error, QC_ERROR_INPUT, "%s", refusal->message);
    if (call->operands == NULL)
        call->operands = g_new0(char *, 1);

    for (guint i = 0; i < slots->len; i++) {
        const Slot *slot = g_ptr_array_index(slots, i);

        if (slot->values != NULL || slot->flag)
            g_hash_table_insert(call->options, (char *)slot->option->name, g_strdupv(slot->values));
    }
    if (qc_call_has(call, "help"))
        return TRUE;
    for (guint i = 0; i < slots->len; i++) {
        if (!check_slot(g_ptr_array_index(slots, i), error))
            return FALSE;
    }
    return check_operands(command, call->operands, error);
}

void
qc_arguments_print_options(const QcOption *options)
{
    for (const QcOption *option = options; option->name != NULL; option++) {
        g_autoptr(GString) usage = g_string_new(NULL);

        if (option->letter != '\0')
            g_string_append_printf(usage, "-%c, ", option->letter);
        g_string_append_printf(usage, "--%s %s", option->name,
                               option->value != NULL ? option->value : "");
        printf("  %-*s %s%s\n", HELP_COLUMN, usage->str, option->help,
               option->repeatable ? " (repeatable)" : "");
    }
}

void
qc_arguments_print_help(const QcCommand *command)
{
    printf("Usage: lcdqc %s%s%s", command->name, *command->operands != '\0' ? " " : "",
           command->operands);
    for (const QcOption *option = command->options; option != NULL && option->name != NULL;
         option++) {
        if (option->required)
            printf(" --%s %s", option->name, option->value);
    }
    printf(" [OPTION...]\n\n%s.\n\nOptions:\n", command->summary);
    if (command->options != NULL)
        qc_arguments_print_options(command->options);
    qc_arguments_print_options(qc_common_options);
    printf("\nExample:\n  %s\n", command->example);
}
