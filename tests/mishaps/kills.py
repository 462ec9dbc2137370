#!/usr/bin/python3
"""Sends SIGKILL to real lcdqc processes at random moments, and checks the database after each.

Each kind of work is a generator: it runs one victim, checks what is left, and yields whether the
victim was killed and how far it had come.
"""
import argparse
import json
import lzma
import random
import sqlite3
import tempfile
import time
from contextlib import closing, suppress
from pathlib import Path

from ledger import PC2004, ROOT, Ledger, clone, dump, new_station, select, whole_lines
from line import ANY_PORT, Server
from line_json import Controller
from victim import CallKiller, Killer

MIGRATIONS = sorted((ROOT / "db" / "migrations").glob("*.sql"))
RELEASES = {int(path.name.split(".")[0].removeprefix("schema-")): path
            for path in (ROOT / "tests" / "released").glob("schema-*.db.xz")}
# Later schemas hash their rows, so today's records cannot be cut down to fit them.
WITHOUT_TRAIL = range(1, 7)
ROUNDS_PER_DATABASE = 20
IMPORTED_LOTS = 30
UNDONE, PARTLY, UNTOLD, TOLD = STAGES = ("nothing stored", "run aborted", "stored, untold", "told")


def stage_of(stored, told):
    assert stored or not told, "what was told is lost"
    return TOLD if told else UNTOLD if stored else UNDONE


def stage_of_runs(new_runs, told):
    if any(run["verdict"] == "aborted" for run in new_runs):
        return PARTLY
    return stage_of(bool(new_runs), 0 < len(new_runs) == told)


def new_lot(folder):
    station, ledger = new_station(folder / "live"), Ledger()
    ledger.open_lot(station)
    return station, ledger


def testing(folder, killer):
    """A victim meets the database as the last one left it, so recovery is killed too."""
    while True:
        station, ledger = new_lot(folder)
        runs, serial = [], None
        for _ in range(ROUNDS_PER_DATABASE):
            if serial is None or killer.random.random() < 0.7:
                serial = ledger.new_serial(bad=killer.random.random() < 0.3)
            killed, output = killer.run(station, *ledger.test_words(serial),
                                        killer.random.choice(["--json", "--events"]))
            told = ledger.hear(*whole_lines(output))
            known = [run["key"] for run in runs]
            runs = ledger.check(clone(station, folder / "copy"))
            yield killed, stage_of_runs([run for run in runs if run["key"] not in known], told)


def serve_units(station, ledger, killer, serials):
    """Asks for each unit under its key until the time is up. Returns whether that came."""
    server = Server(station, "--listen", ANY_PORT, "--like-failures", 0)
    link = server.connect()
    cell, received = Controller(link), b""
    delay, began = killer.choose_delay(), time.monotonic()
    with suppress(TimeoutError):
        for serial in serials:
            answered = received.count(b'"event":"result"')
            cell.send("test", key=serial, **ledger.request(serial))
            while received.count(b'"event":"result"') == answered or not received.endswith(b"\n"):
                if delay is not None:
                    link.settimeout(max(began + delay - time.monotonic(), 1e-6))
                received += (chunk := link.recv(1 << 16))
                assert chunk, server.log
    if delay is None:
        killer.durations.append(time.monotonic() - began)
    else:
        assert killer.kill(server.process, station.db), server.log
        server.kill()
        with suppress(ConnectionResetError):
            while chunk := link.recv(1 << 16):
                received += chunk
    server.close()
    lines = whole_lines(received.decode(errors="replace"))
    assert all(line["ok"] for line in lines if line["event"] == "result"), lines
    ledger.hear(*lines)
    return delay is not None


def serving(folder, killer):
    """As a controller would, it repeats a request that got no result, under the same key."""
    while True:
        station, ledger = new_lot(folder)
        runs, waiting = [], []
        for _ in range(ROUNDS_PER_DATABASE):
            while len(waiting) < 3:
                waiting.append(ledger.new_serial(bad=killer.random.random() < 0.3))
            killed = serve_units(station, ledger, killer, waiting)
            waiting = [serial for serial in waiting if (serial, 1) not in ledger.told]
            copy = clone(station, folder / "copy")
            known, runs = [run["key"] for run in runs], ledger.check(copy)
            assert select(copy.db, "SELECT counter, request_key FROM line_runs ORDER BY id") == \
                select(copy.db, "SELECT id, serial FROM runs ORDER BY id"), "a key ran twice"
            new = [run for run in runs if run["key"] not in known]
            yield killed, stage_of_runs(new, sum(run["key"] in ledger.told for run in new))


def decided_lot(folder, bad):
    station, ledger = new_station(folder), Ledger()
    station.open_lot(size=2)
    for serial in (ledger.new_serial(), ledger.new_serial(bad)):
        ledger.hear(station.json(*ledger.test_words(serial), code=len(ledger.faults(serial))))
    return station, ledger


def sizes(station):
    return {table: len(rows) for table, rows in dump(station.db).items()}


def all_or_nothing(folder, killer, original, words, code=0):
    """Runs the command on a copy of the original, then once more if the victim stored nothing."""
    finished = clone(original, folder / "finished")
    finished.run(*words, code=code)
    before, after = sizes(original), sizes(finished)
    assert before != after
    while True:
        station = clone(original, folder / "live")
        killed, output = killer.run(station, *words, "--json")
        station.run("db", "verify")
        found = sizes(station)
        assert found in (before, after), f"half stored: {found}"
        if found == before:
            station.run(*words, code=code)
            assert sizes(station) == after
        yield killed, stage_of(found == after, bool(whole_lines(output))), station


def closing_lots(folder, killer):
    cases = []
    for bad, decision in enumerate(["accept", "reject"]):
        original, ledger = decided_lot(folder / decision / "original", bad)
        rounds = all_or_nothing(folder / decision, killer, original, ["lot", "close", "L1"], bad)
        cases.append((decision, ledger, rounds))
    while True:
        decision, ledger, rounds = killer.random.choice(cases)
        killed, stage, station = next(rounds)
        assert select(station.db, "SELECT decision FROM lot_closings") == [(decision,)]
        ledger.check(station)
        yield killed, stage


def importing(folder, killer):
    original, _ = new_lot(folder / "original")
    names = [f"I{number}" for number in range(IMPORTED_LOTS)]
    rows = "".join(f"{name},{PC2004},Supplier {name[-1]},500\n" for name in names)
    words = ["lot", "import", original.write("list.csv", "Lot,Part,Supplier,Qty\n" + rows)]
    for killed, stage, station in all_or_nothing(folder, killer, original, words):
        assert select(station.db, "SELECT name FROM lots ORDER BY id") == \
            [(name,) for name in ["L1", *names]]
        yield killed, stage


def schema_of(path):
    return sorted(select(path, "SELECT name, sql FROM sqlite_schema WHERE sql IS NOT NULL"))


def write_older(path, version, records):
    """A database as the first migrations make it, with all of the records that it has room for."""
    with closing(sqlite3.connect(path)) as db:
        for migration in MIGRATIONS[:version]:
            db.executescript(migration.read_text())
        triggers = list(db.execute("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'"))
        db.executescript("".join(f"DROP TRIGGER {name};" for name, _ in triggers))
        for table, rows in records.items():
            columns = [row[1] for row in db.execute(f"PRAGMA table_info({table})")]
            if columns:
                db.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * len(columns))})",
                               [[row[column] for column in columns] for row in rows])
        db.executescript("".join(f"{sql};" for _, sql in triggers) + "PRAGMA journal_mode = WAL")


def migrating(folder, killer):
    """A third of the victims find no file. The rest find a released database, or an early one."""
    source, ledger = decided_lot(folder / "source", bad=True)
    records, latest = dump(source.db), schema_of(source.db)
    older, chance = {0: new_station(folder / "0")}, killer.random
    versions = [*WITHOUT_TRAIL, *sorted(RELEASES)]
    while True:
        version = 0 if chance.random() < 1 / 3 else chance.choice(versions)
        if version not in older:
            older[version] = new_station(folder / str(version))
            if version in RELEASES:
                older[version].db.write_bytes(lzma.decompress(RELEASES[version].read_bytes()))
            else:
                write_older(older[version].db, version, records)
        station = clone(older[version], folder / "live")
        killed, output = killer.run(station, "lot", "list", "--json")
        left = clone(station, folder / "copy").db
        found = (select(left, "PRAGMA user_version")[0][0], schema_of(left))
        done = found == (len(MIGRATIONS), latest)
        assert done or found == (version, schema_of(older[version].db) if version else [])
        if version in RELEASES:
            head, = select(clone(older[version], folder / "copy").db,
                           "SELECT lower(hex(hash)) FROM audit_entries ORDER BY id DESC LIMIT 1")[0]
            station.run("db", "verify", "--head", head)
        elif version:
            ledger.check(station)
        else:
            station.run("db", "verify")
        assert schema_of(station.db) == latest
        yield killed, stage_of(done, bool(whole_lines(output)))


def crashed_lot(folder):
    """Its second unit is only in the log, and a backup holds the first."""
    station, ledger = new_lot(folder)
    server = Server(station)
    cell = Controller(server.connect())
    ledger.hear(cell.call("test", **ledger.request("good-1")))
    station.run("db", "backup", folder / "backup.db")
    ledger.hear(cell.call("test", **ledger.request("good-2")))
    server.kill()
    server.close()
    return station, ledger


def backing_up(folder, killer):
    original, ledger = crashed_lot(folder / "original")
    while True:
        station, shelf = clone(original, folder / "live"), new_station(folder / "shelf")
        killed, output = killer.run(station, "db", "backup", shelf.db, "--json")
        ledger.check(station)
        if stored := shelf.db.exists():
            ledger.check(shelf)
        yield killed, stage_of(stored, bool(whole_lines(output)))


def restoring(folder, killer):
    original, ledger = crashed_lot(folder / "original")
    words = ["db", "restore", folder / "original" / "backup.db"]
    while True:
        station = clone(original, folder / "live")
        killed, output = killer.run(station, *words, "--json")
        shown = json.loads(station.start("lot", "show", "L1", "--json").communicate()[0])
        if "error" in shown:
            assert "a restore has not finished" in shown["error"], shown
            station.run(*words)
            shown = station.json("lot", "show", "L1")
        station.run("db", "verify")
        if restored := len(shown["units"]) == 1:
            station.db = min(station.folder.glob("station.db.replaced-*"))
            station.env["LCDQC_DB"] = str(station.db)
        ledger.check(station)
        yield killed, stage_of(restored, bool(whole_lines(output)))


WORK = {"test": (testing, 300), "serve": (serving, 200), "lot close": (closing_lots, 150),
        "lot import": (importing, 150), "migration": (migrating, 200),
        "db backup": (backing_up, 30), "db restore": (restoring, 30)}
COLUMNS = ("kills", "database open", "in a write", *STAGES)


def kill_at_work(work, killer, is_enough):
    with tempfile.TemporaryDirectory(prefix="lcdqc-kills-") as folder:
        for killed, stage in work(Path(folder).resolve(), killer):
            assert killed or stage == TOLD
            killer.tally[stage] += killed
            if is_enough():
                return killer.tally


def print_row(name, cells):
    print(f"{name:22}", *(f"{cells.get(column, 0):>{len(column)}}" for column in COLUMNS),
          sep="  ", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--kills", type=int, help="for each kind of work, and none at calls")
    parser.add_argument("--only", choices=WORK, action="append")
    options = parser.parse_args()
    print_row("", dict(zip(COLUMNS, COLUMNS)))
    for name in options.only or WORK:
        work, count = WORK[name]
        killer = Killer(random.Random(f"{name} {options.seed}"))
        print_row(name, kill_at_work(work, killer,
                                     lambda: killer.tally["kills"] == (options.kills or count)))
        if not options.kills and work is not serving:
            killer = CallKiller(killer.random)
            tally = kill_at_work(work, killer, lambda: not killer.calls)
            print_row("  and at each call", {**tally, "database open": "-", "in a write": "-"})


if __name__ == "__main__":
    main()
