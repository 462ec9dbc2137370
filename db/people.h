/* Named operators, their PINs' hashes, the tries at those, and approved waivers and gains. */
#pragma once

#include "db/db.h"

/* Someone as last recorded. Names match whatever the case of their ASCII letters. */
typedef struct {
    char *name;
    char *pin_hash; /* only a supervisor has one */
    gboolean supervisor;
    gboolean retired;
    char *approved_by;
    gint64 changed_at;
} QcPerson;

void qc_person_free(QcPerson *person);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcPerson, qc_person_free)

/* QcPerson, by name, the retired included. */
GPtrArray *qc_db_list_people(QcDb *db, GError **error);
/* The one of @people who has @name, or NULL. */
QcPerson *qc_people_find(const GPtrArray *people, const char *name);
/* Records @person as of now. */
gboolean qc_db_put_person(QcDb *db, const QcPerson *person, GError **error);

typedef enum {
    QC_PIN_RIGHT,
    QC_PIN_WRONG,
    QC_PIN_CLOCK_BACK, /* not a try: the lock-out starts again from the clock's new time */
} QcPinOutcome;

gboolean qc_db_add_pin_try(QcDb *db, const char *supervisor, const char *act, QcPinOutcome outcome,
                           GError **error);
/* The wrong tries since the last right one or the last new PIN, and when their lock-out began. */
gboolean qc_db_count_wrong_tries(QcDb *db, const char *supervisor, int *count, gint64 *since_us,
                                 GError **error);

/* @waivers is the text of all of a bench's waivers. Only its last approval stands. */
gboolean qc_db_add_waiver_approval(QcDb *db, const char *bench, gboolean simulated,
                                   const char *waivers, const char *approved_by, GError **error);
gboolean qc_db_has_waiver_approval(QcDb *db, const char *bench, gboolean simulated,
                                   const char *waivers, gboolean *approved, GError **error);

/* What a bench file corrects one role's readings by. */
typedef struct {
    double gain;
    double offset;
} QcGain;

/* The last approval of a role stands; without one, that is a gain of 1 and no offset. */
gboolean qc_db_add_gain_approval(QcDb *db, const char *bench, gboolean simulated, const char *role,
                                 QcGain gain, const char *approved_by, GError **error);
gboolean qc_db_get_approved_gain(QcDb *db, const char *bench, gboolean simulated, const char *role,
                                 QcGain *gain, GError **error);
