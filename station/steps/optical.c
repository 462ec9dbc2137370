/* Light, measured through the glass. */
#include "criteria/quantity.h"
#include "station/steps/step.h"

#define FLICKER_READINGS 8
/* A response time covers nine tenths of a change, so a reading within 1 % takes two. */
#define RESPONSES_TO_SETTLE 2
/* A response time leaves out the scan of the new picture, and the delay before the glass moves. */
#define MIN_RESPONSE_MS 50
#define MAX_RESPONSE_MS 10000
/* A flicker within its limit must not pass for uneven light or crosstalk. */
#define STEADY_BELOW_PERCENT 1
/* Noise and drift stay well under this, and the faintest glass that can be read is well over it. */
#define BLANK_BELOW_RATIO 1.1
#define NO_LIGHT "there is no light to measure"

/* The centre comes last, so that a meter that is aimed by hand ends where the other steps want it.
 */
static const struct {
    const char *name;
    QcRole sensor;
    int x_percent, y_percent;
} uniformity_points[] = {
    {"top left", QC_ROLE_PHOTOMETER_TOP_LEFT, 10, 10},
    {"top right", QC_ROLE_PHOTOMETER_TOP_RIGHT, 90, 10},
    {"bottom right", QC_ROLE_PHOTOMETER_BOTTOM_RIGHT, 90, 90},
    {"bottom left", QC_ROLE_PHOTOMETER_BOTTOM_LEFT, 10, 90},
    {"centre", QC_ROLE_PHOTOMETER, 50, 50},
};

/* The longest that the part allows, or a usual figure for its kind of glass. */
static double
get_response_ms(const QcPart *part, const char *name)
{
    const QcLimit *limit = qc_part_get_limit(part, name);
    g_autofree char *longest =
        limit != NULL ? g_strdup_printf("%s %s", QC_NUMBER(limit->range.max), limit->unit) : NULL;
    double response_ms;

    if (longest != NULL && qc_quantity_parse(longest, "ms", &response_ms, NULL))
        return CLAMP(response_ms, MIN_RESPONSE_MS, MAX_RESPONSE_MS);
    return part->glass.kind == QC_GLASS_TFT ? 50 : 250;
}

static gint64
get_settling_ns(const QcPart *part, const char *pattern)
{
    /* With every dot of a passive glass driven, none falls. */
    gboolean only_rises =
        part->glass.kind != QC_GLASS_TFT && g_str_equal(pattern, qc_pattern_darkest(part));
    double rise_ms = get_response_ms(part, "response-rise");
    double fall_ms = only_rises ? 0 : get_response_ms(part, "response-fall");

    return QC_MS_TO_NS(ceil(RESPONSES_TO_SETTLE * MAX(rise_ms, fall_ms)));
}

gboolean
qc_step_show_for_light(QcStepContext *context, const char *name, GError **error)
{
    if (g_strcmp0(context->settled, name) != 0) {
        if (!qc_step_show_named(context, name, get_settling_ns(context->part, name), error))
            return FALSE;
        context->settled = name;
    }
    return qc_step_warm_up(context, error);
}

static gboolean
read_light(QcStepContext *context, QcRole sensor, double *cd_m2, GError **error)
{
    const QcInstrument *meter = qc_bench_get_instrument(context->bench, sensor);
    int n_readings = context->flickers && meter->class->read != NULL ? FLICKER_READINGS : 1;

    *cd_m2 = 0;
    for (int i = 0; i < n_readings; i++) {
        double reading;

        if (!qc_step_read(context, sensor, &reading, error))
            return FALSE;
        *cd_m2 += reading / n_readings;
    }
    return TRUE;
}

static gboolean
read_pattern(QcStepContext *context, const char *pattern, double *cd_m2, GError **error)
{
    if (!qc_step_show_for_light(context, pattern, error) ||
        !read_light(context, QC_ROLE_PHOTOMETER, cd_m2, error))
        return FALSE;
    qc_step_note(context, "pattern-luminance", pattern, *cd_m2, "cd/m2");
    return TRUE;
}

gboolean
qc_step_luminance(QcStepContext *context, GError **error)
{
    return qc_step_show_for_light(context, qc_pattern_brightest(context->part), error) &&
           qc_step_measure(context, QC_ROLE_PHOTOMETER, "luminance", NULL, error);
}

gboolean
qc_step_flicker(QcStepContext *context, GError **error)
{
    double darkest = INFINITY, brightest = 0;

    if (!qc_step_show_for_light(context, qc_pattern_brightest(context->part), error))
        return FALSE;
    for (int i = 0; i < FLICKER_READINGS; i++) {
        double cd_m2;

        if (!qc_step_read(context, QC_ROLE_PHOTOMETER, &cd_m2, error))
            return FALSE;
        darkest = MIN(darkest, MAX(cd_m2, 0));
        brightest = MAX(brightest, cd_m2);
    }
    if (brightest == 0)
        return qc_fail(error, QC_ERROR_UNREADABLE, NO_LIGHT);
    qc_step_judge(context, "flicker", NULL,
                  round(10000 * (brightest - darkest) / (brightest + darkest)) / 100);
    context->flickers = qc_step_get_last_reading(context) >= STEADY_BELOW_PERCENT;
    return TRUE;
}

static gboolean
have_aimed(QcStepContext *context, gsize point, GError **error)
{
    const QcGlass *glass = &context->part->glass;
    g_autofree char *text =
        g_strdup_printf("Aim the photometer at the mark, %s.", uniformity_points[point].name);

    return qc_step_guide(context, QC_QUESTION_AIM, text,
                         glass->width_dots * uniformity_points[point].x_percent / 100,
                         glass->height_dots * uniformity_points[point].y_percent / 100, error);
}

gboolean
qc_step_uniformity(QcStepContext *context, GError **error)
{
    double darkest = INFINITY, brightest = 0;
    gboolean moved = FALSE;

    for (gsize i = 0; i < G_N_ELEMENTS(uniformity_points); i++) {
        QcRole sensor = uniformity_points[i].sensor;
        double cd_m2;

        if (qc_bench_get_instrument(context->bench, sensor) == NULL) {
            sensor = QC_ROLE_PHOTOMETER;
            moved = TRUE;
        }
        if ((moved && sensor == QC_ROLE_PHOTOMETER && !have_aimed(context, i, error)) ||
            !qc_step_show_for_light(context, qc_pattern_brightest(context->part), error) ||
            !read_light(context, sensor, &cd_m2, error))
            return FALSE;
        qc_step_note(context, "point-luminance", uniformity_points[i].name, cd_m2, "cd/m2");
        darkest = MIN(darkest, MAX(cd_m2, 0));
        brightest = MAX(brightest, cd_m2);
    }
    if (brightest == 0)
        return qc_fail(error, QC_ERROR_UNREADABLE, NO_LIGHT);
    qc_step_judge(context, "uniformity", NULL, 100 * darkest / brightest);
    return TRUE;
}

gboolean
qc_step_contrast_ratio(QcStepContext *context, GError **error)
{
    const QcInstrument *meter = qc_bench_get_instrument(context->bench, QC_ROLE_PHOTOMETER);
    const QcLimit *limit = qc_part_get_limit(context->part, "contrast-ratio");
    g_autoptr(GError) too_coarse = NULL;
    double bright, dark;

    if (!read_pattern(context, qc_pattern_brightest(context->part), &bright, error) ||
        !read_pattern(context, qc_pattern_darkest(context->part), &dark, error))
        return FALSE;
    if (bright <= 0)
        return qc_fail(error, QC_ERROR_UNREADABLE, NO_LIGHT);
    if (!qc_step_check_resolution(meter, bright / fmax(limit->range.min, 1), "the dark glass",
                                  &too_coarse))
        return qc_fail(error, QC_ERROR_RANGE, "%s", too_coarse->message);
    /* A black that reads zero may be as much as one step, and the ratio is at least that good. */
    dark = MAX(dark, fabs(meter->resolution * meter->gain));
    if (dark <= 0)
        return qc_fail(error, QC_ERROR_UNREADABLE,
                       "the dark glass reads zero; give the photometer's resolution in the bench "
                       "file");
    qc_step_record(context, limit, NULL, bright / dark);
    /* Most datasheets give only a typical ratio, and no module is meant to show nothing. */
    if (MAX(bright, dark) < BLANK_BELOW_RATIO * MIN(bright, dark)) {
        qc_step_fail(context, QC_CLASS_MAJOR,
                     "the glass does not change with the pattern: its contrast ratio is %s",
                     QC_NUMBER(round(100 * bright / dark) / 100));
        qc_step_point_to(context, QC_CIRCUIT_LCD_DRIVE);
    }
    return TRUE;
}

gboolean
qc_step_crosstalk(QcStepContext *context, GError **error)
{
    double a, b;

    if (!read_pattern(context, "crosstalk-a", &a, error) ||
        !read_pattern(context, "crosstalk-b", &b, error))
        return FALSE;
    if (a <= 0)
        return qc_fail(error, QC_ERROR_UNREADABLE, NO_LIGHT);
    qc_step_judge(context, "crosstalk", NULL, round(10000 * fabs(a - b) / a) / 100);
    return TRUE;
}
