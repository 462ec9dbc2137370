#include "ui/marks/photo-strip.h"

#include <glib/gi18n.h>

#include "station/input/photo.h"
#include "ui/window.h"

#define THUMBNAIL_SIZE 128

typedef struct {
    char *path;
    GBytes *photo;
    GdkPixbuf *thumbnail; /* NULL where the picture cannot be decoded */
} Reading;

struct _QcPhotoStrip {
    GtkBox parent;
    QcMarkList *list;
    GHashTable *thumbnails; /* GBytes, by address, to GdkTexture */
    GtkFileChooserNative *chooser;
    const Reading *reading; /* the one that is still wanted */
};

G_DEFINE_FINAL_TYPE(QcPhotoStrip, qc_photo_strip, GTK_TYPE_BOX)

static void
add_thumbnail(QcPhotoStrip *self, GBytes *photo, guint index)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource("/lcdqc/ui/marks/photo.ui");
    g_autofree char *name = g_strdup_printf(_("Remove photo %u"), index + 1);
    GdkPaintable *thumbnail = g_hash_table_lookup(self->thumbnails, photo);
    GObject *button = gtk_builder_get_object(builder, "remove");

    if (thumbnail != NULL)
        gtk_image_set_from_paintable(GTK_IMAGE(gtk_builder_get_object(builder, "image")),
                                     thumbnail);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u", index);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "photos.remove");
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(gtk_builder_get_object(builder, "photo")));
}

static void
show_photos(QcPhotoStrip *self)
{
    const QcFinding *mark = qc_mark_list_get_selected(self->list);
    GtkWidget *child;

    while ((child = gtk_widget_get_first_child(GTK_WIDGET(self))) != NULL)
        gtk_box_remove(GTK_BOX(self), child);
    for (guint i = 0; mark != NULL && i < mark->photos->len; i++)
        add_thumbnail(self, mark->photos->pdata[i], i);
    gtk_widget_set_visible(GTK_WIDGET(self), mark != NULL && mark->photos->len > 0);
}

static gboolean
read_photo(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Reading *reading = data;
    g_autoptr(GInputStream) stream = NULL;

    reading->photo = qc_photo_read(reading->path, error);
    if (reading->photo == NULL)
        return FALSE;
    stream = g_memory_input_stream_new_from_bytes(reading->photo);
    reading->thumbnail = gdk_pixbuf_new_from_stream_at_scale(stream, THUMBNAIL_SIZE, THUMBNAIL_SIZE,
                                                             TRUE, cancellable, NULL);
    return TRUE;
}

static void
on_read(gpointer owner, gpointer data, const GError *error)
{
    QcPhotoStrip *self = owner;
    const Reading *reading = data;

    if (reading != self->reading)
        return;
    self->reading = NULL;
    if (error != NULL) {
        qc_window_show_error(qc_window_of(self), _("The photo was not attached"), error);
        return;
    }
    if (reading->thumbnail != NULL)
        g_hash_table_insert(self->thumbnails, g_bytes_ref(reading->photo),
                            gdk_texture_new_for_pixbuf(reading->thumbnail));
    qc_mark_list_begin_edit(self->list, NULL);
    g_ptr_array_add(qc_mark_list_get_selected(self->list)->photos, g_bytes_ref(reading->photo));
    qc_mark_list_end_edit(self->list);
    show_photos(self);
}

static void
free_reading(gpointer data)
{
    Reading *reading = data;

    g_free(reading->path);
    g_clear_pointer(&reading->photo, g_bytes_unref);
    g_clear_object(&reading->thumbnail);
    g_free(reading);
}

static void
on_chosen(QcPhotoStrip *self, int response)
{
    static const QcJob job = {read_photo, on_read, free_reading};
    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(self->chooser));
    Reading *reading;

    if (response != GTK_RESPONSE_ACCEPT || file == NULL || g_file_peek_path(file) == NULL)
        return;
    self->reading = reading = g_new0(Reading, 1);
    reading->path = g_file_get_path(file);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, reading, NULL);
}

void
qc_photo_strip_attach(QcPhotoStrip *self)
{
    if (self->chooser == NULL) {
        g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

        self->chooser =
            gtk_file_chooser_native_new(_("Attach a photo"), GTK_WINDOW(qc_window_of(self)),
                                        GTK_FILE_CHOOSER_ACTION_OPEN, _("_Attach"), NULL);
        gtk_file_filter_set_name(filter, _("JPEG and PNG photos"));
        gtk_file_filter_add_suffix(filter, "jpg");
        gtk_file_filter_add_suffix(filter, "jpeg");
        gtk_file_filter_add_suffix(filter, "png");
        gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(self->chooser), filter);
        gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->chooser), TRUE);
        g_signal_connect_object(self->chooser, "response", G_CALLBACK(on_chosen), self,
                                G_CONNECT_SWAPPED);
    }
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(self->chooser));
}

gboolean
qc_photo_strip_is_reading(QcPhotoStrip *self)
{
    return self->reading != NULL;
}

static void
remove_photo(GtkWidget *widget, const char *action, GVariant *index)
{
    QcPhotoStrip *self = QC_PHOTO_STRIP(widget);

    qc_mark_list_begin_edit(self->list, NULL);
    g_ptr_array_remove_index(qc_mark_list_get_selected(self->list)->photos,
                             g_variant_get_uint32(index));
    qc_mark_list_end_edit(self->list);
    show_photos(self);
}

void
qc_photo_strip_give_up(QcPhotoStrip *self)
{
    self->reading = NULL;
    if (self->chooser != NULL)
        gtk_native_dialog_hide(GTK_NATIVE_DIALOG(self->chooser));
}

void
qc_photo_strip_bind(QcPhotoStrip *self, QcMarkList *list)
{
    self->list = list;
    g_signal_connect_swapped(list, "started", G_CALLBACK(g_hash_table_remove_all),
                             self->thumbnails);
    g_signal_connect_object(list, "switched", G_CALLBACK(show_photos), self, G_CONNECT_SWAPPED);
}

static void
finalize(GObject *object)
{
    QcPhotoStrip *self = QC_PHOTO_STRIP(object);

    g_hash_table_unref(self->thumbnails);
    g_clear_object(&self->chooser);
    G_OBJECT_CLASS(qc_photo_strip_parent_class)->finalize(object);
}

static void
qc_photo_strip_class_init(QcPhotoStripClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "photos.remove", "u", remove_photo);
}

static void
qc_photo_strip_init(QcPhotoStrip *self)
{
    self->thumbnails =
        g_hash_table_new_full(NULL, NULL, (GDestroyNotify)g_bytes_unref, g_object_unref);
}
