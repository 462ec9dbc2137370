#include "ui/dialogs/severity-dialog.h"

#include <glib/gi18n.h>

#include "ui/dialogs/act-dialog.h"

static const char *const headings[] = {
    [QC_SWITCH_CONSENT] = N_("Take Reduced Inspection?"),
    [QC_SWITCH_SET_NORMAL] = N_("Set Normal Inspection?"),
    [QC_SWITCH_SET_TIGHTENED] = N_("Set Tightened Inspection?"),
    [QC_SWITCH_RESUME] = N_("Resume on Tightened Inspection?"),
};

static void
free_change(gpointer data)
{
    QcSeverityChange *change = data;

    g_free((char *)change->supplier);
    g_free((char *)change->part);
    g_free(change);
}

static gboolean
change_severity(QcStation *station, const QcCredentials *credentials, const char *reason,
                gpointer data, GError **error)
{
    QcSeverityChange change = *(QcSeverityChange *)data;
    g_autoptr(QcSwitchStanding) standing = NULL;

    change.reason = reason;
    standing = qc_severity_change(station, &change, credentials, error);
    return standing != NULL;
}

void
qc_severity_dialog_present(gpointer owner, const QcSeverityChange *change,
                           const QcSwitchStanding *standing,
                           void (*done)(gpointer owner, gpointer data))
{
    gboolean major = qc_severity_change_applies(change, standing, QC_CLASS_MAJOR);
    gboolean minor = qc_severity_change_applies(change, standing, QC_CLASS_MINOR);
    const char *one_class = major ? _("Major defects") : _("Minor defects");
    g_autofree char *body = g_strdup_printf(
        _("%s from %s\n%s, in lots started from now on"), standing->part_number, standing->supplier,
        major && minor ? _("Major and minor defects") : one_class);
    const QcAct act = {
        .heading = _(headings[change->act]),
        .body = body,
        .verb = _("Change Severity"),
        .reason = QC_REASON_REQUIRED,
        .needs_supervisor = TRUE,
        .desk = QC_DESK_RECORDS,
        .work = change_severity,
        .done = done,
        .free_data = free_change,
    };
    QcSeverityChange *copy = g_memdup2(change, sizeof *change);

    copy->supplier = g_strdup(change->supplier);
    copy->part = g_strdup(change->part);
    qc_act_dialog_present(owner, &act, copy);
}
