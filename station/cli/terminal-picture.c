/* Braille characters hold two by four dots each, which fits the widest glass in 80 columns. */
#include "station/cli/terminal-picture.h"

#define BRAILLE_BLANK 0x2800
#define BRAILLE_WIDTH 2
#define BRAILLE_HEIGHT 4

/* @x counts the gap that follows each character cell as a dot. */
static gboolean
is_dark(const QcPicture *picture, const QcGlass *glass, int x, int y)
{
    if (glass->kind == QC_GLASS_CHARACTER) {
        if (x % (QC_CELL_WIDTH + 1) == QC_CELL_WIDTH)
            return FALSE;
        x -= x / (QC_CELL_WIDTH + 1);
    }
    return x < picture->width && y < picture->height && QC_PICTURE_DOT(picture, x, y) != QC_DOT_OFF;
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

void
qc_terminal_draw(FILE *stream, const QcPicture *picture, const QcGlass *glass)
{
    int width = picture->width + (glass->kind == QC_GLASS_CHARACTER ? glass->columns : 0);
    g_autoptr(GString) text = g_string_new(NULL);

    for (int top = 0; top < picture->height; top += BRAILLE_HEIGHT) {
        g_string_append(text, "  |");
        for (int left = 0; left < width; left += BRAILLE_WIDTH)
            g_string_append_unichar(text, braille_at(picture, glass, left, top));
        g_string_append(text, "|\n");
    }
    fputs(text->str, stream);
}
