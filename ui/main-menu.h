/* The actions of the main menu: app.style, app.sound, app.full-screen and app.about. */
#pragma once

#include "ui/application.h"

void qc_main_menu_add_actions(QcApplication *application);
/* Applies what was chosen in the last run. The window must exist. */
void qc_main_menu_restore_choices(QcApplication *application);
