/* A supervisor renames a supplier, or merges two names of one. Lots keep the name they came with.
 */
#pragma once

#include "station/authority.h"

typedef struct {
    gboolean merges; /* @new_name has a history too, and the two become one */
    const char *supplier;
    const char *new_name;
    const char *reason;
} QcRenaming;

/* Lets a client refuse before it asks for a PIN. */
gboolean qc_supplier_check_renaming(QcStation *station, const QcRenaming *renaming, GError **error);
/* Durable. */
gboolean qc_supplier_rename(QcStation *station, const QcRenaming *renaming,
                            const QcCredentials *credentials, GError **error);
