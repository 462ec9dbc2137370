/* A database in a folder of its own, and short ways to fill it. */
#pragma once

#include "db/runs.h"

typedef struct {
    char *folder;
    char *path;
    QcDb *db;
    QcPart *part;
    QcLot *lot; /* "L1", of 5 units: all are inspected, and one major defect rejects it */
} Scratch;

typedef void (*ScratchTest)(Scratch *scratch, gconstpointer data);

void scratch_add_test(const char *name, ScratchTest test, gconstpointer data);

QcDb *scratch_open(const char *path);
/* Unstored. */
QcLot *scratch_new_lot(const Scratch *scratch, const char *name, int size);
QcRun *scratch_new_run(const QcLot *lot, const char *serial);

QcRun *scratch_start(QcDb *db, const QcLot *lot, const char *serial);
/* A fail is major. */
void scratch_finish(QcDb *db, QcRun *run, QcVerdict verdict);
void scratch_test_unit(Scratch *scratch, const char *serial, QcVerdict verdict);
/* Tests one failing unit and closes the lot as rejected. */
void scratch_reject_lot(Scratch *scratch);

/* Runs @sql as another program would, and returns SQLite's result code. */
int scratch_run_sql(const char *path, const char *sql);
gint64 scratch_select_int(const char *path, const char *sql);

/* The name and checksum of every file in the folder. */
char *scratch_describe_folder(const Scratch *scratch);

/* Asserts an error with @code whose message holds @words, and clears it. */
void scratch_expect_error(GError **error, QcError code, const char *words);
