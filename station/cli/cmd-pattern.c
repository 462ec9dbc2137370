#include "station/cli/command.h"

const QcCommand qc_pattern_commands[] = {
    {NULL},
};
