"""Puts a station on a real bench whose GPIO chip is the stand-in in tests/fixtures/."""
import json

from conftest import BUILD, PC2004

LIBRARY = BUILD / "tests" / "fixtures" / "libgpio-stand-in.so"
LABEL = "pinctrl-test"

WRITE_ONLY = {"RS": 25, "E": 23, "DB4": 22, "DB5": 17, "DB6": 5, "DB7": 3}
FOUR_BIT = {**WRITE_ONLY, "R/W": 24}
EIGHT_BIT = {**FOUR_BIT, "DB0": 12, "DB1": 53, "DB2": 0, "DB3": 40}


class GpioBench:
    """Writes the station's bench file for `pins`, and wires a module to the same lines.

    `more` is further text for the bench file.
    """

    def __init__(self, station, pins, more="", part=PC2004):
        self.station = station
        self.pins = pins
        self.report_path = station.folder / "gpio-report.json"
        self.path = station.write("bench.yaml", (
            f"format: 1\nname: Bench 1\ngpio:\n  chip: {LABEL}\n  lines: {json.dumps(pins)}\n{more}"
        ))
        # AddressSanitizer otherwise insists on being the first library.
        asan = station.env.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0"
        # LD_PRELOAD cannot hold a path with a space in it.
        folders = filter(None, [str(LIBRARY.parent), station.env.get("LD_LIBRARY_PATH")])
        assert LIBRARY.exists(), f"{LIBRARY} is not built"
        station.env.update(LCDQC_BENCH=str(self.path), ASAN_OPTIONS=asan, LD_PRELOAD=LIBRARY.name,
                           LD_LIBRARY_PATH=":".join(folders))
        self.set(chips=f"other-chip {LABEL}", part=part, report=self.report_path,
                 wiring=" ".join(f"{pin}={line}" for pin, line in pins.items()))

    def set(self, **settings):
        """Sets the variables that stand-in.h lists, for programs started from now on."""
        for name, value in settings.items():
            self.station.env[f"GPIO_STAND_IN_{name.upper()}"] = str(value)

    def report(self):
        """What the last program to look for a chip left: violations, ioctls, lines and glass."""
        return json.loads(self.report_path.read_text())

    def assert_left_safe(self):
        report = self.report()
        assert report["ioctls"]["sets"] > 0
        assert report["violations"] == []
        assert all(line == {"consumer": "", "state": "input"} for line in report["lines"])
