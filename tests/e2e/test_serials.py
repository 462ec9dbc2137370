"""Which serials are one unit, which are refused, and which are warned of."""
import pytest

from test_approvals import own_part
from test_decision import C162, lot  # noqa: F401
from test_findings import HEADER, LONE_SPOT


def test_spellings_of_one_serial_make_no_other_unit(station):
    station.open_lot(size=2)
    spellings = ["AB1", "\u00a0AB1", "\uff21\uff22\uff11", "A\u200bB1", "\ufeffAB1"]
    assert [station.test(serial)["attempt"] for serial in spellings] == [1, 2, 3, 4, 5]
    for twin in "ab1", "A B1", "A\u00a0B1":
        assert "unit 'AB1'" in station.refuse("test", "--lot", "L1", "--serial", twin)
    station.test("AB2")
    assert "all 2 units" in station.refuse("test", "--lot", "L1", "--serial", "AB3")


def test_a_part_gives_the_form_of_its_serials(station):
    more = "serials: {pattern: '[a-zA-Z]{2}[0-9]', case-matters: true}\n"
    station.open_lot(part=own_part(station, more=more))
    assert [station.test(serial)["attempt"] for serial in ("ab1", "AB1")] == [1, 1]
    assert "has the form" in station.refuse("test", "--lot", "L1", "--serial", "AB12")
    station.run("test", "--lot", "L1", "--new-serial")


def test_doubtful_serials_are_warned_of(lot):  # noqa: F811
    assert "is the part number" in lot.test(C162.lower())["warnings"][-1]
    lot.test("A", "idd:9", code=1)
    lot.open_lot("L2", C162, 50)
    assert "failed in lot L1" in lot.test("A", lot="L2")["warnings"][-1]
    assert lot.test("B", lot="L2")["warnings"] == []


@pytest.mark.parametrize("written, serial", [("7", "007"), ("sn-8", "SN-8"), ("SN8", "SN-8")])
def test_findings_under_a_near_serial_are_refused(lot, written, serial):  # noqa: F811
    file = lot.write("marks.csv", HEADER + LONE_SPOT.replace("A", written, 1))
    assert f"'{written}'" in lot.refuse("test", "--lot", "L1", "--serial", serial,
                                        "--findings", file)
    assert lot.json("lot", "show", "L1")["units"] == []
