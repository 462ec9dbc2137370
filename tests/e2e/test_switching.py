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


def test_lots_count_in_closing_order_and_keep_their_plan(station):
    for lot in "ABC":
        station.open_lot(lot, size=1, supplier=ACME)
    close(station, "C", False)
    close(station, "B", False)
    close(station, "A", True)
    station.run("lot", "close", "A")
    assert severities(station.json("lot", "show", "A")) == ("normal", "normal")
    assert major(station)["reason"].endswith(": C, B") and major(station)["accepted_in_row"] == 0
    assert [entry["event"] for entry in standing(station)["history"]
            if entry["class"] == "major"] == ["other-severity", "rejected", "rejected"]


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
