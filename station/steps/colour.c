/* Chromaticity of white and the primaries, and the gamut that they span. */
#include "station/steps/step.h"

enum {
    RED,
    GREEN,
    BLUE,
    WHITE,
    N_COLOURS
};

static const char *const colour_names[N_COLOURS] = {"red", "green", "blue", "white"};
static const QcColour ntsc[] = {[RED] = {.x = 0.67, .y = 0.33},
                                [GREEN] = {.x = 0.21, .y = 0.71},
                                [BLUE] = {.x = 0.14, .y = 0.08}};

/* CIE 1976 u' and v', in place of x and y. */
static QcColour
to_uv(QcColour colour)
{
    double divisor = -2 * colour.x + 12 * colour.y + 3;

    return (QcColour){.x = 4 * colour.x / divisor, .y = 9 * colour.y / divisor};
}

static double
triangle_area(QcColour a, QcColour b, QcColour c)
{
    return fabs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
}

static double
area_xy(const QcColour *primaries)
{
    return triangle_area(primaries[RED], primaries[GREEN], primaries[BLUE]);
}

static double
area_uv(const QcColour *primaries)
{
    return triangle_area(to_uv(primaries[RED]), to_uv(primaries[GREEN]), to_uv(primaries[BLUE]));
}

static gboolean
read_colour(QcStepContext *context, QcInstrument *meter, QcColour *colour, GError **error)
{
    if (meter->class->read == NULL)
        return qc_step_ask_number(context, "What x does the photometer read?", "", &colour->x,
                                  error) &&
               qc_step_ask_number(context, "What y does the photometer read?", "", &colour->y,
                                  error);
    if (meter->class->read_colour == NULL)
        return qc_fail(error, QC_ERROR_UNREADABLE, "the photometer measures no colour");
    if (meter->class->read_colour(meter, colour, context->cancellable, error))
        return TRUE;
    g_prefix_error(error, "reading the photometer: ");
    return FALSE;
}

gboolean
qc_step_colour(QcStepContext *context, GError **error)
{
    QcInstrument *meter = qc_bench_get_instrument(context->bench, QC_ROLE_PHOTOMETER);
    QcColour colours[N_COLOURS] = {0};

    for (int i = 0; i < N_COLOURS; i++) {
        g_autofree char *x_limit = g_strconcat(colour_names[i], "-x", NULL);
        g_autofree char *y_limit = g_strconcat(colour_names[i], "-y", NULL);
        QcColour *colour = &colours[i];

        if (!qc_step_show_for_light(context, colour_names[i], error) ||
            !read_colour(context, meter, colour, error))
            return FALSE;
        if (!(colour->x > 0 && colour->y > 0 && colour->x < 1 && colour->y < 1))
            return qc_fail(error, QC_ERROR_UNREADABLE, "x %s, y %s on %s is no colour",
                           QC_NUMBER(colour->x), QC_NUMBER(colour->y), colour_names[i]);
        qc_step_judge(context, x_limit, NULL, colour->x);
        qc_step_judge(context, y_limit, NULL, colour->y);
    }
    qc_step_judge(context, "gamut-xy", NULL, 100 * area_xy(colours) / area_xy(ntsc));
    qc_step_judge(context, "gamut-uv", NULL, 100 * area_uv(colours) / area_uv(ntsc));
    return TRUE;
}
