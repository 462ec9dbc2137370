/* One workplace: a database, a bench and an operator. Each is opened when first needed, so that a
 * command touches only what it uses. A station serves one thread at a time. */
#pragma once

#include "db/lots.h"
#include "fixtures/bench.h"

typedef struct QcStation QcStation;

/* Each argument may be NULL, for the environment's choice and then the default. */
QcStation *qc_station_new(const char *db_path, const char *bench, const char *operator_name);
void qc_station_free(QcStation *station);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcStation, qc_station_free)

const char *qc_station_get_name(const QcStation *station);
const char *qc_station_get_db_path(const QcStation *station);
const char *qc_station_get_operator(const QcStation *station);

/* @confirmed says that the name is a supervisor's, who gave the PIN. */
void qc_station_set_operator(QcStation *station, const char *name, gboolean confirmed);

/* Lets the suppliers' histories take account of what was stored, if the database is open. Call it
 * after each piece of work. What cannot be done now waits for the next call, in any process. */
void qc_station_catch_up(QcStation *station);

/* The station owns what these return. */
QcDb *qc_station_get_db(QcStation *station, GError **error);
/* As described by its file, with no device opened. Having no bench is an input error. */
QcBench *qc_station_get_bench(QcStation *station, GError **error);

/* A station with no bench at all is taken as real. */
gboolean qc_station_is_simulated(QcStation *station, gboolean *simulated, GError **error);

/* Whether any station holds the bench, this one included. Opens no device. */
gboolean qc_station_probe_bench(QcStation *station, gboolean *held, GError **error);

/* Takes the bench for this process until it is released or the station is freed, and puts it in the
 * safe state. */
gboolean qc_station_hold_bench(QcStation *station, GError **error);
/* Leaves the bench safe and free for others, and frees what qc_station_get_bench() returned. */
void qc_station_release_bench(QcStation *station);

/* The part that @lot froze, checked as by qc_station_load_part(). The station keeps it until it is
 * asked for another, as parsing it takes longer than all else before a unit's first bus cycle. */
const QcPart *qc_station_get_lot_part(QcStation *station, const QcLot *lot, GError **error);

/* Loads a shipped part or a part file, and checks that this station knows how to test it. */
QcPart *qc_station_load_part(const char *number_or_path, GError **error);
