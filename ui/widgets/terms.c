#include "ui/widgets/terms.h"

#include <glib/gi18n.h>

#define GOOD "emblem-ok-symbolic", "success"
#define BAD "process-stop-symbolic", "error"
#define DOUBTFUL "dialog-warning-symbolic", "warning"
#define STOPPED "media-playback-stop-symbolic", "warning"
#define UNDER_WAY "content-loading-symbolic", "accent"

static const QcTerm verdicts[] = {
    [QC_VERDICT_PASS] = {N_("Pass"), GOOD},
    [QC_VERDICT_FAIL] = {N_("Fail"), BAD},
    [QC_VERDICT_INCOMPLETE] = {N_("Incomplete"), "dialog-question-symbolic", "warning"},
    [QC_VERDICT_ERROR] = {N_("Station error"), DOUBTFUL},
    [QC_VERDICT_ABORTED] = {N_("Stopped"), STOPPED},
    [QC_VERDICT_RUNNING] = {N_("Testing"), UNDER_WAY},
};

static const QcTerm step_verdicts[] = {
    [QC_STEP_PASS] = {N_("Pass"), GOOD},
    [QC_STEP_FAIL] = {N_("Fail"), BAD},
    [QC_STEP_NOT_RUN] = {N_("Not run"), "list-remove-symbolic", "neutral"},
    [QC_STEP_WAIVED] = {N_("Waived"), "media-skip-forward-symbolic", "neutral"},
    [QC_STEP_PENDING] = {N_("Pending"), "dialog-question-symbolic", "warning"},
    [QC_STEP_ERROR] = {N_("Station error"), DOUBTFUL},
    [QC_STEP_ABORTED] = {N_("Stopped"), STOPPED},
};

static const QcTerm classes[] = {
    [QC_CLASS_NONE] = {N_("No defect"), GOOD},
    [QC_CLASS_MINOR] = {N_("Minor"), DOUBTFUL},
    [QC_CLASS_MAJOR] = {N_("Major"), BAD},
};

static const QcTerm decisions[] = {
    [QC_DECISION_PENDING] = {N_("Undecided"), UNDER_WAY},
    [QC_DECISION_ACCEPT] = {N_("Accepted"), GOOD},
    [QC_DECISION_REJECT] = {N_("Rejected"), BAD},
};

static const QcTerm severities[] = {
    [QC_SEVERITY_NORMAL] = {N_("Normal"), "list-remove-symbolic", "neutral"},
    [QC_SEVERITY_TIGHTENED] = {N_("Tightened"), "go-up-symbolic", "warning"},
    [QC_SEVERITY_REDUCED] = {N_("Reduced"), "go-down-symbolic", "success"},
};

static const QcTerm dispositions[] = {
    [QC_DISPOSITION_ACCEPT] = {N_("Accept"), GOOD},
    [QC_DISPOSITION_RETURN] = {N_("Return to the supplier"), "edit-undo-symbolic", "error"},
    [QC_DISPOSITION_SORT] = {N_("Sort every unit"), "edit-find-symbolic", "warning"},
    [QC_DISPOSITION_CONCESSION] = {N_("Use under concession"), DOUBTFUL},
    [QC_DISPOSITION_SCRAP] = {N_("Scrap"), "user-trash-symbolic", "error"},
};

static QcTerm
translate(QcTerm term)
{
    term.word = _(term.word);
    return term;
}

QcTerm
qc_term_for_verdict(QcVerdict verdict)
{
    return translate(verdicts[verdict]);
}

QcTerm
qc_term_for_step_verdict(QcStepVerdict verdict)
{
    return translate(step_verdicts[verdict]);
}

QcTerm
qc_term_for_class(QcClass defect_class)
{
    return translate(classes[defect_class]);
}

QcTerm
qc_term_for_decision(QcDecision decision)
{
    return translate(decisions[decision]);
}

QcTerm
qc_term_for_lot(const QcLot *lot, QcDecision decision)
{
    return lot->cancelled ? (QcTerm){_("Cancelled"), "action-unavailable-symbolic", "neutral"}
                          : qc_term_for_decision(decision);
}

QcTerm
qc_term_for_severity(QcSeverity severity)
{
    return translate(severities[severity]);
}

QcTerm
qc_term_for_disposition(QcDispositionKind kind)
{
    return translate(dispositions[kind]);
}

void
qc_term_apply_style(QcTerm term, GtkWidget *widget)
{
    static const char *const styles[] = {"success", "error", "warning", "accent", "neutral"};

    for (gsize i = 0; i < G_N_ELEMENTS(styles); i++) {
        if (!g_str_equal(styles[i], term.style))
            gtk_widget_remove_css_class(widget, styles[i]);
    }
    gtk_widget_add_css_class(widget, term.style);
}

static GDateTime *
to_local(gint64 time_us)
{
    return time_us != 0 ? g_date_time_new_from_unix_local(time_us / G_USEC_PER_SEC) : NULL;
}

char *
qc_local_time_format(gint64 time_us)
{
    g_autoptr(GDateTime) local = to_local(time_us);

    return local != NULL ? g_date_time_format(local, "%F %R") : g_strdup("");
}

char *
qc_local_date_format(gint64 time_us)
{
    g_autoptr(GDateTime) local = to_local(time_us);

    return local != NULL ? g_date_time_format(local, "%F") : g_strdup("");
}

char *
qc_step_name_to_title(const char *step_name)
{
    static const char *const titles[][2] = {
        {"init", N_("Initialisation")},        {"bus", N_("Bus and pins")},
        {"ddram", N_("Display memory")},       {"cgram", N_("Glyph memory")},
        {"gram", N_("Graphics memory")},       {"vop", N_("LCD drive voltage")},
        {"cgram-glyphs", N_("Custom glyphs")}, {"ram", N_("Display memory")},
    };
    char *title;

    for (gsize i = 0; i < G_N_ELEMENTS(titles); i++) {
        if (g_str_equal(titles[i][0], step_name))
            return g_strdup(_(titles[i][1]));
    }
    title = g_strdelimit(g_strdup(step_name), "-", ' ');
    *title = g_ascii_toupper(*title);
    return title;
}
