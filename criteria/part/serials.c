/* The form of a part's serials. */
#include "criteria/part/sections.h"

gboolean
qc_part_read_serials(QcPart *part, const QcYaml *root, GError **error)
{
    const QcYaml *section = NULL;
    g_autoptr(GRegex) alone = NULL;
    g_autofree char *whole = NULL;

    if (!qc_yaml_get_mapping(root, "serials", QC_YAML_OPTIONAL, QC_KEYS("pattern", "case-matters"),
                             &section, error) ||
        !qc_yaml_dup_text(section, "pattern", QC_YAML_OPTIONAL, &part->serial_pattern_text,
                          error) ||
        !qc_yaml_get_bool(section, "case-matters", QC_YAML_OPTIONAL, &part->serial_case_matters,
                          error))
        return FALSE;
    if (part->serial_pattern_text == NULL)
        return TRUE;
    /* Tried alone first, since "a)|(b" would be whole only inside the brackets below. */
    alone = g_regex_new(part->serial_pattern_text, 0, 0, NULL);
    whole = g_strdup_printf("\\A(?:%s)\\z", part->serial_pattern_text);
    if (alone != NULL)
        part->serial_pattern = g_regex_new(whole, 0, 0, NULL);
    return part->serial_pattern != NULL ||
           qc_yaml_fail(qc_yaml_find(section, "pattern"), error,
                        "the pattern is no regular expression; write one such as 'SN-[0-9]{6}'");
}

gboolean
qc_part_check_serial(const QcPart *part, const char *serial, GError **error)
{
    return part->serial_pattern == NULL || g_regex_match(part->serial_pattern, serial, 0, NULL) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "'%s' is not a serial of %s, which has the form %s; scan the module's own label",
                   serial, part->number, part->serial_pattern_text);
}
