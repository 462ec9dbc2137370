#include "reports/xlsx/picture.h"

#define PX_PER_PT (96.0 / 72)
#define SCREEN_DPI 96
#define MARGIN_PX 3

void
qc_sheet_picture(QcSheet *sheet, GBytes *file, const char *description, double height_pt)
{
    QcBook *book = sheet->book;
    lxw_image_options options = {.description = (char *)description,
                                 .object_position = LXW_OBJECT_DONT_MOVE_DONT_SIZE};
    lxw_col_t column = sheet->column;
    double room_x = qc_sheet_get_width_px(sheet, column, sheet->span) - 2 * MARGIN_PX;
    double room_y = height_pt * PX_PER_PT - 2 * MARGIN_PX;

    qc_sheet_text(sheet, QC_STYLE_NOTE, NULL);
    sheet->height_pt = MAX(sheet->height_pt, height_pt);
    if (book->error != LXW_NO_ERROR)
        return;
    /* The library places pictures at the end, and takes every finished row to be of this height. */
    worksheet_set_default_row(sheet->worksheet, height_pt, LXW_FALSE);
    qc_book_keep_error(book, worksheet_insert_image_buffer_opt(sheet->worksheet, sheet->row, column,
                                                               g_bytes_get_data(file, NULL),
                                                               g_bytes_get_size(file), &options));
    if (book->error != LXW_NO_ERROR)
        return;

    /* Only now has the library read its size. */
    lxw_object_properties *picture = STAILQ_FIRST(sheet->worksheet->image_props);
    double scale = MIN(room_x / picture->width, room_y / picture->height);

    picture->x_dpi = picture->y_dpi = SCREEN_DPI;
    picture->x_scale = picture->y_scale = scale;
    picture->x_offset = (int)(MARGIN_PX + room_x - scale * picture->width);
    picture->y_offset = (int)(MARGIN_PX + (room_y - scale * picture->height) / 2);
}
