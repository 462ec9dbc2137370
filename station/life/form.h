/* A new lot as a person types it: incomplete and mistaken at first. */
#pragma once

#include "station/lot.h"

typedef enum {
    QC_LOT_FIELD_NAME,
    QC_LOT_FIELD_PART,
    QC_LOT_FIELD_SIZE,
    QC_LOT_FIELD_SUPPLIER,
    QC_LOT_FIELD_ORDER,
    QC_LOT_FIELD_ORDERED,
    QC_LOT_FIELD_DATE_CODE,
    QC_LOT_FIELD_RECEIVED_ON,
    QC_LOT_FIELD_PER_BOX,
    QC_LOT_FIELD_BOXES_PER_CARTON,
    QC_LOT_FIELD_RESUBMITS,
    QC_LOT_FIELD_PICK_SEED,
    QC_LOT_FIELD_SAMPLING,
    QC_LOT_FIELD_STANDARD,
    QC_LOT_FIELD_LEVEL,
    QC_LOT_FIELD_MAJOR_AQL,
    QC_LOT_FIELD_MINOR_AQL,
    QC_LOT_FIELD_COUNTING,
    QC_LOT_FIELD_SAMPLE_SIZE,
    QC_LOT_FIELD_AC,
    QC_LOT_FIELD_MINOR_AC,
    QC_N_LOT_FIELDS,
} QcLotField;

/* Owns its strings. */
typedef struct {
    char *texts[QC_N_LOT_FIELDS]; /* NULL where blank */
    gboolean one_sample_size;
    char *label; /* the carton label that was scanned, or NULL */
} QcLotForm;

void qc_lot_form_clear(QcLotForm *form);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcLotForm, qc_lot_form_clear)

void qc_lot_form_set(QcLotForm *form, QcLotField field, const char *typed);

/* Fills a blank @form from a carton label. *@unused lists the label's other fields ("4L CN, 11K
 * 77") for the caller to free, or is NULL. A part that is not shipped is among them. */
gboolean qc_lot_form_read_label(QcLotForm *form, const char *scan, char **unused, GError **error);

/* Puts one field into @request, which borrows its text. A bad number is an input error. */
gboolean qc_lot_form_read_field(const QcLotForm *form, QcLotField field, QcLotRequest *request,
                                GError **error);

/* Whether a field is blank that the lot cannot do without. */
gboolean qc_lot_form_lacks(const QcLotForm *form, QcLotField field);

QcLotStatus *qc_lot_form_open(QcStation *station, const QcLotForm *form,
                              const QcCredentials *credentials, GError **error);
