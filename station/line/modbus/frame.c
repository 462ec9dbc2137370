#include "station/line/modbus/frame.h"

#include "station/line/modbus/map.h"

#include <modbus.h>

/* The header: transaction, protocol and length as words, then the unit as a byte. */
#define PROTOCOL_AT 2
#define LENGTH_AT 4
#define UNIT_AT 6
#define PDU_AT 7

#define AND_MASK_AT 3 /* in the PDU */
#define COIL_ON 0xff00

typedef enum {
    TABLE_BITS,
    TABLE_HOLDING,
    TABLE_INPUTS,
} Table;

/* After its code, a request has an address and a count if it reads. If it writes, there follow an
 * address and either fixed words, or a count, a byte count and the data. */
typedef struct {
    guint8 code;
    Table table;
    int max_read;
    int max_written;
    int fixed_words;
} Function;

static const Function functions[] = {
    {MODBUS_FC_READ_COILS, TABLE_BITS, MODBUS_MAX_READ_BITS},
    {MODBUS_FC_READ_DISCRETE_INPUTS, TABLE_BITS, MODBUS_MAX_READ_BITS},
    {MODBUS_FC_READ_HOLDING_REGISTERS, TABLE_HOLDING, MODBUS_MAX_READ_REGISTERS},
    {MODBUS_FC_READ_INPUT_REGISTERS, TABLE_INPUTS, MODBUS_MAX_READ_REGISTERS},
    {MODBUS_FC_WRITE_SINGLE_COIL, TABLE_BITS, 0, 1, 1},
    {MODBUS_FC_WRITE_SINGLE_REGISTER, TABLE_HOLDING, 0, 1, 1},
    {MODBUS_FC_WRITE_MULTIPLE_COILS, TABLE_BITS, 0, MODBUS_MAX_WRITE_BITS},
    {MODBUS_FC_WRITE_MULTIPLE_REGISTERS, TABLE_HOLDING, 0, MODBUS_MAX_WRITE_REGISTERS},
    {MODBUS_FC_MASK_WRITE_REGISTER, TABLE_HOLDING, 0, 1, 2},
    {MODBUS_FC_WRITE_AND_READ_REGISTERS, TABLE_HOLDING, MODBUS_MAX_WR_READ_REGISTERS,
     MODBUS_MAX_WR_WRITE_REGISTERS},
};

static int
word_at(const guint8 *bytes)
{
    return bytes[0] << 8 | bytes[1];
}

static const Function *
find_function(guint8 code)
{
    for (gsize i = 0; i < G_N_ELEMENTS(functions); i++) {
        if (functions[i].code == code)
            return &functions[i];
    }
    return NULL;
}

static gboolean
parse_span(const guint8 *bytes, int length, int max_count, QcModbusSpan *span)
{
    if (length < 4)
        return FALSE;
    *span = (QcModbusSpan){word_at(bytes), word_at(bytes + 2)};
    return span->count >= 1 && span->count <= max_count;
}

static gboolean
parse_write(const Function *function, const guint8 *bytes, int length, QcModbusSpan *span)
{
    int data_length;

    if (function->fixed_words > 0) {
        if (length != 2 + 2 * function->fixed_words)
            return FALSE;
        *span = (QcModbusSpan){word_at(bytes), 1};
        return function->table != TABLE_BITS || word_at(bytes + 2) == 0 ||
               word_at(bytes + 2) == COIL_ON;
    }
    if (!parse_span(bytes, length, function->max_written, span))
        return FALSE;
    data_length = function->table == TABLE_BITS ? (span->count + 7) / 8 : 2 * span->count;
    return length == 5 + data_length && bytes[4] == data_length;
}

static gboolean
parse_fields(const Function *function, const guint8 *bytes, int length, QcModbusRequest *request)
{
    if (function->max_read > 0) {
        if (!parse_span(bytes, length, function->max_read, &request->read))
            return FALSE;
        bytes += 4;
        length -= 4;
    }
    if (function->max_written > 0)
        return parse_write(function, bytes, length, &request->written);
    return length == 0;
}

static gboolean
is_within(QcModbusSpan span, int first, int count)
{
    return span.first >= first && span.first + span.count <= first + count;
}

static gboolean
is_mapped(Table table, const QcModbusRequest *request)
{
    static const int sizes[] = {[TABLE_BITS] = QC_MODBUS_N_BITS,
                                [TABLE_HOLDING] = QC_N_HOLDING,
                                [TABLE_INPUTS] = QC_N_INPUTS};

    return is_within(request->written, 0, sizes[table]) &&
           (is_within(request->read, 0, sizes[table]) ||
            (table == TABLE_HOLDING && is_within(request->read, QC_HR_MIRROR, QC_N_INPUTS)));
}

static int
find_exception(const guint8 *pdu, int length, QcModbusRequest *request)
{
    const Function *function = find_function(pdu[0]);

    if (function == NULL)
        return MODBUS_EXCEPTION_ILLEGAL_FUNCTION;
    if (!parse_fields(function, pdu + 1, length - 1, request))
        return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    request->on_bits = function->table == TABLE_BITS;
    if (function->code == MODBUS_FC_MASK_WRITE_REGISTER)
        request->kept_bits = word_at(pdu + AND_MASK_AT);
    return is_mapped(function->table, request) ? 0 : MODBUS_EXCEPTION_ILLEGAL_DATA_ADDRESS;
}

static gboolean
covers(QcModbusSpan span, int address)
{
    return is_within((QcModbusSpan){address, 1}, span.first, span.count);
}

gboolean
qc_modbus_request_writes_register(const QcModbusRequest *request, int address)
{
    return !request->on_bits && covers(request->written, address);
}

gboolean
qc_modbus_request_writes_control(const QcModbusRequest *request, guint16 bit)
{
    if (request->on_bits)
        return covers(request->written, g_bit_nth_lsf(bit, -1));
    return covers(request->written, QC_HR_CONTROL) && !(request->kept_bits & bit);
}

QcFrameState
qc_modbus_frame_parse(const guint8 *bytes, gsize length, QcModbusRequest *request)
{
    int frame_length;

    if (length < UNIT_AT)
        return QC_FRAME_PARTIAL;
    frame_length = UNIT_AT + word_at(bytes + LENGTH_AT);
    if (word_at(bytes + PROTOCOL_AT) != 0 || frame_length <= PDU_AT ||
        frame_length > MODBUS_TCP_MAX_ADU_LENGTH)
        return QC_FRAME_GARBLED;
    if (length < (gsize)frame_length)
        return QC_FRAME_PARTIAL;
    /* That bit marks an exception, so a reply to such a code would read as a success. */
    if (bytes[PDU_AT] & 0x80)
        return QC_FRAME_GARBLED;

    *request = (QcModbusRequest){.bytes = bytes, .length = frame_length};
    request->exception = find_exception(bytes + PDU_AT, frame_length - PDU_AT, request);
    return QC_FRAME_WHOLE;
}
