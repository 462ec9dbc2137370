#include "station/cli/command.h"

const QcCommand qc_golden_commands[] = {
    {NULL},
};
