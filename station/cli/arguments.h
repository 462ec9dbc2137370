/* Reads a command's options and operands, and writes its help. */
#pragma once

#include "station/cli/command.h"

/* The options that every command takes. */
extern const QcOption qc_common_options[];

/* Fills in the options and operands of @call. @words is the command line without the command's own
 * words. */
gboolean qc_arguments_parse(const QcCommand *command, GStrv words, QcCall *call, GError **error);

void qc_arguments_print_options(const QcOption *options);
void qc_arguments_print_help(const QcCommand *command);
