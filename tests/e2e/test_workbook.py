"""The workbook, read back by an independent reader and compared with what lcdqc told."""
import math
import sqlite3
import statistics
import struct
import zipfile
from contextlib import closing
from datetime import datetime, timedelta, timezone
from xml.etree import ElementTree

import openpyxl
import pytest
from conftest import PC2004, ROOT, Station

HEADER_ROW = 3
TABLES = ["Units", "Measurements", "Defects", "Statistics", "Audit trail"]
SHEETS = ["Summary", "Units", "Measurements", "Defects", "Warnings", "Qualification", "Instruments",
          "Statistics", "Yield and Pareto", "Histograms", "OC curve", "Audit trail", "Chart data"]
LOGO = min((ROOT / "docs/images").glob("*.png"))  # any real picture
CHART = {"c": "http://schemas.openxmlformats.org/drawingml/2006/chart",
         "a": "http://schemas.openxmlformats.org/drawingml/2006/main"}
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


def query(station, sql):
    with closing(sqlite3.connect(station.db)) as db:
        return db.execute(sql).fetchall()


def read_range(book, reference):
    """The cells that a chart points at, which must be what it has cached."""
    sheet, cells = reference.findtext(".//c:f", namespaces=CHART).rsplit("!", 1)
    cells = book[sheet.strip("'")][cells.replace("$", "")]
    values = [row[0].value for row in cells] if isinstance(cells, tuple) else [cells.value]
    cached = {int(point.get("idx")): point[0].text
              for point in reference.iterfind(".//c:pt", CHART)}
    assert cached and cached.keys() == {i for i, value in enumerate(values) if value is not None}
    for i, text in cached.items():
        assert values[i] == (text if isinstance(values[i], str) else pytest.approx(float(text)))
    return values


def read_charts(station, book):
    """By chart title and series name, the points as (x, y)."""
    charts = {}
    with zipfile.ZipFile(station.folder / "lot.xlsx") as archive:
        parts = [ElementTree.fromstring(archive.read(name)) for name in archive.namelist()
                 if name.startswith("xl/charts/chart")]
    for part in parts:
        charts[part.findtext("c:chart/c:title//a:t", namespaces=CHART)] = {
            series.findtext("c:tx/c:v", namespaces=CHART): list(zip(*(
                read_range(book, reference) for axis in ("cat", "xVal", "val", "yVal")
                for reference in series.iterfind(f"c:{axis}", CHART))))
            for series in part.iterfind(".//c:ser", CHART)}
    return charts


@pytest.fixture(scope="module")
def rejected(tmp_path_factory):
    """Four units, of which two fail; one of those passes a retest."""
    station = Station(tmp_path_factory.mktemp("rejected"))
    station.open_lot("L1", PC2004, 1000, "Supplier A", "--received-on", "2026-12-18")
    station.test("A", "idd:1.5")
    station.test("B", "idd:2.5")
    station.test("C", "idd:4", code=1)
    station.test("D", "idd:5", "backlight-vf:4.8", code=1)
    station.test("C", "idd:2")
    station.lot = station.json("lot", "close", "L1", code=1)
    station.book = export(station)
    return station


def test_statistics_agree_with_the_stored_readings(rejected):
    rows = cells_below(rejected.book["Statistics"], HEADER_ROW)
    stored = query(rejected, """
        SELECT m.name, point, value, min, max, passed FROM measurements m
        JOIN steps ON steps.id = step_id JOIN runs ON runs.id = run_id WHERE attempt = 1""")

    assert sum(row["n (first valid attempts)"].value for row in rows) == len(stored)
    for row in rows:
        key = (row["Measurement"].value, row["Taken on"].value)
        _, _, values, lows, highs, passed = zip(*(found for found in stored if found[:2] == key))
        if len(values) == 1:
            continue
        mean, deviation = statistics.mean(values), statistics.stdev(values)
        margins = [sign * (mean - limit) for sign, limit in ((1, lows[0]), (-1, highs[0]))
                   if limit is not None]
        ppk = min(margins) / (3 * deviation) if margins and deviation > 0 else None
        titles = ("Mean", "Deviation", "Lowest", "Highest", "Ppk", "Out of limits")
        assert [row[title].value for title in titles] == pytest.approx(
            [mean, deviation, min(values), max(values), ppk, passed.count(0)]), key
        assert ppk is None or row["Ppk rests on"].value == f"{len(values)} readings: a hint"


def test_yield_and_pareto(rejected):
    sheet = rejected.book["Yield and Pareto"]
    bars = next(chart for title, chart in read_charts(rejected, rejected.book).items()
                if title.startswith("Defects"))

    for name, expected in (("First-pass yield", [2, 4, 0.5]), ("Final yield", [3, 4, 0.75])):
        assert [cell.value for cell in sheet[find(sheet, name).row][1:4]] == expected
    assert bars == {"Major": query(rejected, """
        SELECT name, count(*) FROM steps JOIN runs ON runs.id = run_id
        WHERE verdict = 'fail' AND attempt = 1 GROUP BY name ORDER BY 2 DESC, min(position)""")}


def test_histogram_counts_the_readings_between_true_limits(rejected):
    charts = read_charts(rejected, rejected.book)
    title, lines = next((title, lines) for title, lines in charts.items() if "Max 3" in lines)
    stored = query(rejected, """
        SELECT point, value FROM measurements m JOIN steps ON steps.id = step_id
        JOIN runs ON runs.id = run_id WHERE m.name = 'idd' AND attempt = 1""")
    values = [value for point, value in stored if title.endswith(f", {point}")]
    tops = [point for point in lines["Readings"] if point[1] > 0]

    assert [x for x, _ in lines["Max 3"]] == [3, 3]
    assert sum(count for _, count in tops[::2]) == len(values) == 4
    for (left, count), (right, _) in zip(tops[::2], tops[1::2]):
        assert count == sum(left <= value < right for value in values)


def test_oc_curve_is_that_of_the_lots_plan(rejected):
    curves = read_charts(rejected, rejected.book)["Operating characteristic of the plan"]

    for name, plan in rejected.lot["classes"].items():
        assert len(curves[name.title()]) > 10
        for percent, accepted in curves[name.title()]:
            assert accepted == pytest.approx(sum(
                math.comb(plan["n"], k) * (percent / 100)**k * (1 - percent / 100)**(plan["n"] - k)
                for k in range(plan["ac"] + 1)))


def test_audit_trail_is_the_lots_entries(rejected):
    assert table(rejected.book["Audit trail"], "Entry no.", "Action", "Hash") == query(
        rejected, "SELECT id, action, lower(hex(hash)) FROM audit_entries WHERE lot_id ORDER BY id")


def test_summary_gives_the_plan_the_counts_and_the_decision(rejected):
    lot, summary = rejected.lot, rejected.book["Summary"]

    assert find(summary, "REJECTED")
    assert "provisional" not in text_of(summary).lower()
    assert field(summary, "Supplier").value == "Supplier A"
    assert field(summary, "Received").value == datetime(2026, 12, 18)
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

    assert book.sheetnames == SHEETS
    assert len(read_charts(station, book)) == 1, "without units, only the plan can be drawn"
    for sheet in book:
        for place in (sheet["A2"].value, sheet.oddHeader.center.text):
            assert "SIMULATED" in place and "PROVISIONAL" in place


def test_users_text_stays_text(station):
    lot = "=R&G <b>"
    station.open_lot(lot, supplier="=1+1 晶采")
    station.test("007", lot=lot)
    station.test("=A1<&>", lot=lot)
    book = export(station, lot)

    assert field(book["Summary"], "Lot").value == lot
    assert field(book["Summary"], "Supplier").value == "=1+1 晶采"
    assert table(book["Units"], "Serial") == [("007",), ("=A1<&>",)]
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    assert "R&&" in book["Units"].oddFooter.left.text


def test_letterhead_heads_the_summary(station):
    station.run("company", "--name", "=Example & Co", "--address", "1 Example Road", "--logo", LOGO)
    station.open_lot()

    assert find(export(station)["Summary"], "=Example & Co\n1 Example Road").row == 1
    with zipfile.ZipFile(station.folder / "lot.xlsx") as archive:
        logo, = (archive.read(name) for name in archive.namelist() if name.startswith("xl/media/"))
        drawing = ElementTree.fromstring(archive.read("xl/drawings/drawing1.xml"))
    width, height = struct.unpack(">II", LOGO.read_bytes()[16:24])
    shown = drawing.find(".//a:xfrm/a:ext", CHART)
    assert logo.startswith(b"\x89PNG")
    assert int(shown.get("cx")) / int(shown.get("cy")) == pytest.approx(width / height, rel=0.03)
    assert [row.text for row in drawing.iterfind(".//{*}row")] == ["0", "0"]


def test_times_are_dates_in_utc(station):
    station.env["TZ"] = "CST-8"
    station.open_lot()
    opened = field(export(station)["Summary"], "Opened (UTC)").value

    age = datetime.now(timezone.utc) - opened.replace(tzinfo=timezone.utc)
    assert abs(age) < timedelta(hours=1)


def test_sheets_are_set_up_for_reading_and_printing(rejected):
    book = rejected.book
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
    assert (datetime(2020, 1, 31),) in table(book["Instruments"], "Calibration due")
    assert {("current-meter", 1.01, "overdue", 2), ("photometer", 1, "in date", 2)} <= set(rows)
