#!/usr/bin/python3
"""Compares everyday operations on ten years of records with the same on an empty database, and
fails if one takes over 1.5 times as long. Each round adds a few units and a lot to the archive.
"""
import argparse
import os
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import ExitStack, closing
from pathlib import Path
from statistics import median

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
import cost  # noqa: E402
from conftest import PC2004, Station  # noqa: E402
from gui import Desktop  # noqa: E402
from line import Server  # noqa: E402

MAX_RATIO = 1.5
SUPPLIER = "Supplier A"  # with the PC2004, the longest history
RECURRING_SERIAL = "B00007"
OPEN_LOTS = """SELECT name, part_number, lot_size, sampling = 'full' FROM open_lots
               JOIN lots USING (id) JOIN plan_kinds ON lot_id = lots.id
               JOIN part_definitions ON part_definitions.id = part_definition_id ORDER BY lots.id"""
CENSUS = ("runs", "steps", "measurements", "findings", "voids", "audit_entries", "lots")


def new_name():
    return os.urandom(6).hex()


class Comparison:
    """Each method readies an empty database, and returns an operation to measure on both."""

    def __init__(self, archive, folder):
        self.folder = folder
        self.cleanup = ExitStack()
        self.large = self.new_station()
        self.large.env["LCDQC_DB"] = str(archive)
        self.large.db = archive
        first = cost.of_command(self.large, "trace", RECURRING_SERIAL)
        print(f"first use, with any migration: {first.wall_ms:.0f} ms ({first.cpu_ms:.0f} CPU ms)")
        self.open_lots = self.select(OPEN_LOTS)
        self.line_lot = next(lot for lot in reversed(self.open_lots) if lot[3])
        self.sampled_lot = next(lot for lot in reversed(self.open_lots) if lot[1] == PC2004)

    def select(self, sql, *values):
        with closing(sqlite3.connect(self.large.db)) as db:
            return db.execute(sql, values).fetchall()

    def describe(self):
        (units,), = self.select("SELECT count(*) FROM runs WHERE attempt = 1")
        size = self.large.db.stat().st_size
        print(f"{units} units in {size / 1e9:.2f} GB, {size / units:.0f} bytes each;",
              ", ".join(f"{self.select(f'SELECT max(id) FROM {table}')[0][0]} {table}"
                        for table in CENSUS))

    def new_station(self, *lots):
        station = Station(Path(tempfile.mkdtemp(dir=self.folder)))
        for name, part, size, is_full in lots:
            station.open_lot(name, part, size, SUPPLIER, *["--sampling", "full"] * is_full)
        return station

    def test(self, lot, generated=False):
        return self.new_station(lot), lambda station: cost.of_command(
            station, "test", "--lot", lot[0],
            *(["--new-serial"] if generated else ["--serial", new_name()]))

    def serve(self, lot, retest=False):
        empty = self.new_station(lot)
        servers = {station: self.cleanup.enter_context(closing(Server(station)))
                   for station in (empty, self.large)}
        serial = new_name()
        return empty, lambda station: cost.of_served_unit(servers[station], lot[0],
                                                          serial if retest else new_name())

    def open_lot(self):
        def measure(station):
            name = new_name()
            spent = cost.of_command(station, "lot", "open", name, "--part", PC2004, "--size", 1,
                                    "--supplier", SUPPLIER)
            station.test(name, lot=name)
            station.run("lot", "close", name)
            return spent

        return self.new_station(), measure

    def trace(self, serial):
        """The empty database holds that serial's attempts, and their lots."""
        attempts = self.select(
            """SELECT name, part_number FROM runs JOIN lots ON lots.id = lot_id
               JOIN part_definitions ON part_definitions.id = part_definition_id
               WHERE serial = ?""", serial)
        empty = self.new_station(*{(lot, part, 1000, False) for lot, part in attempts})
        for lot, _ in attempts:
            empty.test(serial, lot=lot)
        return empty, lambda station: cost.of_command(station, "trace", serial)

    def find_old_serial(self):
        return self.select("""SELECT serial FROM runs WHERE id > (SELECT max(id) / 3 FROM runs)
                              AND serial LIKE 'SN%' ORDER BY id LIMIT 1""")[0][0]

    def open_app(self):
        desktop = self.cleanup.enter_context(closing(Desktop(self.new_station().folder)))
        return (self.new_station(*self.open_lots),
                lambda station: cost.of_opening_app(desktop, station, self.line_lot[0]))

    def measure(self, name, prepare, rounds):
        """Prints a row of medians, and returns the ratio. The first round only warms up."""
        with self.cleanup:
            empty, operation = prepare()
            costs = {empty: [], self.large: []}
            for turn in range(rounds + 1):
                for station in list(costs)[::1 if turn % 2 else -1]:
                    costs[station].append(operation(station))
        small, large = (cost.Cost(*map(median, zip(*each[1:]))) for each in costs.values())
        print(f"{name:34}" + "".join(f"{a:9.1f}{b:9.1f}{b / a:6.2f}"
                                     for a, b in list(zip(small, large))[:2])
              + f"{small.read_kib:9.0f}{large.read_kib:9.0f}", flush=True)
        return large.wall_ms / small.wall_ms


def compare(it, rounds):
    cases = {
        "test": lambda: it.test(it.sampled_lot),
        "test, line's lot": lambda: it.test(it.line_lot),
        "test --new-serial, line's lot": lambda: it.test(it.line_lot, generated=True),
        "served test, line's lot": lambda: it.serve(it.line_lot),
        "served retest, line's lot": lambda: it.serve(it.line_lot, retest=True),
        "lot open": it.open_lot,
        "trace": lambda: it.trace(it.find_old_serial()),
        "trace, recurring serial": lambda: it.trace(RECURRING_SERIAL),
        "trace, line's lot": lambda: it.trace(it.line_lot[0] + "-U0101"),
        "open the app": it.open_app,
    }
    it.describe()
    print(f"{'empty, archive, ratio':34}{'ms':>24}{'CPU ms':>24}{'KiB read':>18}")
    return [name for name, prepare in cases.items()
            if it.measure(name, prepare, rounds) > MAX_RATIO]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("maker", help="benchmark-history, which makes a missing archive")
    parser.add_argument("file", help="the archive, unless LCDQC_ARCHIVE names one")
    parser.add_argument("units")
    parser.add_argument("--rounds", type=int, default=21)
    options = parser.parse_args()
    archive = Path(os.environ.get("LCDQC_ARCHIVE", options.file)).resolve()
    if not archive.exists():
        subprocess.run([options.maker, archive, options.units], check=True)
    # On the archive's disk, so that a sync costs both the same.
    with tempfile.TemporaryDirectory(dir=archive.parent) as folder:
        missed = compare(Comparison(archive, folder), options.rounds)
    if missed:
        sys.exit(f"over {MAX_RATIO} times: {'; '.join(missed)}")


if __name__ == "__main__":
    main()
