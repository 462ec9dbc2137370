#include "station/cli/terminal-questions.h"

#include <stdio.h>
#include <unistd.h>

#include "criteria/quantity.h"
#include "station/cli/prompt.h"
#include "station/cli/terminal-marks.h"
#include "station/cli/terminal-picture.h"

static gboolean
ask_yes_or_no(const char *prompt, gboolean can_go_back, QcAnswer *answer, GCancellable *cancellable,
              GError **error)
{
    static const QcReply replies[] = {QC_REPLY_YES, QC_REPLY_NO, QC_REPLY_BACK};
    const char *const words[] = {"yes", "no", can_go_back ? "back" : NULL, NULL};
    g_autofree char *full =
        g_strdup_printf("%s [y]es, [n]o%s:", prompt, can_go_back ? ", [b]ack" : "");
    int choice;

    if (!qc_prompt_choose(full, words, &choice, cancellable, error))
        return FALSE;
    answer->reply = choice >= 0 ? replies[choice] : QC_REPLY_NONE;
    return TRUE;
}

static gboolean
is_one_of(const char *typed, const char *const *words)
{
    g_autofree char *word = g_ascii_strdown(typed, -1);

    return g_strv_contains(words, g_strstrip(g_strdelimit(word, ".,!", ' ')));
}

/* A script has said what it means, but a person may have mistyped one of the words. */
static gboolean
is_meant_as_major(GCancellable *cancellable)
{
    QcAnswer answer = {0};

    return !isatty(STDIN_FILENO) ||
           !ask_yes_or_no("Store that as a major defect?", FALSE, &answer, cancellable, NULL) ||
           answer.reply != QC_REPLY_NO;
}

/* The "no" stands even if the run is stopped at this prompt. Sets @ask_again for a slip. */
static gboolean
ask_what_is_wrong(const QcPart *part, QcAnswer *answer, gboolean *ask_again,
                  GCancellable *cancellable, GError **error)
{
    static const char *const slips[] = {"undo", "u", "back", "b", "yes", "y", NULL};
    static const char *const marks[] = {"spot", "s", "dot", "line", NULL};
    g_autofree char *typed = NULL;

    fputs("Type spot for a spot, dot or line that can be measured, undo to take the no back, or\n"
          "describe the wrong pattern, which is a major defect.\n",
          stderr);
    qc_prompt_read_line("What is wrong?", &typed, cancellable, NULL);
    *ask_again = FALSE;
    if (typed == NULL || *typed == '\0')
        return TRUE;
    if (is_one_of(typed, marks)) {
        if (!qc_terminal_ask_marks(part, TRUE, answer, cancellable, error))
            return FALSE;
        /* A list without a mark does not turn the no into a yes. */
        *ask_again = answer->reply == QC_REPLY_YES &&
                     (answer->findings == NULL || answer->findings->len == 0);
        return TRUE;
    }
    *ask_again = is_one_of(typed, slips) || !is_meant_as_major(cancellable);
    if (!*ask_again)
        answer->remark = g_steal_pointer(&typed);
    return TRUE;
}

static void
draw_phases(const char *title, const QcPicture *first, const QcPicture *second,
            const QcGlass *glass)
{
    fprintf(stderr, "%s:\n", title);
    qc_terminal_draw(stderr, first, glass);
    if (second != NULL) {
        fputs("in turn with:\n", stderr);
        qc_terminal_draw(stderr, second, glass);
    }
}

static gboolean
ask_pattern(const QcQuestion *question, QcAnswer *answer, GCancellable *cancellable, GError **error)
{
    const QcPattern *pattern = question->pattern;

    fflush(stdout);
    fprintf(stderr, "\n%s", pattern->name);
    if (pattern->n_pages > 1)
        fprintf(stderr, " (%d of %d)", pattern->page + 1, pattern->n_pages);
    fprintf(stderr, ": %s\n", question->text);
    draw_phases("Expected", pattern->expected, pattern->expected_blink, &question->part->glass);
    if (question->simulated[0] != NULL)
        draw_phases("Simulated glass", question->simulated[0],
                    pattern->expected_blink != NULL ? question->simulated[1] : NULL,
                    &question->part->glass);
    for (gboolean ask_again = TRUE; ask_again;) {
        qc_answer_clear(answer);
        if (!ask_yes_or_no("Does the glass match?", question->can_go_back, answer, cancellable,
                           error))
            return FALSE;
        if (answer->reply != QC_REPLY_NO)
            break;
        if (!ask_what_is_wrong(question->part, answer, &ask_again, cancellable, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean
ask_appearance(const QcQuestion *question, QcAnswer *answer, GCancellable *cancellable,
               GError **error)
{
    fprintf(stderr, "\nappearance: %s\n%s\n", question->text, question->part->viewing_conditions);
    if (!ask_yes_or_no("Is that so?", question->can_go_back, answer, cancellable, error))
        return FALSE;
    if (answer->reply != QC_REPLY_NO)
        return TRUE;
    return qc_terminal_ask_marks(question->part, FALSE, answer, cancellable, error);
}

static gboolean
ask_reading(const QcQuestion *question, QcAnswer *answer, GCancellable *cancellable, GError **error)
{
    g_autofree char *prompt = g_strdup_printf("%s [%s], or skip:", question->text,
                                              *question->unit != '\0' ? question->unit : "number");

    while (answer->reply != QC_REPLY_YES) {
        g_autofree char *typed = NULL;
        g_autoptr(GError) refusal = NULL;

        if (!qc_prompt_read_line(prompt, &typed, cancellable, error))
            return FALSE;
        if (typed == NULL || g_ascii_strcasecmp(typed, "skip") == 0)
            break;
        if (qc_quantity_parse_typed(typed, question->unit, &answer->value, &refusal))
            answer->reply = QC_REPLY_YES;
        else
            fprintf(stderr, "%s\n", refusal->message);
    }
    return TRUE;
}

static gboolean
ask_count(const QcQuestion *question, QcAnswer *answer, GCancellable *cancellable, GError **error)
{
    static const char *const counts[QC_MAX_COUNT + 2] = {"0", "1", "2", "3", "4",
                                                         "5", "6", "7", "8", "9"};
    int count;

    fflush(stdout);
    fprintf(stderr, "\nblind check: %s\n", question->text);
    if (question->simulated[0] != NULL)
        draw_phases("Simulated glass", question->simulated[0], NULL, &question->part->glass);
    if (!qc_prompt_choose("Dots [0 to 9]:", counts, &count, cancellable, error))
        return FALSE;
    answer->reply = count >= 0 ? QC_REPLY_YES : QC_REPLY_NONE;
    answer->value = count;
    return TRUE;
}

gboolean
qc_terminal_ask(const QcQuestion *question, QcAnswer *answer, gpointer data,
                GCancellable *cancellable, GError **error)
{
    switch (question->kind) {
    case QC_QUESTION_PATTERN:
        return ask_pattern(question, answer, cancellable, error);
    case QC_QUESTION_APPEARANCE:
        return ask_appearance(question, answer, cancellable, error);
    case QC_QUESTION_COUNT:
        return ask_count(question, answer, cancellable, error);
    case QC_QUESTION_READING:
        return ask_reading(question, answer, cancellable, error);
    case QC_QUESTION_AIM:
    case QC_QUESTION_TOUCH:
        fflush(stdout);
        fprintf(stderr, "%s ", question->text);
        return ask_yes_or_no("Ready?", FALSE, answer, cancellable, error);
    case QC_QUESTION_SEATED:
        break;
    }
    return ask_yes_or_no(question->text, FALSE, answer, cancellable, error);
}
