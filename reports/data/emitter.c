#include "reports/data/emitter.h"

#include "reports/data/spelling.h"

#include <yajl/yajl_gen.h>

struct QcEmitter {
    yajl_gen generator;
    QcSink *sink;
    gboolean indented;
};

/* The generator refuses only what a wrong order of calls gives it. */
static void
expect_ok(yajl_gen_status status)
{
    g_assert(status == yajl_gen_status_ok);
}

static void
pass_to_sink(void *sink, const char *bytes, size_t n_bytes)
{
    qc_sink_write(sink, bytes, n_bytes);
}

QcEmitter *
qc_emitter_new(QcSink *sink, gboolean indented)
{
    QcEmitter *out = g_new(QcEmitter, 1);

    *out = (QcEmitter){yajl_gen_alloc(NULL), sink, indented};
    yajl_gen_config(out->generator, yajl_gen_print_callback, pass_to_sink, sink);
    yajl_gen_config(out->generator, yajl_gen_beautify, indented);
    qc_emit_object(out, NULL);
    return out;
}

gboolean
qc_emitter_finish(QcEmitter *out, GError **error)
{
    qc_emit_end_object(out);
    qc_emit_line_break(out);
    return qc_sink_finish(out->sink, error);
}

void
qc_emitter_free(QcEmitter *out)
{
    yajl_gen_free(out->generator);
    g_free(out);
}

static void
add_string(QcEmitter *out, const char *text)
{
    size_t length = strlen(text);
    g_autofree char *mended = NULL;

    if (!g_utf8_validate_len(text, length, NULL)) {
        text = mended = g_utf8_make_valid(text, -1);
        length = strlen(text);
    }
    expect_ok(yajl_gen_string(out->generator, (const unsigned char *)text, length));
}

static yajl_gen
add_name(QcEmitter *out, const char *name)
{
    if (name != NULL)
        add_string(out, name);
    return out->generator;
}

void
qc_emit_object(QcEmitter *out, const char *name)
{
    expect_ok(yajl_gen_map_open(add_name(out, name)));
}

void
qc_emit_array(QcEmitter *out, const char *name)
{
    expect_ok(yajl_gen_array_open(add_name(out, name)));
}

void
qc_emit_null(QcEmitter *out, const char *name)
{
    expect_ok(yajl_gen_null(add_name(out, name)));
}

void
qc_emit_bool(QcEmitter *out, const char *name, gboolean value)
{
    expect_ok(yajl_gen_bool(add_name(out, name), value));
}

void
qc_emit_int(QcEmitter *out, const char *name, gint64 value)
{
    expect_ok(yajl_gen_integer(add_name(out, name), value));
}

void
qc_emit_text(QcEmitter *out, const char *name, const char *value)
{
    if (value == NULL) {
        qc_emit_null(out, name);
        return;
    }
    add_name(out, name);
    add_string(out, value);
}

void
qc_emit_number(QcEmitter *out, const char *name, double value)
{
    QcNumberText number = qc_spell_number(value);

    if (*number.text == '\0')
        qc_emit_null(out, name);
    else
        expect_ok(yajl_gen_number(add_name(out, name), number.text, strlen(number.text)));
}

void
qc_emit_known_int(QcEmitter *out, const char *name, gint64 value)
{
    if (value == 0)
        qc_emit_null(out, name);
    else
        qc_emit_int(out, name, value);
}

void
qc_emit_time(QcEmitter *out, const char *name, gint64 microseconds)
{
    QcTimeText time = qc_spell_time(microseconds);

    qc_emit_text(out, name, *time.text != '\0' ? time.text : NULL);
}

void
qc_emit_texts(QcEmitter *out, const char *name, const GPtrArray *texts)
{
    qc_emit_array(out, name);
    for (guint i = 0; i < texts->len; i++)
        qc_emit_text(out, NULL, texts->pdata[i]);
    qc_emit_end_array(out);
}

void
qc_emit_objects(QcEmitter *out, const char *name, const GPtrArray *items,
                QcMemberEmitter emit_members)
{
    qc_emit_array(out, name);
    for (guint i = 0; i < items->len; i++) {
        qc_emit_object(out, NULL);
        emit_members(out, items->pdata[i]);
        qc_emit_end_object(out);
    }
    qc_emit_end_array(out);
}

void
qc_emit_range(QcEmitter *out, const QcRange *range)
{
    qc_emit_number(out, "min", range->min);
    qc_emit_number(out, "max", range->max);
    qc_emit_bool(out, "min_exclusive", range->min_exclusive);
    qc_emit_bool(out, "max_exclusive", range->max_exclusive);
}

void
qc_emit_end_object(QcEmitter *out)
{
    expect_ok(yajl_gen_map_close(out->generator));
}

void
qc_emit_end_array(QcEmitter *out)
{
    expect_ok(yajl_gen_array_close(out->generator));
}

void
qc_emit_line_break(QcEmitter *out)
{
    if (!out->indented)
        qc_sink_print(out->sink, "\n");
}
