#include "ui/new-lot/lot-acts.h"

#include <glib/gi18n.h>

#include "ui/dialogs/act-dialog.h"

static void
form_free(gpointer form)
{
    qc_lot_form_clear(form);
    g_free(form);
}

static gboolean
open_approved(QcStation *station, const QcCredentials *credentials, const char *reason,
              gpointer form, GError **error)
{
    g_autoptr(QcLotStatus) status = qc_lot_form_open(station, form, credentials, error);

    if (status != NULL)
        qc_lot_form_set(form, QC_LOT_FIELD_NAME, status->lot->uuid);
    return status != NULL;
}

static void
show_inspection(gpointer page, gpointer data)
{
    const QcLotForm *form = data;

    if (gtk_widget_get_mapped(page))
        qc_window_show(qc_window_of(page), "inspection", form->texts[QC_LOT_FIELD_NAME]);
}

static gboolean
open_lot(QcStation *station, gpointer form, GCancellable *cancellable, GError **error)
{
    return open_approved(station, &(QcCredentials){0}, NULL, form, error);
}

static void
finish_opening(gpointer page, gpointer form, const GError *error)
{
    gtk_widget_action_set_enabled(page, "lot.open", TRUE);
    if (error != NULL)
        qc_window_show_error(qc_window_of(page), _("The Lot Was Not Opened"), error);
    else
        show_inspection(page, form);
}

static void
append_differences(GString *body, const QcCriteriaChange *change)
{
    g_string_append_printf(body, _("The part file differs from %s:"), change->reference);
    for (GStrv line = change->differences; *line != NULL; line++)
        g_string_append_printf(body, "\n%s", *line);
}

/* @change may be NULL. */
static char *
describe_departure(const QcLotPreview *preview, const QcCriteriaChange *change)
{
    g_autofree char *chosen = qc_scheme_describe(&preview->plan.scheme);
    g_autofree char *own = qc_scheme_describe(&preview->part->scheme);
    GString *body = g_string_new(NULL);

    if (change != NULL)
        append_differences(body, change);
    if (!qc_scheme_equal(&preview->plan.scheme, &preview->part->scheme)) {
        g_string_append(body, change != NULL ? "\n\n" : "");
        g_string_append_printf(body, _("Chosen: %s.\n\nThe part’s own: %s."), chosen, own);
    }
    return g_string_free(body, FALSE);
}

static void
ask_to_open(GtkWidget *page, QcLotForm *form, const QcLotPreview *preview)
{
    const QcCriteriaChange *change = preview->criteria_change;
    gboolean changes_part = change != NULL && change->approval_id == 0;
    g_autofree char *body = describe_departure(preview, changes_part ? change : NULL);
    const QcAct act = {
        .heading = changes_part ? _("Open the Lot With Changed Criteria?")
                                : _("Open the Lot With Another Plan?"),
        .body = body,
        .verb = _("Approve"),
        .needs_supervisor = TRUE,
        .desk = QC_DESK_RECORDS,
        .work = open_approved,
        .done = show_inspection,
        .free_data = form_free,
    };

    qc_act_dialog_present(page, &act, form);
}

void
qc_new_lot_open(GtkWidget *page, QcLotForm *form, const QcLotPreview *preview)
{
    static const QcJob job = {open_lot, finish_opening, form_free};
    QcLotForm *taken = g_memdup2(form, sizeof *form);

    *form = (QcLotForm){0};
    if (preview->needs_approval) {
        ask_to_open(page, taken, preview);
        return;
    }
    gtk_widget_action_set_enabled(page, "lot.open", FALSE);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, page, taken, NULL);
}
