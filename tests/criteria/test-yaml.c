#include "criteria/yaml.h"
#include "tests/criteria/refusal.h"
#include "tests/criteria/scratch.h"

static QcYaml *
parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    QcYaml *root = qc_yaml_parse(text, "t.yaml", &error);

    g_assert_no_error(error);
    return root;
}

static QcYaml *
load_bytes(const char *bytes, gsize length, GError **error)
{
    g_autofree char *path = write_scratch_file("t.yaml", bytes, (gssize)length);

    return qc_yaml_load(path, error);
}

static void
test_reads_typed_values(void)
{
    static const char *const colours[] = {"red", "green", NULL};
    g_autoptr(QcYaml) root = parse("a: 0x1F\nb: yes\nc: Green\nd: 2 V\ne: |\n  x\n  y\nf: 010\n");
    gboolean flag = FALSE;
    const char *text = NULL;
    double value = 0;
    int number = 0;

    g_assert_true(qc_yaml_get_int(root, "a", QC_YAML_REQUIRED, 0, 99, &number, NULL));
    g_assert_cmpint(number, ==, 31);
    g_assert_true(qc_yaml_get_bool(root, "b", QC_YAML_REQUIRED, &flag, NULL));
    g_assert_true(flag);
    g_assert_true(qc_yaml_get_choice(root, "c", QC_YAML_REQUIRED, colours, &number, NULL));
    g_assert_cmpint(number, ==, 1);
    g_assert_true(qc_yaml_get_quantity(root, "d", QC_YAML_REQUIRED, "mV", &value, NULL));
    g_assert_cmpfloat(value, ==, 2000);
    g_assert_true(qc_yaml_get_text(root, "e", QC_YAML_REQUIRED, &text, NULL));
    g_assert_cmpstr(text, ==, "x y");
    g_assert_true(qc_yaml_get_int(root, "f", QC_YAML_REQUIRED, 0, 99, &number, NULL));
    g_assert_cmpint(number, ==, 10);
}

static void
test_absent_optional_key_keeps_the_default(void)
{
    g_autoptr(QcYaml) root = parse("a: 1\n");
    int number = 7;

    g_assert_true(qc_yaml_get_int(root, "b", QC_YAML_OPTIONAL, 0, 9, &number, NULL));
    g_assert_true(qc_yaml_get_int(NULL, "a", QC_YAML_OPTIONAL, 0, 9, &number, NULL));
    g_assert_cmpint(number, ==, 7);
}

static void
test_refuses_a_wrong_value(void)
{
    static const char *const cases[][3] = {
        {"x: 1\na: 10\n", "t.yaml:2:", "from 0 to 9"}, {"a: 1.5\n", "t.yaml:1:", "whole number"},
        {"a: 0x-1\n", "t.yaml:1:", "whole number"},    {"a:\n", "t.yaml:1:", "has no value"},
        {"a: [1]\n", "t.yaml:1:", "holds a list"},     {"b: 1\n", "t.yaml:1:", "lacks 'a'"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(QcYaml) root = parse(cases[i][0]);
        g_autoptr(GError) error = NULL;
        int number;

        g_assert_false(qc_yaml_get_int(root, "a", QC_YAML_REQUIRED, 0, 9, &number, &error));
        assert_refusal(error, cases[i][1], cases[i][2]);
    }
}

static void
test_unknown_key_lists_the_known(void)
{
    static const char *const keys[] = {"min", "max", NULL};
    g_autoptr(QcYaml) root = parse("idd:\n  min: 1\n  mxa: 2\n");
    g_autoptr(GError) error = NULL;
    const QcYaml *mapping;

    g_assert_false(qc_yaml_get_mapping(root, "idd", QC_YAML_REQUIRED, keys, &mapping, &error));
    assert_refusal(error, "t.yaml:3:", "unknown key 'mxa' in idd; use one of: min, max");
}

static void
test_refuses_a_bad_document(void)
{
    static const char *const cases[][3] = {
        {"# nothing\n", "t.yaml:1:", "empty"},
        {"- a\n", "t.yaml:1:", "expected 'name: value'"},
        {"a: 1\nb: 2\na: 3\n", "t.yaml:3:", "twice, first on line 1"},
        {"a: &x 1\nb: *x\n", "t.yaml:2:", "aliases"},
        {"a: !!str 1\n", "t.yaml:1:", "tags"},
        {"a: 1\n---\nb: 2\n", "t.yaml:2:", "second document"},
        {"a: 1\nb: \"x\\0y\"\n", "t.yaml:2:", "control character"},
        {"a: 1\nb: x\033y\n", "t.yaml:2:", "control character"},
        {"a:\n\tb: 1\n", "t.yaml:2:", "spaces only"},
        {"a: 1\nb:\u00a02\n", "t.yaml:2:", "no-break space"},
        {"[a]: 1\n", "t.yaml:1:", "plain name"},
        {"a: [[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]\n", "t.yaml:1:", "16 levels"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(qc_yaml_parse(cases[i][0], "t.yaml", &error));
        assert_refusal(error, cases[i][1], cases[i][2]);
    }
}

static void
test_reads_what_windows_editors_save(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};

    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize length = 0;
        g_autofree char *bytes =
            g_convert("\ufeffa: 1\r\nb: 25 °C\r\n", -1, encodings[i], "UTF-8", NULL, &length, NULL);
        g_autoptr(QcYaml) root = load_bytes(bytes, length, NULL);

        g_assert_nonnull(qc_yaml_find(root, "a"));
        g_assert_cmpstr(qc_yaml_find(root, "b")->text, ==, "25 °C");
        g_assert_cmpint(qc_yaml_find(root, "b")->line, ==, 2);
    }
}

static void
test_refuses_a_file_that_is_no_text(void)
{
    static const struct {
        const char *bytes;
        gsize length;
        const char *cause;
    } cases[] = {
        {"a: 1\n\0b: 2\n", 11, "t.yaml:2: holds a NUL"},
        {"a: 1\nb: \xb5\n", 10, "t.yaml:2: holds a byte that is not UTF-8"},
        {"\xff\xfe:", 3, "broken UTF-16"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(load_bytes(cases[i].bytes, cases[i].length, &error));
        assert_refusal(error, "/", cases[i].cause);
    }
}

static void
test_size_limit_is_exact(void)
{
    g_autofree char *text = g_strnfill(QC_YAML_MAX_BYTES + 1, ' ');
    g_autoptr(GError) error = NULL;
    g_autoptr(QcYaml) root = NULL;

    text[0] = 'a';
    text[1] = ':';
    root = load_bytes(text, QC_YAML_MAX_BYTES, NULL);
    g_assert_nonnull(root);
    g_assert_null(load_bytes(text, QC_YAML_MAX_BYTES + 1, &error));
    assert_refusal(error, "/", "256 KiB");
}

static void
test_refuses_a_folder(void)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(qc_yaml_load(".", &error));
    assert_refusal(error, ".:", "cannot be read");
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/yaml/reads-typed-values", test_reads_typed_values);
    g_test_add_func("/yaml/absent-optional-key-keeps-the-default",
                    test_absent_optional_key_keeps_the_default);
    g_test_add_func("/yaml/refuses-a-wrong-value", test_refuses_a_wrong_value);
    g_test_add_func("/yaml/unknown-key-lists-the-known", test_unknown_key_lists_the_known);
    g_test_add_func("/yaml/refuses-a-bad-document", test_refuses_a_bad_document);
    g_test_add_func("/yaml/reads-what-windows-editors-save", test_reads_what_windows_editors_save);
    g_test_add_func("/yaml/refuses-a-file-that-is-no-text", test_refuses_a_file_that_is_no_text);
    g_test_add_func("/yaml/size-limit-is-exact", test_size_limit_is_exact);
    g_test_add_func("/yaml/refuses-a-folder", test_refuses_a_folder);
    return run_tests_with_scratch_folder();
}
