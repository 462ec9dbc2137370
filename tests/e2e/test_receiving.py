"""Lots opened from a receiving list or a carton label."""
import pytest

from conftest import PC2004, PG9732

LIST = f"""Goods received, week 51

PO;Batch;Part No.;Vendor;Qty ordered;Qty;Date code;Date
4500-17;007;{PC2004};久正光電;1.250;1.200;2650;18.12.2026

;008;{PG9732.lower()};;;50;;
"""
LABEL = f"[)>\x1e06\x1dK4500-17\x1d1P{PG9732}\x1dQ500\x1d1TL-7\x1d9D2650\x1d1VPowertip\x1e\x04"


def lots(station):
    return station.json("lot", "list")["lots"]


@pytest.mark.parametrize("saved_as, more", [
    ("utf-8-sig", ()), ("utf-16", ()), ("big5", ("--encoding", "big5"))])
def test_a_list_opens_its_lots(station, saved_as, more):
    (station.folder / "list.csv").write_bytes(LIST.encode(saved_as))
    first, second = station.json("lot", "import", "list.csv", "--supplier", "B", *more)["lots"]
    assert (first["lot"], first["supplier"], first["lot_size"]) == ("007", "久正光電", 1200)
    assert (second["lot"], second["supplier"], second["part"]) == ("008", "B", PG9732)
    shown = station.run("lot", "show", "007").stdout
    for fact in ("4500-17", "2650", "2026-12-18", "1250"):
        assert fact in shown
    station.run("db", "verify")


@pytest.mark.parametrize("wrong, right, told", [
    ("", "008", "row 6, column lot"),
    ("many", "50", "row 6, column quantity"),
    ("50;;01/02/2026", "50;;", "row 6, column received_on"),
    ("PG0000", PG9732.lower(), "row 6"),
])
def test_one_bad_row_opens_nothing(station, wrong, right, told):
    head, _, tail = LIST.rpartition(right)
    station.write("list.csv", head + wrong + tail)
    assert told in station.refuse("lot", "import", "list.csv", "--supplier", "B")
    assert lots(station) == []


def test_a_label_fills_in_the_lot(station):
    lot = station.json("lot", "open", "--label", LABEL)
    assert (lot["lot"], lot["part"], lot["supplier"], lot["lot_size"]) == (
        "L-7", PG9732, "Powertip", 500)
    assert "4500-17" in station.run("lot", "show", "L-7").stdout


def test_what_is_typed_stands_over_a_scanned_label(station):
    lot = station.json("lot", "open", "IN-1", "--label", "-", "--size", 2000, typed=LABEL + "\n")
    assert (lot["lot"], lot["lot_size"]) == ("IN-1", 2000)


def test_a_scan_keeps_its_separators_and_its_spaces(station):
    scan = f"[)>\x1e06\x1d1P{PG9732}\x1dQ80\x1d1TLot A\x1d1VPowertip Tech Corp\x1e\x04\r\n"
    lot = station.json("lot", "open", "--label", "-", typed=scan)
    assert (lot["lot"], lot["supplier"]) == ("Lot A", "Powertip Tech Corp")


def test_a_label_that_does_not_fit_opens_nothing(station):
    assert "wrong-part" in station.refuse("lot", "open", "--label", LABEL, "--part", PC2004)
    assert "--supplier" in station.refuse("lot", "open", "--label", LABEL.replace("Powertip", ""))
    assert "separators" in station.refuse("lot", "open", "--label", "[)>061PPG9732LRSQ500")
    assert lots(station) == []
