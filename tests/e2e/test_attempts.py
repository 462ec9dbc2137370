"""Generated serials, retests and voids. Every command is a process of its own."""
import pytest

from conftest import PC2004, read_until
from test_workbook import export, table

FAULT = "stuck-low:DB3"
PIN = "4711\n"
VOID = ("void", "--lot", "L1", "--serial", "1", "--reason", "cable not seated")


@pytest.fixture
def lot(station):
    """A lot of two, both of which are inspected."""
    station.open_lot(size=2)
    return station


def units(station):
    return [(unit["serial"], unit["verdict"], unit["sample_position"])
            for unit in station.json("lot", "show", "L1")["units"]]


def generate(station, name="L1"):
    return station.json("test", "--lot", name, "--new-serial")["serial"]


def test_a_generated_serial_is_new_to_the_whole_database(lot):
    lot.open_lot("L2")
    assert generate(lot) == "L1-U0001"
    lot.test("L1-U0002", lot="L2")
    lot.run("golden", "--part", PC2004, "--serial", "L1-U0003")
    assert "Mark the unit L1-U0004" in lot.run("test", "--lot", "L1", "--new-serial").stdout
    lot.open_lot("é" * 100)
    assert lot.test(generate(lot, "é" * 100), lot="é" * 100)["attempt"] == 2


@pytest.mark.parametrize("words, cause", [
    ((), "either --serial"),
    (("--serial", "1", "--new-serial"), "either --serial"),
    (("--serial", "1", "--reason", "again"), "no retest"),
    (("--serial", "1", "--reason", " "), "reason is empty"),
])
def test_an_unclear_request_stores_nothing(lot, words, cause):
    assert cause in lot.refuse("test", "--lot", "L1", *words)
    assert units(lot) == []


def test_the_next_valid_attempt_takes_the_place_of_a_voided_one(lot):
    lot.test("1", FAULT, code=1)
    lot.test("2")
    lot.test("1", "meter-timeout", code=3)
    assert lot.test("1", more=("--reason", "reseated"))["retest_reason"] == "reseated"
    assert lot.json("lot", "show", "L1")["decision"] == "reject"
    voided = lot.json(*VOID)
    assert (voided["attempt"], voided["verdict"], voided["lot_decision"]) == (1, "fail", "accept")
    assert voided["void"]["reason"] == "cable not seated"
    assert units(lot) == [("1", "pass", 1), ("2", "pass", 2)]
    shown = lot.run("lot", "close", "L1").stdout
    assert "retest: reseated" in shown and "cable not seated" in shown
    rows = table(export(lot)["Units"], "Serial", "Counts", "Retest reason", "Void reason")
    assert (rows[0], rows[3]) == (("1", "no: voided", None, "cable not seated"),
                                  ("1", "yes", "reseated", None))
    assert "closed" in lot.refuse(*VOID)
    lot.run("db", "verify")


def test_a_voided_pass_leaves_the_lot_undecided_until_its_retest(lot):
    lot.test("1")
    lot.test("2")
    assert "test it again" in lot.run(*VOID).stdout
    assert units(lot) == [("1", "incomplete", 1), ("2", "pass", 2)]
    lot.run("lot", "close", "L1", code=4)
    assert lot.test("1", FAULT, code=1)["lot_decision"] == "reject"


def test_only_an_attempt_that_says_something_can_be_voided(lot):
    lot.test("1", "meter-timeout", code=3)
    assert "nothing to void" in lot.refuse(*VOID)
    assert "verdict error" in lot.refuse(*VOID, "--attempt", 1)
    assert "no attempt 2" in lot.refuse(*VOID, "--attempt", 2)
    lot.test("1", FAULT, code=1)
    lot.test("1")
    lot.run(*VOID, "--attempt", 3)
    assert "voided already" in lot.refuse(*VOID, "--attempt", 3)
    assert units(lot) == [("1", "fail", 1)]


def test_a_void_needs_the_pin(lot):
    lot.run("operator", "add", "qa", "--supervisor", typed=PIN)
    lot.test("1", FAULT, code=1)
    for typed in "", "0000\n":
        assert "PIN" in lot.run(*VOID, typed=typed, code=2).stderr
    assert units(lot) == [("1", "fail", 1)]
    assert lot.json(*VOID, typed=PIN)["void"]["approved_by"] == "qa"
    assert "voided attempt 1 of 1" in lot.run("audit", "--lot", "L1").stdout


def test_a_later_process_resumes_a_lot_whose_program_died(lot):
    generate(lot)
    with lot.start("test", "--lot", "L1", "--new-serial", "--visual", "ask") as process:
        read_until(process.stderr, "Does the glass match?")
        process.kill()
    assert units(lot) == [("L1-U0001", "pass", 1), ("L1-U0002", "aborted", 2)]
    assert lot.test("L1-U0002", more=("--operator", "late-shift"))["lot_decision"] == "accept"
    assert "all 2 units" in lot.refuse("test", "--lot", "L1", "--new-serial")
    lot.run("lot", "close", "L1")
    lot.run("db", "verify")
