/* Stores a controller's acknowledgements and the like, without making it wait. */
#pragma once

#include "station/desk.h"

typedef struct QcNotes QcNotes;

/* Storing the same again must add nothing. */
typedef gboolean (*QcNoteStore)(QcDb *db, gint64 run_id, const char *controller, GError **error);
typedef void (*QcNoteLost)(const GError *trouble, gpointer data);

QcNotes *qc_notes_new(QcDesk *desk, QcNoteLost lost, gpointer data);
/* After the desk is freed. Stores through @station those that the desk did not get to. */
void qc_notes_free(QcNotes *notes, QcStation *station);

void qc_notes_add(QcNotes *notes, QcNoteStore store, gint64 run_id, const char *controller);
