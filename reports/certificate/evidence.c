/* What was set aside or left unmeasured, and what the rest was measured with. */
#include "reports/certificate/rows.h"

#define VOIDS_ON_ONE_PAGE 3
#define REVERSALS_ON_ONE_PAGE 4
#define WARNINGS_ON_ONE_PAGE 3
#define INSTRUMENTS_ON_ONE_PAGE 8

static void
add_step_reasons(QcCertificate *certificate, const char *heading, const GPtrArray *counts)
{
    const QcTableHeading headings[] = {{heading, 2}, {"Reason", 7}, {"Attempts", 1}, {NULL}};

    qc_certificate_start_table(certificate, headings);
    for (guint i = 0; i < counts->len; i++) {
        const QcStepCount *count = counts->pdata[i];

        qc_certificate_start_row(certificate, QC_ROW_TABLE);
        qc_certificate_add_text(certificate, 2, count->step);
        qc_certificate_add_text(certificate, 7, count->reason);
        qc_certificate_add_number(certificate, 1, QC_CELL_NUMBER, count->count);
    }
}

static void
append_entry(GString *list, const char *separator, const char *entry)
{
    g_string_append_printf(list, "%s%s", list->len > 0 ? separator : "", entry);
}

static void
add_steps_not_run(QcCertificate *certificate, const GPtrArray *not_run)
{
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < not_run->len; i++) {
        const QcStepCount *count = not_run->pdata[i];

        if (g_hash_table_add(listed, count->step))
            append_entry(text, ", ", count->step);
    }
    if (text->len > 0)
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Not run on a failed unit", text->str);
}

static void
add_voids(QcCertificate *certificate, const GPtrArray *notes)
{
    guint room = qc_certificate_count_shown(certificate, notes->len, VOIDS_ON_ONE_PAGE);
    guint voids = 0;

    for (guint i = 0; i < notes->len; i++) {
        const QcAttemptNote *note = notes->pdata[i];

        if (note->voided.reason == NULL || ++voids > room)
            continue;

        g_autofree char *text = g_strdup_printf(
            "%s, attempt %d (%s): %s (%s, approved by %s%s)", note->serial, note->attempt,
            qc_verdict_names[note->verdict], note->voided.reason, note->voided.recorded_by,
            note->voided.approved_by, note->voided_by_pin ? "" : " without a PIN");

        qc_certificate_add_flag(certificate, QC_TONE_OPEN, "Voided attempt", text);
    }
    if (voids > room) {
        g_autofree char *text = g_strdup_printf(
            "Only the first of %u voided attempts are shown; the Units sheet has them all.", voids);

        qc_certificate_add_note(certificate, text);
    }
}

static void
add_reversals(QcCertificate *certificate, const GArray *reversals)
{
    guint shown = qc_certificate_count_shown(certificate, reversals->len, REVERSALS_ON_ONE_PAGE);
    g_autoptr(GString) text = g_string_new(NULL);

    if (reversals->len == 0)
        return;
    for (guint i = 0; i < shown; i++) {
        const QcReversal *reversal = &g_array_index(reversals, QcReversal, i);

        g_string_append_printf(text, "%s%s counts as %s, though attempt %d was a %s",
                               i > 0 ? "; " : "", reversal->unit->serial,
                               qc_verdict_names[reversal->unit->verdict], reversal->attempt,
                               qc_verdict_names[reversal->verdict]);
    }
    if (shown < reversals->len)
        g_string_append_printf(text, "; %u more on the Units sheet", reversals->len - shown);
    g_string_append_c(text, '.');
    qc_certificate_add_flag(certificate, QC_TONE_OPEN, "Retests that differ", text->str);
}

static void
add_corrections(QcCertificate *certificate, const QcItem *item)
{
    for (guint i = 0; i < item->figures->len; i++) {
        const QcFigure *figure = item->figures->pdata[i];

        if (figure->correction != NULL) {
            g_autofree char *text = g_strdup_printf("%s, by %s: %s", item->limit->title,
                                                    figure->recorded_by, figure->correction);

            qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Corrected", text);
        }
    }
}

static void
add_items(QcCertificate *certificate, const GPtrArray *items)
{
    g_autofree char *counts = qc_qualification_summarise(items);
    g_autoptr(GString) unmeasured = g_string_new(NULL);

    qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Qualification items", counts);
    for (guint i = 0; i < items->len; i++) {
        const QcItem *item = items->pdata[i];
        g_autofree char *finding = qc_item_describe_failure(item);

        if (finding != NULL)
            qc_certificate_add_flag(certificate, QC_TONE_BAD, "Major finding", finding);
        if (item->result == QC_ITEM_NOT_MEASURED)
            append_entry(unmeasured, "; ", item->limit->title);
        add_corrections(certificate, item);
    }
    if (unmeasured->len > 0)
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Not measured", unmeasured->str);
}

static void
add_omissions(QcCertificate *certificate, const QcReport *report)
{
    qc_certificate_add_shared_section(certificate, "Waived and unmeasured",
                                      QC_SHARED_AFTER_EVIDENCE);
    if (report->waivers->len > 0)
        add_step_reasons(certificate, "Waived step", report->waivers);
    else
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Waived steps", "None.");
    add_steps_not_run(certificate, report->not_run);
    add_voids(certificate, report->notes);
    add_reversals(certificate, report->reversals);
    add_items(certificate, report->evidence->items);
}

/* One instrument, or several that cannot be told apart, in every role that it had under one
 * calibration. */
typedef struct {
    const QcUsedInstrument *used;
    GPtrArray *roles;
} Device;

static void
device_clear(gpointer data)
{
    g_ptr_array_unref(((Device *)data)->roles);
}

/* "" where the name only repeats the role, as on the simulated bench, and an identity says more. */
static const char *
get_own_name(const QcUsedInstrument *used)
{
    return used->identity != NULL && g_str_equal(used->device, used->role) ? "" : used->device;
}

static Device *
get_device(GArray *devices, const QcUsedInstrument *used)
{
    for (guint i = 0; i < devices->len; i++) {
        Device *device = &g_array_index(devices, Device, i);

        if (g_str_equal(get_own_name(device->used), get_own_name(used)) &&
            g_strcmp0(device->used->identity, used->identity) == 0 &&
            g_strcmp0(device->used->calibration_due, used->calibration_due) == 0 &&
            device->used->overdue == used->overdue)
            return device;
    }

    Device added = {used, g_ptr_array_new_null_terminated(0, NULL, TRUE)};

    g_array_append_val(devices, added);
    return &g_array_index(devices, Device, devices->len - 1);
}

static GArray *
list_devices(const GPtrArray *instruments)
{
    GArray *devices = g_array_new(FALSE, FALSE, sizeof(Device));

    g_array_set_clear_func(devices, device_clear);
    for (guint i = 0; i < instruments->len; i++) {
        const QcUsedInstrument *used = ((const QcLotInstrument *)instruments->pdata[i])->instrument;
        Device *device = get_device(devices, used);

        if (!g_ptr_array_find_with_equal_func(device->roles, used->role, g_str_equal, NULL))
            g_ptr_array_add(device->roles, used->role);
    }
    return devices;
}

static void
add_device(QcCertificate *certificate, const Device *device)
{
    const QcUsedInstrument *used = device->used;
    g_autofree char *name = *get_own_name(used) != '\0'
                                ? g_strjoin(": ", used->device, used->identity, NULL)
                                : g_strdup(used->identity);
    g_autofree char *roles = g_strjoinv(", ", (char **)device->roles->pdata);
    QcCertificateCell *due;

    qc_certificate_start_row(certificate, QC_ROW_TABLE);
    qc_certificate_add_text(certificate, 3, name);
    qc_certificate_add_text(certificate, 5, roles);
    due = used->calibration_due != NULL
              ? qc_certificate_add_date(certificate, 2, used->calibration_due)
              : qc_certificate_add_text(certificate, 2, "no date");
    due->centred = TRUE;
    due->tone = used->overdue ? QC_TONE_BAD : QC_TONE_PLAIN;
}

static void
add_instruments(QcCertificate *certificate, const GPtrArray *instruments)
{
    static const QcTableHeading headings[] = {
        {"Instrument", 3}, {"Used as", 5}, {"Calibration due", 2}, {NULL}};
    g_autoptr(GArray) devices = list_devices(instruments);
    guint shown = qc_certificate_count_shown(certificate, devices->len, INSTRUMENTS_ON_ONE_PAGE);

    if (devices->len == 0) {
        qc_certificate_add_field(certificate, QC_SPAN_WHOLE, "Instruments", "None.");
        return;
    }
    qc_certificate_start_table(certificate, headings);
    for (guint i = 0; i < shown; i++)
        add_device(certificate, &g_array_index(devices, Device, i));
    if (shown < devices->len)
        qc_certificate_add_note(certificate,
                                "Only the first are shown; the Instruments sheet has them all.");
    for (guint i = 0; i < instruments->len; i++) {
        g_autofree char *overdue = qc_lot_instrument_describe_overdue(instruments->pdata[i]);

        if (overdue != NULL)
            qc_certificate_add_flag(certificate, QC_TONE_BAD, "Calibration overdue", overdue);
    }
}

static void
add_warnings(QcCertificate *certificate, const GPtrArray *warnings)
{
    guint shown = qc_certificate_count_shown(certificate, warnings->len, WARNINGS_ON_ONE_PAGE);

    for (guint i = 0; i < shown; i++) {
        g_autofree char *text = qc_lot_warning_describe(warnings->pdata[i]);

        qc_certificate_add_flag(certificate, QC_TONE_OPEN, "Warning", text);
    }
    if (shown < warnings->len)
        qc_certificate_add_note(certificate,
                                "Only the first are shown; the Warnings sheet has them all.");
}

static void
add_measuring(QcCertificate *certificate, const QcReport *report)
{
    const QcLotEvidence *evidence = report->evidence;
    g_autofree char *sample = qc_lot_evidence_describe_sample(evidence);
    gboolean withdrawn = sample != NULL && evidence->approval->withdrawal != NULL;

    qc_certificate_add_shared_section(certificate, "Measurement", QC_SHARED_AFTER_EVIDENCE);
    add_instruments(certificate, evidence->instruments);
    qc_certificate_add_field(certificate, QC_SPAN_HALF, "Approved sample",
                             sample != NULL ? sample : "None.")
        ->tone = withdrawn ? QC_TONE_OPEN : QC_TONE_PLAIN;
    qc_certificate_add_count_field(certificate, "Marginal readings", report->marginal_readings);
    add_warnings(certificate, evidence->warnings);
}

void
qc_certificate_add_evidence(QcCertificate *certificate, const QcReport *report)
{
    add_omissions(certificate, report);
    add_measuring(certificate, report);
}
