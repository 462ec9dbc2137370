"""Awkward lots: the papers tell whoever signs or disputes them what the counts leave out."""
import json

from conftest import PC2004
from test_pdf import check_frame, export, findings, holds, open_lot
from test_reports import read_workbook


def read_papers(station, *stamps):
    """The supplier's report, the certificate and the workbook."""
    pdfs = [" ".join(check_frame(export(station, name), "SIMULATED", *stamps))
            for name in ("lot.ncr.pdf", "lot.pdf")]
    return *pdfs, read_workbook(export(station, "lot.xlsx"))


def test_every_paper_tells_of_waivers_voids_and_retests_that_differ(station):
    station.use_bench("waive: {flicker: on a battery}")
    open_lot(station, 4)
    station.test("V")
    station.run("void", "--lot", "L1", "--serial", "V", "--reason", "wrong unit")
    station.test("V", "idd:9", code=1)
    station.test("V")
    station.test("W")
    station.test("W", "idd:9", code=1)
    station.test("X", more=("--visual", "skip"), code=4)
    station.run("answer", "--lot", "L1", "--serial", "X", "--fail", "all-on", "--pass", "all",
                "--remark", "a line is missing", "--operator", "inspector-2", code=1)
    station.test("Y", more=("--visual", "skip"), code=4)
    station.run("lot", "close", "L1", code=1)

    supplier, certificate, workbook = papers = read_papers(station)
    for text in papers:
        assert holds(text, "on a battery", "V, attempt 1 (pass): wrong unit",
                     "V counts as fail, though attempt 3 was a pass; W counts as fail, though "
                     "attempt 1 was a pass.",
                     "do not follow from the AQL")
    assert holds(supplier, "Judged after the test, by inspector-2")
    assert all(holds(text, "3 of the 4 units tested") for text in (certificate, workbook))
    shares = json.loads(export(station, "lot.json").read_text())["yield"]
    assert (shares["units"], shares["first_pass"]) == (3, 1), "V's voided pass is no first pass"


def test_defects_beyond_their_smaller_sample_are_called_uncounted(station):
    station.open_lot("L1", PC2004, 30, "Supplier A", "--major", "1.0", "--minor", "10")
    marks = findings(station, "late,spot,A,0.5,0.4,12,5,,")
    for number in range(station.json("lot", "show", "L1")["classes"]["minor"]["n"]):
        station.test(number)
    station.test("late", more=marks, code=1)
    minor = station.json("lot", "show", "L1")["classes"]["minor"]
    assert minor["defective"] == 0

    papers = read_papers(station, "PROVISIONAL")
    note = f"minor defects of 1 unit beyond the minor sample of {minor['n']}, which the plan"
    assert all(holds(text, note) for text in papers)
    assert holds(papers[0], "attempt 1: fail · in the sample for major only")
