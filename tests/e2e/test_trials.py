"""The reliability tests of a part."""
import pytest

from conftest import PC2004, PG9732, TFT


@pytest.mark.parametrize("part, count", [
    ("C162EXBSYLY6WT", 6), ("PYC2002D2W-SYL", 6), (PG9732, 9), (TFT, 2), (PC2004, 0)])
def test_every_part_lists_its_tests(station, part, count):
    assert len(station.json("trial", "list", "--part", part)["kinds"]) == count


def test_times_are_told(station):
    text = station.run("trial", "list", "--part", PG9732).stdout
    assert "at least 96 h; at most 100 h; then 4 h to recover" in text


@pytest.mark.parametrize("longest, cause", [
    ("5760 min", None), ("5759 min", "under its duration"), ("0 h", "no time")])
def test_longest_is_not_under_the_duration(station, longest, cause):
    text = station.run("parts", "show", PG9732, "--yaml").stdout
    part = station.write("mine.yaml", text.replace("longest: 100 h", f"longest: {longest}"))
    if cause:
        assert cause in station.refuse("trial", "list", "--part", part)
    else:
        assert station.json("trial", "list", "--part", part)["kinds"][0]["longest_h"] == 96
