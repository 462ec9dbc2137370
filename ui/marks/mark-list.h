/* What has been entered for one unit, finished or not, with its grade and the way back. */
#pragma once

#include <glib-object.h>

#include "station/mark-entry.h"

#define QC_TYPE_MARK_LIST (qc_mark_list_get_type())
G_DECLARE_FINAL_TYPE(QcMarkList, qc_mark_list, QC, MARK_LIST, GObject)

typedef struct {
    GPtrArray *marks; /* QcFinding; one that only has its place yet has no kind */
    int selected;     /* or -1 */
    QcClass other_class;
    char *other_words; /* as typed */
} QcMarkState;

/* The list emits "started" for a new unit, "switched" when what is being typed into is replaced,
 * and "changed" after these and every other change. Only the functions below write to it. */
struct _QcMarkList {
    GObject parent;
    const QcPart *part;
    QcMarkState now;
    QcGrade *grade;    /* of the finished marks */
    GPtrArray *graded; /* these, borrowed, in the grade's order */
    GArray *earlier;   /* QcMarkState */
    char *last_edit;
};

void qc_mark_list_start(QcMarkList *self, const QcPart *part, const GPtrArray *findings);

/* NULL where none is selected, where a mark has no kind yet, and where it is unfinished. */
QcFinding *qc_mark_list_get_selected(QcMarkList *self);
const QcDefectKind *qc_mark_list_get_kind(QcMarkList *self, const QcFinding *mark);
const QcRuling *qc_mark_list_get_ruling(QcMarkList *self, const QcFinding *mark);

GPtrArray *qc_mark_list_copy_marks(QcMarkList *self);

/* -1 for none. */
void qc_mark_list_select(QcMarkList *self, int index);
/* Gives the selected mark its kind, or else adds and selects a mark. FALSE if the unit is full. */
gboolean qc_mark_list_choose_kind(QcMarkList *self, const char *kind);
/* Moves the selected mark, or adds and selects one. */
gboolean qc_mark_list_place(QcMarkList *self, gboolean is_new, double x_mm, double y_mm);
/* The same, where only the zone can be told. */
gboolean qc_mark_list_place_in_zone(QcMarkList *self, gboolean is_new, char zone);
gboolean qc_mark_list_tick(QcMarkList *self, const char *kind, gboolean found);
gboolean qc_mark_list_has_kind(QcMarkList *self, const char *kind);
void qc_mark_list_remove_selected(QcMarkList *self);
void qc_mark_list_undo(QcMarkList *self);

/* Around any other change to the state. Edits in a row with the same @what are undone together. */
void qc_mark_list_begin_edit(QcMarkList *self, const char *what);
void qc_mark_list_end_edit(QcMarkList *self);
/* Of the selected mark, whose zone follows its position. */
void qc_mark_list_set_figure(QcMarkList *self, const char *name, double value);
