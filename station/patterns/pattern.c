#include "station/patterns/pattern.h"

#include "station/patterns/catalogue.h"
#include "station/patterns/dots-to-count.h"
#include "station/patterns/text-picture.h"

static const QcPatternCatalogue *const catalogues[] = {
    [QC_GLASS_CHARACTER] = &qc_text_patterns,
    [QC_GLASS_DOT_MATRIX] = &qc_dot_patterns,
    [QC_GLASS_TFT] = &qc_colour_patterns,
};

GStrv
qc_pattern_list(const QcPart *part)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    for (const QcPatternKind *kind = catalogues[part->glass.kind]->kinds; kind->name; kind++) {
        if (!kind->needs_icons || part->glass.icons->len > 0)
            g_strv_builder_add(names, kind->name);
    }
    return g_strv_builder_end(names);
}

const char *
qc_pattern_brightest(const QcPart *part)
{
    return catalogues[part->glass.kind]->brightest;
}

const char *
qc_pattern_darkest(const QcPart *part)
{
    return catalogues[part->glass.kind]->darkest;
}

gboolean
qc_pattern_check_name(const QcPart *part, const char *name, GError **error)
{
    g_auto(GStrv) names = qc_pattern_list(part);
    g_autofree char *choices = g_strjoinv(", ", names);

    if (g_strv_contains((const char *const *)names, name))
        return TRUE;
    return qc_fail(error, QC_ERROR_INPUT, "unknown pattern '%s' for a %s glass; use one of: %s",
                   name, qc_glass_kind_names[part->glass.kind], choices);
}

static QcPattern *
begin(const QcGlass *glass, const char *name, const char *look_for, int page)
{
    QcPattern *pattern = g_new(QcPattern, 1);

    *pattern = (QcPattern){.name = name, .look_for = look_for, .page = page, .n_pages = 1};
    memset(pattern->frame.text.codes, ' ', sizeof pattern->frame.text.codes);
    if (glass->kind != QC_GLASS_CHARACTER) {
        pattern->expected =
            qc_picture_new(glass->width_dots, glass->height_dots + (glass->icons->len > 0),
                           glass->kind == QC_GLASS_TFT);
        pattern->frame.picture = pattern->expected;
    }
    return pattern;
}

static QcPattern *
finish(QcPattern *pattern, const QcGlass *glass)
{
    if (glass->kind == QC_GLASS_CHARACTER)
        pattern->expected = qc_text_picture_new(&pattern->frame.text, glass, FALSE);
    if (pattern->frame.text.cursor == QC_CURSOR_BLINK)
        pattern->expected_blink = qc_text_picture_new(&pattern->frame.text, glass, TRUE);
    return pattern;
}

QcPattern *
qc_pattern_new(const QcPart *part, const char *name, int page)
{
    const QcPatternKind *kind = catalogues[part->glass.kind]->kinds;
    QcPattern *pattern;

    while (kind->name != NULL && !g_str_equal(kind->name, name))
        kind++;
    g_assert(kind->name != NULL);
    pattern = begin(&part->glass, kind->name, kind->look_for, page);
    kind->draw(pattern, &part->glass);
    return finish(pattern, &part->glass);
}

QcPattern *
qc_pattern_new_target(const QcPart *part, int x, int y)
{
    const QcGlass *glass = &part->glass;
    QcPattern *pattern = begin(glass, "target", "One dark mark stands on a blank glass.", 0);

    catalogues[glass->kind]->draw_target(pattern, glass, CLAMP(x, 0, glass->width_dots - 1),
                                         CLAMP(y, 0, glass->height_dots - 1));
    return finish(pattern, glass);
}

QcPattern *
qc_pattern_new_dots_to_count(const QcPart *part, int *count)
{
    QcPattern *pattern = begin(&part->glass, "dots-to-count", "A few square dots stand apart.", 0);

    *count = qc_dots_to_count_draw(pattern, &part->glass, *count);
    return finish(pattern, &part->glass);
}

void
qc_pattern_free(QcPattern *pattern)
{
    if (pattern == NULL)
        return;
    qc_picture_free(pattern->expected);
    qc_picture_free(pattern->expected_blink);
    g_free(pattern->own_words);
    g_free(pattern);
}
