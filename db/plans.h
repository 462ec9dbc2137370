/* The plan that a lot froze, but for what the lot's own row holds: standard, level, lot size and
 * code letter. Private to db/. */
#pragma once

#include "criteria/sampling/plan.h"
#include "db/db.h"

gboolean qc_db_add_plan_kind(QcDb *db, gint64 lot_id, const QcScheme *scheme, GError **error);
gboolean qc_db_add_plan(QcDb *db, gint64 lot_id, const QcPlan *plan, GError **error);
/* @plan has no stages yet. */
gboolean qc_db_read_plan(QcDb *db, gint64 lot_id, QcPlan *plan, GError **error);
