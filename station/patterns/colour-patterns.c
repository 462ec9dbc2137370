/* Patterns for colour modules. Every colour is one that a 16-bit bus can carry. */
#include "station/patterns/catalogue.h"
#include "station/patterns/shapes.h"

#define WHITE 0xffffff
#define BLACK 0x000000
#define RED 0xff0000
#define GREEN 0x00ff00
#define BLUE 0x0000ff
#define N_LEVELS 32
#define TEST_AREA_DOTS 14
#define SQUARES_ACROSS 6

/* Five bits of each primary, widened as RGB565 widens them. */
static guint32
grey(int level)
{
    guint32 five = level << 3 | level >> 2;
    guint32 green_level = level << 1 | level >> 4;
    guint32 six = green_level << 2 | green_level >> 4;

    return five << 16 | six << 8 | five;
}

#define DEFINE_FIELD(name, colour) \
    static void draw_##name(QcPattern *pattern, const QcGlass *glass) \
    { \
        qc_shape_fill(pattern, glass, colour); \
    }

DEFINE_FIELD(white, WHITE)
DEFINE_FIELD(black, BLACK)
DEFINE_FIELD(red, RED)
DEFINE_FIELD(green, GREEN)
DEFINE_FIELD(blue, BLUE)
DEFINE_FIELD(grey_25, grey(N_LEVELS / 4))
DEFINE_FIELD(grey_50, grey(N_LEVELS / 2))
DEFINE_FIELD(grey_75, grey(N_LEVELS * 3 / 4))

static void
draw_gradient(QcPattern *pattern, const QcGlass *glass)
{
    static const guint32 bands[] = {WHITE, RED, GREEN, BLUE};

    for (int y = 0; y < glass->height_dots; y++) {
        guint32 band = bands[y * G_N_ELEMENTS(bands) / glass->height_dots];

        for (int x = 0; x < glass->width_dots; x++)
            QC_PICTURE_DOT(pattern->expected, x, y) = grey(x * N_LEVELS / glass->width_dots) & band;
    }
}

static void
draw_checkerboard(QcPattern *pattern, const QcGlass *glass)
{
    int size = pattern->page == 0 ? MAX(1, glass->width_dots / SQUARES_ACROSS) : 1;

    pattern->n_pages = 2;
    qc_shape_chequer(pattern, glass, size, size, 1, WHITE);
    if (pattern->page > 0)
        pattern->look_for = "Single dots alternate into an even grey, with no line or flicker.";
}

/* The meter reads the test area, which keeps the grey of crosstalk-a. */
static void
draw_crosstalk_b(QcPattern *pattern, const QcGlass *glass)
{
    draw_grey_50(pattern, glass);
    qc_shape_centred_box(pattern, glass, glass->width_dots / 2, glass->height_dots / 2, BLACK);
    qc_shape_centred_box(pattern, glass, TEST_AREA_DOTS, TEST_AREA_DOTS, grey(N_LEVELS / 2));
}

static void
draw_border(QcPattern *pattern, const QcGlass *glass)
{
    qc_shape_border(pattern, glass, WHITE);
}

static void
draw_target(QcPattern *pattern, const QcGlass *glass, int x, int y)
{
    draw_white(pattern, glass);
    qc_shape_cross(pattern, glass, x, y, BLACK);
}

static const QcPatternKind kinds[] = {
    {"white", "The glass is evenly white, with no dark or coloured dot or line.", draw_white},
    {"black", "The glass is evenly black, with no bright dot, line or light leak.", draw_black},
    {"red", "The glass is evenly red, with no dot or line of another colour.", draw_red},
    {"green", "The glass is evenly green, with no dot or line of another colour.", draw_green},
    {"blue", "The glass is evenly blue, with no dot or line of another colour.", draw_blue},
    {"grey-25", "The glass is an even dark grey, with no cloud, band or tint.", draw_grey_25},
    {"grey-50", "The glass is an even mid grey, with no cloud, band or flicker.", draw_grey_50},
    {"grey-75", "The glass is an even light grey, with no cloud, band or tint.", draw_grey_75},
    {"gradient", "Grey, red, green and blue bands, from the top, brighten evenly to the right.",
     draw_gradient},
    {"checkerboard", "Black and white squares have sharp edges, starting black at the top left.",
     draw_checkerboard},
    {"crosstalk-a", "The glass is an even mid grey.", draw_grey_50},
    {"crosstalk-b",
     "The black window, with its grey centre, casts no shadow on the grey around it.",
     draw_crosstalk_b},
    {"border", "A thin white frame is whole on all four sides, with a block at the top left.",
     draw_border},
    {NULL},
};

const QcPatternCatalogue qc_colour_patterns = {kinds, "white", "black", draw_target};
