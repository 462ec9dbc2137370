"""The defect kinds that `parts show` lists, and the example in docs/defect-rules.md."""
import json
import re
from pathlib import Path

COMMON = {"spot", "lit-spot", "dim-spot", "line", "scratch", "bubble", "pinhole"}
MANUAL = Path(__file__).parents[2] / "docs" / "defect-rules.md"


def show(station, part):
    return json.loads(station.run("parts", "show", part, "--json").stdout)


def test_every_part_lists_the_common_kinds_in_text_and_json(station):
    for part in json.loads(station.run("parts", "--json").stdout)["parts"]:
        names = [kind["name"] for kind in show(station, part["number"])["defect_kinds"]]
        table = station.run("parts", "show", part["number"]).stdout.split("\nDefect kind")[1]
        assert COMMON <= set(names)
        assert re.findall(r"^[a-z-]+", table.split("\n\n")[0], re.M) == names


def test_the_manuals_example_is_a_valid_rule_file(station):
    rules, dimensions = re.findall(r"```yaml\n(.*?)```", MANUAL.read_text("utf-8"), re.S)
    station.write("rules.yaml", "format: 1\nviewing: {conditions: daylight, clause: c}\n"
                  "sampling: {standard: z1.4, level: II, aql: {major: 1, minor: 4}, clause: c}\n"
                  + rules)
    text = station.run("parts", "show", "C162EXBSYLY6WT", "--yaml").stdout
    station.write("own.yaml", text.replace("palm-focus-character", "rules.yaml") + dimensions)
    part = show(station, "own.yaml")
    kinds = {kind["name"]: kind for kind in part["defect_kinds"]}
    assert part["zones"] == "AB"
    assert set(kinds) == COMMON | {"chip", "crack"}
    assert [figure["name"] for figure in kinds["chip"]["figures"]] == ["length", "depth"]
    assert kinds["bubble"]["on_glass"] and not kinds["crack"]["on_glass"]
