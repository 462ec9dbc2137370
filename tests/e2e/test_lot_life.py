"""A lot's delivery, pick list, findings and disposition."""
import hashlib
import itertools

import pytest

from conftest import PC2004
from test_workbook import export, field, find

PIN = "4711\n"


def open_with(station, *more, lot="L1", size=1000):
    return station.open_lot(lot, PC2004, size, "Supplier A", *more)


def close(station, good):
    open_with(station, size=1)
    station.test("1", *([] if good else ["idd:9"]), code=0 if good else 1)
    station.run("lot", "close", "L1", code=0 if good else 1)


def picks(station, *more):
    return station.json("lot", "pick", "L1", *more)["picks"]


def documented_draw(seed, size, count):
    units = {}
    for draw in itertools.count(1):
        value = int(hashlib.sha256(f"{seed}:{draw}".encode()).hexdigest()[:8], 16)
        if value < 2**32 - 2**32 % size:
            units.setdefault(value % size + 1)
        if len(units) == count:
            return list(units)


def test_the_delivery_is_shown_as_it_was_given(station):
    open_with(station, "--order", "PO-7", "--date-code", "0650", "--received-on", "18.12.2026",
              "--ordered", 1040, "--per-box", 20, "--pick-seed", 0)
    lot = station.json("lot", "show", "L1")
    assert [lot[name] for name in ("order", "date_code", "received_on", "pick_seed")] == [
        "PO-7", "0650", "2026-12-18", 0]
    assert lot["decision"] == "pending"
    assert "1000 received, 1040 ordered: 40 short" in station.run("lot", "show", "L1").stdout
    summary = export(station)["Summary"]
    assert field(summary, "Date code").value == "0650"
    assert field(summary, "Quantity ordered").value == 1040


@pytest.mark.parametrize("option, value, told", [
    ("--pick-seed", 2**32, "pick seed"), ("--pick-seed", -1, "pick seed"),
    ("--received-on", "01/02/2026", "date of receipt"), ("--boxes-per-carton", 4, "per box"),
    ("--resubmits", "L0", "no lot")])
def test_a_bad_delivery_opens_nothing(station, option, value, told):
    assert told in station.refuse("lot", "open", "L1", "--part", PC2004, "--size", 5,
                                  "--supplier", "A", option, value)
    assert station.json("lot", "list")["lots"] == []


@pytest.mark.parametrize("seed, size", [(0, 2), (7, 1000), (2**32 - 1, 900_000_000)])
def test_the_pick_list_is_the_documented_draw(station, seed, size):
    lot = open_with(station, "--pick-seed", seed, size=size)
    sample = max(plan["inspect"] for plan in lot["classes"].values())
    assert [pick["unit"] for pick in picks(station)] == documented_draw(seed, size, sample)


def test_a_full_list_holds_each_place_once(station):
    open_with(station, "--per-box", 4, "--boxes-per-carton", 3, size=27)
    everything = picks(station, "--count", 27)
    assert everything[:5] == picks(station, "--count", 5)
    in_place = picks(station, "--count", 27, "--by-location")
    assert sorted(in_place, key=lambda pick: pick["order"]) == everything
    assert [(pick["carton"], pick["box"], pick["position"]) for pick in in_place] == list(
        itertools.product((1, 2, 3), (1, 2, 3), (1, 2, 3, 4)))[:27]
    assert "at most 27" in station.refuse("lot", "pick", "L1", "--count", 28)


def test_packing_can_be_given_later(station):
    open_with(station)
    assert picks(station)[0]["box"] is None
    for pick in picks(station, "--per-box", 50):
        assert (pick["box"] - 1) * 50 + pick["position"] == pick["unit"]
    assert "per box" in station.refuse("lot", "pick", "L1", "--boxes-per-carton", 2)


@pytest.mark.parametrize("kind", ["wrong-part", "wrong-quantity", "mixed-types"])
def test_a_finding_rejects_a_lot_of_good_units(station, kind):
    open_with(station, size=1)
    station.test("1")
    station.run("lot", "finding", "L1", kind, "--reason", "carton 3")
    lot = station.json("lot", "close", "L1", code=1)
    assert kind.replace("-", " ") in lot["reason"] and lot["classes"]["major"]["defective"] == 0
    assert "carton 3" in field(export(station)["Summary"], "Lot finding").value
    assert "closed" in station.refuse("lot", "finding", "L1", kind, "--reason", "again")
    assert "closed" in station.refuse("lot", "finding", "L1", "--withdraw", 1, "--reason", "no")
    station.run("db", "verify")


def test_findings_tighten_the_major_class_alone(station):
    for lot in "AB":
        open_with(station, lot=lot)
        station.run("lot", "finding", lot, "wrong-part", "--reason", "label")
        station.run("lot", "close", lot, code=1)
    lot = open_with(station, "--resubmits", "B")
    assert lot["resubmits"] == "B"
    assert [lot["classes"][name]["severity"] for name in ("major", "minor")] == [
        "tightened", "normal"]


def test_only_a_supervisor_withdraws_a_finding(station):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    open_with(station)
    for kind in "wrong-quantity", "mixed-types":
        station.run("lot", "finding", "L1", kind, "--reason", "seen")
    withdraw = "lot", "finding", "L1", "--reason", "looked again", "--withdraw"
    station.run(*withdraw, 1, typed="0000\n", code=2)
    assert station.json(*withdraw, 1, typed=PIN)["decision"] == "reject"
    assert "already withdrawn" in station.refuse(*withdraw, 1)
    assert "no finding 3" in station.refuse(*withdraw, 3)
    assert "either" in station.refuse(*withdraw, 2, "mixed-types")
    lot = station.json(*withdraw, 2, typed=PIN)
    assert lot["decision"] == "pending"
    assert [found["withdrawal"]["approved_by"] for found in lot["lot_findings"]] == ["qa", "qa"]
    assert "withdrawn: looked again" in station.run("lot", "show", "L1").stdout
    station.run("db", "verify")


def test_a_concession_needs_the_pin_and_leaves_the_lot_rejected(station):
    close(station, good=False)
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    assert "concession" in station.refuse("lot", "dispose", "L1", "accept")
    assert "--reason" in station.refuse("lot", "dispose", "L1", "concession")
    station.run("lot", "dispose", "L1", "sort")
    concede = "lot", "dispose", "L1", "concession", "--reason", "mains-powered product"
    station.run(*concede, typed="0000\n", code=2)
    station.run(*concede, typed=PIN)

    lot = station.json("lot", "close", "L1", code=1)
    assert (lot["decision"], lot["disposition"]) == ("reject", "concession")
    assert [(past["kind"], past["approved_by"]) for past in lot["dispositions"]] == [
        ("sort", None), ("concession", "qa")]
    shown = station.run("lot", "show", "L1").stdout
    assert "REJECT" in shown and "Disposition: use as is under concession" in shown
    summary = export(station)["Summary"]
    assert find(summary, "REJECTED") and "approved by qa" in field(summary, "Disposition").value
    assert "sort" in field(summary, "Earlier disposition").value
    station.run("db", "verify")


def test_an_accepted_lot_is_held_for_a_reason_and_released_by_a_supervisor(station):
    close(station, good=True)
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    dispose = "lot", "dispose", "L1"
    assert "no concession" in station.refuse(*dispose, "concession", "--reason", "why not")
    assert "--reason" in station.refuse(*dispose, "scrap")
    station.run(*dispose, "accept")
    assert "already" in station.refuse(*dispose, "accept")
    assert station.json(*dispose, "return", "--reason", "recall")["decision"] == "accept"
    station.run(*dispose, "accept", "--reason", "not this batch", code=2)
    station.run(*dispose, "accept", "--reason", "not this batch", typed=PIN)
    assert station.json("lot", "list")["lots"][0]["disposition"] == "accept"


def test_an_open_lot_takes_no_disposition(station):
    open_with(station)
    assert "still open" in station.refuse("lot", "dispose", "L1", "return")
    assert "scrap" in station.refuse("lot", "dispose", "L1", "burn")
