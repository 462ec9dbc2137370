#include "reports/pdf/type.h"

/* Fontconfig looks further for any letter that these lack. */
#define FAMILIES "Open Sans,DejaVu Sans,WenQuanYi Micro Hei,sans-serif"
#define MAX_CACHED 512
/* The share of a line's pitch that lies above its baseline. */
#define ASCENT 0.76

static const struct {
    double size;
    double pitch;
    PangoWeight weight;
} faces[QC_N_FACES] = {
    [QC_FACE_BODY] = {8.5, 11.5, PANGO_WEIGHT_NORMAL},
    [QC_FACE_BOLD] = {8.5, 11.5, PANGO_WEIGHT_SEMIBOLD},
    [QC_FACE_SMALL] = {7.5, 10, PANGO_WEIGHT_NORMAL},
    [QC_FACE_SMALL_BOLD] = {7.5, 10, PANGO_WEIGHT_SEMIBOLD},
    [QC_FACE_HEADING] = {10.5, 14, PANGO_WEIGHT_BOLD},
    [QC_FACE_TITLE] = {18, 24, PANGO_WEIGHT_BOLD},
};

static const struct {
    int ink;
    int fill;
} tones[] = {
    [QC_PDF_PLAIN] = {QC_INK},           [QC_PDF_STRONG] = {QC_INK},
    [QC_PDF_MUTED] = {QC_INK_MUTED},     [QC_PDF_GOOD] = {0x17662f, 0xe3f3e7},
    [QC_PDF_BAD] = {0xa81c1c, 0xfbe7e6}, [QC_PDF_OPEN] = {0x7a4d00, 0xfff1cf},
};

struct QcTypeCase {
    PangoFontMap *font_map;
    PangoContext *context;
    PangoAttrList *attributes;
    PangoFontDescription *fonts[QC_N_FACES];
    GHashTable *cache; /* shaping is most of the work, and tables repeat their words */
};

QcTypeCase *
qc_type_case_new(void)
{
    QcTypeCase *type = g_new0(QcTypeCase, 1);
    cairo_font_options_t *options = cairo_font_options_create();

    /* The default map would outlive the thread that exports. */
    type->font_map = pango_cairo_font_map_new();
    type->context = pango_font_map_create_context(type->font_map);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    pango_cairo_context_set_font_options(type->context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(type->context, FALSE);
    pango_context_set_language(type->context, pango_language_from_string("en"));

    /* A serial must gain no hyphen where it wraps, and a search must find "fi". */
    type->attributes = pango_attr_list_new();
    pango_attr_list_insert(type->attributes, pango_attr_insert_hyphens_new(FALSE));
    pango_attr_list_insert(type->attributes, pango_attr_font_features_new("liga=0"));
    for (int i = 0; i < QC_N_FACES; i++) {
        type->fonts[i] = pango_font_description_new();
        pango_font_description_set_family_static(type->fonts[i], FAMILIES);
        pango_font_description_set_weight(type->fonts[i], faces[i].weight);
        pango_font_description_set_absolute_size(type->fonts[i], faces[i].size * PANGO_SCALE);
    }
    type->cache = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
    return type;
}

void
qc_type_case_free(QcTypeCase *type)
{
    g_hash_table_unref(type->cache);
    for (int i = 0; i < QC_N_FACES; i++)
        pango_font_description_free(type->fonts[i]);
    pango_attr_list_unref(type->attributes);
    g_object_unref(type->context);
    g_object_unref(type->font_map);
    g_free(type);
}

const PangoFontDescription *
qc_type_case_get_font(const QcTypeCase *type, QcFace face)
{
    return type->fonts[face];
}

/* A direction override in a name would turn round the figures that follow it in a sentence. */
static char *
make_printable(const char *text)
{
    GString *printable = g_string_new(NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);

        if (letter != '\n' && g_unichar_iscntrl(letter))
            g_string_append_c(printable, ' ');
        else if ((letter < 0x202a || letter > 0x202e) && (letter < 0x2066 || letter > 0x2069))
            g_string_append_unichar(printable, letter);
    }
    return g_string_free(printable, FALSE);
}

static PangoLayout *
new_layout(const QcTypeCase *type, QcFace face, const char *text, double width)
{
    PangoLayout *layout = pango_layout_new(type->context);
    g_autofree char *printable = make_printable(text != NULL ? text : "");

    pango_layout_set_font_description(layout, type->fonts[face]);
    pango_layout_set_attributes(layout, type->attributes);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, pango_units_from_double(MAX(width, 1)));
    pango_layout_set_text(layout, printable, -1);
    return layout;
}

PangoLayout *
qc_type_set(QcTypeCase *type, QcFace face, const char *text, double width)
{
    g_autofree char *key =
        g_strdup_printf("%d %d %s", face, pango_units_from_double(width), text != NULL ? text : "");
    PangoLayout *layout = g_hash_table_lookup(type->cache, key);

    if (layout == NULL) {
        if (g_hash_table_size(type->cache) >= MAX_CACHED)
            g_hash_table_remove_all(type->cache);
        layout = new_layout(type, face, text, width);
        g_hash_table_insert(type->cache, g_steal_pointer(&key), layout);
    }
    return g_object_ref(layout);
}

PangoLayout *
qc_type_set_line(QcTypeCase *type, QcFace face, const char *text, double width)
{
    PangoLayout *layout = new_layout(type, face, text, width);

    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    return layout;
}

double
qc_face_get_pitch(QcFace face)
{
    return faces[face].pitch;
}

void
qc_type_show(cairo_t *cr, PangoLayout *layout, QcFace face, PangoAlignment alignment, double x,
             double y, int first, int count)
{
    static const double shares[] = {[PANGO_ALIGN_CENTER] = 0.5, [PANGO_ALIGN_RIGHT] = 1};
    GSList *lines = g_slist_nth(pango_layout_get_lines_readonly(layout), first);
    gboolean wraps = pango_layout_is_wrapped(layout);

    for (int i = 0; i < count && lines != NULL; i++, lines = lines->next) {
        PangoLayoutLine *line = lines->data;
        double share = shares[alignment];
        PangoRectangle box = {0};

        if (share == 0 && wraps &&
            pango_layout_line_get_resolved_direction(line) == PANGO_DIRECTION_RTL)
            share = 1;
        if (share > 0)
            pango_layout_line_get_extents(line, NULL, &box);
        cairo_move_to(cr,
                      x + share * pango_units_to_double(pango_layout_get_width(layout) - box.width),
                      y + (i + ASCENT) * faces[face].pitch);
        pango_cairo_show_layout_line(cr, line);
    }
    cairo_new_path(cr);
}

int
qc_tone_get_ink(QcPdfTone tone)
{
    return tones[tone].ink;
}

int
qc_tone_get_fill(QcPdfTone tone)
{
    return tones[tone].fill;
}

void
qc_ink_use(cairo_t *cr, int colour)
{
    cairo_set_source_rgb(cr, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0,
                         (colour & 0xff) / 255.0);
}

void
qc_ink_fill(cairo_t *cr, int colour, double x, double y, double width, double height)
{
    qc_ink_use(cr, colour);
    cairo_rectangle(cr, x, y, width, height);
    cairo_fill(cr);
}
