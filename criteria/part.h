/* A part definition, as read from its YAML file. Immutable once loaded, and owner of all it points
 * to. */
#pragma once

#include "criteria/range.h"
#include "criteria/sampling/plan.h"

#define QC_MAX_TEXT_ROWS 4
#define QC_CELL_WIDTH 5
#define QC_CELL_HEIGHT 8

typedef enum {
    QC_GLASS_CHARACTER,
    QC_GLASS_DOT_MATRIX,
    QC_GLASS_TFT,
} QcGlassKind;

typedef enum {
    QC_BUS_8_BIT,
    QC_BUS_4_BIT,
    QC_BUS_8080,
    QC_BUS_6800,
    QC_BUS_SERIAL,
} QcBusMode;

typedef enum {
    QC_STEP_KIND_POWER_UP,
    QC_STEP_KIND_INIT,
    QC_STEP_KIND_BUS,
    QC_STEP_KIND_MEMORY,         /* subject: the memory, "ddram" */
    QC_STEP_KIND_SUPPLY_CURRENT, /* on every pattern that the part's pattern steps show */
    QC_STEP_KIND_BACKLIGHT,
    QC_STEP_KIND_LUMINANCE,
    QC_STEP_KIND_FLICKER,
    QC_STEP_KIND_STATUS,   /* the controller's status bits follow its commands */
    QC_STEP_KIND_IDENTITY, /* the module's ID pin and the controller's ID */
    QC_STEP_KIND_VOP,
    QC_STEP_KIND_REVERSE_CURRENT,
    QC_STEP_KIND_UNIFORMITY,
    QC_STEP_KIND_CONTRAST_RATIO,
    QC_STEP_KIND_CROSSTALK,
    QC_STEP_KIND_COLOUR,
    QC_STEP_KIND_TOUCH_RESISTANCE,
    QC_STEP_KIND_TOUCH_LINEARITY,
    QC_STEP_KIND_PATTERN, /* subject: the pattern, "checkerboard" */
    QC_STEP_KIND_APPEARANCE,
    QC_N_STEP_KINDS,
} QcStepKind;

extern const char *const qc_glass_kind_names[];
extern const char *const qc_bus_mode_names[]; /* "8-bit", "4-bit", "8080", "6800", "serial" */
extern const char *const qc_step_kind_names[];

/* Both NAN where only the maker's drawing has the size. */
typedef struct {
    double width_mm;
    double height_mm;
} QcSize;

typedef struct {
    char *name;
    int segment; /* the column that drives it, on the icon row */
} QcIcon;

typedef struct {
    QcGlassKind kind;
    int width_dots;    /* of a character glass: columns * QC_CELL_WIDTH, without the gaps */
    int height_dots;   /* without the icon row, which a picture has as its last */
    int column_offset; /* the display RAM column that drives the leftmost dot */
    int icon_page;     /* the display RAM page whose bit 0 drives the icons */
    int columns;       /* character glass only */
    int rows;
    int row_addresses[QC_MAX_TEXT_ROWS];
    GPtrArray *icons;     /* QcIcon */
    int backlight_colour; /* 0xRRGGBB, for pictures of a monochrome glass */
    QcSize outline;
    QcSize viewing_area;
    QcSize active_area;
} QcGlass;

/* Names are the datasheet's: "VSS", "VDD", "V0", "RS", "R/W", "E", "DB0", "A", "K". */
typedef struct {
    int number;
    char *name;
} QcPin;

/* One entry of the part's own init or power-off sequence. */
typedef struct {
    int command;    /* an instruction or a register index; -1 in a bare wait */
    int value;      /* the register's value; -1 where there is none */
    gint64 wait_ns; /* afterwards */
} QcBusOp;

/* What the station applies; checked against the absolute maximum ratings on loading. */
typedef struct {
    double vdd_v;
    double vdd_limit_ma;      /* the logic supply's current limit; reaching it is a short */
    double present_above_ma;  /* a socket that draws less on both supplies is empty */
    double vop_v;             /* VDD - V0; NAN where the module makes its own */
    double backlight_ma;      /* 0 where the module has no backlight */
    double backlight_limit_v; /* the current source's compliance voltage */
    double reverse_v; /* across the backlight in the reverse-current step; NAN without one */
    double warm_up_s; /* before the maker measures light; 0 where none is asked for */
} QcConditions;

/* Absolute maximum ratings; open where the datasheet gives none. */
typedef struct {
    QcRange vdd_v;
    QcRange vop_v;
    QcRange backlight_ma;
    QcRange backlight_reverse_v;
} QcRatings;

typedef struct {
    char *name;       /* "idd", "backlight-vf", "backlight-current", "luminance", "flicker" */
    char *title;      /* "Supply current" */
    const char *unit; /* of all three numbers: "mA", "V", "cd/m2", "%"; "" for a ratio */
    QcRange range;
    double typical; /* NAN where none is given; never a limit */
    char *clause;
    char *note;                     /* how we read the datasheet here, or NULL */
    gboolean qualification;         /* judged when measured, but not required of every unit */
    double approved_within_percent; /* of an approved sample's reading; 0 if that has no bearing */
} QcLimit;

typedef struct {
    char *name; /* unique in the part: the subject where there is one, else the kind's name */
    QcStepKind kind;
    char *subject; /* NULL for kinds without one */
    char *clause;  /* what a failure of this step breaches */
    char *place;   /* "file:line", for errors that only the station can find */
} QcStepSpec;

/* See criteria/defects/grade.h. */
typedef struct QcDefectRules QcDefectRules;

/* One of the maker's reliability tests. A number is 0 where the datasheet gives none. */
typedef struct {
    char *kind; /* unique in the part: "hot-storage" */
    char *conditions;
    double duration_h; /* the least */
    double longest_h;
    int cycles;
    double recovery_h; /* at room conditions, before the retest */
    char *clause;
    char *note; /* how we read the datasheet here, or NULL */
} QcStressSpec;

/* All the text that defines a part. A lot stores it, and loads the part from it ever after. */
typedef struct {
    char *part_yaml;
    char *inspection_yaml; /* the shared file that the part names; NULL if it has its own section */
    gboolean accepted;     /* these very texts have loaded before, so the rows need no new proof */
} QcPartSource;

typedef struct {
    char *number;
    char *manufacturer;
    char *description;
    char *revision;         /* of these criteria */
    char *controller;       /* "ST7066U" */
    char *controller_place; /* "file:line" */
    QcGlass glass;
    GArray *bus_modes; /* QcBusMode; the first is the default */
    GPtrArray *pins;   /* QcPin, in connector order */
    GHashTable *timings;
    GArray *init;      /* QcBusOp, sent once the driver has brought the bus to a known state */
    GArray *power_off; /* QcBusOp */
    QcRatings ratings;
    QcConditions conditions;
    GPtrArray *limits;         /* QcLimit; holds every limit that the steps need */
    GPtrArray *steps;          /* QcStepSpec, in running order */
    GPtrArray *reliability;    /* QcStressSpec; may be empty */
    GRegex *serial_pattern;    /* that a whole serial must match, or NULL */
    char *serial_pattern_text; /* as the file gives it */
    gboolean serial_case_matters;
    QcScheme scheme;
    char *scheme_clause;
    gboolean each_defect_counts; /* in the lot whose criteria these are */
    char *viewing_conditions;
    char *viewing_clause;
    QcDefectRules *defect_rules;
    QcPartSource source;
} QcPart;

/* Loads a shipped part by its number, in any letter case, or else a file. */
QcPart *qc_part_load(const char *number_or_path, GError **error);
QcPart *qc_part_load_source(const QcPartSource *source, GError **error);
/* A further hold on a part that nobody changes. It lives until each holder has freed it. */
QcPart *qc_part_share(QcPart *part);
void qc_part_free(QcPart *part);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcPart, qc_part_free)

/* The shipped part numbers, sorted. The caller frees them. */
GStrv qc_part_list_shipped(void);

/* NULL if the part has no such limit. */
const QcLimit *qc_part_get_limit(const QcPart *part, const char *name);

/* Refuses, as bad input, a serial that does not match the part's pattern. */
gboolean qc_part_check_serial(const QcPart *part, const char *serial, GError **error);

/* What @part's text says otherwise than @reference's, one line for each value: "limits.idd.max: 1.5
 * mA changed to 3 mA". Layout, comments and the order of keys make no difference. */
GStrv qc_part_list_differences(const QcPart *reference, const QcPart *part);

gboolean qc_part_has_bus_mode(const QcPart *part, QcBusMode mode);

/* As people type it: any letter case, and "RW" for "R/W". */
gboolean qc_pin_has_name(const QcPin *pin, const char *name);
/* The first pin of that name, or NULL. */
const QcPin *qc_part_find_pin(const QcPart *part, const char *name);

/* A bus or execution time in nanoseconds, or -1. Loading ensures that a character part has: cycle,
 * pulse, address-setup, address-hold, data-setup, data-hold, read-delay, power-on, execute-command,
 * execute-data and execute-clear; and that any other has: cycle, address-setup, address-hold,
 * data-setup, data-hold, write-pulse, write-recovery, read-pulse, read-recovery, read-delay,
 * read-release, reset-pulse, reset-wait and power-on, and a TFT also gram-read-pulse. */
gint64 qc_part_get_timing_ns(const QcPart *part, const char *name);
