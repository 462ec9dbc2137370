/* A day, typed or picked from a calendar. Emits "changed". */
#pragma once

#include <adwaita.h>

#define QC_TYPE_DAY_ENTRY (qc_day_entry_get_type())
G_DECLARE_FINAL_TYPE(QcDayEntry, qc_day_entry, QC, DAY_ENTRY, GtkBox)

/* Both are translated already. */
void qc_day_entry_set_names(QcDayEntry *self, const char *entry, const char *calendar);
void qc_day_entry_clear(QcDayEntry *self);
void qc_day_entry_copy(QcDayEntry *self, QcDayEntry *source);
/* NULL for an empty entry. The caller frees it. */
char *qc_day_entry_dup_text(QcDayEntry *self);
/* As qc_date_read_local_start(), and 0 for an empty entry. Marks the entry if it is no date. */
gboolean qc_day_entry_read(QcDayEntry *self, guint days_later, gint64 *time_us, GError **error);
