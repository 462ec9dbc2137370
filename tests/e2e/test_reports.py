"""The letterhead, and every format by way of the line server and the app."""
import json
import subprocess
import zipfile

import openpyxl
import pytest

from line import ANY_PORT
from line_json import Controller
from test_gui_review import review

COMPANY = "=示例 <b>Instruments</b>"


def read_workbook(path):
    return str([list(sheet.values) for sheet in openpyxl.load_workbook(path)])


def read_pdf(path):
    return subprocess.check_output(["pdftotext", path, "-"], text=True)


def read_text(path):
    return path.read_text(encoding="utf-8-sig")


def read_archive(path):
    with zipfile.ZipFile(path) as archive:
        return str([json.loads(archive.read(name)) for name in archive.namelist()])


FORMATS = {
    ".xlsx": ("Workbook (XLSX)", read_workbook),
    ".pdf": ("Certificate (PDF)", read_pdf),
    ".ncr.pdf": ("Nonconformance Report (PDF)", read_pdf),
    ".csv": ("Readings (CSV)", read_text),
    ".json": ("Report Data (JSON)", read_text),
    ".zip": ("OpenHTF Records (ZIP)", read_archive),
}


@pytest.fixture
def rejected(station):
    station.open_lot(size=3)
    station.test("SN-7", "idd:9", code=1)
    station.run("lot", "close", "L1", code=1)
    return station


def check_report(path, extension):
    text = FORMATS[extension][1](path)
    assert "SN-7" in text and "SIMULATED" in text and "PROVISIONAL" not in text, path


def test_the_letterhead_changes_piece_by_piece_and_is_audited(rejected):
    station = rejected
    subprocess.run(["convert", "-size", "3000x1000", "xc:teal", station.folder / "logo.jpg"],
                   check=True)
    (station.folder / "cut.png").write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(99))
    assert station.json("company") == {"company": None, "address": None, "logo": False}

    station.run("company", "--name", COMPANY, "--address", "1 Example Road")
    assert "cut.png" in station.refuse("company", "--name", "Other", "--logo", "cut.png")
    assert "none.png" in station.refuse("company", "--logo", "none.png")
    assert "address" in station.refuse("company", "--address", "two\nlines")
    assert "name, address or logo" in station.refuse("company", "--clear", "all")
    assert station.json("company", "--logo", "logo.jpg", "--clear", "address") == \
        {"company": COMPANY, "address": None, "logo": True}

    (station.folder / "logo.jpg").unlink()
    for extension in (".xlsx", ".pdf"):
        station.run("report", "L1", "-o", "L1" + extension)
        assert "<b>Instruments</b>" in FORMATS[extension][1](station.folder / f"L1{extension}")
    with zipfile.ZipFile(station.folder / "L1.xlsx") as workbook:
        assert "xl/media/image1.png" in workbook.namelist()
    assert station.json("company", "--clear", "logo")["logo"] is False
    assert station.run("audit").stdout.count("set the letterhead") == 3
    station.run("db", "verify")


def test_the_line_server_exports_every_format(rejected, serve):
    folder = rejected.folder / "out"
    folder.mkdir()
    cell = Controller(serve("--listen", ANY_PORT, "--export-folder", folder).connect())

    assert ", ".join(FORMATS) + "\n" in rejected.refuse("report", "L1", "-o", "L1.doc")
    for extension in FORMATS:
        cell.call("export", lot="L1", file="L1" + extension)
        check_report(folder / f"L1{extension}", extension)
    assert len(list(folder.iterdir())) == len(FORMATS)


def test_the_app_offers_every_format(rejected, open_app):
    app = review(open_app, "L1")
    path = rejected.folder / "lot-L1.ncr.pdf"

    app.find("Other formats and places", "push button")[0].do_action(0)
    app.find("Export To", "menu item")
    assert {name for name, _ in FORMATS.values()} <= set(app.texts())
    app.press("Nonconformance Report (PDF)", "menu item")
    app.wait(path.exists, path.name)
    check_report(path, ".ncr.pdf")
