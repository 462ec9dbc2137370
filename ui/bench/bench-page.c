#include "ui/bench/bench-page.h"

#include <glib/gi18n.h>

#include "ui/bench/list.h"
#include "ui/bench/question.h"
#include "ui/bench/sections.h"
#include "ui/keys.h"
#include "ui/window.h"

#define MAX_FILE_NAME_LENGTH 20 /* what the sidebar has room for */

struct _QcBenchPage {
    QcPage parent;
    GtkWidget *choices;
    GtkDropDown *part;
    GtkWidget *stop;
    GtkStack *sections;
    GtkStringList *sources; /* of each part on offer: its number or its file */
    GtkFileChooserNative *chooser;
    QcPage *entered; /* NULL while the page is out of view */
};

G_DEFINE_FINAL_TYPE(QcBenchPage, qc_bench_page, QC_TYPE_PAGE)

static gboolean
is_working(QcBenchPage *self)
{
    QcPage *section = self->entered;

    return section != NULL && QC_PAGE_GET_CLASS(section)->is_busy != NULL &&
           QC_PAGE_GET_CLASS(section)->is_busy(section);
}

static gboolean
is_busy(QcPage *page)
{
    QcBenchPage *self = QC_BENCH_PAGE(page);

    return is_working(self) && QC_PAGE_GET_CLASS(self->entered)->leave == NULL;
}

void
qc_bench_section_tell_busy(gpointer section)
{
    QcBenchPage *self = QC_BENCH_PAGE(gtk_widget_get_ancestor(section, QC_TYPE_BENCH_PAGE));

    gtk_widget_set_sensitive(self->choices, !is_busy(QC_PAGE(self)));
    gtk_widget_set_visible(self->stop, is_working(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "bench.stop", is_working(self));
}

void
qc_bench_section_add_job(gpointer section, const QcJob *job, gpointer data)
{
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_BENCH), job, section, data, NULL);
}

static void
stop(GtkWidget *widget, const char *action, GVariant *argument)
{
    qc_desk_cancel(qc_application_get_desk(QC_APP, QC_DESK_BENCH));
}

static void
leave(QcPage *page)
{
    QcPage *section = g_steal_pointer(&QC_BENCH_PAGE(page)->entered);

    if (section != NULL && QC_PAGE_GET_CLASS(section)->leave != NULL)
        QC_PAGE_GET_CLASS(section)->leave(section);
}

/* Or a screen reader would find them all. The sections themselves stay visible for the sidebar. */
static void
hide_other_sections(QcBenchPage *self)
{
    for (GtkWidget *section = gtk_widget_get_first_child(GTK_WIDGET(self->sections));
         section != NULL; section = gtk_widget_get_next_sibling(section))
        gtk_widget_set_visible(gtk_widget_get_first_child(section),
                               section == GTK_WIDGET(self->entered));
}

static void
enter_section(QcBenchPage *self)
{
    QcPage *section;

    /* The stack also changes while it is built and taken apart. */
    if (self->entered == NULL)
        return;
    leave(QC_PAGE(self));
    section = self->entered = QC_PAGE(gtk_stack_get_visible_child(self->sections));
    hide_other_sections(self);
    if (QC_PAGE_GET_CLASS(section)->enter != NULL)
        QC_PAGE_GET_CLASS(section)->enter(
            section,
            gtk_string_list_get_string(self->sources, gtk_drop_down_get_selected(self->part)));
    qc_bench_section_tell_busy(section);
}

static void
add_part_file(QcBenchPage *self, int response)
{
    g_autoptr(GtkFileChooserNative) chooser = g_steal_pointer(&self->chooser);
    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
    const char *path = file != NULL ? g_file_peek_path(file) : NULL;
    g_autofree char *name = NULL;

    if (response != GTK_RESPONSE_ACCEPT || path == NULL || is_busy(QC_PAGE(self)))
        return;
    name = g_filename_display_basename(path);
    gtk_string_list_append(self->sources, path);
    gtk_string_list_take(
        GTK_STRING_LIST(gtk_drop_down_get_model(self->part)),
        g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), MAX_FILE_NAME_LENGTH)));
    gtk_drop_down_set_selected(self->part,
                               g_list_model_get_n_items(G_LIST_MODEL(self->sources)) - 1);
}

static void
open_part(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcBenchPage *self = QC_BENCH_PAGE(widget);

    if (self->chooser != NULL)
        return;
    self->chooser =
        gtk_file_chooser_native_new(_("Open a Part File"), GTK_WINDOW(qc_window_of(self)),
                                    GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
    g_signal_connect_swapped(self->chooser, "response", G_CALLBACK(add_part_file), self);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(self->chooser));
}

static gboolean
read_name(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    const QcBench *bench = qc_station_get_bench(station, error);

    if (bench != NULL)
        g_string_assign(data, qc_bench_get_name(bench));
    return bench != NULL;
}

static void
show_name(gpointer owner, gpointer data, const GError *error)
{
    if (QC_BENCH_PAGE(owner)->entered != NULL)
        qc_window_set_heading(qc_window_of(owner), _("Bench"), ((GString *)data)->str);
}

static void
free_name(gpointer name)
{
    g_string_free(name, TRUE);
}

static void
enter(QcPage *page, const char *argument)
{
    static const QcJob job = {read_name, show_name, free_name};
    QcBenchPage *self = QC_BENCH_PAGE(page);

    qc_bench_section_add_job(self, &job, g_string_new(NULL));
    self->entered = QC_PAGE(gtk_stack_get_visible_child(self->sections));
    enter_section(self);
}

/* A scan that the section in view has no use for goes to the scanner test. */
static gboolean
take_scan(QcPage *page, const char *scan)
{
    QcBenchPage *self = QC_BENCH_PAGE(page);
    QcPageClass *class = QC_PAGE_GET_CLASS(self->entered);
    QcPage *scanner = QC_PAGE(gtk_stack_get_child_by_name(self->sections, "scanner"));

    if (is_working(self))
        return FALSE;
    if (class->take_scan != NULL && class->take_scan(self->entered, scan))
        return TRUE;
    gtk_stack_set_visible_child(self->sections, GTK_WIDGET(scanner));
    return QC_PAGE_GET_CLASS(scanner)->take_scan(scanner, scan);
}

static void
qc_bench_page_dispose(GObject *object)
{
    QcBenchPage *self = QC_BENCH_PAGE(object);

    self->entered = NULL;
    g_clear_object(&self->sources);
    g_clear_object(&self->chooser);
    G_OBJECT_CLASS(qc_bench_page_parent_class)->dispose(object);
}

static void
qc_bench_page_class_init(QcBenchPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    QcPageClass *page_class = QC_PAGE_CLASS(class);
    const GType used[] = {QC_TYPE_BENCH_LIST,     QC_TYPE_BENCH_QUESTION,    QC_TYPE_BENCH_CHECK,
                          QC_TYPE_BENCH_READINGS, QC_TYPE_BENCH_CALIBRATION, QC_TYPE_BENCH_SAMPLE,
                          QC_TYPE_BENCH_PATTERN,  QC_TYPE_BENCH_SCANNER};

    for (gsize i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    G_OBJECT_CLASS(class)->dispose = qc_bench_page_dispose;
    page_class->enter = enter;
    page_class->leave = leave;
    page_class->is_busy = is_busy;
    page_class->take_scan = take_scan;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/bench-page.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchPage, choices);
    gtk_widget_class_bind_template_child(widget_class, QcBenchPage, part);
    gtk_widget_class_bind_template_child(widget_class, QcBenchPage, stop);
    gtk_widget_class_bind_template_child(widget_class, QcBenchPage, sections);
    gtk_widget_class_bind_template_callback(widget_class, enter_section);
    gtk_widget_class_install_action(widget_class, "bench.stop", NULL, stop);
    gtk_widget_class_install_action(widget_class, "bench.open-part", NULL, open_part);
}

static void
qc_bench_page_init(QcBenchPage *self)
{
    g_auto(GStrv) numbers = qc_part_list_shipped();
    g_autoptr(GtkStringList) parts = gtk_string_list_new((const char *const *)numbers);

    gtk_widget_init_template(GTK_WIDGET(self));
    self->sources = gtk_string_list_new((const char *const *)numbers);
    gtk_drop_down_set_model(self->part, G_LIST_MODEL(parts));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "bench.stop", FALSE);
    qc_keys_bind(self, GDK_KEY_Escape, "bench.stop");
}
