/* What opening a lot would lead to, as far as its form is filled in. */
#pragma once

#include "criteria/sampling/risk.h"
#include "station/life/form.h"
#include "station/severity.h"

/* A pointer is NULL where the form does not say enough. QC_CLASS_NONE is unused in the arrays. */
typedef struct {
    char *mistakes[QC_N_LOT_FIELDS];
    QcLot *existing; /* the lot that has this name already */
    QcPart *part;
    QcSeverityPreview *severity;
    gboolean has_plan; /* on normal while the supplier is not known */
    QcPlan plan;
    QcCriteriaChange *criteria_change; /* NULL also where the part has its known text */
    GStrv notices;
    gboolean needs_approval;      /* for the plan, or for the change */
    GArray *curves[QC_N_CLASSES]; /* QcRiskPoint */
    QcRisks risks[QC_N_CLASSES];
    GArray *picks; /* QcPick; NULL also where every unit is inspected */
} QcLotPreview;

/* Stores nothing. Fails only where the database or the bench file cannot be read. */
QcLotPreview *qc_lot_preview(QcStation *station, const QcLotForm *form, GError **error);
void qc_lot_preview_free(QcLotPreview *preview);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLotPreview, qc_lot_preview_free)
