"""The line server as a PLC sees it, through pymodbus, mbpoll and plain sockets."""
import math
import re
import shlex
import struct
import subprocess

import pytest

from conftest import DEADLINE_S, ROOT
from line import ANY_PORT, wait_for
from plc import (ABORT, ACKNOWLEDGE, CANNOT_TELL, CLEAR_FAULT, DEFECT_CODE, NO_MINOR,
                 SERIAL, START, VISION, YES, Plc, Status, to_registers)

MODBUS = ("--modbus", ANY_PORT)
PATIENT = (*MODBUS, "--answer-deadline", "600s")


def verdicts(station, lot="L1"):
    return {unit["serial"]: unit["verdict"] for unit in station.json("lot", "show", lot)["units"]}


def test_whole_lots_are_accepted_and_rejected(station, serve):
    station.open_lot(size=3)
    station.open_lot("Lös-2", size=3)
    plc = Plc(serve(*MODBUS))
    idle = plc.status()
    assert (idle.version, idle.state, idle.counter, idle.verdict) == (1, 1, 0, 0)
    assert idle.bits == {"ready"} and "simulated" in idle.all_bits

    for number, serial in enumerate(["S" * 100, "S22", "S3"], 1):
        done = plc.test(serial)
        assert done.bits - {"lot-decided"} == {"valid", "pass"}
        assert (done.serial, done.verdict, done.counter, done.visual) == (serial, 1, number, 1)
        assert (done.major_inspected, done.minor_inspected, done.remaining) == (number, number,
                                                                                3 - number)
        assert (done.decision, "lot-decided" in done.bits) == ((2, True) if number == 3 else
                                                               (1, False))
    assert plc.status().bits == {"ready", "lot-decided"}
    assert station.json("lot", "close", "L1")["decision"] == "accept"

    failed = plc.test("F1", lot="Lös-2", faults="idd:9 luminance:100")
    assert failed.bits == {"valid", "fail", "lot-decided"}
    assert (failed.verdict, failed.defect_class, failed.decision, failed.attempt) == (2, 2, 3, 1)
    assert (failed.failing_step, failed.failing_name) == (6, "supply-current")
    assert (failed.major_defective, failed.minor_defective) == (1, 0)
    assert failed.idd == failed.failed_reading == pytest.approx(9, rel=0.01)
    assert done.idd < 3 and 3 < done.backlight_vf < 5 and math.isnan(done.vop)
    assert plc.text(130, 50) == "Lös-2" and "mA" in plc.message()
    assert verdicts(station, "Lös-2") == {"F1": "fail"}


def test_start_needs_an_edge_and_a_refusal_shows_no_old_pass(station, serve):
    station.open_lot()
    station.open_lot("Closed", size=2)
    station.test("C1", "idd:9", lot="Closed", code=1)
    station.run("lot", "close", "Closed", code=1)
    plc = Plc(serve(*PATIENT))
    plc.load("S1")
    plc.client.write_coil(0, False)
    plc.client.write_coil(0, True)
    assert plc.wait("valid").bits == {"valid", "pass", "start-ack"}
    assert plc.client.read_discrete_inputs(0, count=7).bits[:7] == [0, 1, 0, 0, 1, 1, 0]
    plc.control(START | ACKNOWLEDGE)
    plc.control(START)
    assert plc.status().bits == {"ready", "start-ack"}

    for lot, serial, code in [("Nope", "S2", 5), ("Closed", "S2", 6), ("L1", "", 7),
                              ("L1", b"\xff\x01", 7)]:
        refused = plc.test(serial, lot=lot)
        assert refused.bits == {"valid", "refused"}
        assert (refused.refusal, refused.verdict, refused.counter) == (code, 0, 1)
    plc.control(START | ABORT)
    assert plc.finish().refusal == 12

    plc.start("S2")
    plc.wait("pass")
    plc.start("S3")
    early = plc.status()
    assert (early.bits, early.refusal, early.verdict) == ({"valid", "refused"}, 3, 0)
    plc.load("S2")
    plc.pulse(CLEAR_FAULT)
    held = plc.finish()
    assert (held.bits, held.serial) == ({"valid", "pass"}, "S2")

    # Function 23 writes Start and reads the status in one request.
    plc.load("S4")
    reply = exchange(plc.client.socket, struct.pack(">BHHHHBH", 23, 1000, 125, 0, 1, 2,
                                                    START | VISION))
    begun = Status(struct.unpack(">125H", reply[2:]))
    assert (begun.bits, begun.verdict, begun.serial) == ({"busy", "start-ack"}, 0, "")
    plc.wait("waiting")
    plc.start("S5")
    assert plc.status().bits == {"busy", "waiting", "refused"}
    plc.control(ABORT)
    assert plc.finish().refusal == 2
    assert verdicts(station) == {"S1": "pass", "S2": "pass", "S4": "aborted"}


def inspect(plc, serial, answers):
    """Answers yes, but for the patterns or "appearance" in `answers`. Also returns those asked."""
    asked = []
    plc.start(serial, bits=VISION)
    while "waiting" in (status := plc.wait("waiting", "valid")).bits:
        asked.append(plc.text(180, 20) if status.kind == 1 else {2: "appearance"}.get(status.kind))
        plc.write(answers.get(asked[-1], YES), status.question)
        taken = plc.status()
        assert (taken.answered, taken.answer_refusal) == (status.question, 0)
    return plc.finish(), asked


def test_a_vision_system_answers_each_pattern(station, serve):
    station.open_lot()
    plc = Plc(serve(*PATIENT))
    good, asked = inspect(plc, "V1", {})
    assert (good.verdict, good.visual) == (1, 1)
    assert {"all-on", "checkerboard-inverse"} < set(asked) and asked[-1] == "appearance"

    unsure, _ = inspect(plc, "V2", {"cursor": CANNOT_TELL})
    assert (unsure.bits, unsure.visual, unsure.failing_name) == ({"valid", "incomplete"}, 2,
                                                                 "cursor")
    marked, _ = inspect(plc, "V3", {"appearance": NO_MINOR})
    assert (marked.verdict, marked.defect_class, marked.minor_defective) == (2, 1, 1)

    first = plc.hold("V4")
    assert (first.state, first.page, first.pages, first.deadline_ms) == (3, 1, 1, 600000)
    plc.write(YES, first.question - 1)
    late = plc.status()
    assert (late.question, late.answer_refusal) == (first.question, 10)
    plc.write(DEFECT_CODE, 42)
    plc.write(YES, first.question, first.question)
    wrong = plc.finish()
    assert (wrong.verdict, wrong.defect_class, wrong.failing_step) == (2, 2, first.step)
    assert "defect code 42" in plc.message()


@pytest.mark.parametrize("bench, verdict, visual", [
    ("", 3, 2),
    ("waive: {visual: The next station looks}", 1, 3),
])
def test_unanswered_checks_are_pending_or_waived(station, serve, bench, verdict, visual):
    station.use_bench(bench)
    station.open_lot()
    done = Plc(serve(*MODBUS, "--answer-deadline", "10ms")).test("S1", bits=VISION)
    assert (done.verdict, done.visual) == (verdict, visual)


def test_one_commands_anyone_aborts_and_a_drop_loses_nothing(station, serve):
    station.open_lot()
    server = serve(*PATIENT)
    plc, watcher = Plc(server), Plc(server)
    assert "in-control" in plc.hold("S1").all_bits
    seen = watcher.status()
    assert "locked-out" in seen.all_bits
    for address, value in [(YES, seen.question), (SERIAL, 0x5858), (0, ACKNOWLEDGE)]:
        assert watcher.client.write_register(address, value).exception_code == 6
    assert plc.client.read_holding_registers(SERIAL, count=1).registers == to_registers("S1", 1)
    assert not watcher.client.write_coil(2, True).isError()
    aborted = plc.finish()
    assert (aborted.bits, aborted.verdict) == ({"valid", "error"}, 5)

    plc.load("S2")
    plc.control(START)
    plc.client.close()
    watcher.wait_until(lambda status: "locked-out" not in status.all_bits)
    watcher.control(START)
    done = watcher.finish()
    assert (done.bits, done.serial, done.counter) == ({"valid", "pass", "start-ack"}, "S2", 2)


def test_a_restart_in_mid_handshake_tests_nothing_twice(station, serve):
    station.open_lot()
    plc = Plc(server := serve(*MODBUS))
    plc.start("S1")
    plc.wait("valid")
    server.kill()

    plc = Plc(server := serve(*PATIENT))
    plc.load("S1")
    plc.control(START)
    held = plc.finish()
    assert (held.bits, held.serial, held.counter) == ({"valid", "pass", "start-ack"}, "S1", 1)
    plc.hold("S2")
    server.kill()

    plc = Plc(server := serve(*MODBUS))
    cut_off = plc.finish()
    assert (cut_off.bits, cut_off.serial, cut_off.counter) == ({"valid", "error"}, "S2", 2)
    server.stop()

    plc = Plc(serve(*MODBUS))
    plc.load("S2")
    plc.control(START)
    stale = plc.finish()
    assert (stale.bits, stale.refusal) == ({"valid", "refused", "start-ack"}, 100)
    assert plc.test("S2").counter == 3


def test_like_failures_raise_a_fault_until_it_is_cleared(station, serve):
    station.open_lot()
    plc = Plc(serve(*MODBUS, "--like-failures", 2))
    assert "fault" not in plc.test("S1", faults="open:DB4").bits
    assert {"fail", "fault"} < plc.test("S2", faults="open:DB4").bits
    faulted = plc.status()
    assert (faulted.state, faulted.fault) == (5, 5) and "ready" not in faulted.bits
    assert plc.test("S3").refusal == 4
    plc.pulse(CLEAR_FAULT)
    assert plc.test("S3").verdict == 1


def test_the_watchdog_stops_a_run_and_frees_the_control(station, serve):
    station.open_lot()
    server = serve(*PATIENT, "--plc-watchdog", "200ms")
    plc = Plc(server)
    before = plc.status()

    # On a loaded machine the watchdog may bite before the start, which is then tried again.
    def start_and_fall_silent():
        plc.control(0)
        plc.load("S1")
        plc.control(ACKNOWLEDGE | CLEAR_FAULT | START | VISION)
        return (status := plc.wait("valid")).refusal == 0 and status

    bitten = wait_for(start_and_fall_silent)
    assert (bitten.verdict, bitten.fault) == (5, 4) and "heartbeat" in plc.message()
    assert bitten.heartbeat > before.heartbeat

    reborn = Plc(server)

    def beat_and_clear():
        beat = reborn.status().echo + 1
        reborn.write(0, ACKNOWLEDGE | CLEAR_FAULT if beat % 2 == 0 else 0, beat)
        return "ready" in reborn.status().bits

    wait_for(beat_and_clear)


def frame(pdu, transaction=7):
    return struct.pack(">HHHB", transaction, 0, len(pdu) + 1, 255) + pdu


def receive(client, transaction=7):
    def exactly(count):
        data = b""
        while len(data) < count:
            data += (part := client.recv(count - len(data)))
            assert part, "the connection was closed"
        return data

    client.settimeout(DEADLINE_S)
    echoed, protocol, length, unit = struct.unpack(">HHHB", exactly(7))
    assert (echoed, protocol, unit) == (transaction, 0, 255)
    return exactly(length - 1)


def exchange(client, pdu):
    client.sendall(frame(pdu))
    return receive(client)


def is_closed(client):
    try:
        return client.recv(1) == b""
    except ConnectionResetError:
        return True


def test_bad_clients_stall_nobody(station, serve):
    station.open_lot()
    server = serve(*MODBUS)
    version, its_reply = bytes.fromhex("04 0000 0001"), bytes.fromhex("04 02 0001")
    half, silent, deaf, odd = (server.connect(server.modbus) for _ in range(4))
    half.sendall(frame(version)[:9])
    deaf.setblocking(False)
    deaf.send(frame(bytes.fromhex("04 0000 007d")) * 2000)

    for request, exception in [
            ("07", 1), ("11", 1), ("2b 0e 01 00", 1), ("04 015e 0001", 2), ("03 008b 0002", 2),
            ("01 0010 0001", 2), ("06 03e8 0001", 2), ("17 0000 0001 ffff 0001 02 0000", 2),
            ("04", 3), ("04 0000 0000", 3), ("04 0000 007e", 3), ("05 0000 0001", 3),
            ("06 0000 0001 00", 3), ("10 0000 007b f6 0001", 3), ("0f 0000 0010 01 ff", 3)]:
        pdu = bytes.fromhex(request)
        assert exchange(odd, pdu) == bytes([pdu[0] | 0x80, exception]), request
    for byte in frame(version, 1):
        odd.sendall(bytes([byte]))
    odd.sendall(frame(version, 2) + frame(version, 3))
    assert [receive(odd, number) for number in (1, 2, 3)] == [its_reply] * 3

    for garbage in [b"GET / HTTP/1.0\r\n\r\n", bytes(8), bytes.fromhex("0001 0000 00ff 01 04")]:
        garbler = server.connect(server.modbus)
        garbler.sendall(garbage)
        assert is_closed(garbler)
    assert Plc(server).test("S1").verdict == 1
    assert is_closed(half)
    assert exchange(silent, version) == its_reply


def test_the_manuals_example_runs_a_unit_with_mbpoll(station, serve):
    station.open_lot()
    _, port = serve(*MODBUS).modbus
    manual = (ROOT / "docs/line-modbus.md").read_text()
    *writes, read, acknowledge = re.findall(r"^plc (-.*?) +#", manual, re.MULTILINE)

    def mbpoll(words):
        done = subprocess.run(["mbpoll", "-q", "-1", "-0", "-o", "10", "-p", str(port),
                               *shlex.split(words)], capture_output=True, text=True, check=True)
        return {int(at): float(value)
                for at, value in re.findall(r"^\[(\d+)\]:\s+(\S+)", done.stdout, re.MULTILINE)}

    for words in writes:
        mbpoll(words)
    result = wait_for(lambda: (registers := mbpoll(read))[2] == 4 and registers)
    assert (result[0], result[8]) == (1, 1)
    assert mbpoll("-t 3:int -B -r 6 127.0.0.1") == {6: 1}
    assert 1 < mbpoll("-t 3:float -B -r 42 127.0.0.1")[42] < 3
    mbpoll(acknowledge)
    assert mbpoll(read)[2] == 1 and verdicts(station) == {"S1": "pass"}
