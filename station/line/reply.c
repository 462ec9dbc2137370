#include "station/line/reply.h"

#include "station/field.h"
#include "station/judgement.h"
#include "station/line/codes.h"

#include <math.h>

static gboolean
check(const QcQuestion *question, const QcAnswer *given, GError **error)
{
    gboolean on_appearance = question->kind == QC_QUESTION_APPEARANCE;
    gboolean has_findings = given->findings != NULL && given->findings->len > 0;

    if (given->reply == QC_REPLY_BACK)
        return qc_fail(error, QC_ERROR_INPUT, "a controller cannot go back; answer yes or no");
    if (has_findings && ((!on_appearance && question->kind != QC_QUESTION_PATTERN) ||
                         given->reply == QC_REPLY_NONE))
        return qc_fail(
            error, QC_ERROR_INPUT,
            "findings go with a yes or a no on a pattern or on appearance; leave them out here");
    if (on_appearance && given->reply == QC_REPLY_NO && given->defect_class == QC_CLASS_NONE &&
        !has_findings)
        return qc_fail(error, QC_ERROR_INPUT,
                       "a no on appearance needs a class; give minor or major");
    if (question->kind == QC_QUESTION_READING && given->reply == QC_REPLY_YES &&
        !isfinite(given->value))
        return qc_fail(error, QC_ERROR_INPUT, "a reading needs a value; give it in %s",
                       question->unit);
    return qc_judge_check_findings(question->part, given->findings, error);
}

gboolean
qc_reply_accept(const QcQuestion *question, const QcAnswer *given, QcAnswer *accepted,
                GError **error)
{
    g_autoptr(GError) cause = NULL;
    char *remark = NULL;

    if (check(question, given, &cause) && given->remark != NULL && *given->remark != '\0')
        remark = qc_field_clean("remark", given->remark, QC_MAX_REMARK_LENGTH, &cause);
    if (cause != NULL)
        return qc_refuse(error, QC_REFUSAL_BAD_REQUEST, "%s", cause->message);
    *accepted = *given;
    accepted->remark = remark;
    if (given->findings != NULL)
        g_ptr_array_ref(given->findings);
    return TRUE;
}
