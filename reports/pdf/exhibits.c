#include "reports/pdf/exhibits.h"

#include "reports/mark-map.h"
#include "reports/pdf/page.h"
#include "reports/pdf/picture.h"

#define PER_ROW 2
#define GAP 6.0
#define TILE_WIDTH ((QC_PDF_WIDTH - GAP * (PER_ROW - 1)) / PER_ROW)
#define TILE_HEIGHT 140.0
#define CAPTION_LINES 2
/* The map's lines and letters are sized for a screen. */
#define MAP_SCALE 0.6
#define PIN_RADIUS 9.0

typedef struct {
    QcPdf *pdf;
    int count;
    cairo_rectangle_t box; /* of the latest tile */
} Tiles;

static double
get_row_height(void)
{
    return 2 * GAP + TILE_HEIGHT + CAPTION_LINES * qc_face_get_pitch(QC_FACE_SMALL);
}

/* FALSE while the pages are only counted. */
static gboolean
take_tile(Tiles *tiles)
{
    int column = tiles->count++ % PER_ROW;

    if (column == 0)
        tiles->box.y = qc_page_take(tiles->pdf, get_row_height()) + GAP;
    tiles->box.x = column * (TILE_WIDTH + GAP);
    return tiles->pdf->cr != NULL;
}

static void
show_text(const Tiles *tiles, const char *text, double y)
{
    g_autoptr(PangoLayout) layout = qc_type_set(tiles->pdf->type, QC_FACE_SMALL, text, TILE_WIDTH);

    qc_ink_use(tiles->pdf->cr, QC_INK_MUTED);
    qc_type_show(tiles->pdf->cr, layout, QC_FACE_SMALL, PANGO_ALIGN_CENTER, tiles->box.x,
                 tiles->box.y + y, 0, CAPTION_LINES);
}

static QcMarkMap
fit_map(const QcPart *part)
{
    return qc_mark_map_fit(part, TILE_WIDTH / MAP_SCALE, TILE_HEIGHT / MAP_SCALE);
}

static gboolean
has_place(const QcMarkMap *map, const QcGradedFinding *mark)
{
    double x, y;

    return qc_mark_map_locate(map, mark->finding, &x, &y) && x >= 0 && y >= 0 &&
           x <= TILE_WIDTH / MAP_SCALE && y <= TILE_HEIGHT / MAP_SCALE;
}

static void
paint_map(cairo_t *cr, const QcMarkMap *map, const GPtrArray *marks)
{
    static const QcPdfTone tones[] = {
        [QC_STANDING_IGNORED] = QC_PDF_MUTED,
        [QC_STANDING_ALLOWED] = QC_PDF_GOOD,
        [QC_STANDING_UNDECIDED] = QC_PDF_OPEN,
        [QC_STANDING_DEFECT] = QC_PDF_BAD,
    };

    qc_ink_use(cr, QC_INK_MUTED);
    qc_mark_map_paint_module(map, cr);
    /* Defects last, so that no lesser mark hides one. */
    for (QcStanding standing = QC_STANDING_IGNORED; standing <= QC_STANDING_DEFECT; standing++) {
        qc_ink_use(cr, qc_tone_get_ink(tones[standing]));
        for (guint i = 0; i < marks->len; i++) {
            const QcGradedFinding *mark = marks->pdata[i];

            if (mark->ruling.standing == standing && has_place(map, mark))
                qc_mark_map_paint_mark(map, cr, mark->finding, (int)i + 1, standing, PIN_RADIUS);
        }
    }
}

static void
put_map(Tiles *tiles, const QcPart *part, const GPtrArray *marks)
{
    QcMarkMap map = fit_map(part);
    cairo_t *cr = tiles->pdf->cr;
    g_autofree char *caption = NULL;
    guint placed = 0;

    for (guint i = 0; i < marks->len; i++)
        placed += has_place(&map, marks->pdata[i]);
    if (placed == 0 || !take_tile(tiles))
        return;
    cairo_save(cr);
    cairo_translate(cr, tiles->box.x, tiles->box.y);
    cairo_scale(cr, MAP_SCALE, MAP_SCALE);
    paint_map(cr, &map, marks);
    cairo_restore(cr);
    caption = g_strconcat("Front view, 10 mm grid. Squares are defects. Marks are not to size.",
                          placed < marks->len ? " Some marks have no place on the map." : "", NULL);
    show_text(tiles, caption, TILE_HEIGHT + 2);
}

static gboolean
put_photo(Tiles *tiles, const QcReport *report, gint64 number, guint mark_number, GError **error)
{
    g_autoptr(GBytes) file = NULL;
    g_autofree char *caption = NULL;

    if (!take_tile(tiles))
        return TRUE;
    file = qc_report_get_photo(report, number, error);
    if (file == NULL)
        return FALSE;
    qc_ink_fill(tiles->pdf->cr, QC_INK_SHADE, tiles->box.x, tiles->box.y, TILE_WIDTH, TILE_HEIGHT);
    if (!qc_picture_paint_photo(tiles->pdf->cr, file, &tiles->box))
        show_text(tiles, "The stored file is damaged, or too large to show.", TILE_HEIGHT / 2 - 5);
    caption = g_strdup_printf("Photo %" G_GINT64_FORMAT ", of mark %u", number, mark_number);
    show_text(tiles, caption, TILE_HEIGHT + 2);
    return TRUE;
}

double
qc_pdf_exhibits_measure_row(const QcReport *report, const GPtrArray *marks)
{
    QcMarkMap map = fit_map(report->part);

    for (guint i = 0; i < marks->len; i++) {
        const QcGradedFinding *mark = marks->pdata[i];

        if (mark->photo_numbers->len > 0 || has_place(&map, mark))
            return get_row_height();
    }
    return 0;
}

gboolean
qc_pdf_exhibits(QcPdf *pdf, const QcReport *report, const GPtrArray *marks, GError **error)
{
    Tiles tiles = {pdf, .box = {.width = TILE_WIDTH, .height = TILE_HEIGHT}};

    put_map(&tiles, report->part, marks);
    for (guint i = 0; i < marks->len; i++) {
        const GArray *numbers = ((const QcGradedFinding *)marks->pdata[i])->photo_numbers;

        for (guint j = 0; j < numbers->len; j++) {
            if (!put_photo(&tiles, report, g_array_index(numbers, gint64, j), i + 1, error))
                return FALSE;
        }
    }
    return TRUE;
}
