"""lcdqc on the kernel's gpio-sim, judged by the kernel's own trace. run.sh starts this."""
from itertools import pairwise

import pytest

import guest

# Out of order on purpose: values follow the order of a request, not that of its offsets.
NARROW = {"RS": 25, "E": 23, "DB4": 22, "DB5": 17, "DB6": 5, "DB7": 3}
WIDE = {**NARROW, "DB0": 12, "DB1": 31, "DB2": 0, "DB3": 20}
RS, E, RW, SUPPLY, DIRECTION, ENABLE, PRESENCE = WIDE["RS"], WIDE["E"], 24, 7, 8, 9, 16
DATA = [WIDE[f"DB{bit}"] for bit in range(8)]
TRANSLATOR = {"data-direction": {"line": DIRECTION, "active": "high"},
              "output-enable": {"line": ENABLE, "active": "low"}}
SWITCH = {"driver": "gpio-switch", "line": SUPPLY, "active": "low", "voltage": "5 V",
          "current": "50 mA"}
ALL_OFF = {SUPPLY: 1, DIRECTION: 0, ENABLE: 1}
NO_METERS = dict.fromkeys(["power-up", "supply-current", "backlight", "reverse-current",
                           "luminance", "flicker", "contrast-ratio", "uniformity"], "No meters")
WRITE_ONLY = {**NO_METERS, "readback": "R/W is tied low"}
# The driver's own display off and clear, then the part file's sequence.
SET_UP = [0x08, 0x01, 0x08, 0x01, 0x06, 0x0C]


def bench(lines, waive, chip="bench", **more):
    return {"format": 1, "name": "Guest", "gpio": {"chip": chip, "lines": lines, **TRANSLATOR},
            "instruments": {"switch": {**SWITCH, "chip": chip}},
            "roles": {"logic-supply": {"instrument": "switch"}}, "waive": waive, **more}


BENCHES = {
    "8-bit": bench(WIDE, WRITE_ONLY, presence={"line": PRESENCE, "active": "high"}),
    "4-bit": bench(NARROW, WRITE_ONLY, bus="4-bit"),
    "readback": bench({**WIDE, "R/W": RW}, NO_METERS),
    "hogged": bench(WIDE, WRITE_ONLY, chip="hogged"),
}


@pytest.fixture(scope="module")
def scenes(tmp_path_factory):
    return guest.boot(tmp_path_factory.mktemp("guest"), BENCHES)


def strobes(scene):
    """The outputs at each falling edge of E, which is when a module latches."""
    return [before for before, after in pairwise(scene.history())
            if before.get(E) == 1 and after.get(E) != 1]


def written(scene, lines):
    return [(outputs[RS], sum(outputs[line] << bit for bit, line in enumerate(lines)))
            for outputs in strobes(scene)]


def assert_sets_up_and_writes_text(transfers, function_set):
    assert transfers[:1 + len(SET_UP)] == [(0, command) for command in [function_set, *SET_UP]]
    assert b"ABCDEFGHIJ" in bytes(value for rs, value in transfers if rs)


def test_8_bit_bus_carries_the_right_bytes(scenes):
    transfers = written(scenes["8-bit"], DATA)
    assert (scenes["8-bit"].code, scenes["8-bit"].run["verdict"]) == (0, "pass")
    assert transfers[:3] == [(0, 0x30)] * 3
    assert_sets_up_and_writes_text(transfers[3:], 0x38)


def test_4_bit_bus_carries_the_right_nibbles(scenes):
    nibbles = written(scenes["4-bit"], DATA[4:])
    assert scenes["4-bit"].code == 0
    assert nibbles[:4] == [(0, 3), (0, 3), (0, 3), (0, 2)]
    pairs = zip(nibbles[4::2], nibbles[5::2], strict=True)
    assert_sets_up_and_writes_text([(rs, high << 4 | low) for (rs, high), (_, low) in pairs], 0x28)


def test_holds_the_lines_of_the_bench_file_and_no_other(scenes):
    held = scenes["TERM"].held("during")
    assert held.keys() == {*WIDE.values(), SUPPLY, DIRECTION, ENABLE, PRESENCE}
    assert {consumer for consumer, _, _ in held.values()} == {"lcdqc"}
    assert [line for line, (_, direction, _) in held.items() if direction == "in"] == [PRESENCE]
    assert [held[line][2] for line in (E, DIRECTION, ENABLE)] == ["lo", "hi", "lo"]


def test_data_lines_and_translator_turn_round_for_a_read(scenes):
    edges = strobes(scenes["readback"])
    assert {outputs[RW] for outputs in edges} == {0, 1}
    for outputs in edges:
        assert outputs.keys() & set(DATA) == (set() if outputs[RW] else set(DATA))
        assert (outputs[DIRECTION], outputs[ENABLE]) == (1 - outputs[RW], 0)


def test_lines_with_nothing_on_them_are_no_defect(scenes):
    assert (scenes["readback"].code, scenes["readback"].run["verdict"]) == (3, "error")


def test_presence_input_keeps_an_empty_socket_undriven(scenes):
    assert scenes["empty"].code == 3
    assert "empty" in scenes["empty"].run["steps"][0]["detail"]
    assert set().union(*scenes["empty"].history()) == ALL_OFF.keys()


@pytest.mark.parametrize("name, message", [
    ("hogged", 'line 23 (E) of hogged is held by "spi0"'),
    ("second", "another lcdqc holds GPIO line"),
])
def test_busy_line_is_refused_and_nothing_changes(scenes, name, message):
    assert scenes[name].code == 3
    assert message in scenes[name].files["stderr"]
    assert list(scenes[name].history()) == []


@pytest.mark.parametrize("name", ["TERM", "INT"])
def test_signal_aborts_the_run(scenes, name):
    assert (scenes[name].code, scenes[name].run["verdict"]) == (3, "aborted")


def test_bench_works_again_after_sigkill(scenes):
    assert scenes["after-kill"].code == 0


@pytest.mark.parametrize("name, pins", [("8-bit", WIDE), ("4-bit", NARROW), ("TERM", WIDE),
                                        ("INT", WIDE), ("readback", {**WIDE, "R/W": RW})])
def test_drives_only_under_power_and_leaves_the_safe_state(scenes, name, pins):
    scene = scenes[name]
    history = list(scene.history())
    assert any(E in outputs for outputs in history)
    assert all(outputs[SUPPLY] == 0 for outputs in history if outputs.keys() & pins.values())
    assert history[-1] == ALL_OFF
    assert scene.held("after") == {}
    assert {scene.pulls("after")[line] for line in pins.values()} == {"pull-down"}
