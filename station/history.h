/* Keeps each supplier's switching history in step with its lots. A lot counts from the moment that
 * it is rejected or closed, and stops counting if it is cancelled or a void takes that back. Each
 * function writes in the caller's transaction, if there is one. */
#pragma once

#include "db/history.h"

/* Takes account of every lot that has changed. New entries for open lots name @operator_name. */
gboolean qc_history_review(QcDb *db, const char *operator_name, GError **error);

gboolean qc_history_add_act(QcDb *db, const QcSwitchStanding *standing, QcClass defect_class,
                            QcSwitchKind act, const char *by, const char *remark, GError **error);

/* After suppliers were merged: makes one history of theirs for each part, in the order of deciding.
 */
gboolean qc_history_join(QcDb *db, const char *supplier, GError **error);
