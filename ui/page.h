/* One screen of the window. Show one with the action "win.show-NAME" and a string argument. */
#pragma once

#include "ui/application.h"

#define QC_TYPE_PAGE (qc_page_get_type())
G_DECLARE_DERIVABLE_TYPE(QcPage, qc_page, QC, PAGE, AdwBin)

/* Each may be NULL. */
struct _QcPageClass {
    AdwBinClass parent;
    /* The page comes into view. @argument is a lot's name or UUID, a label or "". */
    void (*enter)(QcPage *self, const char *argument);
    void (*leave)(QcPage *self);
    /* While this holds, as with a module under power, the window stays on the page. */
    gboolean (*is_busy)(QcPage *self);
    /* A whole scan, with its separators restored. FALSE if the page has no use for it. */
    gboolean (*take_scan)(QcPage *self, const char *scan);
};
