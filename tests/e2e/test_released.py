"""Databases that released versions wrote go on working. tests/released/make.py made them."""
import json
import lzma

import pytest

from conftest import ROOT
from line_json import Controller

RELEASES = sorted((ROOT / "tests" / "released").glob("schema-*.db.xz"))
PIN = "2468\n"
USER_VERSION = slice(60, 64)
OF_THE_MOMENT = ("made_at", "made_with", "audit_head", "head")
# What the current rules make of the lots that were open: docs/install.md lists the changes.
CHANGED = {
    "lot list.lots[1].reason": "Needs 1 unfinished unit to be settled",
    "lot show OPEN.reason": "Needs 1 unfinished unit to be settled",
    "lot show OPEN.units[1].sample_position": "2",
    "lot show LINE.units[2].sample_position": "3",
    "supplier list.suppliers[2].classes.major.outlook": "LINE was rejected",
}


def assert_holds(now, then, place):
    """A later version may only add members."""
    if isinstance(then, dict):
        for name, value in then.items():
            assert name in now, f"{place} has lost {name}"
            if name not in OF_THE_MOMENT:
                assert_holds(now[name], value, f"{place}.{name}")
    elif isinstance(then, list):
        assert len(now) == len(then), place
        for index, pair in enumerate(zip(now, then)):
            assert_holds(*pair, f"{place}[{index}]")
    elif place in CHANGED:
        assert str(now).startswith(CHANGED[place]), place
    else:
        assert now == then, place


@pytest.fixture(params=RELEASES, ids=lambda path: path.name.split(".")[0])
def shown(station, request):
    """Gives the station the old database, and returns what its release showed of it."""
    path = request.param
    station.db.write_bytes(lzma.decompress(path.read_bytes()))
    station.env["TZ"] = "UTC"
    return json.loads(lzma.decompress(path.with_name(path.name.replace(".db", ".json"))
                                      .read_bytes()))


def test_it_shows_what_it_showed(station, shown):
    for words, then in shown["commands"]:
        assert_holds(station.json(*words), then, " ".join(words))
    for lot, then in shown["reports"].items():
        station.run("report", lot, "-o", "report.json")
        assert_holds(json.loads((station.folder / "report.json").read_text()), then, lot)
    station.run("photo", 1, "-o", "mark.png")
    assert (station.folder / "mark.png").read_bytes().startswith(b"\x89PNG")


def test_work_goes_on_in_it(station, shown, serve):
    old = station.db.read_bytes()
    assert station.json("db", "backup", "old.db")["head"] == shown["head"].lower()
    assert station.db.read_bytes() == old
    assert (station.folder / "old.db").read_bytes()[100:] == old[100:]
    station.run("db", "restore", "old.db")
    assert station.db.read_bytes()[USER_VERSION] == old[USER_VERSION]

    assert "wrong PIN" in station.run("operator", "add", "newcomer", typed="1357\n", code=2).stderr
    station.run("operator", "add", "newcomer", typed=PIN)
    station.run("answer", "--lot", "OPEN", "--serial", "007", "--pass", "all")
    assert station.json("lot", "close", "OPEN")["decision"] == "accept"

    station.use_bench("")
    station.env["LCDQC_STATION"] = "station-1"
    cell = Controller(serve().connect())
    killed = cell.call("test", lot="LINE", serial="010", key="key-010")
    assert (killed["repeated"], killed["verdict"], killed["counter"]) == (True, "aborted", 3)
    again = cell.call("test", lot="LINE", serial="010", key="again")
    assert (again["verdict"], again["attempt"], again["counter"]) == ("pass", 2, 4)
    assert again["lot_counts"]["classes"]["major"]["defective"] == 2

    for extension in ("xlsx", "pdf"):
        station.run("report", "REJECTED", "-o", f"report.{extension}")
    station.run("db", "verify", "--head", shown["head"])
