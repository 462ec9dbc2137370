#include "reports/data/csv-report.h"

#include "reports/data/sink.h"
#include "reports/data/spelling.h"

#include <csv.h>

/* Without it, Excel reads the file in a legacy code page. */
#define BYTE_ORDER_MARK "\xef\xbb\xbf"
#define LINE_END "\r\n"
#define FORMULA_STARTS "=+-@'"
#define CELL_ENDS ";\t\r\n"

/* In the order of the three add_*_cells(). A new column goes at the end. */
#define HEADER \
    "lot,status,part,supplier," \
    "serial,attempt,counts,sample_position,verdict,class,operator,station,run_uuid," \
    "time,step,measurement,point,value,unit,min,max,min_exclusive,max_exclusive,result,clause"

typedef struct {
    QcSink *sink;
    GString *row; /* each cell with the comma after it */
} Table;

/* A spreadsheet that expects semicolons or tabs ignores the quotes, and starts a cell after each of
 * those. An apostrophe gets one too, so that the guards can be taken out again. */
static void
guard_against_formulas(GString *text)
{
    gboolean may_start_cell = TRUE;

    for (size_t i = 0; i < text->len; i++) {
        if (may_start_cell && strchr(FORMULA_STARTS, text->str[i]) != NULL)
            g_string_insert_c(text, (gssize)i++, '\'');
        may_start_cell = strchr(CELL_ENDS, text->str[i]) != NULL ||
                         (may_start_cell && strchr(" \"", text->str[i]) != NULL);
    }
}

/* For what the program itself spells. */
static void
add_bare(GString *row, const char *text)
{
    g_string_append_c(g_string_append(row, text), ',');
}

static gboolean
is_harmless(const char *text)
{
    return strchr(FORMULA_STARTS " \"", *text) == NULL && strpbrk(text, CELL_ENDS) == NULL &&
           g_str_is_ascii(text);
}

static void
add_quoted(GString *row, const char *text)
{
    size_t start = row->len;
    size_t length = strlen(text);
    size_t room = 2 * length + 2; /* if all of it were quotes */

    if (length == 0)
        return;
    g_string_set_size(row, start + room);
    g_string_truncate(row, start + csv_write(row->str + start, room, text, length));
}

static void
add_text(GString *row, const char *text)
{
    if (text != NULL && is_harmless(text)) {
        add_quoted(row, text);
    } else if (text != NULL) {
        g_autofree char *valid = g_utf8_make_valid(text, -1);
        g_autoptr(GString) cell = g_string_new(valid);

        guard_against_formulas(cell);
        add_quoted(row, cell->str);
    }
    g_string_append_c(row, ',');
}

static void
add_number(GString *row, double value)
{
    QcNumberText number = qc_spell_number(value);

    add_bare(row, number.text);
}

static const char *
name_status(const QcReport *report)
{
    if (report->lot->cancelled)
        return report->lot->simulated ? "SIMULATED CANCELLED" : "CANCELLED";
    if (report->lot->simulated)
        return report->provisional ? "SIMULATED PROVISIONAL" : "SIMULATED";
    return report->provisional ? "PROVISIONAL" : "final";
}

static void
add_lot_cells(GString *row, const QcReport *report)
{
    add_text(row, report->lot->name);
    add_bare(row, name_status(report));
    add_text(row, report->lot->part_number);
    add_text(row, report->lot->supplier);
}

static void
add_attempt_cells(GString *row, const QcAttempt *attempt)
{
    const QcRun *run = attempt->run;

    add_text(row, run->serial);
    add_number(row, run->attempt);
    add_bare(row, attempt->standing);
    add_number(row, attempt->sample_position > 0 ? (double)attempt->sample_position : NAN);
    add_bare(row, qc_verdict_names[run->verdict]);
    add_bare(row, qc_class_names[run->defect_class]);
    add_text(row, run->operator_name);
    add_text(row, run->station);
    add_text(row, run->uuid);
}

static const char *
name_result(const QcMeasurement *reading)
{
    if (!reading->passed)
        return "out of limits";
    if (reading->marginal)
        return "marginal";
    return qc_range_is_open(&reading->range) ? "no limit" : "within";
}

static void
add_reading_cells(GString *row, const QcStep *step, const QcMeasurement *reading)
{
    QcTimeText time = qc_spell_time(step->started_at);

    add_bare(row, time.text);
    add_text(row, step->name);
    add_text(row, reading->name);
    add_text(row, reading->point);
    add_number(row, reading->value);
    add_text(row, reading->unit);
    add_number(row, reading->range.min);
    add_number(row, reading->range.max);
    add_bare(row, reading->range.min_exclusive ? "true" : "false");
    add_bare(row, reading->range.max_exclusive ? "true" : "false");
    add_bare(row, name_result(reading));
    add_text(row, reading->clause);
}

static void
write_attempt(const QcAttempt *attempt, gpointer data)
{
    Table *table = data;
    GString *row = table->row;
    size_t lot_length = row->len;

    add_attempt_cells(row, attempt);

    size_t attempt_length = row->len;

    for (guint i = 0; i < attempt->run->steps->len; i++) {
        const QcStep *step = attempt->run->steps->pdata[i];

        for (guint j = 0; j < step->measurements->len; j++) {
            add_reading_cells(row, step, step->measurements->pdata[j]);
            qc_sink_write(table->sink, row->str, row->len - strlen(","));
            qc_sink_print(table->sink, LINE_END);
            g_string_truncate(row, attempt_length);
        }
    }
    g_string_truncate(row, lot_length);
}

gboolean
qc_csv_report_write(const QcReport *report, const char *path, GError **error)
{
    g_autoptr(QcSink) sink = qc_sink_open(path, error);
    g_autoptr(GString) row = g_string_new(NULL);
    Table table = {sink, row};

    if (sink == NULL)
        return FALSE;
    qc_sink_print(sink, BYTE_ORDER_MARK HEADER LINE_END);
    add_lot_cells(row, report);
    return qc_report_visit_attempts(report, write_attempt, &table, error) &&
           qc_sink_finish(sink, error);
}
