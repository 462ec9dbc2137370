/* Puts the engine's questions to the inspector. Signals:
 *   "answered" (QcAnswer *): the handler takes what the answer holds;
 *   "marks-wanted": the appearance or the pattern has a mark, which is yet to be described;
 *   "refused" (const char *): why what was typed is no answer. */
#pragma once

#include <adwaita.h>

#include "station/client.h"

#define QC_TYPE_QUESTION_PANEL (qc_question_panel_get_type())
G_DECLARE_FINAL_TYPE(QcQuestionPanel, qc_question_panel, QC, QUESTION_PANEL, AdwBin)

/* The station is at work, and there is nothing to answer. */
void qc_question_panel_show_work(QcQuestionPanel *self, const char *title);
/* It takes no answer until it is told to. */
void qc_question_panel_ask(QcQuestionPanel *self, const QcPart *part, const QcQuestion *question);
void qc_question_panel_set_answerable(QcQuestionPanel *self, gboolean answerable);

/* What the inspector is told after a no to a pattern. Translated. */
const char *qc_question_get_doubt_text(void);
