#!/usr/bin/python3
"""Usage: without-rules.py BUILD   Shows that the lot model fails without any one of the rules.

Each rule is taken out of a copy of its source file, which is linked ahead of the real one."""
import json
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = "tests/test-lot-model"
SEQUENCES = 20000
UNIT = "criteria/decision/unit.c"
WORST = "*worst = find_first_worst(standing);"
UNLESS_PASSED = "*worst = {}->verdict == QC_VERDICT_PASS ? NULL : find_first_worst(standing);"
RULES = [
    ("a pattern on the glass draws the unit", "station/steps/step.c",
     "context->draw != NULL", "FALSE"),
    ("an unfinished unit keeps its place", "criteria/decision/sample.c",
     "return unit->draw != 0 && !unit->withdrawn;",
     "return unit->draw != 0 && qc_verdict_is_valid(unit->verdict);"),
    ("a defect stands after a kill", "criteria/decision/attempt.c",
     "worst != NULL ? MAX(qc_step_get_found(worst), told) : told", "told"),
    ("a defect stands after a retest that passes", UNIT, WORST,
     UNLESS_PASSED.format("latest")),
    ("a worse retest makes the unit worse", UNIT, WORST,
     UNLESS_PASSED.format("((QcAttemptRecord *)unit->attempts->pdata[0])")),
    ("a retest that was stopped has to be finished", UNIT,
     "attempt->verdict != QC_VERDICT_ERROR)", "qc_verdict_draws_unit(attempt->verdict))"),
    ("a minor unit is not free of majors until it is checked", UNIT,
     "(by_defects || unit->defect_class < c)", "unit->defect_class == QC_CLASS_NONE"),
    ("a mark that awaits a figure outlasts a retest", UNIT,
     "*open_mark = find_open_mark(standing);", "*open_mark = NULL;"),
    ("a lot is accepted only when its places are settled", "criteria/sampling/tally.c",
     "could_accept && tally.inspected == sample", "could_accept && tally.drawn == sample"),
    ("minors that may turn out major reject no lot yet", "criteria/sampling/tally.c",
     "could_escape(&counting)", "FALSE"),
]


def build_without(build, folder, source, old, new):
    """Returns the path of the model test, with that change."""
    text = (ROOT / source).read_text()
    assert text.count(old) == 1, f"{source} no longer has: {old}"
    (folder / "changed.c").write_text(text.replace(old, new))
    entry = next(entry for entry in json.loads((build / "compile_commands.json").read_text())
                 if (build / entry["file"]).resolve() == ROOT / source)
    flags = [word for word in shlex.split(entry["command"])
             if word.startswith(("-I", "-isystem", "-D"))]
    subprocess.run(["cc", "-w", *flags, "-c", folder / "changed.c",
                    "-o", folder / "changed.o"], cwd=build, check=True)
    link = shlex.split(subprocess.check_output(["ninja", "-t", "commands", PROGRAM], cwd=build,
                                               text=True).splitlines()[-1])
    at = link.index("-o") + 1
    link[at:at + 1] = [folder / "model", folder / "changed.o"]
    subprocess.run(link, cwd=build, check=True)
    return folder / "model"


def main():
    build = Path(sys.argv[1]).resolve()
    survivors = 0
    for rule, *change in RULES:
        with tempfile.TemporaryDirectory() as folder:
            done = subprocess.run([build_without(build, Path(folder), *change), "1",
                                   str(SEQUENCES)], capture_output=True, text=True)
        caught = next((line for line in done.stderr.splitlines() if line.startswith("seed ")), None)
        survivors += caught is None
        print(f"{rule}: {caught or 'NOT CAUGHT ' + done.stderr}", flush=True)
    sys.exit(survivors > 0)


if __name__ == "__main__":
    main()
