"""Everyday operations read little more of a large database than of a small one. Nothing is timed:
a scan of a table, an index or a lot shows in the bytes that the process reads."""
import shutil
import sqlite3
from contextlib import closing

import cost
import pytest
from conftest import PG9732, Station
from line import Server

# Deeper trees cost 50 KiB, and each defective up to 35, since a lot is judged from the records of
# all units that did more than pass once. A scan of 40,000 rows costs 400 or more.
MAX_EXTRA_KIB = 250
BULK = """
CREATE TEMP TABLE numbers AS
WITH RECURSIVE up (n) AS (VALUES (2) UNION ALL SELECT n + 1 FROM up WHERE n < 40000)
SELECT n FROM up;
INSERT INTO lots (id, uuid, name, supplier, part_definition_id, simulated, standard, level,
                  lot_size, code_letter, station, software, opened_by, opened_at_us)
SELECT n, format('%036d', n), 'old-' || n, 'A', 1, 1, '', '', 1, '', '', '', '', 0 FROM numbers;
INSERT INTO qualifications (lot_id, item, serial, value, unit, min_exclusive, max_exclusive, result,
                            recorded_by, recorded_at_us)
SELECT n, 'hue', n, 0, '', 0, 0, 'recorded', '', 0 FROM numbers;
INSERT INTO lot_closings SELECT n, n, 'accept', '', 0, 2 FROM numbers;
INSERT INTO runs (id, uuid, lot_id, serial, attempt, operator, station, bench, software, visual,
                  started_at_us)
SELECT n, format('%036d', n), 1, format('L1-U%04d', n), 1, '', '', '', '', '', 0 FROM numbers;
INSERT INTO steps (run_id, position, name, verdict, class, detail, started_at_us, ended_at_us)
SELECT n, 0, 'init', 'pass', 'none', '', 0, 0 FROM numbers;
INSERT INTO verdicts
SELECT n, n, iif(n % 10000, 'pass', 'fail'), iif(n % 10000, 'none', 'major'), '', 0, NULL
FROM numbers;
INSERT INTO draws SELECT n, 1, n, n FROM numbers;
DELETE FROM lots_to_review;
"""


@pytest.fixture
def large(station, tmp_path_factory):
    """Beside the station's one unit: 40,000 more in its lot, and 40,000 closed lots."""
    station.open_lot("L1", PG9732, 100000, "A", "--sampling", "full")
    station.test("first")
    grown = Station(tmp_path_factory.mktemp("large"))
    shutil.copy(station.db, grown.db)
    with closing(sqlite3.connect(grown.db)) as db:
        db.executescript(f"BEGIN; {BULK} COMMIT;")
    return grown


def serve_a_retest(station):
    with closing(Server(station)) as server:
        cost.of_served_unit(server, "L1", "first")
        return cost.read_meter(server.process.pid)


def command(*words):
    return lambda station: cost.of_command(station, *words)


def test_no_everyday_operation_scans(station, large, desktop):
    operations = {
        "app": lambda where: cost.of_opening_app(desktop, where, "L1"),
        "test": command("test", "--lot", "L1", "--new-serial"),
        "events": command("test", "--lot", "L1", "--serial", "second", "--events"),
        "serve": serve_a_retest,
        "trace": command("trace", "first"),
        "lot open": command("lot", "open", "L2", "--part", PG9732, "--size", 9, "--supplier", "B"),
        "whole lot": command("lot", "show", "L1"),
    }
    extra_kib = {name: measure(large).read_kib - measure(station).read_kib
                 for name, measure in operations.items()}
    scanning = {name for name, kib in extra_kib.items() if kib > MAX_EXTRA_KIB}
    assert scanning == {"whole lot"}, extra_kib
