#include "station/approval/part-change.h"

#include "criteria/part/shipped.h"
#include "criteria/spelling.h"

/* The first that differs from @number at most in case, spaces and punctuation. */
static const char *
find_same_number(GStrv numbers, const char *number)
{
    g_autofree char *key = qc_serial_make_loose_key(number, FALSE);

    for (; *numbers != NULL; numbers++) {
        g_autofree char *other = qc_serial_make_loose_key(*numbers, FALSE);

        if (g_str_equal(key, other))
            return *numbers;
    }
    return NULL;
}

/* Sets @known to NULL for a number that is new. */
static gboolean
find_known_text(QcDb *db, const QcPart *part, QcPart **known, gboolean *is_shipped, GError **error)
{
    g_auto(GStrv) shipped = qc_shipped_list(QC_SHIPPED_PARTS);
    g_auto(GStrv) stored = NULL;
    const char *number = find_same_number(shipped, part->number);

    *is_shipped = number != NULL;
    if (*is_shipped) {
        *known = qc_part_load(number, error);
        return *known != NULL;
    }
    stored = qc_db_list_part_numbers(db, error);
    if (stored == NULL)
        return FALSE;
    number = find_same_number(stored, part->number);
    return number == NULL || qc_db_get_reference_part(db, number, part->revision, known, error);
}

gboolean
qc_part_change_find(QcDb *db, const QcPart *part, QcCriteriaChange **change, GError **error)
{
    g_autoptr(QcCriteriaChange) found = g_new0(QcCriteriaChange, 1);
    g_autoptr(QcPart) known = NULL;
    gboolean is_shipped;

    *change = NULL;
    if (!find_known_text(db, part, &known, &is_shipped, error))
        return FALSE;
    if (known == NULL)
        return TRUE;
    found->differences = qc_part_list_differences(known, part);
    if (found->differences[0] == NULL)
        return TRUE;
    found->reference = g_strdup_printf("the %s text, revision %s",
                                       is_shipped ? "shipped" : "earlier", known->revision);
    if (!qc_db_find_part_approval(db, part, &found->approval_id, error))
        return FALSE;
    *change = g_steal_pointer(&found);
    return TRUE;
}

static gboolean
refuse(const QcPart *part, const QcCriteriaChange *change, GError **error)
{
    return qc_fail(error, QC_ERROR_INPUT,
                   "this file of %s differs from %s (%s%s); only a supervisor may approve that: "
                   "give the PIN, or run 'lcdqc parts approve FILE'",
                   part->number, change->reference, change->differences[0],
                   change->differences[1] != NULL ? ", and more" : "");
}

gboolean
qc_part_change_approve(QcStation *station, const QcPart *part, QcCriteriaChange *change,
                       const QcCredentials *credentials, GError **error)
{
    g_autofree char *act = g_strdup_printf("approve a changed file of %s", part->number);
    gboolean has_supervisor;

    if (!qc_authority_needs_pin(station, &has_supervisor, error))
        return FALSE;
    if (change->approval_id != 0 || !has_supervisor)
        return TRUE;
    if (credentials == NULL || credentials->pin == NULL || *credentials->pin == '\0')
        return refuse(part, change, error);
    change->approved_by = qc_authority_approve(station, credentials, act, error);
    if (change->approved_by == NULL)
        return FALSE;
    change->approval_id =
        qc_db_add_part_approval(qc_station_get_db(station, NULL), part, change->approved_by, error);
    return change->approval_id != 0;
}
