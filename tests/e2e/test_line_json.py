"""The line server's JSON lines, through plain sockets."""
import base64
import json
import socket
import subprocess
import sys

import openpyxl

from conftest import DEADLINE_S, PC2004, ROOT, step
from line import ANY_PORT, wait_for
from line_json import Controller

MAX_LINE = 64 * 1024
PATIENT = ("--listen", ANY_PORT, "--answer-deadline", "100s")


def judge(client, request, look):
    """Answers each question of a test with what look() returns for it."""
    while request not in client.results:
        line = client.read()
        if line["event"] == "question":
            client.send("answer", question=line["question"], **look(line))
    return client.results[request]


def lit_dots(picture):
    dots = base64.b64decode(picture["dots"])
    assert len(dots) == picture["width"] * picture["height"] * picture["channels"]
    return [dot > 127 for dot in dots]


def test_a_lot_goes_from_opening_to_its_report(station, serve):
    (station.folder / "out").mkdir()
    db = station.folder / "line.db"
    server = serve("--listen", ANY_PORT, "--listen", "unix:line.sock", "--export-folder", "out",
                   "--db", db, "--operator", "Cell 4", "--like-failures", 2)
    cell, watcher = Controller(server.connect()), Controller(server.connect("line.sock"))
    assert watcher.call("watch")["state"] == "ready"

    opening = cell.send("open", lot="L1", part=PC2004, size=3, supplier="Supplier A")
    first = cell.call("test", lot="L1", serial="1")
    assert cell.result(opening)["opened_by"] == first["operator"] == "Cell 4"
    assert (first["verdict"], first["visual_checks"], first["counter"]) == ("pass", "answered", 1)
    assert cell.events(first["id"]).count("step-ended") == len(first["steps"])
    assert watcher.refusal("test", lot="L1", serial="2") == "not-in-control"
    assert watcher.refusal("close", lot="L1") == "not-in-control"
    assert cell.call("close", lot="L1")["closed"] is False
    assert cell.refusal("test", lot="L9", serial="2") == "unknown-lot"
    assert cell.refusal("test", lot="L1") == "bad-serial"
    assert cell.call("status")["last"] is None

    bad = cell.call("test", lot="L1", serial="2", sim_faults=["idd:30"], hold=True)
    assert (bad["verdict"], bad["class"], bad["lot_decision"]) == ("fail", "major", "reject")
    assert step(bad, bad["failing_step"])["verdict"] == "fail"
    assert bad["lot_counts"]["classes"]["major"]["defective"] == 1
    assert cell.events(bad["id"])[-2:] == ["lot-decided", "result"]
    assert cell.refusal("test", lot="L1", serial="3") == "unacknowledged"
    assert cell.call("acknowledge")["state"] == "ready"
    assert cell.call("test", lot="L1", serial="3", sim_faults=["idd:30"])["fault"] == \
        "like-failures"
    assert cell.refusal("test", lot="L1", serial="4") == "fault"
    assert cell.call("clear-fault")["state"] == "ready"
    assert cell.call("close", lot="L1", summary=True)["closed"]
    assert cell.refusal("test", lot="L1", serial="4") == "lot-closed"

    assert watcher.call("show", lot="L1")["units"] == \
        station.json("lot", "show", "L1", "--db", db)["units"]
    assert [line["verdict"] for line in watcher.lines if line["event"] == "verdict"] == \
        ["pass", "fail", "fail"]
    assert watcher.events(None).count("lot-decided") == 1
    assert {line["state"] for line in watcher.lines if line["event"] == "state"} == \
        {"ready", "busy", "valid", "fault"}

    assert openpyxl.load_workbook(cell.call("export", lot="L1", file="L1.xlsx")["report"])
    for name in ("../L2.xlsx", str(station.folder / "L2.xlsx"), ".L2.xlsx", "L2.exe"):
        assert cell.refusal("export", lot="L1", file=name) == "bad-request"
    assert cell.refusal("export", lot="L9", file="L2.xlsx") == "unknown-lot"
    assert [path.name for path in station.folder.rglob("*L[12].*")] == ["L1.xlsx"]
    cell.call("release")
    assert watcher.call("take")["in_control"] and not station.db.exists()


def test_a_key_tests_once_through_a_lost_connection_and_a_restart(station, serve):
    station.open_lot()
    server = serve(*PATIENT)
    unit = dict(lot="L1", serial="1", key="k1", visual="ask")
    lost, again = Controller(server.connect()), Controller(server.connect())
    lost.send("test", **unit)
    held = lost.until("question")
    assert lost.refusal("test", lot="L1", serial="2") == "busy"
    lost.leave()
    wait_for(lambda: again.call("status")["controller"] is None)
    assert again.call("status")["open_question"]["question"] == held["question"]

    result = judge(again, again.send("test", **unit), lambda question: {"reply": "yes"})
    assert (result["verdict"], result["repeated"]) == ("pass", True)
    assert again.refusal("test", **{**unit, "serial": "2"}) == "key-conflict"
    assert again.refusal("test", lot="L1", serial="1", Key="k1") == "bad-request"
    server.kill()

    later = Controller(serve().connect())
    stored = later.call("test", **unit)
    assert {**stored, "id": 0, "seq": 0} == {**result, "id": 0, "seq": 0}
    assert later.events(stored["id"]) == ["result"]
    assert [unit["attempts"] for unit in later.call("show", lot="L1")["units"]] == [1]


def test_a_vision_system_judges_each_pattern(station, serve):
    station.open_lot()
    server = serve(*PATIENT, "--visual", "ask")
    cell, other = Controller(server.connect()), Controller(server.connect())

    def compare(question):
        if question["kind"] != "pattern":
            return {"reply": "yes"}
        seen = cell.call("picture", question=question["question"])
        good = [lit_dots(seen[phase]) for phase in ("expected", "expected_blink") if seen[phase]]
        return {"reply": "yes" if lit_dots(seen["simulated_glass"]) in good else "no"}

    def find_spot(question):
        if question["kind"] != "appearance":
            return {"reply": "yes"}
        number = question["question"]
        assert cell.refusal("answer", question=number - 1, reply="yes") == "no-question"
        assert other.refusal("answer", question=number, reply="yes") == "not-in-control"
        for unsound in ({"reply": "no"}, {"reply": "yes", "class": "major"},
                        {"reply": "yes", "findings": [{"kind": "no-such-kind"}]}):
            assert cell.refusal("answer", question=number, **unsound) == "bad-request"
        return {"reply": "yes",
                "findings": [{"kind": "spot", "zone": "A", "length_mm": 2, "width_mm": 1.5}]}

    def run(serial, look, *faults):
        result = judge(cell, cell.send("test", lot="L1", serial=serial, sim_faults=faults), look)
        return result["verdict"], result["class"], result["visual_checks"]

    assert run("1", compare) == ("pass", "none", "answered")
    assert run("2", compare, "dead-column:7") == ("fail", "major", "answered")
    assert run("3", find_spot) == ("fail", "minor", "answered")
    assert run("4", lambda question: {"reply": "skip"}) == ("incomplete", "none", "pending")
    assert cell.call("answer-pending", lot="L1", serial="4", **{"pass": ["all"]})["verdict"] == \
        "pass"

    stopped = cell.send("test", lot="L1", serial="5")
    cell.until("question")
    assert other.call("abort")["aborted"] and cell.result(stopped)["verdict"] == "aborted"
    assert not other.call("abort")["aborted"]

    # Whether or not the abort overtakes the test, that test must not go on.
    cell.link.sendall(b'{"id":"a","cmd":"show","lot":"L1"}\n'
                      b'{"id":"b","cmd":"test","lot":"L1","serial":"6"}\n'
                      b'{"id":"c","cmd":"abort"}\n')
    assert "aborted" in (cell.result("b").get("code"), cell.result("b")["verdict"])


def test_unanswered_checks_are_pending_and_waived_ones_are_not(station, serve):
    station.open_lot()
    server = serve("--listen", ANY_PORT, "--visual", "ask", "--answer-deadline", "10ms")
    cell = Controller(server.connect())
    late = cell.call("test", lot="L1", serial="1")
    assert (late["verdict"], late["visual_checks"]) == ("incomplete", "pending")
    asked = [line for line in cell.lines if line["event"] == "question"][-1]
    assert cell.refusal("answer", question=asked["question"], reply="yes") == "no-question"
    assert cell.refusal("export", lot="L1", file="L1.xlsx") == "bad-request"
    server.stop()

    station.use_bench("waive:\n  visual: The cell has no camera")
    waived = Controller(serve().connect()).call("test", lot="L1", serial="2")
    assert (waived["verdict"], waived["visual_checks"]) == ("pass", "waived")


def test_bad_clients_hold_up_nobody(station, serve):
    station.open_lot()
    server = serve()
    server.connect().sendall(b'{"id":1,"cmd":"te')
    deaf = server.connect()
    deaf.setblocking(False)
    deaf.send(b'{"cmd":"watch"}\n' + b'{"cmd":"status"}\n{"cmd":"show","lot":"L1"}\n' * 500)

    rough = Controller(server.connect())
    longest = b'{"id":"fits","cmd":"status"}'.ljust(MAX_LINE)
    lines = {b"\xff\x00\xfe": "bad-request", b"[" * 60000: "bad-request", b"[]": "bad-request",
             b'{"cmd":"open","lot":"L2","part":".","size":9,"supplier":"S"}': "bad-request",
             longest + b"\r": None, longest + b" ": "too-long", b"x" * 1000000: "too-long",
             b'\r\n{"cmd":"status"}': None}
    for line, code in lines.items():
        rough.link.sendall(line + b"\n")
        assert rough.read().get("code") == code, line[:40]
    rough.call("release")

    browser = Controller(server.connect())
    browser.link.sendall(b'POST / HTTP/1.1\r\nHost: localhost\r\n\r\n{"cmd":"take"}\n')
    assert browser.read()["code"] == "bad-request" and browser.read() is None

    piped = Controller(server.connect())
    for byte in b'{"id":"drip","cmd":"test","lot":"L1","serial":"\xc3\xa41"}\n':
        piped.link.send(bytes([byte]))
    shown = [piped.send("show", lot="L1") for _ in range(40)]
    piped.link.shutdown(socket.SHUT_WR)
    while piped.read():
        pass
    assert (piped.results["drip"]["serial"], piped.results["drip"]["verdict"]) == ("ä1", "pass")
    assert [request for request in piped.results if request != "drip"] == shown


def test_tcp_needs_the_token_and_the_example_controller_gives_it(station, serve):
    token = "a-token-for-this-test"
    server = serve("--listen", ANY_PORT, "--listen", "unix:line.sock",
                   "--token-file", station.write("token", token + "\n"))
    for given in ({}, {"token": token[:-1]}, {"token": token + "x"}, {"token": True}):
        stranger = Controller(server.connect())
        assert stranger.refusal("status", **given) == "unauthorized" and stranger.read() is None
    assert Controller(server.connect("line.sock")).call("status")["protocol"] == 1
    known = Controller(server.connect())
    assert known.call("status", token=token)["ok"] and known.call("status")["ok"]

    done = subprocess.run(
        [sys.executable, ROOT / "docs/examples/controller.py", "%s:%d" % server.json, "L1", PC2004,
         "2", "Supplier A"], input="A\nB\nC\n", env={"LCDQC_TOKEN": token}, capture_output=True,
        text=True, timeout=DEADLINE_S)
    assert (done.returncode, done.stdout) == (0, "A pass\nB pass\nL1 accept\n"), done.stderr


def test_the_command_line_streams_the_same_events(station, serve):
    def stream(*words, **options):
        done = station.run("test", "--events", *words, **options)
        return [json.loads(line) for line in done.stdout.splitlines()]

    station.open_lot("L1", PC2004, 2)
    station.open_lot("L2", PC2004, 2)
    printed = stream("--lot", "L1", "--serial", "1", "--sim-fault", "idd:30", code=1)
    refused, = stream("--lot", "L9", "--serial", "1", code=2)
    assert (refused["event"], refused["ok"], refused["verdict"]) == ("result", False, None)
    asked = stream("--lot", "L1", "--serial", "2", "--visual", "ask", "--json", code=4)
    assert "question" in [line["event"] for line in asked]
    assert asked[-1]["visual_checks"] == "pending"

    cell = Controller(serve().connect())
    served = cell.call("test", lot="L2", serial="1", sim_faults=["idd:30"])
    assert [{**line, "id": None} for line in cell.lines[:-2]] == printed[:-2]
    assert printed[-2]["event"] == "lot-decided"
    assert set(served) - set(printed[-1]) == {"repeated", "fault", "fault_detail"}
    for name in ("seq", "verdict", "failing_step", "steps", "lot_counts", "lot_decision"):
        assert printed[-1][name] == served[name]
