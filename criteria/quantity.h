/* Numbers with units, as people write them in part and bench files: "1.5 mA", "40 ms". */
#pragma once

#include "criteria/error.h"

/* Reads @text as a value in @unit, which is a known unit, or "" for a bare number. Prefixes move
 * the decimal exponent, so "1500 uA" and "1.5 mA" give the very same double. */
gboolean qc_quantity_parse(const char *text, const char *unit, double *value, GError **error);

/* The same for an answer to a question that names the unit, where a bare number will do. */
gboolean qc_quantity_parse_typed(const char *text, const char *unit, double *value, GError **error);

/* The unit that @text is written in, in its ASCII spelling where it has one: "uA" for "3 µA", ""
 * for a bare number. The string is static. NULL if @text is no quantity. */
const char *qc_quantity_get_unit(const char *text, GError **error);
