/* Braille characters hold two by four dots each, which fits the widest monochrome glass in 80
 * columns. A colour glass is reduced to blocks. */
#include "station/cli/terminal-picture.h"

#include <unistd.h>

#define BRAILLE_BLANK 0x2800
#define BRAILLE_WIDTH 2
#define BRAILLE_HEIGHT 4
#define BLOCKS_ACROSS 30

/* @x counts the gap that follows each character cell as a dot. */
static gboolean
is_dark(const QcPicture *picture, const QcGlass *glass, int x, int y)
{
    if (glass->kind == QC_GLASS_CHARACTER) {
        if (x % (QC_CELL_WIDTH + 1) == QC_CELL_WIDTH)
            return FALSE;
        x -= x / (QC_CELL_WIDTH + 1);
    }
    return x < picture->width && y < glass->height_dots &&
           QC_PICTURE_DOT(picture, x, y) != QC_DOT_OFF;
}

static gunichar
braille_at(const QcPicture *picture, const QcGlass *glass, int left, int top)
{
    static const guint8 bits[BRAILLE_HEIGHT][BRAILLE_WIDTH] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    gunichar character = BRAILLE_BLANK;

    for (int y = 0; y < BRAILLE_HEIGHT; y++) {
        for (int x = 0; x < BRAILLE_WIDTH; x++)
            character |= is_dark(picture, glass, left + x, top + y) ? bits[y][x] : 0;
    }
    return character;
}

static void
append_dots(GString *text, const QcPicture *picture, const QcGlass *glass)
{
    int width = picture->width + (glass->kind == QC_GLASS_CHARACTER ? glass->columns : 0);

    for (int top = 0; top < glass->height_dots; top += BRAILLE_HEIGHT) {
        g_string_append(text, "  |");
        for (int left = 0; left < width; left += BRAILLE_WIDTH)
            g_string_append_unichar(text, braille_at(picture, glass, left, top));
        g_string_append(text, "|\n");
    }
}

static void
append_icons(GString *text, const QcPicture *picture, const QcGlass *glass)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (guint i = 0; i < glass->icons->len; i++) {
        const QcIcon *icon = glass->icons->pdata[i];

        if (QC_PICTURE_DOT(picture, icon->segment, glass->height_dots) != QC_DOT_OFF)
            g_string_append_printf(names, " %s", icon->name);
    }
    g_string_append_printf(text, "  Dark icons:%s\n", names->len > 0 ? names->str : " none");
}

static int
primary(guint32 colour, int index)
{
    return colour >> (16 - 8 * index) & 0xff;
}

static int
distance(guint32 a, guint32 b)
{
    int sum = 0;

    for (int i = 0; i < 3; i++)
        sum += ABS(primary(a, i) - primary(b, i));
    return sum;
}

/* The mean, unless a few dots stand out from it: a mean would hide a thin line or a dead dot. */
static guint32
reduce_block(const QcPicture *picture, int left, int top, int width, int height)
{
    int across = MIN(width, picture->width - left);
    int count = across * MIN(height, picture->height - top);
    int sums[3] = {0}, n_outliers = 0;
    guint32 mean = 0, outlier;

    if (count <= 0)
        return 0;
    for (int n = 0; n < count; n++) {
        for (int i = 0; i < 3; i++)
            sums[i] += primary(QC_PICTURE_DOT(picture, left + n % across, top + n / across), i);
    }
    for (int i = 0; i < 3; i++)
        mean = mean << 8 | sums[i] / count;
    outlier = mean;
    for (int n = 0; n < count; n++) {
        guint32 dot = QC_PICTURE_DOT(picture, left + n % across, top + n / across);

        if (distance(dot, mean) > distance(outlier, mean)) {
            outlier = dot;
            n_outliers = 0;
        }
        n_outliers += dot == outlier;
    }
    return n_outliers * 4 <= count ? outlier : mean;
}

static void
append_colour_code(GString *text, int layer, guint32 colour)
{
    g_string_append_printf(text, "\033[%d;2;%d;%d;%dm", layer, primary(colour, 0),
                           primary(colour, 1), primary(colour, 2));
}

/* Without colours: a primary's initial, or a shade that grows with the light. */
static const char *
plain_block(guint32 colour)
{
    static const char *const shades[] = {" ", "░", "▒", "▓", "█"};
    static const char *const initials[][2] = {{"r", "R"}, {"g", "G"}, {"b", "B"}};
    int sum = distance(colour, 0);

    for (int i = 0; i < 3; i++) {
        if (primary(colour, i) * 3 > sum * 2)
            return initials[i][primary(colour, i) >= 0x80];
    }
    return shades[sum * G_N_ELEMENTS(shades) / (3 * 256)];
}

static void
append_blocks(GString *text, const QcPicture *picture, gboolean in_colour)
{
    int size = (picture->width + BLOCKS_ACROSS - 1) / BLOCKS_ACROSS;

    for (int top = 0; top < picture->height; top += 2 * size) {
        g_string_append(text, "  |");
        for (int left = 0; left < picture->width; left += size) {
            if (in_colour) {
                append_colour_code(text, 38, reduce_block(picture, left, top, size, size));
                append_colour_code(text, 48, reduce_block(picture, left, top + size, size, size));
            }
            g_string_append(
                text,
                in_colour ? "▀" : plain_block(reduce_block(picture, left, top, size, 2 * size)));
        }
        g_string_append(text, in_colour ? "\033[0m|\n" : "|\n");
    }
}

static gboolean
shows_colour(FILE *stream)
{
    const char *refusal = g_getenv("NO_COLOR");

    return isatty(fileno(stream)) && (refusal == NULL || *refusal == '\0') &&
           g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

void
qc_terminal_draw(FILE *stream, const QcPicture *picture, const QcGlass *glass)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if (picture->colour)
        append_blocks(text, picture, shows_colour(stream));
    else
        append_dots(text, picture, glass);
    if (picture->height > glass->height_dots)
        append_icons(text, picture, glass);
    fputs(text->str, stream);
}
