/* The limit numbers for reduced inspection: Table VIII of the MIL-STD-105 family. */
#pragma once

#include <glib.h>

/* The table's asterisk: too few units to tell, so earlier lots have to be added. */
#define QC_LIMIT_TOO_FEW_UNITS (-1)

/* The highest count among @units sample units that still permits reduced inspection. */
int qc_limit_number_get(gint64 units, double aql);
