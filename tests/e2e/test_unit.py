"""One unit on the simulated bench: what is found, and what is never taken for a pass."""
import signal

import pytest

from conftest import PC2004, read_until, step

CHARACTER_PARTS = ["C162EXBSYLY6WT", PC2004, "PYC2002D2W-SYL"]
WRITE_ONLY = "format: 1\nname: Write-only\nsimulated: true\nreadback: false\n"


@pytest.mark.parametrize("part", CHARACTER_PARTS)
@pytest.mark.parametrize("bus", ["8-bit", "4-bit"])
def test_a_good_unit_passes_every_step(station, part, bus):
    bench = station.write("bench.yaml", f"format: 1\nname: B\nsimulated: true\nbus: {bus}\n")
    station.open_lot(part=part)
    run = station.test("007", more=("--bench", bench))
    assert (run["serial"], run["verdict"], run["class"]) == ("007", "pass", "none")
    assert {found["verdict"] for found in run["steps"]} == {"pass"}
    currents = step(run, "supply-current")["measurements"]
    assert len(currents) == 13
    assert {(m["unit"], m["max"]) for m in currents} == {("mA", 3 if part == PC2004 else 1.5)}


@pytest.mark.parametrize("fault, failing, told", [
    ("supply-short", "power-up", "shorted"),
    ("open:VDD", "power-up", "no logic current"),
    ("stuck-low:DB3", "bus", "DB3 (pin 10) is stuck low"),
    ("stuck-high:DB7", "bus", "DB7"),
    ("open:DB5", "bus", "DB5 (pin 12) is open"),
    ("open:E", "bus", "E (pin 6)"),
    ("bridge:DB1,DB2", "bus", "DB1 (pin 8) and DB2 (pin 9)"),
    ("ram-bit:0x54,3", "ddram", "0x54"),
    ("cgram-bit:63,4", "cgram", "0x3F"),
    ("idd:3.03", "supply-current", "at most 3 mA"),
    ("backlight-open", "backlight", "current"),
    ("backlight-vf:4.65", "backlight", "4.6 V"),
    ("luminance:19.8", "luminance", "20 cd/m2"),
    ("backlight-flicker", "flicker", "10 %"),
    ("open:V0", "contrast-ratio", "the glass does not change"),
    ("dead-column:99", "all-on", "column 99"),
    ("dead-row:31", "all-on", "row 31"),
    ("dead-dot:3,7", "all-on", "dot 3,7"),
    ("crosstalk:30", "crosstalk-block", "dots are wrong"),
])
def test_a_fault_is_a_major_defect_of_the_right_step(station, fault, failing, told):
    station.open_lot()
    run = station.test("1", fault, code=1)
    assert (run["verdict"], run["class"]) == ("fail", "major")
    assert step(run, failing)["verdict"] == "fail" and step(run, failing)["clause"]
    assert told in step(run, failing)["detail"]


@pytest.mark.parametrize("fault", ["idd:2.97", "backlight-vf:4.55", "luminance:20.2",
                                   "crosstalk:5", "slow-clock:1.4"])
def test_a_unit_just_inside_its_limits_passes(station, fault):
    station.open_lot()
    assert station.test("1", fault)["verdict"] == "pass"


@pytest.mark.parametrize("fault", ["absent", "meter-timeout"])
def test_a_station_error_counts_for_nothing(station, fault):
    station.open_lot()
    run = station.test("1", fault, code=3)
    assert (run["verdict"], run["class"]) == ("error", "none")
    assert station.json("lot", "show", "L1")["classes"]["major"]["inspected"] == 0
    assert station.test("1")["attempt"] == 2
    assert station.json("lot", "show", "L1")["classes"]["major"]["inspected"] == 1


@pytest.mark.parametrize("typed, code", [("y\n", 1), ("n\n", 3), ("", 3)])
def test_no_current_is_a_defect_only_if_the_operator_sees_a_module(station, typed, code):
    station.open_lot()
    run = station.test("1", "absent", more=("--visual", "ask"), typed=typed, code=code)
    assert step(run, "power-up")["verdict"] == ("fail" if code == 1 else "error")


def test_unanswered_checks_leave_the_unit_incomplete(station):
    station.open_lot()
    run = station.test("1", "dead-column:3", more=("--visual", "skip"), code=4)
    assert run["verdict"] == "incomplete" and step(run, "all-on")["verdict"] == "pending"
    assert station.json("lot", "show", "L1")["classes"]["minor"]["inspected"] == 0


def test_an_empty_line_or_a_scan_answers_nothing(station):
    station.open_lot()
    run = station.test("1", more=("--visual", "ask"), typed="\nSN00042\n1\ny\n", code=4)
    assert [step(run, name)["verdict"] for name in ("all-on", "all-off")] == ["pass", "pending"]


def test_the_inspector_can_go_back_and_change_an_answer(station):
    station.open_lot()
    run = station.test("1", more=("--visual", "ask"), typed="y\nb\nn\ndim corner\n", code=1)
    assert "dim corner" in step(run, "all-on")["detail"]


def test_a_bench_that_cannot_read_earns_no_pass_without_a_waiver(station):
    station.open_lot()
    run = station.test("1", more=("--bench", station.write("b.yaml", WRITE_ONLY)), code=4)
    assert step(run, "ddram")["verdict"] == "not-run" and "read" in step(run, "ddram")["detail"]
    waived = station.write("w.yaml", WRITE_ONLY + "waive:\n  readback: R/W is tied low\n")
    run = station.test("1", more=("--bench", waived))
    assert step(run, "ddram")["verdict"] == "waived"
    assert step(run, "ddram")["detail"] == "R/W is tied low"


def start_and_wait_at_first_question(station):
    station.open_lot()
    process = station.start("test", "--lot", "L1", "--serial", "1", "--visual", "ask")
    read_until(process.stderr, "[n]o:")
    return process


@pytest.mark.parametrize("stop, code", [(signal.SIGINT, 3), (signal.SIGTERM, 3),
                                        (signal.SIGKILL, -signal.SIGKILL)])
def test_a_stopped_or_killed_run_is_stored_as_aborted(station, stop, code):
    with start_and_wait_at_first_question(station) as process:
        process.send_signal(stop)
        assert process.wait() == code
    assert station.json("lot", "show", "L1")["units"][0]["verdict"] == "aborted"
    assert station.json("db", "verify")["whole"]


def test_a_bench_in_use_is_refused_and_its_run_left_alone(station):
    with start_and_wait_at_first_question(station) as process:
        assert station.test("2", code=3)["verdict"] == "error"
        process.communicate("y\n" * 14)
        assert process.returncode == 0
    assert [unit["serial"] for unit in station.json("lot", "show", "L1")["units"]] == ["1"]
