#include "ui/main-menu.h"

#include <glib/gi18n.h>

/* Each choice is kept under its action's name, as GVariant text. */
static void
remember(GSimpleAction *action, GVariant *state, gpointer application)
{
    g_autofree char *text = g_variant_print(state, FALSE);

    g_simple_action_set_state(action, state);
    qc_settings_set(qc_application_get_settings(application), g_action_get_name(G_ACTION(action)),
                    text);
}

static void
change_style(GSimpleAction *action, GVariant *state, gpointer application)
{
    const char *style = g_variant_get_string(state, NULL);

    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       g_str_equal(style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                       : g_str_equal(style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                     : ADW_COLOR_SCHEME_DEFAULT);
    remember(action, state, application);
}

static void
change_full_screen(GSimpleAction *action, GVariant *state, gpointer application)
{
    g_object_set(gtk_application_get_active_window(application), "fullscreened",
                 g_variant_get_boolean(state), NULL);
    remember(action, state, application);
}

static void
show_about(GSimpleAction *action, GVariant *argument, gpointer application)
{
    adw_show_about_window(gtk_application_get_active_window(application), "application-name",
                          _("LCD Inspection"), "application-icon", QC_APP_ID, "version", QC_VERSION,
                          "comments", _("Incoming inspection of LCD modules"), "license-type",
                          GTK_LICENSE_MIT_X11, NULL);
}

static const GActionEntry actions[] = {
    {"style", NULL, "s", "'system'", change_style},
    {"sound", NULL, NULL, "true", remember},
    {"blind-check", NULL, NULL, "false", remember},
    {"full-screen", NULL, NULL, "false", change_full_screen},
    {"about", show_about},
};

void
qc_main_menu_add_actions(QcApplication *application)
{
    GtkApplication *app = GTK_APPLICATION(application);

    g_action_map_add_action_entries(G_ACTION_MAP(app), actions, G_N_ELEMENTS(actions), app);
    gtk_application_set_accels_for_action(app, "app.full-screen", (const char *[]){"F11", NULL});
    gtk_application_set_accels_for_action(app, "win.show-help-overlay",
                                          (const char *[]){"F1", NULL});
}

void
qc_main_menu_restore_choices(QcApplication *application)
{
    for (gsize i = 0; i < G_N_ELEMENTS(actions); i++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(application), actions[i].name);
        g_autofree char *text =
            qc_settings_get(qc_application_get_settings(application), actions[i].name, "");
        g_autoptr(GVariant) state =
            g_variant_parse(g_action_get_state_type(action), text, NULL, NULL, NULL);

        if (state != NULL && actions[i].state != NULL)
            g_action_change_state(action, state);
    }
}
