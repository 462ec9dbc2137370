#include "ui/new-lot/form-view.h"

#include <glib/gi18n.h>

#include "criteria/names.h"
#include "ui/new-lot/form-field.h"

struct _QcFormView {
    AdwBin parent;
    QcFormField *fields[QC_N_LOT_FIELDS];
    GtkCheckButton *one_sample_size;
    GtkExpander *more;
    GtkWidget *forget_button, *severity_acts;
    GtkImage *label_icon;
    GtkLabel *label_heading, *label_note;
    GtkFileChooserNative *part_chooser;
    QcLotForm scanned; /* what the label said */
    gboolean insisting;
};

G_DEFINE_FINAL_TYPE(QcFormView, qc_form_view, ADW_TYPE_BIN)

static guint changed_signal;

static const struct {
    const char *id;
    const char *const *suggestions;
} fields[QC_N_LOT_FIELDS] = {
    [QC_LOT_FIELD_NAME] = {"name"},
    [QC_LOT_FIELD_PART] = {"part"},
    [QC_LOT_FIELD_SIZE] = {"size"},
    [QC_LOT_FIELD_SUPPLIER] = {"supplier"},
    [QC_LOT_FIELD_ORDER] = {"order"},
    [QC_LOT_FIELD_ORDERED] = {"ordered"},
    [QC_LOT_FIELD_DATE_CODE] = {"date_code"},
    [QC_LOT_FIELD_RECEIVED_ON] = {"received_on"},
    [QC_LOT_FIELD_PER_BOX] = {"per_box"},
    [QC_LOT_FIELD_BOXES_PER_CARTON] = {"boxes_per_carton"},
    [QC_LOT_FIELD_RESUBMITS] = {"resubmits"},
    [QC_LOT_FIELD_PICK_SEED] = {"pick_seed"},
    [QC_LOT_FIELD_SAMPLING] = {"sampling", qc_sampling_names},
    [QC_LOT_FIELD_STANDARD] = {"standard", qc_standard_names},
    [QC_LOT_FIELD_LEVEL] = {"level", qc_level_names},
    [QC_LOT_FIELD_MAJOR_AQL] = {"major_aql"},
    [QC_LOT_FIELD_MINOR_AQL] = {"minor_aql"},
    [QC_LOT_FIELD_COUNTING] = {"counting", qc_counting_names},
    [QC_LOT_FIELD_SAMPLE_SIZE] = {"sample_size"},
    [QC_LOT_FIELD_AC] = {"ac"},
    [QC_LOT_FIELD_MINOR_AC] = {"minor_ac"},
};

static void
announce_change(QcFormView *self)
{
    g_signal_emit(self, changed_signal, 0);
}

void
qc_form_view_set_text(QcFormView *self, QcLotField field, const char *text)
{
    gtk_editable_set_text(qc_form_field_get_entry(self->fields[field]), text);
}

void
qc_form_view_read(QcFormView *self, QcLotForm *form)
{
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++)
        qc_lot_form_set(form, field,
                        gtk_editable_get_text(qc_form_field_get_entry(self->fields[field])));
    form->one_sample_size = gtk_check_button_get_active(self->one_sample_size);
    form->label = g_strdup(self->scanned.label);
}

static void
go_to(QcFormView *self, QcLotField field)
{
    if (field > QC_LOT_FIELD_SUPPLIER)
        gtk_expander_set_expanded(self->more, TRUE);
    gtk_widget_grab_focus(GTK_WIDGET(qc_form_field_get_entry(self->fields[field])));
}

static void
tell_of_label(QcFormView *self, const char *icon, const char *heading, const char *note)
{
    gtk_image_set_from_icon_name(self->label_icon, icon);
    gtk_label_set_text(self->label_heading, heading);
    gtk_label_set_text(self->label_note, note);
    gtk_widget_set_visible(self->forget_button, self->scanned.label != NULL);
}

static void
forget_label(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcFormView *self = QC_FORM_VIEW(widget);

    qc_lot_form_clear(&self->scanned);
    tell_of_label(self, "dialog-information-symbolic", _("Scan the carton label"),
                  _("Or fill in the form."));
    announce_change(self);
}

void
qc_form_view_reset(QcFormView *self)
{
    g_autofree char *seed = g_strdup_printf("%u", g_random_int());

    self->insisting = FALSE;
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++) {
        qc_form_view_set_text(self, field, field == QC_LOT_FIELD_PICK_SEED ? seed : "");
        qc_form_field_set_mistake(self->fields[field], NULL);
    }
    gtk_check_button_set_active(self->one_sample_size, FALSE);
    gtk_expander_set_expanded(self->more, FALSE);
    forget_label(GTK_WIDGET(self), NULL, NULL);
    go_to(self, QC_LOT_FIELD_NAME);
}

static void
add_note(GString *notes, const char *note)
{
    g_string_append_printf(notes, "%s%s", notes->len > 0 ? "\n" : "", note);
}

static void
fill_from_label(QcFormView *self, const QcLotForm *scanned, GString *notes)
{
    g_auto(QcLotForm) typed = {0};

    qc_form_view_read(self, &typed);
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++) {
        const char *text = typed.texts[field], *offered = scanned->texts[field];

        if (text == NULL || g_strcmp0(text, self->scanned.texts[field]) == 0) {
            qc_form_view_set_text(self, field, offered != NULL ? offered : "");
        } else if (offered != NULL && !g_str_equal(text, offered)) {
            g_autofree char *note =
                g_strdup_printf(_("Kept “%s” as typed; the label says “%s”."), text, offered);

            add_note(notes, note);
        }
    }
}

/* QC_N_LOT_FIELDS if nothing is missing. */
static QcLotField
find_missing(QcFormView *self)
{
    g_auto(QcLotForm) form = {0};
    QcLotField field = 0;

    qc_form_view_read(self, &form);
    while (field < QC_N_LOT_FIELDS && !qc_lot_form_lacks(&form, field))
        field++;
    return field;
}

void
qc_form_view_take_label(QcFormView *self, const char *scan)
{
    g_autoptr(GString) notes = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    g_autofree char *unused = NULL;
    QcLotForm scanned = {0};
    QcLotField missing;

    if (!qc_lot_form_read_label(&scanned, scan, &unused, &error)) {
        g_autofree char *cause = g_utf8_make_valid(error->message, -1);

        *cause = g_ascii_toupper(*cause);
        tell_of_label(self, "dialog-warning-symbolic", _("The label could not be read"), cause);
        return;
    }
    fill_from_label(self, &scanned, notes);
    qc_lot_form_clear(&self->scanned);
    self->scanned = scanned;
    if (scanned.texts[QC_LOT_FIELD_PART] == NULL)
        add_note(notes, _("It names no shipped part; choose the part or its file."));
    if (unused != NULL) {
        g_autofree char *note = g_strdup_printf(_("Not used: %s"), unused);

        add_note(notes, note);
    }
    missing = find_missing(self);
    if (missing < QC_N_LOT_FIELDS) {
        self->insisting = TRUE;
        go_to(self, missing);
    }
    tell_of_label(self, "object-select-symbolic", _("Label read"),
                  notes->len > 0 ? notes->str : _("Check it against the delivery."));
    announce_change(self);
}

static gboolean
allows(const QcSeverityPreview *severity, QcSwitchKind act)
{
    for (QcClass c = QC_CLASS_MINOR; severity != NULL && c < QC_N_CLASSES; c++) {
        const QcClassStanding *standing = &severity->standing->classes[c];

        if (qc_switching_allows(&standing->state, act, standing->offered))
            return TRUE;
    }
    return FALSE;
}

/* Returns the first field to mend, or QC_N_LOT_FIELDS. */
static QcLotField
show_mistakes(QcFormView *self, const QcLotPreview *preview)
{
    g_auto(QcLotForm) form = {0};
    QcLotField first = QC_N_LOT_FIELDS;

    qc_form_view_read(self, &form);
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++) {
        const char *mistake = preview->mistakes[field];

        if ((self->insisting || field > QC_LOT_FIELD_SUPPLIER) && qc_lot_form_lacks(&form, field))
            mistake = _("Fill this in to open the lot");
        if (field == QC_LOT_FIELD_NAME && preview->existing != NULL)
            mistake = _("Another lot has this name");
        qc_form_field_set_mistake(self->fields[field], mistake);
        if (mistake != NULL)
            first = MIN(first, field);
    }
    return first;
}

void
qc_form_view_show_preview(QcFormView *self, const QcLotPreview *preview)
{
    GtkWidget *button = gtk_widget_get_first_child(self->severity_acts);

    show_mistakes(self, preview);
    for (; button != NULL; button = gtk_widget_get_next_sibling(button)) {
        GVariant *act = gtk_actionable_get_action_target_value(GTK_ACTIONABLE(button));

        gtk_widget_set_visible(
            button, allows(preview->severity,
                           qc_names_find(qc_switch_kind_names, g_variant_get_string(act, NULL))));
    }
}

gboolean
qc_form_view_insist(QcFormView *self, const QcLotPreview *preview)
{
    QcLotField first;

    self->insisting = TRUE;
    first = show_mistakes(self, preview);
    if (first < QC_N_LOT_FIELDS)
        go_to(self, first);
    return first == QC_N_LOT_FIELDS;
}

void
qc_form_view_suggest_suppliers(QcFormView *self, const char *const *suppliers)
{
    qc_form_field_suggest(self->fields[QC_LOT_FIELD_SUPPLIER], suppliers);
}

static void
take_part_file(QcFormView *self, int response)
{
    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(self->part_chooser));

    if (response == GTK_RESPONSE_ACCEPT && file != NULL) {
        g_autofree char *name = g_file_get_parse_name(file);

        qc_form_view_set_text(self, QC_LOT_FIELD_PART, name);
    }
    g_clear_object(&self->part_chooser);
}

static void
choose_part_file(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcFormView *self = QC_FORM_VIEW(widget);

    if (self->part_chooser != NULL)
        return;
    self->part_chooser = gtk_file_chooser_native_new(_("Choose a Part File"),
                                                     GTK_WINDOW(gtk_widget_get_root(widget)),
                                                     GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    g_signal_connect_object(self->part_chooser, "response", G_CALLBACK(take_part_file), self,
                            G_CONNECT_SWAPPED);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(self->part_chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(self->part_chooser));
}

static void
finalize(GObject *object)
{
    QcFormView *self = QC_FORM_VIEW(object);

    g_clear_object(&self->part_chooser);
    qc_lot_form_clear(&self->scanned);
    G_OBJECT_CLASS(qc_form_view_parent_class)->finalize(object);
}

static void
qc_form_view_class_init(QcFormViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    changed_signal = g_signal_new("changed", QC_TYPE_FORM_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    g_type_ensure(QC_TYPE_FORM_FIELD);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/new-lot/form-view.ui");
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++)
        gtk_widget_class_bind_template_child_full(widget_class, fields[field].id, FALSE,
                                                  G_STRUCT_OFFSET(QcFormView, fields) +
                                                      (gssize)(field * sizeof(QcFormField *)));
    gtk_widget_class_bind_template_child(widget_class, QcFormView, one_sample_size);
    gtk_widget_class_bind_template_child(widget_class, QcFormView, more);
    gtk_widget_class_bind_template_child(widget_class, QcFormView, forget_button);
    gtk_widget_class_bind_template_child(widget_class, QcFormView, severity_acts);
    gtk_widget_class_bind_template_child(widget_class, QcFormView, label_icon);
    gtk_widget_class_bind_template_child(widget_class, QcFormView, label_heading);
    gtk_widget_class_bind_template_child(widget_class, QcFormView, label_note);
    gtk_widget_class_bind_template_callback(widget_class, announce_change);
    gtk_widget_class_install_action(widget_class, "form.forget-label", NULL, forget_label);
    gtk_widget_class_install_action(widget_class, "form.choose-part-file", NULL, choose_part_file);
}

static void
qc_form_view_init(QcFormView *self)
{
    g_auto(GStrv) parts = qc_part_list_shipped();

    gtk_widget_init_template(GTK_WIDGET(self));
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++) {
        if (fields[field].suggestions != NULL)
            qc_form_field_suggest(self->fields[field], fields[field].suggestions);
        g_signal_connect_object(qc_form_field_get_entry(self->fields[field]), "changed",
                                G_CALLBACK(announce_change), self, G_CONNECT_SWAPPED);
    }
    qc_form_field_suggest(self->fields[QC_LOT_FIELD_PART], (const char *const *)parts);
    qc_form_field_add_command(self->fields[QC_LOT_FIELD_PART], _("Part _File…"),
                              "form.choose-part-file");
}
