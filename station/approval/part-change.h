/* A part number stands for one text: the shipped one, or else the first that the station used. Once
 * a supervisor is set up, any other text of that number needs one's approval. */
#pragma once

#include "db/criteria-changes.h"
#include "station/authority.h"

/* Sets @change, for the caller to free, or to NULL where @part says what the known text says. */
gboolean qc_part_change_find(QcDb *db, const QcPart *part, QcCriteriaChange **change,
                             GError **error);

/* Gives @change an approval, unless it has one or no supervisor is set up. Call it outside any
 * transaction. */
gboolean qc_part_change_approve(QcStation *station, const QcPart *part, QcCriteriaChange *change,
                                const QcCredentials *credentials, GError **error);
