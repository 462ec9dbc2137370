#include "station/patterns/pattern.h"

#include "station/patterns/catalogue.h"
#include "station/patterns/text-picture.h"

static const QcPatternKind *
catalogue_for(const QcPart *part)
{
    static const QcPatternKind none[] = {{NULL}};

    return part->glass.kind == QC_GLASS_CHARACTER ? qc_text_patterns : none;
}

static const QcPatternKind *
find_kind(const QcPart *part, const char *name)
{
    for (const QcPatternKind *kind = catalogue_for(part); kind->name != NULL; kind++) {
        if (g_str_equal(kind->name, name))
            return kind;
    }
    return NULL;
}

gboolean
qc_pattern_check_name(const QcPart *part, const char *name, GError **error)
{
    g_autoptr(GString) choices = NULL;

    if (find_kind(part, name) != NULL)
        return TRUE;
    choices = g_string_new(NULL);
    for (const QcPatternKind *kind = catalogue_for(part); kind->name != NULL; kind++)
        g_string_append_printf(choices, "%s%s", choices->len > 0 ? ", " : "", kind->name);
    return qc_fail(error, QC_ERROR_INPUT, "unknown pattern '%s' for a %s glass; use one of: %s",
                   name, qc_glass_kind_names[part->glass.kind], choices->str);
}

QcPattern *
qc_pattern_new(const QcPart *part, const char *name, int page)
{
    const QcPatternKind *kind = find_kind(part, name);
    QcPattern *pattern;

    g_assert(kind != NULL);
    pattern = g_new0(QcPattern, 1);
    pattern->name = kind->name;
    pattern->look_for = kind->look_for;
    pattern->page = page;
    pattern->n_pages = 1;
    memset(pattern->frame.text.codes, ' ', sizeof pattern->frame.text.codes);
    kind->draw(pattern, &part->glass);

    pattern->expected = qc_text_picture_new(&pattern->frame.text, &part->glass, FALSE);
    if (pattern->frame.text.cursor == QC_CURSOR_BLINK)
        pattern->expected_blink = qc_text_picture_new(&pattern->frame.text, &part->glass, TRUE);
    return pattern;
}

void
qc_pattern_free(QcPattern *pattern)
{
    qc_picture_free(pattern->expected);
    qc_picture_free(pattern->expected_blink);
    g_free(pattern);
}
