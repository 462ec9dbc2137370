"""What was told to whoever tested a lot, held against what is stored.

The records are read from the base tables with Python's SQLite, and counted here, so that no mistake
in lcdqc's own queries can hide one in its writing.
"""
import json
import shutil
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
from conftest import BUILD, DEADLINE_S, PC2004, ROOT, Station, open_files  # noqa: E402, F401

FAULT = "idd:9"
FILES = ("", "-wal", "-journal")


def new_station(folder):
    """In an empty folder, whatever was there."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return Station(folder)


def clone(station, folder):
    """A station with the same database and log, so that looking at it repairs nothing."""
    twin = new_station(folder)
    for suffix in FILES:
        if Path(f"{station.db}{suffix}").exists():
            shutil.copyfile(f"{station.db}{suffix}", f"{twin.db}{suffix}")
    return twin


def select(path, sql, *values):
    with closing(sqlite3.connect(path)) as db:
        return db.execute(sql, values).fetchall()


def dump(path):
    """Every table's rows, as dictionaries."""
    with closing(sqlite3.connect(path)) as db:
        db.row_factory = sqlite3.Row
        tables = db.execute("SELECT name FROM sqlite_schema WHERE type = 'table'").fetchall()
        return {name: [dict(row) for row in db.execute(f"SELECT * FROM {name}")]
                for name, in tables}


def whole_lines(output):
    return [json.loads(line) for line in output.splitlines(keepends=True) if line.endswith("\n")]


def read_runs(path, lot):
    """In the order of their verdicts; a run without one comes first."""
    runs = []
    with closing(sqlite3.connect(path)) as db:
        for run, serial, attempt, verdict in db.execute(
                "SELECT runs.id, serial, attempt, verdict FROM runs JOIN lots ON lots.id = lot_id "
                "LEFT JOIN verdicts ON run_id = runs.id WHERE name = ? ORDER BY verdicts.id",
                (lot,)).fetchall():
            steps = db.execute("SELECT name, verdict FROM steps WHERE run_id = ? "
                               "ORDER BY position", (run,)).fetchall()
            values = db.execute("SELECT value FROM measurements JOIN steps ON steps.id = step_id "
                                "WHERE run_id = ? ORDER BY measurements.id", (run,)).fetchall()
            drawn = db.execute("SELECT 1 FROM draws WHERE run_id = ?", (run,)).fetchall()
            runs.append({"key": (serial, attempt), "verdict": verdict, "steps": steps,
                         "drawn": bool(drawn),
                         "values": [value for value, in values]})
    return runs


class Ledger:
    """For a lot whose units are good, but for those whose serials begin with "bad"."""

    def __init__(self, lot="L1"):
        self.lot = lot
        self.told = {}
        self.shapes = {}
        self.n_serials = 0

    def open_lot(self, station, size=5000):
        station.open_lot(self.lot, PC2004, size, "Supplier A", "--sampling", "full")

    def new_serial(self, bad=False):
        self.n_serials += 1
        return f"{'bad' if bad else 'good'}-{self.n_serials}"

    def faults(self, serial):
        return [FAULT] if serial.startswith("bad") else []

    def test_words(self, serial):
        faults = [word for fault in self.faults(serial) for word in ("--sim-fault", fault)]
        return ["test", "--lot", self.lot, "--serial", serial, *faults]

    def request(self, serial):
        return {"lot": self.lot, "serial": serial, "sim_faults": self.faults(serial)}

    def hear(self, *lines):
        """Notes each result among these JSON objects, and returns how many there were."""
        results = [line for line in lines if line.get("verdict") and "steps" in line]
        for result in results:
            earlier = self.told.setdefault((result["serial"], result["attempt"]), result)
            assert earlier["verdict"] == result["verdict"], f"{earlier} was told as {result}"
        return len(results)

    def check_told(self, runs):
        stored = {run["key"]: run for run in runs}
        assert len(stored) == len(runs), "a run has two verdicts"
        for key, told in self.told.items():
            assert key in stored, f"{key} was told as {told['verdict']}, and is lost"
            run = stored[key]
            assert run["verdict"] == told["verdict"], f"{key} was told as {told['verdict']}: {run}"
            if run["verdict"] in ("pass", "fail"):
                assert run["steps"] == [(step["name"], step["verdict"]) for step in told["steps"]]
                values = [reading["value"] for step in told["steps"]
                          for reading in step["measurements"]]
                assert [f"{value:.9g}" for value in values] == \
                    [f"{value:.9g}" for value in run["values"]], key
                self.shapes[run["verdict"]] = (run["steps"], len(values))

    def count(self, runs):
        """The verdict by which each unit counts. A run that counts must be complete and true."""
        counted = {}
        for run in runs:
            serial, verdict = run["key"][0], run["verdict"]
            if verdict in ("aborted", "error"):
                if any(outcome == "fail" for _, outcome in run["steps"]):
                    assert self.faults(serial), run
                    counted[serial] = "fail"
                elif verdict == "aborted" and run["drawn"] and counted.get(serial) == "pass":
                    del counted[serial]  # A retest that showed a pattern has to be finished.
                continue
            assert verdict == ("fail" if self.faults(serial) else "pass"), run
            shape = (run["steps"], len(run["values"]))
            assert self.shapes.setdefault(verdict, shape) == shape, f"half stored: {run}"
            counted[serial] = verdict
        return counted

    def check(self, station):
        """Nothing may be testing. Returns the stored runs."""
        station.run("db", "verify")
        runs = read_runs(station.db, self.lot)
        self.check_told(runs)
        counted = self.count(runs)
        shown = station.json("lot", "show", self.lot)
        major = shown["classes"]["major"]
        assert (major["inspected"], major["defective"]) == \
            (len(counted), list(counted.values()).count("fail")), (major, counted)
        assert {unit["serial"]: unit["verdict"] for unit in shown["units"]
                if unit["sample_position"] and unit["remedy"] == "none"} == counted
        return runs
