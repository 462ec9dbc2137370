#!/usr/bin/python3
"""Times whole `lcdqc test` processes against one durable commit by the sqlite3 shell.

The two take turns in one folder, so that both meet the same disk and the same load. Each shipped
character part fills two lots, one with --json and one without. Fails if a limit is missed.
"""
import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "e2e"))
from conftest import BUILD, Station  # noqa: E402

MAX_RATIO = 7
MAX_SYNCS = 4
MAX_MEGABYTES = 20
SYNC_CALLS = "fsync,fdatasync,sync,syncfs,sync_file_range,msync"
COMMIT = "PRAGMA synchronous = FULL; INSERT INTO results VALUES ('pass');"
OUTPUT_TO_NULL = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]


def find_tool(name):
    return shutil.which(name) or sys.exit(
        f"{name} is missing; run packaging/install-packages.sh benchmark")


def run_timed(words, env):
    """Milliseconds from before the process exists until it is gone."""
    start_ns = time.perf_counter_ns()
    _, status = os.waitpid(os.posix_spawn(words[0], words, env, file_actions=OUTPUT_TO_NULL), 0)
    elapsed_ns = time.perf_counter_ns() - start_ns
    if status != 0:
        sys.exit(f"{' '.join(words)}: exit code {os.waitstatus_to_exitcode(status)}")
    return elapsed_ns / 1e6


def count_syncs(station, words):
    log = station.folder / "syncs.log"
    run_timed([find_tool("strace"), "-f", "-o", str(log), "-e", f"trace={SYNC_CALLS}", *words],
              station.env)
    return len(re.findall(r"^\d+ +\w+\(", log.read_text(), re.M))


def measure_megabytes(station, words):
    """A child's peak counts its parent's at the start, so the parent must be a small one."""
    log = station.folder / "memory.log"
    run_timed([find_tool("time"), "-o", str(log), "-f", "%M", *words], station.env)
    return int(log.read_text()) * 1024 / 1e6


def fill_lot(station, part, options, n_units):
    """Returns whether the limits hold."""
    shell = [find_tool("sqlite3"), str(station.folder / "shell.db")]
    tests = [[str(BUILD / "lcdqc"), "test", "--lot", "L1", "--serial", f"S{unit:05}", *options]
             for unit in range(n_units)]
    subprocess.run([*shell, "PRAGMA journal_mode = WAL; CREATE TABLE results (verdict TEXT);"],
                   env=station.env, check=True, stdout=subprocess.DEVNULL)
    station.open_lot(part=part, size=n_units)

    syncs = count_syncs(station, tests[0])
    pairs = [(run_timed([*shell, COMMIT], station.env), run_timed(words, station.env))
             for words in tests[1:-2]]
    syncs = max(syncs, count_syncs(station, tests[-2]))
    megabytes = measure_megabytes(station, tests[-1])
    passed = [unit for unit in station.json("lot", "show", "L1")["units"]
              if unit["verdict"] == "pass"]
    if len(passed) != n_units:
        sys.exit(f"{part}: {len(passed)} of {n_units} passes were stored")

    shell_ms, test_ms = map(statistics.median, zip(*pairs))
    late_shell_ms, late_test_ms = map(statistics.median, zip(*pairs[len(pairs) * 3 // 4:]))
    ratio, late_ratio = test_ms / shell_ms, late_test_ms / late_shell_ms
    holds = max(ratio, late_ratio) <= MAX_RATIO and syncs <= MAX_SYNCS and megabytes < MAX_MEGABYTES
    print(f"{part:18} {' '.join(options):7} {shell_ms:8.1f} {test_ms:8.1f} {ratio:6.2f} "
          f"{late_ratio:12.2f} {syncs:6} {megabytes:8.1f}{'' if holds else '  MISSED'}", flush=True)
    return holds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, default=200, help="in each lot; at least 4")
    parser.add_argument("--folder", type=Path, default=BUILD, help="on the disk to measure")
    arguments = parser.parse_args()
    if arguments.units < 4:
        parser.error("--units must be at least 4")

    with tempfile.TemporaryDirectory(prefix="process-", dir=arguments.folder.resolve()) as folder:
        parts = [part["number"] for part in Station(Path(folder)).json("parts")["parts"]
                 if part["glass"] == "character"]
        print(f"Medians of {arguments.units - 3} turns. Limits: ratio {MAX_RATIO}, "
              f"{MAX_SYNCS} syncs, under {MAX_MEGABYTES} MB.\n"
              f"{'part':26} shell ms  test ms  ratio last quarter  syncs  peak MB")
        results = [fill_lot(Station(Path(tempfile.mkdtemp(dir=folder))), part, options,
                            arguments.units) for part in parts for options in ([], ["--json"])]
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
