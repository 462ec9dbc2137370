#include "station/cli/command.h"

const QcCommand qc_bench_commands[] = {
    {NULL},
};
