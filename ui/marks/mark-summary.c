#include "ui/marks/mark-summary.h"

#include <glib/gi18n.h>

static GtkWidget *
add_chip(GtkBox *chips, int index)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource("/lcdqc/ui/marks/mark-chip.ui");
    GtkWidget *chip = GTK_WIDGET(gtk_builder_get_object(builder, "chip"));

    gtk_actionable_set_action_target(GTK_ACTIONABLE(chip), "i", index);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(chip), "marks.select");
    gtk_box_append(chips, chip);
    return chip;
}

static void
show_chip(GtkWidget *chip, QcMarkList *list, int index)
{
    const QcFinding *mark = list->now.marks->pdata[index];
    const QcRuling *ruling = qc_mark_list_get_ruling(list, mark);
    const char *word = qc_ruling_get_word(ruling);
    g_autofree char *title =
        g_strdup_printf(_("%d. %s"), index + 1, mark->kind != NULL ? mark->kind : _("new mark"));
    g_autofree char *name = g_strdup_printf(_("Mark %s: %s"), title, word);

    qc_ruling_view_show(QC_RULING_VIEW(gtk_button_get_child(GTK_BUTTON(chip))), ruling, title,
                        word);
    gtk_accessible_update_property(GTK_ACCESSIBLE(chip), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    if (index == list->now.selected)
        gtk_widget_add_css_class(chip, "selected-mark");
    else
        gtk_widget_remove_css_class(chip, "selected-mark");
}

void
qc_summary_show_marks(GtkBox *chips, QcMarkList *list)
{
    GtkWidget *chip = gtk_widget_get_first_child(GTK_WIDGET(chips));

    for (int i = 0; i < (int)list->now.marks->len; i++) {
        if (chip == NULL)
            chip = add_chip(chips, i);
        show_chip(chip, list, i);
        chip = gtk_widget_get_next_sibling(chip);
    }
    while (chip != NULL) {
        GtkWidget *next = gtk_widget_get_next_sibling(chip);

        gtk_box_remove(chips, chip);
        chip = next;
    }
}

char *
qc_summary_describe_lack(QcMarkList *list)
{
    const QcMissingFigure *missing;
    guint index = 0;

    if (list->grade->missing->len == 0)
        return NULL;
    missing = &g_array_index(list->grade->missing, QcMissingFigure, 0);
    g_ptr_array_find(list->now.marks, list->graded->pdata[missing->finding], &index);
    return g_strdup_printf(_("Mark %u lacks: %s."), index + 1, missing->figure.title);
}

static void
show_breach(QcRulingView *view, QcMarkList *list, const QcRuling *breach)
{
    g_autofree char *heading = g_strdup_printf(_("Unit: %s"), qc_ruling_get_word(breach));
    g_autofree char *lack = qc_summary_describe_lack(list);
    gboolean undecided = breach->standing == QC_STANDING_UNDECIDED;

    qc_ruling_view_show(view, breach, heading, undecided && lack ? lack : breach->reason);
}

void
qc_summary_show_unit(QcRulingView *view, QcMarkList *list)
{
    const QcMarkState *now = &list->now;
    const QcGrade *grade = list->grade;
    gboolean unfinished = list->graded->len < now->marks->len ||
                          (now->other_class == QC_CLASS_NONE && *now->other_words != '\0');
    g_autofree char *allowed = g_strdup_printf(
        ngettext("%u mark, within the limits.", "%u marks, within the limits.", now->marks->len),
        now->marks->len);

    if (now->other_class > grade->defect_class)
        show_breach(view, list,
                    &(QcRuling){QC_STANDING_DEFECT, now->other_class, now->other_words});
    else if (grade->breaches->len > 0)
        show_breach(view, list, &g_array_index(grade->breaches, QcRuling, 0));
    else if (unfinished)
        qc_ruling_view_show(view, NULL, _("Unit: Undecided"), _("An entry is unfinished."));
    else if (now->marks->len == 0)
        qc_ruling_view_show(view, NULL, _("What is the defect?"),
                            _("Tap its place, or choose its kind."));
    else
        qc_ruling_view_show(view, &(QcRuling){QC_STANDING_ALLOWED}, _("Unit: No defect"), allowed);
}
