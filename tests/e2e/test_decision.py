"""Ways in which ordinary use could accept a bad lot or reject a good one."""
import itertools
import json
import signal
import threading

import pytest

from conftest import DEADLINE_S, PC2004, TFT, read_until, step
from line import ANY_PORT
from line_json import Controller
from plc import Plc
from test_findings import LONE_SPOT, PNG, SKIP, UNIT, UNMEASURED_CHIP, marks
from test_pdf import check_frame, export, holds
from test_report_disputes import read_papers
from test_whole_bench import GOOD_AMPERES, OVERLOAD, bench  # noqa: F401

C162 = "C162EXBSYLY6WT"
BAD_GLASS = "dead-column:7"
YES_TO_ALL = "y\n" * 50


@pytest.fixture
def lot(station):
    """Fifty, of which 20 are inspected, and one major defective rejects."""
    major = station.open_lot("L1", C162, 50)["classes"]["major"]
    assert (major["n"], major["ac"]) == (20, 0)
    return station


def pass_units(station, count):
    for number in range(count):
        station.test(f"G{number}")


def waits_for(station):
    return [(hold["serial"], hold["remedy"])
            for hold in station.json("lot", "close", "L1", code=4)["holds"]]


def interrupt(station, serial, fault, after, how, stream="stderr"):
    with station.start("test", "--lot", "L1", "--serial", serial, "--visual", "ask",
                       "--sim-fault", fault) as process:
        read_until(getattr(process, stream), after)
        process.send_signal(how)
        process.wait(DEADLINE_S)


@pytest.mark.parametrize("order", ["ABC", "CBA"])
def test_unanswered_units_keep_their_places(lot, order):
    for serial in "ABC":
        lot.test(serial, BAD_GLASS, more=SKIP, code=4)
    pass_units(lot, 20)
    assert waits_for(lot) == [(serial, "answer") for serial in "ABC"]
    assert "Waiting for A, B, C: answer" in lot.run("lot", "show", "L1").stdout
    for serial in order:
        lot.run("answer", "--lot", "L1", "--serial", serial, "--fail", "all-on", code=1)
    assert lot.json("lot", "close", "L1", code=1)["classes"]["major"]["defective"] == 3


def test_a_line_is_told_what_holds_its_lot_up_and_settles_it(station, serve):
    cell = Controller(serve("--listen", ANY_PORT, "--answer-deadline", "10ms").connect())
    cell.open_lot("L1", C162, 50)
    for serial in "AB":
        cell.call("test", lot="L1", serial=serial, visual="ask")
    for number in range(19):
        last = cell.call("test", lot="L1", serial=f"G{number}")
    assert (last["lot_decision"], last["hold_count"]) == ("pending", 2)
    assert [hold["serial"] for hold in cell.call("close", lot="L1")["holds"]] == ["A", "B"]
    answered = cell.call("answer-pending", lot="L1", serial="A", **{"pass": ["all"]})
    assert [hold["serial"] for hold in answered["holds"]] == ["B"]
    assert cell.refusal("test", lot="L1", serial="b") == "bad-serial"
    assert cell.call("test", lot="L1", serial="B")["lot_decision"] == "accept"
    assert "lot-decided" in cell.events(cell.last_id)
    assert cell.call("close", lot="L1")["closed"]


def test_a_plc_reads_the_unit_to_run_again(station, serve):
    station.open_lot(size=2)
    station.test("A", more=SKIP, code=4)
    plc = Plc(serve("--modbus", ANY_PORT))
    held = plc.test("B")
    assert (held.decision, held.remaining, held.holds, held.remedy) == (1, 1, 1, 1)
    settled = plc.test(plc.text(300, 50))
    assert (settled.serial, settled.decision, settled.holds, plc.text(300, 50)) == ("A", 2, 0, "")


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
def test_a_unit_that_is_stopped_at_a_pattern_is_not_replaced(lot, how):
    interrupt(lot, "A", BAD_GLASS, "Does the glass match?", how)
    pass_units(lot, 20)
    assert waits_for(lot) == [("A", "retest")]
    assert lot.test("A", BAD_GLASS, code=1)["lot_decision"] == "reject"


def test_a_defect_stands_after_a_kill_and_a_passing_retest(station, bench):  # noqa: F811
    lot, next_step, killed = station, threading.Event(), threading.Event()
    read_backlight = bench.supply.commands[":MEAS:CURR?"]
    bench.meter.read = lambda: ("+9.0E-03" if "signals on" in bench.events() and not killed.is_set()
                                else GOOD_AMPERES)

    def hang_once(words):
        next_step.set()
        killed.wait(DEADLINE_S)
        return read_backlight(words)

    bench.supply.commands[":MEAS:CURR?"] = hang_once
    with lot.start("test", "--lot", "L1", "--serial", "A") as process:
        assert next_step.wait(DEADLINE_S)
        process.kill()
    killed.set()
    lot.test("A", typed=YES_TO_ALL)
    assert lot.json("lot", "show", "L1")["classes"]["major"]["defective"] == 1
    runs = lot.json("trace", "A")["lots"][0]["attempts"]
    assert [(run["verdict"], run["counts"]) for run in runs] == [("aborted", True), ("pass", False)]
    certificate = " ".join(check_frame(export(lot, "lot.pdf"), "PROVISIONAL"))
    assert holds(certificate, "supply-current major", "A counts as fail")
    lot.run("db", "verify")


def test_a_defect_stands_after_a_station_error(station, bench):  # noqa: F811
    bench.meter.read = lambda: "+9.0E-03" if "signals on" in bench.events() else GOOD_AMPERES
    bench.supply.commands[":MEAS:CURR?"] = lambda _: "garbled"
    run = station.test("A", code=1)
    assert (run["cause"], step(run, "backlight")["verdict"]) == ("supply-current", "error")
    assert station.json("lot", "show", "L1")["classes"]["major"]["defective"] == 1


@pytest.mark.parametrize("then, verdict, code", [(OVERLOAD, "fail", 1), ("garbled", "error", 3)])
def test_an_overload_after_a_defect_is_the_units(station, bench, then, verdict, code):  # noqa: F811
    """A meter that breaks down casts doubt on what it read in that step."""
    replies = itertools.chain(["+9.0E-03"], itertools.repeat(then))
    bench.meter.read = lambda: next(replies) if "signals on" in bench.events() else GOOD_AMPERES
    assert step(station.test("A", code=code), "supply-current")["verdict"] == verdict
    bench.gpio.assert_left_safe()


def test_a_unit_too_dim_for_its_photometer_fails(station):
    station.use_bench("roles: {photometer: {resolution: 0.1 cd/m2}}")
    station.open_lot(part=TFT, size=2)
    run = station.test("A", "luminance:100", code=1)
    assert (run["cause"], run["lot_decision"]) == ("luminance", "reject")
    assert "too coarse" in step(run, "contrast-ratio")["detail"]


def test_a_minor_unit_with_steps_not_run_is_not_free_of_majors(station, bench):  # noqa: F811
    station.run("lot", "cancel", "L1", "--reason", "another plan")
    station.open_lot("L1", PC2004, 2, "Supplier A", "--sampling", "fixed", "--sample-size", 2,
                     "--ac", 0, "--minor-ac", 1)
    station.test("B", typed=YES_TO_ALL)
    whole = bench.gpio.path.read_text()
    bench.gpio.path.write_text(whole.partition("waive:")[0])
    run = station.test("A", more=marks(station, LONE_SPOT), code=1, typed=YES_TO_ALL)
    assert (run["class"], waits_for(station)) == ("minor", [("A", "retest")])
    bench.gpio.path.write_text(whole)
    station.test("A", typed=YES_TO_ALL)
    closed = station.json("lot", "close", "L1")
    assert closed["to_remove"] == [{"serial": "A", "class": "minor", "counted": True}]


def test_a_retest_that_fails_makes_the_unit_worse(lot):
    pass_units(lot, 20)
    assert lot.test("G3", "idd:9", code=1)["lot_decision"] == "reject"


def test_a_retest_that_passes_tells_that_its_unit_is_defective(lot, serve):
    lot.test("A", "idd:9", code=1)
    assert "still defective" in lot.run("test", "--lot", "L1", "--serial", "A").stdout
    for run in lot.test("A"), Controller(serve().connect()).call("test", lot="L1", serial="A"):
        assert (run["verdict"], run["unit_verdict"], run["unit_class"]) == ("pass", "fail", "major")


def test_a_plc_reads_that_a_retested_unit_is_defective(lot, serve):
    lot.test("A", "idd:9", code=1)
    plc = Plc(serve("--modbus", ANY_PORT))
    assert [(found.verdict, found.unit_verdict, found.unit_class)
            for found in map(plc.test, "AB")] == [(1, 2, 2), (1, 1, 0)]


def test_a_defect_counts_once_however_it_is_entered(station):
    station.open_lot("L1", PC2004, 20, "Supplier A", "--count", "defects", "--major", 10,
                     "--minor", 10)
    for serial in "AB":
        station.test(serial, more=SKIP, code=4)
    answer = ("answer", "--lot", "L1", "--pass", "all", "--serial")
    station.run(*answer, "A", *marks(station, LONE_SPOT), "--findings-on", "all-off", code=1)
    station.test("A", more=marks(station, LONE_SPOT), code=1)
    station.run(*answer, "B", "--fail", "all-on", "--fail", "checkerboard", code=1)
    classes = station.json("lot", "show", "L1")["classes"]
    assert [classes[name]["defective"] for name in ("major", "minor")] == [1, 1]


def test_reports_list_the_defects_of_every_attempt_once(station):
    station.open_lot("L1", PC2004, 8, "Supplier A", "--count", "defects")
    for _ in range(2):
        station.test("A", more=marks(station, LONE_SPOT), code=1)
    station.test("A", "idd:9", code=1)
    station.run("report", "L1", "-o", "lot.json")
    report = json.loads((station.folder / "lot.json").read_text())
    assert [report["classes"][name]["defective"] for name in ("major", "minor")] == [1, 1]
    assert [(bar["name"], bar["count"]) for bar in report["pareto"]] == \
        [("supply-current", 1), ("spot", 1)]
    assert [run["standing"] for run in report["attempts"]] == \
        ["defects only", "no: superseded", "yes"]


def test_a_defective_beyond_the_sample_is_listed_for_removal(lot):
    pass_units(lot, 20)
    lot.test("X", "idd:9", code=1)
    lot.test("Y", more=SKIP, code=4)
    listed = "X (major, beyond the sample)"
    assert f"Remove from the lot: {listed}" in lot.run("lot", "close", "L1").stdout
    assert all(holds(text, listed, "Not fully checked") for text in read_papers(lot)[1:])


def test_a_mark_that_awaits_a_figure_outlasts_a_plain_retest(station):
    station.open_lot(size=1)
    station.test("A", more=marks(station, UNMEASURED_CHIP), code=4)
    assert station.test("A")["lot_decision"] == "pending"
    assert waits_for(station) == [("A", "measure")]
    answer = ("answer", "--lot", "L1", "--serial", "A")
    assert "leaves out a finding" in station.refuse(*answer, "--pass", "all")
    sizes = "serial,kind,length_mm,width_mm,depth_mm,glass_thickness_mm\nA,chip-terminal,1,1,2,1\n"
    run = station.json(*answer, "--findings", station.write("sizes.csv", sizes), code=1)
    assert (run["attempt"], run["lot_decision"]) == (1, "reject")


@pytest.mark.parametrize("lesser", ["A,0.05,0.05,5,5", "B,0.9,0.9,5,5", "A,0.9,0.9,40,9"])
def test_a_mark_that_awaits_a_figure_cannot_be_made_less(lot, lesser):
    lot.test("A", more=marks(lot, "A,pinhole,A,0.9,0.9,5,5,,,\n"), code=4)
    changed = marks(lot, f"A,pinhole,{lesser},,,\n")
    refusal = lot.refuse("answer", "--lot", "L1", "--serial", "A", *changed)
    assert "pinhole (zone A, length 0.9, width 0.9, x 5, y 5)" in refusal
    with lot.start("test", "--lot", "L1", "--serial", "A", *changed) as process:
        process.communicate(timeout=DEADLINE_S)
    assert lot.json("lot", "show", "L1")["units"][0]["attempts"] == 2
    assert waits_for(lot) == [("A", "measure")]


def test_one_mark_does_not_stand_for_two_on_record(lot):
    lot.test("A", more=marks(lot, "A,pinhole,A,0.22,0.18,,,,,\nA,pinhole,A,0.2,0.2,,,,,\n"), code=4)
    one = "serial,kind,zone,length_mm,width_mm,segment_width_mm\nA,pinhole,A,0.22,0.2,0.5\n"
    file = lot.write("one.csv", one)
    assert "leaves out" in lot.refuse("answer", *UNIT, "--findings", file)
    assert lot.test("A", more=("--findings", file))["unit_verdict"] == "incomplete"


def test_an_answer_completes_a_mark_and_keeps_the_rest_of_it(lot):
    (lot.folder / "mark.png").write_bytes(PNG)
    lot.test("A", more=marks(lot, "A,pinhole,A,0.2,0.2,12,4,,faint,mark.png\n"), code=4)
    done = lot.run("answer", *UNIT, "--json", typed="n\npinhole\n0.2\n0.2\na\n1\ndone\n")
    assert "enter it again: pinhole (zone A" in done.stderr
    mark, = step(json.loads(done.stdout), "appearance")["findings"]
    assert (mark["x_mm"], mark["remark"], len(mark["photos"])) == (12, "faint", 1)


def open_counting_defects(station):
    """One unit, which two defects of a class reject."""
    station.open_lot("L1", C162, 1, "Supplier A", "--sampling", "fixed", "--sample-size", 1,
                     "--ac", 1, "--minor-ac", 1, "--count", "defects")


def test_an_answer_that_is_major_takes_back_no_minor(station):
    open_counting_defects(station)
    found = "A,spot,A,2,2,,,,,\nA,line,A,9,1,,,,,\nA,pinhole,A,0.2,0.2,,,,,\n"
    station.test("A", more=marks(station, found), code=1)
    run = station.json("answer", *UNIT, "--fail", "appearance", "--class", "major", code=1)
    assert (run["lot_decision"], len(step(run, "appearance")["findings"])) == ("reject", 3)


def test_a_retest_adds_a_defect_of_another_kind(station):
    open_counting_defects(station)
    assert station.test("A", more=marks(station, LONE_SPOT), code=1)["lot_decision"] == "accept"
    line = marks(station, "A,line,A,9,1,,,,,\n")
    assert station.test("A", more=line, code=1)["lot_decision"] == "reject"


def test_a_wrong_pattern_counts_once_with_or_without_a_mark_beside_it(station):
    open_counting_defects(station)
    for page in "n\nspot\nspot\n0.12\n0.12\na\n5\n5\ndone\n", "y\n":
        run = station.test("A", more=("--visual", "ask"), code=1,
                           typed="y\n" * 8 + page + "n\n\n" + YES_TO_ALL)
        assert (run["cause"], run["lot_decision"]) == ("character-set", "accept")


def test_where_defects_are_counted_a_minor_does_not_excuse_a_missing_figure(station):
    station.open_lot("L1", PC2004, 8, "Supplier A", "--count", "defects", "--minor", 10)
    station.test("A", more=marks(station, LONE_SPOT + UNMEASURED_CHIP), code=1)
    assert waits_for(station) == [("A", "measure")]


def test_a_blank_glass_fails_though_nobody_looks(lot):
    lot.use_bench("waive: {visual: no inspector}")
    lot.test("A")
    assert lot.test("B", "open:V0", code=1)["cause"] == "contrast-ratio"
