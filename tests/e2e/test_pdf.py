"""The PDF papers, read back with Poppler and compared with the database."""
import re
import sqlite3
import subprocess
from contextlib import closing
from xml.etree import ElementTree

from conftest import PC2004

HEADER = "serial,kind,zone,length_mm,width_mm,x_mm,y_mm,remark,photo\n"
SUPPLIER = "久正光電 <b>&amp;</b> (Ltd\\)"
MARGIN_PT = 42
EXIF_TURN_RIGHT = bytes.fromhex("ffe1 0022 457869660000 4d4d002a00000008"
                                "0001 0112 0003 00000001 00060000 00000000")


def tool(*words, text=True):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=text, check=True)
    assert not done.stderr, done.stderr
    return done.stdout


def export(station, name="lot.pdf"):
    station.run("report", "L1", "-o", name)
    return station.folder / name


def read_pages(path):
    """Each page's text in the order of drawing, with single spaces."""
    text = re.sub("[\u202a-\u202e]", "", tool("pdftotext", "-raw", path, "-"))
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def holds(text, *parts):
    """Wherever the lines break."""
    dense = "".join(text.split())
    return all("".join(str(part).split()) in dense for part in parts)


def query(station, sql):
    with closing(sqlite3.connect(station.db)) as db:
        return db.execute(sql).fetchall()


def check_frame(path, *stamps):
    """Every page is numbered and stamped, and its words stay inside the margins and apart."""
    pages = read_pages(path)
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert [word for word in ("SIMULATED", "PROVISIONAL", "CANCELLED")
                if word in page] == list(stamps)
    layout = ElementTree.fromstring(tool("pdftotext", "-bbox", path, "-"))
    for page in layout.iterfind(".//{*}page"):
        boxes = sorted((float(word.get("yMin")) + 3, float(word.get("yMax")) - 3,
                        float(word.get("xMin")) + 1, float(word.get("xMax")) - 1, word.text)
                       for word in page)
        for i, (top, bottom, left, right, text) in enumerate(boxes):
            assert MARGIN_PT < left and right < float(page.get("width")) - MARGIN_PT, text
            assert 30 < top and bottom < float(page.get("height")) - 30, text
            for other in boxes[i + 1:]:
                if other[0] >= bottom:
                    break
                assert other[2] >= right or other[3] <= left, (text, other)
    return pages


def open_lot(station, sample, supplier="Supplier A"):
    station.open_lot("L1", PC2004, 50, supplier, "--order", "PO-77", "--sampling", "fixed",
                     "--sample-size", sample, "--ac", 0)


def findings(station, *rows):
    return ("--findings", station.write("marks.csv", HEADER + "\n".join(rows) + "\n"))


def test_certificate_is_provisional_until_its_lot_is_closed(station):
    open_lot(station, 1)
    assert "NOT YET DECIDED" in check_frame(export(station), "SIMULATED", "PROVISIONAL")[0]
    station.test("007")
    station.run("lot", "close", "L1")
    text = " ".join(check_frame(export(station), "SIMULATED"))
    (uuid,), = query(station, "SELECT uuid FROM lots")
    assert holds(text, "ACCEPTED", "Lot L1 Lot size 50", "Supplier Supplier A", f"Part {PC2004}",
                 "Purchase order PO-77", uuid, "Approved by (name, date)")
    assert "Nonconformance" not in text and "Defects and marks" not in text


def test_rejected_lot_gives_each_defect_its_evidence_and_clause(station):
    folder = station.folder
    tool("convert", "-size", "2048x1024", "xc:olive", folder / "wide.jpg")
    wide = (folder / "wide.jpg").read_bytes()
    (folder / "wide.jpg").write_bytes(wide[:2] + EXIF_TURN_RIGHT + wide[2:])
    tool("convert", "-size", "40x30", "xc:none", folder / "clear.png")
    (folder / "broken.png").write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(range(256)))
    marks = findings(station, "B,spot,A,0.5,0.4,12.5,5,<i>异物</i>,wide.jpg|clear.png|broken.png",
                     "B,spot,A,0.15,0.15,60,15,שלום,", "C,spot,A,0.7,0.7,3,3,,")
    open_lot(station, 2, SUPPLIER)
    station.test("A", "idd:9", code=1)
    station.test("B", more=marks, code=1)
    station.test("C", more=marks, code=1)
    station.run("lot", "qualify", "L1", "wavelength=700 nm", "--serial", "B", code=1)
    station.run("lot", "close", "L1", code=1)

    alone = export(station, "lot.ncr.pdf")
    text = " ".join(check_frame(alone, "SIMULATED"))
    assert holds(text, "Nonconformance report", "REJECTED", SUPPLIER, "Root cause", "Unit A",
                 "Mark 1: spot, zone A, length 0.5 mm, width 0.4 mm, x 12.5 mm, y 5 mm",
                 "“<i>异物</i>”", "Mark 2", "Front view", "Photo 3, of mark 1",
                 "The stored file is damaged", "Peak wavelength major Measured 700 nm on unit B")
    assert "שלום" in tool("pdftotext", alone, "-")
    failed = query(station, "SELECT value, unit, point, clause FROM measurements WHERE NOT passed")
    assert failed and all(holds(text, f"{value:g} {unit} ({point})", clause)
                          for value, unit, point, clause in failed)
    (reason, clause), = query(station, "SELECT reason, clause FROM findings WHERE length_mm = 0.5")
    assert holds(text, "spot minor " + reason.removesuffix(f" ({clause})"), "</i>” " + clause)
    assert "Unit C" not in text and "Incoming inspection report" not in text

    images = [line.split() for line in tool("pdfimages", "-list", alone).splitlines()[2:]]
    assert [(image[3], image[4]) for image in images] == [("512", "1024"), ("40", "30")]
    fonts = tool("pdffonts", alone).splitlines()[2:]
    assert any("WenQuanYi" in font for font in fonts)
    assert all(font.split()[-5] == "yes" for font in fonts), "every font is embedded"

    whole = " ".join(check_frame(export(station), "SIMULATED"))
    assert re.search("Incoming inspection report.*Signatures.*Nonconformance report.*Unit B.*"
                     "do not count against the lot.*Unit C.*not counted: surplus", whole)


def test_text_longer_than_a_page_goes_on_under_its_headings(station):
    words = [f"w{number}x" for number in range(900)]
    open_lot(station, 1, "S" * 60)
    # Marks that break one rule together share its row.
    rows = [f"A,spot,A,0.15,0.15,{i * 7},5,{' '.join(words[i * 100:][:100])}," for i in range(9)]
    station.test("A", code=1, more=findings(station, *rows))
    pages = check_frame(export(station), "SIMULATED", "PROVISIONAL")
    assert re.findall(r"w\d+x", " ".join(pages)) == words
    _, *further = [page for page in pages if re.search(r"w\d+x", page)]
    assert further and all("Datasheet clause Unit A continued" in page for page in further)
