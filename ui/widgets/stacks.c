#include "ui/widgets/stacks.h"

static void
hide_other_pages(GtkStack *stack)
{
    for (GtkWidget *page = gtk_widget_get_first_child(GTK_WIDGET(stack)); page != NULL;
         page = gtk_widget_get_next_sibling(page))
        gtk_accessible_update_state(GTK_ACCESSIBLE(page), GTK_ACCESSIBLE_STATE_HIDDEN,
                                    page != gtk_stack_get_visible_child(stack), -1);
}

void
qc_stack_expose_only_shown(GtkStack *stack)
{
    g_signal_connect(stack, "notify::visible-child", G_CALLBACK(hide_other_pages), NULL);
    hide_other_pages(stack);
}
