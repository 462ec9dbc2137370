/* What may be a mistake in a lot's details, or a way around its supplier's history. */
#pragma once

#include "db/lots.h"

/* Sentences, for a lot as it is about to be stored. Its supplier may be NULL. */
GStrv qc_lot_list_notices(QcDb *db, const QcLot *lot, const char *part_number, GError **error);
