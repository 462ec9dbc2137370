/* The patterns of each kind of glass. */
#pragma once

#include "station/patterns/pattern.h"

typedef struct {
    const char *name;
    const char *look_for;
    /* Fills in pattern->frame.text on a character glass, and pattern->expected on any other. */
    void (*draw)(QcPattern *pattern, const QcGlass *glass);
} QcPatternKind;

/* Ends with a row whose name is NULL. */
extern const QcPatternKind qc_text_patterns[];
