/* The patterns of each kind of glass. */
#pragma once

#include "station/patterns/pattern.h"

typedef struct {
    const char *name;
    const char *look_for;
    /* Fills in pattern->frame.text on a character glass, and pattern->expected on any other. */
    void (*draw)(QcPattern *pattern, const QcGlass *glass);
    gboolean needs_icons;
} QcPatternKind;

typedef struct {
    const QcPatternKind *kinds; /* ends with a row whose name is NULL */
    const char *brightest;
    const char *darkest;
    void (*draw_target)(QcPattern *pattern, const QcGlass *glass, int x, int y);
} QcPatternCatalogue;

extern const QcPatternCatalogue qc_text_patterns;
extern const QcPatternCatalogue qc_dot_patterns;
extern const QcPatternCatalogue qc_colour_patterns;
