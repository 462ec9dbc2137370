"""Named operators, PINs, the lock-out, and what needs a supervisor."""
import os
import signal
import sqlite3
import subprocess
import termios
from contextlib import closing

import pytest

from conftest import BUILD, PC2004, read_until
from test_audit import tamper

PIN = "4711\n"


@pytest.fixture
def guarded(station):
    station.run("operator", "add", "qa", "--supervisor", typed=PIN)
    return station


def add(station, pin, name="day-shift", code=2):
    return station.run("operator", "add", name, typed=pin, code=code).stderr


def move_tries(station, seconds):
    tamper(station, f"UPDATE pin_tries SET tried_at_us = tried_at_us + {seconds} * 1000000")


def test_the_list_needs_a_pin_and_keeps_a_supervisor(guarded):
    assert "only a supervisor may" in add(guarded, "")
    assert "last supervisor" in guarded.run("operator", "retire", "qa", typed=PIN, code=2).stderr
    guarded.run("operator", "add", "qb", "--supervisor", typed=PIN + "123\n", code=2)
    guarded.run("operator", "add", "qb", "--supervisor", typed=PIN + "1234\n")
    assert "2 supervisors" in add(guarded, PIN)
    guarded.run("operator", "pin", "qa", "--supervisor", "qb", typed="1234\nnew pin\n")
    guarded.run("operator", "retire", "qb", "--supervisor", "qa", typed=PIN, code=2)
    listed = guarded.json("operator", "retire", "qb", "--operator", "QA", typed="new pin\n")
    assert [person["retired"] for person in listed["operators"]] == [False, True]
    assert b"new pin" not in guarded.db.read_bytes()
    guarded.open_lot()
    assert "retired" in guarded.refuse("test", "--lot", "L1", "--serial", "1", "--operator", "qb")
    guarded.run("db", "verify")


def test_wrong_tries_lock_out_for_ever_longer(guarded):
    assert add(guarded, "0").endswith("try again\n") and add(guarded, "0").endswith("try again\n")
    for seconds in 15, 30, 60:
        assert f"try again in {seconds} s" in add(guarded, "0")
        move_tries(guarded, -seconds)
    add(guarded, "0")
    assert "locked after 6 wrong tries" in add(guarded, PIN)
    move_tries(guarded, 10**8)
    assert "locked after 6 wrong tries; try again in 120 s" in add(guarded, PIN)
    move_tries(guarded, -120)
    add(guarded, PIN, code=0)
    assert add(guarded, "0", "other").endswith("try again\n")


def test_tries_at_the_same_time_are_all_counted(guarded):
    programs = [guarded.start("operator", "add", "x") for _ in range(6)]
    for program in programs:
        program.stdin.write("0\n")
        program.stdin.flush()
    for program in programs:
        program.communicate()
    with closing(sqlite3.connect(guarded.db)) as db:
        assert db.execute("SELECT count(*) FROM pin_tries").fetchone() == (3,)


@pytest.mark.parametrize("interrupted", [False, True])
def test_a_terminal_hides_the_pin_and_gets_its_echo_back(guarded, interrupted):
    keyboard, terminal = os.openpty()
    with subprocess.Popen([BUILD / "lcdqc", "operator", "add", "x"], env=guarded.env, text=True,
                          stdin=terminal, stderr=subprocess.PIPE) as program:
        read_until(program.stderr, "PIN of supervisor qa:")
        echoed = termios.tcgetattr(terminal)[3] & termios.ECHO
        if interrupted:
            program.send_signal(signal.SIGINT)
        else:
            os.write(keyboard, PIN.encode())
        program.communicate()
    assert not echoed and termios.tcgetattr(terminal)[3] & termios.ECHO
    assert program.returncode == (3 if interrupted else 0)
    os.close(keyboard)
    os.close(terminal)


def test_waivers_apply_only_as_approved(guarded):
    guarded.use_bench("waive: {visual: Judged elsewhere}")
    guarded.open_lot()
    assert "bench approve" in guarded.refuse("test", "--lot", "L1", "--serial", "1")
    guarded.run("bench", "approve", code=2)
    assert guarded.json("bench", "approve", typed=PIN)["approved_by"] == "qa"
    guarded.test("1")
    guarded.use_bench("waive: {visual: No time}")
    assert "bench approve" in guarded.refuse("test", "--lot", "L1", "--serial", "2")


def test_corrections_and_samples_need_the_pin(guarded):
    guarded.open_lot()
    guarded.run("lot", "qualify", "L1", "wavelength=590nm", code=1)
    for words in [("lot", "qualify", "L1", "wavelength=571nm", "--correct", "typo"),
                  ("golden", "--part", PC2004, "--serial", "G"),
                  ("golden", "withdraw", "--part", PC2004, "--reason", "aged")]:
        assert "only a supervisor may" in guarded.refuse(*words)
        guarded.run(*words, typed=PIN)
    assert "qa gave the PIN to correct figures of lot L1" in guarded.run("audit").stdout
