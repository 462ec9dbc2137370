#include "db/plans.h"

#include "db/connection.h"
#include "db/query.h"

static gboolean
insert_class_plan(QcDb *db, gint64 lot_id, const QcPlan *plan, QcClass defect_class, GError **error)
{
    const QcClassPlan *class_plan = &plan->classes[defect_class];
    const char code_letter[] = {plan->code_letter, '\0'};
    gint64 id = qc_db_insert(db, "add-class-plan",
                             QC_VALUES(QC_INT(lot_id), QC_TEXT(qc_class_names[defect_class]),
                                       QC_REAL(plan->scheme.aql[defect_class]),
                                       QC_TEXT(qc_severity_names[class_plan->severity]),
                                       QC_INT(plan->lot_size), QC_TEXT(code_letter)),
                             error);

    if (id == 0)
        return FALSE;
    for (int i = 0; i < class_plan->n_stages; i++) {
        const QcStage *stage = &class_plan->stages[i];
        const QcValue *values = QC_VALUES(QC_INT(id), QC_INT(i), QC_INT(stage->n),
                                          QC_INT(stage->ac), QC_INT(stage->re));

        if (!qc_db_insert(db, "add-plan-stage", values, error))
            return FALSE;
    }
    return TRUE;
}

gboolean
qc_db_add_plan_kind(QcDb *db, gint64 lot_id, const QcScheme *scheme, GError **error)
{
    const QcValue *values =
        QC_VALUES(QC_INT(lot_id), QC_TEXT(qc_sampling_names[scheme->sampling]),
                  QC_TEXT(qc_counting_names[scheme->counting]), QC_BOOL(scheme->one_sample_size));

    return qc_db_insert(db, "add-plan-kind", values, error) != 0;
}

gboolean
qc_db_add_plan(QcDb *db, gint64 lot_id, const QcPlan *plan, GError **error)
{
    return insert_class_plan(db, lot_id, plan, QC_CLASS_MINOR, error) &&
           insert_class_plan(db, lot_id, plan, QC_CLASS_MAJOR, error);
}

/* Both are NULL unless the lot was planned anew with others. */
static void
read_revised_size(QcQuery *query, QcPlan *plan)
{
    gint64 lot_size = qc_query_int(query);
    const char *code_letter = qc_query_text(query);

    if (lot_size != 0)
        plan->lot_size = (int)lot_size;
    if (code_letter != NULL)
        plan->code_letter = *code_letter;
}

static gboolean
read_class_plans(QcDb *db, gint64 lot_id, QcPlan *plan, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-plan", QC_VALUES(QC_INT(lot_id)));

    while (qc_query_next(&query)) {
        QcClass defect_class = qc_query_enum(&query, qc_class_names);
        QcClassPlan *class_plan = &plan->classes[defect_class];

        if (class_plan->n_stages == QC_MAX_STAGES)
            return qc_db_fail(db, SQLITE_CORRUPT, error);

        QcStage *stage = &class_plan->stages[class_plan->n_stages++];

        plan->scheme.aql[defect_class] = qc_query_real(&query);
        class_plan->severity = qc_query_enum(&query, qc_severity_names);
        stage->n = qc_query_int(&query);
        stage->ac = qc_query_int(&query);
        stage->re = qc_query_int(&query);
        read_revised_size(&query, plan);
    }
    if (!qc_query_check(&query, error))
        return FALSE;
    for (QcClass defect_class = QC_CLASS_MINOR; defect_class < QC_N_CLASSES; defect_class++) {
        if (plan->classes[defect_class].n_stages == 0)
            return qc_db_fail(db, SQLITE_CORRUPT, error);
    }
    return TRUE;
}

gboolean
qc_db_read_plan(QcDb *db, gint64 lot_id, QcPlan *plan, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-plan-kind", QC_VALUES(QC_INT(lot_id)));
    QcScheme *scheme = &plan->scheme;

    if (qc_query_next(&query)) {
        scheme->sampling = qc_query_enum(&query, qc_sampling_names);
        scheme->counting = qc_query_enum(&query, qc_counting_names);
        scheme->one_sample_size = qc_query_int(&query);
    }
    if (!qc_query_check(&query, error) || !read_class_plans(db, lot_id, plan, error))
        return FALSE;
    if (scheme->sampling == QC_SAMPLING_FIXED) {
        scheme->fixed_n = plan->classes[QC_CLASS_MAJOR].stages[0].n;
        for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
            scheme->fixed_ac[c] = plan->classes[c].stages[0].ac;
    }
    return TRUE;
}
