"""SCPI instruments on loopback, with just the commands that a whole run needs."""
import socketserver
import threading
from dataclasses import dataclass

NO_ERROR = '0,"No error"'


class Session(socketserver.StreamRequestHandler):
    def handle(self):
        try:
            for line in self.rfile:
                header, _, argument = line.decode().strip().partition(" ")
                reply = self.server.execute(header, argument)
                if reply is not None:
                    self.wfile.write(f"{reply}\n".encode())
        except ConnectionError:
            pass  # lcdqc drops the link after any failure.


class Instrument(socketserver.ThreadingTCPServer):
    """Serves from its creation to the end of a `with`. A subclass adds rows to `commands`."""

    daemon_threads = True

    def __init__(self, identity):
        super().__init__(("127.0.0.1", 0), Session)
        self.address = "tcp: {}, port: {}".format(*self.server_address)
        self.errors = []
        self.lock = threading.Lock()
        self.commands = {"*IDN?": lambda _: identity,
                         "SYST:ERR?": lambda _: self.errors.pop(0) if self.errors else NO_ERROR}
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def execute(self, header, argument):
        with self.lock:
            if header in self.commands:
                return self.commands[header](argument)
            self.errors.append('-113,"Undefined header"')
            return None

    def server_close(self):
        self.shutdown()
        super().server_close()


@dataclass
class Channel:
    name: str
    on: bool = False
    volts: float = 0
    amperes: float = 0

    def __str__(self):
        setting = f"{self.volts:g} V {self.amperes * 1000:g} mA" if self.on else "off"
        return f"{self.name} {setting}"


class Supply(Instrument):
    """A Rigol DP832. It appends each change at its terminals to `log`, as "vdd 5 V 50 mA" or
    "vdd off". Channel 2 feeds LEDs, which take the whole current limit."""

    def __init__(self, log):
        super().__init__("RIGOL TECHNOLOGIES,DP832,DP8C0001,00.01.14")
        self.log = log
        self.channels = {"1": Channel("vdd"), "2": Channel("backlight"), "3": Channel("contrast")}
        self.selected = self.channels["1"]
        self.led_volts = 4.2
        self.commands.update({
            ":INST:NSEL": lambda number: setattr(self, "selected", self.channels[number]),
            ":SOUR:VOLT": lambda value: self.change(volts=float(value)),
            ":SOUR:CURR": lambda value: self.change(amperes=float(value)),
            ":OUTP": lambda state: self.change(on={"ON": True, "OFF": False}[state]),
            ":SOUR:VOLT?": lambda _: self.selected.volts,
            ":SOUR:CURR?": lambda _: self.selected.amperes,
            ":OUTP:MODE?": lambda _: "CC" if self.feeds_leds() else "CV",
            ":MEAS:VOLT?": lambda _: self.led_volts if self.feeds_leds() else 0,
            ":MEAS:CURR?": lambda _: self.selected.amperes if self.feeds_leds() else 0,
        })

    def feeds_leds(self):
        return self.selected.name == "backlight" and self.selected.on

    def change(self, **settings):
        before = str(self.selected)
        vars(self.selected).update(settings)
        if str(self.selected) != before:
            with self.log.open("a") as file:
                print(self.selected, file=file)


class Ammeter(Instrument):
    """A Keysight 34461A. It replies with `read()`, in amperes; None is no reply at all."""

    def __init__(self, read):
        super().__init__("Keysight Technologies,34461A,MY0001,A.03.00")
        self.read = read
        self.commands.update({"CONF:CURR:DC": lambda _: None, "READ?": lambda _: self.read()})
