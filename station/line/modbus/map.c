#include "station/line/modbus/map.h"

#include <string.h>

typedef union {
    float number;
    guint32 bits;
} Single;

void
qc_map_put_u32(guint16 *registers, guint32 value)
{
    registers[0] = value >> 16;
    registers[1] = value & 0xffff;
}

/* Not with modbus_set_float_abcd(), whose byte order differs between releases of libmodbus. */
void
qc_map_put_float(guint16 *registers, double value)
{
    qc_map_put_u32(registers, (Single){.number = (float)value}.bits);
}

double
qc_map_get_float(const guint16 *registers)
{
    return (Single){.bits = (guint32)registers[0] << 16 | registers[1]}.number;
}

void
qc_map_put_text(guint16 *registers, int width, const char *text)
{
    const guint8 *bytes = (const guint8 *)text;
    gsize length = text != NULL ? strnlen(text, 2 * (gsize)width) : 0;

    while (length > 0 && (bytes[length] & 0xc0) == 0x80)
        length--;
    memset(registers, 0, width * sizeof *registers);
    for (gsize i = 0; i < length; i++)
        registers[i / 2] |= i % 2 == 0 ? bytes[i] << 8 : bytes[i];
}

char *
qc_map_get_text(const guint16 *registers, int width)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; i < width; i++) {
        g_string_append_c(text, (char)(registers[i] >> 8));
        g_string_append_c(text, (char)(registers[i] & 0xff));
    }
    return g_strstrip(g_string_free(text, FALSE));
}
