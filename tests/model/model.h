/* Random work on one lot, through the engine and the database, beside what is true of its units. */
#pragma once

#include "station/lot.h"

#define MAX_UNITS 50

typedef enum {
    MAJOR_NONE,
    MAJOR_CURRENT, /* the station measures it */
    MAJOR_PATTERN, /* the inspector sees it */
} Major;

typedef enum {
    CHIP_NONE,
    CHIP_SHALLOW, /* allowed, but nobody knows that without its depth */
    CHIP_DEEP,
} Chip;

/* A defect shows in every attempt until it has been stored, and after that only at times. */
typedef struct {
    char serial[8];
    Major major;
    Major latent; /* of a good unit: what a retest may bring out */
    int n_spots;  /* each a minor defect */
    Chip chip;
    gboolean major_stored;
    gboolean marks_stored;
    gboolean drawn;
    int n_attempts;
} Unit;

typedef struct {
    QcStation *station;
    const QcPart *part;
    GRand *dice;
    QcLot *lot;
    Unit units[MAX_UNITS];
    int n_units;
    Unit *drawn[MAX_UNITS]; /* in order */
    int n_drawn;
    GString *story; /* what was done, for telling of a failure */
} Model;

typedef enum {
    COUNT_TESTS,
    COUNT_RETESTS,
    COUNT_STOPS,
    COUNT_KILLS,
    COUNT_ERRORS,
    COUNT_ANSWERS,
    COUNT_ACCEPTED,
    COUNT_REJECTED,
    COUNT_REORDERED, /* sequences whose last answers were also given in the other order */
    N_COUNTS,
} Count;

extern int counts[N_COUNTS];

/* goods.c */
gboolean roll(const Model *model, int percent);
void make_unit(Model *model, Unit *unit, int percent_bad);
void draw_unit(Model *model, Unit *unit);
/* QcFinding. */
GPtrArray *list_marks(const Unit *unit, gboolean with_depth);
/* What the lot's plan makes of the units that are drawn, if all about them were known. */
QcDecision decide_by_truth(const Model *model);

/* visit.c: one attempt, which may be stopped, killed, spoilt by the bench or left unanswered. */
void test_unit(Model *model, Unit *unit);
/* Answers the unit's open checks truly. FALSE if it has none. */
gboolean answer_unit(Model *model, Unit *unit);

/* sequence.c. Returns what went wrong, for the caller to free, or NULL. Nothing stays stored. */
char *play_sequence(QcStation *station, const QcPart *part, guint32 seed);
