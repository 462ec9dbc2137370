"""Plans, and lots from opening to decision."""
from conftest import PC2004


def numbers(plan, name):
    return tuple(plan["classes"][name][key] for key in ("n", "ac", "re", "inspect"))


def counts(lot, name):
    return lot["classes"][name]["inspected"], lot["classes"][name]["defective"]


def test_each_class_follows_its_own_arrow(station):
    plan = station.json("plan", "--lot-size", 1000, "--part", PC2004)
    assert plan["code_letter"] == "J"
    assert (numbers(plan, "major"), numbers(plan, "minor")) == ((125, 1, 2, 125), (80, 3, 4, 80))


def test_a_small_lot_is_inspected_whole(station):
    assert numbers(station.json("plan", "--lot-size", 20, "--part", PC2004), "major") == \
        (32, 0, 1, 20)


def test_a_lot_is_accepted_only_on_its_full_sample(station):
    station.open_lot(size=3)
    station.test("1")
    station.test("2")
    station.test("2")
    assert not station.json("lot", "close", "L1", code=4)["closed"]
    assert station.test("3")["lot_decision"] == "accept"
    assert station.json("lot", "close", "L1")["decision"] == "accept"
    assert "closed" in station.refuse("test", "--lot", "L1", "--serial", "4")
    assert station.json("lot", "list", "--open")["lots"] == []


def test_a_lot_is_rejected_as_soon_as_a_class_reaches_re(station):
    station.open_lot()
    assert station.test("1", "dead-row:2", code=1)["lot_decision"] == "pending"
    station.test("2", "idd:9", code=1)
    lot = station.json("lot", "close", "L1", code=1)
    assert lot["decision"] == "reject"
    assert (counts(lot, "major"), counts(lot, "minor")) == ((2, 2), (2, 0))
    assert station.json("lot", "close", "L1", code=1) == lot


def test_nobody_can_test_until_it_passes(station):
    station.open_lot()
    station.test("1", "dead-row:2", code=1)
    assert "earlier attempt counts" in station.run("test", "--lot", "L1", "--serial", " 1 ").stdout
    lot = station.json("lot", "show", "L1")
    assert counts(lot, "major") == (1, 1)
    assert [(unit["verdict"], unit["attempts"]) for unit in lot["units"]] == [("fail", 2)]


def test_a_lot_keeps_the_criteria_it_was_opened_with(station):
    text = station.run("parts", "show", PC2004, "--yaml").stdout
    station.open_lot(part=station.write("mine.yaml", text))
    assert "max: 3.0 mA" in text
    edited = station.write("mine.yaml", text.replace("max: 3.0 mA", "max: 2.4 mA"))
    station.open_lot("L2", part=edited)
    assert station.test("1", "idd:2.7")["verdict"] == "pass"
    assert station.test("1", "idd:2.7", lot="L2", code=1)["verdict"] == "fail"


def test_the_demonstration_finds_its_faulty_units(station):
    lot = station.json("demo", "-o", "demo.xlsx")
    assert (lot["lot_size"], lot["decision"], counts(lot, "major")) == (1000, "reject", (125, 3))
    assert (station.folder / "demo.xlsx").read_bytes().startswith(b"PK")
