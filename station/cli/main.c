/* Finds the command, runs it, and turns its result into output and an exit code. */
#include <signal.h>

#include "station/cli/arguments.h"
#include "station/field.h"

static const QcCommand *const groups[] = {
    qc_part_commands,     qc_plan_commands,    qc_lot_commands,     qc_lot_life_commands,
    qc_import_commands,   qc_grade_commands,   qc_test_commands,    qc_answer_commands,
    qc_supplier_commands, qc_report_commands,  qc_openhtf_commands, qc_company_commands,
    qc_bench_commands,    qc_pattern_commands, qc_golden_commands,  qc_trial_commands,
    qc_operator_commands, qc_audit_commands,   qc_db_commands,      qc_demo_commands,
    qc_void_commands,     qc_trace_commands,   qc_serve_commands,
};

static gboolean
is_in_family(const QcCommand *command, const char *family)
{
    return family == NULL ||
           (g_str_has_prefix(command->name, family) && command->name[strlen(family)] == ' ');
}

/* @family is a first word, such as "lot", or NULL for all commands. */
static void
print_overview(const char *family)
{
    const char *example = NULL;

    printf("Usage: lcdqc COMMAND [OPTION...]\n\nTests LCD modules and decides delivered "
           "lots.\n\nCommands:\n");
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++) {
        for (const QcCommand *command = groups[i]; command->name != NULL; command++) {
            if (!is_in_family(command, family))
                continue;
            printf("  %-18s %s\n", command->name, command->summary);
            example = example != NULL ? example : command->example;
        }
    }
    printf("\nOptions of every command:\n");
    qc_arguments_print_options(qc_common_options);
    printf("\nExit codes: 0 done, passed or accepted; 1 failed or rejected; 2 bad usage or input;\n"
           "3 station error or aborted; 4 incomplete or not yet decided.\n\nExample:\n  %s\n",
           example);
}

static const QcCommand *
find_command(const char *name, gboolean as_family)
{
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++) {
        for (const QcCommand *command = groups[i]; command->name != NULL; command++) {
            if (as_family ? is_in_family(command, name) : g_str_equal(command->name, name))
                return command;
        }
    }
    return NULL;
}

static gboolean
is_common_option_with_value(const char *word)
{
    for (const QcOption *option = qc_common_options; option->name != NULL; option++) {
        if (option->value != NULL && g_str_has_prefix(word, "--") &&
            g_str_equal(word + 2, option->name))
            return TRUE;
    }
    return FALSE;
}

/* The index of the next word that is no option, or of the closing NULL. */
static guint
skip_options(GStrv words, guint index)
{
    while (words[index] != NULL && *words[index] == '-')
        index += is_common_option_with_value(words[index]) && words[index + 1] != NULL ? 2 : 1;
    return index;
}

static void
remove_word(GStrv words, guint index)
{
    g_free(words[index]);
    for (; words[index] != NULL; index++)
        words[index] = words[index + 1];
}

/* Takes the command's one or two words out of @words, or leaves them and returns NULL. */
static const QcCommand *
take_command(GStrv words)
{
    guint first = skip_options(words, 1);
    guint second = words[first] != NULL ? skip_options(words, first + 1) : first;
    const QcCommand *command = NULL;

    if (words[second] != NULL) {
        g_autofree char *both = g_strjoin(" ", words[first], words[second], NULL);

        command = find_command(both, FALSE);
        if (command != NULL)
            remove_word(words, second);
    }
    if (command == NULL && words[first] != NULL)
        command = find_command(words[first], FALSE);
    if (command != NULL)
        remove_word(words, first);
    return command;
}

static gboolean
has_word(GStrv words, const char *word)
{
    return g_strv_contains((const char *const *)words, word);
}

static QcExit
answer_without_command(GStrv words, QcCall *call, GError **error)
{
    const char *word = words[skip_options(words, 1)];
    gboolean is_family = word != NULL && find_command(word, TRUE) != NULL;
    gboolean wants_help =
        has_word(words, "--help") || has_word(words, "-h") || g_strcmp0(word, "help") == 0;

    if (wants_help) {
        g_clear_object(&call->json);
        print_overview(is_family ? word : NULL);
    } else if (word == NULL && has_word(words, "--version")) {
        g_clear_object(&call->json);
        printf("lcdqc %s\n", QC_VERSION);
    } else if (is_family) {
        qc_fail(error, QC_ERROR_INPUT, "'%s' needs one of its subcommands; see lcdqc %s --help",
                word, word);
    } else if (word != NULL) {
        qc_fail(error, QC_ERROR_INPUT, "unknown command '%s'; see lcdqc --help", word);
    } else {
        qc_fail(error, QC_ERROR_INPUT, "no command given; see lcdqc --help");
    }
    return QC_EXIT_DONE;
}

static QcExit
run_command(const QcCommand *command, GStrv words, QcCall *call, GError **error)
{
    g_autofree char *operator_name = NULL;
    g_autoptr(GError) refusal = NULL;

    if (!qc_arguments_parse(command, words, call, &refusal)) {
        qc_fail(error, QC_ERROR_INPUT, "%s; see lcdqc %s --help", refusal->message, command->name);
        return QC_EXIT_ERROR;
    }
    if (qc_call_has(call, "help")) {
        g_clear_object(&call->json);
        qc_arguments_print_help(command);
        return QC_EXIT_DONE;
    }
    if (qc_call_has(call, "operator")) {
        operator_name =
            qc_field_clean("operator", qc_call_get(call, "operator"), QC_MAX_NAME_LENGTH, error);
        if (operator_name == NULL)
            return QC_EXIT_ERROR;
    }
    call->station =
        qc_station_new(qc_call_get(call, "db"), qc_call_get(call, "bench"), operator_name);
    return command->run(call, error);
}

static QcExit
report_error(QcCall *call, const GError *error)
{
    /* The message may quote any bytes that the user gave, and must stay one line of text. */
    g_autofree char *message = g_utf8_make_valid(error->message, -1);

    for (char *c = message; *c != '\0'; c++)
        *c = g_ascii_iscntrl(*c) ? ' ' : *c;
    fprintf(stderr, "lcdqc: %s\n", message);
    if (call->json != NULL)
        qc_json_text(call->json, "error", message);
    return g_error_matches(error, QC_ERROR, QC_ERROR_INPUT) ? QC_EXIT_USAGE : QC_EXIT_STATION;
}

int
main(int argc, char **argv)
{
    g_auto(GStrv) words = g_strdupv(argv);
    g_autoptr(GHashTable) options =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_strfreev);
    g_autoptr(GError) error = NULL;
    QcCall call = {.options = options, .json = has_word(words, "--json") ? qc_json_new() : NULL};
    const QcCommand *command = take_command(words);
    QcExit code;

    /* A closed pipe or a file size limit must not end the process while a module is powered. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    code = command != NULL ? run_command(command, words, &call, &error)
                           : answer_without_command(words, &call, &error);
    if (error != NULL)
        code = report_error(&call, error);
    /* The bench is free before the result is out, so a caller can start its next unit at once. */
    g_clear_pointer(&call.station, qc_station_free);
    if (call.json != NULL) {
        g_autofree char *text = qc_json_finish(call.json);

        puts(text);
    }
    g_clear_object(&call.json);
    g_strfreev(call.operands);
    return code;
}
