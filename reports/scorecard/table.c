#include "reports/scorecard/table.h"

#define SIGNIFICANT_DIGITS 4
#define MAX_DECIMALS 9
#define MAX_PLAIN_NUMBER 1e15

static QcNumberText
format_fixed(double number, int decimals)
{
    QcNumberText result;
    char format[sizeof "%.9f"] = "%.0f";

    format[2] = (char)('0' + decimals);
    g_ascii_formatd(result.text, sizeof result.text, format, number);
    return result;
}

static QcNumberText
format_count(double number)
{
    QcNumberText digits = format_fixed(number, 0), result = {0};
    size_t n = strlen(digits.text), length = 0;

    for (size_t i = 0; i < n; i++) {
        if (i > 0 && (n - i) % 3 == 0)
            result.text[length++] = ',';
        result.text[length++] = digits.text[i];
    }
    return result;
}

QcNumberText
qc_score_format(QcScoreFormat format, double number)
{
    QcNumberText result = {0};

    if (!isfinite(number))
        return result;
    if (fabs(number) > MAX_PLAIN_NUMBER)
        return qc_number_format(number);
    if (format == QC_SCORE_COUNT)
        return format_count(number);
    if (format == QC_SCORE_DECIMAL)
        return format_fixed(number, 2);
    if (format == QC_SCORE_SHARE) {
        result = format_fixed(100 * number, 1);
        g_strlcat(result.text, " %", sizeof result.text);
        return result;
    }

    int whole_digits = number != 0 ? (int)floor(log10(fabs(number))) + 1 : SIGNIFICANT_DIGITS;

    return format_fixed(number, CLAMP(SIGNIFICANT_DIGITS - whole_digits, 0, MAX_DECIMALS));
}

static void
clear_cell(gpointer cell)
{
    g_free(((QcScoreCell *)cell)->text);
}

QcScoreTable *
qc_score_table_new(const char *title, const char *if_empty, const QcScoreColumn *columns)
{
    QcScoreTable *table = g_new(QcScoreTable, 1);

    *table =
        (QcScoreTable){title, if_empty, columns, 1, g_array_new(FALSE, FALSE, sizeof(QcScoreCell))};
    while (columns[table->n_columns].title != NULL)
        table->n_columns++;
    g_array_set_clear_func(table->cells, clear_cell);
    return table;
}

void
qc_score_table_free(QcScoreTable *table)
{
    g_array_unref(table->cells);
    g_free(table);
}

void
qc_score_table_text(QcScoreTable *table, QcTone tone, const char *text)
{
    QcScoreCell cell = {g_strdup(text != NULL ? text : ""), NAN, tone};

    g_array_append_val(table->cells, cell);
}

void
qc_score_table_take(QcScoreTable *table, QcTone tone, char *text)
{
    qc_score_table_text(table, tone, text);
    g_free(text);
}

void
qc_score_table_number(QcScoreTable *table, QcTone tone, double number)
{
    QcScoreFormat format = table->columns[table->cells->len % table->n_columns].format;
    QcScoreCell cell = {g_strdup(qc_score_format(format, number).text), number, tone};

    g_array_append_val(table->cells, cell);
}

guint
qc_score_table_count_rows(const QcScoreTable *table)
{
    return table->cells->len / table->n_columns;
}

const QcScoreCell *
qc_score_table_get(const QcScoreTable *table, guint row, guint column)
{
    return &g_array_index(table->cells, QcScoreCell, row * table->n_columns + column);
}
