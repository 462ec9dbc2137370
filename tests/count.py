"""Usage: count.py BUILD...   Adds up the test cases of the latest `meson test` in each folder."""
import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree


def outcomes(build):
    for report in (build / "meson-logs/testlog.junit.xml", build / "tests/e2e.junit.xml"):
        for case in ElementTree.parse(report).iter("testcase"):
            tags = {child.tag for child in case}
            if tags & {"failure", "error"}:
                yield "failed"
            elif case.get("name") != "e2e":  # its own report lists that run's cases
                yield "skipped" if "skipped" in tags else "passed"


count = Counter(outcome for folder in sys.argv[1:] for outcome in outcomes(Path(folder)))
skipped = f", {count['skipped']} skipped" if count["skipped"] else ""
print(f"{count['passed']} passed, {count['failed']} failed{skipped}")
