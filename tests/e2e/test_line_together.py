"""The line's interfaces side by side, and the station's troubles as a Modbus PLC meets them."""
import struct
from contextlib import closing

import pytest

import discrete_plc
from gpio_stand_in import EIGHT_BIT, GpioBench
from line import ANY_PORT, wait_for
from line_json import Controller
from plc import ABORT, CLEAR_FAULT, HEARTBEAT, READING, START, VISION, YES, Plc
from scpi_stand_in import Ammeter, Supply
from test_line_machine import Plug
from test_whole_bench import BENCH, GOOD_AMPERES, power_cycle

BOTH = ("--modbus", ANY_PORT, "--listen", ANY_PORT, "--answer-deadline", "600s")


def attempts(station):
    return {unit["serial"]: unit["attempts"] for unit in station.json("lot", "show", "L1")["units"]}


def hang_up(plc, cell):
    plc.client.close()
    wait_for(lambda: cell.call("status")["controller"] is None, "the end of its control")


def test_one_commands_and_the_other_watches(station, serve):
    station.open_lot()
    server = serve(*BOTH)
    plc, cell = Plc(server), Controller(server.connect())
    cell.call("watch")
    held = plc.hold("M1")
    assert cell.until("question")["question"] == held.question
    assert cell.refusal("answer", question=held.question, reply="yes") == "not-in-control"
    assert cell.call("abort")["aborted"]
    assert plc.finish().bits == {"valid", "error"}

    plc.start("M1")
    plc.wait("valid")
    assert cell.refusal("acknowledge") == "not-in-control"
    assert cell.refusal("test", lot="L1", serial="J1") == "not-in-control"
    done = plc.finish()
    assert (done.bits, done.serial, done.attempt) == ({"valid", "pass"}, "M1", 2)
    assert [(line["verdict"], line["counter"]) for line in cell.lines
            if line["event"] == "verdict"] == [("aborted", 1), ("pass", 2)]

    hang_up(plc, cell)
    plc = Plc(server)
    cell.call("test", lot="L1", serial="J1")
    seen = plc.status()
    assert (seen.bits, seen.serial, seen.verdict, seen.counter) == ({"ready"}, "J1", 1, 3)
    assert "locked-out" in seen.all_bits
    assert plc.client.write_register(0, START).exception_code == 6
    test = cell.send("test", lot="L1", serial="J2", visual="ask")
    assert plc.wait("waiting").verdict == 0
    plc.control(ABORT)
    assert cell.result(test)["verdict"] == "aborted"
    assert attempts(station) == {"M1": 2, "J1": 1, "J2": 1}


def test_a_refused_start_never_turns_into_another_units_pass(station, serve):
    station.open_lot()
    server = serve(*BOTH)
    plc, cell = Plc(server), Controller(server.connect())
    plc.start("")
    hang_up(plc, cell)
    assert cell.refusal("test", lot="L1", serial="J1", hold=True) == "unacknowledged"
    assert cell.call("release")["last"] is None
    plc = Plc(server)
    assert plc.finish().bits == {"valid", "refused"}

    plc.start("M1")
    plc.wait("pass")
    plc.start("M2")
    plc.pulse(CLEAR_FAULT)
    assert plc.finish().bits == {"valid", "refused"}
    after = plc.status()
    assert (after.bits, after.verdict, after.serial) == ({"ready"}, 0, "")

    # A test that asked for no hold, and whose controller has let go.
    hang_up(plc, cell)
    test = cell.send("test", lot="L1", serial="J1", visual="ask")
    cell.until("question")
    cell.call("release")
    plc = Plc(server)
    plc.start("M2")
    plc.pulse(CLEAR_FAULT)
    cell.call("abort")
    assert cell.result(test)["verdict"] == "aborted"
    assert cell.call("status")["state"] == "valid"
    assert plc.finish().refusal == 2
    assert attempts(station) == {"M1": 1, "J1": 1}


@pytest.mark.parametrize("lot, serial", [("", ""), ("L2", "S1")])
def test_start_held_over_a_restart_gets_no_other_units_pass(station, serve, lot, serial):
    station.open_lot()
    plc = Plc(server := serve(*BOTH))
    plc.start("S1")
    plc.wait("pass")
    server.kill()

    plc = Plc(serve(*BOTH))
    plc.load(serial, lot)
    # Function 22 sets Vision and says nothing of Start.
    assert not plc.client.mask_write_register(address=0, and_mask=0xffff ^ VISION,
                                              or_mask=VISION).isError()
    plc.control(START)
    refused = plc.status()
    assert (refused.bits, refused.refusal) == ({"valid", "refused", "start-ack"}, 100)
    plc.load("S1")
    plc.pulse(CLEAR_FAULT)
    assert plc.finish().bits == {"valid", "pass"}


def test_a_reading_is_never_the_previous_units(station, serve):
    station.use_bench("by-hand: [current-meter]\nwaive: {visual: No camera}")
    station.open_lot()
    plc = Plc(serve(*BOTH))

    def words(milliamps):
        return struct.unpack(">2H", struct.pack(">f", milliamps))

    def read_meter(milliamps):
        while "waiting" in (status := plc.wait("waiting", "valid")).bits:
            assert (status.kind, plc.text(125, 5)) == (6, "mA")
            plc.write(YES, status.question, 0, 0, 0, *words(milliamps))
        return plc.finish()

    plc.start("S1")
    good = read_meter(1.6)
    assert (good.verdict, good.idd) == (1, pytest.approx(1.6))

    plc.start("S2")
    question = plc.wait("waiting").question
    for address, word in enumerate(words(9.1), READING):
        plc.write(YES, question)
        torn = plc.status()
        assert (torn.question, torn.answer_refusal) == (question, 8)
        plc.write(YES, 0)
        plc.write(address, word)
    plc.write(YES, question)
    failed = read_meter(1.6)
    assert (failed.verdict, failed.failed_reading) == (2, pytest.approx(9.1))


def test_the_interlock_and_a_lost_supply_as_the_plc_sees_them(station, serve):
    def power_unit():
        plc.start("S1", bits=VISION)
        wait_for(lambda: log.read_text().endswith("signals on\n"), "the power")

    log = station.write("events.log", "")
    with Supply(log) as supply, Ammeter(lambda: GOOD_AMPERES) as meter:
        plug = Plug(supply)
        gpio = GpioBench(station, EIGHT_BIT, BENCH.format(supply=supply.address,
                                                          meter=meter.address)
                         + discrete_plc.discrete_section())
        gpio.set(log=log)
        station.open_lot()
        with closing(discrete_plc.Plc(gpio)) as wires:
            server = wires.power_up(serve, *BOTH, inputs=("interlock", "part"))
            plc = Plc(server)
            power_unit()
            wires.set("-interlock")
            cut = plc.finish()
            assert (cut.bits, cut.verdict, cut.fault) == ({"valid", "error", "fault"}, 5, 1)
            plc.pulse(CLEAR_FAULT)
            assert plc.test("S1").refusal == 4 and plc.status().state == 5
            assert log.read_text().splitlines() == power_cycle()
            wires.set("+interlock")
            plc.wait("ready")

            power_unit()
            plug.pulled = True
            plc.pulse(ABORT)
            lost = plc.finish()
            assert (lost.bits, lost.verdict, lost.fault) == ({"valid", "error", "fault"}, 4, 2)
            assert (lost.major_inspected, plc.status().state) == (0, 5)
            plug.pulled = False
            plc.pulse(CLEAR_FAULT)
            plc.wait("ready")
            assert log.read_text().splitlines() == power_cycle() * 2
            server.stop()


def test_a_reset_on_the_wires_frees_a_result_that_nobody_acknowledges(station, serve):
    with closing(discrete_plc.Plc(GpioBench(station, EIGHT_BIT))) as wires:
        station.use_bench(discrete_plc.discrete_section())
        station.open_lot()
        server = wires.power_up(serve, *BOTH, inputs=("interlock", "part"))
        plc = Plc(server)
        plc.start("S1")
        plc.wait("pass")
        server.stop()

        wires.power_up(serve, "--discrete")
        wires.beat()
        assert wires.seen == [set()]
        wires.set("+abort")
        wires.beat()
        wires.beat()
        wires.set("-abort")
        assert wires.test_next_unit() == {"pass"}


def test_a_steady_heartbeat_holds_off_the_watchdog(station, serve):
    station.open_lot()
    plc = Plc(serve(*BOTH, "--plc-watchdog", "1s"))
    plc.start("S1", bits=VISION)
    began = plc.status().heartbeat

    def beat(status):
        assert status.fault == 0 and "busy" in status.bits
        plc.write(HEARTBEAT, (status.echo + 1) % 65536)
        return status.heartbeat - began > 15

    last = plc.wait_until(beat)
    # A write that leaves the heartbeat as it is counts for nothing.
    while "valid" not in (bitten := plc.status()).bits:
        assert bitten.heartbeat - last.heartbeat < 600
        plc.write(HEARTBEAT, last.echo)
    assert (bitten.verdict, bitten.fault) == (5, 4)
