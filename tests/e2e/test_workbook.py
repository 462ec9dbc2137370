"""The workbook, read back by an independent reader and compared with what lcdqc told."""
from datetime import datetime, timedelta, timezone

import openpyxl

HEADER_ROW = 3
TABLES = ["Units", "Measurements", "Defects"]
CALIBRATED_BENCH = """\
format: 1
name: calibrated
simulated: true
guard-bands: {idd: 10 %}
roles:
  current-meter: {gain: 1.01, calibration-due: 2020-01-31}
  photometer: {calibration-due: 2999-01-31}
"""


def export(station, lot="L1"):
    station.run("report", lot, "-o", "lot.xlsx")
    return openpyxl.load_workbook(station.folder / "lot.xlsx")


def cells_below(sheet, header_row):
    """Each row as a dict from column title to cell."""
    titles = [cell.value for cell in sheet[header_row]]
    return [dict(zip(titles, row)) for row in sheet.iter_rows(min_row=header_row + 1)]


def table(sheet, *titles):
    return [tuple(row[title].value for title in titles) for row in cells_below(sheet, HEADER_ROW)]


def find(sheet, text):
    return next(cell for row in sheet.iter_rows() for cell in row if cell.value == text)


def field(summary, label):
    return find(summary, label).offset(column=2)


def text_of(sheet):
    return "\n".join(str(value) for row in sheet.values for value in row if value is not None)


def test_summary_gives_the_plan_the_counts_and_the_decision(station):
    station.open_lot()
    station.test("A")
    station.test("B", "idd:9", code=1)
    station.test("C", "idd:9", code=1)
    lot = station.json("lot", "close", "L1", code=1)
    summary = export(station)["Summary"]

    assert find(summary, "REJECTED")
    assert "provisional" not in text_of(summary).lower()
    assert field(summary, "Supplier").value == "Supplier A"
    assert field(summary, "Lot size").value == 1000
    assert field(summary, "Code letter").value == lot["code_letter"]
    keys = {"AQL": "aql", "Severity": "severity", "n": "n", "Ac": "ac", "Re": "re",
            "To inspect": "inspect", "Inspected": "inspected", "Defective": "defective"}
    for row in cells_below(summary, find(summary, "Class").row)[:2]:
        told = lot["classes"][row["Class"].value]
        assert [row[title].value for title in keys] == [told[key] for key in keys.values()]


def test_units_show_every_attempt_and_which_counts(station):
    station.open_lot()
    station.test("A", "meter-timeout", code=3)
    station.test("B")
    station.test("A", "idd:9", code=1)
    station.test("A")

    units = export(station)["Units"]
    assert table(units, "Serial", "Attempt", "Verdict", "Counts", "Sample no.") == [
        ("A", 1, "error", "no: not valid", None),
        ("B", 1, "pass", "yes", 1),
        ("A", 2, "fail", "yes", 2),
        ("A", 3, "pass", "no: retest", None),
    ]


def test_measurements_are_the_readings_told_and_breaches_are_marked(station):
    station.open_lot()
    run = station.test("A", "idd:9", code=1)
    sheet = export(station)["Measurements"]

    told = [(m["name"], m["value"], m.get("min"), m.get("max"))
            for step in run["steps"] for m in step["measurements"]]
    assert table(sheet, "Measurement", "Value", "Min", "Max") == told
    rows = cells_below(sheet, HEADER_ROW)
    marked = [row for row in rows if row["Value"].fill.fill_type == "solid"]
    assert marked == [row for row in rows if row["Result"].value == "out of limits"]
    assert {row["Measurement"].value for row in marked} == {"idd"}
    assert all(row["Value"].value > row["Max"].value and row["Clause"].value for row in marked)


def test_defects_are_the_failed_steps_with_their_clauses(station):
    station.open_lot()
    station.test("A")
    run = station.test("B", "stuck-low:DB3", code=1)
    sheet = export(station)["Defects"]

    assert table(sheet, "Serial", "Step", "Class", "Detail") == [
        ("B", step["name"], "major", step["detail"])
        for step in run["steps"] if step["verdict"] == "fail"]
    assert all(clause for clause, in table(sheet, "Clause"))


def test_open_simulated_lot_says_so_on_every_sheet_and_page(station):
    station.open_lot()
    book = export(station)

    assert book.sheetnames == ["Summary", *TABLES, "Warnings", "Qualification", "Instruments"]
    for sheet in book:
        for place in (sheet["A2"].value, sheet.oddHeader.center.text):
            assert "SIMULATED" in place and "PROVISIONAL" in place


def test_users_text_stays_text(station):
    lot = "=R&G <b>"
    station.open_lot(lot, supplier="=1+1 晶采")
    station.test("007", lot=lot)
    station.test("=A1", lot=lot)
    book = export(station, lot)

    assert field(book["Summary"], "Lot").value == lot
    assert field(book["Summary"], "Supplier").value == "=1+1 晶采"
    assert table(book["Units"], "Serial") == [("007",), ("=A1",)]
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert "R&&" in book["Units"].oddFooter.left.text


def test_times_are_dates_in_utc(station):
    station.env["TZ"] = "CST-8"
    station.open_lot()
    opened = field(export(station)["Summary"], "Opened (UTC)").value

    age = datetime.now(timezone.utc) - opened.replace(tzinfo=timezone.utc)
    assert abs(age) < timedelta(hours=1)


def test_sheets_are_set_up_for_reading_and_printing(station):
    station.open_lot()
    station.test("A", "idd:9", code=1)
    book = export(station)

    summary = book["Summary"]
    assert str(summary.page_setup.paperSize) == summary.PAPERSIZE_A4
    assert summary.sheet_properties.pageSetUpPr.fitToPage
    assert summary.page_setup.fitToHeight in (None, 1)
    for name in TABLES:
        sheet = book[name]
        assert sheet.freeze_panes == f"A{HEADER_ROW + 1}"
        assert sheet.auto_filter.ref == sheet.dimensions.replace("A1:", f"A{HEADER_ROW}:")


def test_bad_requests_write_nothing(station):
    station.open_lot()

    assert "no folder" in station.refuse("report", "L1", "-o", "missing/lot.xlsx")
    assert ".xlsx" in station.refuse("report", "L1", "-o", "lot.doc")
    assert "L2" in station.refuse("report", "L2", "-o", "lot.xlsx")
    assert not [path for path in station.folder.iterdir() if "lot" in path.name
                or path.name.startswith(".lcdqc")]


def test_instruments_and_marginal_readings_are_recorded(station):
    station.env["LCDQC_BENCH"] = str(station.write("bench.yaml", CALIBRATED_BENCH))
    station.open_lot()
    runs = [station.test("A", "idd:2.9"), station.test("B", "idd:2")]
    marginal = [[reading["name"] for step in run["steps"] for reading in step["measurements"]
                 if reading["marginal"]] for run in runs]
    assert (set(marginal[0]), marginal[1]) == ({"idd"}, [])
    assert [(used["role"], used["gain"]) for used in runs[0]["instruments"] if used["overdue"]] == \
        [("current-meter", 1.01)]
    assert station.run("lot", "show", "L1").stdout.count("CALIBRATION OVERDUE") == 1

    book = export(station)
    assert "due 2020-01-31, used in 2" in field(book["Summary"], "Calibration overdue").value
    assert field(book["Summary"], "Marginal readings").value == len(marginal[0])
    assert table(book["Measurements"], "Result").count(("marginal",)) == len(marginal[0])
    rows = table(book["Instruments"], "Role", "Gain", "Calibration", "Attempts")
    assert {("current-meter", 1.01, "overdue", 2), ("photometer", 1, "in date", 2)} <= set(rows)
