"""Power sequencing on a real bench, from one log that the GPIO and SCPI stand-ins share."""
import json
import signal

import pytest

from conftest import DEADLINE_S, PC2004, ROOT, read_until, step
from gpio_stand_in import EIGHT_BIT, GpioBench
from scpi_stand_in import Ammeter, Supply

BENCH = """\
instruments:
  supply: {{driver: scpi, model: DP832, {supply}}}
  meter: {{driver: scpi, model: 34461A, {meter}, timeout: 2 s}}
roles:
  logic-supply: {{instrument: supply, channel: 1}}
  backlight-source: {{instrument: supply, channel: 2}}
  contrast-supply: {{instrument: supply, channel: 3, reversed: true}}
  backlight-voltmeter: {{instrument: supply, channel: 2}}
  backlight-ammeter: {{instrument: supply, channel: 2}}
  current-meter: {{instrument: meter, range: 100 mA}}
waive:
  reverse-current: No reverse supply
  luminance: No photometer
  flicker: No photometer
  contrast-ratio: No photometer
  uniformity: No photometer
"""
GOOD_AMPERES = "+2.0E-03"
OVERLOAD = "+9.9E+37"
YES_TO_ALL = "y\n" * 50


def power_cycle(backlight="5 V 260 mA", contrast="1.9 V 10 mA"):
    """Everything that a module may see: VDD first and last, and signals only in between."""
    return ["vdd 5 V 50 mA", f"backlight {backlight}", f"contrast {contrast}", "signals on",
            "signals off", "backlight off", "contrast off", "vdd off"]


class WholeBench:
    def __init__(self, station, log, supply, meter):
        self.log, self.supply, self.meter = log, supply, meter
        self.gpio = GpioBench(station, EIGHT_BIT,
                              BENCH.format(supply=supply.address, meter=meter.address))
        self.gpio.set(log=log)

    def events(self):
        return self.log.read_text().splitlines()


@pytest.fixture
def bench(station):
    log = station.write("events.log", "")
    with Supply(log) as supply, Ammeter(lambda: GOOD_AMPERES) as meter:
        bench = WholeBench(station, log, supply, meter)
        station.open_lot()
        yield bench


@pytest.fixture
def waiting(station, bench):
    """An lcdqc that has the module powered while it waits at its first question."""
    with station.start("test", "--lot", "L1", "--serial", "1", "--json") as process:
        try:
            read_until(process.stderr, "Does the glass match?")
            yield process
        finally:
            process.kill()


def open_lot_of_another_part(station):
    """Returns that part's power cycle."""
    text = (ROOT / "criteria" / "parts" / f"{PC2004}.yaml").read_text()
    for old, new in [(PC2004, "OTHER"), ("value: 6.9 V", "value: 6.7 V"),
                     ("value: 260 mA", "value: 250 mA")]:
        text = text.replace(old, new)
    station.open_lot("L2", station.write("other.yaml", text))
    return power_cycle(backlight="5 V 250 mA", contrast="1.7 V 10 mA")


def test_good_unit_is_measured_within_one_power_cycle(station, bench):
    run = station.test("1", typed=YES_TO_ALL)
    readings = {reading["name"]: reading["value"] for name in ("supply-current", "backlight")
                for reading in step(run, name)["measurements"]}
    assert readings == {"idd": 2.0, "backlight-vf": 4.2, "backlight-current": 260}
    assert bench.events() == power_cycle()
    bench.gpio.assert_left_safe()


def test_failed_unit_is_switched_off(station, bench):
    bench.supply.led_volts = 4.7
    assert step(station.test("1", code=1, typed=YES_TO_ALL), "backlight")["verdict"] == "fail"
    assert bench.events() == power_cycle()


def test_shorted_unit_gets_nothing_but_vdd(station, bench):
    bench.meter.read = lambda: "+4.99E-02"
    assert "shorted" in step(station.test("1", code=1), "power-up")["detail"]
    assert bench.events() == ["vdd 5 V 50 mA", "vdd off"]


@pytest.mark.parametrize("reply", [OVERLOAD, "garbled", None])
def test_meter_error_switches_all_off_and_is_no_defect(station, bench, reply):
    bench.meter.read = lambda: reply if "signals on" in bench.events() else GOOD_AMPERES
    run = station.test("1", code=3)
    assert (run["class"], step(run, "supply-current")["verdict"]) == ("none", "error")
    assert bench.events() == power_cycle()
    bench.gpio.assert_left_safe()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_signal_switches_all_off(bench, waiting, number):
    assert bench.events() == power_cycle()[:4]
    waiting.send_signal(number)
    assert waiting.wait(timeout=DEADLINE_S) == 3
    assert json.load(waiting.stdout)["verdict"] == "aborted"
    assert bench.events() == power_cycle()
    bench.gpio.assert_left_safe()


def test_second_process_leaves_the_supplies_of_the_first_alone(station, bench, waiting):
    station.run("test", "--lot", "L1", "--serial", "2", code=3)
    assert bench.events() == power_cycle()[:4]


def test_settings_of_one_part_are_never_live_for_the_next(station, bench):
    other_cycle = open_lot_of_another_part(station)
    station.test("1", typed=YES_TO_ALL)
    station.test("2", lot="L2", typed=YES_TO_ALL)
    assert bench.events() == power_cycle() + other_cycle


def test_supplies_left_on_by_a_crash_go_off_before_the_next_part(station, bench, waiting):
    waiting.kill()
    waiting.wait(timeout=DEADLINE_S)
    other_cycle = open_lot_of_another_part(station)
    station.test("2", lot="L2", typed=YES_TO_ALL)
    # The GPIO stand-in dies with the process, so it logs no "signals off".
    assert bench.events() == power_cycle()[:4] + power_cycle()[5:] + other_cycle


def test_part_whose_contrast_the_bench_cannot_give_gets_no_power(station, bench):
    station.open_lot("L2", "C162EXBSYLY6WT")
    assert "0.5 V" in station.refuse("test", "--lot", "L2", "--serial", "1")
    assert bench.events() == []
