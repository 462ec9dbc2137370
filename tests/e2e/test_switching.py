"""Severity from a supplier's history, and a supervisor's say in it."""
import re

import pytest
from conftest import PC2004, PG9732

ACME = "Acme Straße"


def make_part(station, standard="mil-std-105e", more=""):
    """AQL 10 has a limit number from 20 units on, so ten lots of two can earn reduced."""
    text = station.run("parts", "show", PC2004, "--yaml").stdout
    text, count = re.subn(r"\ninspection:.*\n", f"""
inspection:
  sampling: {{standard: {standard}, level: II, aql: {{major: 10, minor: 10}}, clause: '1'{more}}}
  viewing: {{conditions: daylight, clause: '2'}}
""", text)
    assert count == 1
    return station.write("mine.yaml", text)


def close(station, lot, good, size=1):
    for serial in range(size):
        station.test(serial, *([] if good else ["idd:9"]), lot=lot, code=0 if good else 1)
    station.run("lot", "close", lot, code=0 if good else 1)


def deliver(station, lots, good, part=PC2004, size=1, supplier=ACME, more=()):
    for lot in lots.split():
        station.open_lot(lot, part, size, supplier, *more)
        close(station, lot, good, size)


def severities(lot):
    return lot["classes"]["major"]["severity"], lot["classes"]["minor"]["severity"]


def standing(station):
    return station.json("supplier", "show", ACME, "--limit", 0)["parts"][0]


def major(station):
    return standing(station)["classes"]["major"]


def act(command, *more):
    return "supplier", command, ACME, "--part", PC2004, "--reason", "as agreed", *more


def test_two_rejections_tighten_that_class_part_and_supplier_alone(station):
    deliver(station, "A", False, supplier="ACME  STRASSE")
    deliver(station, "B", False, supplier="acme\u00a0straße")
    lot = station.open_lot("C", supplier="AcmeStrasse")
    assert severities(lot) == ("tightened", "normal") and lot["supplier"] == "AcmeStrasse"
    assert lot["classes"]["major"]["n"] == 200
    assert "major is tightened: 2 of 2 consecutive lots were rejected: A, B" in \
        station.run("lot", "show", "C").stdout
    assert severities(station.open_lot("D", PG9732, supplier=ACME)) == ("normal", "normal")
    assert severities(station.open_lot("E", supplier="Acme")) == ("normal", "normal")
    assert [lot["lot"] for lot in station.json("lot", "list", "--supplier", ACME)["lots"]] == \
        ["D", "C", "B", "A"]
    del station.env["LCDQC_BENCH"]
    assert severities(station.open_lot("real", supplier=ACME)) == ("normal", "normal")
    assert len(station.json("supplier", "list")["suppliers"]) == 4


def events(station):
    return [(entry["lot"], entry["event"]) for entry in reversed(standing(station)["history"])
            if entry["class"] == "major"]


def test_lots_count_in_the_order_of_deciding_and_a_started_one_keeps_its_plan(station):
    for lot in "ABCD":
        station.open_lot(lot, size=2, supplier=ACME)
    station.test("1", lot="A")
    station.test("1", "idd:9", lot="C", code=1)
    station.test("1", "idd:9", lot="B", code=1)
    assert major(station)["reason"].endswith(": C, B"), "though neither is closed"
    assert severities(station.json("lot", "show", "D")) == ("tightened", "normal")
    station.test("2", lot="A")
    station.run("lot", "close", "B", code=1)
    assert severities(station.json("lot", "close", "A")) == ("normal", "normal")
    assert events(station) == [("C", "rejected"), ("B", "rejected"), ("A", "other-severity")]
    station.run("db", "verify")


def test_a_listed_lot_is_not_started_once_its_supplier_is_discontinued(station):
    rows = "".join(f"L{n},{PC2004},1,{ACME}\n" for n in range(1, 9))
    station.run("lot", "import", station.write("list.csv", "lot,part,quantity,supplier\n" + rows))
    for n in range(1, 8):
        station.test("1", "idd:9", lot=f"L{n}", code=1)
    assert severities(station.json("lot", "show", "L3")) == ("tightened", "normal")
    assert "discontinued" in station.refuse("test", "--lot", "L8", "--serial", "1")
    station.run(*act("resume"))
    station.test("1", lot="L8")
    assert severities(station.json("lot", "show", "L8")) == ("tightened", "normal")


@pytest.mark.parametrize("taking_back", [
    ("void", "--lot", "A", "--serial", "1"), ("lot", "cancel", "A"),
    ("lot", "correct", "A", "--supplier", "Other")])
def test_a_rejection_that_is_taken_back_leaves_the_history(station, taking_back):
    for lot in "AB":
        station.open_lot(lot, size=1, supplier=ACME)
        station.test("1", "idd:9", lot=lot, code=1)
    station.open_lot("C", supplier=ACME)
    assert major(station)["state"] == "tightened"
    station.run(*taking_back, "--reason", "a mistake")
    assert (major(station)["state"], events(station)) == ("normal", [("B", "rejected")])
    assert severities(station.json("lot", "show", "C")) == ("normal", "normal")
    station.run("db", "verify")


def test_a_resubmission_is_the_same_suppliers_no_larger_and_single(station):
    deliver(station, "A", False, size=2)
    again = ("lot", "open", "B", "--part", PC2004, "--resubmits", "A")
    assert "is from" in station.refuse(*again, "--size", 2, "--supplier", "Other")
    assert "had 2 units" in station.refuse(*again, "--size", 3, "--supplier", ACME)
    station.open_lot("A2", PC2004, 1, ACME, "--resubmits", "A")
    assert "as A2" in station.refuse(*again, "--size", 1, "--supplier", ACME)
    assert "had 2 units" in station.refuse("lot", "correct", "A2", "--size", 3, "--reason", "typo")
    station.run("lot", "cancel", "A2", "--reason", "wrong count")
    station.run(*again, "--size", 2, "--supplier", ACME)


def test_the_goods_of_a_rejected_lot_and_a_near_name_are_pointed_out(station):
    goods = ("--order", "4500", "--date-code", "2650")
    deliver(station, "A", False, supplier="Focus", more=goods)
    notice, = station.open_lot("B", PC2004, 1, "Focus.", *goods)["notices"]
    assert "Lot A has the same supplier, order and date code" in notice
    assert station.open_lot("C", PC2004, 1, "Focus", *goods[:3], "2651")["notices"] == []
    assert station.open_lot("D", PC2004, 1, "Powertip", *goods)["notices"] == []
    opened = station.run("lot", "open", "E", "--part", PC2004, "--size", 1, "--supplier", "Fokus")
    assert "close to 'Focus'" in opened.stderr


def test_a_supervisor_merges_and_renames_suppliers(station):
    deliver(station, "A", False)
    deliver(station, "B", False, supplier="Akme")
    station.open_lot("C", supplier="Akme")
    station.run("operator", "add", "qa", "--supervisor", typed="4711\n")
    merge = ("supplier", "merge", "Akme", "--into", ACME, "--reason", "mistyped")
    assert "merge them" in station.refuse("supplier", "rename", "Akme", "--to", ACME, *merge[-2:])
    assert "PIN" in station.refuse(*merge)
    station.run(*merge, typed="4711\n")
    assert events(station) == [("A", "rejected"), ("B", "rejected")]
    assert severities(station.json("lot", "show", "C")) == ("tightened", "normal")
    station.run("supplier", "rename", ACME, "--to", "Apex", "--reason", "sold", typed="4711\n")
    only, = station.json("supplier", "list")["suppliers"]
    assert (only["supplier"], only["lots"]) == ("Apex", 3)
    assert severities(station.open_lot("D", supplier="Akme")) == ("tightened", "normal")
    assert len(station.json("lot", "list", "--supplier", "Apex")["lots"]) == 4
    station.run("db", "verify")


def test_a_resubmitted_lot_is_left_out(station):
    deliver(station, "A", False)
    deliver(station, "A2", False, more=("--resubmits", "A"))
    assert major(station)["state"] == "normal"


def test_discontinuation_refuses_lots_until_resumed(station):
    deliver(station, "A B C D E F", False)
    assert "not discontinued" in station.refuse(*act("resume"))
    deliver(station, "G", False)
    refusal = station.refuse("lot", "open", "H", "--part", PC2004, "--size", 1, "--supplier", ACME)
    assert "C, D, E, F, G" in refusal and "lcdqc supplier resume" in refusal
    station.refuse("lot", "show", "H")
    station.refuse(*act("set", "--severity", "normal"))
    station.run(*act("resume"))
    lot = station.open_lot("H", supplier=ACME)
    assert severities(lot) == ("tightened", "normal")
    assert re.fullmatch("resumed by .*: as agreed", lot["severity_reasons"]["major"])
    station.run("db", "verify")


def test_reduced_is_offered_and_waits_for_consent(station):
    part = make_part(station)
    deliver(station, "A B C D E F G H I", True, part, size=2)
    deliver(station, "J", True, part, size=1)
    assert "19 units are too few" in station.refuse(*act("consent"))
    deliver(station, "K", True, part, size=1)
    lot = station.open_lot("L", part, supplier=ACME)
    assert severities(lot) == ("normal", "normal") and "offer" in lot["severity_reasons"]["major"]
    station.run(*act("consent", "--class", "major"))
    assert severities(station.open_lot("M", part, supplier=ACME)) == ("reduced", "normal")
    # The shipped file has other AQLs, under which nothing was earned.
    assert severities(station.open_lot("N", supplier=ACME)) == ("normal", "normal")
    station.run(*act("set", "--severity", "normal"))
    assert (major(station)["state"], major(station)["reduced_offered"]) == ("normal", False)


def test_a_change_needs_the_supervisors_pin(station):
    station.run("operator", "add", "qa-lead", "--supervisor", typed="4711\n")
    tighten = act("set", "--severity", "tightened", "--operator", "qa-lead")
    station.run(*tighten, typed="0000\n", code=2)
    assert station.json("supplier", "list")["suppliers"] == []
    station.run(*tighten, typed="4711\n")
    assert major(station)["reason"] == "set to tightened by qa-lead: as agreed"


def test_iso_keeps_a_score(station):
    deliver(station, "A B", True, make_part(station, "iso-2859-1"))
    assert major(station)["score"] == 4


@pytest.mark.parametrize("words, cause", [
    (("supplier", "show", "Nobody"), "has no history"),
    (act("set", "--severity", "reduced"), "tightened"),
    (act("set", "--severity", "normal"), "nothing to set"),
    (act("consent", "--class", "none"), "major"),
    (("supplier", "set", ACME, "--part", PC2004, "--severity", "tightened", "--reason", " "),
     "reason is empty"),
])
def test_bad_input_stores_nothing(station, words, cause):
    assert cause in station.refuse(*words)
    assert station.json("supplier", "list")["suppliers"] == []
