/* Patterns for character modules. Solid and dotted fields are made in CGRAM, since no instruction
 * tells which character ROM is fitted. */
#include "station/patterns/catalogue.h"
#include "station/patterns/font.h"

#define SOLID 0x1f
#define EVEN_DOTS 0x15
#define ODD_DOTS 0x0a
#define SHIFT_CELLS 3

static void
set_glyph(QcText *text, int code, guint8 even_rows, guint8 odd_rows)
{
    for (int y = 0; y < QC_CELL_HEIGHT; y++)
        text->glyphs[code][y] = y % 2 == 0 ? even_rows : odd_rows;
}

/* A cell is five dots wide, so a pattern that alternates by dot needs its inverse in every other
 * cell. */
static void
fill(QcPattern *pattern, const QcGlass *glass, guint8 even_rows, guint8 odd_rows,
     gboolean alternate)
{
    QcText *text = &pattern->frame.text;

    set_glyph(text, 0, even_rows, odd_rows);
    set_glyph(text, 1, even_rows ^ SOLID, odd_rows ^ SOLID);
    for (int row = 0; row < glass->rows; row++) {
        for (int column = 0; column < glass->columns; column++)
            text->codes[row][column] = alternate ? column % 2 : 0;
    }
}

static void
write_row(QcPattern *pattern, const QcGlass *glass, int row, int column, const char *words)
{
    for (; *words != '\0' && column < glass->columns; words++, column++)
        pattern->frame.text.codes[row][column] = (guint8)*words;
}

static void
draw_all_on(QcPattern *pattern, const QcGlass *glass)
{
    fill(pattern, glass, SOLID, SOLID, FALSE);
}

static void
draw_all_off(QcPattern *pattern, const QcGlass *glass)
{
    fill(pattern, glass, 0, 0, FALSE);
}

static void
draw_checkerboard(QcPattern *pattern, const QcGlass *glass)
{
    fill(pattern, glass, EVEN_DOTS, ODD_DOTS, TRUE);
}

static void
draw_checkerboard_inverse(QcPattern *pattern, const QcGlass *glass)
{
    fill(pattern, glass, ODD_DOTS, EVEN_DOTS, TRUE);
}

static void
draw_crosstalk_block(QcPattern *pattern, const QcGlass *glass)
{
    QcText *text = &pattern->frame.text;

    /* Every other row: a four-row glass is two panels, each with segment lines of its own. */
    set_glyph(text, 0, SOLID, SOLID);
    for (int row = 0; row < glass->rows; row += 2) {
        for (int column = glass->columns / 4; column < glass->columns * 3 / 4; column++)
            text->codes[row][column] = 0;
    }
}

static void
draw_crosstalk_rows(QcPattern *pattern, const QcGlass *glass)
{
    fill(pattern, glass, SOLID, 0, FALSE);
}

static void
draw_crosstalk_columns(QcPattern *pattern, const QcGlass *glass)
{
    fill(pattern, glass, EVEN_DOTS, EVEN_DOTS, TRUE);
}

/* Glyph n is a bar n + 1 dots high, so a wrong CGRAM address breaks an even staircase. */
static void
draw_cgram_glyphs(QcPattern *pattern, const QcGlass *glass)
{
    QcText *text = &pattern->frame.text;

    for (int code = 0; code < QC_N_GLYPHS; code++) {
        for (int y = QC_CELL_HEIGHT - 1 - code; y < QC_CELL_HEIGHT; y++)
            text->glyphs[code][y] = SOLID;
    }
    for (int row = 0; row < glass->rows; row++) {
        for (int column = 0; column < glass->columns; column++)
            text->codes[row][column] = column % QC_N_GLYPHS;
    }
}

static void
draw_character_set(QcPattern *pattern, const QcGlass *glass)
{
    int cells = glass->rows * glass->columns;

    pattern->n_pages = (QC_FONT_LENGTH + cells - 1) / cells;
    for (int i = 0; i < cells && pattern->page * cells + i < QC_FONT_LENGTH; i++) {
        pattern->frame.text.codes[i / glass->columns][i % glass->columns] =
            qc_font_get_code(pattern->page * cells + i);
    }
}

static void
draw_row_addressing(QcPattern *pattern, const QcGlass *glass)
{
    for (int row = 0; row < glass->rows; row++) {
        g_autofree char *label = g_strdup_printf("ROW %d ", row + 1);

        memset(pattern->frame.text.codes[row], '-', glass->columns);
        write_row(pattern, glass, row, 0, label);
        pattern->frame.text.codes[row][glass->columns - 1] = '1' + row;
    }
}

static void
draw_labelled_cursor(QcPattern *pattern, const QcGlass *glass, int row, const char *label,
                     QcCursor cursor)
{
    write_row(pattern, glass, row, 0, label);
    pattern->frame.text.cursor = cursor;
    pattern->frame.text.cursor_row = row;
    pattern->frame.text.cursor_column = MIN((int)strlen(label), glass->columns - 1);
}

static void
draw_cursor(QcPattern *pattern, const QcGlass *glass)
{
    draw_labelled_cursor(pattern, glass, 0, "CURSOR>", QC_CURSOR_UNDERLINE);
}

static void
draw_blink(QcPattern *pattern, const QcGlass *glass)
{
    draw_labelled_cursor(pattern, glass, glass->rows - 1, "BLINK>", QC_CURSOR_BLINK);
}

static void
draw_shift(QcPattern *pattern, const QcGlass *glass)
{
    for (int row = 0; row < glass->rows; row++)
        write_row(pattern, glass, row, SHIFT_CELLS, "<LEFT EDGE");
    pattern->frame.text.shift_left = SHIFT_CELLS;
}

static void
draw_target(QcPattern *pattern, const QcGlass *glass, int x, int y)
{
    set_glyph(&pattern->frame.text, 0, SOLID, SOLID);
    pattern->frame.text.codes[y / QC_CELL_HEIGHT][x / QC_CELL_WIDTH] = 0;
}

static const QcPatternKind kinds[] = {
    {"all-on", "Every dot is dark, with no missing dot, row or column.", draw_all_on},
    {"all-off", "The glass is blank and evenly lit, with no dark dot.", draw_all_off},
    {"checkerboard", "Dots alternate evenly, starting dark at the top left.", draw_checkerboard},
    {"checkerboard-inverse", "Dots alternate evenly, starting clear at the top left.",
     draw_checkerboard_inverse},
    {"crosstalk-block", "The blocks cast no shadow above, below or beside them.",
     draw_crosstalk_block},
    {"crosstalk-rows", "Dark and clear dot rows alternate, with no ghost between them.",
     draw_crosstalk_rows},
    {"crosstalk-columns", "Dark and clear dot columns alternate, with no ghost between them.",
     draw_crosstalk_columns},
    {"cgram-glyphs", "Bars rise in even steps, eight to a staircase.", draw_cgram_glyphs},
    {"character-set", "The characters are whole and in order.", draw_character_set},
    {"row-addressing", "The rows are numbered from the top, at both ends.", draw_row_addressing},
    {"cursor", "A steady underline follows the arrow.", draw_cursor},
    {"blink", "A block blinks after the arrow.", draw_blink},
    {"shift", "Each row's arrow touches the left edge.", draw_shift},
    {NULL},
};

const QcPatternCatalogue qc_text_patterns = {kinds, "all-off", "all-on", draw_target};
