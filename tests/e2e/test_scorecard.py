"""The supplier scorecard, read back with openpyxl and pdftotext and compared with the database."""
import datetime
import math
import re
import sqlite3
import statistics
import subprocess
import zipfile
from contextlib import closing

import openpyxl
import pytest

from conftest import PC2004, PG9732
from line import ANY_PORT
from line_json import Controller

SUPPLIER = "=R&D <b>供应商</b>"
UNITS = 4
LUMINANCES = [40, 41, 40, 41, 40, 41, 40, 41, 30]
FAULTS = {"L3": ["idd:9"], "L4": ["stuck-low:DB5"] * 2 + ["idd:9", "stuck-low:DB5"]}
STATUS = "SIMULATED: no real module was tested"


def rewrite(station, table, change, *values):
    """Makes records that the station cannot make today, such as old or real ones."""
    with closing(sqlite3.connect(station.db)) as db, db:
        db.execute(f"DROP TRIGGER IF EXISTS {table}_refuse_update")
        db.execute(f"UPDATE {table} SET {change}", values)


def receive_lots(station, cell):
    """Nine lots that count, one a day from 1 March; and three that do not."""
    for number, luminance in enumerate(LUMINANCES, 1):
        lot = f"L{number}"
        cell.call("open", lot=lot, part=PC2004, size=UNITS, supplier=SUPPLIER)
        for unit, fault in enumerate((FAULTS.get(lot, []) + ["idd:2"] * UNITS)[:UNITS]):
            cell.call("test", lot=lot, serial=str(unit),
                      sim_faults=[fault, f"luminance:{luminance + unit / 10}"])
        if lot == "L3":
            assert cell.call("test", lot=lot, serial="0", reason="again")["verdict"] == "pass"
        cell.call("close", lot=lot)
    cell.call("open", lot="L4-R", part=PC2004, size=2, supplier=SUPPLIER, resubmits="L4")
    cell.call("test", lot="L4-R", serial="0", sim_faults=["idd:9"])
    cell.call("close", lot="L4-R")
    cell.call("open", lot="=1+1", part=PG9732, size=9, supplier=SUPPLIER.lower())
    cell.call("open", lot="other", part=PC2004, size=9, supplier="Supplier B")
    rewrite(station, "lots", "opened_at_us = (unixepoch('2024-02-29 23:30') + id * 86400) * ?",
            1000000)


def read_table(book, name):
    rows = book[name].iter_rows(min_row=3, values_only=True)
    titles = next(rows)
    return [dict(zip(titles, row)) for row in rows]


def read_pages(path):
    return subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True,
                          check=True).stdout.split("\f")[:-1]


def chance_of_at_most(count, n, ppm):
    share = ppm / 1e6
    return sum(math.comb(n, k) * share**k * (1 - share)**(n - k) for k in range(count + 1))


def check_drift(station, rows, name):
    with closing(sqlite3.connect(station.db)) as db:
        lots = [[value for value, in db.execute(
            """SELECT max(value) FROM measurements JOIN steps ON steps.id = step_id
               JOIN runs ON runs.id = run_id JOIN lots ON lots.id = lot_id
               WHERE lots.name = ? AND measurements.name = ? AND attempt = 1 GROUP BY run_id""",
            (row["Lot"], name))] for row in rows]
    medians = [statistics.median(values) for values in lots]
    centre = statistics.mean(medians)
    sigma = statistics.mean(abs(a - b) for a, b in zip(medians, medians[1:])) / 1.128
    for row, values in zip(rows, lots):
        assert [row[title] for title in ("Units", "Median", "Mean", "Highest", "Lower limit",
                                         "Upper limit")] == pytest.approx(
            [len(values), statistics.median(values), statistics.mean(values), max(values),
             centre - 3 * sigma, centre + 3 * sigma])


def check_workbook(station, path):
    book = openpyxl.load_workbook(path)
    assert book.sheetnames == ["Summary", "Charts", "Charts 2", "Lots", "Out of control",
                               "Severity history", "Pareto", "p-chart", "Drift"]
    for sheet in book:
        assert STATUS in sheet.oddHeader.center.text and "PROVISIONAL" in sheet["A2"].value
        assert all(cell.data_type != "f" for row in sheet.iter_rows() for cell in row)
    summary = {row[0]: row[1:] for row in book["Summary"].values}
    assert summary["Supplier"][0] == SUPPLIER and summary["major"][:3] == (36, 5, 138889)

    lots = read_table(book, "Lots")
    assert [(row["Lot"], row["Sampled"], row["Major"], row["Decision"]) for row in lots] == [
        *[(f"L{i}", UNITS, len(FAULTS.get(f"L{i}", [])), "rejected" if i in (3, 4) else "accepted")
          for i in range(1, 10)], ("L4-R", None, None, "rejected"), ("=1+1", None, None, "open")]
    assert lots[0]["Opened"] == datetime.datetime(2024, 3, 1)
    assert [row["Major plan"] for row in lots[3:5]] == ["normal", "tightened"]
    switches = read_table(book, "Severity history")
    assert [(row["Class"], row["From"], row["To"]) for row in switches] == [
        ("major", "normal", "tightened"), ("major", "tightened", "normal")]
    assert "L3, L4" in switches[0]["Why"]
    assert [(row["Defect"], row["Count"], row["Cumulative"])
            for row in read_table(book, "Pareto")] == [("bus", 3, 0.6), ("supply-current", 2, 1)]

    # 5 in 36: four of four defective has a chance of 0.04 %, and three or more 0.96 %.
    shares = read_table(book, "p-chart")
    assert {row["Upper limit %"] for row in shares} == {75}
    assert [(row["Lot"], row["Out of control"]) for row in shares if row["Signal"]] == [("L4", 100)]
    drift = read_table(book, "Drift")
    light = [row for row in drift if row["Chart"] == "Luminance"]
    check_drift(station, light, "luminance")
    check_drift(station, [row for row in drift if row["Chart"] == "Supply current"], "idd")
    assert [(row["Lot"], row["Signal"]) for row in light if row["Signal"]] == [
        ("L9", "below the lower limit")]

    with zipfile.ZipFile(path) as package:
        charts = [package.read(name).decode() for name in package.namelist()
                  if "charts/chart" in name]
    assert len(charts) == 4
    chart, = (chart for chart in charts if "Luminance" in chart)
    first, last = re.findall(r"Drift!\$F\$(\d+):\$F\$(\d+)", chart)[0]
    assert [book["Drift"].cell(row, 6).value for row in range(int(first), int(last) + 1)] == [
        row["Median"] for row in light]


def test_scorecard_agrees_with_the_database(station, serve):
    station.env["TZ"] = "UTC0"
    (station.folder / "out").mkdir()
    cell = Controller(serve("--listen", ANY_PORT, "--export-folder", "out",
                            "--like-failures", 0).connect())
    receive_lots(station, cell)
    card = cell.call("scorecard", supplier=SUPPLIER, file="card.xlsx")
    assert [card[key] for key in ("accepted", "rejected", "open", "resubmitted", "inspected",
                                  "defective", "simulated")] == [7, 2, 1, 1, 36, 5, True]
    low, high = card["ppm_low"], card["ppm_high"]
    assert chance_of_at_most(4, 36, low) > 0.975 > chance_of_at_most(4, 36, low + 1)
    assert chance_of_at_most(5, 36, high) < 0.025 < chance_of_at_most(5, 36, high - 1)
    check_workbook(station, station.folder / "out/card.xlsx")
    assert cell.refusal("scorecard", supplier="Nobody", file="none.pdf") == "bad-request"

    told = station.run("supplier", "scorecard", SUPPLIER, "-o", "card.pdf").stdout
    pages = read_pages(station.folder / "card.pdf")
    assert all(STATUS in page and "PROVISIONAL" in page for page in pages)
    assert SUPPLIER in told and SUPPLIER in pages[0]
    for text in ("7 of 9 lots accepted (77.8 %)",
                 f"138,889 ppm defective (95 % confidence: {low:,.0f} to {high:,.0f})"):
        assert text in told and text in pages[1]
    assert re.search(r"Luminance +9 +1 +L9: below the lower limit", pages[0])
    assert re.search(r"L4 +2024-03-04 +4 +normal +normal +4 +4 +0 +rejected", "".join(pages))

    # Both days are included, and are local: each lot was opened at 23:30 UTC.
    period = ("supplier", "scorecard", SUPPLIER, "--from", "2024-03-04", "--to", "2024-03-06")
    assert station.json(*period, "-o", "days.pdf")["defective"] == 4
    days = "".join(read_pages(station.folder / "days.pdf"))
    assert "from 2024-03-04 to 2024-03-06" in days and "PROVISIONAL" not in days
    assert "L3, L4" in days and "Control limits take 5 lots" in days
    station.env["TZ"] = "EAST-1"
    assert station.json(*period, "--part", PC2004.lower(), "-o", "days.pdf")["defective"] == 5


def test_real_and_simulated_lots_never_mix_and_bad_requests_write_nothing(station):
    station.open_lot("real", PC2004, 50)
    station.run("lot", "finding", "real", "wrong-part", "--reason", "16x2 modules")
    station.run("lot", "close", "real", code=1)
    rewrite(station, "lots", "simulated = 0")
    rewrite(station, "histories", "simulated = 0")
    station.open_lot("demo", PC2004, 50)
    ask = ("supplier", "scorecard", "supplier a")
    for words, fault in [(("-o", "c.csv"), "use .xlsx or .pdf"),
                         (("-o", "no/c.pdf"), "there is no folder"),
                         (("-o", "c.pdf", "--to", "2026-02-30"), "last day"),
                         (("-o", "c.pdf", "--to", "2001-01-01"), "no real lot"),
                         (("-o", "c.pdf", "--from", "2002-01-01", "--to", "2001-12-31"), "swap"),
                         (("-o", "c.pdf", "--part", PG9732), "no history")]:
        assert fault in station.refuse(*ask, *words)
    assert not list(station.folder.glob("c.*")) + list(station.folder.glob(".lcdqc-*"))

    real = station.json(*ask, "-o", "c.pdf")
    assert (real["simulated"], real["rejected"], real["open"], real["ppm"]) == (False, 1, 0, None)
    text = "".join(read_pages(station.folder / "c.pdf"))
    assert "0 of 1 lot accepted" in text and "SIMULATED" not in text and "demo" not in text
    simulated = station.json(*ask, "--simulated", "-o", "c.xlsx")
    assert (simulated["simulated"], simulated["rejected"], simulated["open"]) == (True, 0, 1)


def test_the_history_page_saves_a_scorecard(station, open_app):
    station.open_lot(supplier="../R&D")
    app = open_app()
    app.press("History")
    app.fill("Last day", "2001-01-31")
    app.press("Scorecard…")
    app.press("Save PDF")
    app.wait(lambda: any("no simulated lot" in text for text in app.texts()), "the refusal")
    app.check_page()
    app.press("Cancel")
    app.leave_dialog()
    app.press("Clear")
    app.press("Scorecard…")
    app.press("Save Workbook")
    app.wait(lambda: any("scorecard-___R_D.xlsx" in text for text in app.texts()), "the toast")
    book = openpyxl.load_workbook(station.folder / "scorecard-___R_D.xlsx")
    assert [row["Lot"] for row in read_table(book, "Lots")] == ["L1"]
