#include "reports/data/openhtf-units.h"

typedef struct {
    const char *symbol; /* as in criteria/quantity.c */
    const char *code;
    const char *name;
    const char *suffix;
} Unit;

static const Unit units[] = {
    {"%", "P1", "percent", "%"},
    {"V", "VLT", "volt", "V"},
    {"mV", "2Z", "millivolt", "mV"},
    {"uV", "D82", "microvolt", "µV"},
    {"kV", "KVT", "kilovolt", "kV"},
    {"A", "AMP", "ampere", "A"},
    {"mA", "4K", "milliampere", "mA"},
    {"uA", "B84", "microampere", "µA"},
    {"nA", "C39", "nanoampere", "nA"},
    {"W", "WTT", "watt", "W"},
    {"mW", "C31", "milliwatt", "mW"},
    {"ohm", "OHM", "ohm", "Ω"},
    {"mohm", "E45", "milliohm", "mΩ"},
    {"kohm", "B49", "kiloohm", "kΩ"},
    {"Mohm", "B75", "megaohm", "MΩ"},
    {"s", "SEC", "second [unit of time]", "s"},
    {"ms", "C26", "millisecond", "ms"},
    {"us", "B98", "microsecond", "µs"},
    {"ns", "C47", "nanosecond", "ns"},
    {"min", "MIN", "minute [unit of time]", "min"},
    {"h", "HUR", "hour", "h"},
    {"Hz", "HTZ", "hertz", "Hz"},
    {"kHz", "KHZ", "kilohertz", "kHz"},
    {"MHz", "MHZ", "megahertz", "MHz"},
    {"m", "MTR", "metre", "m"},
    {"cm", "CMT", "centimetre", "cm"},
    {"mm", "MMT", "millimetre", "mm"},
    {"um", "4H", "micrometre (micron)", "µm"},
    {"nm", "C45", "nanometre", "nm"},
    {"cd/m2", "A24", "candela per square metre", "cd/m²"},
    {"lx", "LUX", "lux", "lx"},
    {"deg", "DD", "degree [unit of angle]", "°"},
    {"°C", "CEL", "degree Celsius", "°C"},
    {"g", "GRM", "gram", "g"},
    {"kg", "KGM", "kilogram", "kg"},
};

static Unit
find_unit(const char *symbol)
{
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (g_str_equal(units[i].symbol, symbol))
            return units[i];
    }
    return (Unit){.symbol = symbol, .name = symbol, .suffix = symbol};
}

void
qc_emit_openhtf_units(QcEmitter *out, const char *symbol)
{
    if (symbol == NULL || *symbol == '\0')
        return;

    Unit unit = find_unit(symbol);

    qc_emit_object(out, "units");
    qc_emit_text(out, "name", unit.name);
    qc_emit_text(out, "code", unit.code);
    qc_emit_text(out, "suffix", unit.suffix);
    qc_emit_end_object(out);
}
