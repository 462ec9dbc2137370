#include "station/life/form.h"

#include "station/input/receiving.h"

#define AT(member) G_STRUCT_OFFSET(QcLotRequest, member)

static const struct {
    glong offset;
    int least, most; /* both 0 for a text */
} members[QC_N_LOT_FIELDS] = {
    [QC_LOT_FIELD_NAME] = {AT(name)},
    [QC_LOT_FIELD_PART] = {AT(part)},
    [QC_LOT_FIELD_SIZE] = {AT(size), 1, QC_MAX_LOT_SIZE},
    [QC_LOT_FIELD_SUPPLIER] = {AT(supplier)},
    [QC_LOT_FIELD_ORDER] = {AT(order)},
    [QC_LOT_FIELD_ORDERED] = {AT(quantity_ordered), 1, QC_MAX_LOT_SIZE},
    [QC_LOT_FIELD_DATE_CODE] = {AT(date_code)},
    [QC_LOT_FIELD_RECEIVED_ON] = {AT(received_on)},
    [QC_LOT_FIELD_PER_BOX] = {AT(per_box), 1, QC_MAX_LOT_SIZE},
    [QC_LOT_FIELD_BOXES_PER_CARTON] = {AT(boxes_per_carton), 1, QC_MAX_LOT_SIZE},
    [QC_LOT_FIELD_RESUBMITS] = {AT(resubmits)},
    [QC_LOT_FIELD_PICK_SEED] = {AT(pick_seed)},
    [QC_LOT_FIELD_SAMPLING] = {AT(plan.sampling)},
    [QC_LOT_FIELD_STANDARD] = {AT(plan.standard)},
    [QC_LOT_FIELD_LEVEL] = {AT(plan.level)},
    [QC_LOT_FIELD_MAJOR_AQL] = {AT(plan.aql[QC_CLASS_MAJOR])},
    [QC_LOT_FIELD_MINOR_AQL] = {AT(plan.aql[QC_CLASS_MINOR])},
    [QC_LOT_FIELD_COUNTING] = {AT(plan.counting)},
    [QC_LOT_FIELD_SAMPLE_SIZE] = {AT(plan.fixed_n), 1, QC_MAX_FIXED_N},
    [QC_LOT_FIELD_AC] = {AT(plan.fixed_ac[QC_CLASS_MAJOR]), 0, QC_MAX_FIXED_AC},
    [QC_LOT_FIELD_MINOR_AC] = {AT(plan.fixed_ac[QC_CLASS_MINOR]), 0, QC_MAX_FIXED_AC},
};

void
qc_lot_form_clear(QcLotForm *form)
{
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++)
        g_free(form->texts[field]);
    g_free(form->label);
    *form = (QcLotForm){0};
}

void
qc_lot_form_set(QcLotForm *form, QcLotField field, const char *typed)
{
    g_autofree char *text = g_strstrip(g_utf8_make_valid(typed, -1));

    g_free(form->texts[field]);
    form->texts[field] = *text != '\0' ? g_steal_pointer(&text) : NULL;
}

/* The request borrows from the label, so a value's address tells where it went. */
static gboolean
take_value(QcLotForm *form, const QcLotRequest *request, const char *value)
{
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++) {
        if (members[field].most == 0 &&
            G_STRUCT_MEMBER(const char *, request, members[field].offset) == value) {
            qc_lot_form_set(form, field, value);
            return TRUE;
        }
    }
    return FALSE;
}

gboolean
qc_lot_form_read_label(QcLotForm *form, const char *scan, char **unused, GError **error)
{
    g_autoptr(QcLabel) label = qc_label_parse(scan, error);
    g_autoptr(GString) others = g_string_new(NULL);
    QcLotRequest request = {0};

    if (label == NULL)
        return FALSE;
    if (!qc_lot_request_take_label(&request, label, NULL)) {
        request.part = ""; /* left for the person to name */
        if (!qc_lot_request_take_label(&request, label, error))
            return FALSE;
    }
    for (guint i = 0; i < label->fields->len; i++) {
        const QcLabelField *field = &g_array_index(label->fields, QcLabelField, i);

        if (*field->value != '\0' && !g_str_equal(field->identifier, "Q") &&
            !take_value(form, &request, field->value))
            g_string_append_printf(others, "%s%s %s", others->len > 0 ? ", " : "",
                                   field->identifier, field->value);
    }
    if (request.size != 0)
        form->texts[QC_LOT_FIELD_SIZE] = g_strdup_printf("%d", request.size);
    form->label = g_strdup(label->text);
    *unused = others->len > 0 ? g_utf8_make_valid(others->str, -1) : NULL;
    return TRUE;
}

gboolean
qc_lot_form_read_field(const QcLotForm *form, QcLotField field, QcLotRequest *request,
                       GError **error)
{
    const char *text = form->texts[field];
    const int least = members[field].least, most = members[field].most;
    gint64 number;

    if (field == QC_LOT_FIELD_MINOR_AC && text == NULL)
        request->plan.fixed_ac[QC_CLASS_MINOR] = request->plan.fixed_ac[QC_CLASS_MAJOR];
    if (text == NULL)
        return TRUE;
    if (most == 0) {
        G_STRUCT_MEMBER(const char *, request, members[field].offset) = text;
        return TRUE;
    }
    if (!g_ascii_string_to_signed(text, 10, least, most, &number, NULL))
        return qc_fail(error, QC_ERROR_INPUT, "give a whole number from %d to %d", least, most);
    G_STRUCT_MEMBER(int, request, members[field].offset) = (int)number;
    return TRUE;
}

gboolean
qc_lot_form_lacks(const QcLotForm *form, QcLotField field)
{
    gboolean fixed = form->texts[QC_LOT_FIELD_SAMPLE_SIZE] != NULL ||
                     form->texts[QC_LOT_FIELD_AC] != NULL ||
                     form->texts[QC_LOT_FIELD_MINOR_AC] != NULL;

    if (form->texts[field] != NULL)
        return FALSE;
    if (field == QC_LOT_FIELD_SAMPLE_SIZE || field == QC_LOT_FIELD_AC)
        return fixed;
    /* Without its seed, the lot would get another pick list than the one that was shown. */
    return field <= QC_LOT_FIELD_SUPPLIER || field == QC_LOT_FIELD_PICK_SEED;
}

QcLotStatus *
qc_lot_form_open(QcStation *station, const QcLotForm *form, const QcCredentials *credentials,
                 GError **error)
{
    QcLotRequest request = {
        .label = form->label,
        .plan.one_sample_size = form->one_sample_size,
        .credentials = credentials,
    };

    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++) {
        if (qc_lot_form_lacks(form, field)) {
            qc_fail(error, QC_ERROR_INPUT, "the form is incomplete; fill in what is missing");
            return NULL;
        }
        if (!qc_lot_form_read_field(form, field, &request, error))
            return NULL;
    }
    return qc_lot_open(station, &request, error);
}
