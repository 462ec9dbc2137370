/* Reads stored runs back. A report reads thousands, so a run takes few queries, whatever its number
 * of steps. */
#include "db/connection.h"
#include "db/run-rows.h"

/* Its strings are the row's. */
static QcMeasurement
peek_at_measurement(QcQuery *query)
{
    QcMeasurement measurement;

    measurement.name = (char *)qc_query_text(query);
    measurement.point = (char *)qc_query_text(query);
    measurement.value = qc_query_real(query);
    measurement.unit = (char *)qc_query_text(query);
    measurement.range.min = qc_query_real(query);
    measurement.range.max = qc_query_real(query);
    measurement.range.min_exclusive = qc_query_int(query);
    measurement.range.max_exclusive = qc_query_int(query);
    measurement.clause = (char *)qc_query_text(query);
    measurement.passed = qc_query_int(query);
    measurement.marginal = qc_query_int(query);
    return measurement;
}

static void
read_measurement(QcQuery *query, QcStep *step)
{
    QcMeasurement measurement = peek_at_measurement(query);

    measurement.name = g_strdup(measurement.name);
    measurement.point = g_strdup(measurement.point);
    measurement.unit = g_strdup(measurement.unit);
    measurement.clause = g_strdup(measurement.clause);
    g_ptr_array_add(step->measurements, g_memdup2(&measurement, sizeof measurement));
}

gboolean
qc_db_read_measurements(QcDb *db, const char *name, gint64 step_id, QcStep *step, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, name, QC_VALUES(QC_INT(step_id)));

    while (qc_query_next(&query))
        read_measurement(&query, step);
    return qc_query_check(&query, error);
}

gboolean
qc_db_visit_measurements(QcDb *db, gint64 run_id, QcMeasurementVisitor visit, gpointer data,
                         GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "list-standing-measurements", QC_VALUES(QC_INT(run_id)));

    while (qc_query_next(&query)) {
        QcMeasurement measurement = peek_at_measurement(&query);

        visit(&measurement, data);
    }
    return qc_query_check(&query, error);
}

void
qc_db_read_run_columns(QcQuery *query, QcRun *run)
{
    run->id = qc_query_int(query);
    run->uuid = qc_query_dup(query);
    run->serial = qc_query_dup(query);
    run->attempt = qc_query_int(query);
    run->operator_name = qc_query_dup(query);
    run->station = qc_query_dup(query);
    run->bench = qc_query_dup(query);
    run->software = qc_query_dup(query);
    run->visual = qc_query_dup(query);
    run->sim_faults = qc_query_dup(query);
    run->started_at = qc_query_int(query);
    run->ended_at = qc_query_int(query);
    run->verdict = qc_query_enum(query, qc_verdict_names);
    run->defect_class = qc_query_enum(query, qc_class_names);
    run->detail = qc_query_dup(query);
}

QcStep *
qc_db_read_step_columns(QcQuery *query)
{
    int position = qc_query_int(query);
    QcStep *step = qc_step_new(position, qc_query_text(query), NULL);

    step->verdict = qc_query_enum(query, qc_step_verdict_names);
    step->defect_class = qc_query_enum(query, qc_class_names);
    step->detail = qc_query_dup(query);
    step->clause = qc_query_dup(query);
    step->started_at = qc_query_int(query);
    step->ended_at = qc_query_int(query);
    return step;
}

/* Adds the step of the row, whose id has been read, in place of an earlier one at its position. */
static QcStep *
read_step(QcQuery *query, gint64 id, GPtrArray *steps, GError **error)
{
    QcStep *step = qc_db_read_step_columns(query);

    step->answered_by = qc_query_dup(query);
    if (steps->len > 0 && ((QcStep *)steps->pdata[steps->len - 1])->position == step->position)
        g_ptr_array_remove_index(steps, steps->len - 1);
    g_ptr_array_add(steps, step);

    gboolean has_findings = qc_query_int(query) != 0;

    if (has_findings && !qc_db_read_findings(query->db, id, step->findings, step->breaches, error))
        return NULL;
    return step;
}

/* 0 after the last row. */
static gint64
read_next_id(QcQuery *query)
{
    return qc_query_next(query) ? qc_query_int(query) : 0;
}

/* The two queries give the steps in the same order. */
static gboolean
read_steps(QcDb *db, QcRun *run, GError **error)
{
    const QcValue *key = QC_VALUES(QC_INT(run->id));
    g_auto(QcQuery) steps = qc_query_start(db, "list-steps", key);
    g_auto(QcQuery) measurements = qc_query_start(db, "list-measurements", key);
    gint64 measured_id = read_next_id(&measurements);

    while (qc_query_next(&steps)) {
        gint64 id = qc_query_int(&steps);
        QcStep *step = read_step(&steps, id, run->steps, error);

        if (step == NULL)
            return FALSE;
        for (; measured_id == id; measured_id = read_next_id(&measurements))
            read_measurement(&measurements, step);
    }
    return qc_query_check(&steps, error) && qc_query_check(&measurements, error);
}

gboolean
qc_db_read_notable_steps(QcDb *db, gint64 run_id, GPtrArray *steps, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-notable-steps", QC_VALUES(QC_INT(run_id)));

    while (qc_query_next(&query)) {
        if (read_step(&query, qc_query_int(&query), steps, error) == NULL)
            return FALSE;
    }
    return qc_query_check(&query, error);
}

static gboolean
read_notable_steps(QcDb *db, QcRun *run, GError **error)
{
    return qc_db_read_notable_steps(db, run->id, run->steps, error);
}

/* Reads one run after another. Most have the setup of the one before, and share its arrays. */
typedef struct {
    gboolean (*read_steps)(QcDb *db, QcRun *run, GError **error);
    gint64 setup_id;
    GPtrArray *instruments; /* NULL before the first run */
    GPtrArray *warnings;
} Reader;

static void
reader_clear(Reader *reader)
{
    g_clear_pointer(&reader->instruments, g_ptr_array_unref);
    g_clear_pointer(&reader->warnings, g_ptr_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

static gboolean
read_setup(QcDb *db, Reader *reader, gint64 setup_id, QcRun *run, GError **error)
{
    if (reader->instruments != NULL && reader->setup_id == setup_id) {
        g_ptr_array_unref(run->instruments);
        g_ptr_array_unref(run->warnings);
        run->instruments = g_ptr_array_ref(reader->instruments);
        run->warnings = g_ptr_array_ref(reader->warnings);
        return TRUE;
    }
    reader_clear(reader);
    reader->setup_id = setup_id;
    reader->instruments = g_ptr_array_ref(run->instruments);
    reader->warnings = g_ptr_array_ref(run->warnings);
    return qc_db_read_setup(db, setup_id, run->instruments, run->warnings, error);
}

/* While a query is on a row, the queries inside it read the same snapshot. */
static QcRun *
read_run(QcDb *db, Reader *reader, gint64 id, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-run", QC_VALUES(QC_INT(id)));
    g_autoptr(QcRun) run = qc_run_new_blank();

    if (!qc_query_next(&query)) {
        if (qc_query_check(&query, error))
            qc_fail(error, QC_ERROR_INPUT, "there is no run %" G_GINT64_FORMAT " in %s", id,
                    db->path);
        return NULL;
    }
    qc_db_read_run_columns(&query, run);
    run->lot_id = qc_query_int(&query);
    run->approval_id = qc_query_int(&query);
    run->retest_reason = qc_query_dup(&query);
    run->voided.reason = qc_query_dup(&query);
    run->voided.recorded_by = qc_query_dup(&query);
    run->voided.approved_by = qc_query_dup(&query);
    run->voided.recorded_at = qc_query_int(&query);
    run->cause_position = (int)qc_query_int(&query);
    if (!qc_query_check(&query, error) ||
        !read_setup(db, reader, qc_query_int(&query), run, error) ||
        !reader->read_steps(db, run, error))
        return NULL;
    return g_steal_pointer(&run);
}

QcRun *
qc_db_get_run(QcDb *db, gint64 id, GError **error)
{
    g_auto(Reader) reader = {.read_steps = read_steps};

    return read_run(db, &reader, id, error);
}

static gboolean
visit_runs(QcDb *db, const QcLot *lot, Reader *reader, QcRunVisitor visit, gpointer data,
           GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "list-runs", QC_VALUES(QC_INT(lot->id)));

    while (qc_query_next(&query)) {
        g_autoptr(QcRun) run = read_run(db, reader, qc_query_int(&query), error);

        if (run == NULL || !visit(run, data, error))
            return FALSE;
    }
    return qc_query_check(&query, error);
}

gboolean
qc_db_visit_runs(QcDb *db, const QcLot *lot, QcRunVisitor visit, gpointer data, GError **error)
{
    g_auto(Reader) reader = {.read_steps = read_steps};

    return visit_runs(db, lot, &reader, visit, data, error);
}

gboolean
qc_db_visit_run_outlines(QcDb *db, const QcLot *lot, QcRunVisitor visit, gpointer data,
                         GError **error)
{
    g_auto(Reader) reader = {.read_steps = read_notable_steps};

    return visit_runs(db, lot, &reader, visit, data, error);
}
