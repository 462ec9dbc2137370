#include "station/steps/kinds.h"

#define NO_ROLE .roles = {QC_N_ROLES}
#define ROLE(a) .roles = {QC_ROLE_##a, QC_N_ROLES}
#define ROLES(a, b) .roles = {QC_ROLE_##a, QC_ROLE_##b, QC_N_ROLES}

const QcStepKindInfo qc_step_kinds[QC_N_STEP_KINDS] = {
    [QC_STEP_KIND_POWER_UP] = {qc_step_power_up, NO_ROLE, .always = TRUE},
    [QC_STEP_KIND_INIT] = {qc_step_init, NO_ROLE, .always = TRUE},
    [QC_STEP_KIND_BUS] = {qc_step_bus, NO_ROLE, .tolerates = QC_MODULE_SILENT},
    [QC_STEP_KIND_MEMORY] = {qc_step_memory, NO_ROLE},
    [QC_STEP_KIND_STATUS] = {qc_step_status, NO_ROLE},
    [QC_STEP_KIND_IDENTITY] = {qc_step_identity, NO_ROLE},
    [QC_STEP_KIND_SUPPLY_CURRENT] = {qc_step_supply_current, ROLE(CURRENT_METER), {"idd"}},
    [QC_STEP_KIND_BACKLIGHT] = {qc_step_backlight,
                                ROLES(BACKLIGHT_AMMETER, BACKLIGHT_VOLTMETER),
                                {"backlight-current", "backlight-vf"}},
    [QC_STEP_KIND_VOP] = {qc_step_vop, ROLE(CONTRAST_VOLTMETER), {"vop"}},
    [QC_STEP_KIND_REVERSE_CURRENT] = {qc_step_reverse_current,
                                      ROLES(REVERSE_AMMETER, REVERSE_SUPPLY),
                                      {"backlight-reverse-current"}},
    [QC_STEP_KIND_LUMINANCE] = {qc_step_luminance, ROLE(PHOTOMETER), {"luminance"}},
    [QC_STEP_KIND_FLICKER] = {qc_step_flicker, ROLE(PHOTOMETER)},
    [QC_STEP_KIND_UNIFORMITY] = {qc_step_uniformity, ROLE(PHOTOMETER)},
    [QC_STEP_KIND_CONTRAST_RATIO] = {qc_step_contrast_ratio, ROLE(PHOTOMETER)},
    [QC_STEP_KIND_CROSSTALK] = {qc_step_crosstalk, ROLE(PHOTOMETER)},
    [QC_STEP_KIND_COLOUR] = {qc_step_colour, ROLE(PHOTOMETER)},
    [QC_STEP_KIND_TOUCH_RESISTANCE] = {qc_step_touch_resistance,
                                       ROLES(TOUCH_X_OHMMETER, TOUCH_Y_OHMMETER),
                                       {"touch-x-resistance", "touch-y-resistance"}},
    [QC_STEP_KIND_TOUCH_LINEARITY] = {qc_step_touch_linearity,
                                      ROLES(TOUCH_X_VOLTMETER, TOUCH_Y_VOLTMETER), .by_hand = TRUE},
    [QC_STEP_KIND_PATTERN] = {qc_step_pattern, NO_ROLE, .by_eye = TRUE},
    [QC_STEP_KIND_APPEARANCE] = {qc_step_appearance, NO_ROLE, .by_eye = TRUE},
};
