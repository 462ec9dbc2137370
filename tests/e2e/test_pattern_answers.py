"""A no to a pattern: a wrong pattern, a mark, or a slip."""
import json
import os
import signal
import subprocess

import pytest

from conftest import BUILD, DEADLINE_S, TFT, read_until, step
from line import ANY_PORT
from line_json import Controller
from test_decision import C162, YES_TO_ALL, lot, waits_for  # noqa: F401
from test_findings import UNIT
from test_line_json import judge

BRIGHT_DOT = "n\nspot\nspot\n0.15\n0.15\na\n{}\n10\ndone\n"


def test_a_mark_on_an_early_page_outlasts_a_kill(station):
    station.open_lot(part=C162, size=1)
    with station.start("test", "--lot", "L1", "--serial", "A", "--visual", "ask") as process:
        process.stdin.write("y\n" * 8 + "n\nspot\nspot\n2\n2\na\n5\n5\ndone\n")
        process.stdin.flush()
        read_until(process.stderr, "character-set (2 of")
        process.kill()
    assert station.test("A")["lot_decision"] == "reject"


def test_a_mark_of_a_stopped_pattern_can_still_get_its_figure(station):
    station.open_lot(part=C162, size=1)
    with station.start("test", *UNIT, "--visual", "ask") as process:
        process.stdin.write("y\n" * 8 + "n\nspot\npinhole\n0.2\n0.2\na\n5\n5\nskip\ndone\nskip\n")
        process.stdin.flush()
        read_until(process.stderr, "character-set (2 of")
        process.send_signal(signal.SIGINT)
        process.wait(DEADLINE_S)
    assert waits_for(station) == [("A", "measure")]
    text = "serial,kind,length_mm,width_mm,segment_width_mm\nA,pinhole,0.2,0.2,1\n"
    station.run("answer", *UNIT, "--findings", station.write("figure.csv", text), code=3)
    assert waits_for(station) == [("A", "retest")]
    assert station.test("A")["lot_decision"] == "accept"


def patterns_of(run):
    return [found for found in run["steps"] if found["findings"]]


@pytest.mark.parametrize("n_dots, code", [(1, 0), (3, 0), (4, 1)])
def test_bright_dots_on_patterns_are_graded_together_by_their_table(station, n_dots, code):
    station.use_bench("waive: {uniformity: no hand, touch-linearity: no hand}")
    station.open_lot(part=TFT)
    typed = "".join(BRIGHT_DOT.format(5 + 10 * number) for number in range(n_dots)) + YES_TO_ALL
    done = station.run("test", "--lot", "L1", "--serial", "A", "--visual", "ask", "--json",
                       typed=typed, code=code)
    run = json.loads(done.stdout)
    assert sum(len(found["findings"]) for found in patterns_of(run)) == n_dots
    assert run["class"] == ("minor" if code else "none")
    assert step(run, "appearance")["verdict"] == "pass", "the other patterns are still shown"
    assert "recorded already" in done.stderr


def test_a_vision_system_reports_a_spot_on_a_pattern(station, serve):
    station.open_lot(part=TFT)
    cell = Controller(serve("--listen", ANY_PORT, "--answer-deadline", "100s").connect())
    dot = {"reply": "no", "findings": [{"kind": "spot", "length_mm": 0.15, "width_mm": 0.15}]}
    run = judge(cell, cell.send("test", lot="L1", serial="A", visual="ask"),
                lambda question: dot if question["step"] == "black" else {"reply": "yes"})
    assert (run["verdict"], [found["name"] for found in patterns_of(run)]) == ("pass", ["black"])


@pytest.mark.parametrize("typed", ["undo", "Back.", "spot\ndone"])
def test_a_no_that_is_taken_back_is_asked_again(lot, typed):  # noqa: F811
    run = lot.test("A", more=("--visual", "ask"), typed=f"n\n{typed}\n", code=4)
    assert step(run, "all-on")["verdict"] == "pending"
    lot.test("A", more=("--visual", "ask"), typed=f"n\n{typed}\n" + YES_TO_ALL)


@pytest.mark.parametrize("confirmation, code", [("y", 1), ("n", 0)])
def test_a_terminal_confirms_a_remark_as_a_major_defect(lot, confirmation, code):  # noqa: F811
    keyboard, terminal = os.openpty()
    os.write(keyboard, f"n\nudno\n{confirmation}\n{YES_TO_ALL}".encode())
    done = subprocess.run([BUILD / "lcdqc", "test", *UNIT, "--visual", "ask"], env=lot.env,
                          stdin=terminal, capture_output=True, timeout=DEADLINE_S)
    os.close(keyboard)
    os.close(terminal)
    assert done.returncode == code
