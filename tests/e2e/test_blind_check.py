"""The blind check, from the command line."""
import re

import pytest

from conftest import PC2004, PG9732, TFT, step

BLIND = ("--blind-check",)


@pytest.mark.parametrize("part", [PC2004, PG9732, TFT])
def test_the_simulated_inspector_counts_the_dots(station, part):
    station.open_lot(part=part)
    details = [each["detail"] or "" for each in station.test("1", more=BLIND)["steps"]]
    assert sum(bool(re.fullmatch(r"blind check: (\d) counted of \1 dots", detail))
               for detail in details) == 1, details


def test_wrong_counts_neither_pass_the_unit_nor_count_against_the_lot(station):
    station.open_lot()
    typed = "y\n" * 13 + "\n40012\ny\n0\n9\n"
    run = station.test("1", more=(*BLIND, "--visual", "ask"), typed=typed, code=4)
    assert re.match(r"blind check: 0 counted of \d dots, then 9 counted of",
                    step(run, "shift")["detail"])
    assert station.json("lot", "show", "L1")["classes"]["major"]["inspected"] == 0
    assert "no pending check" in station.refuse("answer", "--lot", "L1", "--serial", "1",
                                                "--pass", "all")
    assert station.test("1", more=BLIND)["attempt"] == 2
    assert station.json("lot", "show", "L1")["classes"]["major"]["inspected"] == 1


def test_a_faulty_glass_fails_on_its_pattern_and_someone_has_to_look(station):
    station.open_lot()
    assert station.test("1", "dead-column:7", more=BLIND, code=1)["detail"].startswith("all-on")
    assert "--visual ask" in station.refuse("test", "--lot", "L1", "--serial", "2", *BLIND,
                                            "--visual", "skip")
