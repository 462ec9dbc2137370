#include "station/diagnosis/findings.h"

static char *
list_pins(const QcFindings *findings, QcLineMask lines, const char *last_joint)
{
    const QcPart *part = findings->part;
    GString *names = g_string_new(NULL);

    for (guint i = 0; i < part->pins->len; i++) {
        const QcPin *pin = g_ptr_array_index(part->pins, i);

        for (int line = 0; line < findings->layout->n_lines; line++) {
            if ((lines >> line & 1) == 0 ||
                qc_part_find_pin(part, findings->layout->pins[line]) != pin)
                continue;
            lines &= ~(1u << line);
            if (names->len > 0)
                g_string_append(names, lines == 0 ? last_joint : ", ");
            g_string_append_printf(names, "%s (pin %d)", pin->name, pin->number);
        }
    }
    return g_string_free(names, FALSE);
}

char *
qc_findings_name_pins(const QcFindings *findings, QcLineMask lines)
{
    return list_pins(findings, lines, " and ");
}

char *
qc_findings_name_one_of(const QcFindings *findings, QcLineMask lines)
{
    return list_pins(findings, lines, " or ");
}

void
qc_findings_add(QcFindings *findings, const char *format, ...)
{
    va_list arguments;

    if (findings->text->len > 0)
        g_string_append(findings->text, "; ");
    va_start(arguments, format);
    g_string_append_vprintf(findings->text, format, arguments);
    va_end(arguments);
}

void
qc_findings_add_each(QcFindings *findings, QcLineMask lines, const char *state)
{
    for (int line = 0; line < findings->layout->n_lines; line++) {
        if ((lines >> line & 1) != 0) {
            g_autofree char *name = qc_findings_name_pins(findings, 1u << line);

            qc_findings_add(findings, "%s is %s", name, state);
        }
    }
}

void
qc_findings_add_stuck(QcFindings *findings, const QcLevels *levels, QcLineMask lines,
                      const char *doubt)
{
    g_autofree char *low = g_strconcat("stuck low", doubt, NULL);
    g_autofree char *high = g_strconcat("stuck high", doubt, NULL);

    qc_findings_add_each(findings, lines & ~levels->seen_high, low);
    qc_findings_add_each(findings, lines & ~levels->seen_low, high);
}

void
qc_findings_add_bridges(QcFindings *findings, const QcLevels *levels, QcLineMask lines)
{
    QcLineMask left = lines & qc_levels_get_moved(levels);

    for (int line = 0; line < findings->layout->n_lines; line++) {
        QcLineMask twins = qc_levels_get_twins(levels, line) & left;

        if ((twins & ~(1u << line)) != 0) {
            g_autofree char *names = qc_findings_name_pins(findings, twins);

            qc_findings_add(findings, "%s are bridged", names);
        }
        left &= ~twins;
    }
}
