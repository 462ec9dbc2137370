/* A staged plan follows from its single plan alone: the numbers from Ac and Re, and the size of a
 * stage from n, one step down the series of sample sizes (double) or three (multiple). */
#include "criteria/sampling/staged.h"

#include "criteria/sampling/single.h"

#define DOUBLE_STEPS 1
#define MULTIPLE_STEPS 3

typedef struct {
    gint8 ac[QC_MAX_STAGES];
    gint8 re[QC_MAX_STAGES];
} Numbers;

/* clang-format off */
static const struct {
    int single_ac;
    int single_re;
    Numbers two_stages;
    Numbers seven_stages;
} rows[] = {
    {1, 2, {{0, 1}, {2, 2}}, {{-1, -1, 0, 0, 1, 1, 2}, {2, 2, 2, 3, 3, 3, 3}}},
    {2, 3, {{0, 3}, {3, 4}}, {{-1, 0, 0, 1, 2, 3, 4}, {2, 3, 3, 4, 4, 5, 5}}},
    {3, 4, {{1, 4}, {4, 5}}, {{-1, 0, 1, 2, 3, 4, 6}, {3, 3, 4, 5, 6, 6, 7}}},
    {5, 6, {{2, 6}, {5, 7}}, {{-1, 1, 2, 3, 5, 7, 9}, {4, 5, 6, 7, 8, 9, 10}}},
    {7, 8, {{3, 8}, {7, 9}}, {{0, 1, 3, 5, 7, 10, 13}, {4, 6, 8, 10, 11, 12, 14}}},
    {10, 11, {{5, 12}, {9, 13}}, {{0, 3, 6, 8, 11, 14, 18}, {5, 8, 10, 13, 15, 17, 19}}},
    {14, 15, {{7, 18}, {11, 19}}, {{1, 4, 8, 12, 17, 21, 25}, {7, 10, 13, 17, 20, 23, 26}}},
    {21, 22, {{11, 26}, {16, 27}}, {{2, 7, 13, 19, 25, 31, 37}, {9, 14, 19, 25, 29, 33, 38}}},
    {30, 31, {{17, 37}, {22, 38}}, {{4, 11, 19, 27, 36, 45, 53}, {12, 19, 27, 34, 40, 47, 54}}},
    {44, 45, {{25, 56}, {31, 57}}, {{6, 17, 29, 40, 53, 65, 77}, {16, 27, 39, 49, 58, 68, 78}}},
    /* Tightened only */
    {8, 9, {{3, 11}, {7, 12}}, {{0, 2, 4, 6, 9, 12, 14}, {4, 7, 9, 11, 12, 14, 15}}},
    {12, 13, {{6, 15}, {10, 16}}, {{0, 3, 7, 10, 14, 18, 21}, {6, 9, 12, 15, 17, 20, 22}}},
    {18, 19, {{9, 23}, {14, 24}}, {{1, 6, 11, 16, 22, 27, 32}, {8, 12, 17, 22, 25, 29, 33}}},
    {27, 28, {{15, 34}, {20, 35}}, {{3, 10, 17, 24, 32, 40, 48}, {10, 17, 24, 31, 37, 43, 49}}},
    {41, 42, {{23, 52}, {29, 53}}, {{6, 16, 26, 37, 49, 61, 72}, {15, 25, 36, 46, 55, 64, 73}}},
    /* Reduced; the last two come only with samples too small for a multiple plan. */
    {0, 2, {{0, 0}, {2, 2}}, {{-1, -1, 0, 0, 0, 0, 1}, {2, 2, 2, 3, 3, 3, 3}}},
    {1, 3, {{0, 0}, {3, 4}}, {{-1, -1, 0, 0, 0, 1, 1}, {2, 3, 3, 4, 4, 5, 5}}},
    {1, 4, {{0, 1}, {4, 5}}, {{-1, -1, 0, 0, 1, 1, 2}, {3, 3, 4, 5, 6, 6, 7}}},
    {2, 5, {{0, 3}, {4, 6}}, {{-1, 0, 0, 1, 2, 3, 4}, {3, 4, 5, 6, 7, 7, 8}}},
    {3, 6, {{1, 4}, {5, 7}}, {{-1, 0, 1, 2, 3, 4, 6}, {4, 5, 6, 7, 8, 9, 10}}},
    {5, 8, {{2, 6}, {7, 9}}, {{-1, 1, 2, 3, 5, 7, 9}, {4, 6, 8, 10, 11, 12, 14}}},
    {7, 10, {{3, 8}, {8, 12}}, {{0, 1, 3, 5, 7, 10, 13}, {5, 7, 9, 12, 13, 15, 17}}},
    {10, 13, {{5, 12}, {10, 16}}, {{0, 3, 6, 8, 11, 14, 18}, {6, 9, 12, 15, 17, 20, 22}}},
    {14, 17, {{7, 18}, {12, 22}}},
    {21, 24, {{11, 26}, {17, 30}}},
};
/* clang-format on */

static void
set_stages(QcClassPlan *plan, const Numbers *numbers, int n_stages, int stage_size)
{
    plan->n_stages = n_stages;
    for (int i = 0; i < n_stages; i++)
        plan->stages[i] = (QcStage){(i + 1) * stage_size, numbers->ac[i], numbers->re[i]};
}

void
qc_staged_replace_single(QcClassPlan *plan, QcSampling sampling)
{
    QcStage single = plan->stages[0];
    int double_size = qc_single_get_smaller_size(single.n, DOUBLE_STEPS);
    int multiple_size = qc_single_get_smaller_size(single.n, MULTIPLE_STEPS);

    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        if (rows[i].single_ac != single.ac || rows[i].single_re != single.re)
            continue;
        if (sampling == QC_SAMPLING_MULTIPLE && multiple_size > 0)
            set_stages(plan, &rows[i].seven_stages, QC_MAX_STAGES, multiple_size);
        else if (double_size > 0)
            set_stages(plan, &rows[i].two_stages, 2, double_size);
    }
}
