/* Finds the command, runs it, and turns its result into output and an exit code. */
#include <signal.h>

#include "station/cli/arguments.h"
#include "station/cli/catalogue.h"
#include "station/cli/completion.h"
#include "station/cli/manual.h"
#include "station/cli/program.h"
#include "station/field.h"

/* @family is a first word, such as "lot", or NULL for all commands. */
static void
print_overview(const char *family)
{
    g_autoptr(GPtrArray) commands = qc_catalogue_list(family);
    const char *example = NULL;

    printf("Usage: lcdqc COMMAND [OPTION...]\n\nTests LCD modules and decides delivered "
           "lots.\n\nCommands:\n");
    for (guint i = 0; i < commands->len; i++) {
        const QcCommand *command = g_ptr_array_index(commands, i);

        printf("  %-18s %s\n", command->name, command->summary);
        example = example != NULL ? example : command->example;
    }
    printf("\nOptions of every command:\n");
    qc_arguments_print_options(qc_common_options);
    printf("\nExit codes: 0 done, passed or accepted; 1 failed or rejected; 2 bad usage or input;\n"
           "3 station error or aborted; 4 incomplete or not yet decided.\n\nExample:\n  %s\n",
           example);
}

static gboolean
has_word(GStrv words, const char *word)
{
    return g_strv_contains((const char *const *)words, word);
}

static QcExit
answer_without_command(GStrv words, QcCall *call, GError **error)
{
    const char *word = words[qc_catalogue_skip_options(words, 1)];
    gboolean is_family = word != NULL && qc_catalogue_has_family(word);
    gboolean wants_help =
        has_word(words, "--help") || has_word(words, "-h") || g_strcmp0(word, "help") == 0;

    if (wants_help) {
        g_clear_pointer(&call->json, qc_emitter_free);
        print_overview(is_family ? word : NULL);
    } else if (word == NULL && has_word(words, "--version")) {
        g_clear_pointer(&call->json, qc_emitter_free);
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
    QcExit code;

    if (!qc_arguments_parse(command, words, call, &refusal)) {
        qc_fail(error, QC_ERROR_INPUT, "%s; see lcdqc %s --help", refusal->message, command->name);
        return QC_EXIT_ERROR;
    }
    if (qc_call_has(call, "help")) {
        g_clear_pointer(&call->json, qc_emitter_free);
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
    code = command->run(call, error);
    qc_station_catch_up(call->station);
    return code;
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
        qc_emit_text(call->json, "error", message);
    return g_error_matches(error, QC_ERROR, QC_ERROR_INPUT) ? QC_EXIT_USAGE : QC_EXIT_STATION;
}

static void
finish_json(QcCall *call)
{
    if (call->json != NULL) {
        g_autofree char *text = qc_emitter_finish_line(call->json);

        puts(text);
    }
    g_clear_pointer(&call->json, qc_emitter_free);
}

static QcExit
report_failed_start(char **argv, const GError *error)
{
    QcCall call = {.json = has_word(argv, "--json") ? qc_emitter_new_line() : NULL};
    QcExit code = report_error(&call, error);

    finish_json(&call);
    return code;
}

static QcExit
run_command_line(char **argv)
{
    g_auto(GStrv) words = g_strdupv(argv);
    g_autoptr(GHashTable) options =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_strfreev);
    g_autoptr(GError) error = NULL;
    QcCall call = {.options = options,
                   .json = has_word(words, "--json") ? qc_emitter_new_line() : NULL};
    const QcCommand *command = qc_catalogue_take_command(words);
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
    finish_json(&call);
    g_strfreev(call.operands);
    return code;
}

int
main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;

    if (!qc_program_take_or_hand_over(argv, &error))
        return report_failed_start(argv, error);
    /* These two serve the shells and the build. They are no commands, and get no station. */
    if (argc > 2 && g_str_equal(argv[1], "__complete")) {
        qc_completion_print(&argv[1]);
        return QC_EXIT_DONE;
    }
    if (argc == 3 && g_str_equal(argv[1], "__manual"))
        return qc_manual_print(argv[2]) ? QC_EXIT_DONE : QC_EXIT_USAGE;
    return run_command_line(argv);
}
