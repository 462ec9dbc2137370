"""Plays a PLC on the GPIO stand-in's lines; tests/fixtures/gpio-stand-in/plc.c has its words."""
import json
import socket

from conftest import DEADLINE_S
from gpio_stand_in import LABEL

INPUTS = {"start": 26, "abort": 27, "part": 28, "interlock": 29, "retest": 30}
OUTPUTS = {name: 41 + index for index, name in enumerate([
    "ready", "busy", "pass", "fail", "error", "incomplete", "visual-pending", "visual-waived",
    "lot-accepted", "lot-rejected", "simulated", "heartbeat"])} | {
        "unit-defective": 38, "lot-held": 39}
ACTIVE_LOW = {"abort", "fail"}
BACKGROUND = {"simulated", "heartbeat", "lot-held", "unit-defective"}


def discrete_section(without=()):
    """The bench file's part of the wiring."""
    def wires(lines):
        return {"part-present" if name == "part" else name:
                {"line": line, "active": "low" if name in ACTIVE_LOW else "high"}
                for name, line in lines.items() if name not in without}

    section = {"chip": LABEL, "debounce": "3 ms", "inputs": wires(INPUTS),
               "outputs": wires(OUTPUTS)}
    return f"discrete: {json.dumps(section)}\n"


class Plc:
    """Sees every state of the outputs, in order: `seen` holds each as the set of active names."""

    def __init__(self, gpio):
        self.gpio = gpio
        self.listener = socket.socket(socket.AF_UNIX)
        self.listener.settimeout(DEADLINE_S)
        self.listener.bind(str(gpio.station.folder / "plc"))
        self.listener.listen()
        self.link = self.stream = None
        self.seen = []
        self.active = set()
        gpio.set(plc="plc", plc_reads=" ".join(map(str, OUTPUTS.values())))

    def power_up(self, serve, *words, inputs=("interlock",)):
        """Starts a server that finds these inputs active."""
        self.gpio.set(plc_high=" ".join(str(line) for name, line in INPUTS.items()
                                        if (name in inputs) != (name in ACTIVE_LOW)))
        server = serve(*words)
        self.hang_up()
        self.link = self.listener.accept()[0]
        self.link.settimeout(DEADLINE_S)
        self.stream = self.link.makefile()
        self.seen = [set()]
        self.active = set()
        return server

    def hang_up(self):
        if self.link:
            self.stream.close()
            self.link.close()

    def close(self):
        self.hang_up()
        self.listener.close()

    def hear(self):
        """Returns the stand-in's next line, which is empty once the program has ended."""
        line = self.stream.readline()
        if line.startswith("levels "):
            levels = line.split()[1]
            self.active = {name for name, offset in OUTPUTS.items()
                           if levels[offset] == "10"[name in ACTIVE_LOW]}
            if self.active - BACKGROUND != self.seen[-1]:
                self.seen.append(self.active - BACKGROUND)
        return line

    def send(self, *words):
        self.link.sendall(" ".join(words).encode() + b"\n")
        while (line := self.hear()) != "done\n":
            assert line, "the server has ended"

    def set(self, *changes):
        """Makes changes such as "+start" and "-part" in one instant."""
        self.send(*(("high" if (change[0] == "+") != (change[1:] in ACTIVE_LOW) else "low")
                    + f"={INPUTS[change[1:]]}" for change in changes))

    def wait(self, condition):
        # The heartbeat keeps the socket's own timeout from ever running out.
        for _ in range(2 * DEADLINE_S):
            if condition():
                return
            assert self.hear(), f"the server has ended: {self.seen}"
        raise AssertionError(f"the outputs went {self.seen}")

    def expect(self, *names):
        """Waits until exactly these outputs are active."""
        self.wait(lambda: self.seen[-1] == set(names))

    def beat(self):
        """Waits for a change of the heartbeat, on which the server looks at every input."""
        before = "heartbeat" in self.active
        self.wait(lambda: ("heartbeat" in self.active) != before)

    def start(self, *changes):
        """The documented handshake, up to the station's answer."""
        self.wait(lambda: "ready" in self.active)
        self.set(*changes, "+start")
        self.wait(lambda: "ready" not in self.active)

    def finish(self):
        """The rest of it. Returns the outputs as they were when Busy was found off."""
        self.wait(lambda: "busy" not in self.active)
        result = self.seen[-1]
        self.set("-start")
        return result

    def test_next_unit(self):
        self.start("+part")
        result = self.finish()
        self.set("-part")
        self.expect("ready")
        return result

    def last_state(self):
        """What the outputs are left at by a program that ends."""
        while self.hear():
            pass
        return self.active
