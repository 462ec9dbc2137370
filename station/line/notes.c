#include "station/line/notes.h"

struct QcNotes {
    QcDesk *desk;
    GObject *owner; /* of the desk's jobs */
    GQueue unstored;
    QcNoteLost lost;
    gpointer data;
};

typedef struct {
    QcNotes *notes;
    QcNoteStore store;
    gint64 run_id;
    char *controller;
} Note;

static void
note_free(Note *note)
{
    g_free(note->controller);
    g_free(note);
}

static gboolean
store_note(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    const Note *note = data;
    QcDb *db = qc_station_get_db(station, error);

    return db != NULL && note->store(db, note->run_id, note->controller, error);
}

static void
finish_note(gpointer owner, gpointer data, const GError *error)
{
    QcNotes *notes = ((Note *)data)->notes;

    g_queue_remove(&notes->unstored, data);
    note_free(data);
    if (error != NULL)
        notes->lost(error, notes->data);
}

QcNotes *
qc_notes_new(QcDesk *desk, QcNoteLost lost, gpointer data)
{
    QcNotes *notes = g_new(QcNotes, 1);

    *notes = (QcNotes){desk, g_object_new(G_TYPE_OBJECT, NULL), G_QUEUE_INIT, lost, data};
    return notes;
}

void
qc_notes_free(QcNotes *notes, QcStation *station)
{
    Note *note;

    while ((note = g_queue_pop_head(&notes->unstored)) != NULL) {
        store_note(station, note, NULL, NULL);
        note_free(note);
    }
    g_object_unref(notes->owner);
    g_free(notes);
}

void
qc_notes_add(QcNotes *notes, QcNoteStore store, gint64 run_id, const char *controller)
{
    static const QcJob job = {store_note, finish_note};
    Note *note = g_new(Note, 1);

    *note = (Note){notes, store, run_id, g_strdup(controller)};
    g_queue_push_tail(&notes->unstored, note);
    qc_desk_add(notes->desk, &job, notes->owner, note, NULL);
}
