"""The approved sample, and the lots that are judged against it."""
import re

import pytest

from conftest import PC2004, step
from test_workbook import export, field, table


@pytest.fixture
def part(station):
    """A part whose supply current, of at most 3 mA, is held to 10 % of the sample's."""
    text = station.run("parts", "show", PC2004, "--yaml").stdout
    text, count = re.subn(r"\n  idd:.*\n(    .*\n)*",
                          "\n  idd: {max: 3.0 mA, approved-within: 10 %, clause: '1.4'}\n", text)
    assert count == 1
    return station.write("mine.yaml", text)


def approve(station, part, serial, milliamps, *more, **options):
    return station.json("golden", "--part", part, "--serial", serial,
                        "--sim-fault", f"idd:{milliamps}", *more, **options)


def in_force(station, *more):
    sample = station.json("golden", "show", "--part", PC2004, *more)["approved_sample"]
    return sample and sample["serial"]


def test_later_units_are_held_to_the_sample(station, part):
    sample = approve(station, part, "G1", 2)["approved_sample"]
    assert {reading["sets_limit"] for reading in sample["readings"]
            if reading["name"] == "idd"} == {True}
    station.open_lot(part=part)
    station.test("1", "idd:2.17")
    station.test("2", "idd:1.83")
    station.test("3", "idd:1.77", code=1)
    run = station.test("4", "idd:2.23", code=1)
    assert "approved sample G1" in step(run, "supply-current")["measurements"][0]["clause"]
    assert field(export(station)["Summary"], "Approved sample").value.startswith("G1, approved")


def test_a_stated_tolerance_never_widens_the_datasheet(station, part):
    approve(station, part, "G1", 2.5, "--tolerance", "40")
    station.open_lot(part=part)
    station.test("1", "idd:1.6")
    station.test("2", "idd:3.1", code=1)


def test_a_sample_is_not_judged_against_the_one_before(station, part):
    approve(station, part, "G1", 1.5)
    approve(station, part, "G2", 2.5)
    assert in_force(station) == "G2"


def test_a_unit_that_does_not_pass_is_refused(station, part):
    approve(station, part, "G1", 2)
    assert not approve(station, part, "G2", 9, code=1)["approved"]
    assert not approve(station, part, "G3", 2, "--sim-fault", "absent", code=3)["approved"]
    assert in_force(station) == "G1"


@pytest.mark.parametrize("words", [("--tolerance", "0"), ("--tolerance", "100"),
                                   ("--tolerance", "nan"), ("--visual", "skip")])
def test_bad_input_approves_nothing(station, words):
    assert words[0][2:] in station.refuse("golden", "--part", PC2004, "--serial", "G1", *words)
    assert in_force(station) is None


def test_a_simulated_sample_is_not_a_real_one(station, part):
    approve(station, part, "G1", 2)
    del station.env["LCDQC_BENCH"]
    assert in_force(station) is None
    assert "real benches" in station.refuse("golden", "withdraw", "--part", part, "--reason", "x")
    assert in_force(station, "--bench", "sim") == "G1"


def test_a_lot_keeps_its_first_sample(station, part):
    station.open_lot(part=part)
    station.test("0", "idd:2.8")
    approve(station, part, "G1", 2)
    station.test("1", "idd:2")
    approve(station, part, "G2", 2.8)
    station.test("2", "idd:2.8", code=1)
    lot = station.json("lot", "show", "L1")
    assert (lot["approved_sample"]["serial"], lot["attempts_without_sample"]) == ("G1", 1)
    assert "1 earlier attempt was judged without it" in station.run("lot", "show", "L1").stdout
    station.open_lot("L2", part=part)
    station.test("2", "idd:2.8", lot="L2")


def test_withdrawing_revives_nothing_and_shows_on_lots_that_used_it(station, part):
    approve(station, part, "G0", 2)
    approve(station, part, "G1", 2)
    station.open_lot(part=part)
    station.test("1", "idd:2")
    station.run("golden", "withdraw", "--part", PC2004, "--reason", "dropped")
    assert in_force(station) is None

    warning = "the lot's approved sample G1 is withdrawn: dropped"
    assert warning in station.test("2", "idd:2.8", code=1)["warnings"]
    assert f"Warning: {warning} (1 attempt)" in station.run("lot", "show", "L1").stdout
    book = export(station)
    assert "withdrawn since: dropped" in field(book["Summary"], "Approved sample").value
    assert ("2", warning) in table(book["Warnings"], "Serial", "Warning")
    station.open_lot("L2", part=part)
    station.test("2", "idd:2.8", lot="L2")


def test_a_sample_from_another_version_of_the_part_file_is_warned_of(station, part):
    approve(station, PC2004, "G1", 2)
    station.open_lot(part=part)
    assert any("another version" in text for text in station.test("1", "idd:2")["warnings"])


def test_a_sample_that_bears_on_nothing_says_so(station, part):
    words = ("golden", "--part", part, "--serial", "G1", "--tolerance", "15")
    assert "sets no limit" not in station.run(*words).stdout
    part.write_text(re.sub(r"approved-within: [\d.]+ %,?", "", part.read_text()))
    assert "sets no limit" in station.run(*words).stdout
