"""Findings in a run, their photos, and checks by eye that are answered later."""
import sqlite3
from contextlib import closing

import pytest

from conftest import PC2004, read_until, step
from test_workbook import export, table

HEADER = "serial,kind,zone,length_mm,width_mm,x_mm,y_mm,depth_mm,remark,photo\n"
SPOT = "A,spot,A,0.15,0.15,{},5,,,\n"
BIG_SPOT = "A,spot,A,0.5,0.4,12.5,5,,{},{}\n"
LONE_SPOT = BIG_SPOT.format("", "")
UNMEASURED_CHIP = "A,chip-terminal,,0.5,0.2,,,,,\n"
PNG = b"\x89PNG\r\n\x1a\n" + bytes(range(256))
JPEG = b"\xff\xd8\xff\xe0" + bytes(range(256))
UNIT = ("--lot", "L1", "--serial", "A")
SKIP = ("--visual", "skip")


@pytest.fixture
def lot(station):
    station.open_lot()
    return station


def marks(station, *rows):
    return ("--findings", station.write("marks.csv", HEADER + "".join(rows)))


def query(station, sql):
    with closing(sqlite3.connect(station.db)) as db:
        return db.execute(sql).fetchall()


def units(station):
    return [(unit["verdict"], unit["class"]) for unit in station.json("lot", "show", "L1")["units"]]


@pytest.mark.parametrize("count, code, standing", [(3, 0, "allowed"), (4, 1, "defect")])
def test_one_spot_over_the_allowance_fails_the_unit(lot, count, code, standing):
    run = lot.test("A", more=marks(lot, *[SPOT.format(15 * i) for i in range(count)]), code=code)

    findings = step(run, "appearance")["findings"]
    assert [found["standing"] for found in findings] == [standing] * count
    assert query(lot, "SELECT standing FROM findings") == [(standing,)] * count


def test_rows_of_other_serials_are_no_marks(lot):
    done = lot.run("test", "--lot", "L1", "--serial", "B", *marks(lot, LONE_SPOT))

    assert "no row for B" in done.stderr
    assert query(lot, "SELECT * FROM findings") == []


@pytest.mark.parametrize("row", ["B,smudge,A,1,1,,,,,\n", "A,spot,A,wide,1,,,,,\n",
                                 BIG_SPOT.format("", "missing.png"),
                                 BIG_SPOT.format("", "marks.csv")])
def test_bad_file_stores_nothing(lot, row):
    assert "marks.csv" in lot.refuse("test", *UNIT, *marks(lot, row))
    assert query(lot, "SELECT * FROM runs") == []


def test_findings_are_kept_on_a_unit_that_has_failed_already(lot):
    run = lot.test("A", "stuck-low:DB3", more=marks(lot, LONE_SPOT), code=1)

    assert (run["class"], step(run, "appearance")["class"]) == ("major", "minor")


def test_finding_reaches_the_workbook_and_its_photos_come_back(lot):
    (lot.folder / "a.png").write_bytes(PNG)
    (lot.folder / "b.jpg").write_bytes(JPEG)
    rows = marks(lot, BIG_SPOT.format("under the film", "a.png"), "A,spot,A,0.1,0.1,,,,,b.jpg\n")
    assert "under the film; photo 1" in lot.run("test", *UNIT, *rows, code=1).stdout

    assert table(export(lot)["Defects"], "Class", "Clause", "Length (mm)", "X (mm)", "Remark",
                 "Photo no.") == [("minor", "3.2, item 5.1.2", 0.5, 12.5, "under the film", "1"),
                                  ("ignored", "3.2, item 5.1.2", 0.1, None, None, "2")]
    for number, name, content in [(1, "out.png", PNG), (2, "out.JPEG", JPEG)]:
        lot.run("photo", number, "-o", name)
        assert (lot.folder / name).read_bytes() == content
    assert ".png" in lot.refuse("photo", 1, "-o", "out.jpg")
    assert "no photo 3" in lot.refuse("photo", 3, "-o", "out.jpg")
    lot.run("db", "verify")


def test_plan_that_counts_defects_counts_each_breach_and_a_faulty_pin_once(station):
    station.open_lot("L1", PC2004, 1000, "Supplier A", "--count", "defects")
    station.test("A", "stuck-low:DB3", more=marks(station, LONE_SPOT, LONE_SPOT), code=1)
    classes = station.json("lot", "show", "L1")["classes"]

    assert (classes["major"]["defective"], classes["minor"]["defective"]) == (1, 2)


def test_open_grade_is_settled_by_measuring_and_not_by_leaving_the_mark_out(lot):
    run = lot.test("A", more=marks(lot, UNMEASURED_CHIP), code=4)
    assert "depth" in step(run, "appearance")["detail"]

    assert "chip-terminal" in lot.refuse("answer", *UNIT, "--pass", "all")
    measured = lot.write("measured.csv", "serial,kind,length_mm,width_mm,depth_mm,glass_length_mm,"
                         "terminal_length_mm,glass_thickness_mm\n"
                         "A,chip-terminal,0.5,0.2,0.3,80,2,1.1\n")
    run = lot.json("answer", *UNIT, "--findings", measured)
    assert step(run, "appearance")["findings"][0]["figures"]["depth"] == 0.3
    assert query(lot, "SELECT standing FROM findings") == [("undecided",), ("allowed",)]


def test_answers_add_rows_and_name_who_gave_them(lot):
    lot.test("A", more=SKIP, code=4)
    before = query(lot, "SELECT * FROM steps")
    lot.run("answer", *UNIT, "--pass", "all-on", "--operator", "first", code=4)
    run = lot.json("answer", *UNIT, "--pass", "all", "--operator", "second")

    assert [step(run, name)["answered_by"] for name in ("init", "all-on", "appearance")] == [
        None, "first", "second"]
    assert query(lot, "SELECT * FROM steps")[:len(before)] == before
    assert query(lot, "SELECT verdict FROM verdicts") == [("incomplete",)] * 2 + [("pass",)]
    assert units(lot) == [("pass", "none")]
    assert "no pending check" in lot.refuse("answer", *UNIT, "--fail", "all-on")
    lot.run("db", "verify")


def test_later_answer_can_make_a_failed_unit_worse(lot):
    lot.test("A", more=SKIP + marks(lot, LONE_SPOT), code=1)
    run = lot.json("answer", *UNIT, "--fail", "all-on", "--remark", "row 2 is dim", code=1)

    assert "row 2 is dim" in run["detail"]
    assert step(run, "appearance")["findings"][0]["x_mm"] == 12.5
    assert units(lot) == [("fail", "major")]


def test_answers_at_the_terminal(lot):
    lot.test("A", more=SKIP, code=4)
    lot.run("answer", *UNIT, code=4)
    assert len(query(lot, "SELECT * FROM verdicts")) == 1

    run = lot.json("answer", *UNIT, typed="y\nn\na dark dot\n", code=1)
    assert [step(run, name)["verdict"] for name in ("all-on", "all-off", "checkerboard")] == [
        "pass", "fail", "pending"]


def test_answer_does_not_replace_one_that_was_given_meanwhile(lot):
    lot.test("A", more=SKIP, code=4)
    with lot.start("answer", *UNIT) as slow:
        read_until(slow.stderr, "Does the glass match?")
        lot.run("answer", *UNIT, "--fail", "all-on", code=1)
        assert "meanwhile" in slow.communicate("y\n")[1]
    assert units(lot) == [("fail", "major")]


def test_contradictory_answers_are_refused(lot):
    lot.test("A", more=SKIP, code=4)
    for words, cause in [(("--pass", "init"), "no pending check"),
                         (("--pass", "all-on", "--fail", "all-on"), "both"),
                         (("--fail", "appearance"), "class"),
                         (("--pass", "all", "--remark", "dim"), "remark")]:
        assert cause in lot.refuse("answer", *UNIT, *words)
    assert len(query(lot, "SELECT * FROM verdicts")) == 1


def test_closed_lot_takes_no_answer(station):
    station.open_lot(size=2)
    station.test("A", more=SKIP, code=4)
    station.test("B", "dead-column:3", code=1)
    station.run("lot", "close", "L1", code=1)

    assert "closed" in station.refuse("answer", *UNIT, "--pass", "all")


@pytest.mark.parametrize("answer, code", [(("--pass", "all"), 0), (("--fail", "all-on"), 1)])
def test_a_minor_unit_with_pending_checks_holds_back_acceptance(station, answer, code):
    station.open_lot("L1", PC2004, 1000, "Supplier A", "--sampling", "fixed",
                     "--sample-size", 2, "--ac", 0, "--minor-ac", 1)
    station.test("A", more=(*SKIP, *marks(station, LONE_SPOT)), code=1)
    station.test("B")

    hold, = station.json("lot", "close", "L1", code=4)["holds"]
    assert (hold["serial"], hold["remedy"]) == ("A", "answer")
    station.run("answer", *UNIT, *answer, code=1)
    station.run("lot", "close", "L1", code=code)
