"""The ways out of an honest mistake, and who may take them."""
import pytest

from conftest import PC2004
from line_json import Controller
from test_findings import SKIP
from test_pdf import holds, read_pages
from test_report_data import read_json
from test_report_disputes import read_papers

PIN = "4711\n"
WHY = ("--reason", "a slip")


@pytest.fixture
def lot(station):
    """A lot of three, all of which are inspected, at a station with a supervisor."""
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    station.open_lot(size=3)
    return station


def units(lot):
    return [(unit["serial"], unit["verdict"], unit["sample_position"]) for unit in lot["units"]]


def unit_act(act, serial, *more):
    return "unit", act, "--lot", "L1", "--serial", serial, *WHY, *more


def test_an_operator_cancels_a_lot_without_units_and_its_name_is_free(lot):
    lot.test("A", "absent", code=3)
    assert lot.json("lot", "cancel", "L1", *WHY)["cancelled"]
    for words in ("test", "--lot", "L1", "--serial", "A"), ("lot", "close", "L1"), \
            ("lot", "cancel", "L1", *WHY), ("lot", "correct", "L1", "--size", 4, *WHY):
        assert "cancelled" in lot.refuse(*words)
    assert lot.open_lot(size=5)["lot"] == "L1"
    assert [(found["lot"], found["cancelled"]) for found in lot.json("lot", "list")["lots"]] == \
        [("L1", False), ("L1#1", True)]
    assert lot.json("supplier", "list")["suppliers"][0]["lots"] == 1
    lot.run("db", "verify")


@pytest.mark.parametrize("closed", [False, True])
def test_cancelling_a_lot_with_a_defective_needs_the_pin_and_shows(lot, closed):
    lot.test("A", "idd:9", code=1)
    if closed:
        lot.run("lot", "close", "L1", code=1)
    assert "PIN" in lot.refuse("lot", "cancel", "L1", *WHY)
    lot.run("lot", "cancel", "L1", *WHY, typed=PIN)
    assert lot.json("supplier", "show", "Supplier A")["parts"][0]["history"] == []
    assert all(holds(text, "a slip", "approved by qa") for text in read_papers(lot, "CANCELLED"))
    card = lot.json("supplier", "scorecard", "Supplier A", "-o", "card.pdf")
    assert (card["cancelled"], card["rejected"]) == (1, 0)
    assert holds(" ".join(read_pages(lot.folder / "card.pdf")), "Cancelled though defects")
    assert read_json(lot)["cancelled"]
    lot.run("report", "L1", "-o", "lot.csv")
    assert "SIMULATED CANCELLED" in (lot.folder / "lot.csv").read_text()
    lot.run("db", "verify")


def test_a_cancelled_lot_is_never_told_as_accepted(lot):
    for serial in "ABC":
        lot.test(serial)
    lot.run("lot", "close", "L1")
    assert lot.json("lot", "cancel", "L1", *WHY, typed=PIN)["decision"] == "pending"
    assert "cancelled" in lot.refuse("lot", "dispose", "L1", "accept")


def test_details_are_corrected_and_the_plan_follows_the_size(lot):
    correct = ("lot", "correct", "L1", *WHY)
    assert "changes nothing" in lot.refuse(*correct, "--size", 3)
    assert lot.json(*correct, "--size", 1000)["classes"]["major"]["inspect"] == 125
    lot.test("A")
    lot.test("B")
    assert lot.json(*correct, "--order", "4500")["order"] == "4500"
    assert lot.json(*correct, "--order", "")["order"] is None
    assert "PIN" in lot.refuse(*correct, "--size", 2)
    assert "PIN" in lot.refuse(*correct, "--supplier", "Other")
    assert "2 units" in lot.refuse(*correct, "--size", 1)
    assert lot.json(*correct, "--size", 2, typed=PIN)["decision"] == "accept"
    lot.run("lot", "close", "L1")
    assert "closed" in lot.refuse(*correct, "--order", "1")
    assert all(holds(text, "size from 1000 to 2: a slip", "approved by qa")
               for text in read_papers(lot)[1:])
    assert len(read_json(lot)["corrections"]) == 4
    lot.run("db", "verify")


def test_two_suppliers_may_use_one_code(lot):
    first = lot.json("lot", "show", "L1")["uuid"]
    opened = lot.open_lot("L1", PC2004, 1, "Other")
    assert opened["lot"] == "L1@Other" and "is named L1@Other" in opened["notices"][-1]
    assert lot.json("lot", "show", first)["lot"] == "L1@Supplier A"
    assert "'L1@Supplier A' or 'L1@Other'" in lot.refuse("test", "--lot", "L1", "--serial", "A")
    lot.test("A", lot="L1@other")
    assert lot.json("lot", "close", "L1@Other")["lot_code"] == "L1"
    assert lot.test("A")["lot"] == "L1@Supplier A", "the only one that is open"
    assert "name the one to cancel" in lot.refuse("lot", "cancel", "L1", *WHY)
    renaming = ("lot", "correct", "L1", "--name", "L2", *WHY)
    assert "PIN" in lot.refuse(*renaming), "it would free the code of a lot with results"
    assert lot.json(*renaming, typed=PIN)["lot"] == "L2"
    assert lot.json("lot", "show", "L1")["supplier"] == "Other"
    lot.run("db", "verify")


def test_a_corrected_serial_takes_its_results_along(lot):
    lot.test("A", "idd:9", code=1)
    lot.test("b")
    assert "unit 'b'" in lot.refuse(*unit_act("correct", "A", "--to", "B"))
    lot.run(*unit_act("correct", "b", "--to", "B"))
    assert units(lot.json(*unit_act("correct", "A", "--to", "X"), typed=PIN)) == \
        [("X", "fail", 1), ("B", "pass", 2)]
    assert "corrected to X" in lot.refuse("trace", "A")
    assert lot.test("X")["attempt"] == 2
    assert [run["verdict"] for run in lot.json("trace", "X")["lots"][0]["attempts"]] == \
        ["fail", "pass"]
    assert all(holds(text, "A to X: a slip") for text in read_papers(lot, "PROVISIONAL"))
    lot.run("db", "verify")


def test_a_new_serial_does_not_hand_an_unsettled_units_place_to_another(lot):
    lot.test("A", "dead-column:7", more=SKIP, code=4)
    assert "PIN" in lot.refuse(*unit_act("correct", "A", "--to", "GOOD"))
    assert "but it has 'A'" in lot.refuse("answer", "--lot", "L1", "--serial", "a", "--pass", "all")


def test_a_lot_that_is_drawn_in_full_has_no_spare_unit(lot):
    for serial in "ABCC":
        lot.test(serial)
    assert "no room" in lot.refuse(*unit_act("correct", "C", "--to", "D", "--attempt", 2))
    notice, = lot.json(*unit_act("withdraw", "B"), typed=PIN)["notices"]
    assert "If only 2 are left" in notice
    assert lot.json("lot", "correct", "L1", "--size", 2, *WHY, typed=PIN)["decision"] == "accept"


def test_a_key_does_not_follow_a_name_to_another_lot(lot, serve):
    cell = Controller(serve().connect())
    cell.call("test", lot="L1", serial="A", key="1")
    lot.run("lot", "cancel", "L1", *WHY, typed=PIN)
    lot.open_lot()
    assert cell.refusal("test", lot="L1", serial="A", key="1") == "key-conflict"


def test_a_typed_name_cannot_pass_for_a_confirmed_one(lot):
    lot.test("A", "idd:9", more=("--operator", "qa (PIN)"), code=1)
    assert all(holds(text, "no PIN was given") for text in read_papers(lot, "PROVISIONAL")[1:])


def test_joining_or_parting_units_needs_the_pin(lot):
    for serial in "AB":
        lot.test(serial, "idd:9", code=1)
    assert "PIN" in lot.refuse(*unit_act("correct", "B", "--to", "A"))
    assert units(lot.json(*unit_act("correct", "B", "--to", "A"), typed=PIN)) == [("A", "fail", 1)]
    parting = unit_act("correct", "A", "--to", "C", "--attempt", 2)
    assert "PIN" in lot.refuse(*parting)
    assert units(lot.json(*parting, typed=PIN)) == [("A", "fail", 1), ("C", "fail", 2)]
    lot.run("db", "verify")


def test_only_a_supervisor_withdraws_a_unit_and_never_a_defective(station):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    station.open_lot("L1", "C162EXBSYLY6WT", 50)
    station.test("A", more=SKIP, code=4)
    for number in range(20):
        station.test(number)
    station.test("F", "idd:9", code=1)
    assert "void it first" in station.refuse(*unit_act("withdraw", "F"))
    assert "PIN" in station.refuse(*unit_act("withdraw", "A"))
    shown = station.json(*unit_act("withdraw", "A"), typed=PIN)
    assert (shown["decision"], units(shown)[0]) == ("accept", ("0", "pass", 1))
    assert "withdrawn" in station.refuse("test", "--lot", "L1", "--serial", "A")
    station.run("lot", "close", "L1")
    assert all(holds(text, "Withdrawn unit", "A: a slip") for text in read_papers(station)[1:])
    assert read_json(station)["attempts"][0]["standing"] == "no: withdrawn"
    station.run("db", "verify")


def test_a_scan_that_came_to_nothing_is_no_unit(lot):
    lot.test("GHOST", "absent", code=3)
    for serial in "ABC":
        lot.test(serial)
    assert "GHOST" not in lot.run("lot", "close", "L1").stdout
    assert lot.run("lot", "list").stdout.splitlines()[1].split()[4:6] == ["3", "3"]
    assert holds(read_papers(lot)[1], "Units tested 3")


def test_reports_show_whose_name_a_pin_confirmed(lot):
    lot.test("A", more=("--operator", "qa"))
    lot.run("void", "--lot", "L1", "--serial", "A", *WHY, "--operator", "qa", typed=PIN)
    assert [entry["pin_confirmed"] for entry in read_json(lot)["audit"]] == [False] * 3 + [True]
    lot.run("db", "verify")
