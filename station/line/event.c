#include "station/line/event.h"

static QcMeasurement *
copy_measurement(const QcMeasurement *measurement)
{
    QcMeasurement *copy = g_memdup2(measurement, sizeof *measurement);

    copy->name = g_strdup(measurement->name);
    copy->point = g_strdup(measurement->point);
    copy->unit = g_strdup(measurement->unit);
    copy->clause = g_strdup(measurement->clause);
    return copy;
}

QcLineEvent *
qc_line_event_new(const QcEvent *event)
{
    QcLineEvent *copy = g_new0(QcLineEvent, 1);

    copy->kind = event->kind;
    copy->serial = g_strdup(event->run->serial);
    copy->attempt = event->run->attempt;
    copy->n_steps = (int)event->part->steps->len;
    copy->step_position = -1;
    if (event->step != NULL) {
        copy->step_position = event->step->position;
        copy->step_name = g_strdup(event->step->name);
        copy->step_verdict = event->step->verdict;
        copy->step_class = event->step->defect_class;
        copy->step_detail = g_strdup(event->step->detail);
    }
    if (event->measurement != NULL)
        copy->measurement = copy_measurement(event->measurement);
    if (event->pattern != NULL) {
        copy->pattern = g_strdup(event->pattern->name);
        copy->page = event->pattern->page;
        copy->n_pages = event->pattern->n_pages;
    }
    return copy;
}

void
qc_line_event_free(QcLineEvent *event)
{
    g_clear_pointer(&event->measurement, qc_measurement_free);
    g_free(event->serial);
    g_free(event->step_name);
    g_free(event->step_detail);
    g_free(event->pattern);
    g_free(event);
}
