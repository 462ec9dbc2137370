#include "station/input/findings-file.h"

#include <string.h>

#include "criteria/spelling.h"
#include "station/field.h"
#include "station/input/csv.h"
#include "station/input/photo.h"

#define MAX_ALL_PHOTOS_MIB 512

struct QcFindingsFile {
    GPtrArray *serials; /* ends with NULL */
    GHashTable *units;  /* a serial to its findings */
    GPtrArray *none;
    GStrv unread;
};

typedef struct {
    const QcPart *part;
    const QcCsv *csv;
    const QcCsvColumn *figures; /* the alias of each is the figure's name */
    const char *folder;
    gsize photo_bytes;
    int row;
} Reader;

static const QcCsvColumn text_columns[] = {
    {"serial", "serial number|serial no|sn", TRUE},
    {"kind", "defect|defect kind|defect type", TRUE},
    {"zone"},
    {"harms_use", "harms|harmful"},
    {"remark", "remarks"},
    {"photo", "photos|picture|image"},
};

void
qc_findings_file_free(QcFindingsFile *file)
{
    if (file == NULL)
        return;
    g_hash_table_unref(file->units);
    g_ptr_array_unref(file->serials);
    g_ptr_array_unref(file->none);
    g_strfreev(file->unread);
    g_free(file);
}

char *
qc_figure_name_column(const QcFigureSpec *figure)
{
    const char *suffix = g_str_equal(figure->unit, "mm")  ? "_mm"
                         : g_str_equal(figure->unit, "%") ? "_percent"
                                                          : "";

    return g_strdelimit(g_strconcat(figure->name, suffix, NULL), "-", '_');
}

const QcDefectKind *
qc_part_find_typed_kind(const QcPart *part, const char *typed, GError **error)
{
    g_autofree char *dashed = g_strdelimit(g_strdup(typed), " _", '-');
    const QcDefectKind *kind = qc_part_find_defect_kind(part, dashed, NULL);

    return kind != NULL ? kind : qc_part_find_defect_kind(part, typed, error);
}

static void
add_figure_column(GArray *columns, GStringChunk *names, const QcFigureSpec *figure)
{
    g_autofree char *name = qc_figure_name_column(figure);
    QcCsvColumn column = {g_string_chunk_insert(names, name), figure->name};

    g_array_append_val(columns, column);
}

static GArray *
list_columns(const QcPart *part, GStringChunk *names)
{
    g_autoptr(GPtrArray) figures = qc_part_list_figures(part);
    GArray *columns = g_array_new(TRUE, TRUE, sizeof(QcCsvColumn));

    g_array_append_vals(columns, text_columns, G_N_ELEMENTS(text_columns));
    for (guint i = 0; i < figures->len; i++)
        add_figure_column(columns, names, figures->pdata[i]);
    add_figure_column(columns, names, &(QcFigureSpec){"x", .unit = "mm"});
    add_figure_column(columns, names, &(QcFigureSpec){"y", .unit = "mm"});
    return columns;
}

static const char *
get_cell(const Reader *reader, const char *column)
{
    return qc_csv_get_text(reader->csv, reader->row, column);
}

static gboolean
blame(const Reader *reader, const char *column, GError **error)
{
    return qc_csv_blame(reader->csv, reader->row, column, error);
}

static gboolean
is_among(const char *text, const char *const *words)
{
    g_autofree char *lower = g_ascii_strdown(text, -1);

    return g_strv_contains(words, lower);
}

/* Checking after each cell tells which one is at fault. */
static gboolean
read_figures(const Reader *reader, QcFinding *finding, GError **error)
{
    finding->length_mm = finding->width_mm = 0;
    for (const QcCsvColumn *column = reader->figures; column->name != NULL; column++) {
        double value;

        if (!qc_csv_get_number(reader->csv, reader->row, column->name, &value, error))
            return FALSE;
        qc_finding_set(finding, column->aliases, value);
        if (!qc_finding_check(finding, reader->part, error))
            return blame(reader, column->name, error);
    }
    return TRUE;
}

static gboolean
read_zone(Reader *reader, const char *text, QcFinding *finding, GError **error)
{
    const char *zones = qc_part_get_zones(reader->part);

    if (*zones == '\0')
        return TRUE;
    if (!g_ascii_isalpha(text[0]) || text[1] != '\0')
        return qc_fail(error, QC_ERROR_INPUT,
                       "\"%s\" is no zone; give a letter from A to %c, or none", text,
                       zones[strlen(zones) - 1]);
    finding->zone = g_ascii_toupper(*text);
    return qc_finding_check(finding, reader->part, error);
}

static gboolean
read_harm(Reader *reader, const char *text, QcFinding *finding, GError **error)
{
    static const char *const yes[] = {"yes", "y", "true", "1", "x", NULL};
    static const char *const no[] = {"no", "n", "false", "0", NULL};

    finding->harms_use = is_among(text, yes);
    return finding->harms_use || is_among(text, no) ||
           qc_fail(error, QC_ERROR_INPUT, "\"%s\" is no answer; write yes or no", text);
}

static gboolean
read_remark(Reader *reader, const char *text, QcFinding *finding, GError **error)
{
    g_autofree char *one_line = g_strdelimit(g_strdup(text), "\r\n\t", ' ');

    finding->remark = qc_field_clean("remark", one_line, QC_MAX_REMARK_LENGTH, error);
    return finding->remark != NULL;
}

static gboolean
read_photos(Reader *reader, const char *text, QcFinding *finding, GError **error)
{
    g_auto(GStrv) names = g_strsplit(text, "|", -1);

    for (char **name = names; *name != NULL; name++) {
        const char *relative = g_strdelimit(g_strstrip(*name), "\\", '/');
        g_autofree char *path = g_canonicalize_filename(relative, reader->folder);
        GBytes *photo = qc_photo_read(path, error);

        if (photo == NULL)
            return FALSE;
        g_ptr_array_add(finding->photos, photo);
        reader->photo_bytes += g_bytes_get_size(photo);
        if (reader->photo_bytes > (gsize)MAX_ALL_PHOTOS_MIB << 20)
            return qc_fail(error, QC_ERROR_INPUT,
                           "the photos add up to more than %d MiB; split the file",
                           MAX_ALL_PHOTOS_MIB);
    }
    return TRUE;
}

static const struct {
    const char *column;
    gboolean (*read)(Reader *reader, const char *text, QcFinding *finding, GError **error);
} details[] = {
    {"zone", read_zone},
    {"harms_use", read_harm},
    {"remark", read_remark},
    {"photo", read_photos},
};

static QcFinding *
read_finding(Reader *reader, GError **error)
{
    const QcDefectKind *kind =
        qc_part_find_typed_kind(reader->part, get_cell(reader, "kind"), error);
    g_autoptr(QcFinding) finding = NULL;

    if (kind == NULL) {
        blame(reader, "kind", error);
        return NULL;
    }
    finding = qc_finding_new(kind->name);
    if (!read_figures(reader, finding, error))
        return NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(details); i++) {
        const char *text = get_cell(reader, details[i].column);

        if (text != NULL && !details[i].read(reader, text, finding, error)) {
            blame(reader, details[i].column, error);
            return NULL;
        }
    }
    return g_steal_pointer(&finding);
}

/* A row without a kind lists a clean unit, so anything that describes a mark contradicts it. */
static gboolean
check_clean_row(const Reader *reader, GError **error)
{
    g_autoptr(QcFinding) finding = qc_finding_new(NULL);
    const char *harm = get_cell(reader, "harms_use");
    gboolean described = get_cell(reader, "zone") != NULL || get_cell(reader, "photo") != NULL;

    if (harm != NULL && (!read_harm(NULL, harm, finding, NULL) || finding->harms_use))
        described = TRUE;
    if (get_cell(reader, "kind") == NULL && get_cell(reader, "remark") != NULL)
        described = TRUE;
    for (const QcCsvColumn *column = reader->figures; column->name != NULL; column++)
        described |= get_cell(reader, column->name) != NULL;
    if (!described)
        return TRUE;
    qc_fail(error, QC_ERROR_INPUT,
            "the row describes a mark but names no kind; name it, or empty the other cells");
    return blame(reader, "kind", error);
}

static GPtrArray *
read_unit(const Reader *reader, QcFindingsFile *file, GError **error)
{
    g_autofree char *serial = NULL;
    const char *code;
    GPtrArray *findings;

    if (!qc_csv_get_code(reader->csv, reader->row, "serial", &code, error))
        return NULL;
    if (code == NULL)
        qc_fail(error, QC_ERROR_INPUT, "nothing is given; repeat the serial on each of its rows");
    else
        serial = qc_field_clean_serial(code, error);
    if (serial == NULL) {
        blame(reader, "serial", error);
        return NULL;
    }
    findings = g_hash_table_lookup(file->units, serial);
    if (findings == NULL) {
        findings = qc_findings_new();
        g_hash_table_insert(file->units, serial, findings);
        g_ptr_array_add(file->serials, g_steal_pointer(&serial));
    }
    return findings;
}

static gboolean
read_row(Reader *reader, QcFindingsFile *file, GError **error)
{
    GPtrArray *findings = read_unit(reader, file, error);
    const char *kind = get_cell(reader, "kind");
    QcFinding *finding;

    if (findings == NULL)
        return FALSE;
    if (kind == NULL || g_ascii_strcasecmp(kind, "none") == 0)
        return check_clean_row(reader, error);
    if (findings->len == QC_MAX_MARKS_PER_UNIT) {
        qc_fail(error, QC_ERROR_INPUT, "this unit has more than %d marks; list its worst only",
                QC_MAX_MARKS_PER_UNIT);
        return blame(reader, "serial", error);
    }
    finding = read_finding(reader, error);
    if (finding != NULL)
        g_ptr_array_add(findings, finding);
    return finding != NULL;
}

QcFindingsFile *
qc_findings_file_read(const char *path, const QcPart *part, const char *encoding, GError **error)
{
    g_autoptr(GStringChunk) names = g_string_chunk_new(256);
    g_autoptr(GArray) column_list = list_columns(part, names);
    const QcCsvColumn *columns = &g_array_index(column_list, QcCsvColumn, 0);
    g_autoptr(QcCsv) csv = qc_csv_load(path, encoding, columns, error);
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);
    Reader reader = {part, csv, columns + G_N_ELEMENTS(text_columns), folder};
    g_autoptr(QcFindingsFile) file = NULL;

    if (csv == NULL)
        return NULL;
    file = g_new0(QcFindingsFile, 1);
    file->serials = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    file->units =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    file->none = qc_findings_new();
    file->unread = g_strdupv((GStrv)qc_csv_get_other_columns(csv));
    for (; reader.row < qc_csv_count_rows(csv); reader.row++) {
        if (!read_row(&reader, file, error))
            return NULL;
    }
    return g_steal_pointer(&file);
}

const GPtrArray *
qc_findings_file_get(const QcFindingsFile *file, const char *serial)
{
    g_autofree char *clean = qc_field_clean_serial(serial, NULL);
    const GPtrArray *findings = clean != NULL ? g_hash_table_lookup(file->units, clean) : NULL;

    return findings != NULL ? findings : file->none;
}

const char *
qc_findings_file_find_near(const QcFindingsFile *file, const QcPart *part, const char *serial,
                           const QcSample *others)
{
    g_autofree char *key = qc_serial_make_loose_key(serial, part->serial_case_matters);

    for (guint i = 0; i < file->serials->len; i++) {
        const char *named = file->serials->pdata[i];
        g_autofree char *named_key = qc_serial_make_loose_key(named, part->serial_case_matters);

        if (g_str_equal(key, named_key) && !g_str_equal(named, serial) &&
            (others == NULL || qc_sample_find_unit(others, named) == NULL))
            return named;
    }
    return NULL;
}

const char *const *
qc_findings_file_get_serials(const QcFindingsFile *file)
{
    return (const char *const *)file->serials->pdata;
}

const char *const *
qc_findings_file_get_unread_columns(const QcFindingsFile *file)
{
    return (const char *const *)file->unread;
}
