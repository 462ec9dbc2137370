/* The expected and the simulated glass, side by side or stacked, whichever draws them larger. */
#pragma once

#include <adwaita.h>

#include "station/client.h"

#define QC_TYPE_GLASS_PAIR (qc_glass_pair_get_type())
G_DECLARE_FINAL_TYPE(QcGlassPair, qc_glass_pair, QC, GLASS_PAIR, GtkWidget)

/* Shows the pictures that @question has. FALSE if it has none. */
gboolean qc_glass_pair_show(QcGlassPair *self, const QcPart *part, const QcQuestion *question);
