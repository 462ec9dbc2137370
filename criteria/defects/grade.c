/* Counts a unit's marks against the allowances: first for what is proved, then for what a missing
 * figure could still make worse. */
#include "criteria/defects/mark.h"

const char *const qc_standing_names[] = {"ignored", "allowed", "undecided", "defect", NULL};

const QcFigureSpec qc_position_figures[2] = {
    {"x", "Position from the active area's left edge", "mm"},
    {"y", "Position from the active area's top edge", "mm"},
};

typedef struct {
    const QcDefectRules *rules;
    QcMark *marks;
    guint n_marks;
    QcGrade *grade;
    gboolean each_counts;
    QcTruth level; /* how sure a breach must be in this pass */
} Grading;

/* A limit on the marks of one row, or else on those of a joint rule. */
typedef struct {
    const QcRow *row;
    const QcJointRule *joint;
    int allow;
    double within_mm;
    QcClass defect_class;
    const char *clause;
} Allowance;

void
qc_ruling_clear(QcRuling *ruling)
{
    g_free(ruling->reason);
    g_free(ruling->clause);
}

static QcRuling
make_ruling(QcStanding standing, QcClass defect_class, const char *text, const char *clause)
{
    return (QcRuling){standing, standing == QC_STANDING_DEFECT ? defect_class : QC_CLASS_NONE,
                      g_strdup_printf("%s (%s)", text, clause), g_strdup(clause)};
}

static QcRuling
copy_ruling(const QcRuling *ruling)
{
    return (QcRuling){ruling->standing, ruling->defect_class, g_strdup(ruling->reason),
                      g_strdup(ruling->clause)};
}

static int
compare_worst_first(gconstpointer first, gconstpointer second)
{
    const QcRuling *a = first;
    const QcRuling *b = second;

    if (a->standing != b->standing)
        return (int)b->standing - (int)a->standing;
    return (int)b->defect_class - (int)a->defect_class;
}

static void
add_breach(QcGrade *grade, QcRuling breach)
{
    grade->defect_class = MAX(grade->defect_class, breach.defect_class);
    g_array_append_val(grade->breaches, breach);
}

static void
ask_for(QcGrade *grade, guint index, const QcFigureSpec *figure)
{
    for (guint i = grade->missing->len; i > 0; i--) {
        const QcMissingFigure *missing = &g_array_index(grade->missing, QcMissingFigure, i - 1);

        if (missing->finding == (int)index && missing->figure.name == figure->name)
            return;
    }
    g_array_append_vals(grade->missing, &(QcMissingFigure){(int)index, *figure}, 1);
}

static void
ask_for_unknown(Grading *grading, guint index)
{
    const GPtrArray *unknown = grading->marks[index].unknown;

    for (guint i = 0; i < unknown->len; i++)
        ask_for(grading->grade, index, unknown->pdata[i]);
}

/* The best and worst class that the mark can have by itself. */
static void
span_classes(const QcMark *mark, QcClass *best, QcClass *worst)
{
    *best = mark->exempt ? QC_CLASS_NONE : QC_CLASS_MAJOR;
    *worst = QC_CLASS_NONE;
    for (guint i = 0; i < mark->rows->len; i++) {
        const QcRow *row = mark->rows->pdata[i];
        QcClass defect_class = row->allow == 0 ? row->defect_class : QC_CLASS_NONE;

        *best = MIN(*best, defect_class);
        *worst = MAX(*worst, defect_class);
    }
}

static QcRuling
rule_by_row(const QcMark *mark, const QcRow *row)
{
    g_autoptr(GString) text = g_string_new(mark->subject);
    QcStanding standing = QC_STANDING_ALLOWED;

    if (*row->text != '\0')
        g_string_append_printf(text, ": %s", row->text);
    if (row->allow == QC_ALLOW_IGNORE) {
        standing = QC_STANDING_IGNORED;
        g_string_append(text, "; ignored");
    } else if (row->allow == 0) {
        standing = QC_STANDING_DEFECT;
        g_string_append(text, "; none allowed");
    } else if (row->allow > 0) {
        g_string_append_printf(text, "; %d allowed", row->allow);
    } else {
        g_string_append(text, "; allowed");
    }
    return make_ruling(standing, row->defect_class, text->str, row->clause);
}

static QcRuling
rule_on_unknown(const QcMark *mark, QcStanding standing, QcClass defect_class)
{
    g_autoptr(GString) text = g_string_new(mark->subject);

    g_string_append(text, standing == QC_STANDING_UNDECIDED ? ": cannot be graded without"
                          : standing == QC_STANDING_DEFECT  ? ": not allowed, whatever its"
                                                            : ": allowed, whatever its");
    for (guint i = 0; i < mark->unknown->len; i++)
        g_string_append_printf(text, "%s %s", i ? "," : "",
                               ((const QcFigureSpec *)mark->unknown->pdata[i])->name);
    return make_ruling(standing, defect_class, text->str, mark->rule->kind.clause);
}

static QcRuling
rule_alone(const QcMark *mark, const QcZones *zones)
{
    g_autofree char *text = NULL;
    QcClass best;
    QcClass worst;

    if (mark->rows->len == 1 && !mark->exempt)
        return rule_by_row(mark, mark->rows->pdata[0]);
    if (mark->exempt && zones->unless_harmful && mark->finding->harms_use) {
        text = g_strconcat(mark->subject, ": it harms assembly or use", NULL);
        return make_ruling(QC_STANDING_DEFECT, QC_CLASS_MINOR, text, zones->clause);
    }
    if (mark->rows->len == 0) {
        text = g_strconcat(mark->subject, ": ignored in this zone", NULL);
        return make_ruling(QC_STANDING_IGNORED, QC_CLASS_NONE, text, zones->clause);
    }
    span_classes(mark, &best, &worst);
    if (best != QC_CLASS_NONE)
        return rule_on_unknown(mark, QC_STANDING_DEFECT, best);
    return rule_on_unknown(mark, worst ? QC_STANDING_UNDECIDED : QC_STANDING_ALLOWED, best);
}

static gboolean
covers_row(const Allowance *allowance, const QcRow *row)
{
    const QcJointRule *joint = allowance->joint;

    if (joint == NULL)
        return row == allowance->row;
    return qc_joint_names_kind(joint, row->owner) &&
           (joint->counts_ignored || (row->allow != QC_ALLOW_IGNORE && row->allow != 0));
}

static QcTruth
covers(const Allowance *allowance, const QcMark *mark)
{
    guint n_covered = 0;

    if (allowance->joint && allowance->joint->zone && allowance->joint->zone != mark->zone)
        return QC_NO;
    for (guint i = 0; i < mark->rows->len; i++)
        n_covered += covers_row(allowance, mark->rows->pdata[i]);
    if (n_covered == 0)
        return QC_NO;
    return n_covered == mark->rows->len && !mark->exempt ? QC_YES : QC_MAYBE;
}

static GArray *
list_neighbours(const Grading *grading, double within_mm, guint centre, const GArray *candidates,
                guint first)
{
    GArray *neighbours = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = first; i < candidates->len; i++) {
        guint other = g_array_index(candidates, guint, i);

        if (other != centre && qc_marks_are_within(&grading->marks[centre], &grading->marks[other],
                                                   within_mm) >= grading->level)
            g_array_append_val(neighbours, other);
    }
    return neighbours;
}

/* Whether @centre and @n_more of the candidates from @first on are all close to each other. */
static gboolean
has_cluster(const Grading *grading, double within_mm, guint centre, const GArray *candidates,
            guint first, int n_more)
{
    g_autoptr(GArray) neighbours = NULL;

    if (n_more == 0)
        return TRUE;
    neighbours = list_neighbours(grading, within_mm, centre, candidates, first);
    for (guint i = 0; i < neighbours->len; i++) {
        if (has_cluster(grading, within_mm, g_array_index(neighbours, guint, i), neighbours, i + 1,
                        n_more - 1))
            return TRUE;
    }
    return FALSE;
}

/* The indices of the marks that take part in a breach. */
static GArray *
list_offenders(const Grading *grading, const Allowance *allowance)
{
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(guint));
    GArray *offenders = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < grading->n_marks; i++) {
        if (covers(allowance, &grading->marks[i]) >= grading->level)
            g_array_append_val(members, i);
    }
    for (guint i = 0; (int)members->len > allowance->allow && i < members->len; i++) {
        guint index = g_array_index(members, guint, i);

        if (isnan(allowance->within_mm) ||
            has_cluster(grading, allowance->within_mm, index, members, 0, allowance->allow))
            g_array_append_val(offenders, index);
    }
    return offenders;
}

static void
append_zones(GString *text, const Grading *grading, const GArray *offenders)
{
    const char *joint = " in zone";

    for (const char *zone = grading->rules->zones.letters; *zone != '\0'; zone++) {
        for (guint i = 0; i < offenders->len; i++) {
            if (grading->marks[g_array_index(offenders, guint, i)].zone == *zone) {
                g_string_append_printf(text, "%s %c", joint, *zone);
                joint = " and";
                break;
            }
        }
    }
}

static QcRuling
describe_breach(const Grading *grading, const Allowance *allowance, const GArray *offenders)
{
    gboolean proved = grading->level == QC_YES;
    g_autoptr(GString) text = g_string_new(proved ? NULL : "there may be ");
    const QcRow *row = allowance->row;

    g_string_append_printf(text, "%u %s", offenders->len,
                           row ? row->owner->plural : allowance->joint->title);
    if (row != NULL && *row->text != '\0')
        g_string_append_printf(text, " %s", row->text);
    append_zones(text, grading, offenders);
    if (!isnan(allowance->within_mm))
        g_string_append_printf(text, " within %s mm of each other",
                               QC_NUMBER(allowance->within_mm));
    g_string_append_printf(text, "; %d allowed", allowance->allow);
    if (!proved)
        g_string_append(text, isnan(allowance->within_mm)
                                  ? "; give the missing figures"
                                  : "; give the missing positions or figures");
    return make_ruling(proved ? QC_STANDING_DEFECT : QC_STANDING_UNDECIDED, allowance->defect_class,
                       text->str, allowance->clause);
}

/* Whether a doubt about a defect of that class is worth a figure. */
static gboolean
could_matter(const Grading *grading, QcClass defect_class)
{
    return defect_class > (grading->each_counts ? QC_CLASS_NONE : grading->grade->defect_class);
}

static gboolean
is_proved_broken(const Grading *grading, const Allowance *allowance)
{
    Grading sure = *grading;
    g_autoptr(GArray) offenders = NULL;

    sure.level = QC_YES;
    offenders = list_offenders(&sure, allowance);
    return offenders->len > 0;
}

static void
apply_allowance(Grading *grading, const Allowance *allowance)
{
    g_autoptr(GArray) offenders = NULL;
    QcRuling breach;

    if (grading->level == QC_MAYBE &&
        (!could_matter(grading, allowance->defect_class) || is_proved_broken(grading, allowance)))
        return;
    offenders = list_offenders(grading, allowance);
    if (offenders->len == 0)
        return;
    breach = describe_breach(grading, allowance, offenders);
    for (guint i = 0; i < offenders->len; i++) {
        guint index = g_array_index(offenders, guint, i);
        const QcMark *mark = &grading->marks[index];
        QcRuling *ruling = &g_array_index(grading->grade->rulings, QcRuling, index);

        if (compare_worst_first(&breach, ruling) < 0) {
            qc_ruling_clear(ruling);
            *ruling = copy_ruling(&breach);
        }
        if (covers(allowance, mark) == QC_MAYBE)
            ask_for_unknown(grading, index);
        for (gsize k = 0; !isnan(allowance->within_mm) && k < G_N_ELEMENTS(qc_position_figures);
             k++) {
            if (isnan(qc_finding_get(mark->finding, qc_position_figures[k].name)))
                ask_for(grading->grade, index, &qc_position_figures[k]);
        }
    }
    add_breach(grading->grade, breach);
}

static void
apply_allowances(Grading *grading, QcTruth level)
{
    grading->level = level;
    for (guint i = 0; i < grading->rules->kinds->len; i++) {
        const QcKindRule *rule = grading->rules->kinds->pdata[i];

        for (const QcRow *row = rule->rows; row < rule->rows + rule->n_rows; row++) {
            if (row->allow > 0)
                apply_allowance(grading, &(Allowance){row, NULL, row->allow, NAN, row->defect_class,
                                                      row->clause});
        }
    }
    for (guint i = 0; i < grading->rules->joint->len; i++) {
        const QcJointRule *joint = grading->rules->joint->pdata[i];

        apply_allowance(grading, &(Allowance){NULL, joint, joint->allow, joint->within_mm,
                                              joint->defect_class, joint->clause});
    }
}

static void
doubt_single_marks(Grading *grading)
{
    for (guint i = 0; i < grading->n_marks; i++) {
        QcClass best;
        QcClass worst;

        span_classes(&grading->marks[i], &best, &worst);
        if (worst > best && could_matter(grading, worst)) {
            ask_for_unknown(grading, i);
            add_breach(grading->grade,
                       rule_on_unknown(&grading->marks[i], QC_STANDING_UNDECIDED, worst));
        }
    }
}

GArray *
qc_rulings_new(void)
{
    GArray *rulings = g_array_new(FALSE, FALSE, sizeof(QcRuling));

    g_array_set_clear_func(rulings, (GDestroyNotify)qc_ruling_clear);
    return rulings;
}

QcGrade *
qc_grade_findings(const QcPart *part, const GPtrArray *findings)
{
    g_autofree QcMark *marks = g_new0(QcMark, findings->len);
    QcGrade *grade = g_new0(QcGrade, 1);
    Grading grading = {part->defect_rules,       marks, findings->len, grade,
                       part->each_defect_counts, QC_YES};

    grade->rulings = qc_rulings_new();
    grade->breaches = qc_rulings_new();
    grade->missing = g_array_new(FALSE, FALSE, sizeof(QcMissingFigure));
    for (guint i = 0; i < findings->len; i++) {
        QcRuling ruling;

        qc_mark_init(&marks[i], part, findings->pdata[i]);
        ruling = rule_alone(&marks[i], &grading.rules->zones);
        g_array_append_val(grade->rulings, ruling);
        if (ruling.standing == QC_STANDING_DEFECT)
            add_breach(grade, copy_ruling(&ruling));
    }
    apply_allowances(&grading, QC_YES);
    doubt_single_marks(&grading);
    apply_allowances(&grading, QC_MAYBE);
    g_array_sort(grade->breaches, compare_worst_first);
    grade->incomplete = grade->defect_class == QC_CLASS_NONE && grade->breaches->len > 0;
    for (guint i = 0; i < findings->len; i++)
        qc_mark_clear(&marks[i]);
    return grade;
}

void
qc_grade_free(QcGrade *grade)
{
    if (grade == NULL)
        return;
    g_array_unref(grade->rulings);
    g_array_unref(grade->breaches);
    g_array_unref(grade->missing);
    g_free(grade);
}
