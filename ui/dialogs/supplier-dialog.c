#include "ui/dialogs/supplier-dialog.h"

#include <glib/gi18n.h>

#include "station/suppliers.h"
#include "ui/dialogs/act-dialog.h"

typedef struct {
    gboolean merges;
    char *supplier;
    char *new_name;
} Naming;

static void
naming_free(gpointer data)
{
    Naming *naming = data;

    g_free(naming->supplier);
    g_free(naming->new_name);
    g_free(naming);
}

static gboolean
rename_supplier(QcStation *station, const QcCredentials *credentials, const char *reason,
                gpointer data, GError **error)
{
    const Naming *naming = data;
    const QcRenaming renaming = {naming->merges, naming->supplier, naming->new_name, reason};

    return qc_supplier_rename(station, &renaming, credentials, error);
}

void
qc_supplier_dialog_present(gpointer owner, const char *supplier, gboolean merges,
                           void (*done)(gpointer owner, gpointer data))
{
    Naming *naming = g_new(Naming, 1);
    g_autofree char *heading = g_strdup_printf(merges ? _("Merge %s?") : _("Rename %s?"), supplier);
    const QcAct act = {
        .heading = heading,
        .body = merges ? _("The two histories become one, and the severity is worked out again. "
                           "This cannot be undone.")
                       : _("Its history stays, and the old name goes on standing for it."),
        .verb = merges ? _("Merge Suppliers") : _("Rename Supplier"),
        .reason = QC_REASON_REQUIRED,
        .field_title = merges ? _("Merge into") : _("New name"),
        .field = &naming->new_name,
        .needs_supervisor = TRUE,
        .desk = QC_DESK_RECORDS,
        .work = rename_supplier,
        .done = done,
        .free_data = naming_free,
    };

    *naming = (Naming){merges, g_strdup(supplier), merges ? NULL : g_strdup(supplier)};
    qc_act_dialog_present(owner, &act, naming);
}
