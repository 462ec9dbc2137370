"""Discrete I/O, through the real libgpiod on the GPIO stand-in."""
import json
import resource
import signal
from contextlib import closing

import pytest

from conftest import DEADLINE_S, PC2004
from discrete_plc import INPUTS, Plc, discrete_section
from gpio_stand_in import EIGHT_BIT, GpioBench
from line import ANY_PORT, wait_for
from test_findings import LONE_SPOT, UNMEASURED_CHIP, marks
from scpi_stand_in import Ammeter, Supply
from test_whole_bench import BENCH, GOOD_AMPERES, power_cycle

DISCRETE = ("--discrete", "--lot", "L1")
# A run then stays at its first question until something stops it.
ENDLESS = ("--visual", "ask", "--answer-deadline", "600 s")


@pytest.fixture
def plc(station):
    with closing(Plc(GpioBench(station, EIGHT_BIT))) as controller:
        station.use_bench(discrete_section())
        yield controller


def units(station, lot="L1"):
    return [(unit["serial"], unit["verdict"]) for unit in station.json("lot", "show", lot)["units"]]


def ask(stream, **request):
    """One request over JSON lines, and its result."""
    stream.write(json.dumps({"id": 1, **request}) + "\n")
    stream.flush()
    return next(event for event in map(json.loads, stream)
                if event.get("id") == 1 and event["event"] == "result")


def test_handshake_and_serials(station, plc, serve):
    station.open_lot()
    server = plc.power_up(serve, *DISCRETE, inputs=("interlock", "part", "start"))
    plc.beat()
    assert plc.seen == [set()], "a Start that was on from the outset is no edge"
    assert "simulated" in plc.active
    plc.set("-start")
    plc.expect("ready")
    plc.set("+start", "-start", "-interlock", "+interlock", "+abort", "-abort")
    plc.beat()
    plc.beat()
    assert plc.seen == [set(), {"ready"}], "glitches do nothing"

    plc.start("+start", "-start")
    plc.wait(lambda: "pass" in plc.active)
    assert units(station) == [("L1-U0001", "pass")]
    plc.finish()
    plc.expect("ready", "pass")
    plc.start()
    plc.finish()
    plc.expect("ready", "pass")
    one_run = [{"ready"}, {"ready", "busy"}, {"busy"}, {"busy", "pass"}, {"pass"},
               {"ready", "pass"}]
    assert plc.seen[1:] == one_run * 2
    assert len(station.json("trace", "L1-U0001")["lots"][0]["attempts"]) == 2

    plc.send(f"unseen={INPUTS['part']}")
    plc.expect("ready")
    plc.start()
    assert plc.finish() == {"error"}
    assert "the part-present input is off" in server.log
    assert plc.test_next_unit() == {"pass"}
    assert units(station) == [("L1-U0001", "pass"), ("L1-U0002", "pass")]


def test_whole_lots_without_naming_them(station, plc, serve):
    station.use_bench(discrete_section() + "waive: {visual: No camera}")
    server = plc.power_up(serve, "--discrete")
    assert plc.test_next_unit() == {"error"}
    assert "no simulated lot is open" in server.log
    station.open_lot("L1", PC2004, 2)
    assert plc.test_next_unit() == {"pass", "visual-waived"}
    assert plc.test_next_unit() == {"pass", "visual-waived", "lot-accepted"}
    station.open_lot("L2")
    assert plc.test_next_unit() == {"error"}
    assert "lots L1 and L2 are both open" in server.log
    station.run("lot", "close", "L1")
    assert plc.test_next_unit() == {"pass", "visual-waived"}
    assert units(station, "L2") == [("L2-U0001", "pass")]


def test_like_failures_hold_until_abort_clears_them(station, plc, serve):
    station.open_lot("L1", PC2004, 2)
    plc.power_up(serve, *DISCRETE, "--sim-fault", "backlight-open", "--like-failures", 2)
    assert plc.test_next_unit() == {"fail", "lot-rejected"}
    plc.start("+part")
    assert plc.finish() == {"fail", "lot-rejected", "error"}
    plc.set("-part", "+abort")
    plc.expect()
    plc.set("-abort")
    plc.expect("ready")
    assert not any("pass" in state for state in plc.seen)


@pytest.mark.parametrize("without, shown", [((), "incomplete"), (("incomplete",), "error")])
def test_pending_checks_are_no_pass(station, plc, serve, without, shown):
    station.use_bench(discrete_section(without))
    station.open_lot()
    plc.power_up(serve, *DISCRETE, "--visual", "skip")
    assert plc.test_next_unit() == {shown, "visual-pending"}


def test_abort_a_lost_part_and_a_lost_chip_stop_a_run(station, plc, serve):
    station.open_lot()
    server = plc.power_up(serve, *DISCRETE, *ENDLESS)
    plc.start("+part")
    # Drawn units are listed first.
    wait_for(lambda: any(unit["drawn"] for unit in station.json("lot", "show", "L1")["units"]),
             "the first pattern")
    plc.set("+abort")
    assert plc.finish() == {"error"}
    plc.set("-abort")
    plc.start()
    plc.set("-part")
    assert plc.finish() == {"error"}

    plc.start("+part")
    plc.send("unplug")
    wait_for(lambda: "check the discrete I/O" in server.log, "the fault")
    plc.set("-start")
    plc.send("plug")
    plc.expect("error")
    plc.set("+abort")
    plc.expect()
    plc.set("-abort")
    plc.expect("ready")
    server.stop()
    assert units(station) == [("L1-U0001", "aborted"), ("L1-U0002", "aborted")]


def test_open_interlock_cuts_the_power_of_a_real_bench(station, serve):
    log = station.write("events.log", "")
    with Supply(log) as supply, Ammeter(lambda: GOOD_AMPERES) as meter:
        text = BENCH.format(supply=supply.address, meter=meter.address) + discrete_section()
        gpio = GpioBench(station, EIGHT_BIT, text)
        gpio.set(log=log)
        station.open_lot()
        with closing(Plc(gpio)) as plc:
            server = plc.power_up(serve, *DISCRETE, *ENDLESS, inputs=("part",))
            plc.expect("error")
            plc.set("+start")
            wait_for(lambda: "start refused" in server.log, "the refusal")
            assert log.read_text() == ""
            plc.set("-start", "+interlock")
            plc.start()
            wait_for(lambda: "signals on" in log.read_text(), "the power")
            plc.set("-interlock")
            assert plc.finish() == {"error"}
            assert log.read_text().splitlines() == power_cycle()
            assert "simulated" not in plc.active
            server.stop()
    assert units(station) == [("L1-U0001", "aborted")]


def test_wires_guard_and_mirror_another_controller(station, plc, serve):
    station.open_lot()
    server = plc.power_up(serve, "--listen", ANY_PORT, inputs=("interlock", "part"))
    with server.connect().makefile("rw") as stream:
        plc.set("+start")
        wait_for(lambda: "start ignored" in server.log, "the log line")
        assert ask(stream, cmd="test", lot="L1", serial="1")["verdict"] == "pass"
        plc.expect("ready", "pass")
        plc.set("-part")
        plc.expect("ready")
        assert ask(stream, cmd="test", lot="L1", serial="2", visual="ask")["verdict"] == "aborted"
        plc.set("-interlock")
        plc.expect("error")
        assert "interlock" in json.dumps(ask(stream, cmd="test", lot="L1", serial="3"))
    assert units(station) == [("1", "pass"), ("2", "aborted")]


def test_controller_that_takes_over_leaves_no_old_pass(station, plc, serve):
    station.open_lot()
    server = plc.power_up(serve, *DISCRETE, "--listen", ANY_PORT)
    plc.start("+part")
    plc.finish()
    plc.expect("ready", "pass")
    with server.connect().makefile("rw") as stream:
        ask(stream, cmd="take")
        plc.expect()
        assert plc.seen[-2] == {"ready"}
        plc.set("+start")
        plc.expect("error")
        assert "is in control" in server.log


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGABRT])
def test_outputs_go_off_on_the_way_out(station, plc, serve, number):
    station.open_lot()
    server = plc.power_up(serve, *DISCRETE)
    resource.prlimit(server.process.pid, resource.RLIMIT_CORE, (0, 0))
    plc.start("+part")
    assert plc.finish() == {"pass"}
    server.process.send_signal(number)
    assert server.process.wait(DEADLINE_S) == (0 if number == signal.SIGTERM else -number)
    server.kill()
    assert plc.last_state() == set()

    plc.power_up(serve, *DISCRETE, inputs=("interlock", "part"))
    plc.expect("ready")
    assert plc.seen == [set(), {"ready"}]


def test_bad_set_ups_are_refused(station, plc):
    assert "L1" in station.refuse("serve", *DISCRETE)
    assert "no start input" in station.refuse("serve", "--discrete", "--bench", "sim")
    plc.gpio.set(busy=f"spi={INPUTS['start']}")
    refusal = station.run("serve", "--discrete", code=3).stderr
    assert "(start)" in refusal and 'held by "spi"' in refusal


def test_the_retest_input_runs_the_unit_that_holds_the_lot_up(station, plc, serve):
    station.open_lot(size=2)
    station.test("HELD", more=("--visual", "skip"), code=4)
    plc.power_up(serve, *DISCRETE)
    plc.start("+part")
    assert plc.finish() >= {"pass"} and "lot-held" in plc.active
    plc.set("-part")
    plc.expect("ready")
    plc.start("+part", "+retest")
    assert plc.finish() >= {"pass", "lot-accepted"} and "lot-held" not in plc.active
    assert units(station) == [("HELD", "pass"), ("L1-U0001", "pass")]


def test_the_retest_input_passes_over_a_unit_that_awaits_a_figure(station, plc, serve):
    station.open_lot(size=2)
    station.test("A", more=marks(station, UNMEASURED_CHIP), code=4)
    station.test("B", more=("--visual", "skip"), code=4)
    plc.power_up(serve, *DISCRETE)
    plc.start("+part", "+retest")
    assert plc.finish() >= {"pass"} and "lot-held" in plc.active
    assert units(station) == [("A", "incomplete"), ("B", "pass")]


def test_a_retest_that_passes_still_shows_the_units_defect(station, plc, serve):
    station.open_lot("L1", PC2004, 2, "Supplier A", "--sampling", "fixed", "--sample-size", 2,
                     "--ac", 0, "--minor-ac", 1)
    station.test("A", more=("--visual", "skip", *marks(station, LONE_SPOT)), code=1)
    plc.power_up(serve, *DISCRETE)
    plc.start("+part", "+retest")
    assert plc.finish() >= {"pass"} and "unit-defective" in plc.active
    plc.set("-part", "-retest")
    plc.expect("ready")
    plc.start("+part")
    assert plc.finish() >= {"pass"} and "unit-defective" not in plc.active
