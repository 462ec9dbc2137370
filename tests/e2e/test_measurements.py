"""The dot-matrix and TFT parts, and what the instruments of a bench do to a verdict."""
import pytest

from conftest import PC2004, PG9732, TFT, step


def reading(run, step_name, name):
    return next(m for m in step(run, step_name)["measurements"] if m["name"] == name)


@pytest.mark.parametrize("part, bus", [(PG9732, "8080"), (PG9732, "6800"), (TFT, "8080")])
def test_a_good_unit_passes_every_step(station, part, bus):
    station.use_bench(f"bus: {bus}")
    station.open_lot(part=part)
    run = station.test("1")
    assert {found["verdict"] for found in run["steps"]} == {"pass"}


def test_the_serial_bus_cannot_earn_a_pass_without_a_waiver(station):
    station.use_bench("bus: serial")
    station.open_lot(part=PG9732)
    run = station.test("1", code=4)
    assert step(run, "ram")["verdict"] == "not-run"
    assert step(run, "checkerboard")["verdict"] == "pass"
    station.use_bench("bus: serial\nwaive: {readback: The product uses the serial bus}")
    assert step(station.test("2"), "ram")["verdict"] == "waived"


@pytest.mark.parametrize("part, fault, failing, told", [
    (PG9732, "stuck-low:D3", "bus", "D3"),
    (PG9732, "ram-bit:300,5", "ram", "bit 5"),
    (PG9732, "dead-column:96", "all-on", "column 96"),
    (PG9732, "dead-row:31", "all-on", "row 31"),
    (TFT, "bridge:DB8,DB9", "bus", "DB8"),
    (TFT, "wrong-id", "identity", "ID"),
    (TFT, "ram-bit:76799,15", "gram", "bit 15"),
    (TFT, "luminance:148", "luminance", "at least 150 cd/m2"),
    (TFT, "uniformity:68", "uniformity", "at least 70 %"),
    (TFT, "contrast-ratio:100", "contrast-ratio", "at least"),
    (TFT, "crosstalk:22", "crosstalk", "at most 20 %"),
    (TFT, "colour-shift:0.06,0", "colour", "0.586 to 0.686"),
    (TFT, "touch-x:525", "touch-resistance", "260 to 520"),
    (TFT, "touch-y:505", "touch-resistance", "510 to 960"),
    (TFT, "touch-linearity:2.2", "touch-linearity", "at most 1.5 %"),
    (TFT, "dead-dot:239,319", "white", "dot 239,319"),
])
def test_a_fault_is_found_by_its_step(station, part, fault, failing, told):
    station.open_lot(part=part)
    run = station.test("1", fault, code=1)
    assert run["class"] == "major"
    assert step(run, failing)["verdict"] == "fail"
    assert told in step(run, failing)["detail"]


def test_computed_figures_follow_the_datasheets_definitions(station):
    station.open_lot(part=TFT)
    run = station.test("1", "uniformity:72", "crosstalk:18", "touch-linearity:1")
    points = [m["value"] for m in step(run, "uniformity")["measurements"][:-1]]
    assert len(points) == 5
    uniformity = reading(run, "uniformity", "uniformity")["value"]
    assert uniformity == pytest.approx(100 * min(points) / max(points), abs=0.01)
    assert uniformity == pytest.approx(72, abs=0.8)
    assert reading(run, "crosstalk", "crosstalk")["value"] == pytest.approx(18, abs=1.2)
    assert reading(run, "touch-linearity", "touch-linearity")["value"] == pytest.approx(1, abs=0.3)
    # The datasheet's typical primaries give 60.3 % and 59.7 %.
    assert reading(run, "colour", "gamut-xy")["value"] == pytest.approx(60.3, abs=3)
    assert reading(run, "colour", "gamut-uv")["value"] == pytest.approx(59.7, abs=4)


def test_one_photometer_is_aimed_by_hand_and_never_by_nobody(station):
    station.use_bench("without: [photometer-top-left, photometer-top-right,"
                      " photometer-bottom-left, photometer-bottom-right]")
    station.open_lot(part=TFT)
    aimed = station.test("1", "uniformity:60", code=1)
    assert reading(aimed, "uniformity", "uniformity")["value"] == pytest.approx(60, abs=1)
    alone = station.test("2", more=("--visual", "skip"), code=4)
    assert step(alone, "uniformity")["detail"] == "nobody aimed the photometer"
    assert step(alone, "touch-linearity")["detail"] == "nobody touched the marks"


def test_a_missing_meter_leaves_the_unit_incomplete(station):
    station.use_bench("without: [photometer]")
    station.open_lot()
    assert step(station.test("1", code=4), "luminance")["detail"] == "the bench has no photometer"


@pytest.mark.parametrize("typed, code, verdict", [
    ("4.2\n", 0, "pass"), ("four\n\n4200 mV\n", 0, "pass"), ("4.61\n", 1, "fail"),
    ("skip\n", 4, "not-run"), ("", 4, "not-run"),
])
def test_a_reading_can_be_typed_in(station, typed, code, verdict):
    station.use_bench("by-hand: [backlight-voltmeter]")
    station.open_lot()
    assert step(station.test("1", typed=typed, code=code), "backlight")["verdict"] == verdict


def test_gain_and_offset_correct_a_reading(station):
    station.use_bench("roles: {photometer: {gain: 0.5, offset: -1 cd/m2}}")
    station.open_lot()
    run = station.test("1", "luminance:40", code=1)
    assert reading(run, "luminance", "luminance")["value"] == pytest.approx(19, abs=0.1)


@pytest.mark.parametrize("cd_m2, marginal", [(20.5, True), (21.5, False)])
def test_a_guard_band_marks_a_pass_as_marginal(station, cd_m2, marginal):
    station.use_bench("guard-bands: {luminance: 5 %}")
    station.open_lot()
    run = station.test("1", f"luminance:{cd_m2}")
    assert reading(run, "luminance", "luminance")["marginal"] is marginal


def test_a_meter_is_too_coarse_over_a_tenth_of_the_limit(station):
    station.open_lot(part=PC2004)
    station.use_bench("roles: {current-meter: {resolution: 0.31 mA}}")
    assert "too coarse" in station.refuse("test", "--lot", "L1", "--serial", "1")
    station.use_bench("roles: {current-meter: {resolution: 0.3 mA}}")
    station.test("1")


def test_a_short_warm_up_is_told(station):
    station.open_lot(part=PC2004)
    station.use_bench("warm-up: 5 s")
    assert "warm-up of 5 s" in station.run("test", "--lot", "L1", "--serial", "1").stdout
    station.use_bench("warm-up: 600 s")
    assert station.test("2")["warnings"] == []
