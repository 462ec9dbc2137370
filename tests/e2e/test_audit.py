"""The audit trail, against changes made to the file behind lcdqc's back."""
import hashlib
import sqlite3
import struct
from contextlib import closing

import pytest

from conftest import ROOT


@pytest.fixture
def stocked(station):
    station.open_lot()
    station.open_lot("L2")
    station.test("007", more=("--operator", "night-shift"))
    return station


def tamper(station, sql):
    """Runs SQL with the triggers out of the way, and puts them back."""
    with closing(sqlite3.connect(station.db)) as db:
        triggers = db.execute(
            "SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'").fetchall()
        db.executescript(";".join(["BEGIN", *(f"DROP TRIGGER {name}" for name, _ in triggers), sql,
                                   *(text for _, text in triggers), "COMMIT"]))


def problems(station, *words):
    return "\n".join(station.json("db", "verify", *words, code=3)["problems"])


def test_a_lots_entries_say_who_did_what(stocked):
    entries = stocked.json("audit", "--lot", "L1")["entries"]
    assert entries[0]["action"].startswith("opened lot L1: 1000 of PC2004")
    assert [(entry["operator"], entry["action"]) for entry in entries[1:]] == [
        ("night-shift", "started attempt 1 of 007"), ("night-shift", "attempt 1 of 007: pass")]
    whole = stocked.json("audit")
    assert [entry["sequence"] for entry in whole["entries"]] == list(
        range(1, len(whole["entries"]) + 1))
    assert whole["head"] == entries[-1]["hash"] == stocked.json("db", "verify")["head"]
    assert whole["head"] in stocked.run("db", "verify").stdout
    assert "L3" in stocked.refuse("audit", "--lot", "L3")


@pytest.mark.parametrize("sql, words", [
    ("UPDATE measurements SET value = value * (1 + 1e-15) WHERE id = "
     "(SELECT min(id) FROM measurements WHERE value <> 0)", "measurements:"),
    ("UPDATE measurements SET marginal = 1 - marginal WHERE id = 1", "measurements:1"),
    ("UPDATE runs SET sim_faults = ''", "runs:1"),
    ("UPDATE lots SET supplier = 'B' WHERE id = 2", "opened lot L2"),
    ("DELETE FROM measurements WHERE id = 2", "row 2 of measurements is missing"),
    ("INSERT INTO setup_warnings VALUES (77, 1, 'x')", "row 77 of setup_warnings is in no audit"),
    ("UPDATE audit_entries SET operator = 'x' WHERE id = 3", "audit entry 3 "),
    ("UPDATE audit_entries SET lot_id = NULL WHERE id = 3", "audit entry 3 "),
    ("UPDATE audit_entries SET added = 'nonsense gone:1' WHERE id = 3", "list of rows"),
    ("DELETE FROM audit_entries WHERE id = 2", "the chain is cut between entry 1 and it"),
    ("DELETE FROM audit_entries WHERE added = 'verdicts:1'", "row 1 of verdicts is in no audit"),
    ("DELETE FROM audit_entries", "2 rows of lots are in no audit entry"),
    ("UPDATE audit_entries SET id = -id WHERE id < 3;"
     "UPDATE audit_entries SET id = 3 + id WHERE id < 0", "changed or moved"),
    ("CREATE TRIGGER extra AFTER INSERT ON runs BEGIN SELECT 1; END", "extra is not lcdqc's"),
])
def test_verify_finds(stocked, sql, words):
    tamper(stocked, sql)
    stocked.open_lot("L3")
    assert words in problems(stocked)


def test_verify_finds_a_dropped_guard(stocked):
    with closing(sqlite3.connect(stocked.db)) as db:
        db.execute("DROP TRIGGER audit_entries_refuse_delete")
    assert problems(stocked) == "trigger audit_entries_refuse_delete is missing"


def test_only_an_earlier_head_shows_a_clean_cut(stocked):
    before = stocked.json("db", "verify")
    stocked.run("operator", "add", "day-shift")
    after = stocked.json("db", "verify", "--head", before["head"][:16].upper())
    assert after["given_head_entry"] == before["entries"]
    tamper(stocked, f"DELETE FROM people; DELETE FROM audit_entries WHERE id > {before['entries']}")
    stocked.run("db", "verify")
    assert "not in the audit trail" in problems(stocked, "--head", after["head"])
    assert "hex digits" in stocked.refuse("db", "verify", "--head", before["head"][:15])


def test_an_added_column_keeps_old_hashes_and_is_covered(stocked):
    tamper(stocked, "ALTER TABLE lots ADD COLUMN later TEXT NOT NULL DEFAULT 'none'")
    assert problems(stocked) == "table lots has been altered"
    tamper(stocked, "UPDATE lots SET later = 'some' WHERE id = 1")
    assert "audit entry 1 " in problems(stocked)


def test_every_table_but_the_indexes_is_a_guarded_record(stocked):
    with closing(sqlite3.connect(stocked.db)) as db:
        assert db.execute("""SELECT name FROM sqlite_schema WHERE type = 'table' EXCEPT
            SELECT tbl_name FROM sqlite_schema WHERE sql LIKE '%BEFORE DELETE%'
            """).fetchall() == [
            ("lots_to_review",), ("notable_units",), ("open_lots",), ("unfinished_runs",)]


def test_records_older_than_the_trail_are_adopted(station):
    with closing(sqlite3.connect(station.db)) as db:
        db.executescript("".join(path.read_text() for path in
                                 sorted((ROOT / "db/migrations").iterdir())[:2]))
        db.executescript(f"INSERT INTO setups VALUES (4, '{'a' * 64}')")
    assert [entry["rows"] for entry in station.json("audit")["entries"]] == ["setups:4"]
    station.run("db", "verify")


def test_the_hash_is_as_documented(station):
    def number(value):
        return struct.pack(">q", value)

    def text(value):
        return number(len(value.encode())) + value.encode()

    station.run("operator", "add", "day-shift")
    with closing(sqlite3.connect(station.db)) as db:
        _, at, who, where, _, action, added, stored, _ = db.execute(
            "SELECT * FROM audit_entries").fetchone()
        row = db.execute("SELECT * FROM people")
        columns = zip([column[0] for column in row.description], row.fetchone())
    data = text("") + number(1) + number(at) + text(who) + text(where) + number(0)
    data += text(action) + text(added)
    for name, value in columns:
        if value is not None:
            data += text(name) + (number(1) + number(value) if isinstance(value, int)
                                  else number(3) + text(value))
    assert hashlib.sha256(data + text("")).digest() == stored
