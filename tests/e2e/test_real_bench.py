"""lcdqc on a real bench: the real libgpiod, on a stand-in for the kernel's GPIO device."""
import json
import signal

import pytest

from conftest import DEADLINE_S, read_until, step
from gpio_stand_in import EIGHT_BIT, FOUR_BIT, LABEL, WRITE_ONLY, GpioBench

METER_STEPS = ["power-up", "supply-current", "backlight", "reverse-current", "luminance", "flicker",
               "contrast-ratio", "uniformity"]
READBACK_STEPS = ["bus", "ddram", "cgram"]
NO_METERS = "waive:\n" + "".join(f"  {name}: No meters\n" for name in METER_STEPS)
NO_INSPECTOR = "  visual: Checked at final assembly\n"
NO_READBACK = "  readback: R/W is tied low\n"
PRESENCE = "presence: {line: 16, active: low, bias: pull-up}\n"
DOT_MATRIX = ["A0", "WR", "RD", "RES", "CS1", "CS2", "P/S", "C86", *(f"D{n}" for n in range(8))]
TFT = ["RS", "WR", "RD", "RESET", "CS", "LCM_ID", *(f"DB{n}" for n in range(16))]
YES_TO_ALL = "y\n" * 50
TEST = ("test", "--lot", "L1", "--serial")


def set_up(station, pins, more=""):
    bench = GpioBench(station, pins, more)
    station.open_lot()
    return bench


def verdicts(run, names):
    return {step(run, name)["verdict"] for name in names}


@pytest.fixture
def waiting(station):
    """A bench, and an lcdqc that is driving it while it waits at its first question."""
    bench = set_up(station, EIGHT_BIT, NO_METERS)
    with station.start(*TEST, "1", "--json") as process:
        try:
            read_until(process.stderr, "Does the glass match?")
            yield bench, process
        finally:
            process.kill()


@pytest.mark.parametrize("pins, bus", [(EIGHT_BIT, "8-bit"), (FOUR_BIT, "4-bit")])
def test_good_module_passes(station, pins, bus):
    bench = set_up(station, pins, f"bus: {bus}\n" + NO_METERS)
    run = station.test("1", typed=YES_TO_ALL)
    assert verdicts(run, READBACK_STEPS + ["init", "checkerboard"]) == {"pass"}
    assert run["simulated"] is False
    bench.assert_left_safe()


@pytest.mark.parametrize("part, pins, bus, steps", [
    ("PG9732LRS", DOT_MATRIX, "8080", ["status", "ram"]),
    ("PG9732LRS", DOT_MATRIX, "6800", ["status", "ram"]),
    ("PT0322432T-A601", TFT, "8080", ["identity", "registers"]),
])
def test_graphic_module_answers(station, part, pins, bus, steps):
    lines = {pin: 40 - index for index, pin in enumerate(pins)}
    bench = GpioBench(station, lines, f"bus: {bus}\nwaive: {{gram: Takes long}}\n", part)
    station.open_lot(part=part)
    run = station.test("1", code=4, more=("--visual", "skip"))
    assert verdicts(run, ["init", "bus", *steps]) == {"pass"}
    bench.assert_left_safe()


def test_missing_meters_leave_the_unit_incomplete(station):
    set_up(station, EIGHT_BIT, "waive:\n" + NO_INSPECTOR)
    assert verdicts(station.test("1", code=4), METER_STEPS) == {"not-run"}


def test_write_only_bench_leaves_the_unit_incomplete(station):
    bench = set_up(station, WRITE_ONLY, "bus: 4-bit\n" + NO_METERS + NO_INSPECTOR)
    assert verdicts(station.test("1", code=4), READBACK_STEPS) == {"not-run"}
    bench.assert_left_safe()


def test_write_only_bench_passes_with_a_waiver(station):
    bench = set_up(station, WRITE_ONLY, "bus: 4-bit\n" + NO_METERS + NO_READBACK)
    run = station.test("1", typed=YES_TO_ALL)
    assert verdicts(run, READBACK_STEPS) == {"waived"}
    assert step(run, "ddram")["detail"] == "R/W is tied low"
    bench.assert_left_safe()


def test_stuck_pin_is_named(station):
    set_up(station, EIGHT_BIT, PRESENCE).set(faults="stuck-low:DB2", grounded=16)
    run = station.test("1", code=1)
    assert run["class"] == "major"
    assert "DB2" in step(run, "bus")["detail"]


def test_empty_socket_is_no_defect(station):
    set_up(station, EIGHT_BIT).set(faults="absent")
    assert station.test("1", code=3, more=("--visual", "skip"))["verdict"] == "error"


def test_presence_input_stops_the_run_before_any_line_is_driven(station):
    bench = set_up(station, EIGHT_BIT, PRESENCE)
    assert "empty" in step(station.test("1", code=3), "power-up")["detail"]
    assert bench.report()["ioctls"]["sets"] == 0


def test_unknown_label_lists_the_chips(station):
    set_up(station, EIGHT_BIT).set(chips="pinctrl-rp1")
    message = station.run(*TEST, "1", code=3).stderr
    assert LABEL in message and 'gpiochip0 "pinctrl-rp1"' in message


def test_busy_line_is_named_with_its_holder(station):
    bench = set_up(station, EIGHT_BIT)
    bench.set(busy="spi0=23")
    assert f'line 23 (E) of {LABEL} is held by "spi0"' in station.run(*TEST, "1", code=3).stderr
    assert bench.report()["ioctls"]["requests"] == 0


def test_missing_pin_is_bad_input_and_opens_no_chip(station):
    bench = set_up(station, EIGHT_BIT)
    GpioBench(station, FOUR_BIT)
    assert "needs DB0, DB1, DB2, DB3" in station.refuse(*TEST, "1")
    assert not bench.report_path.exists()


def test_second_process_is_refused_and_the_first_goes_on(station, waiting):
    bench, first = waiting
    assert "the bench is in use" in station.run(*TEST, "2", code=3).stderr
    assert not bench.report_path.exists()

    output, _ = first.communicate(YES_TO_ALL, timeout=DEADLINE_S)
    assert (first.returncode, json.loads(output)["verdict"]) == (0, "pass")
    bench.assert_left_safe()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_signal_releases_the_lines(waiting, number):
    bench, process = waiting
    process.send_signal(number)
    assert process.wait(timeout=DEADLINE_S) == 3
    assert json.load(process.stdout)["verdict"] == "aborted"
    bench.assert_left_safe()


def test_killed_process_leaves_no_lock(station, waiting):
    _, process = waiting
    process.kill()
    process.wait(timeout=DEADLINE_S)
    assert station.test("1", typed=YES_TO_ALL)["verdict"] == "pass"
