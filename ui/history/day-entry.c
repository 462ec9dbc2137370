#include "ui/history/day-entry.h"

#include "station/input/dates.h"

struct _QcDayEntry {
    GtkBox parent;
    GtkEntry *entry;
    GtkMenuButton *button;
    GtkPopover *popover;
    GtkCalendar *calendar;
};

G_DEFINE_FINAL_TYPE(QcDayEntry, qc_day_entry, GTK_TYPE_BOX)

void
qc_day_entry_set_names(QcDayEntry *self, const char *entry, const char *calendar)
{
    gtk_entry_set_placeholder_text(self->entry, entry);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   entry, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   calendar, -1);
}

void
qc_day_entry_clear(QcDayEntry *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->entry), "");
}

void
qc_day_entry_copy(QcDayEntry *self, QcDayEntry *source)
{
    gtk_editable_set_text(GTK_EDITABLE(self->entry),
                          gtk_editable_get_text(GTK_EDITABLE(source->entry)));
}

char *
qc_day_entry_dup_text(QcDayEntry *self)
{
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry))));

    return *text != '\0' ? g_steal_pointer(&text) : NULL;
}

gboolean
qc_day_entry_read(QcDayEntry *self, guint days_later, gint64 *time_us, GError **error)
{
    g_autofree char *text = qc_day_entry_dup_text(self);

    *time_us = 0;
    if (text == NULL || qc_date_read_local_start(text, days_later, time_us, error))
        return TRUE;
    gtk_widget_add_css_class(GTK_WIDGET(self->entry), "error");
    return FALSE;
}

static void
on_typed(QcDayEntry *self)
{
    gtk_widget_remove_css_class(GTK_WIDGET(self->entry), "error");
    g_signal_emit_by_name(self, "changed");
}

static void
on_picked(QcDayEntry *self)
{
    g_autoptr(GDateTime) day = gtk_calendar_get_date(self->calendar);
    g_autofree char *text = g_date_time_format(day, "%F");

    gtk_editable_set_text(GTK_EDITABLE(self->entry), text);
}

static void
take_day(QcDayEntry *self)
{
    on_picked(self);
    gtk_popover_popdown(self->popover);
}

static void
qc_day_entry_class_init(QcDayEntryClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_signal_new("changed", QC_TYPE_DAY_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/history/day-entry.ui");
    gtk_widget_class_bind_template_child(widget_class, QcDayEntry, entry);
    gtk_widget_class_bind_template_child(widget_class, QcDayEntry, button);
    gtk_widget_class_bind_template_child(widget_class, QcDayEntry, popover);
    gtk_widget_class_bind_template_child(widget_class, QcDayEntry, calendar);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
    gtk_widget_class_bind_template_callback(widget_class, take_day);
}

static void
qc_day_entry_init(QcDayEntry *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
