#!/usr/bin/python3
"""Runs many units through one `lcdqc serve`, and fails if its memory or descriptors grow.

Lots take turns on JSON lines and Modbus. Some units fail, some results are fetched again by their
key, and watching, garbling and vanishing clients come and go meanwhile.
"""
import argparse
import json
import re
import struct
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
from conftest import PC2004, ROOT, Station  # noqa: E402
from line import ANY_PORT, Server, wait_for  # noqa: E402

LOT_SIZE = 250
MAX_GROWTH_KIB = 256
FAULT = "idd:9"
START, ACKNOWLEDGE = 1, 2
READY, VALID, PASS, FAIL = 1 << 0, 1 << 4, 1 << 5, 1 << 6
SHORT_STEPS = """steps:
  - {kind: power-up, clause: soak}
  - {kind: init, clause: soak}
  - {kind: supply-current, clause: soak}
  - {kind: pattern, subject: all-off, clause: soak}
"""


def write_short_part(station):
    """The PC2004 with four steps, so that the time goes to the server and not the simulator."""
    text = (ROOT / f"criteria/parts/{PC2004}.yaml").read_text().split("\nsteps:\n")[0]
    text = re.sub(r"\nlimits:\n.*", "\nlimits:\n  idd: {max: 3.0 mA, clause: soak}\n", text,
                  flags=re.S)
    return station.write("short.yaml", text.replace(PC2004, "SOAK") + SHORT_STEPS)


class JsonController:
    def __init__(self, server):
        self.socket = server.connect()
        self.lines = self.socket.makefile("rb")

    def request(self, **members):
        self.socket.sendall(json.dumps({"id": 1, **members}).encode() + b"\n")
        while (event := json.loads(self.lines.readline()))["event"] != "result":
            pass
        return event

    def test(self, lot, serial, is_faulty):
        request = {"cmd": "test", "lot": lot, "serial": serial, "key": f"{lot}/{serial}",
                   "sim_faults": [FAULT] * is_faulty}
        result = self.request(**request)
        if is_faulty:
            assert self.request(**request)["counter"] == result["counter"]
        return result["verdict"]

    def close(self):
        self.lines.close()
        self.socket.close()


class ModbusController:
    def __init__(self, server):
        self.socket = server.connect(server.modbus)
        self.write(0, b"\0\0")

    def exchange(self, request):
        self.socket.sendall(struct.pack(">HHHB", 1, 0, len(request) + 1, 1) + request)
        reply = self.socket.recv(260)
        assert reply[7] == request[0], reply
        return reply[9:]

    def write(self, address, data):
        self.exchange(struct.pack(">BHHB", 16, address, len(data) // 2, len(data)) + data)

    def status(self):
        return struct.unpack(">H", self.exchange(struct.pack(">BHH", 4, 1, 1)))[0]

    def test(self, lot, serial, is_faulty):
        for address, text in (10, lot), (60, serial), (120, FAULT * is_faulty):
            self.write(address, text.encode().ljust(20, b"\0"))
        wait_for(lambda: self.status() & READY)
        self.write(0, struct.pack(">H", START))
        wait_for(lambda: self.status() & VALID)
        verdict = {PASS: "pass", FAIL: "fail"}[self.status() & (PASS | FAIL)]
        self.write(0, struct.pack(">H", ACKNOWLEDGE))
        return verdict

    def close(self):
        self.socket.close()


def disturb(server):
    for address in server.json, server.modbus:
        for sent in b"", b'{"id":1,"cmd":"status"}\n', b"\0\1\0\0\0\6\1", b"\xff" * 70000:
            with server.connect(address) as client:
                try:
                    client.sendall(sent)
                except ConnectionError:
                    pass


def count_descriptors(server):
    return len(list(Path(f"/proc/{server.process.pid}/fd").iterdir()))


def count_sockets(server):
    try:
        return sum(str(entry.readlink()).startswith("socket:")
                   for entry in Path(f"/proc/{server.process.pid}/fd").iterdir())
    except FileNotFoundError:
        return None


def read_status(server, key):
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.search(rf"{key}:\s+(\d+)", status)[1])


def run_lot(station, server, number, part):
    lot = f"L{number}"
    station.open_lot(lot, part, LOT_SIZE, f"Supplier {number}")
    controller = (JsonController, ModbusController)[number % 2](server)
    for unit in range(LOT_SIZE):
        is_faulty = unit % 50 == 49
        assert controller.test(lot, str(unit), is_faulty) == ("fail" if is_faulty else "pass")
        if is_faulty:
            disturb(server)
    controller.close()
    assert len(station.json("lot", "show", lot)["units"]) == LOT_SIZE


def soak(station, server, n_lots, part):
    """Returns the memory and descriptors after each lot, with no client connected."""
    idle_sockets = count_sockets(server)
    began = time.monotonic()
    samples = []
    print("  units       s  RSS KiB  descriptors  threads")
    for number in range(n_lots):
        run_lot(station, server, number, part)
        server.sockets.clear()
        wait_for(lambda: count_sockets(server) == idle_sockets, "the end of all connections")
        samples.append((read_status(server, "VmRSS"), count_descriptors(server)))
        print(f"{(number + 1) * LOT_SIZE:7} {time.monotonic() - began:7.0f} {samples[-1][0]:8} "
              f"{samples[-1][1]:12} {read_status(server, 'Threads'):8}", flush=True)
    return samples


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=20000)
    parser.add_argument("--part", help="a shipped part, instead of one with four steps")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        station = Station(Path(folder))
        server = Server(station, "--listen", ANY_PORT, "--modbus", ANY_PORT)
        try:
            samples = soak(station, server, max(2, options.units // LOT_SIZE),
                           options.part or write_short_part(station))
        finally:
            server.close()
        station.run("db", "verify")

    # SQLite's page caches, of 512 KiB each, fill in the first quarter.
    settled, last = samples[len(samples) // 4], samples[-1]
    print(f"After the first quarter: {last[0] - settled[0]:+} KiB, "
          f"{last[1] - settled[1]:+} descriptors")
    return last[0] - settled[0] > MAX_GROWTH_KIB or last[1] > settled[1]


if __name__ == "__main__":
    sys.exit(main())
