"""lcdqc bench check and bench read."""
import pytest

from conftest import PC2004
from gpio_stand_in import FOUR_BIT, GpioBench
from scpi_stand_in import Ammeter, Supply

REAL = "bus: 4-bit\nlogic-level: 5 V\n"


def simulated(station, more):
    station.env["LCDQC_BENCH"] = str(
        station.write("bench.yaml", "format: 1\nname: Trial\nsimulated: true\n" + more))


def empty_socket(station, more=""):
    bench = GpioBench(station, FOUR_BIT, REAL + more)
    bench.set(wiring="")
    return bench


def found(result, level):
    return {(each["topic"], each["subject"]): each["text"]
            for each in result["findings"] if each["level"] == level}


def rack(supply, meter):
    return (f"instruments:\n"
            f"  dmm: {{driver: scpi, model: 34461A, {meter.address}}}\n"
            f"  psu: {{driver: scpi, model: DP832, {supply.address}}}\n"
            f"roles:\n"
            f"  logic-supply: {{instrument: psu, channel: 1}}\n"
            f"  backlight-source: {{instrument: psu, channel: 2}}\n"
            f"  contrast-supply: {{instrument: psu, channel: 3, reversed: true}}\n"
            f"  current-meter: {{instrument: dmm, range: 10 mA, gain: 2, offset: -100 uA}}\n")


@pytest.fixture
def supply(tmp_path):
    with Supply(tmp_path / "supply.log") as left_on:
        for channel in left_on.channels.values():
            channel.on = True
        yield left_on


def test_the_simulated_bench_is_sound(station):
    assert "0 faults, 0 warnings" in station.run("bench", "check", "--part", PC2004).stdout
    assert not station.db.exists()


def test_warns_of_what_would_hold_up_a_lot(station):
    simulated(station, "without: [photometer]\nreadback: no\nguard-bands: {iddd: 1 %, idd: 1 %}\n"
                       "waive: {flicker: battery}\nroles:\n"
                       "  current-meter: {calibration-due: 2020-01-31}\n"
                       "  backlight-ammeter: {calibration-due: 2999-01-31}\n")
    result = station.json("bench", "check", "--part", PC2004)
    warnings = found(result, "warning")
    assert "photometer" in warnings["part", "luminance"]
    assert "readback" in warnings["part", "ddram"]
    assert "2020-01-31" in warnings["calibration", "current-meter"]
    assert ("part", "iddd") in warnings and ("part", "idd") not in warnings
    assert "2999-01-31" in found(result, "ok")["calibration", "backlight-ammeter"]
    assert found(result, "skipped")["part", "flicker"] == "waived: battery"


@pytest.mark.parametrize("more, cause", [
    ("logic-level: 3.3 V\n", "would not reach"),
    ("roles: {current-meter: {resolution: 1 mA}}\n", "current-meter"),
])
def test_refuses_a_part_that_the_bench_cannot_test(station, more, cause):
    simulated(station, more)
    station.run("bench", "check")
    assert cause in station.refuse("bench", "check", "--part", PC2004)


def test_names_a_stuck_line_unless_it_has_a_resistor(station):
    bench = empty_socket(station)
    assert ("lines", "") in found(station.json("bench", "check"), "ok")
    bench.set(grounded=FOUR_BIT["DB5"])
    faults = found(station.json("bench", "check", code=3), "fault")
    assert list(faults) == [("lines", "DB5")] and "17 is stuck low" in faults["lines", "DB5"]
    assert bench.report()["ioctls"]["sets"] == 0

    bench.path.write_text(
        bench.path.read_text().replace("gpio:\n", "gpio:\n  resistors: {DB5: pull-down}\n"))
    station.run("bench", "check")


def test_leaves_a_seated_module_alone(station):
    bench = empty_socket(station, "presence: {line: 16, active: low, bias: pull-up}\n")
    assert ("lines", "") in found(station.json("bench", "check"), "ok")
    bench.set(grounded=16)
    assert "seated" in found(station.json("bench", "check"), "skipped")["lines", ""]
    assert bench.report()["ioctls"]["reconfigurations"] == 0


def test_identifies_instruments_and_switches_logic_off_last(station, supply):
    with Ammeter(lambda: 0) as meter:
        empty_socket(station, rack(supply, meter))
        sound = found(station.json("bench", "check", "--part", PC2004), "ok")
    assert "DP8C0001" in sound["instrument", "psu"] and "MY0001" in sound["instrument", "dmm"]
    assert supply.log.read_text().splitlines() == ["backlight off", "contrast off", "vdd off"]


@pytest.mark.parametrize("command", ["check", "read"])
def test_a_wrong_meter_leaves_no_supply_on(station, supply, command):
    with Ammeter(lambda: 0) as meter:
        meter.commands["*IDN?"] = lambda _: "ACME,OVEN,1,1"
        empty_socket(station, rack(supply, meter))
        done = station.run("bench", command, code=3)
    assert "dmm" in done.stdout + done.stderr
    assert not any(channel.on for channel in supply.channels.values())


def test_does_not_switch_a_supply_that_is_another_model(station, supply):
    supply.commands["*IDN?"] = lambda _: "ACME,OVEN,1,1"
    with Ammeter(lambda: 0) as meter:
        empty_socket(station, rack(supply, meter))
        faults = found(station.json("bench", "check", "--part", PC2004, code=3), "fault")
    assert list(faults) == [("instrument", "psu")]
    assert all(channel.on for channel in supply.channels.values())


def test_reads_a_real_meter_with_gain_and_offset(station, supply):
    with Ammeter(lambda: 0.0012) as meter:
        empty_socket(station, rack(supply, meter))
        [reading] = station.json("bench", "read")["readings"]
        assert (reading["raw"], reading["value"], reading["unit"]) == (1.2, 2.3, "mA")
        meter.read = lambda: "9.9E37"
        [reading] = station.json("bench", "read", code=3)["readings"]
    assert reading["value"] is None and reading["problem"]


def test_reads_a_module_only_when_told_to_power_it(station):
    [idle] = station.json("bench", "read", "current-meter")["readings"]
    [powered] = station.json("bench", "read", "current-meter", "--part", PC2004)["readings"]
    assert idle["value"] < 0.01 and 0.5 < powered["value"] < 5


def test_read_tells_what_it_cannot_read(station):
    simulated(station, "by-hand: [photometer]\n")
    assert "read by hand" in station.run("bench", "read", "photometer").stdout
    assert "it has current-meter" in station.refuse("bench", "read", "logic-supply")
