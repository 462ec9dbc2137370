/* Patterns for monochrome dot-matrix modules. */
#include "station/patterns/catalogue.h"
#include "station/patterns/shapes.h"

#define ICON_DOT(pattern, glass, icon) \
    QC_PICTURE_DOT((pattern)->expected, (icon)->segment, (glass)->height_dots)

static void
draw_all_on(QcPattern *pattern, const QcGlass *glass)
{
    qc_shape_fill(pattern, glass, QC_DOT_ON);
    for (guint i = 0; i < glass->icons->len; i++)
        ICON_DOT(pattern, glass, (const QcIcon *)glass->icons->pdata[i]) = QC_DOT_ON;
}

static void
draw_all_off(QcPattern *pattern, const QcGlass *glass)
{
    qc_shape_fill(pattern, glass, QC_DOT_OFF);
}

static void
draw_checkerboard(QcPattern *pattern, const QcGlass *glass)
{
    qc_shape_chequer(pattern, glass, 1, 1, 0, QC_DOT_ON);
}

static void
draw_checkerboard_inverse(QcPattern *pattern, const QcGlass *glass)
{
    qc_shape_chequer(pattern, glass, 1, 1, 1, QC_DOT_ON);
}

static void
draw_stripes(QcPattern *pattern, const QcGlass *glass)
{
    pattern->n_pages = 2;
    if (pattern->page == 0) {
        qc_shape_chequer(pattern, glass, 1, glass->height_dots, 0, QC_DOT_ON);
    } else {
        qc_shape_chequer(pattern, glass, glass->width_dots, 1, 0, QC_DOT_ON);
        pattern->look_for = "Dark and clear dot rows alternate, with none joined or missing.";
    }
}

static void
draw_crosstalk(QcPattern *pattern, const QcGlass *glass)
{
    qc_shape_centred_box(pattern, glass, glass->width_dots / 2, glass->height_dots / 2, QC_DOT_ON);
}

static void
draw_border(QcPattern *pattern, const QcGlass *glass)
{
    qc_shape_border(pattern, glass, QC_DOT_ON);
}

static int
count_icons_before(const QcGlass *glass, const QcIcon *icon)
{
    int count = 0;

    for (guint i = 0; i < glass->icons->len; i++)
        count += ((const QcIcon *)glass->icons->pdata[i])->segment < icon->segment;
    return count;
}

/* The first page lights all, which shows a dead one. The other two light every other one in the
 * order of their tracks, since it is neighbouring tracks that short. */
static void
draw_icons(QcPattern *pattern, const QcGlass *glass)
{
    g_autoptr(GString) names = g_string_new(NULL);

    pattern->n_pages = glass->icons->len > 1 ? 3 : 1;
    for (guint i = 0; i < glass->icons->len; i++) {
        const QcIcon *icon = glass->icons->pdata[i];

        if (pattern->page == 0 || count_icons_before(glass, icon) % 2 == pattern->page - 1) {
            ICON_DOT(pattern, glass, icon) = QC_DOT_ON;
            g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", icon->name);
        }
    }
    pattern->look_for = pattern->own_words =
        g_strdup_printf("%s are dark, and no dot is: %s.",
                        pattern->page == 0 ? "All icons" : "Only these icons", names->str);
}

static void
draw_target(QcPattern *pattern, const QcGlass *glass, int x, int y)
{
    qc_shape_cross(pattern, glass, x, y, QC_DOT_ON);
}

static const QcPatternKind kinds[] = {
    {"all-on", "Every dot and icon is dark, with no missing dot, row or column.", draw_all_on},
    {"all-off", "The glass is blank and evenly lit, with no dark dot or icon.", draw_all_off},
    {"checkerboard", "Dots alternate evenly, starting dark at the top left.", draw_checkerboard},
    {"checkerboard-inverse", "Dots alternate evenly, starting clear at the top left.",
     draw_checkerboard_inverse},
    {"stripes", "Dark and clear dot columns alternate, with none joined or missing.", draw_stripes},
    {"crosstalk", "The block casts no shadow above, below or beside it.", draw_crosstalk},
    {"border", "A thin frame is whole on all four sides, with a block at the top left.",
     draw_border},
    {"icons", NULL, draw_icons, .needs_icons = TRUE},
    {NULL},
};

const QcPatternCatalogue qc_dot_patterns = {kinds, "all-off", "all-on", draw_target};
