#include <glib/gi18n.h>

#include "station/field.h"
#include "station/input/label.h"
#include "ui/bench/list.h"
#include "ui/bench/sections.h"

#define GS 0x1d

struct _QcBenchScanner {
    QcPage parent;
    GtkWidget *card;
    GtkLabel *scan;
    QcBenchList *list;
};

G_DEFINE_FINAL_TYPE(QcBenchScanner, qc_bench_scanner, QC_TYPE_PAGE)

static char *
make_visible(const char *scan)
{
    static const char *const names[' '] = {
        [0x04] = "EOT", ['\t'] = "TAB", [GS] = "GS", [0x1e] = "RS"};
    g_autofree char *valid = g_utf8_make_valid(scan, -1);
    GString *text = g_string_new(NULL);

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);

        if (character < G_N_ELEMENTS(names) && names[character] != NULL)
            g_string_append_printf(text, "‹%s›", names[character]);
        else if (!g_unichar_isprint(character) ||
                 g_unichar_type(character) == G_UNICODE_PRIVATE_USE)
            g_string_append_printf(text, "‹U+%04X›", character);
        else
            g_string_append_unichar(text, character);
    }
    return g_string_free(text, FALSE);
}

static const char *
name_field(const char *identifier)
{
    static const char *const names[][2] = {
        {"P", N_("Customer’s part number")},
        {"1P", N_("Part number")},
        {"Q", N_("Quantity")},
        {"K", N_("Purchase order")},
        {"4K", N_("Order line")},
        {"1T", N_("Lot code")},
        {"9D", N_("Date code")},
        {"10D", N_("Date code")},
        {"4L", N_("Country of origin")},
        {"1V", N_("Manufacturer")},
        {"S", N_("Serial number")},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (g_str_equal(names[i][0], identifier))
            return _(names[i][1]);
    }
    return _("Other field");
}

static void
show_label(QcBenchList *list, const char *scan)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(QcLabel) label = qc_label_parse(scan, &error);

    if (label == NULL) {
        qc_bench_list_show_note(list, "dialog-warning-symbolic", _("The Label Cannot Be Read"),
                                error->message);
        return;
    }
    qc_bench_list_begin(list, qc_bench_term(QC_CARE_OK, _("Carton label")),
                        _("Compare the fields with what is printed on the label."));
    qc_bench_list_add(list, _("Separators"), NULL,
                      strchr(scan, GS) != NULL ? _("Control characters") : _("Substitute signs"),
                      QC_NO_TERM);
    for (guint i = 0; i < label->fields->len; i++) {
        const QcLabelField *field = &g_array_index(label->fields, QcLabelField, i);
        g_autofree char *title =
            g_strdup_printf("%s (%s)", name_field(field->identifier), field->identifier);
        g_autofree char *value = make_visible(field->value);

        qc_bench_list_add(list, title, NULL, value, QC_NO_TERM);
    }
}

static void
show_serial(QcBenchList *list, const char *scan)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *serial = qc_field_clean_serial(scan, &error);

    if (serial == NULL) {
        qc_bench_list_show_note(list, "dialog-warning-symbolic", _("Neither a Label nor a Serial"),
                                error->message);
        return;
    }
    qc_bench_list_begin(list, qc_bench_term(QC_CARE_OK, _("Plain code")),
                        _("If this differs from the printed text, set the scanner to this "
                          "computer’s keyboard layout, with no prefix."));
    qc_bench_list_add(list, _("Serial number"), NULL, serial, QC_NO_TERM);
}

static gboolean
take_scan(QcPage *page, const char *scan)
{
    QcBenchScanner *self = QC_BENCH_SCANNER(page);
    g_autofree char *visible = make_visible(scan);

    gtk_label_set_text(self->scan, visible);
    gtk_widget_show(self->card);
    (qc_label_is_label(scan) ? show_label : show_serial)(self->list, scan);
    return TRUE;
}

static void
qc_bench_scanner_class_init(QcBenchScannerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    QC_PAGE_CLASS(class)->take_scan = take_scan;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/scanner.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchScanner, card);
    gtk_widget_class_bind_template_child(widget_class, QcBenchScanner, scan);
    gtk_widget_class_bind_template_child(widget_class, QcBenchScanner, list);
}

static void
qc_bench_scanner_init(QcBenchScanner *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_bench_list_show_note(self->list, "input-keyboard-symbolic", _("Waiting for a Scan"),
                            _("If nothing appears, set the scanner to work as a keyboard and to "
                              "end each scan with Enter."));
}
