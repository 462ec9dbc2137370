#include "db/letterhead.h"

#include "db/query.h"

#define LOGO_COLUMN 2

void
qc_letterhead_clear(QcLetterhead *letterhead)
{
    g_clear_pointer(&letterhead->company, g_free);
    g_clear_pointer(&letterhead->address, g_free);
    g_clear_pointer(&letterhead->logo, g_bytes_unref);
}

gboolean
qc_db_get_letterhead(QcDb *db, QcLetterhead *letterhead, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-letterhead", NULL);

    *letterhead = (QcLetterhead){0};
    if (qc_query_next(&query)) {
        const void *logo = sqlite3_column_blob(query.statement, LOGO_COLUMN);

        if (logo != NULL)
            letterhead->logo =
                g_bytes_new(logo, sqlite3_column_bytes(query.statement, LOGO_COLUMN));
        letterhead->company = qc_query_dup(&query);
        letterhead->address = qc_query_dup(&query);
    }
    return qc_query_check(&query, error);
}

gboolean
qc_db_set_letterhead(QcDb *db, const QcLetterhead *letterhead, GError **error)
{
    gsize size = 0;
    const void *logo = letterhead->logo != NULL ? g_bytes_get_data(letterhead->logo, &size) : "";
    const QcValue *values =
        QC_VALUES(QC_TEXT(letterhead->company), QC_TEXT(letterhead->address), QC_BLOB(logo, size));

    return qc_db_insert(db, "add-letterhead", values, error) != 0;
}
