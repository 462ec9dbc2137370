#include "ui/new-lot/form-field.h"

#include <glib/gi18n.h>

struct _QcFormField {
    GtkBox parent;
    GtkLabel *title;
    GtkEntry *entry;
    GtkMenuButton *list_button;
    GMenu *listed, *commands;
    GtkWidget *offer;
    GtkLabel *offered;
    GtkLabel *mistake;
    GStrv suggestions;
};

G_DEFINE_FINAL_TYPE(QcFormField, qc_form_field, GTK_TYPE_BOX)

enum {
    PROP_TITLE = 1,
    PROP_HINT
};

GtkEditable *
qc_form_field_get_entry(QcFormField *self)
{
    return GTK_EDITABLE(self->entry);
}

/* NULL also where the text is one of the suggestions already. */
static const char *
find_suggestion(QcFormField *self)
{
    g_autofree char *typed = g_utf8_casefold(gtk_editable_get_text(GTK_EDITABLE(self->entry)), -1);
    const char *found = NULL;

    for (char **each = self->suggestions; each != NULL && *each != NULL && *typed != '\0'; each++) {
        g_autofree char *folded = g_utf8_casefold(*each, -1);

        if (g_str_equal(folded, typed))
            return NULL;
        if (found == NULL && strstr(folded, typed) != NULL)
            found = *each;
    }
    return found;
}

static void
update_offer(QcFormField *self)
{
    const char *suggestion = find_suggestion(self);
    g_autofree char *label = suggestion != NULL ? g_strdup_printf(_("Use %s"), suggestion) : NULL;

    gtk_widget_set_visible(self->offer, label != NULL);
    if (label == NULL)
        return;
    gtk_label_set_text(self->offered, label);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->offer), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   label, -1);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(self->offer), "s", suggestion);
}

void
qc_form_field_suggest(QcFormField *self, const char *const *suggestions)
{
    g_strfreev(self->suggestions);
    self->suggestions = g_strdupv((char **)suggestions);
    g_menu_remove_all(self->listed);
    for (const char *const *each = suggestions; *each != NULL; each++) {
        g_autoptr(GString) label = g_string_new(*each);
        g_autoptr(GMenuItem) item = NULL;

        g_string_replace(label, "_", "__", 0);
        item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "field.choose", "s", *each);
        g_menu_append_item(self->listed, item);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->list_button), *suggestions != NULL);
}

void
qc_form_field_add_command(QcFormField *self, const char *label, const char *action)
{
    g_menu_append(self->commands, label, action);
}

void
qc_form_field_set_mistake(QcFormField *self, const char *mistake)
{
    /* Half of a suggestion is no mistake yet. */
    gboolean shown = mistake != NULL && !gtk_widget_get_visible(self->offer);
    g_autofree char *sentence = g_strdup(shown ? mistake : "");

    *sentence = g_ascii_toupper(*sentence);
    gtk_label_set_text(self->mistake, sentence);
    gtk_widget_set_visible(GTK_WIDGET(self->mistake), shown);
    (mistake != NULL ? gtk_widget_add_css_class
                     : gtk_widget_remove_css_class)(GTK_WIDGET(self->entry), "error");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   sentence, -1);
}

static void
choose(GtkWidget *widget, const char *action, GVariant *suggestion)
{
    QcFormField *self = QC_FORM_FIELD(widget);
    g_autofree char *text = g_variant_dup_string(suggestion, NULL);

    gtk_entry_grab_focus_without_selecting(self->entry);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), text);
    gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
}

static void
show_list(GtkWidget *widget, const char *action, GVariant *argument)
{
    GtkMenuButton *button = QC_FORM_FIELD(widget)->list_button;

    if (gtk_widget_get_visible(GTK_WIDGET(button)))
        gtk_menu_button_popup(button);
}

static void
set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    QcFormField *self = QC_FORM_FIELD(object);
    const char *text = g_value_get_string(value);

    if (id == PROP_HINT) {
        gtk_entry_set_placeholder_text(self->entry, text);
        return;
    }
    gtk_label_set_text(self->title, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL, text,
                                   -1);
}

static void
finalize(GObject *object)
{
    g_strfreev(QC_FORM_FIELD(object)->suggestions);
    G_OBJECT_CLASS(qc_form_field_parent_class)->finalize(object);
}

static void
qc_form_field_class_init(QcFormFieldClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    object_class->set_property = set_property;
    object_class->finalize = finalize;
    g_object_class_install_property(object_class, PROP_TITLE,
                                    g_param_spec_string("title", NULL, NULL, "", G_PARAM_WRITABLE));
    g_object_class_install_property(object_class, PROP_HINT,
                                    g_param_spec_string("hint", NULL, NULL, "", G_PARAM_WRITABLE));
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/new-lot/form-field.ui");
    gtk_widget_class_bind_template_child(widget_class, QcFormField, title);
    gtk_widget_class_bind_template_child(widget_class, QcFormField, entry);
    gtk_widget_class_bind_template_child(widget_class, QcFormField, list_button);
    gtk_widget_class_bind_template_child(widget_class, QcFormField, listed);
    gtk_widget_class_bind_template_child(widget_class, QcFormField, commands);
    gtk_widget_class_bind_template_child(widget_class, QcFormField, offer);
    gtk_widget_class_bind_template_child(widget_class, QcFormField, offered);
    gtk_widget_class_bind_template_child(widget_class, QcFormField, mistake);
    gtk_widget_class_bind_template_callback(widget_class, update_offer);
    gtk_widget_class_install_action(widget_class, "field.choose", "s", choose);
    gtk_widget_class_install_action(widget_class, "field.list", NULL, show_list);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Down, GDK_ALT_MASK, "field.list",
                                        NULL);
}

static void
qc_form_field_init(QcFormField *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
