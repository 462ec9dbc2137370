"""`lcdqc serve` as a service: its settings, who may connect, how it starts and how it stops."""
import json
import os
import re
import shutil
import signal
import socket
import stat
import subprocess

import pytest

from conftest import BUILD, DEADLINE_S, PC2004, ROOT
from line import ANY_PORT

SERVICE = ROOT / "packaging/service"
READ_VERSION = bytes.fromhex("0001 0000 0006 01 04 0000 0001")


def ask(client, until="result", **request):
    """Sends a request, if there is one, and returns the first event of that kind."""
    if request:
        client.sendall(json.dumps({"id": 1, **request}).encode() + b"\n")
    with client.makefile("rb", buffering=0) as lines:
        return next(event for event in map(json.loads, lines) if event["event"] == until)


def test_bad_settings_are_refused_before_anything_is_opened(station):
    # Without a bench, not even a setting that slipped through could open a socket.
    station.env["LCDQC_BENCH"] = "missing.yaml"
    station.write("short.token", "abc\n")
    for words, cause in [
        (("--listen", "0.0.0.0:0"), "--allow"),
        (("--modbus", "[::]:0"), "--allow"),
        (("--listen", "127.0.0.1"), "--listen: '127.0.0.1' has no port"),
        (("--modbus", "unix:plc.sock"), "TCP only"),
        (("--allow", "192.0.2.1/24"), "no IP address or network"),
        (("--token-file", "short.token"), "holds no token"),
        (("--export-folder", "nowhere"), "no folder"),
        (("--answer-deadline", "500"), "with its unit"),
        (("--plc-watchdog", "2s"), "--modbus"),
        (("--lot", "L1"), "--discrete"),
        (("--max-connections", "0"), "from 1 to 256"),
    ]:
        assert cause in station.refuse("serve", *words)
    for text, cause in [
        ("format: 2\n", "line.yaml:1: this lcdqc reads line files of format 1"),
        ("format: 1\nalow: 127.0.0.1\n", "line.yaml:2"),
        ("format: 1\nallow:\n  - 127.0.0.1\n  - plc\n", "line.yaml:4"),
        ("format: 1\nmodbus: 0.0.0.0:0\nallow: []\n", "--allow"),
    ]:
        assert cause in station.refuse("serve", "--config", station.write("line.yaml", text))
    assert not station.db.exists()


def test_a_line_file_sets_the_server_up_and_options_override_it(station, serve):
    (station.folder / "etc").mkdir()
    station.write("etc/token", "correct-horse\n")
    station.write("etc/line.yaml", f"format: 1\nlisten: [{ANY_PORT}, unix:line.sock]\n"
                  f"modbus: {ANY_PORT}\nallow: 127.0.0.1\ntoken-file: token\n")
    server = serve("--config", "etc/line.yaml", "--allow", "127.0.0.2", "--allow", "127.0.1.0/24")

    assert server.connect().recv(1) == server.connect(server.modbus).recv(1) == b""
    assert re.search(r"127\.0\.0\.1:\d+ is refused: it is not among the allowed peers", server.log)
    plc = server.connect(server.modbus, source="127.0.1.7")
    plc.sendall(READ_VERSION)
    assert plc.recv(260).endswith(b"\0\1")
    assert not ask(server.connect(source="127.0.0.2"), cmd="status")["ok"]
    assert ask(server.connect(source="127.0.0.2"), cmd="status", token="correct-horse")["ok"]
    assert ask(server.connect("etc/line.sock"), cmd="status")["state"] == "ready"


def test_a_socket_file_is_taken_over_only_from_a_dead_server(station, serve):
    path = station.folder / "line.sock"
    first = serve("--listen", "unix:line.sock", "--modbus", ANY_PORT)
    assert stat.S_IMODE(path.stat().st_mode) == 0o660
    assert "in use by another" in station.run("serve", "--listen", ANY_PORT, code=3).stderr
    kept = station.write("notes.txt", "kept")
    for address in "unix:line.sock", "unix:notes.txt", f"127.0.0.1:{first.modbus[1]}":
        refusal = station.run("serve", "--db", "other.db", "--listen", address, code=3).stderr
        assert f"on {address}: Address already in use" in refusal
    assert kept.read_text() == "kept"

    first.kill()
    second = serve("--listen", "unix:line.sock")
    assert ask(second.connect(), cmd="status")["ok"]
    second.stop(signal.SIGINT)
    assert not path.exists()


def test_systemd_is_kept_informed_and_a_stop_tells_the_aborted_run(station, serve):
    station.open_lot()
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as manager:
        manager.settimeout(DEADLINE_S)
        manager.bind(str(station.folder / "notify"))
        station.env.update(NOTIFY_SOCKET=manager.getsockname(), WATCHDOG_USEC="900000")
        server = serve("--listen", ANY_PORT, "--visual", "ask", "--answer-deadline", "3600s")
        assert [manager.recv(999) for _ in range(3)] == [
            b"STATUS=Serving the simulated bench", b"READY=1", b"WATCHDOG=1"]

        client = server.connect()
        ask(client, until="question", cmd="test", lot="L1", serial="7")
        server.process.terminate()
        while (told := manager.recv(999)) == b"WATCHDOG=1":
            pass
        assert told == b"STOPPING=1"
    assert ask(client)["verdict"] == "aborted"
    assert server.process.wait(DEADLINE_S) == 0
    assert "run 1, lot L1, unit 7: aborted" in server.log
    assert station.json("lot", "show", "L1")["units"][0]["verdict"] == "aborted"


def test_lots_that_take_turns_are_each_judged_by_their_own_part(station, serve):
    text = (ROOT / f"criteria/parts/{PC2004}.yaml").read_text()
    station.open_lot("usual")
    station.open_lot("lenient", station.write("part.yaml", text.replace("3.0 mA", "5.0 mA")))
    client = serve("--listen", ANY_PORT, "--sim-fault", "idd:4").connect()
    assert [ask(client, cmd="test", lot=lot, serial=str(serial))["verdict"]
            for serial, lot in enumerate(["lenient", "usual", "usual", "lenient"])] == [
        "pass", "fail", "fail", "pass"]


def test_a_log_that_nobody_reads_stalls_nothing(station, serve):
    station.open_lot()
    reader, writer = os.pipe2(os.O_NONBLOCK)
    with pytest.raises(BlockingIOError):
        while True:
            os.write(writer, bytes(4096))
    os.set_blocking(writer, True)
    server = serve(stderr=writer)
    assert ask(server.connect(), cmd="test", lot="L1", serial="1")["verdict"] == "pass"
    server.stop()
    os.close(reader)
    os.close(writer)


def test_the_shipped_line_file_loads(station, serve):
    text = (SERVICE / "line.yaml").read_text().replace("/var/lib/lcdqc/exports", ".")
    server = serve("--config", station.write("line.yaml", text), "--listen", ANY_PORT,
                   "--modbus", ANY_PORT)
    assert ask(server.connect(), cmd="status")["ok"]


def test_systemd_accepts_the_unit_and_its_user(station):
    unit = (BUILD / "packaging/service/lcdqc.service").read_text()
    path = station.write("lcdqc.service",
                         re.sub(r"ExecStart=\S+", f'ExecStart="{BUILD}/lcdqc"', unit))
    for words in ["verify", "--man=no"], ["security", "--offline=yes", "--threshold=30"]:
        done = subprocess.run(["systemd-analyze", *words, path], capture_output=True, text=True)
        assert done.returncode == 0 and "lcdqc" not in done.stderr, done.stdout + done.stderr

    (station.folder / "etc").mkdir()
    subprocess.run(["systemd-sysusers", "--root", station.folder,
                    shutil.copy(SERVICE / "lcdqc.conf", station.folder)], check=True)
    groups = (station.folder / "etc/group").read_text()
    for group in re.findall(r'GROUP="(\w+)"', (SERVICE / "60-lcdqc.rules").read_text()):
        assert re.search(rf"^{group}:.*:lcdqc$" if group != "lcdqc" else "^lcdqc:", groups, re.M)
