"""Starts `lcdqc serve` for a test, which gets it from the `serve` fixture."""
import json
import select
import signal
import socket
import subprocess
import tempfile
import time

from conftest import BUILD, DEADLINE_S

ANY_PORT = "127.0.0.1:0"


def wait_for(condition, what="the condition"):
    """Polls until the condition returns something true, and returns that."""
    deadline = time.monotonic() + DEADLINE_S
    while not (found := condition()):
        assert time.monotonic() < deadline, f"{what} never came true"
        time.sleep(0.002)
    return found


def parse_address(text):
    """(host, port), or the path of a Unix socket."""
    if text.startswith("unix:"):
        return text.removeprefix("unix:")
    host, port = text.rsplit(":", 1)
    return host.strip("[]"), int(port)


class Server:
    """A server that is ready. Its `json` and `modbus` are the first address of each."""

    def __init__(self, station, *words, **options):
        self.folder = station.folder
        self.sockets = []
        self.ended = False
        handle, name = tempfile.mkstemp(".log", "serve-", station.folder)
        self.log_path = station.folder / name
        with open(handle, "w") as log:
            self.process = subprocess.Popen(
                [BUILD / "lcdqc", "serve", "--json", *map(str, words or ("--listen", ANY_PORT))],
                env=station.env, cwd=station.folder, stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE, **{"stderr": log, **options})
        has_spoken = select.select([self.process.stdout], [], [], DEADLINE_S)[0]
        ready = json.loads(has_spoken and self.process.stdout.readline() or "{}")
        if "serving" not in ready:
            self.kill()
            raise AssertionError(f"the server did not start: {self.log}")
        self.addresses = {}
        for served in ready["serving"]:
            self.addresses.setdefault(served["interface"], []).append(
                served["address"] and parse_address(served["address"]))
        self.json = self.addresses.get("json", [None])[0]
        self.modbus = self.addresses.get("modbus", [None])[0]

    @property
    def log(self):
        return self.log_path.read_text()

    def connect(self, address=None, source=None):
        """A plain socket, to `json` unless told. `source` is a loopback host to come from."""
        address = address or self.json
        if isinstance(address, str):
            client = socket.socket(socket.AF_UNIX)
            client.settimeout(DEADLINE_S)
            client.connect(str(self.folder / address))
        else:
            client = socket.create_connection(address, DEADLINE_S, source and (source, 0))
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.sockets.append(client)
        return client

    def stop(self, how=signal.SIGTERM):
        """Expects a clean end. The sockets from connect() stay open, to be read to their end."""
        self.ended = True
        self.process.send_signal(how)
        try:
            code = self.process.wait(DEADLINE_S)
        finally:
            self.kill()
        assert code == 0, self.log
        assert "Sanitizer" not in self.log and "runtime error" not in self.log, self.log

    def kill(self):
        self.ended = True
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()

    def close(self):
        for client in self.sockets:
            client.close()
        if not self.ended:
            self.stop()
