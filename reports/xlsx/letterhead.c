#include "reports/xlsx/letterhead.h"

#include "reports/xlsx/picture.h"

#define LETTERHEAD_HEIGHT_PT 48
#define LOGO_SPAN 2

void
qc_sheet_letterhead(QcSheet *sheet, const char *title, int title_span,
                    const QcLetterhead *letterhead)
{
    g_autofree char *issuer =
        letterhead->company != NULL && letterhead->address != NULL
            ? g_strconcat(letterhead->company, "\n", letterhead->address, NULL)
            : g_strdup(letterhead->company != NULL ? letterhead->company : letterhead->address);

    qc_sheet_span(sheet, title_span);
    qc_sheet_text(sheet, QC_STYLE_TITLE, title);
    qc_sheet_span(sheet,
                  sheet->n_columns - title_span - (letterhead->logo != NULL ? LOGO_SPAN : 0));
    qc_sheet_text(sheet, QC_STYLE_LETTERHEAD, issuer);
    if (letterhead->logo != NULL) {
        qc_sheet_span(sheet, LOGO_SPAN);
        qc_sheet_picture(sheet, letterhead->logo, "Company logo", LETTERHEAD_HEIGHT_PT);
    }
    qc_sheet_end_row(sheet);
}
