#include "station/judgement.h"

#define FREE_OF_DEFECTS "Glass, polarizer, frame, board and backlight are free of defects."
/* A spot shows on several patterns, and must count once. */
#define LEAVE_OUT_MARKS " Leave out the marks that are recorded already."
/* The allowances apply to each attempt's marks, as nothing tells whether two marks are the same. */
#define ENTER_MARKS_AGAIN " This is a retest: enter every mark, even if it was entered before."

static gboolean
check_finding(const QcPart *part, const QcFinding *finding, GError **error)
{
    for (guint i = 0; i < finding->photos->len; i++) {
        if (qc_photo_get_extension(finding->photos->pdata[i], error) == NULL)
            return FALSE;
    }
    return qc_finding_check(finding, part, error);
}

gboolean
qc_judge_check_findings(const QcPart *part, const GPtrArray *findings, GError **error)
{
    for (guint i = 0; findings != NULL && i < findings->len; i++) {
        if (!check_finding(part, findings->pdata[i], error)) {
            g_prefix_error(error, "finding %u: ", i + 1);
            return FALSE;
        }
    }
    return TRUE;
}

/* Takes @detail. */
static void
set_verdict(QcStep *step, QcStepVerdict verdict, QcClass defect_class, char *detail)
{
    step->verdict = verdict;
    step->defect_class = defect_class;
    g_free(step->detail);
    step->detail = detail;
}

static gboolean
has_marks(const GPtrArray *marks)
{
    return marks != NULL && marks->len > 0;
}

static gboolean
is_answered(const QcAnswer *answer)
{
    return answer->reply == QC_REPLY_YES || answer->reply == QC_REPLY_NO;
}

/* QcFinding, borrowed. A later step that awaits a figure is graded again when it gets it. */
static GPtrArray *
list_other_marks(const QcRun *run, const QcStep *step)
{
    GPtrArray *marks = g_ptr_array_new();

    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *other = run->steps->pdata[i];

        if (other->position == step->position ||
            (other->position > step->position && qc_step_awaits_figure(other)))
            continue;
        for (guint j = 0; j < other->findings->len; j++)
            g_ptr_array_add(marks, ((QcGradedFinding *)other->findings->pdata[j])->finding);
    }
    return marks;
}

/* A count that is over its allowance is worded anew with each further mark. */
static gboolean
is_same_rule(const QcRuling *a, const QcRuling *b)
{
    return a->standing == b->standing && a->defect_class == b->defect_class &&
           g_str_equal(a->clause, b->clause);
}

static void
remove_breach(GArray *breaches, const QcRuling *known)
{
    int found = -1;

    for (guint i = 0; i < breaches->len; i++) {
        const QcRuling *breach = &g_array_index(breaches, QcRuling, i);

        if (is_same_rule(breach, known) &&
            (found < 0 || g_str_equal(breach->reason, known->reason)))
            found = (int)i;
    }
    if (found >= 0)
        g_array_remove_index(breaches, found);
}

/* The allowances are for the whole unit. The step gets the breaches that its own marks add. */
static void
grade_marks(QcStep *step, const QcRun *run, const QcPart *part, GPtrArray *own)
{
    g_autoptr(GPtrArray) marks = list_other_marks(run, step);
    g_autoptr(QcGrade) before = qc_grade_findings(part, marks);
    g_autoptr(QcGrade) grade = NULL;
    guint first = marks->len;

    g_ptr_array_extend(marks, own, NULL, NULL);
    grade = qc_grade_findings(part, marks);
    for (guint i = first; i < marks->len; i++)
        qc_graded_findings_add(step->findings, marks->pdata[i],
                               &g_array_index(grade->rulings, QcRuling, i));
    for (guint i = 0; i < before->breaches->len; i++)
        remove_breach(grade->breaches, &g_array_index(before->breaches, QcRuling, i));
    for (guint i = 0; i < grade->breaches->len; i++)
        qc_breaches_add(step->breaches, &g_array_index(grade->breaches, QcRuling, i));
}

static const QcRuling *
find_worst_breach(const QcStep *step)
{
    const QcRuling *worst = NULL;

    for (guint i = 0; i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        if (worst == NULL || breach->defect_class > worst->defect_class)
            worst = breach;
    }
    return worst;
}

/* What the inspector says of a step. */
typedef struct {
    GPtrArray *marks;     /* or NULL */
    QcClass defect_class; /* of a defect that is no mark */
    char *reason;         /* for that */
    gboolean whole;       /* nothing is left to look at */
} Account;

static void
judge(QcStep *step, const QcRun *run, const QcPart *part, const Account *account)
{
    const QcRuling own = {QC_STANDING_DEFECT, account->defect_class, account->reason, step->clause};
    const QcRuling *worst = own.defect_class != QC_CLASS_NONE ? &own : NULL;

    g_ptr_array_set_size(step->findings, 0);
    g_array_set_size(step->breaches, 0);
    if (has_marks(account->marks)) {
        grade_marks(step, run, part, account->marks);
        if (worst != NULL)
            qc_breaches_add(step->breaches, &own);
        worst = find_worst_breach(step);
    }
    if (!account->whole && (worst == NULL || worst->defect_class != QC_CLASS_MAJOR))
        set_verdict(step, QC_STEP_PENDING, QC_CLASS_NONE, g_strdup(QC_NOT_ANSWERED));
    else if (worst != NULL)
        set_verdict(step, worst->standing == QC_STANDING_DEFECT ? QC_STEP_FAIL : QC_STEP_PENDING,
                    worst->defect_class, g_strdup(worst->reason));
    else
        set_verdict(step, QC_STEP_PASS, QC_CLASS_NONE,
                    step->findings->len == 0
                        ? NULL
                        : g_strdup_printf("%u finding%s within the limits", step->findings->len,
                                          step->findings->len == 1 ? "" : "s"));
}

gboolean
qc_judge_appearance(QcStep *step, const QcRun *run, const QcPart *part, const QcAnswer *answer,
                    GError **error)
{
    g_autofree char *reason =
        g_strdup(answer->remark != NULL ? answer->remark : "the inspector found a defect");
    Account account = {answer->findings, QC_CLASS_NONE, reason, is_answered(answer)};

    if (!qc_judge_check_findings(part, answer->findings, error))
        return FALSE;
    if (answer->reply == QC_REPLY_NO)
        account.defect_class = has_marks(answer->findings)
                                   ? answer->defect_class
                                   : MAX(answer->defect_class, QC_CLASS_MINOR);
    judge(step, run, part, &account);
    return TRUE;
}

gboolean
qc_answer_says_wrong_pattern(const QcAnswer *answer)
{
    return answer->reply == QC_REPLY_NO &&
           (!has_marks(answer->findings) || answer->defect_class != QC_CLASS_NONE);
}

static gboolean
judge_page(QcPatternCheck *check, const QcAnswer *answer, gboolean is_last, GError **error)
{
    g_autofree char *reason =
        g_strjoin(": ", "the glass does not match the pattern", answer->remark, NULL);
    const Account account = {check->marks,
                             qc_answer_says_wrong_pattern(answer) ? QC_CLASS_MAJOR : QC_CLASS_NONE,
                             reason, is_last && is_answered(answer)};

    if (!qc_judge_check_findings(check->part, answer->findings, error))
        return FALSE;
    for (guint i = 0; answer->findings != NULL && i < answer->findings->len; i++)
        g_ptr_array_add(check->marks, qc_finding_copy(answer->findings->pdata[i]));
    judge(check->step, check->run, check->part, &account);
    return TRUE;
}

gboolean
qc_judge_pattern(QcPatternCheck *check, const QcAnswer *answer, GError **error)
{
    return judge_page(check, answer, TRUE, error);
}

static gboolean
has_other_marks(const QcRun *run, const QcStep *step)
{
    g_autoptr(GPtrArray) marks = list_other_marks(run, step);

    return marks->len > 0;
}

static gboolean
ask_page(const QcPatternCheck *check, const QcPattern *pattern, QcPageAsker ask, gpointer data,
         QcAnswer *answer, GError **error)
{
    gboolean is_marked = has_marks(check->marks) || has_other_marks(check->run, check->step);
    g_autofree char *text =
        g_strconcat(pattern->look_for, is_marked ? LEAVE_OUT_MARKS : NULL, NULL);
    QcQuestion question = {
        .kind = QC_QUESTION_PATTERN,
        .text = text,
        .pattern = pattern,
        .can_go_back = pattern->page > 0 || (check->can_go_back && !has_marks(check->marks)),
    };

    return ask(&question, answer, data, error);
}

gboolean
qc_judge_pages(QcPatternCheck *check, QcPageAsker ask, gpointer data, GError **error)
{
    const QcStepSpec *spec = check->part->steps->pdata[check->step->position];

    for (int page = 0, n_pages = 1; page < n_pages && check->step->verdict != QC_STEP_FAIL;) {
        g_autoptr(QcPattern) pattern = qc_pattern_new(check->part, spec->subject, page);
        g_auto(QcAnswer) answer = {0};

        n_pages = pattern->n_pages;
        if (!ask_page(check, pattern, ask, data, &answer, error) ||
            !judge_page(check, &answer, page == n_pages - 1, error))
            return FALSE;
        check->went_back = answer.reply == QC_REPLY_BACK && page == 0 && !has_marks(check->marks);
        if (answer.reply == QC_REPLY_NONE || check->went_back)
            break;
        page = answer.reply == QC_REPLY_BACK ? MAX(page - 1, 0) : page + 1;
    }
    return TRUE;
}

QcQuestion
qc_question_on_appearance(const QcRun *run, const QcStep *step)
{
    QcQuestion question = {.kind = QC_QUESTION_APPEARANCE, .text = FREE_OF_DEFECTS};

    if (has_other_marks(run, step))
        question.text = FREE_OF_DEFECTS LEAVE_OUT_MARKS;
    else if (run->attempt > 1)
        question.text = FREE_OF_DEFECTS ENTER_MARKS_AGAIN;
    return question;
}
