"""lcdqc pattern: the list, saved pictures, and holding one on the simulated bench."""
import signal
import struct

import pytest
from conftest import DEADLINE_S, PC2004, read_until

PG9732 = "PG9732LRS"
TFT = "PT0322432T-A601"
HELD = "switch it off.\n"


def test_list_gives_pages_and_what_to_look_for(station):
    patterns = {found["name"]: found for found in station.json("pattern", PG9732)["patterns"]}
    assert patterns["icons"]["pages"] == 3 and "18g" in patterns["icons"]["look_for"]
    assert "grey-50" not in patterns and "grey-50" in station.run("pattern", TFT).stdout


def test_picture_needs_no_bench_and_no_database(station):
    del station.env["LCDQC_BENCH"]
    assert station.json("pattern", TFT, "gradient", "-o", "a.png")["file"] == "a.png"
    picture = (station.folder / "a.png").read_bytes()
    width, height = struct.unpack(">II", picture[16:24])
    assert picture.startswith(b"\x89PNG") and width / height == pytest.approx(0.75, abs=0.02)
    assert not station.db.exists()


def test_each_page_has_its_own_picture(station):
    for page in 1, 2, 3:
        station.run("pattern", PG9732, "icons", "--page", page, "-o", f"{page}.png")
    assert len({path.read_bytes() for path in station.folder.glob("*.png")}) == 3


@pytest.mark.parametrize("words, cause", [
    (["red"], "use one of: all-on,"),
    (["icons", "--page", "4"], "from 1 to 3"),
    (["icons", "--page", "0"], "from 1 to 3"),
    (["icons", "--seconds", "0"], "whole number"),
    (["icons", "-o", "a.jpg"], ".png"),
    (["icons", "-o", "absent/a.png"], "cannot be written"),
    (["icons", "-o", "a.png", "--seconds", "1"], "is for the bench"),
    (["-o", "a.png"], "needs a pattern"),
])
def test_bad_usage_is_refused_and_writes_nothing(station, words, cause):
    assert cause in station.refuse("pattern", PG9732, *words)
    assert not list(station.folder.iterdir())


@pytest.mark.parametrize("part, name, shown", [
    (PC2004, "all-on", "⣿⣿⡇"),
    (PG9732, "icons", "Dark icons: 1 2 3"),
    (TFT, "green", "G" * 30),
    (TFT, "border", "|█" + " " * 28 + "█|"),
])
def test_held_pattern_is_on_the_simulated_glass(station, part, name, shown):
    assert shown in station.run("pattern", part, name, typed="\n").stdout


def test_fault_shows_on_the_held_glass(station):
    assert "⢸⣿⡇" in station.run("pattern", PC2004, "all-on", "--sim-fault", "dead-column:0").stdout


def test_shorted_module_is_not_held(station):
    done = station.run("pattern", PC2004, "all-on", "--sim-fault", "supply-short", code=3)
    assert HELD not in done.stderr


def test_seconds_end_the_hold_while_input_stays_open(station):
    with station.start("pattern", PC2004, "all-on", "--seconds", 1) as process:
        assert process.wait(DEADLINE_S) == 0


@pytest.mark.parametrize("ending", ["enter", signal.SIGINT, signal.SIGTERM])
def test_hold_lasts_until_it_is_ended(station, ending):
    with station.start("pattern", PC2004, "all-on") as process:
        read_until(process.stderr, HELD)
        assert process.poll() is None
        if ending == "enter":
            print(file=process.stdin, flush=True)
        else:
            process.send_signal(ending)
        assert process.wait(DEADLINE_S) == 0
